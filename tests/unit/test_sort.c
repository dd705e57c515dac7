/* The sorts and the heap of src/base. */
#include "support/support.h"

#include "base/heap.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/sort.h"

enum {
    MOST = 3000
};

static int64_t look_up(const void *item, const void *keys) {
    return ((const int64_t *)keys)[*(const uint32_t *)item];
}

static void assert_sorts_stably(const int64_t *keys, uint32_t count) {
    uint32_t items[MOST];
    uint32_t spare[MOST];
    for (uint32_t index = 0; index < count; index++) {
        items[index] = index;
    }
    const uint32_t *sorted =
        radix_sort(items, spare, count, (radix_order){sizeof *items, look_up, keys});
    for (uint32_t index = 1; index < count; index++) {
        const uint32_t a = sorted[index - 1];
        const uint32_t b = sorted[index];
        assert_true(keys[a] < keys[b] || (keys[a] == keys[b] && a < b));
    }
}

static void the_radix_sort_is_stable_for_keys_of_any_width(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(1, 0);
    int64_t keys[MOST];
    for (int bits = 0; bits < 62; bits++) {
        for (uint32_t index = 0; index < MOST; index++) {
            keys[index] = pcg32_between(&random, -(INT64_C(1) << bits), INT64_C(1) << bits);
        }
        for (uint32_t count = 0; count <= MOST; count = 3 * count + 1) {
            assert_sorts_stably(keys, count);
        }
    }
    assert_sorts_stably((const int64_t[]){INT64_MAX, 0, INT64_MIN, -1, INT64_MAX}, 5);
    assert_sorts_stably((const int64_t[]){7, 7, 7}, 3);
}

static void a_long_radix_sort_gives_up_at_its_deadline(void **state) {
    (void)state;
    static uint32_t items[2][RADIX_CLOCK_PERIOD];
    const deadline past = {.moment = -1};
    const radix_order order = {sizeof **items, look_up, &(int64_t){0}, &past};
    assert_null(radix_sort(items[0], items[1], RADIX_CLOCK_PERIOD, order));
}

static void numbers_ascend_and_scores_descend(void **state) {
    (void)state;
    uint32_t numbers[] = {UINT32_MAX, 2, 0, 2};
    sort_ascending(numbers, COUNT_OF(numbers));
    assert_memory_equal(numbers, ((uint32_t[]){0, 2, 2, UINT32_MAX}), sizeof numbers);
    ranked items[] = {{-1, 3}, {0.5, 2}, {0.5, 1}, {4, 0}};
    rank_descending(items, COUNT_OF(items));
    for (uint32_t place = 0; place < COUNT_OF(items); place++) {
        assert_int_equal(items[place].index, place);
    }
}

static void a_heap_gives_up_its_least_key(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(2, 0);
    heap_entry entries[MOST];
    bool has_left[MOST] = {false};
    min_heap heap = {entries, MOST / 2};
    for (uint32_t index = 0; index < MOST; index++) {
        entries[index] = (heap_entry){pcg32_below(&random, 100), index};
    }
    heap_arrange(&heap);
    while (heap.size < MOST) {
        heap_push(&heap, entries[heap.size]);
    }
    for (double last = 0; heap.size > 0;) {
        const heap_entry entry = heap_pop(&heap);
        assert_true(entry.key >= last && !has_left[entry.vertex]);
        has_left[entry.vertex] = true;
        last = entry.key;
    }
}

static bool has_greater_vertex(heap_entry a, heap_entry b, const void *context) {
    (void)context;
    return a.vertex > b.vertex;
}

static void a_heap_keeps_the_order_that_it_is_given(void **state) {
    (void)state;
    heap_entry entries[11];
    min_heap heap = {entries};
    for (uint32_t index = 0; index < 11; index++) {
        heap_push_by(&heap, (heap_entry){index, index * 7 % 11}, has_greater_vertex, NULL);
    }
    for (uint32_t vertex = 11; vertex-- > 0;) {
        assert_int_equal(heap_pop_by(&heap, has_greater_vertex, NULL).vertex, vertex);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_radix_sort_is_stable_for_keys_of_any_width),
        cmocka_unit_test(a_long_radix_sort_gives_up_at_its_deadline),
        cmocka_unit_test(numbers_ascend_and_scores_descend),
        cmocka_unit_test(a_heap_gives_up_its_least_key),
        cmocka_unit_test(a_heap_keeps_the_order_that_it_is_given),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
