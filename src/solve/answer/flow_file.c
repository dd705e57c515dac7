/* Recognising the form of a flow file, and choosing among the ways to read it. */
#include "solve/answer/flow_file.h"

#include "check/certificate.h"
#include "graph/edge_blocks.h"
#include "solve/answer/flow_reading.h"

#include <spanset/solve.h>

#include <stdlib.h>

enum {
    MOST_NAMINGS = 4
};

/* From the worst to the best. */
typedef enum reading_grade {
    GRADE_UNREAD,
    GRADE_WRONG,
    GRADE_RIGHT,
    GRADE_AS_CLAIMED /* right, and of the value that the file states */
} reading_grade;

typedef struct graded_reading {
    flow_reading reading;
    reading_grade grade;
    spanset_error fault; /* why it is unread */
} graded_reading;

typedef struct flow_text {
    const char *text;
    solver_form form;
    bool is_dimacs;
    edge_rows rows;
} flow_text;

static bool find_named_problem(const char *text, spanset_problem *named) {
    if (!text_starts_with(text, PROBLEM_COMMENT)) {
        return false;
    }
    const char *name = text + strlen(PROBLEM_COMMENT);
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        if (problem_is_of_flows(problem) &&
            span_equals((text_span){name, strcspn(name, "\n")}, spanset_problem_name(problem))) {
            *named = problem;
            return true;
        }
    }
    return false;
}

spanset_status flow_file_choose_problem(const char *text, flow_file *file, spanset_error *error) {
    file->has_problem = file->has_problem || find_named_problem(text, &file->problem) ||
                        spanset_network_problem(file->graph, &file->problem);
    if (!file->has_problem) {
        /* Any that the graph can pose will do to tell a flow from a misreading. */
        (void)problem_of_network(spanset_graph_is_weighted(file->graph) ? SPANSET_NETWORK_MIN_COST
                                                                        : SPANSET_NETWORK_MAX_FLOW,
                                 &file->problem);
    }
    return network_check_task(file->graph, (spanset_task){file->problem, 0}, error);
}

static spanset_status read_certificate(const char *text, flow_file *file, spanset_error *error) {
    spanset_claims claims;
    const spanset_certificate certificate = {file->name, text, strlen(text)};
    PASS(check_any_certificate(file->graph, &certificate, &claims, NULL, &file->flow, error));
    const spanset_problem problem = claims.result.task.problem;
    if (!problem_is_of_flows(problem)) {
        return FAIL_AT(error, SPANSET_REJECTED, file->name, 0,
                       "the certificate is for %s, and so holds no flow",
                       spanset_problem_name(problem));
    }
    file->problem = file->has_problem ? file->problem : problem;
    file->has_problem = true;
    file->found = claims.result.has_value;
    return SPANSET_OK;
}

/* The likeliest comes first. Returns how many there are. */
static size_t list_namings(const flow_text *source, const flow_file *file,
                           arc_naming namings[MOST_NAMINGS]) {
    const spanset_graph *graph = file->graph;
    size_t count = 0;
    if (source->form != FORM_OF_NO_SOLVER) {
        namings[0] = BY_MODEL;
        namings[1] = BY_GLPK_ORDER;
        return source->form == FORM_GLPK_COLUMNS ? 2 : 1;
    }
    if (graph->names != NULL && strstr(source->text, PLACES_COMMENT) != NULL) {
        namings[0] = BY_NUMBERS_FROM_1;
        return 1;
    }
    if (graph->names != NULL && file->knows_names) {
        namings[count++] = BY_NAMES;
    }
    namings[count++] = graph->numbered_from_zero ? BY_NUMBERS_FROM_0 : BY_NUMBERS_FROM_1;
    namings[count++] = graph->numbered_from_zero ? BY_NUMBERS_FROM_1 : BY_NUMBERS_FROM_0;
    if (!source->is_dimacs) {
        namings[count++] = BY_GRAPH_ORDER;
    }
    return count;
}

static spanset_status grade_flow(const flow_file *file, reading_grade *grade,
                                 spanset_error *error) {
    spanset_decimal value;
    const spanset_status status = spanset_check_flow(file->graph, (spanset_task){file->problem, 0},
                                                     &file->flow, &value, error);
    const bool as_claimed = file->has_claim && spanset_decimal_compare(value, file->claim) == 0;
    *grade = status != SPANSET_OK ? GRADE_WRONG : as_claimed ? GRADE_AS_CLAIMED : GRADE_RIGHT;
    return status == SPANSET_SYSTEM ? status : SPANSET_OK;
}

