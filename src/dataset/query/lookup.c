#include "dataset/query/lookup.h"

#include "base/context.h"
#include "dataset/query/where.h"
#include "dataset/store/instance_file.h"

#include <stdlib.h>
#include <string.h>

static spanset_status index_fingerprints(const spanset_table *table, name_index *known,
                                         spanset_error *error) {
    for (size_t index = 0; index < table->found.count; index++) {
        size_t clash = NAME_NOT_FOUND;
        PASS(name_index_add(known, table->found.rows[index].instance->fingerprint, index, &clash,
                            error));
    }
    return SPANSET_OK;
}

static spanset_status warn_of_stranger(spanset_table *table, const char *path,
                                       const spanset_graph *graph, const spanset_context *context,
                                       spanset_error *error) {
    instance_row stranger = {0};
    PASS(instance_measure(graph, context, &stranger, error));
    context_warn(context, "%s: this graph matches no instance of the sets searched", path);
    for (size_t set = 0; set < table->set_count; set++) {
        dataset *data = table->sets[set];
        PASS(dataset_complete(data, NEEDS_FEATURES, context, error));
        for (size_t index = 0; index < data->instance_count; index++) {
            const instance_row *row = &data->instances[index];
            if (strcmp(row->features.isohash, stranger.features.isohash) == 0) {
                context_warn(context,
                             "%s: it is probably a renumbering of %s in %s, which has the same "
                             "isohash",
                             path, row->recipe.name, data->manifest->name);
            }
        }
    }
    return SPANSET_OK;
}

spanset_status table_look_up(spanset_table *table, const char *const *paths, size_t path_count,
                             const spanset_read_options *reading, const spanset_context *context,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    task_rows *list = &table->found;
    name_index known = {0}; /* the first row of each fingerprint */
    bool *wanted = NULL;    /* for those rows */
    spanset_graph graph = {0};
    TRY(index_fingerprints(table, &known, error));
    TRY(ALLOCATE(wanted, list->count, error));
    for (size_t index = 0; index < path_count; index++) {
        char fingerprint[SPANSET_HASH_TEXT_SIZE];
        spanset_graph_free(&graph);
        TRY(spanset_graph_read(paths[index], reading, context, &graph, NULL, error));
        TRY(spanset_graph_fingerprint(&graph, fingerprint, error));
        const size_t first = name_index_find(&known, fingerprint);
        if (first != NAME_NOT_FOUND) {
            wanted[first] = true;
        } else {
            TRY(warn_of_stranger(table, paths[index], &graph, context, error));
        }
    }
    size_t kept = 0;
    for (size_t index = 0; index < list->count; index++) {
        const task_row row = list->rows[index];
        list->rows[kept] = row;
        kept += wanted[name_index_find(&known, row.instance->fingerprint)];
    }
    list->count = kept;
done:
    spanset_graph_free(&graph);
    free(wanted);
    name_index_free(&known);
    return status;
}
