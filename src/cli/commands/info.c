#include "base/numbers.h"
#include "cli/groups/graph.h"
#include "io/json.h"

#include <spanset/features.h>
#include <spanset/summary.h>

#include <inttypes.h>
#include <stdio.h>

static const cli_operand operands[] = {
    {"FILE", .help = "a graph in any format, gzipped or not; - is standard input"}, {0}};

static const cli_option options[] = {
    {"features", 0, CLI_FLAG,
     .help = "also print the blocks and cut vertices, each problem's trivial bound, and the "
             "isohash, which renumbering the vertices does not change"},
    {0}};

static double density_of(const spanset_graph *graph, const spanset_summary *summary) {
    const uint64_t pairs = (uint64_t)graph->vertex_count * (graph->vertex_count - 1) / 2;
    return pairs > 0 ? (double)summary->simple_edge_count / (double)pairs : 0;
}

static json_t *features_json(const spanset_features *features) {
    json_t *bounds = json_object();
    for (spanset_problem problem = 0; spanset_problem_at(problem) != NULL; problem++) {
        spanset_decimal bound;
        const bool known = spanset_trivial_bound(features, (spanset_task){problem, 0}, &bound);
        if (json_object_set_new(bounds, spanset_problem_name(problem),
                                json_exact_or_null(known, bound)) != 0) {
            json_decref(bounds);
            return NULL;
        }
    }
    return json_pack("{sI sI sI sI sI sI sI so ss}",                           //
                     "bridges", (json_int_t)features->bridges,                 //
                     "cut_vertices", (json_int_t)features->cut_vertices,       //
                     "blocks", (json_int_t)features->blocks,                   //
                     "largest_block", (json_int_t)features->largest_block,     //
                     "end_blocks", (json_int_t)features->end_blocks,           //
                     "forced_branches", (json_int_t)features->forced_branches, //
                     "forced_degree", (json_int_t)features->forced_degree,     //
                     "trivial_bounds", bounds,                                 //
                     "isohash", features->isohash);
}

/* `features` may be NULL. */
static spanset_status print_json(output *out, const spanset_format *format,
                                 const spanset_graph *graph, const spanset_summary *summary,
                                 const spanset_features *features, spanset_error *error) {
    const bool has_weights = spanset_graph_is_weighted(graph) && graph->edge_count > 0;
    json_t *object =
        json_pack("{ss sI so sb so sf sI sI sI sI sI sI so so so so sb sb sI sb sb ss}", //
                  "format", format->name,                                                //
                  "vertices", (json_int_t)graph->vertex_count,                           //
                  "edges", json_exact_unsigned(graph->edge_count),                       //
                  "directed", graph->directed,                                           //
                  "simple_edges", json_exact_unsigned(summary->simple_edge_count),       //
                  "density", density_of(graph, summary),                                 //
                  "components", (json_int_t)summary->component_count,                    //
                  "largest_component", (json_int_t)summary->largest_component,           //
                  "isolated_vertices", (json_int_t)summary->isolated_count,              //
                  "leaves", (json_int_t)summary->leaf_count,                             //
                  "min_degree", (json_int_t)summary->least_degree,                       //
                  "max_degree", (json_int_t)summary->greatest_degree,                    //
                  "total_weight", json_exact_text(summary->total_weight),                //
                  "mst_weight", json_exact_text(summary->mst_weight),                    //
                  "min_weight", json_exact_or_null(has_weights, summary->least_weight),  //
                  "max_weight", json_exact_or_null(has_weights, summary->greatest_weight),
                  "has_names", graph->names != NULL,                     //
                  "has_degree_bounds", graph->degree_bounds != NULL,     //
                  "dimension", (json_int_t)graph->dimension,             //
                  "has_capacities", numbers_present(&graph->capacities), //
                  "has_supplies", numbers_present(&graph->supplies),     //
                  "fingerprint", summary->fingerprint);
    if (features != NULL && json_object_update_new(object, features_json(features)) != 0) {
        json_decref(object);
        return FAIL_MEMORY(error);
    }
    return json_write(out, object, error);
}

static void print_structure(output *out, const spanset_graph *graph,
                            const spanset_summary *summary) {
    const double per_vertex =
        graph->vertex_count > 0 ? (double)summary->simple_edge_count / graph->vertex_count : 0;
    output_printf(out, "vertices     %" PRIu32 "\nedges        %" PRIu64, graph->vertex_count,
                  graph->edge_count);
    if (graph->directed) {
        output_printf(out, " arcs, which make %" PRIu64 " undirected edges",
                      summary->simple_edge_count);
    }
    output_printf(out, "\ndensity      %.4g of all pairs, %.4g edges per vertex\n",
                  density_of(graph, summary), per_vertex);
    output_printf(out,
                  "degrees      %" PRIu32 " to %" PRIu32 ", mean %.6g; leaves: %" PRIu32
                  ", isolated: %" PRIu32 "\n",
                  summary->least_degree, summary->greatest_degree, 2 * per_vertex,
                  summary->leaf_count, summary->isolated_count);
    output_printf(out, "components   %" PRIu32, summary->component_count);
    if (summary->component_count > 1) {
        output_printf(out, ", the largest of size %" PRIu32, summary->largest_component);
    }
    output_add_char(out, '\n');
}

