/* Toughness covers, as violations of Hall's condition.
 *
 * Choose separators, and take the components that deleting them leaves. If some components
 * outnumber their neighbours S among the separators, deleting S leaves those and the rest of the
 * graph: at least |S| + 2 components, so a vertex of S must branch. Components are matched to
 * separators, those with the least y around them first, and each left unmatched shows such an S. */
#include "base/memory.h"
#include "base/sort.h"
#include "graph/disjoint_sets.h"
#include "solve/degree/model.h"
#include "solve/degree/tuning.h"

#include <assert.h>
#include <string.h>

#define SEPARATOR NO_INDEX

typedef struct cover_search {
    degree_model *model;
    const tree_instance *instance;
    pcg32 *random;
    double *branch_values; /* the point's y at each vertex */
    ranked *order;

    uint32_t *component_of; /* or SEPARATOR */
    uint32_t *parents;      /* union-find, while the components form */
    uint32_t component_count;
    uint32_t *component_size;
    uint32_t *first_separator; /* where each component's list starts in `separators` */
    uint32_t *separators;

    /* For each separator. */
    uint32_t *listed_for; /* the component whose list took it last */
    uint32_t *match;      /* its component, or NO_INDEX */
    uint32_t *came_from;  /* the separator whose component reached it, or NO_INDEX */
    uint32_t *reached_by; /* the last component whose search reached it */

    uint32_t *queue;
} cover_search;

/* How many components the separator touches, counting no further than 3. */
static uint32_t count_components_at(const cover_search *search, uint32_t separator) {
    const tree_instance *instance = search->instance;
    uint32_t seen[3] = {NO_INDEX, NO_INDEX, NO_INDEX};
    uint32_t count = 0;
    for (uint32_t at = instance->first[separator]; at < instance->first[separator + 1] && count < 3;
         at++) {
        const uint32_t neighbor = instance->incident[at].neighbor;
        if (search->component_of[neighbor] != SEPARATOR) {
            const uint32_t component = sets_find(search->parents, neighbor);
            if (component != seen[0] && component != seen[1]) {
                seen[count++] = component;
            }
        }
    }
    return count;
}

static void absorb(cover_search *search, uint32_t separator) {
    const tree_instance *instance = search->instance;
    search->component_of[separator] = 0;
    for (uint32_t at = instance->first[separator]; at < instance->first[separator + 1]; at++) {
        if (search->component_of[instance->incident[at].neighbor] != SEPARATOR) {
            (void)sets_join(search->parents, separator, instance->incident[at].neighbor);
        }
    }
}

static void absorb_touching(cover_search *search, uint32_t count, uint32_t most_components,
                            uint32_t percent) {
    for (uint32_t index = 0; index < count; index++) {
        const uint32_t separator = search->order[index].index;
        if (search->component_of[separator] == SEPARATOR &&
            (percent == 100 || pcg32_below(search->random, 100) < percent) &&
            count_components_at(search, separator) <= most_components) {
            absorb(search, separator);
        }
    }
}

/* A vertex with a high y makes a poor separator, and components start best at small degrees. A
 * separator next to only one component would always be its match, so that may as well absorb it. */
static void form_components(cover_search *search) {
    const tree_instance *instance = search->instance;
    const double noise = COVER_DEGREE_NOISE * pcg32_unit(search->random);
    const double threshold =
        COVER_LEAST_THRESHOLD + COVER_THRESHOLD_RANGE * pcg32_unit(search->random);
    uint32_t count = 0;
    sets_reset(search->parents, instance->vertex_count);
    memset(search->component_of, 0xff, instance->vertex_count * sizeof *search->component_of);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const uint32_t degree = instance_degree(instance, vertex);
        if (degree <= 2 || search->branch_values[vertex] +
                                   COVER_THRESHOLD_NOISE * (pcg32_unit(search->random) - 0.5) >
                               threshold) {
            absorb(search, vertex);
        } else {
            search->order[count++] =
                (ranked){-(degree + noise * pcg32_unit(search->random)), vertex};
        }
    }
    rank_descending(search->order, count);
    absorb_touching(search, count, 0, 100);
    absorb_touching(search, count, 1, 100);
    absorb_touching(search, count, 2, pcg32_below(search->random, COVER_MERGE_PERCENT));
    absorb_touching(search, count, 1, 100);
    search->component_count = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        if (search->component_of[vertex] != SEPARATOR) {
            const uint32_t least = sets_find(search->parents, vertex);
            if (least == vertex) {
                search->component_size[search->component_count] = 0;
            }
            search->component_of[vertex] =
                least == vertex ? search->component_count++ : search->component_of[least];
            search->component_size[search->component_of[vertex]]++;
        }
    }
}

