#include "solve/dcmst/reduction.h"

#include "solve/dcmst/edge_program.h"
#include "solve/search/sums.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Half of what the checker allows for the rows of a proof; the search may need the rest. */
#define MOST_TERMS (UINT64_C(1) << 22)

/* An LP on the core. */
typedef struct core_lp {
    subgraph edges;
    edge_list chosen; /* its columns, as edges of the reduced problem */
    edge_program ip;
    lp_relaxation lp;
} core_lp;

static void weighted_cuts_free(weighted_cuts *weighted) {
    free(weighted->cuts.words);
    free(weighted->multiples);
    *weighted = (weighted_cuts){0};
}

spanset_status reduction_open(reduced_problem *reduced, const ascent *dual, const edge_list *chosen,
                              int64_t cutoff, spanset_error *error) {
    *reduced = (reduced_problem){
        .dual = dual, .cutoff = cutoff, .prices = dual->prices, .value = dual->value};
    PASS(subgraph_open(&reduced->edges, &dual->prices, NULL, chosen, error));
    reduced->prices.instance = &reduced->edges.graph;
    PASS(core_open(&reduced->core, &reduced->edges.graph, error));
    PASS(core_price(&reduced->core, &reduced->prices, error));
    /* Fixing removes no edge of the tree that gave the bound. */
    assert(reduced->core.tree.total - penalties_offset(&dual->prices) == dual->value);
    return list_first_cuts(&reduced->core.tree, reduced->prices.scale / CLUSTER_GAP_PARTS,
                           &reduced->cuts, error);
}

void reduction_free(reduced_problem *reduced) {
    subgraph_free(&reduced->edges);
    core_free(&reduced->core);
    weighted_cuts_free(&reduced->best);
    free(reduced->cuts.words);
    arena_free(&reduced->memory);
    *reduced = (reduced_problem){0};
}

int64_t reduction_bound(const reduced_problem *reduced) {
    const int64_t bound = divide_up(reduced->value, reduced->prices.scale);
    return bound < reduced->cutoff ? bound : reduced->cutoff;
}

/* With the best tree in it, the core's LP has a solution. */
static spanset_status open_core_lp(reduced_problem *reduced, primal_heuristic *primal,
                                   core_lp *core, spanset_error *error) {
    const tree_instance *whole = primal->run->instance;
    for (uint32_t index = 0; index + 1 < whole->vertex_count; index++) {
        const spanset_edge ends = whole->edges[primal->best[index]];
        const uint32_t edge = instance_find_edge(&reduced->edges.graph, ends.u, ends.v);
        PASS(edge != NO_INDEX ? core_keep(&reduced->core, edge, error) : SPANSET_OK);
    }
    for (uint32_t edge = 0; edge < reduced->edges.graph.edge_count; edge++) {
        PASS(reduced->core.life[edge] > 0 ? edge_list_add(&core->chosen, 0, edge, error)
                                          : SPANSET_OK);
    }
    PASS(subgraph_open(&core->edges, &reduced->prices, reduced->edges.original_edges, &core->chosen,
                       error));
    PASS(edge_program_open(&core->ip, &core->edges, &reduced->cuts, primal, error));
    return lp_open(&core->lp, &core->ip.model, primal->run->limit, error);
}

static void core_lp_free(core_lp *core) {
    lp_free(&core->lp);
    edge_program_free(&core->ip);
    subgraph_free(&core->edges);
    edge_list_free(&core->chosen);
}

static spanset_status cut_core(core_lp *core, primal_heuristic *primal, spanset_error *error) {
    lp_relaxation *lp = &core->lp;
    uint32_t added = 1;
    const uint64_t work_before = primal->chains.work;
    for (uint32_t round = 0; added > 0 && lp_solve(lp, HUGE_VAL, 0) == LP_OPTIMAL; round++) {
        if (primal->chains.work - work_before <= lp->work / CORE_LP_WORK_PER_STEP) {
            PASS(edge_program_round(&core->ip, lp->point, error));
        }
        if (round == ROUNDS_IN_PASS || lp->objective > (double)primal->best_weight - CLOSED_GAP ||
            deadline_passed(&lp->limit)) {
            break;
        }
        PASS(lp_drop_idle(lp, CORE_ROW_AGE, error));
        PASS(edge_program_separate(&core->ip, lp->point, error));
        PASS(lp_add_violated(lp, UINT32_MAX, &added, error));
    }
    return SPANSET_OK;
}

/* Keeps the LP's rows for the next LP, and its duals as multipliers. The rows that hold for every
 * tree need none: the cheapest tree under the others is as good a bound. */
static spanset_status read_core_lp(reduced_problem *reduced, const core_lp *core,
                                   weighted_cuts *weighted, spanset_error *error) {
    const lp_relaxation *lp = &core->lp;
    PASS(ALLOCATE(weighted->multiples, lp->row_count, error));
    reduced->cuts.length = 0;
    PASS(list_degree_cuts(reduced->edges.graph.vertex_count, &reduced->cuts, error));
    for (uint32_t place = 0; place < lp->row_count; place++) {
        const uint32_t *cut = edge_program_cut(&core->ip, lp->rows[place].row);
        const double multiplier = lp_duals(lp)[place] * (double)reduced->prices.scale;
        PASS(cut_copy(&reduced->cuts, cut, error));
        if (!cut_is_of_trees(cut) && multiplier >= 0.5 && multiplier < (double)LARGEST_TOTAL) {
            PASS(cut_copy(&weighted->cuts, cut, error));
            weighted->multiples[weighted->count] =
                (row_multiple){llround(multiplier), weighted->count};
            weighted->count++;
        }
    }
    for (uint32_t index = 0; index < core->chosen.count; index++) {
        PASS(lp->point[index] > 0 ? core_keep(&reduced->core, core->chosen.items[index].edge, error)
                                  : SPANSET_OK);
    }
    return SPANSET_OK;
}

