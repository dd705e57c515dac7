#include "base/numbers.h"
#include "cli/groups/graph.h"
#include "io/json.h"

#include <spanset/features.h>
#include <spanset/flow.h>
#include <spanset/summary.h>

#include <inttypes.h>
#include <stdio.h>

static const cli_operand operands[] = {
    {"FILE", .help = "a graph in any format, gzipped or not; - is standard input"}, {0}};

static const cli_option options[] = {
    {"features", 0, CLI_FLAG,
     .help = "also print the blocks and cut vertices, each tree problem's trivial bound, and the "
             "isohash, which renumbering the vertices does not change"},
    {0}};

/* What is printed. A part that is left out is NULL. */
typedef struct description {
    const spanset_format *format;
    const spanset_graph *graph;
    const char *fingerprint;
    const spanset_summary *summary;
    const spanset_network_summary *network;
    const spanset_features *features;
} description;

/* Even one that poses no problem of its own, since `solve --problem` may choose one. */
static bool is_network(const spanset_graph *graph) {
    return graph->directed &&
           (graph->network != SPANSET_NETWORK_NONE || numbers_present(&graph->supplies) ||
            numbers_present(&graph->capacities) || numbers_present(&graph->lower_capacities));
}

/* In a maximum flow they only mark the sources and the sinks. */
static bool supplies_are_amounts(const spanset_graph *graph) {
    return graph->network != SPANSET_NETWORK_MAX_FLOW;
}

static double density_of(const spanset_graph *graph, const spanset_summary *summary) {
    const uint64_t pairs = (uint64_t)graph->vertex_count * (graph->vertex_count - 1) / 2;
    return pairs > 0 ? (double)summary->simple_edge_count / (double)pairs : 0;
}

