/* Giving a draft's vertices their final order, names and attributes. */
#include "formats/shared/reader.h"

#include "formats/shared/unicode.h"

#include <stdlib.h>

/* Arrays with an entry for each of the draft's vertices. */
typedef struct numbering {
    const char **names; /* NULL if there are none */
    uint32_t *places;   /* NULL while each vertex stays where it is */
} numbering;

static uint32_t place_of(const numbering *order, uint32_t vertex) {
    return order->places != NULL ? order->places[vertex] : vertex;
}

/* Names that are just the numbers from 0 or from 1, in any order, are no names: they give the
 * order. So a graph keeps its fingerprint through a program that lists vertices as it met them. */
static spanset_status number_by_names(reader *in, numbering *order, size_t prefix_length) {
    spanset_status status = SPANSET_OK;
    const uint32_t count = in->draft.graph.vertex_count;
    uint32_t *places = NULL;
    bool *taken = NULL;
    TRY(ALLOCATE(places, count, in->error));
    TRY(ALLOCATE(taken, (uint64_t)count + 1, in->error));
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        const char *name = order->names[vertex];
        uint64_t number = 0;
        if (strncmp(name, "n", prefix_length) != 0 ||
            !name_is_number(token_of(name + prefix_length), &number) || number > count ||
            taken[number]) {
            goto done;
        }
        taken[number] = true;
        places[vertex] = (uint32_t)number;
    }
    if (taken[0] && taken[count]) {
        goto done;
    }
    for (uint32_t vertex = 0; !taken[0] && vertex < count; vertex++) {
        places[vertex]--;
    }
    in->draft.graph.numbered_from_zero = taken[0];
    free(order->names);
    free(order->places);
    *order = (numbering){.places = places};
    places = NULL;
done:
    free(places);
    free(taken);
    return status;
}

static spanset_status number_by_ids(reader *in, numbering *order) {
    const draft *work = &in->draft;
    PASS(ALLOCATE(order->names, work->ids.count, in->error));
    if (work->ids_need_declaring) {
        PASS(ALLOCATE(order->places, work->ids.count, in->error));
    }
    for (uint32_t vertex = 0; vertex < work->ids.count; vertex++) {
        const token id = name_table_at(&work->ids, vertex);
        order->names[vertex] = id.text;
        if (order->places != NULL && work->id_records[vertex].rank_after == 0) {
            return REFUSE_AT(in, work->id_records[vertex].first_line,
                             "an edge ends at '%.*s', but no vertex has that id", SHOWN(id));
        }
        if (order->places != NULL) {
            order->places[vertex] = work->id_records[vertex].rank_after - 1;
        }
    }
    PASS(number_by_names(in, order, 0));
    return order->names != NULL && work->ids_are_serials ? number_by_names(in, order, 1)
                                                         : SPANSET_OK;
}

/* Whether the ids say nothing that a label would not say better. */
static bool are_serials(const numbering *order, uint32_t count) {
    for (uint32_t vertex = 0; order->names != NULL && vertex < count; vertex++) {
        const char *id = order->names[vertex];
        if (!token_whole(token_of(id + is_among(id[0], "n-")), &(uint64_t){0})) {
            return false;
        }
    }
    return true;
}

/* Of a vertex's several labels, such as a "label" and a "name", the first that is no number. */
static spanset_status choose_labels(reader *in, size_t *starts) {
    const draft *work = &in->draft;
    for (size_t index = 0; index < work->fact_count; index++) {
        const vertex_fact *fact = &work->facts[index];
        if (fact->field != VERTEX_LABEL) {
            continue;
        }
        size_t *start = &starts[fact->vertex];
        const char *label = work->labels.bytes + fact->value.magnitude;
        if (*start == 0 || token_whole(token_of(work->labels.bytes + *start - 1), &(uint64_t){0})) {
            *start = (size_t)fact->value.magnitude + 1;
        } else if (strcmp(label, work->labels.bytes + *start - 1) != 0) {
            PASS(reader_skip(in, token_of("vertex labels")));
        }
    }
    return SPANSET_OK;
}

