/* Converting every graph of a dataset, an archive or a folder. */
#include "base/context.h"
#include "base/pool.h"
#include "base/sized.h"
#include "dataset/archive/tar_reader.h"
#include "dataset/convert/digest.h"
#include "dataset/convert/targets.h"
#include "dataset/import/survey.h"
#include "dataset/query/condition.h"
#include "dataset/query/where.h"
#include "dataset/store/instance_file.h"
#include "dataset/store/load.h"
#include "formats/read_keys.h"
#include "io/files.h"

#include <spanset/import.h>

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

typedef struct conversion {
    const instance_row *row;
    const char *path; /* NULL for a dataset's instance */
    const spanset_read_options *reading;
    char *target;
} conversion;

typedef struct convert_job {
    spanset_convert_options options;
    const spanset_context *context;
    const char *source;
    const char *directory;
    spanset_read_options reading;
    const spanset_format *format;

    dataset *data; /* NULL for a plain folder, which is surveyed */
    survey found;
    conversion *items;
    size_t count;
    size_t capacity;

    remarks *said;
    uint32_t threads_each;
    atomic_size_t written;
} convert_job;

bool spanset_path_holds_many(const char *path) {
    return (strcmp(path, "-") != 0 && file_kind_of(path) == FILE_FOLDER) || is_tar_file(path);
}

static spanset_status add_item(convert_job *job, conversion item, spanset_error *error) {
    const spanset_selection only = {job->options.patterns, job->options.pattern_count};
    if (selection_matches(&only, item.row->recipe.name)) {
        PASS(RESERVE(job->items, job->capacity, job->count + 1, error));
        job->items[job->count++] = item;
    }
    return SPANSET_OK;
}

static spanset_status list_instances(convert_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    bool *chosen = NULL;
    if (job->reading.format != NULL || job->options.excluded_count > 0) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, job->source, 0,
                       "--from and --exclude are for folders of graphs, and this is a dataset");
    }
    PASS(dataset_open_stored(job->source, job->context, &job->data, error));
    TRY(ALLOCATE(chosen, job->data->instance_count, error));
    if (job->options.where != NULL) {
        TRY(dataset_choose_instances(job->data, job->options.where, job->context, chosen, error));
    }
    for (size_t index = 0; index < job->data->instance_count; index++) {
        if (chosen[index] || job->options.where == NULL) {
            TRY(add_item(job, (conversion){&job->data->instances[index], .reading = &job->reading},
                         error));
        }
    }
done:
    free(chosen);
    return status;
}

/* Gives a graph the row that it would have as an import, as far as the condition asks. */
static spanset_status describe_graph(void *user, const surveyed_file *file, found_graph *found,
                                     const spanset_graph *graph, spanset_error *error) {
    const condition *test = user;
    const spanset_context one_thread = {.threads = 1};
    instance_row *row = &found->row;
    row->recipe = (spanset_recipe){.family = IMPORT_FAMILY, .parameters = "", .fidelity = ""};
    row->file = file->label;
    if (test->needs & NEEDS_FEATURES) {
        PASS(instance_measure(graph, &one_thread, row, error));
    }
    return test->needs & NEEDS_GRAPH ? instance_identify(graph, &one_thread, row, error)
                                     : SPANSET_OK;
}

static spanset_status list_files(convert_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    column_set columns;
    condition test = {0};
    name_index taken = {0};
    const survey_plan plan = {.walk = {.paths = &job->source,
                                       .path_count = 1,
                                       .excluded = job->options.excluded,
                                       .excluded_count = job->options.excluded_count,
                                       .output = job->directory},
                              .reading = job->reading,
                              .user = &test,
                              .examine = describe_graph};
    columns_start(&columns);
    TRY(condition_parse(job->options.where, &columns, job->context, &test, error));
    TRY(survey_run(&plan, job->context, &job->found, error));
    TRY(survey_name(&job->found, &taken, error));
    for (size_t index = 0; index < job->found.file_count; index++) {
        const surveyed_file *file = &job->found.files[index];
        for (size_t part = 0; part < file->graph_count; part++) {
            const found_graph *graph = &file->graphs[part];
            bool holds = false;
            TRY(condition_test(&test, &(task_row){.instance = &graph->row}, &holds, error));
            if (holds) {
                TRY(add_item(job, (conversion){&graph->row, file->path, &graph->reading}, error));
            }
        }
    }
done:
    name_index_free(&taken);
    condition_free(&test);
    return status;
}

static spanset_status list_graphs(convert_job *job, spanset_error *error) {
    bool is_dataset = true;
    if (file_kind_of(job->source) == FILE_FOLDER) {
        PASS(folder_is_dataset(job->source, &is_dataset, error));
    }
    PASS(is_dataset ? list_instances(job, error) : list_files(job, error));
    return job->count > 0 || context_interrupted(job->context)
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_BAD_INPUT, job->source, 0,
                         "none of its graphs is among those that were asked for");
}

