#include "solve/heuristics/shared/enumeration.h"

#include "solve/heuristics/shared/weights.h"

#define LONGEST_PROOF ((size_t)256 << 20)

enumeration enumeration_new(search_state *search, uint32_t node_limit) {
    return (enumeration){
        .search = search,
        .proof = &search->run->proof,
        .ceiling = summarize_weights(search).most * search->tree_size + 1,
        .nodes_left = node_limit,
    };
}

bool enumeration_enter(enumeration *nodes) {
    if (proof_has_failed(nodes->proof)) {
        search_fail(nodes->search);
    }
    if (nodes->nodes_left == 0 || proof_bytes(nodes->proof) > LONGEST_PROOF) {
        return false;
    }
    nodes->nodes_left--;
    return !must_stop(nodes->search, nodes->search->tree_size);
}

void enumeration_complete(enumeration *nodes) {
    method_run *run = nodes->search->run;
    run->lower_bound = run->has_tree ? nodes->search->best_value : BOUND_INFEASIBLE;
    if (proof_has_failed(nodes->proof)) {
        search_fail(nodes->search);
    }
}

void enumeration_abandon(enumeration *nodes, int64_t root_bound) {
    proof_rewind(nodes->proof, nodes->root);
    proof_refute(nodes->proof, OVER_TREES);
    if (root_bound >= upper_bound(nodes)) {
        enumeration_complete(nodes);
    } else if (proof_has_failed(nodes->proof)) {
        search_fail(nodes->search);
    } else {
        nodes->search->run->lower_bound = root_bound;
    }
}
