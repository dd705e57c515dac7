/* The standard-input protocols of the original DIMACS generators. */
#include "base/context.h"
#include "base/memory.h"
#include "base/sized.h"
#include "base/suggest.h"
#include "base/text.h"

#include <spanset/dimacs.h>
#include <spanset/generate.h>

#include <inttypes.h>
#include <string.h>

#define BLANKS " \t\r\n\v\f"

/* The sizes of the original NETGEN's tables. */
#define NETGEN_TABLE_NODES 17000
#define NETGEN_TABLE_ARCS 150000

typedef struct protocol_reader {
    spanset_dimacs_program program;
    const char *name;
    const char *rest; /* the text still to be read */
    int64_t spare_seed;
    uint64_t lines_passed;
    uint64_t problem_count;
} protocol_reader;

typedef struct protocol_problem {
    bool present; /* false at the end of the input */
    spanset_graph graph;
    text_buffer comments;
} protocol_problem;

/* An input of an original program, and the family's key that it sets, if any. */
typedef struct protocol_field {
    const char *word;
    const char *key;
    int64_t value;
    bool present;
} protocol_field;

enum {
    MOST_FIELDS = 15
};

static uint64_t line_number(const protocol_reader *reader) {
    return reader->lines_passed + 1;
}

static void skip_blanks(protocol_reader *reader) {
    for (size_t left = strspn(reader->rest, BLANKS); left > 0; left--) {
        reader->lines_passed += *reader->rest++ == '\n' ? 1 : 0;
    }
}

/* The length of the next word, as far as a message should quote it. */
static int word_length(const protocol_reader *reader) {
    const size_t length = strcspn(reader->rest, BLANKS);
    return length < 40 ? (int)length : 40;
}

/* Leaves the field absent, and the word unread, unless it is an integer. */
static spanset_status read_integer(protocol_reader *reader, protocol_field *field,
                                   spanset_error *error) {
    skip_blanks(reader);
    const char *text = reader->rest;
    const size_t sign = *text == '-' || *text == '+' ? 1 : 0;
    const size_t length = sign + strspn(text + sign, "0123456789");
    field->present = length > sign && length == strcspn(text, BLANKS);
    if (!field->present) {
        return SPANSET_OK;
    }
    spanset_decimal number;
    if (!spanset_decimal_parse(text, length, &number) ||
        !spanset_decimal_scale(number, 0, &field->value)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, reader->name, line_number(reader),
                       "%s is too large: %.*s does not fit in 64 bits", field->word,
                       word_length(reader), text);
    }
    reader->rest += length;
    return SPANSET_OK;
}

static spanset_status generate(const protocol_reader *reader, uint64_t line,
                               const protocol_field *fields, size_t field_count,
                               const spanset_context *context, protocol_problem *problem,
                               spanset_error *error) {
    static const char *const names[] = {"netgen", "genmax", "random"};
    char values[MOST_FIELDS][SPANSET_DECIMAL_TEXT_SIZE];
    spanset_setting settings[MOST_FIELDS + 1] = {{"rng", "original"}};
    size_t count = 1;
    for (size_t index = 0; index < field_count; index++) {
        if (fields[index].key != NULL) {
            (void)spanset_decimal_format(spanset_decimal_make(fields[index].value, 0),
                                         values[index]);
            settings[count++] = (spanset_setting){fields[index].key, values[index]};
        }
    }
    const spanset_family *family = NULL;
    PASS(spanset_family_find(names[reader->program], &family, error));
    const spanset_status status =
        spanset_generate(family, settings, count, context, &problem->graph, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, reader->name, line);
    }
    problem->present = status == SPANSET_OK;
    return status;
}

static void echo_fields(const protocol_field *fields, size_t count, text_buffer *comments) {
    for (size_t index = 0; index < count; index++) {
        text_printf(comments, "c   %-12s %" PRId64 "\n", fields[index].word, fields[index].value);
    }
}

/* The original stops in silence wherever its numbers do. That is only a fault if nothing came of
 * the input, since old parameter files end in all sorts of ways. */
static spanset_status end_netgen_input(const protocol_reader *reader, const protocol_field *missing,
                                       bool midway, const spanset_context *context,
                                       spanset_error *error) {
    if (*reader->rest != '\0') {
        error_set(error, SPANSET_BAD_INPUT, reader->name, line_number(reader),
                  "'%.*s' is not an integer, and stands where %s should", word_length(reader),
                  reader->rest, missing->word);
    } else if (midway || reader->problem_count == 0) {
        error_set(error, SPANSET_BAD_INPUT, reader->name, 0,
                  "the input ends before %s; a problem takes 15 integers", missing->word);
    } else {
        return SPANSET_OK;
    }
    if (reader->problem_count == 0 && (midway || *reader->rest != '\0')) {
        return SPANSET_BAD_INPUT;
    }
    context_warn(context, "%s; stopping there, as the original does", error->message);
    return SPANSET_OK;
}

