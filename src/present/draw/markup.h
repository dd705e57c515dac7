/* Text and numbers for SVG, HTML and Markdown. */
#ifndef SPANSET_PRESENT_DRAW_MARKUP_H
#define SPANSET_PRESENT_DRAW_MARKUP_H

#include "base/text.h"

/* Adds a string so that it stays text, in an element or in a quoted attribute. Whatever XML
 * forbids (control characters, bytes that are not UTF-8) becomes the replacement character. */
void markup_text(text_buffer *out, const char *string);

/* The same for Markdown. Line breaks become spaces, except that `paragraphs` keeps blank lines. */
void markup_markdown(text_buffer *out, const char *string, bool paragraphs);

/* These percent-encode what an address cannot hold, and what would be more than a path in one. */
void markup_url(text_buffer *out, const char *url);
void markup_url_path(text_buffer *out, const char *path);

/* Adds <tag>string</tag>. */
void markup_element(text_buffer *out, const char *tag, const char *string);

/* Adds a number with exactly `places` decimals, at most 9, and a point in every locale. */
void markup_fixed(text_buffer *out, double value, uint32_t places);

/* Adds ` name="12.5"`, to a tenth of a pixel. */
void markup_length(text_buffer *out, const char *name, double pixels);

/* Adds a whole number with commas between its thousands. */
void markup_count(text_buffer *out, uint64_t count);

/* Adds "1 leaf" or "1,200 leaves". */
void markup_quantity(text_buffer *out, uint64_t count, const char *one, const char *many);

#endif
