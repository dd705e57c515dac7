/* graph6: a bit for each pair, by columns of the upper triangle. We also read digraph6. */
#include "formats/shared/dense.h"
#include "formats/shared/six_bits.h"
#include "graph/edge_rows.h"

static uint64_t length_of(uint32_t size, bool directed) {
    return (matrix_entry_count(directed ? MATRIX_FULL : MATRIX_LOWER, size) + 5) / 6;
}

static likeness recognise(scanner *preview, naming named) {
    bool has_header = false;
    uint64_t size = 0;
    uint64_t length = 0;
    const char mark = six_bits_mark(preview, &has_header);
    if (is_among(mark, ":;")) {
        return UNLIKE;
    }
    if (has_header) {
        return CERTAIN;
    }
    if (!six_bits_size(preview, &size) || !six_bits_rest(preview, &length) ||
        size > READ_MAX_VERTICES) {
        return UNLIKE;
    }
    const bool is_cut = *preview->at == '\0' && !preview->is_whole;
    const char next = scan_peek_past_lines(preview);
    const bool is_alone =
        next == '\0' || (scan_word(preview).length > 0 && scan_at_line_end(preview) &&
                         (is_six_bits(next) || is_among(next, ":&")));
    return is_cut || (is_alone && length == length_of((uint32_t)size, mark == '&')) ? CERTAIN
           : named != NAMED_NOT || (next == '\0' && size > 62)                      ? LIKELY
                                                                                    : UNLIKE;
}

spanset_status read_graph6_bits(reader *in, bool directed) {
    const uint32_t size = in->draft.graph.vertex_count;
    uint64_t length = 0;
    uint64_t major = directed ? 0 : 1; /* the tail, or the greater end */
    uint64_t minor = 0;                /* may run ahead of its row until a bit is set */
    in->draft.is_simple = !directed;
    for (scan_ready(&in->scan); is_six_bits(*in->scan.at); scan_ready(&in->scan), length++) {
        const unsigned bits = (unsigned)(*in->scan.at++ - SIX_BITS_BIAS);
        for (unsigned bit = 0; bits != 0 && bit < 6; bit++, minor++) {
            for (; major < size && minor >= (directed ? size : major); major++) {
                minor -= directed ? size : major;
            }
            if ((bits >> (5 - bit) & 1) != 0 && major < size) {
                PASS(directed ? reader_add_edge(in, (uint32_t)major, (uint32_t)minor)
                              : reader_add_edge(in, (uint32_t)minor, (uint32_t)major));
            }
        }
        minor += bits == 0 ? 6 : 0;
    }
    if (!scan_at_line_end(&in->scan)) {
        return reader_unexpected(in, "a character from ? to ~", token_of(""));
    }
    return reader_check_count(in, "characters of edges", length_of(size, directed), length);
}

static void put_zeros(bit_writer *line, uint32_t count) {
    for (; count > 48; count -= 48) {
        bits_put(line, 0, 48);
    }
    bits_put(line, 0, count);
}

static spanset_status write_graph6(writer *to) {
    spanset_status status = SPANSET_OK;
    edge_rows rows = {0};
    bit_writer line = {to->out};
    TRY(writer_check_dense_size(to));
    TRY(writer_start(to));
    TRY(writer_sorted_rows(to, &rows));
    bits_put_size(&line, rows.count);
    for (uint32_t vertex = 0; vertex < rows.count; vertex++) {
        uint32_t written = 0;
        for (uint32_t place = rows.first[vertex]; place < rows.first[vertex + 1]; place++) {
            put_zeros(&line, rows.others[place] - written);
            bits_put(&line, 1, 1);
            written = rows.others[place] + 1;
        }
        put_zeros(&line, vertex - written);
    }
    bits_finish(&line, 0);
done:
    edge_rows_free(&rows);
    return status;
}

const format_entry format_graph6 = {
    {"graph6", "g6", "d6", "nauty's compact form for small or dense graphs"},
    .recognise = recognise,
    .read = read_six_bits,
    .write = write_graph6};
