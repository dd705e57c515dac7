/* Edits the solver's own certificates. Whatever the checker then accepts must be true, and the
 * second checker must say the same. */
#include "base/memory.h"
#include "base/text.h"
#include "support/second_checker.h"
#include "support/small_graphs.h"
#include "support/solving.h"

#include <stdlib.h>
#include <string.h>

typedef struct forger {
    pcg32 random;
    second_checker second;
    text_buffer text;
    uint32_t accepted;
    uint32_t rejected;
} forger;

static void splice(text_buffer *text, size_t start, size_t length, const char *replacement) {
    text_buffer edited = {0};
    text_append(&edited, text->bytes, start);
    text_add(&edited, replacement);
    text_add(&edited, text->bytes + start + length);
    text_free(text);
    *text = edited;
}

static void change_number(text_buffer *text, size_t start, int64_t change) {
    char *end = NULL;
    const int64_t number = strtoll(text->bytes + start, &end, 10);
    text_buffer digits = {0};
    text_add_integer(&digits, (int64_t)((uint64_t)number + (uint64_t)change));
    splice(text, start, (size_t)(end - text->bytes) - start, digits.bytes);
    text_free(&digits);
}

static void edit_at_random(forger *test) {
    static const int64_t changes[] = {
        1, -1, 1, -1, 2, -3, 100, INT64_C(1) << 32, INT64_C(1) << 62, INT64_MIN};
    text_buffer *text = &test->text;
    const size_t first =
        (size_t)(strstr(text->bytes, "problem") - text->bytes) + strlen("problem ");
    size_t at = first + pcg32_below(&test->random, (uint32_t)(text->length - first));
    const uint32_t kind = pcg32_below(&test->random, 4);
    if (kind < 2) {
        at += strcspn(text->bytes + at, "0123456789");
        if (at < text->length) {
            change_number(text, at, changes[pcg32_below(&test->random, COUNT_OF(changes))]);
        }
        return;
    }
    at += strcspn(text->bytes + at, "\n") + 1;
    if (at < text->length) {
        const size_t length = strcspn(text->bytes + at, "\n") + 1;
        char *line = strndup(text->bytes + at, length);
        splice(text, at, kind == 2 ? length : 0, kind == 2 ? "" : line);
        free(line);
    }
}

/* Drops the tree and claims one more, so that only the proof stands between us and a falsehood. */
static void overstate(text_buffer *text) {
    const char *tree = strstr(text->bytes, "value ");
    const char *bound = strstr(text->bytes, "lower-bound ");
    if (tree != NULL && bound != NULL) {
        const size_t start = (size_t)(tree - text->bytes);
        splice(text, start, (size_t)(bound - tree), "");
        change_number(text, start + strlen("lower-bound "), 1);
    }
}

static void require_truth(forger *test, const spanset_graph *graph, spanset_task task,
                          int64_t optimum) {
    const spanset_certificate forged = {"forged", test->text.bytes, test->text.length};
    spanset_error error;
    spanset_result result;
    second_checker_compare(&test->second, graph, &test->text);
    if (spanset_check(graph, &forged, &result, NULL, &error) != SPANSET_OK) {
        assert_int_equal(error.status, SPANSET_REJECTED);
        test->rejected++;
        return;
    }
    test->accepted++;
    optimum = result.task.bound == task.bound ? optimum : brute_force_optimum(graph, result.task);
    const spanset_decimal truth = spanset_decimal_make(optimum, 0);
    if ((result.outcome == SPANSET_INFEASIBLE && optimum != NO_TREE) ||
        (result.has_value && spanset_decimal_compare(result.value, truth) < 0) ||
        (result.has_lower_bound && spanset_decimal_compare(result.lower_bound, truth) > 0)) {
        fail_msg("this false certificate was accepted:\n%s", test->text.bytes);
    }
}

static void forge_from(forger *test, const char *genuine, const spanset_graph *graph,
                       spanset_task task) {
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    spanset_error error;
    const int64_t optimum = brute_force_optimum(graph, task);
    assert_ok(spanset_graph_fingerprint(graph, fingerprint, &error));
    for (uint32_t trial = 0; trial < 24; trial++) {
        text_truncate(&test->text, 0);
        text_add(&test->text, genuine);
        memcpy(strstr(test->text.bytes, "fingerprint ") + strlen("fingerprint "), fingerprint,
               sizeof fingerprint - 1);
        if (trial % 2 == 1) {
            overstate(&test->text);
        }
        for (uint32_t edits = trial < 2 ? 0 : 1 + trial % 3; edits > 0; edits--) {
            edit_at_random(test);
        }
        require_truth(test, graph, task, optimum);
    }
}

static void no_edit_or_move_proves_a_falsehood(void **state) {
    (void)state;
    forger test = {.random = pcg32_seeded(17, 0), .second = second_checker_start()};
    for (uint32_t trial = 0; trial < 1200; trial++) {
        const spanset_problem problem = (spanset_problem)(trial % SPANSET_PROBLEM_COUNT);
        const spanset_task task = {problem, problem == SPANSET_DCMST && trial % 8 < 4 ? 2 : 0};
        spanset_graph graph = small_graph(&test.random, 9, problem == SPANSET_DCMST);
        spanset_solution genuine =
            solution_by("exact", &graph, (spanset_solve_options){.task = task}, NULL, NULL);
        forge_from(&test, genuine.certificate, &graph, task);
        for (int extra = 0; extra < 3; extra++) {
            small_graph_add_edge(&test.random, &graph);
        }
        forge_from(&test, genuine.certificate, &graph, task);
        spanset_solution_free(&genuine);
        spanset_graph_free(&graph);
    }
    assert_true(test.accepted > 2000 && test.rejected > 2000);
    second_checker_finish(&test.second);
    text_free(&test.text);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_edit_or_move_proves_a_falsehood)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
