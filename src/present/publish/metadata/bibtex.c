#include "present/publish/metadata/release.h"

#include <string.h>

/* BibTeX counts even escaped braces, so those are spelled out. */
static void add_latex(text_buffer *out, const char *text) {
    static const char named[] = "\\{}~^<>|`";
    static const char *const names[] = {"backslash",  "braceleft",   "braceright",
                                        "asciitilde", "asciicircum", "less",
                                        "greater",    "bar",         "asciigrave"};
    for (; *text != '\0'; text++) {
        const char *found = strchr(named, *text);
        if (found != NULL) {
            text_printf(out, "{\\text%s}", names[found - named]);
        } else {
            text_add(out, strchr("#$%&_", *text) != NULL ? "\\" : "");
            text_append(out, (unsigned char)*text < ' ' ? " " : text, 1);
        }
    }
}

/* Braces keep a comma or an "and" from parting a name. */
static void add_name_part(text_buffer *out, const char *before, const char *part, bool whole) {
    const bool braced = whole || strchr(part, ',') != NULL || strstr(part, " and ") != NULL;
    if (part[0] != '\0') {
        text_printf(out, "%s%s", before, braced ? "{" : "");
        add_latex(out, part);
        text_add(out, braced ? "}" : "");
    }
}

void add_bibtex(text_buffer *out, const release *edition) {
    const spanset_manifest *manifest = edition->manifest;
    text_add(out, "@misc{");
    for (const char *letter = manifest->name; *letter != '\0'; letter++) {
        text_append(out, *letter == '=' ? "-" : letter, 1);
    }
    text_add(out, ",\n  author = {");
    for (size_t index = 0; index < manifest->author_count; index++) {
        const person *author = &edition->authors[index];
        add_name_part(out, index > 0 ? " and " : "", author->family, author->is_group);
        add_name_part(out, ", ", author->suffix, false);
        add_name_part(out, ", ", author->given, false);
    }
    text_add(out, "},\n  title = {{");
    add_latex(out, manifest->title);
    text_add(out, "}},\n");
    if (manifest->date[0] != '\0') {
        text_printf(out, "  year = {%.4s},\n", manifest->date);
    }
    if (manifest->doi[0] != '\0' && strpbrk(manifest->doi, "{}\\`") == NULL) {
        text_printf(out, "  doi = {%s},\n", manifest->doi);
    }
    if (edition->home_url.length > 0) {
        text_printf(out, "  url = {%s},\n", edition->home_url.bytes);
    }
    text_add(out,
             manifest->version[0] != '\0' ? "  note = {Dataset, version " : "  note = {Dataset");
    add_latex(out, manifest->version);
    text_add(out, "}\n}");
}
