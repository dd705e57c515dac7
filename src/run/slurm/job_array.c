/* In the dataset's slurm/ folder:
 *
 *     ACTIVITY-HASH.sh    the batch script, named after its own text
 *     ACTIVITY-HASH.job   the number of the job that runs it, until we have seen that job end
 *     JOB-TASK.log        what a task printed
 *     JOB-TASK.status     its exit status, since not every cluster keeps accounts */
#include "run/slurm/job_array.h"

#include "base/context.h"
#include "base/deadline.h"
#include "base/hash.h"
#include "base/words.h"
#include "io/files.h"
#include "io/input.h"
#include "run/process/process.h"
#include "run/slurm/scheduler.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SLURM_FOLDER "slurm"
#define SMALL_FILE_MAX_BYTES (1 << 20)
/* Many users share one controller, so we ask less often the longer a job lasts. */
#define LEAST_PAUSE_SECONDS 0.5
#define MOST_PAUSE_SECONDS 30.0
#define MOST_SILENCE_SECONDS 600.0

enum {
    MOST_FAILURES_SHOWN = 5,
    NO_EXIT_STATUS = -1
};

typedef struct submission {
    const spanset_job_array *array;
    const job_work *work;
    const spanset_context *context;
    char *folder; /* absolute */
    char *script_path;
    char *job_path;
    text_buffer script;
    slurm_job job;
    task_state *states;
    uint32_t queued;
} submission;

/* The trap keeps the shell alive while a cancelled task stores what it has reached. */
static void compose_script(submission *job, const char *working_folder) {
    text_buffer *script = &job->script;
    text_printf(script, "#!/bin/sh\n#SBATCH --job-name=spanset-%s\ntrap : TERM\ncd ",
                job->work->activity);
    text_add_quoted(script, working_folder);
    text_add(script, " &&");
    for (size_t index = 0; index < job->array->command_count; index++) {
        text_add(script, " ");
        text_add_quoted(script, job->array->command[index]);
    }
    text_printf(script,
                " --shard \"$SLURM_ARRAY_TASK_ID/%" PRIu32 "\" -j \"${SLURM_CPUS_PER_TASK:-1}\"\n"
                "status=$?\necho $status >",
                job->array->task_count);
    text_add_quoted(script, job->folder);
    text_add(script, "/\"$SLURM_ARRAY_JOB_ID-$SLURM_ARRAY_TASK_ID.status\"\nexit $status\n");
}

static spanset_status prepare(submission *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *top = NULL;
    char *working_folder = NULL;
    char hash[SPANSET_HASH_TEXT_SIZE];
    const char *activity = job->work->activity;
    TRY(ALLOCATE(job->states, job->array->task_count, error));
    TRY(path_absolute(job->work->directory, &top, error));
    TRY(path_absolute(".", &working_folder, error));
    TRY(path_join(top, SLURM_FOLDER, &job->folder, error));
    compose_script(job, working_folder);
    TRY(text_status(&job->script, error));
    TRY(hash_bytes(job->script.bytes, job->script.length, hash, error));
    TRY(path_format(&job->script_path, error, "%s/%s-%.12s.sh", job->folder, activity, hash));
    TRY(path_format(&job->job_path, error, "%s/%s-%.12s.job", job->folder, activity, hash));
    TRY(folder_make(job->folder, error));
done:
    free(working_folder);
    free(top);
    return status;
}

static spanset_status look_at_queue(submission *job, spanset_error *error) {
    return slurm_query(&job->job, job->script_path, job->states, job->array->task_count,
                       &job->queued, error);
}

/* Leaves `queued` at 0 unless the job of an earlier call is still going. */
static spanset_status find_earlier_job(submission *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer stored = {0};
    if (file_kind_of(job->job_path) == FILE_REGULAR) {
        TRY(input_read_file(job->job_path, INPUT_STORED, SMALL_FILE_MAX_BYTES, &stored, error));
    }
    if (slurm_job_parse(text_string(&stored), &job->job)) {
        TRY(look_at_queue(job, error));
    }
done:
    text_free(&stored);
    return status;
}

static spanset_status submit(submission *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    output *out = NULL;
    TRY(output_write_file(job->script_path, NULL, job->script.bytes, job->script.length, error));
    TRY(output_open(job->job_path, NULL, &out, error));
    TRY(slurm_submit(job->array, job->script_path, job->folder, job->context, &job->job, error));
    job->queued = job->array->task_count;
    memset(job->states, 0, job->queued * sizeof *job->states);
    context_note(job->context,
                 "submitted job %s, an array of %" PRIu32 "; logs are in %s/" SLURM_FOLDER,
                 job->job.number, job->queued, job->work->directory);
    output_printf(out, "%s;%s\n", job->job.number, job->job.cluster);
    TRY(output_commit(out, error));
done:
    output_close(out);
    return status;
}

static spanset_status submit_or_rejoin(submission *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *lock_path = NULL;
    file_lock lock = {0};
    TRY(path_join(job->folder, ".lock", &lock_path, error));
    TRY(file_lock_take(lock_path, FILE_LOCK_WAIT, &lock, error));
    TRY(find_earlier_job(job, error));
    if (job->queued > 0) {
        context_note(job->context, "job %s is already doing this; waiting for it", job->job.number);
    } else {
        TRY(submit(job, error));
    }
done:
    if (lock.held) {
        file_lock_remove(&lock, lock_path);
    }
    free(lock_path);
    return status;
}

