#include "generators/parts/connect.h"

#include "base/huge_pages.h"
#include "generators/parts/edge_sort.h"
#include "generators/parts/labels.h"
#include "graph/disjoint_sets.h"
#include "graph/pairs.h"
#include "graph/simple.h"

#include <inttypes.h>
#include <stdlib.h>

/* connect=retry gives up after this many vertices and edges in all, within these attempts. */
#define RETRY_WORK 50000000
#define LEAST_ATTEMPTS 10
#define MOST_ATTEMPTS 100000

spanset_status connect_check(const graph_request *request, spanset_error *error) {
    const connect_rule rule = request_connect_rule(request);
    if ((rule == CONNECT_RETRY || rule == CONNECT_TREE) &&
        request->edge_count + 1 < request->vertex_count) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "m=%" PRIu64 " edges cannot connect n=%" PRIu32 " vertices; raise m to n - 1, "
                    "or use connect=attach, which adds edges",
                    request->edge_count, request->vertex_count);
    }
    return SPANSET_OK;
}

/* A component goes by its least vertex. */
typedef struct components {
    uint32_t *roots; /* for each vertex */
    uint32_t *sizes; /* for each root */
    uint32_t count;
    uint32_t largest; /* the first, of several */
} components;

static spanset_status find_components(const spanset_graph *graph, arena *memory, components *found,
                                      spanset_error *error) {
    *found = (components){0};
    ARENA_TAKE_LARGE(memory, found->roots, graph->vertex_count);
    ARENA_TAKE_LARGE(memory, found->sizes, graph->vertex_count);
    PASS(ARENA_STATUS(memory, error));
    sets_reset(found->roots, graph->vertex_count);
    sets_join_edges(found->roots, graph->edges, (size_t)graph->edge_count);
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        found->roots[vertex] = sets_find(found->roots, vertex);
        found->sizes[found->roots[vertex]]++;
    }
    for (uint32_t root = 0; root < graph->vertex_count; root++) {
        found->count += found->sizes[root] > 0 ? 1 : 0;
        found->largest = found->sizes[root] > found->sizes[found->largest] ? root : found->largest;
    }
    return SPANSET_OK;
}

static void move_edge(const spanset_graph *from, size_t index, spanset_graph *to, size_t place) {
    to->edges[place] = from->edges[index];
    if (from->weights.integers != NULL && to->weights.integers != NULL) {
        to->weights.integers[place] = from->weights.integers[index];
    }
}

/* Merges sorted new edges into the graph's. */
static spanset_status add_edges(const graph_request *request, const spanset_edge *added,
                                size_t added_count, spanset_graph *graph, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    pcg32 random = pcg32_derived(request->seed, DRAW_REPAIR, 1);
    spanset_graph old = *graph;
    *graph = (spanset_graph){.vertex_count = old.vertex_count,
                             .edge_count = old.edge_count + added_count};
    TRY(ALLOCATE_LARGE(graph->edges, graph->edge_count, error));
    if (old.weights.integers != NULL) {
        TRY(ALLOCATE_LARGE(graph->weights.integers, graph->edge_count, error));
    }
    const int64_t greatest_cost = request_greatest_cost(request);
    for (size_t place = 0, next_old = 0, next_new = 0; place < graph->edge_count; place++) {
        if (next_new == added_count ||
            (next_old < old.edge_count && edge_before(old.edges[next_old], added[next_new]))) {
            move_edge(&old, next_old++, graph, place);
            continue;
        }
        graph->edges[place] = added[next_new++];
        if (graph->weights.integers != NULL) {
            graph->weights.integers[place] = pcg32_between(&random, 1, greatest_cost);
        }
    }
done:
    spanset_graph_free(&old);
    return status;
}

/* The connected part starts as the largest component. Each other one in turn gets an edge from a
 * random vertex of its own to a random vertex of that part, and joins it. */
static spanset_status attach_components(const graph_request *request, const components *found,
                                        arena *memory, spanset_graph *graph, spanset_error *error) {
    const uint32_t vertex_count = graph->vertex_count;
    uint32_t *order = ARENA_TAKE_LARGE(memory, order, vertex_count);
    uint32_t *ends = ARENA_TAKE_LARGE(memory, ends, vertex_count);
    spanset_edge *links = ARENA_TAKE_LARGE(memory, links, found->count);
    PASS(ARENA_STATUS(memory, error));
    for (uint32_t root = 0, start = found->sizes[found->largest]; root < vertex_count; root++) {
        if (root != found->largest) {
            ends[root] = start;
            start += found->sizes[root];
        }
    }
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        order[ends[found->roots[vertex]]++] = vertex;
    }
    pcg32 random = pcg32_derived(request->seed, DRAW_REPAIR, 0);
    size_t link_count = 0;
    for (uint32_t connected = found->sizes[found->largest]; connected < vertex_count;) {
        const uint32_t size = found->sizes[order[connected]];
        const uint32_t inside = order[connected + pcg32_below(&random, size)];
        links[link_count++] = pair_ordered(inside, order[pcg32_below(&random, connected)]);
        connected += size;
    }
    PASS(edges_sort(links, link_count, vertex_count, request->context, error));
    return add_edges(request, links, link_count, graph, error);
}

