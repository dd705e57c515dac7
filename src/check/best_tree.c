/* The spanning tree that makes a sum greatest, by Borůvka's method: in each round every cluster
 * takes its best edge. The clusters of all rounds form a hierarchy, in which the worst edge taken
 * between two vertices is as good as the worst on their path in the tree (King 1997, theorem 1). */
#include "check/rules.h"
#include "graph/disjoint_sets.h"

typedef struct cluster {
    int64_t gain; /* of its best edge */
    uint32_t edge;
    uint32_t merged_into;
} cluster;

typedef struct hierarchy {
    cluster *clusters; /* the vertices first; each round at least halves the count */
    uint32_t *parents; /* union-find over clusters */
    uint32_t *cluster_of;
    uint32_t round_first;
    uint32_t round_end;
    uint32_t forced_taken;
} hierarchy;

static int64_t gain_of(const knowledge *known, uint32_t edge) {
    return known->values[edge] == ONE ? INT64_MAX : known->sum[edge];
}

/* Edges are met in one order and only a better one displaces, so ties cannot close a cycle. */
static void choose_edges(const knowledge *known, hierarchy *tree) {
    for (uint32_t index = tree->round_first; index < tree->round_end; index++) {
        tree->clusters[index] = (cluster){INT64_MIN, NO_INDEX, NO_INDEX};
    }
    for (uint32_t index = 0; index < known->live_count; index++) {
        const uint32_t edge = known->live_edges[index];
        cluster *a = &tree->clusters[tree->cluster_of[known->instance->edges[edge].u]];
        cluster *b = &tree->clusters[tree->cluster_of[known->instance->edges[edge].v]];
        if (a == b || known->values[edge] == ZERO) {
            continue;
        }
        const cluster offer = {gain_of(known, edge), edge, NO_INDEX};
        if (offer.gain > a->gain) {
            *a = offer;
        }
        if (offer.gain > b->gain) {
            *b = offer;
        }
    }
}

/* Returns false if some cluster has no edge left. */
static bool take_edges(const knowledge *known, hierarchy *tree, wide *total) {
    for (uint32_t index = tree->round_first; index < tree->round_end; index++) {
        const uint32_t edge = tree->clusters[index].edge;
        if (edge == NO_INDEX) {
            return false;
        }
        const spanset_edge ends = known->instance->edges[edge];
        if (sets_join(tree->parents, tree->cluster_of[ends.u], tree->cluster_of[ends.v])) {
            const bool forced = known->values[edge] == ONE;
            tree->forced_taken += forced ? 1 : 0;
            *total = wide_add(*total, wide_of(forced ? 0 : known->sum[edge]));
        }
    }
    return true;
}

static void start_next_round(const knowledge *known, hierarchy *tree) {
    uint32_t next = tree->round_end;
    for (uint32_t index = tree->round_first; index < tree->round_end; index++) {
        const uint32_t least = sets_find(tree->parents, index);
        tree->clusters[index].merged_into =
            least == index ? next++ : tree->clusters[least].merged_into;
    }
    for (uint32_t vertex = 0; vertex < known->instance->vertex_count; vertex++) {
        tree->cluster_of[vertex] = tree->clusters[tree->cluster_of[vertex]].merged_into;
    }
    tree->round_first = tree->round_end;
    tree->round_end = next;
}

/* An edge can enter the best tree only in place of one on the path between its ends. */
static void drop_costly_edges(knowledge *known, const hierarchy *tree, int64_t slack) {
    for (uint32_t index = 0; index < known->live_count; index++) {
        const uint32_t edge = known->live_edges[index];
        if (known->values[edge] != FREE) {
            continue;
        }
        int64_t worst = INT64_MAX;
        for (spanset_edge at = known->instance->edges[edge]; at.u != at.v;) {
            const cluster *a = &tree->clusters[at.u];
            const cluster *b = &tree->clusters[at.v];
            worst = a->gain < worst ? a->gain : worst;
            worst = b->gain < worst ? b->gain : worst;
            at = (spanset_edge){a->merged_into, b->merged_into};
        }
        /* worst >= sum[edge], so the unsigned difference is exact. */
        if (worst == INT64_MAX || (uint64_t)worst - (uint64_t)known->sum[edge] > (uint64_t)slack) {
            fix_variable(known, edge, ZERO);
        }
    }
}

static uint32_t count_forced(const knowledge *known) {
    uint32_t count = 0;
    for (uint32_t index = 0; index < known->live_count; index++) {
        count += known->values[known->live_edges[index]] == ONE ? 1 : 0;
    }
    return count;
}

spanset_status best_tree(knowledge *known, bool fixing, wide total, int64_t *slack) {
    const uint32_t vertex_count = known->instance->vertex_count;
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    hierarchy tree = {.round_end = vertex_count};
    ARENA_TAKE(&memory, tree.clusters, 2 * (uint64_t)vertex_count);
    ARENA_TAKE(&memory, tree.parents, 2 * (uint64_t)vertex_count);
    ARENA_TAKE(&memory, tree.cluster_of, vertex_count);
    TRY(ARENA_STATUS(&memory, known->in->error));
    sets_reset(tree.parents, 2 * vertex_count);
    sets_reset(tree.cluster_of, vertex_count);
    bool stuck = false;
    while (!stuck && tree.round_end - tree.round_first > 1) {
        choose_edges(known, &tree);
        stuck = !take_edges(known, &tree, &total);
        if (!stuck) {
            start_next_round(known, &tree);
        }
    }
    if (stuck || tree.forced_taken < count_forced(known)) {
        *slack = -1; /* the edges left do not connect, or those forced hold a cycle */
        goto done;
    }
    TRY(narrow_slack(known, total, slack));
    if (fixing && *slack >= 0) {
        drop_costly_edges(known, &tree, *slack);
    }
done:
    arena_free(&memory);
    return status;
}
