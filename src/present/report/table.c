#include "present/report/table.h"

#include "base/suggest.h"
#include "dataset/query/where.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void tally_add(tally *total, tally part) {
    total->sum += part.sum;
    total->count += part.count;
}

double tally_mean(tally terms) {
    return terms.count > 0 ? terms.sum / (double)terms.count : (double)NAN;
}

void known_figures_add(known_figures *total, const known_figures *part) {
    total->instances += part->instances;
    total->open += part->open;
    total->infeasible += part->infeasible;
    total->unbounded += part->unbounded;
    tally_add(&total->reference, part->reference);
}

void run_figures_add(run_figures *total, const run_figures *part) {
    total->runs += part->runs;
    total->failed += part->failed;
    total->missing += part->missing;
    total->optimal += part->optimal;
    tally_add(&total->value, part->value);
    tally_add(&total->seconds, part->seconds);
    tally_add(&total->excess, part->excess);
    total->reference_sum += part->reference_sum;
}

double run_figures_gap(const run_figures *figures) {
    if (figures->excess.count == 0) {
        return (double)NAN;
    }
    if (figures->reference_sum > 0) {
        return 100 * figures->excess.sum / figures->reference_sum;
    }
    return figures->excess.sum > 0 ? HUGE_VAL : 0;
}

static spanset_status find_series(const series_list *runs, const char *name,
                                  const run_series **found, spanset_error *error) {
    suggestion hint = {.typed = name};
    for (size_t index = 0; index < runs->count; index++) {
        *found = &runs->series[index];
        if (strcmp((*found)->name, name) == 0) {
            return SPANSET_OK;
        }
        suggestion_offer(&hint, (*found)->name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "there are no runs named '%s'; %s", name,
                runs->count > 0 ? suggestion_text(&hint) : "'spanset run' makes some");
}

static spanset_status choose_series(const series_list *runs, const spanset_report_options *options,
                                    report_table *table, spanset_error *error) {
    table->series_count = options->name_count > 0 ? options->name_count : runs->count;
    PASS(ALLOCATE(table->series, table->series_count, error));
    for (size_t index = 0; index < table->series_count; index++) {
        if (options->name_count > 0) {
            PASS(find_series(runs, options->names[index], &table->series[index], error));
        } else {
            table->series[index] = &runs->series[index];
        }
    }
    return SPANSET_OK;
}

static int compare_tasks(const void *first, const void *second) {
    return task_order(*(const spanset_task *)first, *(const spanset_task *)second);
}

/* The manifest's tasks, and any other with a result or a run. */
static spanset_status list_pairs(const dataset *data, const spanset_selection *selection,
                                 const report_table *table, task_list *pairs,
                                 spanset_error *error) {
    const spanset_selection by_name = {.patterns = selection->patterns,
                                       .pattern_count = selection->pattern_count};
    PASS(dataset_select(data, &by_name, pairs, error));
    PASS(task_list_add_rows(pairs, data, error));
    for (size_t series = 0; series < table->series_count; series++) {
        for (size_t index = 0; index < table->series[series]->count; index++) {
            const run_key key = table->series[series]->records[index].key;
            PASS(task_list_add(pairs, key.instance, key.task, error));
        }
    }
    task_list_sort(pairs);
    return SPANSET_OK;
}

/* NULL if the table does not have it. */
static const spanset_task *find_task(const report_table *table, spanset_task task) {
    return table->task_count > 0
               ? bsearch(&task, table->tasks, table->task_count, sizeof task, compare_tasks)
               : NULL;
}

/* Leaves the selected pairs, and lists their tasks. */
static spanset_status sift_pairs(const spanset_selection *selection, task_list *pairs,
                                 report_table *table, spanset_error *error) {
    size_t kept = 0;
    for (size_t index = 0; index < pairs->count; index++) {
        const dataset_task pair = pairs->tasks[index];
        if (table->groups.group_of[pair.instance] == NO_GROUP ||
            !selection_admits(selection, pair.task)) {
            continue;
        }
        if (find_task(table, pair.task) == NULL) {
            PASS(RESERVE(table->tasks, table->task_capacity, table->task_count + 1, error));
            table->tasks[table->task_count++] = pair.task;
            qsort(table->tasks, table->task_count, sizeof pair.task, compare_tasks);
        }
        pairs->tasks[kept++] = pair;
    }
    pairs->count = kept;
    if (kept == 0 && (selection->problems != 0 || selection->bound_count > 0)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the dataset has no result or run for that problem; 'spanset certify' and "
                    "'spanset run' make them");
    }
    return SPANSET_OK;
}

