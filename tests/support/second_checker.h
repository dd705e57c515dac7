/* Holds the second checker, check.py, against spanset_check on any number of cases. One Python
 * process, tests/checkers/compare.py, takes them all through a pipe. */
#ifndef SPANSET_TESTS_SECOND_CHECKER_H
#define SPANSET_TESTS_SECOND_CHECKER_H

#include "base/text.h"

#include <spanset/graph.h>

#include <stdio.h>

typedef struct second_checker {
    FILE *cases; /* NULL under a sanitizer, where the comparison would only be repeated */
} second_checker;

second_checker second_checker_start(void);

/* Both must confirm the same result, or both refuse. In a proof about trees they must stop at the
 * same line, and find the same slack in a sum that is no contradiction. */
void second_checker_compare(second_checker *second, const spanset_graph *graph,
                            const text_buffer *certificate);

/* Fails the test if the two disagreed on any case. */
void second_checker_finish(second_checker *second);

/* Adds the first three lines of a certificate. `problem` is such as "dcmst bound 2". */
void certificate_start(text_buffer *text, const spanset_graph *graph, const char *problem);

/* These take semicolons for line ends. `body` runs from the problem to the line before `end`. */
spanset_graph graph_of_lines(const char *dimacs);
text_buffer certificate_of_lines(const spanset_graph *graph, const char *body);

#endif
