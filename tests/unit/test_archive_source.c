/* Reading archives that are damaged, or unsafe to unpack. */
#include "support/support.h"

#include "base/hash.h"
#include "dataset/archive/archive_source.h"
#include "io/output.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

typedef struct entry {
    const char *path;
    const char *text;
    unsigned type; /* 0: a regular file */
    const char *symlink;
    const char *hardlink;
    int64_t size; /* 0: that of the text; otherwise the archive ends after this header */
} entry;

static la_ssize_t collect(struct archive *archive, void *tar, const void *bytes, size_t length) {
    (void)archive;
    text_append(tar, bytes, length);
    return (la_ssize_t)length;
}

static const char *sum_line(const char *path, const char *text) {
    spanset_error error;
    char sha256[SPANSET_HASH_TEXT_SIZE];
    assert_ok(hash_bytes(text, strlen(text), sha256, &error));
    return formatted("%s  %s\n", sha256, path);
}

/* An archive of SHA256SUMS, a.txt and instances/b.txt, and then `extra` if it has a path. */
static text_buffer make_tar(const char *sums, entry extra) {
    const entry entries[] = {
        {"top/SHA256SUMS", .text = sums != NULL ? sums
                                                : formatted("%s%s", sum_line("a.txt", "A"),
                                                            sum_line("instances/b.txt", "B"))},
        {"top/a.txt", .text = "A"},
        {"top/instances/", .type = AE_IFDIR},
        {"top/instances/b.txt", .text = "B"},
        extra};
    text_buffer tar = {0};
    struct archive *archive = archive_write_new();
    assert_int_equal(archive_write_set_format_pax_restricted(archive), ARCHIVE_OK);
    assert_int_equal(archive_write_set_bytes_per_block(archive, 0), ARCHIVE_OK);
    assert_int_equal(archive_write_open(archive, &tar, NULL, collect, NULL), ARCHIVE_OK);
    for (size_t index = 0; index < 5 && entries[index].path != NULL; index++) {
        const entry *next = &entries[index];
        const size_t length = next->text != NULL ? strlen(next->text) : 0;
        struct archive_entry *header = archive_entry_new();
        archive_entry_set_pathname(header, next->path);
        archive_entry_set_mode(header, (next->type != 0 ? next->type : AE_IFREG) | 0644);
        archive_entry_set_size(header, next->size != 0 ? next->size : (int64_t)length);
        if (next->symlink != NULL) {
            archive_entry_set_symlink(header, next->symlink);
        } else if (next->hardlink != NULL) {
            archive_entry_set_hardlink(header, next->hardlink);
        }
        assert_int_equal(archive_write_header(archive, header), ARCHIVE_OK);
        assert_int_equal(archive_write_data(archive, next->text, length), length);
        archive_entry_free(header);
    }
    if (extra.size != 0) {
        archive_write_fail(archive); /* or it would pad the member to its declared size */
        archive_write_close(archive);
    }
    archive_write_free(archive);
    return tar;
}

static spanset_status open_bytes(const char *bytes, size_t length, spanset_error *error) {
    file_source *source = NULL;
    put_bytes("x.tar", bytes, length);
    const spanset_status status = archive_source_open("x.tar", NULL, &source, error);
    if (source != NULL) {
        source->destroy(source);
    }
    return status;
}

static void check_refused(const char *sums, entry extra, const char *message) {
    spanset_error error;
    text_buffer tar = make_tar(sums, extra);
    assert_fails(open_bytes(tar.bytes, tar.length, &error), SPANSET_REJECTED, message);
    text_free(&tar);
}

static spanset_status note_path(void *paths, const char *path, spanset_error *error) {
    text_printf(paths, "%s;", path);
    return text_status(paths, error);
}

static void reads_and_lists_members(void **state) {
    (void)state;
    spanset_error error;
    text_buffer tar = make_tar(NULL, (entry){0});
    text_buffer seen = {0};
    file_source *source = NULL;
    bool found = false;
    put_bytes("x.tar", tar.bytes, tar.length);
    assert_ok(archive_source_open("x.tar", NULL, &source, &error));
    assert_ok(source->list(source, "instances", note_path, &seen, &error));
    assert_ok(source->read(source, "instances/b.txt", &seen, &found, &error));
    assert_true(found);
    assert_ok(source->read(source, "b.txt", &seen, &found, &error));
    assert_false(found);
    assert_string_equal(seen.bytes, "instances/b.txt;B");
    source->destroy(source);
    text_free(&seen);
    text_free(&tar);
}

