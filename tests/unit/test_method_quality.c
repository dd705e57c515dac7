/* The methods find trees as good as their papers' do. docs/methods.md has the full comparison. */
#include "base/memory.h"
#include "support/solving.h"

static double mean_value(const char *method, const char *recipe, int count, spanset_task task) {
    double sum = 0;
    for (int seed = 1; seed <= count; seed++) {
        spanset_graph graph = graph_of(formatted("%s seed=%d", recipe, seed));
        sum += value_by(method, &graph, task);
        spanset_graph_free(&graph);
    }
    return sum / count;
}

/* Sundar, Singh and Rossi, Tables 3 and 6: Random, n = 1000 and d = 1.5. */
static void greedy_methods_are_within_a_tenth_of_the_published_means(void **state) {
    (void)state;
    const char *recipe = "random n=1000 density=1.5 connect=attach";
    const spanset_task mbv = {SPANSET_MBV};
    const spanset_task mds = {SPANSET_MDS};
    assert_in_range(mean_value("combined", recipe, 5, mbv), 136, 166);
    assert_in_range(mean_value("sundar", recipe, 5, mbv), 94, 115);
    assert_in_range(mean_value("edge-weighting", recipe, 5, mds), 523, 640);
}

static void greedy_methods_find_a_path_in_a_complete_graph(void **state) {
    (void)state;
    const char *const methods[] = {"edge-weighting", "node-coloring", "combined", "sundar"};
    for (size_t index = 0; index < COUNT_OF(methods); index++) {
        assert_true(mean_value(methods[index], "table n=20", 1, (spanset_task){SPANSET_MDS}) == 0);
    }
}

static void each_part_of_the_colony_helps(void **state) {
    (void)state;
    const char *recipe = "random n=300 density=2 connect=attach";
    const char *haste = "ants=10 iterations=300 persistence=0.9 deposit=0.5";
    for (spanset_task task = {SPANSET_MBV}; task.problem <= SPANSET_MDS; task.problem++) {
        const double vertex_trails = mean_value(formatted("aco-ep %s", haste), recipe, 2, task);
        assert_true(vertex_trails < 0.9 * mean_value("sundar", recipe, 2, task));
        assert_true(mean_value(formatted("aco %s", haste), recipe, 2, task) < 0.9 * vertex_trails);
        assert_true(mean_value("aco-ls ants=1 iterations=1", recipe, 5, task) <
                    0.9 * mean_value("aco ants=1 iterations=1", recipe, 5, task));
    }
}

static void the_memetic_algorithm_is_near_the_optimum(void **state) {
    (void)state;
    const char *recipe = "type1 n=100 i=3";
    for (spanset_task task = {SPANSET_MBV}; task.problem <= SPANSET_ML; task.problem++) {
        assert_true(mean_value("memetic population=200 patience=3000", recipe, 3, task) <=
                    1.05 * mean_value("exact", recipe, 3, task));
    }
}

/* Wamiliana and Caccetta's mean gaps over the MST are 8.35%, 7.04% and 6.82%. */
static void tabu_searches_close_the_gap_in_the_published_order(void **state) {
    (void)state;
    const char *recipe = "table n=60";
    const spanset_task task = {SPANSET_DCMST, 3};
    const double mst = mean_value("kruskal", recipe, 30, (spanset_task){SPANSET_DCMST, 60});
    const double kruskal = mean_value("kruskal", recipe, 30, task) / mst;
    const double cw1 = mean_value("cw1", recipe, 30, task) / mst;
    const double mcw1 = mean_value("mcw1", recipe, 30, task) / mst;
    assert_true(mean_value("kruskal rule=skip", recipe, 30, task) / mst > kruskal);
    assert_true(kruskal > cw1 && cw1 > mcw1);
    assert_true(kruskal < 1.0935 && cw1 < 1.0804 && mcw1 < 1.0782);
}

/* Twice the gaps of Krishnamoorthy, Ernst and Sharaiha's Table 1, or 1%, at n = 30 and b = 3. */
static void searches_on_random_tables_are_near_the_optimum(void **state) {
    (void)state;
    static const struct {
        const char *method;
        double ratio;
    } limits[] = {{"ga-f", 1.02}, {"ga-p", 1.07}, {"pss", 1.01}, {"annealing", 1.02}};
    const spanset_task task = {SPANSET_DCMST, 3};
    const double optimum = mean_value("lagrangian", "sym n=30", 4, task);
    for (size_t index = 0; index < COUNT_OF(limits); index++) {
        assert_true(mean_value(limits[index].method, "sym n=30", 4, task) <=
                    limits[index].ratio * optimum);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(greedy_methods_are_within_a_tenth_of_the_published_means),
        cmocka_unit_test(greedy_methods_find_a_path_in_a_complete_graph),
        cmocka_unit_test(each_part_of_the_colony_helps),
        cmocka_unit_test(the_memetic_algorithm_is_near_the_optimum),
        cmocka_unit_test(tabu_searches_close_the_gap_in_the_published_order),
        cmocka_unit_test(searches_on_random_tables_are_near_the_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
