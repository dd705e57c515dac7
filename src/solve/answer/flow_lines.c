/* A flow as DIMACS solution lines, or as a plain list. A line of other text is passed over, but not
 * one that is nearly an arc's: a maximum flow could lose it and still balance. */
#include "solve/answer/flow_reading.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    MOST_WORDS = 5 /* one more than in "f U V AMOUNT" */
};

typedef struct line_reader {
    flow_reading *reading;
    entry_scanner scanner;
    vertex_names names; /* if it reads by them */
    bool is_dimacs;
    size_t columns; /* of the arcs' lines so far */

    uint64_t line; /* where the entry starts */
    text_span words[MOST_WORDS];
    size_t count;
} line_reader;

#define FAIL_LINE(reader, error, ...)                                                              \
    FAIL_AT(error, SPANSET_BAD_INPUT, (reader)->reading->file.name, (reader)->line, __VA_ARGS__)

static bool is_number(text_span word) {
    return span_to_number(word, &(spanset_decimal){0});
}

/* Reads the entry's first words. */
static bool next_words(line_reader *reader) {
    text_span word = {0};
    if (!next_entry(&reader->scanner, &word)) {
        return false;
    }
    reader->line = reader->scanner.line;
    reader->count = 0;
    do {
        reader->words[reader->count] = word;
        reader->count += reader->count > 0 && is_arrow(word) ? 0 : 1;
    } while (reader->count < MOST_WORDS && next_word(&reader->scanner, &word));
    return true;
}

/* Brackets in a remark would otherwise start entries. */
static void skip_remark(line_reader *reader, uint64_t line) {
    entry_scanner *scanner = &reader->scanner;
    if (scanner->line == line) {
        scanner->cursor += strcspn(scanner->cursor, "\n");
        scanner->in_brackets = false;
        scanner->entry_ended = true;
    }
}

bool has_dimacs_flow_line(const char *text) {
    for (const char *line = text; *line != '\0'; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\n");
        line_reader reader = {.scanner = start_scanning(line, false)};
        if (*line == 'f' && next_words(&reader) && reader.words[0].length == 1 &&
            reader.count > 3) {
            return true;
        }
    }
    return false;
}

static bool is_vertex(const line_reader *reader, text_span word) {
    return reader->reading->naming == BY_NAMES ? vertex_named(&reader->names, word) != NULL
                                               : is_number(word);
}

static spanset_status find_vertex(const line_reader *reader, text_span word, uint32_t *vertex,
                                  spanset_error *error) {
    flow_reading *reading = reader->reading;
    if (reading->naming == BY_NAMES) {
        const vertex_name *named = vertex_named(&reader->names, word);
        if (named == NULL || named->is_shared) {
            return FAIL_LINE(reader, error, "%s vertex is called '%.*s'",
                             named == NULL ? "no" : "more than one", shown_length(word),
                             word.start);
        }
        *vertex = named->vertex;
        return SPANSET_OK;
    }
    spanset_decimal number;
    if (!span_to_number(word, &number) || number.negative || number.exponent != 0) {
        return FAIL_LINE(reader, error, "'%.*s' is no vertex", shown_length(word), word.start);
    }
    const uint64_t place = number.magnitude - (reading->naming == BY_NUMBERS_FROM_1 ? 1 : 0);
    reading->has_vertex_0 |= number.magnitude == 0;
    *vertex = place < NO_INDEX ? (uint32_t)place : NO_INDEX;
    return SPANSET_OK;
}

static spanset_status take_arc(line_reader *reader, const text_span *words, size_t count,
                               spanset_error *error) {
    const bool takes_pairs =
        problem_table[reader->reading->file.problem].network == SPANSET_NETWORK_ASSIGNMENT;
    if ((count != 3 && (count != 2 || !takes_pairs)) ||
        (reader->columns != 0 && count != reader->columns)) {
        return FAIL_LINE(reader, error, "expected two vertices%s, and no more",
                         reader->columns == 2 ? "" : " and an amount");
    }
    spanset_edge ends = {0};
    reader->columns = count;
    PASS(find_vertex(reader, words[0], &ends.u, error));
    PASS(find_vertex(reader, words[1], &ends.v, error));
    return reading_add(reader->reading, ends, words, count == 3 ? words[2] : span_of("1"),
                       reader->line, error);
}

/* As in "s 12", "value: 12", and CBC's "Optimal - objective value 12". */
static spanset_status take_claim(const line_reader *reader, spanset_error *error) {
    flow_file *file = &reader->reading->file;
    const text_span last = reader->words[reader->count - 1];
    const bool is_dimacs_value = reader->count == 2 && span_equals(reader->words[0], "s");
    spanset_decimal claim;
    if (reader->count == 1 || !spanset_decimal_parse(last.start, last.length, &claim) ||
        !(is_dimacs_value ||
          (!reader->is_dimacs && announces_value(reader->words[reader->count - 2])))) {
        return SPANSET_OK;
    }
    if (is_dimacs_value && file->has_claim && spanset_decimal_compare(claim, file->claim) != 0) {
        return FAIL_LINE(reader, error, "a second value; write only one solution");
    }
    file->has_claim = true;
    file->claim = claim;
    return SPANSET_OK;
}

