/* The checker's entry for a caller that already holds the instance. */
#ifndef SPANSET_CHECK_CERTIFICATE_H
#define SPANSET_CHECK_CERTIFICATE_H

#include "check/flow_certificate.h"
#include "check/tree_certificate.h"

#include <spanset/check.h>

/* Release 1 knew only trees, and tells its user that a later version needs a newer spanset. */
#define NEWEST_CERTIFICATE_VERSION 2

static inline int certificate_version(spanset_task task) {
    return problem_is_of_flows(task.problem) ? 2 : 1;
}

/* spanset_check and spanset_check_claims in one. `tree` and `flow` may be NULL. */
spanset_status check_any_certificate(const spanset_graph *graph,
                                     const spanset_certificate *certificate, spanset_claims *claims,
                                     spanset_tree *tree, spanset_flow *flow, spanset_error *error);

/* As spanset_check, but a certificate for another task is rejected too. */
spanset_status check_certificate(const tree_instance *instance, const char *fingerprint,
                                 const spanset_certificate *certificate, confirmed_claims *claims,
                                 spanset_error *error);

/* The same for a network. Free the claims' flow whatever the status. */
spanset_status check_flow_certificate(const flow_network *network, const char *fingerprint,
                                      const spanset_certificate *certificate, flow_claims *claims,
                                      spanset_error *error);

/* Reads the upper bound that a certificate claims, which the checker must have accepted. Returns
 * false if it claims none. */
bool certificate_upper_bound(const spanset_certificate *certificate, spanset_decimal *bound);

/* Whether the text is meant as a certificate, however damaged. It is if it has no word outside
 * comments, starts with a certificate's first word or a stump of it, has a line 'fingerprint HASH',
 * or has a certificate's solution or proof and then a line 'end'. */
bool is_certificate(const spanset_certificate *certificate);

typedef struct certificate_heading {
    char fingerprint[SPANSET_HASH_TEXT_SIZE]; /* the network's, if the task asks for a flow */
    spanset_task task;
} certificate_heading;

/* What a certificate says that it is about, which needs no graph and confirms nothing. A malformed
 * heading is SPANSET_REJECTED. */
spanset_status certificate_read_heading(const spanset_certificate *certificate,
                                        certificate_heading *heading, spanset_error *error);

#endif
