/* What `cmake --install` gives, used from outside the checkout after the prefix has been moved. */
#include "support/support.h"

#include <spanset/version.h>

#include <string.h>

#define EXAMPLE_OUTPUT "optimal: 2 branch vertices\n"

static int install(void **state) {
    scratch_enter(state);
    run_ok("cmake --install '%s' --prefix first && mv first prefix", build_path("."));
    return 0;
}

static const char *library_path(const char *name) {
    const char *lines = run_ok("find \"$PWD/prefix\" -name %s", name);
    return formatted("%.*s", (int)strcspn(lines, "\n"), lines);
}

/* Copies the first block of that language in docs/library.md. */
static void put_example(const char *language, const char *path) {
    const char *opening = formatted("```%s\n", language);
    const char *block = strstr(get_file(source_path("docs/library.md")), opening);
    assert_non_null(block);
    block += strlen(opening);
    put_bytes(path, block, (size_t)(strstr(block, "```") - block));
}

static void command_finds_its_manifests(void **state) {
    (void)state;
    run_ok("mkdir links && ln -s \"$PWD/prefix/bin/spanset\" links/spanset");
    assert_contains(run_ok("links/spanset list manifests"), "carrabs-2013");
    assert_contains(
        run_ok("PATH=$PWD/links:$PATH; spanset build demo -o demo && spanset verify demo"),
        "18 instances and 54 certificates\n");
    run_fails(3, "SPANSET_DATA", "cp prefix/bin/spanset alone && ./alone build demo -o other");
}

static void libraries_export_the_headers_and_nothing_else(void **state) {
    (void)state;
    const char *declared =
        run_ok("cat prefix/include/spanset/*.h | tr '\\n' ' ' | grep -o 'SPANSET_API [^;(#]*(' |"
               "grep -o 'spanset_[a-z0-9_]*($' | tr -d '(' | sort");
    const char *names = "awk 'NF == 3 && $3 !~ /^__x86/ {print $3}' | sort";
    assert_contains(declared, "spanset_solve\n");
    assert_string_equal(
        run_ok("nm -D --defined-only %s | %s", library_path("libspanset.so"), names), declared);
    assert_string_equal(run_ok("nm -g --defined-only %s | %s", library_path("libspanset.a"), names),
                        declared);
}

static void library_has_no_variables_and_never_prints_or_exits(void **state) {
    (void)state;
    const char *archive = library_path("libspanset.a");
    assert_string_equal(run_ok("objdump -t %s | grep -E ' O \\.(data|bss|data.rel|data.rel.local)"
                               "[[:space:]]' || true",
                               archive),
                        "");
    assert_string_equal(run_ok("nm -u %s | grep -wE 'exit|abort|printf|puts|stdout|stderr|"
                               "setlocale|rand|strtok' || true",
                               archive),
                        "");
}

static void each_header_stands_alone(void **state) {
    (void)state;
    run_ok("cc -std=c99 -Wall -Wextra -pedantic -Werror -fsyntax-only -I prefix/include "
           "prefix/include/spanset/*.h");
}

static void example_builds_with_pkg_config(void **state) {
    (void)state;
    const char *setup = formatted("export PKG_CONFIG_PATH=$(dirname %s)", library_path("*.pc"));
    put_example("c", "example.c");
    assert_string_equal(run_ok("%s; pkg-config --modversion spanset", setup), SPANSET_VERSION "\n");
    assert_string_equal(
        run_ok("%s; cc -Wall -Wextra -Werror example.c $(pkg-config --cflags --libs spanset) &&"
               "LD_LIBRARY_PATH=$(pkg-config --variable=libdir spanset) ./a.out",
               setup),
        EXAMPLE_OUTPUT);
    assert_string_equal(run_ok("%s; cc example.c $(pkg-config --static --cflags --libs spanset |"
                               "sed s/-lspanset/-l:libspanset.a/) && ./a.out",
                               setup),
                        EXAMPLE_OUTPUT);
}

static void example_builds_with_find_package(void **state) {
    (void)state;
    put_example("c", "project/example.c");
    put_example("cmake", "project/CMakeLists.txt");
    run_ok("cd project && echo 'add_executable(static example.c)\n"
           "target_link_libraries(static spanset::static)' >> CMakeLists.txt &&"
           "cmake -B build -DCMAKE_PREFIX_PATH=\"$PWD/../prefix\" && cmake --build build");
    assert_string_equal(run_ok("project/build/example"), EXAMPLE_OUTPUT);
    assert_string_equal(run_ok("project/build/static"), EXAMPLE_OUTPUT);
    assert_lacks(run_ok("objdump -p project/build/static"), "libspanset");
}

static void man_page_renders_without_warnings(void **state) {
    (void)state;
    const run_result page = run_shell("groff -man -Tascii -ww -P-cbou prefix/share/man/man1/*.1");
    assert_string_equal(page.err, "");
    assert_contains(page.out, "spanset certify");
    assert_contains(page.out, "--time-limit");
}

static const char *bash_offers(const char *words) {
    return run_ok("bash -c 'source prefix/share/bash-completion/completions/spanset;"
                  "COMP_WORDS=(spanset %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                  "_spanset; echo \"${COMPREPLY[*]}\"'",
                  words);
}

static void bash_completes(void **state) {
    (void)state;
    put_file("my graph.gml", "");
    assert_string_equal(bash_offers("cer"), "certify\n");
    assert_string_equal(bash_offers("generate typ"), "type1 type2\n");
    assert_string_equal(bash_offers("solve a --pro"), "--problem\n");
    assert_string_equal(bash_offers("solve a --problem = mb"), "mbv\n");
    assert_string_equal(bash_offers("convert a b --to graphm"), "graphml\n");
    assert_string_equal(bash_offers("info my"), "my graph.gml\n");
    assert_string_equal(bash_offers("build carrabs-201"), "carrabs-2013\n");
}

/* zsh completes only on a terminal, so the script types into one. */
static void zsh_completes(void **state) {
    (void)state;
    const char *script = fixture_path("complete.zsh");
    assert_string_equal(run_ok("zsh -f '%s' prefix/share/zsh/site-functions 'spanset cer' "
                               "'spanset solve a --problem mb' 'spanset generate netg' "
                               "'spanset build carrabs-201'",
                               script),
                        "spanset certify\nspanset solve a --problem mbv\nspanset generate netgen\n"
                        "spanset build carrabs-2013\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(command_finds_its_manifests),
        cmocka_unit_test(libraries_export_the_headers_and_nothing_else),
        cmocka_unit_test(library_has_no_variables_and_never_prints_or_exits),
        cmocka_unit_test(each_header_stands_alone),
        cmocka_unit_test(example_builds_with_pkg_config),
        cmocka_unit_test(example_builds_with_find_package),
        cmocka_unit_test(man_page_renders_without_warnings),
        cmocka_unit_test(bash_completes),
        cmocka_unit_test(zsh_completes)};
    return cmocka_run_group_tests(tests, install, scratch_leave);
}
