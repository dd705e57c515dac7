/* Finishing what only flows use: capacities, and the costs of a network's arcs. */
#include "formats/shared/attributes.h"

#include "graph/no_limit.h"

bool reader_has_network(const reader *in) {
    return in->options.direction != SPANSET_DIRECTION_UNDIRECTED &&
           graph_is_network(&in->draft.graph);
}

/* Text among a network's amounts is a slip, and skipping it would change the problem. */
static spanset_status refuse_bad_amounts(reader *in) {
    const spanset_graph *graph = &in->draft.graph;
    const bool matters[AMOUNT_KIND_COUNT] = {
        numbers_present(&graph->capacities), numbers_present(&graph->lower_capacities),
        numbers_present(&graph->supplies), in->draft.missing[EDGE_WEIGHT] > 0};
    static const char *const nouns[AMOUNT_KIND_COUNT] = {"a capacity", "a lower capacity",
                                                         "a supply or a demand", "a cost"};
    for (amount_kind kind = 0; kind < AMOUNT_KIND_COUNT; kind++) {
        const bad_amount *bad = &in->draft.bad_amounts[kind];
        const token text = token_of(bad->text);
        if (bad->line != 0 && (matters[kind] || token_looks_numeric(text))) {
            in->item_line = bad->line;
            return token_looks_numeric(text)
                       ? parse_number(in, text, nouns[kind], &(spanset_decimal){0})
                       : reader_unexpected(in, nouns[kind], text);
        }
    }
    return SPANSET_OK;
}

/* DIMACS says "no limit" so, and release 1 copied its -1 into the other formats. */
static void doubt_crossed_capacities(reader *in) {
    const spanset_graph *graph = &in->draft.graph;
    const spanset_decimal usual = spanset_decimal_make(-1, 0);
    uint64_t count = 0;
    size_t first = 0;
    for (size_t arc = 0; arc < graph->edge_count; arc++) {
        if (arc_is_unlimited(graph, arc) && !draft_is_gap(&in->draft, EDGE_CAPACITY, arc) &&
            spanset_decimal_compare(numbers_at(&graph->capacities, arc), usual) != 0) {
            first = count++ == 0 ? arc : first;
        }
    }
    if (count > 0) {
        WARN(in,
             "the capacity of %" PRIu64 " arc%s is below the lower capacity, and is read as no "
             "limit; the first is arc %zu of the file. If that is meant, write inf",
             COUNTED(count), first + 1);
    }
}

spanset_status reader_finish_capacities(reader *in) {
    draft *work = &in->draft;
    const bool checks = in->rules == RULES_CURRENT && reader_has_network(in);
    PASS(checks ? refuse_bad_amounts(in) : SPANSET_OK);
    if (!numbers_present(&work->graph.capacities)) {
        return SPANSET_OK;
    }
    if (in->rules == RULES_RELEASE_1 ? work->missing[EDGE_CAPACITY] > 0
                                     : work->bad_amounts[AMOUNT_CAPACITY].line != 0) {
        reader_drop_column(in, EDGE_CAPACITY);
        return reader_skip(in, token_of("capacities that only some edges have"));
    }
    if (checks && in->format != &format_dimacs) {
        doubt_crossed_capacities(in);
    }
    for (size_t arc = 0; arc < work->gaps[EDGE_CAPACITY].count; arc++) {
        if (draft_is_gap(work, EDGE_CAPACITY, arc) &&
            arc_lift_limit(&work->graph, work->edge_capacity, arc, in->error) != SPANSET_OK) {
            error_locate(in->error, in->name, 0);
            return in->error->status;
        }
    }
    return SPANSET_OK;
}

spanset_status reader_waive_missing_costs(reader *in) {
    draft *work = &in->draft;
    for (size_t arc = 0; arc < work->gaps[EDGE_WEIGHT].count; arc++) {
        if (draft_is_gap(work, EDGE_WEIGHT, arc)) {
            PASS(reader_set_edge_at(in, arc, EDGE_WEIGHT, (spanset_decimal){0}));
        }
    }
    WARN(in, "no cost is given for %" PRIu64 " arc%s of the network, so 0 is taken",
         COUNTED(work->missing[EDGE_WEIGHT]));
    return SPANSET_OK;
}

spanset_status reader_check_capacities_as_weights(reader *in) {
    draft *work = &in->draft;
    spanset_graph *graph = &work->graph;
    uint64_t unlimited = 0;
    /* Where columns have names, the capacities were read as the weights and as nothing else. */
    if (work->weight_rank > 0) {
        if (!graph->directed || numbers_present(&graph->capacities)) {
            return SPANSET_OK;
        }
        PASS(numbers_copy(&graph->weights, (size_t)graph->edge_count, &graph->capacities,
                          in->error));
        unlimited = work->missing[EDGE_WEIGHT];
    }
    unlimited += graph_count_unlimited(graph);
    return unlimited == 0
               ? SPANSET_OK
               : REFUSE_AT(in, 0,
                           "--weight asks for the capacities, but there is no limit on %" PRIu64
                           " arc%s, and a weight must be finite",
                           COUNTED(unlimited));
}
