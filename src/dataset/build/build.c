#include "base/context.h"
#include "base/pool.h"
#include "dataset/build/folder.h"
#include "dataset/build/import_files.h"
#include "dataset/build/import_network.h"
#include "dataset/build/make.h"
#include "dataset/merge/shipped.h"
#include "dataset/selection.h"
#include "dataset/store/instance_file.h"
#include "dataset/store/locks.h"
#include "dataset/store/records.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* A larger graph's features take longer than making it, so they wait until somebody asks. */
#define MOST_MEASURED_VERTICES 50000
#define MOST_MEASURED_EDGES 2000000

typedef struct build_job {
    const spanset_manifest *manifest;
    const spanset_context *context;
    file_source *source;
    record_book records;
    build_history history;
    journal_writer journal;

    /* The shard holds `count` instances: the first, and every stride-th after it. */
    size_t first;
    size_t stride;
    size_t count;
    uint32_t threads_each;

    atomic_size_t *warned; /* for each set: 1 + the instance whose warnings are shown, or 0 */
    atomic_size_t built;
    atomic_size_t kept;
    atomic_size_t compared;
} build_job;

/* The work on one instance. */
typedef struct build_step {
    build_job *job;
    size_t index;
    const manifest_instance *instance;
    spanset_context context;
} build_step;

/* What a format loses of one instance, it loses of the whole set, so only imports each get a say.
 * A generated graph's coordinates are no loss: its weights are what it was made for. */
static void pass_warning(void *user, const char *message) {
    static const char nameless[] = "memory: ";
    const build_step *step = user;
    build_job *job = step->job;
    if (step->instance->import == NULL && strstr(message, "the coordinates") != NULL) {
        return;
    }
    message += strncmp(message, nameless, strlen(nameless)) == 0 ? strlen(nameless) : 0;
    atomic_size_t *warned = &job->warned[step->instance->set - job->manifest->sets];
    size_t speaker = 0;
    if (atomic_compare_exchange_strong(warned, &speaker, step->index + 1) ||
        speaker == step->index + 1 || step->instance->import != NULL) {
        context_warn(job->context, "%s: %s", step->instance->recipe.name, message);
    }
}

/* A reader's notes tell of the choices that it made for the user. */
static void pass_note(void *user, const char *message) {
    const build_step *step = user;
    if (step->instance->import != NULL) {
        context_note(step->job->context, "%s: %s", step->instance->recipe.name, message);
    }
}

static spanset_status compare_with_record(const build_step *step, const instance_row *row,
                                          spanset_error *error) {
    build_job *job = step->job;
    const instance_row *record = record_book_find(&job->records, row->recipe.name);
    if (record == NULL || instance_recipe_difference(record, step->instance) != NULL) {
        return SPANSET_OK;
    }
    const char *column = instance_content_difference(row, record);
    if (column != NULL) {
        return FAIL(error, SPANSET_REJECTED,
                    "%s/" INSTANCES_FILE ":%llu: %s came out with another %s than is on record. "
                    "The same manifest must always give the same bytes, so the record or this "
                    "copy of spanset is damaged; install it again, and report it if that fails",
                    job->records.source->name, (unsigned long long)record->line, row->recipe.name,
                    column);
    }
    atomic_fetch_add(&job->compared, 1);
    return SPANSET_OK;
}

/* A file that no row names is taken over only if it already holds the instance. */
static spanset_status expect_replaceable(const build_step *step, const instance_row *row,
                                         const char *path, spanset_error *error) {
    const file_kind kind = file_kind_of(path);
    char hash[SPANSET_HASH_TEXT_SIZE] = "";
    if (kind == FILE_MISSING ||
        (kind == FILE_REGULAR && history_owns(&step->job->history, step->index, row->file))) {
        return SPANSET_OK;
    }
    if (kind == FILE_REGULAR) {
        PASS(tolerate(&(fault_sink){0}, input_hash_file(path, INPUT_BYTES, hash, error), error));
    }
    return strcmp(hash, row->sha256) == 0
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                         "this file is in the way, and is not one that spanset wrote; move it, or "
                         "choose another folder");
}

/* The old file goes before the new row is written, which would otherwise vouch for it. */
static spanset_status store(const build_step *step, const made_instance *made,
                            const instance_row *known, const char *path, spanset_error *error) {
    PASS(expect_replaceable(step, &made->row, path, error));
    if (known == NULL || instance_lacks_network(known) ||
        instance_content_difference(known, &made->row) != NULL) {
        if (history_owns(&step->job->history, step->index, made->row.file)) {
            PASS(file_remove(path, error));
        }
        PASS(journal_append(&step->job->journal, &made->row, error));
    }
    return output_write_file(path, NULL, made->stored.bytes, made->stored.length, error);
}

