/* Manifests: the short YAML files that describe benchmark sets. See docs/manifests.md. */
#ifndef SPANSET_MANIFEST_H
#define SPANSET_MANIFEST_H

#include <spanset/error.h>

#include <stddef.h>
#include <stdint.h>

/* Never changes once read, so any number of threads may use one. */
typedef struct spanset_manifest spanset_manifest;

/* How to make one instance. It and its strings belong to the manifest. */
typedef struct spanset_recipe {
    const char *name;
    const char *family;     /* "import" for an existing file */
    const char *parameters; /* as in spanset_plan: "n=100 density=1.5" */
    int64_t seed;           /* 0 for an import */
    const char *fidelity;   /* "identical", "same-model", "fitted", or "" for no claim */
} spanset_recipe;

/* Reads a manifest and checks all of it, in time linear in the number of its instances. Imported
 * files are not opened. Any fault is SPANSET_BAD_INPUT, and its message names the line. */
SPANSET_API spanset_status spanset_manifest_read(const char *path, spanset_manifest **manifest,
                                                 spanset_error *error);

/* Takes NULL too. */
SPANSET_API void spanset_manifest_free(spanset_manifest *manifest);

SPANSET_API const char *spanset_manifest_name(const spanset_manifest *manifest);

/* "" if it has none. */
SPANSET_API const char *spanset_manifest_title(const spanset_manifest *manifest);

/* The name of the set that it is a subset of; "" if it is none. */
SPANSET_API const char *spanset_manifest_subset_of(const spanset_manifest *manifest);

SPANSET_API size_t spanset_manifest_recipe_count(const spanset_manifest *manifest);

/* The instances in order; NULL past the last. */
SPANSET_API const spanset_recipe *spanset_manifest_recipe_at(const spanset_manifest *manifest,
                                                             size_t index);

#endif
