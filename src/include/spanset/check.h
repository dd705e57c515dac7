/* The checker: confirms certificates in exact integer arithmetic, with no code from the solver.
 * The certificate format is described in docs/certificates.md. */
#ifndef SPANSET_CHECK_H
#define SPANSET_CHECK_H

#include <spanset/error.h>
#include <spanset/flow.h>
#include <spanset/graph.h>
#include <spanset/problem.h>

#include <stddef.h>

/* The longest certificate that spanset reads from a file. */
#define SPANSET_CERTIFICATE_MAX_BYTES (1024 * 1024 * 1024)

/* A certificate's text, which need not end in a NUL. */
typedef struct spanset_certificate {
    const char *name; /* what messages call it */
    const char *text;
    size_t length;
} spanset_certificate;

/* Confirms every claim of the certificate about the graph, and returns them in `result`. Unless
 * `tree` is NULL it receives the certificate's tree, empty if there is none. A certificate that
 * is malformed, false, or about another graph fails with SPANSET_REJECTED. */
SPANSET_API spanset_status spanset_check(const spanset_graph *graph,
                                         const spanset_certificate *certificate,
                                         spanset_result *result, spanset_tree *tree,
                                         spanset_error *error);

/* The same, with the upper bound of a problem that maximises. Unless `flow` is NULL it receives the
 * certificate's flow, empty if there is none. */
SPANSET_API spanset_status spanset_check_claims(const spanset_graph *graph,
                                                const spanset_certificate *certificate,
                                                spanset_claims *claims, spanset_flow *flow,
                                                spanset_error *error);

/* Computes a flow's value. Fails with SPANSET_REJECTED, saying why, unless it keeps within the
 * capacities and balances at every vertex. */
SPANSET_API spanset_status spanset_check_flow(const spanset_graph *graph, spanset_task task,
                                              const spanset_flow *flow, spanset_decimal *value,
                                              spanset_error *error);

/* Computes a tree's value. Fails with SPANSET_REJECTED, saying why, unless it spans the graph
 * and keeps the task's degree bounds. */
SPANSET_API spanset_status spanset_check_tree(const spanset_graph *graph, spanset_task task,
                                              const spanset_tree *tree, spanset_decimal *value,
                                              spanset_error *error);

/* The same for no problem in particular: whether the tree spans the graph. */
SPANSET_API spanset_status spanset_check_spanning(const spanset_graph *graph,
                                                  const spanset_tree *tree, spanset_error *error);

#endif
