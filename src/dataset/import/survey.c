#include "dataset/import/survey.h"

#include "base/context.h"
#include "base/pool.h"
#include "dataset/import/looks.h"
#include "dataset/import/naming.h"
#include "dataset/selection.h"
#include "formats/read.h"
#include "io/files.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

typedef struct survey_job {
    const survey_plan *plan;
    const spanset_context *context;
    survey *found;
    atomic_size_t done;
} survey_job;

static spanset_status add_graph(const survey_plan *plan, surveyed_file *file, found_graph found,
                                const spanset_graph *graph, spanset_error *error) {
    found.row.vertex_count = graph->vertex_count;
    found.row.edge_count = graph->edge_count;
    found.row.kind = graph_kind_of(graph);
    if (plan->examine != NULL) {
        PASS(plan->examine(plan->user, file, &found, graph, error));
    }
    PASS(RESERVE(file->graphs, file->graph_capacity, file->graph_count + 1, error));
    file->graphs[file->graph_count++] = found;
    return SPANSET_OK;
}

/* Unless the options choose one of the file's graphs, it takes them all. */
static spanset_status read_next_graph(const survey_plan *plan, surveyed_file *file,
                                      file_looks *looks, bool *has_more, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    found_graph found = {.reading = plan->reading};
    spanset_graph graph = {0};
    const bool takes_all = plan->reading.graph_number == 0;
    if (file->graph_count == SURVEY_MAX_GRAPHS_IN_FILE) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, file->path, 0,
                       "past the limit of %d graphs in a file; split it, or choose one with "
                       "--graph N",
                       SURVEY_MAX_GRAPHS_IN_FILE);
    }
    found.reading.graph_number += takes_all ? file->graph_count + 1 : 0;
    TRY(graph_read_one_of(file->path, &found.reading, &(spanset_context){.threads = 1}, &graph,
                          &found.row.format, has_more, error));
    *has_more &= takes_all;
    if (takes_all && file->graph_count == 0 && !*has_more) {
        found.reading.graph_number = 0;
    }
    if (*looks != LOOKS_GRAPH && is_list_of_pairs(&graph)) {
        *looks = *looks == LOOKS_TABLE ? LOOKS_UNKNOWN : *looks;
        TRY(FAIL_AT(error, SPANSET_BAD_INPUT, file->path, 0,
                    "these words make no graph, as no two pairs of them meet; --from edgelist "
                    "reads them as one"));
    }
    *looks = LOOKS_GRAPH;
    TRY(add_graph(plan, file, found, &graph, error));
done:
    spanset_graph_free(&graph);
    return status;
}

static spanset_status read_graphs(const survey_job *job, surveyed_file *file, file_looks *looks,
                                  spanset_error *error) {
    const survey_plan *plan = job->plan;
    const file_kind kind = file_kind_of(file->path);
    if (kind != FILE_REGULAR) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, file->path, 0, "this is %s",
                       kind == FILE_MISSING ? "a link that leads to no file" : "no regular file");
    }
    *looks = plan->reading.format != NULL && *looks != LOOKS_PROSE ? LOOKS_GRAPH : *looks;
    bool wanted = true;
    if (plan->open_file != NULL) {
        PASS(plan->open_file(plan->user, file, &wanted, error));
    }
    while (wanted && !context_interrupted(job->context)) {
        PASS(read_next_graph(plan, file, looks, &wanted, error));
    }
    return SPANSET_OK;
}