/* An import's row does not say whether it was converted, so it is always made and compared. */
static spanset_status make_unless_intact(const build_step *step, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    build_job *job = step->job;
    const instance_row *known = history_find(&job->history, job->manifest, step->index);
    made_instance made = {0};
    spanset_graph graph = {0};
    char *path = NULL;
    bool intact = false;
    instance_row audited = {0};
    if (known != NULL) {
        audited = *known;
        status = instance_audit(job->source, &audited, &step->context, &graph, error);
        intact = status == SPANSET_OK;
        spanset_graph_free(&graph);
        TRY(tolerate(&(fault_sink){0}, status, error));
    }
    if (!intact || step->instance->import != NULL) {
        TRY(make_instance_file(job->manifest, step->index, job->source, true, &step->context, &made,
                               error));
        TRY(path_join(job->source->name, made.file, &path, error));
        TRY(instance_describe(&made.stored, path, &step->context, &made.row, &graph, error));
        TRY(import_check_network(job->source, step->instance, &graph, job->context, NULL, error));
        if (graph.vertex_count <= MOST_MEASURED_VERTICES &&
            graph.edge_count <= MOST_MEASURED_EDGES) {
            TRY(instance_measure(&graph, &step->context, &made.row, error));
        }
        intact = intact && instance_content_difference(known, &made.row) == NULL;
    }
    TRY(compare_with_record(step, intact ? &audited : &made.row, error));
    if (!intact) {
        TRY(store(step, &made, known, path, error));
    } else if (instance_lacks_network(known)) {
        TRY(journal_append(&job->journal, &audited, error));
    }
    atomic_fetch_add(intact ? &job->kept : &job->built, 1);
done:
    spanset_graph_free(&graph);
    text_free(&made.stored);
    free(path);
    return status;
}

static spanset_status build_one(void *shared, uint64_t number, uint32_t slot,
                                spanset_error *error) {
    (void)slot;
    build_job *job = shared;
    if (context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    build_step step = {.job = job, .index = job->first + (size_t)number * job->stride};
    step.instance = &job->manifest->instances[step.index];
    step.context = (spanset_context){
        .threads = job->threads_each, .user = &step, .warn = pass_warning, .note = pass_note};
    PASS(make_unless_intact(&step, error));
    context_progress(job->context, "build", job->built + job->kept, job->count);
    return SPANSET_OK;
}

static spanset_status build_shard(build_job *job, spanset_shard shard, spanset_error *error) {
    const size_t total = job->manifest->instance_count;
    const uint32_t threads = context_threads(job->context);
    job->first = shard.count > 0 ? shard.index - 1 : 0;
    job->stride = shard.count > 0 ? shard.count : 1;
    job->count = job->first < total ? (total - job->first - 1) / job->stride + 1 : 0;
    job->threads_each = threads / pool_slots(threads, job->count);
    PASS(ALLOCATE(job->warned, job->manifest->set_count, error));
    job->journal = (journal_writer)JOURNAL_WRITER(job->source->name);
    context_progress(job->context, "build", 0, job->count);
    const spanset_status status = pool_for(threads, job->count, build_one, job, error);
    journal_close(&job->journal);
    return status;
}

/* A NULL `proof_count` leaves the proofs out. */
static spanset_status build(const spanset_manifest *manifest, const char *directory,
                            const spanset_build_options *options, const spanset_context *context,
                            spanset_build_summary *summary, uint64_t *proof_count,
                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_build_options chosen = options != NULL ? *options : (spanset_build_options){0};
    build_job job = {.manifest = manifest, .context = context};
    folder_lock lock = {0};
    uint64_t pending = 0;
    TRY(shard_check(chosen.shard, error));
    TRY(folder_source_open(directory, &job.source, error));
    TRY(imports_fetch(manifest, job.source, false, error));
    TRY(record_book_read(chosen.records, manifest->name, &job.records, error));
    TRY(folder_lock_build(job.source->name, &manifest->text, &lock, error));
    TRY(build_begin(manifest, job.source, &job.history, error));
    TRY(build_shard(&job, chosen.shard, error));
    history_free(&job.history);
    TRY(build_end(manifest, job.source, context, &job.history, &pending, error));
    if (proof_count != NULL && chosen.records != NULL && pending == 0) {
        TRY(shipped_proofs_take(directory, &job.history.list, chosen.records, context, proof_count,
                                error));
    }
done:
    if (summary != NULL) {
        *summary = (spanset_build_summary){job.built, job.kept, pending, job.compared};
    }
    folder_lock_leave(&lock);
    history_free(&job.history);
    record_book_free(&job.records);
    source_close(job.source);
    free((void *)job.warned);
    return status;
}

spanset_status spanset_build(const spanset_manifest *manifest, const char *directory,
                             const spanset_build_options *options, const spanset_context *context,
                             spanset_build_summary *summary, spanset_error *error) {
    return build(manifest, directory, options, context, summary, NULL, error);
}

spanset_status spanset_build_with_proofs(const spanset_manifest *manifest, const char *directory,
                                         const spanset_build_options *options,
                                         const spanset_context *context,
                                         spanset_build_summary *summary, uint64_t *proof_count,
                                         spanset_error *error) {
    uint64_t count = 0;
    const spanset_status status =
        build(manifest, directory, options, context, summary, &count, error);
    if (proof_count != NULL) {
        *proof_count = count;
    }
    return status;
}
