/* What a format's reader works with. It states what the file says: the vertices, the edges and
 * their attributes. Checking limits, numbering, direction and merging are then done for it. */
#ifndef SPANSET_FORMATS_READER_H
#define SPANSET_FORMATS_READER_H

#include "base/memory.h"
#include "base/numbers.h"
#include "formats/format.h"
#include "formats/shared/concerns.h"
#include "formats/shared/name_table.h"

#define READ_MAX_VERTICES SPANSET_MAX_VERTICES
#define READ_MAX_EDGES 2000000000
#define READ_MAX_DIMENSION SPANSET_MAX_DIMENSION
#define READ_MAX_NESTING 200

/* How many vertices, or edges from DOT's subgraphs, a file may ask for without listing them. */
#define READ_FREE_ALLOWANCE 10000000
#define READ_ALLOWANCE_PER_BYTE 16

typedef enum edge_field {
    EDGE_WEIGHT,
    EDGE_CAPACITY,
    EDGE_LOWER_CAPACITY,
    EDGE_FIELD_COUNT
} edge_field;

typedef enum vertex_field {
    VERTEX_LABEL,
    VERTEX_BOUND,
    VERTEX_SUPPLY,
    VERTEX_DEMAND,    /* as the supply that it stands for */
    VERTEX_COORDINATE /* the first; the other axes follow */
} vertex_field;

/* What a file says of a vertex. These wait in a list until the vertex count can be trusted. */
typedef struct vertex_fact {
    spanset_decimal value; /* for a label, its place in `labels` */
    uint64_t line;
    uint32_t vertex;
    uint32_t field;
} vertex_fact;

typedef enum edge_kind {
    EDGES_UNSTATED, /* undirected, unless the options say otherwise */
    EDGES_UNDIRECTED,
    EDGES_DIRECTED
} edge_kind;

/* Which of the first `count` edges have no number in a column, or an infinite capacity. */
typedef struct column_gaps {
    bool *flags;
    size_t count;
    size_t capacity;
} column_gaps;

typedef enum amount_kind {
    AMOUNT_CAPACITY,
    AMOUNT_LOWER_CAPACITY,
    AMOUNT_SUPPLY,
    AMOUNT_COST,
    AMOUNT_KIND_COUNT
} amount_kind;

/* The first value that is no number. Whether it matters shows only at the end of the file. */
typedef struct bad_amount {
    uint64_t line; /* 0 if there is none */
    char text[SPANSET_DECIMAL_TEXT_SIZE];
} bad_amount;

/* What is known of the graph being read. A zeroed one is empty. */
typedef struct draft {
    spanset_graph graph; /* its counts, edges, edge columns, metric, network and numbering */
    size_t edge_capacity;
    uint64_t count_line; /* where the vertex count was declared */
    bool is_simple;      /* the format rules out loops and parallel edges */

    size_t filled[EDGE_FIELD_COUNT];  /* how far each column reaches */
    size_t missing[EDGE_FIELD_COUNT]; /* how many entries before that were never given */
    column_gaps gaps[EDGE_FIELD_COUNT];
    bad_amount bad_amounts[AMOUNT_KIND_COUNT];
    bool has_nan_capacity;
    bool drops_partial_weights;
    bool metric_only_weighs; /* the edges that are listed, and makes no others */
    bool merges_arcs;
    int weight_rank; /* of the attribute that the weights come from; see attributes.h */
    char weight_name[48];

    edge_kind kind; /* of the edges being added */
    size_t *kind_changes;
    size_t kind_change_count;
    size_t kind_change_capacity;

    /* The vertices of a format that identifies them by text. */
    name_table ids;
    struct id_record {
        uint64_t first_line;
        uint32_t rank_after; /* among the declared vertices; 0 until it is declared */
    } * id_records;
    size_t id_capacity;
    uint32_t declared_count;
    bool ids_need_declaring;
    bool ids_are_serials; /* n0, n1 and so on are no names */

    vertex_fact *facts;
    size_t fact_count;
    size_t fact_capacity;
    bool facts_may_repeat;
    bool lists_both_sides; /* of an assignment, where a vertex without a supply is usually a sink */
    text_buffer labels;

    name_table skipped; /* what the file holds and a graph cannot */
    bool skipped_edge_numbers;
    concerns concerns;
} draft;

