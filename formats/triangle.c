/* A complete graph's weights as the strict lower triangle by rows, as in OR-Library's SYM, STR and
 * SHRD files. Lines mean nothing, unless they plainly draw another triangle. */
#include "formats/bare/bare.h"
#include "graph/pairs.h"

static bool rows_end_in_zeros(const bare_numbers *numbers, matrix_part part, uint32_t size) {
    size_t index = 0;
    for (matrix_walk walk = {part, size}; matrix_step(&walk); index++) {
        if (walk.row == walk.column && numbers_at(&numbers->values, index).magnitude != 0) {
            return false;
        }
    }
    return size > 2 && numbers_any_nonzero(&numbers->values, numbers->count);
}

spanset_status triangle_from_numbers(reader *in, const bare_numbers *numbers, uint32_t size) {
    const bool has_a_row_a_line = size > 2 && numbers->line_count + 1 == size;
    const bool is_upper = has_a_row_a_line && !numbers->breaks_fall;
    const matrix_part wider = is_upper ? MATRIX_UPPER_WITH_DIAGONAL : MATRIX_LOWER_WITH_DIAGONAL;
    matrix_walk walk = {is_upper ? MATRIX_UPPER : MATRIX_LOWER, size};
    if (is_upper) {
        NOTE(in, "each line is shorter than the last, so this is read as an upper triangle");
    }
    if (in->named < NAMED_BY_EXTENSION && has_a_row_a_line &&
        rows_end_in_zeros(numbers, wider, size - 1)) {
        WARN(in,
             "the zeros along one side are taken as the diagonal; --from triangle reads them as "
             "weights");
        walk = (matrix_walk){wider, size - 1};
    }
    PASS(reader_set_vertex_count(in, walk.size));
    PASS(reader_set_directed(in, false));
    in->draft.is_simple = true;
    for (size_t index = 0; matrix_step(&walk); index++) {
        const spanset_decimal value = numbers_at(&numbers->values, index);
        if (walk.row != walk.column && !is_gap(value)) {
            PASS(reader_add_entry(in, &walk, value));
        }
    }
    return SPANSET_OK;
}

static spanset_status write_triangle(writer *to) {
    const spanset_graph *graph = &to->graph;
    if (graph->vertex_count < 2) {
        return CANNOT_WRITE(to, "a triangle needs at least two vertices");
    }
    if (!writer_is_complete(to)) {
        return CANNOT_WRITE(to,
                            "triangle holds only complete graphs, and this one lacks %" PRIu64
                            " edge%s; matrix can hold it",
                            COUNTED(pair_count(graph->vertex_count) - graph->edge_count));
    }
    PASS(writer_need_weights(to));
    PASS(writer_start(to));
    return write_matrix(to, MATRIX_LOWER, "", "");
}

const format_entry format_triangle = {
    {"triangle", "tri", "", "a complete graph's weights, as the lower triangle by rows"},
    .prefixes = "sym|str|shrd|rand",
    .holds = HOLDS_WEIGHTS,
    .recognise = recognise_bare,
    .read = read_bare,
    .write = write_triangle};
