/* Solving: the exact, certifying solver and the published methods. */
#ifndef SPANSET_SOLVE_H
#define SPANSET_SOLVE_H

#include <spanset/check.h>
#include <spanset/context.h>
#include <spanset/error.h>
#include <spanset/graph.h>
#include <spanset/keys.h>
#include <spanset/problem.h>

#include <stddef.h>
#include <stdint.h>

typedef struct spanset_method {
    const char *name;
    const char *summary;
    const char *source; /* the paper that it follows, or NULL */
    uint32_t problems;  /* bit 1 << p for each spanset_problem p that it solves */
    const spanset_key *keys;
    size_t key_count;
} spanset_method;

/* The methods in order, "exact" first; NULL past the last. */
SPANSET_API const spanset_method *spanset_method_at(size_t index);

typedef struct spanset_solve_options {
    spanset_task task;
    const char *method; /* NULL: "exact" */
    const spanset_setting *settings;
    size_t setting_count;
    double time_limit; /* in seconds of wall time; 0: none */
    uint64_t seed;
    /* An earlier certificate for this graph and task, or NULL. The exact solver starts from its
     * tree, and the solution is no worse than it in either value or bound. */
    const spanset_certificate *previous;
} spanset_solve_options;

/* Everything in a solution has been accepted by the checker. */
typedef struct spanset_solution {
    spanset_result result;
    spanset_tree tree; /* if the result has one; spanset_check_claims gives a flow */
    char *certificate; /* its text, followed by a NUL */
    size_t certificate_length;
    double solve_seconds; /* processor time of the search */
    double check_seconds; /* and of checking its certificate */
} spanset_solution;

/* Fails with SPANSET_BAD_INPUT if no graph could be solved with these options: an unknown method
 * or setting, or a method that does not solve the problem. */
SPANSET_API spanset_status spanset_solve_validate(const spanset_solve_options *options,
                                                  spanset_error *error);

/* Solves on the calling thread; any number of calls may run at once. Reaching the time limit or
 * being interrupted is no failure: the solution then holds the best tree or flow, if one was found,
 * and the bound proved. A call that finishes in time gives the same certificate whenever it is
 * repeated. */
SPANSET_API spanset_status spanset_solve(const spanset_graph *graph,
                                         const spanset_solve_options *options,
                                         const spanset_context *context, spanset_solution *solution,
                                         spanset_error *error);

/* Certifies a tree found elsewhere. The solution has the better of `tree` and the tree of
 * `previous` (which may be NULL), and keeps the latter's proof. A wrong tree is SPANSET_REJECTED.
 */
SPANSET_API spanset_status spanset_adopt_tree(const spanset_graph *graph, spanset_task task,
                                              const spanset_tree *tree,
                                              const spanset_certificate *previous,
                                              spanset_solution *solution, spanset_error *error);

/* The same for a flow. One with more decimal places than the network's own amounts is checked, but
 * a certificate cannot hold it. */
SPANSET_API spanset_status spanset_adopt_flow(const spanset_graph *graph, spanset_task task,
                                              const spanset_flow *flow,
                                              const spanset_certificate *previous,
                                              spanset_solution *solution, spanset_error *error);

/* The solution's result, with the upper bound of a problem that maximises. */
SPANSET_API spanset_status spanset_solution_claims(const spanset_solution *solution,
                                                   spanset_claims *claims, spanset_error *error);

SPANSET_API void spanset_solution_free(spanset_solution *solution);

/* Reads a tree of `graph` from a list of edges, a certificate, or a MIP solver's solution of a
 * model from model.h; "-" is standard input. Pass the tree to spanset_check_tree before trusting
 * it. A file that says that no tree was found gives SPANSET_OK, with `found` false. One that
 * cannot be understood is SPANSET_BAD_INPUT, and a fractional solution SPANSET_REJECTED. */
SPANSET_API spanset_status spanset_tree_read(const char *path, const spanset_graph *graph,
                                             spanset_tree *tree, bool *found, spanset_error *error);

/* Writes an edge on each line, so that spanset_tree_read gives the same tree. Vertices go by their
 * names if those can be read back, and otherwise by number. The file is gzipped if the path ends in
 * ".gz", and "-" is standard output. A tree that does not span the graph is SPANSET_REJECTED. */
SPANSET_API spanset_status spanset_tree_write(const char *path, const spanset_graph *graph,
                                              const spanset_tree *tree, spanset_error *error);

/* Reads a flow in a network from DIMACS solution lines, a plain list, a certificate, or an LP
 * solver's solution of its model; "-" is standard input. docs/running.md has the rules for parallel
 * arcs, rounding and numbering. Pass the flow to spanset_check_flow before trusting it. A file that
 * says that there is no flow, or no best one, gives SPANSET_OK, with `found` false. One that cannot
 * be understood is SPANSET_BAD_INPUT, and one that names an arc that is not there SPANSET_REJECTED.
 */
SPANSET_API spanset_status spanset_flow_read(const char *path, const spanset_graph *graph,
                                             spanset_flow *flow, bool *found, spanset_error *error);

/* Writes DIMACS solution lines, so that spanset_flow_read gives the same flow. The vertices and the
 * path are as for spanset_tree_write. A flow that spanset_check_flow refuses is refused here too.
 */
SPANSET_API spanset_status spanset_flow_write(const char *path, const spanset_graph *graph,
                                              spanset_task task, const spanset_flow *flow,
                                              spanset_error *error);

/* The task that a file should answer. Later releases may add fields at the end. */
typedef struct spanset_check_options {
    size_t size; /* the caller zeroes the structure, and sets this to its sizeof */
    bool has_problem;
    spanset_problem problem;
    uint32_t bound; /* 0: whichever a certificate has; for a plain tree, as in a spanset_task */
} spanset_check_options;

/* Checks a file that is a certificate, as spanset_check does, or any other tree or flow that
 * spanset_tree_read or spanset_flow_read takes. Such a plain solution is at best SPANSET_FEASIBLE.
 * Without a problem it answers a network's own, and for any other graph is SPANSET_BAD_INPUT. A
 * file that is wrong, damaged or empty is SPANSET_REJECTED, and so is a certificate for another
 * task than the options give. `options` and `tree` may be NULL. */
SPANSET_API spanset_status spanset_check_file(const char *path, const spanset_graph *graph,
                                              const spanset_check_options *options,
                                              const spanset_context *context,
                                              spanset_result *result, spanset_tree *tree,
                                              spanset_error *error);

/* The same, with the upper bound of a problem that maximises. Unless `flow` is NULL it receives the
 * file's flow, empty if there is none. */
SPANSET_API spanset_status spanset_check_file_claims(const char *path, const spanset_graph *graph,
                                                     const spanset_check_options *options,
                                                     const spanset_context *context,
                                                     spanset_claims *claims, spanset_tree *tree,
                                                     spanset_flow *flow, spanset_error *error);

#endif