struct reader {
    scanner scan;
    const char *name;
    spanset_read_options options;
    format_rules rules;
    const spanset_context *context;
    spanset_error *error;

    const format_entry *format; /* a reader that finds a sister format's layout changes this */
    naming named;               /* how firmly the user or the file's name asked for it */
    uint64_t graph_number;      /* of the graph being read, from 1 */
    bool has_more;              /* set by a reader that stops where another graph starts */

    uint64_t item_line; /* for messages about something that the scanner has passed; otherwise 0 */

    draft draft;
    text_buffer quoted; /* the last string that had to be unescaped */
};

static inline uint64_t reader_line(const reader *in) {
    return in->item_line != 0 ? in->item_line : scan_line(&in->scan);
}

#define REFUSE_AT(in, line, ...)                                                                   \
    FAIL_AT((in)->error, SPANSET_BAD_INPUT, (in)->name, line, __VA_ARGS__)
#define REFUSE(in, ...) REFUSE_AT(in, reader_line(in), __VA_ARGS__)
#define WARN(in, ...) concern_warn(&(in)->draft.concerns, __VA_ARGS__)
#define NOTE(in, ...) concern_note(&(in)->draft.concerns, __VA_ARGS__)

/* Building the graph: draft.c */

uint64_t reader_allowance(const reader *in);
spanset_status reader_check_allowance(reader *in);
spanset_status reader_grow_edges(reader *in);

static inline spanset_status reader_add_edge(reader *in, uint32_t u, uint32_t v) {
    spanset_graph *graph = &in->draft.graph;
    if (graph->edge_count == in->draft.edge_capacity) {
        PASS(reader_grow_edges(in));
    }
    graph->edges[graph->edge_count++] = (spanset_edge){u, v};
    return SPANSET_OK;
}

spanset_numbers *draft_column(draft *work, edge_field field);

/* Makes the column exist, even if no edge follows, and reach every edge so far. */
spanset_status reader_fill_column(reader *in, edge_field field, size_t count);
void reader_drop_column(reader *in, edge_field field);

/* For a file that says its weights are made up: drops them, unless some are not 1 after all. */
void reader_drop_unit_weights(reader *in);

static inline bool draft_is_gap(const draft *work, edge_field field, size_t edge) {
    return edge < work->gaps[field].count && work->gaps[field].flags[edge];
}

/* For a capacity. No number is -0. */
#define READ_NO_LIMIT ((spanset_decimal){.negative = true})

/* Gives a number to an edge that has been added. */
spanset_status reader_set_edge_at(reader *in, size_t edge, edge_field field, spanset_decimal value);

static inline spanset_status reader_set_edge(reader *in, edge_field field, spanset_decimal value) {
    return reader_set_edge_at(in, (size_t)in->draft.graph.edge_count - 1, field, value);
}

/* Says whether the edges added from now on are arcs. */
spanset_status reader_set_directed(reader *in, bool directed);

/* For arcs from a full matrix: if all have opposites, they are the edges of an undirected graph. */
spanset_status reader_settle_matrix(reader *in);
void reader_fold_arcs(reader *in);

/* The vertex with this id, which is made if it is new. Declaring fixes the vertices' order. */
spanset_status reader_find_vertex(reader *in, token id, uint32_t *vertex);
spanset_status reader_declare_vertex(reader *in, token id, uint32_t *vertex);

spanset_status reader_set_vertex(reader *in, uint32_t vertex, uint32_t field,
                                 spanset_decimal value);