/* A vertex without a label keeps its id, or else is named by its number. */
static spanset_status fill_in_labels(reader *in, const numbering *order, size_t *starts) {
    draft *work = &in->draft;
    for (uint32_t vertex = 0; vertex < work->graph.vertex_count; vertex++) {
        if (starts[vertex] != 0) {
            continue;
        }
        starts[vertex] = work->labels.length + 1;
        if (work->ids.count > 0) {
            text_add(&work->labels, name_table_at(&work->ids, vertex).text);
        } else {
            text_add_integer(&work->labels, (int64_t)place_of(order, vertex) + 1);
        }
        text_append(&work->labels, "", 1);
    }
    return text_status(&work->labels, in->error);
}

static spanset_status name_by_labels(reader *in, numbering *order) {
    spanset_status status = SPANSET_OK;
    const draft *work = &in->draft;
    const uint32_t count = work->graph.vertex_count;
    size_t *starts = NULL; /* in `labels`, plus 1 */
    TRY(ALLOCATE(starts, count, in->error));
    TRY(choose_labels(in, starts));
    TRY(fill_in_labels(in, order, starts));
    if (!are_serials(order, count)) {
        for (uint32_t vertex = 0; vertex < count; vertex++) {
            if (strcmp(order->names[vertex], work->labels.bytes + starts[vertex] - 1) != 0) {
                TRY(reader_skip(in, token_of("vertex labels")));
            }
        }
        goto done;
    }
    free(order->names);
    TRY(ALLOCATE(order->names, count, in->error));
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        order->names[vertex] = work->labels.bytes + starts[vertex] - 1;
    }
    TRY(number_by_names(in, order, 0));
done:
    free(starts);
    return status;
}

static spanset_status apply_numbering(reader *in, const numbering *order) {
    spanset_graph *graph = &in->draft.graph;
    bool moves = false;
    for (uint32_t vertex = 0; order->places != NULL && vertex < graph->vertex_count; vertex++) {
        moves |= order->places[vertex] != vertex;
    }
    for (size_t index = 0; moves && graph->edges != NULL && index < graph->edge_count; index++) {
        spanset_edge *edge = &graph->edges[index];
        *edge = (spanset_edge){order->places[edge->u], order->places[edge->v]};
    }
    if (order->names == NULL) {
        return SPANSET_OK;
    }
    PASS(ALLOCATE(graph->names, graph->vertex_count, in->error));
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        if ((graph->names[place_of(order, vertex)] = unicode_copy(order->names[vertex])) == NULL) {
            return FAIL_MEMORY(in->error);
        }
    }
    return SPANSET_OK;
}

/* Gathers `width` fields from `first` on into a column, and counts the entries that were given. */
static spanset_status gather(reader *in, const numbering *order, uint32_t first, uint32_t width,
                             spanset_decimal usual, spanset_numbers *column, size_t *given_count) {
    spanset_status status = SPANSET_OK;
    const draft *work = &in->draft;
    const uint64_t size = (uint64_t)work->graph.vertex_count * width;
    bool *given = NULL;
    *given_count = 0;
    TRY(ALLOCATE(given, size, in->error));
    TRY(numbers_resize(column, size, in->error));
    for (size_t entry = 0; usual.magnitude != 0 && entry < size; entry++) {
        TRY(numbers_set(column, (size_t)size, entry, usual, in->error));
    }
    for (size_t index = 0; index < work->fact_count; index++) {
        const vertex_fact *fact = &work->facts[index];
        if (fact->field < first || fact->field - first >= width) {
            continue;
        }
        const size_t entry = (size_t)place_of(order, fact->vertex) * width + fact->field - first;
        if (given[entry] && !work->facts_may_repeat) {
            TRY(REFUSE_AT(in, fact->line, "this vertex has been described before"));
        }
        *given_count += !given[entry];
        given[entry] = true;
        TRY(numbers_set(column, (size_t)size, entry, fact->value, in->error));
    }
done:
    free(given);
    return status;
}

static spanset_status gather_bounds(reader *in, const numbering *order) {
    spanset_status status = SPANSET_OK;
    spanset_graph *graph = &in->draft.graph;
    spanset_numbers bounds = {0};
    size_t given = 0;
    const spanset_decimal no_bound = {.magnitude = graph->vertex_count - 1};
    TRY(gather(in, order, VERTEX_BOUND, 1, no_bound, &bounds, &given));
    TRY(ALLOCATE(graph->degree_bounds, graph->vertex_count, in->error));
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        graph->degree_bounds[vertex] = (uint32_t)numbers_at(&bounds, vertex).magnitude;
    }
    if (given < graph->vertex_count) {
        WARN(in, "no degree bound is given for %" PRIu64 " %s, so any degree is allowed there",
             COUNTED_VERTICES(graph->vertex_count - given));
    }