/* A flow that is right as written, and has the value that it claims, is left as it is. */
static spanset_status settle(const flow_text *source, flow_reading *reading, reading_grade *grade,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    flow_file *file = &reading->file;
    PASS(grade_flow(file, grade, error));
    if (*grade != GRADE_AS_CLAIMED) {
        status = round_amounts(reading, error);
    }
    if (*grade != GRADE_AS_CLAIMED && status == SPANSET_OK && reading->goes_by_ends) {
        status = respread_bundles(reading, error);
    }
    /* The checker will explain numbers that do not fit. */
    PASS(status == SPANSET_SYSTEM ? status : SPANSET_OK);
    if (file->rounded != NULL || file->respread != NULL) {
        PASS(grade_flow(file, grade, error));
    }
    /* Some solvers list values, and say only further on that these are no solution. */
    file->found = *grade != GRADE_WRONG || source->form != FORM_NAMED_VALUES ||
                  !admits_no_solution(source->text, strlen(source->text));
    return SPANSET_OK;
}

/* Fails only if memory does. */
static spanset_status try_reading(const flow_text *source, graded_reading *tried,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    flow_reading *reading = &tried->reading;
    spanset_flow *flow = &reading->file.flow;
    flow->arc_count = reading->file.graph->edge_count;
    TRY(ALLOCATE(flow->amounts.integers, flow->arc_count, error));
    TRY(ALLOCATE(reading->bundle_lines, flow->arc_count, error));
    TRY(source->form != FORM_OF_NO_SOLVER
            ? read_flow_solution(source->text, source->form, reading, error)
            : read_flow_lines(source->text, source->is_dimacs, reading, error));
    tried->grade = GRADE_WRONG;
    TRY(reading->file.found ? settle(source, reading, &tried->grade, error) : SPANSET_OK);
done:
    free(reading->bundle_lines);
    reading->bundle_lines = NULL;
    if (status != SPANSET_OK) {
        tried->fault = *error;
    }
    return status == SPANSET_SYSTEM ? status : SPANSET_OK;
}

/* A later reading wins by being right. Failing that, the complaint should come from the one that
 * the writer meant: that which got furthest, or which has a vertex 0. */
static bool is_better(const flow_text *source, const graded_reading *later,
                      const graded_reading *best) {
    const flow_reading *reading = &later->reading;
    const bool is_from_0 = reading->naming == BY_NUMBERS_FROM_0;
    const bool lacks_evidence =
        is_from_0 && !reading->has_vertex_0 && !reading->file.graph->numbered_from_zero;
    if (best->grade > GRADE_UNREAD && best->reading.amount_count == 0) {
        /* Lines that it took for remarks do not make a flow of 0. */
        return reading->amount_count > 0 && !lacks_evidence;
    }
    if (later->grade >= GRADE_RIGHT) {
        return later->grade > best->grade && reading->amount_count > 0 &&
               !(lacks_evidence && source->is_dimacs);
    }
    const bool got_further =
        reading->amount_count > best->reading.amount_count ||
        (is_from_0 && reading->has_vertex_0 && best->reading.naming == BY_NUMBERS_FROM_1);
    return best->grade == GRADE_UNREAD && got_further && !lacks_evidence;
}

static bool is_final(const graded_reading *best) {
    const flow_reading *reading = &best->reading;
    return reading->amount_count > 0 &&
           best->grade >= (reading->file.has_claim ? GRADE_AS_CLAIMED : GRADE_RIGHT);
}

static const char *describe_numbering(const flow_reading *reading) {
    const spanset_graph *graph = reading->file.graph;
    const bool has_names = graph->names != NULL && reading->file.knows_names;
    if (reading->naming == BY_NUMBERS_FROM_0 && (has_names || !graph->numbered_from_zero)) {
        return "vertices were taken as numbered from 0";
    }
    return reading->naming == BY_NUMBERS_FROM_1 && (has_names || graph->numbered_from_zero)
               ? "vertices were taken as numbered from 1"
               : NULL;
}

