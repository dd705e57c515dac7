/* A row for each instance, and a column for each task. The table is whole without the script,
 * which adds the sorting and the filters. */
#include "present/html/dataset_page.h"

static void add_decimal(text_buffer *out, spanset_decimal value) {
    char text[SPANSET_DECIMAL_TEXT_SIZE];
    text_append(out, text, spanset_decimal_format(value, text));
}

/* An open result reads "[bound, value]", and sorts by its value. */
static void add_interval(text_buffer *out, const spanset_result *result) {
    text_add(out, "[");
    if (result->has_lower_bound) {
        add_decimal(out, result->lower_bound);
    } else {
        text_add(out, "?");
    }
    text_add(out, ", ");
    if (result->has_value) {
        add_decimal(out, result->value);
    } else {
        text_add(out, "?");
    }
    text_add(out, "]");
}

static void add_result_cell(const dataset_page *page, const instance_row *row, spanset_task task) {
    text_buffer *out = page->out;
    const spanset_result *result = instance_result(row, task);
    char path[MEMBER_PATH_SIZE];
    if (result == NULL) {
        text_add(out, "<td></td>");
        return;
    }
    if (!result_is_closed(result)) {
        text_add(out, "<td class=\"number open\" data-value=\"");
        if (result->has_value) {
            add_decimal(out, result->value);
        }
        text_add(out, "\">");
    } else {
        text_add(out, "<td class=\"number\">");
    }
    certificate_path(row->recipe.name, task, path);
    html_open_file_link(out, page->folder, path);
    if (!result_is_closed(result)) {
        add_interval(out, result);
    } else if (result->has_value) {
        add_decimal(out, result->value);
    } else {
        text_add(out, "infeasible");
    }
    text_add(out, "</a></td>");
}

static void add_state_cells(text_buffer *out, const instance_row *row, bool uncertified) {
    double widest_gap = -1;
    bool open = false;
    for (size_t index = 0; index < row->result_count; index++) {
        const spanset_result *result = &row->results[index].result;
        if (!result_is_closed(result)) {
            const double gap = result_gap(result);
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

static void add_row(const dataset_page *page, size_t instance) {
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
        add_state_cells(out, row, view->uncertified[instance]);
    }
    markup_element(out, "td", row->recipe.parameters);
    text_add(out, "</tr>\n");
}

void instance_table_write(const dataset_page *page) {
    const overview *view = page->view;
    text_buffer *out = page->out;
    html_open_section(out, "instances", "Instances");
    text_add(out, "<p>A name leads to the instance's file");
    text_add(out, view->task_count == 0
                      ? ".</p>\n"
                      : ", and a value to its certificate. A single number is a proved optimum. An "
                        "open result reads <span class=\"open\">[lower bound, best tree]</span>, "
                        "and the gap is the instance's widest.</p>\n");
    html_open_table(out, "Table of instances", "instances sortable filterable");
    html_heading(out, "Instance", false);
    html_heading(out, "Family", false);
    html_heading(out, "Vertices", true);
    html_heading(out, "Edges", true);
    for (size_t index = 0; index < view->task_count; index++) {
        char label[TASK_LABEL_SIZE];
        html_heading(out, task_label(view->tasks[index].task, label), true);
    }
    if (view->task_count > 0) {
        html_heading(out, "Gap", true);
        html_heading(out, "Status", false);
    }
    html_heading(out, "Parameters", false);
    html_open_table_body(out);
    for (size_t instance = 0; instance < view->data->instance_count; instance++) {
        add_row(page, instance);
    }
    html_close_table(out);
    text_add(out, "</section>\n");
}
