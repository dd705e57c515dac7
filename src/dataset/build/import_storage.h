/* Storing an imported graph so that a reader without options gets that same graph. */
#ifndef SPANSET_DATASET_BUILD_IMPORT_STORAGE_H
#define SPANSET_DATASET_BUILD_IMPORT_STORAGE_H

#include "base/text.h"
#include "formats/rules.h"

#include <spanset/format.h>

/* The rules by which an import is converted: release 1's, if that could have read its line. */
format_rules import_rules(const spanset_read_options *reading);

/* Reads an import's file in the way that decides its instance. `asked` is as below. */
spanset_status import_read_graph(const text_buffer *bytes, const char *name,
                                 const spanset_read_options *reading, const spanset_format *asked,
                                 const spanset_context *context, spanset_graph *graph,
                                 const spanset_format **format, spanset_error *error);

/* Sets `format` to the one to convert the graph to, or to NULL if the instance is to hold the
 * file's own bytes. `asked` is the set's format, or NULL. The choice decides an instance's bytes,
 * so it never changes. */
spanset_status import_choose_format(const spanset_graph *graph, const spanset_read_options *reading,
                                    const spanset_format *asked, const spanset_format **format,
                                    spanset_error *error);

/* Reads `stored` in `format`, and sets `same` if it gives the graph back. Another graph is
 * SPANSET_BAD_INPUT, unless the import has no more than a `from` and a `metric`: manifests like
 * that have always been built, and their bytes must stay. */
spanset_status import_read_back(const spanset_graph *graph, const spanset_read_options *reading,
                                const text_buffer *stored, const spanset_format *format,
                                uint32_t threads, bool *same, spanset_error *error);

#endif
