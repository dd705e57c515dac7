#include "support/support.h"

#include "base/pool.h"

#include <sched.h>
#include <stdatomic.h>

#define TASK_COUNT 500
#define MOST_SLOTS 64

typedef struct record {
    uint32_t slot_count;
    uint64_t failing_producer; /* and every later one */
    uint64_t failing_consumer;
    atomic_int in_use[MOST_SLOTS];
    uint64_t in_slot[MOST_SLOTS];
    int visits[TASK_COUNT];
    uint64_t consumed_count;
} record;

static spanset_status produce(void *shared, uint64_t index, uint32_t slot, spanset_error *error) {
    record *seen = shared;
    if (slot >= seen->slot_count || atomic_fetch_add(&seen->in_use[slot], 1) != 0) {
        return FAIL(error, SPANSET_SYSTEM, "slot %u is not free", slot);
    }
    if (index % 50 == 0) {
        sched_yield();
    }
    seen->in_slot[slot] = index;
    seen->visits[index]++;
    return index < seen->failing_producer
               ? SPANSET_OK
               : FAIL(error, SPANSET_BAD_INPUT, "producer %d.", (int)index);
}

static spanset_status consume(void *shared, uint64_t index, uint32_t slot, spanset_error *error) {
    record *seen = shared;
    if (seen->in_slot[slot] != index || seen->consumed_count++ != index) {
        return FAIL(error, SPANSET_SYSTEM, "block %d is out of order", (int)index);
    }
    atomic_fetch_sub(&seen->in_use[slot], 1);
    return index != seen->failing_consumer
               ? SPANSET_OK
               : FAIL(error, SPANSET_REJECTED, "consumer %d.", (int)index);
}

static spanset_status visit(void *shared, uint64_t index, uint32_t slot, spanset_error *error) {
    const spanset_status status = produce(shared, index, slot, error);
    atomic_fetch_sub(&((record *)shared)->in_use[slot], 1);
    return status;
}

static void a_loop_visits_each_index_once(void **state) {
    (void)state;
    spanset_error error;
    for (uint32_t threads = 0; threads <= 7; threads++) {
        record seen = {pool_slots(threads, TASK_COUNT), TASK_COUNT};
        assert_ok(pool_for(threads, 0, visit, &seen, &error));
        assert_ok(pool_for(threads, TASK_COUNT, visit, &seen, &error));
        for (size_t i = 0; i < TASK_COUNT; i++) {
            assert_int_equal(seen.visits[i], 1);
        }
    }
}

static void a_loop_reports_its_lowest_failure_and_stops(void **state) {
    (void)state;
    spanset_error error;
    for (uint32_t threads = 1; threads <= 7; threads++) {
        record seen = {pool_slots(threads, TASK_COUNT), 100};
        assert_fails(pool_for(threads, TASK_COUNT, visit, &seen, &error), SPANSET_BAD_INPUT,
                     "producer 100.");
        assert_int_equal(seen.visits[100 + threads], 0);
    }
}

static void a_pipeline_consumes_in_order(void **state) {
    (void)state;
    spanset_error error;
    for (uint32_t threads = 1; threads <= 7; threads++) {
        for (uint64_t count = 0; count <= TASK_COUNT; count = 3 * count + 1) {
            record seen = {pipeline_slots(threads, count), TASK_COUNT, TASK_COUNT};
            assert_ok(pipeline_run(threads, count, produce, consume, &seen, &error));
            assert_int_equal(seen.consumed_count, count);
        }
    }
}

static void a_pipeline_fails_as_one_thread_would(void **state) {
    (void)state;
    spanset_error error;
    for (uint32_t threads = 1; threads <= 7; threads++) {
        record early = {pipeline_slots(threads, TASK_COUNT), 100, 100};
        assert_fails(pipeline_run(threads, TASK_COUNT, produce, consume, &early, &error),
                     SPANSET_BAD_INPUT, "producer 100.");
        assert_int_equal(early.consumed_count, 100);
        record late = {pipeline_slots(threads, TASK_COUNT), 101, 100};
        assert_fails(pipeline_run(threads, TASK_COUNT, produce, consume, &late, &error),
                     SPANSET_REJECTED, "consumer 100.");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_loop_visits_each_index_once),
        cmocka_unit_test(a_loop_reports_its_lowest_failure_and_stops),
        cmocka_unit_test(a_pipeline_consumes_in_order),
        cmocka_unit_test(a_pipeline_fails_as_one_thread_would),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
