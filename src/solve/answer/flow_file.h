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

/* The first step of parsing. It is SPANSET_BAD_INPUT if the graph cannot pose the problem. */
spanset_status flow_file_choose_problem(const char *text, flow_file *file, spanset_error *error);

/* Whether the text is meant as a flow, when nobody says which problem it answers. */
bool is_meant_as_flow(const char *text, const spanset_graph *graph);

/* As spanset_check_flow, with a message that names the file. */
spanset_status flow_file_check(const flow_file *file, spanset_decimal *value, spanset_error *error);

/* Appends what the writer of a right flow should hear, if anything: how it was read, and a claim
 * that is not its value. */
void flow_file_remark(const flow_file *file, spanset_decimal value, text_buffer *remarks);

#endif
