/* Reading the tree that another program wrote, in whichever form it has. */
#ifndef SPANSET_SOLVE_TREE_FILE_TREE_FILE_H
#define SPANSET_SOLVE_TREE_FILE_TREE_FILE_H

#include "io/input.h"

#include <spanset/problem.h>

#define TREE_FILE_MAX_BYTES (UINT64_C(1) << 30)

/* The caller fills the first three fields, and frees the tree whatever the status. */
typedef struct tree_file {
    const char *name; /* for messages */
    const spanset_graph *graph;
    bool knows_names; /* whether its writer saw the vertices' names, if they have any */

    spanset_tree tree;
    size_t capacity;
    bool found;
    bool from_zero; /* its vertices were numbered from 0 */
    bool has_claim; /* it states the tree's value, which nothing relies on */
    spanset_decimal claim;
} tree_file;

/* As spanset_tree_read. Open `in` with INPUT_TEXT. */
spanset_status tree_file_read(input *in, tree_file *file, spanset_error *error);
spanset_status tree_file_parse(const char *text, tree_file *file, spanset_error *error);

/* The rest is for the readers of the forms, each of which gets the whole text. */

/* A stretch of the text. */
typedef struct text_span {
    const char *start;
    size_t length;
} text_span;

bool span_equals(text_span span, const char *word);

spanset_status tree_file_add(tree_file *file, uint32_t u, uint32_t v, spanset_error *error);

/* Whether a MIP variable is an arc's, as in "x_3_7". Its ends are numbered from 1. */
bool arc_variable_parse(text_span name, spanset_edge *ends);

/* Adds the arc to the tree if its value is 1. A fraction is SPANSET_REJECTED. */
spanset_status arc_value_take(tree_file *file, spanset_edge ends, double value, uint64_t line,
                              spanset_error *error);
spanset_status arc_text_take(tree_file *file, spanset_edge ends, text_span value, uint64_t line,
                             spanset_error *error);

bool mentions_arc_variable(const char *text);
bool is_glpk_plain(const char *text);

spanset_status read_edge_pairs(const char *text, tree_file *file, spanset_error *error);
spanset_status read_named_values(const char *text, tree_file *file, spanset_error *error);
spanset_status read_glpk_plain(const char *text, tree_file *file, spanset_error *error);
spanset_status read_cplex_xml(const char *text, tree_file *file, spanset_error *error);
spanset_status read_gurobi_json(const char *text, tree_file *file, spanset_error *error);

#endif
