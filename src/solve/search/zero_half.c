/* Measure each column from its nearer end. A set of rows then gives a violated cut if its right
 * sides sum to an odd number, and its slacks and the distances of its odd columns, its loss, sum to
 * less than 1. Gaussian elimination modulo 2 looks for such sets, the costliest columns first. */
#include "solve/search/zero_half.h"

#include "base/memory.h"
#include "base/sort.h"
#include "solve/search/tuning.h"

#include <assert.h>
#include <math.h>
#include <string.h>

typedef struct combination {
    uint64_t *bits; /* one for each fractional column, then one for each row */
    uint32_t size;  /* about how many terms its rows have */
    bool odd;
    bool pivoted;
} combination;

typedef struct parity_system {
    program *model;
    const double *point;
    arena memory;
    uint32_t *bit_of_column;
    uint32_t column_bits;
    uint32_t *rows;
    uint32_t row_count;
    double *losses; /* for each bit */
    uint32_t word_count;
    combination *combinations;
    uint32_t *holders;
    uint32_t *touched;
    uint8_t *is_touched;
} parity_system;

static double distance_to_end(double value) {
    return value < 0.5 ? value : 1 - value;
}

static void set_bit(uint64_t *bits, uint32_t bit) {
    bits[bit / 64] |= UINT64_C(1) << (bit % 64);
}

static bool has_bit(const uint64_t *bits, uint32_t bit) {
    return (bits[bit / 64] >> (bit % 64) & 1) != 0;
}

static bool can_help(const parity_system *system, const row *inequality) {
    bool has_odd_fraction = false;
    for (uint32_t place = 0; place < inequality->term_count; place++) {
        const term entry = inequality->terms[place];
        if (abs(entry.coefficient) > ZERO_HALF_COEFFICIENT) {
            return false;
        }
        has_odd_fraction = has_odd_fraction || system->bit_of_column[entry.column] != NO_INDEX;
    }
    return has_odd_fraction && row_slack(inequality, system->point) < ZERO_HALF_MOST_LOSS;
}

static void choose_rows(parity_system *system, const lp_relaxation *lp) {
    for (uint32_t index = 0; index < system->model->column_count; index++) {
        const double distance = distance_to_end(system->point[index]);
        system->bit_of_column[index] =
            distance > INTEGRALITY_TOLERANCE ? system->column_bits : NO_INDEX;
        if (distance > INTEGRALITY_TOLERANCE) {
            system->losses[system->column_bits++] = distance;
        }
    }
    for (uint32_t place = 0; place < lp->row_count && system->row_count < ZERO_HALF_MOST_ROWS;
         place++) {
        const row *inequality = &system->model->rows[lp->rows[place].row];
        if (can_help(system, inequality)) {
            system->losses[system->column_bits + system->row_count] =
                fmax(0, row_slack(inequality, system->point));
            system->rows[system->row_count++] = lp->rows[place].row;
        }
    }
    system->word_count = (system->column_bits + system->row_count + 63) / 64;
}

static void fill_combinations(parity_system *system, uint64_t *words) {
    for (uint32_t slot = 0; slot < system->row_count; slot++) {
        const row *inequality = &system->model->rows[system->rows[slot]];
        combination *single = &system->combinations[slot];
        *single = (combination){words + (size_t)slot * system->word_count, inequality->term_count,
                                inequality->least % 2 != 0, false};
        set_bit(single->bits, system->column_bits + slot);
        for (uint32_t place = 0; place < inequality->term_count; place++) {
            const term entry = inequality->terms[place];
            if (entry.coefficient % 2 == 0) {
                continue;
            }
            single->odd ^= system->point[entry.column] >= 0.5;
            if (system->bit_of_column[entry.column] != NO_INDEX) {
                set_bit(single->bits, system->bit_of_column[entry.column]);
            }
        }
    }
}

/* Clears a bit from all combinations but one, the smallest, so that the cuts stay short. */
static void eliminate(parity_system *system, uint32_t bit) {
    combination *pivot = NULL;
    uint32_t holder_count = 0;
    for (uint32_t slot = 0; slot < system->row_count; slot++) {
        combination *holder = &system->combinations[slot];
        if (has_bit(holder->bits, bit)) {
            system->holders[holder_count++] = slot;
            pivot =
                !holder->pivoted && (pivot == NULL || holder->size < pivot->size) ? holder : pivot;
        }
    }
    if (pivot == NULL) {
        return;
    }
    pivot->pivoted = true;
    for (uint32_t index = 0; index < holder_count; index++) {
        combination *holder = &system->combinations[system->holders[index]];
        if (holder == pivot) {
            continue;
        }
        holder->odd ^= pivot->odd;
        holder->size = 0;
        for (uint32_t word = 0; word < system->word_count; word++) {
            holder->bits[word] ^= pivot->bits[word];
            holder->size +=
                holder->bits[word] != 0
                    ? ZERO_HALF_BIT_TERMS * (uint32_t)__builtin_popcountll(holder->bits[word])
                    : 0;
        }
    }
}

