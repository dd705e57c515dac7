#include "support/support.h"

#include "base/hash.h"
#include "base/memory.h"
#include "io/input.h"
#include "io/output.h"

#include <stdlib.h>
#include <string.h>

#define BYTES(literal) literal, sizeof(literal) - 1
/* From FIPS 180-2. */
#define SHA256_OF_ABC "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"

static spanset_status read_memory(const char *bytes, size_t length, unsigned flags,
                                  text_buffer *text, spanset_error *error) {
    input *in = NULL;
    text_truncate(text, 0);
    PASS(input_open_memory("sample", bytes, length, flags, &in, error));
    const spanset_status status = input_read_all(in, 1 << 20, text, error);
    input_close(in);
    return status;
}

static void append_gzip(text_buffer *packed, const char *bytes, size_t length) {
    spanset_error error;
    output *out = NULL;
    assert_ok(output_open_memory(packed, &(output_options){.gzip = true}, &out, &error));
    output_write(out, bytes, length);
    assert_ok(output_commit(out, &error));
    output_close(out);
}

static void text_is_decoded_however_it_was_saved(void **state) {
    (void)state;
    static const struct {
        const char *bytes;
        size_t length;
        const char *decoded;
    } cases[] = {
        {BYTES(""), ""},
        {BYTES("\xEF\xBB\xBF"), ""},
        {BYTES("\xEF\xBB\xBFx\r\ny\rz\n\r"), "x\ny\nz\n\n"},
        {BYTES("é€😀"), "é€😀"},
        {BYTES("\xE9t\xE9 \x80 \xC0\xAF \xED\xA0\x80"), "été € À¯ í\u00A0€"},
        {BYTES("\xFF\xFEx\0\r\0\n\0\xE9\0\x3D\xD8\x00\xDE"), "x\né😀"},
        {BYTES("\xFE\xFF\0x\0\r\0\n\x20\xAC"), "x\n€"},
        {BYTES("x\0y\0"), "xy"},
        {BYTES("\0x\0y"), "xy"},
        {BYTES("\xFF\xFE\0\0x\0\0\0\x00\xF6\x01\0"), "x😀"},
    };
    spanset_error error;
    text_buffer text = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_ok(read_memory(cases[i].bytes, cases[i].length, INPUT_TEXT, &text, &error));
        assert_string_equal(text.bytes, cases[i].decoded);
    }
    assert_fails(read_memory(BYTES("\xFF\xFEx\0y"), INPUT_TEXT, &text, &error), SPANSET_BAD_INPUT,
                 "sample: the UTF-16 text is damaged");
    assert_fails(read_memory(BYTES("one\ntwo\0"), INPUT_TEXT, &text, &error), SPANSET_BAD_INPUT,
                 "sample:2: there is a NUL byte");
    assert_fails(read_memory(BYTES("PK\3\4 and more"), INPUT_TEXT, &text, &error),
                 SPANSET_BAD_INPUT, "this is a zip file");
    text_free(&text);
}

static void decoding_does_not_depend_on_where_reads_end(void **state) {
    (void)state;
    static const size_t read_sizes[] = {1, 3, 4095, 4096, 4097, 65535, 65536, 400000};
    static char decoded[1 << 20];
    spanset_error error;
    text_buffer saved = {0};
    text_buffer expected = {0};
    for (int i = 0; i < 30000; i++) { /* plain stretches between others */
        const bool plain = i / 3000 % 2 == 1;
        text_printf(&saved, plain ? "%d\n" : "%d€\r\n", i);
        text_printf(&expected, plain ? "%d\n" : "%d€\n", i);
    }
    for (size_t i = 0; i < COUNT_OF(read_sizes); i++) {
        input *in = NULL;
        size_t length = 0;
        assert_ok(input_open_memory("sample", saved.bytes, saved.length, INPUT_TEXT, &in, &error));
        for (size_t count = read_sizes[i]; count == read_sizes[i]; length += count) {
            assert_ok(input_read(in, decoded + length, read_sizes[i], &count, &error));
        }
        assert_int_equal(length, expected.length);
        assert_memory_equal(decoded, expected.bytes, length);
        assert_false(input_guessed_encoding(in));
        input_close(in);
    }
    text_free(&saved);
    text_free(&expected);
}

