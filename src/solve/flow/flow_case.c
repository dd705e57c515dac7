#include "solve/flow/flow_case.h"

#include "check/certificate.h"
#include "check/duals.h"
#include "check/flow.h"
#include "graph/validate.h"
#include "solve/exact.h"
#include "solve/proof/sections.h"

#include <stdlib.h>

/* A network, and what an earlier certificate has established about it. */
typedef struct flow_case {
    flow_network network;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    const spanset_certificate *previous; /* or NULL */
    flow_claims earlier;
    tally value; /* of the run's flow */
    text_buffer text;
} flow_case;

static spanset_status case_open(flow_case *file, const spanset_graph *graph, spanset_task task,
                                const spanset_certificate *previous, spanset_error *error) {
    file->previous = previous;
    PASS(network_make(graph, task, &file->network, file->fingerprint, error));
    return previous == NULL ? SPANSET_OK
                            : check_flow_certificate(&file->network, file->fingerprint, previous,
                                                     &file->earlier, error);
}

static void case_free(flow_case *file) {
    network_free(&file->network);
    free(file->earlier.flow.entries);
    text_free(&file->text);
}

static bool is_settled(const flow_claims *claims) {
    const spanset_outcome outcome = claims->stated.result.outcome;
    return outcome != SPANSET_UNKNOWN && outcome != SPANSET_FEASIBLE;
}

/* Whether `a` would be the better value of a flow. The better of two bounds is the worse value. */
static bool is_better(const flow_case *file, const tally *a, const tally *b) {
    const int order = tally_compare(a, b);
    return problem_maximizes(file->network.task.problem) ? order > 0 : order < 0;
}

static void add_decimal(text_buffer *text, const char *before, spanset_decimal number) {
    text_add(text, before);
    text_add_decimal(text, number);
    text_append(text, "\n", 1);
}

static void add_line(text_buffer *text, int64_t number) {
    text_add_integer(text, number);
    text_append(text, "\n", 1);
}

static spanset_status write_flow(flow_case *file, const flow_run *run, spanset_error *error) {
    const flow_claims *earlier = &file->earlier;
    spanset_decimal stated;
    if (run->has_flow) {
        PASS(check_flow(&file->network, &run->flow, &file->value, error));
    }
    const bool is_new = run->has_flow && (!earlier->has_flow || file->value.overflowed ||
                                          is_better(file, &file->value, &earlier->value));
    if (!is_new && !earlier->has_flow) {
        return SPANSET_OK;
    }
    PASS(flow_value(&file->network, is_new ? &file->value : &earlier->value, &stated, error));
    const flow_list *flow = is_new ? &run->flow : &earlier->flow;
    add_decimal(&file->text, "value ", stated);
    text_add(&file->text, "flow\n");
    for (size_t index = 0; index < flow->count; index++) {
        text_add_integer(&file->text, (int64_t)flow->entries[index].arc + 1);
        add_decimal(&file->text, " ", network_amount(&file->network, flow->entries[index].amount));
    }
    return SPANSET_OK;
}

/* Returns false if the run's proof gives no bound that can be stated. */
static bool find_bound(const flow_case *file, const flow_run *run, tally *bound,
                       spanset_decimal *stated) {
    const flow_network *network = &file->network;
    *bound = file->value;
    const uint32_t unlimited_arc = run->is_optimal ? NO_INDEX
                                   : run->proof == PROOF_CUT
                                       ? capacity_of_cut(network, run->inside, bound)
                                       : bound_of_potentials(network, run->potentials, bound);
    return unlimited_arc == NO_INDEX &&
           tally_to_decimal(bound, network_value_places(network), stated);
}

static void write_set(flow_case *file, const bool *inside) {
    text_add(&file->text, "set\n");
    for (uint32_t vertex = 0; vertex < file->network.vertex_count; vertex++) {
        if (inside[vertex]) {
            add_line(&file->text, (int64_t)vertex + 1);
        }
    }
}

