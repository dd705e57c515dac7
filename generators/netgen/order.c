/* The original sorts a source's arcs by tail with Shell's method, halving the gaps, and the order
 * in which that leaves equal tails shows in its output. Shell's method can take n^1.5 steps, so
 * this follows only the positions: with the arcs kept in order of tail and position, a pass with
 * gap d sends the k-th arc of class c = position mod d to position c + k d. */
#include "base/huge_pages.h"
#include "generators/netgen/netgen.h"
#include "generators/parts/edge_sort.h"

#include <stdlib.h>
#include <string.h>

typedef struct placed_arc {
    spanset_edge arc;
    uint32_t position;
} placed_arc;

static int compare_positions(const void *left, const void *right) {
    const placed_arc *a = left;
    const placed_arc *b = right;
    return (a->position > b->position) - (a->position < b->position);
}

static void order_equal_tails(placed_arc *placed, size_t count) {
    for (size_t start = 0, end = 1; start < count; start = end++) {
        bool ordered = true;
        for (; end < count && placed[end].arc.u == placed[start].arc.u; end++) {
            ordered = ordered && placed[end - 1].position < placed[end].position;
        }
        if (!ordered) {
            qsort(placed + start, end - start, sizeof *placed, compare_positions);
        }
    }
}

static void follow_passes(placed_arc *placed, uint32_t count, uint32_t *class_sizes) {
    for (uint32_t gap = count / 2; gap > 0; gap /= 2) {
        memset(class_sizes, 0, gap * sizeof *class_sizes);
        for (uint32_t index = 0; index < count; index++) {
            const uint32_t residue = placed[index].position % gap;
            placed[index].position = residue + gap * class_sizes[residue]++;
        }
        order_equal_tails(placed, count);
    }
}

spanset_status netgen_order_arcs(spanset_edge *arcs, size_t count, uint32_t node_count,
                                 const spanset_context *context, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    spanset_edge *tail_positions = ARENA_TAKE_LARGE(&memory, tail_positions, count);
    placed_arc *placed = ARENA_TAKE_LARGE(&memory, placed, count);
    uint32_t *class_sizes = ARENA_TAKE_LARGE(&memory, class_sizes, count / 2);
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t position = 0; position < count; position++) {
        tail_positions[position] = (spanset_edge){arcs[position].u, position};
    }
    TRY(edges_sort(tail_positions, count, node_count, context, error)); /* count <= node_count */
    for (size_t index = 0; index < count; index++) {
        placed[index] = (placed_arc){arcs[tail_positions[index].v], tail_positions[index].v};
    }
    follow_passes(placed, (uint32_t)count, class_sizes);
    for (size_t index = 0; index < count; index++) {
        arcs[index] = placed[index].arc;
    }
done:
    arena_free(&memory);
    return status;
}
