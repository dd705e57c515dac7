#include "present/html/dataset_page.h"

/* A section of figures, which is left out if it has none. */
typedef struct figure_section {
    const char *id;
    const char *heading;
    const char *introduction[2]; /* before and after the word for a solution */
    spanset_status (*write)(const dataset_page *page, spanset_error *error);
} figure_section;

static const figure_section figure_sections[] = {
    {"plots",
     "Optima and gaps",
     {"Each dot is an instance, and lines join the means. A hollow dot is the best ",
      " known for "
      "an instance that is still open."},
     size_plots_write},
    {"profiles",
     "Performance profiles",
     {"A higher curve is better. Each problem's profiles cover the instances that all its solvers "
      "have run on. Repeats are averaged, and a run without a ",
      " counts as a failure. Where the "
      "best value is 0, each unit above it counts as 100%."},
     profiles_write},
    {"drawings",
     "Drawings",
     {"A sample of the instances, each with the best ", " known, if any."},
     gallery_write},
};

static void add_authors(text_buffer *out, const spanset_manifest *manifest) {
    for (size_t index = 0; index < manifest->author_count; index++) {
        const manifest_author *author = &manifest->authors[index];
        text_add(out, index == 0 ? "<p class=\"authors\">" : "; ");
        if (author->orcid[0] != '\0') {
            html_web_link(out, ORCID_RESOLVER, author->orcid, author->name);
        } else {
            markup_text(out, author->name);
        }
        if (author->affiliation[0] != '\0') {
            text_add(out, " <small>(");
            markup_text(out, author->affiliation);
            text_add(out, ")</small>");
        }
    }
    text_add(out, manifest->author_count > 0 ? "</p>\n" : "");
}

static void add_facts(text_buffer *out, const spanset_manifest *manifest) {
    const struct {
        const char *label;
        const char *value;
        const char *link_prefix; /* NULL: no link */
    } facts[] = {{"Dataset", manifest->name, NULL},    {"Version", manifest->version, NULL},
                 {"Released", manifest->date, NULL},   {"Licence", manifest->license, NULL},
                 {"DOI", manifest->doi, DOI_RESOLVER}, {"Home", manifest->url, ""}};
    text_add(out, "<ul class=\"facts\">");
    for (size_t index = 0; index < COUNT_OF(facts); index++) {
        if (facts[index].value[0] == '\0') {
            continue;
        }
        text_printf(out, "<li><small>%s</small> ", facts[index].label);
        if (facts[index].link_prefix != NULL) {
            html_web_link(out, facts[index].link_prefix, facts[index].value, facts[index].value);
        } else {
            markup_text(out, facts[index].value);
        }
        text_add(out, "</li>");
    }
    text_add(out, "</ul>\n");
}

static void add_header(const dataset_page *page, const text_buffer *figures) {
    text_buffer *out = page->out;
    text_add(out, "<header>\n");
    markup_element(out, "h1", page->view->title);
    add_authors(out, page->view->data->manifest);
    add_facts(out, page->view->data->manifest);
    text_add(out, "<nav>");
    if (page->index != NULL) {
        html_open_file_link(out, "", page->index);
        text_add(out, "← All datasets</a> ");
    }
    text_add(out, "<a href=\"#summary\">Summary</a> <a href=\"#instances\">Instances</a> ");
    for (size_t index = 0; index < COUNT_OF(figure_sections); index++) {
        if (figures[index].length > 0) {
            text_printf(out, "<a href=\"#%s\">%s</a> ", figure_sections[index].id,
                        figure_sections[index].heading);
        }
    }
    text_add(out, "<a href=\"#files\">Files</a></nav>\n</header>\n<main>\n");
}

static void add_statistics(text_buffer *out, const overview *view) {
    text_add(out, "<ul class=\"statistics\">\n");
    html_open_statistic(out);
    markup_count(out, view->data->instance_count);
    html_close_statistic(out, view->data->instance_count == 1 ? "instance" : "instances");
    html_open_statistic(out);
    add_range(out, view->sizes.vertices);
    html_close_statistic(out, "vertices");
    html_open_statistic(out);
    add_range(out, view->sizes.edges);
    html_close_statistic(out, view->words->edges);
    html_proved_statistic(out, &view->total);
    text_add(out, "</ul>\n");
}

static void add_problems(text_buffer *out, const overview *view) {
    tally_column columns[TALLY_COLUMNS];
    const size_t column_count = tally_columns(view, &view->total, columns);
    html_open_table(out, "Problems", "problems");
    html_heading(out, "Problem", false);
    html_heading(out, (view->subjects & OF_FLOWS) != 0 ? "Asks for the" : "Minimises", false);
    for (size_t column = 0; column < column_count; column++) {
        html_heading(out, columns[column].heading, true);
    }
    html_heading(out, "Proved", true);
    html_open_table_body(out);
    for (size_t index = 0; index < view->task_count; index++) {
        const task_tally *tally = &view->tasks[index];
        char label[TASK_LABEL_SIZE];
        text_printf(out, "<tr><td>%s</td><td>%s%s</td>", task_label(tally->task, label),
                    objective_prefix(view, tally->task.problem),
                    problem_about(tally->task.problem)->objective);
        (void)tally_columns(view, tally, columns);
        for (size_t column = 0; column < column_count; column++) {
            html_count_cell(out, columns[column].count);
        }
        html_progress_cell(out, tally);
        text_add(out, "</tr>\n");
    }
    html_close_table(out);
}

