#include "generated.h"

#include "base/memory.h"
#include "base/streams.h"

#include <stdlib.h>

static void pcg_gives_the_published_numbers(void **state) {
    (void)state;
    pcg32 narrow = pcg32_seeded(42, 54);
    assert_int_equal(pcg32_next(&narrow), 0xa15c02b7);
    assert_int_equal(pcg32_next(&narrow), 0x7b47f409);
    assert_int_equal(pcg32_next(&narrow), 0xba1d3330);
    assert_int_equal(pcg32_next(&narrow), 0x83d2f293);
    pcg64 broad = pcg64_seeded(42, 54);
    assert_int_equal(pcg64_next(&broad), UINT64_C(0x86b1da1d72062b68));
    assert_int_equal(pcg64_next(&broad), UINT64_C(0x1304aa46c9853d39));
}

/* With a bound of three quarters of the range, a plain remainder would favour the lowest third,
 * and a plain product the multiples of 3. */
static void bounded_draws_have_no_bias(void **state) {
    (void)state;
    pcg32 narrow = pcg32_seeded(1, 1);
    pcg64 broad = pcg64_seeded(1, 1);
    uint32_t counts[3][9] = {{0}};
    for (int draw = 0; draw < 9000; draw++) {
        const uint32_t small = pcg32_below(&narrow, UINT32_C(3) << 30);
        const uint64_t paired = pcg32_below_wide(&narrow, UINT64_C(3) << 62);
        const uint64_t large = pcg64_below(&broad, UINT64_C(3) << 62);
        counts[0][3 * (small >> 30) + small % 3]++;
        counts[1][3 * (paired >> 62) + paired % 3]++;
        counts[2][3 * (large >> 62) + large % 3]++;
    }
    for (size_t kind = 0; kind < COUNT_OF(counts); kind++) {
        assert_uniform(counts[kind], COUNT_OF(counts[kind]));
    }
}

static void neighbouring_streams_are_independent(void **state) {
    (void)state;
    uint32_t counts[256] = {0};
    for (uint64_t seed = 0; seed < 10000; seed++) {
        pcg32 streams[] = {pcg32_derived(seed, 0, 0), pcg32_derived(seed + 1, 0, 0),
                           pcg32_derived(seed, 1, 0), pcg32_derived(seed, 0, 1)};
        uint32_t outcome = 0;
        for (size_t stream = 0; stream < COUNT_OF(streams); stream++) {
            outcome = 4 * outcome + pcg32_below(&streams[stream], 4);
        }
        counts[outcome]++;
    }
    assert_uniform(counts, COUNT_OF(counts));
}

static void the_lehmer_stream_steps_and_leaps(void **state) {
    (void)state;
    random_stream stream = stream_seeded(STREAM_LEHMER_REMAINDER, 13502460);
    assert_int_equal(stream_below(&stream, LEHMER_MODULUS), 1450062285);
    assert_int_equal(stream_below(&stream, LEHMER_MODULUS), 1552397839);
    assert_int_equal(stream_below(&stream, LEHMER_MODULUS), 1371652670);
    assert_int_equal(lehmer_leap(10000), 1043618065); /* Park and Miller's check */
}

static void integers_repeat_the_c_librarys_drand48(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(2, 2);
    random_stream stream = stream_seeded(STREAM_DRAND48, 274618);
    srand48(274618);
    for (unsigned draw = 0; draw < 100000; draw++) {
        const uint64_t bound = 1 + pcg32_below_wide(&random, UINT64_C(1) << draw % 49);
        const volatile double product = drand48() * (double)bound;
        const volatile double sum = product + 1;
        assert_int_equal(stream_below(&stream, bound), (uint64_t)sum - 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pcg_gives_the_published_numbers),
        cmocka_unit_test(bounded_draws_have_no_bias),
        cmocka_unit_test(neighbouring_streams_are_independent),
        cmocka_unit_test(the_lehmer_stream_steps_and_leaps),
        cmocka_unit_test(integers_repeat_the_c_librarys_drand48),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
