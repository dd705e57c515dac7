#include "base/sized.h"
#include "dataset/query/lookup.h"
#include "dataset/query/where.h"
#include "dataset/store/bundle.h"
#include "dataset/store/load.h"

#include <stdlib.h>
#include <string.h>

typedef struct query_job {
    spanset_query_options options;
    const spanset_context *context;
    spanset_table *table;
    size_t set_capacity;
    const char **graphs; /* the sources that are files of graphs */
    size_t graph_count;
    condition test;
    sort_order order;
} query_job;

static spanset_status add_set(query_job *job, const char *name, bool is_bundled,
                              spanset_error *error) {
    spanset_table *table = job->table;
    PASS(RESERVE(table->sets, job->set_capacity, table->set_count + 1, error));
    dataset **data = &table->sets[table->set_count];
    PASS(is_bundled ? dataset_open_bundled(job->options.bundle, name, data, error)
                    : dataset_open_stored(name, job->context, data, error));
    table->set_count++;
    columns_add_families(&table->columns, (*data)->manifest);
    return SPANSET_OK;
}

static spanset_status add_every_bundled_set(query_job *job, spanset_error *error) {
    folder_listing names;
    spanset_status status = bundle_list(job->options.bundle, &names, error);
    if (status == SPANSET_OK && names.count == 0) {
        status =
            FAIL(error, SPANSET_BAD_INPUT,
                 "there is no bundled set to search; name a dataset, or install spanset again");
    }
    for (size_t index = 0; status == SPANSET_OK && index < names.count; index++) {
        status = add_set(job, names.names[index], true, error);
    }
    folder_listing_free(&names);
    return status;
}

static spanset_status open_sources(query_job *job, spanset_error *error) {
    word_list *sources = &job->table->sources;
    for (size_t index = 0; index < job->options.source_count; index++) {
        words_add(sources, job->options.sources[index]);
    }
    PASS(words_status(sources, error));
    PASS(ALLOCATE(job->graphs, sources->count, error));
    for (size_t index = 0; index < sources->count; index++) {
        const char *source = sources->words[index];
        bool is_dataset = false;
        PASS(holds_dataset(source, &is_dataset, error));
        if (is_dataset || names_bundled_set(source)) {
            PASS(add_set(job, source, !is_dataset, error));
        } else if (file_kind_of(source) == FILE_FOLDER) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, source, 0,
                           "this folder is no dataset; name the graphs in it, or make one of them "
                           "with 'spanset import'");
        } else {
            job->graphs[job->graph_count++] = source;
        }
    }
    return job->table->set_count == 0 ? add_every_bundled_set(job, error) : SPANSET_OK;
}

static void keep_selected(task_rows *list, const spanset_selection *selection) {
    const bool asks_for_tasks = selection_problems(selection, 0) != 0;
    size_t kept = 0;
    for (size_t index = 0; index < list->count; index++) {
        const task_row row = list->rows[index];
        list->rows[kept] = row;
        kept += selection_matches(selection, row.instance->recipe.name) &&
                (row.has_task ? selection_admits(selection, row.task) : !asks_for_tasks);
    }
    list->count = kept;
}

static spanset_status show(spanset_table *table, const column *shown, spanset_error *error) {
    for (size_t index = 0; index < table->shown_count; index++) {
        if (table->shown[index] == shown) {
            return FAIL(error, SPANSET_BAD_INPUT, "the column %s is asked for twice", shown->name);
        }
    }
    table->headings[table->shown_count] = (spanset_heading){shown->name, shown->is_numeric};
    table->shown[table->shown_count++] = shown;
    return SPANSET_OK;
}

static spanset_status show_listed(spanset_table *table, const char *list, spanset_error *error) {
    for (const char *name = list; *(name += strspn(name, ", ")) != '\0';) {
        const size_t length = strcspn(name, ", ");
        const column *shown = NULL;
        PASS(columns_require(&table->columns, name, length, &shown, error));
        PASS(show(table, shown, error));
        name += length;
    }
    return table->shown_count > 0 ? SPANSET_OK
                                  : FAIL(error, SPANSET_BAD_INPUT, "name at least one column");
}

