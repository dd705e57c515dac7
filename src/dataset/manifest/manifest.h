/* A manifest as the rest of the library sees it. Text that was not given is "", never NULL. */
#ifndef SPANSET_DATASET_MANIFEST_MANIFEST_H
#define SPANSET_DATASET_MANIFEST_MANIFEST_H

#include "base/memory.h"
#include "base/text.h"
#include "dataset/names.h"

#include <spanset/format.h>
#include <spanset/generate.h>
#include <spanset/manifest.h>

#define MANIFEST_MAX_BYTES (16 << 20)
#define MANIFEST_MAX_BOUNDS 100
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
#define MANIFEST_MAX_INSTANCES 1000 /* a fuzzer learns nothing from the rest */
#else
#define MANIFEST_MAX_INSTANCES 1000000
#endif
#define IMPORT_FAMILY "import"

typedef struct manifest_author {
    const char *name;
    const char *orcid; /* bare, as in 0000-0002-1825-0097 */
    const char *affiliation;
} manifest_author;

typedef struct manifest_reference {
    const char *text;
    const char *doi; /* bare, as in 10.1000/182 */
    const char *url;
} manifest_reference;

/* What to certify. */
typedef struct certify_plan {
    bool has_problems;      /* false: they follow from the kind of graph */
    uint32_t problems;      /* bit 1 << p for each spanset_problem p */
    const uint32_t *bounds; /* 0 stands for the graph's own */
    size_t bound_count;
    double time_limit;
} certify_plan;

typedef struct manifest_set {
    const spanset_family *family; /* NULL for imports */
    const spanset_format *format; /* NULL for imports that keep their own */
    const char *fidelity;
    const char *description;
    certify_plan certify;
    size_t first_instance; /* a set's instances are consecutive */
    size_t instance_count;
} manifest_set;

typedef struct manifest_import {
    const char *path; /* as written */
    char sha256[SPANSET_HASH_TEXT_SIZE];
    spanset_read_options reading;
} manifest_import;

typedef struct manifest_instance {
    spanset_recipe recipe;
    const manifest_set *set;
    const manifest_import *import; /* NULL if it is generated */
    uint32_t line;
} manifest_instance;

typedef struct manifest_subset {
    const char *of; /* the whole set's name; "" if this is no subset */
    const char *doi;
    const char *rule;
} manifest_subset;

struct spanset_manifest {
    const char *path;
    text_buffer text; /* in UTF-8 with LF line ends, as a dataset stores it */
    bool is_derived;  /* from the file at `path`, which does not hold this text */

    const char *name;
    const char *title;
    const char *description;
    const char *version;
    const char *date; /* YYYY-MM-DD */
    const char *doi;  /* bare */
    const char *url;
    const char *license;
    manifest_author *authors;
    size_t author_count;
    manifest_reference *references;
    size_t reference_count;
    const char **keywords;
    size_t keyword_count;
    manifest_subset subset;

    int64_t seed;
    manifest_set *sets;
    size_t set_count;
    manifest_instance *instances;
    size_t instance_count;
    size_t instance_capacity;
    name_index names; /* of the instances */

    arena memory;
};

/* Reads a manifest from its file's bytes. `path` is what messages call it. */
spanset_status manifest_parse(const void *bytes, size_t size, const char *path,
                              spanset_manifest **manifest, spanset_error *error);

#define MAX_PARAMETERS 40

/* The settings in a text such as "n=100 density=1.5". They point into the list: do not copy it. */
typedef struct parameter_list {
    spanset_setting settings[MAX_PARAMETERS];
    size_t count;
    char text[SPANSET_PARAMETERS_SIZE];
} parameter_list;

void parameters_split(const char *parameters, parameter_list *list);

#endif
