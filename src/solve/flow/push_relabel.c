/* Goldberg and Tarjan's push-relabel method, highest label first, with Cherkassky and Goldberg's
 * gap and global relabelling. */
#include "base/huge_pages.h"
#include "solve/flow/preflow.h"
#include "solve/flow/tuning.h"

/* Each level lists its vertices, to find gaps, and stacks those of them that have excess. */
typedef struct level {
    uint32_t first;
    uint32_t first_active;
} level;

typedef struct vertex_links {
    uint32_t previous, next;
    uint32_t next_active;
    uint32_t current_arc;
} vertex_links;

typedef struct draining {
    preflow *flow;
    uint32_t sink;
    const deadline *limit;

    uint32_t *labels; /* at most the distance to the sink; the vertex count if there is no way */
    vertex_links *links;
    level *levels;
    uint32_t *queue;
    uint32_t top_level;
    uint32_t top_active;
    uint64_t work; /* of relabelling, since the labels were renewed */
} draining;

static void activate(draining *state, uint32_t vertex) {
    const uint32_t label = state->labels[vertex];
    state->links[vertex].next_active = state->levels[label].first_active;
    state->levels[label].first_active = vertex;
    state->top_active = label > state->top_active ? label : state->top_active;
}

static void enter_level(draining *state, uint32_t vertex, uint32_t label, uint32_t current_arc) {
    if (label > state->top_level) {
        state->top_level = label;
        state->levels[label] = (level){NO_INDEX, NO_INDEX};
    }
    const uint32_t next = state->levels[label].first;
    state->labels[vertex] = label;
    state->links[vertex] = (vertex_links){NO_INDEX, next, NO_INDEX, current_arc};
    state->levels[label].first = vertex;
    if (next != NO_INDEX) {
        state->links[next].previous = vertex;
    }
}

static void leave_level(draining *state, uint32_t vertex) {
    const vertex_links links = state->links[vertex];
    *(links.previous != NO_INDEX ? &state->links[links.previous].next
                                 : &state->levels[state->labels[vertex]].first) = links.next;
    if (links.next != NO_INDEX) {
        state->links[links.next].previous = links.previous;
    }
}

/* Asks the cache for the first arcs of one vertex, and for where those of a later one are. */
static inline void prefetch_rows(const preflow *flow, const uint32_t *soon) {
    const uint32_t start = flow->first[*soon];
    __builtin_prefetch(&flow->first[soon[SCAN_LOOK_AHEAD]]);
    for (uint32_t arc = start; arc < flow->first[*soon + 1] && arc < start + 2 * ARC_LOOK_AHEAD;
         arc += 4) {
        __builtin_prefetch(&flow->arcs[arc]);
    }
}

/* Makes each label the distance to the sink, by a search backwards from it. Returns false if the
 * deadline passed. */
static bool renew_labels(draining *state) {
    const preflow *flow = state->flow;
    const uint32_t no_way = flow->vertex_count;
    uint32_t *labels = state->labels;
    for (uint32_t vertex = 0; vertex < no_way; vertex++) {
        labels[vertex] = no_way;
    }
    state->top_level = state->top_active = 0;
    state->work = 0;
    state->queue[0] = state->sink;
    labels[state->sink] = 0;
    for (uint32_t next = 0, count = 1; next < count && count < no_way; next++) {
        const uint32_t head = state->queue[next];
        if ((next + 1) % STEPS_PER_CLOCK == 0 && deadline_passed(state->limit)) {
            return false;
        }
        if (next + 2 * SCAN_LOOK_AHEAD < count) {
            prefetch_rows(flow, &state->queue[next + SCAN_LOOK_AHEAD]);
        }
        for (uint32_t arc = flow->first[head]; arc < flow->first[head + 1]; arc++) {
            const uint32_t tail = flow->arcs[arc].head;
            if (labels[tail] == no_way && flow->arcs[flow->arcs[arc].opposite].room > 0) {
                enter_level(state, tail, labels[head] + 1, flow->first[tail]);
                state->queue[count++] = tail;
                if (flow->excesses[tail] > 0) {
                    activate(state, tail);
                }
            }
        }
    }
    return true;
}

