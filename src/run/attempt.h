/* One run: a method or a solver, on one task, with one seed. */
#ifndef SPANSET_RUN_ATTEMPT_H
#define SPANSET_RUN_ATTEMPT_H

#include "run/records.h"
#include "run/solver_command.h"

typedef struct run_attempt {
    /* What it is given. */
    const dataset *data;
    const spanset_run_options *options;
    const spanset_context *context;
    const spanset_graph *graph;
    double time_limit;

    /* What it gives. The caller sets the record's key, and frees the solution and the flow. */
    run_record record;
    char detail[SPANSET_MESSAGE_SIZE];
    spanset_solution solution; /* a solver's has only a value, and a tree if that was asked for */
    spanset_flow flow;         /* a solver's */
    bool interrupted;          /* then the record means nothing */
} run_attempt;

/* A run that goes wrong is a verdict in the record. These fail only if we do. */
spanset_status attempt_method(run_attempt *attempt, spanset_error *error);

/* `work` is a folder for this run alone, which is made and removed here. */
spanset_status attempt_solver(run_attempt *attempt, const solver_command *command,
                              const char *series, const char *work, spanset_error *error);

/* Sets the verdict and the detail. */
void attempt_conclude(run_attempt *attempt, spanset_verdict verdict, const char *format, ...)
    PRINTF_LIKE(3, 4);

#endif
