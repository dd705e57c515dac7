/* GA-P of Krishnamoorthy, Ernst and Sharaiha (2001), Section 3.1: a genetic algorithm on Prüfer
 * numbers with path crossover, and a changing penalty for breaking the degree bounds. */
#include "solve/heuristics/shared/gene_pool.h"

#include <math.h>

enum {
    POPULATION = GENE_KEY_COUNT,
    PATIENCE,
    PENALTY,
    RAISE,
    CUT,
    STAGNATION,
    MAJORITY
};

static const spanset_key keys[] = {
    GENE_POOL_KEYS,
    [POPULATION] = WHOLE_KEY("population", "100", 2, MOST_MEMBERS, "trees in the population"),
    [PATIENCE] = WHOLE_KEY("patience", "100", 0, MOST_ITERATIONS,
                           "generations without improvement that end the search"),
    [PENALTY] = DECIMAL_KEY("penalty", "1", 0, 1000000000, "first cost of a unit of excess degree"),
    [RAISE] = DECIMAL_KEY("penalty_raise", "1.1", 1, 1000, "factor that raises the penalty"),
    [CUT] = DECIMAL_KEY("penalty_cut", "3", 1, 1000, "divisor that lowers it"),
    [STAGNATION] = WHOLE_KEY("stagnation", "5", 1, MOST_ITERATIONS,
                             "generations without more feasible members that raise it"),
    [MAJORITY] = DECIMAL_KEY("majority", "0.95", 0, 1,
                             "share of infeasible members that raises it, or of feasible ones "
                             "that lowers it"),
};

#define LEAST_PENALTY 1e-3 /* so that it can always rise again */

typedef struct feasible_trend {
    uint32_t count;
    uint32_t stagnant_generations;
} feasible_trend;

/* Finds the best of the single-point crossovers that have most of their genes from `near`. */
static void best_offspring_near(gene_pool *pool, const individual *near, const individual *far,
                                individual *best) {
    const uint32_t length = pool->coder.length;
    individual *trial = &pool->trial;
    double least_cost = HUGE_VAL;
    best->score = near->score;
    for (uint32_t cut = 0; cut < length && !pool->search->stopped; cut++) {
        /* Where the parents agree, moving the cut changes nothing. */
        if (near->genes[cut] == far->genes[cut]) {
            continue;
        }
        if (2 * cut < length) {
            gene_pool_cross(pool, far, near, cut + 1, trial);
        } else {
            gene_pool_cross(pool, near, far, cut, trial);
        }
        if (cost_of(pool, trial->score) < least_cost) {
            least_cost = cost_of(pool, trial->score);
            swap_individuals(best, trial);
        }
    }
}

/* Path crossover. */
static void mate(gene_pool *pool, individual *first, individual *second) {
    best_offspring_near(pool, first, second, &pool->children[0]);
    best_offspring_near(pool, second, first, &pool->children[1]);
    gene_pool_replace(pool, first, &pool->children[0]);
    gene_pool_replace(pool, second, &pool->children[1]);
    (void)must_stop(pool->search, pool->coder.length);
}

static uint32_t count_feasible(const gene_pool *pool) {
    uint32_t count = 0;
    for (uint32_t index = 0; index < pool->count; index++) {
        count += pool->members[index].score.excess == 0 ? 1 : 0;
    }
    return count;
}

static void adapt_penalty(gene_pool *pool, feasible_trend *trend) {
    search_state *search = pool->search;
    const uint32_t feasible = count_feasible(pool);
    const double majority = decimal_setting(search, MAJORITY) * pool->count;
    const bool has_risen = feasible > trend->count;
    trend->count = feasible;
    trend->stagnant_generations = has_risen ? 0 : trend->stagnant_generations + 1;
    if (has_risen || feasible >= majority) {
        pool->penalty /= decimal_setting(search, CUT);
    } else if (trend->stagnant_generations >= whole_setting(search, STAGNATION) ||
               pool->count - feasible >= majority) {
        pool->penalty *= decimal_setting(search, RAISE);
    }
    pool->penalty = fmin(fmax(pool->penalty, LEAST_PENALTY), pool->prohibitive);
    (void)must_stop(search, pool->count);
}

static void evolve(search_state *search) {
    gene_pool pool = gene_pool_new(search, whole_setting(search, POPULATION), false);
    feasible_trend trend = {.count = count_feasible(&pool)};
    pool.penalty = decimal_setting(search, PENALTY) * pow(10, search->instance->weight_places);
    uint64_t generation = 1;
    for (uint32_t idle = 0; idle < whole_setting(search, PATIENCE) && !search->stopped;) {
        const int64_t former_best = search->best_value;
        const uint32_t first = draw_below(search, pool.count);
        mate(&pool, &pool.members[first], &pool.members[draw_other(search, pool.count, first)]);
        gene_pool_mate_elite(&pool, generation++, mate);
        adapt_penalty(&pool, &trend);
        idle = search->best_value < former_best ? 0 : idle + 1;
    }
}

const method ga_p_method = {
    .about = {.name = "ga-p",
              .summary = "genetic algorithm on Prufer numbers, with penalties and path crossover",
              .source = KRISHNAMOORTHY_2001,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = evolve,
};
