#include "solve/heuristics/shared/rooted_tree.h"

#include <string.h>

enum {
    ROOT = 0
};

rooted_tree rooted_new(search_state *search) {
    const uint32_t count = search->instance->vertex_count;
    rooted_tree tree = {.search = search,
                        .spanning = kruskal_new(search->instance, &search->memory)};
    TAKE(search, tree.parents, count);
    TAKE(search, tree.parent_edges, count);
    TAKE(search, tree.degrees, count);
    TAKE(search, tree.preorder, count);
    TAKE(search, tree.positions, count);
    TAKE(search, tree.sizes, count);
    TAKE(search, tree.found, (uint64_t)search->instance->edge_count + 1);
    TAKE(search, tree.waiting_children, count);
    TAKE(search, tree.marks, count);
    return tree;
}

/* Starts a queue, in `found`, that a vertex joins once all its children have left it. */
static uint32_t queue_leaves(rooted_tree *tree) {
    const uint32_t count = tree->search->instance->vertex_count;
    uint32_t length = 0;
    tree->waiting_children[ROOT] = tree->degrees[ROOT];
    for (uint32_t vertex = ROOT + 1; vertex < count; vertex++) {
        tree->waiting_children[vertex] = tree->degrees[vertex] - 1;
        tree->found[length] = vertex;
        length += tree->degrees[vertex] == 1 ? 1 : 0;
    }
    return length;
}

static uint32_t queue_parent(rooted_tree *tree, uint32_t length, uint32_t parent) {
    tree->found[length] = parent;
    return length + (--tree->waiting_children[parent] == 0 ? 1 : 0);
}

/* Each vertex holds the XOR of its neighbours and of its edges. Taking out its children's, from
 * the leaves up, leaves its parent's, with no need of adjacency lists. */
void rooted_load(rooted_tree *tree, const uint32_t *edges) {
    const tree_instance *instance = tree->search->instance;
    const uint32_t size = tree->search->tree_size;
    uint32_t *parents = tree->parents;
    uint32_t *parent_edges = tree->parent_edges;
    memset(parents, 0, instance->vertex_count * sizeof *parents);
    memset(parent_edges, 0, instance->vertex_count * sizeof *parent_edges);
    memset(tree->degrees, 0, instance->vertex_count * sizeof *tree->degrees);
    for (uint32_t index = 0; index < size; index++) {
        const uint32_t edge = edges[index];
        const spanset_edge ends = instance->edges[edge];
        parents[ends.u] ^= ends.v;
        parents[ends.v] ^= ends.u;
        parent_edges[ends.u] ^= edge;
        parent_edges[ends.v] ^= edge;
        tree->degrees[ends.u]++;
        tree->degrees[ends.v]++;
    }
    uint32_t length = queue_leaves(tree);
    for (uint32_t index = 0; index < size; index++) {
        const uint32_t child = tree->found[index];
        const uint32_t parent = parents[child];
        parents[parent] ^= child;
        parent_edges[parent] ^= parent_edges[child];
        length = queue_parent(tree, length, parent);
    }
    parents[ROOT] = NO_INDEX;
    parent_edges[ROOT] = NO_INDEX;
    tree->has_preorder = false;
    (void)must_stop(tree->search, size);
}

bool rooted_span(rooted_tree *tree, const edge_order *order) {
    if (tree->search->stopped) {
        return false;
    }
    kruskal_reset(&tree->spanning);
    if (!extend_forest(tree->search, &tree->spanning, order->edges, order->count)) {
        return false;
    }
    rooted_load(tree, tree->spanning.edges);
    return true;
}

static void make_preorder(rooted_tree *tree) {
    const uint32_t size = tree->search->tree_size;
    for (uint32_t vertex = 0; vertex <= size; vertex++) {
        tree->sizes[vertex] = 1;
    }
    /* On the way up a position is counted from the parent's; on the way down, from the root's. */
    uint32_t length = queue_leaves(tree);
    for (uint32_t index = 0; index < size; index++) {
        const uint32_t child = tree->found[index];
        const uint32_t parent = tree->parents[child];
        tree->positions[child] = tree->sizes[parent];
        tree->sizes[parent] += tree->sizes[child];
        length = queue_parent(tree, length, parent);
    }
    for (uint32_t index = size; index-- > 0;) {
        const uint32_t child = tree->found[index];
        tree->positions[child] += tree->positions[tree->parents[child]];
        tree->preorder[tree->positions[child]] = child;
    }
    tree->has_preorder = true;
    (void)must_stop(tree->search, size);
}

