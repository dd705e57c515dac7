/* The formats of the DIMACS challenges: edge and col, sp, min, max and asn.
 *
 * They have no place for degree bounds or for arcs without weights, so two comments of ours say
 * "c degree-bound VERTEX BOUND" and "c unweighted". A third, "c network KIND", names the problem
 * of a network that only `p min` can hold. Other programs pass over them. */
#include "formats/shared/attributes.h"
#include "formats/shared/writer.h"
#include "graph/no_limit.h"

enum {
    LINES_TO_RECOGNISE = 8
};

#define EDGE_PROBLEMS "edge|edges|col|clq|mat|graph|tw|td|ds|cep"

typedef struct problem {
    bool is_declared;
    uint64_t edge_count;
    edge_line shape; /* the numbers on an edge's line; for `p edge`, as the first edge has them */
    bool has_fixed_shape;
    bool is_unweighted;
    spanset_network posed; /* by our comment */
} problem;

static likeness recognise(scanner *preview, naming named) {
    bool has_edges = false;
    for (size_t lines = 0; lines < LINES_TO_RECOGNISE; scan_skip_line(preview)) {
        const char letter = ascii_lower(scan_peek_past_lines(preview));
        const token first = scan_word(preview);
        const token second = scan_word(preview);
        const bool has_third = token_whole(scan_word(preview), &(uint64_t){0});
        if (token_is(first, "p") && second.length > 0 && is_letter(second.text[0]) && has_third &&
            (!scan_at_line_end(preview) || named != NAMED_NOT)) {
            return CERTAIN;
        }
        if (letter == '\0') {
            break;
        }
        if (!is_among(letter, "c#%")) {
            if (!token_is(first, "e|a|n") || !token_whole(second, &(uint64_t){0})) {
                return UNLIKE;
            }
            has_edges |= has_third;
            lines++;
        }
    }
    return has_edges ? LIKELY : UNLIKE;
}

static spanset_status read_problem(reader *in, problem *declared) {
    spanset_graph *graph = &in->draft.graph;
    const token word = scan_word(&in->scan);
    const bool has_arcs = token_is(word, "sp|min|max|asn");
    if (!has_arcs && !token_is(word, EDGE_PROBLEMS)) {
        return reader_unexpected(in, "edge, col, sp, min, max or asn", word);
    }
    put_graph_attribute(in, token_of("network"), word);
    PASS(reader_set_directed(in, has_arcs));
    PASS(read_vertex_count(in));
    PASS(read_edge_count(in, &declared->edge_count));
    declared->is_declared = true;
    declared->has_fixed_shape = has_arcs;
    edge_line *shape = &declared->shape;
    *shape = reader_edge_line(in, has_arcs ? 'a' : 'e');
    if (graph->network == SPANSET_NETWORK_MIN_COST) {
        shape->fields[shape->field_count++] = EDGE_LOWER_CAPACITY;
    }
    if (graph->network == SPANSET_NETWORK_MIN_COST || graph->network == SPANSET_NETWORK_MAX_FLOW) {
        shape->fields[shape->field_count++] = EDGE_CAPACITY;
    }
    if (has_arcs && graph->network != SPANSET_NETWORK_MAX_FLOW) {
        shape->fields[shape->field_count++] = EDGE_WEIGHT;
    }
    for (size_t field = 0; field < shape->field_count; field++) {
        PASS(reader_fill_column(in, shape->fields[field], 0));
    }
    return read_line_end(in);
}

static spanset_status read_node(reader *in) {
    const spanset_network network = in->draft.graph.network;
    uint32_t vertex = 0;
    PASS(read_counted_vertex(in, &vertex));
    if (network == SPANSET_NETWORK_NONE) {
        scan_skip_line(&in->scan);
        return reader_skip(in, token_of("vertex values"));
    }
    if (network == SPANSET_NETWORK_MIN_COST) {
        PASS(read_vertex_number(in, vertex, VERTEX_SUPPLY));
        return read_line_end(in);
    }
    const token role = network == SPANSET_NETWORK_MAX_FLOW ? scan_word(&in->scan) : token_of("s");
    if (!token_is(role, "s|t")) {
        return reader_unexpected(in, "s or t", role);
    }
    PASS(reader_set_vertex(in, vertex, VERTEX_SUPPLY,
                           spanset_decimal_make(token_is(role, "s") ? 1 : -1, 0)));
    return read_line_end(in);
}

