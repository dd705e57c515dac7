/* The shuffle of Rao (1961) and Sandelius (1962): deal the labels into random piles, then shuffle
 * each pile. It is exactly uniform, and a pile fits in the cache where the whole would not. */
#include "generators/parts/labels.h"

#include "base/context.h"
#include "base/huge_pages.h"
#include "base/pool.h"

#include <stdlib.h>

#define LABELS_PER_PILE (1U << 17)

typedef struct label_piles {
    uint64_t seed;
    uint32_t *labels;
    uint32_t pile_count;
    uint32_t *ends;
} label_piles;

/* Makes the same draws twice: to size the piles, and to fill them. */
static void deal(const label_piles *piles, uint32_t count) {
    const uint32_t pile_count = piles->pile_count;
    uint32_t *ends = piles->ends;
    pcg32 sizing = pcg32_derived(piles->seed, DRAW_LABEL_PILES, 0);
    pcg32 filling = sizing;
    for (uint32_t label = 0; label < count; label++) {
        ends[pcg32_below(&sizing, pile_count)]++;
    }
    for (uint32_t pile = 0, start = 0; pile < pile_count; pile++) {
        const uint32_t size = ends[pile];
        ends[pile] = start;
        start += size;
    }
    for (uint32_t label = 0; label < count; label++) {
        piles->labels[ends[pcg32_below(&filling, pile_count)]++] = label;
    }
}

static spanset_status shuffle_pile(void *shared, uint64_t pile, uint32_t slot,
                                   spanset_error *error) {
    (void)slot;
    (void)error;
    const label_piles *piles = shared;
    const uint32_t start = pile > 0 ? piles->ends[pile - 1] : 0;
    pcg32 random = pcg32_derived(piles->seed, DRAW_LABEL_ORDER, pile);
    pcg32_shuffle(&random, piles->labels + start, piles->ends[pile] - start);
    return SPANSET_OK;
}

spanset_status random_labels(const graph_request *request, uint32_t count, uint32_t **labels,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    label_piles piles = {.seed = request->seed, .pile_count = count / LABELS_PER_PILE + 1};
    TRY(ALLOCATE_LARGE(piles.labels, count, error));
    TRY(ALLOCATE(piles.ends, piles.pile_count, error));
    deal(&piles, count);
    TRY(pool_for(context_threads(request->context), piles.pile_count, shuffle_pile, &piles, error));
    *labels = piles.labels;
    piles.labels = NULL;
done:
    free(piles.labels);
    free(piles.ends);
    return status;
}
