/* Handing in results, and comparing datasets. See docs/merging.md.
 *
 * A bundle is the folder that holds spanset's manifests/ and datasets/; `pkg-config
 * --variable=bundle spanset` prints it. Where it is given, a bundled set's name is a dataset too.
 */
#ifndef SPANSET_MERGE_H
#define SPANSET_MERGE_H

#include <spanset/dataset.h>

/* It belongs to the library, which may add fields at its end, and lasts for the callback. */
typedef struct spanset_improvement {
    const char *instance;
    spanset_result before; /* unknown if there was no result */
    spanset_result after;
    const char *credit;                  /* as the row now has it */
    const char *description;             /* all of that in one line */
    const spanset_claims *before_claims; /* the two results, with any upper bound */
    const spanset_claims *after_claims;
} spanset_improvement;

/* Later releases may add fields at the end. */
typedef struct spanset_merge_options {
    size_t size; /* the caller zeroes the structure, and sets this to its sizeof */
    /* Datasets, archives, certificates, plain trees and flows, and folders of such files. */
    const char *const *sources;
    size_t source_count;
    const char *bundle; /* or NULL */
    /* Whose plain trees or flows they are, and for which problems and degree bounds. With NULL, a
     * file is named after its instance; with no problem, it counts for each of the instance's tasks
     * that it solves. A dataset's other results are left out, and any other certificate refused. */
    const char *instance;
    uint32_t problems; /* bit 1 << p for each spanset_problem p */
    const uint32_t *bounds;
    size_t bound_count;
    const char *credit; /* for whatever improves; NULL: the credit that it came with */
    /* Receives each stored improvement, in the dataset's order and on the calling thread. */
    void (*improved)(void *user, const spanset_improvement *improvement);
    void *user;
} spanset_merge_options;

/* Checks every contribution, and only then stores each solution and each bound that is better than
 * the dataset's. Graphs are matched by fingerprint. If any contribution is wrong, damaged, or for
 * no graph of the dataset, it fails with SPANSET_REJECTED and stores nothing. It may run beside
 * spanset_certify and spanset_run. `checked`, unless NULL, is set to the number of results checked.
 */
SPANSET_API spanset_status spanset_merge(const char *directory,
                                         const spanset_merge_options *options,
                                         const spanset_context *context, uint64_t *checked,
                                         spanset_error *error);

typedef enum spanset_difference_kind {
    SPANSET_ONLY_IN_FIRST,
    SPANSET_ONLY_IN_SECOND,
    SPANSET_OTHER_NAME,  /* for the same graph */
    SPANSET_OTHER_GRAPH, /* under the same name; of two networks on one graph, trees are compared */
    SPANSET_OTHER_FILE,  /* of the same graph */
    SPANSET_OTHER_RESULT
} spanset_difference_kind;

/* It belongs to the library, which may add fields at its end, and lasts for the callback. */
typedef struct spanset_difference {
    spanset_difference_kind kind;
    const char *instance;        /* its name in the first dataset, if it is there */
    const spanset_result *first; /* of SPANSET_OTHER_RESULT; NULL for the one that has none */
    const spanset_result *second;
    const char *description;            /* all of that in one line */
    const spanset_claims *first_claims; /* the two results, with any upper bound */
    const spanset_claims *second_claims;
} spanset_difference;

/* Compares the tables of two datasets or archives, and gives `report`, unless it is NULL, each
 * difference in turn. Efforts, credits and times are none. It checks no certificate: spanset_verify
 * does. Differences are no failure. `bundle` may be NULL. */
SPANSET_API spanset_status spanset_diff(const char *first, const char *second, const char *bundle,
                                        void (*report)(void *user,
                                                       const spanset_difference *difference),
                                        void *user, const spanset_context *context, uint64_t *count,
                                        spanset_error *error);

#endif