static spanset_status choose_reading(const flow_text *source, flow_file *file,
                                     spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arc_naming namings[MOST_NAMINGS];
    const size_t count = list_namings(source, file, namings);
    graded_reading best = {0};
    graded_reading tried = {0};
    for (size_t index = 0; index < count && !is_final(&best); index++) {
        tried = (graded_reading){.reading = {*file, namings[index], .rows = &source->rows}};
        TRY(try_reading(source, &tried, error));
        if (index == 0 || is_better(source, &tried, &best)) {
            const graded_reading loser = best;
            best = tried;
            tried = loser;
        }
        spanset_flow_free(&tried.reading.file.flow);
    }
    if (best.grade == GRADE_UNREAD) {
        *error = best.fault;
        TRY(error->status);
    }
    *file = best.reading.file;
    file->renumbered = describe_numbering(&best.reading);
    best.reading.file.flow = (spanset_flow){0};
done:
    spanset_flow_free(&tried.reading.file.flow);
    spanset_flow_free(&best.reading.file.flow);
    return status;
}

spanset_status flow_file_parse(const char *text, flow_file *file, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_graph *given = file->graph;
    if (text_starts_with(text + strspn(text, " \t\n"), "spanset-certificate")) {
        return read_certificate(text, file, error);
    }
    PASS(flow_file_choose_problem(text, file, error));
    spanset_graph stored = *given;
    spanset_graph copy = {0};
    flow_text source = {text, flow_solution_form(text, file),
                        .is_dimacs = has_dimacs_flow_line(text)};
    TRY(graph_is_implicit(given) ? graph_view_stored(&stored, &copy, error) : SPANSET_OK);
    TRY(edge_rows_make(&stored, ROW_OF_TAIL, true, &source.rows, error));
    TRY(edge_rows_sort(&source.rows, 1, error));
    file->graph = &stored;
    file->found = true;
    TRY(choose_reading(&source, file, error));
done:
    file->graph = given;
    edge_rows_free(&source.rows);
    spanset_graph_free(&copy);
    return status;
}

spanset_status flow_file_read(input *in, flow_file *file, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    TRY(input_read_all(in, ANSWER_MAX_BYTES, &text, error));
    TRY(flow_file_parse(text_string(&text), file, error));
done:
    text_free(&text);
    return status;
}

spanset_status spanset_flow_read(const char *path, const spanset_graph *graph, spanset_flow *flow,
                                 bool *found, spanset_error *error) {
    input *in = NULL;
    *flow = (spanset_flow){0};
    *found = false;
    PASS(spanset_graph_validate(graph, error));
    spanset_status status = input_open(path, INPUT_TEXT, &in, error);
    flow_file file = {.graph = graph, .knows_names = true};
    if (status == SPANSET_OK) {
        file.name = input_name(in);
        status = flow_file_read(in, &file, error);
    }
    *found = status == SPANSET_OK && file.found;
    if (*found) {
        *flow = file.flow;
    } else {
        spanset_flow_free(&file.flow);
    }
    input_close(in);
    return status;
}

bool is_meant_as_flow(const char *text, const spanset_graph *graph) {
    spanset_problem problem;
    return spanset_network_problem(graph, &problem) || find_named_problem(text, &problem);
}

spanset_status flow_file_check(const flow_file *file, spanset_decimal *value,
                               spanset_error *error) {
    const spanset_graph *graph = file->graph;
    const spanset_status status =
        spanset_check_flow(graph, (spanset_task){file->problem, 0}, &file->flow, value, error);
    if (status == SPANSET_OK || status == SPANSET_SYSTEM) {
        return status;
    }
    const spanset_error cause = *error;
    const bool renumbered =
        file->renumbered != NULL || graph->names != NULL || graph->numbered_from_zero;
    return FAIL_AT(error, status, file->name, 0, "%s%s", cause.message,
                   renumbered ? " (counting the graph's vertices from 1)" : "");
}

void flow_file_remark(const flow_file *file, spanset_decimal value, text_buffer *remarks) {
    const char *const phrases[] = {file->renumbered, file->rounded, file->respread};
    for (size_t index = 0; index < COUNT_OF(phrases); index++) {
        if (phrases[index] != NULL) {
            text_printf(remarks, "%s%s", remarks->length > 0 ? "; " : "", phrases[index]);
        }
    }
    if (file->has_claim && spanset_decimal_compare(file->claim, value) != 0) {
        char claim[SPANSET_DECIMAL_TEXT_SIZE];
        (void)spanset_decimal_format(file->claim, claim);
        text_printf(remarks, "%sit claimed the value %s, which is not the flow's",
                    remarks->length > 0 ? "; " : "", claim);
    }
}
