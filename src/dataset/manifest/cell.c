#include "dataset/manifest/cell.h"

#include "base/hash.h"
#include "base/keys.h"
#include "base/suggest.h"
#include "dataset/manifest/formula.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Derived seeds have at most 15 digits, which a spreadsheet keeps whole. */
#define GREATEST_DERIVED_SEED (INT64_C(1) << 48)

const spanset_key *family_key(const spanset_family *family, const char *name) {
    for (size_t index = 0; index < family->key_count; index++) {
        if (ascii_equal_ignoring_case(family->keys[index].name, name)) {
            return &family->keys[index];
        }
    }
    return NULL;
}

dimension *cell_find(grid_cell *cell, const char *name) {
    for (size_t index = 0; index < cell->dimension_count; index++) {
        if (ascii_equal_ignoring_case(cell->dimensions[index].name, name)) {
            return &cell->dimensions[index];
        }
    }
    return NULL;
}

bool cell_advance(grid_cell *cell) {
    cell->planned = false;
    for (size_t index = 0; index < cell->dimension_count; index++) {
        cell->dimensions[index].state = VALUE_UNKNOWN;
    }
    for (size_t index = cell->dimension_count; index-- > 0;) {
        dimension *wheel = &cell->dimensions[index];
        if (++wheel->offset < wheel->values.items[wheel->item].count) {
            return true;
        }
        wheel->offset = 0;
        if (++wheel->item < wheel->values.item_count) {
            return true;
        }
        wheel->item = 0;
    }
    return false;
}

static spanset_status compute(grid_cell *cell, dimension *wanted, spanset_error *error);

static bool look_up_plan(const grid_cell *cell, const char *name, spanset_decimal *value) {
    if (strcmp(name, "seed") == 0) {
        *value = spanset_decimal_make(cell->seed, 0);
    } else if (strcmp(name, "vertices") == 0) {
        *value = spanset_decimal_make(cell->plan.vertex_count, 0);
    } else if (strcmp(name, "edges") == 0) {
        *value = (spanset_decimal){.magnitude = cell->plan.edge_count};
    } else {
        return false;
    }
    return true;
}

static spanset_status look_up(void *scope, const char *name, spanset_decimal *value,
                              spanset_error *error) {
    grid_cell *cell = scope;
    dimension *found = cell_find(cell, name);
    if (found != NULL) {
        PASS(compute(cell, found, error));
        return spanset_decimal_parse(found->text, strlen(found->text), value)
                   ? SPANSET_OK
                   : FAIL(error, SPANSET_BAD_INPUT, "%s is '%s', which is no number", name,
                          found->text);
    }
    if (cell->planned && look_up_plan(cell, name, value)) {
        return SPANSET_OK;
    }
    suggestion hint = {.typed = name};
    for (size_t index = 0; index < cell->dimension_count; index++) {
        if (cell->dimensions[index].state != VALUE_UNDER_WAY) {
            suggestion_offer(&hint, cell->dimensions[index].name);
        }
    }
    if (cell->planned) {
        suggestion_offer(&hint, "seed");
        suggestion_offer(&hint, "vertices");
        suggestion_offer(&hint, "edges");
    }
    return FAIL(error, SPANSET_BAD_INPUT,
                "'%s' is neither a number nor a name that this set defines; write a number, or %s",
                name, suggestion_text(&hint));
}

/* A choice is always a word. A variable is one if it is a lone name that means nothing else. */
static bool is_word(grid_cell *cell, const dimension *wanted, const char *text) {
    if (wanted->key != NULL) {
        return wanted->key->type == SPANSET_KEY_CHOICE;
    }
    return text[strcspn(text, " +-*/%^(),")] == '\0' && cell_find(cell, text) == NULL;
}

static spanset_status compute_item(grid_cell *cell, dimension *wanted, const axis_item *item,
                                   spanset_error *error) {
    const char *text = item->source->text;
    if (item->numeric) {
        (void)spanset_decimal_format(axis_number(item, wanted->offset), wanted->text);
    } else if (is_word(cell, wanted, text)) {
        if (snprintf(wanted->text, sizeof wanted->text, "%s", text) >= WORD_SIZE) {
            return FAIL(error, SPANSET_BAD_INPUT, "%s is past the limit of %d characters",
                        wanted->name, WORD_SIZE - 1);
        }
    } else {
        spanset_decimal number;
        PASS(formula_evaluate(text, look_up, cell, &number, error));
        (void)spanset_decimal_format(number, wanted->text);
    }
    if (wanted->key == NULL) {
        return SPANSET_OK;
    }
    key_value checked;
    name_fold(wanted->text);
    return key_parse(wanted->key, wanted->text, &checked, error);
}

static spanset_status compute(grid_cell *cell, dimension *wanted, spanset_error *error) {
    if (wanted->state == VALUE_KNOWN) {
        return SPANSET_OK;
    }
    if (wanted->state == VALUE_UNDER_WAY) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s depends on itself; give it a value of its own",
                    wanted->name);
    }
    const axis_item *item = &wanted->values.items[wanted->item];
    wanted->state = VALUE_UNDER_WAY;
    const spanset_status status = compute_item(cell, wanted, item, error);
    wanted->state = VALUE_KNOWN;
    if (status != SPANSET_OK && cell->culprit == NULL) {
        cell->culprit = item->source;
    }
    return status;
}

spanset_status cell_compute(grid_cell *cell, dimension *wanted, spanset_error *error) {
    const spanset_status status = compute(cell, wanted, error);
    return status == SPANSET_OK ? status : located(status, cell->culprit, error);
}

