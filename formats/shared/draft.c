#include "formats/shared/reader.h"

#include "base/huge_pages.h"
#include "graph/merge.h"

#include <stdlib.h>

enum {
    MOST_SKIPPED = 1000, /* kinds of thing that we tell apart */
    ENOUGH_TO_JUDGE = 30000
};

uint64_t reader_allowance(const reader *in) {
    const uint64_t stored = input_stored_size(in->scan.in);
    return READ_FREE_ALLOWANCE +
           READ_ALLOWANCE_PER_BYTE * (stored > 0 ? stored : in->scan.bytes_read);
}

spanset_status reader_check_allowance(reader *in) {
    const uint32_t count = in->draft.graph.vertex_count;
    if (count <= reader_allowance(in)) {
        return SPANSET_OK;
    }
    return REFUSE_AT(in, in->draft.count_line,
                     "%" PRIu32 " vertices pass the limit for a file of this size, which is "
                     "%d and %d more for each byte",
                     count, READ_FREE_ALLOWANCE, READ_ALLOWANCE_PER_BYTE);
}

spanset_numbers *draft_column(draft *work, edge_field field) {
    return field == EDGE_WEIGHT     ? &work->graph.weights
           : field == EDGE_CAPACITY ? &work->graph.capacities
                                    : &work->graph.lower_capacities;
}

/* From how fast they have come so far, or 0 while that says little. */
static uint64_t expected_edges(const reader *in) {
    const uint64_t count = in->draft.graph.edge_count;
    const uint64_t stored = input_is_gzip(in->scan.in) ? 0 : input_stored_size(in->scan.in);
    const uint64_t taken = in->scan.bytes_read - (uint64_t)(in->scan.end - in->scan.at);
    if (count < ENOUGH_TO_JUDGE || taken < 4 * count) {
        return 0;
    }
    const uint64_t expected = (stored / taken + 1) * (count + count / 8);
    return expected < READ_MAX_EDGES ? expected : READ_MAX_EDGES;
}

/* Growing step by step would rule out huge pages. Room that stays unused is never touched. */
static spanset_status make_room_at_once(reader *in, uint64_t capacity) {
    draft *work = &in->draft;
    spanset_edge *edges = NULL;
    PASS(ALLOCATE_LARGE(edges, capacity, in->error));
    memcpy(edges, work->graph.edges, (size_t)work->graph.edge_count * sizeof *edges);
    free(work->graph.edges);
    work->graph.edges = edges;
    work->edge_capacity = (size_t)capacity;
    for (edge_field field = 0; field < EDGE_FIELD_COUNT; field++) {
        spanset_numbers *column = draft_column(work, field);
        spanset_numbers roomy;
        PASS(numbers_copy_with_room(column, work->filled[field], capacity, &roomy, in->error));
        numbers_free(column);
        *column = roomy;
    }
    return SPANSET_OK;
}

spanset_status reader_grow_edges(reader *in) {
    draft *work = &in->draft;
    if (work->graph.edge_count >= READ_MAX_EDGES) {
        return REFUSE(in, "the graph passes the limit of %d edges", READ_MAX_EDGES);
    }
    const uint64_t expected = expected_edges(in);
    if (expected > 4 * work->graph.edge_count) {
        return make_room_at_once(in, expected);
    }
    PASS(RESERVE(work->graph.edges, work->edge_capacity, work->graph.edge_count + 1, in->error));
    work->edge_capacity =
        work->edge_capacity < READ_MAX_EDGES ? work->edge_capacity : READ_MAX_EDGES;
    for (edge_field field = 0; field < EDGE_FIELD_COUNT; field++) {
        if (numbers_present(draft_column(work, field))) {
            PASS(numbers_resize(draft_column(work, field), work->edge_capacity, in->error));
        }
    }
    return SPANSET_OK;
}

static spanset_status mark_gap(reader *in, edge_field field, size_t edge) {
    column_gaps *gaps = &in->draft.gaps[field];
    PASS(RESERVE(gaps->flags, gaps->capacity, (uint64_t)edge + 1, in->error));
    for (; gaps->count <= edge; gaps->count++) {
        gaps->flags[gaps->count] = false;
    }
    gaps->flags[edge] = true;
    return SPANSET_OK;
}

spanset_status reader_fill_column(reader *in, edge_field field, size_t count) {
    draft *work = &in->draft;
    spanset_numbers *column = draft_column(work, field);
    if (!numbers_present(column)) {
        PASS(numbers_resize(column, work->edge_capacity, in->error));
    }
    const spanset_decimal usual = {.magnitude = field == EDGE_WEIGHT ? 1 : 0};
    for (; work->filled[field] < count; work->filled[field]++, work->missing[field]++) {
        PASS(numbers_set(column, work->edge_capacity, work->filled[field], usual, in->error));
        PASS(mark_gap(in, field, work->filled[field]));
    }
    return SPANSET_OK;
}

void reader_drop_column(reader *in, edge_field field) {
    numbers_free(draft_column(&in->draft, field));
    in->draft.filled[field] = in->draft.missing[field] = in->draft.gaps[field].count = 0;
}

void reader_drop_unit_weights(reader *in) {
    const spanset_graph *graph = &in->draft.graph;
    size_t index = 0;
    while (graph->weights.integers != NULL && index < graph->edge_count &&
           graph->weights.integers[index] == 1) {
        index++;
    }
    if (index == graph->edge_count) {
        reader_drop_column(in, EDGE_WEIGHT);
    }
}

