/* What hangs from a cut vertex is entered through it, and never leads back into it. */
#include "base/memory.h"
#include "graph/blocks.h"
#include "solve/degree/model.h"
#include "solve/degree/tuning.h"
#include "solve/search/sums.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

typedef struct cut_finder {
    block_forest tree; /* of a search from the model's root */
    uint32_t *members;
    uint8_t *inside;
} cut_finder;

/* The cut around the subtree of `child`, and then the one that takes in its parent too. */
static spanset_status add_cuts_below(degree_model *model, cut_finder *finder, uint32_t child,
                                     spanset_error *error) {
    const block_forest *tree = &finder->tree;
    uint32_t *members = finder->members;
    const uint32_t parent = tree->parent[child];
    const uint32_t count = tree->size[child];
    memcpy(members, &tree->order[tree->place[child]], count * sizeof *members);
    members[count] = parent;
    for (uint32_t index = 0; index < count; index++) {
        finder->inside[members[index]] = true;
    }
    PASS(add_cut(model, members, count, finder->inside, ROW_PERMANENT, error));
    PASS(fix_by_row(&model->program, model->program.latest, error));
    if (parent != model->root && tree->lowpoint[child] == tree->place[parent]) {
        finder->inside[parent] = true;
        PASS(add_cut(model, members, count + 1, finder->inside, ROW_PERMANENT, error));
    }
    for (uint32_t index = 0; index <= count; index++) {
        finder->inside[members[index]] = false;
    }
    return SPANSET_OK;
}

static spanset_status add_suggested_rows(degree_model *model, cut_finder *finder,
                                         spanset_error *error) {
    const tree_instance *instance = model->instance;
    const block_forest *tree = &finder->tree;
    program *rows = &model->program;
    int64_t member_budget =
        CUT_MEMBERS_PER_EDGE * (int64_t)instance->edge_count + LEAST_CUT_MEMBERS;
    int64_t cover_budget = CUT_VERTEX_CHECK_WORK / instance->edge_count;
    for (uint32_t place = instance->vertex_count; place-- > 1;) {
        const uint32_t vertex = tree->order[place];
        const uint32_t parent = tree->parent[vertex];
        if (model->form == DIRECTED && heads_block(tree, vertex) &&
            tree->size[vertex] <= member_budget &&
            rows->values[arc_column(model, instance_find_edge(instance, parent, vertex), parent)] ==
                COLUMN_FREE) {
            member_budget -= tree->size[vertex];
            PASS(add_cuts_below(model, finder, vertex, error));
        }
        const uint32_t branch = model->branch_column[vertex];
        if (tree->parts[vertex] > 2 && branch != NO_INDEX && rows->values[branch] == COLUMN_FREE &&
            cover_budget-- > 0) {
            PASS(add_cover(model, &vertex, 1, error));
            PASS(fix_by_row(rows, rows->latest, error));
        }
    }
    return SPANSET_OK;
}

spanset_status reduce_at_cut_vertices(degree_model *model, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *instance = model->instance;
    const spanset_graph graph = {.vertex_count = instance->vertex_count,
                                 .edge_count = instance->edge_count,
                                 .edges = instance->edges};
    cut_finder finder = {0};
    TRY(ALLOCATE(finder.members, instance->vertex_count, error));
    TRY(ALLOCATE(finder.inside, instance->vertex_count, error));
    TRY(block_forest_make(&graph, model->root, NULL, &finder.tree, error));
    assert(finder.tree.size[model->root] == instance->vertex_count);
    /* Pendant trees need no cut: each of their vertices has only one parent left to take. */
    TRY(fix_by_rows(&model->program, error));
    TRY(add_suggested_rows(model, &finder, error));
    TRY(fix_by_rows(&model->program, error));
done:
    block_forest_free(&finder.tree);
    free(finder.members);
    free(finder.inside);
    return status;
}
