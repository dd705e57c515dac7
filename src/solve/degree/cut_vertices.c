/* What hangs from a cut vertex is entered through it, and never leads back into it. */
#include "base/memory.h"
#include "solve/degree/model.h"
#include "solve/degree/tuning.h"
#include "solve/search/sums.h"

#include <assert.h>
#include <string.h>

/* A depth-first search from the root. A vertex's descendants follow it in `order`. */
typedef struct dfs_tree {
    uint32_t *order;
    uint32_t *place; /* in `order` */
    uint32_t *size;  /* of its subtree */
    /* The least place that its subtree has an edge to, but by its own edge up. */
    uint32_t *lowpoint;
    incidence *up;
    uint32_t *next_link;
    uint32_t *pieces; /* how many components deleting it leaves */
    uint8_t *inside;
} dfs_tree;

static void enter(const tree_instance *instance, dfs_tree *walk, uint32_t vertex, incidence up,
                  uint32_t place) {
    walk->order[place] = vertex;
    walk->place[vertex] = walk->lowpoint[vertex] = place;
    walk->size[vertex] = 1;
    walk->up[vertex] = up;
    walk->next_link[vertex] = instance->first[vertex];
    walk->pieces[vertex] = place > 0 ? 1 : 0;
}

static void search_depth_first(const tree_instance *instance, uint32_t root, dfs_tree *walk) {
    uint32_t count = 0;
    enter(instance, walk, root, (incidence){NO_INDEX, NO_INDEX}, count++);
    for (uint32_t vertex = root; vertex != NO_INDEX;) {
        const incidence up = walk->up[vertex];
        if (walk->next_link[vertex] == instance->first[vertex + 1]) {
            if (up.neighbor != NO_INDEX) {
                const uint32_t lowpoint = walk->lowpoint[vertex];
                walk->size[up.neighbor] += walk->size[vertex];
                walk->pieces[up.neighbor] += lowpoint >= walk->place[up.neighbor] ? 1 : 0;
                walk->lowpoint[up.neighbor] =
                    lowpoint < walk->lowpoint[up.neighbor] ? lowpoint : walk->lowpoint[up.neighbor];
            }
            vertex = up.neighbor;
            continue;
        }
        const incidence link = instance->incident[walk->next_link[vertex]++];
        if (walk->size[link.neighbor] == 0) {
            enter(instance, walk, link.neighbor, (incidence){vertex, link.edge}, count++);
            vertex = link.neighbor;
        } else if (link.edge != up.edge && walk->place[link.neighbor] < walk->lowpoint[vertex]) {
            walk->lowpoint[vertex] = walk->place[link.neighbor];
        }
    }
    assert(count == instance->vertex_count);
}

/* The cut around the subtree of `child`, and then the one that takes in its parent too. */
static spanset_status add_cuts_below(degree_model *model, dfs_tree *walk, uint32_t child,
                                     uint32_t *members, spanset_error *error) {
    const uint32_t parent = walk->up[child].neighbor;
    const uint32_t count = walk->size[child];
    memcpy(members, &walk->order[walk->place[child]], count * sizeof *members);
    members[count] = parent;
    for (uint32_t index = 0; index < count; index++) {
        walk->inside[members[index]] = true;
    }
    PASS(add_cut(model, members, count, walk->inside, ROW_PERMANENT, error));
    PASS(fix_by_row(&model->program, model->program.latest, error));
    if (parent != model->root && walk->lowpoint[child] == walk->place[parent]) {
        walk->inside[parent] = true;
        PASS(add_cut(model, members, count + 1, walk->inside, ROW_PERMANENT, error));
    }
    for (uint32_t index = 0; index <= count; index++) {
        walk->inside[members[index]] = false;
    }
    return SPANSET_OK;
}

static spanset_status add_suggested_rows(degree_model *model, dfs_tree *walk, uint32_t *members,
                                         spanset_error *error) {
    const tree_instance *instance = model->instance;
    program *rows = &model->program;
    int64_t member_budget =
        CUT_MEMBERS_PER_EDGE * (int64_t)instance->edge_count + LEAST_CUT_MEMBERS;
    int64_t cover_budget = CUT_VERTEX_CHECK_WORK / instance->edge_count;
    for (uint32_t place = instance->vertex_count; place-- > 1;) {
        const uint32_t vertex = walk->order[place];
        const incidence up = walk->up[vertex];
        if (model->form == DIRECTED && walk->lowpoint[vertex] >= walk->place[up.neighbor] &&
            walk->size[vertex] <= member_budget &&
            rows->values[arc_column(model, up.edge, up.neighbor)] == COLUMN_FREE) {
            member_budget -= walk->size[vertex];
            PASS(add_cuts_below(model, walk, vertex, members, error));
        }
        const uint32_t branch = model->branch_column[vertex];
        if (walk->pieces[vertex] > 2 && branch != NO_INDEX && rows->values[branch] == COLUMN_FREE &&
            cover_budget-- > 0) {
            PASS(add_cover(model, &vertex, 1, error));
            PASS(fix_by_row(rows, rows->latest, error));
        }
    }
    return SPANSET_OK;
}

spanset_status reduce_at_cut_vertices(degree_model *model, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t vertex_count = model->instance->vertex_count;
    arena memory = {0};
    dfs_tree walk;
    uint32_t *members = arena_array(&memory, vertex_count, sizeof *members);
    ARENA_TAKE(&memory, walk.order, vertex_count);
    ARENA_TAKE(&memory, walk.place, vertex_count);
    ARENA_TAKE(&memory, walk.size, vertex_count);
    ARENA_TAKE(&memory, walk.lowpoint, vertex_count);
    ARENA_TAKE(&memory, walk.up, vertex_count);
    ARENA_TAKE(&memory, walk.next_link, vertex_count);
    ARENA_TAKE(&memory, walk.pieces, vertex_count);
    ARENA_TAKE(&memory, walk.inside, vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    search_depth_first(model->instance, model->root, &walk);
    /* Pendant trees need no cut: each of their vertices has only one parent left to take. */
    TRY(fix_by_rows(&model->program, error));
    TRY(add_suggested_rows(model, &walk, members, error));
    TRY(fix_by_rows(&model->program, error));
done:
    arena_free(&memory);
    return status;
}
