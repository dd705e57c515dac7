/* One way to read a flow file. Its numbers often leave several, and the checker tells them apart.
 */
#ifndef SPANSET_SOLVE_ANSWER_FLOW_READING_H
#define SPANSET_SOLVE_ANSWER_FLOW_READING_H

#include "graph/network.h"
#include "solve/answer/flow_file.h"
#include "solve/answer/solver_values.h"

/* How the file says which arc an amount is for. */
typedef enum arc_naming {
    BY_NAMES,
    BY_NUMBERS_FROM_1,
    BY_NUMBERS_FROM_0,
    BY_GRAPH_ORDER,
    BY_MODEL,     /* the variables or columns of our LP */
    BY_GLPK_ORDER /* the columns of the LP that glpsol makes from a DIMACS file */
} arc_naming;

/* A bundle is all the arcs from one vertex to another. It takes up the same places in `rows` as in
 * a flow_network, but in the graph's order. */
typedef struct flow_reading {
    flow_file file; /* a copy of the caller's, which owns its flow */
    arc_naming naming;
    const edge_rows *rows;  /* of tails, sorted, with origins */
    uint32_t *bundle_lines; /* at each bundle's first place, how many lines name it */
    bool goes_by_ends;      /* so that it cannot tell parallel arcs apart */
    uint64_t amount_count;  /* how many it has taken */
    bool has_vertex_0;
} flow_reading;

/* flow_reading.c */

/* `arc` is an index in the graph. */
spanset_status reading_set(flow_reading *reading, uint32_t arc, text_span amount, uint64_t line,
                           spanset_error *error);

/* Gives the amount to the first arc between these vertices that has none yet. `words` are the two
 * as they were written. */
spanset_status reading_add(flow_reading *reading, spanset_edge ends, const text_span words[2],
                           text_span amount, uint64_t line, spanset_error *error);

/* With amounts of at least `places` decimal places. */
spanset_status reading_network(const flow_reading *reading, uint32_t places, flow_network *network,
                               spanset_error *error);

/* Takes the noise of floating point from each amount that is next to one of the network's. */
spanset_status round_amounts(flow_reading *reading, spanset_error *error);

/* parallel_arcs.c */
spanset_status respread_bundles(flow_reading *reading, spanset_error *error);

/* flow_lines.c */
bool has_dimacs_flow_line(const char *text);
spanset_status read_flow_lines(const char *text, bool is_dimacs, flow_reading *reading,
                               spanset_error *error);

/* flow_solution.c */
solver_form flow_solution_form(const char *text, const flow_file *file);
spanset_status read_flow_solution(const char *text, solver_form form, flow_reading *reading,
                                  spanset_error *error);

#endif
