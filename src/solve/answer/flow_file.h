/* Reading the flow that another program wrote, in whichever form it has. */
#ifndef SPANSET_SOLVE_ANSWER_FLOW_FILE_H
#define SPANSET_SOLVE_ANSWER_FLOW_FILE_H

#include "io/input.h"

#include <spanset/flow.h>

/* Comments with which spanset_flow_write rules out every other reading of its lines. */
#define PROBLEM_COMMENT "c problem "
#define PLACES_COMMENT "c vertices by their places in the graph, from 1, and not by name\n"

/* The caller fills the first five fields, and frees the flow whatever the status. */
typedef struct flow_file {
    const char *name;           /* for messages */
    const spanset_graph *graph; /* a valid one */
    bool knows_names;           /* whether its writer saw the vertices' names, if they have any */
    bool has_problem; /* if not, it becomes the one that the file names, or the network's own */
    spanset_problem problem;

    spanset_flow flow;
    bool found;
    bool has_claim; /* it states the flow's value */
    spanset_decimal claim;

    /* Each way in which the flow is not simply what the lines say, as a phrase; or NULL. */
    const char *renumbered;
    const char *rounded;
    const char *respread;
} flow_file;

/* As spanset_flow_read. Open `in` with INPUT_TEXT. */
spanset_status flow_file_read(input *in, flow_file *file, spanset_error *error);
spanset_status flow_file_parse(const char *text, flow_file *file, spanset_error *error);

#endif
