#include "dataset/import/looks.h"

#include "base/memory.h"
#include "formats/format.h"
#include "io/files.h"

#include <stdlib.h>

enum {
    HEAD_BYTES = 1 << 16,
    WORDS_IN_A_PHRASE = 4,
    WIDEST_ROW = 64
};

#define DOCUMENT_NAMES "authors|citation|contributors|news|notice|thanks|todo|version"
#define DOCUMENT_STEMS                                                                             \
    "license|licence|copying|copyright|changelog|makefile|sha256sums|md5sums|thumbs|desktop"
#define DOCUMENT_EXTENSIONS                                                                        \
    "md|markdown|rst|tex|bib|cff|pdf|ps|eps|doc|docx|odt|rtf|html|htm|png|jpg|jpeg|gif|svg|"       \
    "py|ipynb|sh|bat|cpp|java|jl|yaml|yml|toml|ini|log|sha256|md5|sol|tour|cert"

static bool is_named_as_document(const char *path) {
    const char *name = path_name(path);
    token extension = {name, strlen(name) - (path_has_suffix(name, ".gz") ? strlen(".gz") : 0)};
    for (const char *dot; (dot = memchr(extension.text, '.', extension.length)) != NULL;) {
        extension = (token){dot + 1, extension.length - (size_t)(dot + 1 - extension.text)};
    }
    return token_starts_with(token_of(name), "readme") ||
           token_is(token_of(name), DOCUMENT_NAMES) ||
           token_is((token){name, strcspn(name, ".")}, DOCUMENT_STEMS) ||
           (extension.text != name && token_is(extension, DOCUMENT_EXTENSIONS));
}

static bool is_word_letter(char character) {
    return is_letter(character) || (unsigned char)character >= 0x80;
}

/* Whether the line has several words in a row, parted by spaces as in a sentence. */
static bool has_phrase(const char *line, const char *stop) {
    size_t words = 0;
    for (const char *at = line; at < stop && words < WORDS_IN_A_PHRASE; at++) {
        if (is_word_letter(*at)) {
            words += at == line || at[-1] == ' ';
        } else if (*at != ' ' && !(is_among(*at, ",.:;") && at[1] == ' ') && !is_among(*at, "'-")) {
            words = 0;
        }
    }
    return words >= WORDS_IN_A_PHRASE;
}

/* Cells are parted by punctuation if the line has any, and otherwise by blanks. */
static size_t count_cells(const char *line, const char *stop) {
    size_t separators = 0;
    size_t words = 0;
    for (const char *at = line; at < stop; at++) {
        separators += is_among(*at, ",;|\t");
        words += !is_space(*at) && (at == line || is_space(at[-1]));
    }
    return separators > 0 ? separators + 1 : words;
}

/* Counts over the lines that are no comments: of characters, and then of lines. */
typedef struct make_up {
    size_t all;
    size_t digits;
    size_t in_phrases;
    size_t rows;
    size_t rows_of_width[WIDEST_ROW + 1];
} make_up;

static make_up measure(const char *text) {
    make_up counts = {0};
    for (const char *line = text; *line != '\0'; line += *line == '\n') {
        const char *stop = line + strcspn(line, "\n");
        const bool is_comment = is_among(line[0], "#%") || strncmp(line, "c ", 2) == 0;
        const bool is_phrase = has_phrase(line, stop);
        const size_t width = is_comment ? 0 : count_cells(line, stop);
        counts.rows += width > 0;
        counts.rows_of_width[width < WIDEST_ROW ? width : WIDEST_ROW]++;
        for (; line < stop; line++) {
            const bool counts_here = !is_comment && !is_space(*line);
            counts.all += counts_here;
            counts.digits += counts_here && is_digit(*line);
            counts.in_phrases += counts_here && is_phrase;
        }
    }
    return counts;
}

/* A damaged table still has most of its rows alike. */
static bool is_tabular(const make_up *counts) {
    for (size_t width = 2; width <= WIDEST_ROW; width++) {
        if (3 * counts->rows_of_width[width] >= 2 * counts->rows) {
            return true;
        }
    }
    return false;
}

static spanset_status find_likeness(const char *text, const char *path, likeness *like,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_error failure;
    input *in = NULL;
    scanner scan = {0};
    TRY(input_open_memory(path, text, strlen(text), INPUT_STORED, &in, error));
    (void)scan_open(&scan, in, &failure);
    TRY(scan_status(&scan, error));
    const format_entry *format = format_recognise(&scan, path);
    scanner preview = scan_preview(&scan);
    const naming named = format != NULL ? format_naming(format, path) : NAMED_NOT;
    *like = format != NULL ? format->recognise(&preview, named) : UNLIKE;
done:
    scan_close(&scan);
    input_close(in);
    return status;
}

/* In a file that is not text, `head` is what comes before the first NUL. */
static spanset_status judge_head(const char *head, bool is_text, const char *path,
                                 file_looks *looks, spanset_error *error) {
    const make_up counts = measure(head);
    likeness like = UNLIKE;
    PASS(find_likeness(head, path, &like, error));
    if (like != CERTAIN && 2 * counts.in_phrases > counts.all) {
        *looks = like != UNLIKE && is_text ? LOOKS_PROSE : LOOKS_DOCUMENT;
    } else if (like >= LIKELY || (is_text && 2 * counts.digits > counts.all)) {
        *looks = LOOKS_GRAPH;
    } else {
        *looks =
            like == CONCEIVABLE && is_text && is_tabular(&counts) ? LOOKS_TABLE : LOOKS_UNKNOWN;
    }
    return SPANSET_OK;
}

spanset_status judge_file(const char *path, file_looks *looks, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    input *in = NULL;
    char *head = NULL;
    size_t length = 0;
    *looks = spanset_format_of_path(path) != NULL ? LOOKS_GRAPH
             : is_named_as_document(path)         ? LOOKS_DOCUMENT
                                                  : LOOKS_UNKNOWN;
    if (*looks != LOOKS_UNKNOWN || file_kind_of(path) != FILE_REGULAR) {
        return SPANSET_OK;
    }
    TRY(ALLOCATE(head, HEAD_BYTES + 1, error));
    TRY(input_open(path, INPUT_TEXT, &in, error));
    status = input_read(in, head, HEAD_BYTES, &length, error);
    if (status == SPANSET_OK) {
        status = judge_head(head, strlen(head) == length, path, looks, error);
    } else if (status == SPANSET_BAD_INPUT && !input_is_gzip(in)) {
        status = SPANSET_OK; /* bytes that only began like UTF-16 */
    }
done:
    input_close(in);
    free(head);
    return status;
}

bool is_list_of_pairs(const spanset_graph *graph) {
    return graph->names != NULL && 2 * graph->edge_count <= graph->vertex_count;
}
