/* The modified Kruskal of Wamiliana and Caccetta (2013). Its steps are in
 * shared/modified_kruskal.c, since their tabu searches start from it. Ties go to the first edge, so
 * the seed has no effect. */
#include "solve/heuristics/shared/modified_kruskal.h"

#include "solve/heuristics/heuristics.h"

static const spanset_key keys[KRUSKAL_KEY_COUNT] = {KRUSKAL_KEYS};

static void span(search_state *search) {
    (void)run_modified_kruskal(search);
}

const method kruskal_method = {
    .about = {.name = "kruskal",
              .summary = "Kruskal's algorithm, within the degree bounds",
              .source = WAMILIANA_2013,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = span,
};
