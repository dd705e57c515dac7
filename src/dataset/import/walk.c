#include "dataset/import/walk.h"

#include "base/context.h"
#include "base/hash.h"
#include "dataset/store/load.h"
#include "io/files.h"

#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct walk {
    const walk_plan *plan;
    const spanset_context *context;
    file_list *list;
    name_index seen; /* the hashes of real paths, since an index ignores letter case */
    char *top;       /* the real path of the folder that was given */
} walk;

bool name_is_kept_by_datasets(const char *name) {
    static const char *const names[] = {
        MANIFEST_FILE,    INSTANCES_FILE, RESULTS_FILE,        TIMINGS_FILE,
        INSTANCES_FOLDER, IMPORTS_FOLDER, CERTIFICATES_FOLDER, "runs"};
    for (size_t index = 0; index < COUNT_OF(names); index++) {
        if (strcmp(name, names[index]) == 0) {
            return true;
        }
    }
    return false;
}

/* Marks a name in a real folder, or with "" that folder, as seen. */
static spanset_status see(walk *state, const char *folder, const char *name, bool *is_new,
                          spanset_error *error) {
    hasher hash = {0};
    char text[SPANSET_HASH_TEXT_SIZE];
    const char *key = NULL;
    size_t clash = NAME_NOT_FOUND;
    hash_add(&hash, folder, strlen(folder) + 1);
    hash_add(&hash, name, strlen(name));
    PASS(hash_finish(&hash, text, error));
    PASS(keep_text(&state->list->memory, text, &key, error));
    PASS(name_index_add(&state->seen, key, 0, &clash, error));
    *is_new = clash == NAME_NOT_FOUND;
    return SPANSET_OK;
}

