#include "run/process/process.h"

#include "base/context.h"
#include "base/deadline.h"
#include "io/files.h"
#include "run/process/keeper.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    STREAM_COUNT = 2,
    TICK_MILLISECONDS = 20, /* between looks at the clock, the memory and the caller */
    CHUNK_SIZE = 65536
};

static spanset_status check_program(const char *path, spanset_error *error) {
    const file_kind kind = file_kind_of(path);
    if (kind == FILE_MISSING) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s: no such program", path);
    }
    if (kind != FILE_REGULAR || access(path, X_OK) != 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s: %s", path,
                    kind != FILE_REGULAR
                        ? "is not a program"
                        : "is not executable; use chmod +x, or put its interpreter in front");
    }
    return SPANSET_OK;
}

spanset_status program_find(const char *name, char **path, spanset_error *error) {
    *path = NULL;
    if (strchr(name, '/') != NULL) {
        PASS(check_program(name, error));
        return path_format(path, error, "%s", name);
    }
    const char *folders = getenv("PATH");
    for (const char *folder = folders != NULL ? folders : "/usr/bin:/bin";; folder++) {
        const int length = (int)strcspn(folder, ":");
        PASS(path_format(path, error, "%s%.*s/%s", length == 0 ? "." : "", length, folder, name));
        if (check_program(*path, error) == SPANSET_OK) {
            return SPANSET_OK;
        }
        free(*path);
        *path = NULL;
        folder += length;
        if (*folder == '\0') {
            break;
        }
    }
    if (file_kind_of(name) == FILE_REGULAR) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s: no such program on PATH; did you mean './%s'?",
                    name, name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "%s: no such program on PATH", name);
}

bool pause_unless_interrupted(double seconds, const spanset_context *context) {
    const deadline limit = deadline_after(seconds, context);
    while (!deadline_passed(&limit)) {
        (void)poll(NULL, 0, TICK_MILLISECONDS);
    }
    return !context_interrupted(context);
}

typedef struct watch {
    const process_request *request;
    const spanset_context *context;
    /* Ours and the keeper's, indexed alike; we have no end of the standard input. */
    int ours[KEEPER_DESCRIPTORS];
    int theirs[KEEPER_DESCRIPTORS];
    pid_t keeper;
    double stop_moment; /* when the time is up, and after that when the grace is */
    double next_look;
    bool running;
    process_end cause; /* why we stopped it; PROCESS_EXITED if we have not */
} watch;

static void close_all(int descriptors[KEEPER_DESCRIPTORS]) {
    for (int index = 0; index < KEEPER_DESCRIPTORS; index++) {
        if (descriptors[index] >= 0) {
            (void)close(descriptors[index]);
            descriptors[index] = -1;
        }
    }
}

static spanset_status open_channels(watch *run, spanset_error *error) {
    const char *input_path = run->request->input_path;
    input_path = input_path != NULL ? input_path : "/dev/null";
    run->theirs[STDIN_FILENO] = open(input_path, O_RDONLY | O_CLOEXEC);
    if (run->theirs[STDIN_FILENO] < 0) {
        return fail_errno(error, errno, "open", input_path);
    }
    for (int index = STDOUT_FILENO; index < KEEPER_DESCRIPTORS; index++) {
        int ends[2];
        if ((index == KEEPER_SOCKET ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends) : pipe(ends)) !=
            0) {
            return fail_errno(error, errno, "make a pipe for", run->request->program);
        }
        run->ours[index] = ends[0];
        run->theirs[index] = ends[1];
        (void)fcntl(ends[0], F_SETFD, FD_CLOEXEC);
        (void)fcntl(ends[1], F_SETFD, FD_CLOEXEC);
        if (index != KEEPER_SOCKET) {
            (void)fcntl(ends[0], F_SETFL, O_NONBLOCK);
        }
    }
    return SPANSET_OK;
}

static spanset_status start(watch *run, spanset_error *error) {
    const process_request *request = run->request;
    PASS(open_channels(run, error));
    int given[KEEPER_DESCRIPTORS];
    memcpy(given, run->theirs, sizeof given);
    if (request->messages == request->results) {
        given[STDERR_FILENO] = given[STDOUT_FILENO];
    }
    run->stop_moment = request->time_limit > 0 ? wall_seconds() + request->time_limit : HUGE_VAL;
    run->keeper = keeper_start(request->program, request->arguments, given);
    if (run->keeper < 0) {
        return fail_errno(error, errno, "start", request->program);
    }
    close_all(run->theirs);
    return SPANSET_OK;
}

/* Copies what is waiting in a stream, and returns whether there was any. */
static bool copy_chunk(watch *run, int stream) {
    process_capture *capture =
        stream == STDOUT_FILENO ? run->request->results : run->request->messages;
    char chunk[CHUNK_SIZE];
    const ssize_t length = run->ours[stream] >= 0 ? read(run->ours[stream], chunk, CHUNK_SIZE) : -1;
    if (length == 0) {
        (void)close(run->ours[stream]);
        run->ours[stream] = -1;
    } else if (length > 0) {
        const uint64_t size = output_size(capture->out);
        const uint64_t room = capture->limit > size ? capture->limit - size : 0;
        const size_t kept = (uint64_t)length < room ? (size_t)length : (size_t)room;
        output_write(capture->out, chunk, kept);
        capture->dropped += (size_t)length - kept;
    }
    return length > 0;
}

