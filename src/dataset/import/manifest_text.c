#include "dataset/import/manifest_text.h"

#include "dataset/manifest/fields.h"
#include "dataset/manifest/yaml_text.h"
#include "formats/read_keys.h"
#include "graph/problem.h"

#include <inttypes.h>
#include <string.h>

static const char invitation[] =
    "\n"
    "# Before you publish, take the '#' off the lines that you need, and fill them in.\n"
    "# title: Graphs for my study\n"
    "# description: Where the graphs come from, and what they stand for.\n"
    "# authors:\n"
    "#   - {name: Ada Example, affiliation: Example University}\n"
    "# license: CC-BY-4.0\n"
    "\n";

static const char advice[] =
    "# Each path says where a file came from; the dataset has its own copy, in imports/.\n"
    "# After a change below, run 'spanset build DIR/manifest.yaml -o DIR'.\n";

static void add_certify(text_buffer *text, const certify_plan *plan) {
    const char *separator = "";
    text_add(text, "certify: {problems: [");
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        if (plan->problems & PROBLEM_BIT(problem)) {
            text_printf(text, "%s%s", separator, spanset_problem_name(problem));
            separator = ", ";
        }
    }
    for (size_t index = 0; index < plan->bound_count; index++) {
        text_add(text, index == 0 ? "], bounds: [" : ", ");
        if (plan->bounds[index] == 0) {
            text_add(text, "own");
        } else {
            text_add_integer(text, plan->bounds[index]);
        }
    }
    text_add(text, "]}\n");
}

static void add_import(text_buffer *text, const new_import *entry) {
    text_add(text, "- {name: ");
    text_add_yaml(text, entry->name);
    text_add(text, ", path: ");
    text_add_yaml(text, entry->import.path);
    for (read_key key = 0; key < READ_KEY_COUNT; key++) {
        char room[SPANSET_DECIMAL_TEXT_SIZE];
        const char *value = read_key_value(&entry->import.reading, key, room);
        if (value != NULL) {
            text_printf(text, ", %s: ", read_key_name(key));
            (key == READ_WEIGHT ? text_add_yaml : text_add)(text, value);
        }
    }
    text_printf(text, ", sha256: %s}\n", entry->import.sha256);
}

static void add_set(text_buffer *text, const new_set *set, int indent, bool with_certify) {
    text_printf(text, "%*s- ", indent, "");
    if (set->format != NULL) {
        text_printf(text, "format: %s\n%*s", set->format->name, indent + 2, "");
    }
    if (with_certify && set->certify.has_problems) {
        add_certify(text, &set->certify);
        text_printf(text, "%*s", indent + 2, "");
    }
    text_add(text, "import:\n");
    for (size_t index = 0; index < set->count; index++) {
        text_printf(text, "%*s", indent + 4, "");
        add_import(text, &set->imports[index]);
    }
}

static spanset_status parse_and_free(text_buffer *text, const char *path,
                                     spanset_manifest **manifest, spanset_error *error) {
    spanset_status status = text_status(text, error);
    if (status == SPANSET_OK) {
        status = manifest_parse(text->bytes, text->length, path, manifest, error);
    }
    text_free(text);
    return status;
}

spanset_status manifest_of_imports(const char *name, const new_set *set, const char *path,
                                   spanset_manifest **manifest, spanset_error *error) {
    text_buffer text = {0};
    text_add(&text, "spanset: 1\nname: ");
    text_add_yaml(&text, name);
    text_printf(&text, "\n%s", invitation);
    if (set->certify.has_problems) {
        add_certify(&text, &set->certify);
        text_add(&text, "\n");
    }
    text_printf(&text, "%ssets:\n", advice);
    add_set(&text, set, 2, false);
    return parse_and_free(&text, path, manifest, error);
}

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

static bool starts_item(const char *text) {
    return text[0] == '-' && strchr(" \t\n", text[1]) != NULL;
}

/* Finds the end of the last line that belongs to the list of sets, and how far its dashes are
 * indented. `end` stays NULL unless the list is written with dashes. */
static spanset_status find_end_of_sets(const spanset_manifest *manifest, const char **end,
                                       size_t *indent, spanset_error *error) {
    const char *line = text_string(&manifest->text);
    const node *root = NULL;
    arena memory = {0};
    const spanset_status status =
        document_parse(line, manifest->path, &memory, &root, &(bool){false}, error);
    const uint32_t first_line = status == SPANSET_OK ? field(root, "sets")->line : 0;
    arena_free(&memory);
    PASS(status);
    for (uint32_t number = 1; number < first_line; number++) {
        line = next_line(line);
    }
    *indent = strspn(line, " ");
    for (; *line != '\0'; line = next_line(line)) {
        const size_t depth = strspn(line, " ");
        const char first = line[strspn(line, " \t")];
        if (depth > *indent ? *end != NULL : depth == *indent && starts_item(line + depth)) {
            *end = next_line(line);
        } else if (first != '#' && first != '\n') {
            break;
        }
    }
    return SPANSET_OK;
}

spanset_status manifest_with_imports(const spanset_manifest *earlier, const new_set *set,
                                     spanset_manifest **manifest, spanset_error *error) {
    const char *start = text_string(&earlier->text);
    const char *end = NULL;
    size_t indent = 0;
    *manifest = NULL;
    if (earlier->subset.of[0] != '\0') {
        return FAIL_AT(error, SPANSET_BAD_INPUT, earlier->path, 0,
                       "this is a subset of %s, which takes no other graphs; import into another "
                       "folder",
                       earlier->subset.of);
    }
    PASS(find_end_of_sets(earlier, &end, &indent, error));
    if (end != NULL) {
        text_buffer text = {0};
        text_append(&text, start, (size_t)(end - start));
        text_add(&text, end[-1] == '\n' ? "" : "\n");
        add_set(&text, set, (int)indent, true);
        text_add(&text, end);
        PASS(parse_and_free(&text, earlier->path, manifest, error));
        if ((*manifest)->instance_count == earlier->instance_count + set->count) {
            return SPANSET_OK;
        }
    }
    spanset_manifest_free(*manifest);
    *manifest = NULL;
    return FAIL_AT(error, SPANSET_BAD_INPUT, earlier->path, 0,
                   "the new files cannot be added to 'sets' as it is written; start each set with "
                   "'- ' on a line of its own, or import into another folder");
}
