/* The parts that every page has. */
#ifndef SPANSET_PRESENT_HTML_HTML_H
#define SPANSET_PRESENT_HTML_HTML_H

#include "present/draw/markup.h"
#include "present/html/overview.h"

/* Every page starts with this, which tells it from a page that spanset did not write. */
#define HTML_SIGNATURE                                                                             \
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"                      \
    "<meta name=\"generator\" content=\"spanset\">\n"

/* These carry the style sheet and the script. */
void html_open(text_buffer *out, const char *title);
void html_close(text_buffer *out);

void html_open_section(text_buffer *out, const char *id, const char *heading);

/* Opens a link to a file. `folder` is relative to the page, and is "" or ends in a slash. */
void html_open_file_link(text_buffer *out, const char *folder, const char *path);

/* A link to `prefix` followed by `rest`, or plain text unless that is an http or https address. */
void html_web_link(text_buffer *out, const char *prefix, const char *rest, const char *text);

/* Plain text, with a paragraph ending at each blank line. */
void html_paragraphs(text_buffer *out, const char *text);

/* A figure with a word under it. The caller writes the figure between the two calls. */
void html_open_statistic(text_buffer *out);
void html_close_statistic(text_buffer *out, const char *label);

/* "9 of 10 results proved", unless there are none to prove. */
void html_proved_statistic(text_buffer *out, const task_tally *tally);

/* Opens a table that scrolls sideways where it must, up to its first heading. */
void html_open_table(text_buffer *out, const char *label, const char *class_name);
void html_heading(text_buffer *out, const char *text, bool numeric);
void html_open_table_body(text_buffer *out);
void html_close_table(text_buffer *out);

void html_count_cell(text_buffer *out, uint64_t count);
void html_range_cell(text_buffer *out, count_range range);

/* A bar that shows how much is proved, and the same in words. */
void html_progress_cell(text_buffer *out, const task_tally *tally);

#endif
