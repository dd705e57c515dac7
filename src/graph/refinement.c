/* When a class splits, its largest part keeps the colour, and only the neighbours of the others
 * need new signatures (Hopcroft 1971). So a vertex changes colour at most log n times, and the
 * time is O((n + m) log n) however many rounds it takes. */
#include "graph/refinement.h"

#include "base/context.h"
#include "base/huge_pages.h"
#include "graph/edge_blocks.h"
#include "graph/instance.h"
#include "graph/metric.h"

#include <stdlib.h>
#include <string.h>

enum {
    SWEEP_SHARE = 8, /* once one vertex in so many has changed, going through all edges is faster */
    LOOK_AHEAD = 16, /* steps between asking for a cache line and needing it */
    EDGES_PER_POLL = 1 << 16
};

spanset_status colouring_open(const spanset_graph *graph, const spanset_context *context,
                              colouring *colours, spanset_error *error) {
    const uint32_t count = graph->vertex_count;
    *colours = (colouring){.graph = graph, .context = context, .class_count = 1};
    PASS(ALLOCATE_LARGE(colours->labels, count, error));
    PASS(ALLOCATE_LARGE(colours->seats, count, error));
    PASS(ALLOCATE_LARGE(colours->members, count, error));
    PASS(ALLOCATE_LARGE(colours->classes, (uint64_t)count + 1, error));
    PASS(ALLOCATE_LARGE(colours->touched_classes, count / 2, error));
    PASS(ALLOCATE_LARGE(colours->recoloured, count, error));
    PASS(ALLOCATE_LARGE(colours->former_colours, count, error));
    PASS(ALLOCATE_LARGE(colours->table, (uint64_t)2 * count, error));
    colours->classes[0] = (colour_class){.size = count};
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        colours->labels[vertex] = (vertex_label){0};
        colours->seats[vertex] = (class_seat){.place = vertex};
        colours->members[vertex] = vertex;
    }
    return SPANSET_OK;
}

void colouring_free(colouring *colours) {
    free(colours->labels);
    free(colours->seats);
    free(colours->members);
    free(colours->classes);
    free(colours->touched_classes);
    free(colours->recoloured);
    free(colours->former_colours);
    free(colours->table);
    edge_rows_free(&colours->rows);
    free(colours->points);
    free(colours->distances);
    *colours = (colouring){0};
}

static uint64_t signature_at(const colouring *colours, uint32_t place) {
    return colours->labels[colours->members[place]].signature;
}

static void seat(colouring *colours, uint32_t vertex, uint32_t place) {
    colours->members[place] = vertex;
    colours->seats[vertex].place = place;
}

/* Puts equal signatures side by side. Each slot of a hash table holds a list of such vertices,
 * linked through the places that they are about to leave. */
static void group_by_signature(colouring *colours, uint32_t start, uint32_t count) {
    uint32_t alike = 1;
    while (alike < count && signature_at(colours, start + alike) == signature_at(colours, start)) {
        alike++;
    }
    if (alike == count) {
        return;
    }
    const uint32_t slot_count = 2 * count;
    uint32_t *table = colours->table;
    memset(table, 0xff, slot_count * sizeof *table);
    for (uint32_t place = start; place < start + count; place++) {
        if (place + LOOK_AHEAD < start + count) {
            __builtin_prefetch(&colours->labels[colours->members[place + LOOK_AHEAD]]);
            __builtin_prefetch(&colours->seats[colours->members[place + LOOK_AHEAD]], 1);
        }
        const uint64_t signature = signature_at(colours, place);
        uint32_t slot = (uint32_t)((signature >> 32) * slot_count >> 32);
        while (table[slot] != NO_INDEX && colours->labels[table[slot]].signature != signature) {
            slot = slot + 1 < slot_count ? slot + 1 : 0;
        }
        colours->seats[colours->members[place]].place = table[slot];
        table[slot] = colours->members[place];
    }
    for (uint32_t slot = 0; slot < slot_count; slot++) {
        for (uint32_t vertex = table[slot]; vertex != NO_INDEX;) {
            const uint32_t next = colours->seats[vertex].place;
            seat(colours, vertex, start++);
            vertex = next;
        }
    }
}

/* The part of a grouped class that begins at `start`. The untouched members are the last. */
static colour_class part_at(const colouring *colours, colour_class whole, uint32_t start) {
    const uint32_t untouched = whole.start + whole.touched;
    uint32_t end = start < untouched ? start + 1 : whole.start + whole.size;
    while (end < untouched && signature_at(colours, end) == signature_at(colours, start)) {
        end++;
    }
    return (colour_class){.start = start, .size = end - start};
}

static void make_class(colouring *colours, colour_class part) {
    const vertex_label label = colours->labels[colours->members[part.start]];
    const uint64_t colour = hash_pair(label.colour, label.signature);
    for (uint32_t place = part.start; place < part.start + part.size; place++) {
        const uint32_t vertex = colours->members[place];
        colours->labels[vertex].colour = colour;
        colours->seats[vertex].class_index = colours->class_count;
        colours->former_colours[colours->recoloured_count] = label.colour;
        colours->recoloured[colours->recoloured_count++] = vertex;
    }
    colours->classes[colours->class_count++] = part;
}

