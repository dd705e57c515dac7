#include <spanset/arrays.h>

#include "base/digits.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/sized.h"
#include "graph/no_limit.h"
#include "graph/pairs.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static spanset_decimal decimal_of_double(double real) {
    spanset_decimal value = {0};
    /* A decimal of DBL_DIG digits or fewer survives as a double, so no shorter try is needed. */
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        char text[SPANSET_DECIMAL_TEXT_SIZE];
        (void)snprintf(text, sizeof text, "%.*e", digits - 1, real);
        /* The locale chooses the decimal point, so take only the digits around it. */
        int64_t mantissa = 0;
        const char *next = text;
        for (; *next != 'e'; next++) {
            mantissa = is_digit(*next) ? 10 * mantissa + (*next - '0') : mantissa;
        }
        value = spanset_decimal_make(real < 0 ? -mantissa : mantissa,
                                     (int16_t)(strtol(next + 1, NULL, 10) - (digits - 1)));
        if (!islessgreater(spanset_decimal_to_double(value), real)) {
            break;
        }
    }
    return value;
}

static bool is_infinite(double real) {
    return real > DBL_MAX;
}

/* Infinite capacities are left at 0, for lift_infinite_limits. */
static spanset_status copy_column(spanset_column from, uint64_t count, const char *name,
                                  spanset_numbers *to, spanset_error *error) {
    const int forms = (from.integers != NULL) + (from.reals != NULL) + (from.decimals != NULL);
    if (forms > 1) {
        return FAIL(error, SPANSET_BAD_INPUT, "the %s are given in two forms", name);
    }
    if (from.reals == NULL) {
        const spanset_numbers only_read = {(int64_t *)from.integers,
                                           (spanset_decimal *)from.decimals};
        return numbers_copy_with_room(&only_read, (size_t)count, count, to, error);
    }
    PASS(ALLOCATE(to->integers, count, error));
    for (size_t index = 0; index < count; index++) {
        if (is_infinite(from.reals[index]) && strcmp(name, "capacities") == 0) {
            continue;
        }
        if (!isfinite(from.reals[index])) {
            return FAIL(error, SPANSET_BAD_INPUT, "%s[%zu] is not a finite number", name, index);
        }
        PASS(numbers_set(to, (size_t)count, index, decimal_of_double(from.reals[index]), error));
    }
    return SPANSET_OK;
}

static spanset_status copy_edges(const spanset_graph_arrays *arrays, spanset_graph *graph,
                                 spanset_error *error) {
    const uint64_t count = arrays->edge_count;
    graph->edge_count = count;
    if (count > 0 && arrays->ends != NULL) {
        PASS(ALLOCATE(graph->edges, count, error));
        memcpy(graph->edges, arrays->ends, (size_t)count * sizeof *graph->edges);
    } else if (count == 0 && arrays->metric != SPANSET_METRIC_NONE) {
        graph->edge_count = pair_count(arrays->vertex_count);
    }
    PASS(copy_column(arrays->weights, count, "weights", &graph->weights, error));
    PASS(copy_column(arrays->capacities, count, "capacities", &graph->capacities, error));
    return copy_column(arrays->lower_capacities, count, "lower_capacities",
                       &graph->lower_capacities, error);
}

static spanset_status copy_vertices(const spanset_graph_arrays *arrays, spanset_graph *graph,
                                    spanset_error *error) {
    const uint32_t count = arrays->vertex_count;
    if (arrays->degree_bounds != NULL) {
        PASS(ALLOCATE(graph->degree_bounds, count, error));
        memcpy(graph->degree_bounds, arrays->degree_bounds, count * sizeof *graph->degree_bounds);
    }
    PASS(arrays->names != NULL ? ALLOCATE(graph->names, count, error) : SPANSET_OK);
    for (uint32_t vertex = 0; arrays->names != NULL && vertex < count; vertex++) {
        const char *name = arrays->names[vertex];
        graph->names[vertex] = name != NULL ? strdup(name) : NULL;
        if (name != NULL && graph->names[vertex] == NULL) {
            return FAIL_MEMORY(error);
        }
    }
    PASS(copy_column(arrays->supplies, count, "supplies", &graph->supplies, error));
    return copy_column(arrays->coordinates, (uint64_t)count * arrays->dimension, "coordinates",
                       &graph->coordinates, error);
}

static spanset_status lift_infinite_limits(const spanset_graph_arrays *arrays, spanset_graph *graph,
                                           spanset_error *error) {
    const size_t count = (size_t)arrays->edge_count;
    for (size_t arc = 0; arrays->capacities.reals != NULL && arc < count; arc++) {
        if (is_infinite(arrays->capacities.reals[arc])) {
            PASS(arc_lift_limit(graph, count, arc, error));
        }
    }
    return SPANSET_OK;
}

spanset_status spanset_graph_from_arrays(const spanset_graph_arrays *arrays, spanset_graph *graph,
                                         spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_graph_arrays given;
    *graph = (spanset_graph){0};
    PASS(sized_copy(&given, sizeof given, arrays, error));
    *graph = (spanset_graph){.vertex_count = given.vertex_count,
                             .directed = given.directed,
                             .network = given.network,
                             .dimension = given.dimension,
                             .metric = given.metric};
    TRY(copy_edges(&given, graph, error));
    TRY(copy_vertices(&given, graph, error));
    TRY(spanset_graph_validate(graph, error));
    TRY(lift_infinite_limits(&given, graph, error));
done:
    if (status != SPANSET_OK) {
        spanset_graph_free(graph);
    }
    return status;
}
