#include "solve/dcmst/chains.h"

#include <assert.h>

/* The edges to put in some slots. */
typedef struct exchange {
    uint32_t slots[MOST_EXCHANGED];
    uint32_t added[MOST_EXCHANGED];
    uint32_t length;
} exchange;

/* A chain is searched in stages of a few links. A stage that finds no gain makes its most promising
 * exchange on trial, and the next begins by dropping the edge that closed it (Helsgaun 2000). */
typedef struct chain {
    uint32_t start;
    bool repairs; /* the start has too many edges, so any way to close is a gain */
    bool kicks;   /* it goes at random, and takes any way to close */
    uint32_t shortest;
    uint64_t work_end;
    exchange links;
    exchange promising;
    int64_t promise; /* that one's gain before it closes */
    slot_change made[MOST_STAGES * MOST_EXCHANGED];
    uint32_t made_count;
} chain;

void chains_open(chain_search *search, const edge_core *core, const penalties *prices,
                 uint64_t seed, deadline limit, arena *memory) {
    const uint32_t vertex_count = core->instance->vertex_count;
    *search = (chain_search){.prices = prices,
                             .candidates = core->candidates,
                             .limit = limit,
                             .random = pcg32_seeded(seed, 0)};
    preorder_open(&search->tree, core->instance, memory);
    ARENA_TAKE(memory, search->active, vertex_count);
    ARENA_TAKE(memory, search->is_active, vertex_count);
    ARENA_TAKE(memory, search->changes, vertex_count);
    ARENA_TAKE(memory, search->is_changed, vertex_count);
    ARENA_TAKE(memory, search->is_on_trial, vertex_count);
}

static void activate(chain_search *search, uint32_t vertex) {
    if (!search->is_active[vertex]) {
        const uint32_t place = search->active_first + search->active_count++;
        search->active[place % search->tree.instance->vertex_count] = vertex;
        search->is_active[vertex] = true;
    }
}

static uint32_t next_active(chain_search *search) {
    assert(search->active_count > 0);
    const uint32_t vertex = search->active[search->active_first];
    search->active_first = (search->active_first + 1) % search->tree.instance->vertex_count;
    search->active_count--;
    search->is_active[vertex] = false;
    return vertex;
}

static void renumber(chain_search *search) {
    const uint32_t vertex_count = search->tree.instance->vertex_count;
    preorder_renumber(&search->tree);
    search->work += vertex_count <= MOST_IN_CACHE ? vertex_count / 2 : 2 * (uint64_t)vertex_count;
}

static void make_exchange(chain_search *search, chain *path, const exchange *links) {
    assert(path->made_count + links->length <= COUNT_OF(path->made));
    for (uint32_t index = 0; index < links->length; index++) {
        const uint32_t slot = links->slots[index];
        path->made[path->made_count++] = (slot_change){slot, search->tree.edges[slot]};
        search->is_on_trial[slot] = true;
        preorder_replace(&search->tree, slot, links->added[index]);
    }
    renumber(search);
}

static void keep_exchanges(chain_search *search, const chain *path) {
    const spanset_edge *edges = search->tree.instance->edges;
    for (const slot_change *change = path->made; change < path->made + path->made_count; change++) {
        search->is_on_trial[change->slot] = false;
        if (!search->is_changed[change->slot]) {
            search->is_changed[change->slot] = true;
            search->changes[search->change_count++] = *change;
        }
        activate(search, edges[change->old_edge].u);
        activate(search, edges[change->old_edge].v);
        activate(search, edges[search->tree.edges[change->slot]].u);
        activate(search, edges[search->tree.edges[change->slot]].v);
    }
}

static void undo_changes(chain_search *search, const slot_change *changes, uint32_t count) {
    for (uint32_t left = count; left > 0; left--) {
        search->is_on_trial[changes[left - 1].slot] = false;
        preorder_replace(&search->tree, changes[left - 1].slot, changes[left - 1].old_edge);
    }
    if (count > 0) {
        renumber(search);
    }
}

static bool is_among(const uint32_t *items, uint32_t count, uint32_t item) {
    for (uint32_t index = 0; index < count; index++) {
        if (items[index] == item) {
            return true;
        }
    }
    return false;
}

static bool are_joined(const preorder_tree *tree, uint32_t u, uint32_t v) {
    const tree_vertex *a = &tree->vertices[u];
    const tree_vertex *b = &tree->vertices[v];
    return a->place > b->place ? tree->halves[a->up ^ 1].vertex == v
                               : tree->halves[b->up ^ 1].vertex == u;
}

/* A complete graph needs no search. */
static uint32_t edge_between(const tree_instance *instance, uint32_t u, uint32_t v) {
    if (instance_degree(instance, u) + 1 == instance->vertex_count) {
        return instance->incident[instance->first[u] + (v < u ? v : v - 1)].edge;
    }
    return instance_find_edge(instance, u, v);
}

