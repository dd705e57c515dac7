#include "present/publish/license.h"

#include "base/ascii.h"
#include "base/context.h"
#include "base/embedded.h"
#include "base/suggest.h"

#include <stdio.h>
#include <string.h>

#define LICENSES_FOLDER "present/publish/licenses/"
#define OWN_TERMS_PREFIX "LicenseRef-"
#define HOLDERS_MARK "<holders>"
#define YEAR_LENGTH 4

static bool find_in_list(const char *list, suggestion *hint, license *found) {
    for (const char *word = embedded_text(list); *word != '\0'; word += strspn(word, " \n")) {
        const size_t length = strcspn(word, " \n");
        (void)snprintf(found->id, sizeof found->id, "%.*s", (int)length, word);
        if (ascii_equal_ignoring_case(found->id, hint->typed)) {
            return true;
        }
        suggestion_offer(hint, found->id);
        word += length;
    }
    return false;
}

static bool names_own_terms(const char *id) {
    static const char allowed[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.-";
    const size_t length = strspn(id, allowed);
    return strncmp(id, OWN_TERMS_PREFIX, strlen(OWN_TERMS_PREFIX)) == 0 && id[length] == '\0' &&
           length > strlen(OWN_TERMS_PREFIX) && length < LICENSE_ID_SIZE;
}

spanset_status license_find(const spanset_manifest *manifest, license *found,
                            spanset_error *error) {
    suggestion hint = {.typed = manifest->license};
    *found = (license){0};
    if (names_own_terms(manifest->license)) {
        (void)snprintf(found->id, sizeof found->id, "%s", manifest->license);
        return SPANSET_OK;
    }
    found->known_to_cff = find_in_list(LICENSES_FOLDER "identifiers-in-cff.txt", &hint, found);
    if (!found->known_to_cff &&
        !find_in_list(LICENSES_FOLDER "identifiers-newer.txt", &hint, found)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, manifest->path, 0,
                       "the license '%.80s' is no SPDX identifier; write one, such as %s, "
                       "or " OWN_TERMS_PREFIX "NAME for terms of your own",
                       manifest->license, hint.nearest[0] != '\0' ? hint.nearest : "CC-BY-4.0");
    }
    (void)snprintf(found->url, sizeof found->url, "https://spdx.org/licenses/%s.html", found->id);
    return SPANSET_OK;
}

static void add_holders(text_buffer *out, const spanset_manifest *manifest) {
    if (manifest->date[0] != '\0') {
        text_printf(out, "%.*s ", YEAR_LENGTH, manifest->date);
    }
    for (size_t index = 0; index < manifest->author_count; index++) {
        text_printf(out, "%s%s", index > 0 ? "; " : "", manifest->authors[index].name);
    }
}

static void add_standard_text(text_buffer *out, const char *text,
                              const spanset_manifest *manifest) {
    const char *mark = strstr(text, HOLDERS_MARK);
    if (mark != NULL) {
        text_append(out, text, (size_t)(mark - text));
        add_holders(out, manifest);
        text = mark + strlen(HOLDERS_MARK);
    }
    text_add(out, text);
}

spanset_status license_write(const license *terms, const dataset *data,
                             const spanset_context *context, text_buffer *out,
                             spanset_error *error) {
    char path[sizeof LICENSES_FOLDER + LICENSE_ID_SIZE + sizeof ".txt"];
    (void)snprintf(path, sizeof path, LICENSES_FOLDER "%s.txt", terms->id);
    if (embedded_text(path) != NULL) {
        add_standard_text(out, embedded_text(path), data->manifest);
        return text_status(out, error);
    }
    bool found = false;
    PASS(data->source->read(data->source, LICENSE_FILE, out, &found, error));
    if (found) {
        return SPANSET_OK;
    }
    if (terms->url[0] == '\0') {
        return FAIL_AT(error, SPANSET_BAD_INPUT, data->directory, 0,
                       "the terms of %s are missing; put them in a file " LICENSE_FILE " here",
                       terms->id);
    }
    context_note(context,
                 "the archive's " LICENSE_FILE " only links to the text of %s; to include the "
                 "text, save it as %s/" LICENSE_FILE,
                 terms->id, data->directory);
    text_add(out, "Copyright (c) ");
    add_holders(out, data->manifest);
    text_printf(out, "\n\nThis dataset is published under the licence %s, whose text is at\n%s\n",
                terms->id, terms->url);
    return text_status(out, error);
}