/* docs/manifests.md states this rule, which can never change. */
static spanset_status derive_seed(grid_cell *cell, int64_t manifest_seed, spanset_error *error) {
    char text[SPANSET_PARAMETERS_SIZE + 4 * WORD_SIZE];
    const int length =
        snprintf(text, sizeof text, "spanset 1|%" PRId64 "|%s|%s|%s", manifest_seed,
                 cell->family->name, cell->plan.parameters, cell_find(cell, "replicate")->text);
    char hash[SPANSET_HASH_TEXT_SIZE];
    PASS(hash_bytes(text, (size_t)length, hash, error));
    hash[16] = '\0';
    const int64_t greatest = cell->plan.greatest_seed < GREATEST_DERIVED_SEED
                                 ? cell->plan.greatest_seed
                                 : GREATEST_DERIVED_SEED;
    cell->seed = 1 + (int64_t)(strtoull(hash, NULL, 16) % (uint64_t)greatest);
    return SPANSET_OK;
}

static spanset_status fail_settings(const grid_cell *cell, const spanset_setting *settings,
                                    size_t count, spanset_error *error) {
    char listed[SPANSET_MESSAGE_SIZE / 3] = "";
    for (size_t index = 0; index < count; index++) {
        const size_t used = strlen(listed);
        (void)snprintf(listed + used, sizeof listed - used, " %s=%s", settings[index].key,
                       settings[index].value);
    }
    return FAIL_NODE(error, cell->place, "%s (in %s%s)", error->message, cell->family->name,
                     listed);
}

spanset_status cell_plan(grid_cell *cell, int64_t manifest_seed, spanset_error *error) {
    spanset_setting settings[MAX_DIMENSIONS] = {{0}};
    size_t count = 0;
    for (size_t index = 0; index < cell->dimension_count; index++) {
        dimension *next = &cell->dimensions[index];
        PASS(cell_compute(cell, next, error));
        if (next->key != NULL) {
            settings[count++] = (spanset_setting){next->key->name, next->text};
        }
    }
    const spanset_status status =
        spanset_family_plan(cell->family, settings, count, &cell->plan, error);
    if (status != SPANSET_OK) {
        return status == SPANSET_BAD_INPUT ? fail_settings(cell, settings, count, error) : status;
    }
    cell->planned = true;
    const dimension *seed = cell_find(cell, "seed");
    if (seed == NULL) {
        return derive_seed(cell, manifest_seed, error);
    }
    cell->seed = strtoll(seed->text, NULL, 10);
    return SPANSET_OK;
}

/* Every parameter is in it, so that an instance keeps its name when the grid around it grows. */
static void add_default_name(grid_cell *cell, text_buffer *name) {
    parameter_list parameters;
    parameters_split(cell->plan.parameters, &parameters);
    text_add(name, cell->family->name);
    for (size_t index = 0; index < parameters.count; index++) {
        const spanset_setting setting = parameters.settings[index];
        const bool speaks_alone = setting.value[0] >= 'a' && strcmp(setting.value, "yes") != 0 &&
                                  strcmp(setting.value, "no") != 0;
        text_printf(name, "-%s%s", speaks_alone ? "" : setting.key, setting.value);
    }
    const dimension *seed = cell_find(cell, "seed");
    text_add(name, seed != NULL ? "-s" : "-r");
    text_add(name, seed != NULL ? seed->text : cell_find(cell, "replicate")->text);
}

/* `content` is what stands between a template's braces. */
static spanset_status add_placeholder(grid_cell *cell, char *content, text_buffer *name,
                                      spanset_error *error) {
    size_t width = 0;
    char *colon = strchr(content, ':');
    if (colon != NULL) {
        char *end = NULL;
        width = strtoul(colon + 1, &end, 10);
        if (*end != '\0' || width == 0 || width >= SPANSET_DECIMAL_TEXT_SIZE) {
            return FAIL(error, SPANSET_BAD_INPUT, "{%s} needs a width after the colon, as in {n:4}",
                        content);
        }
        *colon = '\0';
    }
    char digits[SPANSET_DECIMAL_TEXT_SIZE];
    const char *value = digits;
    const dimension *found = cell_find(cell, content);
    if (found != NULL) {
        value = found->text;
    } else if (ascii_equal_ignoring_case(content, "family")) {
        value = cell->family->name;
    } else {
        spanset_decimal number;
        PASS(formula_evaluate(content, look_up, cell, &number, error));
        (void)spanset_decimal_format(number, digits);
    }
    for (size_t length = strlen(value); length < width; length++) {
        text_add(name, "0");
    }
    text_add(name, value);
    return SPANSET_OK;
}

static spanset_status fill_template(grid_cell *cell, text_buffer *name, spanset_error *error) {
    for (const char *rest = cell->template->text; *rest != '\0';) {
        const size_t length = strcspn(rest, *rest == '{' ? "}" : "{");
        if (*rest != '{') {
            text_append(name, rest, length);
            rest += length;
            continue;
        }
        if (rest[length] != '}' || length > FORMULA_MAX_LENGTH) {
            return FAIL(error, SPANSET_BAD_INPUT, "a '{' in the name is not closed by a '}'");
        }
        char content[FORMULA_MAX_LENGTH + 1];
        (void)snprintf(content, sizeof content, "%.*s", (int)length - 1, rest + 1);
        PASS(add_placeholder(cell, content, name, error));
        rest += length + 1;
    }
    return SPANSET_OK;
}

spanset_status cell_name(grid_cell *cell, text_buffer *name, spanset_error *error) {
    if (cell->template == NULL) {
        add_default_name(cell, name);
    } else {
        PASS(located(fill_template(cell, name, error), cell->template, error));
    }
    PASS(text_status(name, error));
    return located(name_check(text_string(name), error),
                   cell->template != NULL ? cell->template : cell->place, error);
}
