/* Each cluster has one pebble, and an edge is paid for by pebbles from its two ends. An edge fits
 * if its ends can gather its value and one pebble more, by moving payments along other edges.
 * Where they cannot, the clusters that the search reached are full. */
#include "solve/dcmst/tight_sets.h"

#include "graph/disjoint_sets.h"
#include "solve/dcmst/tuning.h"

#include <assert.h>
#include <math.h>

typedef struct cluster {
    double pebbles;
    uint32_t first_half, last_half;
    uint32_t first_member, last_member, size;
    uint32_t set;        /* that it is, or NO_INDEX for one vertex */
    uint32_t reached_by; /* the half at the cluster before it */
    uint32_t search;     /* the last that reached it */
} cluster;

/* Edge e has the halves 2e, at u, and 2e + 1. */
typedef struct game {
    const valued_edge *edges;
    tight_family *family;
    cluster *clusters;
    uint32_t *parents;
    double *paid;
    uint32_t *next_half;
    uint32_t *reached;
    uint32_t reached_count;
    uint32_t search;
} game;

static uint32_t cluster_at(const game *board, uint32_t half) {
    const spanset_edge ends = board->edges[half / 2].ends;
    return sets_find(board->parents, half % 2 == 0 ? ends.u : ends.v);
}

static void reach(game *board, uint32_t index, uint32_t half) {
    board->clusters[index].search = board->search;
    board->clusters[index].reached_by = half;
    board->reached[board->reached_count++] = index;
}

/* Searches from both clusters along the edges that they pay for, to one with pebbles left. */
static uint32_t find_pebbles(game *board, uint32_t a, uint32_t b) {
    board->search++;
    board->reached_count = 0;
    reach(board, a, NO_INDEX);
    reach(board, b, NO_INDEX);
    for (uint32_t place = 0; place < board->reached_count; place++) {
        const cluster *from = &board->clusters[board->reached[place]];
        for (uint32_t half = from->first_half; half != NO_INDEX; half = board->next_half[half]) {
            if (board->paid[half] <= PEBBLE_TOLERANCE) {
                continue;
            }
            const uint32_t beyond = cluster_at(board, half ^ 1);
            if (board->clusters[beyond].search != board->search) {
                reach(board, beyond, half);
                if (board->clusters[beyond].pebbles > PEBBLE_TOLERANCE) {
                    return beyond;
                }
            }
        }
    }
    return NO_INDEX;
}

static void fetch_pebbles(game *board, uint32_t source) {
    cluster *at = &board->clusters[source];
    double amount = at->pebbles;
    for (; at->reached_by != NO_INDEX; at = &board->clusters[cluster_at(board, at->reached_by)]) {
        amount = fmin(amount, board->paid[at->reached_by]);
    }
    at->pebbles += amount;
    at = &board->clusters[source];
    at->pebbles -= amount;
    for (; at->reached_by != NO_INDEX; at = &board->clusters[cluster_at(board, at->reached_by)]) {
        board->paid[at->reached_by] -= amount;
        board->paid[at->reached_by ^ 1] += amount;
    }
}

static void append_half(game *board, cluster *owner, uint32_t half) {
    *(owner->first_half == NO_INDEX ? &owner->first_half : &board->next_half[owner->last_half]) =
        half;
    owner->last_half = half;
    board->next_half[half] = NO_INDEX;
}

static void pay(game *board, cluster *owner, uint32_t half, double amount) {
    owner->pebbles -= amount;
    board->paid[half] = amount;
    append_half(board, owner, half);
}

static void contract_reached(game *board, uint32_t edge, double excess) {
    tight_family *family = board->family;
    for (uint32_t place = 1; place < board->reached_count; place++) {
        sets_join(board->parents, board->reached[0], board->reached[place]);
    }
    const uint32_t root = sets_find(board->parents, board->reached[0]);
    cluster whole = {.pebbles = 1, .first_half = NO_INDEX, .set = family->count};
    for (uint32_t place = 0; place < board->reached_count; place++) {
        const cluster *part = &board->clusters[board->reached[place]];
        *(place == 0 ? &whole.first_member : &family->next_member[whole.last_member]) =
            part->first_member;
        whole.last_member = part->last_member;
        whole.size += part->size;
        if (part->set != NO_INDEX) {
            family->sets[part->set].parent = whole.set;
        }
        for (uint32_t half = part->first_half; half != NO_INDEX;) {
            const uint32_t next = board->next_half[half];
            if (cluster_at(board, half ^ 1) != root) {
                append_half(board, &whole, half);
            }
            half = next;
        }
    }
    assert(board->reached_count >= 2); /* so there are fewer sets than vertices */
    board->clusters[root] = whole;
    family->sets[family->count++] =
        (tight_set){whole.first_member, whole.size, NO_INDEX, edge, excess};
}

static void insert_edge(game *board, uint32_t edge) {
    const double value = board->edges[edge].value;
    const uint32_t a = cluster_at(board, 2 * edge);
    const uint32_t b = cluster_at(board, 2 * edge + 1);
    cluster *first = &board->clusters[a];
    cluster *second = &board->clusters[b];
    if (a == b) {
        assert(first->set != NO_INDEX);
        board->family->sets[first->set].excess += value;
        return;
    }
    while (first->pebbles + second->pebbles < 1 + value + 10 * PEBBLE_TOLERANCE) {
        const uint32_t source = find_pebbles(board, a, b);
        if (source == NO_INDEX) {
            contract_reached(board, edge, 1 + value - first->pebbles - second->pebbles);
            return;
        }
        fetch_pebbles(board, source);
    }
    const double share = fmin(value, first->pebbles);
    pay(board, first, 2 * edge, share);
    pay(board, second, 2 * edge + 1, value - share);
}

spanset_status find_tight_sets(uint32_t vertex_count, const valued_edge *edges, uint32_t edge_count,
                               tight_family *family, arena *memory, spanset_error *error) {
    game board = {.edges = edges, .family = family};
    family->count = 0;
    ARENA_TAKE(memory, family->sets, vertex_count);
    ARENA_TAKE(memory, family->next_member, vertex_count);
    ARENA_TAKE(memory, board.clusters, vertex_count);
    ARENA_TAKE(memory, board.parents, vertex_count);
    ARENA_TAKE(memory, board.reached, vertex_count);
    ARENA_TAKE(memory, board.paid, 2 * (uint64_t)edge_count);
    ARENA_TAKE(memory, board.next_half, 2 * (uint64_t)edge_count);
    PASS(ARENA_STATUS(memory, error));
    sets_reset(board.parents, vertex_count);
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        board.clusters[vertex] = (cluster){.pebbles = 1,
                                           .first_half = NO_INDEX,
                                           .first_member = vertex,
                                           .last_member = vertex,
                                           .size = 1,
                                           .set = NO_INDEX};
    }
    for (uint32_t edge = 0; edge < edge_count; edge++) {
        insert_edge(&board, edge);
    }
    return SPANSET_OK;
}

void tight_set_members(const tight_family *family, const tight_set *set, uint32_t *members) {
    uint32_t vertex = set->first;
    for (uint32_t place = 0; place < set->size; place++) {
        members[place] = vertex;
        vertex = family->next_member[vertex];
    }
}
