/* Turning a draft into the graph that the options ask for, and telling what that changed. */
#include "formats/shared/attributes.h"

#include "graph/merge.h"
#include "graph/metric.h"
#include "graph/no_limit.h"
#include "graph/pairs.h"

#include <stdlib.h>

enum {
    MOST_NAMED = 8 /* skipped things in one warning */
};

static spanset_status finish_columns(reader *in) {
    draft *work = &in->draft;
    const size_t count = (size_t)work->graph.edge_count;
    for (edge_field field = 0; field < EDGE_FIELD_COUNT; field++) {
        if (numbers_present(draft_column(work, field))) {
            PASS(reader_fill_column(in, field, count));
        }
    }
    PASS(reader_finish_capacities(in));
    const size_t missing = work->missing[EDGE_WEIGHT];
    if (in->options.unweighted || (missing == count && count > 0)) {
        reader_drop_column(in, EDGE_WEIGHT);
    } else if (missing > 0 && in->rules == RULES_CURRENT && reader_has_network(in)) {
        return reader_waive_missing_costs(in);
    } else if (missing > 0 && work->drops_partial_weights && in->options.weight_name == NULL) {
        WARN(in,
             "only %zu of %zu edges have a weight, so the graph is read as unweighted; with "
             "--weight NAME the others weigh 1",
             count - missing, count);
        reader_drop_column(in, EDGE_WEIGHT);
    } else if (missing > 0) {
        WARN(in, "no weight is given for %" PRIu64 " edge%s, so 1 is taken", COUNTED(missing));
    }
    return SPANSET_OK;
}

/* --weight in a format whose columns have no names. */
static spanset_status choose_weights(reader *in) {
    spanset_graph *graph = &in->draft.graph;
    const char *wanted = in->options.weight_name;
    if (wanted == NULL || in->options.unweighted || in->draft.weight_rank > 0) {
        return SPANSET_OK;
    }
    if (token_is(token_of(wanted), "capacity") && numbers_present(&graph->capacities)) {
        numbers_free(&graph->weights);
        return numbers_copy(&graph->capacities, (size_t)graph->edge_count, &graph->weights,
                            in->error);
    }
    if (token_is(token_of(wanted), "weight|cost") && spanset_graph_is_weighted(graph)) {
        return SPANSET_OK;
    }
    return REFUSE_AT(in, 0, "--weight asks for '%s', but no edge has that", wanted);
}

static spanset_status add_opposite(reader *in, size_t index) {
    const spanset_edge edge = in->draft.graph.edges[index];
    PASS(reader_add_edge(in, edge.v, edge.u));
    for (edge_field field = 0; field < EDGE_FIELD_COUNT; field++) {
        const spanset_numbers *column = draft_column(&in->draft, field);
        if (numbers_present(column)) {
            PASS(reader_set_edge(in, field, numbers_at(column, index)));
        }
    }
    return SPANSET_OK;
}

/* A file with both edges and arcs is directed. Gives whether its last edge is an arc. */
static bool settle_direction(reader *in) {
    draft *work = &in->draft;
    const size_t count = (size_t)work->graph.edge_count;
    const size_t changes = work->kind_change_count;
    bool directed = work->kind == EDGES_UNSTATED
                        ? in->options.direction == SPANSET_DIRECTION_DIRECTED
                        : work->kind == EDGES_DIRECTED;
    if (changes > 0 && work->kind_changes[changes - 1] == count) {
        work->kind_change_count--;
        directed = !directed;
    }
    work->graph.directed = directed || work->kind_change_count > 0;
    return directed;
}

