#include "dataset/archive/tar_reader.h"

#include "base/context.h"
#include "base/hash.h"
#include "base/memory.h"
#include "io/files.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define TAR_BLOCK 512
#define TAR_MAGIC "ustar"
#define TAR_MAGIC_OFFSET 257
#define PIECE_BYTES ((size_t)128 * TAR_BLOCK)

/* Our own input undoes the gzip, because libarchive does not test a stream's checksum. */
typedef struct tar_reader {
    input *in;
    spanset_error input_error; /* its status is SPANSET_OK until the input fails */
    struct archive *archive;
    struct archive_entry *entry; /* our own: libarchive does not check that it got its one */
    FILE *spool;
    uint64_t spooled;
    uint64_t supplied; /* bytes handed to libarchive */
    uint64_t unread;   /* of the present member */
    size_t piece_length;
    unsigned char piece[PIECE_BYTES];
} tar_reader;

bool is_tar_file(const char *path) {
    char head[TAR_MAGIC_OFFSET + sizeof TAR_MAGIC] = "";
    spanset_error ignored;
    input *in = NULL;
    if (strcmp(path, "-") != 0 && file_kind_of(path) == FILE_REGULAR &&
        input_open(path, INPUT_BYTES, &in, &ignored) == SPANSET_OK) {
        (void)input_read(in, head, sizeof head - 1, &(size_t){0}, &ignored);
    }
    input_close(in);
    /* A member's name is padded with zeros, which no text has. */
    return strcmp(head + TAR_MAGIC_OFFSET, TAR_MAGIC) == 0 && strlen(head) < TAR_MAGIC_OFFSET;
}

/* Never reads past the present member, so that damage is blamed on the member that has it. */
static la_ssize_t supply(struct archive *archive, void *state, const void **bytes) {
    (void)archive;
    tar_reader *reader = state;
    const size_t blocks = (size_t)(reader->unread < PIECE_BYTES ? reader->unread : PIECE_BYTES);
    const size_t wanted = blocks < TAR_BLOCK ? TAR_BLOCK : blocks - blocks % TAR_BLOCK;
    *bytes = reader->piece;
    if (reader->input_error.status != SPANSET_OK ||
        input_read(reader->in, reader->piece, wanted, &reader->piece_length,
                   &reader->input_error) != SPANSET_OK) {
        return ARCHIVE_FATAL;
    }
    reader->supplied += reader->piece_length;
    return (la_ssize_t)reader->piece_length;
}

/* `where` and `path` make a phrase such as "in " "a/results.csv". */
static spanset_status fail_damaged(const tar_reader *reader, const char *where, const char *path,
                                   spanset_error *error) {
    const char *name = input_name(reader->in);
    if (reader->input_error.status == SPANSET_SYSTEM) {
        *error = reader->input_error;
        return SPANSET_SYSTEM;
    }
    if (archive_errno(reader->archive) == ENOMEM) {
        return FAIL_MEMORY(error);
    }
    if (reader->input_error.status != SPANSET_OK) {
        return FAIL(error, SPANSET_REJECTED, "%s (%s%s)", reader->input_error.message, where, path);
    }
    return FAIL_AT(error, SPANSET_REJECTED, name, 0,
                   "the archive is %s; copy or download the file again (%s%s)",
                   reader->piece_length < TAR_BLOCK ? "truncated" : "damaged", where, path);
}

static const char *entry_fault(const tar_reader *reader, struct archive_entry *entry) {
    if (archive_entry_hardlink(entry) != NULL || archive_entry_filetype(entry) == AE_IFLNK) {
        return "it is a link";
    }
    if (archive_entry_filetype(entry) != AE_IFREG && archive_entry_filetype(entry) != AE_IFDIR) {
        return "it is neither a file nor a folder";
    }
    if (archive_entry_sparse_count(entry) > 0) {
        return "it is a sparse file, whose size nothing bounds";
    }
    /* No stream that our input accepts expands further than this. */
    const uint64_t stored = input_stored_size(reader->in);
    const uint64_t size = (uint64_t)archive_entry_size(entry);
    if (size > INPUT_GZIP_ALLOWANCE && size / INPUT_GZIP_MAX_RATIO > stored && stored > 0) {
        return "it declares a size beyond the limit of 250 times the archive's";
    }
    return member_path_fault(archive_entry_pathname(entry));
}

static spanset_status spool_member(tar_reader *reader, const char *path, member *read,
                                   spanset_error *error) {
    spanset_status status = SPANSET_OK;
    hasher hash = {0};
    read->offset = reader->spooled;
    for (reader->unread = read->size; reader->unread > 0;) {
        const void *bytes = NULL;
        size_t length = 0;
        la_int64_t offset = 0;
        if (archive_read_data_block(reader->archive, &bytes, &length, &offset) != ARCHIVE_OK ||
            length > reader->unread || (uint64_t)offset != read->size - reader->unread) {
            TRY(fail_damaged(reader, "in ", path, error));
        }
        if (length > 0 && fwrite(bytes, 1, length, reader->spool) != length) {
            TRY(fail_errno(error, errno, "write", "a temporary file in $TMPDIR"));
        }
        hash_add(&hash, bytes, length);
        reader->unread -= length;
        reader->spooled += length;
    }
    TRY(hash_finish(&hash, read->sha256, error));
done:
    hash_free(&hash);
    return status;
}

