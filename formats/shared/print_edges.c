/* Printing edges: blocks become text on any thread, and are written in order. */
#include "formats/shared/writer.h"

#include "base/context.h"
#include "base/digits.h"
#include "base/pool.h"
#include "graph/no_limit.h"

#include <stdlib.h>

enum {
    PIECE_BYTES = 16, /* text is copied in pieces of this size, which is one instruction */
    MOST_STEPS = 24,
    BLOCKS_PER_REPORT = 256
};

/* A field, and the text that follows it. */
typedef struct step {
    char text[PIECE_BYTES];
    uint8_t length;
    char field; /* 0 for none */
} step;

typedef struct printed_block {
    edge_block block;
    char *text;
    size_t capacity;
    size_t length;
} printed_block;

typedef struct line_plan {
    step steps[MOST_STEPS];
    size_t count;
} line_plan;

typedef struct printing {
    writer *to;
    line_plan usual;
    line_plan unlimited; /* empty unless some arc needs it */
    size_t longest_line;
    printed_block *slots;
} printing;

static void compile(printing *job, const char *pattern, line_plan *plan) {
    for (; *pattern != '\0' && plan->count < MOST_STEPS; plan->count++) {
        step *next = &plan->steps[plan->count];
        if (*pattern == '$') {
            next->field = pattern[1];
            pattern += 2;
            job->longest_line += SPANSET_DECIMAL_TEXT_SIZE + job->to->longest_label;
        }
        while (next->length < PIECE_BYTES && *pattern != '\0' && *pattern != '$') {
            next->text[next->length++] = *pattern++;
        }
        job->longest_line += PIECE_BYTES;
    }
}

static inline char *put_number(char *at, const spanset_numbers *column, size_t index) {
    const spanset_decimal value = numbers_at(column, index);
    if (value.exponent != 0) {
        return at + spanset_decimal_format(value, at);
    }
    *at = '-';
    return digits_put(at + value.negative, value.magnitude);
}

static inline char *put_vertex(char *at, const writer *to, uint32_t vertex) {
    if (to->label_starts == NULL) {
        return digits_put(at, (uint64_t)vertex + to->first_number);
    }
    const size_t length = to->label_starts[vertex + 1] - to->label_starts[vertex];
    memcpy(at, to->labels.bytes + to->label_starts[vertex], length);
    return at + length;
}

static inline char *put_edge(char *restrict at, const printing *job, const line_plan *plan,
                             const edge_block *block, size_t index) {
    const spanset_edge edge = block->edges[index];
    for (const step *next = plan->steps; next < plan->steps + plan->count; next++) {
        if (next->field == 'u') {
            at = put_vertex(at, job->to, edge.u);
        } else if (next->field == 'v') {
            at = put_vertex(at, job->to, edge.v);
        } else if (next->field == '<' || next->field == '>') {
            at = put_vertex(at, job->to,
                            (edge.u < edge.v) == (next->field == '<') ? edge.u : edge.v);
        } else if (next->field != 0) {
            at = put_number(at,
                            next->field == 'w'   ? &block->weights
                            : next->field == 'c' ? &block->capacities
                                                 : &block->lower_capacities,
                            index);
        }
        memcpy(at, next->text, PIECE_BYTES);
        at += next->length;
    }
    return at;
}

static spanset_status print_block(void *shared, uint64_t index, uint32_t slot,
                                  spanset_error *error) {
    const printing *job = shared;
    printed_block *printed = &job->slots[slot];
    PASS(edge_block_load(&job->to->graph, index, &printed->block, error));
    const edge_block block = printed->block;
    const spanset_graph limits = {.capacities = block.capacities,
                                  .lower_capacities = block.lower_capacities};
    size_t length = 0;
    for (size_t edge = 0; edge < block.count;) {
        PASS(
            RESERVE(printed->text, printed->capacity, (uint64_t)length + job->longest_line, error));
        const char *last_start = printed->text + printed->capacity - job->longest_line;
        char *at = printed->text + length;
        while (edge < block.count && at <= last_start) {
            const bool is_unlimited = job->unlimited.count > 0 && arc_is_unlimited(&limits, edge);
            at = put_edge(at, job, is_unlimited ? &job->unlimited : &job->usual, &block, edge++);
        }
        length = (size_t)(at - printed->text);
    }
    printed->length = length;
    return SPANSET_OK;
}

static spanset_status write_block(void *shared, uint64_t index, uint32_t slot,
                                  spanset_error *error) {
    const printing *job = shared;
    const uint64_t count = edge_block_count(&job->to->graph);
    if (job->slots[slot].length > 0) {
        output_write(job->to->out, job->slots[slot].text, job->slots[slot].length);
    }
    if (count > BLOCKS_PER_REPORT && (index % BLOCKS_PER_REPORT == 0 || index + 1 == count)) {
        context_progress(job->to->context, "writing edges", index + 1, count);
    }
    return output_status(job->to->out, error);
}

static spanset_status print(writer *to, const char *pattern, const char *unlimited) {
    const uint32_t threads = context_threads(to->context);
    const uint64_t block_count = edge_block_count(&to->graph);
    const uint32_t slot_count = pipeline_slots(threads, block_count);
    printing job = {.to = to};
    compile(&job, pattern, &job.usual);
    compile(&job, unlimited, &job.unlimited);
    PASS(ALLOCATE(job.slots, slot_count, to->error));
    const spanset_status status =
        pipeline_run(threads, block_count, print_block, write_block, &job, to->error);
    for (uint32_t slot = 0; slot < slot_count; slot++) {
        edge_block_free(&job.slots[slot].block);
        free(job.slots[slot].text);
    }
    free(job.slots);
    return status;
}

spanset_status write_edges(writer *to, const char *pattern) {
    return print(to, pattern, "");
}

spanset_status write_edges_built(writer *to, text_buffer *pattern, text_buffer *unlimited) {
    const bool needs_both = to->rules == RULES_CURRENT && numbers_present(&to->graph.capacities) &&
                            graph_count_unlimited(&to->graph) > 0;
    const spanset_status status =
        pattern->failed || unlimited->failed
            ? FAIL_MEMORY(to->error)
            : print(to, text_string(pattern), needs_both ? text_string(unlimited) : "");
    text_free(pattern);
    text_free(unlimited);
    return status;
}
