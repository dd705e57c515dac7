/* What a command is made of. src/cli/commands/NAME.c defines `const cli_command command_NAME`,
 * and the build puts it in the table. Its rows drive parsing, --help, the man page and completion.
 *
 *     static const cli_operand operands[] = {{"FILE", .help = "a graph"}, {0}};
 *     static const cli_option options[] = {
 *         {"output", 'o', CLI_PATH, "FILE", .help = "where to write", .fallback = "-"}, {0}};
 *     const cli_command command_copy = {
 *         .name = "copy", .section = CLI_GRAPHS, .summary = "Copy a graph",
 *         .operands = operands, .options = {options, cli_json_options},
 *         .examples = {{"spanset copy a.gml -o b.gml", "Copy a.gml"}}, .run = run_copy};
 *
 * Every command also takes --help, -j and --quiet. */
#ifndef SPANSET_CLI_COMMAND_H
#define SPANSET_CLI_COMMAND_H

#include "base/memory.h"
#include "io/output.h"

#include <spanset/context.h>
#include <spanset/keys.h>

typedef enum cli_type {
    CLI_PATH, /* of a file; never empty */
    CLI_FOLDER,
    CLI_TEXT,
    CLI_FLAG,     /* takes no value */
    CLI_INTEGER,  /* from `least` to `most` */
    CLI_UNSIGNED, /* any 64-bit number, such as a seed */
    CLI_SECONDS,  /* 0 or more: "90", "0.5", or with a unit, "90s", "5m", "2h" */
    CLI_CHOICE    /* one of `choices`, or else of `words` */
} cli_type;

/* The words of a registry in turn, and NULL past the last. */
typedef const char *(*cli_words)(size_t index);

/* Tables of options and operands end with {0}. */
typedef struct cli_option {
    const char *name; /* without the dashes */
    char letter;      /* or 0 */
    cli_type type;
    const char *placeholder; /* for the value in help, as in "FILE" */
    const char *help;        /* lower case, no full stop; choices and default are added to it */
    const char *fallback;    /* the default as a user would type it, or NULL */
    bool required;
    bool repeatable;
    bool hidden; /* from help and completion: for spanset's own use */
    int64_t least;
    int64_t most;
    const char *choices; /* as in "sc|mc|mtz" */
    cli_words words;     /* of other types than CLI_CHOICE, only offered in help and completion */
} cli_option;

typedef struct cli_operand {
    const char *name; /* as in "FILE" */
    cli_type type;    /* CLI_PATH, CLI_FOLDER, CLI_TEXT or CLI_CHOICE */
    const char *help;
    bool optional;
    bool repeatable; /* the last one only */
    const char *choices;
    cli_words words;
} cli_operand;

typedef struct cli_example {
    const char *line;
    const char *purpose;
} cli_example;

/* The headings of `spanset --help`. */
typedef enum cli_section {
    CLI_GRAPHS,
    CLI_DATASETS,
    CLI_OTHER
} cli_section;

#define CLI_MAX_GROUPS 7
#define CLI_MAX_EXAMPLES 5

/* One run of a command, its arguments already checked against the tables. */
typedef struct cli_call {
    const struct cli_command *command;
    const char **operands;
    size_t operand_count;
    /* Threads from -j; warnings, notes and progress go to standard error. */
    const spanset_context *context;
    /* Standard output, flushed and checked when the command returns, whatever its status. */
    output *out;

    struct cli_given *given; /* the options: read them through the functions below */
    size_t given_count;
} cli_call;

typedef struct cli_command {
    const char *name;
    cli_section section;
    const char *summary;     /* one line, with a capital and no full stop */
    const char *description; /* paragraphs parted by "\n\n", wrapped when shown; may be NULL */
    const cli_operand *operands;
    /* The command's own table, and any groups that it shares with others (src/cli/groups/). */
    const cli_option *options[CLI_MAX_GROUPS];
    cli_example examples[CLI_MAX_EXAMPLES];
    /* If set, the first Ctrl-C or SIGTERM only turns the context's `interrupted` true, and the
     * process ends by that signal once `run` has returned. Otherwise it ends at once. */
    bool stops_gracefully;
    /* Optional: adds to --help, for example from a registry. `call` has the operands typed so
     * far, unchecked, so that `generate netgen --help` can describe that family. */
    void (*more_help)(const cli_call *call);
    /* The status becomes the exit status. A failure's message is printed unless it is empty. */
    spanset_status (*run)(const cli_call *call, spanset_error *error);
} cli_command;

/* Options by name. One that was not given has its fallback, or else is NULL or 0. Asking for a
 * name that is in none of the command's tables is a bug, and aborts. */
bool cli_has(const cli_call *call, const char *name); /* given by the user; a flag's value */
const char *cli_text(const cli_call *call, const char *name);
int64_t cli_integer(const cli_call *call, const char *name); /* of a choice, its position */
uint64_t cli_unsigned(const cli_call *call, const char *name);
double cli_seconds(const cli_call *call, const char *name);

/* The values of a repeatable option in turn, and NULL past the last. */
const char *cli_text_at(const cli_call *call, const char *name, size_t index);

/* All of them, in an array that lasts until `memory` is freed. */
spanset_status cli_texts(const cli_call *call, const char *name, arena *memory,
                         const char *const **texts, size_t *count, spanset_error *error);

/* Splits the operands from `first` on as key=value. One free() releases `*settings`. */
spanset_status cli_settings(const cli_call *call, size_t first, spanset_setting **settings,
                            size_t *count, spanset_error *error);

/* For help and lists: an indented term, and its text wrapped in a column beside it. */
void cli_print_entry(output *out, const char *term, const char *text);

/* An entry for each key, with its range or choices and its default. */
void cli_print_keys(output *out, const spanset_key *keys, size_t key_count);

/* --json. Print with json_write(call->out, ...) from io/json.h. */
extern const cli_option cli_json_options[];

#endif
