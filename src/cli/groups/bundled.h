/* The bundled manifests, and the options that leave their records aside. */
#ifndef SPANSET_CLI_GROUPS_BUNDLED_H
#define SPANSET_CLI_GROUPS_BUNDLED_H

#include "cli/command.h"
#include "io/files.h"

#include <spanset/manifest.h>

/* --no-records, and --no-proofs. */
extern const cli_option cli_records_options[];
extern const cli_option cli_proofs_options[];

/* The bundle and the folder of its records, from malloc. They are NULL for a program that has been
 * parted from its data. */
spanset_status cli_bundle_folder(char **folder, spanset_error *error);
spanset_status cli_records_folder(char **folder, spanset_error *error);

/* The names of the bundled manifests, in order. */
spanset_status cli_bundled_names(folder_listing *names, spanset_error *error);

/* An unknown name is SPANSET_BAD_INPUT, with the nearest suggested. */
spanset_status cli_read_bundled(const char *name, spanset_manifest **manifest,
                                spanset_error *error);

/* The names, as the `words` of an operand. */
const char *cli_bundled_words(size_t index);

#endif