/* The vertices that stay keep their order, so the edges stay sorted. */
static spanset_status keep_largest(const components *found, arena *memory, spanset_graph *graph,
                                   spanset_error *error) {
    uint32_t *numbers = ARENA_TAKE_LARGE(memory, numbers, graph->vertex_count);
    PASS(ARENA_STATUS(memory, error));
    for (uint32_t vertex = 0, next = 0; vertex < graph->vertex_count; vertex++) {
        numbers[vertex] = next;
        next += found->roots[vertex] == found->largest ? 1 : 0;
    }
    size_t kept = 0;
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        if (found->roots[edge.u] == found->largest) {
            move_edge(graph, index, graph, kept);
            graph->edges[kept++] = (spanset_edge){numbers[edge.u], numbers[edge.v]};
        }
    }
    graph->vertex_count = found->sizes[found->largest];
    graph->edge_count = kept;
    return SPANSET_OK;
}

/* The sorted edges of a uniform labelled tree, by Algorithm 2 of Aldous (1990). */
static spanset_status random_tree(const graph_request *request, pcg32 *random, spanset_edge *tree,
                                  spanset_error *error) {
    const uint32_t vertex_count = request->vertex_count;
    uint32_t *labels = NULL;
    graph_request relabeling = *request; /* a seed of its own: NETGEN's chains use labels too */
    relabeling.seed = pcg32_next_pair(random);
    PASS(random_labels(&relabeling, vertex_count, &labels, error));
    for (uint32_t vertex = 1; vertex < vertex_count; vertex++) {
        const uint32_t drawn = pcg32_below(random, vertex_count);
        tree[vertex - 1] =
            pair_ordered(labels[vertex], labels[drawn < vertex ? drawn : vertex - 1]);
    }
    free(labels);
    return edges_sort(tree, vertex_count - 1, vertex_count, request->context, error);
}

static void remove_edges(spanset_graph *graph, const spanset_edge *removed, size_t removed_count) {
    size_t kept = 0;
    for (size_t index = 0, next = 0; index < graph->edge_count; index++) {
        while (next < removed_count && edge_before(removed[next], graph->edges[index])) {
            next++;
        }
        if (next == removed_count || edge_before(graph->edges[index], removed[next])) {
            move_edge(graph, index, graph, kept++);
        }
    }
    graph->edge_count = kept;
}

/* A random tree, and a uniform choice of the graph's other edges that brings back their number.
 * On G(n, m) that is a tree followed by uniform non-edges. */
static spanset_status lay_tree(const graph_request *request, arena *memory, spanset_graph *graph,
                               spanset_error *error) {
    const uint32_t tree_size = graph->vertex_count - 1;
    const uint64_t wanted = graph->edge_count > tree_size ? graph->edge_count - tree_size : 0;
    pcg32 random = pcg32_derived(request->seed, DRAW_REPAIR, 0);
    spanset_edge *tree = ARENA_TAKE_LARGE(memory, tree, tree_size);
    PASS(ARENA_STATUS(memory, error));
    PASS(random_tree(request, &random, tree, error));
    remove_edges(graph, tree, tree_size);
    for (size_t index = 0, kept = 0; kept < wanted; index++) {
        if (pcg32_below_wide(&random, graph->edge_count - index) < wanted - kept) {
            move_edge(graph, index, graph, kept++);
        }
    }
    graph->edge_count = wanted;
    return add_edges(request, tree, tree_size, graph, error);
}

static spanset_status generate_once(const graph_request *request, spanset_graph *graph,
                                    spanset_error *error) {
    *graph = (spanset_graph){.vertex_count = request->vertex_count};
    return request->family->generate(request, graph, error);
}

/* Makes the graph, stored and sorted, and applies the repair. */
static spanset_status attempt(const graph_request *request, spanset_graph *graph, bool *connected,
                              spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const connect_rule rule = request_connect_rule(request);
    spanset_graph made = {0};
    arena memory = {0};
    components found = {0};
    TRY(generate_once(request, &made, error));
    TRY(graph_sorted_simple(&made, graph, error));
    spanset_graph_free(&made);
    TRY(rule != CONNECT_TREE ? find_components(graph, &memory, &found, error)
                             : lay_tree(request, &memory, graph, error));
    *connected = rule != CONNECT_RETRY || found.count == 1;
    if (found.count > 1 && rule == CONNECT_ATTACH) {
        TRY(attach_components(request, &found, &memory, graph, error));
    } else if (found.count > 1 && rule == CONNECT_LARGEST) {
        TRY(keep_largest(&found, &memory, graph, error));
    }
done:
    spanset_graph_free(&made);
    arena_free(&memory);
    return status;
}

spanset_status generate_and_connect(const graph_request *request, spanset_graph *graph,
                                    spanset_error *error) {
    if (request_connect_rule(request) == CONNECT_NONE) {
        return generate_once(request, graph, error);
    }
    uint64_t attempt_count = RETRY_WORK / (request->vertex_count + request->edge_count);
    attempt_count = attempt_count < LEAST_ATTEMPTS ? LEAST_ATTEMPTS : attempt_count;
    attempt_count = attempt_count > MOST_ATTEMPTS ? MOST_ATTEMPTS : attempt_count;
    pcg32 seeds = pcg32_derived(request->seed, DRAW_RETRY, 0);
    graph_request trial = *request;
    for (uint64_t tried = 0; tried < attempt_count; tried++) {
        bool connected = false;
        PASS(attempt(&trial, graph, &connected, error));
        if (connected) {
            return SPANSET_OK;
        }
        spanset_graph_free(graph);
        trial.seed = (uint64_t)pcg32_between(&seeds, 1, request_greatest_seed(request));
    }
    return FAIL(error, SPANSET_BAD_INPUT,
                "connect=retry found no connected graph with n=%" PRIu32 " and m=%" PRIu64
                " in %" PRIu64 " attempts; raise m, or use connect=attach or connect=tree",
                request->vertex_count, request->edge_count, attempt_count);
}
