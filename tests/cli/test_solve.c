/* `spanset solve` and `spanset check`, as a user meets them. */
#include "base/memory.h"
#include "support/support.h"

#include <string.h>

#define TWO_HUBS "p edge 6 8\ne 1 3\ne 1 4\ne 1 5\ne 1 6\ne 2 3\ne 2 4\ne 2 5\ne 2 6\n"

static void assert_result(const char *json, const char *status, const char *value,
                          const char *bound) {
    assert_string_equal(json_field(json, "status"), status);
    assert_string_equal(json_field(json, "value"), value);
    assert_string_equal(json_field(json, "lower_bound"), bound);
}

static void put_documented_example(void) {
    const char *start =
        strstr(get_file(source_path("docs/certificates.md")), "```text\n") + strlen("```text\n");
    put_bytes("example", start, (size_t)(strstr(start, "```") - start));
    put_file("hubs.dimacs", TWO_HUBS);
}

static void the_documented_example_is_accepted(void **state) {
    (void)state;
    put_documented_example();
    assert_result(run_ok("spanset check hubs.dimacs example --json"), "optimal", "3", "3");
    assert_result(run_ok("sed 's/$/\\r/' example | spanset check hubs.dimacs - --json"), "optimal",
                  "3", "3");
}

static void a_false_or_malformed_certificate_is_rejected_with_its_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"1s/1$/2/", "bad:1: certificate version 2 needs a newer spanset"},
        {"1d", "bad:1: this is no certificate"},
        {"2s/ ./ x/", "bad:2: the certificate is for another graph"},
        {"s/value 3/value 2/", "bad:4: the tree's value is 3"},
        {"s/^2 6/2 5/", "bad:5:"},
        {"s/^2 6/5 6/", "bad:5:"},
        {"s/^2 6/2 7/", "bad:10: 7 is outside the range 1 to 6"},
        {"s/^lower-bound 3/lower-bound 4/", "bad:11: the lower bound is above"},
        {"s/^lower-bound 3/lower-bound 2.5/", "bad:11:"},
        {"s/^cover 1 2/cover 1 3/", "bad:14: deleting these 2 vertices leaves only 1"},
        {"s/^cover 1 2/cover 1 1 2/", "bad:14: vertex 1 is listed twice"},
        {"s/^cover 1 2/bound 1/", "bad:14: 'bound' holds only for a problem with degree bounds"},
        {"/^fix/d", "bad:14: this sum is no contradiction"},
        {"s/^refute 2/refute 3/", "bad:15: there is no row 3"},
        {"s/^refute 2/refute -1* 1/", "bad:15: row 1 is an inequality"},
        {"s/^refute 2/refute 9223372036854775807* 1 1/", "bad:15: the arithmetic"},
        {"s/^refute 2/refute 99999999999999999999* 2/", "bad:15: a number does not fit"},
        {"/^refute/d", "bad:15: expected a statement"},
        {"$d", "expected end"},
        {"$p", "bad:17: expected nothing after 'end'"},
        {"d", "this is no certificate"}};
    put_documented_example();
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        run_fails(1, cases[index][1], "sed '%s' example >bad; spanset check hubs.dimacs bad",
                  cases[index][0]);
    }
    run_fails(1, "bad",
              "printf 'spanset-certificate 1\\n\\0\\n' >bad; spanset check hubs.dimacs bad");
    run_fails(1, "bad.gz", "gzip <example | head -c 90 >bad.gz; spanset check hubs.dimacs bad.gz");
    run_fails(2, "absent", "spanset check hubs.dimacs absent");
}

static void a_certificate_survives_a_change_of_format(void **state) {
    (void)state;
    put_file("hubs.dimacs", TWO_HUBS);
    assert_result(run_ok("spanset solve hubs.dimacs --problem mds --certificate proof.gz --json"),
                  "optimal", "3", "3");
    run_ok("gzip -t proof.gz && spanset convert hubs.dimacs hubs.txt.gz --to carrabs");
    assert_string_equal(run_ok("spanset check hubs.txt.gz proof.gz"),
                        "problem      mds\nstatus       optimal\nvalue        3\nlower bound  3\n");
    assert_contains(run_ok("spanset solve - --problem mbv --certificate - <hubs.dimacs | spanset "
                           "check hubs.dimacs -"),
                    "optimal");
}

static void a_disconnected_graph_is_proved_infeasible(void **state) {
    (void)state;
    put_file("apart.dimacs", "p edge 4 2\ne 1 2\ne 3 4\n");
    assert_result(run_ok("spanset solve apart.dimacs --problem ml --certificate proof --json"),
                  "infeasible", "null", "null");
    assert_result(run_ok("spanset check apart.dimacs proof --json"), "infeasible", "null", "null");
}

static void bad_usage_is_refused_before_anything_is_written(void **state) {
    (void)state;
    put_file("hubs.dimacs", TWO_HUBS);
    run_fails(2, "these do: exact, memetic", "spanset solve hubs.dimacs --problem ml --method aco");
    run_fails(2, "hubs.dimacs: dcmst needs degree bounds",
              "spanset solve hubs.dimacs --problem dcmst --certificate proof");
    run_fails(2, "would replace the graph",
              "spanset solve hubs.dimacs --problem ml --certificate ./hubs.dimacs");
    assert_string_equal(run_ok("ls -A"), "hubs.dimacs\n");
    assert_string_equal(get_file("hubs.dimacs"), TWO_HUBS);
}

static void a_time_limit_leaves_a_checked_gap(void **state) {
    (void)state;
    run_ok("spanset generate random n=3000 density=2 connect=attach seed=1 -o hard.dimacs");
    assert_string_equal(json_field(run_ok("spanset solve hard.dimacs --problem mbv --time-limit "
                                          "0.2 --certificate proof --json"),
                                   "status"),
                        "feasible");
    assert_string_equal(json_field(run_ok("spanset check hard.dimacs proof --json"), "status"),
                        "feasible");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_documented_example_is_accepted),
        scratch_test(a_false_or_malformed_certificate_is_rejected_with_its_line),
        scratch_test(a_certificate_survives_a_change_of_format),
        scratch_test(a_disconnected_graph_is_proved_infeasible),
        scratch_test(bad_usage_is_refused_before_anything_is_written),
        scratch_test(a_time_limit_leaves_a_checked_gap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
