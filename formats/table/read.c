#include "formats/table/table.h"
#include "io/csv.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    LINES_TO_RECOGNISE = 64
};

typedef struct table {
    table_layout layout;
    table_vertices vertices;
    table_counts counts;
    decimal_marks marks;
    table_row cells;
    attribute *uses;  /* of each column */
    size_t direction; /* Gephi's column "type", or NO_COLUMN */
    bool is_plain;    /* whether `shape` describes the rows */
    edge_line shape;
} table;

likeness recognise_table(scanner *preview, bool wants_separator) {

    const char separator = table_separator(preview);
    const char stops[] = {separator, '\0'};
    const bool is_json =
        is_among(scan_peek_past_lines(preview), "{[") && strstr(preview->at, "\":") != NULL;
    if (is_json || wants_separator != is_among(separator, ",;|")) {
        return UNLIKE;
    }
    size_t lines = 0;
    size_t numeric = 0;
    size_t named = 0;
    preview->comment_marks = "#%";
    for (; lines < LINES_TO_RECOGNISE && scan_peek_past_lines(preview) != '\0'; lines++) {
        const token first = scan_word_until(preview, stops);
        scan_accept(preview, separator != 0 ? separator : ' ');
        const token second = scan_word_until(preview, stops);
        const token third = scan_word(preview);
        numeric += token_looks_numeric(first) && token_looks_numeric(second);
        named += second.length > 0 &&
                 (separator != 0 || third.length == 0 || third.text[0] == '{' ||
                  first.text[0] == '"' || second.text[0] == '"' || token_looks_numeric(third));
        scan_skip_line(preview);
    }
    return lines == 0             ? UNLIKE
           : 2 * numeric >= lines ? LIKELY
           : 2 * named >= lines   ? CONCEIVABLE
                                  : UNLIKE;
}

/* "# edgelist: 5 vertices from 1", or "# edgelist: named vertices". */
static spanset_status read_our_comment(reader *in, table_vertices *vertices) {
    scanner *scan = &in->scan;
    scan->at += strlen(TABLE_COMMENT);
    const token first = scan_word(scan);
    const bool is_named = token_is(first, "named");
    vertices->is_counted = !is_named && token_whole(first, &vertices->count);
    const bool fits = token_is(scan_word(scan), "vertices") &&
                      (is_named || (vertices->is_counted && token_is(scan_word(scan), "from")));
    const int base = is_named ? 2 : token_choice(scan_word(scan), "0|1");
    if (!fits || base < 0) {
        return REFUSE(in, "expected a line such as '" TABLE_COMMENT " 5 vertices from 1'");
    }
    in->draft.count_line = scan->line;
    if (vertices->base == SPANSET_BASE_NAMES) {
        vertices->is_counted = false;
    } else {
        vertices->base = (spanset_base)(SPANSET_BASE_ZERO + base);
    }
    return read_line_end(in);
}

/* "Length (km)" is a length. */
static token without_unit(token heading) {
    const size_t length = strcspn(heading.text, "([");
    return length > 0 ? token_trimmed((token){heading.text, length}) : heading;
}

static spanset_status find_uses(reader *in, table *state) {
    const table_layout *layout = &state->layout;
    PASS(ALLOCATE(state->uses, layout->width, in->error));
    state->direction = NO_COLUMN;
    state->is_plain = layout->source == 0 && layout->target == 1 && layout->width >= 2 &&
                      layout->width <= 2 + EDGE_FIELD_COUNT && !in->options.unweighted;
    state->shape =
        (edge_line){.separator = layout->separator, .vertex_count = READ_MAX_VERTICES + 1};
    for (size_t column = 0; column < layout->width; column++) {
        const token heading = table_heading(layout, column);
        attribute *use = &state->uses[column];
        if (column == layout->source || column == layout->target) {
            continue;
        }
        *use = edge_attribute(in, heading);
        *use = use->is_known ? *use : edge_attribute(in, without_unit(heading));
        if (column == layout->weight ||
            (layout->width == 3 && use->is_known && use->field == EDGE_WEIGHT)) {
            *use = (attribute){true, EDGE_WEIGHT, .rank = RANK_OF_WEIGHT};
        }
        state->direction = token_is(heading, "type") ? column : state->direction;
        for (size_t field = 0; field < state->shape.field_count; field++) {
            state->is_plain &= state->shape.fields[field] != use->field;
        }
        state->is_plain &= use->is_known;
        if (state->is_plain) {
            state->shape.fields[state->shape.field_count++] = (edge_field)use->field;
        }
    }
    return SPANSET_OK;
}

/* Reads {'weight': 2, 'colour': 'red'}, as NetworkX writes it. */
static spanset_status read_dictionary(reader *in, token cell) {
    if (cell.text[cell.length - 1] != '}') {
        return REFUSE(in, "the attributes lack their closing brace");
    }
    for (const char *at = cell.text + 1; *(at += strspn(at, " ,")) != '}' && *at != '\0';) {
        const char *colon = at + strcspn(at, ":");
        const char *stop = colon;
        char quote = 0;
        for (int depth = 0; *stop != '\0' && (quote != 0 || depth > 0 || !is_among(*stop, ",}"));
             stop++) {
            quote = quote == 0 && is_among(*stop, "'\"") ? *stop : quote == *stop ? 0 : quote;
            depth += quote != 0 ? 0 : is_among(*stop, "([{") - is_among(*stop, ")]}");
        }
        if (*stop == '\0' || colon - at < 2) {
            return reader_unexpected(in, "attributes such as {'weight': 2}", cell);
        }
        const size_t quotes = is_among(*at, "'\"") ? 1 : 0;
        const token name = {at + quotes, (size_t)(colon - at) - 2 * quotes};
        token value = token_trimmed((token){colon + 1, (size_t)(stop - colon - 1)});
        const char *bracket = memchr(value.text, '(', value.length);
        if (token_starts_with(value, "np.") && bracket != NULL && stop[-1] == ')') {
            value = (token){bracket + 1, (size_t)(stop - bracket - 2)};
        }
        PASS(put_edge_attribute(in, (size_t)in->draft.graph.edge_count - 1,
                                edge_attribute(in, name), name, value));
        at = stop;
    }
    return SPANSET_OK;
}

