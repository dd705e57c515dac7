/* From a preflow to a flow. A depth-first search against the flow cancels its cycles and so sorts
 * the vertices. Each can then give its excess back before those that sent it do. */
#include "base/huge_pages.h"
#include "solve/flow/preflow.h"
#include "solve/flow/tuning.h"

#include <math.h>

enum {
    UNSEEN,
    ON_PATH,
    SORTED
};

typedef struct flow_search {
    preflow *flow;
    uint8_t *states;
    uint32_t *current_arcs; /* those before it have no flow, or lead to a sorted vertex */
    uint32_t *path;
    uint32_t depth;
    uint32_t *order; /* each vertex after all that send it flow */
    uint32_t sorted_count;
    uint64_t work;
} flow_search;

static void enter(flow_search *search, uint32_t vertex) {
    search->states[vertex] = ON_PATH;
    search->path[search->depth++] = vertex;
}

/* The path's current arcs lead from `vertex` back to it. The path is then cut at the first that has
 * no flow left. */
static void cancel_cycle(flow_search *search, uint32_t vertex) {
    int64_t amount = INT64_MAX;
    uint32_t start = search->depth;
    uint32_t tightest = 0;
    do {
        const int64_t room = search->flow->arcs[search->current_arcs[search->path[--start]]].room;
        tightest = room <= amount ? start : tightest;
        amount = room <= amount ? room : amount;
    } while (search->path[start] != vertex);
    for (uint32_t step = start; step < search->depth; step++) {
        preflow_send(search->flow, search->current_arcs[search->path[step]], amount);
        search->states[search->path[step]] = step <= tightest ? ON_PATH : UNSEEN;
    }
    search->work += search->depth - start;
    search->depth = tightest + 1;
}

static void take_step(flow_search *search) {
    const preflow *flow = search->flow;
    const uint32_t vertex = search->path[search->depth - 1];
    uint32_t *arc = &search->current_arcs[vertex];
    while (*arc < flow->first[vertex + 1] &&
           (flow->arcs[*arc].room == 0 || search->states[flow->arcs[*arc].head] == SORTED)) {
        ++*arc;
    }
    search->work++;
    if (*arc == flow->first[vertex + 1]) {
        search->states[vertex] = SORTED;
        search->order[search->sorted_count++] = vertex;
        search->depth--;
    } else if (search->states[flow->arcs[*arc].head] == UNSEEN) {
        enter(search, flow->arcs[*arc].head);
    } else {
        cancel_cycle(search, flow->arcs[*arc].head);
    }
}

static bool sort_vertices(flow_search *search, const deadline *limit) {
    deadline grace = deadline_after(0, NULL);
    for (uint32_t start = 0; start < search->flow->vertex_count; start++) {
        if (search->states[start] == UNSEEN) {
            enter(search, start);
        }
        while (search->depth > 0) {
            take_step(search);
            if (search->work < STEPS_PER_CLOCK) {
                continue;
            }
            search->work = 0;
            if (isinf(grace.moment) && deadline_passed(limit)) {
                grace = deadline_after(GRACE_SECONDS, NULL);
            }
            if (deadline_passed(&grace)) {
                return false;
            }
        }
    }
    return true;
}

static void give_back(preflow *flow, uint32_t vertex) {
    int64_t *excess = &flow->excesses[vertex];
    for (uint32_t arc = flow->first_back[vertex]; *excess > 0 && arc < flow->first[vertex + 1];
         arc++) {
        const int64_t amount = flow->arcs[arc].room < *excess ? flow->arcs[arc].room : *excess;
        preflow_send(flow, arc, amount);
        flow->excesses[flow->arcs[arc].head] += amount;
        *excess -= amount;
    }
}

spanset_status preflow_settle(preflow *flow, uint32_t sink, const deadline *limit, bool *is_flow,
                              spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    flow_search search = {flow};
    ARENA_TAKE(&memory, search.states, flow->vertex_count);
    ARENA_TAKE_LARGE(&memory, search.current_arcs, flow->vertex_count);
    ARENA_TAKE(&memory, search.path, flow->vertex_count);
    ARENA_TAKE_LARGE(&memory, search.order, flow->vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t vertex = 0; vertex < flow->vertex_count; vertex++) {
        search.current_arcs[vertex] = flow->first_back[vertex];
    }
    *is_flow = sort_vertices(&search, limit);
    for (uint32_t index = flow->vertex_count; *is_flow && index-- > 0;) {
        if (search.order[index] != sink) {
            give_back(flow, search.order[index]);
        }
    }
done:
    arena_free(&memory);
    return status;
}
