#include "solve/dcmst/min_tree.h"

#include "base/sort.h"

#include <stdlib.h>

spanset_status edge_list_add(edge_list *list, int64_t key, uint32_t edge, spanset_error *error) {
    PASS(RESERVE(list->items, list->capacity, list->count + 1, error));
    PASS(RESERVE(list->room, list->room_capacity, list->count + 1, error));
    list->items[list->count++] = (keyed_edge){key, edge};
    return SPANSET_OK;
}

void edge_list_free(edge_list *list) {
    free(list->items);
    free(list->room);
    *list = (edge_list){0};
}

static int64_t key_of(const void *item, const void *context) {
    (void)context;
    return ((const keyed_edge *)item)->key;
}

void edge_list_sort(edge_list *list) {
    const radix_order by_key = {sizeof *list->items, key_of};
    if (radix_sort(list->items, list->room, list->count, by_key) != list->items) {
        *list =
            (edge_list){list->room, list->count, list->items, list->room_capacity, list->capacity};
    }
}

void min_tree_open(min_tree *tree, const tree_instance *instance, arena *memory) {
    *tree = (min_tree){.forest = kruskal_new(instance, memory)};
    ARENA_TAKE(memory, tree->keys, instance->vertex_count);
}

void min_tree_span(min_tree *tree, edge_list *list) {
    edge_list_sort(list);
    kruskal_reset(&tree->forest);
    tree->total = 0;
    for (uint32_t index = 0; index < list->count && !kruskal_spans(&tree->forest); index++) {
        const keyed_edge item = list->items[index];
        if (kruskal_take(&tree->forest, item.edge)) {
            tree->keys[tree->forest.size - 1] = item.key;
            tree->total += item.key;
        }
    }
}
