/* What a proof has established so far about the tree that it supposes: a stack of linear rows
 * over 0/1 variables, and the variables whose values are known. */
#ifndef SPANSET_CHECK_KNOWLEDGE_H
#define SPANSET_CHECK_KNOWLEDGE_H

#include "base/memory.h"
#include "check/reader.h"
#include "graph/instance.h"

typedef enum known_value {
    FREE,
    ZERO,
    ONE
} known_value;

typedef struct known_term {
    int64_t coefficient;
    uint32_t variable;
} known_term;

/* The sum of terms[first .. end) is at least `least`, or exactly that in an equation. */
typedef struct known_row {
    size_t first;
    size_t end;
    int64_t least;
    bool equation;
} known_row;

/* An open assumption, which is the row numbered `row`. */
typedef struct scope {
    size_t row;
    size_t fixed_count;
} scope;

typedef struct knowledge {
    const tree_instance *instance;
    reader *in;
    arena memory;
    uint32_t root;

    known_term *terms;
    size_t term_count, term_capacity;
    known_row *rows;
    size_t row_count, row_capacity;
    scope *scopes;
    size_t scope_count, scope_capacity;

    uint8_t *values; /* a known_value for each variable */
    uint32_t *fixed; /* the variables that are not free, oldest first */
    size_t fixed_count;
    size_t absurd_from; /* how many scopes were open when a contradiction arose, or 0 */

    uint32_t *live_edges; /* includes every edge that is not known to be absent */
    uint32_t live_count;
    size_t fixed_at_sweep;

    /* Room that one statement uses and leaves clean. */
    int64_t *sum;    /* a coefficient for each variable */
    uint8_t *in_sum; /* whether a variable is listed in `summed` */
    uint32_t *summed;
    size_t summed_count;
    uint8_t *in_set; /* whether a vertex is listed in `set` */
    uint32_t *set;
    uint32_t set_size;
} knowledge;

/* The variables: x for each edge, z for each of its directions, then l and y for each vertex. */
static inline uint32_t z_variable(const knowledge *known, uint32_t edge, uint32_t tail) {
    return known->instance->edge_count + 2 * edge +
           (known->instance->edges[edge].u == tail ? 0 : 1);
}

static inline uint32_t l_variable(const knowledge *known, uint32_t vertex) {
    return 3 * known->instance->edge_count + 2 * vertex;
}

static inline uint32_t y_variable(const knowledge *known, uint32_t vertex) {
    return l_variable(known, vertex) + 1;
}

spanset_status knowledge_open(knowledge *known, const tree_instance *instance, reader *in);
void knowledge_free(knowledge *known);

/* A row is built by adding its terms and then closing it. */
spanset_status add_term(knowledge *known, int64_t coefficient, uint32_t variable);
spanset_status close_row(knowledge *known, int64_t least, bool equation);

void fix_variable(knowledge *known, uint32_t variable, known_value value);

/* Records that the open assumptions cannot all hold. */
void note_contradiction(knowledge *known);

/* Makes the newest row an assumption. */
spanset_status open_scope(knowledge *known);

/* Forgets all that followed from the newest assumption, and turns that into its opposite. */
void close_scope(knowledge *known);

/* Drops what is zero for good from the rows and the live edges. This only saves time. */
void sweep_zeros(knowledge *known);

/* Reads "u-v" as an edge of the graph; `tail` receives u. */
spanset_status read_edge(knowledge *known, uint32_t *edge, uint32_t *tail);

#endif
