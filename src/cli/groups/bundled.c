#include "cli/groups/bundled.h"

#include "base/memory.h"
#include "base/suggest.h"
#include "cli/bundle.h"

#include <stdlib.h>
#include <string.h>

#define MANIFEST_SUFFIX ".yaml"

const cli_option cli_records_options[] = {
    {"no-records", 0, CLI_FLAG, .help = "do not use the records of the bundled sets"}, {0}};

const cli_option cli_proofs_options[] = {
    {"no-proofs", 0, CLI_FLAG, .help = "leave out the certificates that come with spanset"}, {0}};

spanset_status cli_bundle_folder(char **folder, spanset_error *error) {
    const spanset_status status = bundle_folder(folder, error);
    return status != SPANSET_OK && strstr(error->message, "install spanset again") != NULL
               ? SPANSET_OK
               : status;
}

spanset_status cli_records_folder(char **folder, spanset_error *error) {
    char *bundle = NULL;
    *folder = NULL;
    PASS(cli_bundle_folder(&bundle, error));
    const spanset_status status =
        bundle != NULL ? path_join(bundle, "datasets", folder, error) : SPANSET_OK;
    free(bundle);
    return status;
}

static spanset_status find_manifests(char **folder, spanset_error *error) {
    char *bundle = NULL;
    PASS(bundle_folder(&bundle, error));
    const spanset_status status = path_join(bundle, "manifests", folder, error);
    free(bundle);
    return status;
}

spanset_status cli_bundled_names(folder_listing *names, spanset_error *error) {
    char *folder = NULL;
    *names = (folder_listing){0};
    PASS(find_manifests(&folder, error));
    const spanset_status status = folder_list(folder, names, error);
    free(folder);
    size_t kept = 0;
    for (size_t index = 0; index < names->count; index++) {
        char *name = names->names[index];
        if (name[0] != '.' && path_has_suffix(name, MANIFEST_SUFFIX)) {
            name[strlen(name) - strlen(MANIFEST_SUFFIX)] = '\0';
            names->names[kept++] = name;
        } else {
            free(name);
        }
    }
    names->count = kept;
    return status;
}

static spanset_status fail_unknown(const char *name, spanset_error *error) {
    folder_listing names;
    suggestion hint = {.typed = name};
    PASS(cli_bundled_names(&names, error));
    for (size_t index = 0; index < names.count; index++) {
        suggestion_offer(&hint, names.names[index]);
    }
    folder_listing_free(&names);
    return FAIL(error, SPANSET_BAD_INPUT, "'%.200s' is neither a file nor a bundled manifest; %s",
                name, suggestion_text(&hint));
}

spanset_status cli_read_bundled(const char *name, spanset_manifest **manifest,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    char *path = NULL;
    *manifest = NULL;
    TRY(find_manifests(&folder, error));
    TRY(path_format(&path, error, "%s/%s" MANIFEST_SUFFIX, folder, name));
    TRY(file_kind_of(path) == FILE_REGULAR ? spanset_manifest_read(path, manifest, error)
                                           : fail_unknown(name, error));
done:
    free(path);
    free(folder);
    return status;
}

/* As they were when the command was built, so that help needs no file and cannot fail. */
const char *cli_bundled_words(size_t index) {
    static const char *const words[] = {SPANSET_BUNDLED_NAMES};
    return index < COUNT_OF(words) ? words[index] : NULL;
}
