#include "base/keys.h"

#include "base/error.h"
#include "base/suggest.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static spanset_status parse_choice(const spanset_key *key, const char *text, key_value *value,
                                   spanset_error *error) {
    suggestion hint = {.typed = text};
    for (const char *rest = key->choices; *rest != '\0'; value->integer++) {
        char choice[sizeof hint.nearest];
        const size_t length = strcspn(rest, "|");
        (void)snprintf(choice, sizeof choice, "%.*s", (int)length, rest);
        if (strcmp(choice, text) == 0) {
            return SPANSET_OK;
        }
        suggestion_offer(&hint, choice);
        rest += rest[length] == '|' ? length + 1 : length;
    }
    return FAIL(error, SPANSET_BAD_INPUT, "%s cannot be '%.60s'; %s", key->name, text,
                suggestion_text(&hint));
}

spanset_status key_parse(const spanset_key *key, const char *text, key_value *value,
                         spanset_error *error) {
    *value = (key_value){.given = true};
    if (key->type == SPANSET_KEY_CHOICE) {
        return parse_choice(key, text, value, error);
    }
    const bool whole = key->type == SPANSET_KEY_INTEGER;
    if (!spanset_decimal_parse(text, strlen(text), &value->decimal) ||
        (whole && !spanset_decimal_scale(value->decimal, 0, &value->integer)) ||
        spanset_decimal_compare(value->decimal, spanset_decimal_make(key->least, 0)) < 0 ||
        spanset_decimal_compare(value->decimal, spanset_decimal_make(key->most, 0)) > 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%s must be a %s from %" PRId64 " to %" PRId64 ", not '%.60s'", key->name,
                    whole ? "whole number" : "number", key->least, key->most, text);
    }
    return SPANSET_OK;
}

static spanset_status read_setting(const char *owner, const spanset_key *keys, size_t key_count,
                                   spanset_setting setting, key_value *values,
                                   spanset_error *error) {
    for (size_t index = 0; index < key_count; index++) {
        if (strcmp(keys[index].name, setting.key) == 0) {
            return values[index].given
                       ? FAIL(error, SPANSET_BAD_INPUT, "%s is given twice; keep one", setting.key)
                       : key_parse(&keys[index], setting.value, &values[index], error);
        }
    }
    suggestion hint = {.typed = setting.key};
    for (size_t index = 0; index < key_count; index++) {
        suggestion_offer(&hint, keys[index].name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "%s has no key '%.60s'; %s", owner, setting.key,
                suggestion_text(&hint));
}

spanset_status keys_read(const char *owner, const spanset_key *keys, size_t key_count,
                         const spanset_setting *settings, size_t setting_count, key_value *values,
                         spanset_error *error) {
    for (size_t index = 0; index < key_count; index++) {
        values[index] = (key_value){0};
    }
    for (size_t index = 0; index < setting_count; index++) {
        PASS(read_setting(owner, keys, key_count, settings[index], values, error));
    }
    for (size_t index = 0; index < key_count; index++) {
        const spanset_key *key = &keys[index];
        if (!values[index].given && key->required) {
            return FAIL(error, SPANSET_BAD_INPUT, "%s needs %s (%s)", owner, key->name, key->help);
        }
        if (!values[index].given && key->fallback != NULL) {
            PASS(key_parse(key, key->fallback, &values[index], error));
            values[index].given = false;
        }
    }
    return SPANSET_OK;
}
