/* Running another program within limits, with no shell, and leaving nothing of it behind. */
#ifndef SPANSET_RUN_PROCESS_PROCESS_H
#define SPANSET_RUN_PROCESS_PROCESS_H

#include "io/output.h"

#include <spanset/context.h>

/* Between SIGTERM and SIGKILL. */
#define PROCESS_GRACE_SECONDS 1.0

/* Where one of the program's streams goes. What passes `limit` is read and dropped. */
typedef struct process_capture {
    output *out;
    uint64_t limit;
    uint64_t dropped;
} process_capture;

typedef struct process_request {
    const char *program;    /* from program_find */
    char *const *arguments; /* from its own name to a NULL */
    const char *input_path; /* its standard input; NULL: nothing */
    process_capture *results;
    process_capture *messages; /* its standard error; if it is `results`, their order is kept */
    double time_limit;         /* 0: none */
    uint64_t memory_limit;     /* resident bytes; 0: none */
} process_request;

typedef enum process_end {
    PROCESS_EXITED,
    PROCESS_SIGNALLED,
    PROCESS_TIMED_OUT,
    PROCESS_OUT_OF_MEMORY,
    PROCESS_INTERRUPTED
} process_end;

typedef struct process_result {
    process_end end;
    int code; /* the exit status, or the signal */
    double seconds;
    double processor_seconds;
} process_result;

/* Finds a program as a shell would. One that is missing or not executable is SPANSET_BAD_INPUT. */
spanset_status program_find(const char *name, char **path, spanset_error *error);

/* Fails only if the program cannot be started. Safe on several threads. */
spanset_status process_run(const process_request *request, const spanset_context *context,
                           process_result *result, spanset_error *error);

/* Sleeps, but returns early and false once the caller has interrupted. */
bool pause_unless_interrupted(double seconds, const spanset_context *context);

#endif