static spanset_status double_edges_among_arcs(reader *in, bool ends_with_arcs) {
    draft *work = &in->draft;
    const size_t count = (size_t)work->graph.edge_count;
    const size_t changes = work->kind_change_count;
    if (changes == 0 || in->options.direction == SPANSET_DIRECTION_UNDIRECTED) {
        return SPANSET_OK;
    }
    for (size_t run = 0; run <= changes; run++) {
        const bool are_arcs = ends_with_arcs == ((changes - run) % 2 == 0);
        const size_t stop = run < changes ? work->kind_changes[run] : count;
        for (size_t index = run > 0 ? work->kind_changes[run - 1] : 0; index < stop; index++) {
            if (!are_arcs && work->graph.edges[index].u != work->graph.edges[index].v) {
                PASS(add_opposite(in, index));
            }
        }
    }
    WARN(in, "the file mixes edges and arcs, so %" PRIu64 " edge%s became two arcs each",
         COUNTED(work->graph.edge_count - count));
    return SPANSET_OK;
}

static spanset_status locate_points(reader *in, double **points) {
    if (metric_points(&in->draft.graph, points, in->error) == SPANSET_OK) {
        return SPANSET_OK;
    }
    error_locate(in->error, in->name, 0);
    return in->error->status == SPANSET_SYSTEM ? SPANSET_SYSTEM : SPANSET_BAD_INPUT;
}

static spanset_status weigh_by_metric(reader *in, spanset_metric metric) {
    spanset_status status = SPANSET_OK;
    spanset_graph *graph = &in->draft.graph;
    double *points = NULL;
    graph->metric = metric;
    TRY(locate_points(in, &points));
    for (size_t index = 0; index < graph->edge_count && !in->options.unweighted; index++) {
        int64_t distance = 0;
        metric_distances(graph, points, graph->edges[index].u, graph->edges[index].v, 1, &distance);
        TRY(reader_set_edge_at(in, index, EDGE_WEIGHT, spanset_decimal_make(distance, 0)));
    }
done:
    graph->metric = SPANSET_METRIC_NONE;
    free(points);
    return status;
}

static spanset_status make_complete(reader *in, spanset_metric metric) {
    spanset_graph *graph = &in->draft.graph;
    if (graph->dimension == 0 && graph->vertex_count > 0) {
        return REFUSE_AT(in, 0, "a metric needs coordinates for every vertex, and there are none");
    }
    for (edge_field field = 0; field < EDGE_FIELD_COUNT; field++) {
        reader_drop_column(in, field);
    }
    free(graph->edges);
    graph->edges = NULL;
    graph->edge_count = pair_count(graph->vertex_count);
    graph->directed = false;
    graph->network = SPANSET_NETWORK_NONE;
    graph->metric = graph->vertex_count > 0 ? metric : SPANSET_METRIC_NONE;
    double *points = NULL;
    PASS(graph->vertex_count > 0 ? locate_points(in, &points) : SPANSET_OK);
    free(points);
    if (in->options.unweighted) {
        PASS(spanset_graph_store_edges(graph, in->error));
        numbers_free(&graph->weights);
    }
    return SPANSET_OK;
}

static void report_merging(reader *in, const merge_counts *counts, bool were_arcs) {
    const char *lightest = counts->unequal > 0 ? ", keeping the lightest" : "";
    if (counts->loops > 0) {
        WARN(in, "dropped %" PRIu64 " loop%s", COUNTED(counts->loops));
    }
    const bool may_be_arcs =
        in->draft.kind == EDGES_UNSTATED && in->options.direction == SPANSET_DIRECTION_AUTO;
    const uint64_t parallel = counts->parallel + (were_arcs || may_be_arcs ? 0 : counts->opposite);
    if (parallel > 0) {
        WARN(in, "merged %" PRIu64 " parallel edge%s%s", COUNTED(parallel), lightest);
    }
    if (counts->opposite > 0 && may_be_arcs) {
        WARN(in,
             "merged %" PRIu64 " duplicate edge%s listed in the opposite direction%s; --directed "
             "reads arcs",
             COUNTED(counts->opposite), lightest);
    }
}

