/* Deciding which layout a file of bare numbers has. */
#include "formats/bare/bare.h"
#include "graph/pairs.h"

#include <math.h>

/* The sizes at which the count fits each layout, or 0. */
typedef struct readings {
    uint32_t matrix;
    uint32_t triangle;
    uint64_t points;
} readings;

static readings readings_of(const bare_numbers *numbers) {
    const uint32_t root = (uint32_t)(sqrt((double)numbers->count) + 0.5);
    const uint32_t side = (uint32_t)sqrt(2 * (double)numbers->count) + 1;
    const bool has_triples =
        numbers->first_width == 3 && numbers->last_width == 3 && !numbers->is_ragged;
    return (readings){matrix_entry_count(MATRIX_FULL, root) == numbers->count ? root : 0,
                      pair_count(side) == numbers->count ? side : 0,
                      has_triples               ? numbers->count / 3
                      : numbers->count % 2 == 0 ? numbers->count / 2
                                                : 0};
}

static bool is_symmetric(const bare_numbers *numbers, size_t size) {
    for (size_t row = 0; row < size; row++) {
        for (size_t column = 0; column < row; column++) {
            if (numbers_compare(&numbers->values, row * size + column, column * size + row) != 0) {
                return false;
            }
        }
    }
    return size > 0;
}

static bool has_even_diagonal(const bare_numbers *numbers, size_t size) {
    size_t row = 0;
    while (row < size && numbers_compare(&numbers->values, 0, row * size + row) == 0) {
        row++;
    }
    return row == size;
}

/* By symmetry, then by the file's name, then by the shape of its lines. NULL if doubt remains. */
static const format_entry *choose_layout(const reader *in, const bare_numbers *numbers,
                                         readings fits) {
    if (in->named >= NAMED_BY_EXTENSION) {
        return in->format;
    }
    if (numbers->metric != SPANSET_METRIC_NONE) {
        return &format_points;
    }
    if (fits.matrix > 1 && is_symmetric(numbers, fits.matrix)) {
        return &format_matrix;
    }
    if (in->named == NAMED_BY_PREFIX) {
        return in->format;
    }
    const bool is_even = !numbers->is_ragged && numbers->first_width == numbers->last_width;
    if ((fits.matrix > 3 || (fits.matrix > 1 && has_even_diagonal(numbers, fits.matrix))) &&
        is_even && numbers->first_width == fits.matrix) {
        return &format_matrix;
    }
    if (fits.triangle > 2 && (!numbers->breaks_rise || !numbers->breaks_fall) &&
        numbers->line_count + 1 == fits.triangle) {
        return &format_triangle;
    }
    if (is_even && (numbers->first_width == 2 || numbers->first_width == 3) &&
        numbers->line_count != numbers->first_width) {
        return &format_points;
    }
    if (fits.triangle > 0 && fits.points == 0 && fits.matrix == 0) {
        return &format_triangle;
    }
    const bool has_pairs = !numbers->is_ragged && numbers->first_width % 2 == 0 &&
                           fits.points > 0 &&
                           (numbers->first_width >= 10 || numbers->line_count == 1);
    return has_pairs && fits.triangle == 0 &&
                   (fits.matrix == 0 || numbers->first_width != fits.matrix)
               ? &format_points
               : NULL;
}

static spanset_status refuse_doubt(reader *in, const bare_numbers *numbers, readings fits) {
    text_buffer list = {0};
    if (fits.triangle > 0) {
        text_printf(&list, " or the triangle of %" PRIu32 " vertices (--from triangle)",
                    fits.triangle);
    }
    if (fits.matrix > 0) {
        text_printf(&list, " or the matrix of %" PRIu32 " vertices (--from matrix)", fits.matrix);
    }
    if (fits.points > 0) {
        text_printf(&list, " or %" PRIu64 " points (--from points)", fits.points);
    }
    if (!numbers->is_ragged && numbers->last_width == numbers->first_width &&
        numbers->first_width > 1 && numbers->line_count > 1) {
        text_add(&list, " or a table of edges (--from edgelist)");
    }
    const spanset_status status =
        list.failed ? FAIL_MEMORY(in->error)
        : list.length == 0
            ? REFUSE(in,
                     "%zu bare numbers make no matrix, triangle or list of points; the file may "
                     "have been cut short, or need --from FORMAT",
                     numbers->count)
            : REFUSE(in,
                     "the layout is in doubt: these %zu numbers may be%s, unless the file has "
                     "been cut short",
                     numbers->count, list.bytes + strlen(" or"));
    text_free(&list);
    return status;
}

/* Many programs write the size first. Returns the layout that bears it out, and drops it. */
static const format_entry *drop_leading_size(const reader *in, bare_numbers *numbers,
                                             bare_numbers *rest) {
    if (numbers->first_width != 1 || numbers->count < 2 || numbers->metric != SPANSET_METRIC_NONE) {
        return NULL;
    }
    rest->values = numbers->values;
    rest->count = numbers->count - 1;
    rest->gap_line = numbers->gap_line;
    const spanset_decimal size = numbers_at(&numbers->values, 0);
    const readings fits = readings_of(rest);
    const format_entry *layout = size.exponent != 0 || size.negative || size.magnitude < 2 ? NULL
                                 : size.magnitude == fits.matrix ? &format_matrix
                                 : size.magnitude == fits.points && !rest->is_ragged
                                     ? &format_points
                                 : size.magnitude == fits.triangle ? &format_triangle
                                                                   : NULL;
    if (layout == NULL || !numbers->breaks_rise ||
        (in->named != NAMED_NOT && layout != in->format)) {
        return NULL;
    }
    for (size_t index = 0; index < rest->count; index++) {
        numbers_move(&rest->values, index, index + 1);
    }
    *numbers = *rest;
    return layout;
}

static spanset_status make_graph(reader *in, bare_numbers *numbers, bare_numbers *rest) {
    const format_entry *layout = drop_leading_size(in, numbers, rest);
    const readings fits = readings_of(numbers);
    if (numbers->count == 0 && numbers->metric == SPANSET_METRIC_NONE) {
        return REFUSE(in, "the file has no numbers");
    }
    if (layout == NULL && (layout = choose_layout(in, numbers, fits)) == NULL) {
        return refuse_doubt(in, numbers, fits);
    }
    const bool was_guessed = in->named == NAMED_NOT && numbers->metric == SPANSET_METRIC_NONE;
    in->format = layout;
    if (layout == &format_points) {
        PASS(points_from_numbers(in, numbers));
    } else if ((layout == &format_matrix ? fits.matrix : fits.triangle) == 0) {
        return REFUSE(in, "%zu numbers make no %s; the file may have been cut short",
                      numbers->count, layout == &format_matrix ? "square matrix" : "triangle");
    } else if (layout == &format_matrix) {
        return matrix_from_numbers(in, numbers, fits.matrix);
    } else {
        PASS(triangle_from_numbers(in, numbers, fits.triangle));
    }
    if (was_guessed) {
        NOTE(in, "its %zu bare numbers are read as the %s of %" PRIu64 " %s", numbers->count,
             layout->about.name, COUNTED_VERTICES(in->draft.graph.vertex_count));
    }
    return SPANSET_OK;
}

spanset_status read_bare(reader *in) {
    spanset_status status = SPANSET_OK;
    bare_numbers numbers = {0};
    bare_numbers rest = {0};
    TRY(bare_read_numbers(in, &numbers, &rest));
    TRY(make_graph(in, &numbers, &rest));
done:
    numbers_free(&numbers.values);
    return status;
}
