#include "dataset/store/credit.h"

#include "io/decode.h"

#include <stdio.h>
#include <string.h>

#define TREE_MARK "# tree-credit: "
#define BOUND_MARK "# bound-credit: "

static bool is_showable(const unsigned char *bytes, size_t length) {
    for (size_t index = 0; index < length; index++) {
        const bool is_c1_control = index > 0 && bytes[index - 1] == 0xC2 && bytes[index] < 0xA0;
        if (bytes[index] < ' ' || bytes[index] == 0x7F || is_c1_control) {
            return false;
        }
    }
    char decoded[DECODE_MAX_GROWTH * CREDIT_MAX_BYTES];
    decoder state = {.unit_size = 1};
    decode_counts counts;
    spanset_error ignored;
    return decode_piece(&state, bytes, length, true, decoded, &counts, &ignored) == SPANSET_OK &&
           !state.guessed;
}

static bool is_blank(char character) {
    return character == ' ' || character == '\t' || character == '\r' || character == '\n';
}

bool credit_copy(const char *text, size_t length, char name[CREDIT_MAX_BYTES + 1]) {
    for (; length > 0 && is_blank(*text); length--) {
        text++;
    }
    while (length > 0 && is_blank(text[length - 1])) {
        length--;
    }
    if (length > CREDIT_MAX_BYTES || !is_showable((const unsigned char *)text, length)) {
        return false;
    }
    memcpy(name, text, length);
    name[length] = '\0';
    return true;
}

/* Credits stand above the fingerprint. Gives 0 for that line, and otherwise the line's length. */
static size_t heading_line_length(const char *line) {
    const size_t length = strcspn(line, "\n");
    return text_starts_with(line + strspn(line, " \t"), "fingerprint") || line[length] == '\0'
               ? 0
               : length + 1;
}

credits credits_read(const text_buffer *certificate) {
    credits found = {"", ""};
    const char *line = text_string(certificate);
    for (size_t length = 0; (length = heading_line_length(line)) > 0; line += length) {
        if (text_starts_with(line, TREE_MARK)) {
            (void)credit_copy(line + strlen(TREE_MARK), length - strlen(TREE_MARK), found.tree);
        } else if (text_starts_with(line, BOUND_MARK)) {
            (void)credit_copy(line + strlen(BOUND_MARK), length - strlen(BOUND_MARK), found.bound);
        }
    }
    return found;
}

void credits_write(const text_buffer *certificate, const credits *given, text_buffer *credited) {
    const char *start = text_string(certificate);
    const char *line = start;
    for (size_t length = 0; (length = heading_line_length(line)) > 0; line += length) {
        if (!text_starts_with(line, TREE_MARK) && !text_starts_with(line, BOUND_MARK)) {
            text_append(credited, line, length);
        }
    }
    if (given->tree[0] != '\0') {
        text_printf(credited, TREE_MARK "%s\n", given->tree);
    }
    if (given->bound[0] != '\0') {
        text_printf(credited, BOUND_MARK "%s\n", given->bound);
    }
    text_append(credited, line, certificate->length - (size_t)(line - start));
}

const char *credits_cell(const credits *given, bool is_of_flows, char cell[CREDIT_CELL_SIZE]) {
    if (given->tree[0] == '\0' || given->bound[0] == '\0' ||
        strcmp(given->tree, given->bound) == 0) {
        (void)snprintf(cell, CREDIT_CELL_SIZE, "%s",
                       given->tree[0] != '\0' ? given->tree : given->bound);
    } else {
        (void)snprintf(cell, CREDIT_CELL_SIZE, "%s (%s); %s (bound)", given->tree,
                       is_of_flows ? "flow" : "tree", given->bound);
    }
    return cell;
}
