#include "present/publish/metadata/document.h"

#include <string.h>
#include <yaml.h>

json_t *list_with(json_t *list, json_t *item) {
    if (json_array_append_new(list, item) != 0) {
        json_decref(list);
        return NULL;
    }
    return list;
}

json_t *list_of_texts(const char *const *texts, size_t count) {
    json_t *list = json_array();
    for (size_t index = 0; index < count; index++) {
        list = list_with(list, json_text(texts[index]));
    }
    return list;
}

static bool is_empty(const json_t *value) {
    return (json_is_string(value) && json_string_length(value) == 0) ||
           (json_is_array(value) && json_array_size(value) == 0);
}

static void drop_empty_values(json_t *value) {
    for (size_t index = 0; index < json_array_size(value); index++) {
        drop_empty_values(json_array_get(value, index));
    }
    for (void *entry = json_object_iter(value); entry != NULL;) {
        void *next = json_object_iter_next(value, entry);
        drop_empty_values(json_object_iter_value(entry));
        if (is_empty(json_object_iter_value(entry))) {
            json_object_del(value, json_object_iter_key(entry));
        }
        entry = next;
    }
}

spanset_status document_write_json(json_t *document, text_buffer *out, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    output *stream = NULL;
    drop_empty_values(document);
    TRY(output_open_memory(out, NULL, &stream, error));
    TRY(json_write(stream, json_incref(document), error));
    TRY(output_commit(stream, error));
done:
    output_close(stream);
    json_decref(document);
    return status;
}

static bool emit_scalar(yaml_emitter_t *emitter, const char *text, yaml_scalar_style_t style) {
    yaml_event_t event;
    return yaml_scalar_event_initialize(&event, NULL, NULL, (const yaml_char_t *)text,
                                        (int)strlen(text), 1, 1, style) &&
           yaml_emitter_emit(emitter, &event);
}

/* Values are quoted, so that a title such as "no" or a version such as 1.10 stays text. */
static bool emit_value(yaml_emitter_t *emitter, json_t *value) {
    yaml_event_t event;
    if (json_is_string(value)) {
        return emit_scalar(emitter, json_string_value(value), YAML_DOUBLE_QUOTED_SCALAR_STYLE);
    }
    const bool is_list = json_is_array(value);
    bool emitted = (is_list ? yaml_sequence_start_event_initialize(&event, NULL, NULL, 1,
                                                                   YAML_BLOCK_SEQUENCE_STYLE)
                            : yaml_mapping_start_event_initialize(&event, NULL, NULL, 1,
                                                                  YAML_BLOCK_MAPPING_STYLE)) &&
                   yaml_emitter_emit(emitter, &event);
    for (size_t index = 0; emitted && index < json_array_size(value); index++) {
        emitted = emit_value(emitter, json_array_get(value, index));
    }
    for (void *entry = json_object_iter(value); emitted && entry != NULL;
         entry = json_object_iter_next(value, entry)) {
        emitted = emit_scalar(emitter, json_object_iter_key(entry), YAML_PLAIN_SCALAR_STYLE) &&
                  emit_value(emitter, json_object_iter_value(entry));
    }
    return emitted &&
           (is_list ? yaml_sequence_end_event_initialize(&event)
                    : yaml_mapping_end_event_initialize(&event)) &&
           yaml_emitter_emit(emitter, &event);
}

static int append_yaml(void *out, unsigned char *bytes, size_t length) {
    text_append(out, (const char *)bytes, length);
    return 1;
}

spanset_status document_write_yaml(json_t *document, text_buffer *out, spanset_error *error) {
    yaml_emitter_t emitter;
    yaml_event_t event;
    bool emitted = document != NULL && yaml_emitter_initialize(&emitter);
    if (emitted) {
        drop_empty_values(document);
        yaml_emitter_set_output(&emitter, append_yaml, out);
        yaml_emitter_set_unicode(&emitter, 1);
        yaml_emitter_set_width(&emitter, -1);
        emitted = yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING) &&
                  yaml_emitter_emit(&emitter, &event) &&
                  yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1) &&
                  yaml_emitter_emit(&emitter, &event) && emit_value(&emitter, document) &&
                  yaml_document_end_event_initialize(&event, 1) &&
                  yaml_emitter_emit(&emitter, &event) && yaml_emitter_flush(&emitter);
        yaml_emitter_delete(&emitter);
    }
    json_decref(document);
    return emitted ? text_status(out, error) : FAIL_MEMORY(error);
}
