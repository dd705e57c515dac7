#include "dataset/archive/contents.h"

#include "base/context.h"
#include "base/hash.h"
#include "io/csv.h"
#include "io/files.h"

#include <string.h>

typedef struct gathering {
    const dataset *data;
    member_list *list;
    text_buffer bytes; /* of the file in hand */
} gathering;

static spanset_status add_hashed(member_list *list, const char *path, const text_buffer *bytes,
                                 member **added, spanset_error *error) {
    PASS(text_status(bytes, error));
    PASS(members_add(list, path, added, error));
    (*added)->size = bytes->length;
    return hash_bytes(text_string(bytes), bytes->length, (*added)->sha256, error);
}

spanset_status contents_add_made(member_list *list, const char *path, text_buffer *bytes,
                                 spanset_error *error) {
    member *added = NULL;
    text_append(bytes, "", 0);
    PASS(add_hashed(list, path, bytes, &added, error));
    added->made = *bytes;
    *bytes = (text_buffer){0};
    return SPANSET_OK;
}

static spanset_status fail_changed(const dataset *data, const char *path, spanset_error *error) {
    return FAIL_AT(error, SPANSET_REJECTED, data->directory, 0,
                   "%s: it changed while the archive was being made; publish again", path);
}

static spanset_status read_stored(const dataset *data, const char *path, text_buffer *bytes,
                                  spanset_error *error) {
    bool found = false;
    text_truncate(bytes, 0);
    PASS(data->source->read(data->source, path, bytes, &found, error));
    return found ? SPANSET_OK : fail_changed(data, path, error);
}

spanset_status contents_read(const dataset *data, const member *file, text_buffer *bytes,
                             spanset_error *error) {
    char sha256[SPANSET_HASH_TEXT_SIZE];
    PASS(read_stored(data, file->path, bytes, error));
    PASS(hash_bytes(text_string(bytes), bytes->length, sha256, error));
    return strcmp(sha256, file->sha256) == 0 ? SPANSET_OK : fail_changed(data, file->path, error);
}

/* With no flags and no time, as spanset writes it. The gzip command adds a name and a time. */
static bool has_bare_gzip_header(const text_buffer *bytes) {
    static const unsigned char bare[] = {0x1f, 0x8b, 8, 0, 0, 0, 0, 0};
    return bytes->length >= sizeof bare && memcmp(bytes->bytes, bare, sizeof bare) == 0;
}

static spanset_status add_recompressed(gathering *work, const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    input *in = NULL;
    output *out = NULL;
    text_buffer packed = {0};
    char piece[1 << 14];
    TRY(input_open_memory(path, work->bytes.bytes, work->bytes.length, INPUT_BYTES, &in, error));
    TRY(output_open_memory(&packed, &(output_options){.gzip = true}, &out, error));
    for (size_t count = sizeof piece; count == sizeof piece;) {
        TRY(input_read(in, piece, sizeof piece, &count, error));
        output_write(out, piece, count);
    }
    TRY(output_commit(out, error));
    TRY(contents_add_made(work->list, path, &packed, error));
done:
    output_close(out);
    input_close(in);
    text_free(&packed);
    return status;
}

static spanset_status add_compressed(gathering *work, const char *path, spanset_error *error) {
    member *added = NULL;
    PASS(read_stored(work->data, path, &work->bytes, error));
    return has_bare_gzip_header(&work->bytes)
               ? add_hashed(work->list, path, &work->bytes, &added, error)
               : add_recompressed(work, path, error);
}

/* An import is named by the hash of its very bytes. Any other file there is not the dataset's. */
static spanset_status add_import(void *state, const char *path, spanset_error *error) {
    gathering *work = state;
    member *added = NULL;
    if (!hash_is_text(path_name(path))) {
        return SPANSET_OK;
    }
    PASS(read_stored(work->data, path, &work->bytes, error));
    return add_hashed(work->list, path, &work->bytes, &added, error);
}

/* Writes the table again in the dialect that the metadata declares, as a spreadsheet may have
 * saved it in another. */
static spanset_status add_table(gathering *work, const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    bool found = false;
    csv_table table = {0};
    csv_writer writer = {0};
    text_buffer text = {0};
    TRY(source_read_table(work->data->source, path, &table, &found, error));
    if (!found) {
        TRY(fail_changed(work->data, path, error));
    }
    TRY(output_open_memory(&text, NULL, &writer.out, error));
    for (size_t row = 0; row <= table.row_count; row++) {
        for (size_t column = 0; column < table.column_count; column++) {
            csv_put(&writer,
                    row == 0 ? csv_heading(&table, column) : csv_cell(&table, row - 1, column));
        }
        csv_end_row(&writer);
    }
    TRY(output_commit(writer.out, error));
    TRY(contents_add_made(work->list, path, &text, error));
done:
    output_close(writer.out);
    text_free(&text);
    csv_free(&table);
    return status;
}

spanset_status contents_gather(const dataset *data, const spanset_context *context,
                               member_list *list, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    gathering work = {.data = data, .list = list};
    bool has_results = false;
    text_append(&work.bytes, data->manifest->text.bytes, data->manifest->text.length);
    TRY(contents_add_made(list, MANIFEST_FILE, &work.bytes, error));
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        const instance_row *row = &data->instances[instance];
        TRY(add_compressed(&work, row->file, error));
        for (size_t index = 0; index < row->result_count; index++) {
            char path[MEMBER_PATH_SIZE];
            certificate_path(row->recipe.name, row->results[index].result.task, path);
            TRY(add_compressed(&work, path, error));
            has_results = true;
        }
        context_progress(context, "hashing", instance + 1, data->instance_count);
    }
    TRY(data->source->list(data->source, IMPORTS_FOLDER, add_import, &work, error));
    TRY(add_table(&work, INSTANCES_FILE, error));
    if (has_results) {
        TRY(add_table(&work, RESULTS_FILE, error));
    }
done:
    text_free(&work.bytes);
    return status;
}
