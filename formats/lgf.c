/* The LEMON Graph Format: tables of @nodes and of @arcs or @edges, and @attributes. */
#include "formats/shared/attributes.h"
#include "formats/shared/columns.h"

#include <stdlib.h>

#define NODE_SECTIONS "@nodes|@red_nodes|@blue_nodes"

/* The maps of a section, which are its columns. */
typedef struct maps {
    name_table names;
    attribute *uses;
    size_t capacity;
    uint32_t label; /* its column, or UINT32_MAX */
} maps;

typedef struct lemon_file {
    maps columns;
    bool has_nodes;
    bool has_edges;
    bool has_supplies;
    uint32_t terminals;
} lemon_file;

static likeness recognise(scanner *preview, naming named) {
    (void)named;
    preview->comment_marks = "#";
    scan_peek_past_lines(preview);
    return token_is(scan_word(preview), NODE_SECTIONS "|@attributes|@arcs|@edges") ? CERTAIN
                                                                                   : UNLIKE;
}

/* A comment takes a whole line. */
static bool has_more_lines(scanner *scan) {
    scan->comment_marks = "#";
    const char next = scan_peek_past_lines(scan);
    scan->comment_marks = "";
    return next != '\0' && next != '@';
}

static spanset_status read_token(reader *in, const char *what, token *word) {
    if (scan_peek(&in->scan) == '"') {
        return read_quoted(in, escape_as_in_c, word);
    }
    *word = scan_word(&in->scan);
    return word->length > 0 ? SPANSET_OK : reader_unexpected(in, what, *word);
}

static attribute node_use(token name) {
    const int axis = token_choice(name, "coordinates_x|coordinates_y");
    return axis >= 0 ? (attribute){true, VERTEX_COORDINATE + (uint32_t)axis}
                     : vertex_attribute(name);
}

static spanset_status read_maps(reader *in, maps *columns, bool are_nodes) {
    name_table_free(&columns->names);
    columns->label = UINT32_MAX;
    if (!has_more_lines(&in->scan) || (!are_nodes && is_digit(*in->scan.at))) {
        return SPANSET_OK;
    }
    while (!scan_at_line_end(&in->scan)) {
        const uint32_t count = columns->names.count;
        uint32_t column = 0;
        token name;
        PASS(read_token(in, "a map's name", &name));
        if (token_is(name, "-")) {
            continue;
        }
        PASS(name_table_add(&columns->names, name, &column, in->error));
        if (column < count) {
            return REFUSE(in, "there are two maps called '%.*s'", SHOWN(name));
        }
        PASS(RESERVE(columns->uses, columns->capacity, columns->names.count, in->error));
        columns->uses[column] = are_nodes ? node_use(name) : edge_attribute(in, name);
        columns->label = token_is(name, "label") ? column : columns->label;
    }
    return read_line_end(in);
}

static spanset_status read_node(reader *in, const maps *columns) {
    const size_t first_fact = in->draft.fact_count;
    uint32_t vertex = 0;
    for (uint32_t column = 0; column < columns->names.count; column++) {
        const token name = name_table_at(&columns->names, column);
        token value;
        PASS(read_token(in, "a value for each map", &value));
        if (column == columns->label) {
            PASS(reader_declare_vertex(in, value, &vertex));
        } else if (token_is(name, "coordinates|coords|coord|pos|position")) {
            PASS(put_position(in, 0, name, value));
        } else {
            PASS(put_vertex_attribute(in, 0, columns->uses[column], name, value));
        }
    }
    reader_move_facts(in, first_fact, vertex);
    return read_line_end(in);
}

static spanset_status read_edge(reader *in, const maps *columns) {
    const size_t index = (size_t)in->draft.graph.edge_count;
    spanset_edge edge;
    token value;
    PASS(read_token(in, "a node's label", &value));
    PASS(reader_find_vertex(in, value, &edge.u));
    PASS(read_token(in, "a node's label", &value));
    PASS(reader_find_vertex(in, value, &edge.v));
    PASS(reader_add_edge(in, edge.u, edge.v));
    for (uint32_t column = 0; column < columns->names.count; column++) {
        PASS(read_token(in, "a value for each map", &value));
        if (column != columns->label || columns->uses[column].is_known) {
            PASS(put_edge_attribute(in, index, columns->uses[column],
                                    name_table_at(&columns->names, column), value));
        }
    }
    return read_line_end(in);
}

/* LEMON's own files give a flow's ends as the attributes "source" and "target". They must not
 * overwrite the supplies of a file that has both. */
static spanset_status read_attribute(reader *in, lemon_file *file) {
    token word;
    PASS(read_token(in, "an attribute's name", &word));
    const int role = token_choice(word, "source|target|network");
    PASS(read_token(in, "an attribute's value", &word));
    if (role == 2) {
        put_graph_attribute(in, token_of("network"), word);
    } else if (role >= 0 && file->has_supplies && in->rules != RULES_RELEASE_1) {
        PASS(in->rules == RULES_CURRENT
                 ? reader_skip(in, token_of("a source or target beside the supplies"))
                 : SPANSET_OK);
    } else if (role >= 0 && file->has_nodes) {
        uint32_t vertex = 0;
        PASS(reader_find_vertex(in, word, &vertex));
        PASS(reader_set_vertex(in, vertex, VERTEX_SUPPLY,
                               spanset_decimal_make(role == 0 ? 1 : -1, 0)));
        if (++file->terminals == 2 && numbers_present(&in->draft.graph.capacities)) {
            in->draft.graph.network = SPANSET_NETWORK_MAX_FLOW;
        }
    }
    scan_skip_line(&in->scan);
    return SPANSET_OK;
}

