#include "support/small_networks.h"

#include "base/memory.h"
#include "support/support.h"

#include <spanset/arrays.h>

#include <stdlib.h>

#define ONE_OF(random, ...)                                                                        \
    ((const int[]){__VA_ARGS__})[pcg32_below(random, COUNT_OF(((const int[]){__VA_ARGS__})))]

enum {
    FEW_VERTICES = 12,
    UNREACHED = INT32_MAX
};

spanset_problem flow_problem_at(uint32_t index) {
    return (spanset_problem)(SPANSET_MINCOST + index % FLOW_PROBLEM_COUNT);
}

/* What the arcs of one network have in common. */
typedef struct style {
    int least_cost;
    int greatest_cost;
    int greatest_capacity;
    int percent_unlimited;
    int percent_with_lower;
} style;

static bool happens(pcg32 *random, int percent) {
    return (int)pcg32_below(random, 100) < percent;
}

static style random_style(pcg32 *random, const plain_network *network) {
    const bool is_small = network->vertex_count <= FEW_VERTICES;
    style drawn;
    drawn.least_cost = ONE_OF(random, 0, 0, 1, -1, -9);
    drawn.greatest_cost = ONE_OF(random, 1, 2, 9, 1000);
    drawn.greatest_capacity = ONE_OF(random, 1, 3, 9, 60);
    drawn.percent_unlimited = ONE_OF(random, 0, 0, 10, 40, 100);
    drawn.percent_with_lower = is_small ? ONE_OF(random, 0, 20, 70) : ONE_OF(random, 0, 0, 1);
    drawn.percent_with_lower *= network->problem == SPANSET_MINCOST;
    return drawn;
}

static void add_arc(plain_network *network, plain_arc arc) {
    assert_true(network->arc_count < PLAIN_MOST_ARCS);
    network->arcs[network->arc_count++] = arc;
}

static void add_random_arc(pcg32 *random, style like, plain_network *network) {
    plain_arc arc = {0};
    do {
        arc.tail = pcg32_below(random, network->vertex_count);
        arc.head = pcg32_below(random, network->vertex_count);
    } while (network->problem == SPANSET_ASSIGNMENT &&
             network->supplies[arc.tail] <= network->supplies[arc.head]);
    arc.cost = pcg32_between(random, like.least_cost, like.greatest_cost);
    arc.lower = happens(random, like.percent_with_lower) ? pcg32_between(random, -4, 3) : 0;
    arc.capacity = happens(random, like.percent_unlimited)
                       ? NO_LIMIT
                       : arc.lower + pcg32_between(random, 0, like.greatest_capacity);
    add_arc(network, arc);
}

/* There is always a source and a sink. */
static void choose_sides(pcg32 *random, plain_network *network) {
    const uint32_t n = network->vertex_count;
    const bool is_assignment = network->problem == SPANSET_ASSIGNMENT;
    const uint32_t sources = happens(random, 50) ? n / 2 : 1 + pcg32_below(random, n - 1);
    const uint32_t terminals = 2 + pcg32_below(random, 4);
    uint32_t order[PLAIN_MOST_VERTICES];
    pcg32_permutation(random, order, n);
    for (uint32_t index = 0; index < n && (is_assignment || index < terminals); index++) {
        network->supplies[order[index]] = (is_assignment ? index < sources : index % 2) ? 1 : -1;
    }
}

static void send(plain_network *network, uint32_t from, uint32_t to, int64_t amount) {
    network->supplies[from] += amount;
    network->supplies[to] -= amount;
}

/* The supplies of a flow that exists: the lower capacities, and some amounts along random walks. */
static void plant_supplies(pcg32 *random, plain_network *network) {
    int64_t room[PLAIN_MOST_ARCS];
    for (uint32_t index = 0; index < network->arc_count; index++) {
        const plain_arc arc = network->arcs[index];
        send(network, arc.tail, arc.head, arc.lower);
        room[index] = arc.capacity == NO_LIMIT ? 99 : arc.capacity - arc.lower;
    }
    for (uint32_t walks = pcg32_below(random, 7); walks > 0 && network->arc_count > 0; walks--) {
        const int64_t amount = ONE_OF(random, 1, 1, 2, 5, 17);
        uint32_t at = pcg32_below(random, network->vertex_count);
        for (uint32_t draws = 4 * network->arc_count; draws > 0; draws--) {
            const uint32_t index = pcg32_below(random, network->arc_count);
            if (network->arcs[index].tail == at && room[index] >= amount) {
                room[index] -= amount;
                send(network, at, network->arcs[index].head, amount);
                at = network->arcs[index].head;
            }
        }
    }
    while (happens(random, 35)) { /* which may be more than the network can take */
        const uint32_t from = pcg32_below(random, network->vertex_count);
        const uint32_t to = pcg32_below(random, network->vertex_count);
        send(network, from, to, ONE_OF(random, 1, 3, 20));
    }
    network->supplies[0] += happens(random, 4) ? ONE_OF(random, -1, 1) : 0;
}

