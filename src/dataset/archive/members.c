#include "dataset/archive/members.h"

#include "base/context.h"
#include "base/hash.h"
#include "base/memory.h"
#include "io/files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define HASH_LENGTH (SPANSET_HASH_TEXT_SIZE - 1)

spanset_status members_add(member_list *list, const char *path, member **added,
                           spanset_error *error) {
    char *copy = NULL;
    PASS(RESERVE(list->members, list->capacity, list->count + 1, error));
    PASS(path_format(&copy, error, "%s", path));
    *added = &list->members[list->count++];
    **added = (member){.path = copy};
    return SPANSET_OK;
}

static int compare_members(const void *a, const void *b) {
    return strcmp(((const member *)a)->path, ((const member *)b)->path);
}

static int compare_path_with_member(const void *path, const void *entry) {
    return strcmp(path, ((const member *)entry)->path);
}

void members_sort(member_list *list) {
    if (list->count > 0) {
        qsort(list->members, list->count, sizeof *list->members, compare_members);
    }
}

member *members_find(const member_list *list, const char *path) {
    return list->count == 0 ? NULL
                            : bsearch(path, list->members, list->count, sizeof *list->members,
                                      compare_path_with_member);
}

void members_free(member_list *list) {
    for (size_t index = 0; index < list->count; index++) {
        free(list->members[index].path);
        text_free(&list->members[index].made);
    }
    free(list->members);
    *list = (member_list){0};
}

const char *member_path_fault(const char *path) {
    if (path[0] == '\0') {
        return "it has no path";
    }
    if (path[0] == '/' || path[1] == ':') {
        return "its path is absolute";
    }
    if (strlen(path) > MEMBER_MAX_PATH) {
        return "its path is longer than the limit of 512 bytes";
    }
    for (const char *character = path; *character != '\0'; character++) {
        if (*character == '\\' || (unsigned char)*character < ' ') {
            return "its path holds a backslash or a control character";
        }
    }
    for (const char *part = path; *part != '\0'; part += strspn(part, "/")) {
        const size_t length = strcspn(part, "/");
        if (length == 2 && strncmp(part, "..", 2) == 0) {
            return "its path climbs with '..'";
        }
        part += length;
    }
    return NULL;
}

void checksums_write(const member_list *list, text_buffer *text) {
    for (size_t index = 0; index < list->count; index++) {
        text_printf(text, "%s  %s\n", list->members[index].sha256, list->members[index].path);
    }
}

typedef struct fault_log {
    const char *archive;
    const spanset_context *context;
    spanset_error *error;
    uint64_t count;
} fault_log;

static void log_fault(fault_log *log, const char *path, const char *fault) {
    spanset_error later;
    error_set(log->count == 0 ? log->error : &later, SPANSET_REJECTED, log->archive, 0, "%s: %s",
              path, fault);
    if (log->count++ > 0) {
        context_warn(log->context, "%s", later.message);
    }
}

/* Returns false if the line is not of the form "HASH  PATH", or sha256sum's binary "HASH *PATH". */
static bool check_line(char *line, member_list *list, fault_log *log) {
    if (strlen(line) <= HASH_LENGTH + 2 || line[HASH_LENGTH] != ' ' ||
        strchr(" *", line[HASH_LENGTH + 1]) == NULL) {
        return false;
    }
    const char *path = line + HASH_LENGTH + 2;
    path += strncmp(path, "./", 2) == 0 ? 2 : 0;
    line[HASH_LENGTH] = '\0';
    if (!hash_is_text(line)) {
        return false;
    }
    member *found = members_find(list, path);
    if (found == NULL) {
        log_fault(log, path, "it is listed in " CHECKSUMS_FILE ", but missing");
        return true;
    }
    if (strcmp(found->sha256, line) != 0) {
        found->altered = true;
        log_fault(log, path, "it has been altered: its hash is not the one in " CHECKSUMS_FILE);
    }
    found->listed = true;
    return true;
}

spanset_status checksums_check(char *text, size_t length, member_list *list, const char *archive,
                               const spanset_context *context, spanset_error *error) {
    fault_log log = {.archive = archive, .context = context, .error = error};
    uint64_t number = 1;
    for (char *line = text; line < text + length; number++) {
        const size_t line_length = strcspn(line, "\n");
        const bool whole = line[line_length] == '\n' || line + line_length == text + length;
        line[line_length] = '\0';
        if (!whole || !check_line(line, list, &log)) {
            return FAIL_AT(error, SPANSET_REJECTED, archive, 0,
                           CHECKSUMS_FILE ":%" PRIu64 ": expected a SHA-256, two spaces and a path",
                           number);
        }
        line += line_length + 1;
    }
    for (size_t index = 0; index < list->count; index++) {
        const member *entry = &list->members[index];
        if (!entry->listed && strcmp(entry->path, CHECKSUMS_FILE) != 0) {
            log_fault(&log, entry->path, "it is in the archive, but not in " CHECKSUMS_FILE);
        }
    }
    return log.count == 0 ? SPANSET_OK : SPANSET_REJECTED;
}
