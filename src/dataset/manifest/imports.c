/* The entries of a set's `import`. */
#include "dataset/manifest/sections.h"
#include "formats/read_keys.h"
#include "io/files.h"

#include <stdio.h>
#include <string.h>

static spanset_status read_hash(const node *entry, manifest_import *import, spanset_error *error) {
    const node *value = NULL;
    PASS(expect_field(entry, "the import", "sha256", "WHAT-SHA256SUM-PRINTS", &value, error));
    (void)snprintf(import->sha256, sizeof import->sha256, "%s", value->text);
    name_fold(import->sha256);
    if (strspn(import->sha256, "0123456789abcdef") != SPANSET_HASH_TEXT_SIZE - 1 ||
        strlen(value->text) != SPANSET_HASH_TEXT_SIZE - 1) {
        return FAIL_NODE(error, value, "sha256 must be the 64 digits that 'sha256sum %s' prints",
                         import->path);
    }
    return SPANSET_OK;
}

static spanset_status expect_import_keys(const node *entry, spanset_error *error) {
    enum {
        OWN_KEYS = 3
    };
    const char *keys[OWN_KEYS + READ_KEY_COUNT + 1] = {"path", "sha256", "name"};
    for (read_key key = 0; key < READ_KEY_COUNT; key++) {
        keys[OWN_KEYS + key] = read_key_name(key);
    }
    return expect_map(entry, "an import", keys, error);
}

/* A blank would end the parameter. */
static void add_parameter(text_buffer *parameters, const char *name, const char *value) {
    text_printf(parameters, " %s=", name);
    for (; *value != '\0'; value++) {
        if ((unsigned char)*value <= ' ' || *value == '%') {
            text_printf(parameters, "%%%02X", (unsigned)*value);
        } else {
            text_append(parameters, value, 1);
        }
    }
}

/* The parameters say all that decides which graph an import gives. */
static spanset_status read_options(const node *entry, spanset_read_options *reading,
                                   text_buffer *parameters, spanset_error *error) {
    for (read_key key = 0; key < READ_KEY_COUNT; key++) {
        const char *name = read_key_name(key);
        const node *given = field(entry, name);
        if (given == NULL) {
            continue;
        }
        char word[WORD_SIZE];
        char room[SPANSET_DECIMAL_TEXT_SIZE];
        PASS(read_keyword(given, name, word, error));
        const char *text = key == READ_WEIGHT ? given->text : word;
        PASS(located(spanset_read_options_set(reading, name, text, error), given, error));
        /* Stored tables have a metric under whichever of its names the manifest used. */
        const char *value = key == READ_METRIC ? word : read_key_value(reading, key, room);
        if (value != NULL && key != READ_STRICT) {
            add_parameter(parameters, name, value);
        }
    }
    return text_status(parameters, error);
}

/* "att532" for "tsplib/att532.tsp.gz". */
static void name_after_file(const char *path, char *name, size_t size) {
    (void)snprintf(name, size, "%s", path_name(path));
    if (path_has_suffix(name, ".gz")) {
        name[strlen(name) - strlen(".gz")] = '\0';
    }
    char *dot = strrchr(name, '.');
    if (dot != NULL) {
        *dot = '\0';
    }
}

static spanset_status read_import(spanset_manifest *manifest, const node *entry,
                                  const manifest_set *set, text_buffer *parameters,
                                  spanset_error *error) {
    if (entry->kind != NODE_MAP) {
        return FAIL_NODE(error, entry, "write an import as {path: FILE, sha256: HASH}");
    }
    PASS(expect_import_keys(entry, error));
    manifest_import *import = NULL;
    if (ARENA_TAKE(&manifest->memory, import, 1) == NULL) {
        return FAIL_MEMORY(error);
    }
    const node *path = NULL;
    PASS(expect_field(entry, "the import", "path", "graphs/a.tsp", &path, error));
    PASS(expect_scalar(path, "path", error));
    import->path = path->text;
    PASS(read_hash(entry, import, error));
    text_printf(parameters, "sha256=%s", import->sha256);
    PASS(read_options(entry, &import->reading, parameters, error));

    char default_name[2 * NAME_MAX_LENGTH];
    name_after_file(import->path, default_name, sizeof default_name);
    manifest_instance instance = {
        {default_name, IMPORT_FAMILY, text_string(parameters), 0, set->fidelity}, set, import, 0};
    PASS(field_text(entry, "name", &instance.recipe.name, error));
    if (name_check(instance.recipe.name, error) != SPANSET_OK) {
        return FAIL_NODE(error, entry, "%s (an import takes a 'name')", error->message);
    }
    return add_instance(manifest, instance, entry, error);
}

spanset_status read_imports(spanset_manifest *manifest, const node *imports,
                            const manifest_set *set, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer parameters = {0};
    for (size_t index = 0; status == SPANSET_OK && index < list_length(imports); index++) {
        text_truncate(&parameters, 0);
        status = read_import(manifest, list_item(imports, index), set, &parameters, error);
    }
    text_free(&parameters);
    return status;
}