static void refuses_what_is_unsafe_to_unpack(void **state) {
    (void)state;
    check_refused(NULL, (entry){"/x/c", .text = "C"},
                  "/x/c: refused, because its path is absolute");
    check_refused(NULL, (entry){"", .text = "C"}, "it has no path");
    check_refused(NULL, (entry){"C:c", .text = "C"}, "absolute");
    check_refused(NULL, (entry){"top/../c", .text = "C"},
                  "top/../c: refused, because its path climbs");
    check_refused(NULL, (entry){"top/..", .type = AE_IFDIR}, "climbs");
    check_refused(NULL, (entry){"top/..\\c", .text = "C"}, "backslash");
    check_refused(NULL, (entry){formatted("top/%0600d", 1), .text = "C"}, "limit of 512");
    check_refused(NULL, (entry){"top/c", .type = AE_IFLNK, .symlink = "a.txt"},
                  "top/c: refused, because it is a link");
    check_refused(NULL, (entry){"top/c", .hardlink = "top/a.txt"}, "it is a link");
    check_refused(NULL, (entry){"top/c", .type = AE_IFIFO}, "neither a file nor a folder");
    check_refused(NULL, (entry){"top/c", .size = INT64_C(1) << 50},
                  "top/c: refused, because it declares a size beyond the limit");
    check_refused(NULL, (entry){"other/c", .text = "C"}, "other/c: it lies outside");
    check_refused(NULL, (entry){"top/a.txt", .text = "A"}, "a.txt: it is in the archive twice");
}

static void holds_members_to_their_checksums(void **state) {
    (void)state;
    const char *first = sum_line("a.txt", "A");
    const char *both = formatted("%s%s", first, sum_line("instances/b.txt", "B"));
    check_refused(first, (entry){0}, "instances/b.txt: it is in the archive, but not in");
    check_refused(formatted("%s%s", both, sum_line("c", "C")), (entry){0}, "c: it is listed");
    check_refused(formatted("%s%s", first, sum_line("instances/b.txt", "b")), (entry){0},
                  "instances/b.txt: it has been altered");
    check_refused(formatted("%snonsense\n", first), (entry){0}, "SHA256SUMS:2: expected");
}

static void notices_every_cut_and_every_flipped_bit(void **state) {
    (void)state;
    spanset_error error;
    text_buffer tar = make_tar(NULL, (entry){0});
    text_buffer packed = {0};
    output *out = NULL;
    assert_ok(output_open_memory(&packed, &(output_options){.gzip = true}, &out, &error));
    output_write(out, tar.bytes, tar.length);
    assert_ok(output_commit(out, &error));
    output_close(out);
    assert_ok(open_bytes(packed.bytes, packed.length, &error));
    for (size_t length = 0; length < packed.length; length++) {
        assert_int_not_equal(open_bytes(packed.bytes, length, &error), SPANSET_OK);
    }
    for (size_t length = 512; length < tar.length; length += 128) {
        assert_fails(open_bytes(tar.bytes, length, &error), SPANSET_REJECTED, "truncated");
    }
    /* A few bits mean nothing, such as those that choose where to copy zeros from. */
    for (size_t index = 0; index < packed.length; index++) {
        packed.bytes[index] ^= 1;
        if (open_bytes(packed.bytes, packed.length, &error) == SPANSET_OK) {
            size_t length = 0;
            assert_memory_equal(get_bytes("x.tar", &length), tar.bytes, tar.length);
        }
        packed.bytes[index] ^= 1;
    }
    text_add(&tar, "more");
    assert_fails(open_bytes(tar.bytes, tar.length, &error), SPANSET_REJECTED, "other data follows");
    text_free(&packed);
    text_free(&tar);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(reads_and_lists_members),
                                       scratch_test(refuses_what_is_unsafe_to_unpack),
                                       scratch_test(holds_members_to_their_checksums),
                                       scratch_test(notices_every_cut_and_every_flipped_bit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
