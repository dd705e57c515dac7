#include "base/ascii.h"
#include "base/memory.h"
#include "cli/command.h"
#include "cli/groups/bundled.h"
#include "io/json.h"

#include <spanset/format.h>
#include <spanset/generate.h>
#include <spanset/solve.h>

#include <stdlib.h>
#include <string.h>

static const cli_operand operands[] = {{"WHAT", CLI_CHOICE, "what to list; all of them if left out",
                                        .optional = true,
                                        .choices = "problems|families|formats|methods|manifests"},
                                       {0}};

/* One row of any registry. */
typedef struct entry {
    const char *name;
    const char *summary;
    text_buffer note; /* shown in brackets after the summary */
    const spanset_key *keys;
    size_t key_count;
} entry;

typedef struct listing {
    output *out;
    json_t *rows; /* NULL for text */
} listing;

static json_t *keys_as_json(const spanset_key *keys, size_t count) {
    json_t *array = json_array();
    for (size_t index = 0; index < count; index++) {
        const spanset_key *key = &keys[index];
        json_t *row =
            json_pack("{s:s, s:b, s:s?, s:s?, s:s?}", "name", key->name, "required", key->required,
                      "default", key->fallback, "choices", key->choices, "help", key->help);
        if (json_array_append_new(array, row) != 0) {
            json_decref(array);
            return NULL;
        }
    }
    return array;
}

static json_t *note_as_text(const char *note) {
    return json_string(note);
}

static json_t *note_as_count(const char *note) {
    return json_integer(strtoll(note, NULL, 10));
}

static json_t *note_as_words(const char *note) {
    json_t *words = json_array();
    while (*note != '\0') {
        const size_t length = strcspn(note, " ");
        if (json_array_append_new(words, json_stringn(note, length)) != 0) {
            json_decref(words);
            return NULL;
        }
        note += length + (note[length] == ' ');
    }
    return words;
}

/* Frees the entry's note. JSON has it under `note_key`, in the form that `convert` gives. */
static spanset_status show(const listing *list, entry *row, const char *note_key,
                           json_t *(*convert)(const char *note), spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    TRY(text_status(&row->note, error));
    if (list->rows != NULL) {
        json_t *object =
            json_pack("{s:s, s:o, s:o}", "name", row->name, "summary", json_text(row->summary),
                      note_key, convert(text_string(&row->note)));
        const bool added =
            json_array_append_new(list->rows, object) == 0 &&
            (row->key_count == 0 ||
             json_object_set_new(object, "keys", keys_as_json(row->keys, row->key_count)) == 0);
        status = added ? SPANSET_OK : FAIL_MEMORY(error);
        goto done;
    }
    text_printf(&text, "%s (%s)", row->summary, text_string(&row->note));
    for (size_t index = 0; index < row->key_count; index++) {
        text_printf(&text, "%s %s", index == 0 ? ". Keys:" : ",", row->keys[index].name);
    }
    TRY(text_status(&text, error));
    cli_print_entry(list->out, row->name, text.bytes);
done:
    text_free(&text);
    text_free(&row->note);
    return status;
}

static spanset_status list_problems(const listing *list, spanset_error *error) {
    const spanset_problem_info *problem = NULL;
    for (size_t index = 0; (problem = spanset_problem_at(index)) != NULL; index++) {
        entry row = {.name = problem->name, .summary = problem->title};
        text_printf(&row.note, "%s %s", problem->sense == SPANSET_MINIMIZE ? "least" : "greatest",
                    problem->objective);
        PASS(show(list, &row, "objective", note_as_text, error));
    }
    return SPANSET_OK;
}

static spanset_status list_families(const listing *list, spanset_error *error) {
    const spanset_family *family = NULL;
    for (size_t index = 0; (family = spanset_family_at(index)) != NULL; index++) {
        entry row = {family->name, family->summary, {0}, family->keys, family->key_count};
        text_add(&row.note, family->example);
        PASS(show(list, &row, "example", note_as_text, error));
    }
    return SPANSET_OK;
}

static spanset_status list_formats(const listing *list, spanset_error *error) {
    const spanset_format *format = NULL;
    for (size_t index = 0; (format = spanset_format_at(index)) != NULL; index++) {
        entry row = {.name = format->name, .summary = format->summary};
        text_printf(&row.note, ".%s", format->extension);
        for (const char *rest = format->other_extensions; *rest != '\0';) {
            const size_t length = strcspn(rest, "|");
            text_printf(&row.note, " .%.*s", (int)length, rest);
            rest += length + (rest[length] == '|');
        }
        PASS(show(list, &row, "extensions", note_as_words, error));
    }
    return SPANSET_OK;
}

static spanset_status list_methods(const listing *list, spanset_error *error) {
    const spanset_method *method = NULL;
    for (size_t index = 0; (method = spanset_method_at(index)) != NULL; index++) {
        entry row = {method->name, method->summary, {0}, method->keys, method->key_count};
        for (spanset_problem problem = 0; spanset_problem_at(problem) != NULL; problem++) {
            if (method->problems & 1U << problem) {
                text_add(&row.note, row.note.length > 0 ? " " : "");
                text_add(&row.note, spanset_problem_name(problem));
            }
        }
        PASS(show(list, &row, "problems", note_as_words, error));
    }
    return SPANSET_OK;
}

static spanset_status list_manifests(const listing *list, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_listing names = {0};
    spanset_manifest *manifest = NULL;
    TRY(cli_bundled_names(&names, error));
    for (size_t index = 0; index < names.count; index++) {
        spanset_manifest_free(manifest);
        TRY(cli_read_bundled(names.names[index], &manifest, error));
        entry row = {.name = names.names[index], .summary = spanset_manifest_title(manifest)};
        text_printf(&row.note, "%zu instances", spanset_manifest_recipe_count(manifest));
        TRY(show(list, &row, "instances", note_as_count, error));
    }
done:
    spanset_manifest_free(manifest);
    folder_listing_free(&names);
    return status;
}

static const struct registry {
    const char *name;
    spanset_status (*list)(const listing *list, spanset_error *error);
} registries[] = {{"problems", list_problems},
                  {"families", list_families},
                  {"formats", list_formats},
                  {"methods", list_methods},
                  {"manifests", list_manifests}};

static spanset_status run_list(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool as_json = cli_has(call, "json");
    const bool wants_all = call->operand_count == 0;
    json_t *document = as_json ? json_object() : NULL;
    for (size_t index = 0; index < COUNT_OF(registries); index++) {
        const struct registry *registry = &registries[index];
        if (!wants_all && !ascii_equal_ignoring_case(registry->name, call->operands[0])) {
            continue;
        }
        const listing list = {call->out, as_json ? json_array() : NULL};
        if (as_json && json_object_set_new(document, registry->name, list.rows) != 0) {
            TRY(FAIL_MEMORY(error));
        }
        if (wants_all && !as_json) {
            output_printf(call->out, "%s%s:\n", index > 0 ? "\n" : "", registry->name);
        }
        TRY(registry->list(&list, error));
    }
    if (as_json) {
        TRY(json_write(call->out, json_incref(document), error));
    }
done:
    json_decref(document);
    return status;
}

const cli_command command_list = {
    .name = "list",
    .section = CLI_OTHER,
    .summary = "List the problems, families, formats, methods or bundled manifests",
    .description = "'spanset generate FAMILY --help' explains a family's keys.",
    .operands = operands,
    .options = {cli_json_options},
    .examples = {{"spanset list manifests", "The benchmark sets that 'spanset build' knows"},
                 {"spanset list families", "The kinds of graph, with their keys"}},
    .run = run_list};