/* Whether the edge to `end` finishes the chain. `gain` is in penalised costs, and is without it. */
static bool closes(chain_search *search, chain *path, uint32_t length, incidence end,
                   int64_t gain) {
    const int64_t *penalty = search->prices->of_vertex;
    const bool at_start = end.neighbor == path->start;
    const bool has_room = at_start || preorder_room(&search->tree, end.neighbor) > 0;
    if (length < path->shortest || !(has_room || (path->kicks && path->repairs))) {
        return false;
    }
    const bool gains = gain - penalised_cost(search->prices, end.edge) >
                       penalty[path->start] - penalty[end.neighbor];
    const bool wanted = path->kicks || gains || (path->repairs && !at_start);
    const bool promising = at_start && length == MOST_EXCHANGED && gain > path->promise;
    if (!wanted && !promising) {
        return false;
    }
    path->links.added[length - 1] = end.edge;
    path->links.length = length;
    search->work += length;
    if (!preorder_allows(&search->tree, path->links.slots, path->links.added, length)) {
        return false;
    }
    path->promising = path->links;
    path->promise = gain;
    return wanted;
}

static bool extend(chain_search *search, chain *path, uint32_t length, uint32_t open, int64_t gain);

/* Tries each edge at the vertex as the next to drop. */
static bool drop_at(chain_search *search, chain *path, uint32_t length, uint32_t vertex,
                    int64_t gain) {
    const preorder_tree *tree = &search->tree;
    for (uint32_t half = tree->vertices[vertex].first_half;
         half != NO_INDEX && search->work < path->work_end; half = tree->halves[half].next) {
        const uint32_t slot = half / 2;
        path->links.slots[length] = slot;
        if (!search->is_on_trial[slot] && !is_among(path->links.slots, length, slot) &&
            extend(search, path, length + 1, tree->halves[half ^ 1].vertex,
                   gain + penalised_cost(search->prices, tree->edges[slot]))) {
            return true;
        }
    }
    return false;
}

/* `length` edges are dropped, and the last has left a place at the vertex `open`. */
static bool extend(chain_search *search, chain *path, uint32_t length, uint32_t open,
                   int64_t gain) {
    const preorder_tree *tree = &search->tree;
    if (open != path->start && !are_joined(tree, open, path->start)) {
        const incidence back = {path->start, edge_between(tree->instance, path->start, open)};
        if (back.edge != NO_INDEX && closes(search, path, length, back, gain)) {
            return true;
        }
    }
    const candidate_edge *candidates = search->candidates + (size_t)open * CANDIDATE_COUNT;
    const uint32_t turn = path->kicks ? pcg32_below(&search->random, CANDIDATE_COUNT) : 0;
    search->work += CANDIDATE_COUNT;
    for (uint32_t rank = 0; rank < CANDIDATE_COUNT; rank++) {
        const incidence link = candidates[(rank + turn) % CANDIDATE_COUNT].link;
        if (link.edge == NO_INDEX || link.neighbor == path->start) {
            continue;
        }
        const int64_t left = gain - penalised_cost(search->prices, link.edge);
        if ((left <= 0 && !path->repairs && !path->kicks) ||
            are_joined(tree, open, link.neighbor) ||
            is_among(path->links.added, length - 1, link.edge)) {
            continue;
        }
        if (closes(search, path, length, link, gain)) {
            return true;
        }
        path->links.added[length - 1] = link.edge;
        if (length < MOST_EXCHANGED && drop_at(search, path, length, link.neighbor, left)) {
            return true;
        }
    }
    return false;
}

static bool run_stages(chain_search *search, chain *path) {
    const preorder_tree *tree = &search->tree;
    bool closed = drop_at(search, path, 0, path->start, 0);
    /* A trial takes linear time, which in a large tree is better spent elsewhere. */
    const uint64_t trial_work = STAGE_WORK * (uint64_t)tree->instance->vertex_count;
    for (uint32_t stage = 1; !closed && path->promise > 0 && stage < MOST_STAGES &&
                             search->work + trial_work < path->work_end;
         stage++) {
        const int64_t gain = path->promise;
        const uint32_t slot = path->promising.slots[path->promising.length - 1];
        make_exchange(search, path, &path->promising);
        const uint32_t open =
            tree->halves[2 * slot].vertex ^ tree->halves[2 * slot + 1].vertex ^ path->start;
        path->promise = 0;
        path->links.slots[0] = slot;
        closed = extend(search, path, 1, open, gain);
    }
    return closed;
}

static bool is_candidate(const chain_search *search, uint32_t vertex, uint32_t edge) {
    const candidate_edge *candidates = search->candidates + (size_t)vertex * CANDIDATE_COUNT;
    for (uint32_t rank = 0; rank < CANDIDATE_COUNT; rank++) {
        if (candidates[rank].link.edge == edge) {
            return true;
        }
    }
    return false;
}

/* Whether one of the vertex's edges is a candidate of neither end. Most is gained there. */
static bool has_far_edge(const chain_search *search, uint32_t vertex) {
    const preorder_tree *tree = &search->tree;
    for (uint32_t half = tree->vertices[vertex].first_half; half != NO_INDEX;
         half = tree->halves[half].next) {
        const uint32_t edge = tree->edges[half / 2];
        if (!is_candidate(search, vertex, edge) &&
            !is_candidate(search, tree->halves[half ^ 1].vertex, edge)) {
            return true;
        }
    }
    return false;
}

