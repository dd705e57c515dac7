/* Writing out a search as a proof, with only the rows and nodes that its bound needs. */
#ifndef SPANSET_SOLVE_SEARCH_TRANSCRIPT_H
#define SPANSET_SOLVE_SEARCH_TRANSCRIPT_H

#include "solve/search/nodes.h"
#include "solve/search/search.h"

/* On every path from the root, some node's own sum must prove at least `bound`. */
spanset_status write_transcript(const search_problem *problem, const node_tree *tree, int64_t bound,
                                proof_writer *proof, spanset_error *error);

#endif
