/* A manifest's top level and its list of sets. */
#include "base/keys.h"
#include "dataset/manifest/sections.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEFAULT_TIME_LIMIT = 60
};

spanset_status add_instance(spanset_manifest *manifest, manifest_instance instance,
                            const node *place, spanset_error *error) {
    const size_t count = manifest->instance_count;
    spanset_recipe *recipe = &instance.recipe;
    instance.line = place->line;
    PASS(keep_text(&manifest->memory, recipe->name, &recipe->name, error));
    /* Replicates share their text. */
    const char *last = count > 0 ? manifest->instances[count - 1].recipe.parameters : "";
    if (strcmp(last, recipe->parameters) == 0) {
        recipe->parameters = last;
    } else {
        PASS(keep_text(&manifest->memory, recipe->parameters, &recipe->parameters, error));
    }
    PASS(RESERVE(manifest->instances, manifest->instance_capacity, count + 1, error));
    size_t clash = NAME_NOT_FOUND;
    PASS(name_index_add(&manifest->names, recipe->name, count, &clash, error));
    if (clash != NAME_NOT_FOUND) {
        return FAIL_NODE(error, place,
                         "two instances are named '%s' (the first on line %u); remove one, or tell "
                         "them apart with a 'name' such as g-{n}-{seed}",
                         recipe->name, (unsigned)manifest->instances[clash].line);
    }
    manifest->instances[manifest->instance_count++] = instance;
    return SPANSET_OK;
}

/* The keys that a set inherits from the top level. */
static spanset_status read_inherited(spanset_manifest *manifest, const node *section,
                                     manifest_set *set, spanset_error *error) {
    static const char *const fidelities[] = {"identical", "same-model", "fitted"};
    static const spanset_key fidelity_key = {"fidelity", SPANSET_KEY_CHOICE,
                                             .choices = "identical|same-model|fitted"};
    char word[WORD_SIZE];
    const node *format = field(section, "format");
    const node *fidelity = field(section, "fidelity");
    if (format != NULL) {
        PASS(read_keyword(format, "format", word, error));
        PASS(located(spanset_format_find(word, &set->format, error), format, error));
    }
    if (fidelity != NULL) {
        key_value choice;
        PASS(read_keyword(fidelity, "fidelity", word, error));
        PASS(located(key_parse(&fidelity_key, word, &choice, error), fidelity, error));
        set->fidelity = fidelities[choice.integer];
    }
    return read_certify(manifest, field(section, "certify"), &set->certify, error);
}

/* Catches a family's key that stands beside `params` instead of in it. */
static spanset_status expect_set_keys(const node *section, const spanset_family *family,
                                      spanset_error *error) {
    static const char *const keys[] = {"family",   "params",  "vars",   "replicates",  "instances",
                                       "columns",  "exclude", "seed",   "name",        "format",
                                       "fidelity", "certify", "import", "description", NULL};
    for (size_t index = 0; family != NULL && index < family->key_count; index++) {
        const char *key = family->keys[index].name;
        bool shared = false;
        for (size_t other = 0; keys[other] != NULL; other++) {
            shared = shared || strcmp(keys[other], key) == 0;
        }
        if (!shared && field(section, key) != NULL) {
            return FAIL_NODE(error, field(section, key),
                             "unknown key '%s' in a set; move it into 'params: {%s: ...}'", key,
                             key);
        }
    }
    return expect_map(section, "a set", keys, error);
}

static spanset_status read_set(spanset_manifest *manifest, const node *section, manifest_set *set,
                               spanset_error *error) {
    static const char *const import_keys[] = {"import",  "format",      "fidelity",
                                              "certify", "description", NULL};
    const node *family = field(section, "family");
    if (field(section, "import") != NULL) {
        PASS(expect_map(section, "a set of imports", import_keys, error));
        set->format = NULL;
    } else {
        if (family != NULL) {
            char word[WORD_SIZE];
            PASS(read_keyword(family, "family", word, error));
            PASS(located(spanset_family_find(word, &set->family, error), family, error));
        }
        PASS(expect_set_keys(section, set->family, error));
        PASS(expect_field(section, "the set", "family", "type2", &family, error));
    }
    PASS(field_text(section, "description", &set->description, error));
    return read_inherited(manifest, section, set, error);
}

