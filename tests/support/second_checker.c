#include "support/second_checker.h"

#include "support/support.h"

#include <spanset/check.h>
#include <spanset/format.h>

#include <stdlib.h>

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
    spanset_result result;
    if (spanset_check(graph, &certificate, &result, NULL, &error) != SPANSET_OK) {
        text_printf(verdict, "%d %s", (int)error.status, error.message);
        return;
    }
    text_printf(verdict, "0 %s %u %s", spanset_problem_name(result.task.problem), result.task.bound,
                spanset_outcome_name(result.outcome));
    add_decimal(verdict, result.has_value, result.value);
    add_decimal(verdict, result.has_lower_bound, result.lower_bound);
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

void certificate_start(text_buffer *text, const spanset_graph *graph, const char *problem) {
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    spanset_error error;
    assert_ok(spanset_graph_fingerprint(graph, fingerprint, &error));
    text_printf(text, "spanset-certificate 1\nfingerprint %s\nproblem %s\n", fingerprint, problem);
}
