/* The original DIMACS generators' own input, for programs that stand in for them. */
#ifndef SPANSET_DIMACS_H
#define SPANSET_DIMACS_H

#include <spanset/context.h>
#include <spanset/graph.h>

typedef enum spanset_dimacs_program {
    SPANSET_DIMACS_NETGEN,
    SPANSET_DIMACS_GENMAX,
    SPANSET_DIMACS_RANDOM
} spanset_dimacs_program;

/* Set `size` to sizeof(spanset_dimacs_options). */
typedef struct spanset_dimacs_options {
    size_t size;
    spanset_dimacs_program program;
    int64_t spare_seed; /* for an input that gives none */
    const char *name;   /* of the input, for messages; may be NULL */
    /* Is lent each graph in turn, with as many comment lines as the original prints. NETGEN puts
     * them first, and the others after the problem line. Any status but SPANSET_OK ends the work.
     */
    spanset_status (*receive)(void *user, const spanset_graph *graph, const char *comments,
                              spanset_error *error);
    void *user;
} spanset_dimacs_options;

/* Generates what the original program makes when `input` is its standard input. */
SPANSET_API spanset_status spanset_dimacs_generate(const char *input,
                                                   const spanset_dimacs_options *options,
                                                   const spanset_context *context,
                                                   spanset_error *error);

#endif
