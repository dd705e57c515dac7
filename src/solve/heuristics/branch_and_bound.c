/* The branch and bound of Krishnamoorthy, Ernst and Sharaiha (2001), Section 4.2. A minimum
 * spanning tree gives the bound. At its most violated vertex the edges fall into clusters, one for
 * each branch of the tree, and a descendant keeps as many clusters as the vertex's bound allows.
 *
 * A proof needs cases that exclude each other, so the descendants are reached by deciding one
 * cluster at a time: deleted, or used. None is stored, so the paper's limit on their number
 * (feature 6) is not needed. Its slight tightening of the bound (feature 4) is left out. */
#include "base/heap.h"
#include "graph/disjoint_sets.h"
#include "solve/heuristics/shared/edge_order.h"
#include "solve/heuristics/shared/enumeration.h"
#include "solve/heuristics/shared/problem_space.h"
#include "solve/heuristics/shared/weights.h"

#include <stdlib.h>

enum {
    NODES = PSS_KEY_COUNT
};

static const spanset_key keys[] = {
    PROBLEM_SPACE_KEYS,
    [NODES] = WHOLE_KEY("nodes", "1000000", 1, MOST_ITERATIONS, "the most nodes to visit"),
};

typedef struct cluster {
    uint32_t first_edge; /* in `cluster_edges` */
    uint32_t edge_count;
    bool is_used;
    proof_row used_row; /* which says so */
} cluster;

/* A place in the branching at one vertex, whose clusters before `next` have been decided. */
typedef struct branching {
    uint32_t vertex; /* NO_INDEX between branchings */
    uint32_t first;
    uint32_t next;
    uint32_t end;
    uint32_t used_count;
} branching;

/* Cluster `at.next` was deleted. Once that case is closed, it is used instead. */
typedef struct decision {
    branching at;
    proof_row row;
    uint32_t deleted_count;
} decision;

typedef struct brancher {
    search_state *search;
    enumeration nodes;
    edge_order order; /* by weight */
    bool *is_deleted;
    uint32_t *deleted;
    uint32_t deleted_count;

    branching at;
    decision *decisions;
    uint32_t depth;
    cluster *clusters; /* of all open branchings; this and the next grow */
    uint32_t *cluster_edges;
    size_t cluster_capacity;
    size_t cluster_edge_capacity;

    uint32_t *tree;
    uint32_t *sets;
    uint32_t *degrees;
    cluster *unsorted; /* for each set */
    min_heap queue;
} brancher;

/* Kruskal's algorithm on the edges that are left (feature 1). It gives up, with NO_VALUE, as soon
 * as the remaining edges are too expensive to beat the upper bound (feature 2). This is the
 * method's inner loop, and with graph/kruskal.h the method takes 8% longer. */
static int64_t span(brancher *state) {
    search_state *search = state->search;
    const tree_instance *instance = search->instance;
    const int64_t limit = upper_bound(&state->nodes);
    int64_t weight = 0;
    uint32_t size = 0;
    sets_reset(state->sets, instance->vertex_count);
    for (uint32_t index = 0; index < state->order.count && !must_stop(search, 1); index++) {
        const uint32_t edge = state->order.edges[index];
        if (weight + (search->tree_size - size) * instance->weights[edge] >= limit) {
            break;
        }
        if (!state->is_deleted[edge] &&
            sets_join(state->sets, instance->edges[edge].u, instance->edges[edge].v)) {
            state->tree[size++] = edge;
            weight += instance->weights[edge];
            if (size == search->tree_size) {
                return weight;
            }
        }
    }
    return NO_VALUE;
}

static void delete_edge(brancher *state, uint32_t edge) {
    state->is_deleted[edge] = true;
    state->deleted[state->deleted_count++] = edge;
}

static void delete_cluster(brancher *state, cluster doomed) {
    for (uint32_t index = 0; index < doomed.edge_count; index++) {
        delete_edge(state, state->cluster_edges[doomed.first_edge + index]);
    }
}

static void restore_edges(brancher *state, uint32_t deleted_count) {
    while (state->deleted_count > deleted_count) {
        state->is_deleted[state->deleted[--state->deleted_count]] = false;
    }
}

/* Feature 5: groups the vertex's edges by the branch of the tree that they lead to, storing them
 * from `first_edge` on, and lists the branches in `queue`. */
