#include "dataset/archive/tar_writer.h"

#include "base/context.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

typedef struct tar_writer {
    const dataset *data;
    output *out;
    struct archive *archive;
    struct archive_entry *entry;
    text_buffer bytes; /* of the file in hand */
} tar_writer;

/* Our own output compresses, on any number of threads to the same bytes, and keeps its failure. */
static la_ssize_t deliver(struct archive *archive, void *out, const void *bytes, size_t length) {
    (void)archive;
    output_write(out, bytes, length);
    return (la_ssize_t)length;
}

static spanset_status fail_archive(const tar_writer *writer, spanset_error *error) {
    const char *reason = archive_error_string(writer->archive);
    const bool lacks_memory = reason == NULL || archive_errno(writer->archive) == ENOMEM;
    return FAIL_AT(error, SPANSET_SYSTEM, output_name(writer->out), 0, "cannot write: %s",
                   lacks_memory ? "libarchive is out of memory" : reason);
}

static spanset_status write_member(tar_writer *writer, const member *file, spanset_error *error) {
    char path[MEMBER_MAX_PATH + 1];
    const text_buffer *bytes = &file->made;
    if (bytes->bytes == NULL) {
        PASS(contents_read(writer->data, file, &writer->bytes, error));
        bytes = &writer->bytes;
    }
    (void)snprintf(path, sizeof path, "%s/%s", writer->data->manifest->name, file->path);
    archive_entry_copy_pathname(writer->entry, path);
    archive_entry_set_size(writer->entry, (la_int64_t)bytes->length);
    if (archive_write_header(writer->archive, writer->entry) != ARCHIVE_OK) {
        return fail_archive(writer, error);
    }
    for (size_t written = 0; written < bytes->length;) {
        const la_ssize_t count =
            archive_write_data(writer->archive, bytes->bytes + written, bytes->length - written);
        if (count <= 0) {
            return fail_archive(writer, error);
        }
        written += (size_t)count;
    }
    return output_status(writer->out, error);
}

/* SHA256SUMS goes first, so that what precedes any damage can still be checked. Then come the other
 * files at the top, which a reader wants to see before the folders. */
static int rank_of(const member *file) {
    if (strcmp(file->path, CHECKSUMS_FILE) == 0) {
        return 0;
    }
    return strchr(file->path, '/') == NULL ? 1 : 2;
}

spanset_status tar_write(const dataset *data, const member_list *list,
                         const spanset_context *context, output *out, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    tar_writer writer = {data, out, archive_write_new(), archive_entry_new(), {0}};
    uint64_t written = 0;
    if (writer.archive == NULL || writer.entry == NULL) {
        TRY(FAIL_MEMORY(error));
    }
    archive_entry_set_mode(writer.entry, AE_IFREG | 0644);
    if (archive_write_set_format_pax_restricted(writer.archive) != ARCHIVE_OK ||
        archive_write_open(writer.archive, out, NULL, deliver, NULL) != ARCHIVE_OK) {
        TRY(fail_archive(&writer, error));
    }
    for (int rank = 0; rank <= 2; rank++) {
        for (size_t index = 0; index < list->count; index++) {
            if (rank_of(&list->members[index]) != rank) {
                continue;
            }
            TRY(context_poll(context, error));
            TRY(write_member(&writer, &list->members[index], error));
            context_progress(context, "writing the archive", ++written, list->count);
        }
    }
    if (archive_write_close(writer.archive) != ARCHIVE_OK) {
        TRY(fail_archive(&writer, error));
    }
done:
    archive_entry_free(writer.entry);
    if (writer.archive != NULL) {
        /* Freeing alone loses a buffer once the archive has failed. */
        (void)archive_write_close(writer.archive);
    }
    archive_write_free(writer.archive);
    text_free(&writer.bytes);
    return status;
}
