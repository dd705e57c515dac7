/* GA-F of Krishnamoorthy, Ernst and Sharaiha (2001), Section 3.1: a genetic algorithm on Prüfer
 * numbers that keeps only those within the degree bounds. */
#include "solve/heuristics/shared/gene_pool.h"

#include <math.h>

enum {
    POPULATION = GENE_KEY_COUNT,
    GENERATIONS
};
enum {
    LARGEST_DEFAULT_POPULATION = 2000
}; /* the paper's rule would take quadratic memory */

static const spanset_key keys[] = {
    GENE_POOL_KEYS,
    [POPULATION] = WHOLE_KEY("population", NULL, 2, MOST_MEMBERS,
                             "trees in the population; by default 2(n - 2), up to 2000"),
    [GENERATIONS] =
        DECIMAL_KEY("generations", "50", 0, 1000000, "generations, / (n / the mean bound)"),
};

/* Single-point crossover. The better child replaces the weaker parent. */
static void mate(gene_pool *pool, individual *first, individual *second) {
    const uint32_t length = pool->coder.length;
    const uint32_t cut = length > 1 ? 1 + draw_below(pool->search, length - 1) : 0;
    individual *better = &pool->children[0];
    individual *other = &pool->children[1];
    gene_pool_cross(pool, first, second, cut, better);
    gene_pool_cross(pool, second, first, cut, other);
    if (better->score.excess > 0 ||
        (other->score.excess == 0 && cost_of(pool, other->score) < cost_of(pool, better->score))) {
        better = other;
    }
    if (better->score.excess == 0) {
        const bool first_is_weaker = cost_of(pool, first->score) > cost_of(pool, second->score);
        gene_pool_replace(pool, first_is_weaker ? first : second, better);
    }
}

static void mate_in_random_pairs(gene_pool *pool) {
    for (uint32_t index = 0; index < pool->count && !pool->search->stopped; index++) {
        const uint32_t drawn = index + draw_below(pool->search, pool->count - index);
        swap_individuals(&pool->members[index], &pool->members[drawn]);
        if (index % 2 == 1) {
            mate(pool, &pool->members[index - 1], &pool->members[index]);
        }
    }
}

/* As many offspring in a generation as GA-P's path crossover has. */
static uint32_t population_size(const search_state *search) {
    const uint32_t offspring = 2 * (search->instance->vertex_count - 2);
    if (search->run->values[POPULATION].given) {
        return whole_setting(search, POPULATION);
    }
    return offspring < LARGEST_DEFAULT_POPULATION ? offspring : LARGEST_DEFAULT_POPULATION;
}

static double generation_count(const search_state *search) {
    const tree_instance *instance = search->instance;
    double bound_sum = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        bound_sum += fmin(instance->bounds[vertex], search->tree_size);
    }
    const double mean_bound = bound_sum / instance->vertex_count;
    return decimal_setting(search, GENERATIONS) * instance->vertex_count / mean_bound;
}

static void evolve(search_state *search) {
    gene_pool pool = gene_pool_new(search, population_size(search), true);
    const double generations = pool.count > 0 ? generation_count(search) : 0;
    for (uint64_t generation = 1; (double)generation <= generations && !search->stopped;
         generation++) {
        mate_in_random_pairs(&pool);
        gene_pool_mate_elite(&pool, generation, mate);
    }
}

const method ga_f_method = {
    .about = {.name = "ga-f",
              .summary = "genetic algorithm on Prufer numbers, all within the bounds",
              .source = KRISHNAMOORTHY_2001,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = evolve,
};
