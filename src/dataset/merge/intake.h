/* Taking certificates from elsewhere into a dataset: all of them, or if one is wrong, none. */
#ifndef SPANSET_DATASET_MERGE_INTAKE_H
#define SPANSET_DATASET_MERGE_INTAKE_H

#include "dataset/selection.h"
#include "dataset/store/twins.h"

#include <spanset/merge.h>

/* A certificate that has not been checked. It borrows all that it points to. */
typedef struct contribution {
    dataset_task target;
    size_t number; /* of two as good, the earlier is taken */

    /* Either it is another dataset's, whose row it must bear out if there is one, */
    const file_source *source;
    const instance_row *donor;
    /* or it is at hand. */
    spanset_certificate given;
    bool is_plain; /* a tree or a flow, so its bound is our own, and nobody's credit */
} contribution;

typedef struct intake {
    dataset *data;
    const spanset_context *context;
    twin_index twins;
    contribution *contributions;
    size_t count;
    size_t capacity;

    /* These may be set before it runs. */
    const char *credit;
    void (*improved)(void *user, const spanset_improvement *improvement);
    void *user;

    uint64_t improved_count;
} intake;

/* Free the intake whatever the status. */
spanset_status intake_start(dataset *data, const spanset_context *context, intake *work,
                            spanset_error *error);

spanset_status intake_add(intake *work, contribution offered, spanset_error *error);

/* A wrong contribution is SPANSET_REJECTED. An interruption before all have been checked is
 * SPANSET_SYSTEM. After either, nothing is stored. */
spanset_status intake_run(intake *work, spanset_error *error);

void intake_free(intake *work);

#endif
