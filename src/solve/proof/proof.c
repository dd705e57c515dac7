#include "solve/proof/proof.h"

#include <stdlib.h>

static void add_vertex(text_buffer *proof, char before, uint32_t vertex) {
    text_append(proof, &before, 1);
    text_add_integer(proof, (int64_t)vertex + 1);
}

void proof_add_vertices(text_buffer *proof, const uint32_t *vertices, size_t count) {
    for (size_t index = 0; index < count; index++) {
        add_vertex(proof, ' ', vertices[index]);
    }
}

void proof_add_edge(text_buffer *proof, spanset_edge edge) {
    add_vertex(proof, ' ', edge.u);
    add_vertex(proof, '-', edge.v);
}

void proof_add_term(text_buffer *proof, int64_t coefficient, proof_variable variable) {
    text_add(proof, " ");
    text_add_integer(proof, coefficient);
    add_vertex(proof, variable.kind, variable.u);
    if (variable.kind == 'x' || variable.kind == 'z') {
        add_vertex(proof, '-', variable.v);
    }
}

void proof_assume(text_buffer *proof, proof_variable variable, bool value) {
    text_add(proof, "assume");
    proof_add_term(proof, value ? 1 : -1, variable);
    text_add(proof, value ? " >= 1\n" : " >= 0\n");
}

static int compare_multiples(const void *left, const void *right) {
    const row_multiple *a = left;
    const row_multiple *b = right;
    if (a->multiplier != b->multiplier) {
        return a->multiplier < b->multiplier ? -1 : 1;
    }
    return (a->row > b->row) - (a->row < b->row);
}

void proof_sum(text_buffer *proof, const char *step, row_multiple *multiples, size_t count) {
    int64_t multiplier = 1;
    if (count > 1) {
        qsort(multiples, count, sizeof *multiples, compare_multiples);
    }
    text_add(proof, step);
    for (size_t index = 0; index < count; index++) {
        if (multiples[index].multiplier == 0) {
            continue;
        }
        if (multiples[index].multiplier != multiplier) {
            multiplier = multiples[index].multiplier;
            text_add(proof, " ");
            text_add_integer(proof, multiplier);
            text_add(proof, "*");
        }
        text_add(proof, " ");
        text_add_integer(proof, multiples[index].row);
    }
    text_add(proof, "\n");
}
