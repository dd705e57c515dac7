#include "formats/read.h"

#include "formats/shared/reader.h"

static spanset_status choose_format(reader *in) {
    scanner preview = scan_preview(&in->scan);
    if (in->options.format != NULL) {
        PASS(format_find(in->options.format, &in->format, in->error));
    }
    if (scan_peek_past_lines(&preview) == '\0' && preview.is_whole) {
        return REFUSE_AT(in, 1, "the file is empty");
    }
    if (in->format != NULL) {
        in->named = NAMED_BY_USER;
        return SPANSET_OK;
    }
    in->format = format_recognise(&in->scan, in->name);
    if (in->format == NULL) {
        return REFUSE_AT(in, preview.line,
                         "this is in no graph format that spanset recognises; name one with --from "
                         "to see where it fails ('spanset list formats' shows them)");
    }
    in->named = format_naming(in->format, in->name);
    return SPANSET_OK;
}

static spanset_status read_chosen_graph(reader *in) {
    const uint64_t wanted = in->options.graph_number;
    do {
        draft_free(&in->draft);
        in->graph_number++;
        in->has_more = false;
        PASS(in->format->read(in));
    } while (in->has_more && in->graph_number < wanted);
    if (in->graph_number < wanted) {
        return REFUSE(in, "there is no graph %" PRIu64 ": the file holds %" PRIu64 " graph%s",
                      wanted, COUNTED(in->graph_number));
    }
    if (in->has_more && wanted == 0) {
        return reader_refuse_several(in);
    }
    /* A gzip stream's checksum comes last. */
    while (input_is_gzip(in->scan.in) && !in->scan.is_whole) {
        in->scan.at = in->scan.end;
        scan_refill(&in->scan);
    }
    return SPANSET_OK;
}

/* Takes over the input. */
static spanset_status read_input(input *source, format_rules rules,
                                 const spanset_read_options *options,
                                 const spanset_context *context, spanset_graph *graph,
                                 const spanset_format **format, bool *has_more,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_error scan_failure;
    reader in = {.name = input_name(source), .rules = rules, .context = context, .error = error};
    if (options != NULL) {
        in.options = *options;
    }
    TRY(scan_open(&in.scan, source, &scan_failure));
    TRY(choose_format(&in));
    TRY(read_chosen_graph(&in));
    TRY(scan_status(&in.scan, error));
    TRY(reader_finish(&in));
    TRY(concerns_check(&in.draft.concerns, in.name, in.options.strict, error));
    concerns_report(&in.draft.concerns, in.name, context);
    *graph = in.draft.graph;
    in.draft.graph = (spanset_graph){0};
    /* GraphML is read to its end, whichever graph is wanted. */
    *has_more = in.has_more || in.graph_number > in.options.graph_number;
    if (format != NULL) {
        *format = &in.format->about;
    }
done:
    /* If the scanner failed, the reader only saw the text end too soon. */
    if (scan_status(&in.scan, error) != SPANSET_OK) {
        status = error->status;
    }
    draft_free(&in.draft);
    text_free(&in.quoted);
    scan_close(&in.scan);
    input_close(source);
    return status;
}

static void clear_results(spanset_graph *graph, const spanset_format **format) {
    *graph = (spanset_graph){0};
    if (format != NULL) {
        *format = NULL;
    }
}

spanset_status graph_read_one_of(const char *path, const spanset_read_options *options,
                                 const spanset_context *context, spanset_graph *graph,
                                 const spanset_format **format, bool *has_more,
                                 spanset_error *error) {
    input *source = NULL;
    clear_results(graph, format);
    PASS(input_open(path, INPUT_TEXT, &source, error));
    return read_input(source, RULES_CURRENT, options, context, graph, format, has_more, error);
}

spanset_status spanset_graph_read(const char *path, const spanset_read_options *options,
                                  const spanset_context *context, spanset_graph *graph,
                                  const spanset_format **format, spanset_error *error) {
    return graph_read_one_of(path, options, context, graph, format, &(bool){false}, error);
}

spanset_status graph_read_by_rules(format_rules rules, const void *bytes, size_t size,
                                   const char *name, const spanset_read_options *options,
                                   const spanset_context *context, spanset_graph *graph,
                                   const spanset_format **format, spanset_error *error) {
    input *source = NULL;
    clear_results(graph, format);
    PASS(input_open_memory(name, bytes, size, INPUT_TEXT, &source, error));
    return read_input(source, rules, options, context, graph, format, &(bool){false}, error);
}

spanset_status spanset_graph_read_memory(const void *bytes, size_t size, const char *name,
                                         const spanset_read_options *options,
                                         const spanset_context *context, spanset_graph *graph,
                                         const spanset_format **format, spanset_error *error) {
    return graph_read_by_rules(RULES_CURRENT, bytes, size, name, options, context, graph, format,
                               error);
}
