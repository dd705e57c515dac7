/* Showing that no tree keeps the bounds: by a set of vertices whose degrees, in every spanning
 * tree, add up to more than their bounds. */
#ifndef SPANSET_SOLVE_DCMST_WITNESS_H
#define SPANSET_SOLVE_DCMST_WITNESS_H

#include "base/deadline.h"
#include "solve/dcmst/edge_core.h"

/* `set` has a scale of 0, and a penalty of 1 at some vertices. Looks for a witness among those,
 * and leaves it in `set` if `*found`. The core needs pricing afterwards. */
spanset_status find_witness(edge_core *core, penalties *set, uint32_t *degrees,
                            const deadline *limit, bool *found, spanset_error *error);

#endif
