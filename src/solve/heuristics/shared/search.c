#include "solve/heuristics/shared/search.h"

#include <string.h>

enum {
    STEPS_BETWEEN_CLOCKS = 1 << 16
};

spanset_status search_run(method_run *run, void (*body)(search_state *search),
                          spanset_error *error) {
    search_state search = {
        .run = run,
        .instance = run->instance,
        .tree_size = run->instance->vertex_count - 1,
        .random = pcg32_derived(run->seed, 0, 0),
        .best_value = NO_VALUE,
        .steps_to_clock = STEPS_BETWEEN_CLOCKS,
    };
    body(&search);
    const spanset_status status = ARENA_STATUS(&search.memory, error);
    arena_free(&search.memory);
    return status;
}

void *search_array(search_state *search, uint64_t count, size_t item_size) {
    void *array = arena_array(&search->memory, count, item_size);
    if (search->memory.status != SPANSET_OK) {
        search_fail(search);
    }
    return array;
}

void search_fail(search_state *search) {
    search->memory.status = SPANSET_SYSTEM;
    search->stopped = true;
    search->steps_to_clock = 0;
}

bool search_read_clock(search_state *search) {
    search->stopped = search->stopped || deadline_passed(&search->run->limit);
    search->steps_to_clock = search->stopped ? 0 : STEPS_BETWEEN_CLOCKS;
    return search->stopped;
}

bool search_offer(search_state *search, const uint32_t *tree, int64_t value) {
    if (value >= search->best_value) {
        return false;
    }
    memcpy(search->run->tree, tree, search->tree_size * sizeof *tree);
    search->run->has_tree = true;
    search->best_value = value;
    return true;
}

bool search_has_path(const search_state *search) {
    return search->best_value == 2 * degree_cost(search->instance->task.problem, 1);
}

int64_t value_of_degrees(const tree_instance *instance, const uint32_t *degrees) {
    int64_t value = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        value += degree_cost(instance->task.problem, degrees[vertex]);
    }
    return value;
}

int64_t weight_of_tree(const tree_instance *instance, const uint32_t *tree) {
    int64_t weight = 0;
    for (uint32_t index = 0; index + 1 < instance->vertex_count; index++) {
        weight += instance->weights[tree[index]];
    }
    return weight;
}