/* No vertex above an empty level has a way to the sink. */
static void close_gap(draining *state, uint32_t gap) {
    for (; state->top_level > gap; state->top_level--) {
        for (uint32_t vertex = state->levels[state->top_level].first; vertex != NO_INDEX;
             vertex = state->links[vertex].next) {
            state->labels[vertex] = state->flow->vertex_count;
        }
    }
    state->top_active = state->top_level = gap - 1;
}

static void relabel(draining *state, uint32_t vertex) {
    const preflow *flow = state->flow;
    const uint32_t old_label = state->labels[vertex];
    uint32_t lowest = flow->vertex_count;
    uint32_t best_arc = 0;
    leave_level(state, vertex);
    state->labels[vertex] = flow->vertex_count;
    if (state->levels[old_label].first == NO_INDEX) {
        close_gap(state, old_label);
        return;
    }
    for (uint32_t arc = flow->first[vertex]; arc < flow->first[vertex + 1]; arc++) {
        if (flow->arcs[arc].room > 0 && state->labels[flow->arcs[arc].head] < lowest) {
            lowest = state->labels[flow->arcs[arc].head];
            best_arc = arc;
        }
    }
    state->work += RELABEL_WORK_PER_VERTEX + flow->first[vertex + 1] - flow->first[vertex];
    if (lowest + 1 < flow->vertex_count) {
        enter_level(state, vertex, lowest + 1, best_arc);
        activate(state, vertex);
    }
}

/* Pushes the vertex's excess down one level, and relabels it if some is left. */
static void discharge(draining *state, uint32_t vertex) {
    const preflow *flow = state->flow;
    const uint32_t below = state->labels[vertex] - 1;
    int64_t *excess = &flow->excesses[vertex];
    for (uint32_t index = state->links[vertex].current_arc; index < flow->first[vertex + 1];
         index++) {
        const residual_arc *arc = &flow->arcs[index];
        if (arc->room == 0 || state->labels[arc->head] != below) {
            continue;
        }
        const int64_t amount = arc->room < *excess ? arc->room : *excess;
        if (flow->excesses[arc->head] == 0 && below > 0) {
            activate(state, arc->head);
        }
        preflow_send(state->flow, index, amount);
        flow->excesses[arc->head] += amount;
        *excess -= amount;
        if (*excess == 0) {
            state->links[vertex].current_arc = index;
            return;
        }
    }
    relabel(state, vertex);
}

static bool drain(draining *state) {
    const preflow *flow = state->flow;
    const uint64_t most_work = (uint64_t)RELABEL_WORK_PER_VERTEX * flow->vertex_count +
                               (uint64_t)(RELABEL_WORK_PER_ARC * flow->first[flow->vertex_count]);
    if (!renew_labels(state)) {
        return false;
    }
    for (uint32_t step = 1; state->top_active > 0; step++) {
        level *top = &state->levels[state->top_active];
        const uint32_t vertex = top->first_active;
        if (vertex == NO_INDEX) {
            state->top_active--;
        } else {
            top->first_active = state->links[vertex].next_active;
            discharge(state, vertex);
        }
        if ((step % STEPS_PER_CLOCK == 0 && deadline_passed(state->limit)) ||
            (state->work > most_work && !renew_labels(state))) {
            return false;
        }
    }
    return true;
}

static spanset_status reserve(draining *state, arena *memory, spanset_error *error) {
    const uint32_t count = state->flow->vertex_count;
    ARENA_TAKE_LARGE(memory, state->labels, count);
    ARENA_TAKE_LARGE(memory, state->links, count);
    ARENA_TAKE(memory, state->levels, count);
    ARENA_TAKE(memory, state->queue, count);
    return ARENA_STATUS(memory, error);
}

spanset_status preflow_drain(preflow *flow, uint32_t sink, const deadline *limit, bool *is_finished,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    draining state = {flow, sink, limit};
    TRY(reserve(&state, &memory, error));
    *is_finished = drain(&state);
done:
    arena_free(&memory);
    return status;
}

spanset_status preflow_find_cut_off(preflow *flow, uint32_t sink, bool *cut_off,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    const deadline never = deadline_after(0, NULL);
    draining state = {flow, sink, &never};
    TRY(reserve(&state, &memory, error));
    (void)renew_labels(&state);
    for (uint32_t vertex = 0; vertex < flow->vertex_count; vertex++) {
        cut_off[vertex] = state.labels[vertex] == flow->vertex_count;
    }
done:
    arena_free(&memory);
    return status;
}
