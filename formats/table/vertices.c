/* A table's vertices. While they are numbers, the edges hold those numbers as they were written. */
#include "formats/table/table.h"

#include "graph/pairs.h"

#include <stdlib.h>

enum {
    FEW_POINTS = 10
};

static spanset_status name_by_number(reader *in, uint32_t *vertex) {
    char digits[DIGITS_ROOM];
    const token name = {digits, (size_t)(digits_put(digits, *vertex) - digits)};
    return reader_find_vertex(in, name, vertex);
}

static spanset_status switch_to_names(reader *in, table_vertices *vertices) {
    const spanset_graph *graph = &in->draft.graph;
    vertices->are_names = true;
    for (size_t index = 0; index < graph->edge_count; index++) {
        PASS(name_by_number(in, &graph->edges[index].u));
        PASS(name_by_number(in, &graph->edges[index].v));
    }
    return SPANSET_OK;
}

static bool as_vertex_number(token cell, uint64_t *number) {
    spanset_decimal value;
    if (!token_number(cell, &value) || value.exponent != 0 || value.negative) {
        return false;
    }
    *number = value.magnitude;
    return value.magnitude <= READ_MAX_VERTICES;
}

spanset_status table_add_edge(reader *in, table_vertices *vertices, token source, token target) {
    uint64_t numbers[2] = {0};
    if (!vertices->are_names) {
        if (as_vertex_number(source, &numbers[0]) && as_vertex_number(target, &numbers[1])) {
            return reader_add_edge(in, (uint32_t)numbers[0], (uint32_t)numbers[1]);
        }
        PASS(switch_to_names(in, vertices));
    }
    if (vertices->first_name_line == 0 &&
        !(as_vertex_number(source, &numbers[0]) && as_vertex_number(target, &numbers[1]))) {
        vertices->first_name_line = reader_line(in);
    }
    spanset_edge edge;
    PASS(reader_find_vertex(in, source, &edge.u));
    PASS(reader_find_vertex(in, target, &edge.v));
    return reader_add_edge(in, edge.u, edge.v);
}

/* A few odd vertices among plain numbers are more likely damage than names. */
static spanset_status judge_names(reader *in, const table_vertices *vertices) {
    const name_table *ids = &in->draft.ids;
    const uint64_t allowance = reader_allowance(in);
    uint64_t plain = 0;
    uint64_t words = 0;
    token odd = {"", 0};
    for (uint32_t vertex = ids->count; vertex-- > 0;) {
        const token id = name_table_at(ids, vertex);
        uint64_t number = 0;
        const bool is_plain = as_vertex_number(id, &number) && number <= allowance;
        plain += is_plain;
        words += !is_plain && !token_looks_numeric(id);
        odd = is_plain ? odd : id;
    }
    if (words == 0 && plain < ids->count && (2 * plain >= ids->count || ids->count <= 2)) {
        return REFUSE_AT(in, vertices->first_name_line,
                         "vertex %.*s is out of range: numbers must be whole, from 0 to a limit of "
                         "%" PRIu64 " for a file of this size; --base names reads them as names",
                         SHOWN(odd), allowance);
    }
    if (words == 0) {
        NOTE(in, "its numbers cannot be the vertices' positions, so they are read as names");
    } else if (2 * plain > ids->count) {
        WARN(in,
             "most vertices are numbers, but '%.*s' on line %" PRIu64 " is not, so all are read "
             "as names; --base names says that this is meant",
             SHOWN(odd), vertices->first_name_line);
    }
    return SPANSET_OK;
}

static spanset_status count_unused(reader *in, uint32_t *unused) {
    const spanset_graph *graph = &in->draft.graph;
    uint64_t *used = NULL;
    PASS(ALLOCATE(used, graph->vertex_count / 64 + 1, in->error));
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        used[edge.u / 64] |= UINT64_C(1) << edge.u % 64;
        used[edge.v / 64] |= UINT64_C(1) << edge.v % 64;
    }
    *unused = graph->vertex_count;
    for (size_t word = 0; word <= graph->vertex_count / 64; word++) {
        *unused -= (uint32_t)__builtin_popcountll(used[word]);
    }
    free(used);
    return SPANSET_OK;
}

