#include "base/sort.h"
#include "formats/dot/dot.h"
#include "formats/shared/attributes.h"

#include <stdlib.h>

/* What `edge [...]` and `node [...]` have said so far, which a subgraph inherits. */
typedef struct defaults {
    bool has[EDGE_FIELD_COUNT];
    spanset_decimal values[EDGE_FIELD_COUNT];
    int weight_rank;
    bool has_bound;
    bool has_supply;
    spanset_decimal bound;
    spanset_decimal supply;
} defaults;

typedef struct parser {
    dot_lexer lexer;
    reader *in;
    int edge_symbol;
    size_t depth;
    text_buffer key;
    name_table subgraphs;

    /* Stacks: the vertices named in the open subgraphs, and where each of a chain's ends stops. */
    uint32_t *members;
    size_t member_count;
    size_t member_capacity;
    size_t *stops;
    size_t stop_count;
    size_t stop_capacity;
} parser;

typedef enum target {
    OF_GRAPH,
    OF_NODES,
    OF_NODE_DEFAULTS,
    OF_EDGES
} target;

static spanset_status read_statements(parser *state, defaults inherited);

static spanset_status expect(parser *state, int symbol, const char *what) {
    return state->lexer.symbol == symbol ? SPANSET_OK
                                         : reader_unexpected(state->in, what, state->lexer.text);
}

static spanset_status take(parser *state, int symbol, const char *what) {
    PASS(expect(state, symbol, what));
    return dot_advance(&state->lexer);
}

static spanset_status set_edge_value(parser *state, defaults *values, token name, token value) {
    const attribute use = edge_attribute(state->in, name);
    spanset_decimal number;
    bool is_taken = false;
    PASS(token_is(name, "key|id") && !use.is_known
             ? SPANSET_OK
             : take_edge_attribute(state->in, use, name, value, &number, &is_taken));
    if (is_taken) {
        values->has[use.field] = true;
        values->values[use.field] = number;
        values->weight_rank = use.field == EDGE_WEIGHT ? use.rank : values->weight_rank;
    }
    return SPANSET_OK;
}

static spanset_status set_node_default(parser *state, defaults *values, token name, token value) {
    const attribute use = vertex_attribute(name);
    spanset_decimal number;
    if (!use.is_known || !token_number(value, &number) ||
        (use.field != VERTEX_BOUND && use.field != VERTEX_SUPPLY)) {
        return reader_skip(state->in, name);
    }
    *(use.field == VERTEX_BOUND ? &values->has_bound : &values->has_supply) = true;
    *(use.field == VERTEX_BOUND ? &values->bound : &values->supply) = number;
    return SPANSET_OK;
}

/* Takes "key = value" from the value on. Nodes are the members from `first` on. */
static spanset_status read_value(parser *state, target whose, defaults *values, size_t first) {
    const token name = token_of_text(&state->key);
    PASS(take(state, '=', "="));
    PASS(expect(state, DOT_ID, "a value"));
    const token value = state->lexer.text;
    const bool says_nothing = whose != OF_EDGES && (token_equals(value, token_of("\\N")) ||
                                                    (value.length == 0 && !token_is(name, "name")));
    if (whose == OF_GRAPH) {
        put_graph_attribute(state->in, name, value);
    } else if (whose == OF_EDGES) {
        PASS(set_edge_value(state, values, name, value));
    } else if (whose == OF_NODE_DEFAULTS && !says_nothing) {
        PASS(set_node_default(state, values, name, value));
    }
    for (size_t index = first; whose == OF_NODES && !says_nothing && index < state->member_count;
         index++) {
        const uint32_t vertex = state->members[index];
        if (state->in->draft.fact_count > reader_allowance(state->in) / 4) {
            return REFUSE(state->in,
                          "the nodes' attributes pass the limit for a file of this size");
        }
        PASS(token_is(name, "pos")
                 ? put_position(state->in, vertex, name, value)
                 : put_vertex_attribute(state->in, vertex, vertex_attribute(name), name, value));
    }
    return dot_advance(&state->lexer);
}

static spanset_status take_key(parser *state) {
    text_truncate(&state->key, 0);
    text_append(&state->key, state->lexer.text.text, state->lexer.text.length);
    PASS(text_status(&state->key, state->in->error));
    return take(state, DOT_ID, "an attribute or ]");
}

