/* Toughness covers, as failures of Hall's condition.
 *
 * Split the vertices into walls and pockets, the components between the walls. If some pockets
 * outnumber the walls around them, deleting those walls leaves the pockets and the rest of the
 * graph: two components more than walls, so one of the walls must branch. Pockets are matched to
 * walls, those with the least marked walls first, and each that finds no match shows such a set. */
#include "base/memory.h"
#include "base/sort.h"
#include "graph/disjoint_sets.h"
#include "solve/degree/model.h"

#include <string.h>

#define WALL NO_INDEX
#define TRIALS 4
#define SHORT_OF_ONE 0.98

typedef struct cover_search {
    degree_model *model;
    const tree_instance *instance;
    pcg32 *random;
    double *marks; /* the point's branch mark on each vertex */
    ranked *order;

    uint32_t *pocket_of; /* or WALL */
    uint32_t *parents;   /* union-find, while the pockets form */
    uint32_t pocket_count;
    uint32_t *pocket_size;
    uint32_t *first_wall; /* pocket p touches walls[first_wall[p] .. first_wall[p + 1]) */
    uint32_t *walls;
    uint32_t *listed_for; /* for a wall: the pocket whose list took it last */

    uint32_t *match;      /* for a wall: its pocket, or NO_INDEX */
    uint32_t *came_from;  /* for a wall: the wall whose pocket reached it, or NO_INDEX */
    uint32_t *reached_by; /* for a wall: the last pocket whose search reached it */
    uint32_t *queue;
} cover_search;

/* How many pockets the wall touches, counting no further than 3. */
static uint32_t count_pockets_at(const cover_search *search, uint32_t wall) {
    const tree_instance *instance = search->instance;
    uint32_t seen[3] = {NO_INDEX, NO_INDEX, NO_INDEX};
    uint32_t count = 0;
    for (uint32_t at = instance->first[wall]; at < instance->first[wall + 1] && count < 3; at++) {
        const uint32_t neighbor = instance->incident[at].neighbor;
        if (search->pocket_of[neighbor] != WALL) {
            const uint32_t pocket = sets_find(search->parents, neighbor);
            if (pocket != seen[0] && pocket != seen[1]) {
                seen[count++] = pocket;
            }
        }
    }
    return count;
}

static void open_wall(cover_search *search, uint32_t wall) {
    const tree_instance *instance = search->instance;
    search->pocket_of[wall] = 0;
    for (uint32_t at = instance->first[wall]; at < instance->first[wall + 1]; at++) {
        if (search->pocket_of[instance->incident[at].neighbor] != WALL) {
            (void)sets_join(search->parents, wall, instance->incident[at].neighbor);
        }
    }
}

static void open_walls_touching(cover_search *search, uint32_t count, uint32_t most_pockets,
                                uint32_t percent) {
    for (uint32_t index = 0; index < count; index++) {
        const uint32_t wall = search->order[index].index;
        if (search->pocket_of[wall] == WALL &&
            (percent == 100 || pcg32_below(search->random, 100) < percent) &&
            count_pockets_at(search, wall) <= most_pockets) {
            open_wall(search, wall);
        }
    }
}

/* Marked vertices make poor walls, and pockets start best at vertices of small degree. A wall that
 * touches only one pocket would always be its match, so the pocket loses nothing by taking it in.
 */
static void form_pockets(cover_search *search) {
    const tree_instance *instance = search->instance;
    const double noise = 2.5 * pcg32_unit(search->random);
    const double tolerated = 0.3 + 0.69 * pcg32_unit(search->random);
    uint32_t count = 0;
    sets_reset(search->parents, instance->vertex_count);
    memset(search->pocket_of, 0xff, instance->vertex_count * sizeof *search->pocket_of);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const uint32_t degree = instance_degree(instance, vertex);
        if (degree <= 2 ||
            search->marks[vertex] + 0.1 * (pcg32_unit(search->random) - 0.5) > tolerated) {
            open_wall(search, vertex);
        } else {
            search->order[count++] =
                (ranked){-(degree + noise * pcg32_unit(search->random)), vertex};
        }
    }
    rank_descending(search->order, count);
    open_walls_touching(search, count, 0, 100);
    open_walls_touching(search, count, 1, 100);
    open_walls_touching(search, count, 2, pcg32_below(search->random, 31));
    open_walls_touching(search, count, 1, 100);
    search->pocket_count = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        if (search->pocket_of[vertex] != WALL) {
            const uint32_t least = sets_find(search->parents, vertex);
            if (least == vertex) {
                search->pocket_size[search->pocket_count] = 0;
            }
            search->pocket_of[vertex] =
                least == vertex ? search->pocket_count++ : search->pocket_of[least];
            search->pocket_size[search->pocket_of[vertex]]++;
        }
    }
}

