/* Conditions: what they mean on one row, how they fail, and random ones against their own truth. */
#include "base/random.h"
#include "dataset/query/condition.h"
#include "support/support.h"

#include <string.h>

static const char manifest_text[] =
    "{spanset: 1, name: study-2012, sets: [{family: genmax, params: {n: 30, density: 1.5}, "
    "name: Big_30-a}, {family: crd, params: {n: 5}}]}";

static const char *warning;

static void keep_warning(void *user, const char *message) {
    (void)user;
    warning = formatted("%s", message);
}

static spanset_status judge(const char *text, bool *holds, spanset_error *error) {
    result_row result = {{{SPANSET_MDS, 0}, SPANSET_FEASIBLE, true, true, {75, -1}, {5}},
                         .is_described = true,
                         .effort = 900,
                         .credit = "A. Müller [2]"};
    instance_row row = {.vertex_count = 30, .edge_count = 46, .file = "a", .results = &result};
    dataset data = {.instances = &row, .instance_count = 1};
    column_set columns;
    condition test;
    assert_int_equal(
        manifest_parse(manifest_text, strlen(manifest_text), "m", &data.manifest, error),
        SPANSET_OK);
    row.recipe = data.manifest->instances[0].recipe;
    row.result_count = 1;
    columns_start(&columns);
    columns_add_families(&columns, data.manifest);
    warning = "";
    spanset_status status =
        condition_parse(text, &columns, &(spanset_context){.warn = keep_warning}, &test, error);
    if (status == SPANSET_OK) {
        status =
            condition_test(&test, &(task_row){&data, &row, true, result.result.task}, holds, error);
    }
    condition_free(&test);
    spanset_manifest_free(data.manifest);
    return status;
}

static void assert_truth(const char *text, bool wanted) {
    spanset_error error;
    bool holds = !wanted;
    assert_ok(judge(text, &holds, &error));
    if (holds != wanted) {
        fail_msg("'%s' should be %s", text, wanted ? "true" : "false");
    }
}

static void conditions_mean_what_they_say(void **state) {
    (void)state;
    static const char *const true_ones[] = {"n <= 30 and family = genmax",
                                            "N=30 AND Family==GENMAX",
                                            "status != optimal and gap > 1",
                                            "gap = 2.5",
                                            "density = 1.50",
                                            "30 >= n",
                                            "20 < n <= 30",
                                            "n ≤ 30 && n ≠ 29",
                                            "n <> 3",
                                            "n = 3e1",
                                            "n = '30'",
                                            "n > -1",
                                            "m = 46",
                                            "connect = none",
                                            "genmax = family",
                                            "dataset = study-2012",
                                            "instance = big_30-a",
                                            "instance = Big_*",
                                            "instance ~ '*_[23]0-?'",
                                            "instance like *-a",
                                            "instance not like crd*",
                                            "instance != n",
                                            "credit = 'A. Müller [2]'",
                                            "credit = *müller*",
                                            "n in (20, 30)",
                                            "n in [1, 25..35]",
                                            "n in 30..30",
                                            "n in 20, 30",
                                            "family in {random, genmax}",
                                            "problem not in (mbv, ml)",
                                            "edges > n-1",
                                            "edges / vertices > 1.53",
                                            "edges / 3 * 3 = edges",
                                            "(n + 1) * 2 = 62",
                                            "((n = 30))",
                                            "(n) = 30 and (gap > 2 or n = 1)",
                                            "floor(sqrt(edges)) = 6",
                                            "min(n, edges) = vertices",
                                            "value > lower_bound",
                                            "not not n = 30",
                                            "!(n < 30)",
                                            "n = 1 or n = 30 and gap > 0",
                                            "bound = ''",
                                            "bound != 3",
                                            "not bound > 0",
                                            "not bridges + 1 > 0",
                                            "not 1 / (n - 30) > 0",
                                            "\teffort\n> 899 "};
    static const char *const false_ones[] = {"n < 30",
                                             "31 <= n",
                                             "family = gen",
                                             "instance = 30",
                                             "n = 30 and not problem = mds",
                                             "(n = 30 or n = 1) and gap < 0",
                                             "not n = 30 or gap = 0",
                                             "bound = 0",
                                             "bound < 1",
                                             "bound = bridges",
                                             "n = ''",
                                             "credit = ''",
                                             "edges / vertices > 1.534",
                                             "n in 31..20",
                                             "dataset = study-2012 and n not in (30)",
                                             "instance = family",
                                             "20 < n < 30"};
    for (size_t index = 0; index < COUNT_OF(true_ones); index++) {
        assert_truth(true_ones[index], true);
        assert_string_equal(warning, "");
    }
    for (size_t index = 0; index < COUNT_OF(false_ones); index++) {
        assert_truth(false_ones[index], false);
    }
    assert_truth("status != optimul", true);
    assert_contains(warning, "no status is called 'optimul'; did you mean 'optimal'?");
}

