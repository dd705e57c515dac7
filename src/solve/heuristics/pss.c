/* The problem space search of Krishnamoorthy, Ernst and Sharaiha (2001), Section 3.2. Its steps are
 * in shared/problem_space.c, since their branch and bound starts from it too. */
#include "solve/heuristics/shared/problem_space.h"

static const spanset_key keys[PSS_KEY_COUNT] = {PROBLEM_SPACE_KEYS};

const method pss_method = {
    .about = {.name = "pss",
              .summary = "problem space search: evolves the costs that prim sees",
              .source = KRISHNAMOORTHY_2001,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = search_problem_space,
};