static spanset_status next_netgen(protocol_reader *reader, const spanset_context *context,
                                  protocol_problem *problem, spanset_error *error) {
    static const char *const kinds[] = {"", "Minimum cost flow", "Maximum flow", "Assignment"};
    protocol_field fields[MOST_FIELDS] = {{"seed", "seed"},
                                          {"problem", NULL},
                                          {"nodes", "n"},
                                          {"sources", "sources"},
                                          {"sinks", "sinks"},
                                          {"arcs", "m"},
                                          {"mincost", "mincost"},
                                          {"maxcost", "maxcost"},
                                          {"supply", "supply"},
                                          {"tsources", "tsources"},
                                          {"tsinks", "tsinks"},
                                          {"hicost", "hicost"},
                                          {"capacitated", "capacitated"},
                                          {"mincap", "mincap"},
                                          {"maxcap", "maxcap"}};
    const protocol_field *arcs = &fields[5];
    skip_blanks(reader);
    const uint64_t line = line_number(reader);
    for (size_t index = 0; index < MOST_FIELDS; index++) {
        PASS(read_integer(reader, &fields[index], error));
        if (!fields[index].present) {
            return end_netgen_input(reader, &fields[index], index > 0, context, error);
        }
        if (index < 2 && fields[index].value <= 0) { /* the protocol's way to say "no more" */
            return SPANSET_OK;
        }
    }
    PASS(generate(reader, line, fields, MOST_FIELDS, context, problem, error));
    const spanset_graph *graph = &problem->graph;
    if (graph->vertex_count <= NETGEN_TABLE_NODES && arcs->value <= NETGEN_TABLE_ARCS &&
        graph->edge_count > NETGEN_TABLE_ARCS) {
        context_warn(context,
                     "%s:%" PRIu64 ": these sources, sinks and arcs=%" PRId64 " give %" PRIu64
                     " arcs, which overflow the original's tables and corrupt its output; "
                     "this network is the sound one",
                     reader->name, line, arcs->value, graph->edge_count);
    }
    text_add(&problem->comments, "c NETGEN flow network, made by spanset\nc\nc Parameters:\nc\n");
    echo_fields(fields, MOST_FIELDS, &problem->comments);
    text_printf(&problem->comments, "c\nc  *** %s ***\nc\n", kinds[graph->network]);
    return SPANSET_OK;
}

/* Reads lines of `keyword integer`. A later line overrides an earlier one. */
static spanset_status read_keywords(protocol_reader *reader, protocol_field *fields, size_t count,
                                    const spanset_context *context, spanset_error *error) {
    for (skip_blanks(reader); *reader->rest != '\0'; skip_blanks(reader)) {
        const uint64_t line = line_number(reader);
        char word[48] = "";
        memcpy(word, reader->rest, (size_t)word_length(reader));
        suggestion hint = {.typed = word};
        size_t index = 0;
        for (; index < count && strcmp(word, fields[index].word) != 0; index++) {
            suggestion_offer(&hint, fields[index].word);
        }
        if (index == count) {
            context_warn(context, "%s:%" PRIu64 ": skipping the unknown keyword '%s'; %s",
                         reader->name, line, word, suggestion_text(&hint));
            reader->rest += strcspn(reader->rest, "\n");
            continue;
        }
        reader->rest += strlen(word);
        PASS(read_integer(reader, &fields[index], error));
        if (!fields[index].present) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, reader->name, line,
                           "%s must be followed by an integer, as in '%s 100'", word, word);
        }
    }
    return SPANSET_OK;
}

static spanset_status next_mcgeoch(protocol_reader *reader, const spanset_context *context,
                                   protocol_problem *problem, spanset_error *error) {
    const bool genmax = reader->program == SPANSET_DIMACS_GENMAX;
    protocol_field fields[] = {{"nodes", "n"},
                               {genmax ? "arcs" : "edges", "m", genmax ? 1000 : 100},
                               {"seed", "seed", reader->spare_seed},
                               {"maxcost", "maxcost", 100000}};
    protocol_field *seed = &fields[2];
    const size_t count = COUNT_OF(fields) - (genmax ? 1 : 0);
    PASS(read_keywords(reader, fields, count, context, error));
    if (!fields[0].present) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, reader->name, 0,
                       "the number of nodes is missing; add a line such as 'nodes 100'");
    }
    seed->value = (uint32_t)seed->value; /* all that drand48 takes of it */
    PASS(generate(reader, 0, fields, count, context, problem, error));
    if (!seed->present) {
        context_note(context, "no seed was given, so using seed %" PRId64, seed->value);
    }
    text_printf(&problem->comments, "c %s, made by spanset\nc\nc Parameters:\n",
                genmax ? "GENMAX flow network" : "Random graph");
    echo_fields(fields, count, &problem->comments);
    return SPANSET_OK;
}

static spanset_status pass_on_next(protocol_reader *reader, const spanset_dimacs_options *options,
                                   const spanset_context *context, bool *more,
                                   spanset_error *error) {
    spanset_status status = SPANSET_OK;
    protocol_problem problem = {0};
    const bool is_netgen = reader->program == SPANSET_DIMACS_NETGEN;
    TRY(is_netgen ? next_netgen(reader, context, &problem, error)
                  : next_mcgeoch(reader, context, &problem, error));
    TRY(text_status(&problem.comments, error));
    if (problem.present) {
        reader->problem_count++;
        TRY(options->receive(options->user, &problem.graph, text_string(&problem.comments), error));
    }
    *more = problem.present && is_netgen;
done:
    spanset_graph_free(&problem.graph);
    text_free(&problem.comments);
    return status;
}

spanset_status spanset_dimacs_generate(const char *input, const spanset_dimacs_options *options,
                                       const spanset_context *context, spanset_error *error) {
    spanset_dimacs_options chosen;
    PASS(sized_copy(&chosen, sizeof chosen, options, error));
    if ((unsigned)chosen.program > SPANSET_DIMACS_RANDOM || chosen.receive == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the options must name a program of dimacs.h, and a function to `receive`");
    }
    protocol_reader reader = {.program = chosen.program,
                              .name = chosen.name != NULL ? chosen.name : "the input",
                              .rest = input,
                              .spare_seed = chosen.spare_seed};
    for (bool more = true; more;) {
        PASS(pass_on_next(&reader, &chosen, context, &more, error));
    }
    return SPANSET_OK;
}
