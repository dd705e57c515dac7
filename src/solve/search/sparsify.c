#include "solve/search/sparsify.h"
#include "solve/search/tuning.h"

#include <assert.h>

static void add_equation(sparsifier *sparse, const program *model, uint32_t row_index,
                         const uint32_t *place_of_column) {
    const row *degree = &model->rows[row_index];
    degree_equation *fresh = &sparse->equations[sparse->count];
    uint32_t end = fresh->first;
    fresh->row = row_index;
    fresh->capacity = -(double)degree->least;
    for (const term *entry = degree->terms; entry < degree->terms + degree->term_count; entry++) {
        assert(entry->coefficient == -1);
        if (place_of_column[entry->column] == NO_INDEX) {
            fresh->capacity -= model->values[entry->column];
        } else {
            sparse->members[end++] = place_of_column[entry->column];
        }
    }
    if (row_can_fail(model, degree)) {
        sparse->equations[++sparse->count].first = end;
    }
}

spanset_status sparsifier_open(sparsifier *sparse, const program *model,
                               const uint32_t *place_of_column, uint32_t column_count,
                               spanset_error *error) {
    *sparse = (sparsifier){.column_count = column_count};
    ARENA_TAKE(&sparse->memory, sparse->equations, (uint64_t)model->row_count + 1);
    ARENA_TAKE(&sparse->memory, sparse->touched, model->row_count);
    ARENA_TAKE(&sparse->memory, sparse->members, 2 * (uint64_t)column_count);
    ARENA_TAKE(&sparse->memory, sparse->ends, column_count);
    ARENA_TAKE(&sparse->memory, sparse->coefficients, column_count);
    ARENA_TAKE(&sparse->memory, sparse->new_columns, (uint64_t)column_count + model->row_count);
    ARENA_TAKE(&sparse->memory, sparse->new_elements, (uint64_t)column_count + model->row_count);
    PASS(ARENA_STATUS(&sparse->memory, error));
    for (uint32_t index = 0; index < model->row_count; index++) {
        if ((model->rows[index].flags & ROW_DEGREE) != 0) {
            add_equation(sparse, model, index, place_of_column);
        }
    }
    /* The equation after the last stands for none: it is never given a multiple. */
    sparse->equations[sparse->count].touched = true;
    for (uint32_t place = 0; place < column_count; place++) {
        sparse->ends[place][0] = sparse->ends[place][1] = sparse->count;
    }
    for (uint32_t index = 0; index < sparse->count; index++) {
        for (uint32_t at = sparse->equations[index].first; at < sparse->equations[index + 1].first;
             at++) {
            uint32_t *ends = sparse->ends[sparse->members[at]];
            assert(ends[1] == sparse->count);
            ends[ends[0] == sparse->count ? 0 : 1] = index;
        }
    }
    return SPANSET_OK;
}

void sparsifier_free(sparsifier *sparse) {
    arena_free(&sparse->memory);
    *sparse = (sparsifier){0};
}

