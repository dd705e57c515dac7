#include "solve/plain_bounds.h"

#include "base/memory.h"
#include "graph/disjoint_sets.h"

#include <stdlib.h>
#include <string.h>

spanset_status instance_is_connected(const tree_instance *instance, bool *connected,
                                     spanset_error *error) {
    uint32_t *parents = NULL;
    uint32_t components = instance->vertex_count;
    PASS(ALLOCATE(parents, instance->vertex_count, error));
    sets_reset(parents, instance->vertex_count);
    for (uint32_t edge = 0; edge < instance->edge_count && components > 1; edge++) {
        components -= sets_join(parents, instance->edges[edge].u, instance->edges[edge].v) ? 1 : 0;
    }
    free(parents);
    *connected = components == 1;
    return SPANSET_OK;
}

static void find_lightest_edges(const tree_instance *instance, uint32_t *parents,
                                uint32_t *lightest) {
    memset(lightest, 0xff, instance->vertex_count * sizeof *lightest);
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const uint32_t parts[2] = {sets_find(parents, instance->edges[edge].u),
                                   sets_find(parents, instance->edges[edge].v)};
        for (uint32_t end = 0; end < 2 && parts[0] != parts[1]; end++) {
            uint32_t *held = &lightest[parts[end]];
            if (*held == NO_INDEX || instance->weights[edge] < instance->weights[*held]) {
                *held = edge;
            }
        }
    }
}

/* By Borůvka's method, which needs no sorted copy of the edges. The graph is connected. */
static spanset_status lightest_tree_weight(const tree_instance *instance, int64_t *weight,
                                           spanset_error *error) {
    uint32_t *parents = NULL;
    PASS(ALLOCATE(parents, 2 * (uint64_t)instance->vertex_count, error));
    uint32_t *lightest = parents + instance->vertex_count;
    sets_reset(parents, instance->vertex_count);
    *weight = 0;
    for (uint32_t components = instance->vertex_count; components > 1;) {
        find_lightest_edges(instance, parents, lightest);
        for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
            const uint32_t edge = lightest[vertex];
            if (edge != NO_INDEX &&
                sets_join(parents, instance->edges[edge].u, instance->edges[edge].v)) {
                *weight += instance->weights[edge];
                components--;
            }
        }
    }
    free(parents);
    return SPANSET_OK;
}

spanset_status prove_plain_bound(method_run *run, spanset_error *error) {
    const tree_instance *instance = run->instance;
    const vertex_costs *costs = &problem_table[instance->task.problem].costs;
    proof_writer *proof = &run->proof;
    bool connected = false;
    PASS(instance_is_connected(instance, &connected, error));
    proof_free(proof);
    run->lower_bound = 0;
    if (!connected) {
        run->lower_bound = BOUND_INFEASIBLE;
        proof_refute(proof, OVER_TREES);
    } else if (instance->weights != NULL) {
        PASS(lightest_tree_weight(instance, &run->lower_bound, error));
        proof_cite(proof, 1, proof->supposition);
        proof_refute(proof, OVER_TREES);
    } else if (cost_per_leaf(costs) == 0 || instance->vertex_count == 1) {
        proof_cite(proof, 1, proof->supposition);
        proof_refute(proof, OVER_BOX);
    } else {
        run->lower_bound = 2 * costs->leaf;
        proof_cite(proof, 1, proof->supposition);
        proof_cite(proof, cost_per_leaf(costs), proof_state(proof, FACT_LEAVES, NULL, 0));
        proof_refute(proof, OVER_BOX);
    }
    return proof_status(proof, error);
}

spanset_status solve_tiny(method_run *run, spanset_error *error) {
    const tree_instance *instance = run->instance;
    for (uint32_t vertex = 0; instance->bounds != NULL && vertex < instance->vertex_count;
         vertex++) {
        if (instance->bounds[vertex] < instance->edge_count) {
            run->lower_bound = BOUND_INFEASIBLE;
            proof_cite(&run->proof, 1, proof_state(&run->proof, FACT_BOUND, &vertex, 1));
            proof_refute(&run->proof, OVER_TREES);
            return proof_status(&run->proof, error);
        }
    }
    run->tree[0] = 0;
    run->has_tree = true;
    return prove_plain_bound(run, error);
}
