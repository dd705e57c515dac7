#include "solve/search/program.h"

#include "base/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static uint32_t bucket_count(const program *model) {
    return 4 * model->column_count + 64;
}

spanset_status program_open(program *model, uint32_t column_count, spanset_error *error) {
    *model = (program){.column_count = column_count, .latest = NO_INDEX};
    PASS(ALLOCATE(model->columns, column_count, error));
    PASS(ALLOCATE(model->values, column_count, error));
    PASS(ALLOCATE(model->draft, column_count, error));
    PASS(ALLOCATE(model->reduced, column_count, error));
    PASS(ALLOCATE(model->buckets, bucket_count(model), error));
    memset(model->values, COLUMN_FREE, column_count);
    memset(model->buckets, 0xff, bucket_count(model) * sizeof *model->buckets);
    return SPANSET_OK;
}

static void row_free(row *inequality) {
    free(inequality->terms);
    free(inequality->fact);
    free(inequality->lemma.multiples);
}

void program_free(program *model) {
    for (uint32_t index = 0; index < model->row_count; index++) {
        row_free(&model->rows[index]);
    }
    for (size_t index = 0; index < model->fixing_count; index++) {
        free(model->fixings[index].sum.multiples);
    }
    free(model->columns);
    free(model->values);
    free(model->rows);
    free(model->fixings);
    free(model->draft);
    free(model->buckets);
    free(model->reduced);
    text_free(&model->fact);
    *model = (program){0};
}

static int compare_terms(const void *left, const void *right) {
    const term *a = left;
    const term *b = right;
    return (a->column > b->column) - (a->column < b->column);
}

bool row_can_fail(const program *model, const row *inequality) {
    int64_t smallest = 0;
    int64_t largest = 0;
    for (uint32_t index = 0; index < inequality->term_count; index++) {
        const term entry = inequality->terms[index];
        const int8_t value = model->values[entry.column];
        smallest +=
            (value == COLUMN_FREE ? entry.coefficient < 0 : value == 1) ? entry.coefficient : 0;
        largest +=
            (value == COLUMN_FREE ? entry.coefficient > 0 : value == 1) ? entry.coefficient : 0;
    }
    return smallest < inequality->least ||
           ((inequality->flags & ROW_EQUATION) != 0 && largest > inequality->least);
}

/* Moves fixed columns to the right side and sorts the rest, so that equal rows look alike. */
static bool reduce_draft(program *model, row *fresh) {
    bool sorted = true;
    for (uint32_t index = 0; index < model->draft_count; index++) {
        const term entry = model->draft[index];
        if (model->values[entry.column] != COLUMN_FREE) {
            fresh->least -= (int64_t)entry.coefficient * model->values[entry.column];
        } else if (entry.coefficient != 0) {
            sorted = sorted && (fresh->term_count == 0 ||
                                model->draft[fresh->term_count - 1].column < entry.column);
            model->draft[fresh->term_count++] = entry;
        }
    }
    if (!sorted) {
        qsort(model->draft, fresh->term_count, sizeof *model->draft, compare_terms);
    }
    row view = *fresh;
    view.terms = model->draft;
    return row_can_fail(model, &view);
}

static uint32_t *draft_bucket(const program *model, const row *fresh) {
    uint64_t hash = (uint64_t)fresh->least;
    for (uint32_t index = 0; index < fresh->term_count; index++) {
        const term entry = model->draft[index];
        hash = (hash + ((uint64_t)entry.column << 20) + (uint32_t)entry.coefficient) *
               UINT64_C(0x9e3779b97f4a7c15);
        hash ^= hash >> 29;
    }
    return &model->buckets[hash % bucket_count(model)];
}

static uint32_t find_twin(const program *model, const row *fresh, uint32_t candidate) {
    for (; candidate != NO_INDEX; candidate = model->rows[candidate].next_alike) {
        const row *old = &model->rows[candidate];
        if (old->least == fresh->least && old->term_count == fresh->term_count &&
            (old->flags & ROW_EQUATION) >= (fresh->flags & ROW_EQUATION) &&
            memcmp(old->terms, model->draft, old->term_count * sizeof *old->terms) == 0) {
            break;
        }
    }
    return candidate;
}

/* Takes over what `fresh` owns. */
static spanset_status finish_draft(program *model, row fresh, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    model->latest = NO_INDEX;
    if (!reduce_draft(model, &fresh)) {
        goto done;
    }
    uint32_t *bucket = draft_bucket(model, &fresh);
    model->latest = find_twin(model, &fresh, *bucket);
    if (model->latest != NO_INDEX) {
        goto done;
    }
    TRY(text_status(&model->fact, error));
    TRY(RESERVE(model->rows, model->row_capacity, model->row_count + 1, error));
    TRY(ALLOCATE(fresh.terms, fresh.term_count, error));
    memcpy(fresh.terms, model->draft, fresh.term_count * sizeof *fresh.terms);
    if (model->fact.length > 0) {
        TRY(ALLOCATE(fresh.fact, model->fact.length + 1, error));
        memcpy(fresh.fact, text_string(&model->fact), model->fact.length);
    }
    model->bytes += sizeof fresh + fresh.term_count * sizeof *fresh.terms + model->fact.length;
    model->bytes += fresh.lemma.count * sizeof(row_multiple);
    fresh.next_alike = *bucket;
    model->latest = *bucket = model->row_count;
    model->rows[model->row_count++] = fresh;
    fresh = (row){0};
done:
    row_free(&fresh);
    model->draft_count = 0;
    text_truncate(&model->fact, 0);
    return status;
}

spanset_status program_add_fact(program *model, int64_t least, uint32_t flags,
                                spanset_error *error) {
    assert(model->fact.length > 0 || model->fact.failed);
    return finish_draft(model, (row){.least = least, .flags = flags}, error);
}

spanset_status program_add_given(program *model, int64_t least, proof_row given,
                                 spanset_error *error) {
    return finish_draft(model, (row){.least = least, .flags = ROW_GIVEN, .given = given}, error);
}

spanset_status program_add_lemma(program *model, int64_t least, row_sum sum, spanset_error *error) {
    assert(sum.scale > 0 && model->fact.length == 0);
    return finish_draft(model, (row){.least = least, .lemma = sum}, error);
}

double row_slack(const row *inequality, const double *point) {
    double slack = -(double)inequality->least;
    for (uint32_t index = 0; index < inequality->term_count; index++) {
        slack += inequality->terms[index].coefficient * point[inequality->terms[index].column];
    }
    return slack;
}
