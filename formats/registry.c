#include "formats/format.h"

#include "base/memory.h"
#include "base/suggest.h"
#include "io/files.h"

/* Where two formats are equally like a file, the earlier wins. */
static const format_entry *const formats[] = {
    &format_dimacs,  &format_graphml,  &format_dot,    &format_gml,     &format_pajek,
    &format_lgf,     &format_mtx,      &format_stp,    &format_tsplib,  &format_graph6,
    &format_sparse6, &format_carrabs,  &format_metis,  &format_andinst, &format_de,
    &format_matrix,  &format_triangle, &format_points, &format_csv,     &format_edgelist};

size_t spanset_format_count(void) {
    return COUNT_OF(formats);
}

const spanset_format *spanset_format_at(size_t index) {
    return index < COUNT_OF(formats) ? &formats[index]->about : NULL;
}

spanset_status format_find(const char *name, const format_entry **format, spanset_error *error) {
    suggestion hint = {.typed = name};
    for (size_t index = 0; index < COUNT_OF(formats); index++) {
        *format = formats[index];
        if (ascii_equal_ignoring_case(name, formats[index]->about.name)) {
            return SPANSET_OK;
        }
    }
    *format = NULL;
    for (size_t index = 0; index < COUNT_OF(formats); index++) {
        suggestion_offer(&hint, formats[index]->about.name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "there is no format '%s'; %s", name,
                suggestion_text(&hint));
}

spanset_status spanset_format_find(const char *name, const spanset_format **format,
                                   spanset_error *error) {
    const format_entry *entry = NULL;
    *format = NULL;
    PASS(format_find(name, &entry, error));
    *format = &entry->about;
    return SPANSET_OK;
}

static token extension_of(const char *path) {
    const char *name = path_name(path);
    const char *stop = name + strlen(name) - (path_has_suffix(name, ".gz") ? 3 : 0);
    const char *start = stop;
    while (start > name && start[-1] != '.') {
        start--;
    }
    return (token){start, start > name ? (size_t)(stop - start) : 0};
}

naming format_naming(const format_entry *format, const char *path) {
    const token extension = extension_of(path);
    const bool says_nothing = token_is(extension, "txt|dat");
    if ((!says_nothing && token_is(extension, format->about.extension)) ||
        token_is(extension, format->about.name) ||
        token_is(extension, format->about.other_extensions)) {
        return NAMED_BY_EXTENSION;
    }
    const char *name = path_name(path);
    const token prefix = {name, strcspn(name, "0123456789")};
    return name[prefix.length] != '\0' && token_is(prefix, format->prefixes) ? NAMED_BY_PREFIX
                                                                             : NAMED_NOT;
}

/* The position of the format that the path names most firmly. */
static size_t find_named(const char *path, naming *firmness) {
    size_t best = 0;
    *firmness = NAMED_NOT;
    for (size_t index = 0; index < COUNT_OF(formats); index++) {
        const naming named = format_naming(formats[index], path);
        if (named > *firmness) {
            best = index;
            *firmness = named;
        }
    }
    return best;
}

const spanset_format *spanset_format_of_path(const char *path) {
    naming firmness;
    const size_t index = find_named(path, &firmness);
    return firmness == NAMED_BY_EXTENSION ? &formats[index]->about : NULL;
}

static likeness likeness_to(const format_entry *format, const scanner *scan, naming named) {
    scanner preview = scan_preview(scan);
    return format->recognise(&preview, named);
}

const format_entry *format_recognise(const scanner *scan, const char *path) {
    if (scan_is_at(scan, TABLE_COMMENT)) {
        return &format_edgelist;
    }
    naming firmness;
    const size_t named = find_named(path, &firmness);
    const format_entry *best = firmness != NAMED_NOT ? formats[named] : NULL;
    likeness best_likeness =
        firmness != NAMED_NOT ? likeness_to(formats[named], scan, firmness) : UNLIKE;
    if (firmness == NAMED_BY_EXTENSION && best_likeness == UNLIKE) {
        best_likeness = CONCEIVABLE;
    }
    for (size_t index = 0; index < COUNT_OF(formats) && best_likeness < CERTAIN; index++) {
        const likeness like = index != named || firmness == NAMED_NOT
                                  ? likeness_to(formats[index], scan, NAMED_NOT)
                                  : UNLIKE;
        if (like > best_likeness) {
            best = formats[index];
            best_likeness = like;
        }
    }
    return best;
}

/* In the order of the enumeration, each with its own name first. */
static const char *const metrics[][2] = {{"round", "euc_2d|euc_3d|euclidean"},
                                         {"floor", "floor_2d|floor_3d"},
                                         {"ceil", "ceil_2d|ceil_3d"},
                                         {"manhattan", "man_2d|man_3d"},
                                         {"maximum", "max_2d|max_3d"},
                                         {"att"},
                                         {"geo"},
                                         {"xray1"},
                                         {"xray2"}};

const char *metric_name(spanset_metric metric) {
    return metric != SPANSET_METRIC_NONE ? metrics[metric - 1][0] : NULL;
}

spanset_metric metric_named(token name) {
    for (size_t index = 0; index < COUNT_OF(metrics); index++) {
        if (token_is(name, metrics[index][0]) || token_is(name, metrics[index][1])) {
            return (spanset_metric)(index + 1);
        }
    }
    return SPANSET_METRIC_NONE;
}

spanset_status spanset_metric_find(const char *name, spanset_metric *metric, spanset_error *error) {
    *metric = metric_named(token_of(name));
    if (*metric != SPANSET_METRIC_NONE) {
        return SPANSET_OK;
    }
    suggestion hint = {.typed = name};
    for (size_t index = 0; index < COUNT_OF(metrics); index++) {
        suggestion_offer(&hint, metrics[index][0]);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "there is no metric '%s'; %s", name,
                suggestion_text(&hint));
}
