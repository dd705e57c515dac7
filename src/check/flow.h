/* Checking a flow and computing its value. */
#ifndef SPANSET_CHECK_FLOW_H
#define SPANSET_CHECK_FLOW_H

#include "graph/network.h"

#include <spanset/flow.h>

/* A wrong flow is SPANSET_REJECTED. */
spanset_status check_flow(const flow_network *network, const flow_list *flow, tally *value,
                          spanset_error *error);

/* A value in the graph's own units. One that has too many digits is SPANSET_BAD_INPUT. */
spanset_status flow_value(const flow_network *network, const tally *scaled, spanset_decimal *value,
                          spanset_error *error);

/* From a caller's flow, and back. An amount that is too large, or has more decimal places than the
 * network's, is SPANSET_REJECTED. */
spanset_status flow_list_make(const flow_network *network, const spanset_flow *given,
                              flow_list *flow, spanset_error *error);
spanset_status flow_list_spread(const flow_network *network, const flow_list *flow,
                                spanset_flow *spread, spanset_error *error);

#endif
