/* What is to be stored waits in memory, compressed, until everything has been checked. To read it
 * a second time would be to store something else than was checked. */
#include "dataset/merge/intake.h"

#include "base/context.h"
#include "base/pool.h"
#include "dataset/store/offer.h"
#include "dataset/store/result_table.h"
#include "io/files.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct intake_round {
    const intake *work;
    size_t *starts;              /* of each instance's contributions, and of none after the last */
    certificate_update *updates; /* for each task, in the place of its last contribution */
    atomic_size_t checked;
} intake_round;

spanset_status intake_start(dataset *data, const spanset_context *context, intake *work,
                            spanset_error *error) {
    *work = (intake){.data = data, .context = context};
    return twin_index_make(data->instances, data->instance_count, &work->twins, error);
}

spanset_status intake_add(intake *work, contribution offered, spanset_error *error) {
    PASS(RESERVE(work->contributions, work->capacity, work->count + 1, error));
    offered.number = work->count;
    work->contributions[work->count++] = offered;
    return SPANSET_OK;
}

static spanset_status check_stored(const contribution *offered, const spanset_graph *graph,
                                   stored_certificate *checked, spanset_error *error) {
    const spanset_task task = offered->target.task;
    const result_row *row = result_find(offered->donor, task);
    PASS(certificate_load(offered->source, offered->donor->recipe.name, task, graph, checked,
                          error));
    if (!checked->found) {
        return FAIL_AT(error, SPANSET_REJECTED, checked->name, 0, "the certificate is missing");
    }
    if (row != NULL && result_betters(row, &checked->proved)) {
        char proved[RESULT_TEXT_SIZE];
        char claimed[RESULT_TEXT_SIZE];
        return FAIL_AT(error, SPANSET_REJECTED, checked->name, 0,
                       "it proves less (%s) than its row of " RESULTS_FILE " claims (%s)",
                       result_describe(&checked->proved, proved), result_describe(row, claimed));
    }
    return SPANSET_OK;
}

static spanset_status check_given(const contribution *offered, const spanset_graph *graph,
                                  stored_certificate *checked, spanset_error *error) {
    PASS(path_format(&checked->name, error, "%s", offered->given.name));
    text_append(&checked->text, offered->given.text, offered->given.length);
    PASS(text_status(&checked->text, error));
    return certificate_check(offered->target.task, graph, checked, error);
}

static spanset_status take(const intake *work, const contribution *offered,
                           const spanset_graph *graph, stored_certificate *best,
                           spanset_error *error) {
    spanset_status status = SPANSET_OK;
    stored_certificate checked = {0};
    bool improved = false;
    TRY(offered->source != NULL ? check_stored(offered, graph, &checked, error)
                                : check_given(offered, graph, &checked, error));
    if (work->credit != NULL) {
        (void)credit_copy(work->credit, strlen(work->credit), checked.credit.tree);
    }
    if (work->credit != NULL && !offered->is_plain) {
        (void)credit_copy(work->credit, strlen(work->credit), checked.credit.bound);
    }
    TRY(certificate_absorb(graph, best, &checked, &improved, error));
done:
    stored_certificate_free(&checked);
    return status;
}

static spanset_status prepare_instance(void *shared, uint64_t number, uint32_t slot,
                                       spanset_error *error) {
    (void)slot;
    spanset_status status = SPANSET_OK;
    intake_round *round = shared;
    const intake *work = round->work;
    const size_t instance = (size_t)number;
    const size_t start = round->starts[instance];
    const size_t end = round->starts[instance + 1];
    spanset_graph graph = {0};
    stored_certificate best = {0};
    if (start == end) {
        return SPANSET_OK;
    }
    TRY(dataset_load_graph(work->data, instance, &graph, error));
    for (size_t index = start; index < end; index++) {
        const contribution *offered = &work->contributions[index];
        TRY(context_poll(work->context, error));
        TRY(take(work, offered, &graph, &best, error));
        if (index + 1 == end || task_order(offered[0].target.task, offered[1].target.task) != 0) {
            TRY(update_prepare(work->data, instance, &graph, &best, &round->updates[index], error));
            stored_certificate_free(&best);
        }
    }
    context_progress(work->context, "check",
                     atomic_fetch_add(&round->checked, end - start) + end - start, work->count);
done:
    stored_certificate_free(&best);
    spanset_graph_free(&graph);
    return status;
}

static void announce(intake *work, const certificate_update *update) {
    char task[TASK_NAME_SIZE];
    char before[RESULT_TEXT_SIZE];
    char after[RESULT_TEXT_SIZE];
    char line[SPANSET_MESSAGE_SIZE + CREDIT_CELL_SIZE];
    const char *name = work->data->instances[update->instance].recipe.name;
    const result_row *row = &update->row;
    work->improved_count++;
    if (work->improved == NULL) {
        return;
    }
    (void)snprintf(line, sizeof line, "%s %s: %s (was %s)%s%s", name,
                   task_name(row->result.task, task), result_describe(row, after),
                   result_describe(&update->before, before), row->credit[0] != '\0' ? ", by " : "",
                   row->credit);
    const spanset_claims claims[] = {claims_of_result(&update->before), claims_of_result(row)};
    work->improved(work->user, &(spanset_improvement){name, update->before.result, row->result,
                                                      row->credit, line, &claims[0], &claims[1]});
}

static spanset_status run_round(intake *work, bool *overtaken, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const size_t instance_count = work->data->instance_count;
    intake_round round = {.work = work};
    TRY(ALLOCATE(round.starts, instance_count + 1, error));
    TRY(ALLOCATE(round.updates, work->count, error));
    for (size_t index = 0; index < work->count; index++) {
        round.starts[work->contributions[index].target.instance + 1]++;
    }
    for (size_t instance = 0; instance < instance_count; instance++) {
        round.starts[instance + 1] += round.starts[instance];
    }
    TRY(pool_for(context_threads(work->context), instance_count, prepare_instance, &round, error));
    TRY(updates_store(work->data, round.updates, work->count, overtaken, error));
    TRY(dataset_merge(work->data, error));
    for (size_t index = 0; index < work->count; index++) {
        if (round.updates[index].stored) {
            announce(work, &round.updates[index]);
        }
    }
done:
    for (size_t index = 0; round.updates != NULL && index < work->count; index++) {
        update_free(&round.updates[index]);
    }
    free(round.updates);
    free(round.starts);
    return status;
}

static int compare_contributions(const void *left, const void *right) {
    const contribution *a = left;
    const contribution *b = right;
    const int order = dataset_task_order(a->target, b->target);
    return order != 0 ? order : (a->number > b->number) - (a->number < b->number);
}

spanset_status intake_run(intake *work, spanset_error *error) {
    if (work->count == 0) {
        return SPANSET_OK;
    }
    qsort(work->contributions, work->count, sizeof *work->contributions, compare_contributions);
    for (bool overtaken = true; overtaken;) {
        PASS(run_round(work, &overtaken, error));
    }
    return SPANSET_OK;
}

void intake_free(intake *work) {
    twin_index_free(&work->twins);
    free(work->contributions);
    *work = (intake){0};
}