static void split_class(colouring *colours, uint32_t index) {
    const colour_class whole = colours->classes[index];
    group_by_signature(colours, whole.start, whole.touched);
    colour_class keeper = part_at(colours, whole, whole.start);
    for (uint32_t start = whole.start + keeper.size; start < whole.start + whole.size;) {
        const colour_class part = part_at(colours, whole, start);
        const bool takes_over = part.size != keeper.size ? part.size > keeper.size
                                                         : signature_at(colours, part.start) <
                                                               signature_at(colours, keeper.start);
        make_class(colours, takes_over ? keeper : part);
        keeper = takes_over ? part : keeper;
        start += part.size;
    }
    colours->classes[index] = keeper;
}

static bool split_touched_classes(colouring *colours) {
    colours->recoloured_count = 0;
    while (colours->touched_count > 0) {
        split_class(colours, colours->touched_classes[--colours->touched_count]);
    }
    return colours->recoloured_count > 0;
}

static void touch_all(colouring *colours) {
    for (uint32_t index = 0; index < colours->class_count; index++) {
        if (colours->classes[index].size > 1) {
            colours->classes[index].touched = colours->classes[index].size;
            colours->touched_classes[colours->touched_count++] = index;
        }
    }
}

bool colouring_split(colouring *colours) {
    touch_all(colours);
    return split_touched_classes(colours);
}

static void add_to_signatures(vertex_label *labels, const edge_block *block) {
    for (size_t index = 0; index < block->count; index++) {
        if (index + LOOK_AHEAD < block->count) {
            __builtin_prefetch(&labels[block->edges[index + LOOK_AHEAD].v], 1);
        }
        const uint64_t weight = weight_word(&block->weights, index);
        vertex_label *u = &labels[block->edges[index].u];
        vertex_label *v = &labels[block->edges[index].v];
        u->signature += hash_pair(v->colour, weight);
        v->signature += hash_pair(u->colour, weight);
    }
}

/* Computes every signature anew. */
static spanset_status sweep_edges(colouring *colours, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    edge_block block = {0};
    for (uint32_t vertex = 0; vertex < colours->graph->vertex_count; vertex++) {
        colours->labels[vertex].signature = 0;
    }
    for (uint64_t index = 0; index < edge_block_count(colours->graph); index++) {
        TRY(context_poll(colours->context, error));
        TRY(edge_block_load(colours->graph, index, &block, error));
        add_to_signatures(colours->labels, &block);
    }
    touch_all(colours);
done:
    edge_block_free(&block);
    return status;
}

/* Tells a vertex that the neighbour across an edge of this weight has a new colour. */
static void tell(colouring *colours, uint32_t vertex, uint64_t weight, uint64_t former,
                 uint64_t colour) {
    colours->labels[vertex].signature += hash_pair(colour, weight) - hash_pair(former, weight);
    const class_seat held = colours->seats[vertex];
    colour_class *own = &colours->classes[held.class_index];
    const uint32_t untouched = own->start + own->touched;
    if (own->size > 1 && held.place >= untouched) {
        if (own->touched++ == 0) {
            colours->touched_classes[colours->touched_count++] = held.class_index;
        }
        seat(colours, colours->members[untouched], held.place);
        seat(colours, vertex, untouched);
    }
}

/* Returns how many neighbours there are. */
static uint32_t tell_neighbors(colouring *colours, uint32_t vertex, uint64_t former) {
    const spanset_graph *graph = colours->graph;
    const uint64_t colour = colours->labels[vertex].colour;
    if (graph->metric != SPANSET_METRIC_NONE) {
        const spanset_numbers distances = {.integers = colours->distances};
        metric_distances(graph, colours->points, vertex, 0, graph->vertex_count,
                         colours->distances);
        for (uint32_t other = 0; other < graph->vertex_count; other++) {
            if (other != vertex) {
                tell(colours, other, weight_word(&distances, other), former, colour);
            }
        }
        return graph->vertex_count - 1;
    }
    const edge_rows *rows = &colours->rows;
    for (uint32_t place = rows->first[vertex]; place < rows->first[vertex + 1]; place++) {
        const uint64_t weight =
            rows->origins != NULL ? weight_word(&graph->weights, rows->origins[place]) : 0;
        tell(colours, rows->others[place], weight, former, colour);
    }
    return rows->first[vertex + 1] - rows->first[vertex];
}

static spanset_status make_rows(colouring *colours, spanset_error *error) {
    const spanset_graph *graph = colours->graph;
    if (colours->rows.first != NULL || colours->points != NULL) {
        return SPANSET_OK;
    }
    if (graph->metric == SPANSET_METRIC_NONE) {
        return edge_rows_make(graph, ROW_OF_BOTH_ENDS, numbers_present(&graph->weights),
                              &colours->rows, error);
    }
    PASS(ALLOCATE(colours->distances, graph->vertex_count, error));
    return metric_points(graph, &colours->points, error);
}

spanset_status colouring_refine(colouring *colours, spanset_error *error) {
    const spanset_graph *graph = colours->graph;
    uint64_t unpolled = 0;
    PASS(sweep_edges(colours, error));
    while (split_touched_classes(colours)) {
        /* A generator cannot give one vertex's edges. */
        if (graph->source != NULL ||
            colours->recoloured_count > graph->vertex_count / SWEEP_SHARE) {
            PASS(sweep_edges(colours, error));
            continue;
        }
        PASS(make_rows(colours, error));
        for (uint32_t index = 0; index < colours->recoloured_count; index++) {
            unpolled +=
                tell_neighbors(colours, colours->recoloured[index], colours->former_colours[index]);
            if (unpolled >= EDGES_PER_POLL) {
                unpolled = 0;
                PASS(context_poll(colours->context, error));
            }
        }
    }
    return SPANSET_OK;
}