static bool matches(const char *const *patterns, size_t count, const char *label) {
    for (size_t index = 0; index < count; index++) {
        if (fnmatch(patterns[index], label, 0) == 0 ||
            fnmatch(patterns[index], path_name(label), 0) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_excluded(const walk_plan *plan, const char *label) {
    return matches(plan->excluded, plan->excluded_count, label);
}

static bool is_wanted(const walk_plan *plan, const char *label) {
    return (plan->wanted_count == 0 || matches(plan->wanted, plan->wanted_count, label)) &&
           !is_excluded(plan, label);
}

static spanset_status add_file(walk *state, const char *real_folder, const char *path,
                               const char *label, spanset_error *error) {
    file_list *list = state->list;
    walked_file file = {.position = list->count};
    bool is_new = false;
    PASS(see(state, real_folder, path_name(path), &is_new, error));
    if (is_new && is_wanted(state->plan, label)) {
        PASS(keep_text(&list->memory, path, &file.path, error));
        PASS(keep_text(&list->memory, label, &file.label, error));
        PASS(RESERVE(list->files, list->capacity, list->count + 1, error));
        list->files[list->count++] = file;
    }
    return SPANSET_OK;
}

/* Of real paths. */
static bool lies_within(const char *path, const char *folder) {
    const size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    return strncmp(path, folder, length) == 0 && (path[length] == '/' || path[length] == '\0');
}

static spanset_status walk_folder(walk *state, const char *path, const char *real,
                                  const char *label, spanset_error *error);

static spanset_status enter_folder(walk *state, const char *real_parent, const char *path,
                                   const char *label, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *real = NULL;
    bool is_dataset = false;
    if (is_excluded(state->plan, label) || file_is_same(path, state->plan->output)) {
        return SPANSET_OK;
    }
    TRY(path_absolute(path, &real, error));
    if (lies_within(real_parent, real) || lies_within(state->top, real)) {
        goto done;
    }
    TRY(folder_is_dataset(path, &is_dataset, error));
    if (is_dataset) {
        context_note(state->context, "%s: skipped, as it is a dataset", path);
    } else {
        TRY(walk_folder(state, path, real, label, error));
    }
done:
    free(real);
    return status;
}

static spanset_status walk_entry(walk *state, const char *folder, const char *real_folder,
                                 const char *folder_label, const char *name, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *path = NULL;
    char *label = NULL;
    TRY(path_join(folder, name, &path, error));
    TRY(path_join(folder_label, name, &label, error));
    TRY(file_kind_of(path) == FILE_FOLDER ? enter_folder(state, real_folder, path, label, error)
                                          : add_file(state, real_folder, path, label, error));
done:
    free(label);
    free(path);
    return status;
}

/* Of a dataset's own files only the instances are wanted, and of the output's not even those. */
static spanset_status walk_folder(walk *state, const char *path, const char *real,
                                  const char *label, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool is_output = file_is_same(path, state->plan->output);
    folder_listing listing = {0};
    bool is_dataset = false;
    bool is_new = false;
    PASS(see(state, real, "", &is_new, error));
    PASS(folder_is_dataset(path, &is_dataset, error));
    PASS(is_new ? folder_list(path, &listing, error) : SPANSET_OK);
    for (size_t index = 0; index < listing.count && !context_interrupted(state->context); index++) {
        const char *name = listing.names[index];
        const bool is_own = name_is_kept_by_datasets(name) &&
                            (is_output || (is_dataset && strcmp(name, INSTANCES_FOLDER) != 0));
        if (name[0] != '.' && !is_own) {
            TRY(walk_entry(state, path, real, label, name, error));
        }
    }
done:
    folder_listing_free(&listing);
    return status;
}

static spanset_status walk_given_folder(walk *state, const char *path, spanset_error *error) {
    free(state->top);
    PASS(path_absolute(path, &state->top, error));
    const char *label = state->plan->path_count > 1 ? path_name(state->top) : "";
    return walk_folder(state, path, state->top, label, error);
}

static spanset_status add_given_file(walk *state, const char *path, bool names_folder,
                                     spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    char *real = NULL;
    char *label = NULL;
    TRY(path_parent(path, &folder, error));
    TRY(path_absolute(folder, &real, error));
    TRY(path_join(names_folder ? path_name(real) : "", path_name(path), &label, error));
    TRY(add_file(state, real, path, label, error));
done:
    free(label);
    free(real);
    free(folder);
    return status;
}

static spanset_status check_paths(const walk_plan *plan, bool *share_folder, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *first = NULL;
    char *other = NULL;
    *share_folder = true;
    for (size_t index = 0; index < plan->path_count; index++) {
        const char *path = plan->paths[index];
        if (strcmp(path, "-") == 0 || file_kind_of(path) == FILE_OTHER) {
            TRY(FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                        "only files and folders can be taken; save this to a file first"));
        }
        TRY(access(path, F_OK) == 0 ? SPANSET_OK : fail_errno(error, errno, "read", path));
        free(other);
        TRY(path_parent(path, index == 0 ? &first : &other, error));
        *share_folder &= index == 0 || file_is_same(first, other);
    }
done:
    free(other);
    free(first);
    return status;
}

/* The order in which a shell lists the paths depends on the locale, and so must not count. */
static int compare_labels(const void *left, const void *right) {
    const walked_file *a = left;
    const walked_file *b = right;
    const int order = strcmp(a->label, b->label);
    return order != 0 ? order : (a->position > b->position) - (a->position < b->position);
}

spanset_status walk_paths(const walk_plan *plan, const spanset_context *context, file_list *list,
                          spanset_error *error) {
    spanset_status status = SPANSET_OK;
    walk state = {.plan = plan, .context = context, .list = list};
    bool share_folder = false;
    *list = (file_list){0};
    TRY(check_paths(plan, &share_folder, error));
    for (size_t index = 0; index < plan->path_count; index++) {
        const char *path = plan->paths[index];
        TRY(file_kind_of(path) == FILE_FOLDER ? walk_given_folder(&state, path, error)
                                              : add_given_file(&state, path, !share_folder, error));
    }
    if (list->count > 1) {
        qsort(list->files, list->count, sizeof *list->files, compare_labels);
    }
done:
    name_index_free(&state.seen);
    free(state.top);
    return status;
}

void file_list_free(file_list *list) {
    free(list->files);
    arena_free(&list->memory);
    *list = (file_list){0};
}
