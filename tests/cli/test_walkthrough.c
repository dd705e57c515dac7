/* The README, docs/walkthrough.md and docs/flows.md work as typed, and print what they show. */
#include "support/support.h"

#include <string.h>

/* The lines of all the page's blocks in one language. */
static const char *blocks_in(const char *language) {
    return run_ok("sed -n '/^```%s$/,/^```$/p' '%s' | grep -v '^```'", language,
                  source_path("docs/walkthrough.md"));
}

static void works_as_typed(void **state) {
    (void)state;
    put_file("steps", blocks_in("sh"));
    /* The system's own Python, as a version manager's takes long to start. */
    const char *printed = run_ok("PATH=${PATH%%%%:*}:/usr/bin:$PATH sh -e steps 2>&1");
    for (const char *line = blocks_in("text"); *line != '\0'; line += strcspn(line, "\n") + 1) {
        assert_contains(printed, formatted("%.*s", (int)strcspn(line, "\n"), line));
    }
    assert_lacks(printed, "warning");
    assert_string_equal(run_ok("grep -c ,feasible, study/runs/dfs/runs.csv"), "20\n");
    assert_contains(get_file("tree.svg"), "99 tree edges");
    assert_contains(get_file("study.html"), "Performance profiles");
}

static void the_page_on_flows_works_as_typed(void **state) {
    (void)state;
    const char *printed = run_ok("sed -n '/^```sh$/,/^```$/p' '%s' | grep '^spanset ' | sh -e 2>&1",
                                 source_path("docs/flows.md"));
    assert_contains(printed, "196587626");
    assert_contains(printed, "verified 60 instances and 60 certificates");
    assert_lacks(printed, "warning");
}

static void the_readme_works_as_typed(void **state) {
    (void)state;
    const char *printed = run_ok("sed -n '/^```sh$/,/^```$/p' '%s' | grep '^spanset ' | sh -e 2>&1",
                                 source_path("README.md"));
    assert_contains(printed, "verified 525 instances and 1575 certificates");
    assert_contains(printed, run_ok("sed -n '/^```text$/,/^```$/p' '%s' | grep -v '^```'",
                                    source_path("README.md")));
    assert_lacks(printed, "warning");
    assert_contains(get_file("graph.graphml"), "<graphml");
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(works_as_typed),
                                       scratch_test(the_page_on_flows_works_as_typed),
                                       scratch_test(the_readme_works_as_typed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
