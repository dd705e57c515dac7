#include "cli/command.h"
#include "cli/fresh_seed.h"
#include "formats/write.h"
#include "generators/protocol.h"
#include "io/input.h"

#include <string.h>

#define INPUT_LIMIT (UINT64_C(16) << 20)

static const cli_operand operands[] = {
    {"PROGRAM", CLI_CHOICE, "the original to stand in for", .choices = "netgen|genmax|random"},
    {0}};

/* GENMAX and Random put their comments after the problem line. */
static spanset_status print_comments_second(const cli_call *call, const protocol_problem *problem,
                                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    output *held = NULL;
    TRY(output_open_memory(&text, NULL, &held, error));
    TRY(graph_write_output(&problem->graph, held, NULL, call->context, error));
    TRY(output_commit(held, error));
    const size_t first_line = strcspn(text_string(&text), "\n") + 1;
    output_write(call->out, text.bytes, first_line);
    output_add(call->out, text_string(&problem->comments));
    output_write(call->out, text.bytes + first_line, text.length - first_line);
done:
    output_close(held);
    text_free(&text);
    return status;
}

static spanset_status print_problem(const cli_call *call, protocol_program program,
                                    const protocol_problem *problem, spanset_error *error) {
    if (program != PROTOCOL_NETGEN) {
        return print_comments_second(call, problem, error);
    }
    output_add(call->out, text_string(&problem->comments));
    return graph_write_output(&problem->graph, call->out, NULL, call->context, error);
}

static protocol_program find_program(const char *name) {
    if (strcmp(name, "netgen") == 0) {
        return PROTOCOL_NETGEN;
    }
    return strcmp(name, "genmax") == 0 ? PROTOCOL_GENMAX : PROTOCOL_RANDOM;
}

static spanset_status run_dimacs(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    protocol_problem problem = {0};
    TRY(input_read_file("-", INPUT_TEXT, INPUT_LIMIT, &text, error));
    protocol_reader reader = {find_program(call->operands[0]), "standard input", text_string(&text),
                              cli_fresh_seed()};
    TRY(protocol_next(&reader, call->context, &problem, error));
    while (problem.present) {
        TRY(print_problem(call, reader.program, &problem, error));
        protocol_problem_free(&problem);
        TRY(protocol_next(&reader, call->context, &problem, error));
    }
done:
    protocol_problem_free(&problem);
    text_free(&text);
    return status;
}

const cli_command command_dimacs = {
    .name = "dimacs",
    .section = CLI_GRAPHS,
    .summary = "Stand in for an original DIMACS generator",
    .description =
        "Reads parameters from standard input as the original program does, and writes the same "
        "network. The originals' limits on size do not apply.\n\n"
        "netgen takes any number of problems, each of 15 integers: seed, problem number, nodes, "
        "sources, sinks, arcs, mincost, maxcost, supply, tsources, tsinks, hicost, capacitated, "
        "mincap and maxcap. A seed or problem number of 0 ends the input.\n\n"
        "genmax and random take lines of a keyword and an integer: nodes, arcs and seed for "
        "genmax; nodes, edges, maxcost and seed for random.",
    .operands = operands,
    .examples = {{"echo 13502460 1 200 100 100 1300 1 10000 100000 0 0 0 0 0 0 | "
                  "spanset dimacs netgen",
                  "The first of the 40 standard NETGEN problems"},
                 {"printf 'nodes 100\\nedges 400\\nseed 7\\n' | spanset dimacs random",
                  "A random graph with costs"}},
    .run = run_dimacs};