/* Sets the edges' penalties. Returns the offset, or NO_BOUND if the checker could not follow. */
static int64_t dualise_cuts(const weighted_cuts *weighted, cut_row *expanded, int64_t *of_edge) {
    const uint32_t *cut = weighted->cuts.words;
    int64_t offset = 0;
    uint64_t term_count = 0;
    double total = 0;
    memset(of_edge, 0, expanded->graph->edge_count * sizeof *of_edge);
    for (uint32_t index = 0; index < weighted->count; index++, cut += cut_length(cut)) {
        const int64_t multiplier = weighted->multiples[index].multiplier;
        assert(multiplier > 0);
        cut_expand(cut, expanded);
        term_count += expanded->term_count;
        total += (double)multiplier *
                 ((double)llabs(expanded->least) + (double)cut[0] * expanded->term_count);
        if (total > (double)LARGEST_TOTAL ||
            term_count > MOST_TERMS + 2 * (uint64_t)expanded->graph->edge_count) {
            return NO_BOUND;
        }
        offset -= multiplier * expanded->least;
        for (uint32_t place = 0; place < expanded->term_count; place++) {
            of_edge[expanded->terms[place].column] -=
                multiplier * expanded->terms[place].coefficient;
        }
    }
    return offset;
}

/* Room for trying multipliers. */
typedef struct pricer {
    penalties trial;
    int64_t *best_of_edge;
    cut_row expanded;
} pricer;

/* Prices all the edges that are left, which brings the core up to date, and adopts the multipliers
 * if they are the best so far. `*value` receives their bound, or NO_BOUND. */
static spanset_status try_multipliers(reduced_problem *reduced, pricer *room,
                                      weighted_cuts *weighted, int64_t *value,
                                      spanset_error *error) {
    const int64_t offset = dualise_cuts(weighted, &room->expanded, room->trial.of_edge);
    if (offset == NO_BOUND) {
        return SPANSET_OK;
    }
    PASS(core_price(&reduced->core, &room->trial, error));
    *value = reduced->core.tree.total - offset;
    if (*value > reduced->value) {
        const weighted_cuts beaten = reduced->best;
        reduced->best = *weighted;
        *weighted = beaten;
        reduced->value = *value;
        reduced->prices = room->trial;
        room->trial.of_edge = room->best_of_edge;
        room->best_of_edge = reduced->prices.of_edge;
    }
    return SPANSET_OK;
}

/* `*objective` receives the core's bound, and `*value` that of all edges or NO_BOUND. */
static spanset_status run_pass(reduced_problem *reduced, primal_heuristic *primal, pricer *room,
                               double *objective, int64_t *value, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    core_lp core = {0};
    weighted_cuts weighted = {0};
    *value = NO_BOUND;
    TRY(open_core_lp(reduced, primal, &core, error));
    TRY(cut_core(&core, primal, error));
    *objective = core.lp.objective;
    if (core.lp.outcome != LP_INFEASIBLE) {
        TRY(read_core_lp(reduced, &core, &weighted, error));
        TRY(try_multipliers(reduced, room, &weighted, value, error));
    }
done:
    weighted_cuts_free(&weighted);
    core_lp_free(&core);
    return status;
}

spanset_status reduction_cut_and_price(reduced_problem *reduced, primal_heuristic *primal,
                                       spanset_error *error) {
    const tree_instance *graph = &reduced->edges.graph;
    const double scale = (double)reduced->prices.scale;
    pricer room = {.trial = reduced->prices};
    ARENA_TAKE(&reduced->memory, room.trial.of_vertex, graph->vertex_count);
    ARENA_TAKE(&reduced->memory, room.trial.of_edge, graph->edge_count);
    ARENA_TAKE(&reduced->memory, room.best_of_edge, graph->edge_count);
    cut_row_open(&room.expanded, graph, &reduced->memory);
    PASS(ARENA_STATUS(&reduced->memory, error));
    for (uint32_t idle_passes = 0;
         idle_passes < MOST_IDLE_PASSES && reduction_bound(reduced) < primal_bound(primal) &&
         reduction_bound(reduced) < reduced->cutoff && !deadline_passed(&primal->run->limit);) {
        const double before = (double)reduced->value / scale;
        double objective = 0;
        int64_t value = NO_BOUND;
        PASS(run_pass(reduced, primal, &room, &objective, &value, error));
        const double worthwhile =
            fmax(WORTHWHILE_SHARE * ((double)primal->best_weight - before), LEAST_WORTHWHILE);
        /* Pricing only lowers the core's bound, so that one tells what is left to gain. */
        if (value == NO_BOUND || (objective - before < worthwhile && value == reduced->value)) {
            break;
        }
        idle_passes += (double)reduced->value / scale - before < worthwhile ? 1 : 0;
    }
    return core_price(&reduced->core, &reduced->prices, error);
}

spanset_status reduction_cite(const reduced_problem *reduced, proof_writer *proof,
                              spanset_error *error) {
    const weighted_cuts *best = &reduced->best;
    penalties_cite(&reduced->dual->prices, proof);
    if (reduced->prices.of_edge == NULL) {
        return SPANSET_OK;
    }
    proof_fix(proof, OVER_TREES); /* leaves the reduced problem */
    proof_cite(proof, reduced->prices.scale, proof->supposition);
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
