/* Fitting a graph to a format, telling what is lost, and handing it to the format's writer. */
#include "formats/write.h"

#include "base/context.h"
#include "formats/shared/writer.h"
#include "graph/merge.h"
#include "graph/no_limit.h"
#include "graph/problem.h"
#include "io/files.h"

#include <stdlib.h>

static void lose_from_vertices(writer *to, const char *what) {
    LOSE(to, "%s cannot hold the %s of %" PRIu64 " %s", to->format->about.name, what,
         COUNTED_VERTICES(to->graph.vertex_count));
}

static void lose_from_edges(writer *to, const char *what) {
    if (to->graph.edge_count > 0) {
        LOSE(to, "%s cannot hold the %s of %" PRIu64 " %s%s", to->format->about.name, what,
             to->graph.edge_count, to->graph.directed ? "arc" : "edge",
             to->graph.edge_count == 1 ? "" : "s");
    }
}

static void fit_vertices(writer *to, unsigned holds) {
    spanset_graph *graph = &to->graph;
    if (!(holds & HOLDS_NAMES) && graph->names != NULL) {
        lose_from_vertices(to, "names");
        graph->names = NULL;
    }
    if (!(holds & HOLDS_BOUNDS) && graph->degree_bounds != NULL) {
        lose_from_vertices(to, "degree bounds");
        graph->degree_bounds = NULL;
    }
    if (!(holds & HOLDS_SUPPLIES)) {
        if (numbers_any_nonzero(&graph->supplies, graph->vertex_count)) {
            lose_from_vertices(to, "supplies");
        } else if (graph->network != SPANSET_NETWORK_NONE && to->rules == RULES_CURRENT) {
            LOSE(to, "%s cannot say which problem the network poses", to->format->about.name);
        }
        graph->supplies = (spanset_numbers){0};
        graph->network = SPANSET_NETWORK_NONE;
    }
    /* The coordinates stay in the graph, because a metric needs them. */
    if (!(holds & HOLDS_COORDINATES) && graph->dimension > 0) {
        lose_from_vertices(to, "coordinates");
    }
}

/* An implicit graph keeps its weights, which a writer that cannot hold them never asks for. */
static void fit_edge_columns(writer *to, unsigned holds) {
    spanset_graph *graph = &to->graph;
    if (!(holds & HOLDS_WEIGHTS) && spanset_graph_is_weighted(graph)) {
        lose_from_edges(to, "weights");
        graph->weights = (spanset_numbers){0};
    }
    if (!(holds & HOLDS_CAPACITIES) && graph_has_capacities(graph)) {
        if (graph_has_limits(graph) || to->rules != RULES_CURRENT) {
            lose_from_edges(to, "capacities");
        }
        graph->capacities = (spanset_numbers){0};
    }
    if (!(holds & HOLDS_LOWER_CAPACITIES)) {
        if (numbers_any_nonzero(&graph->lower_capacities, (size_t)graph->edge_count)) {
            lose_from_edges(to, "lower capacities");
        }
        graph->lower_capacities = (spanset_numbers){0};
    }
}

/* Readers and generators make undirected graphs simple, but a caller's need not be. */
static spanset_status may_need_merging(const spanset_graph *graph, bool *may,
                                       spanset_error *error) {
    *may = graph->directed;
    if (graph->directed || graph_is_implicit(graph)) {
        return SPANSET_OK;
    }
    for (size_t edge = 0; edge < graph->edge_count && !*may; edge++) {
        *may = graph->edges[edge].u == graph->edges[edge].v;
    }
    return *may ? SPANSET_OK : graph_has_parallel_edges(graph, may, error);
}

static spanset_status fit_arcs(writer *to, unsigned holds) {
    const char *name = to->format->about.name;
    const char *noun = to->graph.directed ? "arc" : "edge";
    bool may_merge = false;
    if ((holds & HOLDS_ANY_ARCS) != HOLDS_ANY_ARCS) {
        PASS(may_need_merging(&to->graph, &may_merge, to->error));
    }
    if (!may_merge) {
        return SPANSET_OK;
    }
    if (to->graph.directed && !(holds & HOLDS_DIRECTION)) {
        lose_from_edges(to, "direction");
        to->graph.directed = false;
    }
    merge_counts counts;
    const unsigned what = (holds & HOLDS_LOOPS ? 0 : MERGE_LOOPS) |
                          (holds & HOLDS_PARALLEL_ARCS ? 0 : MERGE_PARALLEL);
    PASS(writer_own_edges(to));
    PASS(graph_merge_edges(&to->graph, what, &counts, to->error));
    if (counts.loops > 0) {
        LOSE(to, "%s cannot hold %" PRIu64 " loop%s", name, COUNTED(counts.loops));
    }
    if (counts.parallel + counts.opposite > 0) {
        LOSE(to, "%s merges %" PRIu64 " parallel%s %s%s%s", name, counts.parallel + counts.opposite,
             counts.opposite > 0 ? " or opposite" : "", noun,
             counts.parallel + counts.opposite == 1 ? "" : "s",
             counts.unequal > 0 ? ", keeping the lightest" : "");
    }
    return SPANSET_OK;
}

