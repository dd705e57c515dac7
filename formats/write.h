/* Writing a graph to an output that the caller opens and commits. */
#ifndef SPANSET_FORMATS_WRITE_H
#define SPANSET_FORMATS_WRITE_H

#include "formats/rules.h"
#include "io/output.h"

#include <spanset/format.h>

/* Like spanset_graph_write. With no format in the options, it writes "dimacs". */
spanset_status graph_write_output(const spanset_graph *graph, output *out,
                                  const spanset_write_options *options,
                                  const spanset_context *context, spanset_error *error);

/* The same, which has RULES_CURRENT, by any rules. */
spanset_status graph_write_by_rules(format_rules rules, const spanset_graph *graph, output *out,
                                    const spanset_write_options *options,
                                    const spanset_context *context, spanset_error *error);

#endif
