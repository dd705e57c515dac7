#include "base/context.h"
#include "base/huge_pages.h"
#include "base/sized.h"
#include "graph/blocks.h"
#include "graph/forest.h"
#include "graph/isohash.h"
#include "graph/simple.h"
#include "graph/thinning.h"

#include <spanset/features.h>

#include <stdlib.h>
#include <string.h>

static void count_cut_vertices(const block_forest *forest, uint32_t vertex_count,
                               spanset_features *features) {
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        const uint32_t parts = forest->parts[vertex];
        features->components += forest->parent[vertex] == NO_INDEX ? 1 : 0;
        features->cut_vertices += parts > 1 ? 1 : 0;
        features->forced_branches += parts > 2 ? 1 : 0;
        features->forced_degree += parts > 2 ? parts : 0;
    }
}

/* Fills `sizes` and `cut_counts`, which start zeroed, at each block's head. */
static void count_blocks(const block_forest *forest, uint32_t vertex_count, uint32_t *sizes,
                         uint32_t *cut_counts, spanset_features *features) {
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        if (forest->parent[vertex] != NO_INDEX) {
            sizes[forest->block[vertex]]++;
            cut_counts[forest->block[vertex]] += forest->parts[vertex] > 1 ? 1 : 0;
        }
    }
    for (uint32_t head = 0; head < vertex_count; head++) {
        if (heads_block(forest, head)) {
            sizes[head]++;
            cut_counts[head] += forest->parts[forest->parent[head]] > 1 ? 1 : 0;
            features->blocks++;
            features->bridges += sizes[head] == 2 ? 1 : 0;
            features->end_blocks += cut_counts[head] == 1 ? 1 : 0;
            if (sizes[head] > features->largest_block) {
                features->largest_block = sizes[head];
            }
        }
    }
}

static spanset_status study_blocks(const spanset_graph *simple, const spanset_context *context,
                                   spanset_features *features, uint64_t *seeds,
                                   spanset_error *error) {
    spanset_status status = SPANSET_OK;
    block_forest forest;
    uint32_t *sizes = NULL;
    uint32_t *cut_counts = NULL;
    TRY(blocks_of_any_graph(simple, context, &forest, error));
    TRY(ALLOCATE_LARGE(sizes, simple->vertex_count, error));
    TRY(ALLOCATE_LARGE(cut_counts, simple->vertex_count, error));
    count_cut_vertices(&forest, simple->vertex_count, features);
    count_blocks(&forest, simple->vertex_count, sizes, cut_counts, features);
    isohash_seed(simple, &forest, sizes, seeds);
done:
    free(sizes);
    free(cut_counts);
    block_forest_free(&forest);
    return status;
}

static spanset_status weigh_forest(const spanset_graph *simple, const spanset_context *context,
                                   spanset_features *features, spanset_error *error) {
    if (!spanset_graph_is_weighted(simple)) {
        features->has_mst_weight = true;
        features->mst_weight = spanset_decimal_make(simple->vertex_count - features->components, 0);
        return SPANSET_OK;
    }
    exact_sum weight = {0};
    char text[SPANSET_SUM_TEXT_SIZE];
    spanset_decimal value;
    PASS(forest_weight(simple, context, &weight, error));
    exact_sum_format(&weight, text);
    features->has_mst_weight = spanset_decimal_parse(text, strlen(text), &value);
    features->mst_weight = features->has_mst_weight ? value : (spanset_decimal){0};
    return SPANSET_OK;
}

static spanset_status find_features(const spanset_graph *graph, const spanset_context *context,
                                    spanset_features *features, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_graph copy = {0};
    spanset_graph simple = *graph; /* borrows all that it has */
    uint64_t *seeds = NULL;
    TRY(context_poll(context, error));
    if (!graph_is_sorted_simple(graph) || (graph->source != NULL && graph_is_thin(graph))) {
        TRY(graph_sorted_simple(graph, &copy, error));
        simple = copy;
        simple.degree_bounds = graph->degree_bounds;
    }
    TRY(ALLOCATE_LARGE(seeds, graph->vertex_count, error));
    TRY(study_blocks(&simple, context, features, seeds, error));
    TRY(weigh_forest(&simple, context, features, error));
    TRY(isohash_compute(&simple, seeds, features->bridges == features->blocks, context,
                        features->isohash, error));
done:
    free(seeds);
    spanset_graph_free(&copy);
    return status;
}

spanset_status spanset_graph_features(const spanset_graph *graph, const spanset_context *context,
                                      spanset_features *features, spanset_error *error) {
    spanset_features found;
    if (features == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "the structure for the features is NULL");
    }
    PASS(sized_copy(&found, sizeof found, features, error));
    const size_t size = features->size;
    memset(features, 0, size);
    features->size = size;
    memset(&found, 0, sizeof found);
    PASS(spanset_graph_validate(graph, error));
    PASS(find_features(graph, context, &found, error));
    sized_give(features, &found, sizeof found);
    return SPANSET_OK;
}

/* The branch vertices of a tree with an edge have a degree sum of leaves + 2 branches - 2. */
static int64_t least_vertex_cost(const spanset_features *features, const vertex_costs *costs) {
    if (features->blocks == 0) {
        return 0;
    }
    const int64_t leaves = features->end_blocks > 2 ? features->end_blocks : 2;
    const int64_t branches =
        features->forced_branches == 0 && leaves > 2 ? 1 : features->forced_branches;
    return costs->leaf * leaves + costs->branch * branches +
           costs->branch_degree * (leaves + 2 * branches - 2);
}

bool spanset_trivial_bound(const spanset_features *features, spanset_task task,
                           spanset_decimal *bound) {
    spanset_error ignored;
    spanset_features known;
    *bound = (spanset_decimal){0};
    if (sized_copy(&known, sizeof known, features, &ignored) != SPANSET_OK ||
        spanset_task_validate(task, &ignored) != SPANSET_OK || known.components != 1) {
        return false;
    }
    const problem_row *row = &problem_table[task.problem];
    if (row->about.solution != SPANSET_SOLUTION_TREE || row->about.sense != SPANSET_MINIMIZE ||
        (row->about.weighted && !known.has_mst_weight)) {
        return false;
    }
    *bound = row->about.weighted ? known.mst_weight
                                 : spanset_decimal_make(least_vertex_cost(&known, &row->costs), 0);
    return true;
}
