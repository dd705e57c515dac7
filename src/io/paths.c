#include "io/files.h"

#include "base/ascii.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

spanset_status path_format(char **path, spanset_error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    *path = length < 0 ? NULL : malloc((size_t)length + 1);
    if (*path == NULL) {
        return FAIL_MEMORY(error);
    }
    va_start(arguments, format);
    vsnprintf(*path, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return SPANSET_OK;
}

spanset_status path_join(const char *folder, const char *name, char **path, spanset_error *error) {
    if (name[0] == '/' || folder[0] == '\0') {
        return path_format(path, error, "%s", name);
    }
    return path_format(path, error, path_has_suffix(folder, "/") ? "%s%s" : "%s/%s", folder, name);
}

static size_t without_final_slashes(const char *path, size_t length) {
    while (length > 1 && path[length - 1] == '/') {
        length--;
    }
    return length;
}

spanset_status path_parent(const char *child, char **path, spanset_error *error) {
    size_t length = without_final_slashes(child, strlen(child));
    while (length > 0 && child[length - 1] != '/') {
        length--;
    }
    if (length == 0) {
        return path_format(path, error, ".");
    }
    return path_format(path, error, "%.*s", (int)without_final_slashes(child, length), child);
}

spanset_status path_absolute(const char *relative, char **path, spanset_error *error) {
    *path = realpath(relative, NULL);
    return *path == NULL ? fail_errno(error, errno, "find", relative) : SPANSET_OK;
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

bool path_has_suffix(const char *path, const char *suffix) {
    const size_t path_length = strlen(path);
    const size_t suffix_length = strlen(suffix);
    return path_length >= suffix_length &&
           ascii_equal_ignoring_case(path + path_length - suffix_length, suffix);
}
