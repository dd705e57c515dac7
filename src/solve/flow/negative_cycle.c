/* Bellman and Ford's method with a queue. A cycle among the arcs that last lowered each label is
 * negative, and one appears if there is any. Looking for it after every n changes keeps the labels
 * small, and costs no more than they did. */
#include "solve/flow/negative_cycle.h"

#include "solve/flow/tuning.h"

typedef struct cycle_search {
    int64_t *labels;
    uint32_t *parents; /* NO_INDEX at first */
    uint32_t *arcs;    /* from each vertex's parent */
    uint32_t *visits;
    uint32_t *queue; /* a ring */
    bool *is_queued;
    uint32_t queue_start, queue_length;
    uint32_t changes;
} cycle_search;

static void enqueue(cycle_search *search, uint32_t vertex, uint32_t vertex_count) {
    if (!search->is_queued[vertex]) {
        search->is_queued[vertex] = true;
        search->queue[(search->queue_start + search->queue_length++) % vertex_count] = vertex;
    }
}

/* Leaves out each vertex that no cycle leads to. Often none is left, as in a network over time. */
static void enqueue_all_past_cycles(cycle_search *search, const flow_network *network) {
    uint32_t *waiting = search->visits; /* arcs in, from vertices that are not yet left out */
    uint32_t *peeled = search->arcs;
    uint32_t count = 0;
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        waiting[network->heads[arc]] += network->uppers[arc] == NO_LIMIT;
    }
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        if (waiting[vertex] == 0) {
            peeled[count++] = vertex;
        }
    }
    for (uint32_t next = 0; next < count; next++) {
        const uint32_t tail = peeled[next];
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            if (network->uppers[arc] == NO_LIMIT && --waiting[network->heads[arc]] == 0) {
                peeled[count++] = network->heads[arc];
            }
        }
    }
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        search->parents[vertex] = NO_INDEX;
        if (waiting[vertex] > 0) {
            enqueue(search, vertex, network->vertex_count);
        }
    }
}

static void scan_next(cycle_search *search, const flow_network *network) {
    const uint32_t tail = search->queue[search->queue_start];
    const int64_t label = search->labels[tail];
    search->queue_start = (search->queue_start + 1) % network->vertex_count;
    search->queue_length--;
    search->is_queued[tail] = false;
    for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
        const uint32_t head = network->heads[arc];
        if (network->uppers[arc] == NO_LIMIT &&
            label + network->costs[arc] < search->labels[head]) {
            search->labels[head] = label + network->costs[arc];
            search->parents[head] = tail;
            search->arcs[head] = arc;
            search->changes++;
            enqueue(search, head, network->vertex_count);
        }
    }
}

/* A vertex on a cycle of parents, or NO_INDEX. */
static uint32_t vertex_on_cycle(const cycle_search *search, uint32_t vertex_count) {
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        search->visits[vertex] = NO_INDEX;
    }
    for (uint32_t start = 0; start < vertex_count; start++) {
        uint32_t vertex = start;
        for (; vertex != NO_INDEX && search->visits[vertex] == NO_INDEX;
             vertex = search->parents[vertex]) {
            search->visits[vertex] = start;
        }
        if (vertex != NO_INDEX && search->visits[vertex] == start) {
            return vertex;
        }
    }
    return NO_INDEX;
}

static bool has_negative_unlimited_arc(const flow_network *network) {
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        if (network->costs[arc] < 0 && network->uppers[arc] == NO_LIMIT) {
            return true;
        }
    }
    return false;
}

spanset_status find_negative_cycle(flow_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t count = run->network->vertex_count;
    arena memory = {0};
    cycle_search search = {0};
    if (!has_negative_unlimited_arc(run->network)) {
        return SPANSET_OK;
    }
    ARENA_TAKE(&memory, search.labels, count);
    ARENA_TAKE(&memory, search.parents, count);
    ARENA_TAKE(&memory, search.arcs, count);
    ARENA_TAKE(&memory, search.visits, count);
    ARENA_TAKE(&memory, search.queue, count);
    ARENA_TAKE(&memory, search.is_queued, count);
    TRY(ARENA_STATUS(&memory, error));
    enqueue_all_past_cycles(&search, run->network);
    uint32_t found = NO_INDEX;
    for (uint32_t step = 1; found == NO_INDEX && search.queue_length > 0 &&
                            (step % STEPS_PER_CLOCK != 0 || !deadline_passed(&run->limit));
         step++) {
        scan_next(&search, run->network);
        if (search.changes >= count) {
            search.changes = 0;
            found = vertex_on_cycle(&search, count);
        }
    }
    if (found != NO_INDEX) {
        TRY(run_trace_walk(run, search.parents, search.arcs, found, error));
    }
done:
    arena_free(&memory);
    return status;
}