/* Lists each component's separators, and ranks the components where their y sum to less than 1. */
static uint32_t rank_components(cover_search *search) {
    const tree_instance *instance = search->instance;
    uint32_t *members = search->queue;
    uint32_t *start = search->came_from;
    for (uint32_t component = 0, end = 0; component < search->component_count; component++) {
        start[component] = end += search->component_size[component];
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        search->listed_for[vertex] = search->match[vertex] = search->reached_by[vertex] = NO_INDEX;
        if (search->component_of[vertex] != SEPARATOR) {
            members[--start[search->component_of[vertex]]] = vertex;
        }
    }
    uint32_t separator_count = 0;
    uint32_t count = 0;
    for (uint32_t component = 0; component < search->component_count; component++) {
        double value = 0;
        for (uint32_t index = 0; index < search->component_size[component]; index++) {
            const uint32_t vertex = members[start[component] + index];
            for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
                const uint32_t separator = instance->incident[at].neighbor;
                if (search->component_of[separator] == SEPARATOR &&
                    search->listed_for[separator] != component) {
                    search->listed_for[separator] = component;
                    search->separators[separator_count++] = separator;
                    value += search->branch_values[separator];
                }
            }
        }
        search->first_separator[component + 1] = separator_count;
        if (value < COVER_MOST_VALUE) {
            const double size = separator_count - search->first_separator[component];
            const double cost =
                value + COVER_SIZE_COST * size + COVER_ORDER_NOISE * pcg32_unit(search->random);
            search->order[count++] = (ranked){-cost, component};
        }
    }
    return count;
}

/* Matches the component if it can. Otherwise returns how many separators, left in the queue, are
 * too few for it and for the components that they are matched to. */
static uint32_t match_component(cover_search *search, uint32_t newcomer) {
    uint32_t count = 0;
    uint32_t from = NO_INDEX;
    for (uint32_t next = 0;; from = search->queue[next++]) {
        const uint32_t component = from == NO_INDEX ? newcomer : search->match[from];
        for (uint32_t at = search->first_separator[component];
             at < search->first_separator[component + 1]; at++) {
            uint32_t separator = search->separators[at];
            if (search->reached_by[separator] == newcomer) {
                continue;
            }
            search->reached_by[separator] = newcomer;
            search->came_from[separator] = from;
            search->queue[count++] = separator;
            if (search->match[separator] == NO_INDEX) {
                for (; search->came_from[separator] != NO_INDEX;
                     separator = search->came_from[separator]) {
                    search->match[separator] = search->match[search->came_from[separator]];
                }
                search->match[separator] = newcomer;
                return 0;
            }
        }
        if (next == count) {
            return count;
        }
    }
}

static spanset_status find_covers(cover_search *search, spanset_error *error) {
    form_components(search);
    const uint32_t count = rank_components(search);
    rank_descending(search->order, count);
    for (uint32_t index = 0; index < count; index++) {
        const uint32_t component = search->order[index].index;
        const uint32_t separator_count = match_component(search, component);
        uint32_t enclosed = separator_count + search->component_size[component];
        double value = 0;
        for (uint32_t place = 0; place < separator_count; place++) {
            assert(search->match[search->queue[place]] != NO_INDEX);
            value += search->branch_values[search->queue[place]];
            enclosed += search->component_size[search->match[search->queue[place]]];
        }
        if (separator_count > 0 && value < COVER_MOST_VALUE &&
            enclosed < search->instance->vertex_count) {
            PASS(add_cover(search->model, search->queue, separator_count, error));
        }
    }
    return SPANSET_OK;
}

/* Edges that no better tree can hold join nothing, so a graph has more covers without them. */
static spanset_status keep_possible_edges(const degree_model *model, tree_instance *possible,
                                          spanset_error *error) {
    PASS(ALLOCATE(possible->edges, model->instance->edge_count, error));
    for (uint32_t edge = 0; edge < model->instance->edge_count; edge++) {
        if (model->form == COVERING || model->program.values[edge] != 0) {
            possible->edges[possible->edge_count++] = model->instance->edges[edge];
        }
    }
    return instance_link(possible, error);
}

spanset_status separate_covers(degree_model *model, const double *point, pcg32 *random,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t count = model->instance->vertex_count;
    arena memory = {0};
    tree_instance possible = {.vertex_count = count};
    cover_search search = {.model = model, .instance = &possible, .random = random};
    ARENA_TAKE(&memory, search.branch_values, count);
    ARENA_TAKE(&memory, search.order, count);
    ARENA_TAKE(&memory, search.component_of, count);
    ARENA_TAKE(&memory, search.parents, count);
    ARENA_TAKE(&memory, search.component_size, count);
    ARENA_TAKE(&memory, search.first_separator, count + 1);
    ARENA_TAKE(&memory, search.separators, model->instance->edge_count);
    ARENA_TAKE(&memory, search.listed_for, count);
    ARENA_TAKE(&memory, search.match, count);
    ARENA_TAKE(&memory, search.came_from, count);
    ARENA_TAKE(&memory, search.reached_by, count);
    ARENA_TAKE(&memory, search.queue, count);
    TRY(ARENA_STATUS(&memory, error));
    TRY(keep_possible_edges(model, &possible, error));
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        const uint32_t branch = model->branch_column[vertex];
        search.branch_values[vertex] = branch != NO_INDEX ? point[branch] : 0;
    }
    for (uint32_t trial = 0; trial < COVER_TRIALS; trial++) {
        TRY(find_covers(&search, error));
    }
done:
    instance_free(&possible);
    arena_free(&memory);
    return status;
}
