/* The part of spanset_network_summarize that needs no sorting and no memory. */
#ifndef SPANSET_GRAPH_NETWORK_SUMMARY_H
#define SPANSET_GRAPH_NETWORK_SUMMARY_H

#include <spanset/summary.h>

/* Fills all of a zeroed summary but the loops, the parallel arcs and the fingerprint. The graph
 * must be valid, and its arcs stored. */
void network_summarize_numbers(const spanset_graph *graph, spanset_network_summary *summary);

#endif
