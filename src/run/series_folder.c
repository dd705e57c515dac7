#include "run/series_folder.h"

#include "base/context.h"
#include "base/words.h"
#include "run/process/process.h"
#include "run/records.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LOCK_FILE ".lock"

enum {
    LONGEST_STEM = SPANSET_RUN_NAME_SIZE - sizeof "-4294967295"
};

void seconds_text(double seconds, char text[SPANSET_DECIMAL_TEXT_SIZE]) {
    const double longest = 1e12;
    (void)spanset_decimal_format(spanset_decimal_make(llround(fmin(seconds, longest) * 1e3), -3),
                                 text);
}

static bool suits_name(char character) {
    return (unsigned char)character >= ' ' && character != '\x7f' && character != '/';
}

spanset_status series_name_check(const char *name, spanset_error *error) {
    size_t length = 0;
    while (suits_name(name[length])) {
        length++;
    }
    if (length == 0 || name[length] != '\0' || name[0] == '.' || length >= SPANSET_RUN_NAME_SIZE) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "'%s' cannot name runs: a name has 1 to %d bytes, no '/' and no control "
                    "character, and does not start with '.'",
                    name, SPANSET_RUN_NAME_SIZE - 1);
    }
    return SPANSET_OK;
}

static void add_option(text_buffer *definition, const char *option, const char *value) {
    text_printf(definition, "%s--%s ", definition->length > 0 ? " " : "", option);
    text_add_quoted(definition, value);
}

/* The options on which a run's result depends, as they would be typed. */
static void define(const spanset_run_options *options, text_buffer *definition) {
    static const char *const formulations[] = {"sc", "mc", "mtz"};
    const spanset_solver *solver = &options->solver;
    if (options->method != NULL) {
        add_option(definition, "method", options->method);
        for (size_t index = 0; index < options->setting_count; index++) {
            text_printf(definition, " %s=", options->settings[index].key);
            text_add_quoted(definition, options->settings[index].value);
        }
    } else {
        add_option(definition, "solver", solver->command);
        if (solver->format != NULL) {
            add_option(definition, "format", solver->format);
        }
        if (solver->formulation != SPANSET_MTZ) {
            add_option(definition, "formulation", formulations[solver->formulation]);
        }
        if (solver->memory_limit > 0) {
            text_printf(definition, " --memory-limit %" PRIu64 "B", solver->memory_limit);
        }
    }
    if (options->has_time_limit) {
        char seconds[SPANSET_DECIMAL_TEXT_SIZE];
        seconds_text(options->time_limit, seconds);
        add_option(definition, "time-limit", seconds);
    }
}

/* "aco-ants=20" for a method and its settings, and "solve" for "bin/solve.py". */
static void default_stem(const spanset_run_options *options, const char *subject,
                         text_buffer *stem) {
    const char *name = path_name(subject);
    name += strspn(name, ".");
    const char *dot = strrchr(name, '.');
    const bool has_extension = dot != NULL && (dot[1] < '0' || dot[1] > '9');
    text_append(stem, name, has_extension ? (size_t)(dot - name) : strlen(name));
    for (size_t index = 0; index < options->setting_count; index++) {
        text_printf(stem, "-%s=%s", options->settings[index].key, options->settings[index].value);
    }
    spanset_error ignored;
    if (stem->length > LONGEST_STEM ||
        series_name_check(text_string(stem), &ignored) != SPANSET_OK) {
        text_truncate(stem, 0);
        text_add(stem, options->method != NULL ? options->method : "solver");
    }
}

typedef struct folder_claim {
    const spanset_run_options *options;
    const spanset_context *context;
    series_folder *folder;
    char *runs;
    text_buffer definition;
    text_buffer stored; /* the definition in the folder that is being tried */
} folder_claim;

static spanset_status write_definition(const folder_claim *claim, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *path = NULL;
    output *out = NULL;
    TRY(path_join(claim->folder->path, RUN_DEFINITION_FILE, &path, error));
    TRY(output_open(path, NULL, &out, error));
    output_printf(out, "%s\n", text_string(&claim->definition));
    TRY(output_commit(out, error));
done:
    output_close(out);
    free(path);
    return status;
}

