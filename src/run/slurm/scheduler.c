#include "run/slurm/scheduler.h"

#include "base/context.h"
#include "base/words.h"
#include "run/process/process.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ANSWER_MAX_BYTES (UINT64_C(256) << 20)
#define ANSWER_MAX_SECONDS 120.0

typedef struct conversation {
    word_list words;
    text_buffer answer;
    text_buffer complaint;
} conversation;

static void conversation_free(conversation *talk) {
    words_free(&talk->words);
    text_free(&talk->answer);
    text_free(&talk->complaint);
}

/* Puts the complaint on one line. */
static const char *complaint_line(conversation *talk) {
    text_buffer *text = &talk->complaint;
    while (text->length > 0 && text->bytes[text->length - 1] == '\n') {
        text_truncate(text, text->length - 1);
    }
    for (size_t at = 0; at < text->length; at++) {
        if (text->bytes[at] == '\n') {
            text->bytes[at] = ' ';
        }
    }
    return text_string(text);
}

/* Never interrupted: we must learn the number of a job that was submitted, to cancel it. */
static spanset_status converse(conversation *talk, double time_limit, bool *succeeded,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *program = NULL;
    process_capture answer = {.limit = ANSWER_MAX_BYTES};
    process_capture complaint = {.limit = SPANSET_MESSAGE_SIZE};
    process_result result = {0};
    TRY(words_status(&talk->words, error));
    status = program_find(talk->words.words[0], &program, error);
    if (status == SPANSET_BAD_INPUT) {
        error_set(error, status, NULL, 0,
                  "%s is not on PATH; use --slurm on a machine that can submit Slurm jobs",
                  talk->words.words[0]);
    }
    TRY(status);
    TRY(output_open_memory(&talk->answer, NULL, &answer.out, error));
    TRY(output_open_memory(&talk->complaint, NULL, &complaint.out, error));
    const process_request request = {.program = program,
                                     .arguments = talk->words.words,
                                     .results = &answer,
                                     .messages = &complaint,
                                     .time_limit = time_limit};
    TRY(process_run(&request, NULL, &result, error));
    TRY(output_commit(answer.out, error));
    TRY(output_commit(complaint.out, error));
    *succeeded = result.end == PROCESS_EXITED && result.code == 0;
done:
    output_close(answer.out);
    output_close(complaint.out);
    free(program);
    return status;
}

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return *line == '\n' ? line + 1 : line;
}

bool slurm_job_parse(const char *text, slurm_job *job) {
    *job = (slurm_job){0};
    for (const char *line = text; *line != '\0'; line = next_line(line)) {
        const size_t digits = strspn(line, "0123456789");
        const char *cluster = line + digits + (line[digits] == ';' ? 1 : 0);
        const size_t length = strcspn(cluster, "\n");
        if (digits > 0 && digits < sizeof job->number && length < sizeof job->cluster &&
            (length == 0 || line[digits] == ';')) {
            memcpy(job->number, line, digits);
            memcpy(job->cluster, cluster, length);
            return true;
        }
    }
    return false;
}

/* In this pattern "%%" is a percent sign, and a backslash cannot be written at all. */
static spanset_status add_log_option(word_list *words, const char *folder, spanset_error *error) {
    if (strchr(folder, '\\') != NULL) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, folder, 0,
                       "Slurm cannot write logs to a path with a backslash; rename the folder");
    }
    text_buffer escaped = {0};
    for (const char *at = folder; *at != '\0'; at++) {
        text_append(&escaped, at, 1);
        text_add(&escaped, *at == '%' ? "%" : "");
    }
    words_add_formatted(words, "--output=%s/%%A-%%a.log", text_string(&escaped));
    const spanset_status status = text_status(&escaped, error);
    text_free(&escaped);
    return status;
}

spanset_status slurm_submit(const spanset_job_array *array, const char *script, const char *folder,
                            const spanset_context *context, slurm_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    conversation talk = {0};
    bool succeeded = false;
    words_add(&talk.words, "sbatch");
    words_add(&talk.words, "--parsable");
    words_add_formatted(&talk.words, "--array=1-%" PRIu32, array->task_count);
    TRY(add_log_option(&talk.words, folder, error));
    words_add(&talk.words, "--open-mode=append");
    for (size_t index = 0; index < array->sbatch_option_count; index++) {
        words_add(&talk.words, array->sbatch_options[index]);
    }
    words_add(&talk.words, script);
    TRY(converse(&talk, 0, &succeeded, error));
    if (!succeeded || !slurm_job_parse(text_string(&talk.answer), job)) {
        TRY(FAIL(error, SPANSET_BAD_INPUT, "no job was submitted: %s",
                 talk.complaint.length > 0 ? complaint_line(&talk) : "sbatch gave no job number"));
    }
    if (talk.complaint.length > 0) {
        context_note(context, "%s", complaint_line(&talk));
    }
done:
    conversation_free(&talk);
    return status;
}