static void form_clusters(brancher *state, uint32_t vertex, uint32_t first_edge) {
    const tree_instance *instance = state->search->instance;
    const incidence *const begin = &instance->incident[instance->first[vertex]];
    const incidence *const end = begin + instance_degree(instance, vertex);
    sets_reset(state->sets, instance->vertex_count);
    for (uint32_t index = 0; index < state->search->tree_size; index++) {
        const spanset_edge ends = instance->edges[state->tree[index]];
        if (ends.u != vertex && ends.v != vertex) {
            (void)sets_join(state->sets, ends.u, ends.v);
        }
    }
    for (const incidence *next = begin; next < end; next++) {
        state->unsorted[sets_find(state->sets, next->neighbor)].edge_count = 0;
    }
    state->queue.size = 0;
    for (const incidence *next = begin; next < end; next++) {
        const uint32_t set = sets_find(state->sets, next->neighbor);
        if (!state->is_deleted[next->edge] && state->unsorted[set].edge_count++ == 0) {
            state->queue.entries[state->queue.size++].vertex = set;
        }
    }
    for (uint32_t index = 0; index < state->queue.size; index++) {
        cluster *group = &state->unsorted[state->queue.entries[index].vertex];
        const uint32_t edge_count = group->edge_count;
        *group = (cluster){.first_edge = first_edge};
        first_edge += edge_count;
    }
    for (const incidence *next = begin; next < end; next++) {
        cluster *group = &state->unsorted[sets_find(state->sets, next->neighbor)];
        if (!state->is_deleted[next->edge]) {
            state->cluster_edges[group->first_edge + group->edge_count++] = next->edge;
        }
    }
}

/* Feature 3: the cluster whose loss raises the bound least is the first to be deleted. */
static void sort_clusters(brancher *state) {
    const uint32_t deleted_count = state->deleted_count;
    for (uint32_t index = 0; index < state->queue.size && !state->search->stopped; index++) {
        heap_entry *entry = &state->queue.entries[index];
        delete_cluster(state, state->unsorted[entry->vertex]);
        entry->key = (double)span(state);
        restore_edges(state, deleted_count);
    }
    heap_arrange(&state->queue);
    while (state->queue.size > 0) {
        state->clusters[state->at.end++] = state->unsorted[heap_pop(&state->queue).vertex];
    }
}

static void begin_branching(brancher *state, uint32_t vertex) {
    const uint32_t first = state->at.end;
    const uint32_t degree = instance_degree(state->search->instance, vertex);
    uint32_t first_edge = 0;
    for (uint32_t index = state->at.first; index < first; index++) {
        const uint32_t end = state->clusters[index].first_edge + state->clusters[index].edge_count;
        first_edge = end > first_edge ? end : first_edge;
    }
    spanset_error ignored;
    if (RESERVE(state->clusters, state->cluster_capacity, first + degree, &ignored) != SPANSET_OK ||
        RESERVE(state->cluster_edges, state->cluster_edge_capacity, first_edge + degree,
                &ignored) != SPANSET_OK) {
        search_fail(state->search);
        return;
    }
    state->at = (branching){.vertex = vertex, .first = first, .next = first, .end = first};
    form_clusters(state, vertex, first_edge);
    sort_clusters(state);
}

/* The used clusters fill the vertex's bound, so it can have no edge in the undecided ones. */
static void delete_undecided(brancher *state) {
    branching *at = &state->at;
    proof_writer *proof = state->nodes.proof;
    for (uint32_t index = at->first; index < at->next; index++) {
        if (state->clusters[index].is_used) {
            proof_cite(proof, 1, state->clusters[index].used_row);
        }
    }
    proof_cite(proof, 1, proof_state(proof, FACT_BOUND, &at->vertex, 1));
    proof_fix(proof, OVER_BOX);
    for (; at->next < at->end; at->next++) {
        delete_cluster(state, state->clusters[at->next]);
    }
    at->vertex = NO_INDEX;
}

static void assume_next_deleted(brancher *state) {
    const tree_instance *instance = state->search->instance;
    proof_writer *proof = state->nodes.proof;
    branching *at = &state->at;
    cluster *doomed = &state->clusters[at->next];
    proof_begin_assumption(proof);
    for (uint32_t index = 0; index < doomed->edge_count; index++) {
        const spanset_edge ends = instance->edges[state->cluster_edges[doomed->first_edge + index]];
        proof_add_term(proof, -1, edge_variable(ends));
    }
    const proof_row assumption = proof_end_assumption(proof, 0);
    proof_cite(proof, 1, assumption);
    proof_fix(proof, OVER_BOX);
    state->decisions[state->depth++] = (decision){*at, assumption, state->deleted_count};
    doomed->is_used = false;
    delete_cluster(state, *doomed);
    at->next++;
    if (at->used_count + (at->end - at->next) <= instance->bounds[at->vertex]) {
        at->vertex = NO_INDEX;
    }
}

