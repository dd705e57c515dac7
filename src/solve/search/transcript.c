#include "solve/search/transcript.h"

#include "base/memory.h"

typedef struct transcript {
    const search_problem *problem;
    const program *model;
    text_buffer *proof;
    uint32_t *numbers; /* of each row in the proof; 0 while it is not needed, as row 0 is taken */
    row_multiple *room;
} transcript;

static bool is_listed(const transcript *out, uint32_t row_index, bool over_trees) {
    return !over_trees || (out->model->rows[row_index].flags & ROW_OF_TREES) == 0;
}

static void mark_rows(const transcript *out, const row_sum *sum, bool over_trees) {
    for (uint32_t index = 0; index < sum->count; index++) {
        if (is_listed(out, sum->multiples[index].row, over_trees)) {
            out->numbers[sum->multiples[index].row] = 1;
        }
    }
}

/* The sum's scale multiplies the row numbered `supposed`. */
static void write_sum(const transcript *out, const char *step, const row_sum *sum,
                      uint32_t supposed, bool over_trees) {
    size_t count = 0;
    out->room[count++] = (row_multiple){sum->scale, supposed};
    for (uint32_t index = 0; index < sum->count; index++) {
        const row_multiple multiple = sum->multiples[index];
        if (is_listed(out, multiple.row, over_trees)) {
            out->room[count++] = (row_multiple){multiple.multiplier, out->numbers[multiple.row]};
        }
    }
    proof_sum(out->proof, step, out->room, count);
}

static void write_lemma(const transcript *out, const row *derived, uint32_t number) {
    text_add(out->proof, "assume");
    for (uint32_t index = 0; index < derived->term_count; index++) {
        const term entry = derived->terms[index];
        proof_add_term(out->proof, -(int64_t)entry.coefficient,
                       out->model->columns[entry.column].variable);
    }
    text_add(out->proof, " >= ");
    text_add_integer(out->proof, 1 - derived->least);
    text_add(out->proof, "\n");
    write_sum(out, "refute", &derived->lemma, number, false);
}

static void mark_dependencies(const transcript *out) {
    const program *model = out->model;
    for (size_t index = 0; index < model->fixing_count; index++) {
        mark_rows(out, &model->fixings[index].sum, false);
    }
    for (uint32_t index = model->row_count; index-- > 0;) {
        if (out->numbers[index] != 0) {
            mark_rows(out, &model->rows[index].lemma, false);
        }
    }
}

/* Rows and fixings go in the order that they arose, since each may rest on all before it. */
static void write_rows(const transcript *out) {
    const program *model = out->model;
    uint32_t number = out->problem->first_row;
    size_t next_fixing = 0;
    for (uint32_t index = 0; index <= model->row_count; index++) {
        for (; next_fixing < model->fixing_count && model->fixings[next_fixing].row_count == index;
             next_fixing++) {
            write_sum(out, "fix", &model->fixings[next_fixing].sum, out->problem->supposed_row,
                      false);
        }
        if (index == model->row_count || out->numbers[index] == 0) {
            continue;
        }
        if (model->rows[index].given != 0) {
            out->numbers[index] = model->rows[index].given;
            continue;
        }
        if (model->rows[index].fact != NULL) {
            text_add(out->proof, model->rows[index].fact);
            text_add(out->proof, "\n");
        } else {
            write_lemma(out, &model->rows[index], number);
        }
        out->numbers[index] = number++;
    }
}

/* Visits the cases in order, down to the first nodes that prove the bound. */
static void walk_cases(const transcript *out, const node_tree *tree, int64_t bound, bool writing) {
    const bool over_trees = out->problem->sums_over_trees;
    uint32_t index = 0;
    do {
        const node *here = &tree->nodes[index];
        for (; here->bound < bound; here = &tree->nodes[index]) {
            if (writing) {
                proof_assume(out->proof, out->model->columns[here->column].variable, false);
            }
            index = here->first_child;
        }
        if (writing) {
            write_sum(out, over_trees ? "refute tree" : "refute", &here->sum,
                      out->problem->supposed_row, over_trees);
        } else {
            mark_rows(out, &here->sum, over_trees);
        }
        while (index != 0 && index != tree->nodes[tree->nodes[index].parent].first_child) {
            index = tree->nodes[index].parent;
        }
    } while (index++ != 0);
}

spanset_status write_transcript(const search_problem *problem, const node_tree *tree, int64_t bound,
                                text_buffer *proof, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    transcript out = {.problem = problem, .model = problem->model, .proof = proof};
    ARENA_TAKE(&memory, out.numbers, out.model->row_count);
    ARENA_TAKE(&memory, out.room, out.model->row_count + 1);
    TRY(ARENA_STATUS(&memory, error));
    walk_cases(&out, tree, bound, false);
    mark_dependencies(&out);
    write_rows(&out);
    walk_cases(&out, tree, bound, true);
    TRY(text_status(proof, error));
done:
    arena_free(&memory);
    return status;
}
