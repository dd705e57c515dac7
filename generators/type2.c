/* The Type 2 graphs of Cerrone, Cerulli and Raiconi (2014, section 5.1), in the reading that fits
 * their tables: 4-cycles, called tours, each built on a diagonal of an earlier one.
 *
 * Vertices arrive in couples, and couple c holds the places 2c and 2c + 1. Every diagonal is a
 * couple: tour c, for c >= 1, has the diagonals c and parents[c]. */
#include "base/huge_pages.h"
#include "generators/family.h"
#include "generators/parts/edge_sort.h"
#include "generators/parts/labels.h"
#include "generators/parts/subset.h"

#include <inttypes.h>
#include <stdlib.h>

static const spanset_key keys[] = {
    VERTICES_KEY(4),
    DECIMAL_KEY("reuse", "0.42", 0, 1,
                "chance that a new tour is built on the older diagonal of the tour that it picks"),
    INTEGER_KEY("extra", NULL, 0, FAMILY_MAX_EDGES,
                "number of uniform edges added at the end; n/2 unless given"),
    PCG_ONLY_KEYS,
};

static uint64_t extra_count(const graph_request *request) {
    return request_has(request, "extra") ? (uint64_t)request_integer(request, "extra")
                                         : request->vertex_count / 2;
}

/* Non-edges between different couples. Each couple is joined to one earlier couple. */
static uint64_t crossing_count(uint32_t couple_count) {
    return 4 * pair_count(couple_count - 1);
}

static spanset_status plan(const graph_request *request, uint64_t *edge_count,
                           spanset_error *error) {
    const uint32_t vertex_count = request->vertex_count;
    if (vertex_count % 2 != 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "type2 adds vertices in twos, so n must be even; use n=%" PRIu32
                    " or n=%" PRIu32,
                    vertex_count - 1, vertex_count + 1);
    }
    const uint64_t sure_non_edges = crossing_count(vertex_count / 2) + 2;
    if (extra_count(request) > sure_non_edges) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "extra=%" PRIu64 " is impossible: the tours on n=%" PRIu32
                    " vertices may leave only %" PRIu64 " non-edges; lower extra",
                    extra_count(request), vertex_count, sure_non_edges);
    }
    *edge_count = 2 * (uint64_t)vertex_count - 4 + extra_count(request); /* and some diagonals */
    return SPANSET_OK;
}

typedef struct tour_tree {
    uint32_t couple_count;
    uint32_t *parents;
    bool *joined;       /* whether a couple's diagonal is an edge */
    uint32_t *unjoined; /* the other couples */
    uint32_t unjoined_count;
    uint32_t *labels; /* for each place */
    edge_sorter *sorter;
} tour_tree;

static void grow_tours(const graph_request *request, tour_tree *tours) {
    const uint64_t reuse = request_billionths(request, "reuse");
    pcg64 random = pcg64_derived(request->seed, DRAW_CONSTRUCTION, 0);
    uint32_t *parents = tours->parents;
    for (uint32_t couple = 2; couple < tours->couple_count; couple++) {
        const uint32_t tour = 1 + (uint32_t)pcg64_below(&random, couple - 1);
        const uint32_t diagonals[2] = {tour, parents[tour]};
        parents[couple] = diagonals[pcg64_below(&random, BILLION) < reuse ? 1 : 0];
    }
    for (uint32_t couple = 2; couple < tours->couple_count; couple++) {
        tours->joined[parents[couple]] = true;
    }
    for (uint32_t couple = 0; couple < tours->couple_count; couple++) {
        tours->unjoined[tours->unjoined_count] = couple;
        tours->unjoined_count += tours->joined[couple] ? 0 : 1;
    }
}

/* Joins one side, 0 or 1, of a couple to one side of another. */
static inline void join(const tour_tree *tours, edge_feed *feed, uint32_t couple, size_t side,
                        uint32_t other, size_t other_side) {
    edge_feed_join(feed, tours->labels[2 * (size_t)couple + side],
                   tours->labels[2 * (size_t)other + other_side]);
}

static void add_tours(const tour_tree *tours) {
    edge_feed feed = {tours->sorter};
    for (uint32_t couple = 1; couple < tours->couple_count; couple++) {
        for (size_t sides = 0; sides < 4; sides++) {
            join(tours, &feed, couple, sides / 2, tours->parents[couple], sides % 2);
        }
    }
    for (uint32_t couple = 0; couple < tours->couple_count; couple++) {
        if (tours->joined[couple]) {
            join(tours, &feed, couple, 0, couple, 1);
        }
    }
    edge_feed_flush(&feed);
}

/* The non-edges are numbered: four for each two couples that share no tour, then the diagonals. */
static void add_non_edges(const void *shared, size_t part, const uint64_t *positions,
                          size_t count) {
    (void)part;
    const tour_tree *tours = shared;
    const uint64_t first_diagonal = crossing_count(tours->couple_count);
    edge_feed feed = {tours->sorter};
    pair_walk walk = pair_walk_start(tours->couple_count - 1);
    for (size_t index = 0; index < count; index++) {
        const uint64_t position = positions[index];
        if (position < first_diagonal) {
            const spanset_edge pair = pair_walk_to(&walk, position / 4);
            const uint32_t later = pair.v + 1;
            const uint32_t other = pair.u + (pair.u >= tours->parents[later] ? 1 : 0);
            join(tours, &feed, later, (size_t)(position / 2 % 2), other, (size_t)(position % 2));
        } else {
            const uint32_t couple = tours->unjoined[position - first_diagonal];
            join(tours, &feed, couple, 0, couple, 1);
        }
    }
    edge_feed_flush(&feed);
}

static spanset_status generate(const graph_request *request, spanset_graph *graph,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    tour_tree tours = {.couple_count = graph->vertex_count / 2};
    TRY(ALLOCATE_LARGE(tours.parents, tours.couple_count, error));
    TRY(ALLOCATE_LARGE(tours.joined, tours.couple_count, error));
    TRY(ALLOCATE_LARGE(tours.unjoined, tours.couple_count, error));
    grow_tours(request, &tours);
    TRY(random_labels(request, graph->vertex_count, &tours.labels, error));
    const uint32_t diagonal_count = tours.couple_count - tours.unjoined_count;
    TRY(edge_sorter_start(graph, request->edge_count + diagonal_count, &tours.sorter, error));
    add_tours(&tours);
    TRY(subset_sample(crossing_count(tours.couple_count) + tours.unjoined_count,
                      extra_count(request), request->seed, add_non_edges, &tours, request->context,
                      error));
    TRY(edge_sorter_finish(tours.sorter, request->context, &graph->edge_count, error));
done:
    free(tours.parents);
    free(tours.joined);
    free(tours.unjoined);
    free(tours.labels);
    return status;
}

const graph_family family_type2 = {
    .about = {"type2", "4-cycles built on each other's diagonals (Cerrone et al. 2014)",
              "n=500 seed=1", keys, COUNT_OF(keys)},
    .plan = plan,
    .generate = generate,
};
