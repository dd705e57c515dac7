/* The registry of methods. */
#include "base/memory.h"
#include "base/suggest.h"
#include "solve/heuristics/heuristics.h"

#include <string.h>

static const method *const methods[] = {
    &exact_method,
    &edge_weighting_method,
    &node_coloring_method,
    &combined_method,
    &sundar_method,
    &aco_ep_method,
    &aco_method,
    &aco_ls_method,
    &memetic_method,
    &prim_method,
    &kruskal_method,
    &ga_f_method,
    &ga_p_method,
    &pss_method,
    &annealing_method,
    &cw1_method,
    &mcw1_method,
    &lagrangian_method,
    &branch_and_bound_method,
};

const spanset_method *spanset_method_at(size_t index) {
    return index < COUNT_OF(methods) ? &methods[index]->about : NULL;
}

spanset_status method_find(const char *name, const method **found, spanset_error *error) {
    suggestion hint = {.typed = name};
    for (size_t index = 0; index < COUNT_OF(methods); index++) {
        if (name == NULL || strcmp(name, methods[index]->about.name) == 0) {
            *found = methods[index];
            return SPANSET_OK;
        }
        suggestion_offer(&hint, methods[index]->about.name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "unknown method '%s'; %s", name, suggestion_text(&hint));
}