plain_network random_network(pcg32 *random, spanset_problem problem, uint32_t most_vertices) {
    plain_network network = {.problem = problem};
    const uint32_t least_vertices = problem == SPANSET_MINCOST ? 1 : 2;
    const uint32_t n = (uint32_t)pcg32_between(random, least_vertices, most_vertices);
    network.vertex_count = n;
    network.cost_exponent = (int16_t)ONE_OF(random, 0, 0, 0, -1, -3);
    if (problem != SPANSET_ASSIGNMENT) {
        network.amount_exponent = (int16_t)ONE_OF(random, 0, 0, 0, -1, -2);
    }
    if (problem != SPANSET_MINCOST) {
        choose_sides(random, &network);
    }
    const style like = random_style(random, &network);
    for (int64_t left = pcg32_between(random, n > FEW_VERTICES ? 2 * n : 0, 5 * (int64_t)n);
         left > 0; left--) {
        add_random_arc(random, like, &network);
    }
    if (problem == SPANSET_MINCOST) {
        plant_supplies(random, &network);
    }
    return network;
}

spanset_graph graph_of_network(const plain_network *network) {
    static const spanset_network kinds[] = {[SPANSET_MINCOST] = SPANSET_NETWORK_MIN_COST,
                                            [SPANSET_MAXFLOW] = SPANSET_NETWORK_MAX_FLOW,
                                            [SPANSET_ASSIGNMENT] = SPANSET_NETWORK_ASSIGNMENT};
    static uint32_t ends[2 * PLAIN_MOST_ARCS];
    static spanset_decimal costs[PLAIN_MOST_ARCS];
    static spanset_decimal lowers[PLAIN_MOST_ARCS];
    static spanset_decimal capacities[PLAIN_MOST_ARCS];
    static spanset_decimal supplies[PLAIN_MOST_VERTICES];
    const bool is_maxflow = network->problem == SPANSET_MAXFLOW;
    const int16_t exponent = network->amount_exponent;
    spanset_graph_arrays arrays = {.size = sizeof arrays,
                                   .vertex_count = network->vertex_count,
                                   .edge_count = network->arc_count,
                                   .network = kinds[network->problem],
                                   .directed = true,
                                   .ends = ends,
                                   .weights.decimals = is_maxflow ? NULL : costs,
                                   .supplies.decimals = supplies};
    for (size_t index = 0; index < network->arc_count; index++) {
        const plain_arc arc = network->arcs[index];
        const bool has_limit = arc.capacity != NO_LIMIT;
        ends[2 * index] = arc.tail;
        ends[2 * index + 1] = arc.head;
        costs[index] = spanset_decimal_make(arc.cost, network->cost_exponent);
        lowers[index] = spanset_decimal_make(arc.lower, exponent);
        capacities[index] =
            spanset_decimal_make(has_limit ? arc.capacity : arc.lower - 1, exponent);
        arrays.lower_capacities.decimals =
            arc.lower != 0 ? lowers : arrays.lower_capacities.decimals;
        arrays.capacities.decimals = has_limit ? capacities : arrays.capacities.decimals;
    }
    for (size_t v = 0; v < network->vertex_count; v++) {
        supplies[v] =
            spanset_decimal_make(network->supplies[v], (int16_t)(is_maxflow ? 0 : exponent));
    }
    spanset_error error;
    spanset_graph graph;
    assert_ok(spanset_graph_from_arrays(&arrays, &graph, &error));
    return graph;
}

/* A flow within the capacities, whose vertices still have `network.supplies` to send. */
typedef struct pseudoflow {
    plain_network network;
    int64_t amounts[PLAIN_MOST_ARCS];
} pseudoflow;

