/* What a family consists of, and the keys that families share.
 *
 * A family's output is fixed for ever: every draw, its stream and its order. A different
 * algorithm is a new family, and a new key must default to what the family did without it. */
#ifndef SPANSET_GENERATORS_FAMILY_H
#define SPANSET_GENERATORS_FAMILY_H

#include "base/error.h"
#include "base/keys.h"
#include "base/memory.h"
#include "base/streams.h"

#include <spanset/generate.h>

#define FAMILY_MAX_KEYS 32
#define FAMILY_MAX_VERTICES 1000000000
#define FAMILY_MAX_EDGES INT64_C(100000000000)
#define FAMILY_MAX_AMOUNT INT64_C(1000000000000000) /* of a weight, capacity or supply */

/* Decimal keys are exact to nine places. */
#define BILLION 1000000000

/* Each use of PCG has streams of its own. The numbers are part of every instance. */
typedef enum draw_purpose {
    DRAW_CONSTRUCTION = 0, /* as stream_seeded gives it */
    DRAW_SUBSET_SHARES = 1,
    DRAW_SUBSET_MEMBERS = 2,
    DRAW_WEIGHTS = 3,
    DRAW_LABEL_PILES = 4,
    DRAW_LABEL_ORDER = 5,
    DRAW_REPAIR = 6,
    DRAW_RETRY = 7,
    DRAW_BOUNDS = 8
} draw_purpose;

typedef struct graph_family graph_family;

/* Settings that have been read against a family's keys. */
typedef struct graph_request {
    const graph_family *family;
    key_value values[FAMILY_MAX_KEYS];
    uint64_t seed;
    bool original; /* rng=original */
    uint32_t vertex_count;
    uint64_t edge_count; /* as the family's `plan` worked it out */
    const spanset_context *context;
} graph_request;

struct graph_family {
    spanset_family about;
    stream_kind original_stream; /* what rng=original draws from */
    /* Refuses settings that cannot be met together, and works out the number of edges. */
    spanset_status (*plan)(const graph_request *request, uint64_t *edge_count,
                           spanset_error *error);
    /* The graph comes with its vertex count set. The caller frees it even after a failure. */
    spanset_status (*generate)(const graph_request *request, spanset_graph *graph,
                               spanset_error *error);
};

extern const graph_family family_netgen, family_genmax, family_random, family_type1, family_type2,
    family_crd, family_sym, family_str, family_shrd, family_table, family_euclidean, family_andinst,
    family_de;

/* Rows of a family's table of keys. */
#define INTEGER_KEY(name, fallback, least, most, help)                                             \
    { name, SPANSET_KEY_INTEGER, false, fallback, least, most, NULL, help }
#define DECIMAL_KEY(name, fallback, least, most, help)                                             \
    { name, SPANSET_KEY_DECIMAL, false, fallback, least, most, NULL, help }
#define CHOICE_KEY(name, fallback, choices, help)                                                  \
    { name, SPANSET_KEY_CHOICE, false, fallback, 0, 0, choices, help }

#define VERTICES_KEY(least)                                                                        \
    { "n", SPANSET_KEY_INTEGER, true, NULL, least, FAMILY_MAX_VERTICES, NULL, "number of vertices" }
#define SIZE_KEYS(things)                                                                          \
    INTEGER_KEY("m", NULL, 0, FAMILY_MAX_EDGES, "number of " things),                              \
        DECIMAL_KEY("density", NULL, 0, FAMILY_MAX_VERTICES, "m/n, in place of m")
#define OUTPUT_KEY                                                                                 \
    CHOICE_KEY("output", "network", "network|graph",                                               \
               "graph gives the simple undirected graph, without costs or capacities")
#define SEED_KEY INTEGER_KEY("seed", NULL, 0, INT64_MAX, "start of the random stream")
#define RANDOM_KEYS                                                                                \
    CHOICE_KEY("rng", "pcg", "pcg|original", "original repeats the published generator exactly"),  \
        SEED_KEY
#define PCG_ONLY_KEYS                                                                              \
    CHOICE_KEY("rng", "pcg", "pcg", "no original stream is known for this family"), SEED_KEY

/* A key's value. A key that the family lacks reads as absent and 0. */
const key_value *request_value(const graph_request *request, const char *key);

static inline bool request_has(const graph_request *request, const char *key) {
    return request_value(request, key)->given;
}

static inline int64_t request_integer(const graph_request *request, const char *key) {
    return request_value(request, key)->integer;
}

/* For a key whose range lies within 32 bits. */
static inline uint32_t request_count(const graph_request *request, const char *key) {
    return (uint32_t)request_integer(request, key);
}

static inline bool request_wants_graph(const graph_request *request) {
    return request_integer(request, "output") == 1;
}

/* A decimal key times 10^9. */
uint64_t request_billionths(const graph_request *request, const char *key);

/* The family's original stream or PCG, as `rng` says. */
random_stream request_stream(const graph_request *request);

/* The count that `m` or `density` asks for, refused unless it is from `least` to `most`. */
spanset_status request_size(const graph_request *request, uint64_t least, uint64_t most,
                            uint64_t *edge_count, spanset_error *error);

/* Refuses the values of two keys unless the first is at most the second. */
spanset_status values_ordered(const char *lower, int64_t low, const char *upper, int64_t high,
                              spanset_error *error);

static inline spanset_status request_ordered(const graph_request *request, const char *lower,
                                             const char *upper, spanset_error *error) {
    return values_ordered(lower, request_integer(request, lower), upper,
                          request_integer(request, upper), error);
}

/* Refuses a seed from which the stream that was asked for would never move. */
spanset_status request_check_seed(const graph_request *request, stream_kind original_stream,
                                  spanset_error *error);

int64_t request_greatest_seed(const graph_request *request);

#endif
