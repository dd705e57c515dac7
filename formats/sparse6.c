/* sparse6: pairs of a bit and a vertex. The bit moves the current vertex on by one. A greater
 * vertex then becomes the current one, and any other is joined to it. */
#include "base/wide.h"
#include "formats/shared/six_bits.h"
#include "graph/edge_rows.h"

static likeness recognise(scanner *preview, naming named) {
    (void)named;
    bool has_header = false;
    return six_bits_mark(preview, &has_header) == ':' &&
                   (has_header || (six_bits_size(preview, &(uint64_t){0}) &&
                                   six_bits_rest(preview, &(uint64_t){0})))
               ? CERTAIN
               : UNLIKE;
}

static unsigned vertex_bits(uint32_t size) {
    return size > 0 ? bit_length(size - 1) : 0;
}

spanset_status read_sparse6_bits(reader *in) {
    scanner *scan = &in->scan;
    const uint32_t size = in->draft.graph.vertex_count;
    const unsigned width = vertex_bits(size);
    uint64_t bits = 0;
    unsigned count = 0;
    uint64_t current = 0;
    for (scan_ready(scan); is_six_bits(*scan->at); scan_ready(scan)) {
        if (current >= size) {
            return REFUSE(in, "vertex %" PRIu64 " is out of range: the graph has %" PRIu64 " %s",
                          current, COUNTED_VERTICES(size));
        }
        bits = bits << 6 | (uint64_t)(*scan->at++ - SIX_BITS_BIAS);
        for (count += 6; count > width && current < size;) {
            count -= width + 1;
            const uint64_t vertex = bits >> count & ((UINT64_C(1) << width) - 1);
            current += bits >> (count + width) & 1;
            if (vertex > current) {
                current = vertex;
            } else if (current < size) {
                PASS(reader_add_edge(in, (uint32_t)vertex, (uint32_t)current));
            }
        }
    }
    /* Padding is ones, but for its first bit. */
    const uint64_t ones = count > 0 ? (UINT64_C(1) << (count - 1)) - 1 : 0;
    if (scan_at_line_end(scan) && (count > 5 || (bits & ones) != ones)) {
        return REFUSE(in, "the line ends in the middle of an edge; it may have been cut short");
    }
    return SPANSET_OK;
}

static spanset_status write_sparse6(writer *to) {
    spanset_status status = SPANSET_OK;
    edge_rows rows = {0};
    bit_writer line = {to->out};
    const uint32_t size = to->graph.vertex_count;
    const unsigned width = vertex_bits(size);
    uint32_t current = 0;
    TRY(writer_start(to));
    TRY(writer_sorted_rows(to, &rows));
    output_add_char(to->out, ':');
    bits_put_size(&line, size);
    for (uint32_t vertex = 0; vertex < size; vertex++) {
        for (uint32_t place = rows.first[vertex]; place < rows.first[vertex + 1]; place++) {
            if (vertex > current + 1) {
                bits_put(&line, UINT64_C(1) << width | vertex, width + 1);
                current = vertex;
            }
            bits_put(&line, (uint64_t)(vertex - current) << width | rows.others[place], width + 1);
            current = vertex;
        }
    }
    /* Here padding of all ones would read as a loop at the last vertex. */
    const unsigned padding = (6 - line.count) % 6;
    const bool starts_with_zero = size == 1U << width && current + 2 == size && padding > width;
    bits_finish(&line, starts_with_zero ? (1U << (padding - 1)) - 1 : UINT64_MAX);
done:
    edge_rows_free(&rows);
    return status;
}

const format_entry format_sparse6 = {
    {"sparse6", "s6", "", "nauty's compact form for large sparse graphs"},
    .recognise = recognise,
    .read = read_six_bits,
    .write = write_sparse6};
