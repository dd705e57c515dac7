#include "solve/flow/flow_run.h"

#include <stdlib.h>

void flow_run_free(flow_run *run) {
    free(run->flow.entries);
    free(run->potentials);
    free(run->inside);
    free(run->walk);
}

spanset_status run_trace_walk(flow_run *run, const uint32_t *parents, const uint32_t *arcs,
                              uint32_t end, spanset_error *error) {
    uint32_t length = 1;
    for (uint32_t vertex = parents[end]; vertex != end && parents[vertex] != NO_INDEX;
         vertex = parents[vertex]) {
        length++;
    }
    PASS(ALLOCATE(run->walk, length, error));
    run->walk_length = length;
    for (uint32_t vertex = end; length > 0; vertex = parents[vertex]) {
        run->walk[--length] = arcs[vertex];
    }
    return SPANSET_OK;
}
