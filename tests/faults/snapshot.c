#include "faults/snapshot.h"

#include "support/support.h"

#include "io/files.h"
#include "io/input.h"

#include <string.h>

static bool holds_timings(const char *name) {
    return strcmp(name, "timings.csv") == 0 || strcmp(name, "runs.csv") == 0;
}

static void add_folder(text_buffer *lines, const char *folder) {
    spanset_error error;
    folder_listing listing;
    assert_ok(folder_list(folder, &listing, &error));
    for (size_t i = 0; i < listing.count; i++) {
        const char *path = formatted("%s/%s", folder, listing.names[i]);
        char sha256[SPANSET_HASH_TEXT_SIZE] = "varies";
        if (file_kind_of(path) == FILE_FOLDER) {
            add_folder(lines, path);
            continue;
        }
        if (!holds_timings(listing.names[i])) {
            assert_ok(input_hash_file(path, INPUT_STORED, sha256, &error));
        }
        text_printf(lines, "%.16s %s\n", sha256, path);
    }
    folder_listing_free(&listing);
}

const char *snapshot(const char *folder) {
    text_buffer lines = {0};
    add_folder(&lines, folder);
    const char *kept = formatted("%s", text_string(&lines));
    text_free(&lines);
    return kept;
}

const char *line_in_neither(const char *lines, const char *first, const char *second) {
    for (const char *end; (end = strchr(lines, '\n')) != NULL; lines = end + 1) {
        const char *line = formatted("%.*s\n", (int)(end - lines), lines);
        if (strstr(first, line) == NULL && strstr(second, line) == NULL) {
            return line;
        }
    }
    return NULL;
}

void copy_folder(const char *folder, const char *copy) {
    spanset_error error;
    folder_listing listing;
    assert_ok(folder_make(copy, &error));
    assert_ok(folder_list(folder, &listing, &error));
    for (size_t i = 0; i < listing.count; i++) {
        const char *from = formatted("%s/%s", folder, listing.names[i]);
        const char *to = formatted("%s/%s", copy, listing.names[i]);
        text_buffer stored = {0};
        if (file_kind_of(from) == FILE_FOLDER) {
            copy_folder(from, to);
            continue;
        }
        assert_ok(input_read_file(from, INPUT_STORED, UINT32_MAX, &stored, &error));
        put_bytes(to, stored.bytes, stored.length);
        text_free(&stored);
    }
    folder_listing_free(&listing);
}
