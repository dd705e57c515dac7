#include "solve/dcmst/edge_program.h"

#include "base/sort.h"
#include "solve/dcmst/combs.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static spanset_status add_single_fact(cut_list *cuts, fact_kind kind, const uint32_t *set,
                                      uint32_t size, spanset_error *error) {
    PASS(cut_begin(cuts, error));
    return cut_add_fact(cuts, kind, set, size, error);
}

/* A set of more than half the vertices is named by those outside it. */
static spanset_status add_subtours(const tight_family *family, uint32_t vertex_count,
                                   cut_list *cuts, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    uint32_t *members = arena_array(&memory, vertex_count, sizeof *members);
    uint32_t *last_set = arena_array(&memory, vertex_count, sizeof *last_set);
    const size_t most_length = cuts->length + MOST_SUBTOUR_MEMBERS;
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t index = 0; index < family->count && cuts->length < most_length; index++) {
        const tight_set *set = &family->sets[index];
        if (set->excess < LEAST_VIOLATION || set->size == vertex_count) {
            continue;
        }
        tight_set_members(family, set, members);
        if (2 * set->size <= vertex_count) {
            TRY(add_single_fact(cuts, FACT_SUBTOUR, members, set->size, error));
            continue;
        }
        for (uint32_t place = 0; place < set->size; place++) {
            last_set[members[place]] = index + 1;
        }
        for (uint32_t vertex = 0, count = 0; vertex < vertex_count; vertex++) {
            members[count] = vertex;
            count += last_set[vertex] != index + 1 ? 1 : 0;
        }
        TRY(add_single_fact(cuts, FACT_TOUCH, members, vertex_count - set->size, error));
    }
done:
    arena_free(&memory);
    return status;
}

spanset_status list_degree_cuts(uint32_t vertex_count, cut_list *cuts, spanset_error *error) {
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        PASS(add_single_fact(cuts, FACT_BOUND, &vertex, 1, error));
    }
    return add_single_fact(cuts, FACT_SIZE, NULL, 0, error);
}

spanset_status list_first_cuts(const min_tree *tree, int64_t least_gap, cut_list *cuts,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *instance = tree->forest.instance;
    arena memory = {0};
    tight_family family;
    valued_edge *edges = arena_array(&memory, tree->forest.size, sizeof *edges);
    TRY(ARENA_STATUS(&memory, error));
    TRY(list_degree_cuts(instance->vertex_count, cuts, error));
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        TRY(add_single_fact(cuts, FACT_TOUCH, &vertex, 1, error));
    }
    for (uint32_t index = 0; index < tree->forest.size; index++) {
        edges[index] = (valued_edge){instance->edges[tree->forest.edges[index]], 1};
    }
    TRY(find_tight_sets(instance->vertex_count, edges, tree->forest.size, &family, &memory, error));
    for (tight_set *set = family.sets; set + 1 < family.sets + family.count; set++) {
        const int64_t gap =
            tree->keys[family.sets[set->parent].filled_by] - tree->keys[set->filled_by];
        set->excess = set->size > 2 && gap > least_gap ? 1 : 0;
    }
    TRY(add_subtours(&family, instance->vertex_count, cuts, error));
done:
    arena_free(&memory);
    return status;
}

static spanset_status add_row(edge_program *ip, const uint32_t *cut, uint32_t flags,
                              spanset_error *error) {
    program *model = &ip->model;
    const uint32_t row_index = model->row_count;
    cut_expand(cut, &ip->expanded);
    cut_write(cut, &model->fact);
    for (uint32_t place = 0; place < ip->expanded.term_count; place++) {
        program_term(model, ip->expanded.terms[place].coefficient,
                     ip->expanded.terms[place].column);
    }
    flags |= cut_is_of_trees(cut) ? ROW_OF_TREES : 0;
    flags |= cut[0] == 1 && cut_kind(cut) == FACT_BOUND ? ROW_DEGREE | ROW_PERMANENT : 0;
    flags |= cut_kind(cut) == FACT_SIZE ? ROW_EQUATION | ROW_PERMANENT : 0;
    PASS(program_add_fact(model, ip->expanded.least, flags, error));
    if (model->row_count > row_index) {
        PASS(RESERVE(ip->cut_of_row, ip->row_capacity, model->row_count, error));
        PASS(cut_copy(&ip->cuts, cut, error));
        ip->cut_of_row[row_index] = ip->cuts.newest;
    }
    return SPANSET_OK;
}