/* Step 2i goes along arc i, and step 2i + 1 against it. */
static plain_arc step_of(const pseudoflow *flow, uint32_t step) {
    const plain_arc arc = flow->network.arcs[step / 2];
    const int64_t amount = flow->amounts[step / 2];
    return step % 2 == 0 ? (plain_arc){arc.tail, arc.head, arc.cost, 0, arc.capacity - amount}
                         : (plain_arc){arc.head, arc.tail, -arc.cost, 0, amount - arc.lower};
}

/* Bellman and Ford's method, from all vertices with a supply. Gives the nearest with a demand. */
static uint32_t nearest_demand(const pseudoflow *flow, uint32_t *last_steps) {
    const plain_network *network = &flow->network;
    int64_t distances[PLAIN_MOST_VERTICES];
    for (uint32_t v = 0; v < network->vertex_count; v++) {
        distances[v] = network->supplies[v] > 0 ? 0 : UNREACHED;
        last_steps[v] = UNREACHED;
    }
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (uint32_t step = 0; step < 2 * network->arc_count; step++) {
            const plain_arc arc = step_of(flow, step);
            if (arc.capacity > 0 && distances[arc.tail] != UNREACHED &&
                distances[arc.tail] + arc.cost < distances[arc.head]) {
                distances[arc.head] = distances[arc.tail] + arc.cost;
                last_steps[arc.head] = step;
                has_changed = true;
            }
        }
    }
    uint32_t nearest = UNREACHED;
    for (uint32_t v = 0; v < network->vertex_count; v++) {
        if (network->supplies[v] < 0 &&
            distances[v] < (nearest == UNREACHED ? UNREACHED : distances[nearest])) {
            nearest = v;
        }
    }
    return nearest;
}

