#include "generators/parts/mcgeoch.h"

#include "base/huge_pages.h"
#include "generators/parts/number_map.h"

#include <stdlib.h>

#define MOST_AHEAD 32

/* A hash set of draws, each stored plus one. */
typedef struct draw_set {
    uint64_t *slots;
    uint64_t slot_count;
} draw_set;

typedef struct candidate {
    uint64_t drawn;
    size_t slot;
    uint64_t state; /* of the stream, before the arc's amount was drawn */
} candidate;

/* Returns whether the draw is new. */
static bool remember(const draw_set *seen, const candidate *next) {
    size_t slot = next->slot;
    while (seen->slots[slot] != 0 && seen->slots[slot] != next->drawn + 1) {
        slot = slot + 1 < seen->slot_count ? slot + 1 : 0;
    }
    const bool is_new = seen->slots[slot] == 0;
    seen->slots[slot] = next->drawn + 1;
    return is_new;
}

/* The last vertex stands in for a head that equals the tail. */
static candidate draw_arc(const mcgeoch_rule *rule, const draw_set *seen, random_stream *stream,
                          uint32_t last, spanset_edge *arc) {
    uint64_t drawn = 0;
    do {
        drawn = stream_below(stream, (uint64_t)last * (last + 1));
        const uint32_t head = (uint32_t)((drawn + 1) % rule->head_modulus);
        arc->u = (uint32_t)(drawn / last);
        arc->v = head == arc->u ? last : head;
    } while (rule->ascending && arc->u > arc->v);
    const uint64_t slot = number_slot(drawn, seen->slot_count);
    __builtin_prefetch(&seen->slots[slot]);
    return (candidate){drawn, (size_t)slot, stream->state};
}

/* Looking a draw up misses the cache. So several arcs are drawn ahead as if all were new, and the
 * stream is wound back to the first that is not. */
spanset_status mcgeoch_draw_arcs(const mcgeoch_rule *rule, random_stream *stream,
                                 spanset_graph *graph, int64_t *amounts, spanset_error *error) {
    draw_set seen = {.slot_count = 2 * graph->edge_count + 1};
    PASS(ALLOCATE_LARGE(seen.slots, seen.slot_count, error));
    for (size_t made = 0, ahead = 1; made < graph->edge_count;) {
        candidate candidates[MOST_AHEAD];
        size_t count = 0;
        for (; count < ahead && made + count < graph->edge_count; count++) {
            candidates[count] =
                draw_arc(rule, &seen, stream, graph->vertex_count - 1, &graph->edges[made + count]);
            amounts[made + count] =
                1 + (int64_t)stream_below(stream, (uint64_t)rule->greatest_amount);
        }
        size_t kept = 0;
        while (kept < count && remember(&seen, &candidates[kept])) {
            kept++;
        }
        if (kept < count) {
            stream->state = candidates[kept].state;
        }
        made += kept;
        ahead = kept < MOST_AHEAD ? kept + 1 : MOST_AHEAD;
    }
    free(seen.slots);
    return SPANSET_OK;
}