static bool run_chain(chain_search *search, uint32_t start, bool kicks) {
    chain path = {
        .start = start, .repairs = preorder_room(&search->tree, start) < 0, .kicks = kicks};
    path.shortest = kicks && !path.repairs ? SHORTEST_KICK : 1;
    path.work_end = search->work + (kicks ? KICK_WORK : CHAIN_WORK);
    if (!kicks && (path.repairs || has_far_edge(search, start))) {
        path.work_end += FAR_WORK * (uint64_t)search->tree.instance->vertex_count;
    }
    if (!run_stages(search, &path)) {
        undo_changes(search, path.made, path.made_count);
        return false;
    }
    make_exchange(search, &path, &path.links);
    keep_exchanges(search, &path);
    return true;
}

/* The one exchange that is no chain: an edge between two vertices with room, for the heaviest on
 * the cycle that it closes. */
static bool swap_at(chain_search *search, uint32_t vertex) {
    const preorder_tree *tree = &search->tree;
    const int64_t *weights = tree->instance->weights;
    for (uint32_t rank = 0; rank < CANDIDATE_COUNT && preorder_room(tree, vertex) > 0; rank++) {
        const incidence link = search->candidates[(size_t)vertex * CANDIDATE_COUNT + rank].link;
        if (link.edge == NO_INDEX || preorder_room(tree, link.neighbor) <= 0) {
            continue;
        }
        const uint32_t slot = preorder_heaviest(tree, (spanset_edge){vertex, link.neighbor});
        search->work += SWAP_WORK;
        if (weights[tree->edges[slot]] > weights[link.edge]) {
            chain path = {.links = {{slot}, {link.edge}, 1}};
            make_exchange(search, &path, &path.links);
            keep_exchanges(search, &path);
            return true;
        }
    }
    return false;
}

static bool may_go_on(const chain_search *search, uint64_t work_end) {
    return search->work < work_end && !deadline_passed(&search->limit);
}

static void descend(chain_search *search, uint64_t work_end) {
    while (search->active_count > 0) {
        const uint32_t vertex = next_active(search);
        if (!may_go_on(search, work_end)) {
            work_end = 0;
        } else if (run_chain(search, vertex, false) || swap_at(search, vertex)) {
            activate(search, vertex);
        }
    }
}

static void forget_changes(chain_search *search) {
    while (search->change_count > 0) {
        search->is_changed[search->changes[--search->change_count].slot] = false;
    }
}

static void improve(chain_search *search, uint64_t work_end) {
    const preorder_tree *tree = &search->tree;
    for (uint32_t vertex = 0; vertex < tree->instance->vertex_count; vertex++) {
        if (has_far_edge(search, vertex)) {
            activate(search, vertex);
        }
    }
    descend(search, work_end);
    for (uint32_t vertex = 0; vertex < tree->instance->vertex_count; vertex++) {
        activate(search, vertex);
    }
    descend(search, work_end);
}

/* A tree that exceeds the bounds is mended first, and made lighter only if that succeeds. */
void chains_start(chain_search *search, const uint32_t *edges, uint64_t work) {
    const uint32_t vertex_count = search->tree.instance->vertex_count;
    const uint64_t work_end = search->work + work;
    preorder_load(&search->tree, edges);
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        if (preorder_room(&search->tree, vertex) < 0) {
            activate(search, vertex);
        }
    }
    descend(search, work_end);
    if (search->tree.excess == 0) {
        improve(search, work_end);
    }
    forget_changes(search);
}

/* Any vertex; but while some have too many edges, every other time one of those. */
static uint32_t choose_centre(chain_search *search) {
    const uint32_t vertex_count = search->tree.instance->vertex_count;
    uint32_t vertex = pcg32_below(&search->random, vertex_count);
    if (search->tree.excess > 0 && pcg32_below(&search->random, 2) == 0) {
        while (preorder_room(&search->tree, vertex) >= 0) {
            vertex = (vertex + 1) % vertex_count;
        }
    }
    return vertex;
}

void chains_kick(chain_search *search, uint64_t work) {
    const preorder_tree *tree = &search->tree;
    for (const uint64_t work_end = search->work + work; may_go_on(search, work_end);) {
        const int64_t weight = tree->weight;
        const uint32_t excess = tree->excess;
        uint32_t centre = choose_centre(search);
        for (uint32_t count = 0; count < CHAINS_IN_KICK; count++) {
            run_chain(search, centre, true);
            const uint32_t rank = pcg32_below(&search->random, CANDIDATE_COUNT);
            const incidence link = search->candidates[(size_t)centre * CANDIDATE_COUNT + rank].link;
            centre = link.edge != NO_INDEX ? link.neighbor : centre;
        }
        descend(search, work_end);
        if (tree->excess != excess ? tree->excess > excess : tree->weight > weight) {
            undo_changes(search, search->changes, search->change_count);
            assert(tree->weight == weight && tree->excess == excess);
        }
        forget_changes(search);
    }
}
