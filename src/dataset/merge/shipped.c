#include "dataset/merge/shipped.h"

#include "base/context.h"
#include "dataset/merge/intake.h"
#include "dataset/store/bundle.h"
#include "dataset/store/load.h"
#include "dataset/store/records.h"

#include <stdlib.h>
#include <string.h>

typedef struct delivery {
    intake work;
    record_shelf shelf;
    task_list wanted;
    result_row *promised; /* for each of those: the best record so far */
    size_t unshipped;     /* records that better the dataset, but have no certificate */
} delivery;

/* Sets share graphs. A second record that is no better leaves its pack unopened. */
static spanset_status add_record(delivery *job, const file_source *source,
                                 const instance_row *donor, const result_row *record,
                                 spanset_error *error) {
    const spanset_task task = record->result.task;
    FOR_EACH_TWIN(instance, &job->work.twins, instance_fingerprint(donor, task)) {
        const dataset_task *target = task_list_find(&job->wanted, (dataset_task){instance, task});
        if (target == NULL || !result_betters(record, &job->promised[target - job->wanted.tasks])) {
            continue;
        }
        if (record->is_unshipped) {
            result_row stored;
            (void)dataset_result(job->work.data, instance, task, &stored);
            job->unshipped += result_betters(record, &stored);
        } else {
            job->promised[target - job->wanted.tasks] = *record;
            PASS(intake_add(&job->work, (contribution){*target, .source = source, .donor = donor},
                            error));
        }
    }
    return SPANSET_OK;
}

/* The records of release 1 have no pack, and are still good to compare with. */
static spanset_status add_book(delivery *job, const record_book *book, spanset_error *error) {
    const bool has_pack = records_have_pack(book->source);
    bool lacks_pack = false;
    for (size_t instance = 0; instance < book->instances.count; instance++) {
        const instance_row *donor = &book->instances.rows[instance];
        for (size_t index = 0; index < donor->result_count; index++) {
            const result_row *record = &donor->results[index];
            if (has_pack || record->is_unshipped) {
                PASS(add_record(job, book->source, donor, record, error));
            } else {
                lacks_pack = true;
            }
        }
    }
    if (lacks_pack) {
        context_warn(job->work.context,
                     "%s/" PACK_FILE ": it is missing, so its proofs are left out",
                     book->source->name);
    }
    return SPANSET_OK;
}

/* The dataset's namesake goes first, so that a bundled set gets just its own proofs. */
static spanset_status add_books(delivery *job, spanset_error *error) {
    for (int round = 0; round < 2; round++) {
        for (size_t index = 0; index < job->shelf.count; index++) {
            const record_book *book = &job->shelf.books[index];
            if ((strcmp(path_name(book->source->name), job->work.data->manifest->name) == 0) ==
                (round == 0)) {
                PASS(add_book(job, book, error));
            }
        }
    }
    return SPANSET_OK;
}

static spanset_status deliver(delivery *job, dataset *data, const spanset_context *context,
                              spanset_error *error) {
    PASS(intake_start(data, context, &job->work, error));
    PASS(dataset_select_planned(data, &job->wanted, error));
    PASS(ALLOCATE(job->promised, job->wanted.count, error));
    PASS(add_books(job, error));
    if (job->unshipped > 0) {
        context_note(context,
                     "results on record whose certificates do not ship: %zu; 'spanset certify' "
                     "proves them",
                     job->unshipped);
    }
    const spanset_status status = intake_run(&job->work, error);
    return status == SPANSET_SYSTEM && context_interrupted(context)
               ? SPANSET_OK
               : advise(
                     status,
                     "the bundled proofs are refused, and none is stored. Install spanset again, "
                     "or build with --no-proofs",
                     error);
}

/* `data` stays NULL if another builder has taken the folder up again: its turn here will come. */
static spanset_status open_if_finished(const char *directory, dataset **data,
                                       spanset_error *error) {
    const spanset_status status = dataset_open(directory, DATASET_BUILD, data, error);
    bool unfinished = false;
    if (status == SPANSET_BAD_INPUT) {
        PASS(dataset_is_unfinished(directory, &unfinished, error));
    }
    return unfinished ? SPANSET_OK : status;
}

spanset_status shipped_proofs_take(const char *directory, const instance_list *built,
                                   const char *records, const spanset_context *context,
                                   uint64_t *stored, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    twin_index twins = {0};
    dataset *data = NULL;
    delivery job = {0};
    TRY(twin_index_make(built->rows, built->count, &twins, error));
    TRY(record_shelf_read(records, &twins, &job.shelf, error));
    TRY(job.shelf.count > 0 ? open_if_finished(directory, &data, error) : SPANSET_OK);
    TRY(data != NULL ? deliver(&job, data, context, error) : SPANSET_OK);
done:
    *stored = job.work.improved_count;
    free(job.promised);
    free(job.wanted.tasks);
    intake_free(&job.work);
    record_shelf_free(&job.shelf);
    dataset_close(data);
    twin_index_free(&twins);
    return status;
}
