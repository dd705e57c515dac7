/* Every file is read and judged first. Then come the copies, the manifest and the build, in an
 * order that lets a killed import be run again. */
#include "base/context.h"
#include "base/hash.h"
#include "base/pool.h"
#include "base/sized.h"
#include "dataset/build/import_files.h"
#include "dataset/import/admit.h"
#include "dataset/import/manifest_text.h"
#include "dataset/import/naming.h"
#include "dataset/selection.h"
#include "dataset/store/twins.h"
#include "formats/format.h"
#include "formats/read_keys.h"

#include <spanset/import.h>

#include <stdlib.h>
#include <string.h>

typedef struct import_job {
    spanset_import_options options;
    const spanset_context *context;
    destination place;
    admission rules;
    certify_plan certify;
    survey found;
    new_import *imports;
    size_t import_count;
    size_t import_capacity;
    spanset_manifest *extended; /* NULL if there is nothing to add */
    spanset_import_summary summary;
} import_job;

static spanset_status take_options(import_job *job, spanset_error *error) {
    const spanset_import_options *options = &job->options;
    const spanset_selection tasks = options->selection;
    PASS(read_keys_parse(options->reading, options->reading_count, &job->rules.reading, error));
    if (options->format != NULL) {
        PASS(spanset_format_find(options->format, &job->rules.format, error));
    }
    PASS(options->name != NULL ? name_check(options->name, error) : SPANSET_OK);
    PASS(selection_validate(&tasks, error));
    if (tasks.shard.index != 0 || tasks.shard.count != 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "an import cannot be done in shards");
    }
    const uint32_t problems = selection_problems(&tasks, 0);
    if (tasks.bound_count > 0 && (problems & problems_with_bound()) == 0) {
        char names[PROBLEM_LIST_SIZE];
        return FAIL(error, SPANSET_BAD_INPUT, "only %s takes a bound; add that problem too",
                    problems_named(problems_with_bound(), names));
    }
    job->certify = (certify_plan){problems != 0, problems, tasks.bounds, tasks.bound_count, 0};
    return SPANSET_OK;
}

static bool is_earlier(const import_job *job, const char *name) {
    return job->place.earlier != NULL &&
           name_index_find(&job->place.earlier->names, name) != NAME_NOT_FOUND;
}

static spanset_status name_new_graphs(import_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_manifest *earlier = job->place.earlier;
    name_index taken = {0};
    for (size_t index = 0; earlier != NULL && index < earlier->instance_count; index++) {
        TRY(name_index_add(&taken, earlier->instances[index].recipe.name, index, &(size_t){0},
                           error));
    }
    TRY(survey_name(&job->found, &taken, error));
done:
    name_index_free(&taken);
    return status;
}

static spanset_status list_new_imports(import_job *job, spanset_error *error) {
    for (size_t index = 0; index < job->found.file_count; index++) {
        const surveyed_file *file = &job->found.files[index];
        for (size_t part = 0; part < file->graph_count; part++) {
            const found_graph *graph = &file->graphs[part];
            new_import entry = {graph->row.recipe.name, {file->label, "", graph->reading}};
            memcpy(entry.import.sha256, file->sha256, sizeof file->sha256);
            if (!is_earlier(job, entry.name)) {
                PASS(RESERVE(job->imports, job->import_capacity, job->import_count + 1, error));
                job->imports[job->import_count++] = entry;
            }
        }
    }
    return SPANSET_OK;
}

/* The folder may be called ".", or not be there yet. */
static spanset_status name_after_folder(const char *directory, text_buffer *name,
                                        spanset_error *error) {
    char *real = NULL;
    if (file_kind_of(directory) == FILE_FOLDER) {
        PASS(path_absolute(directory, &real, error));
    }
    text_add_safe_name(name, path_name(real != NULL ? real : directory));
    free(real);
    return text_status(name, error);
}

static spanset_status draft_manifest(import_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const new_set set = {job->imports, job->import_count, job->rules.format, job->certify};
    text_buffer name = {0};
    if (job->place.earlier == NULL) {
        TRY(name_after_folder(job->place.source->name, &name, error));
        TRY(manifest_of_imports(job->options.name != NULL ? job->options.name : name.bytes, &set,
                                job->place.manifest_path, &job->extended, error));
    } else if (set.count > 0) {
        TRY(manifest_with_imports(job->place.earlier, &set, &job->extended, error));
    }
done:
    text_free(&name);
    return status;
}