static spanset_status read_edge_line(reader *in, problem *declared, char letter) {
    edge_line *shape = &declared->shape;
    PASS(read_edge_ends(in));
    if (in->draft.graph.edge_count == 1 && !declared->has_fixed_shape) {
        shape->field_count = scan_at_line_end(&in->scan) ? 0 : 1;
    }
    for (size_t field = 0; field < shape->field_count; field++) {
        if (shape->fields[field] == EDGE_CAPACITY &&
            means_no_limit(in, scan_peek_word(&in->scan))) {
            scan_word(&in->scan);
            PASS(reader_set_edge(in, EDGE_CAPACITY, READ_NO_LIMIT));
        } else {
            PASS(read_edge_number(in, shape->fields[field]));
        }
    }
    PASS(read_line_end(in));
    shape->letter = letter;
    return read_plain_edges(in, shape, READ_MAX_EDGES);
}

static spanset_status read_comment(reader *in, problem *declared) {
    const int kind =
        token_choice(scan_word_until(&in->scan, "\n"), "unweighted|degree-bound|network");
    if (kind == 1 && declared->is_declared) {
        uint32_t vertex = 0;
        PASS(read_counted_vertex(in, &vertex));
        PASS(read_vertex_number(in, vertex, VERTEX_BOUND));
    }
    if (kind == 2 && in->draft.graph.network == SPANSET_NETWORK_MIN_COST &&
        in->rules != RULES_RELEASE_1) {
        const spanset_network posed = network_named(scan_word(&in->scan));
        declared->posed =
            scan_at_line_end(&in->scan) && posed != SPANSET_NETWORK_NONE ? posed : declared->posed;
    }
    declared->is_unweighted |= kind == 0 && scan_at_line_end(&in->scan);
    scan_skip_line(&in->scan);
    return SPANSET_OK;
}

static spanset_status read_line(reader *in, problem *declared) {
    const char letter = *in->scan.at;
    if (is_among(letter, "cC#%")) {
        scan_character(&in->scan);
        return read_comment(in, declared);
    }
    /* The PACE challenges leave out the letter. */
    if (is_digit(letter) && declared->is_declared) {
        return read_edge_line(in, declared, 0);
    }
    const token word = scan_word(&in->scan);
    if (!declared->is_declared) {
        return token_is(word, "p")
                   ? read_problem(in, declared)
                   : reader_unexpected(in, "the problem line, such as 'p edge 5 4'", word);
    }
    if (token_is(word, "e|a")) {
        return read_edge_line(in, declared, letter);
    }
    if (token_is(word, "n")) {
        return read_node(in);
    }
    if (!token_is(word, "d|v|x|f")) {
        return reader_unexpected(in, "a line that starts with e, a, n or c", word);
    }
    scan_skip_line(&in->scan);
    return reader_skip(in, token_of("d, v, x and f lines"));
}

static spanset_status read_dimacs(reader *in) {
    problem declared = {0};
    for (char next; (next = scan_peek_past_lines(&in->scan)) != '\0';) {
        in->has_more = declared.is_declared && ascii_lower(next) == 'p';
        if (in->has_more) {
            break;
        }
        PASS(read_line(in, &declared));
    }
    if (!declared.is_declared) {
        return REFUSE(in, "there is no problem line, such as 'p edge 5 4'");
    }
    if (declared.is_unweighted && declared.has_fixed_shape) {
        reader_drop_unit_weights(in);
    }
    if (declared.posed != SPANSET_NETWORK_NONE) {
        in->draft.graph.network = declared.posed;
        in->draft.lists_both_sides = true;
    }
    return reader_check_count(in, declared.has_fixed_shape ? "arcs" : "edges", declared.edge_count,
                              in->draft.graph.edge_count);
}

