#include "dataset/manifest/exclusions.h"

#include "base/suggest.h"

struct exclusion {
    const node *source;
    axis *values; /* for each of its keys */
    bool used;
};

spanset_status exclusions_read(const node *section, arena *memory, exclusion_list *list,
                               spanset_error *error) {
    *list = (exclusion_list){.count = list_length(section)};
    if (section != NULL && section->size > EXCLUSIONS_MAX_VALUES) {
        return FAIL_NODE(error, section, "'exclude' is past the limit of %d values; use ranges",
                         EXCLUSIONS_MAX_VALUES);
    }
    if (ARENA_TAKE(memory, list->entries, list->count) == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t index = 0; index < list->count; index++) {
        struct exclusion *entry = &list->entries[index];
        entry->source = list_item(section, index);
        PASS(expect_map(entry->source, "an entry of 'exclude'", NULL, error));
        if (ARENA_TAKE(memory, entry->values, entry->source->count) == NULL) {
            return FAIL_MEMORY(error);
        }
        for (size_t key = 0; key < entry->source->count; key++) {
            PASS(axis_read(node_value(entry->source, key), node_key(entry->source, key)->text,
                           memory, &entry->values[key], error));
        }
    }
    return SPANSET_OK;
}

spanset_status exclusions_test(exclusion_list *list, grid_cell *cell, bool *excluded,
                               spanset_error *error) {
    *excluded = false;
    for (size_t index = 0; index < list->count; index++) {
        struct exclusion *entry = &list->entries[index];
        bool matches = true;
        for (size_t key = 0; matches && key < entry->source->count; key++) {
            dimension *tested = cell_find(cell, node_key(entry->source, key)->text);
            if (tested != NULL) {
                PASS(cell_compute(cell, tested, error));
            }
            matches = tested != NULL && axis_holds(&entry->values[key], tested->text);
        }
        entry->used = entry->used || matches;
        *excluded = *excluded || matches;
    }
    return SPANSET_OK;
}

static spanset_status fail_unused(const node *entry, grid_cell *cell, spanset_error *error) {
    for (size_t index = 0; index < entry->count; index++) {
        const node *key = node_key(entry, index);
        if (cell_find(cell, key->text) == NULL) {
            suggestion hint = {.typed = key->text};
            for (size_t known = 0; known < cell->dimension_count; known++) {
                suggestion_offer(&hint, cell->dimensions[known].name);
            }
            return FAIL_NODE(error, key, "the set gives no '%.60s' to exclude by; %s", key->text,
                             suggestion_text(&hint));
        }
    }
    return FAIL_NODE(error, entry, "this exclusion matches no instance; correct or remove it");
}

spanset_status exclusions_expect_used(const exclusion_list *list, grid_cell *cell,
                                      spanset_error *error) {
    for (size_t index = 0; index < list->count; index++) {
        if (!list->entries[index].used) {
            return fail_unused(list->entries[index].source, cell, error);
        }
    }
    return SPANSET_OK;
}