static spanset_status copy_file(void *shared, uint64_t index, uint32_t slot, spanset_error *error) {
    (void)slot;
    spanset_status status = SPANSET_OK;
    const import_job *job = shared;
    const surveyed_file *file = &job->found.files[index];
    manifest_import import = {.path = file->label};
    text_buffer bytes = {0};
    if (file->verdict != FILE_TAKEN || context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    memcpy(import.sha256, file->sha256, sizeof file->sha256);
    status = import_read_copy(job->place.source, &import, &bytes, error);
    if (status == SPANSET_REJECTED) {
        TRY(import_read_pinned(file->path, &import, &bytes, error));
        TRY(import_write_copy(job->place.source->name, &import, &bytes, error));
    }
done:
    text_free(&bytes);
    return status;
}

static bool is_set_as_asked(const import_job *job, const manifest_set *set) {
    const certify_plan *asked = &job->certify;
    bool same = (job->rules.format == NULL || set->format == job->rules.format) &&
                (!asked->has_problems || set->certify.problems == asked->problems) &&
                (asked->bound_count == 0 || set->certify.bound_count == asked->bound_count);
    for (size_t index = 0; same && index < asked->bound_count; index++) {
        same = set->certify.bounds[index] == asked->bounds[index];
    }
    return same;
}

/* What the manifest says stands, so the user must hear of each request that it overrules. */
static void warn_of_overruled_options(const import_job *job) {
    const spanset_manifest *earlier = job->place.earlier;
    if (job->options.name != NULL && strcmp(job->options.name, earlier->name) != 0) {
        context_warn(job->context, "the dataset stays '%s'; to rename it, edit %s", earlier->name,
                     earlier->path);
    }
    for (size_t index = 0; index < job->found.file_count; index++) {
        const manifest_instance *known =
            destination_next(&job->place, job->found.files[index].sha256, NULL);
        if (known != NULL && !is_set_as_asked(job, known->set)) {
            context_warn(job->context,
                         "the instances that were there keep their format, problems and bounds; "
                         "to change those, edit %s",
                         earlier->path);
            break;
        }
    }
}

static spanset_status warn_of_second_versions(const import_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_manifest *earlier = job->place.earlier;
    name_index paths = {0};
    for (size_t index = 0; index < earlier->instance_count; index++) {
        const manifest_import *import = earlier->instances[index].import;
        if (import != NULL) {
            TRY(name_index_add(&paths, import->path, index, &(size_t){0}, error));
        }
    }
    for (size_t index = 0; index < job->import_count; index++) {
        const new_import *entry = &job->imports[index];
        const size_t other = name_index_find(&paths, entry->import.path);
        if (other != NAME_NOT_FOUND) {
            const manifest_instance *known = &earlier->instances[other];
            const bool is_same_file = strcmp(known->import->sha256, entry->import.sha256) == 0;
            context_warn(job->context,
                         "%s is added as %s, and %s from %s stays; to drop that, delete it from %s "
                         "and build again",
                         entry->import.path, entry->name, known->recipe.name,
                         is_same_file ? "other options" : "another file of that name",
                         earlier->path);
        }
    }
done:
    name_index_free(&paths);
    return status;
}

static void warn_of_assumed_metrics(const import_job *job) {
    for (size_t index = 0; index < job->import_count; index++) {
        const manifest_import *import = &job->imports[index].import;
        if (import->reading.metric != job->rules.reading.metric) {
            context_warn(job->context,
                         "%s: its rows are read as points under the metric %s; --metric NAME "
                         "chooses another, and --from csv reads them as edges",
                         import->path, metric_name(import->reading.metric));
        }
    }
}

static spanset_status warn_of_duplicates(import_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    dataset *data = NULL;
    name_index fingerprints = {0};
    TRY(dataset_open(job->place.source->name, DATASET_READ, &data, error));
    for (size_t index = 0; index < data->instance_count; index++) {
        size_t first = NAME_NOT_FOUND;
        TRY(name_index_add(&fingerprints, instance_identity(&data->instances[index]), index, &first,
                           error));
        const manifest_instance *copy = &data->manifest->instances[index];
        if (first != NAME_NOT_FOUND && copy->import != NULL) {
            const manifest_instance *twin = &data->manifest->instances[first];
            context_warn(job->context, "%s (%s) is a duplicate of %s (%s): one fingerprint",
                         copy->recipe.name, copy->import->path, twin->recipe.name,
                         twin->import != NULL ? twin->import->path : twin->recipe.family);
            job->summary.duplicates++;
        }
    }
    job->summary.instances = data->instance_count;
done:
    name_index_free(&fingerprints);
    dataset_close(data);
    return status;
}

static void report_graph(import_job *job, const char *path, const char *name) {
    const spanset_import_entry entry = {path, name, name != NULL && !is_earlier(job, name)};
    job->summary.added += entry.is_new;
    job->summary.kept += name != NULL && !entry.is_new;
    job->summary.skipped += name == NULL;
    if (job->options.report != NULL) {
        job->options.report(job->options.user, &entry);
    }
}

/* The name of a file that was not read, since the dataset has its bytes. */
static const char *find_known_name(const import_job *job, const surveyed_file *file) {
    const manifest_instance *twin = NULL;
    for (const manifest_instance *known = NULL;
         (known = destination_next(&job->place, file->sha256, known)) != NULL; twin = known) {
        if (strcmp(path_name(known->import->path), path_name(file->label)) == 0) {
            return known->recipe.name;
        }
    }
    if (twin == NULL) {
        return NULL;
    }
    context_note(job->context, "%s is a duplicate of %s (%s), byte for byte, and is not added",
                 file->path, twin->recipe.name, twin->import->path);
    return twin->recipe.name;
}

static void report_files(import_job *job) {
    for (size_t index = 0; index < job->found.file_count; index++) {
        const surveyed_file *file = &job->found.files[index];
        if (file->verdict != FILE_TAKEN) {
            report_graph(job, file->path, NULL);
        } else if (file->graph_count == 0) {
            report_graph(job, file->path, find_known_name(job, file));
        }
        for (size_t part = 0; part < file->graph_count; part++) {
            report_graph(job, file->path, file->graphs[part].row.recipe.name);
        }
    }
}

static spanset_status write_dataset(import_job *job, spanset_error *error) {
    const spanset_manifest *manifest = job->extended != NULL ? job->extended : job->place.earlier;
    spanset_build_summary built;
    PASS(destination_enter(&job->place, manifest, error));
    PASS(pool_for(context_threads(job->context), job->found.file_count, copy_file, job, error));
    if (context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    PASS(destination_adopt(&job->place, manifest, error));
    warn_of_assumed_metrics(job);
    if (job->place.earlier != NULL) {
        warn_of_overruled_options(job);
        PASS(warn_of_second_versions(job, error));
    }
    PASS(spanset_build_with_proofs(manifest, job->place.source->name,
                                   &(spanset_build_options){.records = job->options.records},
                                   job->context, &built, NULL, error));
    if (built.pending == 0) {
        PASS(warn_of_duplicates(job, error));
        report_files(job);
        job->summary.is_finished = true;
    }
    return SPANSET_OK;
}

spanset_status spanset_import(const char *const *paths, size_t path_count, const char *directory,
                              const spanset_import_options *options, const spanset_context *context,
                              spanset_import_summary *summary, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    import_job job = {.context = context, .rules = {.place = &job.place}};
    TRY(sized_copy(&job.options, sizeof job.options, options, error));
    TRY(take_options(&job, error));
    TRY(destination_open(directory, &job.place, error));
    const survey_plan plan = {.walk = {paths, path_count, job.options.selection.patterns,
                                       job.options.selection.pattern_count, job.options.excluded,
                                       job.options.excluded_count, directory},
                              .reading = job.rules.reading,
                              .user = &job.rules,
                              .open_file = admit_file,
                              .examine = admit_graph};
    TRY(survey_run(&plan, context, &job.found, error));
    if (!context_interrupted(context)) {
        TRY(name_new_graphs(&job, error));
        TRY(list_new_imports(&job, error));
        TRY(draft_manifest(&job, error));
        TRY(write_dataset(&job, error));
    }
done:
    sized_give(summary, &job.summary, sizeof job.summary);
    spanset_manifest_free(job.extended);
    free(job.imports);
    survey_free(&job.found);
    destination_close(&job.place);
    return status;
}