/* The lightest of parallel edges serves a tree as well as all of them, but not a flow. */
static void report_lost_flows(reader *in, const merge_counts *counts) {
    const spanset_graph *graph = &in->draft.graph;
    const uint64_t merged = counts->parallel + counts->opposite;
    if (in->options.simplify && graph_is_network(graph) && merged + counts->loops > 0) {
        WARN(in, "--simplify drops %" PRIu64 " arc%s of the network, so its flows may change",
             COUNTED(merged + counts->loops));
    } else if (merged > 0 && numbers_present(&graph->capacities)) {
        WARN(in, "the capacities of %" PRIu64 " merged edge%s are dropped, and not added up",
             COUNTED(merged));
    }
}

static spanset_status merge_edges(reader *in) {
    spanset_graph *graph = &in->draft.graph;
    const bool forgets_direction = in->options.direction == SPANSET_DIRECTION_UNDIRECTED;
    const bool is_simple = in->draft.is_simple && !(graph->directed && forgets_direction);
    graph->directed &= !forgets_direction;
    graph->network = graph->directed ? graph->network : SPANSET_NETWORK_NONE;
    const bool keeps_loops = graph->directed && !in->options.simplify;
    if (is_simple || (keeps_loops && !in->draft.merges_arcs)) {
        return SPANSET_OK;
    }
    merge_counts counts;
    PASS(graph_merge_edges(graph, (keeps_loops ? 0 : MERGE_LOOPS) | MERGE_PARALLEL, &counts,
                           in->error));
    if (!in->options.simplify) {
        report_merging(in, &counts, forgets_direction);
    }
    if (in->rules == RULES_CURRENT && !forgets_direction) {
        report_lost_flows(in, &counts);
    }
    return SPANSET_OK;
}

static spanset_status report_skipped(reader *in) {
    const name_table *skipped = &in->draft.skipped;
    text_buffer list = {0};
    for (uint32_t index = 0; index < skipped->count && index < MOST_NAMED; index++) {
        const token what = name_table_at(skipped, index);
        text_printf(&list, "%s%.*s", index > 0 ? ", " : "", SHOWN(what));
    }
    if (skipped->count > 0) {
        WARN(in, "skipped %" PRIu64 " kind%s of data that spanset does not keep: %s%s%s",
             COUNTED(skipped->count), text_string(&list),
             skipped->count > MOST_NAMED ? ", ..." : "",
             in->draft.skipped_edge_numbers && !spanset_graph_is_weighted(&in->draft.graph) &&
                     !in->options.unweighted
                 ? "; --weight NAME takes one as the weights"
                 : "");
    }
    const spanset_status status = text_status(&list, in->error);
    text_free(&list);
    return status;
}

spanset_status reader_finish(reader *in) {
    spanset_graph *graph = &in->draft.graph;
    const bool ends_with_arcs = settle_direction(in);
    PASS(reader_finish_vertices(in));
    PASS(finish_columns(in));
    PASS(double_edges_among_arcs(in, ends_with_arcs));
    PASS(choose_weights(in));
    if (in->rules == RULES_CURRENT && in->options.weight_name != NULL && !in->options.unweighted &&
        token_is(token_of(in->options.weight_name), CAPACITY_NAMES)) {
        PASS(reader_check_capacities_as_weights(in));
    }
    const spanset_metric metric =
        in->options.metric != SPANSET_METRIC_NONE ? in->options.metric : graph->metric;
    PASS(in->draft.metric_only_weighs ? weigh_by_metric(in, metric) : SPANSET_OK);
    PASS(metric != SPANSET_METRIC_NONE && !in->draft.metric_only_weighs ? make_complete(in, metric)
                                                                        : merge_edges(in));
    if (graph->edges == NULL && graph->metric == SPANSET_METRIC_NONE) {
        PASS(ALLOCATE(graph->edges, 0, in->error));
    }
    if (graph->names != NULL && input_guessed_encoding(in->scan.in)) {
        NOTE(in, "the text is not UTF-8, so names are read as Latin-1 (Windows-1252)");
    }
    return report_skipped(in);
}
