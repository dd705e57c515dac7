/* From a network to a certificate that the checker has accepted. */
#ifndef SPANSET_SOLVE_FLOW_FLOW_CASE_H
#define SPANSET_SOLVE_FLOW_FLOW_CASE_H

#include <spanset/solve.h>

/* spanset_solve, for valid options whose task asks for a flow. */
spanset_status flow_solve(const spanset_graph *graph, const spanset_solve_options *options,
                          const spanset_context *context, spanset_solution *solution,
                          spanset_error *error);

#endif
