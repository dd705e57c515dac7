#include "support/second_checker.h"

#include "support/graph_text.h"
#include "support/support.h"

#include <spanset/check.h>
#include <spanset/format.h>

#include <stdlib.h>
#include <string.h>

second_checker second_checker_start(void) {
    if (is_sanitized()) {
        return (second_checker){0};
    }
    FILE *cases =
        popen(formatted("python3 -I -B '%s' '%s'", source_path("tests/checkers/compare.py"),
                        source_path("src/present/publish")),
              "w");
    assert_non_null(cases);
    return (second_checker){cases};
}

static void add_decimal(text_buffer *text, bool is_known, spanset_decimal value) {
    char digits[SPANSET_DECIMAL_TEXT_SIZE] = "none";
    if (is_known) {
        spanset_decimal_format(value, digits);
    }
    text_printf(text, " %s", digits);
}

/* The exit status, and then the result or the message. */
static void add_verdict(text_buffer *verdict, const spanset_graph *graph, const text_buffer *text) {
    const spanset_certificate certificate = {"case", text_string(text), text->length};
    spanset_error error;
    spanset_claims claims = {.size = sizeof claims};
    if (spanset_check_claims(graph, &certificate, &claims, NULL, &error) != SPANSET_OK) {
        text_printf(verdict, "%d %s", (int)error.status, error.message);
        return;
    }
    const spanset_result result = claims.result;
    text_printf(verdict, "0 %s %u %s", spanset_problem_name(result.task.problem), result.task.bound,
                spanset_outcome_name(result.outcome));
    add_decimal(verdict, result.has_value, result.value);
    add_decimal(verdict, result.has_lower_bound, result.lower_bound);
    add_decimal(verdict, claims.has_upper_bound, claims.upper_bound);
}

static void send_part(FILE *cases, const char *bytes, size_t length) {
    assert_true(fprintf(cases, "%zu\n", length) > 0);
    assert_int_equal(fwrite(bytes, 1, length, cases), length);
}

void second_checker_compare(second_checker *second, const spanset_graph *graph,
                            const text_buffer *certificate) {
    if (second->cases == NULL) {
        return;
    }
    spanset_error error;
    char *dimacs = NULL;
    size_t length = 0;
    text_buffer verdict = {0};
    assert_ok(spanset_graph_write_memory(graph, NULL, NULL, &dimacs, &length, &error));
    add_verdict(&verdict, graph, certificate);
    send_part(second->cases, dimacs, length);
    send_part(second->cases, text_string(certificate), certificate->length);
    send_part(second->cases, text_string(&verdict), verdict.length);
    text_free(&verdict);
    free(dimacs);
}

void second_checker_finish(second_checker *second) {
    if (second->cases != NULL) {
        assert_int_equal(pclose(second->cases), 0);
        second->cases = NULL;
    }
}

static bool names_a_flow_problem(const char *text) {
    const spanset_problem_info *problem = NULL;
    for (size_t index = 0; (problem = spanset_problem_at(index)) != NULL; index++) {
        if (text_starts_with(text, problem->name)) {
            return problem->solution == SPANSET_SOLUTION_FLOW;
        }
    }
    return false;
}

void certificate_start(text_buffer *text, const spanset_graph *graph, const char *problem) {
    const bool is_of_flows = names_a_flow_problem(problem);
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    spanset_error error;
    assert_ok(is_of_flows ? spanset_network_fingerprint(graph, fingerprint, &error)
                          : spanset_graph_fingerprint(graph, fingerprint, &error));
    text_printf(text, "spanset-certificate %d\nfingerprint %s\nproblem %s\n", is_of_flows ? 2 : 1,
                fingerprint, problem);
}

static const char *lines_of(const char *text) {
    char *lines = (char *)formatted("%s\n", text);
    for (char *at = strchr(lines, ';'); at != NULL; at = strchr(at, ';')) {
        *at = '\n';
    }
    return lines;
}

spanset_graph graph_of_lines(const char *dimacs) {
    const char *text = lines_of(dimacs);
    reading read = read_graph_text(text, strlen(text), "g.dimacs", NULL);
    check_status(read.status, SPANSET_OK, "", &read.error, __FILE__, __LINE__);
    text_free(&read.warnings);
    return read.graph;
}

text_buffer certificate_of_lines(const spanset_graph *graph, const char *body) {
    text_buffer text = {0};
    certificate_start(&text, graph, lines_of(formatted("%s;end", body)));
    text_truncate(&text, text.length - 1); /* a second line end */
    return text;
}