done:
    numbers_free(&bounds);
    return status;
}

static spanset_status gather_coordinates(reader *in, const numbering *order, uint32_t dimension,
                                         size_t fact_count) {
    spanset_graph *graph = &in->draft.graph;
    const uint64_t size = (uint64_t)graph->vertex_count * dimension;
    size_t given = 0;
    if (fact_count >= size) {
        PASS(gather(in, order, VERTEX_COORDINATE, dimension, (spanset_decimal){0},
                    &graph->coordinates, &given));
    }
    if (given == size) {
        graph->dimension = dimension;
        return SPANSET_OK;
    }
    numbers_free(&graph->coordinates);
    return reader_skip(in, token_of("coordinates that only some vertices have"));
}

/* A file may give each vertex both a supply and a demand: the same twice, or 0 for one of them. */
static spanset_status add_demands(reader *in, const numbering *order) {
    spanset_status status = SPANSET_OK;
    const draft *work = &in->draft;
    spanset_numbers *supplies = &in->draft.graph.supplies;
    spanset_numbers demands = {0};
    TRY(gather(in, order, VERTEX_DEMAND, 1, (spanset_decimal){0}, &demands, &(size_t){0}));
    for (size_t index = 0; index < work->fact_count; index++) {
        const vertex_fact *fact = &work->facts[index];
        if (fact->field != VERTEX_DEMAND) {
            continue;
        }
        const uint32_t vertex = place_of(order, fact->vertex);
        const spanset_decimal supply = numbers_at(supplies, vertex);
        const spanset_decimal demand = numbers_at(&demands, vertex);
        if (supply.magnitude == 0) {
            TRY(numbers_set(supplies, work->graph.vertex_count, vertex, demand, in->error));
        } else if (demand.magnitude != 0 && spanset_decimal_compare(supply, demand) != 0 &&
                   in->rules == RULES_CURRENT && reader_has_network(in)) {
            TRY(REFUSE_AT(in, fact->line,
                          "this vertex has both a supply and a demand, and they disagree; give "
                          "their difference as one of them"));
        }
    }
done:
    numbers_free(&demands);
    return status;
}

static spanset_status apply_facts(reader *in, const numbering *order) {
    const draft *work = &in->draft;
    size_t counts[VERTEX_COORDINATE + 1] = {0};
    uint32_t last_field = 0;
    for (size_t index = 0; index < work->fact_count; index++) {
        const uint32_t field = work->facts[index].field;
        counts[field < VERTEX_COORDINATE ? field : VERTEX_COORDINATE]++;
        last_field = field > last_field ? field : last_field;
    }
    if (counts[VERTEX_BOUND] > 0) {
        PASS(gather_bounds(in, order));
    }
    if (counts[VERTEX_SUPPLY] + counts[VERTEX_DEMAND] > 0 ||
        work->graph.network != SPANSET_NETWORK_NONE) {
        const bool is_assignment = work->graph.network == SPANSET_NETWORK_ASSIGNMENT &&
                                   !work->lists_both_sides && counts[VERTEX_DEMAND] == 0;
        PASS(gather(in, order, VERTEX_SUPPLY, 1, spanset_decimal_make(is_assignment ? -1 : 0, 0),
                    &in->draft.graph.supplies, &(size_t){0}));
    }
    PASS(counts[VERTEX_DEMAND] > 0 ? add_demands(in, order) : SPANSET_OK);
    return counts[VERTEX_COORDINATE] == 0
               ? SPANSET_OK
               : gather_coordinates(in, order, last_field - VERTEX_COORDINATE + 1,
                                    counts[VERTEX_COORDINATE]);
}

spanset_status reader_finish_vertices(reader *in) {
    spanset_status status = SPANSET_OK;
    const draft *work = &in->draft;
    numbering order = {0};
    PASS(reader_check_allowance(in));
    if (work->ids.count > 0) {
        TRY(number_by_ids(in, &order));
    }
    if (work->labels.length > 0) {
        TRY(name_by_labels(in, &order));
    }
    TRY(apply_numbering(in, &order));
    TRY(apply_facts(in, &order));
done:
    free(order.names);
    free(order.places);
    return status;
}
