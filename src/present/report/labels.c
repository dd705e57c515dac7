#include "present/report/labels.h"

#include <string.h>

enum {
    MOST_FAMILIES = 64
};

static const char *value_of(const parameter_list *parameters, const char *key) {
    for (size_t index = 0; index < parameters->count; index++) {
        if (strcmp(parameters->settings[index].key, key) == 0) {
            return parameters->settings[index].value;
        }
    }
    return "";
}

/* The keys of all groups, in the order of their first appearance. */
typedef struct key_survey {
    struct surveyed_key {
        const char *name;
        bool is_shown;
        bool is_text;
    } keys[MOST_LABEL_KEYS];
    size_t count;
} key_survey;

static void survey(key_survey *keys, const parameter_list *own, const parameter_list *other,
                   arena *memory) {
    for (size_t index = 0; index < own->count; index++) {
        const spanset_setting setting = own->settings[index];
        size_t at = 0;
        while (at < keys->count && strcmp(keys->keys[at].name, setting.key) != 0) {
            at++;
        }
        if (at == keys->count) {
            const char *name = at < MOST_LABEL_KEYS ? arena_text(memory, setting.key) : NULL;
            if (name == NULL) {
                return;
            }
            keys->keys[keys->count++].name = name;
        }
        keys->keys[at].is_text |= strchr("-0123456789", setting.value[0]) == NULL;
        keys->keys[at].is_shown |= strcmp(setting.key, "n") == 0 ||
                                   strcmp(setting.value, value_of(other, setting.key)) != 0;
    }
}

void labels_add_columns(const group_list *groups, const bool *shown, sheet *page,
                        row_labels *labels) {
    const report_group *firsts[MOST_FAMILIES]; /* of each family */
    size_t family_count = 0;
    key_survey keys = {0};
    *labels = (row_labels){0};
    for (size_t index = 0; index < groups->count; index++) {
        const report_group *group = &groups->groups[index];
        size_t family = 0;
        while (family < family_count && strcmp(firsts[family]->family, group->family) != 0) {
            family++;
        }
        if (!shown[index] || family == MOST_FAMILIES) {
            continue;
        }
        if (family == family_count) {
            firsts[family_count++] = group;
        }
        parameter_list own;
        parameter_list first;
        parameters_split(group->parameters, &own);
        parameters_split(firsts[family]->parameters, &first);
        survey(&keys, &own, &first, &page->memory);
        survey(&keys, &first, &own, &page->memory);
        labels->has_instances |= group->instance[0] != '\0';
    }
    sheet_add_column(page, NULL, "family", true);
    if (labels->has_instances) {
        sheet_add_column(page, NULL, "instance", true);
    }
    for (size_t at = 0; at < keys.count; at++) {
        if (keys.keys[at].is_shown) {
            labels->keys[labels->key_count++] = keys.keys[at].name;
            sheet_add_column(page, NULL, keys.keys[at].name, keys.keys[at].is_text);
        }
    }
}

void labels_add_cells(const row_labels *labels, const report_group *group, sheet *page) {
    static const report_group total = {.family = "all", .parameters = "", .instance = ""};
    const report_group *subject = group != NULL ? group : &total;
    parameter_list parameters;
    parameters_split(subject->parameters, &parameters);
    sheet_add_text(page, subject->family, 0);
    if (labels->has_instances) {
        sheet_add_text(page, subject->instance, 0);
    }
    for (size_t index = 0; index < labels->key_count; index++) {
        sheet_add_text(page, value_of(&parameters, labels->keys[index]), 0);
    }
}