static spanset_status tell_numbering(reader *in, bool may_be_points) {
    const spanset_graph *graph = &in->draft.graph;
    uint32_t unused = 0;
    PASS(count_unused(in, &unused));
    const uint64_t used = graph->vertex_count - unused;
    if (may_be_points && graph->edge_count >= FEW_POINTS && 2 * used > 3 * graph->edge_count &&
        unused > used) {
        return REFUSE_AT(in, 0,
                         "the layout is in doubt: these %" PRIu64 " pairs may be points "
                         "(--from points), or edges that hardly meet (--from edgelist)",
                         graph->edge_count);
    }
    if (in->options.base == SPANSET_BASE_AUTO && !graph->numbered_from_zero && used > 0) {
        NOTE(in, "there is no vertex 0, so the vertices are numbered from 1 (1-based); --base 0 "
                 "says otherwise");
    }
    if (unused > 0) {
        NOTE(in,
             "the numbers that no edge uses make %" PRIu64 " isolated %s; --base names leaves "
             "them out",
             COUNTED_VERTICES(unused));
    }
    return SPANSET_OK;
}

vertex_range table_range(const spanset_graph *graph, size_t first_edge) {
    vertex_range range = {UINT32_MAX, 0};
    for (size_t index = first_edge; index < graph->edge_count; index++) {
        const spanset_edge pair = pair_ordered(graph->edges[index].u, graph->edges[index].v);
        range.least = pair.u < range.least ? pair.u : range.least;
        range.greatest = pair.v > range.greatest ? pair.v : range.greatest;
    }
    return range;
}

spanset_status table_finish_vertices(reader *in, table_vertices *vertices, bool may_be_points) {
    spanset_graph *graph = &in->draft.graph;
    const vertex_range range = table_range(graph, 0);
    if (!vertices->are_names && !vertices->is_counted && range.greatest > reader_allowance(in)) {
        PASS(switch_to_names(in, vertices));
    }
    if (vertices->are_names) {
        if (vertices->is_counted && vertices->count != graph->vertex_count) {
            return REFUSE_AT(in, vertices->first_name_line,
                             "the header promises %" PRIu64
                             " vertices, but the edges name %" PRIu32,
                             vertices->count, graph->vertex_count);
        }
        return vertices->base == SPANSET_BASE_NAMES ? SPANSET_OK : judge_names(in, vertices);
    }
    if (vertices->base == SPANSET_BASE_ONE && range.least == 0) {
        return REFUSE_AT(in, 0, "there is a vertex 0, so the vertices are not numbered from 1");
    }
    graph->numbered_from_zero = vertices->base == SPANSET_BASE_ZERO || range.least == 0;
    const uint64_t needed =
        graph->edge_count == 0 ? 0 : (uint64_t)range.greatest + graph->numbered_from_zero;
    if (vertices->is_counted && needed > vertices->count) {
        return REFUSE_AT(in, in->draft.count_line,
                         "this line declares %" PRIu64 " %s, but vertex %" PRIu32
                         " is out of that range",
                         COUNTED_VERTICES(vertices->count), range.greatest);
    }
    const uint64_t count_line = in->draft.count_line;
    PASS(reader_set_vertex_count(in, vertices->is_counted ? vertices->count : needed));
    in->draft.count_line = count_line;
    for (size_t index = 0; !graph->numbered_from_zero && index < graph->edge_count; index++) {
        graph->edges[index].u--;
        graph->edges[index].v--;
    }
    return vertices->is_counted ? SPANSET_OK : tell_numbering(in, may_be_points);
}