static spanset_status read_member(tar_reader *reader, struct archive_entry *entry,
                                  member_list *list, spanset_error *error) {
    const char *path = archive_entry_pathname(entry);
    const char *fault = entry_fault(reader, entry);
    if (fault != NULL) {
        return FAIL_AT(error, SPANSET_REJECTED, input_name(reader->in), 0,
                       "%.*s: refused, because %s", MEMBER_MAX_PATH, path, fault);
    }
    if (archive_entry_filetype(entry) == AE_IFDIR) {
        return SPANSET_OK;
    }
    while (strncmp(path, "./", 2) == 0) {
        path += 2;
    }
    member read = {.size = (uint64_t)archive_entry_size(entry)};
    member *added = NULL;
    PASS(spool_member(reader, path, &read, error));
    PASS(members_add(list, path, &added, error));
    read.path = added->path;
    *added = read;
    return SPANSET_OK;
}

/* Two empty blocks end an archive. Only more zeros may follow: some programs would unpack
 * anything else, unchecked. */
static spanset_status read_end(tar_reader *reader, const char *last, spanset_error *error) {
    const uint64_t end_start = (uint64_t)archive_read_header_position(reader->archive);
    const void *bytes = NULL;
    reader->unread = PIECE_BYTES;
    while (reader->piece_length > 0) {
        for (size_t index = 0; index < reader->piece_length; index++) {
            if (reader->piece[index] != 0) {
                return FAIL_AT(error, SPANSET_REJECTED, input_name(reader->in), 0,
                               "other data follows the end of the archive (after %s)", last);
            }
        }
        if (supply(reader->archive, reader, &bytes) < 0) {
            return fail_damaged(reader, "after ", last, error);
        }
    }
    return reader->supplied >= end_start + (uint64_t)2 * TAR_BLOCK
               ? SPANSET_OK
               : fail_damaged(reader, "after ", last, error);
}

static spanset_status read_members(tar_reader *reader, member_list *list,
                                   const spanset_context *context, spanset_error *error) {
    for (;;) {
        struct archive_entry *entry = reader->entry;
        const int result = archive_read_next_header2(reader->archive, entry);
        const char *last = list->count > 0 ? list->members[list->count - 1].path : "its start";
        if (result == ARCHIVE_EOF) {
            return read_end(reader, last, error);
        }
        /* A warning is about a name that the locale cannot show, which leaves its bytes. */
        if ((result != ARCHIVE_OK && result != ARCHIVE_WARN) ||
            archive_entry_pathname(entry) == NULL) {
            return fail_damaged(reader, "after ", last, error);
        }
        PASS(context_poll(context, error));
        PASS(read_member(reader, entry, list, error));
        context_progress(context, "reading the archive", list->count, 0);
    }
}

spanset_status tar_read(input *in, FILE *spool, member_list *list, const spanset_context *context,
                        spanset_error *error) {
    spanset_status status = SPANSET_OK;
    tar_reader *reader = NULL;
    PASS(ALLOCATE(reader, 1, error));
    reader->in = in;
    reader->spool = spool;
    reader->archive = archive_read_new();
    reader->entry = archive_entry_new();
    /* Step by step, because archive_read_open goes on after one of these has failed. */
    if (reader->archive == NULL || reader->entry == NULL ||
        archive_read_support_format_tar(reader->archive) != ARCHIVE_OK ||
        archive_read_set_read_callback(reader->archive, supply) != ARCHIVE_OK ||
        archive_read_set_callback_data(reader->archive, reader) != ARCHIVE_OK) {
        TRY(FAIL_MEMORY(error));
    }
    if (archive_read_open1(reader->archive) != ARCHIVE_OK) {
        if (reader->input_error.status == SPANSET_OK && archive_errno(reader->archive) == 0) {
            TRY(FAIL_MEMORY(error)); /* the one failure for which it gives no cause */
        }
        if (reader->input_error.status != SPANSET_OK || archive_errno(reader->archive) == ENOMEM) {
            TRY(fail_damaged(reader, "at ", "its start", error));
        }
        TRY(FAIL_AT(error, SPANSET_BAD_INPUT, input_name(in), 0,
                    "this is neither a dataset's folder nor a .tar.gz archive of one"));
    }
    TRY(read_members(reader, list, context, error));
    context_progress(context, "reading the archive", list->count, list->count);
done:
    archive_entry_free(reader->entry);
    archive_read_free(reader->archive);
    free(reader);
    return status;
}
