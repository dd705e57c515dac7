#include "dataset/manifest/yaml_text.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "formats/shared/unicode.h"

#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Numbers, dates and YAML's own signs all start with something else than a letter. */
static bool may_be_plain(const char *string) {
    static const char *const reserved[] = {"y",   "n",    "yes",   "no",  "on",
                                           "off", "true", "false", "null"};
    for (size_t index = 0; index < COUNT_OF(reserved); index++) {
        if (ascii_equal_ignoring_case(string, reserved[index])) {
            return false;
        }
    }
    const size_t length = strlen(string);
    return strspn(string, LETTERS) > 0 && strspn(string, LETTERS "0123456789_-+=./ ") == length &&
           string[length - 1] != ' ';
}

/* What YAML forbids, takes for a line end, or what would not be seen. */
static bool needs_escape(uint32_t code) {
    return code < 0x20 || (code >= 0x7F && code <= 0xA0) || code == 0x2028 || code == 0x2029 ||
           code == 0xFEFF || code == 0xFFFE || code == 0xFFFF;
}

void text_add_yaml(text_buffer *text, const char *string) {
    if (may_be_plain(string)) {
        text_add(text, string);
        return;
    }
    text_add(text, "\"");
    while (*string != '\0') {
        /* The manifest reader counts these wherever they stand. */
        const bool like_directive = text_starts_with(string, "%TAG");
        const uint32_t code = unicode_take(&string);
        if (code == '\n') {
            text_add(text, "\\n");
        } else if (needs_escape(code) || like_directive) {
            text_printf(text, "\\u%04X", (unsigned)code);
        } else {
            text_add(text, code == '"' || code == '\\' ? "\\" : "");
            unicode_append(text, code);
        }
    }
    text_add(text, "\"");
}