static spanset_status choose_first_number(writer *to, spanset_base base) {
    const bool from_zero =
        base == SPANSET_BASE_AUTO ? to->graph.numbered_from_zero : base == SPANSET_BASE_ZERO;
    to->first_number = from_zero && to->format->chooses_base ? 0 : 1;
    if (base == SPANSET_BASE_AUTO) {
        return SPANSET_OK;
    }
    if (base == SPANSET_BASE_NAMES || (from_zero && !to->format->chooses_base)) {
        return CANNOT_WRITE(to, "%s fixes how vertices are numbered, so that cannot be chosen",
                            to->format->about.name);
    }
    to->graph.names = NULL;
    return SPANSET_OK;
}

spanset_status graph_write_by_rules(format_rules rules, const spanset_graph *graph, output *out,
                                    const spanset_write_options *options,
                                    const spanset_context *context, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_write_options chosen = options != NULL ? *options : (spanset_write_options){0};
    writer to = {.graph = *graph,
                 .format = &format_dimacs,
                 .out = out,
                 .context = context,
                 .error = error,
                 .strict = chosen.strict,
                 .rules = rules};
    if (chosen.format != NULL) {
        TRY(format_find(chosen.format, &to.format, error));
    }
    if (rules == RULES_CURRENT && graph->directed) {
        to.graph.network = network_kind_of(graph);
    }
    TRY(choose_first_number(&to, chosen.base));
    if (graph_has_implicit_arcs(graph) && !to.format->streams_arcs) {
        TRY(graph_view_stored(&to.graph, &to.copy, error));
    }
    to.holds = to.format->holds_of != NULL ? to.format->holds_of(&to) : to.format->holds;
    fit_vertices(&to, to.holds);
    fit_edge_columns(&to, to.holds);
    TRY(fit_arcs(&to, to.holds));
    TRY(to.format->write(&to));
    TRY(output_status(out, error));
    concerns_report(&to.losses, output_name(out), context);
done:
    spanset_graph_free(&to.copy);
    concerns_free(&to.losses);
    text_free(&to.labels);
    free(to.label_starts);
    return status;
}

spanset_status graph_write_output(const spanset_graph *graph, output *out,
                                  const spanset_write_options *options,
                                  const spanset_context *context, spanset_error *error) {
    return graph_write_by_rules(RULES_CURRENT, graph, out, options, context, error);
}

spanset_status spanset_format_for_output(const char *path, const char *name,
                                         const spanset_format **format, spanset_error *error) {
    if (name != NULL) {
        return spanset_format_find(name, format, error);
    }
    *format = strcmp(path, "-") == 0 ? &format_dimacs.about : spanset_format_of_path(path);
    return *format != NULL ? SPANSET_OK
                           : FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                                     "the name does not say which format to write; give --to "
                                     "FORMAT ('spanset list formats' shows them)");
}

spanset_status spanset_graph_write(const spanset_graph *graph, const char *path,
                                   const spanset_write_options *options,
                                   const spanset_context *context, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_write_options chosen = options != NULL ? *options : (spanset_write_options){0};
    const output_options file = {.gzip = path_has_suffix(path, ".gz"),
                                 .threads = context_threads(context)};
    const spanset_format *format = NULL;
    output *out = NULL;
    TRY(spanset_graph_validate(graph, error));
    TRY(spanset_format_for_output(path, chosen.format, &format, error));
    chosen.format = format->name;
    TRY(output_open(path, &file, &out, error));
    TRY(graph_write_output(graph, out, &chosen, context, error));
    TRY(output_commit(out, error));
done:
    output_close(out);
    return status;
}

spanset_status spanset_graph_write_memory(const spanset_graph *graph,
                                          const spanset_write_options *options,
                                          const spanset_context *context, char **bytes,
                                          size_t *size, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    output *out = NULL;
    *bytes = NULL;
    *size = 0;
    TRY(spanset_graph_validate(graph, error));
    TRY(output_open_memory(&text, NULL, &out, error));
    TRY(graph_write_output(graph, out, options, context, error));
    TRY(output_commit(out, error));
    TRY(text_release(&text, bytes, size, error));
done:
    output_close(out);
    text_free(&text);
    return status;
}
