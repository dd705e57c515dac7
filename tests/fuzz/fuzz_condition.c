/* A condition, which is also tried as keys to sort by. One that parses is tested on some rows, and
 * its negation must give the opposite. */
#include "dataset/query/task_rows.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const char manifest_text[] =
    "{spanset: 1, name: s, sets: [{family: genmax, params: {n: 8, density: 1.5}}, "
    "{family: crd, params: {n: 5}}]}";

static void require(bool holds) {
    if (!holds) {
        abort();
    }
}

static void test_rows(const dataset *data, const condition *test, const condition *negation) {
    for (size_t index = 0; index < 2 * data->instance_count; index++) {
        const task_row row = {data, &data->instances[index / 2], index % 2 == 0, {SPANSET_ML, 0}};
        spanset_error error;
        bool holds = false;
        bool fails = false;
        const spanset_status status = condition_test(test, &row, &holds, &error);
        require(status == SPANSET_OK || status == SPANSET_BAD_INPUT);
        require(!condition_rules_out(test, &row) || !holds);
        if (status == SPANSET_OK && negation->root != NULL) {
            require(condition_test(negation, &row, &fails, &error) == SPANSET_OK && holds != fails);
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    spanset_error error;
    result_row result = {{{SPANSET_ML, 0}, SPANSET_FEASIBLE, true, true, {75, -1}, {5}},
                         .is_described = true,
                         .effort = 9,
                         .credit = "É"};
    instance_row rows[] = {
        {.vertex_count = 8, .edge_count = 12, .file = "a", .results = &result, .result_count = 1},
        {.features = {sizeof(spanset_features), .components = 1, .isohash = "12e4"}}};
    static spanset_manifest *manifest; /* which takes far longer to read than a condition */
    require(manifest != NULL || manifest_parse(manifest_text, strlen(manifest_text), "m", &manifest,
                                               &error) == SPANSET_OK);
    dataset set = {.manifest = manifest, .instances = rows, .instance_count = COUNT_OF(rows)};
    for (size_t index = 0; index < COUNT_OF(rows); index++) {
        rows[index].recipe = set.manifest->instances[index].recipe;
    }
    column_set columns;
    columns_start(&columns);
    columns_add_families(&columns, set.manifest);

    text_buffer text = {0};
    text_buffer negated = {0};
    text_append(&text, (const char *)data, size);
    text_printf(&negated, "not (%s)", text_string(&text));
    condition test;
    condition negation = {0};
    if (condition_parse(text_string(&text), &columns, NULL, &test, &error) == SPANSET_OK) {
        if (condition_parse(negated.bytes, &columns, NULL, &negation, &error) != SPANSET_OK) {
            negation.root = NULL; /* it is past a limit */
        }
        test_rows(&set, &test, &negation);
    }
    sort_order order;
    (void)sort_order_parse(text_string(&text), &columns, &order, &error);
    condition_free(&negation);
    condition_free(&test);
    text_free(&negated);
    text_free(&text);
    return 0;
}