static void mistakes_are_named(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"famly = genmax",
         "the condition 'famly = genmax': there is no column 'famly'; did you mean 'family'?"},
        {"vertics > 3", "did you mean 'vertices'?"},
        {"3 < vertics", "did you mean 'vertices'?"},
        {"edges > vertics", "did you mean 'vertices'?"},
        {"edges > n + vertics", "did you mean 'vertices'?"},
        {"edges > n-vertics", "did you mean 'vertices'?"},
        {"(n + vertics) * 2 > 1", "did you mean 'vertices'?"},
        {"reuse = 0.42", "there is no column 'reuse'"},
        {"1 + 1 = max(1, 2)", "names a column"},
        {"n = thirty", "there is no column 'thirty'"},
        {"'n' = 30", "in quotes is text"},
        {"family > crd", "family is text, which has no order"},
        {"family + 1 = 2", "family is text, so no formula can use it"},
        {"", "expected a column, a number or a word at its end"},
        {"n", "expected one of = != < <= > >= or 'in' at its end"},
        {"n = 30 family = crd", "expected 'and' or 'or' before 'family = crd'"},
        {"n = 30, 40", "expected 'and' or 'or' before ', 40'"},
        {"n =< 30", "before '< 30'"},
        {"(n = 30", "expected 'and', 'or' or ')' at its end"},
        {"n in (1, 2]", "expected ',' or ')' before ']'"},
        {"n = 30 and", "at its end"},
        {"family = 'crd", "the quote before 'crd' is not closed"},
        {"seed * seed * seed > 0", "Big_30-a: '(seed * seed * seed)-(0)' needs numbers beyond 64"}};
    spanset_error error;
    bool holds = false;
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        assert_fails(judge(cases[index][0], &holds, &error), SPANSET_BAD_INPUT, cases[index][1]);
    }
    text_buffer text = {0};
    for (size_t count = 0; count < CONDITION_MAX_LENGTH / 2; count++) {
        text_add(&text, "(");
    }
    assert_fails(judge(text.bytes, &holds, &error), SPANSET_BAD_INPUT, "50 levels of parentheses");
    text_truncate(&text, 0);
    for (text_add(&text, "n in (0"); text.length < CONDITION_MAX_LENGTH - 10;) {
        text_add(&text, ", 7");
    }
    assert_truth(formatted("%s, 30)", text.bytes), true);
    assert_fails(judge(formatted("%s, 30, 40, 50, 60)", text.bytes), &holds, &error),
                 SPANSET_BAD_INPUT, "past the limit of 100000 characters");
    text_free(&text);
}

/* Appends a condition with only the parentheses that precedence needs, and gives its truth.
 * `level` is 0 where 'or' may stand, 1 where 'and' may, and 2 after 'not'. */
static bool add_random(pcg32 *random, int level, int depth, text_buffer *text) {
    const uint32_t choice = depth == 0 ? 3 : pcg32_below(random, 4);
    if (choice == 3) {
        static const char *const signs[] = {"<", "<=", "=", "!=", ">=", ">"};
        const uint32_t sign = pcg32_below(random, COUNT_OF(signs));
        const int factor = (int)pcg32_below(random, 3);
        const int left = (30 + factor) * factor;
        const int right = left + (int)pcg32_below(random, 3) - 1;
        text_printf(text, "(n + %d) * %d %s %d", factor, factor, signs[sign], right);
        return (bool[]){
            left<right, left <= right, left == right, left != right, left >= right, left>
                right}[sign];
    }
    if (choice == 2) {
        text_add(text, "not ");
        return !add_random(random, 2, depth - 1, text);
    }
    text_add(text, level > (int)choice ? "(" : "");
    const bool first = add_random(random, (int)choice, depth - 1, text);
    text_add(text, choice == 0 ? " or " : " and ");
    const bool second = add_random(random, (int)choice, depth - 1, text);
    text_add(text, level > (int)choice ? ")" : "");
    return choice == 0 ? first || second : first && second;
}

static void precedence_is_that_of_logic(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(12, 0);
    for (int round = 0; round < 1000; round++) {
        text_buffer text = {0};
        const bool truth = add_random(&random, 0, 5, &text);
        assert_truth(text.bytes, truth);
        text_free(&text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(conditions_mean_what_they_say),
                                       cmocka_unit_test(mistakes_are_named),
                                       cmocka_unit_test(precedence_is_that_of_logic)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
