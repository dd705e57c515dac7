/* What the public functions ask of a caller's tree or flow. spanset_graph_validate does so for a
 * graph. */
#ifndef SPANSET_GRAPH_VALIDATE_H
#define SPANSET_GRAPH_VALIDATE_H

#include <spanset/flow.h>

/* Only that it can be read: whether it is a tree, or a flow, is the checker's question. */
spanset_status tree_validate(const spanset_tree *tree, spanset_error *error);
spanset_status flow_validate(const spanset_flow *flow, spanset_error *error);

#endif
