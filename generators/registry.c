/* The table of families, and the way from a user's settings to a graph. */
#include "base/suggest.h"
#include "generators/family.h"
#include "generators/parts/connect.h"
#include "graph/edge_blocks.h"

#include <stdio.h>
#include <string.h>

static const graph_family *const families[] = {
    &family_netgen,    &family_genmax,  &family_random, &family_type1, &family_type2,
    &family_crd,       &family_sym,     &family_str,    &family_shrd,  &family_table,
    &family_euclidean, &family_andinst, &family_de,
};

size_t spanset_family_count(void) {
    return COUNT_OF(families);
}

const spanset_family *spanset_family_at(size_t index) {
    return index < COUNT_OF(families) ? &families[index]->about : NULL;
}

spanset_status spanset_family_find(const char *name, const spanset_family **family,
                                   spanset_error *error) {
    suggestion hint = {.typed = name};
    for (size_t index = 0; index < COUNT_OF(families); index++) {
        *family = &families[index]->about;
        if (strcmp((*family)->name, name) == 0) {
            return SPANSET_OK;
        }
        suggestion_offer(&hint, (*family)->name);
    }
    *family = NULL;
    return FAIL(error, SPANSET_BAD_INPUT, "there is no family '%.60s'; %s", name,
                suggestion_text(&hint));
}

static spanset_status check_places(const graph_request *request, spanset_error *error) {
    const spanset_family *about = &request->family->about;
    for (size_t index = 0; index < about->key_count; index++) {
        int64_t scaled = 0;
        if (about->keys[index].type == SPANSET_KEY_DECIMAL &&
            !spanset_decimal_scale(request->values[index].decimal, 9, &scaled)) {
            return FAIL(error, SPANSET_BAD_INPUT, "%s has more than nine decimal places; round it",
                        about->keys[index].name);
        }
    }
    return SPANSET_OK;
}

static spanset_status read_request(const spanset_family *about, const spanset_setting *settings,
                                   size_t setting_count, graph_request *request,
                                   spanset_error *error) {
    const graph_family *family = (const graph_family *)about; /* its first member */
    *request = (graph_request){.family = family};
    PASS(keys_read(about->name, about->keys, about->key_count, settings, setting_count,
                   request->values, error));
    PASS(check_places(request, error));
    request->seed = (uint64_t)request_integer(request, "seed");
    request->original = request_integer(request, "rng") == 1;
    request->vertex_count = request_count(request, "n");
    PASS(request_check_seed(request, family->original_stream, error));
    PASS(family->plan(request, &request->edge_count, error));
    return connect_check(request, error);
}

static bool equals_default(const spanset_key *key, const key_value *value) {
    key_value fallback;
    spanset_error unused;
    return key->fallback != NULL &&
           key_parse(key, key->fallback, &fallback, &unused) == SPANSET_OK &&
           fallback.integer == value->integer &&
           spanset_decimal_compare(fallback.decimal, value->decimal) == 0;
}

static void spell_value(const spanset_key *key, const key_value *value,
                        char text[SPANSET_DECIMAL_TEXT_SIZE]) {
    if (key->type != SPANSET_KEY_CHOICE) {
        (void)spanset_decimal_format(value->decimal, text);
        return;
    }
    const char *choice = key->choices;
    for (int64_t skipped = 0; skipped < value->integer; skipped++) {
        choice += strcspn(choice, "|") + 1;
    }
    (void)snprintf(text, SPANSET_DECIMAL_TEXT_SIZE, "%.*s", (int)strcspn(choice, "|"), choice);
}

static void spell_parameters(const graph_request *request, char text[SPANSET_PARAMETERS_SIZE]) {
    const spanset_family *about = &request->family->about;
    for (size_t index = 0; index < about->key_count; index++) {
        const spanset_key *key = &about->keys[index];
        const key_value *value = &request->values[index];
        if (value->given && strcmp(key->name, "seed") != 0 && !equals_default(key, value)) {
            char spelled[SPANSET_DECIMAL_TEXT_SIZE];
            spell_value(key, value, spelled);
            const size_t length = strlen(text);
            (void)snprintf(text + length, SPANSET_PARAMETERS_SIZE - length, "%s%s=%s",
                           length > 0 ? " " : "", key->name, spelled);
        }
    }
}

spanset_status spanset_family_plan(const spanset_family *family, const spanset_setting *settings,
                                   size_t setting_count, spanset_plan *plan, spanset_error *error) {
    graph_request request;
    *plan = (spanset_plan){0};
    PASS(read_request(family, settings, setting_count, &request, error));
    spell_parameters(&request, plan->parameters);
    plan->vertex_count = request.vertex_count;
    plan->edge_count = request.edge_count;
    plan->greatest_seed = request_greatest_seed(&request);
    return SPANSET_OK;
}

spanset_status spanset_generate(const spanset_family *family, const spanset_setting *settings,
                                size_t setting_count, const spanset_context *context,
                                spanset_graph *graph, spanset_error *error) {
    graph_request request;
    *graph = (spanset_graph){0};
    PASS(read_request(family, settings, setting_count, &request, error));
    if (!request_has(&request, "seed")) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s needs a seed, such as seed=1", family->name);
    }
    request.context = context;
    const spanset_status status = generate_and_connect(&request, graph, error);
    if (status != SPANSET_OK) {
        spanset_graph_free(graph);
    } else if (graph->source != NULL) {
        graph->source->vertex_count = graph->vertex_count;
        graph->source->edge_count = graph->edge_count;
        graph->source->directed = graph->directed;
    }
    return status;
}
