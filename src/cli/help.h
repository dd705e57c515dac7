/* The tables, put into words for --help and the man page. */
#ifndef SPANSET_CLI_HELP_H
#define SPANSET_CLI_HELP_H

#include "cli/command.h"

#define CLI_TAGLINE "benchmark datasets for degree-dependent spanning trees and flow networks"

/* By cli_section, ending with NULL. */
extern const char *const cli_section_titles[];

/* These append "spanset solve FILE --problem P [options]", "-o, --output FILE", and the
 * explanation of a row with its choices and default. */
void cli_describe_usage(text_buffer *text, const cli_command *command);
void cli_name_option(text_buffer *text, const cli_option *option);
void cli_describe_option(text_buffer *text, const cli_option *option);
void cli_describe_operand(text_buffer *text, const cli_operand *operand);

void cli_print_overview(output *out);
spanset_status cli_print_command_help(const cli_call *call, spanset_error *error);

/* The man page, in roff. */
spanset_status cli_print_manual(output *out, spanset_error *error);

/* Completion scripts. */
void cli_print_bash_completion(output *out);
void cli_print_zsh_completion(output *out);

#endif
