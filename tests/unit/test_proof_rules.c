/* Abuses every rule of the checker with random statements. Whatever it accepts, each spanning tree
 * that meets the open assumptions must still satisfy every row and every fixing. The second
 * checker must accept and reject the same statements. */
#include "base/text.h"
#include "check/rules.h"
#include "support/second_checker.h"
#include "support/small_graphs.h"
#include "support/support.h"

#include <string.h>

enum {
    MOST_VERTICES = 6,
    MOST_VARIABLES = 64
};

typedef struct abuser {
    pcg32 random;
    second_checker second;
    spanset_graph graph;
    tree_instance instance;
    uint32_t root;
    knowledge known;
    reader in;
    spanset_error error;
    text_buffer accepted; /* the lines so far */
    text_buffer line;
} abuser;

static uint32_t draw(abuser *test, uint32_t bound) {
    return pcg32_below(&test->random, bound);
}

static void add_vertex(abuser *test, const char *before) {
    text_printf(&test->line, "%s%u", before, 1 + draw(test, test->instance.vertex_count));
}

static void add_edge(abuser *test, const char *before) {
    const spanset_edge ends = test->instance.edges[draw(test, test->instance.edge_count)];
    const bool turned = draw(test, 2) == 0;
    text_printf(&test->line, "%s%u-%u", before, 1 + (turned ? ends.v : ends.u),
                1 + (turned ? ends.u : ends.v));
}

static void add_set(abuser *test) {
    const uint32_t share = draw(test, 9);
    for (uint32_t vertex = 1; vertex <= test->instance.vertex_count; vertex++) {
        if (draw(test, 8) < share) {
            text_printf(&test->line, " %u", draw(test, 30) == 0 ? 1 : vertex);
        }
    }
}

/* Each statement's first word, and what follows: a vertex, an edge, a set, or other facts. */
static const struct {
    const char *word;
    const char *operands;
} statements[] = {{"size", ""},    {"subtour", "S"},   {"touch", "S"},  {"edge", "e"},
                  {"parent", "v"}, {"cut", "S"},       {"degree", "v"}, {"leaves", ""},
                  {"star", "vS"},  {"out-star", "vS"}, {"cover", "S"},  {"bound", "S"},
                  {"half", ""},    {"assume", ""},     {"fix", ""},     {"fix tree", ""},
                  {"refute", ""},  {"refute tree", ""}};

enum {
    HALF = 12,
    ASSUME = 13,
    STATEMENT_COUNT = COUNT_OF(statements)
};

static void add_words(abuser *test, uint32_t kind) {
    text_add(&test->line, statements[kind].word);
    for (const char *operand = statements[kind].operands; *operand != '\0'; operand++) {
        if (*operand == 'S') {
            add_set(test);
        } else {
            (*operand == 'v' ? add_vertex : add_edge)(test, " ");
        }
    }
}

static void add_assumption(abuser *test) {
    static const char *const kinds[] = {"x", "x", "z", "l", "y"};
    for (uint32_t terms = draw(test, 2) == 0 ? 1 : draw(test, 5); terms > 0; terms--) {
        const uint32_t kind = draw(test, COUNT_OF(kinds));
        text_printf(&test->line, " %d", (int)draw(test, 5) - 2);
        (kind < 3 ? add_edge : add_vertex)(test, kinds[kind]);
    }
    text_printf(&test->line, " >= %d", (int)draw(test, 4) - 1);
}

static void add_sum(abuser *test) {
    for (uint32_t rows = draw(test, 5); rows > 0; rows--) {
        if (draw(test, 3) == 0) {
            text_printf(&test->line, " %d*", (int)draw(test, 5) - 1);
        }
        text_printf(&test->line, " %u",
                    draw(test, (uint32_t)test->known.row_count + (draw(test, 20) == 0)));
    }
}

static uint32_t write_line(abuser *test) {
    const uint32_t kind =
        draw(test, 2) == 0 ? draw(test, ASSUME) : ASSUME + draw(test, STATEMENT_COUNT - ASSUME);
    text_truncate(&test->line, 0);
    add_words(test, kind);
    for (uint32_t part = 0, parts = 1 + draw(test, 4); kind == HALF && part < parts; part++) {
        text_add(&test->line, part > 0 ? " and " : " ");
        add_words(test, draw(test, HALF));
    }
    if (kind >= ASSUME) {
        (kind == ASSUME ? add_assumption : add_sum)(test);
    }
    text_add(&test->line, "\n");
    return kind;
}

static bool apply(abuser *test, const text_buffer *lines) {
    test->in = reader_open(&(spanset_certificate){"proof", text_string(lines), lines->length},
                           &test->error);
    while (test->in.cursor < test->in.end) {
        if (read_statement(&test->known) != SPANSET_OK || next_line(&test->in) != SPANSET_OK) {
            assert_int_equal(test->error.status, SPANSET_REJECTED);
            return false;
        }
    }
    return true;
}

