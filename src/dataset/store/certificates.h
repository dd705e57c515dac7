/* A dataset's certificates, as the checker finds them. */
#ifndef SPANSET_DATASET_STORE_CERTIFICATES_H
#define SPANSET_DATASET_STORE_CERTIFICATES_H

#include "dataset/dataset.h"
#include "dataset/store/credit.h"

/* A zeroed one is empty. */
typedef struct stored_certificate {
    bool found;
    bool valid;
    char *name;
    text_buffer text;
    result_row proved; /* unknown unless it is valid; with no effort or credit */
    credits credit;
} stored_certificate;

/* Reads the certificate of an instance's task, if the source has one, and checks it. One that is
 * damaged, false or for another task is SPANSET_REJECTED. Free it whatever the status. */
spanset_status certificate_load(const file_source *source, const char *instance, spanset_task task,
                                const spanset_graph *graph, stored_certificate *stored,
                                spanset_error *error);

/* The same for one that has its name and text. */
spanset_status certificate_check(spanset_task task, const spanset_graph *graph,
                                 stored_certificate *stored, spanset_error *error);

static inline spanset_certificate certificate_view(const stored_certificate *stored) {
    const char *name = stored->name != NULL ? stored->name : "the certificate";
    return (spanset_certificate){name, text_string(&stored->text), stored->text.length};
}

/* The number of words in a certificate's proof. */
uint64_t certificate_effort(const text_buffer *text);

/* The row of results.csv that a valid certificate earns. Its credit is written into `cell`. */
result_row certificate_row(const stored_certificate *stored, char cell[CREDIT_CELL_SIZE]);

/* The first column in which a row differs from the one that is earned, or NULL. */
const char *result_row_difference(const result_row *row, const result_row *earned);

void stored_certificate_free(stored_certificate *stored);

#endif
