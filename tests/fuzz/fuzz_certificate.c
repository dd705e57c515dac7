/* The input is a certificate from its problem on, for one graph whose optima are known. Beyond not
 * crashing, the checker must accept no claim that contradicts them. */
#include "base/memory.h"
#include "base/text.h"

#include <spanset/check.h>

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Vertices 1 and 2 are joined to each of 3 to 6, by edges that weigh 1 and 2. */
static spanset_edge edges[] = {{0, 2}, {0, 3}, {0, 4}, {0, 5}, {1, 2}, {1, 3}, {1, 4}, {1, 5}};
static int64_t weights[] = {1, 1, 1, 1, 2, 2, 2, 2};
static uint32_t bounds[] = {3, 3, 2, 2, 2, 2};

static int64_t optimum_of(spanset_task task) {
    static const int64_t optima[] = {1, 3, 3, 7};
    if (task.bound == 0 || task.bound == 3) {
        return optima[task.problem];
    }
    return task.bound < 3 ? INT64_MAX : 6;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const spanset_graph graph = {.vertex_count = COUNT_OF(bounds),
                                 .edge_count = COUNT_OF(edges),
                                 .edges = edges,
                                 .weights.integers = weights,
                                 .degree_bounds = bounds};
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    spanset_error error;
    spanset_result result;
    text_buffer text = {0};
    if (spanset_graph_fingerprint(&graph, fingerprint, &error) != SPANSET_OK) {
        abort();
    }
    text_printf(&text, "spanset-certificate 1\nfingerprint %s\n", fingerprint);
    text_append(&text, (const char *)data, size);
    const spanset_certificate certificate = {"input", text.bytes, text.length};
    if (spanset_check(&graph, &certificate, &result, NULL, &error) == SPANSET_OK) {
        const spanset_decimal optimum = spanset_decimal_make(optimum_of(result.task), 0);
        if ((result.outcome == SPANSET_INFEASIBLE && optimum_of(result.task) != INT64_MAX) ||
            (result.has_value && spanset_decimal_compare(result.value, optimum) < 0) ||
            (result.has_lower_bound && spanset_decimal_compare(result.lower_bound, optimum) > 0)) {
            abort();
        }
    }
    text_free(&text);
    return 0;
}
