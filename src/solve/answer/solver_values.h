/* The solution files of LP and MIP solvers. Only the values of the arcs' variables matter. */
#ifndef SPANSET_SOLVE_ANSWER_SOLVER_VALUES_H
#define SPANSET_SOLVE_ANSWER_SOLVER_VALUES_H

#include "solve/answer/answer_text.h"

typedef enum solver_form {
    FORM_OF_NO_SOLVER,
    FORM_NAMED_VALUES, /* lines with a name and a value, as most solvers write */
    FORM_GLPK_COLUMNS, /* `glpsol -w` gives columns by number only */
    FORM_CPLEX_XML,
    FORM_GUROBI_JSON
} solver_form;

/* Where the values go. One that the file lacks is an empty word, and columns count from 0. */
typedef struct solver_values {
    const char *name; /* for messages */
    bool (*is_variable)(text_span name);
    spanset_status (*take_variable)(void *reader, text_span name, text_span value, uint64_t line,
                                    spanset_error *error);
    spanset_status (*take_column)(void *reader, uint64_t column, text_span value, uint64_t line,
                                  spanset_error *error);
    void *reader;

    bool found; /* false if the solver says that it has no solution */
} solver_values;

/* Uses only `is_variable`. */
solver_form solver_form_of(const char *text, const solver_values *values);

spanset_status solver_values_read(const char *text, solver_form form, solver_values *values,
                                  spanset_error *error);

/* Takes a mark and a positive number, such as "_7", from the start of `rest`. */
bool take_subscript(text_span *rest, char mark, uint32_t *number);

/* For solver_values_read. */
spanset_status read_cplex_xml(const char *text, solver_values *values, spanset_error *error);
spanset_status read_gurobi_json(const char *text, solver_values *values, spanset_error *error);

#endif
