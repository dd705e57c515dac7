#include "solve/model/model.h"

#include "graph/edge_blocks.h"
#include "io/files.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    TITLE_SIZE = 128
};

static const char *const formulation_names[] = {
    [SPANSET_SINGLE_COMMODITY] = "single-commodity",
    [SPANSET_MULTICOMMODITY] = "multicommodity",
    [SPANSET_MTZ] = "Miller-Tucker-Zemlin",
};

static spanset_status check_size(const spanset_model_options *options, uint32_t vertex_count,
                                 uint64_t edge_count, spanset_error *error) {
    enum {
        NONZEROS_PER_MEGABYTE = 40000
    };
    /* Isolated vertices add rows but no terms, so count at least the edges of a tree. */
    const uint64_t counted = edge_count + 1 < vertex_count ? vertex_count - 1 : edge_count;
    const model_size size = model_measure(options, vertex_count, counted);
    if (size.nonzeros <= SPANSET_MODEL_MAX_NONZEROS) {
        return SPANSET_OK;
    }
    return FAIL(error, SPANSET_BAD_INPUT,
                "the %s model is too large to write: about %" PRIu64 " variables and %" PRIu64
                " nonzeros (%" PRIu64 " MB), where the limit is %d nonzeros; %s",
                formulation_names[options->formulation], size.columns, size.nonzeros,
                size.nonzeros / NONZEROS_PER_MEGABYTE, SPANSET_MODEL_MAX_NONZEROS,
                options->formulation == SPANSET_MULTICOMMODITY
                    ? "the sc and mtz formulations are far smaller"
                    : "use a graph with fewer edges, or 'spanset solve'");
}

static spanset_status check_options(const spanset_model_options *options, spanset_error *error) {
    if (options == NULL || (unsigned)options->formulation > SPANSET_MTZ ||
        (unsigned)options->relaxation > SPANSET_RELAX_LP ||
        (unsigned)options->format > SPANSET_MODEL_MPS) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the options must name a formulation, a relaxation and a format of model.h");
    }
    PASS(spanset_task_validate(options->task, error));
    return problem_table[options->task.problem].model != MODEL_NONE
               ? SPANSET_OK
               : FAIL(error, SPANSET_BAD_INPUT, "%s has no model",
                      spanset_problem_name(options->task.problem));
}

static spanset_status write_file(const linear_model *model, const char *title, const char *legend,
                                 spanset_model_format format, const char *path,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool is_lp = format == SPANSET_MODEL_LP;
    const char mark = is_lp ? '\\' : '*';
    output *out = NULL;
    TRY(output_open(path, &(output_options){.gzip = path_has_suffix(path, ".gz")}, &out, error));
    output_printf(out, "%c spanset: %s\n%c %s\n", mark, title, mark, legend);
    if (model->maximizes && !is_lp) {
        output_add(out, "* The objective is negated: minimise it, and the maximum is minus that\n");
    }
    TRY(is_lp ? model_write_lp(model, out, error) : model_write_mps(model, out, error));
    TRY(output_commit(out, error));
done:
    output_close(out);
    return status;
}

static spanset_status write_tree_model(const spanset_graph *graph,
                                       const spanset_model_options *options, const char *path,
                                       spanset_error *error) {
    static const char *const relaxation_names[] = {[SPANSET_RELAX_NONE] = "",
                                                   [SPANSET_RELAX_MIXED] = ", mixed relaxation",
                                                   [SPANSET_RELAX_LP] = ", LP relaxation"};
    spanset_status status = SPANSET_OK;
    tree_instance instance = {0};
    char title[TITLE_SIZE];
    if (graph_is_implicit(graph)) {
        /* Refuse before the edges are stored, which may itself be too much. */
        TRY(check_size(options, graph->vertex_count, graph->edge_count, error));
    }
    TRY(instance_make(graph, options->task, &instance, error));
    TRY(check_size(options, instance.vertex_count, instance.edge_count, error));
    const tree_model model = model_lay_out(&instance, options);
    (void)snprintf(title, sizeof title, "%s, %s model%s",
                   spanset_problem_name(options->task.problem),
                   formulation_names[options->formulation], relaxation_names[options->relaxation]);
    TRY(write_file(&model.linear, title,
                   "x_u_v is 1 if u is the parent of v, in the tree rooted at vertex 1",
                   options->format, path, error));
done:
    instance_free(&instance);
    return status;
}

static spanset_status write_flow_model(const spanset_graph *graph,
                                       const spanset_model_options *options, const char *path,
                                       spanset_error *error) {
    flow_network network;
    PASS(network_check_task(graph, options->task, error));
    if (2 * graph->edge_count > SPANSET_MODEL_MAX_NONZEROS) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the model is too large to write: %" PRIu64 " variables and twice as many "
                    "nonzeros, where the limit is %d nonzeros; use 'spanset solve'",
                    graph->edge_count, SPANSET_MODEL_MAX_NONZEROS);
    }
    PASS(network_make(graph, options->task, &network, NULL, error));
    const flow_model model = model_of_flow(&network);
    const spanset_status status = write_file(
        &model.linear, spanset_problem_name(options->task.problem),
        "f_k is the flow on arc k, in the order of tail, head, cost, lower capacity and capacity",
        options->format, path, error);
    network_free(&network);
    return status;
}

spanset_status spanset_model_write(const spanset_graph *graph, const spanset_model_options *options,
                                   const char *path, spanset_error *error) {
    PASS(check_options(options, error));
    PASS(spanset_graph_validate(graph, error));
    return problem_table[options->task.problem].model == MODEL_FLOW
               ? write_flow_model(graph, options, path, error)
               : write_tree_model(graph, options, path, error);
}