/* Climbs from both vertices by turns, so that it goes little further than where they meet. */
static uint32_t common_ancestor(rooted_tree *tree, uint32_t climber, uint32_t resting) {
    const uint64_t mark = ++tree->mark;
    while (tree->marks[climber] != mark) {
        tree->marks[climber] = mark;
        const uint32_t next = tree->parents[climber];
        climber = resting != NO_INDEX ? resting : next;
        resting = resting != NO_INDEX ? next : NO_INDEX;
    }
    return climber;
}

uint32_t rooted_cycle(rooted_tree *tree, uint32_t from, uint32_t to) {
    const uint32_t top = common_ancestor(tree, from, to);
    uint32_t length = 0;
    for (uint32_t child = from; child != top; child = tree->parents[child]) {
        tree->found[length++] = child;
    }
    for (uint32_t child = to; child != top; child = tree->parents[child]) {
        tree->found[length++] = child;
    }
    (void)must_stop(tree->search, length);
    return length;
}

/* Adds the chords that leave the vertices at these positions and cross the cut above `top`. */
static uint32_t list_crossing(rooted_tree *tree, uint32_t top, uint32_t from, uint32_t to,
                              uint32_t count) {
    const tree_instance *instance = tree->search->instance;
    const uint32_t cut_edge = tree->parent_edges[top];
    const bool starts_below = from == tree->positions[top];
    for (uint32_t position = from; position < to; position++) {
        const uint32_t vertex = tree->preorder[position];
        const uint32_t end = instance->first[vertex + 1];
        if (tree->degrees[vertex] == instance_degree(instance, vertex)) {
            continue;
        }
        for (uint32_t slot = instance->first[vertex]; slot < end; slot++) {
            const incidence next = instance->incident[slot];
            const bool crosses = rooted_is_below(tree, next.neighbor, top) != starts_below;
            tree->found[count] = next.edge;
            count += crosses && next.edge != cut_edge ? 1 : 0;
        }
        tree->search->steps_to_clock -= instance_degree(instance, vertex);
    }
    (void)must_stop(tree->search, to - from);
    return count;
}

uint32_t rooted_crossing(rooted_tree *tree, uint32_t child) {
    const uint32_t vertex_count = tree->search->instance->vertex_count;
    if (!tree->has_preorder) {
        make_preorder(tree);
    }
    const uint32_t start = tree->positions[child];
    const uint32_t end = start + tree->sizes[child];
    if (tree->sizes[child] <= vertex_count / 2) {
        return list_crossing(tree, child, start, end, 0);
    }
    return list_crossing(tree, child, end, vertex_count, list_crossing(tree, child, 0, start, 0));
}

/* Which end of the chord lies under `top`. Climbing by turns costs only that end's climb. */
static uint32_t end_below(const rooted_tree *tree, spanset_edge ends, uint32_t top) {
    spanset_edge reached = ends;
    while (reached.u != top && reached.v != top) {
        reached.u = reached.u == ROOT ? ROOT : tree->parents[reached.u];
        reached.v = reached.v == ROOT ? ROOT : tree->parents[reached.v];
    }
    return reached.u == top ? ends.u : ends.v;
}

void rooted_turn_path(rooted_tree *tree, uint32_t vertex, uint32_t top, incidence above) {
    do {
        const incidence old = {tree->parents[vertex], tree->parent_edges[vertex]};
        tree->parents[vertex] = above.neighbor;
        tree->parent_edges[vertex] = above.edge;
        above = (incidence){vertex, old.edge};
        vertex = old.neighbor;
        tree->search->steps_to_clock--;
    } while (above.neighbor != top && vertex != NO_INDEX);
    tree->has_preorder = false;
}

void rooted_exchange(rooted_tree *tree, uint32_t child, uint32_t chord) {
    const tree_instance *instance = tree->search->instance;
    const spanset_edge ends = instance->edges[chord];
    tree->degrees[child]--;
    tree->degrees[tree->parents[child]]--;
    tree->degrees[ends.u]++;
    tree->degrees[ends.v]++;

    /* The subtree now hangs from the chord, so the path from there up to `child` turns over. */
    const uint32_t vertex = end_below(tree, ends, child);
    rooted_turn_path(tree, vertex, child, (incidence){other_end(instance, chord, vertex), chord});
}
