#include "dataset/build/make.h"

#include "base/context.h"
#include "dataset/build/import_files.h"
#include "dataset/build/import_storage.h"
#include "dataset/store/instance_table.h"
#include "formats/write.h"
#include "graph/disjoint_sets.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static spanset_status generate(const manifest_instance *instance, const spanset_context *context,
                               spanset_graph *graph, spanset_error *error) {
    parameter_list parameters;
    char seed[SPANSET_DECIMAL_TEXT_SIZE];
    parameters_split(instance->recipe.parameters, &parameters);
    (void)spanset_decimal_format(spanset_decimal_make(instance->recipe.seed, 0), seed);
    parameters.settings[parameters.count++] = (spanset_setting){"seed", seed};
    return spanset_generate(instance->set->family, parameters.settings, parameters.count, context,
                            graph, error);
}

static spanset_status warn_if_disconnected(const spanset_graph *graph, const char *path,
                                           const spanset_context *context, spanset_error *error) {
    if (graph->metric != SPANSET_METRIC_NONE) {
        return SPANSET_OK;
    }
    uint32_t *parents = NULL;
    uint32_t components = graph->vertex_count;
    PASS(ALLOCATE(parents, graph->vertex_count, error));
    sets_reset(parents, graph->vertex_count);
    for (size_t index = 0; index < graph->edge_count && components > 1; index++) {
        components -= sets_join(parents, graph->edges[index].u, graph->edges[index].v);
    }
    free(parents);
    if (components > 1) {
        context_warn(context,
                     "%s: the graph is not connected (%" PRIu32
                     " components), so it has no spanning tree",
                     path, components);
    }
    return SPANSET_OK;
}

/* What the user should know of an import that is about to be stored. */
static spanset_status check_import(const spanset_graph *graph, const manifest_import *file,
                                   const made_instance *made, const spanset_context *context,
                                   spanset_error *error) {
    bool same = false;
    PASS(import_read_back(graph, &file->reading, &made->stored, made->row.format,
                          context_threads(context), &same, error));
    if (!same) {
        context_warn(context,
                     "%s: stored as %s, the instance is another graph than the file's; a 'format' "
                     "such as graphml for its set would keep that",
                     file->path, made->row.format->name);
    }
    return warn_if_disconnected(graph, file->path, context, error);
}

/* Sets `contents` only if the instance is to hold the file's own bytes. */
static spanset_status import(const spanset_manifest *manifest, const manifest_instance *instance,
                             const file_source *source, const spanset_context *context,
                             spanset_graph *graph, const spanset_format **format,
                             text_buffer *contents, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const manifest_import *file = instance->import;
    text_buffer copy = {0};
    input *in = NULL;
    const spanset_format *converted = NULL;
    TRY(source != NULL ? import_read_copy(source, file, &copy, error)
                       : import_read_original(manifest, file, &copy, error));
    TRY(import_read_graph(&copy, file->path, &file->reading, instance->set->format, context, graph,
                          format, error));
    TRY(import_choose_format(graph, &file->reading, instance->set->format, &converted, error));
    if (converted != NULL) {
        *format = converted;
    } else {
        TRY(input_open_memory(file->path, text_string(&copy), copy.length, INPUT_BYTES, &in,
                              error));
        TRY(input_read_all(in, SIZE_MAX / 2, contents, error));
    }
done:
    input_close(in);
    text_free(&copy);
    return status;
}

static spanset_status make(const spanset_manifest *manifest, const manifest_instance *instance,
                           const file_source *source, bool keep_bytes,
                           const spanset_context *context, made_instance *made,
                           spanset_error *error) {
    spanset_status status = SPANSET_OK;
    instance_row *row = &made->row;
    const output_options options = {
        .gzip = keep_bytes, .hash = true, .threads = context_threads(context)};
    spanset_graph graph = {0};
    text_buffer contents = {0};
    output *out = NULL;
    TRY(instance->import != NULL
            ? import(manifest, instance, source, context, &graph, &row->format, &contents, error)
            : generate(instance, context, &graph, error));
    TRY(keep_bytes ? output_open_memory(&made->stored, &options, &out, error)
                   : output_open_nowhere(&options, &out, error));
    if (contents.bytes != NULL) {
        output_write(out, contents.bytes, contents.length);
    } else {
        const spanset_write_options writing = {.format = row->format->name};
        const format_rules rules =
            instance->import != NULL ? import_rules(&instance->import->reading) : RULES_RELEASE_1;
        TRY(graph_write_by_rules(rules, &graph, out, &writing, context, error));
    }
    TRY(output_commit(out, error));
    memcpy(row->sha256, output_sha256(out), sizeof row->sha256);
    instance_path(row->recipe.name, row->format, made->file);
    if (instance->import != NULL && keep_bytes) {
        TRY(check_import(&graph, instance->import, made, context, error));
    }
done:
    output_close(out);
    text_free(&contents);
    spanset_graph_free(&graph);
    return status;
}

spanset_status make_instance_file(const spanset_manifest *manifest, size_t index,
                                  const file_source *source, bool keep_bytes,
                                  const spanset_context *context, made_instance *made,
                                  spanset_error *error) {
    const manifest_instance *instance = &manifest->instances[index];
    *made = (made_instance){
        .row = {.recipe = instance->recipe, .file = made->file, .format = instance->set->format}};
    const spanset_status status =
        make(manifest, instance, source, keep_bytes, context, made, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, instance->recipe.name, 0);
        error_locate(error, manifest->path, instance->line);
    }
    return status;
}
