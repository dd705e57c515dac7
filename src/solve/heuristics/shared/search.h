/* What every heuristic runs within: its memory, random numbers, clock and best tree. */
#ifndef SPANSET_SOLVE_HEURISTICS_SEARCH_H
#define SPANSET_SOLVE_HEURISTICS_SEARCH_H

#include "base/memory.h"
#include "base/random.h"
#include "solve/method.h"

#define NO_VALUE INT64_MAX

typedef struct search_state {
    method_run *run;
    const tree_instance *instance;
    uint32_t tree_size; /* the number of edges in a spanning tree */
    arena memory;
    pcg32 random;
    int64_t best_value;     /* of run->tree, or NO_VALUE */
    int64_t steps_to_clock; /* the work left before the clock is read again */
    bool stopped;           /* the time is up, or memory has run out */
} search_state;

/* Runs `body`, then frees whatever it took. Fails only if memory ran out. */
spanset_status search_run(method_run *run, void (*body)(search_state *search),
                          spanset_error *error);

/* A zeroed array that lasts as long as the search. If memory is short it is NULL and the search
 * has stopped, so test `stopped` once after taking all the arrays. It also stops if memory ran
 * short for one that was taken from `memory` directly, so take those first. */
void *search_array(search_state *search, uint64_t count, size_t item_size);
#define TAKE(search, pointer, count) ((pointer) = search_array(search, count, sizeof *(pointer)))

void search_fail(search_state *search);
bool search_read_clock(search_state *search);

/* Counts `steps` of work, each about one memory access, and says whether the search must end.
 * Counting keeps the deadline on graphs of any size, without a system call in inner loops. */
static inline bool must_stop(search_state *search, uint64_t steps) {
    search->steps_to_clock -= (int64_t)steps;
    return search->steps_to_clock <= 0 && search_read_clock(search);
}

/* The same for turn `index` of a tight loop. Short loops are not counted. */
static inline bool must_stop_at(search_state *search, uint32_t index) {
    return index % 4096 == 4095 && must_stop(search, 4096);
}

/* Keeps a copy of the tree if it is the best so far, and says whether it was. */
bool search_offer(search_state *search, const uint32_t *tree, int64_t value);

/* Whether the best tree is a Hamiltonian path, which is optimal for MBV, MDS and ML. */
bool search_has_path(const search_state *search);

static inline uint32_t whole_setting(const search_state *search, size_t key) {
    return (uint32_t)search->run->values[key].integer;
}

static inline double decimal_setting(const search_state *search, size_t key) {
    return spanset_decimal_to_double(search->run->values[key].decimal);
}

static inline uint32_t draw_below(search_state *search, uint32_t bound) {
    return pcg32_below(&search->random, bound);
}

static inline bool draw_chance(search_state *search, double probability) {
    return pcg32_unit(&search->random) < probability;
}

/* Uniform in [0, bound) but for `excluded`. */
static inline uint32_t draw_other(search_state *search, uint32_t bound, uint32_t excluded) {
    const uint32_t drawn = draw_below(search, bound - 1);
    return drawn + (drawn >= excluded ? 1 : 0);
}

/* The MBV, MDS or ML value of a tree with these degrees. */
int64_t value_of_degrees(const tree_instance *instance, const uint32_t *degrees);

/* The DCMST value of a tree. */
int64_t weight_of_tree(const tree_instance *instance, const uint32_t *tree);

static inline uint32_t other_end(const tree_instance *instance, uint32_t edge, uint32_t vertex) {
    return instance->edges[edge].u ^ instance->edges[edge].v ^ vertex;
}

#endif
