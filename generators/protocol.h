/* The standard-input protocols of the original DIMACS generators. */
#ifndef SPANSET_GENERATORS_PROTOCOL_H
#define SPANSET_GENERATORS_PROTOCOL_H

#include "base/text.h"

#include <spanset/context.h>
#include <spanset/graph.h>

typedef enum protocol_program {
    PROTOCOL_NETGEN,
    PROTOCOL_GENMAX,
    PROTOCOL_RANDOM
} protocol_program;

/* Set the first four fields, and zero the rest. */
typedef struct protocol_reader {
    protocol_program program;
    const char *name;   /* of the input, for messages */
    const char *rest;   /* the text still to be read */
    int64_t spare_seed; /* for an input that gives none */
    uint64_t lines_passed;
    uint64_t problem_count;
} protocol_reader;

/* A zeroed problem is empty. */
typedef struct protocol_problem {
    bool present; /* false at the end of the input */
    spanset_graph graph;
    /* As many comment lines as the original prints. NETGEN's come first, and the others' follow
     * the problem line. */
    text_buffer comments;
} protocol_problem;

/* Reads and generates the next problem. Free it even after a failure. */
spanset_status protocol_next(protocol_reader *reader, const spanset_context *context,
                             protocol_problem *problem, spanset_error *error);
void protocol_problem_free(protocol_problem *problem);

#endif