static void show_progress(const submission *job) {
    const job_work *work = job->work;
    const uint32_t task_count = job->array->task_count;
    if (work->count_done != NULL) {
        context_progress(job->context, work->activity, work->count_done(work->user), work->total);
    } else {
        context_progress(job->context, work->activity, task_count - job->queued, task_count);
    }
}

/* A controller that is busy or restarting fails to answer for a while, and its jobs go on. */
static spanset_status await_tasks(submission *job, spanset_error *error) {
    const double start = wall_seconds();
    double last_answer = start;
    bool cancelled = false;
    while (job->queued > 0) {
        show_progress(job);
        const double pause =
            fmin(LEAST_PAUSE_SECONDS + (wall_seconds() - start) / 20, MOST_PAUSE_SECONDS);
        if (cancelled) {
            (void)pause_unless_interrupted(LEAST_PAUSE_SECONDS, NULL);
        } else if (!pause_unless_interrupted(pause, job->context)) {
            context_note(job->context, "cancelling job %s", job->job.number);
            PASS(slurm_cancel(&job->job, error));
            cancelled = true;
        }
        const spanset_status status = look_at_queue(job, error);
        if (status == SPANSET_OK) {
            last_answer = wall_seconds();
        } else if (cancelled || status != SPANSET_SYSTEM ||
                   wall_seconds() - last_answer > MOST_SILENCE_SECONDS) {
            return status;
        }
    }
    show_progress(job);
    return file_remove(job->job_path, error);
}

/* Empty if the task has no such file. */
static void read_task_file(const submission *job, uint32_t task, const char *extension, bool remove,
                           text_buffer *text) {
    spanset_error ignored;
    char *path = NULL;
    if (path_format(&path, &ignored, "%s/%s-%" PRIu32 ".%s", job->folder, job->job.number, task,
                    extension) == SPANSET_OK &&
        input_read_file(path, INPUT_STORED, SMALL_FILE_MAX_BYTES, text, &ignored) == SPANSET_OK &&
        remove) {
        (void)file_remove(path, &ignored);
    }
    free(path);
}

static long take_exit_status(const submission *job, uint32_t task) {
    text_buffer text = {0};
    read_task_file(job, task, "status", true, &text);
    const long status = text.length > 0 ? strtol(text.bytes, NULL, 10) : NO_EXIT_STATUS;
    text_free(&text);
    return status;
}

static void warn_of_failure(const submission *job, uint32_t task, long exit_status) {
    static const char *const fates[] = {
        [TASK_FORGOTTEN] = "did not finish",    [TASK_FAILED] = "failed",
        [TASK_CANCELLED] = "was cancelled",     [TASK_PREEMPTED] = "was pre-empted",
        [TASK_OUT_OF_TIME] = "ran out of time", [TASK_OUT_OF_MEMORY] = "ran out of memory",
        [TASK_LOST_NODE] = "lost its node"};
    text_buffer log = {0};
    /* With these statuses the command's last line says what went wrong. */
    if (exit_status >= SPANSET_REJECTED && exit_status <= SPANSET_SYSTEM) {
        read_task_file(job, task, "log", false, &log);
        text_truncate(&log, log.length > 0 ? log.length - 1 : 0);
    }
    const char *last_break = strrchr(text_string(&log), '\n');
    context_warn(job->context, "task %" PRIu32 " %s%s%s", task, fates[job->states[task - 1]],
                 log.length > 0 ? ": " : "",
                 last_break != NULL ? last_break + 1 : text_string(&log));
    text_free(&log);
}

static spanset_status judge_tasks(const submission *job, spanset_error *error) {
    const bool interrupted = context_interrupted(job->context);
    uint32_t failures = 0;
    uint32_t first_failure = 0;
    bool rejected = false;
    for (uint32_t task = 1; task <= job->array->task_count; task++) {
        const long exit_status = take_exit_status(job, task);
        if (exit_status == 0 || job->states[task - 1] == TASK_COMPLETED || interrupted) {
            continue;
        }
        first_failure = failures == 0 ? task : first_failure;
        rejected = rejected || exit_status == SPANSET_REJECTED;
        if (failures++ < MOST_FAILURES_SHOWN) {
            warn_of_failure(job, task, exit_status);
        }
    }
    if (failures == 0) {
        return SPANSET_OK;
    }
    return FAIL(error, rejected ? SPANSET_REJECTED : SPANSET_SYSTEM,
                "%" PRIu32 " of the %" PRIu32
                " tasks of job %s did not finish (see %s/" SLURM_FOLDER "/%s-%" PRIu32
                ".log); their results so far are kept, and the same command does "
                "what is left",
                failures, job->array->task_count, job->job.number, job->work->directory,
                job->job.number, first_failure);
}

spanset_status job_array_run(const spanset_job_array *array, const job_work *work,
                             const spanset_context *context, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    submission job = {.array = array, .work = work, .context = context};
    if (array->command_count == 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "a job array needs the command that its tasks run");
    }
    if (context_interrupted(context)) {
        return SPANSET_OK;
    }
    TRY(prepare(&job, error));
    TRY(submit_or_rejoin(&job, error));
    TRY(await_tasks(&job, error));
    TRY(judge_tasks(&job, error));
done:
    text_free(&job.script);
    free(job.states);
    free(job.job_path);
    free(job.script_path);
    free(job.folder);
    return status;
}
