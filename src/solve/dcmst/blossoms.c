#include "solve/dcmst/blossoms.h"

#include "solve/dcmst/tuning.h"

#include <assert.h>
#include <math.h>
#include <string.h>

/* Arcs come in pairs, 2k and 2k + 1, of opposite directions. */
typedef struct arc {
    uint32_t head;
    uint32_t next;
    double capacity;
    double residual;
} arc;

/* A component of the fractional edges is searched as a network of its own. There the nodes count
 * from 1, and node 0 stands for everything that cannot be in a handle. */
typedef struct separator {
    const support_graph *graph;
    uint32_t *first_half, *next_half; /* the halves of edge e are 2e and 2e + 1 */
    uint32_t *number;                 /* of each node in its component; 0 until it is met */
    uint32_t *members;                /* the inverse */
    uint32_t member_count;

    arc *arcs;
    uint32_t arc_count;
    uint32_t *first_arc;
    uint32_t *reached_by;
    uint32_t *queue;
    uint32_t *partner; /* in Gusfield's tree */

    uint32_t *handle, *teeth;
    uint8_t *in_handle;
} separator;

static double least_loss(const valued_edge *edge) {
    return fmin(edge->value, 1 - edge->value);
}

static uint32_t far_end(const separator *search, uint32_t half) {
    const spanset_edge ends = search->graph->edges[half / 2].ends;
    return half % 2 == 0 ? ends.v : ends.u;
}

static bool fits_handle(const separator *search, uint32_t node) {
    return search->graph->slack[node] < MOST_BLOSSOM_LOSS;
}

static void add_member(separator *search, uint32_t node) {
    search->first_arc[search->member_count] = NO_INDEX;
    search->partner[search->member_count] = 0;
    search->number[node] = search->member_count;
    search->members[search->member_count++] = node;
}

static void add_arcs(separator *search, uint32_t a, uint32_t b, double capacity) {
    search->arcs[search->arc_count] = (arc){b, search->first_arc[a], capacity};
    search->first_arc[a] = search->arc_count++;
    search->arcs[search->arc_count] = (arc){a, search->first_arc[b], capacity};
    search->first_arc[b] = search->arc_count++;
}

static void build_network(separator *search, uint32_t start) {
    search->arc_count = 0;
    search->first_arc[0] = NO_INDEX;
    search->member_count = 1;
    add_member(search, start);
    for (uint32_t place = 1; place < search->member_count; place++) {
        const uint32_t node = search->members[place];
        double outward = search->graph->slack[node];
        for (uint32_t half = search->first_half[node]; half != NO_INDEX;
             half = search->next_half[half]) {
            const uint32_t other = far_end(search, half);
            const double capacity = least_loss(&search->graph->edges[half / 2]);
            if (!fits_handle(search, other)) {
                outward += capacity;
            } else if (capacity > SUPPORT_TOLERANCE) {
                if (search->number[other] == 0) {
                    add_member(search, other);
                }
                if (search->number[other] > place) {
                    add_arcs(search, place, search->number[other], capacity);
                }
            }
        }
        if (outward > SUPPORT_TOLERANCE) {
            add_arcs(search, place, 0, outward);
        }
    }
}

static bool is_reached(const separator *search, uint32_t place) {
    return search->reached_by[place] != NO_INDEX;
}

static bool find_path(separator *search, uint32_t source, uint32_t sink) {
    memset(search->reached_by, 0xff, search->member_count * sizeof *search->reached_by);
    search->reached_by[source] = 0;
    search->queue[0] = source;
    for (uint32_t next = 0, end = 1; next < end && !is_reached(search, sink); next++) {
        for (uint32_t index = search->first_arc[search->queue[next]]; index != NO_INDEX;
             index = search->arcs[index].next) {
            const arc *step = &search->arcs[index];
            if (step->residual > SUPPORT_TOLERANCE && !is_reached(search, step->head)) {
                search->reached_by[step->head] = index;
                search->queue[end++] = step->head;
            }
        }
    }
    return is_reached(search, sink);
}

/* Whether a cut between the two is small enough. Its side of the source is then the one reached. */
static bool find_cut(separator *search, uint32_t source, uint32_t sink) {
    assert(source != sink);
    arc *arcs = search->arcs;
    for (uint32_t index = 0; index < search->arc_count; index++) {
        arcs[index].residual = arcs[index].capacity;
    }
    double flow = 0;
    while (flow < MOST_BLOSSOM_LOSS && find_path(search, source, sink)) {
        double amount = 1;
        for (uint32_t at = sink; at != source; at = arcs[search->reached_by[at] ^ 1].head) {
            amount = fmin(amount, arcs[search->reached_by[at]].residual);
        }
        for (uint32_t at = sink; at != source; at = arcs[search->reached_by[at] ^ 1].head) {
            arcs[search->reached_by[at]].residual -= amount;
            arcs[search->reached_by[at] ^ 1].residual += amount;
        }
        flow += amount;
    }
    return flow < MOST_BLOSSOM_LOSS;
}

