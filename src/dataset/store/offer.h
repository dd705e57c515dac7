/* Keeping the best that is known of each task. dataset.h declares the offers themselves. */
#ifndef SPANSET_DATASET_STORE_OFFER_H
#define SPANSET_DATASET_STORE_OFFER_H

#include "dataset/store/certificates.h"

/* Loads a task's certificate, and makes its row say exactly what that proves. A certificate that
 * is rejected, and a row that claimed more, get a warning. Free `stored` whatever the status. */
spanset_status dataset_reconcile(dataset *data, size_t instance, spanset_task task,
                                 const spanset_graph *graph, const spanset_context *context,
                                 stored_certificate *stored, spanset_error *error);

/* Gives `best`, which need not be valid, the better solution and the better bound of the two, each
 * with its finder's credit. Of equal ones it keeps its own. `improved` tells whether it changed. */
spanset_status certificate_absorb(const spanset_graph *graph, stored_certificate *best,
                                  const stored_certificate *offered, bool *improved,
                                  spanset_error *error);

/* A better certificate, ready to be stored. A zeroed one is empty. */
typedef struct certificate_update {
    size_t instance;
    text_buffer replaced;   /* the stored bytes that it was compared with */
    text_buffer compressed; /* empty if those are as good */
    result_row before;
    result_row row;
    char *credit; /* the row's */
    bool stored;
} certificate_update;

/* Compares a valid certificate with the stored one, and writes none. Checking and compressing take
 * long, so this holds no lock. Free the update whatever the status. */
spanset_status update_prepare(dataset *data, size_t instance, const spanset_graph *graph,
                              const stored_certificate *offered, certificate_update *update,
                              spanset_error *error);

/* Stores those that are not empty. One whose certificate another process has replaced in the
 * meantime is left out, and `overtaken` is set: prepare it again. */
spanset_status updates_store(dataset *data, certificate_update *updates, size_t count,
                             bool *overtaken, spanset_error *error);

void update_free(certificate_update *update);

#endif
