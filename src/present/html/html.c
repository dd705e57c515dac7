#include "present/html/html.h"

#include "base/embedded.h"

#include <inttypes.h>
#include <string.h>

void html_open(text_buffer *out, const char *title) {
    text_add(out, HTML_SIGNATURE
             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
             "<link rel=\"icon\" href=\"data:,\">\n");
    markup_element(out, "title", title);
    text_printf(out, "\n<style>\n%s</style>\n</head>\n<body>\n",
                embedded_text("present/html/report.css"));
}

void html_close(text_buffer *out) {
    text_printf(out,
                "</main>\n<footer>Made with spanset.</footer>\n"
                "<script type=\"module\">\n%s</script>\n</body>\n</html>\n",
                embedded_text("present/html/report.js"));
}

void html_open_section(text_buffer *out, const char *id, const char *heading) {
    text_printf(out, "<section id=\"%s\">\n<h2>%s</h2>\n", id, heading);
}

void html_open_file_link(text_buffer *out, const char *folder, const char *path) {
    text_add(out, "<a href=\"");
    markup_url_path(out, folder);
    markup_url_path(out, path);
    text_add(out, "\">");
}

void html_web_link(text_buffer *out, const char *prefix, const char *rest, const char *text) {
    if (prefix[0] == '\0' && !is_web_address(rest)) {
        markup_text(out, text);
        return;
    }
    text_printf(out, "<a href=\"%s", prefix);
    if (prefix[0] != '\0') {
        markup_url_path(out, rest);
    } else {
        markup_text(out, rest);
    }
    text_add(out, "\">");
    markup_text(out, text);
    text_add(out, "</a>");
}

void html_paragraphs(text_buffer *out, const char *text) {
    text_buffer paragraph = {0};
    while (*text != '\0') {
        const char *gap = strstr(text, "\n\n");
        const size_t length = gap != NULL ? (size_t)(gap - text) : strlen(text);
        text_truncate(&paragraph, 0);
        text_append(&paragraph, text, length);
        markup_element(out, "p", text_string(&paragraph));
        text += length + strspn(text + length, "\n");
    }
    out->failed = out->failed || paragraph.failed;
    text_free(&paragraph);
}

void html_open_statistic(text_buffer *out) {
    text_add(out, "<li><strong>");
}

void html_close_statistic(text_buffer *out, const char *label) {
    text_printf(out, "</strong> %s</li>\n", label);
}

void html_proved_statistic(text_buffer *out, const task_tally *tally) {
    if (tally_size(tally) > 0) {
        html_open_statistic(out);
        markup_count(out, tally_proved(tally));
        text_add(out, " <small>of ");
        markup_count(out, tally_size(tally));
        text_add(out, "</small>");
        html_close_statistic(out, "results proved");
    }
}

void html_open_table(text_buffer *out, const char *label, const char *class_name) {
    text_printf(out,
                "<section class=\"scroller %s\" tabindex=\"0\" aria-label=\"%s\">\n"
                "<table>\n<thead>\n<tr>",
                class_name, label);
}

void html_heading(text_buffer *out, const char *text, bool numeric) {
    text_printf(out, "<th scope=\"col\"%s>%s</th>", numeric ? " class=\"number\"" : "", text);
}

void html_open_table_body(text_buffer *out) {
    text_add(out, "</tr>\n</thead>\n<tbody>\n");
}

void html_close_table(text_buffer *out) {
    text_add(out, "</tbody>\n</table>\n</section>\n");
}

void html_count_cell(text_buffer *out, uint64_t count) {
    html_range_cell(out, (count_range){count, count});
}

void html_range_cell(text_buffer *out, count_range range) {
    text_add(out, "<td class=\"number\">");
    add_range(out, range);
    text_add(out, "</td>");
}

void html_progress_cell(text_buffer *out, const task_tally *tally) {
    if (tally_size(tally) == 0) {
        text_add(out, "<td class=\"number\"></td>");
        return;
    }
    /* Rounded down, so that 100% means all. */
    const uint64_t percent = 100 * tally_proved(tally) / tally_size(tally);
    text_printf(out,
                "<td class=\"number\"><progress max=\"100\" value=\"%" PRIu64
                "\" aria-hidden=\"true\"></progress><span class=\"percent\">%" PRIu64
                "%%</span></td>",
                percent, percent);
}