static json_t *features_json(const spanset_features *features) {
    json_t *bounds = json_object();
    for (spanset_problem problem = 0; spanset_problem_at(problem) != NULL; problem++) {
        if (spanset_problem_at(problem)->solution != SPANSET_SOLUTION_TREE) {
            continue;
        }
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

static json_t *network_json(const spanset_graph *graph, const spanset_network_summary *network) {
    spanset_problem problem;
    const char *name =
        spanset_network_problem(graph, &problem) ? spanset_problem_name(problem) : NULL;
    const bool has_amounts = supplies_are_amounts(graph);
    const bool has_arcs = graph->edge_count > 0;
    const bool has_costs = has_arcs && spanset_graph_is_weighted(graph);
    const bool has_limits = network->unlimited_count < graph->edge_count;
    const spanset_range lowers = network->lower_capacities;
    return json_pack("{ss? sI sI so so so so so so so so so so so ss}",                         //
                     "problem", name,                                                           //
                     "sources", (json_int_t)network->source_count,                              //
                     "sinks", (json_int_t)network->sink_count,                                  //
                     "total_supply", json_exact_text(has_amounts ? network->total_supply : ""), //
                     "total_demand", json_exact_text(has_amounts ? network->total_demand : ""), //
                     "min_cost", json_exact_or_null(has_costs, network->costs.least),           //
                     "max_cost", json_exact_or_null(has_costs, network->costs.greatest),        //
                     "min_capacity", json_exact_or_null(has_limits, network->capacities.least), //
                     "max_capacity",
                     json_exact_or_null(has_limits, network->capacities.greatest),        //
                     "min_lower_capacity", json_exact_or_null(has_arcs, lowers.least),    //
                     "max_lower_capacity", json_exact_or_null(has_arcs, lowers.greatest), //
                     "unlimited_arcs", json_exact_unsigned(network->unlimited_count),     //
                     "loops", json_exact_unsigned(network->loop_count),                   //
                     "parallel_arcs", json_exact_unsigned(network->parallel_count),       //
                     "network_fingerprint", network->fingerprint);
}

static spanset_status print_json(output *out, const description *found, spanset_error *error) {
    const spanset_graph *graph = found->graph;
    const spanset_summary *summary = found->summary;
    const bool has_weights = spanset_graph_is_weighted(graph) && graph->edge_count > 0;
    json_t *object =
        json_pack("{ss sI so sb so sf sI sI sI sI sI sI so so so so sb sb sI sb sb ss}", //
                  "format", found->format->name,                                         //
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
    if ((found->network != NULL &&
         json_object_update_new(object, network_json(graph, found->network)) != 0) ||
        (found->features != NULL &&
         json_object_update_new(object, features_json(found->features)) != 0)) {
        json_decref(object);
        return FAIL_MEMORY(error);
    }
    return json_write(out, object, error);
}

static void print_structure(output *out, const spanset_graph *graph,
                            const spanset_summary *summary) {
    const double per_vertex =
        graph->vertex_count > 0 ? (double)summary->simple_edge_count / graph->vertex_count : 0;
    output_printf(out, "edges        %" PRIu64, graph->edge_count);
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

static void print_range(output *out, spanset_range range) {
    output_add_decimal(out, range.least);
    output_add(out, " to ");
    output_add_decimal(out, range.greatest);
}

static void print_weights(output *out, const spanset_graph *graph, const spanset_summary *summary) {
    output_add(out, "weights      ");
    if (!spanset_graph_is_weighted(graph) || graph->edge_count == 0) {
        output_add(out, "none\n");
        return;
    }
    print_range(out, (spanset_range){summary->least_weight, summary->greatest_weight});
    output_printf(out, ", total %s\nMST weight   %s%s\n", summary->total_weight,
                  summary->mst_weight, summary->component_count > 1 ? " (a forest)" : "");
}

static void print_terminals(output *out, const spanset_graph *graph,
                            const spanset_network_summary *network) {
    output_printf(out, "sources      %" PRIu32, network->source_count);
    if (supplies_are_amounts(graph) && network->source_count > 0) {
        output_printf(out, ", with a total supply of %s", network->total_supply);
    }
    output_printf(out, "\nsinks        %" PRIu32, network->sink_count);
    if (supplies_are_amounts(graph) && network->sink_count > 0) {
        output_printf(out, ", with a total demand of %s", network->total_demand);
    }
    output_add_char(out, '\n');
}

static void print_capacities(output *out, const spanset_graph *graph,
                             const spanset_network_summary *network) {
    const spanset_range lowers = network->lower_capacities;
    output_add(out, "capacities   ");
    if (network->unlimited_count == graph->edge_count) {
        output_add(out, "no arc has a limit");
    } else {
        print_range(out, network->capacities);
        output_printf(out, "; arcs without a limit: %" PRIu64, network->unlimited_count);
    }
    if (lowers.least.magnitude != 0 || lowers.greatest.magnitude != 0) {
        output_add(out, "\nlower limits ");
        print_range(out, lowers);
    }
    output_add_char(out, '\n');
}

static void print_network(output *out, const spanset_graph *graph,
                          const spanset_network_summary *network) {
    spanset_problem problem;
    output_printf(out, "arcs         %" PRIu64 "; loops: %" PRIu64 ", parallel: %" PRIu64 "\n",
                  graph->edge_count, network->loop_count, network->parallel_count);
    if (spanset_network_problem(graph, &problem)) {
        output_printf(out, "problem      %s (%s)\n", spanset_problem_name(problem),
                      spanset_problem_at(problem)->title);
    } else {
        output_add(out, "problem      none of its own\n");
    }
    print_terminals(out, graph, network);
    output_add(out, "costs        ");
    if (spanset_graph_is_weighted(graph) && graph->edge_count > 0) {
        print_range(out, network->costs);
    } else {
        output_add(out, "none");
    }
    output_add_char(out, '\n');
    print_capacities(out, graph, network);
}

/* Those that no other line tells of. */
static void print_attributes(output *out, const spanset_graph *graph) {
    const bool is_plain = !is_network(graph);
    char coordinates[48];
    (void)snprintf(coordinates, sizeof coordinates, "coordinates in %" PRIu32 " dimensions",
                   graph->dimension);
    const char *const attributes[] = {
        graph->names != NULL ? "names" : NULL, graph->dimension > 0 ? coordinates : NULL,
        graph->degree_bounds != NULL ? "degree bounds" : NULL,
        is_plain && numbers_present(&graph->capacities) ? "capacities" : NULL,
        is_plain && numbers_present(&graph->supplies) ? "supplies" : NULL};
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

static void print_text(output *out, const description *found) {
    const spanset_graph *graph = found->graph;
    output_printf(out, "format       %s\nvertices     %" PRIu32 "\n", found->format->name,
                  graph->vertex_count);
    if (found->network != NULL) {
        print_network(out, graph, found->network);
    }
    if (found->summary != NULL) {
        print_structure(out, graph, found->summary);
        print_weights(out, graph, found->summary);
    }
    print_attributes(out, graph);
    output_printf(out, "fingerprint  %s\n", found->fingerprint);
    if (found->network != NULL) {
        output_printf(out, "network fingerprint  %s\n", found->network->fingerprint);
    }
    if (found->features != NULL) {
        print_features(out, found->features);
    }
}

static spanset_status run_info(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_graph graph = {0};
    spanset_summary summary;
    spanset_network_summary network = {.size = sizeof network};
    spanset_features features = {.size = sizeof features};
    description found = {.graph = &graph, .fingerprint = summary.fingerprint};
    TRY(cli_read_graph(call, call->operands[0], &graph, &found.format, error));
    if (is_network(&graph)) {
        TRY(spanset_network_summarize(&graph, &network, error));
        found.network = &network;
    }
    if (found.network == NULL || cli_has(call, "json") || cli_has(call, "features")) {
        TRY(spanset_graph_summarize(&graph, call->context, &summary, error));
        found.summary = &summary;
    } else {
        TRY(spanset_graph_fingerprint(&graph, summary.fingerprint, error));
    }
    if (cli_has(call, "features")) {
        TRY(spanset_graph_features(&graph, call->context, &features, error));
        found.features = &features;
    }
    if (cli_has(call, "json")) {
        TRY(print_json(call->out, &found, error));
    } else {
        print_text(call->out, &found);
    }
done:
    spanset_graph_free(&graph);
    return status;
}

const cli_command command_info = {
    .name = "info",
    .section = CLI_GRAPHS,
    .summary = "Summarise a graph or a network",
    .description = "Prints its sizes, density, degrees, components, weights and fingerprint. For a "
                   "directed graph, all but the arc count and the weights' range and total "
                   "describe the simple undirected graph under it.\n\n"
                   "A network is a directed graph with supplies, capacities or a flow problem. For "
                   "one it prints the problem, sources, sinks, "
                   "costs, capacities and network fingerprint. --features and --json add the "
                   "figures of the undirected graph.",
    .operands = operands,
    .options = {options, cli_json_options, cli_graph_options},
    .examples = {{"spanset info le450_5a.col", "Summarise a DIMACS file"},
                 {"spanset info att532.tsp --metric round --json",
                  "As JSON, under plain Euclidean distances"},
                 {"spanset info netgen.min", "A network's sources, sinks, costs and capacities"},
                 {"spanset info graph.gml --features",
                  "With its blocks, trivial bounds and isohash"}},
    .run = run_info};