/* Missing, or as a process left it that was killed before it wrote the definition. */
static spanset_status is_vacant(const char *path, bool *vacant, spanset_error *error) {
    *vacant = file_kind_of(path) == FILE_MISSING;
    if (file_kind_of(path) == FILE_FOLDER) {
        folder_listing listing = {0};
        PASS(folder_sweep(path, error));
        PASS(folder_list(path, &listing, error));
        *vacant = listing.count == 0;
        folder_listing_free(&listing);
    }
    return SPANSET_OK;
}

/* Takes the folder of the present name if it holds this series, or nothing. */
static spanset_status try_name(folder_claim *claim, bool *taken, spanset_error *error) {
    series_folder *folder = claim->folder;
    char *path = NULL;
    PASS(path_join(claim->runs, folder->name, &path, error));
    free(folder->path);
    folder->path = path;
    PASS(series_read_definition(folder->path, &claim->stored, error));
    if (claim->stored.length > 0) {
        *taken = strcmp(text_string(&claim->stored), text_string(&claim->definition)) == 0;
        return SPANSET_OK;
    }
    PASS(is_vacant(folder->path, taken, error));
    if (*taken) {
        PASS(folder_make(folder->path, error));
        PASS(write_definition(claim, error));
    }
    return SPANSET_OK;
}

static spanset_status take_given_name(folder_claim *claim, spanset_error *error) {
    series_folder *folder = claim->folder;
    bool taken = false;
    (void)snprintf(folder->name, sizeof folder->name, "%s", claim->options->name);
    PASS(try_name(claim, &taken, error));
    if (!taken && claim->stored.length == 0) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, folder->path, 0,
                       "spanset did not write this; move it, or choose another --name");
    }
    if (!taken && !claim->options->fresh) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the runs named '%s' were made with other options; choose another --name, or "
                    "discard them with --fresh. They were: %s",
                    folder->name, text_string(&claim->stored));
    }
    return SPANSET_OK;
}

static spanset_status take_free_name(folder_claim *claim, const char *stem, spanset_error *error) {
    series_folder *folder = claim->folder;
    bool taken = false;
    (void)snprintf(folder->name, sizeof folder->name, "%s", stem);
    PASS(try_name(claim, &taken, error));
    for (uint32_t number = 2; !taken; number++) {
        (void)snprintf(folder->name, sizeof folder->name, "%.*s-%" PRIu32, (int)LONGEST_STEM, stem,
                       number);
        PASS(try_name(claim, &taken, error));
    }
    if (strcmp(folder->name, stem) != 0) {
        context_note(claim->context,
                     "'%s' names runs with other options, so these are '%s'; see --name", stem,
                     folder->name);
    }
    return SPANSET_OK;
}

static spanset_status choose_name(folder_claim *claim, const char *subject, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *lock_path = NULL;
    file_lock lock = {0};
    text_buffer stem = {0};
    default_stem(claim->options, subject, &stem);
    TRY(text_status(&stem, error));
    TRY(folder_make(claim->runs, error));
    TRY(path_join(claim->runs, LOCK_FILE, &lock_path, error));
    TRY(file_lock_take(lock_path, FILE_LOCK_WAIT, &lock, error));
    TRY(claim->options->name != NULL ? take_given_name(claim, error)
                                     : take_free_name(claim, text_string(&stem), error));
done:
    if (lock.held) {
        file_lock_remove(&lock, lock_path);
    }
    text_free(&stem);
    free(lock_path);
    return status;
}

static spanset_status wait_for_lock(const folder_claim *claim, const char *path, unsigned flags,
                                    file_lock *lock, spanset_error *error) {
    const double pause = 0.2;
    const unsigned silent_tries = 5;
    PASS(file_lock_take(path, flags, lock, error));
    for (unsigned tries = 0; !lock->held && pause_unless_interrupted(pause, claim->context);
         tries++) {
        if (tries == silent_tries) {
            context_note(claim->context, "waiting for another process that is running '%s'",
                         claim->folder->name);
        }
        PASS(file_lock_take(path, flags, lock, error));
    }
    return SPANSET_OK;
}

static spanset_status apply(spanset_status (*action)(const char *, spanset_error *),
                            const series_folder *folder, const char *name, spanset_error *error) {
    char *path = NULL;
    PASS(path_join(folder->path, name, &path, error));
    const spanset_status status = action(path, error);
    free(path);
    return status;
}