static void kill_all(watch *run, process_end cause) {
    run->cause = cause;
    run->next_look = HUGE_VAL;
    (void)shutdown(run->ours[KEEPER_SOCKET], SHUT_WR);
}

static void enforce_limits(watch *run) {
    const double now = wall_seconds();
    const uint64_t memory_limit = run->request->memory_limit;
    if (now < run->next_look) {
        return;
    }
    run->next_look = now + TICK_MILLISECONDS / 2e3;
    if (context_interrupted(run->context)) {
        kill_all(run, PROCESS_INTERRUPTED);
    } else if (run->running && memory_limit > 0 &&
               keeper_resident_bytes(run->keeper) > memory_limit) {
        kill_all(run, PROCESS_OUT_OF_MEMORY);
    } else if (now >= run->stop_moment && run->cause == PROCESS_TIMED_OUT) {
        kill_all(run, PROCESS_TIMED_OUT);
    } else if (now >= run->stop_moment) {
        run->cause = PROCESS_TIMED_OUT;
        run->stop_moment = now + PROCESS_GRACE_SECONDS;
        (void)send(run->ours[KEEPER_SOCKET], "", 1, MSG_NOSIGNAL);
    }
}

/* Returns false if the keeper died without its last report. */
static bool await_report(watch *run, keeper_report *report) {
    for (;;) {
        struct pollfd waits[] = {{.fd = run->ours[STDOUT_FILENO], .events = POLLIN},
                                 {.fd = run->ours[STDERR_FILENO], .events = POLLIN},
                                 {.fd = run->ours[KEEPER_SOCKET], .events = POLLIN}};
        (void)poll(waits, STREAM_COUNT + 1, TICK_MILLISECONDS);
        for (int stream = 0; stream < STREAM_COUNT; stream++) {
            if (waits[stream].revents != 0) {
                (void)copy_chunk(run, STDOUT_FILENO + stream);
            }
        }
        if (waits[STREAM_COUNT].revents == 0) {
            enforce_limits(run);
        } else if (recv(waits[STREAM_COUNT].fd, report, sizeof *report, MSG_WAITALL) !=
                   (ssize_t)sizeof *report) {
            return false;
        } else if (report->running) {
            run->running = true;
        } else {
            return true;
        }
    }
}

/* A pipe holds only so much, but a process out of the keeper's reach could refill it for ever. */
static void drain(watch *run) {
    enum {
        MOST_CHUNKS = 64
    };
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
        int chunks = 0;
        while (chunks < MOST_CHUNKS && copy_chunk(run, stream)) {
            chunks++;
        }
    }
}

static spanset_status fail_to_start(const char *program, int code, spanset_error *error) {
    if (code == ENOEXEC) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%s: cannot start: it is no program for this machine; a script needs a first "
                    "line such as #!/bin/sh",
                    program);
    }
    if (code == ENOENT) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%s: cannot start: its interpreter is missing; check its #! line, and that "
                    "the line does not end in a carriage return",
                    program);
    }
    return fail_errno(error, code, "start", program);
}

static process_result interpret(const watch *run, const keeper_report *report) {
    const bool signalled = WIFSIGNALED(report->wait_status);
    process_result result = {.end = signalled ? PROCESS_SIGNALLED : PROCESS_EXITED,
                             .code = signalled ? WTERMSIG(report->wait_status)
                                               : WEXITSTATUS(report->wait_status),
                             .seconds = report->ended - report->started,
                             .processor_seconds = report->processor_seconds};
    const process_request *request = run->request;
    /* A scheduler that cancels us signals the program too, and may reach it first. */
    const double cancel_delay = 0.25;
    if (run->cause != PROCESS_EXITED) {
        result.end = run->cause;
    } else if (context_interrupted(run->context) ||
               (signalled && (result.code == SIGTERM || result.code == SIGKILL) &&
                !pause_unless_interrupted(cancel_delay, run->context))) {
        result.end = PROCESS_INTERRUPTED;
    } else if (request->memory_limit > 0 && report->peak_bytes > request->memory_limit) {
        result.end = PROCESS_OUT_OF_MEMORY;
    }
    return result;
}

spanset_status process_run(const process_request *request, const spanset_context *context,
                           process_result *result, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    watch run = {.request = request,
                 .context = context,
                 .ours = {-1, -1, -1, -1},
                 .theirs = {-1, -1, -1, -1},
                 .keeper = -1};
    keeper_report report = {0};
    *result = (process_result){0};
    TRY(start(&run, error));
    if (!await_report(&run, &report)) {
        TRY(FAIL(error, SPANSET_SYSTEM, "%s: the process that watched over it was killed",
                 request->program));
    }
    if (report.start_error != 0) {
        TRY(fail_to_start(request->program, report.start_error, error));
    }
    drain(&run);
    *result = interpret(&run, &report);
done:
    close_all(run.ours);
    close_all(run.theirs);
    while (run.keeper > 0 && waitpid(run.keeper, NULL, 0) < 0 && errno == EINTR) {
    }
    return status;
}
