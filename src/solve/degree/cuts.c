/* Finds the vertex sets that the point enters by less than 1, with a flow from the root to each
 * vertex in turn. A vertex that is done joins the source, so most searches end within a few arcs.
 */
#include "base/memory.h"
#include "solve/degree/model.h"
#include "solve/degree/tuning.h"

#include <assert.h>
#include <math.h>
#include <string.h>

typedef struct flow_search {
    degree_model *model;
    const double *point;
    double *flow;     /* along each edge, from its smaller vertex to its larger */
    uint32_t *loaded; /* the edges whose flow is to be cleared */
    uint8_t *is_loaded;
    uint32_t loaded_count;
    uint8_t *is_source;
    uint32_t *reached; /* backwards from the sink, which is the first */
    uint8_t *is_reached;
    uint32_t reached_count;
    incidence *onward; /* from each reached vertex towards the sink */
} flow_search;

static double residual(const flow_search *search, uint32_t edge, uint32_t tail) {
    const bool forward = search->model->instance->edges[edge].u == tail;
    return search->point[arc_column(search->model, edge, tail)] -
           (forward ? search->flow[edge] : -search->flow[edge]);
}

static void forget_reached(flow_search *search) {
    while (search->reached_count > 0) {
        search->is_reached[search->reached[--search->reached_count]] = false;
    }
}

/* The nearest source with an augmenting path to the sink, or NO_INDEX. */
static uint32_t reach_back(flow_search *search, uint32_t sink) {
    const tree_instance *instance = search->model->instance;
    forget_reached(search);
    search->reached[search->reached_count++] = sink;
    search->is_reached[sink] = true;
    for (uint32_t next = 0; next < search->reached_count; next++) {
        const uint32_t head = search->reached[next];
        for (uint32_t at = instance->first[head]; at < instance->first[head + 1]; at++) {
            const uint32_t tail = instance->incident[at].neighbor;
            const uint32_t edge = instance->incident[at].edge;
            if (search->is_reached[tail] || residual(search, edge, tail) < LEAST_RESIDUAL) {
                continue;
            }
            search->onward[tail] = (incidence){head, edge};
            if (search->is_source[tail]) {
                return tail;
            }
            search->is_reached[tail] = true;
            search->reached[search->reached_count++] = tail;
        }
    }
    return NO_INDEX;
}

static double augment(flow_search *search, uint32_t source, uint32_t sink) {
    double amount = 1;
    for (uint32_t tail = source; tail != sink; tail = search->onward[tail].neighbor) {
        amount = fmin(amount, residual(search, search->onward[tail].edge, tail));
    }
    for (uint32_t tail = source; tail != sink; tail = search->onward[tail].neighbor) {
        const uint32_t edge = search->onward[tail].edge;
        search->flow[edge] += search->model->instance->edges[edge].u == tail ? amount : -amount;
        if (!search->is_loaded[edge]) {
            search->is_loaded[edge] = true;
            search->loaded[search->loaded_count++] = edge;
        }
    }
    assert(amount >= LEAST_RESIDUAL);
    return amount;
}

static spanset_status serve_sink(flow_search *search, uint32_t sink, spanset_error *error) {
    for (double arrived = 0; arrived < ENOUGH_FLOW;) {
        const uint32_t source = reach_back(search, sink);
        if (source == NO_INDEX) {
            PASS(add_cut(search->model, search->reached, search->reached_count, search->is_reached,
                         0, error));
            break;
        }
        arrived += augment(search, source, sink);
    }
    while (search->loaded_count > 0) {
        const uint32_t edge = search->loaded[--search->loaded_count];
        search->flow[edge] = 0;
        search->is_loaded[edge] = false;
    }
    search->is_source[sink] = true;
    return SPANSET_OK;
}

/* Appends the vertices that arcs of the point lead to from order[*count], breadth first. */
static void list_outwards(const flow_search *search, uint32_t start, uint32_t *order,
                          uint8_t *is_listed, uint32_t *count) {
    const tree_instance *instance = search->model->instance;
    uint32_t next = *count;
    order[(*count)++] = start;
    is_listed[start] = true;
    for (; next < *count; next++) {
        const uint32_t tail = order[next];
        for (uint32_t at = instance->first[tail]; at < instance->first[tail + 1]; at++) {
            const incidence link = instance->incident[at];
            if (!is_listed[link.neighbor] && residual(search, link.edge, tail) > LEAST_RESIDUAL) {
                is_listed[link.neighbor] = true;
                order[(*count)++] = link.neighbor;
            }
        }
    }
}

spanset_status separate_cuts(degree_model *model, const double *point, const deadline *limit,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t vertex_count = model->instance->vertex_count;
    arena memory = {0};
    flow_search search = {.model = model, .point = point};
    uint32_t *order = arena_array(&memory, vertex_count, sizeof *order);
    uint8_t *is_listed = arena_array(&memory, vertex_count, sizeof *is_listed);
    ARENA_TAKE(&memory, search.flow, model->instance->edge_count);
    ARENA_TAKE(&memory, search.loaded, model->instance->edge_count);
    ARENA_TAKE(&memory, search.is_loaded, model->instance->edge_count);
    ARENA_TAKE(&memory, search.is_source, vertex_count);
    ARENA_TAKE(&memory, search.reached, vertex_count);
    ARENA_TAKE(&memory, search.is_reached, vertex_count);
    ARENA_TAKE(&memory, search.onward, vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    uint32_t count = 0;
    list_outwards(&search, model->root, order, is_listed, &count);
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        if (!is_listed[vertex]) {
            list_outwards(&search, vertex, order, is_listed, &count);
        }
    }
    search.is_source[model->root] = true;
    for (uint32_t index = 1; index < count && (index % 256 != 0 || !deadline_passed(limit));
         index++) {
        TRY(serve_sink(&search, order[index], error));
    }
done:
    arena_free(&memory);
    return status;
}
