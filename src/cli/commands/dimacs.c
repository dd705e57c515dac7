#include "cli/command.h"
#include "cli/fresh_seed.h"
#include "io/input.h"

#include <spanset/dimacs.h>
#include <spanset/format.h>

#include <stdlib.h>
#include <string.h>

#define INPUT_LIMIT (UINT64_C(16) << 20)

static const cli_operand operands[] = {
    {"PROGRAM", CLI_CHOICE, "the original to stand in for", .choices = "netgen|genmax|random"},
    {0}};

static spanset_status print_comments_first(void *user, const spanset_graph *graph,
                                           const char *comments, spanset_error *error) {
    const cli_call *call = user;
    output_add(call->out, comments);
    output_flush(call->out);
    PASS(output_status(call->out, error));
    return spanset_graph_write(graph, "-", NULL, call->context, error);
}

static spanset_status print_comments_second(void *user, const spanset_graph *graph,
                                            const char *comments, spanset_error *error) {
    const cli_call *call = user;
    char *text = NULL;
    size_t length = 0;
    PASS(spanset_graph_write_memory(graph, NULL, call->context, &text, &length, error));
    const size_t first_line = strcspn(text, "\n") + 1;
    output_write(call->out, text, first_line);
    output_add(call->out, comments);
    output_write(call->out, text + first_line, length - first_line);
    free(text);
    return SPANSET_OK;
}

static spanset_dimacs_program find_program(const char *name) {
    if (strcmp(name, "netgen") == 0) {
        return SPANSET_DIMACS_NETGEN;
    }
    return strcmp(name, "genmax") == 0 ? SPANSET_DIMACS_GENMAX : SPANSET_DIMACS_RANDOM;
}

static spanset_status run_dimacs(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    cli_call receiver = *call;
    const spanset_dimacs_program program = find_program(call->operands[0]);
    const spanset_dimacs_options options = {
        .size = sizeof options,
        .program = program,
        .spare_seed = cli_fresh_seed(),
        .name = "standard input",
        .receive = program == SPANSET_DIMACS_NETGEN ? print_comments_first : print_comments_second,
        .user = &receiver};
    TRY(input_read_file("-", INPUT_TEXT, INPUT_LIMIT, &text, error));
    TRY(spanset_dimacs_generate(text_string(&text), &options, call->context, error));
done:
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