static bool supplies_are_signs(const spanset_graph *graph, bool allows_zero) {
    for (size_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        const int64_t supply =
            graph->supplies.integers != NULL ? graph->supplies.integers[vertex] : 2;
        if (supply < -1 || supply > 1 || (supply == 0 && !allows_zero)) {
            return false;
        }
    }
    return true;
}

static spanset_network problem_in_release_1(const spanset_graph *graph) {
    if (!graph_has_capacities(graph)) {
        return graph->network == SPANSET_NETWORK_ASSIGNMENT && supplies_are_signs(graph, false)
                   ? SPANSET_NETWORK_ASSIGNMENT
                   : SPANSET_NETWORK_NONE;
    }
    return graph->network == SPANSET_NETWORK_MAX_FLOW && !spanset_graph_is_weighted(graph) &&
                   supplies_are_signs(graph, true)
               ? SPANSET_NETWORK_MAX_FLOW
               : SPANSET_NETWORK_MIN_COST;
}

/* The network's own problem if its lines have room for all that it needs, and otherwise `p min`.
 * NONE is `p edge` or `p sp`. */
static spanset_network problem_for(const writer *to) {
    const spanset_graph *graph = &to->graph;
    if (!graph->directed || to->rules != RULES_CURRENT) {
        return graph->directed ? problem_in_release_1(graph) : SPANSET_NETWORK_NONE;
    }
    if (numbers_any_nonzero(&graph->lower_capacities, (size_t)graph->edge_count)) {
        return SPANSET_NETWORK_MIN_COST;
    }
    if (graph->network == SPANSET_NETWORK_ASSIGNMENT) {
        return graph_has_limits(graph) || !supplies_are_signs(graph, false)
                   ? SPANSET_NETWORK_MIN_COST
                   : graph->network;
    }
    return graph->network == SPANSET_NETWORK_NONE && graph_has_capacities(graph)
               ? SPANSET_NETWORK_MIN_COST
               : graph->network;
}

static unsigned holds_of(const writer *to) {
    const spanset_network kind = problem_for(to);
    return (kind != SPANSET_NETWORK_MAX_FLOW ? HOLDS_WEIGHTS : 0) | HOLDS_ANY_ARCS | HOLDS_BOUNDS |
           (kind != SPANSET_NETWORK_NONE ? HOLDS_SUPPLIES | HOLDS_CAPACITIES : 0) |
           (kind == SPANSET_NETWORK_MIN_COST ? HOLDS_LOWER_CAPACITIES : 0);
}

/* The sink of a maximum-flow network that has only one, and otherwise no vertex. */
static uint32_t lone_sink(const spanset_graph *graph, spanset_network kind) {
    uint32_t sink = UINT32_MAX;
    for (uint32_t vertex = 0; kind == SPANSET_NETWORK_MAX_FLOW &&
                              numbers_present(&graph->supplies) && vertex < graph->vertex_count;
         vertex++) {
        if (numbers_at(&graph->supplies, vertex).negative) {
            if (sink != UINT32_MAX) {
                return UINT32_MAX;
            }
            sink = vertex;
        }
    }
    return sink;
}

/* Nodes ascend, but a lone sink comes last: readers of maximum-flow problems expect it there. */
static void write_nodes(writer *to, spanset_network kind) {
    const spanset_graph *graph = &to->graph;
    const uint32_t sink = lone_sink(graph, kind);
    for (uint32_t vertex = 0; graph->degree_bounds != NULL && vertex < graph->vertex_count;
         vertex++) {
        output_printf(to->out, "c degree-bound %" PRIu32 " %" PRIu32 "\n", vertex + 1,
                      graph->degree_bounds[vertex]);
    }
    for (uint32_t vertex = 0; numbers_present(&graph->supplies) && vertex < graph->vertex_count;
         vertex++) {
        const spanset_decimal supply = numbers_at(&graph->supplies, vertex);
        if (supply.magnitude == 0 || vertex == sink ||
            (kind == SPANSET_NETWORK_ASSIGNMENT && supply.negative)) {
            continue;
        }
        output_add(to->out, "n ");
        write_vertex(to, vertex);
        if (kind == SPANSET_NETWORK_MIN_COST) {
            write_number(to, " ", &graph->supplies, vertex);
        } else if (kind == SPANSET_NETWORK_MAX_FLOW) {
            output_add(to->out, supply.negative ? " t" : " s");
        }
        output_add_char(to->out, '\n');
    }
    if (sink != UINT32_MAX) {
        output_printf(to->out, "n %" PRIu32 " t\n", sink + 1);
    }
}

