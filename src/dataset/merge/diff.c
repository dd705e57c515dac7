#include <spanset/merge.h>

#include "dataset/store/bundle.h"
#include "dataset/store/twins.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct comparison {
    dataset *first;
    dataset *second;
    const char *first_name;
    const char *second_name;
    twin_index twins; /* of the second */
    bool *matched;    /* for each instance of the second */
    void (*report)(void *user, const spanset_difference *difference);
    void *user;
    uint64_t count;
    text_buffer line; /* the description of the next difference */
} comparison;

static void announce(comparison *job, spanset_difference difference) {
    difference.description = text_string(&job->line);
    if (job->report != NULL && !job->line.failed) {
        job->report(job->user, &difference);
    }
    job->count++;
    text_truncate(&job->line, 0);
}

static void add_result(text_buffer *line, const result_row *result, const char *name) {
    char text[RESULT_TEXT_SIZE];
    text_printf(line, "%s in %s", result != NULL ? result_describe(result, text) : "no result",
                name);
}

static void announce_results(comparison *job, const char *name, const result_row *first,
                             const result_row *second) {
    const result_row *either = first != NULL ? first : second;
    const spanset_claims claims[] = {claims_of_result(either),
                                     claims_of_result(second != NULL ? second : either)};
    char task[TASK_NAME_SIZE];
    text_printf(&job->line, "%s %s: ", name, task_name(either->result.task, task));
    add_result(&job->line, first, job->first_name);
    text_add(&job->line, "; ");
    add_result(&job->line, second, job->second_name);
    announce(job, (spanset_difference){SPANSET_OTHER_RESULT, name,
                                       .first = first != NULL ? &first->result : NULL,
                                       .second = second != NULL ? &second->result : NULL,
                                       .first_claims = first != NULL ? &claims[0] : NULL,
                                       .second_claims = second != NULL ? &claims[1] : NULL});
}

/* Both lists are in the order of their tasks. */
static void compare_results(comparison *job, const instance_row *a, const instance_row *b) {
    for (size_t in_a = 0, in_b = 0; in_a < a->result_count || in_b < b->result_count;) {
        int order = in_a == a->result_count ? 1 : -1;
        if (in_a < a->result_count && in_b < b->result_count) {
            order = task_order(a->results[in_a].result.task, b->results[in_b].result.task);
        }
        const result_row *first = order <= 0 ? &a->results[in_a++] : NULL;
        const result_row *second = order >= 0 ? &b->results[in_b++] : NULL;
        const spanset_task task = (order <= 0 ? first : second)->result.task;
        if (strcmp(instance_fingerprint(a, task), instance_fingerprint(b, task)) == 0 &&
            (order != 0 || !results_equal(first, second))) {
            announce_results(job, a->recipe.name, first, second);
        }
    }
}

/* The instance of the same name, or else one with the same graph whose name the first lacks. */
static size_t find_partner(const comparison *job, const instance_row *row) {
    const size_t namesake = name_index_find(&job->second->manifest->names, row->recipe.name);
    if (namesake != NAME_NOT_FOUND) {
        return namesake;
    }
    FOR_EACH_TWIN(twin, &job->twins, instance_identity(row)) {
        const char *name = job->second->instances[twin].recipe.name;
        if (!job->matched[twin] &&
            name_index_find(&job->first->manifest->names, name) == NAME_NOT_FOUND) {
            return twin;
        }
    }
    return NAME_NOT_FOUND;
}

static void compare_instance(comparison *job, const instance_row *row) {
    const char *name = row->recipe.name;
    const size_t partner = find_partner(job, row);
    if (partner == NAME_NOT_FOUND) {
        text_printf(&job->line, "%s: only in %s", name, job->first_name);
        announce(job, (spanset_difference){SPANSET_ONLY_IN_FIRST, .instance = name});
        return;
    }
    const instance_row *other = &job->second->instances[partner];
    job->matched[partner] = true;
    if (strcmp(row->fingerprint, other->fingerprint) != 0) {
        text_printf(&job->line, "%s: the graphs differ", name);
        announce(job, (spanset_difference){SPANSET_OTHER_GRAPH, .instance = name});
        return;
    }
    if (strcmp(name, other->recipe.name) != 0) {
        text_printf(&job->line, "%s: it is called %s in %s", name, other->recipe.name,
                    job->second_name);
        announce(job, (spanset_difference){SPANSET_OTHER_NAME, .instance = name});
    }
    if (row->network != other->network || !instances_are_twins(row, other)) {
        text_printf(&job->line, "%s: the graphs are the same, but the networks differ", name);
        announce(job, (spanset_difference){SPANSET_OTHER_GRAPH, .instance = name});
    } else if (strcmp(row->sha256, other->sha256) != 0) {
        text_printf(&job->line, "%s: the files differ (%s and %s), but their fingerprints do not",
                    name, row->format->name, other->format->name);
        announce(job, (spanset_difference){SPANSET_OTHER_FILE, .instance = name});
    }
    compare_results(job, row, other);
}

spanset_status spanset_diff(const char *first, const char *second, const char *bundle,
                            void (*report)(void *user, const spanset_difference *difference),
                            void *user, const spanset_context *context, uint64_t *count,
                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    comparison job = {.first_name = first, .second_name = second, .report = report, .user = user};
    TRY(dataset_open_named(bundle, first, context, &job.first, error));
    TRY(dataset_open_named(bundle, second, context, &job.second, error));
    TRY(twin_index_make(job.second->instances, job.second->instance_count, &job.twins, error));
    TRY(ALLOCATE(job.matched, job.second->instance_count, error));
    for (size_t index = 0; index < job.first->instance_count; index++) {
        compare_instance(&job, &job.first->instances[index]);
    }
    for (size_t index = 0; index < job.second->instance_count; index++) {
        const char *name = job.second->instances[index].recipe.name;
        if (!job.matched[index]) {
            text_printf(&job.line, "%s: only in %s", name, second);
            announce(&job, (spanset_difference){SPANSET_ONLY_IN_SECOND, .instance = name});
        }
    }
    TRY(text_status(&job.line, error));
done:
    *count = status == SPANSET_OK ? job.count : 0;
    text_free(&job.line);
    free(job.matched);
    twin_index_free(&job.twins);
    dataset_close(job.second);
    dataset_close(job.first);
    return status;
}
