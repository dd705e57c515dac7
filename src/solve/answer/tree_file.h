/* Reading the tree that another program wrote, in whichever form it has. */
#ifndef SPANSET_SOLVE_ANSWER_TREE_FILE_H
#define SPANSET_SOLVE_ANSWER_TREE_FILE_H

#include "io/input.h"
#include "solve/answer/solver_values.h"

#include <spanset/problem.h>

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

spanset_status tree_file_add(tree_file *file, uint32_t u, uint32_t v, spanset_error *error);

spanset_status read_edge_pairs(const char *text, tree_file *file, spanset_error *error);

solver_form tree_solution_form(const char *text);
spanset_status read_tree_solution(const char *text, solver_form form, tree_file *file,
                                  spanset_error *error);

#endif
