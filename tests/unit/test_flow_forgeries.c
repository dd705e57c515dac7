/* Edits the solver's certificates of flows, and moves them to changed networks. Whatever the
 * checker then accepts must be true, and the second checker must say the same. */
#include "base/memory.h"
#include "support/second_checker.h"
#include "support/small_networks.h"
#include "support/solving.h"

#include <stdio.h>
#include <string.h>

enum {
    HEAD_LINES = 3,
    MOST_LINES = 80,
    LINE_SIZE = 80
};

/* The lines of a certificate, between its problem and `end`. */
typedef struct body {
    char lines[MOST_LINES][LINE_SIZE];
    uint32_t count;
} body;

typedef struct forger {
    pcg32 random;
    second_checker second;
    uint32_t accepted;
    uint32_t rejected;
} forger;

static body body_of(const char *certificate) {
    body parts = {0};
    for (int number = 0; strcmp(certificate, "end\n") != 0; number++) {
        const int length = (int)strcspn(certificate, "\n");
        if (number >= HEAD_LINES) {
            snprintf(parts.lines[parts.count++], LINE_SIZE, "%.*s", length, certificate);
        }
        certificate += length + 1;
    }
    return parts;
}

/* Changes a line's last word, if it is a number, by units of its last place. */
static void change_number(char *line, int64_t change) {
    char *word = strrchr(line, ' ') != NULL ? strrchr(line, ' ') + 1 : line;
    spanset_decimal number;
    if (spanset_decimal_parse(word, strlen(word), &number)) {
        const uint64_t digits = number.negative ? 0 - number.magnitude : number.magnitude;
        spanset_decimal_format(
            spanset_decimal_make((int64_t)(digits + (uint64_t)change), number.exponent), word);
    }
}

static void edit_at_random(pcg32 *random, body *parts) {
    static const int64_t changes[] = {
        1, -1, 1, -1, 2, -3, INT64_C(1) << 32, INT64_C(1) << 60, INT64_MIN};
    char *line = parts->lines[pcg32_below(random, parts->count)];
    const char *other = parts->lines[pcg32_below(random, parts->count)];
    const uint32_t kind = pcg32_below(random, 6);
    if (kind == 0) {
        line[0] = '\0';
    } else if (kind == 1) {
        memmove(line, other, LINE_SIZE);
    } else {
        change_number(line, changes[pcg32_below(random, COUNT_OF(changes))]);
    }
}

/* Drops the flow and claims a better bound, so that only the proof stands against a falsehood. */
static void overstate(body *parts) {
    for (uint32_t index = 0; index < parts->count; index++) {
        if (strstr(parts->lines[index], "-bound ") != NULL) {
            memset(parts->lines, 0, index * sizeof parts->lines[0]);
            change_number(parts->lines[index], parts->lines[index][0] == 'l' ? 1 : -1);
        }
    }
}

static void forge_for(forger *test, const plain_network *network, const body *genuine,
                      uint32_t count) {
    const plain_answer answer = plain_optimum(network);
    spanset_graph graph = graph_of_network(network);
    for (uint32_t trial = 0; trial < count; trial++) {
        body forged = *genuine;
        if (trial % 2 == 1) {
            overstate(&forged);
        }
        for (uint32_t edits = trial < 2 ? 0 : 1 + trial % 3 / 2; edits > 0; edits--) {
            edit_at_random(&test->random, &forged);
        }
        text_buffer text = {0};
        certificate_start(&text, &graph, spanset_problem_name(network->problem));
        for (uint32_t index = 0; index < forged.count; index++) {
            text_printf(&text, "%s\n", forged.lines[index]);
        }
        text_add(&text, "end\n");

        const spanset_certificate certificate = {"forged", text.bytes, text.length};
        spanset_error error;
        spanset_claims claims = {.size = sizeof claims};
        second_checker_compare(&test->second, &graph, &text);
        if (spanset_check_claims(&graph, &certificate, &claims, NULL, &error) != SPANSET_OK) {
            assert_int_equal(error.status, SPANSET_REJECTED);
            test->rejected++;
        } else if (claims_are_true(&claims, answer)) {
            test->accepted++;
        } else {
            fail_msg("this false certificate was accepted:\n%s", text.bytes);
        }
        text_free(&text);
    }
    spanset_graph_free(&graph);
}

static void change_an_arc(pcg32 *random, plain_network *network) {
    plain_arc *arc = &network->arcs[pcg32_below(random, network->arc_count)];
    const uint32_t kind = pcg32_below(random, 5);
    if (kind == 0) {
        arc->cost += pcg32_between(random, -9, 9);
    } else if (kind == 1 && network->problem == SPANSET_MINCOST) {
        arc->lower = arc->capacity == NO_LIMIT || arc->capacity == arc->lower ? arc->lower - 2
                                                                              : arc->capacity;
    } else if (kind == 2 && network->problem != SPANSET_ASSIGNMENT) {
        *arc = (plain_arc){arc->head, arc->tail, arc->cost, arc->lower, arc->capacity};
    } else {
        arc->capacity = kind == 3 ? NO_LIMIT : arc->lower + pcg32_between(random, 0, 2);
    }
}

static void no_edit_or_move_proves_a_falsehood(void **state) {
    (void)state;
    forger test = {.random = pcg32_seeded(19, 0), .second = second_checker_start()};
    for (uint32_t trial = 0; trial < 600; trial++) {
        plain_network network = random_network(&test.random, flow_problem_at(trial), 6);
        const spanset_solve_options options = {.task = {network.problem}};
        spanset_graph graph = graph_of_network(&network);
        spanset_solution solution = solution_by("exact", &graph, options, NULL, NULL);
        const body genuine = body_of(solution.certificate);
        forge_for(&test, &network, &genuine, 16);
        for (int change = 0; change < 4 && network.arc_count > 0; change++) {
            change_an_arc(&test.random, &network);
            forge_for(&test, &network, &genuine, 2);
        }
        spanset_solution_free(&solution);
        spanset_graph_free(&graph);
    }
    second_checker_finish(&test.second);
    assert_true(test.accepted > 2000 && test.rejected > 2000);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_edit_or_move_proves_a_falsehood)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