static void address(conversation *talk, const char *program, const slurm_job *job) {
    words_add(&talk->words, program);
    if (job->cluster[0] != '\0') {
        words_add_formatted(&talk->words, "--clusters=%s", job->cluster);
    }
}

static bool is_field(const char *field, const char *word) {
    const size_t length = strlen(word);
    return strncmp(field, word, length) == 0 && strchr("|\n", field[length]) != NULL;
}

/* Slurm keeps adding states, and all but these lead on to another. */
static task_state state_named(const char *field) {
    static const struct {
        const char *name;
        task_state state;
    } ends[] = {{"COMPLETED", TASK_COMPLETED},         {"FAILED", TASK_FAILED},
                {"CANCELLED", TASK_CANCELLED},         {"PREEMPTED", TASK_PREEMPTED},
                {"TIMEOUT", TASK_OUT_OF_TIME},         {"DEADLINE", TASK_OUT_OF_TIME},
                {"OUT_OF_MEMORY", TASK_OUT_OF_MEMORY}, {"NODE_FAIL", TASK_LOST_NODE},
                {"BOOT_FAIL", TASK_LOST_NODE}};
    for (size_t index = 0; index < COUNT_OF(ends); index++) {
        if (is_field(field, ends[index].name)) {
            return ends[index].state;
        }
    }
    return TASK_QUEUED;
}

/* Lines read "TASK|STATE|SCRIPT". The script tells our job from a later one of its number. Only
 * its name is compared, which is unique, and has nothing that squeue might rewrite. */
static void read_states(const char *answer, const char *script, task_state *states,
                        uint32_t task_count) {
    const char *name = strrchr(script, '/');
    const size_t name_length = strlen(name);
    for (uint32_t task = 0; task < task_count; task++) {
        states[task] = states[task] == TASK_QUEUED ? TASK_FORGOTTEN : states[task];
    }
    for (const char *line = answer; *line != '\0'; line = next_line(line)) {
        const size_t length = strcspn(line, "\n");
        char *after = NULL;
        const unsigned long task = strtoul(line, &after, 10);
        if (task >= 1 && task <= task_count && *after == '|' && length > name_length &&
            is_field(line + length - name_length, name)) {
            states[task - 1] = state_named(after + 1);
        }
    }
}

spanset_status slurm_query(const slurm_job *job, const char *script, task_state *states,
                           uint32_t task_count, uint32_t *queued, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    conversation talk = {0};
    bool succeeded = false;
    address(&talk, "squeue", job);
    TRY(words_split(&talk.words, "--noheader --all --array --states=all --format=%K|%T|%o", error));
    words_add_formatted(&talk.words, "--jobs=%s", job->number);
    TRY(converse(&talk, ANSWER_MAX_SECONDS, &succeeded, error));
    if (!succeeded && strstr(text_string(&talk.complaint), "Invalid job id") == NULL) {
        TRY(FAIL(error, SPANSET_SYSTEM, "cannot ask after job %s: %s", job->number,
                 talk.complaint.length > 0 ? complaint_line(&talk) : "squeue did not answer"));
    }
    read_states(text_string(&talk.answer), script, states, task_count);
    *queued = 0;
    for (uint32_t task = 0; task < task_count; task++) {
        *queued += states[task] == TASK_QUEUED ? 1 : 0;
    }
done:
    conversation_free(&talk);
    return status;
}

spanset_status slurm_cancel(const slurm_job *job, spanset_error *error) {
    conversation talk = {0};
    bool succeeded = false;
    address(&talk, "scancel", job);
    words_add(&talk.words, job->number);
    spanset_status status = converse(&talk, ANSWER_MAX_SECONDS, &succeeded, error);
    if (status == SPANSET_OK && !succeeded) {
        status = FAIL(error, SPANSET_SYSTEM, "cannot cancel job %s: %s", job->number,
                      complaint_line(&talk));
    }
    conversation_free(&talk);
    return status;
}
