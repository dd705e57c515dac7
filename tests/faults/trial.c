#define _DEFAULT_SOURCE

#include "faults/trial.h"

#include "faults/snapshot.h"

#include "io/files.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wordexp.h>

#define SHOWN_COMPLAINTS 8
#define CHILD_SECONDS 60

/* The command's main, under the name that the linker's --wrap gives it. */
int __real_main(int argc, char **argv);

static void redirect(int stream, const char *path, int flags) {
    const int descriptor = open(path, flags, 0666);
    if (descriptor < 0 || dup2(descriptor, stream) < 0 || close(descriptor) != 0) {
        _exit(EXIT_FAILURE);
    }
}

static void be_the_command(const wordexp_t *words, fault *plan) {
    /* cmocka would catch these, and go on with the tests in this process too. */
    for (const int *crash = (const int[]){SIGSEGV, SIGBUS, SIGFPE, SIGILL, 0}; *crash; crash++) {
        signal(*crash, SIG_DFL);
    }
    alarm(CHILD_SECONDS);
    redirect(STDIN_FILENO, path_exists("work/in") ? "work/in" : "/dev/null", O_RDONLY);
    redirect(STDOUT_FILENO, "out", O_WRONLY | O_CREAT | O_TRUNC);
    redirect(STDERR_FILENO, "err", O_WRONLY | O_CREAT | O_TRUNC);
    if (chdir("work") != 0) {
        _exit(EXIT_FAILURE);
    }
    inject(plan);
    const int status = __real_main((int)words->we_wordc, words->we_wordv);
    inject(NULL);
    exit(status);
}

static run_result run_forked(const scenario *plot, fault *plan) {
    wordexp_t words;
    int ending = 0;
    fault *shared =
        mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    assert_true(shared != MAP_FAILED);
    *shared = (fault){plan->kind, plan->failing_call};
    assert_int_equal(wordexp(formatted("spanset %s -j 1", plot->arguments), &words, 0), 0);
    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        be_the_command(&words, shared);
    }
    assert_int_equal(waitpid(child, &ending, 0), child);
    *plan = *shared;
    munmap(shared, sizeof *shared);
    wordfree(&words);
    return (run_result){WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending),
                        get_file("out"), get_file("err")};
}

static void restore_folder(void) {
    spanset_error error;
    assert_ok(folder_remove_all("work", &error));
    copy_folder("start", "work");
}

trial trial_prepare(const scenario *plot) {
    fault none = {0};
    /* A bundle of its own, as the real one has thousands of rows that all take the same calls. */
    assert_int_equal(setenv("SPANSET_DATA", "bundle", 1), 0);
    run_ok("mkdir -p start/bundle/manifests start/bundle/datasets && cd start && %s",
           plot->preparation);
    restore_folder();
    trial attempt = {.plot = plot, .files_before = snapshot("work"), .resumed_from = ""};
    const run_result result = run_forked(plot, &none);
    if (result.status != 0) {
        fail_msg("spanset %s\nended with status %d:\n%s", plot->arguments, result.status,
                 result.err);
    }
    attempt.output = result.out;
    attempt.kept_blocks = none.blocks;
    attempt.files_after = snapshot("work");
    restore_folder();
    return attempt;
}

static const char *judge_success(const trial *attempt, run_result result, const char *files) {
    if (strcmp(files, attempt->files_after) != 0) {
        return "wrote other files";
    }
    return strcmp(result.out, attempt->output) != 0 ? "printed something else" : NULL;
}

/* Clp and libarchive may end the process, which is then as good as killed. */
static bool was_ended_by_library(run_result result) {
    return strstr(result.err, "a library ran out") != NULL;
}

static const char *judge_failure(trial *attempt, run_result result, const char *files,
                                 const char *cause) {
    if (result.status != SPANSET_SYSTEM || strstr(result.err, cause) == NULL) {
        return formatted("should end with 3 and say \"%s\"", cause);
    }
    if (strstr(files, ".spanset-tmp") != NULL) {
        return "left a temporary file";
    }
    if (!attempt->plot->resumes && !was_ended_by_library(result)) {
        const char *odd = line_in_neither(files, attempt->files_before, attempt->files_after);
        return odd != NULL ? formatted("damaged %s", odd) : NULL;
    }
    if (strcmp(files, attempt->files_before) == 0 || strcmp(files, attempt->resumed_from) == 0) {
        return NULL;
    }
    attempt->resumed_from = files;
    const bool mended = run_forked(attempt->plot, &(fault){0}).status == 0 &&
                        strcmp(snapshot("work"), attempt->files_after) == 0;
    return mended ? NULL : "running it again did not mend its files";
}

/* The trial goes on, so that one run shows every call whose failure is mishandled. */
static void complain(trial *attempt, const char *setting, run_result result, const char *what) {
    if (what != NULL && attempt->complaint_count++ < SHOWN_COMPLAINTS) {
        fprintf(stderr, "spanset %s, with %s, ended with status %d but %s\n%s",
                attempt->plot->arguments, setting, result.status, what, result.err);
    }
}

static bool judge(trial *attempt, const char *setting, run_result result, const char *cause) {
    const char *files = snapshot("work");
    complain(attempt, setting, result,
             result.status == 0 ? judge_success(attempt, result, files)
                                : judge_failure(attempt, result, files, cause));
    if (attempt->plot->resumes || strcmp(files, attempt->files_before) != 0) {
        restore_folder();
    }
    return result.status != 0;
}

bool trial_run_in_shell(trial *attempt, const char *prefix, const char *cause) {
    const run_result result =
        run_shell("cd work && %s spanset %s -j 1 %s", prefix, attempt->plot->arguments,
                  path_exists("work/in") ? "<in" : "");
    return judge(attempt, prefix, result, cause);
}

bool trial_run_with_fault(trial *attempt, fault *plan, const char *cause) {
    const run_result result = run_forked(attempt->plot, plan);
    const char *setting = formatted("\"%s\" at call %ld", cause, plan->failing_call);
    /* A sanitizer looks for leaks by itself. */
    if (plan->blocks > attempt->kept_blocks && !is_sanitized() && !was_ended_by_library(result)) {
        complain(attempt, setting, result, "leaked memory");
    }
    return judge(attempt, setting, result, cause);
}