static spanset_status survey_one(void *shared, uint64_t index, uint32_t slot,
                                 spanset_error *error) {
    (void)slot;
    survey_job *job = shared;
    surveyed_file *file = &job->found->files[index];
    const walked_file *walked = &job->found->walked.files[index];
    *file = (surveyed_file){.path = walked->path, .label = walked->label};
    if (context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    file_looks looks = LOOKS_GRAPH;
    spanset_status status = judge_file(file->path, &looks, error);
    if (status != SPANSET_OK) {
        looks = LOOKS_GRAPH; /* for all that anyone can tell */
    } else if (looks == LOOKS_DOCUMENT) {
        file->verdict = FILE_DOCUMENT;
    } else {
        status = read_graphs(job, file, &looks, error);
    }
    context_progress(job->context, "read", ++job->done, job->found->file_count);
    if (status != SPANSET_BAD_INPUT) {
        return status;
    }
    if (looks == LOOKS_PROSE) {
        file->verdict = FILE_DOCUMENT;
        return SPANSET_OK;
    }
    const bool is_spared = looks == LOOKS_UNKNOWN && !job->plan->reading.strict;
    file->verdict = is_spared ? FILE_DOUBTFUL : FILE_DAMAGED;
    file->reason = strdup(error->message);
    return file->reason != NULL ? SPANSET_OK : FAIL_MEMORY(error);
}

/* Every damaged file is named, so that one run shows all that there is to mend. */
static spanset_status tell_verdicts(survey *found, const walk_plan *plan,
                                    const spanset_context *context, spanset_error *error) {
    const char *first_damage = NULL;
    size_t damaged = 0;
    for (size_t index = 0; index < found->file_count; index++) {
        const surveyed_file *file = &found->files[index];
        if (file->verdict == FILE_DOCUMENT) {
            context_note(context, "%s: skipped, as it is not a graph", file->path);
        } else if (file->verdict == FILE_DOUBTFUL) {
            context_warn(context, "skipped %s", file->reason);
        } else if (file->verdict == FILE_DAMAGED && damaged++ == 0) {
            first_damage = file->reason;
        } else if (file->verdict == FILE_DAMAGED) {
            context_warn(context, "%s", file->reason);
        }
        found->skipped_count += file->verdict != FILE_TAKEN;
    }
    if (damaged > 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%.800s (%zu file%s cannot be taken, so nothing was written; --exclude PATTERN "
                    "leaves files out)",
                    first_damage, damaged, damaged == 1 ? "" : "s");
    }
    if (found->skipped_count == found->file_count) {
        return FAIL(error, SPANSET_BAD_INPUT, "there is no graph in %s%s", plan->paths[0],
                    plan->path_count > 1 ? " or the other paths" : "");
    }
    return SPANSET_OK;
}

spanset_status survey_run(const survey_plan *plan, const spanset_context *context, survey *found,
                          spanset_error *error) {
    const walk_plan *walk = &plan->walk;
    survey_job job = {.plan = plan, .context = context, .found = found};
    *found = (survey){0};
    if (walk->path_count == 0 || lacks_text(walk->paths, walk->path_count) ||
        lacks_text(walk->excluded, walk->excluded_count)) {
        return FAIL(error, SPANSET_BAD_INPUT, "a path or a pattern is missing");
    }
    PASS(walk_paths(walk, context, &found->walked, error));
    PASS(ALLOCATE(found->files, found->walked.count, error));
    found->file_count = found->walked.count;
    PASS(pool_for(context_threads(context), found->file_count, survey_one, &job, error));
    return context_interrupted(context) ? SPANSET_OK : tell_verdicts(found, walk, context, error);
}

spanset_status survey_name(survey *found, name_index *taken, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    name_request *requests = NULL;
    size_t count = 0;
    size_t capacity = 0;
    for (size_t index = 0; index < found->file_count; index++) {
        const surveyed_file *file = &found->files[index];
        TRY(RESERVE(requests, capacity, count + file->graph_count + 1, error));
        for (size_t part = 0; part < file->graph_count; part++) {
            found_graph *graph = &file->graphs[part];
            requests[count++] =
                (name_request){file->label, graph->reading.graph_number, &graph->row.recipe.name};
        }
    }
    TRY(choose_names(requests, count, taken, &found->walked.memory, error));
done:
    free(requests);
    return status;
}

void survey_free(survey *found) {
    for (size_t index = 0; index < found->file_count; index++) {
        free(found->files[index].graphs);
        free(found->files[index].reason);
    }
    free(found->files);
    file_list_free(&found->walked);
    *found = (survey){0};
}
