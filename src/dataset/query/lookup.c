#include "dataset/query/lookup.h"

#include "base/context.h"
#include "dataset/query/where.h"
#include "dataset/store/instance_file.h"

#include <stdlib.h>
#include <string.h>

static const char *fingerprint_of(const task_row *row, const instance_row *graph) {
    if (row->has_task) {
        return instance_fingerprint(graph, row->task);
    }
    return row->instance->network != SPANSET_NETWORK_NONE ? graph->network_fingerprint
                                                          : graph->fingerprint;
}

static void warn_of_likeness(const char *path, const instance_row *stranger, const dataset *data,
                             const instance_row *row, const spanset_context *context) {
    if (strcmp(row->fingerprint, stranger->fingerprint) == 0) {
        context_warn(context,
                     "%s: %s in %s has the same undirected graph, but other directions, capacities "
                     "or supplies",
                     path, row->recipe.name, data->manifest->name);
    } else if (strcmp(row->features.isohash, stranger->features.isohash) == 0) {
        context_warn(context,
                     "%s: it is probably a renumbering of %s in %s, which has the same isohash",
                     path, row->recipe.name, data->manifest->name);
    }
}

static spanset_status warn_of_stranger(spanset_table *table, const char *path,
                                       const spanset_graph *graph, instance_row *stranger,
                                       const spanset_context *context, spanset_error *error) {
    PASS(instance_measure(graph, context, stranger, error));
    context_warn(context, "%s: this graph matches no instance of the sets searched", path);
    for (size_t set = 0; set < table->set_count; set++) {
        dataset *data = table->sets[set];
        PASS(dataset_complete(data, NEEDS_FEATURES, context, error));
        for (size_t index = 0; index < data->instance_count; index++) {
            warn_of_likeness(path, stranger, data, &data->instances[index], context);
        }
    }
    return SPANSET_OK;
}

/* Returns whether the graph has any row. */
static bool mark_rows(const task_rows *list, const instance_row *graph, bool *wanted) {
    bool has_any = false;
    for (size_t index = 0; index < list->count; index++) {
        const task_row *row = &list->rows[index];
        const char *fingerprint = fingerprint_of(row, graph);
        if (fingerprint[0] != '\0' &&
            strcmp(fingerprint, fingerprint_of(row, row->instance)) == 0) {
            has_any = wanted[index] = true;
        }
    }
    return has_any;
}

spanset_status table_look_up(spanset_table *table, const char *const *paths, size_t path_count,
                             const spanset_read_options *reading, const spanset_context *context,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    task_rows *list = &table->found;
    bool *wanted = NULL;
    spanset_graph graph = {0};
    TRY(ALLOCATE(wanted, list->count, error));
    for (size_t index = 0; index < path_count; index++) {
        instance_row given = {0};
        spanset_graph_free(&graph);
        TRY(spanset_graph_read(paths[index], reading, context, &graph, NULL, error));
        TRY(instance_identify(&graph, &(spanset_context){.threads = context_threads(context)},
                              &given, error));
        if (!mark_rows(list, &given, wanted)) {
            TRY(warn_of_stranger(table, paths[index], &graph, &given, context, error));
        }
    }
    size_t kept = 0;
    for (size_t index = 0; index < list->count; index++) {
        list->rows[kept] = list->rows[index];
        kept += wanted[index];
    }
    list->count = kept;
done:
    spanset_graph_free(&graph);
    free(wanted);
    return status;
}