/* Returns false, and writes nothing, unless the run has proved more than the earlier certificate.
 */
static bool write_new_proof(flow_case *file, const flow_run *run) {
    text_buffer *text = &file->text;
    tally bound;
    spanset_decimal stated;
    if (run->proof == PROOF_INFEASIBLE) {
        text_add(text, "infeasible\n");
        write_set(file, run->inside);
    } else if (run->proof == PROOF_UNBOUNDED) {
        text_add(text, "unbounded\nwalk\n");
        for (uint32_t step = 0; step < run->walk_length; step++) {
            add_line(text, (int64_t)run->walk[step] + 1);
        }
    } else if (run->proof == PROOF_NONE || !find_bound(file, run, &bound, &stated) ||
               (file->earlier.has_bound && !is_better(file, &file->earlier.bound, &bound))) {
        return false;
    } else if (run->proof == PROOF_CUT) {
        add_decimal(text, "upper-bound ", stated);
        write_set(file, run->inside);
    } else {
        add_decimal(text, "lower-bound ", stated);
        text_add(text, "potentials\n");
        for (uint32_t vertex = 0; vertex < file->network.vertex_count; vertex++) {
            add_line(text, run->potentials[vertex]);
        }
    }
    return true;
}

/* Certifies the better of the two flows, with the better of the two proofs. */
static spanset_status case_conclude(flow_case *file, const flow_run *run,
                                    spanset_solution *solution, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer *text = &file->text;
    flow_claims claims = {0};
    write_heading_section(text, file->network.task, file->fingerprint);
    PASS(write_flow(file, run, error));
    if (!write_new_proof(file, run) && file->previous != NULL) {
        text_append(text, file->previous->text + file->earlier.proof_offset,
                    file->previous->length - file->earlier.proof_offset);
    } else {
        text_add(text, "end\n");
    }
    PASS(text_status(text, error));

    const spanset_certificate certificate = {"the solver's certificate", text->bytes, text->length};
    const double start = thread_seconds();
    TRY(check_flow_certificate(&file->network, file->fingerprint, &certificate, &claims, error));
    *solution = (spanset_solution){.result = claims.stated.result,
                                   .certificate = text->bytes,
                                   .certificate_length = text->length,
                                   .check_seconds = thread_seconds() - start};
    *text = (text_buffer){0};
done:
    free(claims.flow.entries);
    return status;
}

spanset_status flow_solve(const spanset_graph *graph, const spanset_solve_options *options,
                          const spanset_context *context, spanset_solution *solution,
                          spanset_error *error) {
    spanset_status status = SPANSET_OK;
    flow_case file = {0};
    flow_run run = {&file.network, deadline_after(options->time_limit, context)};
    TRY(case_open(&file, graph, options->task, options->previous, error));
    const double start = thread_seconds();
    if (!is_settled(&file.earlier)) {
        TRY(solve_network(&run, error));
    }
    const double seconds = thread_seconds() - start;
    TRY(case_conclude(&file, &run, solution, error));
    solution->solve_seconds = seconds;
done:
    flow_run_free(&run);
    case_free(&file);
    return status;
}

spanset_status spanset_adopt_flow(const spanset_graph *graph, spanset_task task,
                                  const spanset_flow *flow, const spanset_certificate *previous,
                                  spanset_solution *solution, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    flow_case file = {0};
    flow_run run = {.network = &file.network};
    *solution = (spanset_solution){0};
    TRY(flow_validate(flow, error));
    TRY(case_open(&file, graph, task, previous, error));
    run.has_flow =
        numbers_places(&flow->amounts, (size_t)flow->arc_count) <= file.network.amount_places;
    TRY(run.has_flow ? flow_list_make(&file.network, flow, &run.flow, error)
                     : spanset_check_flow(graph, task, flow, &(spanset_decimal){0}, error));
    TRY(case_conclude(&file, &run, solution, error));
done:
    flow_run_free(&run);
    case_free(&file);
    return status;
}