/* Closes the present case. Returns false if it was the last. */
static bool backtrack(brancher *state) {
    proof_cite(state->nodes.proof, 1, state->nodes.proof->supposition);
    proof_refute(state->nodes.proof, OVER_TREES);
    if (state->depth == 0) {
        return false;
    }
    const decision last = state->decisions[--state->depth];
    restore_edges(state, last.deleted_count);
    state->at = last.at;
    state->clusters[state->at.next].is_used = true;
    state->clusters[state->at.next++].used_row = last.row;
    if (++state->at.used_count == state->search->instance->bounds[state->at.vertex]) {
        delete_undecided(state);
    }
    return true;
}

/* The vertex to branch on, or NO_INDEX if no better tree is left in the present case. */
static uint32_t bound_node(brancher *state) {
    const int64_t weight = span(state);
    if (weight == NO_VALUE) {
        return NO_INDEX;
    }
    const uint32_t vertex =
        most_violated_vertex(state->search->instance, state->tree, state->degrees);
    if (vertex == NO_INDEX) {
        (void)search_offer(state->search, state->tree, weight);
    }
    return vertex;
}

/* Returns whether every case was closed. */
static bool enumerate(brancher *state) {
    search_state *search = state->search;
    while (enumeration_enter(&state->nodes)) {
        const uint32_t vertex = bound_node(state);
        if (vertex != NO_INDEX && state->at.vertex == NO_INDEX) {
            begin_branching(state, vertex);
        }
        if (search->stopped) {
            break;
        }
        if (vertex == NO_INDEX) {
            if (!backtrack(state)) {
                return true;
            }
        } else if (search->instance->bounds[state->at.vertex] == 0) {
            delete_undecided(state);
        } else {
            assume_next_deleted(state);
        }
    }
    return false;
}

/* Feature 2 at the root, for good, which also keeps the clusters and their proofs short. */
static void eliminate_expensive_edges(brancher *state, int64_t root_bound) {
    const int64_t *weights = state->search->instance->weights;
    const int64_t heaviest = weights[state->tree[state->search->tree_size - 1]];
    const int64_t limit = upper_bound(&state->nodes) - root_bound + heaviest;
    edge_order *order = &state->order;
    while (weights[order->edges[order->count - 1]] > limit && !must_stop(state->search, 1)) {
        state->is_deleted[order->edges[--order->count]] = true;
    }
    proof_cite(state->nodes.proof, 1, state->nodes.proof->supposition);
    proof_fix(state->nodes.proof, OVER_TREES);
}

static void branch_and_bound(search_state *search) {
    const tree_instance *instance = search->instance;
    brancher state = {.search = search,
                      .nodes = enumeration_new(search, whole_setting(search, NODES)),
                      .order = order_new(search),
                      .at = {.vertex = NO_INDEX}};
    TAKE(search, state.is_deleted, instance->edge_count);
    TAKE(search, state.deleted, instance->edge_count);
    TAKE(search, state.decisions, instance->edge_count);
    TAKE(search, state.tree, search->tree_size);
    TAKE(search, state.sets, instance->vertex_count);
    TAKE(search, state.degrees, instance->vertex_count);
    TAKE(search, state.unsorted, instance->vertex_count);
    TAKE(search, state.queue.entries, instance->vertex_count);
    order_sort(&state.order, instance->weights);
    const int64_t root_bound = search->stopped ? NO_VALUE : span(&state);
    if (root_bound == NO_VALUE) {
        return;
    }
    if (bound_node(&state) != NO_INDEX) {
        search_problem_space(search);
        eliminate_expensive_edges(&state, root_bound);
    }
    if (enumerate(&state)) {
        enumeration_complete(&state.nodes);
    } else {
        proof_cite(state.nodes.proof, 1, state.nodes.proof->supposition);
        enumeration_abandon(&state.nodes, root_bound);
    }
    free(state.clusters);
    free(state.cluster_edges);
}

const method branch_and_bound_method = {
    .about = {.name = "branch-and-bound",
              .summary = "exact: branches on the edges at a vertex, bounded by the MST",
              .source = KRISHNAMOORTHY_2001,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = branch_and_bound,
};
