/* Recognising the form of a tree file. */
#include "solve/answer/tree_file.h"

#include "base/memory.h"

#include <spanset/check.h>
#include <spanset/format.h>
#include <spanset/solve.h>

#include <string.h>

spanset_status tree_file_add(tree_file *file, uint32_t u, uint32_t v, spanset_error *error) {
    PASS(RESERVE(file->tree.edges, file->capacity, file->tree.edge_count + 1, error));
    file->tree.edges[file->tree.edge_count++] = (spanset_edge){u, v};
    return SPANSET_OK;
}

static bool spans_graph(const tree_file *file) {
    return file->tree.edge_count + 1 == file->graph->vertex_count;
}

static spanset_status no_tree(tree_file *file) {
    file->tree.edge_count = 0;
    file->found = false;
    return SPANSET_OK;
}

static spanset_status read_certificate(const char *text, tree_file *file, spanset_error *error) {
    spanset_result result = {0};
    const spanset_certificate certificate = {file->name, text, strlen(text)};
    PASS(spanset_check(file->graph, &certificate, &result, &file->tree, error));
    file->found = result.has_value;
    return SPANSET_OK;
}

/* Some solvers list values, and say only further on that these are no solution. */
static spanset_status read_solution(const char *text, solver_form form, tree_file *file,
                                    spanset_error *error) {
    const spanset_status status = read_tree_solution(text, form, file, error);
    const bool lacks_tree = status == SPANSET_OK ? !spans_graph(file) : status != SPANSET_SYSTEM;
    return form == FORM_NAMED_VALUES && lacks_tree && admits_no_solution(text, strlen(text))
               ? no_tree(file)
               : status;
}

static void list_edges(const spanset_graph *graph, text_buffer *pairs) {
    for (uint64_t edge = 0; edge < graph->edge_count; edge++) {
        const uint32_t ends[] = {graph->edges[edge].u, graph->edges[edge].v};
        for (size_t end = 0; end < 2; end++) {
            if (graph->names != NULL) {
                text_printf(pairs, "\"%s\"", graph->names[ends[end]]);
            } else {
                text_add_integer(pairs, (int64_t)ends[end] + 1);
            }
            text_add(pairs, end == 0 ? " " : "\n");
        }
    }
}

/* GraphML, GML and the like. Returns false, with `file` unchanged, unless it is such a tree. */
static bool read_as_graph(const char *text, tree_file *file) {
    spanset_error ignored;
    spanset_graph graph = {0};
    text_buffer pairs = {0};
    tree_file other = {.name = file->name, .graph = file->graph, .knows_names = file->knows_names};
    const spanset_read_options strict = {.strict = true};
    if (spanset_graph_read_memory(text, strlen(text), "tree", &strict, NULL, &graph, NULL,
                                  &ignored) == SPANSET_OK &&
        graph.edges != NULL && graph.vertex_count == file->graph->vertex_count &&
        graph.edge_count + 1 == graph.vertex_count) {
        list_edges(&graph, &pairs);
        other.found = !pairs.failed &&
                      read_edge_pairs(text_string(&pairs), &other, &ignored) == SPANSET_OK &&
                      spans_graph(&other);
    }
    spanset_tree_free(other.found ? &file->tree : &other.tree);
    if (other.found) {
        *file = other;
    }
    text_free(&pairs);
    spanset_graph_free(&graph);
    return other.found;
}

static spanset_status read_edges(const char *text, tree_file *file, spanset_error *error) {
    const spanset_status status = read_edge_pairs(text, file, error);
    if (status == SPANSET_SYSTEM || (status == SPANSET_OK && spans_graph(file))) {
        return status;
    }
    if (read_as_graph(text, file)) {
        return SPANSET_OK;
    }
    if (status != SPANSET_OK || file->tree.edge_count > 0) {
        return status;
    }
    if (*text == '\0' || admits_no_solution(text, strlen(text))) {
        return no_tree(file);
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, file->name, 0,
                   "there is no edge in it; write the two vertices of one edge on each line");
}

spanset_status tree_file_parse(const char *text, tree_file *file, spanset_error *error) {
    const char *first = text + strspn(text, " \t\n");
    file->found = true;
    if (text_starts_with(first, "spanset-certificate")) {
        return read_certificate(text, file, error);
    }
    const solver_form form = tree_solution_form(text);
    if (form != FORM_OF_NO_SOLVER) {
        return read_solution(text, form, file, error);
    }
    return read_edges(*first != '\0' ? text : first, file, error);
}

spanset_status tree_file_read(input *in, tree_file *file, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    TRY(input_read_all(in, ANSWER_MAX_BYTES, &text, error));
    TRY(tree_file_parse(text_string(&text), file, error));
done:
    text_free(&text);
    return status;
}

spanset_status spanset_tree_read(const char *path, const spanset_graph *graph, spanset_tree *tree,
                                 bool *found, spanset_error *error) {
    input *in = NULL;
    *tree = (spanset_tree){0};
    *found = false;
    PASS(spanset_graph_validate(graph, error));
    PASS(input_open(path, INPUT_TEXT, &in, error));
    tree_file file = {.name = input_name(in), .graph = graph, .knows_names = true};
    const spanset_status status = tree_file_read(in, &file, error);
    if (status == SPANSET_OK && file.found) {
        *tree = file.tree;
        *found = true;
    } else {
        spanset_tree_free(&file.tree);
    }
    input_close(in);
    return status;
}
