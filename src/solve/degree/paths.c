/* Covers the vertices with few paths, in linear time, as Karp and Sipser (1981) find a matching:
 * the vertex with the least choice left goes next, and takes the neighbour with the least. */
#include "solve/degree/solver.h"
#include "solve/degree/tuning.h"

#include <assert.h>

typedef struct path_vertex {
    uint32_t room;    /* how many more edges it may take: 2, 1 or 0 */
    int32_t choice;   /* its unused edges to vertices with room, less its own room */
    uint32_t far_end; /* of the path that it ends */
} path_vertex;

typedef struct path_cover {
    swap_search *swaps;
    path_vertex *vertices;
    uint32_t *urgent[URGENCIES]; /* a stack for each choice, which only ever falls */
    uint32_t urgent_count[URGENCIES];
    uint32_t next_in_turn;
} path_cover;

static void note_urgency(path_cover *cover, uint32_t vertex, int32_t choice) {
    if (choice >= 0 && choice < URGENCIES) {
        cover->urgent[choice][cover->urgent_count[choice]++] = vertex;
    }
}

/* NO_INDEX once no vertex has room. */
static uint32_t next_vertex(path_cover *cover) {
    for (uint32_t choice = 0; choice < URGENCIES; choice++) {
        while (cover->urgent_count[choice] > 0) {
            const uint32_t vertex = cover->urgent[choice][cover->urgent_count[choice] - 1];
            if (cover->vertices[vertex].room > 0) {
                return vertex;
            }
            cover->urgent_count[choice]--;
        }
    }
    for (; cover->next_in_turn < cover->swaps->instance->vertex_count; cover->next_in_turn++) {
        if (cover->vertices[cover->next_in_turn].room > 0) {
            return cover->next_in_turn;
        }
    }
    return NO_INDEX;
}

static void close_vertex(path_cover *cover, uint32_t vertex) {
    const tree_instance *instance = cover->swaps->instance;
    cover->vertices[vertex].room = 0;
    for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
        const incidence link = instance->incident[at];
        path_vertex *other = &cover->vertices[link.neighbor];
        if (other->room > 0 && !cover->swaps->in_tree[link.edge]) {
            note_urgency(cover, link.neighbor, --other->choice);
        }
    }
}

/* Its edge is NO_INDEX if the vertex has no way left. */
static incidence best_link(const path_cover *cover, uint32_t vertex) {
    const tree_instance *instance = cover->swaps->instance;
    incidence best = {vertex, NO_INDEX};
    int32_t least = INT32_MAX;
    for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
        const incidence link = instance->incident[at];
        const path_vertex *other = &cover->vertices[link.neighbor];
        if (other->room > 0 && other->far_end != vertex && other->choice < least) {
            least = other->choice;
            best = link;
        }
    }
    return best;
}

static void join_paths(path_cover *cover, uint32_t vertex, incidence link) {
    path_vertex *vertices = cover->vertices;
    const uint32_t first = vertices[vertex].far_end;
    const uint32_t last = vertices[link.neighbor].far_end;
    assert(vertices[vertex].room > 0 && first != link.neighbor);
    vertices[first].far_end = last;
    vertices[last].far_end = first;
    cover->swaps->in_tree[link.edge] = true;
    cover->swaps->edge_order[link.edge].score += PATH_BONUS;
    if (--vertices[vertex].room == 0) {
        close_vertex(cover, vertex);
    }
    if (--vertices[link.neighbor].room == 0) {
        close_vertex(cover, link.neighbor);
    }
}

spanset_status favour_long_paths(swap_search *swaps, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *instance = swaps->instance;
    arena memory = {0};
    path_cover cover = {.swaps = swaps};
    ARENA_TAKE(&memory, cover.vertices, instance->vertex_count);
    for (uint32_t choice = 0; choice < URGENCIES; choice++) {
        ARENA_TAKE(&memory, cover.urgent[choice], instance->vertex_count);
    }
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const int32_t choice = (int32_t)instance_degree(instance, vertex) - 2;
        cover.vertices[vertex] = (path_vertex){2, choice, vertex};
        note_urgency(&cover, vertex, choice > 0 ? choice : 0);
    }
    for (uint32_t vertex = next_vertex(&cover); vertex != NO_INDEX; vertex = next_vertex(&cover)) {
        const incidence link = best_link(&cover, vertex);
        if (link.edge != NO_INDEX) {
            join_paths(&cover, vertex, link);
        } else {
            close_vertex(&cover, vertex);
        }
    }
done:
    arena_free(&memory);
    return status;
}