static spanset_status read_attributes(parser *state, target whose, defaults *values, size_t first) {
    dot_lexer *lexer = &state->lexer;
    while (lexer->symbol == '[') {
        PASS(dot_advance(lexer));
        while (lexer->symbol != ']') {
            PASS(take_key(state));
            PASS(read_value(state, whose, values, first));
            PASS(lexer->symbol == ',' || lexer->symbol == ';' ? dot_advance(lexer) : SPANSET_OK);
        }
        PASS(dot_advance(lexer));
    }
    return SPANSET_OK;
}

/* Takes a node whose id is in `key`, and passes its port. */
static spanset_status read_node(parser *state, const defaults *values) {
    reader *in = state->in;
    const uint32_t count = in->draft.ids.count;
    uint32_t vertex = 0;
    PASS(reader_find_vertex(in, token_of_text(&state->key), &vertex));
    if (vertex == count) {
        PASS(values->has_bound ? reader_set_vertex(in, vertex, VERTEX_BOUND, values->bound)
                               : SPANSET_OK);
        PASS(values->has_supply ? reader_set_vertex(in, vertex, VERTEX_SUPPLY, values->supply)
                                : SPANSET_OK);
    }
    PASS(RESERVE(state->members, state->member_capacity, state->member_count + 1, in->error));
    state->members[state->member_count++] = vertex;
    while (state->lexer.symbol == ':') {
        PASS(dot_advance(&state->lexer));
        PASS(take(state, DOT_ID, "a port"));
    }
    return SPANSET_OK;
}

static spanset_status read_node_list(parser *state, const defaults *values) {
    PASS(read_node(state, values));
    while (state->lexer.symbol == ',') {
        PASS(dot_advance(&state->lexer));
        PASS(expect(state, DOT_ID, "a node"));
        PASS(take_key(state));
        PASS(read_node(state, values));
    }
    return SPANSET_OK;
}

static void drop_repeated_members(parser *state, size_t first) {
    size_t kept = first;
    if (state->member_count - first < 2) {
        return;
    }
    sort_ascending(state->members + first, state->member_count - first);
    for (size_t index = first; index < state->member_count; index++) {
        state->members[kept] = state->members[index];
        kept += kept == first || state->members[kept] != state->members[kept - 1];
    }
    state->member_count = kept;
}

static bool is_at_edge(const parser *state) {
    return state->lexer.symbol == DOT_EDGE || state->lexer.symbol == DOT_ARC;
}

static spanset_status read_subgraph(parser *state, const defaults *values, bool follows_edge) {
    dot_lexer *lexer = &state->lexer;
    const size_t first = state->member_count;
    const uint32_t known = state->subgraphs.count;
    uint32_t number = known;
    if (lexer->symbol == DOT_SUBGRAPH) {
        PASS(dot_advance(lexer));
        if (lexer->symbol == DOT_ID) {
            PASS(name_table_add(&state->subgraphs, lexer->text, &number, state->in->error));
            PASS(dot_advance(lexer));
        }
    }
    PASS(read_statements(state, *values));
    PASS(dot_advance(lexer));
    if (!follows_edge && !is_at_edge(state)) {
        return SPANSET_OK;
    }
    drop_repeated_members(state, first);
    return number == known
               ? SPANSET_OK
               : REFUSE(state->in, "an edge to a subgraph that was opened before is not "
                                   "supported; list its nodes in one place");
}

static spanset_status join(parser *state, size_t first, size_t middle, size_t stop,
                           const defaults *values) {
    reader *in = state->in;
    const uint64_t count = (uint64_t)(middle - first) * (stop - middle);
    if (count > 1 && in->draft.graph.edge_count + count > reader_allowance(in)) {
        return REFUSE(in,
                      "these subgraphs make edges past the limit for a file of this size, which "
                      "is %d and %d more for each byte",
                      READ_FREE_ALLOWANCE, READ_ALLOWANCE_PER_BYTE);
    }
    for (size_t tail = first; tail < middle; tail++) {
        for (size_t head = middle; head < stop; head++) {
            PASS(reader_add_edge(in, state->members[tail], state->members[head]));
            for (edge_field field = 0; field < EDGE_FIELD_COUNT; field++) {
                if (values->has[field] &&
                    (field != EDGE_WEIGHT || values->weight_rank == in->draft.weight_rank)) {
                    PASS(reader_set_edge(in, field, values->values[field]));
                }
            }
        }
    }
    return SPANSET_OK;
}

static spanset_status push_stop(parser *state) {
    PASS(RESERVE(state->stops, state->stop_capacity, state->stop_count + 1, state->in->error));
    state->stops[state->stop_count++] = state->member_count;
    return SPANSET_OK;
}

