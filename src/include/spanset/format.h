/* Reading and writing graphs. docs/formats.md describes each format.
 *
 * Nothing is changed silently: what reading had to merge or skip, and what a format cannot hold,
 * goes to the context's `warn` once for each kind, with a count. Every function here may be called
 * from several threads at once, and takes NULL for zeroed options. */
#ifndef SPANSET_FORMAT_H
#define SPANSET_FORMAT_H

#include <spanset/graph.h>

/* A row of the registry. It belongs to the library, and lasts as long as the program. */
typedef struct spanset_format {
    const char *name;
    const char *extension;        /* the one to give a new file, without its dot */
    const char *other_extensions; /* as in "col|gr", or "" */
    const char *summary;
} spanset_format;

SPANSET_API size_t spanset_format_count(void);

/* NULL past the last. */
SPANSET_API const spanset_format *spanset_format_at(size_t index);

/* An unknown name is SPANSET_BAD_INPUT, with a message that suggests the nearest. */
SPANSET_API spanset_status spanset_format_find(const char *name, const spanset_format **format,
                                               spanset_error *error);

/* The format that a file's extension names, looking past ".gz", or NULL. */
SPANSET_API const spanset_format *spanset_format_of_path(const char *path);

/* The format called `name`, or if that is NULL the one that spanset_graph_write would choose for
 * `path`. A program can so refuse a name before it has done the work. */
SPANSET_API spanset_status spanset_format_for_output(const char *path, const char *name,
                                                     const spanset_format **format,
                                                     spanset_error *error);

/* The metric called "round", "floor", "ceil", "manhattan", "maximum", "att", "geo", "xray1" or
 * "xray2", or by its TSPLIB name. Fails like spanset_format_find. */
SPANSET_API spanset_status spanset_metric_find(const char *name, spanset_metric *metric,
                                               spanset_error *error);

/* What vertex numbers stand for, in the formats that leave it open. */
typedef enum spanset_base {
    SPANSET_BASE_AUTO = 0, /* read from 0 if a 0 occurs, and otherwise from 1; written as read */
    SPANSET_BASE_ZERO,
    SPANSET_BASE_ONE,
    SPANSET_BASE_NAMES /* reading only: they are names, so an unused number is no vertex */
} spanset_base;

typedef enum spanset_direction {
    SPANSET_DIRECTION_AUTO = 0, /* as the file says, and undirected where it does not say */
    SPANSET_DIRECTION_UNDIRECTED,
    SPANSET_DIRECTION_DIRECTED /* where the file does not say */
} spanset_direction;

typedef enum spanset_header {
    SPANSET_HEADER_AUTO = 0,
    SPANSET_HEADER_PRESENT, /* the first row of an edge list or CSV file is no edge */
    SPANSET_HEADER_ABSENT
} spanset_header;

/* What a 0 off the diagonal of a `matrix` file stands for. */
typedef enum spanset_zeros {
    SPANSET_ZEROS_AUTO = 0, /* no edge if every entry is 0 or 1, and otherwise a weight */
    SPANSET_ZEROS_WEIGHTS,
    SPANSET_ZEROS_GAPS
} spanset_zeros;

typedef struct spanset_read_options {
    const char *format;    /* NULL: recognise it, by content first and name second */
    spanset_metric metric; /* makes the complete graph on the file's coordinates */
    spanset_base base;
    spanset_direction direction;
    spanset_header header;
    spanset_zeros zeros;
    uint64_t graph_number;   /* of a file's several graphs, from 1; with 0 there must be only one */
    const char *weight_name; /* the column or attribute that holds the weights; NULL: the usual */
    char decimal_mark;       /* '.' or ',' in CSV; 0: whichever the numbers show */
    bool simplify;           /* drop a directed graph's loops, and merge its parallel arcs */
    bool unweighted;         /* drop the weights */
    bool strict;             /* what would be a warning is SPANSET_BAD_INPUT */
} spanset_read_options;

/* Sets one option by the name that the command line and manifests give it, as in ("base", "names")
 * or ("undirected", "true"). The options borrow the value of "weight". An unknown name or value is
 * SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_read_options_set(spanset_read_options *options, const char *name,
                                                    const char *value, spanset_error *error);

/* Reads a file, or standard input if `path` is "-", plain or gzipped, in time linear in its size.
 * An undirected graph comes back simple: without loops, and with the lightest of parallel edges in
 * the place of the first. An arc whose capacity is missing or infinite has no limit, and in a
 * network one that lacks the weight that others have costs 0. `format`, unless NULL, is set to the
 * format that was read. Free the graph with spanset_graph_free. */
SPANSET_API spanset_status spanset_graph_read(const char *path, const spanset_read_options *options,
                                              const spanset_context *context, spanset_graph *graph,
                                              const spanset_format **format, spanset_error *error);

/* The same for a file's bytes in memory. `name` stands for its path. */
SPANSET_API spanset_status spanset_graph_read_memory(
    const void *bytes, size_t size, const char *name, const spanset_read_options *options,
    const spanset_context *context, spanset_graph *graph, const spanset_format **format,
    spanset_error *error);

typedef struct spanset_write_options {
    const char *format; /* NULL: the one that the path's extension names, and "dimacs" for "-" */
    spanset_base base;
    bool strict; /* a loss is SPANSET_BAD_INPUT, and nothing is written */
} spanset_write_options;

/* Writes a file, gzipped if `path` ends in ".gz", or standard output if it is "-". The file appears
 * whole or not at all. The bytes depend on the graph and the options alone, and implicit edges are
 * streamed wherever the format's order allows. */
SPANSET_API spanset_status spanset_graph_write(const spanset_graph *graph, const char *path,
                                               const spanset_write_options *options,
                                               const spanset_context *context,
                                               spanset_error *error);

/* Sets `bytes` to what a plain file would hold, from malloc and followed by a NUL. Without a format
 * in the options it writes "dimacs". */
SPANSET_API spanset_status spanset_graph_write_memory(const spanset_graph *graph,
                                                      const spanset_write_options *options,
                                                      const spanset_context *context, char **bytes,
                                                      size_t *size, spanset_error *error);

#endif
