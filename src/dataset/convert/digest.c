#include "dataset/convert/digest.h"

#include "base/context.h"
#include "dataset/names.h"
#include "io/scanner.h"

#include <stdlib.h>

enum {
    MOST_NAMED = 3,
    WARNING_MARK = 'w',
    NOTE_MARK = 'n'
};

typedef struct remark_kind {
    const char *line; /* the first, with its mark */
    const char *subjects[1 + MOST_NAMED];
    size_t count;
} remark_kind;

static void remember(remarks *said, char mark, const char *message) {
    const size_t length = strlen(said->file);
    if (strncmp(message, said->file, length) == 0 && strncmp(message + length, ": ", 2) == 0) {
        message += length + 2;
    }
    text_printf(&said->lines, "%c%s\n", mark, message);
}

static void remember_warning(void *user, const char *message) {
    remember(user, WARNING_MARK, message);
}

static void remember_note(void *user, const char *message) {
    remember(user, NOTE_MARK, message);
}

spanset_context remarks_context(remarks *said, uint32_t threads) {
    return (spanset_context){
        .threads = threads, .user = said, .warn = remember_warning, .note = remember_note};
}

/* Leaves out the digits, and what tells a plural from a singular. */
static void describe_kind(const char *line, text_buffer *kind) {
    text_truncate(kind, 0);
    for (const char *at = line; *at != '\n'; at++) {
        if (text_starts_with(at, "vertices")) {
            text_add(kind, "vertex");
            at += strlen("vertices") - 1;
        } else if (!is_digit(*at) && (*at != 's' || is_letter(at[1]))) {
            text_append(kind, at, 1);
        }
    }
}

static spanset_status tell(const remark_kind *kind, const spanset_context *context,
                           spanset_error *error) {
    text_buffer text = {0};
    text_printf(&text, "%s: %.*s", kind->subjects[0], (int)strcspn(kind->line + 1, "\n"),
                kind->line + 1);
    if (kind->count > 1) {
        text_printf(&text, " (likewise in %zu more", kind->count - 1);
        for (size_t index = 1; index < kind->count && index <= MOST_NAMED; index++) {
            text_printf(&text, "%s%s", index == 1 ? ": " : ", ", kind->subjects[index]);
        }
        text_add(&text, kind->count > 1 + MOST_NAMED ? ", ...)" : ")");
    }
    const spanset_status status = text_status(&text, error);
    if (status == SPANSET_OK) {
        (kind->line[0] == WARNING_MARK ? context_warn : context_note)(context, "%s", text.bytes);
    }
    text_free(&text);
    return status;
}

typedef struct digest {
    remark_kind *kinds;
    size_t count;
    size_t capacity;
    name_index descriptions;
    text_buffer description;
    arena memory;
} digest;

static spanset_status count_line(digest *all, const char *subject, const char *line,
                                 spanset_error *error) {
    const char *description = NULL;
    size_t known = NAME_NOT_FOUND;
    describe_kind(line, &all->description);
    PASS(text_status(&all->description, error));
    PASS(keep_text(&all->memory, all->description.bytes, &description, error));
    PASS(RESERVE(all->kinds, all->capacity, all->count + 1, error));
    PASS(name_index_add(&all->descriptions, description, all->count, &known, error));
    if (known == NAME_NOT_FOUND) {
        known = all->count++;
        all->kinds[known] = (remark_kind){.line = line};
    }
    remark_kind *kind = &all->kinds[known];
    if (kind->count <= MOST_NAMED) {
        kind->subjects[kind->count] = subject;
    }
    kind->count++;
    return SPANSET_OK;
}

spanset_status remarks_digest(const remarks *said, size_t count, const spanset_context *context,
                              spanset_error *error) {
    spanset_status status = SPANSET_OK;
    digest all = {0};
    for (size_t index = 0; index < count; index++) {
        TRY(text_status(&said[index].lines, error));
        for (const char *line = text_string(&said[index].lines); *line != '\0';
             line += strcspn(line, "\n") + 1) {
            TRY(count_line(&all, said[index].subject, line, error));
        }
    }
    for (size_t index = 0; index < all.count; index++) {
        TRY(tell(&all.kinds[index], context, error));
    }
done:
    arena_free(&all.memory);
    text_free(&all.description);
    name_index_free(&all.descriptions);
    free(all.kinds);
    return status;
}
