#include "support/support.h"

#include "base/memory.h"
#include "io/files.h"
#include "io/gzip_writer.h"
#include "io/input.h"
#include "io/json.h"
#include "io/output.h"
#include "io/staged_file.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const unsigned staging_modes[] = {0, STAGED_PORTABLE};

static void stage(const char *path, unsigned flags, const char *text, staged_file *file) {
    spanset_error error;
    assert_ok(staged_file_open(path, flags, file, &error));
    assert_int_equal(write(file->descriptor, text, strlen(text)), strlen(text));
}

static void a_file_appears_whole_or_not_at_all(void **state) {
    (void)state;
    spanset_error error;
    for (size_t i = 0; i < COUNT_OF(staging_modes); i++) {
        staged_file file;
        run_ok("printf old >data; chmod 600 data");
        stage("data", staging_modes[i], "abandoned", &file);
        staged_file_close(&file);
        assert_string_equal(run_ok("ls -A; cat data"), "data\nold");

        stage("data", staging_modes[i] | STAGED_DURABLE, "new", &file);
        assert_ok(folder_sweep(".", &error));
        assert_string_equal(get_file("data"), "old");
        assert_ok(staged_file_commit(&file, &error));
        staged_file_close(&file);
        assert_string_equal(run_ok("ls -A; stat -c %%a data; cat data"), "data\n600\nnew");
    }
}

static void an_exclusive_file_replaces_nothing(void **state) {
    (void)state;
    spanset_error error;
    for (size_t i = 0; i < COUNT_OF(staging_modes); i++) {
        staged_file file;
        stage("data", staging_modes[i] | STAGED_EXCLUSIVE, "ours", &file);
        run_ok("printf theirs >data");
        assert_fails(staged_file_commit(&file, &error), SPANSET_BAD_INPUT, "already exists");
        staged_file_close(&file);
        assert_string_equal(run_ok("ls -A; cat data; rm data"), "data\ntheirs");
    }
}

static void die_while_writing(const char *path) {
    const pid_t child = fork();
    if (child == 0) {
        staged_file file;
        stage(path, STAGED_PORTABLE, "half", &file);
        raise(SIGKILL);
    }
    assert_int_equal(waitpid(child, NULL, 0), child);
}

static void what_a_killed_writer_left_is_cleared(void **state) {
    (void)state;
    spanset_error error;
    put_file("data", "old");
    for (size_t i = 0; i < COUNT_OF(staging_modes); i++) {
        staged_file file;
        die_while_writing("data");
        assert_true(path_exists(".data.spanset-tmp"));
        stage("data", staging_modes[i], "new", &file);
        assert_ok(staged_file_commit(&file, &error));
        staged_file_close(&file);
        assert_string_equal(run_ok("ls -A; cat data"), "data\nnew");
    }
    die_while_writing("other");
    assert_ok(folder_sweep(".", &error));
    assert_string_equal(run_ok("ls -A"), "data\n");
}

static void links_devices_and_pipes_stay_what_they_are(void **state) {
    (void)state;
    spanset_error error;
    char received[8] = "";
    run_ok("mkdir a b; ln -s ../b/real a/link; ln -s loop loop; mkfifo pipe; printf 'log ' >log");
    assert_ok(output_write_file("a/link", NULL, "linked", 6, &error));
    assert_string_equal(run_ok("test -L a/link && cat b/real"), "linked");

    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    assert_ok(output_write_file("pipe", NULL, "piped", 5, &error));
    assert_int_equal(read(reader, received, sizeof received), 5);
    assert_int_equal(file_kind_of("pipe"), FILE_OTHER);
    close(reader);

    const int appender = open("log", O_WRONLY | O_APPEND);
    assert_ok(output_write_file(formatted("/dev/fd/%d", appender), NULL, "more", 4, &error));
    assert_string_equal(get_file("log"), "log more");
    close(appender);

    assert_fails(output_write_file("a", NULL, "", 0, &error), SPANSET_BAD_INPUT, "Is a directory");
    assert_fails(output_write_file("c/d", NULL, "", 0, &error), SPANSET_BAD_INPUT, "c/d: cannot");
    assert_fails(output_write_file("loop", NULL, "", 0, &error), SPANSET_BAD_INPUT, "loop: cannot");
}

/* Stretches of text, of one byte and of noise, so that chunks end in every kind of block. */
static char *make_sample(size_t length) {
    char *sample = malloc(length);
    uint64_t state = 1;
    for (size_t i = 0; i < length; i++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        const char kinds[] = {"0123456789 \n"[(state >> 33) % 12], 'x', (char)(state >> 56)};
        sample[i] = kinds[i / 200000 % 3];
    }
    return sample;
}

static void gzip_is_one_member_whatever_the_threads(void **state) {
    (void)state;
    const size_t lengths[] = {0, 1, GZIP_CHUNK_BYTES, GZIP_CHUNK_BYTES + 1, 17 * GZIP_CHUNK_BYTES};
    char *sample = make_sample(lengths[COUNT_OF(lengths) - 1]);
    spanset_error error;
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        put_bytes("plain", sample, lengths[i]);
        for (uint32_t threads = 1; threads <= 3; threads++) {
            const output_options options = {.gzip = true, .hash = true, .threads = threads};
            output *out = NULL;
            assert_ok(output_open(formatted("%u.gz", threads), &options, &out, &error));
            for (size_t at = 0, step = 0; at < lengths[i]; at += step) {
                step =
                    lengths[i] - at < 99991 * (size_t)threads ? lengths[i] - at : 99991 * threads;
                output_write(out, sample + at, step);
            }
            assert_ok(output_commit(out, &error));
            assert_contains(run_ok("sha256sum plain"), output_sha256(out));
            output_close(out);
        }
        run_ok("cmp 1.gz 2.gz && cmp 1.gz 3.gz && gzip -t 1.gz && gzip -dc 1.gz | cmp - plain");
        /* The last member's trailer counts every byte, so there is no other member. */
        assert_int_equal(strtoul(run_ok("gzip -lq 1.gz | awk '{print $2}'"), NULL, 10), lengths[i]);
        assert_string_equal(run_ok("od -An -tx1 -N8 1.gz"), " 1f 8b 08 00 00 00 00 00\n");
    }
    free(sample);
}

static void json_keeps_every_digit(void **state) {
    (void)state;
    spanset_error error;
    text_buffer text = {0};
    output *out = NULL;
    assert_ok(output_open_memory(&text, NULL, &out, &error));
    assert_ok(json_write(out,
                         json_pack("[oooo]", json_exact(spanset_decimal_make(INT64_MIN + 1, -18)),
                                   json_exact_unsigned(UINT64_MAX), json_text("\"\\u0000 caf\xE9"),
                                   json_text(NULL)),
                         &error));
    assert_fails(json_write(out, NULL, &error), SPANSET_SYSTEM, "out of memory");
    assert_ok(output_commit(out, &error));
    assert_string_equal(text.bytes, "[\n  -9.223372036854775807,\n  18446744073709551615,\n"
                                    "  \"\\\"\\\\u0000 café\",\n  null\n]\n");
    output_close(out);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_file_appears_whole_or_not_at_all),
        scratch_test(an_exclusive_file_replaces_nothing),
        scratch_test(what_a_killed_writer_left_is_cleared),
        scratch_test(links_devices_and_pipes_stay_what_they_are),
        scratch_test(gzip_is_one_member_whatever_the_threads),
        cmocka_unit_test(json_keeps_every_digit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
