/* Building, certifying and verifying datasets. See docs/datasets.md.
 *
 * Any of these calls can be interrupted, or its process killed, and it goes on where it stopped
 * when it is made again. Several processes may work on one folder at once; within one process, make
 * one call on a folder at a time. NULL options mean zeroed ones, and a summary may be NULL. */
#ifndef SPANSET_DATASET_H
#define SPANSET_DATASET_H

#include <spanset/context.h>
#include <spanset/manifest.h>
#include <spanset/problem.h>
#include <spanset/slurm.h>

/* Part `index` of `count`, counting from 1. A zeroed shard is the whole of the work. */
typedef struct spanset_shard {
    uint32_t index;
    uint32_t count;
} spanset_shard;

typedef struct spanset_build_options {
    spanset_shard shard;
    /* A folder of records, NAME/instances.csv and NAME/results.csv for a manifest called NAME, or
     * NULL. An instance that differs from the record of its recipe is SPANSET_REJECTED. */
    const char *records;
} spanset_build_options;

typedef struct spanset_build_summary {
    uint64_t built;
    uint64_t kept;     /* already there, and intact */
    uint64_t pending;  /* left for other shards, or by an interruption */
    uint64_t compared; /* with the records, and found equal */
} spanset_build_summary;

/* Estimates how many bytes the files of the manifest's generated instances will take. It plans
 * each recipe, and makes one small sample for each large set. */
SPANSET_API spanset_status spanset_build_estimate(const spanset_manifest *manifest, uint64_t *bytes,
                                                  spanset_error *error);

/* Makes `directory` the manifest's dataset. If it holds the dataset of an earlier version of the
 * manifest, the instances that changed or went are removed with their results. A file that spanset
 * did not write is never replaced or removed: one that is in the way is SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_build(const spanset_manifest *manifest, const char *directory,
                                         const spanset_build_options *options,
                                         const spanset_context *context,
                                         spanset_build_summary *summary, spanset_error *error);

/* The same, and once the dataset is whole it gets the certificates that the records hold for its
 * tasks, from any set that has the same graph and ships them. Each goes through the checker first.
 * If one is damaged, false or less than its record, none is stored and the call is
 * SPANSET_REJECTED. `proof_count`, unless NULL, is set to the number that were new or better. */
SPANSET_API spanset_status spanset_build_with_proofs(const spanset_manifest *manifest,
                                                     const char *directory,
                                                     const spanset_build_options *options,
                                                     const spanset_context *context,
                                                     spanset_build_summary *summary,
                                                     uint64_t *proof_count, spanset_error *error);

/* Which instances and tasks to work on. A zeroed selection takes all that the manifest asks for. */
typedef struct spanset_selection {
    const char *const *patterns; /* shell patterns, one of which an instance's name must match */
    size_t pattern_count;
    uint32_t problems;      /* bit 1 << p for each spanset_problem p */
    const uint32_t *bounds; /* for the problems that take one; alone, they imply DCMST */
    size_t bound_count;
    spanset_shard shard;
} spanset_selection;

typedef struct spanset_certify_options {
    spanset_selection selection;
    bool has_time_limit; /* false: the manifest's */
    double time_limit;   /* seconds for each task; 0: none */
    const char *records; /* as for building: a result that contradicts them is SPANSET_REJECTED */
    spanset_job_array job_array;
} spanset_certify_options;

/* Counts of the selected tasks. */
typedef struct spanset_certify_summary {
    uint64_t closed;   /* proved optimal, infeasible or unbounded */
    uint64_t open;     /* with a gap, or not reached before an interruption */
    uint64_t solved;   /* that the solver worked on in this call */
    uint64_t compared; /* with the records, and found consistent */
} spanset_certify_summary;

/* Checks the stored certificates, and solves the tasks that they leave open. A certificate is
 * replaced only by a better one. Gaps, and an interruption, are no failure. */
SPANSET_API spanset_status spanset_certify(const char *directory,
                                           const spanset_certify_options *options,
                                           const spanset_context *context,
                                           spanset_certify_summary *summary, spanset_error *error);

/* Each function that ends in _where takes only the selected tasks that meet a condition, such as
 * "n <= 30 and status != optimal", as they stand when it is called. docs/query.md has the syntax.
 * NULL is no condition, and a mistaken one is SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_certify_where(const char *directory,
                                                 const spanset_certify_options *options,
                                                 const char *where, const spanset_context *context,
                                                 spanset_certify_summary *summary,
                                                 spanset_error *error);

/* Later releases may add fields at the end. */
typedef struct spanset_certify_counts {
    size_t size; /* the caller zeroes the structure, and sets this to its sizeof */
    spanset_certify_summary tasks;
    uint64_t unbounded; /* among the closed tasks */
    uint64_t networks;  /* instances with a selected task that asks for a flow */
    uint64_t trivial;   /* among those: with a maximum flow of 0, or infeasible */
} spanset_certify_counts;

/* The same, with more counts. */
SPANSET_API spanset_status spanset_certify_counting(
    const char *directory, const spanset_certify_options *options, const char *where,
    const spanset_context *context, spanset_certify_counts *counts, spanset_error *error);

/* The stored results of the selected tasks as a plain-text table of optima, which the caller
 * releases with free(). A large dataset gets a row for each group of instances. */
SPANSET_API spanset_status spanset_optima_table(const char *directory,
                                                const spanset_selection *selection, char **table,
                                                spanset_error *error);

/* The table is "" if no task meets the condition. */
SPANSET_API spanset_status spanset_optima_table_where(const char *directory,
                                                      const spanset_selection *selection,
                                                      const char *where, char **table,
                                                      spanset_error *error);

typedef struct spanset_verify_options {
    bool regenerate; /* also make every instance anew from the manifest, and compare */
    /* Receives each fault, as "file: what is wrong", in a fixed order and on the calling thread.
     * If it is NULL, the context's `warn` does. */
    void (*fault)(void *user, const char *message);
    void *user;
} spanset_verify_options;

typedef struct spanset_verify_summary {
    uint64_t instances;
    uint64_t closed;      /* certificates that prove a task optimal, infeasible or unbounded */
    uint64_t open;        /* certificates that leave a gap */
    uint64_t uncertified; /* tasks of the manifest that have no result yet, which is no fault */
    uint64_t faults;
} spanset_verify_summary;

/* Checks a dataset's folder or archive, and changes nothing. Fails with SPANSET_REJECTED, and still
 * fills the summary, if an instance, certificate or row is missing, changed, extra or contradicted.
 * An interruption is SPANSET_SYSTEM, since it leaves the question open. */
SPANSET_API spanset_status spanset_verify(const char *path, const spanset_verify_options *options,
                                          const spanset_context *context,
                                          spanset_verify_summary *summary, spanset_error *error);

#endif
