#include "solve/proof/proof.h"

#include "base/memory.h"

#include <assert.h>
#include <stdlib.h>

typedef struct citation {
    int64_t multiplier;
    proof_row row;
} citation;

void proof_free(proof_writer *proof) {
    text_free(&proof->text);
    free(proof->assumptions);
    free(proof->sum);
    *proof = (proof_writer){0};
}

void proof_replace(proof_writer *proof, proof_writer *other) {
    proof_free(proof);
    *proof = *other;
    *other = (proof_writer){0};
}

static void add_number(proof_writer *proof, char before, int64_t number) {
    text_append(&proof->text, &before, 1);
    text_add_integer(&proof->text, number);
}

static void end_line(proof_writer *proof) {
    assert(!proof->is_complete || proof_has_failed(proof));
    text_append(&proof->text, "\n", 1);
}

static proof_row end_row(proof_writer *proof) {
    end_line(proof);
    proof->newest.number++;
    return proof->newest;
}

void proof_set_root(proof_writer *proof, uint32_t vertex) {
    assert(proof_bytes(proof) == 0 && proof->newest.number == 0);
    text_add(&proof->text, "root");
    add_number(proof, ' ', (int64_t)vertex + 1);
    end_line(proof);
}

proof_row proof_state(proof_writer *proof, fact_kind kind, const uint32_t *vertices, size_t count) {
    fact_spell(&proof->text, kind, vertices, count);
    return end_row(proof);
}

proof_row proof_state_spelled(proof_writer *proof, const char *fact) {
    text_add(&proof->text, fact);
    return end_row(proof);
}

void proof_begin_assumption(proof_writer *proof) {
    text_add(&proof->text, "assume");
}

void proof_add_term(proof_writer *proof, int64_t coefficient, proof_variable variable) {
    add_number(proof, ' ', coefficient);
    add_number(proof, variable.letter, (int64_t)variable.u + 1);
    if (variable.v != variable.u) {
        add_number(proof, '-', (int64_t)variable.v + 1);
    }
}

proof_row proof_end_assumption(proof_writer *proof, int64_t least) {
    spanset_error ignored;
    text_add(&proof->text, " >=");
    add_number(proof, ' ', least);
    const proof_row assumption = end_row(proof);
    if (RESERVE(proof->assumptions, proof->assumption_capacity, proof->depth + 1, &ignored) ==
        SPANSET_OK) {
        proof->assumptions[proof->depth++] = assumption;
    } else {
        proof->text.failed = true;
    }
    return assumption;
}

proof_row proof_assume_value(proof_writer *proof, proof_variable variable, bool value) {
    proof_begin_assumption(proof);
    proof_add_term(proof, value ? 1 : -1, variable);
    return proof_end_assumption(proof, value ? 1 : 0);
}

void proof_cite(proof_writer *proof, int64_t multiplier, proof_row row) {
    spanset_error ignored;
    if (RESERVE(proof->sum, proof->sum_capacity, proof->sum_length + 1, &ignored) != SPANSET_OK) {
        proof->text.failed = true;
    } else if (multiplier != 0) {
        proof->sum[proof->sum_length++] = (citation){multiplier, row};
    }
}

static int compare_citations(const void *left, const void *right) {
    const citation *a = left;
    const citation *b = right;
    if (a->multiplier != b->multiplier) {
        return a->multiplier < b->multiplier ? -1 : 1;
    }
    return (a->row.number > b->row.number) - (a->row.number < b->row.number);
}

/* Rows are grouped by multiplier, so that each multiplier is written once. */
static void write_step(proof_writer *proof, const char *keyword, sum_domain domain) {
    int64_t multiplier = 1;
    if (proof->sum_length > 1) {
        qsort(proof->sum, proof->sum_length, sizeof *proof->sum, compare_citations);
    }
    text_add(&proof->text, keyword);
    text_add(&proof->text, domain == OVER_TREES ? " tree" : "");
    for (size_t index = 0; index < proof->sum_length; index++) {
        const citation cited = proof->sum[index];
        assert(cited.row.number <= proof->newest.number || proof_has_failed(proof));
        if (cited.multiplier != multiplier) {
            multiplier = cited.multiplier;
            add_number(proof, ' ', multiplier);
            text_append(&proof->text, "*", 1);
        }
        add_number(proof, ' ', cited.row.number);
    }
    proof->sum_length = 0;
    end_line(proof);
}

/* The checker drops the rows after the assumption, and so their numbers are free again. */
static void close_assumption(proof_writer *proof) {
    proof->is_complete = proof->depth == 0;
    proof->newest = proof->is_complete ? proof->supposition : proof->assumptions[--proof->depth];
}

void proof_fix(proof_writer *proof, sum_domain domain) {
    write_step(proof, "fix", domain);
}

void proof_refute(proof_writer *proof, sum_domain domain) {
    write_step(proof, "refute", domain);
    close_assumption(proof);
}

proof_writer proof_fork(const proof_writer *proof) {
    assert(proof->depth == 0);
    return (proof_writer){
        .supposition = proof->supposition, .newest = proof->newest, .inherited = proof->newest};
}

proof_writer proof_fork_lemma(const proof_writer *proof) {
    assert(proof->depth == 0);
    const proof_row next = {proof->newest.number + 1};
    return (proof_writer){.supposition = next, .newest = next, .inherited = next};
}

void proof_join(proof_writer *proof, const proof_writer *part) {
    proof->text.failed = proof->text.failed || part->text.failed;
    assert((part->is_complete && part->inherited.number == proof->newest.number) ||
           proof_has_failed(proof));
    text_append(&proof->text, part->text.bytes, part->text.length);
    close_assumption(proof);
    assert(proof->newest.number == part->supposition.number || proof_has_failed(proof));
}

proof_checkpoint proof_save(const proof_writer *proof) {
    assert(proof->depth == 0);
    return (proof_checkpoint){proof->text.length, proof->newest};
}

void proof_rewind(proof_writer *proof, proof_checkpoint checkpoint) {
    text_truncate(&proof->text, checkpoint.length);
    proof->newest = checkpoint.newest;
    proof->depth = 0;
    proof->is_complete = false;
}
