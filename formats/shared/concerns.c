#include "formats/shared/concerns.h"

#include "base/context.h"

#include <string.h>

/* An error's message is as long as we want, and has no control characters from the file. */
PRINTF_LIKE(2, 0) static void add_line(text_buffer *lines, const char *format, va_list arguments) {
    spanset_error message;
    error_set_list(&message, SPANSET_BAD_INPUT, NULL, 0, format, arguments);
    text_printf(lines, "%s\n", message.message);
}

void concern_warn(concerns *list, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_line(&list->warnings, format, arguments);
    va_end(arguments);
}

void concern_note(concerns *list, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_line(&list->notes, format, arguments);
    va_end(arguments);
}

static int line_length(const char *line) {
    return (int)strcspn(line, "\n");
}

spanset_status concerns_check(const concerns *list, const char *file, bool strict,
                              spanset_error *error) {
    PASS(text_status(&list->warnings, error));
    PASS(text_status(&list->notes, error));
    if (!strict || list->warnings.length == 0) {
        return SPANSET_OK;
    }
    text_buffer joined = {0};
    for (const char *line = list->warnings.bytes; *line != '\0'; line += line_length(line) + 1) {
        text_printf(&joined, "%s%.*s", joined.length > 0 ? "; " : "", line_length(line), line);
    }
    const spanset_status status = joined.failed
                                      ? FAIL_MEMORY(error)
                                      : FAIL_AT(error, SPANSET_BAD_INPUT, file, 0,
                                                "refused under --strict: %s", joined.bytes);
    text_free(&joined);
    return status;
}

void concerns_report(const concerns *list, const char *file, const spanset_context *context) {
    for (const char *line = text_string(&list->notes); *line; line += line_length(line) + 1) {
        context_note(context, "%s: %.*s", file, line_length(line), line);
    }
    for (const char *line = text_string(&list->warnings); *line; line += line_length(line) + 1) {
        context_warn(context, "%s: %.*s", file, line_length(line), line);
    }
}

void concerns_free(concerns *list) {
    text_free(&list->warnings);
    text_free(&list->notes);
}
