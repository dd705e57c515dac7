/* The two ways to install, each used outside the checkout. Neither changes this machine. */
#include "support/support.h"

static void use_installation(const char *prefix) {
    const char *installed = formatted("PATH=$PWD/%s/bin:$PATH; set -e;", prefix);
    assert_contains(run_ok("%s spanset build demo --no-proofs -o solved; spanset certify solved;"
                           "spanset verify solved --regenerate",
                           installed),
                    "54 of 54 proved optimal or infeasible (54 worked on now)");
    const char *verified = run_ok(
        "%s for path in '%s'/*.yaml; do name=$(basename \"$path\" .yaml);"
        "'%s' spanset $name -o $name.built >&2; if grep -q ^subset: $name.built/manifest.yaml;"
        "then spanset certify $name.built >&2; else spanset diff $name $name.built; fi;"
        "spanset verify $name.built; done",
        installed, source_path("manifests"), source_path("tools/build-bundled"));
    assert_contains(verified, "carrabs-2013.built: verified 525 instances and 1575 certificates\n");
    assert_lacks(verified, "still to certify");
    put_file("user/main.c", "#include <spanset/generate.h>\n"
                            "int main(void) { return spanset_family_count() == 0; }\n");
    put_file("user/CMakeLists.txt", "cmake_minimum_required(VERSION 3.16)\n"
                                    "project(user C)\n"
                                    "find_package(spanset REQUIRED)\n"
                                    "add_executable(user main.c)\n"
                                    "target_link_libraries(user spanset::spanset)\n");
    run_ok("cmake -S user -B built -DCMAKE_PREFIX_PATH=\"$PWD/%s\" && cmake --build built &&"
           "built/user",
           prefix);
}

static void debian_package_works(void **state) {
    static const char *const needed[] = {"coinor-libclp", "libarchive", "libdeflate",
                                         "libexpat",      "libjansson", "liblzma",
                                         "libssl",        "libyaml",    "zlib"};
    (void)state;
    run_ok("cp \"$(ls -t '%s'/spanset_*.deb | head -n 1)\" spanset.deb", build_path("."));
    const char *depends = run_ok("dpkg-deb --field spanset.deb Depends");
    for (size_t i = 0; i < sizeof needed / sizeof *needed; i++) {
        assert_contains(depends, needed[i]);
    }
    assert_lacks(depends, "-dev");
    run_ok("apt-get install --simulate ./spanset.deb && dpkg-deb --extract spanset.deb root");
    assert_true(path_exists("root/usr/share/man/man1/spanset.1.gz"));
    assert_true(path_exists("root/usr/share/zsh/vendor-completions/_spanset"));
    use_installation("root/usr");
}

static void clone_installs_to_a_prefix(void **state) {
    (void)state;
    run_ok("git clone --quiet 'file://%s' clone && unset MAKEFLAGS BUILD &&"
           "make -C clone install PREFIX=\"$PWD/prefix\" && rm -rf clone",
           source_path("."));
    use_installation("prefix");
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(debian_package_works),
                                       scratch_test(clone_installs_to_a_prefix)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
