/* Writes the sections of a certificate, in the order of these functions. Values are scaled like
 * the instance's weights. */
#ifndef SPANSET_SOLVE_PROOF_SECTIONS_H
#define SPANSET_SOLVE_PROOF_SECTIONS_H

#include "graph/instance.h"
#include "solve/proof/proof.h"

/* As a lower bound: there is no solution at all. */
#define BOUND_INFEASIBLE INT64_MAX

void write_heading_section(text_buffer *text, spanset_task task, const char *fingerprint);

void write_tree_section(text_buffer *text, const tree_instance *instance, const spanset_tree *tree,
                        int64_t value);

/* Claims the bound, unless the proof is empty, and ends the certificate. */
void write_proof_section(text_buffer *text, const tree_instance *instance,
                         const proof_writer *proof, int64_t lower_bound);

#endif