uint32_t equation_of_row(const sparsifier *sparse, uint32_t row_index) {
    uint32_t low = 0;
    for (uint32_t high = sparse->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (sparse->equations[middle].row < row_index) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < sparse->count && sparse->equations[low].row == row_index ? low : NO_INDEX;
}

static double remainder_of(const sparsifier *sparse, uint32_t place) {
    return sparse->coefficients[place] - sparse->equations[sparse->ends[place][0]].multiple -
           sparse->equations[sparse->ends[place][1]].multiple;
}

/* What remains of most of an equation's columns, by Boyer and Moore's vote; or 0 if that is as
 * common.
 */
static double usual_remainder(const sparsifier *sparse, uint32_t index, bool original) {
    const uint32_t *first = sparse->members + sparse->equations[index].first;
    const uint32_t *end = sparse->members + sparse->equations[index + 1].first;
    double usual = 0;
    int32_t lead = 0;
    for (const uint32_t *place = first; place < end; place++) {
        const double value = original ? sparse->coefficients[*place] : remainder_of(sparse, *place);
        usual = lead == 0 ? value : usual;
        lead += value == usual ? 1 : -1;
    }
    lead = 0;
    for (const uint32_t *place = first; place < end && usual != 0; place++) {
        const double value = original ? sparse->coefficients[*place] : remainder_of(sparse, *place);
        lead += value == usual ? 1 : value == 0 ? -1 : 0;
    }
    return lead > 0 ? usual : 0;
}

/* Each end takes half of the coefficient that is usual at it, and then each cancels what it can. */
static void choose_multiples(sparsifier *sparse, uint32_t touched_count) {
    for (uint32_t pass = 0; pass <= SPARSIFY_PASSES; pass++) {
        for (uint32_t place = 0; place < touched_count; place++) {
            const uint32_t index = sparse->touched[place];
            sparse->equations[index].multiple +=
                usual_remainder(sparse, index, pass == 0) / (pass == 0 ? 2 : 1);
        }
    }
}

/* Counts the terms of the new row, and writes them unless `columns` is NULL. Of the row's own
 * columns, those that lie in no equation with a multiple are left to the caller. */
static uint32_t list_new_terms(const sparsifier *sparse, uint32_t touched_count, int *columns,
                               double *elements) {
    uint32_t length = 0;
    for (const uint32_t *index = sparse->touched; index < sparse->touched + touched_count;
         index++) {
        const degree_equation *here = &sparse->equations[*index];
        for (uint32_t at = here->first; here->multiple != 0 && at <= here[1].first; at++) {
            uint32_t place = sparse->column_count + *index;
            double element = -here->multiple;
            if (at < here[1].first) {
                place = sparse->members[at];
                const uint32_t lower = sparse->ends[place][0];
                const bool listed = lower != *index && sparse->equations[lower].multiple != 0;
                element = listed ? 0 : remainder_of(sparse, place);
            }
            if (element != 0 && columns != NULL) {
                columns[length] = (int)place;
                elements[length] = element;
            }
            length += element != 0 ? 1 : 0;
        }
    }
    return length;
}

static bool is_unchanged(const sparsifier *sparse, int place) {
    return sparse->equations[sparse->ends[place][0]].multiple == 0 &&
           sparse->equations[sparse->ends[place][1]].multiple == 0;
}

uint32_t sparsify_row(sparsifier *sparse, int *columns, double *elements, uint32_t length,
                      double *least) {
    if (sparse->count == 0 || length < SHORTEST_SPARSIFIED) {
        return length;
    }
    uint32_t touched_count = 0;
    for (uint32_t index = 0; index < length; index++) {
        sparse->coefficients[columns[index]] = elements[index];
        for (uint32_t side = 0; side < 2; side++) {
            const uint32_t end = sparse->ends[columns[index]][side];
            if (!sparse->equations[end].touched) {
                sparse->equations[end].touched = true;
                sparse->touched[touched_count++] = end;
            }
        }
    }
    choose_multiples(sparse, touched_count);
    const uint32_t new_length =
        list_new_terms(sparse, touched_count, sparse->new_columns, sparse->new_elements);
    uint32_t total = new_length;
    for (uint32_t index = 0; index < length; index++) {
        if (is_unchanged(sparse, columns[index])) {
            sparse->new_columns[total] = columns[index];
            sparse->new_elements[total++] = elements[index];
        }
        sparse->coefficients[columns[index]] = 0;
    }
    const bool pays = total < SPARSIFY_GROWTH * length;
    for (uint32_t place = 0; place < touched_count; place++) {
        degree_equation *here = &sparse->equations[sparse->touched[place]];
        *least -= pays ? here->multiple * here->capacity : 0;
        here->multiple = 0;
        here->touched = false;
    }
    for (uint32_t index = 0; pays && index < total; index++) {
        columns[index] = sparse->new_columns[index];
        elements[index] = sparse->new_elements[index];
    }
    return pays ? total : length;
}
