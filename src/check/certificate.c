/* A certificate's sections, a function each. */
#include "check/certificate.h"

#include "base/hash.h"
#include "check/rules.h"
#include "check/tree.h"

#include <inttypes.h>
#include <string.h>

static const char first_word[] = "spanset-certificate";

/* Stops before the fingerprint itself. */
static spanset_status read_version(reader *in) {
    int64_t version = 0;
    if (!take_word(in, first_word)) {
        return REJECT(in, "this is no certificate: one starts with 'spanset-certificate'");
    }
    PASS(read_integer(in, 1, INT64_MAX, &version));
    if (version != CERTIFICATE_VERSION) {
        return REJECT(in, "certificate version %" PRId64 " needs a newer spanset", version);
    }
    PASS(next_line(in));
    return read_word(in, "fingerprint");
}

static spanset_status read_identity(reader *in, const char *fingerprint) {
    PASS(read_version(in));
    if (!take_word(in, fingerprint)) {
        return REJECT(in, "the certificate is for another graph: this one's fingerprint is %s",
                      fingerprint);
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
        has_section = has_section || take_word(in, "refute") ||
                      (after_value && take_word(in, "tree") && line_is_over(in));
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

spanset_status certificate_read_heading(const spanset_certificate *certificate,
                                        certificate_heading *heading, spanset_error *error) {
    reader in = reader_open(certificate, error);
    certificate_heading read = {0};
    *heading = read;
    PASS(read_version(&in));
    if (!take_hash(&in, read.fingerprint)) {
        return unexpected(&in, "a fingerprint");
    }
    PASS(next_line(&in));
    PASS(read_task(&in, &read.task));
    *heading = read;
    return SPANSET_OK;
}

static spanset_status read_tree(reader *in, const tree_instance *instance,
                                confirmed_claims *claims) {
    const uint64_t claim_line = in->line;
    spanset_tree *tree = &claims->tree;
    PASS(read_decimal(in, &claims->result.value));
    PASS(next_line(in));
    PASS(read_word(in, "tree"));
    PASS(next_line(in));
    PASS(ALLOCATE(tree->edges, instance->vertex_count, in->error));
    for (; tree->edge_count < instance->vertex_count - 1; tree->edge_count++) {
        PASS(read_vertex(in, instance->vertex_count, &tree->edges[tree->edge_count].u));
        PASS(read_vertex(in, instance->vertex_count, &tree->edges[tree->edge_count].v));
        PASS(next_line(in));
    }
    if (check_tree(instance, tree, &claims->value, in->error) != SPANSET_OK) {
        error_locate(in->error, in->name, claim_line + 1);
        return in->error->status;
    }
    const spanset_decimal value = instance_value(instance, claims->value);
    if (spanset_decimal_compare(value, claims->result.value) != 0) {
        char text[SPANSET_DECIMAL_TEXT_SIZE];
        (void)spanset_decimal_format(value, text);
        return FAIL_AT(in->error, SPANSET_REJECTED, in->name, claim_line,
                       "the tree's value is %s, not the one claimed", text);
    }
    claims->result.has_value = true;
    claims->result.outcome = SPANSET_FEASIBLE;
    return SPANSET_OK;
}

static spanset_status read_lower_bound(reader *in, const tree_instance *instance,
                                       confirmed_claims *claims) {
    spanset_result *result = &claims->result;
    PASS(read_decimal(in, &result->lower_bound));
    if (!spanset_decimal_scale(result->lower_bound, instance->weight_places,
                               &claims->lower_bound)) {
        return REJECT(in,
                      "the lower bound is too large, or has more decimal places than the weights");
    }
    if (result->has_value && claims->lower_bound > claims->value) {
        return REJECT(in, "the lower bound is above the value of the certificate's own tree");
    }
    PASS(read_proof(instance, &claims->lower_bound, in));
    result->has_lower_bound = true;
    if (result->has_value && claims->lower_bound == claims->value) {
        result->outcome = SPANSET_OPTIMAL;
    }
    return SPANSET_OK;
}

static spanset_status read_claims(reader *in, const char *start, const tree_instance *instance,
                                  confirmed_claims *claims) {
    claims->result.task = instance->task;
    PASS(next_line(in));
    if (take_word(in, "value")) {
        PASS(read_tree(in, instance, claims));
    }
    claims->proof_offset = (size_t)(in->cursor - start);
    if (take_word(in, "lower-bound")) {
        PASS(read_lower_bound(in, instance, claims));
    } else if (!claims->result.has_value && take_word(in, "infeasible")) {
        PASS(read_proof(instance, NULL, in));
        claims->result.outcome = SPANSET_INFEASIBLE;
    }
    PASS(read_word(in, "end"));
    PASS(next_line(in));
    return in->cursor == in->end ? SPANSET_OK : unexpected(in, "nothing after 'end'");
}

spanset_status check_certificate(const tree_instance *instance, const char *fingerprint,
                                 const spanset_certificate *certificate, confirmed_claims *claims,
                                 spanset_error *error) {
    reader in = reader_open(certificate, error);
    spanset_task task = {0};
    *claims = (confirmed_claims){0};
    PASS(read_identity(&in, fingerprint));
    PASS(read_task(&in, &task));
    if (task.problem != instance->task.problem || task.bound != instance->task.bound) {
        return REJECT(&in, "the certificate is for another problem or degree bound");
    }
    const spanset_status status = read_claims(&in, certificate->text, instance, claims);
    if (status != SPANSET_OK) {
        spanset_tree_free(&claims->tree);
        *claims = (confirmed_claims){0};
    }
    return status;
}

spanset_status spanset_check(const spanset_graph *graph, const spanset_certificate *certificate,
                             spanset_result *result, spanset_tree *tree, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    reader in = reader_open(certificate, error);
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    spanset_task task = {0};
    tree_instance instance = {0};
    confirmed_claims claims = {0};
    TRY(spanset_graph_fingerprint(graph, fingerprint, error));
    TRY(read_identity(&in, fingerprint));
    TRY(read_task(&in, &task));
    if (task_uses_own_bounds(task) && graph->degree_bounds == NULL) {
        TRY(REJECT(&in, "neither the certificate nor the graph has a degree bound"));
    }
    TRY(instance_make(graph, task, &instance, error));
    TRY(check_certificate(&instance, fingerprint, certificate, &claims, error));
done:
    instance_free(&instance);
    *result = claims.result;
    if (tree != NULL) {
        *tree = claims.tree;
    } else {
        spanset_tree_free(&claims.tree);
    }
    return status;
}