/* A rejected line ends a real check, so it need not leave the knowledge usable. */
static void replay(abuser *test) {
    knowledge_free(&test->known);
    test->in.error = &test->error;
    assert_int_equal(knowledge_open(&test->known, &test->instance, &test->in), SPANSET_OK);
    test->known.root = test->root;
    assert_int_equal(close_row(&test->known, 0, false), SPANSET_OK);
    assert_int_equal(open_scope(&test->known), SPANSET_OK);
    assert_true(apply(test, &test->accepted));
}

static void describe_tree(const knowledge *known, uint64_t edges, uint8_t *values) {
    const tree_instance *instance = known->instance;
    uint32_t queue[MOST_VERTICES] = {known->root};
    for (uint32_t next = 0, count = 1; next < count; next++) {
        const uint32_t vertex = queue[next];
        uint32_t degree = 0;
        for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
            const incidence link = instance->incident[at];
            degree += edges >> link.edge & 1;
            if ((edges >> link.edge & 1) != 0 && values[link.edge] == 0) {
                values[link.edge] = values[z_variable(known, link.edge, vertex)] = 1;
                queue[count++] = link.neighbor;
            }
        }
        values[l_variable(known, vertex)] = degree == 1;
        values[y_variable(known, vertex)] = degree > 2;
    }
}

static bool row_holds(const knowledge *known, size_t number, const uint8_t *values) {
    const known_row *row = &known->rows[number];
    int64_t sum = 0;
    for (size_t index = row->first; index < row->end; index++) {
        sum += known->terms[index].coefficient * values[known->terms[index].variable];
    }
    return row->equation ? sum == row->least : sum >= row->least;
}

static void require_truth(void *user, uint64_t edges, int64_t value) {
    const abuser *test = user;
    const knowledge *known = &test->known;
    uint8_t values[MOST_VARIABLES] = {0};
    (void)value;
    describe_tree(known, edges, values);
    /* What precedes an assumption that the tree breaks must hold all the same. */
    scope end = {known->row_count, known->fixed_count};
    size_t held = 0;
    while (held < known->scope_count && row_holds(known, known->scopes[held].row, values)) {
        held++;
    }
    end = held < known->scope_count ? known->scopes[held] : end;
    bool is_true = known->absurd_from == 0 || known->absurd_from > held;
    for (size_t number = 0; number < end.row; number++) {
        is_true = is_true && row_holds(known, number, values);
    }
    for (size_t index = 0; index < end.fixed_count; index++) {
        const uint32_t variable = known->fixed[index];
        is_true = is_true && (known->values[variable] == ONE) == (values[variable] == 1);
    }
    if (!is_true) {
        fail_msg("with root %u, a tree breaks what follows from:\n%s", test->root + 1,
                 test->accepted.bytes);
    }
}

/* Shows both checkers the lines so far and `last`, as a proof that there is no tree. */
static void compare_checkers(abuser *test, const char *last) {
    text_buffer text = {0};
    certificate_start(&text, &test->graph, test->graph.degree_bounds != NULL ? "dcmst" : "mds");
    text_printf(&text, "infeasible\nroot %u\n%s%send\n", test->root + 1,
                text_string(&test->accepted), last);
    second_checker_compare(&test->second, &test->graph, &text);
    text_free(&text);
}

static void abuse_one_graph(abuser *test, uint32_t *acceptances) {
    test->root = draw(test, test->instance.vertex_count);
    text_truncate(&test->accepted, 0);
    replay(test);
    for (int step = 0; step < 30 && test->known.scope_count > 0; step++) {
        const uint32_t kind = write_line(test);
        if (!apply(test, &test->line)) {
            compare_checkers(test, test->line.bytes);
            replay(test);
            continue;
        }
        acceptances[kind]++;
        text_add(&test->accepted, test->line.bytes);
        for_each_tree(&test->instance, require_truth, test);
    }
    compare_checkers(test, "");
}

static void no_rule_lets_a_falsehood_in(void **state) {
    (void)state;
    spanset_error error;
    abuser test = {.random = pcg32_seeded(5, 0), .second = second_checker_start()};
    uint32_t acceptances[STATEMENT_COUNT] = {0};
    for (int trial = 0; trial < 4000; trial++) {
        const bool weighted = trial % 3 == 0;
        test.graph = small_graph(&test.random, MOST_VERTICES, weighted);
        assert_ok(instance_make(&test.graph,
                                (spanset_task){weighted ? SPANSET_DCMST : SPANSET_MDS, 0},
                                &test.instance, &error));
        if (test.instance.edge_count > 0) {
            abuse_one_graph(&test, acceptances);
        }
        instance_free(&test.instance);
        spanset_graph_free(&test.graph);
    }
    for (uint32_t kind = 0; kind < STATEMENT_COUNT; kind++) {
        if (acceptances[kind] < 50) {
            fail_msg("'%s' was accepted only %u times", statements[kind].word, acceptances[kind]);
        }
    }
    second_checker_finish(&test.second);
    knowledge_free(&test.known);
    text_free(&test.accepted);
    text_free(&test.line);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_rule_lets_a_falsehood_in)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
