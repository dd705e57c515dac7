#include "dataset/import/admit.h"

#include "dataset/build/import_network.h"
#include "dataset/build/import_storage.h"
#include "dataset/build/make.h"
#include "dataset/store/faults.h"
#include "dataset/store/instance_file.h"
#include "dataset/store/twins.h"
#include "formats/read_keys.h"
#include "formats/write.h"

#include <string.h>

static const spanset_context silent = {.threads = 1};

/* Whether an earlier import was read as `given` asks, apart from the choice of a graph. */
static bool satisfies(spanset_read_options earlier, spanset_read_options given) {
    earlier.graph_number = given.graph_number = 0;
    earlier.strict = given.strict = false;
    bool same = true;
    for (read_key key = 0; key < READ_KEY_COUNT && same; key++) {
        char rooms[2][SPANSET_DECIMAL_TEXT_SIZE];
        const char *a = read_key_value(&earlier, key, rooms[0]);
        const char *b = read_key_value(&given, key, rooms[1]);
        same = a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
    }
    return same || !read_keys_shape_graph(&given, READ_FROM);
}

spanset_status admit_file(void *user, surveyed_file *file, bool *wanted, spanset_error *error) {
    const admission *rules = user;
    PASS(input_hash_file(file->path, INPUT_STORED, file->sha256, error));
    for (const manifest_instance *known = NULL;
         *wanted && (known = destination_next(rules->place, file->sha256, known)) != NULL;) {
        const spanset_read_options *earlier = &known->import->reading;
        *wanted = earlier->graph_number != 0 || !satisfies(*earlier, rules->reading);
    }
    return SPANSET_OK;
}

/* Options that make no difference to a file must not bring it in a second time. */
static spanset_status gives_graph(const destination *place, const manifest_instance *known,
                                  const spanset_graph *graph, bool *same, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    instance_row given = {0};
    made_instance made = {0};
    spanset_graph stored = {0};
    TRY(make_instance_file(place->earlier, (size_t)(known - place->earlier->instances), NULL, true,
                           &silent, &made, error));
    TRY(instance_describe(&made.stored, made.file, &silent, &made.row, &stored, error));
    TRY(instance_identify(graph, &silent, &given, error));
    *same = instances_are_twins(&given, &made.row) && made.row.kind == given.kind &&
            made.row.edge_count == given.edge_count;
done:
    spanset_graph_free(&stored);
    text_free(&made.stored);
    return tolerate(&(fault_sink){0}, status, error);
}

static uint64_t graph_number_of(const spanset_read_options *reading) {
    return reading->graph_number > 0 ? reading->graph_number : 1;
}

static spanset_status find_known(const destination *place, const surveyed_file *file,
                                 found_graph *found, const spanset_graph *graph,
                                 spanset_error *error) {
    bool same = false;
    for (const manifest_instance *known = NULL;
         !same && (known = destination_next(place, file->sha256, known)) != NULL;) {
        if (graph_number_of(&known->import->reading) == graph_number_of(&found->reading)) {
            same = satisfies(known->import->reading, found->reading);
            PASS(same ? SPANSET_OK : gives_graph(place, known, graph, &same, error));
            found->row.recipe.name = same ? known->recipe.name : NULL;
        }
    }
    return SPANSET_OK;
}

static spanset_status convert_on_trial(const spanset_graph *graph, const found_graph *found,
                                       const spanset_format *format, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_write_options writing = {.format = format->name, .strict = found->reading.strict};
    text_buffer stored = {0};
    output *out = NULL;
    TRY(output_open_memory(&stored, NULL, &out, error));
    TRY(graph_write_output(graph, out, &writing, &silent, error));
    TRY(output_commit(out, error));
    TRY(import_read_back(graph, &found->reading, &stored, format, 1, &(bool){false}, error));
done:
    output_close(out);
    text_free(&stored);
    return status;
}

/* A dataset reads its instances in their stated format, which can mean more than the guess did: a
 * CSV file of points is then one of edges. Naming the metric has the instance converted. */
static spanset_status keep_on_trial(const spanset_graph *graph, found_graph *found,
                                    const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer bytes = {0};
    bool same = false;
    TRY(input_read_file(path, INPUT_STORED, SIZE_MAX / 2, &bytes, error));
    TRY(import_read_back(graph, &found->reading, &bytes, found->row.format, 1, &same, error));
    if (!same && graph->metric == SPANSET_METRIC_NONE) {
        TRY(FAIL(error, SPANSET_BAD_INPUT,
                 "a dataset would read these bytes as another graph; give --format graphml"));
    }
    found->reading.metric = same ? found->reading.metric : graph->metric;
done:
    text_free(&bytes);
    return status;
}

spanset_status admit_graph(void *user, const surveyed_file *file, found_graph *found,
                           const spanset_graph *graph, spanset_error *error) {
    const admission *rules = user;
    const spanset_format *format = NULL;
    PASS(find_known(rules->place, file, found, graph, error));
    if (found->row.recipe.name != NULL) {
        return SPANSET_OK;
    }
    PASS(import_protect_network(file->path, graph, rules->format, &found->reading, error));
    PASS(import_choose_format(graph, &found->reading, rules->format, &format, error));
    const spanset_status status = format != NULL ? convert_on_trial(graph, found, format, error)
                                                 : keep_on_trial(graph, found, file->path, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, file->path, 0);
    }
    return status;
}
