#include "solve/degree/swaps.h"

#include "graph/disjoint_sets.h"
#include "solve/degree/tuning.h"

#include <assert.h>
#include <math.h>
#include <string.h>

spanset_status swaps_open(swap_search *search, method_run *run, spanset_error *error) {
    const tree_instance *instance = run->instance;
    *search = (swap_search){.run = run,
                            .instance = instance,
                            .random = pcg32_seeded(run->seed, 0),
                            .best = BOUND_INFEASIBLE};
    ARENA_TAKE(&search->memory, search->surrogate.penalties, instance->vertex_count);
    ARENA_TAKE(&search->memory, search->cycle, instance->vertex_count);
    ARENA_TAKE(&search->memory, search->vertices, instance->vertex_count);
    ARENA_TAKE(&search->memory, search->degrees, instance->vertex_count);
    ARENA_TAKE(&search->memory, search->candidates, instance->vertex_count);
    ARENA_TAKE(&search->memory, search->place_of_candidate, instance->vertex_count);
    ARENA_TAKE(&search->memory, search->scratch, instance->vertex_count);
    ARENA_TAKE(&search->memory, search->in_tree, instance->edge_count);
    ARENA_TAKE(&search->memory, search->edge_order, instance->edge_count);
    return ARENA_STATUS(&search->memory, error);
}

void swaps_free(swap_search *search) {
    arena_free(&search->memory);
}

/* What the vertex's last edge adds to the surrogate cost, if its degree is this. */
static float last_edge_cost(const surrogate_cost *surrogate, uint32_t vertex, uint32_t degree) {
    if (degree <= 2) {
        return 0;
    }
    float share = surrogate->shape == PENALTY_LINEAR || degree == 3 ? 1 : 0;
    if (surrogate->shape == PENALTY_CONCAVE) {
        share =
            THIRD_EDGE_SHARE * share + SPREAD_SHARE / ((float)(degree - 2) * (float)(degree - 1));
    }
    return surrogate->slope + share * surrogate->penalties[vertex];
}

static float boltzmann_factor(const swap_search *search, uint32_t vertex, uint32_t degree) {
    return degree <= 2 ? 1
                       : expf(search->inverse_temperature *
                              last_edge_cost(&search->surrogate, vertex, degree));
}

static void update_candidate(swap_search *search, uint32_t vertex) {
    const uint32_t degree = search->degrees[vertex];
    const bool is_candidate = degree != 2 && degree < instance_degree(search->instance, vertex);
    const uint32_t place = search->place_of_candidate[vertex];
    if (is_candidate && place == NO_INDEX) {
        search->place_of_candidate[vertex] = search->candidate_count;
        search->candidates[search->candidate_count++] = vertex;
    } else if (!is_candidate && place != NO_INDEX) {
        const uint32_t last = search->candidates[--search->candidate_count];
        search->candidates[place] = last;
        search->place_of_candidate[last] = place;
        search->place_of_candidate[vertex] = NO_INDEX;
    }
}

static void set_degree(swap_search *search, uint32_t vertex, uint32_t degree) {
    const spanset_problem problem = search->instance->task.problem;
    search->value += degree_cost(problem, degree) - degree_cost(problem, search->degrees[vertex]);
    search->degrees[vertex] = degree;
    search->vertices[vertex].boltzmann = boltzmann_factor(search, vertex, degree);
    update_candidate(search, vertex);
}

static void set_edge(swap_search *search, uint32_t edge, bool present) {
    const spanset_edge ends = search->instance->edges[edge];
    assert(search->in_tree[edge] != present);
    search->in_tree[edge] = present;
    set_degree(search, ends.u, present ? search->degrees[ends.u] + 1 : search->degrees[ends.u] - 1);
    set_degree(search, ends.v, present ? search->degrees[ends.v] + 1 : search->degrees[ends.v] - 1);
}

static void note_value(swap_search *search) {
    if (search->value < search->best) {
        search->best = search->value;
        search->unsaved = true;
    }
}

/* Copying waits until the tree is about to get worse, since improvements come in runs. */
static void save_best(swap_search *search) {
    uint32_t count = 0;
    for (uint32_t vertex = 0; search->unsaved && vertex < search->instance->vertex_count;
         vertex++) {
        if (search->vertices[vertex].parent != NO_INDEX) {
            search->run->tree[count++] = search->vertices[vertex].edge;
        }
    }
    search->work += count / EDGES_COPIED_PER_WORK;
    search->run->has_tree = true;
    search->unsaved = false;
}

static void clear_tree(swap_search *search) {
    const tree_instance *instance = search->instance;
    memset(search->in_tree, 0, instance->edge_count);
    memset(search->degrees, 0, instance->vertex_count * sizeof *search->degrees);
    memset(search->place_of_candidate, 0xff,
           instance->vertex_count * sizeof *search->place_of_candidate);
    search->candidate_count = 0;
    search->value = 0;
}

