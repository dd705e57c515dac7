/* A pendant vertex is a leaf, and a vertex with two of them branches. */
#include "solve/degree/solver.h"

#include <stdlib.h>

/* With two pendant neighbours a vertex needs a third edge, to the rest of the graph. `star` is room
 * for the vertex and its neighbours. Returns whether the vertex is proved to branch. */
static bool prove_branch(const tree_instance *instance, uint32_t vertex, uint32_t *star,
                         proof_writer *proof) {
    const incidence *links = &instance->incident[instance->first[vertex]];
    const uint32_t degree = instance_degree(instance, vertex);
    uint32_t claw[3] = {vertex};
    uint32_t count = 1;
    for (uint32_t index = 0; degree > 2 && index < degree && count < 3; index++) {
        if (instance_degree(instance, links[index].neighbor) == 1) {
            claw[count++] = links[index].neighbor;
        }
    }
    if (count < 3) {
        return false;
    }
    star[0] = vertex;
    for (uint32_t index = 0; index < degree; index++) {
        star[index + 1] = links[index].neighbor;
    }
    proof_cite(proof, 1, proof_state(proof, FACT_TOUCH, claw, 3));
    proof_cite(proof, 1, proof_state(proof, FACT_STAR, star, degree + 1));
    proof_fix(proof, OVER_BOX);
    return true;
}

spanset_status prove_pendant_bound(degree_solver *solver, spanset_error *error) {
    const tree_instance *instance = solver->run->instance;
    const spanset_problem problem = instance->task.problem;
    proof_writer proof = proof_fork(&solver->opening);
    int64_t leaves = 0;
    int64_t branches = 0;
    uint32_t *star = NULL;
    PASS(ALLOCATE(star, instance->vertex_count, error));
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        if (problem != SPANSET_MBV && instance_degree(instance, vertex) == 1) {
            proof_cite(&proof, 1, proof_state(&proof, FACT_DEGREE, &vertex, 1));
            proof_fix(&proof, OVER_BOX);
            leaves++;
        } else if (problem != SPANSET_ML && prove_branch(instance, vertex, star, &proof)) {
            branches++;
        }
    }
    free(star);
    if (problem != SPANSET_MBV && leaves < 2) {
        proof_cite(&proof, 1, proof_state(&proof, FACT_LEAVES, NULL, 0));
        leaves = 2;
    }
    proof_cite(&proof, 1, proof.supposition);
    proof_refute(&proof, OVER_BOX);
    const spanset_status status = proof_status(&proof, error);
    offer_proof(solver, problem == SPANSET_MDS ? leaves + 2 * branches - 2 : leaves + branches,
                &proof);
    return status;
}
