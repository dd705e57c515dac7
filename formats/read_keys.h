/* The reading options by name, as the command line and manifests spell them. */
#ifndef SPANSET_FORMATS_READ_KEYS_H
#define SPANSET_FORMATS_READ_KEYS_H

#include <spanset/format.h>
#include <spanset/keys.h>

/* A dataset's tables list them in this order, so a new one goes last. */
typedef enum read_key {
    READ_FROM,
    READ_METRIC,
    READ_BASE,
    READ_GRAPH,
    READ_WEIGHT,
    READ_HEADER,
    READ_DECIMAL_MARK,
    READ_ZEROS,
    READ_DIRECTED,
    READ_UNDIRECTED,
    READ_SIMPLIFY,
    READ_UNWEIGHTED,
    READ_STRICT,
    READ_KEY_COUNT
} read_key;

const char *read_key_name(read_key key);

/* The one spelling of what the options say for a key, or NULL if that is the default. */
const char *read_key_value(const spanset_read_options *options, read_key key,
                           char room[SPANSET_DECIMAL_TEXT_SIZE]);

/* Whether the options set any key that decides which graph a file gives, from `first` on. */
bool read_keys_shape_graph(const spanset_read_options *options, read_key first);

/* Fills options, which borrow from the settings. */
spanset_status read_keys_parse(const spanset_setting *settings, size_t count,
                               spanset_read_options *options, spanset_error *error);

#endif
