/* The promise that a bundled manifest gives the same bytes for ever. */
#include "support/support.h"

#include "dataset/build/make.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

/* Of a larger set, only the small instances are made. */
#define MOST_EDGES_OF_WHOLE_SET 100000000
#define MOST_EDGES_OF_SMALL_INSTANCE 32768

static uint64_t edges_of(const manifest_instance *instance) {
    spanset_error error;
    parameter_list parameters;
    spanset_plan plan;
    parameters_split(instance->recipe.parameters, &parameters);
    assert_ok(spanset_family_plan(instance->set->family, parameters.settings, parameters.count,
                                  &plan, &error));
    return plan.edge_count;
}

static void assert_recorded(const spanset_manifest *manifest) {
    const spanset_context one_thread = {.threads = 1};
    spanset_error error;
    const char *record = source_path(formatted("datasets/%s/instances.csv", manifest->name));
    uint64_t edges = 0;
    for (size_t index = 0; index < manifest->instance_count; index++) {
        edges += edges_of(&manifest->instances[index]);
    }
    const bool is_large = edges > MOST_EDGES_OF_WHOLE_SET;
    if (is_large && !path_exists(record)) {
        print_message("skipped: %s, which has no record\n", manifest->name);
        return;
    }
    const char *line = get_file(record);
    for (size_t index = 0; index < manifest->instance_count; index++) {
        made_instance made = {0};
        line += strcspn(line, "\n") + 1;
        if (is_large && edges_of(&manifest->instances[index]) > MOST_EDGES_OF_SMALL_INSTANCE) {
            continue;
        }
        assert_ok(make_instance_file(manifest, index, NULL, false, &one_thread, &made, &error));
        assert_contains(formatted("%.*s", (int)strcspn(line, "\n"), line),
                        formatted(",%s,%s,", made.file, made.row.sha256));
        text_free(&made.stored);
    }
    assert_string_equal(line + strcspn(line, "\n"), "\n");
}

static void every_instance_has_its_recorded_hash(void **state) {
    (void)state;
    spanset_error error;
    glob_t paths;
    assert_int_equal(glob(source_path("manifests/*.yaml"), 0, NULL, &paths), 0);
    for (size_t index = 0; index < paths.gl_pathc; index++) {
        spanset_manifest *manifest = NULL;
        assert_ok(spanset_manifest_read(paths.gl_pathv[index], &manifest, &error));
        assert_recorded(manifest);
        spanset_manifest_free(manifest);
    }
    globfree(&paths);
}

/* The reference gives each network's input to NETGEN, whose second number only labels it. */
static void kovacs_recipes_are_the_published_inputs(void **state) {
    (void)state;
    static const char *const keys[] = {"n",           "sources", "sinks",    "m",      "mincost",
                                       "maxcost",     "supply",  "tsources", "tsinks", "hicost",
                                       "capacitated", "mincap",  "maxcap"};
    const char *line = get_file(shared_path_or_skip("reference/flows/kovacs-2015.tsv"));
    spanset_error error;
    spanset_manifest *manifest = NULL;
    size_t count = 0;
    assert_ok(spanset_manifest_read(source_path("manifests/kovacs-2015.yaml"), &manifest, &error));
    for (; *(line += strcspn(line, "\n") + 1) != '\0'; count++) {
        const int length = (int)strcspn(line, "\t");
        const size_t index = name_index_find(&manifest->names, formatted("%.*s", length, line));
        assert_true(index != NAME_NOT_FOUND);
        const manifest_instance *instance = &manifest->instances[index];
        char *next = NULL;
        assert_int_equal(strtoll(line + length, &next, 10), instance->recipe.seed);
        (void)strtoll(next, &next, 10);
        spanset_setting settings[COUNT_OF(keys) + 1] = {{"rng", "original"}};
        for (size_t key = 0; key < COUNT_OF(keys); key++) {
            settings[key + 1] =
                (spanset_setting){keys[key], formatted("%lld", strtoll(next, &next, 10))};
        }
        spanset_plan plan;
        assert_ok(spanset_family_plan(instance->set->family, settings, COUNT_OF(settings), &plan,
                                      &error));
        assert_string_equal(instance->recipe.parameters, plan.parameters);
    }
    assert_int_equal(count, manifest->instance_count);
    spanset_manifest_free(manifest);
}

static void a_kovacs_network_is_the_published_file(void **state) {
    (void)state;
    run_ok("grep -v ^c '%s' >published", shared_path_or_skip("reference/flows/netgen_sr_08a.min"));
    run_ok("spanset build kovacs-2015 --where 'instance = netgen_sr_08a' -o d && "
           "gzip -dc d/instances/*.gz | cmp - published");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_instance_has_its_recorded_hash),
                                       cmocka_unit_test(kovacs_recipes_are_the_published_inputs),
                                       scratch_test(a_kovacs_network_is_the_published_file)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