/* Every grid is measured before any is written out, so that a huge one is refused at once. */
static spanset_status read_sets(spanset_manifest *manifest, const node *sections,
                                const manifest_set *inherited, spanset_error *error) {
    manifest->set_count = list_length(sections);
    if (manifest->set_count == 0) {
        return FAIL_NODE(error, sections, "'sets' is empty; add one, as in '- family: type2'");
    }
    if (ARENA_TAKE(&manifest->memory, manifest->sets, manifest->set_count) == NULL) {
        return FAIL_MEMORY(error);
    }
    uint64_t total = 0;
    for (size_t index = 0; index < manifest->set_count; index++) {
        manifest_set *set = &manifest->sets[index];
        *set = *inherited;
        PASS(read_set(manifest, list_item(sections, index), set, error));
        if (set->family != NULL) {
            PASS(count_grid(list_item(sections, index), set, &total, error));
        }
    }
    for (size_t index = 0; index < manifest->set_count; index++) {
        const node *section = list_item(sections, index);
        manifest_set *set = &manifest->sets[index];
        set->first_instance = manifest->instance_count;
        PASS(set->family != NULL ? read_grid(manifest, section, set, error)
                                 : read_imports(manifest, field(section, "import"), set, error));
        set->instance_count = manifest->instance_count - set->first_instance;
        if (set->instance_count == 0) {
            return FAIL_NODE(error, section, "this set has no instances; add some, or remove it");
        }
    }
    return SPANSET_OK;
}

static spanset_status read_version(const node *root, spanset_error *error) {
    const node *version = field(root, "spanset");
    spanset_decimal number;
    if (version != NULL && (!spanset_decimal_parse(version->text, strlen(version->text), &number) ||
                            spanset_decimal_compare(number, spanset_decimal_make(1, 0)) != 0)) {
        return FAIL_NODE(error, version,
                         "this release reads manifests of version 1, not '%.20s'; write "
                         "'spanset: 1', or use a newer spanset",
                         version->text);
    }
    return SPANSET_OK;
}

spanset_status read_root(spanset_manifest *manifest, const node *root, spanset_error *error) {
    static const char *const keys[] = {
        "spanset", "name",        "sets",    "seed",    "format",     "fidelity", "certify",
        "title",   "description", "authors", "license", "references", "keywords", "version",
        "date",    "doi",         "url",     "subset",  NULL};
    const node *value = NULL;
    PASS(read_version(root, error));
    PASS(expect_map(root, "the manifest", keys, error));
    PASS(expect_field(root, "the manifest", "spanset", "1", &value, error));
    PASS(expect_field(root, "the manifest", "name", "my-study", &value, error));
    PASS(expect_scalar(value, "name", error));
    PASS(located(name_check(value->text, error), value, error));
    manifest->name = value->text;
    PASS(read_metadata(manifest, root, error));
    PASS(field_integer(root, "seed", 0, INT64_MAX, &manifest->seed, error));

    manifest_set inherited = {
        .fidelity = "", .description = "", .certify = {.time_limit = DEFAULT_TIME_LIMIT}};
    PASS(spanset_format_find("dimacs", &inherited.format, error));
    PASS(read_inherited(manifest, root, &inherited, error));
    PASS(expect_field(root, "the manifest", "sets", "[{family: type2, params: {n: 50}}]", &value,
                      error));
    PASS(read_sets(manifest, value, &inherited, error));
    return read_subset(manifest, field(root, "subset"), error);
}

void parameters_split(const char *parameters, parameter_list *list) {
    (void)snprintf(list->text, sizeof list->text, "%s", parameters);
    list->count = 0;
    char *rest = NULL;
    for (char *word = strtok_r(list->text, " ", &rest);
         word != NULL && list->count < MAX_PARAMETERS; word = strtok_r(NULL, " ", &rest)) {
        char *equals = strchr(word, '=');
        if (equals != NULL) {
            *equals = '\0';
            list->settings[list->count++] = (spanset_setting){word, equals + 1};
        }
    }
}

void spanset_manifest_free(spanset_manifest *manifest) {
    if (manifest != NULL) {
        text_free(&manifest->text);
        name_index_free(&manifest->names);
        free(manifest->instances);
        arena_free(&manifest->memory);
        free(manifest);
    }
}

const char *spanset_manifest_name(const spanset_manifest *manifest) {
    return manifest->name;
}

const char *spanset_manifest_title(const spanset_manifest *manifest) {
    return manifest->title;
}

const char *spanset_manifest_subset_of(const spanset_manifest *manifest) {
    return manifest->subset.of;
}

size_t spanset_manifest_recipe_count(const spanset_manifest *manifest) {
    return manifest->instance_count;
}

const spanset_recipe *spanset_manifest_recipe_at(const spanset_manifest *manifest, size_t index) {
    return index < manifest->instance_count ? &manifest->instances[index].recipe : NULL;
}