static void print_weights(output *out, const spanset_graph *graph, const spanset_summary *summary) {
    output_add(out, "weights      ");
    if (!spanset_graph_is_weighted(graph) || graph->edge_count == 0) {
        output_add(out, "none\n");
        return;
    }
    output_add_decimal(out, summary->least_weight);
    output_add(out, " to ");
    output_add_decimal(out, summary->greatest_weight);
    output_printf(out, ", total %s\nMST weight   %s%s\n", summary->total_weight,
                  summary->mst_weight, summary->component_count > 1 ? " (a forest)" : "");
}

static void print_attributes(output *out, const spanset_graph *graph) {
    char coordinates[48];
    (void)snprintf(coordinates, sizeof coordinates, "coordinates in %" PRIu32 " dimensions",
                   graph->dimension);
    const char *const attributes[] = {graph->names != NULL ? "names" : NULL,
                                      graph->dimension > 0 ? coordinates : NULL,
                                      graph->degree_bounds != NULL ? "degree bounds" : NULL,
                                      numbers_present(&graph->capacities) ? "capacities" : NULL,
                                      numbers_present(&graph->supplies) ? "supplies" : NULL};
    bool any = false;
    for (size_t index = 0; index < sizeof attributes / sizeof *attributes; index++) {
        if (attributes[index] != NULL) {
            output_printf(out, "%s%s", any ? ", " : "also holds   ", attributes[index]);
            any = true;
        }
    }
    output_add(out, any ? "\n" : "");
}

static void print_features(output *out, const spanset_features *features) {
    output_printf(out, "isohash      %s\nblocks       %" PRIu32, features->isohash,
                  features->blocks);
    if (features->blocks > 0) {
        output_printf(
            out, ", the largest of size %" PRIu32 "; bridges: %" PRIu32 ", end blocks: %" PRIu32,
            features->largest_block, features->bridges, features->end_blocks);
    }
    output_printf(out,
                  "\ncut vertices %" PRIu32 "; forced branches: %" PRIu32
                  ", forced degree: %" PRIu32 "\nlower bounds ",
                  features->cut_vertices, features->forced_branches, features->forced_degree);
    bool any = false;
    for (spanset_problem problem = 0; spanset_problem_at(problem) != NULL; problem++) {
        spanset_decimal bound;
        if (spanset_trivial_bound(features, (spanset_task){problem, 0}, &bound)) {
            output_printf(out, "%s%s ", any ? ", " : "", spanset_problem_name(problem));
            output_add_decimal(out, bound);
            any = true;
        }
    }
    output_add(out, any ? " (trivial)\n" : "none, as there is no spanning tree\n");
}

static spanset_status run_info(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_format *format = NULL;
    spanset_graph graph = {0};
    spanset_summary summary;
    spanset_features features = {.size = sizeof features};
    const bool with_features = cli_has(call, "features");
    TRY(cli_read_graph(call, call->operands[0], &graph, &format, error));
    TRY(spanset_graph_summarize(&graph, call->context, &summary, error));
    if (with_features) {
        TRY(spanset_graph_features(&graph, call->context, &features, error));
    }
    if (cli_has(call, "json")) {
        TRY(print_json(call->out, format, &graph, &summary, with_features ? &features : NULL,
                       error));
    } else {
        output_printf(call->out, "format       %s\n", format->name);
        print_structure(call->out, &graph, &summary);
        print_weights(call->out, &graph, &summary);
        print_attributes(call->out, &graph);
        output_printf(call->out, "fingerprint  %s\n", summary.fingerprint);
        if (with_features) {
            print_features(call->out, &features);
        }
    }
done:
    spanset_graph_free(&graph);
    return status;
}

const cli_command command_info = {
    .name = "info",
    .section = CLI_GRAPHS,
    .summary = "Summarise a graph",
    .description = "Prints its sizes, density, degrees, components, weights and fingerprint. For a "
                   "directed graph, all but the arc count and the weights' range and total "
                   "describe the simple undirected graph under it.",
    .operands = operands,
    .options = {options, cli_json_options, cli_graph_options},
    .examples = {{"spanset info le450_5a.col", "Summarise a DIMACS file"},
                 {"spanset info att532.tsp --metric round --json",
                  "As JSON, under plain Euclidean distances"},
                 {"spanset info graph.gml --features",
                  "With its blocks, trivial bounds and isohash"}},
    .run = run_info};
