/* The solvers' solution files that are XML or JSON. */
#include "solve/answer/solver_values.h"

#include <expat.h>
#include <jansson.h>
#include <string.h>

typedef struct cplex_reader {
    XML_Parser parser;
    solver_values *values;
    size_t solutions;
    spanset_status status;
    spanset_error *error;
} cplex_reader;

static text_span attribute(const XML_Char **attributes, const char *name) {
    while (attributes[0] != NULL && strcmp(attributes[0], name) != 0) {
        attributes += 2;
    }
    return span_of(attributes[0] != NULL ? attributes[1] : NULL);
}

/* Of a pool of solutions, the first is the best. */
static void start_element(void *user, const XML_Char *element, const XML_Char **attributes) {
    cplex_reader *reader = user;
    const text_span name = attribute(attributes, "name");
    reader->solutions += strcmp(element, "CPLEXSolution") == 0 ? 1 : 0;
    if (reader->solutions != 1 || reader->status != SPANSET_OK || !reader->values->found) {
        return;
    }
    if (strcmp(element, "header") == 0) {
        reader->values->found = !span_equals(attribute(attributes, "primalFeasible"), "0");
    } else if (strcmp(element, "variable") == 0 && reader->values->is_variable(name)) {
        reader->status = reader->values->take_variable(
            reader->values->reader, name, attribute(attributes, "value"),
            XML_GetCurrentLineNumber(reader->parser), reader->error);
    }
}

/* CPLEX writes none, and its entities could expand without end. */
static void refuse_doctype(void *user, const XML_Char *name, const XML_Char *system,
                           const XML_Char *public, int has_subset) {
    cplex_reader *reader = user;
    (void)name, (void)system, (void)public, (void)has_subset;
    reader->status = FAIL_AT(reader->error, SPANSET_BAD_INPUT, reader->values->name,
                             XML_GetCurrentLineNumber(reader->parser),
                             "a CPLEX solution has no DOCTYPE; remove it");
    (void)XML_StopParser(reader->parser, XML_FALSE);
}

spanset_status read_cplex_xml(const char *text, solver_values *values, spanset_error *error) {
    /* The text is UTF-8 by now, whatever it declares. */
    cplex_reader reader = {.parser = XML_ParserCreate("UTF-8"), .values = values, .error = error};
    if (reader.parser == NULL) {
        return FAIL_MEMORY(error);
    }
    XML_SetUserData(reader.parser, &reader);
    XML_SetStartElementHandler(reader.parser, start_element);
    XML_SetStartDoctypeDeclHandler(reader.parser, refuse_doctype);
    if (XML_Parse(reader.parser, text, (int)strlen(text), XML_TRUE) != XML_STATUS_OK &&
        reader.status == SPANSET_OK) {
        const enum XML_Error code = XML_GetErrorCode(reader.parser);
        reader.status = code == XML_ERROR_NO_MEMORY
                            ? FAIL_MEMORY(error)
                            : FAIL_AT(error, SPANSET_BAD_INPUT, values->name,
                                      XML_GetCurrentLineNumber(reader.parser), "broken XML: %s",
                                      XML_ErrorString(code));
    }
    XML_ParserFree(reader.parser);
    return reader.status;
}

/* Gurobi writes a value as a number or, in some releases, as a string. */
static spanset_status read_variables(const json_t *variables, solver_values *values,
                                     spanset_error *error) {
    for (size_t index = 0; index < json_array_size(variables); index++) {
        const json_t *variable = json_array_get(variables, index);
        const json_t *value = json_object_get(variable, "X");
        const text_span name = span_of(json_string_value(json_object_get(variable, "VarName")));
        char digits[SPANSET_DECIMAL_TEXT_SIZE];
        const text_span number =
            json_is_number(value)
                ? (text_span){digits, json_dumpb(value, digits, sizeof digits, JSON_ENCODE_ANY)}
                : span_of(json_string_value(value));
        if (json_is_number(value) && number.length == 0) {
            return FAIL_MEMORY(error);
        }
        if (values->is_variable(name)) {
            PASS(values->take_variable(values->reader, name, number, 0, error));
        }
    }
    return SPANSET_OK;
}

spanset_status read_gurobi_json(const char *text, solver_values *values, spanset_error *error) {
    json_error_t fault;
    json_t *solution = json_loads(text, JSON_DECODE_INT_AS_REAL, &fault);
    if (solution == NULL) {
        return json_error_code(&fault) == json_error_out_of_memory
                   ? FAIL_MEMORY(error)
                   : FAIL_AT(error, SPANSET_BAD_INPUT, values->name,
                             fault.line > 0 ? (uint64_t)fault.line : 0, "broken JSON: %s",
                             fault.text);
    }
    const json_t *variables = json_object_get(solution, "Vars");
    values->found = variables != NULL;
    const spanset_status status = read_variables(variables, values, error);
    json_decref(solution);
    return status;
}
