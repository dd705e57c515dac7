/* Recognising the form of a tree file. */
#include "solve/tree_file/tree_file.h"

#include "base/ascii.h"
#include "base/memory.h"

#include <spanset/check.h>
#include <spanset/format.h>
#include <spanset/solve.h>

#include <string.h>

bool span_equals(text_span span, const char *word) {
    size_t at = 0;
    while (at < span.length && word[at] != '\0' &&
           ascii_lower(span.start[at]) == ascii_lower(word[at])) {
        at++;
    }
    return at == span.length && word[at] == '\0';
}

spanset_status tree_file_add(tree_file *file, uint32_t u, uint32_t v, spanset_error *error) {
    PASS(RESERVE(file->tree.edges, file->capacity, file->tree.edge_count + 1, error));
    file->tree.edges[file->tree.edge_count++] = (spanset_edge){u, v};
    return SPANSET_OK;
}

static bool spans_graph(const tree_file *file) {
    return file->tree.edge_count + 1 == file->graph->vertex_count;
}

/* The words in which solvers say that they have no solution. */
static bool admits_no_tree(const char *text, size_t length) {
    static const char *const phrases[] = {
        "infeasible",    "no solution", "no integer solution",  "no tree",
        "integer empty", "undefined",   "solution values\nnone"};
    for (size_t phrase = 0; phrase < COUNT_OF(phrases); phrase++) {
        const size_t phrase_length = strlen(phrases[phrase]);
        for (size_t at = 0; at + phrase_length <= length; at++) {
            if (span_equals((text_span){text + at, phrase_length}, phrases[phrase])) {
                return true;
            }
        }
    }
    return false;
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

/* Without a solution, solvers still list values: zeros, or those of a relaxation. CBC then says
 * so in its first line, and the others further on. */
static spanset_status read_solution(const char *text, tree_file *file, spanset_error *error) {
    if (admits_no_tree(text, strcspn(text, "\n"))) {
        return no_tree(file);
    }
    const spanset_status status = read_named_values(text, file, error);
    const bool lacks_tree = status == SPANSET_OK ? !spans_graph(file) : status != SPANSET_SYSTEM;
    return lacks_tree && admits_no_tree(text, strlen(text)) ? no_tree(file) : status;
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
    if (*text == '\0' || admits_no_tree(text, strlen(text))) {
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
    if (*first == '<' && strstr(first, "<CPLEXSolution") != NULL) {
        return read_cplex_xml(first, file, error);
    }
    if (*first == '{' && strstr(first, "\"SolutionInfo\"") != NULL) {
        return read_gurobi_json(text, file, error);
    }
    if (is_glpk_plain(text)) {
        return read_glpk_plain(text, file, error);
    }
    if (mentions_arc_variable(text)) {
        return read_solution(text, file, error);
    }
    return read_edges(*first != '\0' ? text : first, file, error);
}

spanset_status tree_file_read(input *in, tree_file *file, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    TRY(input_read_all(in, TREE_FILE_MAX_BYTES, &text, error));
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
