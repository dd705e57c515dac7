/* Choosing a part of a manifest that need not have been built. Its instances get rows as in a
 * dataset, from wherever they are known, and then the choice is a query. */
#include <spanset/query.h>

#include "base/context.h"
#include "base/pool.h"
#include "base/sized.h"
#include "dataset/build/make.h"
#include "dataset/manifest/subset_text.h"
#include "dataset/query/task_rows.h"
#include "dataset/query/where.h"
#include "dataset/store/instance_file.h"
#include "dataset/store/load.h"
#include "dataset/store/records.h"
#include "dataset/store/result_table.h"
#include "dataset/store/twins.h"
#include "io/files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct subset_job {
    spanset_subset_options options;
    const spanset_context *context;
    dataset view; /* with no files; a row has a `file` once its graph is known */
    column_set columns;
    condition test;
    sort_order order;
    unsigned needs;

    dataset *own; /* the dataset whose manifest it is, or NULL */
    record_book namesake;
    record_shelf shelf;
} subset_job;

static spanset_status open_own_dataset(subset_job *job, spanset_error *error) {
    const char *path = job->view.manifest->path;
    char *folder = NULL;
    if (strcmp(path_name(path), MANIFEST_FILE) != 0) {
        return SPANSET_OK;
    }
    PASS(path_parent(path, &folder, error));
    const spanset_status status = dataset_open(folder, DATASET_READ, &job->own, error);
    free(folder);
    return status == SPANSET_OK ? dataset_complete(job->own, job->needs, job->context, error)
                                : tolerate(&(fault_sink){0}, status, error);
}

static const instance_row *find_known_row(const subset_job *job,
                                          const manifest_instance *instance) {
    const char *name = instance->recipe.name;
    const size_t index =
        job->own != NULL ? name_index_find(&job->own->manifest->names, name) : NAME_NOT_FOUND;
    const instance_row *row = index != NAME_NOT_FOUND ? &job->own->instances[index]
                                                      : record_book_find(&job->namesake, name);
    return row != NULL && instance_recipe_difference(row, instance) == NULL ? row : NULL;
}

/* A graph that is not known counts as having degree bounds, so that no task of it is refused. */
static spanset_status start_rows(subset_job *job, spanset_error *error) {
    const spanset_manifest *manifest = job->view.manifest;
    PASS(ALLOCATE(job->view.instances, manifest->instance_count, error));
    job->view.instance_count = manifest->instance_count;
    for (size_t index = 0; index < manifest->instance_count; index++) {
        const instance_row *known = find_known_row(job, &manifest->instances[index]);
        instance_row *row = &job->view.instances[index];
        *row = known != NULL ? *known : (instance_row){.kind = KIND_BOUNDED};
        row->recipe = manifest->instances[index].recipe;
        row->results = NULL;
        row->result_count = 0;
    }
    return SPANSET_OK;
}

static bool must_be_made(const subset_job *job, const instance_row *row) {
    bool is_unknown = (job->needs & NEEDS_FEATURES) != 0 && !instance_has_features(row);
    for (size_t index = 0; index < job->columns.count; index++) {
        is_unknown |=
            job->test.names[index] && column_is_unknown(&job->columns.columns[index], row);
    }
    for (size_t key = 0; key < job->order.count; key++) {
        is_unknown |= column_is_unknown(job->order.keys[key], row);
    }
    return is_unknown && !condition_rules_out(&job->test, &(task_row){&job->view, .instance = row});
}

static spanset_status make_row(void *shared, uint64_t index, uint32_t slot, spanset_error *error) {
    (void)slot;
    spanset_status status = SPANSET_OK;
    const subset_job *job = shared;
    const spanset_context quiet = {.threads = 1};
    instance_row *row = &job->view.instances[index];
    made_instance made = {0};
    spanset_graph graph = {0};
    if (!must_be_made(job, row)) {
        return SPANSET_OK;
    }
    TRY(context_poll(job->context, error));
    TRY(make_instance_file(job->view.manifest, (size_t)index, NULL, true, &quiet, &made, error));
    TRY(instance_describe(&made.stored, made.file, &quiet, &made.row, &graph, error));
    if ((job->needs & NEEDS_FEATURES) != 0) {
        TRY(instance_measure(&graph, &quiet, &made.row, error));
    }
    *row = made.row;
    row->file = "";
done:
    spanset_graph_free(&graph);
    text_free(&made.stored);
    return status;
}

