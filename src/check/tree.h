/* Checking a tree and computing its value. */
#ifndef SPANSET_CHECK_TREE_H
#define SPANSET_CHECK_TREE_H

#include "graph/instance.h"

/* The value is scaled like the instance's weights. A wrong tree is SPANSET_REJECTED. */
spanset_status check_tree(const tree_instance *instance, const spanset_tree *tree, int64_t *value,
                          spanset_error *error);

#endif
