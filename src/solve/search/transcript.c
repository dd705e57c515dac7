#include "solve/search/transcript.h"

#include "base/memory.h"

#include <assert.h>

typedef struct transcript {
    const program *model;
    sum_domain node_domain;
    proof_writer *proof;
    bool *is_needed;    /* for each row of the program */
    proof_row *handles; /* of the needed rows, once written */
} transcript;

static bool is_cited(const transcript *out, uint32_t row_index, sum_domain domain) {
    return domain != OVER_TREES || (out->model->rows[row_index].flags & ROW_OF_TREES) == 0;
}

static void need_rows(const transcript *out, const row_sum *sum, sum_domain domain) {
    for (uint32_t index = 0; index < sum->count; index++) {
        if (is_cited(out, sum->multiples[index].row, domain)) {
            out->is_needed[sum->multiples[index].row] = true;
        }
    }
}

/* The sum's scale multiplies the row `supposed`. */
static void cite_sum(const transcript *out, const row_sum *sum, proof_row supposed,
                     sum_domain domain) {
    proof_cite(out->proof, sum->scale, supposed);
    for (uint32_t index = 0; index < sum->count; index++) {
        const row_multiple multiple = sum->multiples[index];
        if (is_cited(out, multiple.row, domain)) {
            assert(out->is_needed[multiple.row]);
            proof_cite(out->proof, multiple.multiplier, out->handles[multiple.row]);
        }
    }
}

/* A lemma is derived by refuting its opposite. */
static proof_row write_lemma(const transcript *out, const row *derived) {
    proof_begin_assumption(out->proof);
    for (uint32_t index = 0; index < derived->term_count; index++) {
        const term entry = derived->terms[index];
        proof_add_term(out->proof, -(int64_t)entry.coefficient,
                       out->model->columns[entry.column].variable);
    }
    const proof_row opposite = proof_end_assumption(out->proof, 1 - derived->least);
    cite_sum(out, &derived->lemma, opposite, OVER_BOX);
    proof_refute(out->proof, OVER_BOX);
    return opposite;
}

static proof_row write_row(const transcript *out, const row *needed) {
    if ((needed->flags & ROW_GIVEN) != 0) {
        return needed->given;
    }
    return needed->fact != NULL ? proof_state_spelled(out->proof, needed->fact)
                                : write_lemma(out, needed);
}

/* A lemma cites only older rows, so one pass from the newest finds them all. */
static void need_dependencies(const transcript *out) {
    const program *model = out->model;
    for (size_t index = 0; index < model->fixing_count; index++) {
        need_rows(out, &model->fixings[index].sum, OVER_BOX);
    }
    for (uint32_t index = model->row_count; index-- > 0;) {
        if (out->is_needed[index]) {
            need_rows(out, &model->rows[index].lemma, OVER_BOX);
        }
    }
}

/* Rows and fixings go in the order that they arose, since each may rest on all before it. */
static void write_rows(const transcript *out) {
    const program *model = out->model;
    size_t next_fixing = 0;
    for (uint32_t index = 0; index <= model->row_count; index++) {
        for (; next_fixing < model->fixing_count && model->fixings[next_fixing].row_count == index;
             next_fixing++) {
            cite_sum(out, &model->fixings[next_fixing].sum, out->proof->supposition, OVER_BOX);
            proof_fix(out->proof, OVER_BOX);
        }
        if (index < model->row_count && out->is_needed[index]) {
            out->handles[index] = write_row(out, &model->rows[index]);
        }
    }
    assert(next_fixing == model->fixing_count);
}

/* Visits the nodes depth first, down to the first ones that prove the bound. */
static void walk_nodes(const transcript *out, const node_tree *tree, int64_t bound, bool writing) {
    uint32_t index = 0;
    do {
        const node *here = &tree->nodes[index];
        for (; here->bound < bound; here = &tree->nodes[index]) {
            assert(here->first_child != NO_INDEX);
            if (writing) {
                proof_assume_value(out->proof, out->model->columns[here->column].variable, false);
            }
            index = here->first_child;
        }
        if (writing) {
            cite_sum(out, &here->sum, out->proof->supposition, out->node_domain);
            proof_refute(out->proof, out->node_domain);
        } else {
            need_rows(out, &here->sum, out->node_domain);
        }
        while (index != 0 && index != tree->nodes[tree->nodes[index].parent].first_child) {
            index = tree->nodes[index].parent;
        }
    } while (index++ != 0);
}

spanset_status write_transcript(const search_problem *problem, const node_tree *tree, int64_t bound,
                                proof_writer *proof, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    transcript out = {.model = problem->model, .node_domain = problem->node_domain, .proof = proof};
    ARENA_TAKE(&memory, out.is_needed, out.model->row_count);
    ARENA_TAKE(&memory, out.handles, out.model->row_count);
    TRY(ARENA_STATUS(&memory, error));
    walk_nodes(&out, tree, bound, false);
    need_dependencies(&out);
    write_rows(&out);
    walk_nodes(&out, tree, bound, true);
    TRY(proof_status(proof, error));
done:
    arena_free(&memory);
    return status;
}
