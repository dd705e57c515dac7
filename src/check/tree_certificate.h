/* The sections of a certificate about spanning trees. */
#ifndef SPANSET_CHECK_TREE_CERTIFICATE_H
#define SPANSET_CHECK_TREE_CERTIFICATE_H

#include "check/reader.h"
#include "graph/instance.h"

typedef struct confirmed_claims {
    spanset_result result;
    spanset_tree tree;
    int64_t value; /* these two are scaled like the instance's weights */
    int64_t lower_bound;
    size_t proof_offset; /* where the text goes on after the tree; the rest does not depend on it */
} confirmed_claims;

/* Reads what lies between the heading and the word `end`. `start` is that of the text. Free the
 * claims' tree whatever the status. */
spanset_status read_tree_sections(reader *in, const char *start, const tree_instance *instance,
                                  confirmed_claims *claims);

#endif
