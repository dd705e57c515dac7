#include "support/support.h"

static void every_bundled_manifest_builds_to_its_records(void **state) {
    (void)state;
    run_ok("set -e; for path in '%s'/*.yaml; do name=$(basename \"$path\" .yaml); "
           "'%s' spanset $name -o $name; spanset verify $name --regenerate; "
           "grep -q ^subset: $name/manifest.yaml && continue; " /* which `build` has compared */
           "for table in '%s'/$name/*.csv; do cmp \"$table\" $name/${table##*/}; done; done",
           source_path("manifests"), source_path("tools/build-bundled"), source_path("datasets"));
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(every_bundled_manifest_builds_to_its_records)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
