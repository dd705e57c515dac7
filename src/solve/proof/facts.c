#include "solve/proof/facts.h"

#include <assert.h>

static const char *const keywords[] = {
    [FACT_SIZE] = "size",   [FACT_BOUND] = "bound",       [FACT_SUBTOUR] = "subtour",
    [FACT_TOUCH] = "touch", [FACT_EDGE] = "edge",         [FACT_PARENT] = "parent",
    [FACT_CUT] = "cut",     [FACT_DEGREE] = "degree",     [FACT_LEAVES] = "leaves",
    [FACT_STAR] = "star",   [FACT_OUT_STAR] = "out-star", [FACT_COVER] = "cover",
};

void fact_spell(text_buffer *fact, fact_kind kind, const uint32_t *vertices, size_t count) {
    assert(kind != FACT_EDGE || count == 2);
    text_add(fact, keywords[kind]);
    for (size_t index = 0; index < count; index++) {
        text_append(fact, kind == FACT_EDGE && index == 1 ? "-" : " ", 1);
        text_add_integer(fact, (int64_t)vertices[index] + 1);
    }
}

void fact_add_vertex(text_buffer *fact, uint32_t vertex) {
    text_append(fact, " ", 1);
    text_add_integer(fact, (int64_t)vertex + 1);
}

void fact_spell_in_half(text_buffer *fact, fact_kind kind, const uint32_t *vertices, size_t count) {
    text_add(fact, fact->length == 0 ? "half " : " and ");
    fact_spell(fact, kind, vertices, count);
}
