#include "solve/dcmst/cuts.h"

#include "solve/search/sums.h"

#include <assert.h>

typedef struct fact {
    fact_kind kind;
    uint32_t size;
    const uint32_t *set;
} fact;

static fact next_fact(const uint32_t **words) {
    const fact found = {(fact_kind)(*words)[0], (*words)[1], *words + 2};
    *words = found.set + found.size;
    return found;
}

static spanset_status append(cut_list *cuts, const uint32_t *words, size_t count,
                             spanset_error *error) {
    PASS(RESERVE(cuts->words, cuts->capacity, cuts->length + count, error));
    for (size_t index = 0; index < count; index++) {
        cuts->words[cuts->length++] = words[index];
    }
    return SPANSET_OK;
}

spanset_status cut_begin(cut_list *cuts, spanset_error *error) {
    const uint32_t fact_count = 0;
    cuts->newest = cuts->length;
    return append(cuts, &fact_count, 1, error);
}

spanset_status cut_add_fact(cut_list *cuts, fact_kind kind, const uint32_t *set, uint32_t size,
                            spanset_error *error) {
    const uint32_t head[] = {kind, size};
    assert(cuts->newest < cuts->length);
    cuts->words[cuts->newest]++;
    PASS(append(cuts, head, COUNT_OF(head), error));
    return append(cuts, set, size, error);
}

size_t cut_length(const uint32_t *cut) {
    const uint32_t *words = cut + 1;
    for (uint32_t index = 0; index < cut[0]; index++) {
        next_fact(&words);
    }
    return (size_t)(words - cut);
}

spanset_status cut_copy(cut_list *cuts, const uint32_t *cut, spanset_error *error) {
    cuts->newest = cuts->length;
    return append(cuts, cut, cut_length(cut), error);
}

void cut_write(const uint32_t *cut, text_buffer *text) {
    const uint32_t *words = cut + 1;
    for (uint32_t index = 0; index < cut[0]; index++) {
        const fact part = next_fact(&words);
        if (cut[0] > 1) {
            fact_spell_in_half(text, part.kind, part.set, part.size);
        } else {
            fact_spell(text, part.kind, part.set, part.size);
        }
    }
}

void cut_row_open(cut_row *expanded, const tree_instance *graph, arena *memory) {
    *expanded = (cut_row){.graph = graph};
    ARENA_TAKE(memory, expanded->terms, graph->edge_count);
    ARENA_TAKE(memory, expanded->place_of_edge, graph->edge_count);
    ARENA_TAKE(memory, expanded->in_set, graph->vertex_count);
}

static void add_to_term(cut_row *expanded, uint32_t edge, int32_t coefficient) {
    if (expanded->place_of_edge[edge] == 0) {
        expanded->terms[expanded->term_count++] = (term){0, edge};
        expanded->place_of_edge[edge] = expanded->term_count;
    }
    expanded->terms[expanded->place_of_edge[edge] - 1].coefficient += coefficient;
}

/* Gives one coefficient to the edges within the set, and another to those that leave it. */
static void add_set(cut_row *expanded, fact part, int32_t within, int32_t leaving) {
    const tree_instance *graph = expanded->graph;
    for (uint32_t place = 0; place < part.size; place++) {
        expanded->in_set[part.set[place]] = true;
    }
    for (const uint32_t *vertex = part.set; vertex < part.set + part.size; vertex++) {
        for (uint32_t index = graph->first[*vertex]; index < graph->first[*vertex + 1]; index++) {
            const incidence link = graph->incident[index];
            const bool is_within = expanded->in_set[link.neighbor];
            if (is_within ? link.neighbor > *vertex : leaving != 0) {
                add_to_term(expanded, link.edge, is_within ? within : leaving);
            }
        }
    }
    for (uint32_t place = 0; place < part.size; place++) {
        expanded->in_set[part.set[place]] = false;
    }
}

static void add_fact(cut_row *expanded, fact part) {
    switch (part.kind) {
    case FACT_SIZE:
        for (uint32_t edge = 0; edge < expanded->graph->edge_count; edge++) {
            add_to_term(expanded, edge, 1);
        }
        expanded->least += expanded->graph->vertex_count - 1;
        break;
    case FACT_BOUND:
        add_set(expanded, part, -2, -1);
        for (uint32_t place = 0; place < part.size; place++) {
            expanded->least -= expanded->graph->bounds[part.set[place]];
        }
        break;
    case FACT_SUBTOUR:
        add_set(expanded, part, -1, 0);
        expanded->least -= part.size - 1;
        break;
    default:
        assert(part.kind == FACT_TOUCH);
        add_set(expanded, part, 1, 1);
        expanded->least += part.size;
        break;
    }
}

void cut_expand(const uint32_t *cut, cut_row *expanded) {
    const uint32_t *words = cut + 1;
    const int64_t divisor = cut[0] > 1 ? 2 : 1;
    expanded->term_count = 0;
    expanded->least = 0;
    for (uint32_t index = 0; index < cut[0]; index++) {
        add_fact(expanded, next_fact(&words));
    }
    uint32_t kept = 0;
    for (uint32_t place = 0; place < expanded->term_count; place++) {
        term entry = expanded->terms[place];
        expanded->place_of_edge[entry.column] = 0;
        entry.coefficient = (int32_t)divide_up(entry.coefficient, divisor);
        if (entry.coefficient != 0) {
            expanded->terms[kept++] = entry;
        }
    }
    expanded->term_count = kept;
    expanded->least = divide_up(expanded->least, divisor);
}