void swaps_reroot(swap_search *search, uint32_t root) {
    const tree_instance *instance = search->instance;
    uint32_t *queue = search->scratch;
    queue[0] = root;
    search->vertices[root].parent = NO_INDEX;
    uint32_t count = 1;
    for (uint32_t next = 0; next < count; next++) {
        const uint32_t vertex = queue[next];
        for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
            const incidence link = instance->incident[at];
            if (search->in_tree[link.edge] && link.neighbor != search->vertices[vertex].parent) {
                search->vertices[link.neighbor].parent = vertex;
                search->vertices[link.neighbor].edge = link.edge;
                queue[count++] = link.neighbor;
            }
        }
    }
    assert(count == instance->vertex_count);
    search->work += REROOT_WORK_PER_EDGE * (uint64_t)instance->edge_count;
    note_value(search);
    save_best(search);
}

static uint32_t count_costly_ends(const swap_search *search, spanset_edge ends) {
    const float cheap = search->surrogate.slope + CHEAP_PENALTY;
    const uint32_t *degrees = search->degrees;
    return (degrees[ends.u] >= 2 ? 1U : 0U) + (degrees[ends.v] >= 2 ? 1U : 0U) +
           (last_edge_cost(&search->surrogate, ends.u, degrees[ends.u] + 1) > cheap ? 1U : 0U) +
           (last_edge_cost(&search->surrogate, ends.v, degrees[ends.v] + 1) > cheap ? 1U : 0U);
}

void swaps_build(swap_search *search, const uint32_t *degree_caps) {
    enum {
        ANY_COST = 4
    };
    const tree_instance *instance = search->instance;
    uint32_t *parents = search->scratch;
    clear_tree(search);
    sets_reset(parents, instance->vertex_count);
    rank_descending(search->edge_order, instance->edge_count);
    for (uint32_t index = 0;
         degree_caps != NULL && index < instance->edge_count && search->edge_order[index].score > 0;
         index++) {
        const uint32_t edge = search->edge_order[index].index;
        const spanset_edge ends = instance->edges[edge];
        if (search->degrees[ends.u] < degree_caps[ends.u] &&
            search->degrees[ends.v] < degree_caps[ends.v] && sets_join(parents, ends.u, ends.v)) {
            set_edge(search, edge, true);
        }
    }
    for (uint32_t allowed = 0; allowed <= ANY_COST; allowed++) {
        for (uint32_t index = 0; index < instance->edge_count; index++) {
            const uint32_t edge = search->edge_order[index].index;
            const spanset_edge ends = instance->edges[edge];
            if (count_costly_ends(search, ends) <= allowed && sets_join(parents, ends.u, ends.v)) {
                set_edge(search, edge, true);
            }
        }
    }
    swaps_reroot(search, 0);
}

void swaps_load(swap_search *search, const uint32_t *tree) {
    clear_tree(search);
    for (uint32_t index = 0; index + 1 < search->instance->vertex_count; index++) {
        set_edge(search, tree[index], true);
    }
    swaps_reroot(search, 0);
}

void swaps_resume(swap_search *search) {
    assert(search->run->has_tree && !search->unsaved);
    swaps_load(search, search->run->tree);
}

/* An edge at a leaf or a branch vertex is likelier to pay, and most of all one between leaves. */
static uint32_t propose_edge(swap_search *search) {
    const tree_instance *instance = search->instance;
    if (search->candidate_count == 0 || pcg32_next(&search->random) % UNIFORM_PROPOSAL_EVERY == 0) {
        return pcg32_below(&search->random, instance->edge_count);
    }
    const uint32_t vertex =
        search->candidates[pcg32_below(&search->random, search->candidate_count)];
    const incidence *links = &instance->incident[instance->first[vertex]];
    const uint32_t degree = instance_degree(instance, vertex);
    for (uint32_t index = 0; search->degrees[vertex] == 1 && index < degree; index++) {
        if (search->degrees[links[index].neighbor] == 1) {
            return links[index].edge;
        }
    }
    uint32_t index = pcg32_below(&search->random, degree);
    while (search->in_tree[links[index].edge]) {
        index = index + 1 < degree ? index + 1 : 0;
    }
    return links[index].edge;
}

