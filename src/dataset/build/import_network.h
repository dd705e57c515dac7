/* An import whose line release 1 could have read is stored by that release's rules, which can
 * change a network. "directed: true" ends that, and otherwise makes no difference to a network. */
#ifndef SPANSET_DATASET_BUILD_IMPORT_NETWORK_H
#define SPANSET_DATASET_BUILD_IMPORT_NETWORK_H

#include "dataset/dataset.h"

/* For a new import, whose file at `path` gives `graph`: sets "directed" if the network needs it.
 * `asked` is the set's format, or NULL. */
spanset_status import_protect_network(const char *path, const spanset_graph *graph,
                                      const spanset_format *asked, spanset_read_options *reading,
                                      spanset_error *error);

/* Warns, with the remedy, if an import's instance holds another network than its file. `graph` is
 * the instance's, and `is_whole` may be NULL. A generated instance passes. */
spanset_status import_check_network(const file_source *source, const manifest_instance *instance,
                                    const spanset_graph *graph, const spanset_context *context,
                                    bool *is_whole, spanset_error *error);

#endif