static void gzip_members_are_one_stream(void **state) {
    (void)state;
    spanset_error error;
    text_buffer text = {0};
    char sha256[SPANSET_HASH_TEXT_SIZE];
    run_ok("(printf a | gzip; printf '' | gzip; printf bc | gzip; head -c 9 /dev/zero) >joined");
    assert_ok(input_read_file("joined", INPUT_TEXT, 3, &text, &error));
    assert_string_equal(text.bytes, "abc");
    assert_ok(input_hash_file("joined", INPUT_BYTES, sha256, &error));
    assert_string_equal(sha256, SHA256_OF_ABC);
    assert_true(hash_is_text(sha256));
    assert_ok(input_hash_file("joined", INPUT_STORED, sha256, &error));
    assert_contains(run_ok("sha256sum joined"), sha256);
    assert_fails(input_read_file("joined", INPUT_TEXT, 2, &text, &error), SPANSET_BAD_INPUT,
                 "joined: the file is larger than the limit of 2 bytes");
    text_free(&text);
}

static void broken_gzip_is_refused(void **state) {
    (void)state;
    spanset_error error;
    text_buffer packed = {0};
    text_buffer text = {0};
    append_gzip(&packed, BYTES("1 2\n2 3\n3 4\n"));
    for (size_t length = 2; length < packed.length; length++) {
        assert_fails(read_memory(packed.bytes, length, INPUT_TEXT, &text, &error),
                     SPANSET_BAD_INPUT, "sample: the gzip stream is truncated");
    }
    text_add(&packed, "4 5\n");
    assert_fails(read_memory(packed.bytes, packed.length, INPUT_TEXT, &text, &error),
                 SPANSET_BAD_INPUT, "other data follows");
    packed.bytes[packed.length - 10] ^= 1;
    assert_fails(read_memory(packed.bytes, packed.length, INPUT_TEXT, &text, &error),
                 SPANSET_BAD_INPUT, "damaged (incorrect data check)");
    text_free(&packed);
    text_free(&text);
}

static void gzip_expansion_is_limited(void **state) {
    (void)state;
    static char zeros[1 << 20];
    spanset_error error;
    text_buffer member = {0};
    text_buffer packed = {0};
    char sha256[SPANSET_HASH_TEXT_SIZE];
    append_gzip(&member, zeros, sizeof zeros);
    for (int i = 0; i < 100; i++) {
        text_append(&packed, member.bytes, member.length);
    }
    put_bytes("zeros.gz", packed.bytes, packed.length);
    assert_fails(input_hash_file("zeros.gz", INPUT_BYTES, sha256, &error), SPANSET_BAD_INPUT,
                 "expands more than 250 times");
    text_free(&member);
    text_free(&packed);
}

static spanset_status fail_after_a_while(void *state, void *buffer, size_t capacity, size_t *count,
                                         spanset_error *error) {
    int *left = state;
    *count = capacity > 0;
    *(char *)buffer = 'x';
    return --*left > 0 ? SPANSET_OK : FAIL(error, SPANSET_SYSTEM, "the disk broke");
}

static void a_failed_read_is_no_end_of_file(void **state) {
    (void)state;
    spanset_error error;
    text_buffer text = {0};
    input *in = NULL;
    int left = 50;
    assert_ok(input_open_source("disk", fail_after_a_while, &left, INPUT_TEXT, &in, &error));
    assert_fails(input_read_all(in, 1000, &text, &error), SPANSET_SYSTEM, "the disk broke");
    input_close(in);
    assert_fails(input_open("absent", INPUT_TEXT, &in, &error), SPANSET_BAD_INPUT,
                 "absent: cannot open");
    assert_fails(input_open(".", INPUT_TEXT, &in, &error), SPANSET_BAD_INPUT, "Is a directory");
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_is_decoded_however_it_was_saved),
        cmocka_unit_test(decoding_does_not_depend_on_where_reads_end),
        scratch_test(gzip_members_are_one_stream),
        cmocka_unit_test(broken_gzip_is_refused),
        scratch_test(gzip_expansion_is_limited),
        scratch_test(a_failed_read_is_no_end_of_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