/* Takes the rest of a chain of edges whose first end is the members from `first` on. */
static spanset_status read_chain(parser *state, defaults values, size_t first) {
    dot_lexer *lexer = &state->lexer;
    const size_t first_stop = state->stop_count;
    PASS(push_stop(state));
    while (is_at_edge(state)) {
        PASS(take(state, state->edge_symbol,
                  state->edge_symbol == DOT_ARC ? "-> in a digraph" : "-- in a graph"));
        if (lexer->symbol == '{' || lexer->symbol == DOT_SUBGRAPH) {
            PASS(read_subgraph(state, &values, true));
        } else {
            PASS(expect(state, DOT_ID, "a node or a subgraph"));
            PASS(take_key(state));
            PASS(read_node_list(state, &values));
        }
        PASS(push_stop(state));
    }
    PASS(read_attributes(state, OF_EDGES, &values, 0));
    for (size_t link = first_stop; link + 1 < state->stop_count; link++) {
        PASS(join(state, link == first_stop ? first : state->stops[link - 1], state->stops[link],
                  state->stops[link + 1], &values));
    }
    state->stop_count = first_stop;
    return SPANSET_OK;
}

static spanset_status read_statement(parser *state, defaults *values) {
    dot_lexer *lexer = &state->lexer;
    const int symbol = lexer->symbol;
    const size_t first = state->member_count;
    if (symbol == DOT_GRAPH || symbol == DOT_NODE_DEFAULTS || symbol == DOT_EDGE_DEFAULTS) {
        PASS(dot_advance(lexer));
        PASS(expect(state, '[', "["));
        return read_attributes(state,
                               symbol == DOT_GRAPH           ? OF_GRAPH
                               : symbol == DOT_EDGE_DEFAULTS ? OF_EDGES
                                                             : OF_NODE_DEFAULTS,
                               values, 0);
    }
    if (symbol == '{' || symbol == DOT_SUBGRAPH) {
        PASS(read_subgraph(state, values, false));
        return is_at_edge(state) ? read_chain(state, *values, first)
                                 : read_attributes(state, OF_GRAPH, values, 0);
    }
    PASS(expect(state, DOT_ID, "a statement or }"));
    PASS(take_key(state));
    if (lexer->symbol == '=') {
        return read_value(state, OF_GRAPH, values, 0);
    }
    PASS(read_node_list(state, values));
    return is_at_edge(state) ? read_chain(state, *values, first)
                             : read_attributes(state, OF_NODES, values, first);
}

/* Stops at the closing brace. */
static spanset_status read_statements(parser *state, defaults inherited) {
    if (++state->depth > READ_MAX_NESTING) {
        return REFUSE(state->in, "the subgraphs pass the nesting limit of %d", READ_MAX_NESTING);
    }
    PASS(take(state, '{', "{"));
    while (state->lexer.symbol != '}') {
        PASS(state->lexer.symbol == ';' ? dot_advance(&state->lexer)
                                        : read_statement(state, &inherited));
        state->member_count = state->depth == 1 ? 0 : state->member_count;
    }
    state->depth--;
    return SPANSET_OK;
}

static spanset_status read_graph(parser *state) {
    dot_lexer *lexer = &state->lexer;
    draft *work = &state->in->draft;
    work->drops_partial_weights = work->facts_may_repeat = true;
    PASS(dot_advance(lexer));
    work->merges_arcs = lexer->symbol == DOT_STRICT;
    PASS(lexer->symbol == DOT_STRICT ? dot_advance(lexer) : SPANSET_OK);
    state->edge_symbol = lexer->symbol == DOT_DIGRAPH ? DOT_ARC : DOT_EDGE;
    PASS(reader_set_directed(state->in, lexer->symbol == DOT_DIGRAPH));
    PASS(take(state, lexer->symbol == DOT_DIGRAPH ? DOT_DIGRAPH : DOT_GRAPH, "graph or digraph"));
    PASS(lexer->symbol == DOT_ID ? dot_advance(lexer) : SPANSET_OK);
    PASS(read_statements(state, (defaults){0}));
    while (dot_peek(&state->in->scan) == ';') {
        state->in->scan.at++;
    }
    state->in->has_more = is_letter(dot_peek(&state->in->scan));
    return state->in->has_more ? SPANSET_OK : read_file_end(state->in, "the graph's closing brace");
}

spanset_status read_dot(reader *in) {
    parser state = {.lexer.in = in, .in = in};
    const spanset_status status = read_graph(&state);
    text_free(&state.lexer.joined);
    text_free(&state.key);
    name_table_free(&state.subgraphs);
    free(state.members);
    free(state.stops);
    return status;
}