static int64_t least_of(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static void augment(pseudoflow *flow, const uint32_t *last_steps, uint32_t end) {
    int64_t amount = -flow->network.supplies[end];
    uint32_t start = end;
    for (; last_steps[start] != UNREACHED; start = step_of(flow, last_steps[start]).tail) {
        amount = least_of(amount, step_of(flow, last_steps[start]).capacity);
    }
    amount = least_of(amount, flow->network.supplies[start]);
    for (uint32_t v = end; v != start; v = step_of(flow, last_steps[v]).tail) {
        flow->amounts[last_steps[v] / 2] += last_steps[v] % 2 == 0 ? amount : -amount;
    }
    send(&flow->network, end, start, amount);
}

/* Successive shortest paths, with `ceiling` for the capacities that are missing. Arcs of negative
 * cost start full, so there is never a negative cycle. Returns false if there is no flow. */
static bool least_cost(const plain_network *network, int64_t ceiling, int64_t *cost) {
    pseudoflow flow = {*network};
    for (uint32_t index = 0; index < network->arc_count; index++) {
        plain_arc *arc = &flow.network.arcs[index];
        arc->capacity = arc->capacity == NO_LIMIT ? ceiling : arc->capacity;
        flow.amounts[index] = arc->cost < 0 ? arc->capacity : arc->lower;
        send(&flow.network, arc->head, arc->tail, flow.amounts[index]);
    }
    uint32_t last_steps[PLAIN_MOST_VERTICES];
    for (uint32_t end; (end = nearest_demand(&flow, last_steps)) != UNREACHED;) {
        augment(&flow, last_steps, end);
    }
    *cost = 0;
    for (uint32_t index = 0; index < network->arc_count; index++) {
        *cost += network->arcs[index].cost * flow.amounts[index];
    }
    bool is_balanced = true;
    for (uint32_t v = 0; v < network->vertex_count; v++) {
        is_balanced = is_balanced && flow.network.supplies[v] == 0;
    }
    return is_balanced;
}

/* If there is an optimum, one stays below the sum of all amounts, so more room gains nothing. */
static spanset_outcome solve_mincost(const plain_network *network, int64_t *cost) {
    int64_t ceiling = 1;
    int64_t roomier_cost = 0;
    for (uint32_t v = 0; v < network->vertex_count; v++) {
        ceiling += llabs(network->supplies[v]);
    }
    for (uint32_t index = 0; index < network->arc_count; index++) {
        const plain_arc arc = network->arcs[index];
        ceiling += 4 * llabs(arc.lower) + (arc.capacity == NO_LIMIT ? 0 : llabs(arc.capacity));
    }
    if (!least_cost(network, ceiling, cost)) {
        return SPANSET_INFEASIBLE;
    }
    assert_true(least_cost(network, ceiling + 1, &roomier_cost));
    return roomier_cost < *cost ? SPANSET_UNBOUNDED : SPANSET_OPTIMAL;
}

/* A new vertex takes the flow from the sinks back to the sources, and pays 1 for each unit. */
static spanset_outcome solve_maxflow(plain_network network, int64_t *value) {
    const uint32_t hub = network.vertex_count++;
    for (uint32_t index = 0; index < network.arc_count; index++) {
        network.arcs[index].cost = 0;
    }
    for (uint32_t v = 0; v < hub; v++) {
        if (network.supplies[v] != 0) {
            add_arc(&network, network.supplies[v] > 0 ? (plain_arc){hub, v, 0, 0, NO_LIMIT}
                                                      : (plain_arc){v, hub, -1, 0, NO_LIMIT});
        }
        network.supplies[v] = 0;
    }
    const spanset_outcome outcome = solve_mincost(&network, value);
    *value = -*value;
    return outcome;
}

/* Tries every way to match `wanted` more pairs by the arcs from `first` on. */
static int64_t cheapest_matching(const plain_network *network, uint32_t first, uint32_t matched,
                                 uint32_t wanted) {
    int64_t best = wanted == 0 ? 0 : UNREACHED;
    for (uint32_t index = first; wanted > 0 && index < network->arc_count; index++) {
        const plain_arc arc = network->arcs[index];
        const uint32_t ends = 1U << arc.tail | 1U << arc.head;
        if (arc.capacity != 0 && (matched & ends) == 0) {
            const int64_t rest = cheapest_matching(network, index + 1, matched | ends, wanted - 1);
            best = rest == UNREACHED ? best : least_of(best, arc.cost + rest);
        }
    }
    return best;
}

/* By brute force if it is small. Otherwise a new vertex is matched with all that are left over. */
static spanset_outcome solve_assignment(plain_network network, int64_t *cost) {
    const uint32_t n = network.vertex_count;
    int64_t surplus = 0;
    for (uint32_t v = 0; v < n; v++) {
        surplus += network.supplies[v];
    }
    if (n <= FEW_VERTICES) {
        *cost = cheapest_matching(&network, 0, 0, (n - (uint32_t)llabs(surplus)) / 2);
        return *cost == UNREACHED ? SPANSET_INFEASIBLE : SPANSET_OPTIMAL;
    }
    network.supplies[network.vertex_count++] = -surplus;
    for (uint32_t index = 0; index < network.arc_count; index++) {
        network.arcs[index].capacity = network.arcs[index].capacity != 0;
    }
    for (uint32_t v = 0; v < n; v++) {
        if (network.supplies[v] * surplus > 0) {
            add_arc(&network, (plain_arc){surplus > 0 ? v : n, surplus > 0 ? n : v, 0, 0, 1});
        }
    }
    return least_cost(&network, 0, cost) ? SPANSET_OPTIMAL : SPANSET_INFEASIBLE;
}

plain_answer plain_optimum(const plain_network *network) {
    const bool is_maxflow = network->problem == SPANSET_MAXFLOW;
    int64_t value = 0;
    const spanset_outcome outcome = is_maxflow ? solve_maxflow(*network, &value)
                                    : network->problem == SPANSET_MINCOST
                                        ? solve_mincost(network, &value)
                                        : solve_assignment(*network, &value);
    const int exponent = network->amount_exponent + (is_maxflow ? 0 : network->cost_exponent);
    return (plain_answer){outcome, spanset_decimal_make(value, (int16_t)exponent)};
}

bool claims_are_true(const spanset_claims *claims, plain_answer answer) {
    const spanset_result *result = &claims->result;
    const bool maximizes = result->task.problem == SPANSET_MAXFLOW;
    const bool has_bound = maximizes ? claims->has_upper_bound : result->has_lower_bound;
    if (result->outcome != SPANSET_UNKNOWN && result->outcome != SPANSET_FEASIBLE &&
        result->outcome != answer.outcome) {
        return false;
    }
    if (answer.outcome != SPANSET_OPTIMAL) {
        return answer.outcome == SPANSET_INFEASIBLE ? !result->has_value : !has_bound;
    }
    const int value_side = spanset_decimal_compare(result->value, answer.value);
    return (result->outcome != SPANSET_OPTIMAL || (result->has_value && value_side == 0)) &&
           (!result->has_value || (maximizes ? value_side <= 0 : value_side >= 0)) &&
           (!result->has_lower_bound ||
            spanset_decimal_compare(result->lower_bound, answer.value) <= 0) &&
           (!claims->has_upper_bound ||
            spanset_decimal_compare(claims->upper_bound, answer.value) >= 0);
}
