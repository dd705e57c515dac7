/* Every public function that takes a graph, a task or a tree, behind one signature. */
#ifndef SPANSET_TESTS_PUBLIC_CALLS_H
#define SPANSET_TESTS_PUBLIC_CALLS_H

#include <spanset/problem.h>

typedef struct arguments {
    spanset_graph *graph;
    spanset_task task;
    const spanset_tree *tree;
    spanset_error *error;
} arguments;

enum {
    GRAPH = 1,
    TASK = 2,
    TREE = 4,
    NETWORK = 8 /* of sound graphs, it takes only a network */
};

typedef struct public_call {
    const char *name;
    spanset_status (*call)(arguments given);
    unsigned takes;
} public_call;

extern const public_call public_calls[];
extern const size_t public_call_count;

#endif
