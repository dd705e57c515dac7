/* What the public functions ask of a caller's tree. spanset_graph_validate does so for a graph. */
#ifndef SPANSET_GRAPH_VALIDATE_H
#define SPANSET_GRAPH_VALIDATE_H

#include <spanset/problem.h>

/* Only that its edges can be read: whether they form a tree is the checker's question. */
spanset_status tree_validate(const spanset_tree *tree, spanset_error *error);

#endif
