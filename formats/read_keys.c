#include "formats/read_keys.h"

#include "base/keys.h"
#include "base/suggest.h"
#include "formats/format.h"

#include <stdio.h>

#define FLAG SPANSET_KEY_CHOICE, .choices = "false|true"

/* Choices are in the order of their enumerations. The three keys without a type take text. */
static const spanset_key keys[READ_KEY_COUNT] = {
    [READ_FROM] = {"from"},
    [READ_METRIC] = {"metric"},
    [READ_BASE] = {"base", SPANSET_KEY_CHOICE, .choices = "auto|0|1|names"},
    [READ_GRAPH] = {"graph", SPANSET_KEY_INTEGER, .least = 1, .most = INT64_MAX},
    [READ_WEIGHT] = {"weight"},
    [READ_HEADER] = {"header", SPANSET_KEY_CHOICE, .choices = "auto|yes|no"},
    [READ_DECIMAL_MARK] = {"decimal-mark", SPANSET_KEY_CHOICE, .choices = "auto|point|comma"},
    [READ_ZEROS] = {"zeros", SPANSET_KEY_CHOICE, .choices = "auto|weights|gaps"},
    [READ_DIRECTED] = {"directed", FLAG},
    [READ_UNDIRECTED] = {"undirected", FLAG},
    [READ_SIMPLIFY] = {"simplify", FLAG},
    [READ_UNWEIGHTED] = {"unweighted", FLAG},
    [READ_STRICT] = {"strict", FLAG}};

static const char decimal_marks[] = {0, '.', ','};

const char *read_key_name(read_key key) {
    return keys[key].name;
}

static spanset_status find_key(const char *name, read_key *key, spanset_error *error) {
    suggestion hint = {.typed = name};
    for (*key = 0; *key < READ_KEY_COUNT; ++*key) {
        if (strcmp(keys[*key].name, name) == 0) {
            return SPANSET_OK;
        }
        suggestion_offer(&hint, keys[*key].name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "there is no reading option '%.60s'; %s", name,
                suggestion_text(&hint));
}

/* YAML has three words for each truth value, and a program that rewrites a file picks its own. */
static int find_choice(const spanset_key *key, const char *text) {
    const char *const synonyms[] = {"true|yes|on", "false|no|off"};
    int choice = token_choice(token_of(text), key->choices);
    for (size_t truth = 0; truth < 2 && choice < 0; truth++) {
        if (token_is(token_of(text), synonyms[truth])) {
            choice = token_choice(token_of(truth == 0 ? "true" : "false"), key->choices);
            choice = choice >= 0 ? choice
                                 : token_choice(token_of(truth == 0 ? "yes" : "no"), key->choices);
        }
    }
    return choice;
}

static spanset_status parse_number(const spanset_key *key, const char *text, int64_t *number,
                                   spanset_error *error) {
    key_value value = {.integer = key->choices != NULL ? find_choice(key, text) : -1};
    PASS(value.integer >= 0 ? SPANSET_OK : key_parse(key, text, &value, error));
    *number = value.integer;
    return SPANSET_OK;
}

static spanset_status set_direction(spanset_read_options *options, spanset_direction direction,
                                    bool wanted, spanset_error *error) {
    if (options->direction == SPANSET_DIRECTION_AUTO || options->direction == direction) {
        options->direction = wanted ? direction : SPANSET_DIRECTION_AUTO;
    } else if (wanted) {
        return FAIL(error, SPANSET_BAD_INPUT, "give --directed or --undirected, not both");
    }
    return SPANSET_OK;
}

spanset_status spanset_read_options_set(spanset_read_options *options, const char *name,
                                        const char *value, spanset_error *error) {
    const spanset_format *format = NULL;
    read_key key = 0;
    int64_t number = 0;
    if (name == NULL || value == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "a reading option's name or value is NULL");
    }
    PASS(find_key(name, &key, error));
    if (keys[key].choices != NULL || keys[key].most > 0) {
        PASS(parse_number(&keys[key], value, &number, error));
    }
    switch (key) {
    case READ_FROM:
        PASS(spanset_format_find(value, &format, error));
        options->format = format->name;
        break;
    case READ_METRIC:
        return spanset_metric_find(value, &options->metric, error);
    case READ_BASE:
        options->base = (spanset_base)number;
        break;
    case READ_GRAPH:
        options->graph_number = (uint64_t)number;
        break;
    case READ_WEIGHT:
        options->weight_name = value;
        break;
    case READ_HEADER:
        options->header = (spanset_header)number;
        break;
    case READ_DECIMAL_MARK:
        options->decimal_mark = decimal_marks[number];
        break;
    case READ_ZEROS:
        options->zeros = (spanset_zeros)number;
        break;
    case READ_DIRECTED:
        return set_direction(options, SPANSET_DIRECTION_DIRECTED, number != 0, error);
    case READ_UNDIRECTED:
        return set_direction(options, SPANSET_DIRECTION_UNDIRECTED, number != 0, error);
    case READ_SIMPLIFY:
        options->simplify = number != 0;
        break;
    case READ_UNWEIGHTED:
        options->unweighted = number != 0;
        break;
    case READ_STRICT:
        options->strict = number != 0;
        break;
    case READ_KEY_COUNT:
        break;
    }
    return SPANSET_OK;
}

const char *read_key_value(const spanset_read_options *options, read_key key,
                           char room[SPANSET_DECIMAL_TEXT_SIZE]) {
    const char *const texts[READ_KEY_COUNT] = {[READ_FROM] = options->format,
                                               [READ_METRIC] = metric_name(options->metric),
                                               [READ_WEIGHT] = options->weight_name};
    const uint64_t numbers[READ_KEY_COUNT] = {
        [READ_BASE] = options->base,
        [READ_GRAPH] = options->graph_number,
        [READ_HEADER] = options->header,
        [READ_DECIMAL_MARK] = options->decimal_mark == ',' ? 2U : options->decimal_mark == '.',
        [READ_ZEROS] = options->zeros,
        [READ_DIRECTED] = options->direction == SPANSET_DIRECTION_DIRECTED,
        [READ_UNDIRECTED] = options->direction == SPANSET_DIRECTION_UNDIRECTED,
        [READ_SIMPLIFY] = options->simplify,
        [READ_UNWEIGHTED] = options->unweighted,
        [READ_STRICT] = options->strict};
    const char *choice = keys[key].choices;
    if (numbers[key] == 0) {
        return texts[key];
    }
    if (choice == NULL) {
        (void)spanset_decimal_format((spanset_decimal){.magnitude = numbers[key]}, room);
        return room;
    }
    for (uint64_t passed = 0; passed < numbers[key]; passed++) {
        choice += strcspn(choice, "|") + 1;
    }
    (void)snprintf(room, SPANSET_DECIMAL_TEXT_SIZE, "%.*s", (int)strcspn(choice, "|"), choice);
    return room;
}

bool read_keys_shape_graph(const spanset_read_options *options, read_key first) {
    char room[SPANSET_DECIMAL_TEXT_SIZE];
    for (read_key key = first; key < READ_KEY_COUNT; key++) {
        if (key != READ_STRICT && read_key_value(options, key, room) != NULL) {
            return true;
        }
    }
    return false;
}

spanset_status read_keys_parse(const spanset_setting *settings, size_t count,
                               spanset_read_options *options, spanset_error *error) {
    *options = (spanset_read_options){0};
    if (settings == NULL && count > 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "there are fewer reading options than are counted");
    }
    for (size_t index = 0; index < count; index++) {
        PASS(spanset_read_options_set(options, settings[index].key, settings[index].value, error));
    }
    return SPANSET_OK;
}