static double loss_of(const parity_system *system, const combination *sum) {
    double loss = 0;
    for (uint32_t word = 0; word < system->word_count && loss < ZERO_HALF_MOST_LOSS; word++) {
        for (uint64_t bits = sum->bits[word]; bits != 0; bits &= bits - 1) {
            loss += system->losses[64 * word + (uint32_t)__builtin_ctzll(bits)];
        }
    }
    return loss;
}

/* Adds up the combination's rows in model->reduced, and returns their right side. */
static int64_t add_up(parity_system *system, const combination *chosen, row_sum *sum,
                      uint32_t *touched_count) {
    program *model = system->model;
    int64_t least = 0;
    for (uint32_t slot = 0; slot < system->row_count; slot++) {
        if (!has_bit(chosen->bits, system->column_bits + slot)) {
            continue;
        }
        const row *inequality = &model->rows[system->rows[slot]];
        sum->multiples[sum->count++] = (row_multiple){1, system->rows[slot]};
        least += inequality->least;
        for (uint32_t place = 0; place < inequality->term_count; place++) {
            const term entry = inequality->terms[place];
            if (!system->is_touched[entry.column]) {
                system->is_touched[entry.column] = true;
                system->touched[(*touched_count)++] = entry.column;
                model->reduced[entry.column] = 0;
            }
            model->reduced[entry.column] += entry.coefficient;
        }
    }
    return least;
}

static spanset_status add_cut(parity_system *system, const combination *chosen,
                              spanset_error *error) {
    program *model = system->model;
    row_sum sum = {.scale = 2};
    uint32_t row_count = 0;
    for (uint32_t word = system->column_bits / 64; word < system->word_count; word++) {
        row_count += (uint32_t)__builtin_popcountll(chosen->bits[word]);
    }
    PASS(ALLOCATE(sum.multiples, row_count, error));
    uint32_t touched_count = 0;
    int64_t least = add_up(system, chosen, &sum, &touched_count);
    for (uint32_t index = 0; index < touched_count; index++) {
        const uint32_t touched = system->touched[index];
        int64_t coefficient = model->reduced[touched];
        system->is_touched[touched] = false;
        if (model->values[touched] != COLUMN_FREE) {
            least -= coefficient * model->values[touched];
            continue;
        }
        if (coefficient % 2 != 0) {
            const bool near_one = system->point[touched] >= 0.5;
            coefficient += near_one ? -1 : 1;
            least -= near_one ? 1 : 0;
        }
        assert(coefficient % 2 == 0);
        if (coefficient != 0) {
            program_term(model, (int32_t)(coefficient / 2), touched);
        }
    }
    if (model->draft_count > ZERO_HALF_MOST_TERMS) {
        model->draft_count = 0;
        free(sum.multiples);
        return SPANSET_OK;
    }
    return program_add_lemma(model, least / 2 + (least % 2 > 0 ? 1 : 0), sum, error);
}

spanset_status separate_zero_half(program *model, const lp_relaxation *lp, uint32_t most,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    parity_system system = {.model = model, .point = lp->point};
    arena *memory = &system.memory;
    const uint64_t most_bits = (uint64_t)model->column_count + lp->row_count;
    ranked *order = arena_array(memory, most_bits, sizeof *order);
    ARENA_TAKE(memory, system.bit_of_column, model->column_count);
    ARENA_TAKE(memory, system.touched, model->column_count);
    ARENA_TAKE(memory, system.is_touched, model->column_count);
    ARENA_TAKE(memory, system.losses, most_bits);
    ARENA_TAKE(memory, system.rows, lp->row_count);
    ARENA_TAKE(memory, system.holders, lp->row_count);
    ARENA_TAKE(memory, system.combinations, lp->row_count);
    TRY(ARENA_STATUS(memory, error));
    choose_rows(&system, lp);
    uint64_t *words =
        arena_array(memory, (uint64_t)system.row_count * system.word_count, sizeof *words);
    TRY(ARENA_STATUS(memory, error));
    fill_combinations(&system, words);

    uint32_t count = 0;
    for (uint32_t bit = 0; bit < system.column_bits + system.row_count; bit++) {
        if (system.losses[bit] > INTEGRALITY_TOLERANCE) {
            order[count++] = (ranked){system.losses[bit], bit};
        }
    }
    rank_descending(order, count);
    for (uint32_t index = 0; index < count && (index % 256 != 0 || !deadline_passed(&lp->limit));
         index++) {
        eliminate(&system, order[index].index);
    }

    count = 0;
    for (uint32_t slot = 0; slot < system.row_count; slot++) {
        const combination *sum = &system.combinations[slot];
        const double loss = sum->odd ? loss_of(&system, sum) : 1;
        if (loss < ZERO_HALF_MOST_LOSS) {
            order[count++] = (ranked){(1 - loss) / sqrt(sum->size + 1.0), slot};
        }
    }
    rank_descending(order, count);
    for (uint32_t index = 0; index < count && index < most; index++) {
        TRY(add_cut(&system, &system.combinations[order[index].index], error));
    }
done:
    arena_free(memory);
    return status;
}
