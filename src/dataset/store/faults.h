/* Going on past a fault, for `verify`, which names them all. */
#ifndef SPANSET_DATASET_STORE_FAULTS_H
#define SPANSET_DATASET_STORE_FAULTS_H

#include "base/error.h"

#include <stddef.h>

/* Wherever a sink is taken, NULL means that the first fault is a failure. */
typedef struct fault_sink {
    void (*report)(void *user, const char *message); /* NULL: faults are skipped in silence */
    void *user;
} fault_sink;

/* Hands any failure but the system's to the sink, if there is one. */
static inline spanset_status tolerate(const fault_sink *sink, spanset_status status,
                                      const spanset_error *error) {
    if (sink == NULL || status == SPANSET_OK || status == SPANSET_SYSTEM) {
        return status;
    }
    if (sink->report != NULL) {
        sink->report(sink->user, error->message);
    }
    return SPANSET_OK;
}

/* Adds what would mend it to any failure but the system's. */
static inline spanset_status advise(spanset_status status, const char *advice,
                                    spanset_error *error) {
    if (status != SPANSET_OK && status != SPANSET_SYSTEM) {
        const spanset_error cause = *error;
        error_set(error, status, NULL, 0, "%s; %s", cause.message, advice);
    }
    return status;
}

#endif
