/* Integer programs of the tree problems and linear programs of the flow problems, for any solver.
 * docs/models.md states them. spanset_tree_read (solve.h) turns the solver's solution file back
 * into a tree. */
#ifndef SPANSET_MODEL_H
#define SPANSET_MODEL_H

#include <spanset/error.h>
#include <spanset/graph.h>
#include <spanset/problem.h>

typedef enum spanset_formulation {
    SPANSET_SINGLE_COMMODITY,
    SPANSET_MULTICOMMODITY,
    SPANSET_MTZ /* Miller-Tucker-Zemlin, lifted */
} spanset_formulation;

typedef enum spanset_relaxation {
    SPANSET_RELAX_NONE,
    SPANSET_RELAX_MIXED, /* the arcs' variables are continuous */
    SPANSET_RELAX_LP     /* all variables are */
} spanset_relaxation;

typedef enum spanset_model_format {
    SPANSET_MODEL_LP, /* CPLEX's LP format */
    SPANSET_MODEL_MPS /* free MPS */
} spanset_model_format;

typedef struct spanset_model_options {
    spanset_task task;
    spanset_formulation formulation; /* this and the next make no difference to a flow */
    spanset_relaxation relaxation;
    spanset_model_format format;
} spanset_model_options;

#define SPANSET_MODEL_MAX_NONZEROS 50000000

/* Writes a file, whole or not at all, gzipped if `path` ends in ".gz"; "-" is standard output.
 * The bytes depend only on the options and the graph's fingerprint, which for a flow is the
 * network's. MPS has a maximum as the minimum of the negated objective. A model past the limit
 * above is SPANSET_BAD_INPUT, with its size in the message. Any number of calls may run at once. */
SPANSET_API spanset_status spanset_model_write(const spanset_graph *graph,
                                               const spanset_model_options *options,
                                               const char *path, spanset_error *error);

#endif
