#include "solve/dcmst/combs.h"

#include "graph/disjoint_sets.h"
#include "solve/dcmst/blossoms.h"
#include "solve/dcmst/min_tree.h"
#include "solve/dcmst/tuning.h"

#include <math.h>

#define NEARLY_ONE (1 - SUPPORT_TOLERANCE)

/* A node of the shrunk graph has the number of its least vertex. */
typedef struct shrinker {
    support_graph shrunk;
    const valued_edge *edges; /* as they were before any shrinking */
    uint32_t edge_count;
    uint32_t *parents;
    uint32_t *next_member; /* around the ring of a node's vertices */
    uint32_t *set;
    uint8_t *in_set;
    uint64_t *seen;
    edge_list order;
    cut_list *cuts;
} shrinker;

static uint32_t list_members(const shrinker *state, uint32_t node, uint32_t count) {
    uint32_t vertex = node;
    do {
        state->set[count++] = vertex;
        vertex = state->next_member[vertex];
    } while (vertex != node);
    return count;
}

/* Combs whose handles touch the same fractional edges differ little, so only the first is kept. */
static bool is_new_handle(shrinker *state, uint32_t size) {
    uint64_t hash = 1;
    for (uint32_t place = 0; place < size; place++) {
        state->in_set[state->set[place]] = true;
    }
    for (uint32_t index = 0; index < state->edge_count; index++) {
        const valued_edge *edge = &state->edges[index];
        if (edge->value < NEARLY_ONE &&
            (state->in_set[edge->ends.u] || state->in_set[edge->ends.v])) {
            hash = (hash + index) * UINT64_C(0x9e3779b97f4a7c15);
            hash ^= hash >> 32;
        }
    }
    for (uint32_t place = 0; place < size; place++) {
        state->in_set[state->set[place]] = false;
    }
    const bool is_new = state->seen[hash % SEEN_HANDLES] != hash;
    state->seen[hash % SEEN_HANDLES] = hash;
    return is_new;
}

static spanset_status add_subtour(shrinker *state, uint32_t from, uint32_t to,
                                  spanset_error *error) {
    return to - from > 1
               ? cut_add_fact(state->cuts, FACT_SUBTOUR, state->set + from, to - from, error)
               : SPANSET_OK;
}

static spanset_status take_comb(void *user, const blossom *found, spanset_error *error) {
    shrinker *state = user;
    uint32_t size = 0;
    for (uint32_t place = 0; place < found->handle_size; place++) {
        size = list_members(state, found->handle[place], size);
    }
    if (!is_new_handle(state, size)) {
        return SPANSET_OK;
    }
    PASS(cut_begin(state->cuts, error));
    PASS(cut_add_fact(state->cuts, FACT_BOUND, state->set, size, error));
    if (found->tooth_count == 0) {
        /* An empty row, which makes the cut a half sum. */
        return cut_add_fact(state->cuts, FACT_SUBTOUR, state->set, 1, error);
    }
    for (uint32_t place = 0; place < found->tooth_count; place++) {
        const spanset_edge ends = state->shrunk.edges[found->teeth[place]].ends;
        const uint32_t middle = list_members(state, ends.u, 0);
        const uint32_t end = list_members(state, ends.v, middle);
        PASS(add_subtour(state, 0, end, error));
        PASS(add_subtour(state, 0, middle, error));
        PASS(add_subtour(state, middle, end, error));
    }
    return SPANSET_OK;
}

/* Two tight sets with an edge of value 1 between them make a tight set. */
static void merge_ends(shrinker *state, spanset_edge ends) {
    support_graph *shrunk = &state->shrunk;
    const uint32_t a = sets_find(state->parents, ends.u);
    const uint32_t b = sets_find(state->parents, ends.v);
    if (!sets_join(state->parents, a, b)) {
        return;
    }
    const uint32_t kept = a < b ? a : b;
    const uint32_t gone = a < b ? b : a;
    const uint32_t after_kept = state->next_member[kept];
    state->next_member[kept] = state->next_member[gone];
    state->next_member[gone] = after_kept;
    shrunk->slack[kept] += shrunk->slack[gone];
    shrunk->is_odd[kept] ^= shrunk->is_odd[gone];
    shrunk->slack[gone] = HUGE_VAL;
}

