/* From a file's bytes, however an editor saved them, to a manifest. */
#include "dataset/manifest/sections.h"
#include "io/input.h"

#include <stdlib.h>
#include <string.h>

/* Replaces the tabs that indent a line, which YAML forbids. A width of 0 keeps them. */
static void expand_tabs(const char *text, size_t width, text_buffer *expanded) {
    while (*text != '\0' && expanded->length <= MANIFEST_MAX_BYTES) {
        const size_t line_start = expanded->length;
        for (; width > 0 && (*text == ' ' || *text == '\t' || *text == '-'); text++) {
            const size_t column = expanded->length - line_start;
            text_append(expanded, *text == '\t' ? "        " : text,
                        *text == '\t' ? width - column % width : 1);
        }
        size_t length = strcspn(text, "\n");
        length += text[length] == '\n' ? 1 : 0;
        text_append(expanded, text, length);
        text += length;
    }
}

static spanset_status parse_text(const char *text, size_t tab_width, const char *path,
                                 spanset_manifest **parsed, bool *malformed, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_manifest *manifest = NULL;
    const node *root = NULL;
    TRY(ALLOCATE(manifest, 1, error));
    TRY(keep_text(&manifest->memory, path, &manifest->path, error));
    expand_tabs(text, tab_width, &manifest->text);
    TRY(text_status(&manifest->text, error));
    if (manifest->text.length > MANIFEST_MAX_BYTES) {
        TRY(FAIL_AT(error, SPANSET_BAD_INPUT, path, 0, "past the limit of %d bytes",
                    MANIFEST_MAX_BYTES));
    }
    TRY(document_parse(text_string(&manifest->text), manifest->path, &manifest->memory, &root,
                       malformed, error));
    TRY(read_root(manifest, root, error));
    *parsed = manifest;
    manifest = NULL;
done:
    spanset_manifest_free(manifest);
    return status;
}

/* A file does not say how wide its tabs are, so take the width at which it makes sense. */
static spanset_status parse_any_indentation(const char *text, const char *path,
                                            spanset_manifest **manifest, spanset_error *error) {
    bool malformed = false;
    const spanset_status status = parse_text(text, 0, path, manifest, &malformed, error);
    if (status != SPANSET_BAD_INPUT || !malformed || strchr(text, '\t') == NULL) {
        return status;
    }
    for (size_t width = 2; width <= 8; width *= 2) {
        spanset_error retry;
        bool retry_malformed = false;
        if (parse_text(text, width, path, manifest, &retry_malformed, &retry) == SPANSET_OK) {
            return SPANSET_OK;
        }
        if (retry.status == SPANSET_SYSTEM) {
            return FAIL_MEMORY(error);
        }
        if (malformed && !retry_malformed) {
            *error = retry;
            malformed = false;
        }
    }
    return status;
}

spanset_status manifest_parse(const void *bytes, size_t size, const char *path,
                              spanset_manifest **manifest, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    input *in = NULL;
    text_buffer text = {0};
    *manifest = NULL;
    TRY(input_open_memory(path, bytes, size, INPUT_TEXT, &in, error));
    TRY(input_read_all(in, MANIFEST_MAX_BYTES, &text, error));
    TRY(parse_any_indentation(text_string(&text), path, manifest, error));
done:
    input_close(in);
    text_free(&text);
    return status;
}

spanset_status spanset_manifest_read(const char *path, spanset_manifest **manifest,
                                     spanset_error *error) {
    text_buffer text = {0};
    *manifest = NULL;
    spanset_status status = input_read_file(path, INPUT_TEXT, MANIFEST_MAX_BYTES, &text, error);
    if (status == SPANSET_OK) {
        status = parse_any_indentation(text_string(&text), path, manifest, error);
    }
    text_free(&text);
    return status;
}
