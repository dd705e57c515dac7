/* The sets that claim to be identical, beside the published files. Where only a hash is needed it
 * comes from the records, which another test holds the generators to. */
#include "support/support.h"

#include <stdio.h>
#include <string.h>

static const char *records(const char *manifest) {
    return source_path(formatted("datasets/%s/instances.csv", manifest));
}

static void carrabs_files_match_byte_for_byte(void **state) {
    (void)state;
    const char *folder = shared_path_or_skip("reference/carrabs");
    run_ok("spanset build carrabs-2013 --no-proofs -o set && gunzip set/instances/* && diff -r "
           "set/instances '%s'",
           folder);
    assert_string_equal(run_ok("ls set/instances | wc -l"), "525\n");
}

static const char *numbers_of(const char *path) {
    char *numbers = (char *)formatted("%s ", get_file(path));
    size_t length = 0;
    for (const char *next = numbers; *next != '\0'; next++) {
        if (*next > ' ') {
            numbers[length++] = *next;
        } else if (length > 0 && numbers[length - 1] != ',') {
            numbers[length++] = ',';
        }
    }
    numbers[length] = '\0';
    return numbers;
}

static void crd_and_sym_match_number_for_number(void **state) {
    (void)state;
    const char *folder = shared_path_or_skip("reference/dcmst/orlib");
    const char *line = run_ok("spanset build krishnamoorthy-2001 --no-proofs -o set >&2 && ls "
                              "set/instances | grep -E '^(crd|sym)'");
    int count = 0;
    for (; *line != '\0'; line = strchr(line, '\n') + 1, count++) {
        assert_string_equal(
            numbers_of(formatted("set/instances/%.*s", (int)strcspn(line, "\n"), line)),
            numbers_of(formatted("%s/%.*s", folder, (int)strcspn(line, "."), line)));
    }
    assert_int_equal(count, 70);
}

static void andinst_files_match_by_hash(void **state) {
    (void)state;
    const char *line = strchr(get_file(shared_path_or_skip("reference/dcmst/andinst.tsv")), '\n');
    const char *table = get_file(records("andrade-2006"));
    char file[32];
    char hash[65];
    int count = 0;
    for (int length = 0; sscanf(line, "%31s %*s %*s %*s %*s %64s%n", file, hash, &length) == 2;
         line += length, count++) {
        assert_contains(table, formatted("/%s.gz,%s,", file, hash));
    }
    assert_int_equal(count, 40);
}

static void de_files_match_as_graphs(void **state) {
    (void)state;
    const char *folder = shared_path_or_skip("reference/dcmst/de");
    for (int index = 0; index < 6; index++) {
        const char *name = formatted("dcmst%d00_%d", 1 + index / 3, 1 + index % 3);
        assert_contains(
            run_ok("grep ^%s, '%s'", name, records("cunha-2007")),
            json_field(run_ok("spanset info '%s/%s.dat' --json", folder, name), "fingerprint"));
    }
}

static void standard_netgen_problems_match_by_hash(void **state) {
    (void)state;
    const char *line = get_file(shared_path_or_skip("reference/netgen/vectors.tsv"));
    const char *table =
        formatted("%s%s", get_file(records("klingman-1974")), get_file(records("klingman-mote")));
    for (int row = 1; row <= 90; row++, line = strchr(line, '\n') + 1) {
        char hash[65];
        assert_int_equal(sscanf(line, "%*[^\t] %*s %64s", hash), 1);
        assert_contains(table,
                        formatted("/netgen%02d.dimacs.gz,%s,", row <= 40 ? row : row + 60, hash));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(carrabs_files_match_byte_for_byte),
        scratch_test(crd_and_sym_match_number_for_number),
        scratch_test(andinst_files_match_by_hash),
        scratch_test(de_files_match_as_graphs),
        scratch_test(standard_netgen_problems_match_by_hash),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
