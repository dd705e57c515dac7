/* The man page, written from the same rows as --help. */
#include "cli/help.h"

#include "cli/table.h"

#include <spanset/problem.h>

#include <spanset/version.h>

static const char introduction[] =
    ".SH NAME\nspanset \\- " CLI_TAGLINE "\n"
    ".SH SYNOPSIS\n.B spanset\n.I command\n.RI [ arguments ]\n"
    ".SH DESCRIPTION\n"
    "spanset builds benchmark datasets that anyone can rebuild bit for bit from a short manifest,\n"
    "and proves their optimal values with certificates that can be checked without trusting a\n"
    "solver.\n"
    "It covers spanning trees whose cost depends on their degrees, and flow networks.\n"
    "Results go to standard output, and all else to standard error.\n"
    "A file named \\- is standard input or output.\n";

static const char closing[] =
    ".SH EXIT STATUS\n"
    ".TP\n0\nDone. A gap left at the time limit counts as done.\n"
    ".TP\n1\nA check said no.\n"
    ".TP\n2\nBad usage, or input that is malformed or past a limit.\n"
    ".TP\n3\nMemory, the disk or the operating system failed.\n"
    ".SH ENVIRONMENT\n"
    ".TP\n.B SPANSET_DATA\nThe folder that holds the bundled manifests/ and datasets/.\n"
    ".TP\n.B TMPDIR\nWhere scratch files go.\n"
    ".SH SEE ALSO\n"
    "The pages in share/doc/spanset, under the prefix that spanset is installed in.\n";

/* Writes a line of running text. */
static void print_escaped(output *out, const char *text) {
    for (const char *c = text; *c != '\0'; c++) {
        if (*c == '.' && (c == text || c[-1] == '\n')) {
            output_add(out, "\\&.");
        } else if (c[0] == '\n' && c[1] == '\n') {
            output_add(out, "\n.PP");
        } else if (*c == '-') {
            output_add(out, "\\-");
        } else if (*c == '\'') {
            output_add(out, "\\(aq");
        } else if (*c == '\\') {
            output_add(out, "\\e");
        } else {
            output_add_char(out, *c);
        }
    }
    output_add_char(out, '\n');
}

/* Prints the text, and empties it for the next. */
static void flush_text(output *out, const char *markup, text_buffer *text) {
    output_add(out, markup);
    print_escaped(out, text_string(text));
    text_truncate(text, 0);
}

static void print_option(output *out, const cli_option *option, text_buffer *text) {
    cli_name_option(text, option);
    flush_text(out, ".TP\n.B\n", text);
    cli_describe_option(text, option);
    flush_text(out, "", text);
}

static void print_command(output *out, const cli_command *command, text_buffer *text) {
    cli_describe_usage(text, command);
    flush_text(out, ".SS ", text);
    text_printf(text, "%s.", command->summary);
    if (command->description != NULL) {
        text_printf(text, "\n\n%s", command->description);
    }
    flush_text(out, "", text);
    for (const cli_operand *row = command->operands; row != NULL && row->name != NULL; row++) {
        output_add(out, ".TP\n.I\n");
        print_escaped(out, row->name);
        cli_describe_operand(text, row);
        flush_text(out, "", text);
    }
    const cli_option *option = NULL;
    for (size_t i = 0; (option = cli_option_at(command, i)) != NULL; i++) {
        if (!option->hidden && !cli_option_is_common(option)) {
            print_option(out, option, text);
        }
    }
    for (size_t i = 0; i < CLI_MAX_EXAMPLES && command->examples[i].line != NULL; i++) {
        const cli_example *example = &command->examples[i];
        text_printf(text, "%s:", example->purpose != NULL ? example->purpose : "Example");
        flush_text(out, ".PP\n", text);
        output_add(out, ".RS\n.EX\n");
        print_escaped(out, example->line);
        output_add(out, ".EE\n.RE\n");
    }
}

spanset_status cli_print_manual(output *out, spanset_error *error) {
    text_buffer text = {0};
    output_printf(out, ".TH SPANSET 1 \"\" \"spanset %s\" \"User Commands\"\n.nh\n.ad l\n%s",
                  spanset_version(), introduction);
    output_add(out, ".SH PROBLEMS\n");
    for (size_t index = 0; spanset_problem_at(index) != NULL; index++) {
        const spanset_problem_info *problem = spanset_problem_at(index);
        output_printf(out, ".TP\n.B %s\n%s\n", problem->name, problem->title);
    }
    output_add(out, ".SH OPTIONS\nEvery command takes these.\n");
    for (const cli_option *option = cli_common_options; option->name != NULL; option++) {
        print_option(out, option, &text);
    }
    for (size_t section = 0; cli_section_titles[section] != NULL; section++) {
        output_printf(out, ".SH COMMANDS: %s\n", cli_section_titles[section]);
        for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
            if ((*command)->section == section) {
                print_command(out, *command, &text);
            }
        }
    }
    output_add(out, closing);
    const spanset_status status = text_status(&text, error);
    text_free(&text);
    return status;
}
