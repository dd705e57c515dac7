/* The features that are whole numbers, as the columns of a table. */
#ifndef SPANSET_DATASET_STORE_FEATURE_COUNTS_H
#define SPANSET_DATASET_STORE_FEATURE_COUNTS_H

#include <spanset/features.h>

#define FEATURE_COUNTS 8

typedef struct feature_count {
    const char *name;
    size_t offset; /* of a uint32_t in spanset_features */
    const char *meaning;
} feature_count;

extern const feature_count feature_counts[FEATURE_COUNTS];

uint32_t feature_count_get(const spanset_features *features, size_t index);
void feature_count_set(spanset_features *features, size_t index, uint32_t value);

#endif