spanset_status reader_set_label(reader *in, uint32_t vertex, token label);

/* Gives the facts from `first` on to a vertex whose id came after them. */
void reader_move_facts(reader *in, size_t first, uint32_t vertex);

/* Notes something that the file holds and a graph cannot, for one warning at the end. */
spanset_status reader_skip(reader *in, token what);

void draft_free(draft *work);

/* Reading the usual pieces: expect.c. `what` names the piece in a message, as in "a weight". */

void reader_explain_unexpected(reader *in, const char *what, token found);

static inline spanset_status reader_unexpected(reader *in, const char *what, token found) {
    reader_explain_unexpected(in, what, found);
    return SPANSET_BAD_INPUT;
}

spanset_status parse_number(reader *in, token word, const char *what, spanset_decimal *value);
spanset_status parse_whole(reader *in, token word, const char *what, uint64_t *value);
spanset_status read_number(reader *in, const char *what, spanset_decimal *value);
spanset_status read_whole(reader *in, const char *what, uint64_t *value);
spanset_status read_line_end(reader *in);
spanset_status read_file_end(reader *in, const char *after);

spanset_status reader_set_vertex_count(reader *in, uint64_t count);
spanset_status read_vertex_count(reader *in);
spanset_status read_edge_count(reader *in, uint64_t *count);

/* A vertex's number, from 1 to the declared count, or from 0 if the graph is so numbered. */
spanset_status parse_vertex(reader *in, token word, uint32_t *vertex);
spanset_status read_counted_vertex(reader *in, uint32_t *vertex);

/* Two vertices, which become an edge. */
spanset_status read_edge_ends(reader *in);
spanset_status read_edge_number(reader *in, edge_field field);
spanset_status read_vertex_number(reader *in, uint32_t vertex, uint32_t field);

static inline spanset_status reader_refuse_several(reader *in) {
    return REFUSE(
        in, "the file holds several graphs, and the second starts here; choose one with --graph N");
}

/* Fails unless a header's count was right. `what` is a plural, as in "edges". */
spanset_status reader_check_count(reader *in, const char *what, uint64_t promised, uint64_t found);

/* Takes a string from its opening quote to its closing one. `escape` is called after a backslash
 * to take the rest and add what it means; with NULL, a backslash is an ordinary character. */
typedef void (*string_escape)(scanner *scan, text_buffer *text);
spanset_status read_quoted(reader *in, string_escape escape, token *string);

/* The escapes of C and Python. */
void escape_as_in_c(scanner *scan, text_buffer *text);

/* The fast lane for lines of plain numbers: plain_edges.c */

typedef struct edge_line {
    char letter;    /* that starts each line, or 0 */
    char separator; /* or 0 for blanks */
    uint32_t first_vertex;
    uint32_t vertex_count;
    size_t field_count;
    edge_field fields[EDGE_FIELD_COUNT]; /* the numbers after the two ends */
    bool integers_only;
} edge_line;

/* A line of the graph's declared vertices, with a weight if the edges so far have them. */
edge_line reader_edge_line(reader *in, char letter);

/* From the start of a line, takes whole lines of exactly this shape while the graph has fewer than
 * `most` edges. It stops at any other line, for the caller to read or to refuse. */
spanset_status read_plain_edges(reader *in, const edge_line *shape, uint64_t most);

/* Turning the draft into a graph: finish.c, vertices.c and network.c */

spanset_status reader_finish(reader *in);
spanset_status reader_finish_vertices(reader *in);

/* These need the vertices finished, the direction known and the columns filled. */
bool reader_has_network(const reader *in);
spanset_status reader_finish_capacities(reader *in);

/* An arc without a weight costs nothing, as in NetworkX. */
spanset_status reader_waive_missing_costs(reader *in);

/* For --weight capacity, once the weights are set: keeps the capacities, which must be finite. */
spanset_status reader_check_capacities_as_weights(reader *in);

#endif
