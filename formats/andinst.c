/* The layout of Andrade, Lucena and Maculan (2006): "n m", m times "u v w", and n times "v bound".
 */
#include "formats/shared/bounded.h"
#include "formats/shared/preview.h"
#include "graph/pairs.h"

/* A longer file with an edge on each line goes to the edge list reader, which finds the bounds. */
static likeness recognise(scanner *preview, naming named) {
    const uint64_t vertices = preview_whole(preview);
    const uint64_t edges = preview_whole(preview);
    if (vertices - 1 >= READ_MAX_VERTICES || edges > pair_count((uint32_t)vertices)) {
        return UNLIKE;
    }
    const bool has_header_line = scan_at_line_end(preview);
    uint64_t found = 0;
    bool is_wrapped = false;
    for (; found < edges && preview_whole(preview) - 1 < vertices &&
           preview_whole(preview) - 1 < vertices;
         found++) {
        preview_whole(preview);
        is_wrapped |= !scan_at_line_end(preview);
    }
    uint64_t bounds = 0;
    while (found == edges && preview_whole(preview) == bounds + 1 &&
           preview_whole(preview) != NOT_WHOLE) {
        bounds++;
    }
    if (bounds == vertices && preview_is_done(preview) && (has_header_line || edges > 2)) {
        return edges > 0 ? CERTAIN : LIKELY;
    }
    const bool fills_window = !preview->is_whole && scan_peek_past_lines(preview) == '\0';
    return named != NAMED_NOT ||
                   (fills_window && is_wrapped && edges == pair_count((uint32_t)vertices))
               ? LIKELY
               : UNLIKE;
}

static spanset_status read_andinst(reader *in) {
    uint64_t count = 0;
    in->scan.across_lines = true;
    PASS(read_vertex_count(in));
    PASS(read_edge_count(in, &count));
    PASS(read_triples(in, count));
    return read_bound_pairs(in);
}

/* Like the published files, it has no final newline. */
static spanset_status write_andinst(writer *to) {
    PASS(writer_start_bounded(to));
    output_printf(to->out, "%" PRIu32 " %" PRIu64, to->graph.vertex_count, to->graph.edge_count);
    PASS(write_edges(to, "\n$u $v $w"));
    for (uint32_t vertex = 0; vertex < to->graph.vertex_count; vertex++) {
        output_printf(to->out, "\n%" PRIu32 " %" PRIu32, vertex + 1, bound_of(&to->graph, vertex));
    }
    return SPANSET_OK;
}

const format_entry format_andinst = {
    {"andinst", "txt", "", "n m, weighted edges, then each vertex's degree bound"},
    .prefixes = "tb",
    .holds = HOLDS_WEIGHTS | HOLDS_BOUNDS,
    .recognise = recognise,
    .read = read_andinst,
    .write = write_andinst};