static spanset_status discard_runs(const folder_claim *claim, spanset_error *error) {
    PASS(apply(folder_remove_all, claim->folder, RUN_PENDING_FOLDER, error));
    PASS(apply(file_remove, claim->folder, RUN_TABLE_FILE, error));
    PASS(apply(folder_remove_all, claim->folder, RUN_LOGS_FOLDER, error));
    return write_definition(claim, error);
}

static spanset_status lock_shard(const folder_claim *claim, spanset_error *error) {
    series_folder *folder = claim->folder;
    const spanset_shard shard = claim->options->selection.shard;
    char *path = NULL;
    PASS(path_format(&path, error, "%s/" RUN_WORK_FOLDER "/%" PRIu32 "-of-%" PRIu32 LOCK_FILE,
                     folder->path, shard.index, shard.count));
    const spanset_status status =
        wait_for_lock(claim, path, FILE_LOCK_EXCLUSIVE, &folder->shard_lock, error);
    if (!folder->shard_lock.held) {
        file_lock_release(&folder->lock);
    }
    free(path);
    return status;
}

static spanset_status enter(const folder_claim *claim, spanset_error *error) {
    const spanset_run_options *options = claim->options;
    series_folder *folder = claim->folder;
    const bool is_shard = options->selection.shard.count > 0;
    const bool shares = is_shard || options->job_array.task_count > 0;
    PASS(path_join(folder->path, LOCK_FILE, &folder->lock_path, error));
    if (options->fresh || !shares) {
        PASS(wait_for_lock(claim, folder->lock_path, FILE_LOCK_EXCLUSIVE, &folder->lock, error));
        if (!folder->lock.held) {
            return SPANSET_OK;
        }
    }
    if (options->fresh) {
        PASS(discard_runs(claim, error));
    }
    if (shares) {
        file_lock_release(&folder->lock);
        PASS(wait_for_lock(claim, folder->lock_path, FILE_LOCK_SHARED, &folder->lock, error));
    }
    PASS(apply(folder_make, folder, RUN_PENDING_FOLDER, error));
    PASS(apply(folder_make, folder, RUN_WORK_FOLDER, error));
    if (options->method == NULL) {
        PASS(apply(folder_make, folder, RUN_LOGS_FOLDER, error));
    }
    return is_shard ? lock_shard(claim, error) : SPANSET_OK;
}

spanset_status series_folder_open(const char *directory, const spanset_run_options *options,
                                  const char *subject, const spanset_context *context,
                                  series_folder *folder, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *top = NULL;
    folder_claim claim = {.options = options, .context = context, .folder = folder};
    *folder = (series_folder){0};
    define(options, &claim.definition);
    TRY(text_status(&claim.definition, error));
    TRY(path_absolute(directory, &top, error));
    TRY(path_join(top, RUNS_FOLDER, &claim.runs, error));
    TRY(choose_name(&claim, subject, error));
    TRY(enter(&claim, error));
done:
    text_free(&claim.definition);
    text_free(&claim.stored);
    free(claim.runs);
    free(top);
    return status;
}

static spanset_status remove_if_empty(const char *path, spanset_error *error) {
    PASS(folder_sweep(path, error));
    (void)rmdir(path);
    return SPANSET_OK;
}

void series_folder_close(series_folder *folder) {
    spanset_error ignored;
    const bool entered = folder->lock.held;
    file_lock_release(&folder->shard_lock);
    file_lock_release(&folder->lock);
    if (entered &&
        file_lock_take(folder->lock_path, FILE_LOCK_EXCLUSIVE, &folder->lock, &ignored) ==
            SPANSET_OK &&
        folder->lock.held) {
        (void)apply(folder_remove_all, folder, RUN_WORK_FOLDER, &ignored);
        (void)apply(remove_if_empty, folder, RUN_PENDING_FOLDER, &ignored);
        (void)apply(folder_sweep, folder, RUN_LOGS_FOLDER, &ignored);
        (void)folder_sweep(folder->path, &ignored);
        file_lock_remove(&folder->lock, folder->lock_path);
    }
    free(folder->lock_path);
    free(folder->path);
    *folder = (series_folder){0};
}
