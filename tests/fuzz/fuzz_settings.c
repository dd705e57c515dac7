/* A first line that names an original program is followed by its input. Any other input is a
 * family and its key=value settings. */
#include "base/memory.h"
#include "graph/edge_blocks.h"

#include <spanset/dimacs.h>
#include <spanset/generate.h>

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const spanset_context one_thread = {.threads = 1};

static void check_edges(const spanset_graph *graph) {
    spanset_error error;
    const uint64_t promised = graph->edge_count;
    uint64_t count = 0;
    edge_block block = {0};
    for (uint64_t index = 0; index < edge_block_count(graph); index++, count += block.count) {
        if (edge_block_load(graph, index, &block, &error) != SPANSET_OK) {
            abort();
        }
        for (const spanset_edge *edge = block.edges; edge < block.edges + block.count; edge++) {
            if (edge->u >= graph->vertex_count || edge->v >= graph->vertex_count) {
                abort();
            }
        }
    }
    edge_block_free(&block);
    if (count != promised) {
        abort();
    }
}

/* Numbers between these lengths are accepted as sizes, and would only take long. */
static bool may_be_large(const char *text) {
    for (size_t digits = 0; *text != '\0'; text += digits > 0 ? digits : 1) {
        digits = strspn(text, "0123456789");
        if (digits > 3 && (digits < 13 || *text == '0')) {
            return true;
        }
    }
    return false;
}

static spanset_status receive(void *user, const spanset_graph *graph, const char *comments,
                              spanset_error *error) {
    (void)user, (void)comments, (void)error;
    check_edges(graph);
    return SPANSET_OK;
}

static void speak_protocol(spanset_dimacs_program program, const char *text) {
    const spanset_dimacs_options options = {sizeof options, program, 1, .receive = receive};
    spanset_error error;
    if (!may_be_large(text)) {
        (void)spanset_dimacs_generate(text, &options, &one_thread, &error);
    }
}

static void generate(char *text) {
    const bool retries = strstr(text, "retry") != NULL;
    spanset_setting settings[40];
    size_t count = 0;
    char *rest = NULL;
    const char *name = strtok_r(text, " \n", &rest);
    for (char *word; count < COUNT_OF(settings) && (word = strtok_r(NULL, " \n", &rest)) != NULL;) {
        char *value = word + strcspn(word, "=");
        settings[count++] = (spanset_setting){word, *value == '=' ? value + 1 : value};
        *value = '\0';
    }
    const spanset_family *family = NULL;
    spanset_plan plan;
    spanset_graph graph;
    spanset_error error;
    if (name != NULL && spanset_family_find(name, &family, &error) == SPANSET_OK &&
        spanset_family_plan(family, settings, count, &plan, &error) == SPANSET_OK &&
        plan.vertex_count <= (retries ? 12 : 3000) && plan.edge_count <= 6000 &&
        spanset_generate(family, settings, count, &one_thread, &graph, &error) == SPANSET_OK) {
        check_edges(&graph);
        spanset_graph_free(&graph);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const programs[] = {"netgen\n", "genmax\n", "random\n"};
    char *text = array_new(size + 1, 1);
    memcpy(text, data, size);
    size_t program = 0;
    while (program < COUNT_OF(programs) &&
           strncmp(text, programs[program], strlen(programs[program])) != 0) {
        program++;
    }
    if (program < COUNT_OF(programs)) {
        speak_protocol((spanset_dimacs_program)program, text + strlen(programs[program]));
    } else {
        generate(text);
    }
    free(text);
    return 0;
}
