/* Subtour separation. Vertices are merged along the point's edges, the fullest first, and
 * each cluster is tested for too many edges within it, or too few at it. This misses some violated
 * sets, but never all those of an integral point. */
#include "base/memory.h"
#include "base/sort.h"
#include "graph/disjoint_sets.h"
#include "solve/degree/model.h"
#include "solve/degree/tuning.h"

typedef struct cluster {
    uint32_t size;
    double within;            /* the point's sum over the edges inside */
    double degrees;           /* and over each member's edges */
    double subtour_violation; /* those for which its parts have had rows */
    double touch_violation;
} cluster;

typedef struct clustering {
    degree_model *model;
    const double *point;
    uint32_t *parents;
    uint32_t *next; /* members form a ring */
    cluster *clusters;
    uint32_t *members;
    uint8_t *inside;
} clustering;

static double sum_between(const clustering *work, uint32_t smaller, uint32_t larger) {
    const tree_instance *instance = work->model->instance;
    double sum = 0;
    uint32_t vertex = smaller;
    do {
        for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
            const incidence link = instance->incident[at];
            if (work->point[link.edge] > 0 && sets_find(work->parents, link.neighbor) == larger) {
                sum += work->point[link.edge];
            }
        }
        vertex = work->next[vertex];
    } while (vertex != smaller);
    return sum;
}

static uint32_t merge(clustering *work, uint32_t a, uint32_t b) {
    const cluster first = work->clusters[a];
    const cluster second = work->clusters[b];
    const double between =
        first.size < second.size ? sum_between(work, a, b) : sum_between(work, b, a);
    const uint32_t after_a = work->next[a];
    work->next[a] = work->next[b];
    work->next[b] = after_a;
    (void)sets_join(work->parents, a, b);
    const uint32_t merged = a < b ? a : b;
    work->clusters[merged] = (cluster){
        first.size + second.size, first.within + second.within + between,
        first.degrees + second.degrees, first.subtour_violation + second.subtour_violation,
        first.touch_violation + second.touch_violation};
    return merged;
}

static spanset_status add_cluster(clustering *work, uint32_t least, bool touching,
                                  spanset_error *error) {
    uint32_t count = 0;
    for (uint32_t vertex = least; !work->inside[vertex]; vertex = work->next[vertex]) {
        work->inside[vertex] = true;
        work->members[count++] = vertex;
    }
    const spanset_status status =
        add_subtour(work->model, work->members, count, work->inside, touching, error);
    while (count > 0) {
        work->inside[work->members[--count]] = false;
    }
    return status;
}

static spanset_status test_cluster(clustering *work, uint32_t least, spanset_error *error) {
    cluster *set = &work->clusters[least];
    const double subtour_violation = set->within - (set->size - 1);
    const double touch_violation = set->size - (set->degrees - set->within);
    if (set->size > work->model->instance->vertex_count / 2) {
        return SPANSET_OK;
    }
    if (subtour_violation > set->subtour_violation + SUBTOUR_VIOLATION) {
        set->subtour_violation = subtour_violation;
        PASS(add_cluster(work, least, false, error));
    }
    if (touch_violation > set->touch_violation + SUBTOUR_VIOLATION) {
        set->touch_violation = touch_violation;
        PASS(add_cluster(work, least, true, error));
    }
    return SPANSET_OK;
}

spanset_status separate_clusters(degree_model *model, const double *point, pcg32 *random,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *instance = model->instance;
    arena memory = {0};
    clustering work = {.model = model, .point = point};
    ranked *order = arena_array(&memory, instance->edge_count, sizeof *order);
    ARENA_TAKE(&memory, work.parents, instance->vertex_count);
    ARENA_TAKE(&memory, work.next, instance->vertex_count);
    ARENA_TAKE(&memory, work.clusters, instance->vertex_count);
    ARENA_TAKE(&memory, work.members, instance->vertex_count);
    ARENA_TAKE(&memory, work.inside, instance->vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    sets_reset(work.parents, instance->vertex_count);
    sets_reset(work.next, instance->vertex_count);
    uint32_t count = 0;
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        work.clusters[instance->edges[edge].u].degrees += point[edge];
        work.clusters[instance->edges[edge].v].degrees += point[edge];
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        work.clusters[vertex].size = 1;
        TRY(test_cluster(&work, vertex, error));
    }
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        /* Of equal edges, those at busy vertices go last, which keeps the early clusters small. */
        const double busy = work.clusters[instance->edges[edge].u].degrees +
                            work.clusters[instance->edges[edge].v].degrees;
        if (point[edge] > SUPPORT_THRESHOLD) {
            order[count++] =
                (ranked){point[edge] - CLUSTER_TIE_BREAK * (busy + pcg32_unit(random)), edge};
        }
    }
    rank_descending(order, count);
    for (uint32_t index = 0; index < count; index++) {
        const spanset_edge ends = instance->edges[order[index].index];
        const uint32_t a = sets_find(work.parents, ends.u);
        const uint32_t b = sets_find(work.parents, ends.v);
        TRY(a != b ? test_cluster(&work, merge(&work, a, b), error) : SPANSET_OK);
    }
done:
    arena_free(&memory);
    return status;
}
