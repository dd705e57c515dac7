#include "solve/flow/basis.h"

#include "base/huge_pages.h"

#include <stdlib.h>
#include <string.h>

spanset_status basis_add_vertex(simplex_basis *basis, tree_vertex hook, vertex_record record,
                                spanset_error *error) {
    const size_t count = (size_t)basis->vertex_count + 1;
    PASS(RESERVE(basis->tree, basis->tree_capacity, count, error));
    PASS(RESERVE(basis->vertices, basis->vertex_capacity, count, error));
    basis->tree[basis->vertex_count] = hook;
    basis->vertices[basis->vertex_count++] = record;
    return SPANSET_OK;
}

spanset_status basis_add_arc(simplex_basis *basis, priced_arc priced, arc_record record,
                             spanset_error *error) {
    const size_t count = (size_t)basis->arc_count + 1;
    PASS(RESERVE(basis->priced, basis->priced_capacity, count, error));
    PASS(RESERVE(basis->arcs, basis->arc_capacity, count, error));
    basis->priced[basis->arc_count] = priced;
    basis->arcs[basis->arc_count++] = record;
    return SPANSET_OK;
}

void basis_free(simplex_basis *basis) {
    free(basis->tree);
    free(basis->vertices);
    free(basis->priced);
    free(basis->arcs);
    *basis = (simplex_basis){0};
}

/* Gives a size of 1 to each vertex that must stay for its own sake, and 0 to the others. */
static void mark_needed(simplex_basis *basis, bool prunes) {
    tree_vertex *tree = basis->tree;
    for (uint32_t vertex = 0; vertex < basis->vertex_count; vertex++) {
        tree[vertex].size = !prunes || basis->vertices[vertex].is_fixed || tree[vertex].up > 0 ||
                            is_backward(tree[vertex].arc);
    }
    for (uint32_t index = 0; prunes && index < basis->arc_count; index++) {
        if (is_backward(basis->arcs[index].arc)) {
            tree[basis->priced[index].tail].size = tree[basis->priced[index].head].size = 1;
        }
    }
    tree[0].size = 1;
}

/* Adds up the sizes, and lists the vertices that stay, each before its parent and without the root.
 * `waiting` starts zeroed, and counts the children that are still to come. */
static uint32_t list_upwards(simplex_basis *basis, uint32_t *waiting, uint32_t *order) {
    tree_vertex *tree = basis->tree;
    uint32_t count = 0;
    for (uint32_t vertex = 0; vertex < basis->vertex_count; vertex++) {
        waiting[tree[vertex].parent]++; /* the root, as its own child, waits for ever */
    }
    for (uint32_t start = 1; start < basis->vertex_count; start++) {
        for (uint32_t vertex = start; vertex <= start && waiting[vertex] == 0;
             vertex = tree[vertex].parent) {
            tree_vertex *parent = &tree[tree[vertex].parent];
            waiting[tree[vertex].parent]--;
            if (tree[vertex].size > 0) {
                order[count++] = vertex;
                parent->size = (parent->size > 0 ? parent->size : 1) + tree[vertex].size;
            }
        }
    }
    return count;
}

static void renumber_arcs(simplex_basis *basis, const uint32_t *numbers) {
    uint32_t count = 0;
    for (uint32_t index = 0; index < basis->arc_count; index++) {
        const priced_arc old = basis->priced[index];
        if (numbers[old.tail] != 0 && numbers[old.head] != 0) {
            basis->priced[count] = (priced_arc){old.cost, numbers[old.tail], numbers[old.head]};
            basis->arcs[count++] = basis->arcs[index];
        }
    }
    basis->arc_count = count;
}

spanset_status basis_arrange(simplex_basis *basis, bool prunes, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    uint32_t *order = arena_array(&memory, basis->vertex_count, sizeof *order);
    uint32_t *numbers = arena_array(&memory, basis->vertex_count, sizeof *numbers);
    uint32_t *next_child = arena_array(&memory, basis->vertex_count, sizeof *next_child);
    tree_vertex *tree = large_arena_array(&memory, basis->vertex_count, sizeof *tree);
    vertex_record *vertices = large_arena_array(&memory, basis->vertex_count, sizeof *vertices);
    TRY(ARENA_STATUS(&memory, error));
    mark_needed(basis, prunes);
    const uint32_t count = list_upwards(basis, next_child, order);
    next_child[0] = 1;
    for (uint32_t index = count; index-- > 0;) {
        const uint32_t vertex = order[index];
        const tree_vertex hook = basis->tree[vertex];
        const uint32_t number = numbers[vertex] = next_child[hook.parent];
        next_child[hook.parent] += hook.size;
        next_child[vertex] = number + 1;
        tree[number] = hook;
        tree[number].parent = numbers[hook.parent];
        vertices[number] = basis->vertices[vertex];
    }
    memcpy(basis->tree + 1, tree + 1, count * sizeof *tree);
    memcpy(basis->vertices + 1, vertices + 1, count * sizeof *vertices);
    basis->vertex_count = count + 1;
    renumber_arcs(basis, numbers);
done:
    arena_free(&memory);
    return status;
}
