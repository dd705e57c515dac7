/* A certificate's heading and end, and the way to the sections of its kind of problem. */
#include "check/certificate.h"

#include "base/hash.h"
#include "base/sized.h"
#include "check/flow.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char first_word[] = "spanset-certificate";

static spanset_status read_version(reader *in, int64_t *version) {
    if (!take_word(in, first_word)) {
        return REJECT(in, "this is no certificate: one starts with 'spanset-certificate'");
    }
    PASS(read_integer(in, 1, INT64_MAX, version));
    if (*version > NEWEST_CERTIFICATE_VERSION) {
        return REJECT(in, "certificate version %" PRId64 " needs a newer spanset", *version);
    }
    return next_line(in);
}

static spanset_status read_task(reader *in, spanset_task *task) {
    PASS(read_word(in, "problem"));
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        if (take_word(in, spanset_problem_name(problem))) {
            int64_t bound = 0;
            if (problem_takes_bound(problem) && take_word(in, "bound")) {
                PASS(read_integer(in, 1, UINT32_MAX, &bound));
            }
            *task = (spanset_task){problem, (uint32_t)bound};
            return SPANSET_OK;
        }
    }
    char names[PROBLEM_LIST_SIZE];
    return unexpected(in, problems_named(ALL_PROBLEMS, names));
}

static bool take_hash(reader *in, char hash[SPANSET_HASH_TEXT_SIZE]) {
    const size_t length = SPANSET_HASH_TEXT_SIZE - 1;
    if (line_is_over(in) || (size_t)(in->end - in->cursor) < length) {
        return false;
    }
    memcpy(hash, in->cursor, length);
    hash[length] = '\0';
    return hash_is_text(hash) && take_word(in, hash);
}

/* Looks for what is left of a certificate that has lost its start. */
static bool has_certificate_lines(reader *in) {
    char hash[SPANSET_HASH_TEXT_SIZE];
    bool after_value = false;
    bool has_section = false;
    for (; in->cursor < in->end; skip_line(in)) {
        if ((take_word(in, "fingerprint") && take_hash(in, hash)) ||
            (has_section && take_word(in, "end") && line_is_over(in))) {
            return true;
        }
        has_section =
            has_section || take_word(in, "refute") ||
            (after_value && (take_word(in, "tree") || take_word(in, "flow")) && line_is_over(in));
        after_value = take_word(in, "value");
    }
    return false;
}

bool is_certificate(const spanset_certificate *certificate) {
    spanset_error ignored;
    reader in = reader_open(certificate, &ignored);
    const size_t left = (size_t)(in.end - in.cursor);
    const size_t compared = left < strlen(first_word) ? left : strlen(first_word);
    return memcmp(in.cursor, first_word, compared) == 0 || has_certificate_lines(&in);
}

/* The heading, and readers that have stayed on its lines, to complain of them later. */
typedef struct heading_lines {
    certificate_heading says;
    reader at_fingerprint;
    reader at_task;
} heading_lines;

static spanset_status read_heading(reader *in, heading_lines *heading) {
    const reader at_version = *in;
    int64_t version = 0;
    *heading = (heading_lines){0};
    PASS(read_version(in, &version));
    PASS(read_word(in, "fingerprint"));
    heading->at_fingerprint = *in;
    if (!take_hash(in, heading->says.fingerprint)) {
        return REJECT(in, "the certificate is for another graph, or its fingerprint is damaged");
    }
    PASS(next_line(in));
    heading->at_task = *in;
    PASS(read_task(in, &heading->says.task));
    const int usual = certificate_version(heading->says.task);
    if (version != usual) {
        return REJECT(&at_version, "certificate version %" PRId64 " %s for %s", version,
                      version > usual ? "needs a newer spanset" : "is too early",
                      spanset_problem_name(heading->says.task.problem));
    }
    return next_line(in);
}

spanset_status certificate_read_heading(const spanset_certificate *certificate,
                                        certificate_heading *heading, spanset_error *error) {
    reader in = reader_open(certificate, error);
    heading_lines read;
    *heading = (certificate_heading){0};
    PASS(read_heading(&in, &read));
    *heading = read.says;
    return SPANSET_OK;
}

static spanset_status match_graph(const heading_lines *heading, const char *fingerprint) {
    if (strcmp(heading->says.fingerprint, fingerprint) == 0) {
        return SPANSET_OK;
    }
    return REJECT(&heading->at_fingerprint, "the certificate is for another %s fingerprint is %s",
                  problem_is_of_flows(heading->says.task.problem) ? "network: this one's network"
                                                                  : "graph: this one's",
                  fingerprint);
}

static spanset_status expect_heading(reader *in, spanset_task task, const char *fingerprint) {
    heading_lines heading;
    PASS(read_heading(in, &heading));
    if (heading.says.task.problem != task.problem || heading.says.task.bound != task.bound) {
        return REJECT(&heading.at_task, "the certificate is for another problem or degree bound");
    }
    return match_graph(&heading, fingerprint);
}

static spanset_status read_end(reader *in) {
    PASS(read_word(in, "end"));
    PASS(next_line(in));
    return in->cursor == in->end ? SPANSET_OK : unexpected(in, "nothing after 'end'");
}

