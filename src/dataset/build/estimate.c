/* How large a dataset will be. What an edge takes depends on the family, its settings and the
 * format, so it is measured on a small sample with as many of a set's settings as fit one. */
#include "dataset/dataset.h"
#include "dataset/store/faults.h"
#include "formats/write.h"

#include <math.h>
#include <string.h>

#define LEAST_SAMPLED_EDGES 1e6
#define USUAL_BYTES_PER_EDGE 4.0
#define BYTES_PER_FILE 100.0
#define BYTES_PER_DIGIT 0.5 /* of a random number, once gzipped */

typedef struct sample {
    spanset_plan plan;
    double bytes;    /* 0 if there is none */
    bool has_metric; /* so its file lists points, and no edges */
} sample;

static spanset_status plan_of(const manifest_instance *instance, spanset_plan *plan,
                              spanset_error *error) {
    parameter_list parameters;
    parameters_split(instance->recipe.parameters, &parameters);
    return spanset_family_plan(instance->set->family, parameters.settings, parameters.count, plan,
                               error);
}

/* Gives the list a setting, or with no value takes it away, unless the family refuses that or it
 * changes the sizes. */
static void try_setting(const spanset_family *family, const spanset_plan *sizes,
                        spanset_setting setting, parameter_list *list) {
    spanset_setting tried[MAX_PARAMETERS + 1] = {setting};
    size_t count = setting.value != NULL;
    for (size_t index = 0; index < list->count; index++) {
        tried[count] = list->settings[index];
        count += strcmp(tried[count].key, setting.key) != 0;
    }
    spanset_plan plan;
    spanset_error ignored;
    if (count <= MAX_PARAMETERS &&
        spanset_family_plan(family, tried, count, &plan, &ignored) == SPANSET_OK &&
        plan.vertex_count == sizes->vertex_count && plan.edge_count == sizes->edge_count) {
        memcpy(list->settings, tried, count * sizeof *tried);
        list->count = count;
    }
}

static spanset_status take_sample(const manifest_instance *instance, sample *taken,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_family *family = instance->set->family;
    const spanset_write_options writing = {.format = instance->set->format->name};
    const spanset_context silent = {.threads = 1};
    parameter_list small;
    parameter_list wanted;
    spanset_graph graph = {0};
    text_buffer stored = {0};
    output *out = NULL;
    parameters_split(family->example, &small);
    parameters_split(instance->recipe.parameters, &wanted);
    TRY(spanset_family_plan(family, small.settings, small.count, &taken->plan, error));
    for (size_t key = 0; key < family->key_count; key++) {
        if (strcmp(family->keys[key].name, "seed") != 0) {
            try_setting(family, &taken->plan, (spanset_setting){family->keys[key].name}, &small);
        }
    }
    for (size_t index = 0; index < wanted.count; index++) {
        try_setting(family, &taken->plan, wanted.settings[index], &small);
    }
    TRY(spanset_generate(family, small.settings, small.count, &silent, &graph, error));
    TRY(output_open_memory(&stored, &(output_options){.gzip = true}, &out, error));
    TRY(graph_write_output(&graph, out, &writing, &silent, error));
    TRY(output_commit(out, error));
    spanset_graph_free(&graph);
    TRY(spanset_graph_read_memory(text_string(&stored), stored.length, "a sample",
                                  &(spanset_read_options){.format = writing.format}, &silent,
                                  &graph, NULL, error));
    taken->bytes = (double)stored.length;
    taken->has_metric = graph.metric != SPANSET_METRIC_NONE;
done:
    output_close(out);
    text_free(&stored);
    spanset_graph_free(&graph);
    return tolerate(&(fault_sink){0}, status, error);
}

static double bytes_of(const spanset_plan *plan, const sample *taken) {
    const double vertices = plan->vertex_count;
    const double edges = (double)plan->edge_count;
    if (taken->bytes == 0) {
        return BYTES_PER_FILE + edges * USUAL_BYTES_PER_EDGE;
    }
    const double growth = vertices / taken->plan.vertex_count;
    const double bytes_per_edge = taken->bytes / (double)taken->plan.edge_count;
    if (taken->has_metric) {
        return taken->bytes * growth;
    }
    /* In a sparse graph, the number of an edge's far end is all but random. */
    const bool is_sparse = edges < vertices * vertices / 4;
    const double more_digits = is_sparse && growth > 1 ? log10(growth) : 0;
    return edges * (bytes_per_edge + BYTES_PER_DIGIT * more_digits);
}

static spanset_status add_set(const spanset_manifest *manifest, const manifest_set *set,
                              const sample *taken, double *bytes, spanset_error *error) {
    for (size_t index = 0; index < set->instance_count; index++) {
        spanset_plan plan;
        PASS(plan_of(&manifest->instances[set->first_instance + index], &plan, error));
        *bytes += bytes_of(&plan, taken);
    }
    return SPANSET_OK;
}

spanset_status spanset_build_estimate(const spanset_manifest *manifest, uint64_t *bytes,
                                      spanset_error *error) {
    double total = 0;
    *bytes = 0;
    for (const manifest_set *set = manifest->sets; set < manifest->sets + manifest->set_count;
         set++) {
        sample taken = {0};
        double own = 0;
        PASS(set->family != NULL ? add_set(manifest, set, &taken, &own, error) : SPANSET_OK);
        if (own > LEAST_SAMPLED_EDGES * USUAL_BYTES_PER_EDGE) {
            own = 0;
            PASS(take_sample(&manifest->instances[set->first_instance], &taken, error));
            PASS(add_set(manifest, set, &taken, &own, error));
        }
        total += own;
    }
    *bytes = total < (double)INT64_MAX ? (uint64_t)total : INT64_MAX;
    return SPANSET_OK;
}
