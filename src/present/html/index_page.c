#include "present/html/index_page.h"

#include "present/html/html.h"

void index_page_add(index_page *index, const overview *view, const char *page,
                    const char *archive) {
    const spanset_manifest *manifest = view->data->manifest;
    text_buffer *out = &index->rows;
    text_add(out, "<tr><td class=\"prose\">");
    html_open_file_link(out, "", page);
    markup_text(out, manifest->name);
    text_add(out, "</a> ");
    markup_element(out, "small", manifest->title);
    text_add(out, "</td><td>");
    add_problem_names(out, view);
    text_add(out, "</td>");
    html_count_cell(out, view->data->instance_count);
    html_range_cell(out, view->sizes.vertices);
    html_range_cell(out, view->sizes.edges);
    html_progress_cell(out, &view->total);
    text_add(out, "<td>");
    markup_text(out, manifest->license);
    if (archive != NULL) {
        text_add(out, " <small>");
        html_open_file_link(out, "", archive);
        markup_text(out, archive);
        text_add(out, "</a></small>");
    }
    text_add(out, "</td></tr>\n");

    index->subjects |= view->subjects;
    index->dataset_count++;
    index->instance_count += view->data->instance_count;
    index->total.optimal += view->total.optimal;
    index->total.infeasible += view->total.infeasible;
    index->total.unbounded += view->total.unbounded;
    index->total.open += view->total.open;
    index->total.uncertified += view->total.uncertified;
}

spanset_status index_page_write(const index_page *index, text_buffer *out, spanset_error *error) {
    PASS(text_status(&index->rows, error));
    const wording *words = wording_of(index->subjects);
    html_open(out, words->site_title);
    text_printf(out, "<header>\n<h1>%s</h1>\n", words->site_title);
    text_add(out, "<p>Every instance can be made again from a short "
                  "manifest, and every result comes with a certificate that anyone can "
                  "check.</p>\n</header>\n<main>\n<ul class=\"statistics\">\n");
    html_open_statistic(out);
    markup_count(out, index->dataset_count);
    html_close_statistic(out, "datasets");
    html_open_statistic(out);
    markup_count(out, index->instance_count);
    html_close_statistic(out, "instances");
    html_proved_statistic(out, &index->total);
    text_add(out, "</ul>\n");
    html_open_table(out, "Table of datasets", "datasets sortable");
    html_heading(out, "Dataset", false);
    html_heading(out, "Problems", false);
    html_heading(out, "Instances", true);
    html_heading(out, "Vertices", true);
    html_heading(out, words->edges_heading, true);
    html_heading(out, "Proved", true);
    html_heading(out, "Licence and archive", false);
    html_open_table_body(out);
    text_add(out, text_string(&index->rows));
    html_close_table(out);
    html_close(out);
    return text_status(out, error);
}

void index_page_free(index_page *index) {
    text_free(&index->rows);
}
