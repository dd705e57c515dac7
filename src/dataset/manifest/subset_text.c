#include "dataset/manifest/subset_text.h"

#include "dataset/manifest/yaml_text.h"

#include <string.h>
#include <yaml.h>

static void add_field(text_buffer *text, const char *key, const char *value) {
    if (value[0] != '\0') {
        text_printf(text, "  %s: ", key);
        text_add_yaml(text, value);
        text_add(text, "\n");
    }
}

static void add_section(const spanset_manifest *whole, const bool *chosen, const char *rule,
                        text_buffer *text) {
    const manifest_subset *earlier = &whole->subset;
    const bool is_subset = earlier->of[0] != '\0';
    text_buffer rules = {0};
    text_printf(&rules, "%s%s%s", earlier->rule, earlier->rule[0] != '\0' ? "; then " : "", rule);
    text->failed |= rules.failed;
    text_add(text, "\n# Of the sets above, the dataset has only these instances.\nsubset:\n");
    add_field(text, "of", is_subset ? earlier->of : whole->name);
    add_field(text, "doi", whole->doi[0] != '\0' ? whole->doi : earlier->doi);
    add_field(text, "rule", text_string(&rules));
    text_add(text, "  instances:\n");
    for (size_t index = 0; index < whole->instance_count; index++) {
        if (chosen[index]) {
            text_add(text, "    - ");
            text_add_yaml(text, whole->instances[index].recipe.name);
            text_add(text, "\n");
        }
    }
    text_free(&rules);
}

static int append_piece(void *text, unsigned char *bytes, size_t length) {
    text_append(text, (const char *)bytes, length);
    return 1;
}

/* Follows the events of a manifest, and tells those of its `subset` from the rest. */
typedef struct event_filter {
    size_t depth;
    size_t top_count; /* of the keys and values that have begun at the top level */
    bool in_subset;
} event_filter;

static bool filter_keeps(event_filter *filter, const yaml_event_t *event) {
    const bool opens =
        event->type == YAML_MAPPING_START_EVENT || event->type == YAML_SEQUENCE_START_EVENT;
    const bool closes =
        event->type == YAML_MAPPING_END_EVENT || event->type == YAML_SEQUENCE_END_EVENT;
    if (filter->depth == 1 && filter->top_count++ % 2 == 0) {
        filter->in_subset =
            event->type == YAML_SCALAR_EVENT &&
            ascii_equal_ignoring_case((const char *)event->data.scalar.value, "subset");
    }
    filter->depth = filter->depth + opens - closes;
    return !filter->in_subset;
}

/* Writes the text again so that a key can follow it: in block style from the first column, with no
 * `subset` and no mark of its end. Its comments are lost. The text has been parsed before, so only
 * memory can fail. */
static void restyle(const text_buffer *source, text_buffer *text) {
    yaml_parser_t parser = {0};
    yaml_emitter_t emitter = {0};
    event_filter filter = {0};
    bool is_sound = yaml_parser_initialize(&parser) != 0 && yaml_emitter_initialize(&emitter) != 0;
    if (is_sound) {
        yaml_parser_set_input_string(&parser, (const unsigned char *)source->bytes, source->length);
        yaml_emitter_set_output(&emitter, append_piece, text);
        yaml_emitter_set_unicode(&emitter, 1);
    }
    for (bool is_over = false; is_sound && !is_over;) {
        yaml_event_t event;
        is_sound = yaml_parser_parse(&parser, &event) != 0;
        if (event.type == YAML_MAPPING_START_EVENT && filter.depth == 0) {
            event.data.mapping_start.style = YAML_BLOCK_MAPPING_STYLE;
        } else if (event.type == YAML_DOCUMENT_END_EVENT) {
            event.data.document_end.implicit = 1;
            is_over = true;
        }
        if (is_sound && filter_keeps(&filter, &event)) {
            is_sound = yaml_emitter_emit(&emitter, &event) != 0; /* which takes the event over */
        } else {
            yaml_event_delete(&event);
        }
    }
    text->failed |= !is_sound;
    yaml_emitter_delete(&emitter);
    yaml_parser_delete(&parser);
}

spanset_status manifest_of_subset(const spanset_manifest *whole, const bool *chosen,
                                  const char *rule, spanset_manifest **subset,
                                  spanset_error *error) {
    spanset_status status = SPANSET_BAD_INPUT;
    for (int attempt = 0; attempt < 2 && status == SPANSET_BAD_INPUT; attempt++) {
        text_buffer text = {0};
        if (attempt == 0) {
            text_add(&text, text_string(&whole->text));
        } else {
            restyle(&whole->text, &text);
        }
        text_add(&text, text.length > 0 && text.bytes[text.length - 1] != '\n' ? "\n" : "");
        add_section(whole, chosen, rule, &text);
        status = text_status(&text, error);
        if (status == SPANSET_OK) {
            status = manifest_parse(text.bytes, text.length, whole->path, subset, error);
        }
        text_free(&text);
    }
    if (status == SPANSET_OK) {
        (*subset)->is_derived = true;
    }
    return status;
}
