/* Type 1 on the original streams. The published files were made by taking from explicit lists:
 * pick an index at random, and move the last element into its place. The lists here are implicit,
 * which gives the same graphs in near-linear time. */
#include "base/huge_pages.h"
#include "generators/parts/number_map.h"
#include "generators/parts/rank_set.h"
#include "generators/type1.h"

#include <stdlib.h>

static uint32_t take(random_stream *stream, uint32_t *list, uint32_t *length) {
    const size_t index = (size_t)stream_below(stream, *length);
    const uint32_t taken = list[index];
    list[index] = list[--*length];
    return taken;
}

/* Takes the whole list. The draws come first, so that the list's cache misses can overlap. */
static void take_all(random_stream *stream, uint32_t *list, uint32_t length, uint32_t *taken) {
    for (uint32_t place = 0; place < length; place++) {
        taken[place] = (uint32_t)stream_below(stream, length - place);
    }
    for (uint32_t place = 0; place < length; place++) {
        const uint32_t index = taken[place];
        taken[place] = list[index];
        list[index] = list[length - 1 - place];
    }
}

/* The non-edge that has `rank` others before it, given the tree's edges in order. */
static spanset_edge non_edge_at(const spanset_edge *tree, uint32_t vertex_count, uint64_t rank) {
    uint32_t edges_before = 0;
    uint32_t high = vertex_count - 1;
    while (edges_before < high) {
        const uint32_t middle = edges_before + (high - edges_before) / 2;
        if (pair_position(vertex_count, tree[middle]) - middle <= rank) {
            edges_before = middle + 1;
        } else {
            high = middle;
        }
    }
    return pair_at(vertex_count, rank + edges_before);
}

/* Takes from the ascending list of non-edges. The map holds the entries that have been moved. */
static spanset_status add_uniform_edges(const graph_request *request, random_stream *stream,
                                        const uint32_t *labels, edge_feed *feed,
                                        spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t vertex_count = request->vertex_count;
    const uint32_t tree_size = vertex_count - 1;
    spanset_edge *tree = NULL;
    number_map moved = {0};
    TRY(ALLOCATE_LARGE(tree, tree_size, error));
    for (uint32_t place = 1; place < vertex_count; place++) {
        tree[place - 1] = pair_ordered(labels[place], labels[type1_parent(place)]);
    }
    TRY(edges_sort(tree, tree_size, vertex_count, request->context, error));
    TRY(number_map_make(&moved, request->edge_count - tree_size, error));
    uint64_t length = pair_count(tree_size);
    for (uint64_t added = tree_size; added < request->edge_count; added++) {
        const uint64_t index = stream_below(stream, length);
        const spanset_edge edge = non_edge_at(tree, vertex_count, number_map_get(&moved, index));
        edge_feed_join(feed, edge.u, edge.v);
        number_map_set(&moved, index, number_map_get(&moved, --length));
    }
done:
    free(moved.entries);
    free(tree);
    return status;
}

/* Takes twice from the ascending list of hubs that are no neighbours of the vertex at `place`,
 * which has a parent and at most one child. The last edge of a graph may be the only one. */
static void join_to_hubs(random_stream *stream, rank_set *hubs, const uint32_t *labels,
                         uint32_t vertex_count, uint32_t place, bool twice, edge_feed *feed) {
    const uint32_t parent = labels[type1_parent(place)];
    const uint64_t child_place = 3 * (uint64_t)place + 1;
    const uint32_t child = child_place < vertex_count ? labels[child_place] : parent;
    const bool parent_is_hub = rank_set_erase(hubs, parent);
    const bool child_is_hub = rank_set_erase(hubs, child);
    const uint32_t first = (uint32_t)stream_below(stream, hubs->size);
    edge_feed_join(feed, labels[place], rank_set_select(hubs, first));
    if (twice) {
        const uint32_t last = hubs->size - 1;
        const uint32_t second = (uint32_t)stream_below(stream, last);
        const uint32_t hub = rank_set_select(hubs, second == first ? last : second);
        edge_feed_join(feed, labels[place], hub);
    }
    if (parent_is_hub) {
        (void)rank_set_insert(hubs, parent);
    }
    if (child_is_hub) {
        (void)rank_set_insert(hubs, child);
    }
    (void)rank_set_insert(hubs, labels[place]);
}

/* `list` is room for n numbers. */
static spanset_status add_hub_edges(const graph_request *request, random_stream *stream,
                                    const uint32_t *labels, uint32_t *list, edge_feed *feed,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t vertex_count = request->vertex_count;
    rank_set hubs;
    TRY(rank_set_make(&hubs, vertex_count, error));
    for (uint32_t place = 0; place < vertex_count; place++) {
        list[labels[place]] = place;
    }
    uint32_t length = 0; /* the list becomes the places of degree below 3, by ascending label */
    for (uint32_t label = 0; label < vertex_count; label++) {
        if (list[label] < type1_hub_count(vertex_count)) {
            (void)rank_set_insert(&hubs, label);
        } else {
            list[length++] = list[label];
        }
    }
    for (uint64_t added = vertex_count - 1; added < request->edge_count; added += 2) {
        join_to_hubs(stream, &hubs, labels, vertex_count, take(stream, list, &length),
                     added + 1 < request->edge_count, feed);
    }
done:
    rank_set_free(&hubs);
    return status;
}

spanset_status type1_original(const graph_request *request, edge_feed *feed, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t vertex_count = request->vertex_count;
    random_stream stream = stream_seeded(type1_original_stream(request), request->seed);
    uint32_t *list = NULL;
    uint32_t *labels = NULL;
    TRY(ALLOCATE_LARGE(list, vertex_count, error));
    TRY(ALLOCATE_LARGE(labels, vertex_count, error));
    for (uint32_t label = 0; label < vertex_count; label++) {
        list[label] = label;
    }
    take_all(&stream, list, vertex_count, labels);
    type1_add_tree(labels, vertex_count, feed);
    TRY(type1_wants_hubs(request) ? add_hub_edges(request, &stream, labels, list, feed, error)
                                  : add_uniform_edges(request, &stream, labels, feed, error));
done:
    free(list);
    free(labels);
    return status;
}
