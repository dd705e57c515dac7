/* Running a method, or any program, over a dataset. See docs/running.md. */
#ifndef SPANSET_RUN_H
#define SPANSET_RUN_H

#include <spanset/context.h>
#include <spanset/dataset.h>
#include <spanset/keys.h>
#include <spanset/model.h>
#include <spanset/problem.h>
#include <spanset/slurm.h>
#include <spanset/solve.h>

/* How a run ended. A solution is a tree or a flow. The first four are the values of
 * spanset_outcome. */
typedef enum spanset_verdict {
    SPANSET_RUN_UNKNOWN,    /* it ended in good order, without a solution */
    SPANSET_RUN_FEASIBLE,   /* with a solution that the checker accepted */
    SPANSET_RUN_OPTIMAL,    /* with a solution, and its own proof that none is better */
    SPANSET_RUN_INFEASIBLE, /* with its own proof that there is no solution */
    SPANSET_RUN_WRONG_TREE,
    SPANSET_RUN_CRASH,
    SPANSET_RUN_TIMEOUT,
    SPANSET_RUN_OUT_OF_MEMORY,
    SPANSET_RUN_UNBOUNDED, /* with its own proof that every flow has a better one */
    SPANSET_RUN_WRONG_FLOW
} spanset_verdict;

/* The first eight, for which spanset_run_summary has room. */
#define SPANSET_VERDICT_COUNT 8

/* As in runs.csv: "feasible", "wrong-tree" and so on. */
SPANSET_API const char *spanset_verdict_name(spanset_verdict verdict);

/* An outside program. */
typedef struct spanset_solver {
    /* As in "./solve {instance} {tree}". Quotes group words, and no shell is involved. */
    const char *command;
    /* Of {instance}: a graph format, or "lp" or "mps" for a model. NULL: the instance's own. */
    const char *format;
    spanset_formulation formulation; /* of a model */
    uint64_t memory_limit;           /* in resident bytes, over all its processes; 0: none */
} spanset_solver;

typedef struct spanset_run_options {
    spanset_selection selection;
    const char *method; /* either this, with its settings, or a solver's command */
    const spanset_setting *settings;
    size_t setting_count;
    spanset_solver solver;
    const char *name;    /* under which the runs are kept; NULL: after the method or program */
    bool has_time_limit; /* false: the manifest's */
    double time_limit;   /* seconds of wall time for each run; 0: none */
    uint64_t seed;       /* of each task's first run; its repeats count up from there */
    uint32_t repeats;    /* 0 means 1 */
    bool retry;          /* make the runs that gave no solution again */
    bool fresh;          /* first discard all runs of this name */
    spanset_job_array job_array;
} spanset_run_options;

#define SPANSET_RUN_NAME_SIZE 101

/* Counts of the selected runs. An unbounded run is among the infeasible ones, and a wrong flow
 * among the wrong trees. */
typedef struct spanset_run_summary {
    char name[SPANSET_RUN_NAME_SIZE];
    uint64_t verdicts[SPANSET_VERDICT_COUNT];
    uint64_t kept;     /* of those, the runs that were on record before this call */
    uint64_t optimal;  /* and those whose solution has the dataset's proved optimum */
    uint64_t pending;  /* not reached before an interruption */
    uint64_t improved; /* times that this process bettered a result of the dataset */
} spanset_run_summary;

/* Makes the selected runs that are not yet on record, and checks every solution. A run that fails
 * is recorded as what it is, and is no failure of the call; nor is an interruption. A program that
 * cannot be started is SPANSET_BAD_INPUT. Like the calls in dataset.h, it goes on where a killed
 * call stopped. No process that a solver starts outlives its run. `summary` may be NULL. */
SPANSET_API spanset_status spanset_run(const char *directory, const spanset_run_options *options,
                                       const spanset_context *context, spanset_run_summary *summary,
                                       spanset_error *error);

/* With a condition, as in dataset.h. It cannot be joined with `fresh`. */
SPANSET_API spanset_status spanset_run_where(const char *directory,
                                             const spanset_run_options *options, const char *where,
                                             const spanset_context *context,
                                             spanset_run_summary *summary, spanset_error *error);

/* A summary that keeps every verdict apart. Later releases may add fields at the end. */
typedef struct spanset_run_counts {
    size_t size;                 /* the caller zeroes the structure, and sets this to its sizeof */
    spanset_run_summary summary; /* whose verdicts leave out the next two */
    uint64_t unbounded;
    uint64_t wrong_flows;
} spanset_run_counts;

/* As spanset_run_where. `where` and `counts` may be NULL. */
SPANSET_API spanset_status spanset_run_and_count(const char *directory,
                                                 const spanset_run_options *options,
                                                 const char *where, const spanset_context *context,
                                                 spanset_run_counts *counts, spanset_error *error);

#endif
