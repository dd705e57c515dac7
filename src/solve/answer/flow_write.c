/* Writing a flow as DIMACS solution lines that read back as the same flow. */
#include "graph/edge_blocks.h"
#include "io/files.h"
#include "io/output.h"
#include "solve/answer/flow_reading.h"

#include <spanset/solve.h>

#include <stdlib.h>

typedef struct flow_listing {
    const spanset_graph *graph; /* with its arcs stored */
    const spanset_flow *flow;
    spanset_problem problem;
    spanset_decimal value;
    bool *is_listed; /* for each arc */
} flow_listing;

/* An empty arc needs its line if a parallel one has flow, since their order tells them apart. */
static spanset_status choose_arcs(flow_listing *listing, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    edge_rows rows = {0};
    TRY(ALLOCATE(listing->is_listed, listing->graph->edge_count, error));
    TRY(edge_rows_make(listing->graph, ROW_OF_TAIL, true, &rows, error));
    TRY(edge_rows_sort(&rows, 1, error));
    for (uint32_t tail = 0; tail < rows.count; tail++) {
        const uint32_t stop = rows.first[tail + 1];
        for (uint32_t start = rows.first[tail], size = 1; start < stop; start += size) {
            bool has_flow = false;
            size = bundle_size(rows.others, start, stop);
            for (uint32_t place = start; place < start + size; place++) {
                has_flow |= numbers_at(&listing->flow->amounts, rows.origins[place]).magnitude != 0;
            }
            for (uint32_t place = start; place < start + size; place++) {
                listing->is_listed[rows.origins[place]] = has_flow;
            }
        }
    }
done:
    edge_rows_free(&rows);
    return status;
}

static void add_number(text_buffer *text, spanset_decimal number) {
    text_add(text, " ");
    text_add_decimal(text, number);
}

static void add_vertex(text_buffer *text, const spanset_graph *graph, uint32_t vertex,
                       arc_naming naming) {
    text_add(text, " ");
    if (naming == BY_NAMES) {
        text_add_name(text, graph->names[vertex]);
    } else {
        text_add_integer(text, (int64_t)vertex + (naming == BY_NUMBERS_FROM_1 ? 1 : 0));
    }
}

static spanset_status list_arcs(const flow_listing *listing, arc_naming naming, text_buffer *text,
                                spanset_error *error) {
    const spanset_graph *graph = listing->graph;
    spanset_problem own;
    text_truncate(text, 0);
    if (!spanset_network_problem(graph, &own) || own != listing->problem) {
        text_printf(text, PROBLEM_COMMENT "%s\n", spanset_problem_name(listing->problem));
    }
    text_add(text, graph->names != NULL && naming != BY_NAMES ? PLACES_COMMENT "s" : "s");
    add_number(text, listing->value);
    for (size_t arc = 0; arc < graph->edge_count; arc++) {
        if (listing->is_listed[arc]) {
            text_add(text, "\nf");
            add_vertex(text, graph, graph->edges[arc].u, naming);
            add_vertex(text, graph, graph->edges[arc].v, naming);
            add_number(text, numbers_at(&listing->flow->amounts, arc));
        }
    }
    text_add(text, "\n");
    return text_status(text, error);
}

/* Only the reader knows all that can go wrong with a name, so this asks it. */
static spanset_status reads_back(const flow_listing *listing, const text_buffer *text, bool *same,
                                 spanset_error *error) {
    input *in = NULL;
    flow_file file = {.name = "flow", .graph = listing->graph, .knows_names = true};
    spanset_status status =
        input_open_memory(file.name, text->bytes, text->length, INPUT_TEXT, &in, error);
    if (status == SPANSET_OK) {
        status = flow_file_read(in, &file, error);
    }
    *same = status == SPANSET_OK && file.found && file.renumbered == NULL;
    for (size_t arc = 0; *same && arc < listing->flow->arc_count; arc++) {
        *same = spanset_decimal_compare(numbers_at(&file.flow.amounts, arc),
                                        numbers_at(&listing->flow->amounts, arc)) == 0;
    }
    spanset_flow_free(&file.flow);
    input_close(in);
    return status == SPANSET_SYSTEM ? status : SPANSET_OK;
}

static spanset_status list_flow(const flow_listing *listing, text_buffer *text,
                                spanset_error *error) {
    const spanset_graph *graph = listing->graph;
    if (graph->names == NULL) {
        return list_arcs(listing, graph->numbered_from_zero ? BY_NUMBERS_FROM_0 : BY_NUMBERS_FROM_1,
                         text, error);
    }
    bool names_will_do = false;
    PASS(list_arcs(listing, BY_NAMES, text, error));
    PASS(reads_back(listing, text, &names_will_do, error));
    return names_will_do ? SPANSET_OK : list_arcs(listing, BY_NUMBERS_FROM_1, text, error);
}

spanset_status spanset_flow_write(const char *path, const spanset_graph *graph, spanset_task task,
                                  const spanset_flow *flow, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const output_options options = {.gzip = path_has_suffix(path, ".gz")};
    spanset_graph stored = {0};
    spanset_graph copy = {0};
    flow_listing listing = {.graph = &stored, .flow = flow, .problem = task.problem};
    text_buffer text = {0};
    TRY(spanset_check_flow(graph, task, flow, &listing.value, error));
    stored = *graph;
    TRY(graph_is_implicit(graph) ? graph_view_stored(&stored, &copy, error) : SPANSET_OK);
    TRY(choose_arcs(&listing, error));
    TRY(list_flow(&listing, &text, error));
    TRY(output_write_file(path, &options, text.bytes, text.length, error));
done:
    text_free(&text);
    free(listing.is_listed);
    spanset_graph_free(&copy);
    return status;
}
