/* Writing a tree as the plainest text that reads back as the same tree. */
#include "check/certificate.h"
#include "io/files.h"
#include "io/output.h"
#include "solve/answer/tree_file.h"

#include <spanset/solve.h>

#include <string.h>

static void list_by_name(const spanset_graph *graph, const spanset_tree *tree, text_buffer *text) {
    for (size_t edge = 0; edge < tree->edge_count; edge++) {
        text_add_name(text, graph->names[tree->edges[edge].u]);
        text_add(text, " ");
        text_add_name(text, graph->names[tree->edges[edge].v]);
        text_add(text, "\n");
    }
}

static void list_by_number(const spanset_tree *tree, int64_t first, const char *joint,
                           text_buffer *text) {
    for (size_t edge = 0; edge < tree->edge_count; edge++) {
        text_add_integer(text, first + tree->edges[edge].u);
        text_add(text, joint);
        text_add_integer(text, first + tree->edges[edge].v);
        text_add(text, "\n");
    }
}

/* A name may be repeated, hold a line break or both kinds of quote, or look like the start of
 * another form of file. Only the reader knows all that can go wrong, so this asks it. */
static spanset_status reads_back(const text_buffer *text, const spanset_graph *graph,
                                 const spanset_tree *tree, bool *same, spanset_error *error) {
    input *in = NULL;
    tree_file file = {.name = "tree", .graph = graph, .knows_names = true};
    PASS(text_status(text, error));
    spanset_status status =
        input_open_memory(file.name, text->bytes, text->length, INPUT_TEXT, &in, error);
    if (status == SPANSET_OK) {
        status = tree_file_read(in, &file, error);
    }
    *same = status == SPANSET_OK && file.found && file.tree.edge_count == tree->edge_count &&
            memcmp(file.tree.edges, tree->edges, tree->edge_count * sizeof *tree->edges) == 0 &&
            !is_certificate(&(spanset_certificate){file.name, text->bytes, text->length});
    spanset_tree_free(&file.tree);
    input_close(in);
    return status == SPANSET_SYSTEM ? status : SPANSET_OK;
}

static spanset_status list_edges(const spanset_graph *graph, const spanset_tree *tree,
                                 text_buffer *text, spanset_error *error) {
    if (tree->edge_count == 0) {
        /* An empty file would say that there is no tree. */
        text_add(text, "# one vertex and no edge\n1 0\n");
    } else if (graph->names == NULL) {
        list_by_number(tree, graph->numbered_from_zero ? 0 : 1, " ", text);
    } else {
        bool names_will_do = false;
        list_by_name(graph, tree, text);
        PASS(reads_back(text, graph, tree, &names_will_do, error));
        if (!names_will_do) {
            /* "1-2" is one word, so it is never a pair of names, even where those are numbers. */
            text_truncate(text, 0);
            text_add(text, "# vertices by their places in the graph, from 1, and not by name\n");
            list_by_number(tree, 1, "-", text);
        }
    }
    return text_status(text, error);
}

spanset_status spanset_tree_write(const char *path, const spanset_graph *graph,
                                  const spanset_tree *tree, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const output_options options = {.gzip = path_has_suffix(path, ".gz")};
    text_buffer text = {0};
    TRY(spanset_check_spanning(graph, tree, error));
    TRY(list_edges(graph, tree, &text, error));
    TRY(output_write_file(path, &options, text.bytes, text.length, error));
done:
    text_free(&text);
    return status;
}
