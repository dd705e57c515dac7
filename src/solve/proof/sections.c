#include "solve/proof/sections.h"

#include "check/certificate.h"

#include <inttypes.h>

static void write_value(text_buffer *text, const char *keyword, const tree_instance *instance,
                        int64_t scaled) {
    char digits[SPANSET_DECIMAL_TEXT_SIZE];
    (void)spanset_decimal_format(instance_value(instance, scaled), digits);
    text_printf(text, "%s %s\n", keyword, digits);
}

void write_heading_section(text_buffer *text, spanset_task task, const char *fingerprint) {
    text_printf(text, "spanset-certificate %d\nfingerprint %s\nproblem %s",
                certificate_version(task), fingerprint, spanset_problem_name(task.problem));
    if (task.bound != 0) {
        text_printf(text, " bound %" PRIu32, task.bound);
    }
    text_add(text, "\n");
}

void write_tree_section(text_buffer *text, const tree_instance *instance, const spanset_tree *tree,
                        int64_t value) {
    write_value(text, "value", instance, value);
    text_add(text, "tree\n");
    for (size_t index = 0; index < tree->edge_count; index++) {
        text_add_integer(text, (int64_t)tree->edges[index].u + 1);
        text_add(text, " ");
        text_add_integer(text, (int64_t)tree->edges[index].v + 1);
        text_add(text, "\n");
    }
}

void write_proof_section(text_buffer *text, const tree_instance *instance,
                         const proof_writer *proof, int64_t lower_bound) {
    if (proof_bytes(proof) > 0) {
        if (lower_bound == BOUND_INFEASIBLE) {
            text_add(text, "infeasible\n");
        } else {
            write_value(text, "lower-bound", instance, lower_bound);
        }
        text_append(text, proof->text.bytes, proof->text.length);
    }
    text_add(text, "end\n");
}
