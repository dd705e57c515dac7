/* Talking to Slurm, through sbatch, squeue and scancel on PATH. */
#ifndef SPANSET_RUN_SLURM_SCHEDULER_H
#define SPANSET_RUN_SLURM_SCHEDULER_H

#include "base/text.h"

#include <spanset/context.h>
#include <spanset/slurm.h>

#include <stdbool.h>

/* A zeroed job is none. */
typedef struct slurm_job {
    char number[24];
    char cluster[104]; /* "" for the one that we are on */
} slurm_job;

/* Finds sbatch's "NUMBER" or "NUMBER;CLUSTER" among the lines of a text. */
bool slurm_job_parse(const char *text, slurm_job *job);

/* Each task writes NUMBER-TASK.log in `folder`. A job that Slurm refuses is SPANSET_BAD_INPUT,
 * in sbatch's own words. */
spanset_status slurm_submit(const spanset_job_array *array, const char *script, const char *folder,
                            const spanset_context *context, slurm_job *job, spanset_error *error);

typedef enum task_state {
    TASK_FORGOTTEN, /* Slurm lists a task only for a while after its end */
    TASK_QUEUED,    /* waiting, running or being cleared away */
    TASK_COMPLETED,
    TASK_FAILED,
    TASK_CANCELLED,
    TASK_PREEMPTED,
    TASK_OUT_OF_TIME,
    TASK_OUT_OF_MEMORY,
    TASK_LOST_NODE
} task_state;

/* Brings states[I - 1] up to date for each task I of a job that runs `script`, and counts those in
 * the queue. A task that was seen to end keeps that state. */
spanset_status slurm_query(const slurm_job *job, const char *script, task_state *states,
                           uint32_t task_count, uint32_t *queued, spanset_error *error);

spanset_status slurm_cancel(const slurm_job *job, spanset_error *error);

#endif