spanset_status reader_set_edge_at(reader *in, size_t edge, edge_field field,
                                  spanset_decimal value) {
    draft *work = &in->draft;
    PASS(reader_fill_column(in, field, edge));
    work->filled[field] += work->filled[field] == edge;
    if (value.negative && value.magnitude == 0) {
        value.negative = false;
        PASS(mark_gap(in, field, edge));
    } else if (edge < work->gaps[field].count) {
        work->gaps[field].flags[edge] = false;
    }
    return numbers_set(draft_column(work, field), work->edge_capacity, edge, value, in->error);
}

spanset_status reader_set_directed(reader *in, bool directed) {
    draft *work = &in->draft;
    const edge_kind kind = directed ? EDGES_DIRECTED : EDGES_UNDIRECTED;
    const size_t count = (size_t)work->graph.edge_count;
    const size_t changes = work->kind_change_count;
    if (kind != work->kind && work->kind != EDGES_UNSTATED && count > 0) {
        PASS(RESERVE(work->kind_changes, work->kind_change_capacity, changes + 1, in->error));
        const bool undoes_last = changes > 0 && work->kind_changes[changes - 1] == count;
        work->kind_changes[changes] = count;
        work->kind_change_count = undoes_last ? changes - 1 : changes + 1;
    }
    work->kind = kind;
    return SPANSET_OK;
}

void reader_fold_arcs(reader *in) {
    draft *work = &in->draft;
    graph_fold_arcs(&work->graph);
    work->filled[EDGE_WEIGHT] =
        numbers_present(&work->graph.weights) ? (size_t)work->graph.edge_count : 0;
    work->kind = EDGES_UNDIRECTED;
}

spanset_status reader_settle_matrix(reader *in) {
    in->draft.kind = EDGES_DIRECTED;
    if (in->options.direction != SPANSET_DIRECTION_DIRECTED &&
        graph_is_symmetric(&in->draft.graph)) {
        reader_fold_arcs(in);
    }
    return SPANSET_OK;
}

spanset_status reader_find_vertex(reader *in, token id, uint32_t *vertex) {
    draft *work = &in->draft;
    const uint32_t count = work->ids.count;
    PASS(name_table_add(&work->ids, id, vertex, in->error));
    if (*vertex < count) {
        return SPANSET_OK;
    }
    if (id.length > SCAN_MAX_TOKEN) {
        return REFUSE(in, "a name passes the limit of %d bytes", SCAN_MAX_TOKEN);
    }
    if (work->ids_need_declaring) {
        PASS(RESERVE(work->id_records, work->id_capacity, work->ids.count, in->error));
        work->id_records[*vertex] = (struct id_record){.first_line = reader_line(in)};
    }
    return reader_set_vertex_count(in, work->ids.count);
}

spanset_status reader_declare_vertex(reader *in, token id, uint32_t *vertex) {
    PASS(reader_find_vertex(in, id, vertex));
    struct id_record *record = &in->draft.id_records[*vertex];
    if (record->rank_after != 0) {
        return REFUSE(in, "there is already a vertex with the id '%.*s'", SHOWN(id));
    }
    record->rank_after = ++in->draft.declared_count;
    return SPANSET_OK;
}

spanset_status reader_set_vertex(reader *in, uint32_t vertex, uint32_t field,
                                 spanset_decimal value) {
    draft *work = &in->draft;
    if (field == VERTEX_BOUND &&
        (value.negative || value.exponent != 0 || value.magnitude > UINT32_MAX)) {
        return REFUSE(in, "a degree bound must be a whole number from 0 to %" PRIu32, UINT32_MAX);
    }
    if (field >= VERTEX_COORDINATE + READ_MAX_DIMENSION) {
        return REFUSE(in, "a point passes the limit of %d coordinates", READ_MAX_DIMENSION);
    }
    PASS(RESERVE(work->facts, work->fact_capacity, (uint64_t)work->fact_count + 1, in->error));
    work->facts[work->fact_count++] = (vertex_fact){value, reader_line(in), vertex, field};
    return SPANSET_OK;
}

spanset_status reader_set_label(reader *in, uint32_t vertex, token label) {
    text_buffer *labels = &in->draft.labels;
    const spanset_decimal place = {.magnitude = labels->length};
    text_append(labels, label.text, label.length);
    text_append(labels, "", 1);
    PASS(text_status(labels, in->error));
    return reader_set_vertex(in, vertex, VERTEX_LABEL, place);
}

void reader_move_facts(reader *in, size_t first, uint32_t vertex) {
    for (size_t index = first; index < in->draft.fact_count; index++) {
        in->draft.facts[index].vertex = vertex;
    }
}

spanset_status reader_skip(reader *in, token what) {
    uint32_t number = 0;
    return in->draft.skipped.count < MOST_SKIPPED
               ? name_table_add(&in->draft.skipped, what, &number, in->error)
               : SPANSET_OK;
}

void draft_free(draft *work) {
    spanset_graph_free(&work->graph);
    for (edge_field field = 0; field < EDGE_FIELD_COUNT; field++) {
        free(work->gaps[field].flags);
    }
    free(work->kind_changes);
    name_table_free(&work->ids);
    free(work->id_records);
    free(work->facts);
    text_free(&work->labels);
    name_table_free(&work->skipped);
    concerns_free(&work->concerns);
    *work = (draft){0};
}
