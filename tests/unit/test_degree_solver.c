/* MBV, MDS and ML: against brute force, and on graphs large enough to need the whole search. */
#include "base/memory.h"
#include "support/small_graphs.h"
#include "support/solving.h"

#include <string.h>

static int64_t whole(spanset_decimal value) {
    int64_t number = 0;
    assert_true(spanset_decimal_scale(value, 0, &number));
    return number;
}

static spanset_solution solve(const spanset_graph *graph, spanset_problem problem, uint64_t seed) {
    return solution_by("exact", graph, (spanset_solve_options){.task = {problem, 0}, .seed = seed},
                       NULL, NULL);
}

static void small_graphs_equal_brute_force(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(2014, 0);
    for (int trial = 0; trial < 2000; trial++) {
        spanset_graph graph = small_graph(&random, 11, false);
        for (spanset_problem problem = SPANSET_MBV; problem <= SPANSET_ML; problem++) {
            const int64_t optimum = brute_force_optimum(&graph, (spanset_task){problem, 0});
            spanset_solution solution = solve(&graph, problem, 0);
            assert_int_equal(solution.result.outcome,
                             optimum == NO_TREE ? SPANSET_INFEASIBLE : SPANSET_OPTIMAL);
            if (optimum != NO_TREE) {
                assert_int_equal(whole(solution.result.value), optimum);
            }
            spanset_solution_free(&solution);
        }
        spanset_graph_free(&graph);
    }
}

static void every_seed_proves_one_optimum_and_repeats_exactly(void **state) {
    (void)state;
    static const char *const recipes[] = {"type1 n=60 m=80", "type1 n=90 m=110 rule=hubs",
                                          "type2 n=60", "random n=60 m=85 connect=attach"};
    for (uint32_t trial = 0; trial < 12 * COUNT_OF(recipes); trial++) {
        spanset_graph graph =
            graph_of(formatted("%s seed=%u", recipes[trial % COUNT_OF(recipes)], trial + 1));
        const spanset_problem problem = (spanset_problem)(trial % 3);
        spanset_solution runs[3] = {solve(&graph, problem, 0), solve(&graph, problem, 0),
                                    solve(&graph, problem, 1)};
        assert_string_equal(runs[0].certificate, runs[1].certificate);
        assert_int_equal(whole(runs[0].result.value), whole(runs[2].result.value));
        for (size_t run = 0; run < COUNT_OF(runs); run++) {
            assert_int_equal(runs[run].result.outcome, SPANSET_OPTIMAL);
            spanset_solution_free(&runs[run]);
        }
        spanset_graph_free(&graph);
    }
}

static void a_dense_graph_ends_with_a_path_and_a_proof_of_two_lines(void **state) {
    (void)state;
    spanset_graph graph = graph_of("random n=500 density=10 seed=1");
    for (spanset_problem problem = SPANSET_MBV; problem <= SPANSET_ML; problem++) {
        spanset_solution solution = solve(&graph, problem, 0);
        assert_int_equal(solution.result.outcome, SPANSET_OPTIMAL);
        assert_int_equal(whole(solution.result.value), problem == SPANSET_ML ? 2 : 0);
        assert_true(strlen(strstr(solution.certificate, "lower-bound")) < 50);
        spanset_solution_free(&solution);
    }
    spanset_graph_free(&graph);
}

static bool after_some_polls(void *user) {
    uint32_t *left = user;
    *left -= *left > 0 ? 1 : 0;
    return *left == 0;
}

static void a_search_stopped_anywhere_keeps_a_tree_and_a_bound_and_resumes(void **state) {
    (void)state;
    spanset_graph graph = graph_of("type1 n=80 m=105 seed=3");
    for (spanset_problem problem = SPANSET_MBV; problem <= SPANSET_ML; problem++) {
        spanset_solve_options options = {.task = {problem, 0}};
        spanset_solution full = solve(&graph, problem, 0);
        for (uint32_t polls = 1; polls < 600; polls += 1 + polls / 3) {
            uint32_t left = polls;
            options.previous = NULL;
            spanset_solution part = solution_by("exact", &graph, options, after_some_polls, &left);
            assert_true(part.result.has_value && part.result.has_lower_bound);
            assert_true(whole(part.result.lower_bound) <= whole(full.result.value));

            const spanset_certificate previous = {"previous", part.certificate,
                                                  part.certificate_length};
            options.previous = &previous;
            left = 1;
            spanset_solution again = solution_by("exact", &graph, options, after_some_polls, &left);
            assert_true(whole(again.result.value) <= whole(part.result.value));
            assert_true(whole(again.result.lower_bound) >= whole(part.result.lower_bound));
            spanset_solution_free(&again);
            spanset_solution_free(&part);
        }
        spanset_solution_free(&full);
    }
    spanset_graph_free(&graph);
}

static void the_first_tree_beats_the_published_rule_for_mds(void **state) {
    (void)state;
    static const char *const recipes[] = {"random n=10000 density=3 connect=attach seed=1",
                                          "type2 n=10000 seed=1"};
    for (size_t index = 0; index < sizeof recipes / sizeof *recipes; index++) {
        spanset_graph graph = graph_of(recipes[index]);
        const spanset_solve_options options = {.task = {SPANSET_MDS, 0}};
        spanset_solution first =
            solution_by("exact", &graph, options, after_some_polls, &(uint32_t){0});
        assert_true(whole(first.result.value) < value_by("sundar", &graph, options.task));
        spanset_solution_free(&first);
        spanset_graph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_graphs_equal_brute_force),
        cmocka_unit_test(every_seed_proves_one_optimum_and_repeats_exactly),
        cmocka_unit_test(a_dense_graph_ends_with_a_path_and_a_proof_of_two_lines),
        cmocka_unit_test(a_search_stopped_anywhere_keeps_a_tree_and_a_bound_and_resumes),
        cmocka_unit_test(the_first_tree_beats_the_published_rule_for_mds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
