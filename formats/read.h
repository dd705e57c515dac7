/* Going through the graphs of a file, and reading for datasets. */
#ifndef SPANSET_FORMATS_READ_H
#define SPANSET_FORMATS_READ_H

#include "formats/rules.h"

#include <spanset/format.h>

/* Like spanset_graph_read, and says whether another graph follows the one that the options number.
 */
spanset_status graph_read_one_of(const char *path, const spanset_read_options *options,
                                 const spanset_context *context, spanset_graph *graph,
                                 const spanset_format **format, bool *has_more,
                                 spanset_error *error);

/* Like spanset_graph_read_memory, which has RULES_CURRENT. */
spanset_status graph_read_by_rules(format_rules rules, const void *bytes, size_t size,
                                   const char *name, const spanset_read_options *options,
                                   const spanset_context *context, spanset_graph *graph,
                                   const spanset_format **format, spanset_error *error);

#endif
