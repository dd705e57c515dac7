/* A YAML document as a tree, with aliases and merge keys resolved and every value's line kept. */
#ifndef SPANSET_DATASET_MANIFEST_DOCUMENT_H
#define SPANSET_DATASET_MANIFEST_DOCUMENT_H

#include "base/memory.h"

#include <stdbool.h>

#define DOCUMENT_MAX_DEPTH 32
#define DOCUMENT_MAX_VALUES 1000000
#define DOCUMENT_BYTES_PER_VALUE 32 /* long text counts as several, since aliases repeat it too */
#define DOCUMENT_MAX_ANCHORS 10000  /* with the aliases */
#define DOCUMENT_MAX_KEYS 128

typedef enum node_kind {
    NODE_NULL,
    NODE_SCALAR,
    NODE_LIST,
    NODE_MAP
} node_kind;

typedef struct node {
    node_kind kind;
    uint32_t line;
    const char *path;
    const char *text;          /* "" unless it is a scalar */
    const struct node **items; /* of a map: each key, in lower case, and then its value */
    uint32_t count;            /* of a list's items, or a map's keys */
    uint32_t size;             /* how many values it holds with aliases written out */
} node;

#define FAIL_NODE(error, place, ...)                                                               \
    FAIL_AT(error, SPANSET_BAD_INPUT, (place)->path, (place)->line, __VA_ARGS__)

/* Parses UTF-8 text that holds one document. The tree lives in `memory`, and borrows `path`.
 * `malformed` tells whether a failure was one of YAML's own syntax. */
spanset_status document_parse(const char *text, const char *path, arena *memory, const node **root,
                              bool *malformed, spanset_error *error);

static inline const node *node_key(const node *map, size_t index) {
    return map->items[2 * index];
}

static inline const node *node_value(const node *map, size_t index) {
    return map->items[2 * index + 1];
}

#endif
