/* A network's sources, sinks, supply, costs and capacities, in the table of instances. */
#include "present/html/dataset_page.h"

#include "base/context.h"
#include "graph/network_summary.h"

static const char *const headings[] = {"Sources", "Sinks", "Supply", "Costs", "Capacities"};

void network_headings_write(text_buffer *out) {
    for (size_t index = 0; index < COUNT_OF(headings); index++) {
        html_heading(out, headings[index], true);
    }
}

/* A dash beside a minus sign would be hard to read. */
static void add_number_range(text_buffer *out, spanset_range range) {
    text_add_decimal(out, range.least);
    if (spanset_decimal_compare(range.least, range.greatest) != 0) {
        text_add(out, range.least.negative ? " to " : "–");
        text_add_decimal(out, range.greatest);
    }
}

/* Such a cell sorts by its greatest number. */
static void open_range_cell(text_buffer *out, spanset_range range, bool is_endless) {
    text_add(out, "<td class=\"number\" data-value=\"");
    if (is_endless) {
        text_add(out, "Infinity");
    } else {
        text_add_decimal(out, range.greatest);
    }
    text_add(out, "\">");
}

static void add_capacities(text_buffer *out, const spanset_graph *graph,
                           const spanset_network_summary *network) {
    const spanset_range lowers = network->lower_capacities;
    const bool has_limits = network->unlimited_count < graph->edge_count;
    open_range_cell(out, network->capacities, network->unlimited_count > 0);
    if (has_limits) {
        add_number_range(out, network->capacities);
    }
    if (network->unlimited_count > 0) {
        text_add(out, has_limits ? ", or no limit" : "no limit");
    }
    if (lowers.least.magnitude != 0 || lowers.greatest.magnitude != 0) {
        text_add(out, " <small>lower: ");
        add_number_range(out, lowers);
        text_add(out, "</small>");
    }
    text_add(out, "</td>");
}

static void add_cells(text_buffer *out, const spanset_graph *graph) {
    spanset_network_summary network = {0};
    network_summarize_numbers(graph, &network);
    html_count_cell(out, network.source_count);
    html_count_cell(out, network.sink_count);
    /* The supplies of a maximum flow are not amounts. */
    text_printf(out, "<td class=\"number\">%s</td>",
                graph->network != SPANSET_NETWORK_MAX_FLOW ? network.total_supply : "");
    if (spanset_graph_is_weighted(graph) && graph->edge_count > 0) {
        open_range_cell(out, network.costs, false);
        add_number_range(out, network.costs);
        text_add(out, "</td>");
    } else {
        text_add(out, "<td></td>");
    }
    add_capacities(out, graph, &network);
}

spanset_status network_cells_write(const dataset_page *page, size_t instance,
                                   spanset_error *error) {
    const dataset *data = page->view->data;
    if ((page->view->standings[instance].subjects & OF_FLOWS) != 0) {
        spanset_graph graph = {0};
        PASS(context_poll(page->context, error));
        const spanset_status status = dataset_load_graph(data, instance, &graph, error);
        context_progress(page->context, "reading networks", instance + 1, data->instance_count);
        if (status == SPANSET_OK) {
            add_cells(page->out, &graph);
            spanset_graph_free(&graph);
        }
        if (status == SPANSET_OK || status == SPANSET_SYSTEM) {
            return status;
        }
        context_warn(page->context, "a network's figures are left out: %s", error->message);
    }
    for (size_t index = 0; index < COUNT_OF(headings); index++) {
        text_add(page->out, "<td></td>");
    }
    return SPANSET_OK;
}