static bool is_named(const query_job *job, const column *candidate) {
    bool named = job->test.names[candidate - job->table->columns.columns];
    for (size_t key = 0; key < job->order.count; key++) {
        named |= job->order.keys[key] == candidate;
    }
    return named;
}

/* A parameter that the recipe does not spell out says nothing, and nor does a usual word. */
static bool says_something(const column *candidate, const task_row *row) {
    if (column_is_parameter(candidate)) {
        return column_is_in_recipe(candidate, &row->instance->recipe);
    }
    cell value;
    column_read(candidate, row, &value);
    return value.kind != CELL_EMPTY &&
           (candidate->usual == NULL || strcmp(cell_text(&value), candidate->usual) != 0);
}

static bool has_something_to_show(const task_rows *list, const column *candidate) {
    for (size_t index = 0; index < list->count; index++) {
        if (says_something(candidate, &list->rows[index])) {
            return true;
        }
    }
    return false;
}

static spanset_status show_usual(query_job *job, bool brief, spanset_error *error) {
    spanset_table *table = job->table;
    for (size_t index = 0; index < table->columns.count; index++) {
        const column *candidate = &table->columns.columns[index];
        const bool is_certain = !brief && !column_is_parameter(candidate);
        if (is_certain || is_named(job, candidate) ||
            ((candidate->is_main || !brief) && has_something_to_show(&table->found, candidate))) {
            PASS(show(table, candidate, error));
        }
    }
    return SPANSET_OK;
}

static spanset_status run_query(query_job *job, spanset_error *error) {
    const spanset_query_options *options = &job->options;
    spanset_table *table = job->table;
    const bool is_listed = options->columns != NULL && strcmp(options->columns, "all") != 0;
    const bool brief = options->columns == NULL && options->brief;
    columns_start(&table->columns);
    PASS(open_sources(job, error));
    PASS(condition_parse(options->where, &table->columns, job->context, &job->test, error));
    PASS(sort_order_parse(options->sort, &table->columns, &job->order, error));
    unsigned needs = job->test.needs | job->order.needs;
    if (is_listed) {
        PASS(show_listed(table, options->columns, error));
    } else {
        needs |= NEEDS_CERTIFICATES | (brief ? 0 : NEEDS_FEATURES | NEEDS_DESCRIPTION);
    }
    for (size_t index = 0; index < table->shown_count; index++) {
        needs |= table->shown[index]->needs;
    }
    for (size_t index = 0; index < table->set_count; index++) {
        PASS(dataset_complete(table->sets[index], needs, job->context, error));
        PASS(task_rows_add(&table->found, table->sets[index], error));
    }
    if (job->graph_count > 0) {
        PASS(table_look_up(table, job->graphs, job->graph_count, options->reading, job->context,
                           error));
    }
    keep_selected(&table->found, &options->selection);
    PASS(task_rows_sift(&table->found, &job->test, error));
    PASS(task_rows_sort(&table->found, &job->order, error));
    if (options->limit > 0 && options->limit < table->found.count) {
        table->found.count = (size_t)options->limit;
    }
    return is_listed ? SPANSET_OK : show_usual(job, brief, error);
}

spanset_status spanset_query(const spanset_query_options *options, const spanset_context *context,
                             spanset_table **table, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    query_job job = {.context = context};
    *table = NULL;
    TRY(sized_copy(&job.options, sizeof job.options, options, error));
    TRY(paths_validate(job.options.sources, job.options.source_count, error));
    TRY(selection_validate(&job.options.selection, error));
    if (job.options.selection.shard.count != 0) {
        TRY(FAIL(error, SPANSET_BAD_INPUT, "a query takes no shard"));
    }
    TRY(ALLOCATE(job.table, 1, error));
    TRY(run_query(&job, error));
    *table = job.table;
    job.table = NULL;
done:
    condition_free(&job.test);
    free((void *)job.graphs);
    spanset_table_free(job.table);
    return status;
}