/* Lists each pocket's walls, and ranks the pockets whose walls' marks sum to less than 1. */
static uint32_t rank_pockets(cover_search *search) {
    const tree_instance *instance = search->instance;
    uint32_t *members = search->queue;
    uint32_t *start = search->came_from;
    for (uint32_t pocket = 0, end = 0; pocket < search->pocket_count; pocket++) {
        start[pocket] = end += search->pocket_size[pocket];
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        search->listed_for[vertex] = search->match[vertex] = search->reached_by[vertex] = NO_INDEX;
        if (search->pocket_of[vertex] != WALL) {
            members[--start[search->pocket_of[vertex]]] = vertex;
        }
    }
    uint32_t wall_count = 0;
    uint32_t count = 0;
    for (uint32_t pocket = 0; pocket < search->pocket_count; pocket++) {
        double marked = 0;
        for (uint32_t index = 0; index < search->pocket_size[pocket]; index++) {
            const uint32_t vertex = members[start[pocket] + index];
            for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
                const uint32_t wall = instance->incident[at].neighbor;
                if (search->pocket_of[wall] == WALL && search->listed_for[wall] != pocket) {
                    search->listed_for[wall] = pocket;
                    search->walls[wall_count++] = wall;
                    marked += search->marks[wall];
                }
            }
        }
        search->first_wall[pocket + 1] = wall_count;
        if (marked < SHORT_OF_ONE) {
            const double size = wall_count - search->first_wall[pocket];
            const double cost = marked + 0.2 * size + 0.3 * pcg32_unit(search->random);
            search->order[count++] = (ranked){-cost, pocket};
        }
    }
    return count;
}

/* Matches the pocket if it can. Otherwise returns how many walls, left in the queue, are too few
 * for it and for the pockets that they are matched to. */
static uint32_t match_pocket(cover_search *search, uint32_t newcomer) {
    uint32_t count = 0;
    uint32_t from = NO_INDEX;
    for (uint32_t next = 0;; from = search->queue[next++]) {
        const uint32_t pocket = from == NO_INDEX ? newcomer : search->match[from];
        for (uint32_t at = search->first_wall[pocket]; at < search->first_wall[pocket + 1]; at++) {
            uint32_t wall = search->walls[at];
            if (search->reached_by[wall] == newcomer) {
                continue;
            }
            search->reached_by[wall] = newcomer;
            search->came_from[wall] = from;
            search->queue[count++] = wall;
            if (search->match[wall] == NO_INDEX) {
                for (; search->came_from[wall] != NO_INDEX; wall = search->came_from[wall]) {
                    search->match[wall] = search->match[search->came_from[wall]];
                }
                search->match[wall] = newcomer;
                return 0;
            }
        }
        if (next == count) {
            return count;
        }
    }
}

static spanset_status find_covers(cover_search *search, spanset_error *error) {
    form_pockets(search);
    const uint32_t count = rank_pockets(search);
    rank_descending(search->order, count);
    for (uint32_t index = 0; index < count; index++) {
        const uint32_t pocket = search->order[index].index;
        const uint32_t wall_count = match_pocket(search, pocket);
        uint32_t enclosed = wall_count + search->pocket_size[pocket];
        double marked = 0;
        for (uint32_t place = 0; place < wall_count; place++) {
            marked += search->marks[search->queue[place]];
            enclosed += search->pocket_size[search->match[search->queue[place]]];
        }
        if (wall_count > 0 && marked < SHORT_OF_ONE && enclosed < search->instance->vertex_count) {
            PASS(add_cover(search->model, search->queue, wall_count, error));
        }
    }
    return SPANSET_OK;
}

/* Edges that no better tree can hold join nothing, so a graph has more covers without them. */
static spanset_status keep_possible_edges(const degree_model *model, tree_instance *possible,
                                          spanset_error *error) {
    PASS(ALLOCATE(possible->edges, model->instance->edge_count, error));
    for (uint32_t edge = 0; edge < model->instance->edge_count; edge++) {
        if (model->level == WITH_MARKS || model->program.values[edge] != 0) {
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
    ARENA_TAKE(&memory, search.marks, count);
    ARENA_TAKE(&memory, search.order, count);
    ARENA_TAKE(&memory, search.pocket_of, count);
    ARENA_TAKE(&memory, search.parents, count);
    ARENA_TAKE(&memory, search.pocket_size, count);
    ARENA_TAKE(&memory, search.first_wall, count + 1);
    ARENA_TAKE(&memory, search.walls, model->instance->edge_count);
    ARENA_TAKE(&memory, search.listed_for, count);
    ARENA_TAKE(&memory, search.match, count);
    ARENA_TAKE(&memory, search.came_from, count);
    ARENA_TAKE(&memory, search.reached_by, count);
    ARENA_TAKE(&memory, search.queue, count);
    TRY(ARENA_STATUS(&memory, error));
    TRY(keep_possible_edges(model, &possible, error));
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        const uint32_t mark_column = model->branch_column[vertex];
        search.marks[vertex] = mark_column != NO_INDEX ? point[mark_column] : 0;
    }
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        TRY(find_covers(&search, error));
    }
done:
    instance_free(&possible);
    arena_free(&memory);
    return status;
}
