#include "dataset/store/twins.h"

#include <stdlib.h>
#include <string.h>

bool instances_are_twins(const instance_row *a, const instance_row *b) {
    return strcmp(a->fingerprint, b->fingerprint) == 0 &&
           strcmp(a->network_fingerprint, b->network_fingerprint) == 0;
}

static size_t *link_of(const twin_index *twins, const char *fingerprint, size_t instance) {
    const bool is_of_network = strcmp(fingerprint, twins->rows[instance].fingerprint) != 0;
    return &twins->next[2 * instance + is_of_network];
}

/* `last` holds, in the place of the link of the first of some twins, the last of them so far. */
static spanset_status add_twin(twin_index *twins, size_t *last, const char *fingerprint,
                               size_t instance, spanset_error *error) {
    size_t first = NAME_NOT_FOUND;
    if (fingerprint[0] == '\0') {
        return SPANSET_OK;
    }
    PASS(name_index_add(&twins->first, fingerprint, instance, &first, error));
    first = first != NAME_NOT_FOUND ? first : instance;
    size_t *latest = &last[link_of(twins, fingerprint, first) - twins->next];
    if (first != instance) {
        *link_of(twins, fingerprint, *latest) = instance;
    }
    *link_of(twins, fingerprint, instance) = NAME_NOT_FOUND;
    *latest = instance;
    return SPANSET_OK;
}

spanset_status twin_index_make(const instance_row *rows, size_t count, twin_index *twins,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    size_t *last = NULL;
    *twins = (twin_index){.rows = rows};
    TRY(ALLOCATE(twins->next, 2 * count, error));
    TRY(ALLOCATE(last, 2 * count, error));
    for (size_t instance = 0; instance < count; instance++) {
        TRY(add_twin(twins, last, rows[instance].fingerprint, instance, error));
        TRY(add_twin(twins, last, rows[instance].network_fingerprint, instance, error));
    }
done:
    free(last);
    return status;
}

size_t twin_first(const twin_index *twins, const char *fingerprint) {
    return name_index_find(&twins->first, fingerprint);
}

size_t twin_after(const twin_index *twins, const char *fingerprint, size_t instance) {
    return *link_of(twins, fingerprint, instance);
}

void twin_index_free(twin_index *twins) {
    name_index_free(&twins->first);
    free(twins->next);
    *twins = (twin_index){0};
}
