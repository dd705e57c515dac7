/* On large graphs no method works for long without looking at the clock. This counts processor
 * time, so a busy machine does not disturb it. */
#include "base/deadline.h"
#include "support/solving.h"

#include <math.h>

#define ALLOWED_SECONDS 0.7
#define LONGEST_SILENCE 0.25

typedef struct stopwatch {
    double first_poll;
    double last_poll;
    double longest_silence;
} stopwatch;

static bool time_is_up(void *user) {
    stopwatch *watch = user;
    const double now = thread_seconds();
    if (watch->first_poll == 0) {
        watch->first_poll = now;
    } else if (watch->last_poll - watch->first_poll <= ALLOWED_SECONDS) {
        watch->longest_silence = fmax(watch->longest_silence, now - watch->last_poll);
    }
    watch->last_poll = now;
    return now - watch->first_poll > ALLOWED_SECONDS;
}

static void run_all(const char *recipe, spanset_task task) {
    spanset_graph graph = graph_of(recipe);
    const spanset_method *method = NULL;
    for (size_t index = 1; (method = spanset_method_at(index)) != NULL; index++) {
        if ((method->problems >> task.problem & 1) != 0) {
            stopwatch watch = {0};
            spanset_solution solution = solution_by(
                method->name, &graph, (spanset_solve_options){.task = task}, time_is_up, &watch);
            print_message("%s, %s: %.2f s, silent for %.3f s\n", recipe, method->name,
                          solution.solve_seconds, watch.longest_silence);
            assert_true(watch.longest_silence < LONGEST_SILENCE);
            assert_true(solution.solve_seconds < ALLOWED_SECONDS + 2 * LONGEST_SILENCE);
            spanset_solution_free(&solution);
        }
    }
    spanset_graph_free(&graph);
}

static void on_sparse_graphs(void **state) {
    (void)state;
    run_all("random n=200000 density=2 connect=attach seed=1", (spanset_task){SPANSET_MBV});
    run_all("type1 n=100000 i=5 rule=hubs seed=1", (spanset_task){SPANSET_MDS});
    run_all("random n=100000 density=4 connect=attach maxcost=1000 seed=1",
            (spanset_task){SPANSET_DCMST, 4});
}

static void on_complete_graphs(void **state) {
    (void)state;
    run_all("table n=1500 seed=1", (spanset_task){SPANSET_MDS});
    run_all("shrd n=1200 seed=1", (spanset_task){SPANSET_DCMST, 2});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_sparse_graphs),
        cmocka_unit_test(on_complete_graphs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