static spanset_status read_cell(reader *in, table *state, size_t column) {
    const table_layout *layout = &state->layout;
    token cell = row_cell(&state->cells, column);
    token heading = table_heading(layout, column);
    char room[SPANSET_DECIMAL_TEXT_SIZE];
    if (cell.text[0] == '{' && !layout->has_header) {
        return read_dictionary(in, cell);
    }
    if (state->uses[column].is_known) {
        PASS(marks_mend(in, &state->marks, &cell, room));
    } else if ((heading.length == 0 && column < layout->source) || token_is(heading, "id")) {
        return SPANSET_OK; /* the row numbers of pandas, R or Gephi */
    } else if (heading.length == 0) {
        heading = (token){room, (size_t)snprintf(room, sizeof room, "column %zu", column + 1)};
    }
    return put_edge_attribute(in, (size_t)in->draft.graph.edge_count - 1, state->uses[column],
                              heading, cell);
}

static token vertex_cell(const table *state, size_t column) {
    const token cell = row_cell(&state->cells, column);
    return state->layout.separator != 0 && csv_is_guarded(cell.text)
               ? (token){cell.text + 1, cell.length - 1}
               : cell;
}

static spanset_status read_row(reader *in, table *state) {
    const table_layout *layout = &state->layout;
    const table_row *cells = &state->cells;
    const token source = vertex_cell(state, layout->source);
    const token target = vertex_cell(state, layout->target);
    if (source.length == 0 || target.length == 0) {
        return REFUSE(in, "an edge needs two vertices, and this line lacks one");
    }
    if (cells->width > layout->width ||
        (layout->has_header ? cells->count : cells->width) < layout->width) {
        return REFUSE(in, "this line has %zu fields, but %s %zu", cells->width,
                      layout->has_header ? "the header has" : "the others have", layout->width);
    }
    const int kind = token_choice(row_cell(cells, state->direction), "undirected|directed");
    PASS(kind >= 0 ? reader_set_directed(in, kind == 1) : SPANSET_OK);
    PASS(table_add_edge(in, &state->vertices, source, target));
    for (size_t column = 0; column < cells->width; column++) {
        if (column != layout->source && column != layout->target &&
            (column != state->direction || kind < 0)) {
            PASS(read_cell(in, state, column));
        }
    }
    return SPANSET_OK;
}

static spanset_status read_rows(reader *in, table *state) {
    const uint64_t most = state->counts.has_edge_count ? state->counts.edge_count : UINT64_MAX;
    const draft *work = &in->draft;
    while (work->graph.edge_count < most) {
        PASS(row_read(in, &in->scan, state->layout.separator, &state->cells));
        if (state->cells.width == 0) {
            break;
        }
        /* Messages about the row name its own line, though the scanner is past it. */
        in->item_line = state->cells.line;
        PASS(read_row(in, state));
        in->item_line = 0;
        const bool has_columns =
            state->shape.field_count == 0 ||
            (work->filled[state->shape.fields[0]] > 0 && row_cell(&state->cells, 2).text[0] != '{');
        if (state->is_plain && has_columns && !state->vertices.are_names) {
            /* Where a point may group thousands, or has yet to show what it is, go slowly. */
            state->shape.integers_only = state->marks.known != '.';
            PASS(read_plain_edges(in, &state->shape, most));
        }
    }
    return SPANSET_OK;
}

static spanset_status read_edges(reader *in, table *state, bool is_ours) {
    const table_layout *layout = &state->layout;
    if (layout->width == 0 && !is_ours) {
        return REFUSE(in, "there are no edges: no line has two vertices");
    }
    state->vertices.are_names = layout->has_names || state->vertices.base == SPANSET_BASE_NAMES;
    state->marks.known = in->options.decimal_mark;
    PASS(find_uses(in, state));
    PASS(table_read_counts(in, layout, &state->vertices, &state->counts));
    PASS(read_rows(in, state));
    PASS(marks_finish(in, &state->marks, layout->separator));
    PASS(table_settle_counts(in, layout, &state->vertices, &state->counts));
    PASS(table_finish_vertices(
        in, &state->vertices, in->named == NAMED_NOT && !layout->has_header && layout->width == 2));
    return table_read_trailer(in, &state->counts);
}

spanset_status read_table(reader *in) {
    spanset_status status = SPANSET_OK;
    table state = {.vertices.base = in->options.base};
    const bool is_ours = scan_is_at(&in->scan, TABLE_COMMENT);
    if (is_ours) {
        TRY(read_our_comment(in, &state.vertices));
    }
    TRY(table_survey(in, is_ours, &state.layout));
    TRY(state.layout.is_matrix   ? table_read_matrix(in, &state.layout)
        : state.layout.is_points ? table_read_points(in, &state.layout)
                                 : read_edges(in, &state, is_ours));
done:
    row_free(&state.layout.header);
    row_free(&state.cells);
    free(state.uses);
    return status;
}
