#include "dataset/archive/archive_source.h"

#include "base/memory.h"
#include "dataset/archive/tar_reader.h"
#include "io/files.h"
#include "io/xz_reader.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct archive_source {
    file_source source;
    FILE *spool;
    member_list list;
} archive_source;

static spanset_status read_file(const file_source *source, const char *path, text_buffer *bytes,
                                bool *found, spanset_error *error) {
    const archive_source *archive = (const archive_source *)source;
    const member *entry = members_find(&archive->list, path);
    char piece[1 << 14];
    *found = entry != NULL;
    text_append(bytes, "", 0);
    for (uint64_t copied = 0; entry != NULL && copied < entry->size && !bytes->failed;) {
        const uint64_t left = entry->size - copied;
        const ssize_t count =
            pread(fileno(archive->spool), piece, left < sizeof piece ? (size_t)left : sizeof piece,
                  (off_t)(entry->offset + copied));
        if (count <= 0) {
            return fail_errno(error, count < 0 ? errno : EIO, "read", "a temporary file");
        }
        text_append(bytes, piece, (size_t)count);
        copied += (uint64_t)count;
    }
    return text_status(bytes, error);
}

static spanset_status list_files(const file_source *source, const char *folder, file_visitor visit,
                                 void *user, spanset_error *error) {
    const member_list *list = &((const archive_source *)source)->list;
    const size_t length = strlen(folder);
    for (size_t index = 0; index < list->count; index++) {
        const char *path = list->members[index].path;
        if (strncmp(path, folder, length) == 0 && path[length] == '/') {
            PASS(visit(user, path, error));
        }
    }
    return SPANSET_OK;
}

static void destroy(file_source *source) {
    archive_source *archive = (archive_source *)source;
    if (archive->spool != NULL) {
        (void)fclose(archive->spool);
    }
    members_free(&archive->list);
    free(archive);
}

/* The file loses its name at once, so that it goes with the process however that ends. */
static spanset_status open_spool(FILE **spool, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    char *path = NULL;
    TRY(folder_make_scratch(&folder, error));
    TRY(path_join(folder, "archive", &path, error));
    *spool = fopen(path, "w+b");
    if (*spool == NULL) {
        status = fail_errno(error, errno, "create", path);
    }
    (void)unlink(path);
done:
    if (folder != NULL) {
        (void)rmdir(folder);
    }
    free(path);
    free(folder);
    return status;
}

/* The dataset's top is the folder that holds SHA256SUMS. Makes the paths relative to it. */
static spanset_status find_top(archive_source *archive, spanset_error *error) {
    member_list *list = &archive->list;
    const char *checksums = "";
    for (size_t index = 0; index < list->count; index++) {
        const char *path = list->members[index].path;
        if (strcmp(path_name(path), CHECKSUMS_FILE) == 0 &&
            (checksums[0] == '\0' || strlen(path) < strlen(checksums))) {
            checksums = path;
        }
    }
    if (checksums[0] == '\0') {
        return FAIL_AT(error, SPANSET_REJECTED, archive->source.name, 0,
                       CHECKSUMS_FILE ": it is missing; if 'spanset publish' did not make this "
                                      "archive, unpack it and verify the folder");
    }
    const size_t top_length = strlen(checksums) - strlen(CHECKSUMS_FILE);
    for (size_t index = 0; index < list->count; index++) {
        if (strncmp(list->members[index].path, checksums, top_length) != 0) {
            return FAIL_AT(error, SPANSET_REJECTED, archive->source.name, 0,
                           "%s: it lies outside the dataset's folder", list->members[index].path);
        }
    }
    for (size_t index = 0; index < list->count; index++) {
        char *path = list->members[index].path;
        memmove(path, path + top_length, strlen(path) - top_length + 1);
    }
    return SPANSET_OK;
}

static spanset_status index_members(archive_source *archive, spanset_error *error) {
    member_list *list = &archive->list;
    members_sort(list);
    for (size_t index = 1; index < list->count; index++) {
        if (strcmp(list->members[index - 1].path, list->members[index].path) == 0) {
            return FAIL_AT(error, SPANSET_REJECTED, archive->source.name, 0,
                           "%s: it is in the archive twice", list->members[index].path);
        }
    }
    return fflush(archive->spool) == 0
               ? SPANSET_OK
               : fail_errno(error, errno, "write", "a temporary file in $TMPDIR");
}

static spanset_status read_checksums(archive_source *archive, text_buffer *text,
                                     spanset_error *error) {
    bool found = false;
    PASS(find_top(archive, error));
    PASS(index_members(archive, error));
    return read_file(&archive->source, CHECKSUMS_FILE, text, &found, error);
}

static spanset_status check_members(archive_source *archive, const spanset_context *context,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    TRY(read_checksums(archive, &text, error));
    TRY(checksums_check(text.bytes, text.length, &archive->list, archive->source.name, context,
                        error));
done:
    text_free(&text);
    return status;
}

/* Gzip notices a flipped bit only later, often at the very end. The hashes tell where it was. */
static void name_first_casualty(archive_source *archive, spanset_error *error) {
    const spanset_error damage = *error;
    spanset_error ignored;
    (void)check_members(archive, NULL, &ignored);
    for (size_t index = 0; index < archive->list.count; index++) {
        if (archive->list.members[index].altered) {
            error_set(error, SPANSET_REJECTED, NULL, 0, "%s; the first member that differs is %s",
                      damage.message, archive->list.members[index].path);
            return;
        }
    }
}

bool is_archive_path(const char *path) {
    const file_kind kind = file_kind_of(path);
    return kind == FILE_REGULAR || kind == FILE_OTHER || strcmp(path, "-") == 0;
}

static spanset_status start(const char *path, archive_source **archive, spanset_error *error) {
    PASS(ALLOCATE(*archive, 1, error));
    (*archive)->source = (file_source){path, read_file, list_files, destroy};
    return open_spool(&(*archive)->spool, error);
}

static spanset_status finish(spanset_status status, archive_source *archive, file_source **source) {
    if (status != SPANSET_OK && archive != NULL) {
        destroy(&archive->source);
    }
    *source = status == SPANSET_OK ? &archive->source : NULL;
    return status;
}

spanset_status archive_source_open(const char *path, const spanset_context *context,
                                   file_source **source, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    archive_source *archive = NULL;
    input *in = NULL;
    TRY(input_open(path, INPUT_BYTES, &in, error));
    TRY(start(path, &archive, error));
    status = tar_read(in, archive->spool, &archive->list, context, error);
    if (status == SPANSET_REJECTED) {
        name_first_casualty(archive, error);
    }
    TRY(status == SPANSET_OK ? check_members(archive, context, error) : status);
done:
    input_close(in);
    return finish(status, archive, source);
}

spanset_status pack_source_open(const char *path, file_source **source, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    archive_source *archive = NULL;
    input *compressed = NULL;
    xz_reader *reader = NULL;
    input *in = NULL;
    TRY(input_open(path, INPUT_STORED, &compressed, error));
    TRY(xz_reader_open(compressed, &reader, error));
    TRY(input_open_source(path, xz_reader_read, reader, INPUT_STORED, &in, error));
    TRY(start(path, &archive, error));
    TRY(tar_read(in, archive->spool, &archive->list, NULL, error));
    TRY(index_members(archive, error));
done:
    input_close(in);
    xz_reader_close(reader);
    input_close(compressed);
    return finish(status, archive, source);
}