/* `wanted` is NULL for all of the donor's results. */
static spanset_status copy_results(subset_job *job, const twin_index *twins,
                                   const task_list *wanted, const instance_row *donor,
                                   spanset_error *error) {
    for (size_t index = 0; index < donor->result_count; index++) {
        const result_row *given = &donor->results[index];
        FOR_EACH_TWIN(instance, twins, instance_fingerprint(donor, given->result.task)) {
            result_row *row = NULL;
            if (wanted == NULL ||
                task_list_holds(wanted, (dataset_task){instance, given->result.task})) {
                PASS(result_add(&job->view.instances[instance], given->result.task, &row, error));
                *row = result_betters(given, row) ? *given : *row;
            }
        }
    }
    return SPANSET_OK;
}

static spanset_status add_results(subset_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    twin_index twins = {0};
    task_list planned = {0};
    TRY(twin_index_make(job->view.instances, job->view.instance_count, &twins, error));
    for (size_t index = 0; job->own != NULL && index < job->own->instance_count; index++) {
        TRY(copy_results(job, &twins, NULL, &job->own->instances[index], error));
    }
    TRY(dataset_select_planned(&job->view, &planned, error));
    TRY(record_shelf_read(job->options.records, &twins, &job->shelf, error));
    for (size_t book = 0; book < job->shelf.count; book++) {
        const instance_list *list = &job->shelf.books[book].instances;
        for (size_t index = 0; index < list->count; index++) {
            TRY(copy_results(job, &twins, &planned, &list->rows[index], error));
        }
    }
done:
    free(planned.tasks);
    twin_index_free(&twins);
    return status;
}

static spanset_status choose(subset_job *job, bool *chosen, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint64_t limit = job->options.limit > 0 ? job->options.limit : UINT64_MAX;
    task_rows list = {0};
    uint64_t count = 0;
    TRY(task_rows_add(&list, &job->view, error));
    TRY(task_rows_sift(&list, &job->test, error));
    TRY(task_rows_sort(&list, &job->order, error));
    for (size_t index = 0; index < list.count && count < limit; index++) {
        count += !chosen[task_row_index(&list.rows[index])];
        chosen[task_row_index(&list.rows[index])] = true;
    }
    if (count == 0) {
        status = FAIL(error, SPANSET_BAD_INPUT, "no instance of %s meets the condition",
                      job->view.manifest->name);
    }
done:
    free(list.rows);
    return status;
}

static void describe_rule(const spanset_subset_options *options, text_buffer *rule) {
    text_add(rule, options->where != NULL ? options->where : "");
    if (options->limit > 0) {
        text_printf(rule, "%sthe first %" PRIu64 "%s%s", rule->length > 0 ? ", " : "",
                    options->limit, options->sort != NULL ? " by " : "",
                    options->sort != NULL ? options->sort : "");
    }
}

static spanset_status prepare(subset_job *job, const spanset_manifest *manifest,
                              spanset_error *error) {
    const spanset_subset_options *options = &job->options;
    if (options->sort != NULL && options->limit == 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "a subset keeps its set's order; sorting needs a limit to choose by");
    }
    PASS(manifest_parse(manifest->text.bytes, manifest->text.length, manifest->path,
                        &job->view.manifest, error));
    job->view.directory = manifest->path;
    columns_start(&job->columns);
    columns_add_families(&job->columns, manifest);
    PASS(condition_parse(options->where, &job->columns, job->context, &job->test, error));
    PASS(sort_order_parse(options->sort, &job->columns, &job->order, error));
    job->needs = job->test.needs | job->order.needs;
    PASS(open_own_dataset(job, error));
    PASS(record_book_read(options->records, manifest->name, &job->namesake, error));
    PASS(start_rows(job, error));
    PASS(pool_for(context_threads(job->context), job->view.instance_count, make_row, job, error));
    return add_results(job, error);
}

spanset_status spanset_manifest_subset(const spanset_manifest *manifest,
                                       const spanset_subset_options *options,
                                       const spanset_context *context, spanset_manifest **subset,
                                       spanset_error *error) {
    spanset_status status = SPANSET_OK;
    subset_job job = {.context = context};
    bool *chosen = NULL;
    text_buffer rule = {0};
    *subset = NULL;
    TRY(sized_copy(&job.options, sizeof job.options, options, error));
    TRY(prepare(&job, manifest, error));
    TRY(ALLOCATE(chosen, manifest->instance_count, error));
    TRY(choose(&job, chosen, error));
    describe_rule(&job.options, &rule);
    TRY(text_status(&rule, error));
    TRY(manifest_of_subset(manifest, chosen, text_string(&rule), subset, error));
done:
    text_free(&rule);
    free(chosen);
    condition_free(&job.test);
    dataset_unload(&job.view);
    record_shelf_free(&job.shelf);
    record_book_free(&job.namesake);
    dataset_close(job.own);
    return status;
}