spanset_status check_certificate(const tree_instance *instance, const char *fingerprint,
                                 const spanset_certificate *certificate, confirmed_claims *claims,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    reader in = reader_open(certificate, error);
    *claims = (confirmed_claims){0};
    TRY(expect_heading(&in, instance->task, fingerprint));
    TRY(read_tree_sections(&in, certificate->text, instance, claims));
    TRY(read_end(&in));
done:
    if (status != SPANSET_OK) {
        spanset_tree_free(&claims->tree);
        *claims = (confirmed_claims){0};
    }
    return status;
}

spanset_status check_flow_certificate(const flow_network *network, const char *fingerprint,
                                      const spanset_certificate *certificate, flow_claims *claims,
                                      spanset_error *error) {
    reader in = reader_open(certificate, error);
    *claims = (flow_claims){0};
    PASS(expect_heading(&in, network->task, fingerprint));
    PASS(read_flow_sections(&in, certificate->text, network, claims));
    return read_end(&in);
}

bool certificate_upper_bound(const spanset_certificate *certificate, spanset_decimal *bound) {
    spanset_error ignored;
    reader in = reader_open(certificate, &ignored);
    heading_lines heading;
    if (read_heading(&in, &heading) != SPANSET_OK ||
        !problem_maximizes(heading.says.task.problem)) {
        return false;
    }
    while (in.cursor < in.end && !take_word(&in, "upper-bound")) {
        skip_line(&in);
    }
    return read_decimal(&in, bound) == SPANSET_OK;
}

static spanset_status check_of_trees(const spanset_graph *graph, const heading_lines *heading,
                                     const spanset_certificate *certificate, spanset_claims *claims,
                                     spanset_tree *tree, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_task task = heading->says.task;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    tree_instance instance = {0};
    confirmed_claims confirmed = {0};
    TRY(spanset_graph_fingerprint(graph, fingerprint, error));
    TRY(match_graph(heading, fingerprint));
    if (task_uses_own_bounds(task) && graph->degree_bounds == NULL) {
        TRY(REJECT(&heading->at_task, "neither the certificate nor the graph has a degree bound"));
    }
    TRY(instance_make(graph, task, &instance, error));
    TRY(check_certificate(&instance, fingerprint, certificate, &confirmed, error));
    claims->result = confirmed.result;
    if (tree != NULL) {
        *tree = confirmed.tree;
    } else {
        spanset_tree_free(&confirmed.tree);
    }
done:
    instance_free(&instance);
    return status;
}

static spanset_status check_of_flows(const spanset_graph *graph, const heading_lines *heading,
                                     const spanset_certificate *certificate, spanset_claims *claims,
                                     spanset_flow *flow, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    sorted_arcs arcs = {0};
    flow_network network = {0};
    flow_claims confirmed = {0};
    status = network_check_task(graph, heading->says.task, error);
    if (status == SPANSET_BAD_INPUT) {
        const spanset_error lack = *error;
        return REJECT(&heading->at_task, "the certificate is for another graph: %s", lack.message);
    }
    PASS(status);
    TRY(sorted_arcs_make(graph, &arcs, error));
    TRY(sorted_arcs_fingerprint(&arcs, fingerprint, error));
    TRY(match_graph(heading, fingerprint));
    TRY(network_of_arcs(&arcs, heading->says.task, 0, &network, error));
    TRY(check_flow_certificate(&network, fingerprint, certificate, &confirmed, error));
    if (flow != NULL && confirmed.has_flow) {
        TRY(flow_list_spread(&network, &confirmed.flow, flow, error));
    }
    *claims = confirmed.stated;
done:
    if (flow != NULL && status != SPANSET_OK) {
        spanset_flow_free(flow);
    }
    free(confirmed.flow.entries);
    network_free(&network);
    sorted_arcs_free(&arcs);
    return status;
}

spanset_status check_any_certificate(const spanset_graph *graph,
                                     const spanset_certificate *certificate, spanset_claims *claims,
                                     spanset_tree *tree, spanset_flow *flow, spanset_error *error) {
    reader in = reader_open(certificate, error);
    heading_lines heading;
    *claims = (spanset_claims){.size = sizeof *claims};
    if (tree != NULL) {
        *tree = (spanset_tree){0};
    }
    if (flow != NULL) {
        *flow = (spanset_flow){0};
    }
    PASS(spanset_graph_validate(graph, error));
    PASS(read_heading(&in, &heading));
    return problem_is_of_flows(heading.says.task.problem)
               ? check_of_flows(graph, &heading, certificate, claims, flow, error)
               : check_of_trees(graph, &heading, certificate, claims, tree, error);
}

spanset_status spanset_check(const spanset_graph *graph, const spanset_certificate *certificate,
                             spanset_result *result, spanset_tree *tree, spanset_error *error) {
    spanset_claims claims;
    const spanset_status status =
        check_any_certificate(graph, certificate, &claims, tree, NULL, error);
    *result = claims.result;
    return status;
}

spanset_status spanset_check_claims(const spanset_graph *graph,
                                    const spanset_certificate *certificate, spanset_claims *claims,
                                    spanset_flow *flow, spanset_error *error) {
    spanset_claims confirmed;
    const spanset_status status =
        check_any_certificate(graph, certificate, &confirmed, NULL, flow, error);
    sized_give(claims, &confirmed, sizeof confirmed);
    return status;
}