static spanset_status read_section(reader *in, lemon_file *file) {
    const token name = scan_word(&in->scan);
    const bool are_nodes = token_is(name, NODE_SECTIONS);
    const bool are_edges = token_is(name, "@arcs|@edges");
    const bool are_attributes = token_is(name, "@attributes");
    PASS(are_edges ? reader_set_directed(in, token_is(name, "@arcs")) : SPANSET_OK);
    PASS(are_nodes || are_edges || are_attributes ? SPANSET_OK : reader_skip(in, name));
    scan_skip_line(&in->scan);
    PASS(are_nodes || are_edges ? read_maps(in, &file->columns, are_nodes) : SPANSET_OK);
    for (uint32_t column = 0; are_nodes && column < file->columns.names.count; column++) {
        const attribute use = file->columns.uses[column];
        file->has_supplies |=
            use.is_known && (use.field == VERTEX_SUPPLY || use.field == VERTEX_DEMAND);
    }
    file->has_nodes |= are_nodes;
    file->has_edges |= are_edges;
    while (has_more_lines(&in->scan)) {
        if (are_nodes && file->columns.label == UINT32_MAX) {
            return REFUSE(in, "the nodes have no map called 'label'");
        }
        if (are_nodes || are_edges) {
            PASS(are_nodes ? read_node(in, &file->columns) : read_edge(in, &file->columns));
        } else if (are_attributes) {
            PASS(read_attribute(in, file));
        } else {
            scan_skip_line(&in->scan);
        }
    }
    return SPANSET_OK;
}

static spanset_status read_lgf(reader *in) {
    spanset_status status = SPANSET_OK;
    lemon_file file = {0};
    in->draft.ids_need_declaring = in->draft.facts_may_repeat = true;
    if (has_more_lines(&in->scan)) {
        return reader_unexpected(in, "a section such as @nodes", token_of(""));
    }
    while (*in->scan.at != '\0' &&
           !(in->has_more = file.has_nodes && token_is(scan_peek_word(&in->scan), "@nodes"))) {
        TRY(read_section(in, &file));
    }
    if (!file.has_nodes) {
        TRY(REFUSE(in, "there is no @nodes section"));
    }
    if (!file.has_edges) {
        WARN(in, "there is no section of edges; the file may have been cut short");
    }
done:
    name_table_free(&file.columns.names);
    free(file.columns.uses);
    return status;
}

static void warn_of_greatest_capacities(writer *to) {
    const spanset_decimal greatest = spanset_decimal_make(INT64_MAX, 0);
    uint64_t count = 0;
    for (size_t arc = 0; numbers_present(&to->graph.capacities) && arc < to->graph.edge_count;
         arc++) {
        count += spanset_decimal_compare(numbers_at(&to->graph.capacities, arc), greatest) == 0;
    }
    if (count > 0) {
        LOSE(to,
             "lgf cannot tell the capacity " LEMON_NO_LIMIT " of %" PRIu64 " arc%s from no limit",
             COUNTED(count));
    }
}

static spanset_status write_lgf(writer *to) {
    const spanset_graph *graph = &to->graph;
    const column_style values = {"\t", NULL, "", LEMON_NO_LIMIT};
    named_column column;
    warn_of_greatest_capacities(to);
    PASS(writer_start(to));
    output_add(to->out, graph->names != NULL ? "@nodes\nlabel\tname" : "@nodes\nlabel");
    for (size_t index = 0; vertex_column_at(graph, index, &column); index++) {
        output_printf(to->out, "\t%s", column.name);
    }
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        output_add_char(to->out, '\n');
        write_vertex(to, vertex);
        if (graph->names != NULL) {
            output_add_char(to->out, '\t');
            write_quoted(to->out, graph->names[vertex]);
        }
        write_vertex_columns(to, vertex, 0, &values);
    }
    output_add(to->out, graph->directed ? "\n@arcs\n\t" : "\n@edges\n\t");
    for (size_t index = 0; edge_column_at(graph, index, &column); index++) {
        output_printf(to->out, "\t%s", column.name);
    }
    output_add(to->out, edge_column_at(graph, 0, &column) ? "\n" : "\t-\n");
    PASS(write_edges_with_columns(to, "$u\t$v", &values, "\n"));
    if (graph->network != SPANSET_NETWORK_NONE) {
        output_printf(to->out, "@attributes\nnetwork %s\n", network_name(graph->network));
    }
    return SPANSET_OK;
}

const format_entry format_lgf = {{"lgf", "lgf", "", "the LEMON Graph Format"},
                                 .holds = HOLDS_ALL,
                                 .chooses_base = true,
                                 .recognise = recognise,
                                 .read = read_lgf,
                                 .write = write_lgf};
