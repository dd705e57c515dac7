#include "dataset/build/import_network.h"

#include "base/context.h"
#include "dataset/build/import_files.h"
#include "dataset/build/import_storage.h"
#include "dataset/store/faults.h"
#include "formats/format.h"
#include "formats/read.h"
#include "formats/write.h"
#include "graph/no_limit.h"
#include "graph/problem.h"

#include <spanset/flow.h>

#include <string.h>

static const spanset_context silent = {.threads = 1};

/* Nothing can be done for a network in a format that has no capacities. */
static bool could_be_helped(const spanset_read_options *reading, const spanset_format *asked) {
    const format_entry *entry = NULL;
    return import_rules(reading) == RULES_RELEASE_1 &&
           (asked == NULL || (format_find(asked->name, &entry, &(spanset_error){0}) == SPANSET_OK &&
                              (entry->holds & HOLDS_CAPACITIES)));
}

/* DIMACS gives a problem to a network that had none, and that is no loss. */
static spanset_status holds_network(const spanset_graph *stored, const spanset_graph *original,
                                    bool *holds, spanset_error *error) {
    char fingerprints[2][SPANSET_HASH_TEXT_SIZE];
    const spanset_network kind = network_kind_of(original);
    *holds = stored->directed && (kind == SPANSET_NETWORK_NONE || kind == network_kind_of(stored));
    if (*holds) {
        PASS(spanset_network_fingerprint(stored, fingerprints[0], error));
        PASS(spanset_network_fingerprint(original, fingerprints[1], error));
        *holds = strcmp(fingerprints[0], fingerprints[1]) == 0;
    }
    return SPANSET_OK;
}

/* Gives the graph that a dataset would read from the import's instance. */
static spanset_status store_on_trial(const char *path, const spanset_read_options *reading,
                                     const spanset_format *asked, spanset_graph *graph,
                                     spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_format *format = NULL;
    text_buffer bytes = {0};
    output *out = NULL;
    TRY(input_read_file(path, INPUT_STORED, SIZE_MAX / 2, &bytes, error));
    TRY(import_read_graph(&bytes, path, reading, asked, &silent, graph, NULL, error));
    TRY(import_choose_format(graph, reading, asked, &format, error));
    if (format != NULL) {
        text_truncate(&bytes, 0);
        TRY(output_open_memory(&bytes, NULL, &out, error));
        TRY(graph_write_by_rules(import_rules(reading), graph, out,
                                 &(spanset_write_options){format->name}, &silent, error));
        TRY(output_commit(out, error));
        spanset_graph_free(graph);
        TRY(graph_read_by_rules(RULES_STORED, text_string(&bytes), bytes.length, path,
                                &(spanset_read_options){format->name}, &silent, graph, NULL,
                                error));
    }
done:
    output_close(out);
    text_free(&bytes);
    return status;
}

spanset_status import_protect_network(const char *path, const spanset_graph *graph,
                                      const spanset_format *asked, spanset_read_options *reading,
                                      spanset_error *error) {
    if (!graph_is_network(graph) || !could_be_helped(reading, asked)) {
        return SPANSET_OK;
    }
    spanset_graph stored = {0};
    bool holds = false;
    spanset_status status = store_on_trial(path, reading, asked, &stored, error);
    if (status == SPANSET_OK) {
        status = holds_network(&stored, graph, &holds, error);
    }
    spanset_graph_free(&stored);
    reading->direction = holds ? reading->direction : SPANSET_DIRECTION_DIRECTED;
    return tolerate(&(fault_sink){0}, status, error);
}

spanset_status import_check_network(const file_source *source, const manifest_instance *instance,
                                    const spanset_graph *graph, const spanset_context *context,
                                    bool *is_whole, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const manifest_import *file = instance->import;
    spanset_graph original = {0};
    text_buffer bytes = {0};
    bool holds = true;
    if (file == NULL || !graph->directed ||
        !could_be_helped(&file->reading, instance->set->format)) {
        goto done;
    }
    spanset_read_options reading = file->reading;
    reading.strict = false;
    TRY(import_read_copy(source, file, &bytes, error));
    status = spanset_graph_read_memory(text_string(&bytes), bytes.length, file->path, &reading,
                                       &silent, &original, NULL, error);
    if (status == SPANSET_BAD_INPUT) {
        holds = false;
        context_warn(context, "%s: no flow is certified until its file is mended: %s",
                     instance->recipe.name, error->message);
    } else if (status == SPANSET_OK && graph_is_network(&original)) {
        TRY(holds_network(graph, &original, &holds, error));
        if (!holds) {
            context_warn(context,
                         "%s: the instance has lost capacities, costs or supplies of its file, so "
                         "no flow is certified; to import it again, add 'directed: true' to its "
                         "line in the manifest, and run 'spanset build'",
                         instance->recipe.name);
        }
    }
done:
    if (is_whole != NULL) {
        *is_whole = holds;
    }
    spanset_graph_free(&original);
    text_free(&bytes);
    return status == SPANSET_BAD_INPUT ? SPANSET_OK : status;
}