static spanset_status choose_targets(convert_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    file_set inputs = {0};
    char *stem = NULL;
    TRY(file_set_add(&inputs, job->source, error));
    for (size_t index = 0; index < job->found.file_count; index++) {
        TRY(file_set_add(&inputs, job->found.files[index].path, error));
    }
    for (size_t index = 0; index < job->count; index++) {
        conversion *item = &job->items[index];
        free(stem);
        TRY(path_join(job->directory, item->row->recipe.name, &stem, error));
        TRY(path_format(&item->target, error, "%s.%s%s", stem, job->format->extension,
                        job->options.gzip ? ".gz" : ""));
        TRY(expect_free_target(item->target, &inputs, error));
    }
done:
    free(stem);
    file_set_free(&inputs);
    return status;
}

/* An instance is held against its row first, whatever options it is then read with. */
static spanset_status load_instance(const convert_job *job, const conversion *item,
                                    const spanset_context *context, spanset_graph *graph,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const file_source *source = job->data->source;
    spanset_read_options reading = *item->reading;
    text_buffer stored = {0};
    TRY(instance_load(source, item->row, context, graph, error));
    if (read_keys_shape_graph(&reading, READ_FROM)) {
        reading.format = item->row->format->name;
        spanset_graph_free(graph);
        TRY(source->read(source, item->row->file, &stored, &(bool){false}, error));
        TRY(spanset_graph_read_memory(text_string(&stored), stored.length, item->row->file,
                                      &reading, context, graph, NULL, error));
    }
done:
    text_free(&stored);
    return status;
}

static spanset_status convert_one(void *shared, uint64_t index, uint32_t slot,
                                  spanset_error *error) {
    (void)slot;
    spanset_status status = SPANSET_OK;
    convert_job *job = shared;
    const conversion *item = &job->items[index];
    const spanset_write_options writing = {job->format->name, job->options.base,
                                           job->reading.strict};
    remarks *said = &job->said[index];
    const spanset_context context = remarks_context(said, job->threads_each);
    spanset_graph graph = {0};
    if (context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    said->subject = item->path != NULL ? item->path : item->row->recipe.name;
    said->file = item->path != NULL ? item->path : item->row->file;
    TRY(item->path != NULL
            ? spanset_graph_read(item->path, item->reading, &context, &graph, NULL, error)
            : load_instance(job, item, &context, &graph, error));
    said->file = item->target;
    TRY(spanset_graph_write(&graph, item->target, &writing, &context, error));
    context_progress(job->context, "convert", ++job->written, job->count);
done:
    spanset_graph_free(&graph);
    return status;
}

/* The files that were written before a failure have their losses told too. */
static spanset_status convert_all(convert_job *job, spanset_error *error) {
    const uint32_t threads = context_threads(job->context);
    PASS(ALLOCATE(job->said, job->count, error));
    PASS(folder_make(job->directory, error));
    job->threads_each = threads / pool_slots(threads, job->count);
    const spanset_status status = pool_for(threads, job->count, convert_one, job, error);
    PASS(remarks_digest(job->said, job->count, job->context, error));
    return status;
}

static spanset_status take_options(convert_job *job, spanset_error *error) {
    const spanset_convert_options *options = &job->options;
    if (options->format == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "say which format to write, with --to FORMAT ('spanset list formats' shows "
                    "them)");
    }
    PASS(spanset_format_find(options->format, &job->format, error));
    PASS(
        selection_validate(&(spanset_selection){options->patterns, options->pattern_count}, error));
    return read_keys_parse(options->reading, options->reading_count, &job->reading, error);
}

spanset_status spanset_convert_many(const char *source, const char *directory,
                                    const spanset_convert_options *options,
                                    const spanset_context *context,
                                    spanset_convert_summary *summary, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    convert_job job = {.context = context, .source = source, .directory = directory};
    spanset_convert_summary counts = {0};
    TRY(sized_copy(&job.options, sizeof job.options, options, error));
    TRY(take_options(&job, error));
    TRY(expect_free_folder(directory, source, error));
    TRY(list_graphs(&job, error));
    if (!context_interrupted(context)) {
        TRY(choose_targets(&job, error));
        TRY(convert_all(&job, error));
        counts.is_finished = job.written == job.count;
    }
done:
    counts.written = job.written;
    counts.skipped = job.found.skipped_count;
    sized_give(summary, &counts, sizeof counts);
    for (size_t index = 0; index < job.count; index++) {
        free(job.items[index].target);
        if (job.said != NULL) {
            text_free(&job.said[index].lines);
        }
    }
    free(job.said);
    free(job.items);
    survey_free(&job.found);
    dataset_close(job.data);
    return status;
}
