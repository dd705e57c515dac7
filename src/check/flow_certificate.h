/* The sections of a certificate about a network. */
#ifndef SPANSET_CHECK_FLOW_CERTIFICATE_H
#define SPANSET_CHECK_FLOW_CERTIFICATE_H

#include "check/reader.h"
#include "graph/network.h"

/* A zeroed one is empty. */
typedef struct flow_claims {
    spanset_claims stated;
    bool has_flow; /* as an unbounded network's has, though it has no value */
    bool has_bound;
    flow_list flow;
    tally value; /* these two are scaled like the network's numbers */
    tally bound;
    size_t proof_offset; /* where the text goes on after the flow */
} flow_claims;

/* Reads what lies between the heading and the word `end`. `start` is that of the text. Free the
 * claims' flow whatever the status. */
spanset_status read_flow_sections(reader *in, const char *start, const flow_network *network,
                                  flow_claims *claims);

#endif
