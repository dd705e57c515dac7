#include "cli/value.h"

#include "base/memory.h"
#include "base/suggest.h"
#include "cli/table.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static spanset_status read_integer(const char *label, cli_given *value, spanset_error *error) {
    const cli_option *option = value->option;
    spanset_decimal number;
    if (!spanset_decimal_parse(value->text, strlen(value->text), &number) ||
        !spanset_decimal_scale(number, 0, &value->integer) || value->integer < option->least ||
        value->integer > option->most) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%s must be a whole number from %" PRId64 " to %" PRId64 ", not '%.80s'", label,
                    option->least, option->most, value->text);
    }
    value->natural = (uint64_t)value->integer;
    return SPANSET_OK;
}

static spanset_status read_unsigned(const char *label, cli_given *value, spanset_error *error) {
    spanset_decimal number;
    if (!spanset_decimal_parse(value->text, strlen(value->text), &number) || number.negative ||
        number.exponent != 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%s must be a whole number from 0 to %" PRIu64 ", not '%.80s'", label,
                    UINT64_MAX, value->text);
    }
    value->natural = number.magnitude;
    return SPANSET_OK;
}

static spanset_status read_seconds(const char *label, cli_given *value, spanset_error *error) {
    static const char units[] = "smhd";
    static const double unit_seconds[] = {1, 60, 3600, 86400};
    const double most_seconds = 1e9;
    const size_t length = strlen(value->text);
    const char *unit = length == 0 ? NULL : strchr(units, value->text[length - 1]);
    spanset_decimal number;
    if (spanset_decimal_parse(value->text, length - (unit != NULL), &number) && !number.negative) {
        value->seconds =
            spanset_decimal_to_double(number) * (unit == NULL ? 1 : unit_seconds[unit - units]);
        if (value->seconds <= most_seconds) {
            return SPANSET_OK;
        }
    }
    return FAIL(error, SPANSET_BAD_INPUT,
                "%s must be from 0 to 10^9 seconds, as in 90, 0.5, 5m or 2h, not '%.80s'", label,
                value->text);
}

static spanset_status read_choice(const char *label, cli_given *value, spanset_error *error) {
    cli_word_list list = {value->option->choices, value->option->words};
    suggestion hint = {.typed = value->text};
    for (const char *word; (word = cli_next_word(&list)) != NULL; value->integer++) {
        if (strcmp(word, value->text) == 0) {
            return SPANSET_OK;
        }
        suggestion_offer(&hint, word);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "%s cannot be '%.80s'; %s", label, value->text,
                suggestion_text(&hint));
}

spanset_status cli_read_value(const cli_option *option, const char *label, const char *text,
                              cli_given *value, spanset_error *error) {
    *value = (cli_given){.option = option, .text = text};
    if (text == NULL) {
        return SPANSET_OK;
    }
    switch (option->type) {
    case CLI_PATH:
    case CLI_FOLDER:
        return text[0] != '\0' ? SPANSET_OK
                               : FAIL(error, SPANSET_BAD_INPUT, "%s is empty; give a path", label);
    case CLI_INTEGER:
        return read_integer(label, value, error);
    case CLI_UNSIGNED:
        return read_unsigned(label, value, error);
    case CLI_SECONDS:
        return read_seconds(label, value, error);
    case CLI_CHOICE:
        return read_choice(label, value, error);
    case CLI_TEXT:
    case CLI_FLAG:
        break;
    }
    return SPANSET_OK;
}

static const cli_option *option_named(const cli_call *call, const char *name) {
    const cli_option *option = NULL;
    for (size_t i = 0; (option = cli_option_at(call->command, i)) != NULL; i++) {
        if (strcmp(option->name, name) == 0) {
            return option;
        }
    }
    abort();
}

static const cli_given *find_given(const cli_call *call, const char *name, size_t index) {
    const cli_option *option = option_named(call, name);
    for (size_t i = 0; i < call->given_count; i++) {
        if (call->given[i].option == option && index-- == 0) {
            return &call->given[i];
        }
    }
    return NULL;
}

static cli_given given_or_fallback(const cli_call *call, const char *name) {
    const cli_given *given = find_given(call, name, 0);
    if (given != NULL) {
        return *given;
    }
    const cli_option *option = option_named(call, name);
    cli_given fallback;
    spanset_error error;
    if (cli_read_value(option, name, option->fallback, &fallback, &error) != SPANSET_OK) {
        abort();
    }
    return fallback;
}

bool cli_has(const cli_call *call, const char *name) {
    return find_given(call, name, 0) != NULL;
}

const char *cli_text(const cli_call *call, const char *name) {
    return given_or_fallback(call, name).text;
}

int64_t cli_integer(const cli_call *call, const char *name) {
    return given_or_fallback(call, name).integer;
}

uint64_t cli_unsigned(const cli_call *call, const char *name) {
    return given_or_fallback(call, name).natural;
}

double cli_seconds(const cli_call *call, const char *name) {
    return given_or_fallback(call, name).seconds;
}

const char *cli_text_at(const cli_call *call, const char *name, size_t index) {
    const cli_given *given = find_given(call, name, index);
    return given == NULL ? NULL : given->text;
}

spanset_status cli_texts(const cli_call *call, const char *name, arena *memory,
                         const char *const **texts, size_t *count, spanset_error *error) {
    const char **values = NULL;
    if (ARENA_TAKE(memory, values, call->given_count + 1) == NULL) {
        return FAIL_MEMORY(error);
    }
    *texts = values;
    for (*count = 0; (values[*count] = cli_text_at(call, name, *count)) != NULL;) {
        ++*count;
    }
    return SPANSET_OK;
}

/* The keys are copied to the end of the same allocation. */
spanset_status cli_settings(const cli_call *call, size_t first, spanset_setting **settings,
                            size_t *count, spanset_error *error) {
    const size_t start = first < call->operand_count ? first : call->operand_count;
    const char *const *texts = call->operands + start;
    const size_t text_count = call->operand_count - start;
    *settings = NULL;
    *count = 0;
    size_t size = text_count * sizeof **settings;
    for (size_t i = 0; i < text_count; i++) {
        const size_t key_length = strcspn(texts[i], "=");
        if (key_length == 0 || texts[i][key_length] == '\0') {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "'%.80s' is not of the form key=value, with no spaces", texts[i]);
        }
        size += key_length + 1;
    }
    if ((*settings = array_new(size, 1)) == NULL) {
        return FAIL_MEMORY(error);
    }
    char *key = (char *)(*settings + text_count);
    for (size_t i = 0; i < text_count; i++) {
        const size_t key_length = strcspn(texts[i], "=");
        memcpy(key, texts[i], key_length);
        (*settings)[i] = (spanset_setting){key, texts[i] + key_length + 1};
        key += key_length + 1;
    }
    *count = text_count;
    return SPANSET_OK;
}
