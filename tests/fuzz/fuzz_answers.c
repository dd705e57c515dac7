/* What comes back from outside: a solver's tree or flow, the runs on record, a command line, and
 * Slurm's job number. The first byte chooses the reader. */
#include "base/words.h"
#include "run/records.h"
#include "run/slurm/scheduler.h"
#include "solve/answer/flow_file.h"
#include "solve/answer/tree_file.h"

#include <spanset/check.h>

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void read_tree(input *in, bool named) {
    spanset_edge edges[] = {{0, 1}, {1, 2}, {2, 3}, {0, 2}, {0, 3}};
    char *names[] = {(char[]){"a"}, (char[]){"b c"}, (char[]){"7"}, (char[]){""}};
    const spanset_graph graph = {
        .vertex_count = 4, .edge_count = 5, .edges = edges, .names = named ? names : NULL};
    tree_file file = {.name = "tree", .graph = &graph, .knows_names = named};
    spanset_error error;
    spanset_decimal value;
    if (tree_file_read(in, &file, &error) == SPANSET_OK && file.found) {
        (void)spanset_check_tree(&graph, (spanset_task){SPANSET_ML, 0}, &file.tree, &value, &error);
    }
    spanset_tree_free(&file.tree);
}

static void read_flow(input *in, spanset_problem problem, bool named) {
    spanset_edge arcs[] = {{0, 2}, {0, 3}, {1, 3}, {0, 2}, {1, 2}, {0, 2}};
    char *names[] = {(char[]){"s"}, (char[]){"b c"}, (char[]){"1"}, (char[]){"f"}};
    const spanset_graph graph = {4,
                                 6,
                                 true,
                                 .edges = arcs,
                                 .names = named ? names : NULL,
                                 .weights = {(int64_t[]){3, 1, -2, 1, 4, 3}},
                                 .capacities = {(int64_t[]){1, 5, -1, INT64_MAX, 2, 0}},
                                 .supplies = {(int64_t[]){1, 1, -1, -1}}};
    flow_file file = {"flow", &graph, named, .has_problem = true, .problem = problem};
    spanset_error error;
    spanset_decimal value;
    if (flow_file_read(in, &file, &error) == SPANSET_OK && file.found) {
        (void)flow_file_check(&file, &value, &error);
    }
    spanset_flow_free(&file.flow);
}

static void read_runs(input *in) {
    spanset_manifest manifest = {0};
    instance_row row = {.recipe = {.name = "g"}};
    const dataset data = {.manifest = &manifest, .instances = &row, .instance_count = 1};
    run_series series = {0};
    spanset_error error;
    size_t clash = 0;
    memset(row.fingerprint, '0', sizeof row.fingerprint - 1);
    if (name_index_add(&manifest.names, "g", 0, &clash, &error) == SPANSET_OK) {
        (void)series_read_table(&data, in, &series, &error);
    }
    series_free(&series);
    name_index_free(&manifest.names);
}

/* Any text, once quoted, must come back as that one word. */
static void read_words(const char *line) {
    spanset_error error;
    word_list words = {0};
    text_buffer quoted = {0};
    slurm_job job;
    (void)slurm_job_parse(line, &job);
    (void)words_split(&words, line, &error);
    words_free(&words);
    text_add_quoted(&quoted, line);
    if (words_split(&words, text_string(&quoted), &error) != SPANSET_OK || words.count != 1 ||
        strcmp(words.words[0], line) != 0) {
        abort();
    }
    words_free(&words);
    text_free(&quoted);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    spanset_error error;
    input *in = NULL;
    text_buffer text = {0};
    if (size == 0 ||
        input_open_memory("answer", data + 1, size - 1, INPUT_TEXT, &in, &error) != SPANSET_OK) {
        return 0;
    }
    const int reader = data[0] % 8;
    if (reader < 2) {
        read_tree(in, reader == 1);
    } else if (reader > 3) {
        read_flow(in, (spanset_problem)(SPANSET_MINCOST + reader % 3), reader == 7);
    } else if (reader == 2) {
        read_runs(in);
    } else if (input_read_all(in, size * 4, &text, &error) == SPANSET_OK) {
        read_words(text_string(&text));
    }
    text_free(&text);
    input_close(in);
    return 0;
}