static known_figures judge_result(const result_row *row) {
    const spanset_decimal *bound = result_proved_bound(row);
    known_figures figures = {.instances = 1,
                             .open = result_is_closed(&row->result) ? 0 : 1,
                             .infeasible = row->result.outcome == SPANSET_INFEASIBLE ? 1 : 0,
                             .unbounded = row->result.outcome == SPANSET_UNBOUNDED ? 1 : 0};
    if (bound != NULL) {
        figures.reference = (tally){spanset_decimal_to_double(*bound), 1};
    }
    return figures;
}

static run_figures judge_runs(const run_record *records, size_t count, const spanset_result *result,
                              const known_figures *known, bool processor_time) {
    if (count == 0) {
        return (run_figures){.missing = 1};
    }
    run_figures figures = {.runs = count};
    tally seconds = {0};
    tally above = {0}; /* summed apart, so that runs that are all optimal have no gap at all */
    const double reference = known->reference.sum;
    const bool lacks_optimum = known->infeasible + known->unbounded > 0;
    for (const run_record *record = records; record < records + count; record++) {
        const bool rightly_empty = record->verdict == SPANSET_RUN_UNKNOWN && lacks_optimum;
        figures.failed += run_succeeded(record) || rightly_empty ? 0 : 1;
        figures.optimal |= run_reached_optimum(record, result) ? 1 : 0;
        tally_add(&seconds,
                  (tally){processor_time ? record->processor_seconds : record->seconds, 1});
        if (record->has_value && !lacks_optimum) {
            tally_add(&above, (tally){spanset_decimal_to_double(record->value) - reference, 1});
        }
    }
    figures.seconds = (tally){tally_mean(seconds), 1};
    if (above.count > 0) {
        figures.value = (tally){reference + tally_mean(above), 1};
    }
    if (above.count > 0 && known->reference.count > 0) {
        const double sign = problem_maximizes(records->key.task.problem) ? -1 : 1;
        figures.excess = (tally){sign * tally_mean(above), 1};
        figures.reference_sum = fabs(reference);
    }
    return figures;
}

static void count_pair(const dataset *data, dataset_task pair, bool processor_time,
                       const report_table *table) {
    const size_t task = (size_t)(find_task(table, pair.task) - table->tasks);
    const size_t group = table->groups.group_of[pair.instance];
    result_row row = {0};
    (void)dataset_result(data, pair.instance, pair.task, &row);
    const known_figures known = judge_result(&row);
    known_figures_add(report_known(table, task, group), &known);
    for (size_t series = 0; series < table->series_count; series++) {
        size_t count = 0;
        const run_record *records =
            series_task_runs(table->series[series], pair.instance, pair.task, &count);
        const run_figures runs = judge_runs(records, count, &row.result, &known, processor_time);
        run_figures_add(report_runs(table, task, group, series), &runs);
    }
}

spanset_status report_table_make(dataset *data, const series_list *runs,
                                 const spanset_report_options *options, const char *where,
                                 const spanset_context *context, report_table *table,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    task_list pairs = {0};
    *table = (report_table){0};
    TRY(selection_validate(&options->selection, error));
    TRY(choose_series(runs, options, table, error));
    TRY(list_pairs(data, &options->selection, table, &pairs, error));
    TRY(dataset_sift(data, where, context, &pairs, error));
    TRY(groups_make(data, options, where != NULL ? &pairs : NULL, &table->groups, error));
    TRY(sift_pairs(&options->selection, &pairs, table, error));
    if (where != NULL && pairs.count == 0) {
        TRY(FAIL_AT(error, SPANSET_BAD_INPUT, data->directory, 0, "no task meets the condition"));
    }
    const uint64_t places = (uint64_t)table->task_count * table->groups.count;
    TRY(ALLOCATE(table->known, places, error));
    TRY(ALLOCATE(table->runs, places * table->series_count, error));
    for (size_t index = 0; index < pairs.count; index++) {
        count_pair(data, pairs.tasks[index], options->processor_time, table);
    }
done:
    free(pairs.tasks);
    return status;
}

void report_table_free(report_table *table) {
    arena_free(&table->groups.memory);
    free(table->tasks);
    free((void *)table->series);
    free(table->known);
    free(table->runs);
    *table = (report_table){0};
}
