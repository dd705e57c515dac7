#include "dataset/build/make.h"

#include "base/context.h"
#include "dataset/build/import_files.h"
#include "dataset/store/instance_table.h"
#include "formats/write.h"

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

/* Sets `contents` only if the instance is to hold the file's own bytes. */
static spanset_status import(const manifest_instance *instance, const file_source *source,
                             const spanset_context *context, spanset_graph *graph,
                             const spanset_format **format, text_buffer *contents,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const manifest_import *file = instance->import;
    text_buffer copy = {0};
    input *in = NULL;
    TRY(import_read_copy(source, file, &copy, error));
    TRY(spanset_graph_read_memory(text_string(&copy), copy.length, file->path, &file->reading,
                                  context, graph, format, error));
    if (instance->set->format != NULL) {
        *format = instance->set->format;
    } else if (file->reading.metric != SPANSET_METRIC_NONE) {
        TRY(spanset_format_find("tsplib", format, error));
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

static spanset_status make(const manifest_instance *instance, const file_source *source,
                           bool keep_bytes, const spanset_context *context, made_instance *made,
                           spanset_error *error) {
    spanset_status status = SPANSET_OK;
    instance_row *row = &made->row;
    const output_options options = {
        .gzip = keep_bytes, .hash = true, .threads = context_threads(context)};
    spanset_graph graph = {0};
    text_buffer contents = {0};
    output *out = NULL;
    TRY(instance->import != NULL
            ? import(instance, source, context, &graph, &row->format, &contents, error)
            : generate(instance, context, &graph, error));
    TRY(keep_bytes ? output_open_memory(&made->stored, &options, &out, error)
                   : output_open_nowhere(&options, &out, error));
    if (contents.bytes != NULL) {
        output_write(out, contents.bytes, contents.length);
    } else {
        const spanset_write_options writing = {.format = row->format->name};
        TRY(graph_write_output(&graph, out, &writing, context, error));
    }
    TRY(output_commit(out, error));
    memcpy(row->sha256, output_sha256(out), sizeof row->sha256);
    instance_path(row->recipe.name, row->format, made->file);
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
    const spanset_status status = make(instance, source, keep_bytes, context, made, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, instance->recipe.name, 0);
        error_locate(error, manifest->path, instance->line);
    }
    return status;
}