static void add_sets(text_buffer *out, const overview *view) {
    const dataset *data = view->data;
    html_open_table(out, "Sets", "sets");
    html_heading(out, "Set", false);
    html_heading(out, "Instances", true);
    html_heading(out, "Vertices", true);
    html_heading(out, view->words->edges_heading, true);
    html_heading(out, "Fidelity", false);
    html_open_table_body(out);
    for (size_t index = 0; index < data->manifest->set_count; index++) {
        const manifest_set *set = &data->manifest->sets[index];
        const size_ranges sizes = instance_sizes(data, set->first_instance, set->instance_count);
        text_printf(out, "<tr><td class=\"prose\">%s ", set_family_name(set));
        markup_element(out, "small", set->description);
        text_add(out, "</td>");
        html_count_cell(out, set->instance_count);
        html_range_cell(out, sizes.vertices);
        html_range_cell(out, sizes.edges);
        text_printf(out, "<td class=\"prose\">%s ", set->fidelity);
        markup_element(out, "small", fidelity_meaning(set->fidelity));
        text_add(out, "</td></tr>\n");
    }
    html_close_table(out);
}

static void add_summary(text_buffer *out, const overview *view) {
    html_open_section(out, "summary", "Summary");
    html_paragraphs(out, view->data->manifest->description);
    add_statistics(out, view);
    if (view->task_count > 0) {
        add_problems(out, view);
    }
    add_sets(out, view);
    text_add(out, "</section>\n");
}

static void add_file(const dataset_page *page, const char *path, const char *purpose) {
    text_add(page->out, "<li>");
    html_open_file_link(page->out, page->folder, path);
    text_printf(page->out, "%s</a>: %s</li>\n", path, purpose);
}

static void add_files(const dataset_page *page) {
    const task_tally *total = &page->view->total;
    html_open_section(page->out, "files", "Files");
    text_add(page->out, "<ul>\n");
    add_file(page, MANIFEST_FILE, "the recipe, from which every instance can be made again");
    add_file(page, INSTANCES_FILE, "each instance's parameters, seed, size and hashes");
    if (tally_size(total) > total->uncertified) {
        add_file(page, RESULTS_FILE, page->view->words->results);
    }
    text_add(page->out,
             "</ul>\n<p>No solver need be trusted. In the dataset's folder, this makes every "
             "instance again, and checks every certificate in exact arithmetic:</p>\n"
             "<pre><code>spanset verify . --regenerate</code></pre>\n</section>\n");
}

static void add_references(text_buffer *out, const spanset_manifest *manifest) {
    html_open_section(out, "references", "References");
    text_add(out, "<ol>\n");
    for (size_t index = 0; index < manifest->reference_count; index++) {
        const manifest_reference *reference = &manifest->references[index];
        text_add(out, "<li>");
        markup_text(out, reference->text);
        if (reference->doi[0] != '\0') {
            text_add(out, " doi:");
            html_web_link(out, DOI_RESOLVER, reference->doi, reference->doi);
        }
        if (reference->url[0] != '\0') {
            text_add(out, " ");
            html_web_link(out, "", reference->url, reference->url);
        }
        text_add(out, "</li>\n");
    }
    text_add(out, "</ol>\n</section>\n");
}

spanset_status dataset_page_write(const dataset_page *page, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer *out = page->out;
    text_buffer figures[COUNT_OF(figure_sections)] = {{0}};
    for (size_t index = 0; index < COUNT_OF(figure_sections); index++) {
        dataset_page part = *page;
        part.out = &figures[index];
        TRY(figure_sections[index].write(&part, error));
        TRY(text_status(&figures[index], error));
    }
    html_open(out, page->view->title);
    add_header(page, figures);
    add_summary(out, page->view);
    TRY(instance_table_write(page, error));
    for (size_t index = 0; index < COUNT_OF(figure_sections); index++) {
        const figure_section *section = &figure_sections[index];
        if (figures[index].length > 0) {
            html_open_section(out, section->id, section->heading);
            text_printf(out, "<p>%s%s%s</p>\n<div class=\"figures\">\n", section->introduction[0],
                        page->view->words->solution, section->introduction[1]);
            text_append(out, figures[index].bytes, figures[index].length);
            text_add(out, "</div>\n</section>\n");
        }
    }
    add_files(page);
    if (page->view->data->manifest->reference_count > 0) {
        add_references(out, page->view->data->manifest);
    }
    html_close(out);
    TRY(text_status(out, error));
done:
    for (size_t index = 0; index < COUNT_OF(figures); index++) {
        text_free(&figures[index]);
    }
    return status;
}