/* Makes the shrunk graph's edges anew, with those between the same nodes added up. */
static spanset_status gather_edges(shrinker *state, spanset_error *error) {
    support_graph *shrunk = &state->shrunk;
    const int64_t node_count = shrunk->node_count;
    state->order.count = 0;
    for (uint32_t index = 0; index < state->edge_count; index++) {
        const uint32_t a = sets_find(state->parents, state->edges[index].ends.u);
        const uint32_t b = sets_find(state->parents, state->edges[index].ends.v);
        const int64_t key = a < b ? a * node_count + b : b * node_count + a;
        PASS(a != b ? edge_list_add(&state->order, key, index, error) : SPANSET_OK);
    }
    edge_list_sort(&state->order);
    shrunk->edge_count = 0;
    for (uint32_t place = 0; place < state->order.count; place++) {
        const keyed_edge item = state->order.items[place];
        if (place == 0 || item.key != state->order.items[place - 1].key) {
            const spanset_edge ends = {(uint32_t)(item.key / node_count),
                                       (uint32_t)(item.key % node_count)};
            shrunk->edges[shrunk->edge_count++] = (valued_edge){ends, 0};
        }
        valued_edge *sum = &shrunk->edges[shrunk->edge_count - 1];
        sum->value = fmin(1, sum->value + state->edges[item.edge].value);
    }
    return SPANSET_OK;
}

/* Shrinks a random part of the edges of value 1, and returns whether there were any. A node with
 * a slack bound cannot be in a handle, so it would spoil a neighbour that can. */
static bool shrink_some(shrinker *state, pcg32 *random) {
    const support_graph *shrunk = &state->shrunk;
    bool any = false;
    for (const valued_edge *edge = shrunk->edges; edge < shrunk->edges + shrunk->edge_count;
         edge++) {
        const double a = shrunk->slack[sets_find(state->parents, edge->ends.u)];
        const double b = shrunk->slack[sets_find(state->parents, edge->ends.v)];
        if (edge->value >= NEARLY_ONE && (a >= NEARLY_ONE) == (b >= NEARLY_ONE)) {
            any = true;
            if (pcg32_below(random, 100) < SHRUNK_PERCENT) {
                merge_ends(state, edge->ends);
            }
        }
    }
    return any;
}

static void start_unshrunk(shrinker *state, const tree_instance *graph) {
    sets_reset(state->parents, graph->vertex_count);
    sets_reset(state->next_member, graph->vertex_count);
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        state->shrunk.slack[vertex] = graph->bounds[vertex];
        state->shrunk.is_odd[vertex] = graph->bounds[vertex] % 2 != 0;
    }
    for (const valued_edge *edge = state->edges; edge < state->edges + state->edge_count; edge++) {
        state->shrunk.slack[edge->ends.u] -= edge->value;
        state->shrunk.slack[edge->ends.v] -= edge->value;
    }
}

spanset_status find_combs(const tree_instance *graph, const valued_edge *edges, uint32_t edge_count,
                          pcg32 *random, const deadline *limit, cut_list *cuts,
                          spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    shrinker state = {.shrunk.node_count = graph->vertex_count,
                      .edges = edges,
                      .edge_count = edge_count,
                      .cuts = cuts};
    ARENA_TAKE(&memory, state.shrunk.edges, edge_count);
    ARENA_TAKE(&memory, state.shrunk.slack, graph->vertex_count);
    ARENA_TAKE(&memory, state.shrunk.is_odd, graph->vertex_count);
    ARENA_TAKE(&memory, state.parents, graph->vertex_count);
    ARENA_TAKE(&memory, state.next_member, graph->vertex_count);
    ARENA_TAKE(&memory, state.set, graph->vertex_count);
    ARENA_TAKE(&memory, state.in_set, graph->vertex_count);
    ARENA_TAKE(&memory, state.seen, SEEN_HANDLES);
    TRY(ARENA_STATUS(&memory, error));
    start_unshrunk(&state, graph);
    for (uint32_t level = 0; level < MOST_SHRINKINGS && !deadline_passed(limit); level++) {
        TRY(gather_edges(&state, error));
        TRY(find_blossoms(&state.shrunk, take_comb, &state, error));
        if (!shrink_some(&state, random)) {
            break;
        }
    }
done:
    edge_list_free(&state.order);
    arena_free(&memory);
    return status;
}
