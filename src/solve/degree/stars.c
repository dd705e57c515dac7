/* The most violated star of a vertex takes the members whose value exceeds its y. */
#include "base/memory.h"
#include "solve/degree/model.h"
#include "solve/degree/tuning.h"

#include <stdlib.h>

static spanset_status separate_star(degree_model *model, const double *point, uint32_t vertex,
                                    bool outward, incidence *members, spanset_error *error) {
    const tree_instance *instance = model->instance;
    const uint32_t leaf_column = model->leaf_column[vertex];
    const double branch = point[model->branch_column[vertex]];
    double excess =
        (leaf_column != NO_INDEX ? point[leaf_column] : 0) - (outward ? 1 : 2) * (1 - branch);
    uint32_t count = 0;
    for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
        const incidence link = instance->incident[at];
        const double value = point[outward ? arc_column(model, link.edge, vertex) : link.edge];
        if (value > branch + STAR_TIE) {
            excess += value - branch;
            members[count++] = link;
        }
    }
    return excess > STAR_VIOLATION ? add_star(model, vertex, outward, members, count, 0, error)
                                   : SPANSET_OK;
}

spanset_status separate_stars(degree_model *model, const double *point, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    incidence *members = NULL;
    TRY(ALLOCATE(members, model->instance->vertex_count, error));
    for (uint32_t vertex = 0; vertex < model->instance->vertex_count; vertex++) {
        if (model->branch_column[vertex] != NO_INDEX) {
            TRY(separate_star(model, point, vertex, false, members, error));
            TRY(model->form == DIRECTED && vertex != model->root
                    ? separate_star(model, point, vertex, true, members, error)
                    : SPANSET_OK);
        }
    }
done:
    free(members);
    return status;
}
