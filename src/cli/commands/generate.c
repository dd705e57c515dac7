#include "base/context.h"
#include "base/memory.h"
#include "cli/command.h"
#include "cli/fresh_seed.h"
#include "cli/groups/graph.h"

#include <spanset/generate.h>

#include <stdlib.h>
#include <string.h>

static const char *family_words(size_t index) {
    const spanset_family *family = spanset_family_at(index);
    return family != NULL ? family->name : NULL;
}

static const cli_operand operands[] = {
    {"FAMILY", CLI_TEXT, "the kind of graph", .words = family_words},
    {"KEY=VALUE", CLI_TEXT, "its parameters", .optional = true, .repeatable = true},
    {0}};

static const cli_option options[] = {
    {"output", 'o', CLI_PATH, "FILE", .fallback = "-",
     .help = "where to write; its extension picks the format, and .gz compresses"},
    {"to", 0, CLI_TEXT, "FORMAT", .help = "the format, where the file's name does not give it",
     .words = cli_format_words},
    {"strict", 0, CLI_FLAG, .help = "fail if the format cannot hold all of the graph"},
    {0}};

static void more_help(const cli_call *call) {
    const spanset_family *family = NULL;
    spanset_error unknown;
    if (call->operand_count > 0 &&
        spanset_family_find(call->operands[0], &family, &unknown) == SPANSET_OK) {
        output_printf(call->out, "\nKeys of %s, %s:\n", family->name, family->summary);
        cli_print_keys(call->out, family->keys, family->key_count);
        output_printf(call->out, "\n  spanset generate %s %s\n", family->name, family->example);
        return;
    }
    output_add(call->out, "\nFamilies ('spanset generate FAMILY --help' lists the keys of one):\n");
    for (size_t index = 0; (family = spanset_family_at(index)) != NULL; index++) {
        cli_print_entry(call->out, family->name, family->summary);
    }
}

/* Settled before generating, so that a slip costs no time. */
static spanset_status choose_format(const cli_call *call, const spanset_format **format,
                                    spanset_error *error) {
    const char *path = cli_text(call, "output");
    if (cli_has(call, "to")) {
        return spanset_format_find(cli_text(call, "to"), format, error);
    }
    *format = spanset_format_of_path(path);
    if (*format == NULL && strcmp(path, "-") != 0) {
        context_note(call->context,
                     "%s: the name gives no format, so writing dimacs; --to picks another", path);
    }
    return *format != NULL ? SPANSET_OK : spanset_format_find("dimacs", format, error);
}

static bool has_seed(const spanset_setting *settings, size_t count) {
    for (size_t index = 0; index < count; index++) {
        if (strcmp(settings[index].key, "seed") == 0) {
            return true;
        }
    }
    return false;
}

static spanset_status generate_with_fresh_seed(const cli_call *call, const spanset_family *family,
                                               const spanset_setting *settings, size_t count,
                                               spanset_graph *graph, spanset_error *error) {
    char seed[SPANSET_DECIMAL_TEXT_SIZE];
    spanset_setting *seeded = NULL;
    PASS(ALLOCATE(seeded, (uint64_t)count + 1, error));
    memcpy(seeded, settings, count * sizeof *settings);
    (void)spanset_decimal_format(spanset_decimal_make(cli_fresh_seed(), 0), seed);
    seeded[count] = (spanset_setting){"seed", seed};
    context_note(call->context, "no seed was given, so using seed=%s", seed);
    const spanset_status status =
        spanset_generate(family, seeded, count + 1, call->context, graph, error);
    free(seeded);
    return status;
}

static spanset_status run_generate(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_family *family = NULL;
    const spanset_format *format = NULL;
    spanset_setting *settings = NULL;
    size_t count = 0;
    spanset_plan plan;
    spanset_graph graph = {0};
    TRY(spanset_family_find(call->operands[0], &family, error));
    TRY(cli_settings(call, 1, &settings, &count, error));
    TRY(spanset_family_plan(family, settings, count, &plan, error));
    TRY(choose_format(call, &format, error));
    TRY(has_seed(settings, count)
            ? spanset_generate(family, settings, count, call->context, &graph, error)
            : generate_with_fresh_seed(call, family, settings, count, &graph, error));
    const spanset_write_options writing = {.format = format->name,
                                           .strict = cli_has(call, "strict")};
    TRY(spanset_graph_write(&graph, cli_text(call, "output"), &writing, call->context, error));
done:
    spanset_graph_free(&graph);
    free(settings);
    return status;
}

const cli_command command_generate = {
    .name = "generate",
    .section = CLI_GRAPHS,
    .summary = "Make one graph of a family",
    .description = "The same keys and seed give the same bytes on every machine, with any number "
                   "of threads. Without a seed, one is chosen and reported.",
    .operands = operands,
    .options = {options},
    .examples =
        {{"spanset generate type2 n=500 seed=1 -o g.dimacs", "A Type 2 graph"},
         {"spanset generate random n=1000 density=1.5 connect=attach seed=7 -o g.graphml.gz",
          "A connected random graph, as gzipped GraphML"},
         {"spanset generate netgen n=1000 density=4 seed=1", "A minimum-cost flow network"},
         {"spanset generate crd n=50 seed=2501 rng=original --to points", "The published crd501"}},
    .more_help = more_help,
    .run = run_generate};
