#include "dataset/store/feature_counts.h"

#include <string.h>

#define FIELD(name) #name, offsetof(spanset_features, name)

const feature_count feature_counts[FEATURE_COUNTS] = {
    {FIELD(components), "The number of connected components."},
    {FIELD(bridges), "The number of edges that lie on no cycle."},
    {FIELD(cut_vertices), "The number of vertices whose deletion parts their component."},
    {FIELD(blocks), "The number of biconnected components, bridges among them."},
    {FIELD(largest_block), "The number of vertices in the largest block."},
    {FIELD(end_blocks), "The number of blocks with exactly one cut vertex."},
    {FIELD(forced_branches), "The number of vertices whose deletion leaves three or more parts."},
    {FIELD(forced_degree), "The sum of those vertices' numbers of parts."}};

uint32_t feature_count_get(const spanset_features *features, size_t index) {
    uint32_t value = 0;
    memcpy(&value, (const char *)features + feature_counts[index].offset, sizeof value);
    return value;
}

void feature_count_set(spanset_features *features, size_t index, uint32_t value) {
    memcpy((char *)features + feature_counts[index].offset, &value, sizeof value);
}