/* Climbing from both vertices in turn keeps this local. */
static uint32_t lowest_common_ancestor(swap_search *search, uint32_t a, uint32_t b) {
    swap_vertex *vertices = search->vertices;
    if (++search->visit == 0) {
        for (uint32_t vertex = 0; vertex < search->instance->vertex_count; vertex++) {
            vertices[vertex].visit = 0;
        }
        search->visit = 1;
    }
    const uint32_t visit = search->visit;
    for (;; search->work++) {
        if (a != NO_INDEX) {
            if (vertices[a].visit == visit) {
                return a;
            }
            vertices[a].visit = visit;
            a = vertices[a].parent;
        }
        const uint32_t other = a;
        a = b;
        b = other;
    }
}

typedef struct removal {
    uint32_t below; /* the lower end of the edge to drop */
    uint32_t end;   /* the end of the new edge that lies under it */
} removal;

/* Lists the edges from `end` up to `top`, with the running total of their weights. */
static uint32_t list_side(swap_search *search, uint32_t end, uint32_t top, uint32_t count) {
    const swap_vertex *vertices = search->vertices;
    double total = search->cycle[count - 1].total;
    for (uint32_t at = end; at != top; at = vertices[at].parent) {
        assert(vertices[at].parent != NO_INDEX);
        total += (double)vertices[at].boltzmann * vertices[vertices[at].parent].boltzmann;
        search->cycle[count++] = (cycle_edge){total, at};
    }
    return count;
}

static uint32_t draw_from_cycle(swap_search *search, uint32_t count) {
    const double drawn = pcg32_unit(&search->random) * search->cycle[count - 1].total;
    uint32_t low = 0;
    for (uint32_t high = count - 1; low < high;) {
        const uint32_t middle = (low + high) / 2;
        if (search->cycle[middle].total > drawn) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

static void apply_swap(swap_search *search, uint32_t edge, removal drop) {
    swap_vertex *vertices = search->vertices;
    const spanset_edge ends = search->instance->edges[edge];
    const int64_t before = search->value;
    set_edge(search, edge, true);
    set_edge(search, vertices[drop.below].edge, false);
    if (search->unsaved && search->value > before) {
        save_best(search);
    }
    incidence up = {ends.u == drop.end ? ends.v : ends.u, edge};
    for (uint32_t at = drop.end; up.neighbor != drop.below;) {
        const incidence old = {vertices[at].parent, vertices[at].edge};
        vertices[at].parent = up.neighbor;
        vertices[at].edge = up.edge;
        up = (incidence){at, old.edge};
        at = old.neighbor;
    }
    note_value(search);
}

/* A heat-bath move: each edge of the cycle, the new one too, is dropped with a probability
 * proportional to its Boltzmann weight, the product of the factors at its ends. */
static void try_swap(swap_search *search) {
    const uint32_t edge = propose_edge(search);
    search->work += WORK_PER_PROPOSAL;
    if (search->in_tree[edge]) {
        return;
    }
    const spanset_edge ends = search->instance->edges[edge];
    swap_vertex *u = &search->vertices[ends.u];
    swap_vertex *v = &search->vertices[ends.v];
    const float old_factors[2] = {u->boltzmann, v->boltzmann};
    u->boltzmann = boltzmann_factor(search, ends.u, search->degrees[ends.u] + 1);
    v->boltzmann = boltzmann_factor(search, ends.v, search->degrees[ends.v] + 1);
    const uint32_t top = lowest_common_ancestor(search, ends.u, ends.v);
    search->cycle[0].total = REJECTION_WEIGHT * (double)u->boltzmann * v->boltzmann;
    const uint32_t first_of_v = list_side(search, ends.u, top, 1);
    const uint32_t drawn = draw_from_cycle(search, list_side(search, ends.v, top, first_of_v));
    u->boltzmann = old_factors[0];
    v->boltzmann = old_factors[1];
    if (drawn > 0) {
        apply_swap(search, edge,
                   (removal){search->cycle[drawn].below, drawn < first_of_v ? ends.u : ends.v});
    }
}

void swaps_anneal(swap_search *search, double hot, double cold, uint64_t work, int64_t goal) {
    const uint32_t vertex_count = search->instance->vertex_count;
    assert(hot > 0 && cold > 0);
    const uint64_t start = search->work;
    const uint64_t stage_work =
        (work / COOLING_STAGES < LONGEST_STAGE ? work / COOLING_STAGES : LONGEST_STAGE) +
        STAGE_WORK_PER_VERTEX * (uint64_t)vertex_count;
    while (search->work - start < work && search->best > goal &&
           !deadline_passed(&search->run->limit)) {
        const double done = (double)(search->work - start) / (double)work;
        search->inverse_temperature = (float)(1 / (hot + (cold - hot) * done));
        for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
            search->vertices[vertex].boltzmann =
                boltzmann_factor(search, vertex, search->degrees[vertex]);
        }
        for (const uint64_t end = search->work + stage_work;
             search->work < end && search->best > goal;) {
            try_swap(search);
        }
    }
    save_best(search);
}
