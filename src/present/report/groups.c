#include "present/report/groups.h"

#include "base/suggest.h"
#include "dataset/selection.h"

#include <string.h>

static bool has_key(const spanset_report_options *options, const char *key) {
    for (size_t index = 0; index < options->key_count; index++) {
        if (strcmp(options->keys[index], key) == 0) {
            return true;
        }
    }
    return false;
}

static spanset_status check_key(const dataset *data, const char *key, spanset_error *error) {
    if (strcmp(key, "family") == 0 || strcmp(key, "instance") == 0) {
        return SPANSET_OK;
    }
    suggestion hint = {.typed = key};
    suggestion_offer(&hint, "family");
    suggestion_offer(&hint, "instance");
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        parameter_list parameters;
        parameters_split(data->instances[instance].recipe.parameters, &parameters);
        for (size_t index = 0; index < parameters.count; index++) {
            const char *known = parameters.settings[index].key;
            if (strcmp(known, key) == 0) {
                return SPANSET_OK;
            }
            if (instance == 0) {
                suggestion_offer(&hint, known);
            }
        }
    }
    return FAIL(error, SPANSET_BAD_INPUT, "no instance has a parameter '%s' to group by; %s", key,
                suggestion_text(&hint));
}

/* Imported files have nothing in common, and their parameters say only how they were read. */
static bool is_import(const spanset_recipe *recipe) {
    return strcmp(recipe->family, IMPORT_FAMILY) == 0;
}

/* "FAMILY INSTANCE PARAMETERS", which is the same for all of a group. Returns where the last part
 * starts. */
static size_t identify(const spanset_recipe *recipe, const char *instance,
                       const spanset_report_options *options, text_buffer *identity) {
    const bool takes_all =
        (options->key_count == 0 || has_key(options, "instance")) && !is_import(recipe);
    parameter_list parameters;
    parameters_split(recipe->parameters, &parameters);
    text_truncate(identity, 0);
    text_printf(identity, "%s %s ", recipe->family, instance);
    const size_t start = identity->length;
    for (size_t index = 0; index < parameters.count; index++) {
        const spanset_setting setting = parameters.settings[index];
        if (takes_all || has_key(options, setting.key)) {
            text_printf(identity, "%s%s=%s", identity->length > start ? " " : "", setting.key,
                        setting.value);
        }
    }
    return start;
}

static spanset_status place(const spanset_recipe *recipe, const spanset_report_options *options,
                            name_index *identities, group_list *list, size_t *group,
                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer identity = {0};
    const bool stands_alone =
        has_key(options, "instance") || (options->key_count == 0 && is_import(recipe));
    const char *instance = stands_alone ? recipe->name : "";
    const size_t parameters_start = identify(recipe, instance, options, &identity);
    TRY(text_status(&identity, error));
    *group = name_index_find(identities, identity.bytes);
    if (*group == NAME_NOT_FOUND) {
        const char *kept = arena_text(&list->memory, identity.bytes);
        size_t clash = 0;
        TRY(ARENA_STATUS(&list->memory, error));
        TRY(name_index_add(identities, kept, list->count, &clash, error));
        *group = list->count++;
        list->groups[*group] = (report_group){recipe->family, kept + parameters_start, instance, 0};
    }
    list->groups[*group].size++;
done:
    text_free(&identity);
    return status;
}

spanset_status groups_make(const dataset *data, const spanset_report_options *options,
                           const task_list *only, group_list *list, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    name_index identities = {0};
    *list = (group_list){0};
    for (size_t index = 0; index < options->key_count; index++) {
        TRY(check_key(data, options->keys[index], error));
    }
    ARENA_TAKE(&list->memory, list->groups, data->instance_count);
    ARENA_TAKE(&list->memory, list->group_of, data->instance_count);
    TRY(ARENA_STATUS(&list->memory, error));
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        const spanset_recipe *recipe = &data->instances[instance].recipe;
        list->group_of[instance] = NO_GROUP;
        if (selection_matches(&options->selection, recipe->name) &&
            (only == NULL || task_list_of_instance(only, instance).count > 0)) {
            TRY(place(recipe, options, &identities, list, &list->group_of[instance], error));
        }
    }
done:
    name_index_free(&identities);
    return status;
}
