#include "present/draw/markup.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#define REPLACEMENT_CHARACTER "\xef\xbf\xbd"

/* The length of the character at `bytes`, or 0 if XML does not allow it. */
static size_t character_length(const unsigned char *bytes) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0x80) {
        return bytes[0] >= ' ' || bytes[0] == '\n' || bytes[0] == '\t' ? 1 : 0;
    }
    const size_t length = bytes[0] >= 0xf0 ? 4 : (bytes[0] >= 0xe0 ? 3 : 2);
    uint32_t code = bytes[0] & (0xffU >> length);
    for (size_t index = 1; index < length; index++) {
        if ((bytes[index] & 0xc0) != 0x80) {
            return 0;
        }
        code = code << 6 | (bytes[index] & 0x3fU);
    }
    const bool forbidden = (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff;
    return bytes[0] < 0xc0 || code < least[length] || code > 0x10ffff || forbidden ? 0 : length;
}

void markup_text(text_buffer *out, const char *string) {
    static const char special[] = "&<>\"'";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    while (*string != '\0') {
        const size_t length = character_length((const unsigned char *)string);
        const char *found = strchr(special, *string);
        if (found != NULL) {
            text_add(out, entities[found - special]);
        } else if (length == 0) {
            text_add(out, REPLACEMENT_CHARACTER);
        } else {
            text_append(out, string, length);
        }
        string += length > 0 ? length : 1;
    }
}

/* Whether the character would be markup, given how far its paragraph has come. */
static bool is_markdown_syntax(const char *start, const char *character) {
    const bool after_number = character > start && start + strspn(start, "0123456789") == character;
    return strchr("\\`*_[]<>&|#~$", *character) != NULL ||
           (character == start && strchr("-+=", *character) != NULL) ||
           (after_number && strchr(".)", *character) != NULL);
}

void markup_markdown(text_buffer *out, const char *string, bool paragraphs) {
    static const char blanks[] = " \t\r\n";
    string += strspn(string, blanks);
    for (const char *start = string; *string != '\0';) {
        const size_t gap = strspn(string, blanks);
        const size_t length = character_length((const unsigned char *)string);
        if (gap == 0) {
            text_add(out, is_markdown_syntax(start, string) ? "\\" : "");
            text_append(out, length > 0 ? string : "?", length > 0 ? length : 1);
            string += length > 0 ? length : 1;
            continue;
        }
        size_t breaks = 0;
        for (const char *end = string + gap; string < end; string++) {
            breaks += *string == '\n' ? 1 : 0;
        }
        start = paragraphs && breaks > 1 ? string : start;
        if (*string != '\0') {
            text_add(out, start == string ? "\n\n" : " ");
        }
    }
}

static void add_percent_encoded(text_buffer *out, const char *text, const char *punctuation) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    for (; *text != '\0'; text++) {
        const bool broken_escape = *text == '%' && strspn(text + 1, "0123456789abcdefABCDEF") < 2;
        if (!broken_escape &&
            (strchr(plain, *text) != NULL || strchr(punctuation, *text) != NULL)) {
            text_append(out, text, 1);
        } else {
            text_printf(out, "%%%02X", (unsigned)(unsigned char)*text);
        }
    }
}

void markup_url(text_buffer *out, const char *url) {
    add_percent_encoded(out, url, "-._~/=()+:?#@!$&'*,;%");
}

void markup_url_path(text_buffer *out, const char *path) {
    add_percent_encoded(out, path, "-._~/=()");
}

void markup_element(text_buffer *out, const char *tag, const char *string) {
    text_printf(out, "<%s>", tag);
    markup_text(out, string);
    text_printf(out, "</%s>", tag);
}

void markup_fixed(text_buffer *out, double value, uint32_t places) {
    uint64_t unit = 1;
    for (uint32_t place = 0; place < places; place++) {
        unit *= 10;
    }
    const double scaled = floor(fabs(value) * (double)unit + 0.5);
    if (!(scaled < 1e19)) {
        /* With no decimals to print, the locale has no say. */
        text_printf(out, "%.0f", value);
        return;
    }
    const uint64_t digits = (uint64_t)scaled;
    text_printf(out, "%s%" PRIu64, value < 0 && digits > 0 ? "-" : "", digits / unit);
    if (places > 0) {
        text_printf(out, ".%0*" PRIu64, (int)places, digits % unit);
    }
}

void markup_length(text_buffer *out, const char *name, double pixels) {
    text_printf(out, " %s=\"", name);
    markup_fixed(out, pixels, 1);
    text_add(out, "\"");
}

void markup_count(text_buffer *out, uint64_t count) {
    uint64_t unit = 1;
    while (count / unit >= 1000) {
        unit *= 1000;
    }
    text_printf(out, "%" PRIu64, count / unit);
    for (unit /= 1000; unit > 0; unit /= 1000) {
        text_printf(out, ",%03" PRIu64, count / unit % 1000);
    }
}

void markup_quantity(text_buffer *out, uint64_t count, const char *one, const char *many) {
    markup_count(out, count);
    text_printf(out, " %s", count == 1 ? one : many);
}
