/* A tree as pairs of vertices, however they are punctuated. Lines of other text are passed over:
 * that can hide no fault, since the edges are counted and checked afterwards. */
#include "solve/answer/tree_file.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static spanset_status read_names(const char *text, tree_file *file, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    vertex_names names = {0};
    TRY(vertex_names_make(file->graph, &names, error));
    entry_scanner scanner = start_scanning(text, false);
    for (text_span word = {0}; next_entry(&scanner, &word);) {
        const vertex_name *u = vertex_named(&names, word);
        bool more = u != NULL && next_word(&scanner, &word);
        if (more && is_arrow(word)) {
            more = next_word(&scanner, &word);
        }
        const vertex_name *v = more ? vertex_named(&names, word) : NULL;
        if (v != NULL) {
            TRY(tree_file_add(file, u->vertex, v->vertex, error));
        }
    }
done:
    free(names.sorted);
    return status;
}

typedef struct pair_reader {
    entry_scanner scanner;
    tree_file *file;
    uint64_t line; /* where the entry starts */
    size_t lone_numbers;
    spanset_decimal *numbers; /* that the entry starts with */
    size_t count;
    size_t capacity;
} pair_reader;

#define FAIL_ENTRY(reader, error, ...)                                                             \
    FAIL_AT(error, SPANSET_BAD_INPUT, (reader)->file->name, (reader)->line, __VA_ARGS__)

/* The numbers are stored as written; they are shifted once it is known where they start. */
static spanset_status add_pair(pair_reader *reader, const spanset_decimal *ends,
                               spanset_error *error) {
    const uint32_t vertex_count = reader->file->graph->vertex_count;
    for (size_t end = 0; end < 2; end++) {
        if (ends[end].negative || ends[end].exponent != 0 || ends[end].magnitude > vertex_count) {
            char number[SPANSET_DECIMAL_TEXT_SIZE];
            (void)spanset_decimal_format(ends[end], number);
            return FAIL_ENTRY(reader, error, "%s is no vertex of a graph that has %" PRIu32, number,
                              vertex_count);
        }
    }
    return tree_file_add(reader->file, (uint32_t)ends[0].magnitude, (uint32_t)ends[1].magnitude,
                         error);
}

static spanset_status take_numbers(pair_reader *reader, spanset_error *error) {
    enum {
        MOST_LONE_NUMBERS = 2, /* a count and a value */
        MOST_COLUMNS = 3       /* the ends and a weight */
    };
    const uint64_t edge_count = (uint64_t)reader->file->graph->vertex_count - 1;
    if (reader->count == 1 && ++reader->lone_numbers > MOST_LONE_NUMBERS) {
        return FAIL_ENTRY(reader, error, "a number stands alone; write both ends of each edge");
    }
    if (reader->count > MOST_COLUMNS && reader->count != 2 * edge_count) {
        return FAIL_ENTRY(reader, error, "%zu numbers in a row; write one edge on each line",
                          reader->count);
    }
    for (size_t at = 0; at + 1 < reader->count; at += 2) {
        PASS(add_pair(reader, reader->numbers + at, error));
    }
    return SPANSET_OK;
}

static spanset_status read_entry(pair_reader *reader, text_span word, spanset_error *error) {
    entry_scanner *scanner = &reader->scanner;
    tree_file *file = reader->file;
    reader->line = scanner->line;
    reader->count = 0;
    if (announces_value(word)) {
        file->has_claim = next_word(scanner, &word) && span_to_number(word, &file->claim);
        return SPANSET_OK;
    }
    bool more = true;
    if (span_equals(word, "e") || span_equals(word, "a") || span_equals(word, "edge")) {
        more = next_word(scanner, &word);
    }
    for (spanset_decimal number; more && span_to_number(word, &number);
         more = next_word(scanner, &word)) {
        PASS(RESERVE(reader->numbers, reader->capacity, reader->count + 1, error));
        reader->numbers[reader->count++] = number;
    }
    /* A number and then words, as in "12 trees tried", is a remark. */
    return more && reader->count == 1 ? SPANSET_OK : take_numbers(reader, error);
}

/* "n n-1" is a header exactly when there is one pair too many. */
static void drop_header(spanset_tree *tree, uint32_t vertex_count) {
    if (tree->edge_count == vertex_count && tree->edge_count > 0 &&
        tree->edges[0].u == vertex_count && tree->edges[0].v == vertex_count - 1) {
        memmove(tree->edges, tree->edges + 1, --tree->edge_count * sizeof *tree->edges);
    }
}

/* A spanning tree touches every vertex, so it shows whether the numbers start at 0 or at 1. */
static spanset_status number_from_zero(tree_file *file, spanset_error *error) {
    const uint32_t last = file->graph->vertex_count;
    bool has_last = false;
    for (size_t edge = 0; edge < file->tree.edge_count; edge++) {
        const spanset_edge ends = file->tree.edges[edge];
        file->from_zero = file->from_zero || ends.u == 0 || ends.v == 0;
        has_last = has_last || ends.u == last || ends.v == last;
    }
    if (file->from_zero && has_last) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, file->name, 0,
                       "it names both vertex 0 and vertex %" PRIu32
                       ", but the graph has only %" PRIu32 " vertices",
                       last, last);
    }
    for (size_t edge = 0; !file->from_zero && edge < file->tree.edge_count; edge++) {
        file->tree.edges[edge].u--;
        file->tree.edges[edge].v--;
    }
    return SPANSET_OK;
}

static spanset_status read_numbers(const char *text, tree_file *file, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    pair_reader reader = {.scanner = start_scanning(text, true), .file = file};
    for (text_span word = {0}; next_entry(&reader.scanner, &word);) {
        TRY(read_entry(&reader, word, error));
    }
    drop_header(&file->tree, file->graph->vertex_count);
    TRY(number_from_zero(file, error));
done:
    free(reader.numbers);
    return status;
}

spanset_status read_edge_pairs(const char *text, tree_file *file, spanset_error *error) {
    if (file->knows_names && file->graph->names != NULL) {
        PASS(read_names(text, file, error));
        if (file->tree.edge_count > 0) {
            return SPANSET_OK;
        }
    }
    return read_numbers(text, file, error);
}
