#include "solve/flow/tour.h"

#include "base/huge_pages.h"
#include "base/wide.h"
#include "solve/flow/tuning.h"

#include <math.h>

#define CUTS_PER_MOVE 6

void tour_reserve(euler_tour *tour, uint32_t vertex_count, arena *memory) {
    const uint32_t length = 3 * vertex_count - 2;
    const uint32_t root = (uint32_t)sqrt(length) + 1;
    *tour = (euler_tour){.length = length,
                         .first_arc_mark = vertex_count + vertex_count % 2,
                         .stretch_bits = bit_length(root) - 1};
    tour->most_stretches =
        (length >> tour->stretch_bits) + 1 + STRETCHES_PER_ROOT * root + CUTS_PER_MOVE;
    ARENA_TAKE_LARGE(memory, tour->marks, (uint64_t)3 * vertex_count + 1);
    ARENA_TAKE_LARGE(memory, tour->sequence, length);
    ARENA_TAKE_LARGE(memory, tour->spare, length);
    ARENA_TAKE(memory, tour->stretches, tour->most_stretches);
    ARENA_TAKE(memory, tour->offsets, tour->most_stretches);
}

static void make_fresh_stretches(euler_tour *tour) {
    const unsigned bits = tour->stretch_bits;
    const uint32_t count = ((tour->length - 1) >> bits) + 1;
    for (uint32_t index = 0; index < count; index++) {
        const uint32_t end = index + 1 < count ? (index + 1) << bits : tour->length;
        tour->stretches[index] =
            (tour_stretch){index << bits, end, (index + count - 1) % count, (index + 1) % count};
        tour->offsets[index] = 0;
    }
    tour->stretch_count = count;
}

void tour_start(euler_tour *tour) {
    for (uint32_t position = 0; position < tour->length; position++) {
        tour_mark *mark = &tour->marks[tour->sequence[position]];
        *mark = (tour_mark){mark->base, position >> tour->stretch_bits, position};
    }
    make_fresh_stretches(tour);
}

/* Only the bases of vertices mean anything. The others may wrap, which spares a branch. */
static void lay_anew(euler_tour *tour) {
    const unsigned bits = tour->stretch_bits;
    tour_mark *marks = tour->marks;
    uint32_t *from = tour->sequence;
    uint32_t *to = tour->spare;
    uint32_t position = 0;
    for (uint32_t index = marks[0].stretch; position < tour->length;) {
        const tour_stretch stretch = tour->stretches[index];
        const uint64_t offset = (uint64_t)tour->offsets[index];
        for (uint32_t old = stretch.start; old < stretch.end; old++, position++) {
            tour_mark *mark = &marks[from[old]];
            to[position] = from[old];
            *mark =
                (tour_mark){(int64_t)((uint64_t)mark->base + offset), position >> bits, position};
        }
        index = stretch.next;
    }
    tour->sequence = to;
    tour->spare = from;
    make_fresh_stretches(tour);
}

static inline void join(tour_stretch *stretches, uint32_t first, uint32_t second) {
    stretches[first].next = second;
    stretches[second].previous = first;
}

/* Cuts the mark's stretch before it, or if `past` is 1 after it. The shorter part is the new one.
 */
static void cut(euler_tour *tour, uint32_t mark, uint32_t past) {
    tour_stretch *stretches = tour->stretches;
    const uint32_t index = tour->marks[mark].stretch;
    const uint32_t position = tour->marks[mark].position + past;
    tour_stretch *old = &stretches[index];
    if (position == old->start || position == old->end) {
        return;
    }
    const uint32_t fresh = tour->stretch_count++;
    tour->offsets[fresh] = tour->offsets[index];
    stretches[fresh] = *old;
    if (position - old->start < old->end - position) {
        old->start = stretches[fresh].end = position;
        join(stretches, old->previous, fresh);
        join(stretches, fresh, index);
    } else {
        old->end = stretches[fresh].start = position;
        join(stretches, fresh, old->next);
        join(stretches, index, fresh);
    }
    const tour_stretch part = stretches[fresh];
    for (uint32_t place = part.start; place < part.end; place++) {
        tour->marks[tour->sequence[place]].stretch = fresh;
    }
}

void tour_move(euler_tour *tour, uint32_t opening, uint32_t top, uint32_t parent, int64_t shift) {
    if (tour->stretch_count + CUTS_PER_MOVE > tour->most_stretches) {
        lay_anew(tour);
    }
    cut(tour, opening, 0);
    cut(tour, opening, 1);
    cut(tour, opening ^ 1, 0);
    cut(tour, opening ^ 1, 1);
    cut(tour, top, 0);
    cut(tour, parent, 1);

    tour_stretch *stretches = tour->stretches;
    const uint32_t open = tour->marks[opening].stretch;
    const uint32_t close = tour->marks[opening ^ 1].stretch;
    const uint32_t first = tour->marks[top].stretch;
    const uint32_t anchor = tour->marks[parent].stretch;
    join(stretches, stretches[open].previous, stretches[close].next);
    join(stretches, stretches[close].previous, stretches[open].next); /* the subtree, as a ring */
    join(stretches, stretches[first].previous, close);
    join(stretches, open, first);
    join(stretches, close, stretches[anchor].next);
    join(stretches, anchor, open);
    for (uint32_t index = first; index != close; index = stretches[index].next) {
        tour->offsets[index] += shift;
    }
}
