#include "solve/dcmst/sieve.h"

#include "solve/dcmst/edge_program.h"
#include "solve/search/sums.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Half of what the checker allows for the rows of a proof; the search may need the rest. */
#define MOST_TERMS (UINT64_C(1) << 22)

/* A pass must close this part of the gap. */
#define WORTHWHILE 0.1

enum {
    ROUNDS_IN_PASS = 8, /* of cutting, between two pricings */
    MOST_IDLE_PASSES = 4,
    ROW_PATIENCE = 3,
    LP_WORK_PER_STEP = 30 /* of the local search */
};

/* An LP on the core. */
typedef struct core_lp {
    subgraph edges;
    edge_list chosen; /* its columns, as edges of the sieve */
    edge_program binary;
    lp_relaxation lp;
} core_lp;

static void weighted_cuts_free(weighted_cuts *weighted) {
    free(weighted->cuts.words);
    free(weighted->multiples);
    *weighted = (weighted_cuts){0};
}

spanset_status sieve_open(sieve *kept, const ascent *climb, const edge_list *chosen, int64_t goal,
                          spanset_error *error) {
    *kept = (sieve){.climb = climb, .goal = goal, .prices = climb->prices, .value = climb->value};
    PASS(subgraph_open(&kept->edges, &climb->prices, NULL, chosen, error));
    kept->prices.instance = &kept->edges.graph;
    PASS(core_open(&kept->core, &kept->edges.graph, error));
    PASS(core_refresh(&kept->core, &kept->prices, error));
    return list_first_cuts(&kept->core.tree, kept->prices.scale / 10, &kept->cuts, error);
}

void sieve_free(sieve *kept) {
    subgraph_free(&kept->edges);
    core_free(&kept->core);
    weighted_cuts_free(&kept->best);
    free(kept->cuts.words);
    arena_free(&kept->memory);
    *kept = (sieve){0};
}

int64_t sieve_bound(const sieve *kept) {
    const int64_t bound = divide_up(kept->value, kept->prices.scale);
    return bound < kept->goal ? bound : kept->goal;
}

/* With the best tree in it, the core's LP has a solution. */
static spanset_status open_core_lp(sieve *kept, tree_finder *finder, core_lp *core,
                                   spanset_error *error) {
    const tree_instance *whole = finder->run->instance;
    for (uint32_t index = 0; index + 1 < whole->vertex_count; index++) {
        const spanset_edge ends = whole->edges[finder->best[index]];
        const uint32_t edge = instance_find_edge(&kept->edges.graph, ends.u, ends.v);
        PASS(edge != NO_INDEX ? core_keep(&kept->core, edge, error) : SPANSET_OK);
    }
    for (uint32_t edge = 0; edge < kept->edges.graph.edge_count; edge++) {
        PASS(kept->core.life[edge] > 0 ? edge_list_add(&core->chosen, 0, edge, error) : SPANSET_OK);
    }
    PASS(subgraph_open(&core->edges, &kept->prices, kept->edges.whole_edges, &core->chosen, error));
    PASS(edge_program_open(&core->binary, &core->edges, &kept->cuts, finder, error));
    return lp_open(&core->lp, &core->binary.model, finder->run->limit, error);
}

static void core_lp_free(core_lp *core) {
    lp_free(&core->lp);
    edge_program_free(&core->binary);
    subgraph_free(&core->edges);
    edge_list_free(&core->chosen);
}

static spanset_status cut_core(core_lp *core, tree_finder *finder, spanset_error *error) {
    lp_relaxation *lp = &core->lp;
    uint32_t added = 1;
    const uint64_t work_before = finder->chains.work;
    for (uint32_t round = 0; added > 0 && lp_solve(lp, HUGE_VAL, 0) == LP_OPTIMAL; round++) {
        if (finder->chains.work - work_before <= lp->work / LP_WORK_PER_STEP) {
            PASS(edge_program_round(&core->binary, lp->point, error));
        }
        if (round == ROUNDS_IN_PASS || lp->objective > (double)finder->best_weight - 0.9 ||
            deadline_passed(&lp->limit)) {
            break;
        }
        PASS(lp_drop_idle(lp, ROW_PATIENCE, error));
        PASS(edge_program_separate(&core->binary, lp->point, error));
        PASS(lp_add_violated(lp, UINT32_MAX, &added, error));
    }
    return SPANSET_OK;
}

/* Keeps the LP's rows for the next LP, and its duals as multipliers. The rows that hold for every
 * tree need none: the cheapest tree under the others is as good a bound. */
static spanset_status read_core_lp(sieve *kept, const core_lp *core, weighted_cuts *weighted,
                                   spanset_error *error) {
    const lp_relaxation *lp = &core->lp;
    PASS(ALLOCATE(weighted->multiples, lp->row_count, error));
    kept->cuts.length = 0;
    PASS(list_degree_cuts(kept->edges.graph.vertex_count, &kept->cuts, error));
    for (uint32_t place = 0; place < lp->row_count; place++) {
        const uint32_t *cut = edge_program_cut(&core->binary, lp->rows[place].row);
        const double multiplier = lp_duals(lp)[place] * (double)kept->prices.scale;
        PASS(cut_copy(&kept->cuts, cut, error));
        if (!cut_is_of_trees(cut) && multiplier >= 0.5 && multiplier < (double)LARGEST_TOTAL) {
            PASS(cut_copy(&weighted->cuts, cut, error));
            weighted->multiples[weighted->count] =
                (row_multiple){llround(multiplier), weighted->count};
            weighted->count++;
        }
    }
    for (uint32_t index = 0; index < core->chosen.count; index++) {
        PASS(lp->point[index] > 0 ? core_keep(&kept->core, core->chosen.items[index].edge, error)
                                  : SPANSET_OK);
    }
    return SPANSET_OK;
}