static spanset_status take_remark(line_reader *reader, spanset_error *error) {
    skip_remark(reader, reader->line);
    return span_equals(reader->words[0], "c") ? SPANSET_OK : take_claim(reader, error);
}

/* A vertex may be called "c", "f" or "s", so two vertices count for more than these letters. */
static spanset_status take_entry(line_reader *reader, spanset_error *error) {
    flow_file *file = &reader->reading->file;
    const text_span *words = reader->words;
    const size_t count = reader->count;
    if (reader->is_dimacs && span_equals(words[0], "f")) {
        return take_arc(reader, words + 1, count - 1, error);
    }
    const bool is_comment = span_equals(words[0], "c");
    const bool has_tail = is_vertex(reader, words[0]);
    const bool has_head = count > 1 && is_vertex(reader, words[1]);
    const bool has_amount = count == 3 && is_number(words[2]);
    if (reader->is_dimacs) {
        return has_tail && has_head && has_amount && !is_comment
                   ? FAIL_LINE(reader, error, "this arc's line lacks the 'f' that the others have")
                   : take_remark(reader, error);
    }
    if (has_tail && has_head) {
        return take_arc(reader, words, count, error);
    }
    if (span_equals(words[0], "f")) {
        return take_arc(reader, words + 1, count - 1, error);
    }
    if (count == 1 && reader->columns == 0 && !file->has_claim && is_number(words[0])) {
        file->has_claim = span_to_number(words[0], &file->claim);
        return SPANSET_OK;
    }
    const bool is_nearly_arc =
        count == 1 ? is_number(words[0]) : has_amount && (has_tail || has_head);
    return is_nearly_arc && !is_comment ? take_arc(reader, words, count, error)
                                        : take_remark(reader, error);
}

static spanset_status read_arcs(line_reader *reader, spanset_error *error) {
    while (next_words(reader)) {
        PASS(take_entry(reader, error));
    }
    return SPANSET_OK;
}

/* The amounts stand one on each line, or all in one row. */
static spanset_status read_amounts(line_reader *reader, spanset_error *error) {
    flow_reading *reading = reader->reading;
    const uint64_t arc_count = reading->file.flow.arc_count;
    uint64_t count = 0;
    uint64_t rows = 0;
    for (entry_scanner start = reader->scanner; next_words(reader); start = reader->scanner) {
        if (!is_number(reader->words[0]) || (reader->count > 1 && !is_number(reader->words[1]))) {
            PASS(take_remark(reader, error));
            continue;
        }
        if (++rows > 1 && (reader->count > 1 || count != rows - 1)) {
            reading->amount_count = 0;
            return FAIL_LINE(reader, error, "expected one amount on each line");
        }
        text_span word = {0};
        for (bool more = next_entry(&start, &word); more;
             more = next_word(&start, &word), count++) {
            PASS(count < arc_count
                     ? reading_set(reading, (uint32_t)count, word, reader->line, error)
                     : SPANSET_OK);
        }
        reader->scanner = start;
    }
    if (count == arc_count) {
        return SPANSET_OK;
    }
    /* A lone "U V AMOUNT" has a better complaint than this. */
    reading->amount_count = rows > 1 || count > 3 ? count : 0;
    return FAIL_AT(error, SPANSET_REJECTED, reading->file.name, 0,
                   "it lists %" PRIu64 " amounts, but the network has %" PRIu64 " arcs", count,
                   arc_count);
}

/* A flow of 0 on every arc has no line but its value's, which is 0 too. */
static spanset_status explain_no_arcs(const char *text, flow_file *file, spanset_error *error) {
    const bool is_zero = file->has_claim && file->claim.magnitude == 0;
    if (text[strspn(text, " \t\n")] == '\0' ||
        admits_no_solution(text,
                           is_zero ? (*text == 'c' ? 0 : strcspn(text, "\n")) : strlen(text))) {
        file->found = false;
        return SPANSET_OK;
    }
    return is_zero ? SPANSET_OK
                   : FAIL_AT(error, SPANSET_BAD_INPUT, file->name, 0,
                             "there is %sno flow in it; write a line 'f U V AMOUNT' for each arc "
                             "that carries some",
                             file->has_claim ? "a value but " : "");
}

spanset_status read_flow_lines(const char *text, bool is_dimacs, flow_reading *reading,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool by_names = reading->naming == BY_NAMES;
    line_reader reader = {
        .reading = reading, .scanner = start_scanning(text, !by_names), .is_dimacs = is_dimacs};
    TRY(by_names ? vertex_names_make(reading->file.graph, &reader.names, error) : SPANSET_OK);
    TRY(reading->naming == BY_GRAPH_ORDER ? read_amounts(&reader, error)
                                          : read_arcs(&reader, error));
    TRY(reading->amount_count == 0 ? explain_no_arcs(text, &reading->file, error) : SPANSET_OK);
done:
    free(reader.names.sorted);
    return status;
}
