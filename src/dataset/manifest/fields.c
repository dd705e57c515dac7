#include "dataset/manifest/fields.h"

#include "base/keys.h"
#include "base/suggest.h"
#include "dataset/names.h"

#include <stdio.h>
#include <string.h>

const node *field(const node *map, const char *key) {
    for (size_t index = 0; map != NULL && map->kind == NODE_MAP && index < map->count; index++) {
        if (strcmp(node_key(map, index)->text, key) == 0) {
            return node_value(map, index)->kind == NODE_NULL ? NULL : node_value(map, index);
        }
    }
    return NULL;
}

static spanset_status expect_key(const node *key, const char *what, const char *const *keys,
                                 spanset_error *error) {
    for (size_t index = 0; keys[index] != NULL; index++) {
        if (strcmp(keys[index], key->text) == 0) {
            return SPANSET_OK;
        }
    }
    suggestion hint = {.typed = key->text};
    for (size_t index = 0; keys[index] != NULL; index++) {
        suggestion_offer(&hint, keys[index]);
    }
    return FAIL_NODE(error, key, "unknown key '%.60s' in %s; %s", key->text, what,
                     strchr(key->text, ':') != NULL ? "put a space after the colon"
                                                    : suggestion_text(&hint));
}

spanset_status expect_map(const node *map, const char *what, const char *const *keys,
                          spanset_error *error) {
    if (map->kind != NODE_MAP) {
        return FAIL_NODE(error, map, "%s must be a mapping; write it as 'key: value' pairs", what);
    }
    for (size_t index = 0; keys != NULL && index < map->count; index++) {
        PASS(expect_key(node_key(map, index), what, keys, error));
    }
    return SPANSET_OK;
}

spanset_status expect_scalar(const node *value, const char *what, spanset_error *error) {
    switch (value->kind) {
    case NODE_SCALAR:
        return SPANSET_OK;
    case NODE_NULL:
        return FAIL_NODE(error, value, "%s has no value; give it one", what);
    default:
        return FAIL_NODE(error, value,
                         "%s must be a single value, not a %s; if it is text, put it in quotes",
                         what, value->kind == NODE_LIST ? "list" : "mapping");
    }
}

spanset_status expect_field(const node *map, const char *what, const char *key, const char *example,
                            const node **value, spanset_error *error) {
    *value = field(map, key);
    if (*value == NULL) {
        return FAIL_NODE(error, map, "%s lacks '%s'; add it, as in '%s: %s'", what, key, key,
                         example);
    }
    return SPANSET_OK;
}

spanset_status field_text(const node *map, const char *key, const char **text,
                          spanset_error *error) {
    const node *value = field(map, key);
    if (value != NULL) {
        PASS(expect_scalar(value, key, error));
        *text = value->text;
    }
    return SPANSET_OK;
}

spanset_status field_integer(const node *map, const char *key, int64_t least, int64_t most,
                             int64_t *integer, spanset_error *error) {
    const node *value = field(map, key);
    if (value != NULL) {
        const spanset_key rule = {key, SPANSET_KEY_INTEGER, .least = least, .most = most};
        key_value parsed;
        PASS(expect_scalar(value, key, error));
        PASS(located(key_parse(&rule, value->text, &parsed, error), value, error));
        *integer = parsed.integer;
    }
    return SPANSET_OK;
}

spanset_status read_keyword(const node *value, const char *what, char word[WORD_SIZE],
                            spanset_error *error) {
    (void)snprintf(word, WORD_SIZE, "%s", value->text);
    name_fold(word);
    return expect_scalar(value, what, error);
}

size_t list_length(const node *list) {
    if (list == NULL) {
        return 0;
    }
    return list->kind == NODE_LIST ? list->count : 1;
}

const node *list_item(const node *list, size_t index) {
    return list->kind == NODE_LIST ? list->items[index] : list;
}