/* Sets the edges' charges, and returns the refund; or NO_BOUND if the checker could not follow. */
static int64_t charge_edges(const weighted_cuts *weighted, cut_row *spelled, int64_t *charges) {
    const uint32_t *cut = weighted->cuts.words;
    int64_t refund = 0;
    uint64_t term_count = 0;
    double total = 0;
    memset(charges, 0, spelled->graph->edge_count * sizeof *charges);
    for (uint32_t index = 0; index < weighted->count; index++, cut += cut_length(cut)) {
        const int64_t multiplier = weighted->multiples[index].multiplier;
        cut_spell(cut, spelled);
        term_count += spelled->term_count;
        total += (double)multiplier *
                 ((double)llabs(spelled->least) + (double)cut[0] * spelled->term_count);
        if (total > (double)LARGEST_TOTAL ||
            term_count > MOST_TERMS + 2 * (uint64_t)spelled->graph->edge_count) {
            return NO_BOUND;
        }
        refund -= multiplier * spelled->least;
        for (uint32_t place = 0; place < spelled->term_count; place++) {
            charges[spelled->terms[place].column] -= multiplier * spelled->terms[place].coefficient;
        }
    }
    return refund;
}

/* Room for trying multipliers. */
typedef struct pricer {
    penalties trial;
    int64_t *best_charges;
    cut_row spelled;
} pricer;

/* Prices all the sieve's edges, which brings the core up to date, and adopts the multipliers if
 * they are the best so far. `*value` receives their bound, or NO_BOUND. */
static spanset_status try_multipliers(sieve *kept, pricer *room, weighted_cuts *weighted,
                                      int64_t *value, spanset_error *error) {
    const int64_t refund = charge_edges(weighted, &room->spelled, room->trial.of_edge);
    if (refund == NO_BOUND) {
        return SPANSET_OK;
    }
    PASS(core_refresh(&kept->core, &room->trial, error));
    *value = kept->core.tree.total - refund;
    if (*value > kept->value) {
        const weighted_cuts beaten = kept->best;
        kept->best = *weighted;
        *weighted = beaten;
        kept->value = *value;
        kept->prices = room->trial;
        room->trial.of_edge = room->best_charges;
        room->best_charges = kept->prices.of_edge;
    }
    return SPANSET_OK;
}

/* `*objective` receives the core's bound, and `*value` that of all edges or NO_BOUND. */
static spanset_status cut_and_price(sieve *kept, tree_finder *finder, pricer *room,
                                    double *objective, int64_t *value, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    core_lp core = {0};
    weighted_cuts weighted = {0};
    *value = NO_BOUND;
    TRY(open_core_lp(kept, finder, &core, error));
    TRY(cut_core(&core, finder, error));
    *objective = core.lp.objective;
    if (core.lp.outcome != LP_INFEASIBLE) {
        TRY(read_core_lp(kept, &core, &weighted, error));
        TRY(try_multipliers(kept, room, &weighted, value, error));
    }
done:
    weighted_cuts_free(&weighted);
    core_lp_free(&core);
    return status;
}

spanset_status sieve_tighten(sieve *kept, tree_finder *finder, spanset_error *error) {
    const tree_instance *graph = &kept->edges.graph;
    const double scale = (double)kept->prices.scale;
    pricer room = {.trial = kept->prices};
    ARENA_TAKE(&kept->memory, room.trial.of_vertex, graph->vertex_count);
    ARENA_TAKE(&kept->memory, room.trial.of_edge, graph->edge_count);
    ARENA_TAKE(&kept->memory, room.best_charges, graph->edge_count);
    cut_row_open(&room.spelled, graph, &kept->memory);
    PASS(ARENA_STATUS(&kept->memory, error));
    for (uint32_t idle_passes = 0;
         idle_passes < MOST_IDLE_PASSES && sieve_bound(kept) < finder_value(finder) &&
         sieve_bound(kept) < kept->goal && !deadline_passed(&finder->run->limit);) {
        const double before = (double)kept->value / scale;
        double objective = 0;
        int64_t value = NO_BOUND;
        PASS(cut_and_price(kept, finder, &room, &objective, &value, error));
        const double worthwhile = fmax(WORTHWHILE * ((double)finder->best_weight - before), 0.1);
        /* Pricing only lowers the core's bound, so that one tells what is left to gain. */
        if (value == NO_BOUND || (objective - before < worthwhile && value == kept->value)) {
            break;
        }
        idle_passes += (double)kept->value / scale - before < worthwhile ? 1 : 0;
    }
    return core_refresh(&kept->core, &kept->prices, error);
}

spanset_status sieve_cite(const sieve *kept, proof_writer *proof, spanset_error *error) {
    const weighted_cuts *best = &kept->best;
    penalties_cite(&kept->climb->prices, proof);
    if (kept->prices.of_edge == NULL) {
        return SPANSET_OK;
    }
    proof_fix(proof, OVER_TREES); /* rules out the edges that are not in the sieve */
    proof_cite(proof, kept->prices.scale, proof->supposition);
    text_buffer fact = {0};
    const uint32_t *cut = best->cuts.words;
    for (uint32_t index = 0; index < best->count; index++, cut += cut_length(cut)) {
        text_truncate(&fact, 0);
        cut_write(cut, &fact);
        proof_cite(proof, best->multiples[index].multiplier,
                   proof_state_spelled(proof, text_string(&fact)));
    }
    const spanset_status status = text_status(&fact, error);
    text_free(&fact);
    return status;
}
