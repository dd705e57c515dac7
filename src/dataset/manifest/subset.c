/* The `subset` section, which keeps only the instances that it names. */
#include "dataset/manifest/sections.h"

#include <stdlib.h>
#include <string.h>

static spanset_status mark_listed(const spanset_manifest *manifest, const node *names, bool *listed,
                                  spanset_error *error) {
    if (list_length(names) == 0) {
        return FAIL_NODE(error, names, "the subset has no instances; name some, or remove it");
    }
    for (size_t index = 0; index < list_length(names); index++) {
        const node *name = list_item(names, index);
        PASS(expect_scalar(name, "an instance of the subset", error));
        const size_t instance = name_index_find(&manifest->names, name->text);
        if (instance == NAME_NOT_FOUND || listed[instance]) {
            return FAIL_NODE(error, name, "'%.200s' is %s", name->text,
                             instance == NAME_NOT_FOUND ? "no instance of the sets"
                                                        : "in the subset twice");
        }
        listed[instance] = true;
    }
    return SPANSET_OK;
}

/* A set that is left with no instance goes too. */
static spanset_status keep_listed(spanset_manifest *manifest, const bool *listed,
                                  spanset_error *error) {
    const size_t set_count = manifest->set_count;
    manifest->set_count = manifest->instance_count = 0;
    name_index_free(&manifest->names);
    for (size_t index = 0; index < set_count; index++) {
        const manifest_set whole = manifest->sets[index];
        manifest_set *set = &manifest->sets[manifest->set_count];
        *set = whole;
        set->first_instance = manifest->instance_count;
        for (size_t offset = 0; offset < whole.instance_count; offset++) {
            if (listed[whole.first_instance + offset]) {
                manifest_instance *kept = &manifest->instances[manifest->instance_count];
                size_t clash = NAME_NOT_FOUND;
                *kept = manifest->instances[whole.first_instance + offset];
                kept->set = set;
                PASS(name_index_add(&manifest->names, kept->recipe.name, manifest->instance_count++,
                                    &clash, error));
            }
        }
        set->instance_count = manifest->instance_count - set->first_instance;
        manifest->set_count += set->instance_count > 0;
    }
    return SPANSET_OK;
}

/* So that every page and citation says what this is, and none gives it the whole set's DOI. */
static spanset_status restate_metadata(spanset_manifest *manifest, size_t whole_count,
                                       spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const manifest_subset *subset = &manifest->subset;
    text_buffer text = {0};
    text_printf(&text, "This is a subset of %s", subset->of);
    if (subset->doi[0] != '\0') {
        text_printf(&text, " (doi:%s)", subset->doi);
    }
    text_printf(&text, ": %zu of its %zu instances", manifest->instance_count, whole_count);
    if (subset->rule[0] != '\0') {
        text_printf(&text, ", chosen by \"%s\"", subset->rule);
    }
    text_printf(&text, ".%s%s", manifest->description[0] != '\0' ? " The whole set: " : "",
                manifest->description);
    TRY(text_status(&text, error));
    TRY(keep_text(&manifest->memory, text.bytes, &manifest->description, error));
    if (manifest->title[0] != '\0' && strcmp(manifest->name, subset->of) == 0) {
        text_truncate(&text, 0);
        text_printf(&text, "%s (a subset)", manifest->title);
        TRY(text_status(&text, error));
        TRY(keep_text(&manifest->memory, text.bytes, &manifest->title, error));
    }
    if (strcmp(manifest->doi, subset->doi) == 0) {
        manifest->doi = "";
    }
done:
    text_free(&text);
    return status;
}

spanset_status read_subset(spanset_manifest *manifest, const node *section, spanset_error *error) {
    static const char *const keys[] = {"of", "doi", "rule", "instances", NULL};
    spanset_status status = SPANSET_OK;
    manifest_subset *subset = &manifest->subset;
    const size_t whole_count = manifest->instance_count;
    const node *names = NULL;
    bool *listed = NULL;
    *subset = (manifest_subset){section != NULL ? manifest->name : "", "", ""};
    if (section == NULL) {
        return SPANSET_OK;
    }
    TRY(expect_map(section, "'subset'", keys, error));
    TRY(field_text(section, "of", &subset->of, error));
    TRY(located(name_check(subset->of, error), section, error));
    TRY(field_text(section, "doi", &subset->doi, error));
    TRY(field_text(section, "rule", &subset->rule, error));
    TRY(expect_field(section, "'subset'", "instances", "[NAME, NAME]", &names, error));
    TRY(ALLOCATE(listed, whole_count, error));
    TRY(mark_listed(manifest, names, listed, error));
    TRY(keep_listed(manifest, listed, error));
    TRY(restate_metadata(manifest, whole_count, error));
done:
    free(listed);
    return status;
}
