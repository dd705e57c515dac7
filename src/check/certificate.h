/* The checker's entry for a caller that already holds the instance. */
#ifndef SPANSET_CHECK_CERTIFICATE_H
#define SPANSET_CHECK_CERTIFICATE_H

#include "graph/instance.h"

#include <spanset/check.h>

#define CERTIFICATE_VERSION 1

typedef struct confirmed_claims {
    spanset_result result;
    spanset_tree tree;
    int64_t value; /* these two are scaled like the instance's weights */
    int64_t lower_bound;
    size_t proof_offset; /* where the text goes on after the tree; the rest does not depend on it */
} confirmed_claims;

/* As spanset_check, but a certificate for another task is rejected too. */
spanset_status check_certificate(const tree_instance *instance, const char *fingerprint,
                                 const spanset_certificate *certificate, confirmed_claims *claims,
                                 spanset_error *error);

/* Whether the text is meant as a certificate, however damaged. It is if it has no word outside
 * comments, starts with a certificate's first word or a stump of it, has a line 'fingerprint HASH',
 * or has a certificate's tree or proof and then a line 'end'. */
bool is_certificate(const spanset_certificate *certificate);

typedef struct certificate_heading {
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    spanset_task task;
} certificate_heading;

/* What a certificate says that it is about, which needs no graph and confirms nothing. A malformed
 * heading is SPANSET_REJECTED. */
spanset_status certificate_read_heading(const spanset_certificate *certificate,
                                        certificate_heading *heading, spanset_error *error);

#endif
