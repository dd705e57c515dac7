/* What a format is made of. Each file here defines one entry, and registry.c lists them. */
#ifndef SPANSET_FORMATS_FORMAT_H
#define SPANSET_FORMATS_FORMAT_H

#include "formats/rules.h"
#include "io/scanner.h"

#include <spanset/format.h>

typedef struct reader reader;
typedef struct writer writer;

/* Our own first line, for an edge list that would otherwise be misread. */
#define TABLE_COMMENT "# edgelist:"

/* LEMON reads no "inf", and takes the greatest number of its type for no limit. */
#define LEMON_NO_LIMIT "9223372036854775807"

/* What a format can hold: flags, joined with |. */
enum {
    HOLDS_WEIGHTS = 1 << 0,
    HOLDS_DIRECTION = 1 << 1,
    HOLDS_LOOPS = 1 << 2,
    HOLDS_PARALLEL_ARCS = 1 << 3,
    HOLDS_NAMES = 1 << 4,
    HOLDS_BOUNDS = 1 << 5,
    HOLDS_COORDINATES = 1 << 6,
    HOLDS_CAPACITIES = 1 << 7,
    HOLDS_LOWER_CAPACITIES = 1 << 8,
    HOLDS_SUPPLIES = 1 << 9,
    HOLDS_ALL = (1 << 10) - 1,
    HOLDS_ANY_ARCS = HOLDS_DIRECTION | HOLDS_LOOPS | HOLDS_PARALLEL_ARCS
};

/* How firmly something other than its content says that a file is in a format. */
typedef enum naming {
    NAMED_NOT,
    NAMED_BY_PREFIX, /* as the published crd501 is */
    NAMED_BY_EXTENSION,
    NAMED_BY_USER
} naming;

/* How much the start of a file looks like a format. */
typedef enum likeness {
    UNLIKE,
    CONCEIVABLE, /* gives way to whatever format the file's name suggests */
    LIKELY,      /* gives way to that only if it is likely too */
    CERTAIN      /* it has the signature, or counts that agree with its content */
} likeness;

typedef struct format_entry {
    spanset_format about;
    const char *prefixes; /* of published files' names, before a digit, as in "sym|str" */
    unsigned holds;
    bool streams_arcs; /* whether its writer takes a network's implicit arcs */
    bool chooses_base; /* whether its vertex numbers may start from 0 or from 1 */

    likeness (*recognise)(scanner *preview, naming named);
    /* Reads one graph, and stops at the end of the file or where another starts. */
    spanset_status (*read)(reader *in);
    /* Optional: what it can hold of this graph, where that is less than `holds`. */
    unsigned (*holds_of)(const writer *to);
    spanset_status (*write)(writer *to);
} format_entry;

extern const format_entry format_andinst, format_carrabs, format_csv, format_de, format_dimacs,
    format_dot, format_edgelist, format_gml, format_graph6, format_graphml, format_lgf,
    format_matrix, format_metis, format_mtx, format_pajek, format_points, format_sparse6,
    format_stp, format_triangle, format_tsplib;

spanset_status format_find(const char *name, const format_entry **format, spanset_error *error);
naming format_naming(const format_entry *format, const char *path);

/* By content first and name second. NULL if it is in none. */
const format_entry *format_recognise(const scanner *scan, const char *path);

/* What spanset_metric_find takes, or NULL for NONE. */
const char *metric_name(spanset_metric metric);

/* By that name or by TSPLIB's, and NONE for any other. */
spanset_metric metric_named(token name);

#endif