/* The teeth are the edges above a half. If the parity is wrong, the one nearest a half flips. */
static void choose_teeth(separator *search, blossom *found) {
    const support_graph *graph = search->graph;
    uint32_t nearest_half = NO_INDEX;
    uint32_t nearest_place = 0;
    double flip_loss = 1;
    bool odd = false;
    for (uint32_t place = 0; place < found->handle_size; place++) {
        const uint32_t node = found->handle[place];
        found->loss += graph->slack[node];
        odd ^= graph->is_odd[node];
        for (uint32_t half = search->first_half[node]; half != NO_INDEX;
             half = search->next_half[half]) {
            const valued_edge *edge = &graph->edges[half / 2];
            if (search->in_handle[far_end(search, half)]) {
                continue;
            }
            found->loss += least_loss(edge);
            if (fabs(1 - 2 * edge->value) < flip_loss) {
                flip_loss = fabs(1 - 2 * edge->value);
                nearest_half = half / 2;
                nearest_place = found->tooth_count;
            }
            if (edge->value > 0.5) {
                search->teeth[found->tooth_count++] = half / 2;
                odd = !odd;
            }
        }
    }
    found->loss += odd ? 0 : flip_loss;
    if (odd || nearest_half == NO_INDEX) {
        return;
    }
    if (graph->edges[nearest_half].value > 0.5) {
        search->teeth[nearest_place] = search->teeth[--found->tooth_count];
    } else {
        search->teeth[found->tooth_count++] = nearest_half;
    }
}

/* Tries the side of the last cut that lacks node 0, or else the whole component. */
static spanset_status try_handle(separator *search, bool whole, blossom_taker *take, void *user,
                                 spanset_error *error) {
    blossom found = {.handle = search->handle, .teeth = search->teeth};
    for (uint32_t place = 1; place < search->member_count; place++) {
        if (whole || is_reached(search, place) != is_reached(search, 0)) {
            search->handle[found.handle_size++] = search->members[place];
            search->in_handle[search->members[place]] = true;
        }
    }
    choose_teeth(search, &found);
    for (uint32_t place = 0; place < found.handle_size; place++) {
        search->in_handle[found.handle[place]] = false;
    }
    return found.loss < MOST_BLOSSOM_LOSS ? take(user, &found, error) : SPANSET_OK;
}

/* The cuts of Gusfield's method (1990). */
static spanset_status search_component(separator *search, blossom_taker *take, void *user,
                                       spanset_error *error) {
    PASS(try_handle(search, true, take, user, error));
    for (uint32_t source = 1; source < search->member_count; source++) {
        const uint32_t sink = search->partner[source];
        if (!find_cut(search, source, sink)) {
            continue;
        }
        for (uint32_t later = source + 1; later < search->member_count; later++) {
            if (search->partner[later] == sink && is_reached(search, later)) {
                search->partner[later] = source;
            }
        }
        PASS(try_handle(search, false, take, user, error));
    }
    return SPANSET_OK;
}

spanset_status find_blossoms(const support_graph *graph, blossom_taker *take, void *user,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint64_t nodes = (uint64_t)graph->node_count + 1;
    arena memory = {0};
    separator search = {.graph = graph};
    ARENA_TAKE(&memory, search.first_half, nodes);
    ARENA_TAKE(&memory, search.next_half, 2 * (uint64_t)graph->edge_count);
    ARENA_TAKE(&memory, search.number, nodes);
    ARENA_TAKE(&memory, search.members, nodes);
    ARENA_TAKE(&memory, search.arcs, 2 * (nodes + graph->edge_count));
    ARENA_TAKE(&memory, search.first_arc, nodes);
    ARENA_TAKE(&memory, search.reached_by, nodes);
    ARENA_TAKE(&memory, search.queue, nodes);
    ARENA_TAKE(&memory, search.partner, nodes);
    ARENA_TAKE(&memory, search.handle, nodes);
    ARENA_TAKE(&memory, search.teeth, graph->edge_count);
    ARENA_TAKE(&memory, search.in_handle, nodes);
    TRY(ARENA_STATUS(&memory, error));
    memset(search.first_half, 0xff, graph->node_count * sizeof *search.first_half);
    for (uint32_t half = 0; half < 2 * graph->edge_count; half++) {
        const uint32_t node = far_end(&search, half ^ 1);
        search.next_half[half] = search.first_half[node];
        search.first_half[node] = half;
    }
    for (uint32_t node = 0; node < graph->node_count; node++) {
        if (search.number[node] == 0 && fits_handle(&search, node)) {
            build_network(&search, node);
            TRY(search.member_count > 2 ? search_component(&search, take, user, error)
                                        : SPANSET_OK);
        }
    }
done:
    arena_free(&memory);
    return status;
}
