#include "solve/dcmst/preorder_tree.h"

#include "graph/disjoint_sets.h"

#include <assert.h>

void preorder_open(preorder_tree *tree, const tree_instance *instance, arena *memory) {
    *tree = (preorder_tree){.instance = instance};
    ARENA_TAKE(memory, tree->edges, instance->vertex_count);
    ARENA_TAKE(memory, tree->halves, 2 * (uint64_t)instance->vertex_count);
    ARENA_TAKE(memory, tree->vertices, instance->vertex_count);
}

static void attach(preorder_tree *tree, uint32_t half, uint32_t vertex) {
    tree->halves[half] = (tree_half){vertex, tree->vertices[vertex].first_half};
    tree->vertices[vertex].first_half = half;
    tree->vertices[vertex].degree++;
    tree->excess += preorder_room(tree, vertex) < 0 ? 1 : 0;
}

static void detach(preorder_tree *tree, uint32_t half) {
    const uint32_t vertex = tree->halves[half].vertex;
    uint32_t *link = &tree->vertices[vertex].first_half;
    while (*link != half) {
        link = &tree->halves[*link].next;
    }
    *link = tree->halves[half].next;
    tree->excess -= preorder_room(tree, vertex) < 0 ? 1 : 0;
    tree->vertices[vertex].degree--;
}

static void fill_slot(preorder_tree *tree, uint32_t slot, uint32_t edge) {
    tree->edges[slot] = edge;
    tree->weight += tree->instance->weights[edge];
    attach(tree, 2 * slot, tree->instance->edges[edge].u);
    attach(tree, 2 * slot + 1, tree->instance->edges[edge].v);
}

void preorder_load(preorder_tree *tree, const uint32_t *edges) {
    tree->weight = 0;
    tree->excess = 0;
    for (uint32_t vertex = 0; vertex < tree->instance->vertex_count; vertex++) {
        tree->vertices[vertex] = (tree_vertex){.first_half = NO_INDEX};
    }
    for (uint32_t slot = 0; slot + 1 < tree->instance->vertex_count; slot++) {
        fill_slot(tree, slot, edges[slot]);
    }
    preorder_renumber(tree);
}

void preorder_replace(preorder_tree *tree, uint32_t slot, uint32_t edge) {
    tree->weight -= tree->instance->weights[tree->edges[slot]];
    detach(tree, 2 * slot);
    detach(tree, 2 * slot + 1);
    fill_slot(tree, slot, edge);
}

void preorder_renumber(preorder_tree *tree) {
    tree_vertex *at = tree->vertices;
    uint32_t visited = 1;
    at->up = NO_INDEX;
    at->place = 0;
    at->size = tree->instance->vertex_count;
    for (uint32_t half = at->first_half; half != NO_INDEX || at->up != NO_INDEX;) {
        if (half == NO_INDEX) {
            const tree_half back = tree->halves[at->up ^ 1];
            at->size = visited - at->place;
            at = &tree->vertices[back.vertex];
            half = back.next;
        } else if (half == at->up) {
            half = tree->halves[half].next;
        } else {
            at = &tree->vertices[tree->halves[half ^ 1].vertex];
            at->up = half ^ 1;
            at->place = visited++;
            half = at->first_half;
            assert(visited <= tree->instance->vertex_count); /* no cycle */
        }
    }
    assert(visited == tree->instance->vertex_count);
}

static bool is_below(const tree_vertex *vertex, const tree_vertex *top) {
    return vertex->place - top->place < top->size;
}

/* The smallest of the cut-off subtrees that holds the vertex, or `count` for none. */
static uint32_t piece_of(const tree_vertex *vertex, const tree_vertex *const *tops,
                         uint32_t count) {
    uint32_t piece = count;
    uint32_t size = UINT32_MAX;
    for (uint32_t index = 0; index < count; index++) {
        if (is_below(vertex, tops[index]) && tops[index]->size < size) {
            piece = index;
            size = tops[index]->size;
        }
    }
    return piece;
}

bool preorder_allows(const preorder_tree *tree, const uint32_t *slots, const uint32_t *added,
                     uint32_t count) {
    assert(count <= MOST_EXCHANGED);
    const tree_vertex *tops[MOST_EXCHANGED];
    uint32_t pieces[MOST_EXCHANGED + 1];
    for (uint32_t index = 0; index < count; index++) {
        const tree_vertex *a = &tree->vertices[tree->halves[2 * slots[index]].vertex];
        const tree_vertex *b = &tree->vertices[tree->halves[2 * slots[index] + 1].vertex];
        tops[index] = a->place > b->place ? a : b;
    }
    sets_reset(pieces, count + 1);
    for (uint32_t index = 0; index < count; index++) {
        const spanset_edge ends = tree->instance->edges[added[index]];
        if (!sets_join(pieces, piece_of(&tree->vertices[ends.u], tops, count),
                       piece_of(&tree->vertices[ends.v], tops, count))) {
            return false;
        }
    }
    return true;
}

uint32_t preorder_heaviest(const preorder_tree *tree, spanset_edge ends) {
    const int64_t *weights = tree->instance->weights;
    const tree_vertex *a = &tree->vertices[ends.u];
    const tree_vertex *b = &tree->vertices[ends.v];
    uint32_t heaviest = NO_INDEX;
    while (a != b) {
        const tree_vertex **later = a->place > b->place ? &a : &b;
        const uint32_t slot = (*later)->up / 2;
        if (heaviest == NO_INDEX || weights[tree->edges[slot]] > weights[tree->edges[heaviest]]) {
            heaviest = slot;
        }
        *later = &tree->vertices[tree->halves[(*later)->up ^ 1].vertex];
    }
    return heaviest;
}