/* Gives every arc a capacity, of which -1 is no limit unless the lower capacity is negative. */
static spanset_status add_capacities(writer *to) {
    spanset_graph *copy = &to->copy;
    const size_t count = (size_t)to->graph.edge_count;
    PASS(writer_own_edges(to));
    PASS(numbers_resize(&copy->capacities, count, to->error));
    for (size_t arc = 0; arc < count; arc++) {
        PASS(arc_lift_limit(copy, count, arc, to->error));
    }
    to->graph.capacities = copy->capacities;
    return SPANSET_OK;
}

static void tell_changes(writer *to, spanset_network kind) {
    const spanset_graph *graph = &to->graph;
    const bool has_supplies = numbers_any_nonzero(&graph->supplies, graph->vertex_count);
    if (kind == SPANSET_NETWORK_MAX_FLOW && has_supplies && !supplies_are_signs(graph, true)) {
        LOSE(to, "dimacs holds only which vertices are the sources and sinks of a maximum flow, "
                 "and not their supplies");
    }
    if (kind == SPANSET_NETWORK_MIN_COST && graph->network == SPANSET_NETWORK_NONE &&
        has_supplies && to->rules == RULES_CURRENT && graph->edge_count > 0) {
        LOSE(to, "dimacs needs costs beside the supplies, so 1 is written for %" PRIu64 " arc%s",
             COUNTED(graph->edge_count));
    }
}

static spanset_status write_dimacs(writer *to) {
    const spanset_graph *graph = &to->graph;
    const spanset_network kind = problem_for(to);
    const bool needs_capacities =
        kind == SPANSET_NETWORK_MIN_COST || kind == SPANSET_NETWORK_MAX_FLOW;
    const bool weighted = (to->holds & HOLDS_WEIGHTS) && spanset_graph_is_weighted(graph);
    const bool needs_weights = graph->directed && kind != SPANSET_NETWORK_MAX_FLOW;
    tell_changes(to, kind);
    PASS(writer_start(to));
    PASS(needs_capacities && !graph_has_capacities(graph) ? add_capacities(to) : SPANSET_OK);
    output_printf(to->out, "p %s %" PRIu32 " %" PRIu64 "\n%s",
                  kind != SPANSET_NETWORK_NONE ? network_name(kind)
                  : graph->directed            ? "sp"
                                               : "edge",
                  graph->vertex_count, graph->edge_count,
                  needs_weights && !weighted ? "c unweighted\n" : "");
    if (to->rules == RULES_CURRENT && kind == SPANSET_NETWORK_MIN_COST && graph->network != kind &&
        graph->network != SPANSET_NETWORK_NONE) {
        output_printf(to->out, "c network %s\n", network_name(graph->network));
    }
    write_nodes(to, kind);
    text_buffer pattern = {0};
    text_add(&pattern, graph->directed ? "a $u $v" : "e $u $v");
    if (kind == SPANSET_NETWORK_MIN_COST) {
        text_add(&pattern, numbers_present(&graph->lower_capacities) ? " $l" : " 0");
    }
    text_add(&pattern, needs_capacities ? " $c" : "");
    text_add(&pattern, weighted ? " $w\n" : needs_weights ? " 1\n" : "\n");
    return write_edges_built(to, &pattern, &(text_buffer){0});
}

const format_entry format_dimacs = {{"dimacs", "dimacs", "col|clq|gr|sp|min|max|asn|dim",
                                     "DIMACS graphs (edge, col) and networks (sp, min, max, asn)"},
                                    .holds = HOLDS_ALL & ~(HOLDS_NAMES | HOLDS_COORDINATES),
                                    .streams_arcs = true,
                                    .recognise = recognise,
                                    .read = read_dimacs,
                                    .holds_of = holds_of,
                                    .write = write_dimacs};
