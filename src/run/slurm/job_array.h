/* Submitting a Slurm job array, and waiting for it. */
#ifndef SPANSET_RUN_SLURM_JOB_ARRAY_H
#define SPANSET_RUN_SLURM_JOB_ARRAY_H

#include <spanset/context.h>
#include <spanset/error.h>
#include <spanset/slurm.h>

/* What the tasks work on. */
typedef struct job_work {
    const char *directory; /* the dataset; scripts and logs go to its slurm/ folder */
    const char *activity;  /* one word, such as "certify": names the job and its progress */
    uint64_t total;        /* the steps that are left to do */
    /* How many of them the tasks have finished so far. It is asked every few seconds. If it is
     * NULL, progress is counted in finished tasks. */
    uint64_t (*count_done)(void *user);
    void *user;
} job_work;

/* Returns once no task is left in the queue. If the same job is still there from an earlier call,
 * it waits for that one instead of submitting another; an interruption cancels the job.
 *
 * Tasks that failed or were cancelled give SPANSET_SYSTEM, or SPANSET_REJECTED if that was one's
 * exit status. The caller merges what the tasks have written whatever the status, and holds no
 * lock that they need. */
spanset_status job_array_run(const spanset_job_array *array, const job_work *work,
                             const spanset_context *context, spanset_error *error);

#endif
