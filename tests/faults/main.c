/* Every command, when the system fails it. With no argument this fails a few calls of each kind.
 * Given a pattern of scenarios' names, as by `make test-faults`, it fails each call in turn. */
#include "faults/trial.h"

#include "base/memory.h"

#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

static const char *pattern;

static void fail_each_call(trial *attempt, fault_kind kind, const char *cause) {
    const long sampled_calls = is_sanitized() ? 2 : 8;
    fault counting = {kind};
    assert_false(trial_run_with_fault(attempt, &counting, cause));
    const long count = counting.calls;
    const long step = pattern != NULL ? 1 : count / sampled_calls + 1;
    long failures = 0;
    for (long call = count; call > 0; call -= step) {
        failures += trial_run_with_fault(attempt, &(fault){kind, call}, cause);
    }
    if (pattern != NULL && count > 0) {
        print_message("%ld calls gave \"%s\", and %ld stopped it\n", count, cause, failures);
        assert_true(failures > 0);
    }
}

static void meet_closed_pipe(trial *attempt) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    assert_true(trial_run_in_shell(attempt, formatted(">&%d", ends[1]), "Broken pipe"));
    close(ends[1]);
}

/* Root may write anywhere, unless it gives that right up. */
static void meet_read_only_folder(trial *attempt) {
    const char *as_user = geteuid() == 0 ? "setpriv --bounding-set=-dac_override" : "";
    const char *prefix = formatted("chmod -R a-w . && trap 'chmod -R u+w .' EXIT && %s", as_user);
    if (run_shell("%s true", as_user).status != 0) {
        print_message("skipped: root cannot give up its rights here, so no folder is read-only\n");
        return;
    }
    const bool writes = strcmp(attempt->files_before, attempt->files_after) != 0;
    assert_int_equal(trial_run_in_shell(attempt, prefix, "Permission denied"), writes);
}

static void survives_the_system(void **state) {
    trial attempt = trial_prepare(*state);
    if (attempt.output[0] != '\0') {
        meet_closed_pipe(&attempt);
    }
    meet_read_only_folder(&attempt);
    fail_each_call(&attempt, FAULT_FULL_DISK, "No space left");
    if (pattern != NULL) {
        fail_each_call(&attempt, FAULT_WRITING, "Input/output error");
        fail_each_call(&attempt, FAULT_READING, "Input/output error");
    }
    fail_each_call(&attempt, FAULT_ALLOCATION, "memory");
    assert_int_equal(attempt.complaint_count, 0);
}

/* The linker's --wrap starts here, and leaves main to the command. */
int __wrap_main(int argc, char **argv) {
    struct CMUnitTest tests[256];
    const scenario *plot = NULL;
    size_t count = 0;
    pattern = argc > 1 ? argv[1] : NULL;
    for (size_t i = 0; i < COUNT_OF(tests) && (plot = scenario_at(i, pattern != NULL)); i++) {
        if (pattern == NULL || fnmatch(pattern, plot->name, 0) == 0) {
            tests[count++] = (struct CMUnitTest){plot->name, survives_the_system, scratch_enter,
                                                 scratch_leave, (void *)plot};
        }
    }
    return _cmocka_run_group_tests("faults", tests, count, NULL, NULL);
}