/* Leaves out the last ones if memory or time runs short, which only weakens the LP. */
static spanset_status add_rows(edge_program *ip, const cut_list *cuts, uint32_t flags,
                               spanset_error *error) {
    const size_t most_bytes = ip->model.bytes + MOST_BATCH_BYTES;
    for (size_t start = 0; start < cuts->length; start += cut_length(cuts->words + start)) {
        PASS(add_row(ip, cuts->words + start, flags, error));
        if (ip->model.bytes > most_bytes || deadline_passed(&ip->primal->chains.limit)) {
            break;
        }
    }
    return SPANSET_OK;
}

spanset_status edge_program_open(edge_program *ip, const subgraph *edges, const cut_list *given,
                                 primal_heuristic *primal, spanset_error *error) {
    const tree_instance *graph = &edges->graph;
    *ip = (edge_program){.edges = edges, .primal = primal};
    ARENA_TAKE(&ip->memory, ip->support, graph->edge_count);
    cut_row_open(&ip->expanded, graph, &ip->memory);
    PASS(ARENA_STATUS(&ip->memory, error));
    PASS(program_open(&ip->model, graph->edge_count, error));
    for (uint32_t edge = 0; edge < graph->edge_count; edge++) {
        const spanset_edge ends = graph->edges[edge];
        ip->model.columns[edge] = (column){edge_variable(ends), graph->weights[edge]};
        PASS(edge_list_add(&ip->by_cost, edges->costs[edge], edge, error));
    }
    edge_list_sort(&ip->by_cost);
    PASS(add_rows(ip, given, ROW_AT_START, error));
    return SPANSET_OK;
}

void edge_program_free(edge_program *ip) {
    program_free(&ip->model);
    free(ip->cuts.words);
    free(ip->cut_of_row);
    edge_list_free(&ip->by_cost);
    edge_list_free(&ip->preferred);
    arena_free(&ip->memory);
    *ip = (edge_program){0};
}

/* Takes the combs that cut deepest for their length. */
static spanset_status add_best_combs(edge_program *ip, const cut_list *combs, const double *point,
                                     spanset_error *error) {
    ranked *order = NULL;
    uint32_t count = 0;
    PASS(ALLOCATE(order, combs->length, error));
    for (size_t start = 0; start < combs->length; start += cut_length(combs->words + start)) {
        cut_expand(combs->words + start, &ip->expanded);
        const row view = {ip->expanded.terms, ip->expanded.term_count, .least = ip->expanded.least};
        const double violation = -row_slack(&view, point);
        if (violation > LEAST_VIOLATION) {
            order[count++] = (ranked){violation / sqrt(view.term_count), (uint32_t)start};
        }
    }
    rank_descending(order, count);
    spanset_status status = SPANSET_OK;
    const uint32_t most = COMBS_PER_ROUND + ip->edges->graph.vertex_count / VERTICES_PER_COMB;
    for (uint32_t place = 0; place < count && place < most && status == SPANSET_OK; place++) {
        status = add_row(ip, combs->words + order[place].index, 0, error);
    }
    free(order);
    return status;
}

spanset_status edge_program_separate(edge_program *ip, const double *point, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *graph = &ip->edges->graph;
    chain_search *chains = &ip->primal->chains;
    arena memory = {0};
    cut_list found = {0};
    tight_family family;
    uint32_t count = 0;
    for (uint32_t index = 0; index < ip->by_cost.count; index++) {
        const uint32_t edge = ip->by_cost.items[index].edge;
        if (point[edge] > SUPPORT_TOLERANCE) {
            ip->support[count++] = (valued_edge){graph->edges[edge], point[edge]};
        }
    }
    TRY(find_tight_sets(graph->vertex_count, ip->support, count, &family, &memory, error));
    TRY(add_subtours(&family, graph->vertex_count, &found, error));
    TRY(add_rows(ip, &found, 0, error));
    found.length = 0;
    TRY(find_combs(graph, ip->support, count, &chains->random, &chains->limit, &found, error));
    TRY(add_best_combs(ip, &found, point, error));
done:
    free(found.words);
    arena_free(&memory);
    return status;
}

spanset_status edge_program_round(edge_program *ip, const double *point, spanset_error *error) {
    ip->preferred.count = 0;
    for (uint32_t index = 0; index < ip->by_cost.count; index++) {
        const uint32_t edge = ip->by_cost.items[index].edge;
        PASS(edge_list_add(&ip->preferred, -llround(ROUNDING_LEVELS * point[edge]),
                           ip->edges->original_edges[edge], error));
    }
    edge_list_sort(&ip->preferred);
    return primal_build(ip->primal, &ip->preferred,
                        ROUNDING_WORK * (uint64_t)ip->edges->graph.vertex_count, error);
}
