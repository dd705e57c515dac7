/* The input is a certificate from its problem on, for a graph and some networks whose optima are
 * known. Beyond not crashing, the checker must accept no claim that contradicts them. */
#include "base/memory.h"
#include "base/text.h"
#include "support/second_checker.h"
#include "support/small_networks.h"

#include <spanset/check.h>

#include <stdlib.h>
#include <string.h>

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

/* Returns whether the input is confirmed. `like` is a problem of the kind that it must be about. */
static bool is_confirmed(const spanset_graph *graph, const char *like, const char *input,
                         size_t size, spanset_claims *claims) {
    spanset_error error;
    text_buffer text = {0};
    certificate_start(&text, graph, like);
    text_truncate(&text, (size_t)(strstr(text.bytes, "problem") - text.bytes));
    text_append(&text, input, size);
    const spanset_certificate certificate = {"input", text.bytes, text.length};
    *claims = (spanset_claims){.size = sizeof *claims};
    const spanset_status status = spanset_check_claims(graph, &certificate, claims, NULL, &error);
    text_free(&text);
    return status == SPANSET_OK;
}

static void check_on_the_graph(const char *input, size_t size) {
    const spanset_graph graph = {.vertex_count = COUNT_OF(bounds),
                                 .edge_count = COUNT_OF(edges),
                                 .edges = edges,
                                 .weights.integers = weights,
                                 .degree_bounds = bounds};
    spanset_claims claims;
    if (is_confirmed(&graph, "ml", input, size, &claims)) {
        const int64_t optimum = optimum_of(claims.result.task);
        const plain_answer answer = {optimum == INT64_MAX ? SPANSET_INFEASIBLE : SPANSET_OPTIMAL,
                                     spanset_decimal_make(optimum, 0)};
        if (!claims_are_true(&claims, answer)) {
            abort();
        }
    }
}

/* Each problem has one with an optimum, and one for each other outcome that it can have. */
static const plain_network networks[] = {
    {SPANSET_MINCOST,
     -1,
     -1,
     3,
     4,
     {20, 0, -20},
     {{0, 1, 8, 0, NO_LIMIT}, {0, 2, -5, -3, 5}, {1, 2, 1, 2, 20}, {2, 0, 4, 0, NO_LIMIT}}},
    {SPANSET_MINCOST,
     0,
     0,
     3,
     3,
     {4, -4},
     {{0, 1, 1, 0, 5}, {1, 0, 1, 2, 9}, {2, 2, -1, 0, NO_LIMIT}}},
    {SPANSET_MINCOST,
     0,
     0,
     2,
     3,
     {0},
     {{0, 1, -2, 0, NO_LIMIT}, {1, 0, 1, 0, NO_LIMIT}, {1, 1, -1, 0, 3}}},
    {SPANSET_MAXFLOW,
     0,
     0,
     4,
     4,
     {1, 1, 0, -1},
     {{0, 2, 0, 0, 2}, {1, 2, 0, 0, 3}, {2, 3, 0, 0, NO_LIMIT}, {3, 0, 0, 0, 7}}},
    {SPANSET_MAXFLOW, 0, 0, 3, 2, {1, 0, -1}, {{0, 1, 0, 0, NO_LIMIT}, {1, 2, 0, 0, NO_LIMIT}}},
    {SPANSET_ASSIGNMENT,
     0,
     0,
     5,
     4,
     {1, 1, -1, -1, -1},
     {{0, 2, 1, 0, 1}, {0, 3, -4, 0, 1}, {1, 3, 2, 0, 1}, {1, 4, 7, 0, 1}}},
    {SPANSET_ASSIGNMENT,
     0,
     0,
     4,
     3,
     {1, 1, -1, -1},
     {{0, 2, 1, 0, 1}, {1, 2, 1, 0, 1}, {1, 3, 1, 0, 0}}}};

static void check_on_network(const plain_network *network, const char *input, size_t size) {
    spanset_graph graph = graph_of_network(network);
    spanset_claims claims;
    if (is_confirmed(&graph, "mincost", input, size, &claims) &&
        claims.result.task.problem == network->problem &&
        !claims_are_true(&claims, plain_optimum(network))) {
        abort();
    }
    spanset_graph_free(&graph);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check_on_the_graph((const char *)data, size);
    for (size_t index = 0; index < COUNT_OF(networks); index++) {
        check_on_network(&networks[index], (const char *)data, size);
    }
    return 0;
}
