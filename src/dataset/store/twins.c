#include "dataset/store/twins.h"

#include <stdlib.h>
#include <string.h>

bool instances_are_twins(const instance_row *a, const instance_row *b) {
    return strcmp(a->fingerprint, b->fingerprint) == 0 &&
           strcmp(a->network_fingerprint, b->network_fingerprint) == 0;
}

spanset_status twin_index_make(const dataset *data, twin_index *twins, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    size_t *last = NULL; /* for the first of some twins */
    *twins = (twin_index){0};
    TRY(ALLOCATE(twins->next, data->instance_count, error));
    TRY(ALLOCATE(last, data->instance_count, error));
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        size_t first = NAME_NOT_FOUND;
        TRY(name_index_add(&twins->first, data->instances[instance].fingerprint, instance, &first,
                           error));
        twins->next[instance] = NAME_NOT_FOUND;
        if (first != NAME_NOT_FOUND) {
            twins->next[last[first]] = instance;
        }
        last[first != NAME_NOT_FOUND ? first : instance] = instance;
    }
done:
    free(last);
    return status;
}

void twin_index_free(twin_index *twins) {
    name_index_free(&twins->first);
    free(twins->next);
    *twins = (twin_index){0};
}
