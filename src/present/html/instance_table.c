/* A row for each instance, and a column for each task. The table is whole without the script,
 * which adds the sorting and the filters. */
#include "present/html/dataset_page.h"

static void add_end(text_buffer *out, const spanset_decimal *end) {
    if (end != NULL) {
        text_add_decimal(out, *end);
    } else {
        text_add(out, "?");
    }
}

/* An open result reads "[least, most]", and sorts by its value. */
static void add_interval(text_buffer *out, const result_row *found) {
    text_add(out, "[");
    add_end(out, result_least(found));
    text_add(out, ", ");
    add_end(out, result_most(found));
    text_add(out, "]");
}

static void add_result_cell(const dataset_page *page, const instance_row *row, spanset_task task) {
    text_buffer *out = page->out;
    const result_row *found = result_find(row, task);
    char path[MEMBER_PATH_SIZE];
    if (found == NULL) {
        text_add(out, "<td></td>");
        return;
    }
    const spanset_result *result = &found->result;
    if (!result_is_closed(result)) {
        text_add(out, "<td class=\"number open\" data-value=\"");
        if (result->has_value) {
            text_add_decimal(out, result->value);
        }
        text_add(out, "\">");
    } else {
        text_add(out, "<td class=\"number\">");
    }
    certificate_path(row->recipe.name, task, path);
    html_open_file_link(out, page->folder, path);
    if (!result_is_closed(result)) {
        add_interval(out, found);
    } else if (result->has_value) {
        text_add_decimal(out, result->value);
    } else {
        text_add(out, spanset_outcome_name(result->outcome));
    }
    text_add(out, "</a></td>");
}

static void add_state_cells(text_buffer *out, const instance_row *row, bool uncertified) {
    double widest_gap = -1;
    bool open = false;
    for (size_t index = 0; index < row->result_count; index++) {
        const spanset_result *result = &row->results[index].result;
        if (!result_is_closed(result)) {
            const double gap = result_gap(&row->results[index]);
            widest_gap = gap > widest_gap ? gap : widest_gap;
            open = true;
        }
    }
    text_add(out, "<td class=\"number\">");
    if (widest_gap >= 0) {
        /* A gap is never shown as none. */
        markup_fixed(out, widest_gap > 0.01 ? widest_gap : 0.01, 2);
        text_add(out, "%");
    }
    const char *state = uncertified || row->result_count == 0 ? "uncertified" : "proved";
    state = open ? "open" : state;
    text_printf(out, "</td><td><span class=\"%s\">%s</span></td>", state, state);
}

static spanset_status add_row(const dataset_page *page, size_t instance, spanset_error *error) {
    const overview *view = page->view;
    const instance_row *row = &view->data->instances[instance];
    text_buffer *out = page->out;
    text_add(out, "<tr><td>");
    html_open_file_link(out, page->folder, row->file);
    markup_text(out, row->recipe.name);
    text_add(out, "</a></td>");
    markup_element(out, "td", row->recipe.family);
    html_count_cell(out, row->vertex_count);
    html_count_cell(out, row->edge_count);
    for (size_t index = 0; index < view->task_count; index++) {
        add_result_cell(page, row, view->tasks[index].task);
    }
    if (view->task_count > 0) {
        add_state_cells(out, row, view->standings[instance].uncertified);
    }
    if ((view->subjects & OF_FLOWS) != 0) {
        PASS(network_cells_write(page, instance, error));
    }
    markup_element(out, "td", row->recipe.parameters);
    text_add(out, "</tr>\n");
    return SPANSET_OK;
}

static void add_introduction(text_buffer *out, const overview *view) {
    text_add(out, "<p>A name leads to the instance's file");
    if (view->task_count == 0) {
        text_add(out, ".</p>\n");
        return;
    }
    text_printf(out,
                ", and a value to its certificate. A single number is a proved optimum. An "
                "open result reads <span class=\"open\">[lower bound, best %s]</span>, ",
                view->words->solution);
    if ((view->subjects & OF_FLOWS) != 0) {
        text_printf(out, "or for a maximum <span class=\"open\">[best %s, upper bound]</span>, ",
                    view->words->solution);
    }
    text_add(out, "and the gap is the instance's widest.</p>\n");
}

spanset_status instance_table_write(const dataset_page *page, spanset_error *error) {
    const overview *view = page->view;
    text_buffer *out = page->out;
    html_open_section(out, "instances", "Instances");
    add_introduction(out, view);
    html_open_table(out, "Table of instances", "instances sortable filterable");
    html_heading(out, "Instance", false);
    html_heading(out, "Family", false);
    html_heading(out, "Vertices", true);
    html_heading(out, view->words->edges_heading, true);
    for (size_t index = 0; index < view->task_count; index++) {
        char label[TASK_LABEL_SIZE];
        html_heading(out, task_label(view->tasks[index].task, label), true);
    }
    if (view->task_count > 0) {
        html_heading(out, "Gap", true);
        html_heading(out, "Status", false);
    }
    if ((view->subjects & OF_FLOWS) != 0) {
        network_headings_write(out);
    }
    html_heading(out, "Parameters", false);
    html_open_table_body(out);
    for (size_t instance = 0; instance < view->data->instance_count; instance++) {
        PASS(add_row(page, instance, error));
    }
    html_close_table(out);
    text_add(out, "</section>\n");
    return SPANSET_OK;
}
