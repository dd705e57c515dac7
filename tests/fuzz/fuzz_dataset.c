/* A dataset's text files. The first byte of the input chooses the file that the rest stands for;
 * the others are those of a small, sound dataset. Whatever is accepted must survive being stored.
 */
#include "dataset/selection.h"
#include "dataset/store/load.h"
#include "dataset/store/result_table.h"

#include <stdlib.h>
#include <string.h>

#define HASH "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"

static const struct {
    const char *path;
    const char *text;
} files[] = {
    {MANIFEST_FILE,
     "{spanset: 1, name: s, sets: {family: type2, params: {n: 8}, seed: 1, name: a}}"},
    {INSTANCES_FILE,
     "instance,family,parameters,seed,vertices,edges,file,sha256,fingerprint,fidelity,format,kind\n"
     "a,type2,n=8,1,8,12,instances/a.dimacs.gz," HASH "," HASH ",,dimacs,undirected\n"},
    {RESULTS_FILE, "instance,problem,bound,status,value,lower_bound\na,ml,,optimal,2,2\n"},
    {TIMINGS_FILE, "instance,problem,bound,solve_seconds,check_seconds\na,ml,,0.5,0.01\n"},
};

typedef struct fuzzed_source {
    file_source source;
    size_t chosen;
    const char *bytes;
    size_t size;
} fuzzed_source;

static spanset_status read_file(const file_source *source, const char *path, text_buffer *bytes,
                                bool *found, spanset_error *error) {
    const fuzzed_source *fuzzed = (const fuzzed_source *)source;
    *found = false;
    for (size_t index = 0; index < COUNT_OF(files); index++) {
        if (strcmp(path, files[index].path) == 0) {
            const bool chosen = index == fuzzed->chosen;
            text_append(bytes, chosen ? fuzzed->bytes : files[index].text,
                        chosen ? fuzzed->size : strlen(files[index].text));
            *found = true;
        }
    }
    return text_status(bytes, error);
}

static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

/* The text that a dataset stores must give the same instances again. */
static void check_manifest(const spanset_manifest *manifest) {
    spanset_error error;
    spanset_manifest *again = NULL;
    require(manifest_parse(manifest->text.bytes, manifest->text.length, "again", &again, &error) ==
            SPANSET_OK);
    require(again->instance_count == manifest->instance_count);
    for (size_t index = 0; index < manifest->instance_count; index++) {
        const spanset_recipe *recipe = &manifest->instances[index].recipe;
        require(name_check(recipe->name, &error) == SPANSET_OK);
        require(name_index_find(&again->names, recipe->name) == index);
        require(again->instances[index].recipe.seed == recipe->seed);
    }
    spanset_manifest_free(again);
}

static void check_results(const instance_row *instance) {
    for (size_t index = 0; index < instance->result_count; index++) {
        const spanset_result *result = &instance->results[index].result;
        char path[MEMBER_PATH_SIZE];
        char name[NAME_MAX_LENGTH + 1];
        spanset_task task;
        certificate_path(instance->recipe.name, result->task, path);
        require(certificate_path_parse(path, name, &task));
        require(strcmp(name, instance->recipe.name) == 0 && task_order(task, result->task) == 0);
        require(!results_contradict(&instance->results[index], &instance->results[index]));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0) {
        return 0;
    }
    const fuzzed_source fuzzed = {{.name = "d", .read = read_file},
                                  data[0] % COUNT_OF(files),
                                  (const char *)data + 1,
                                  size - 1};
    dataset loaded = {.directory = "d", .source = &fuzzed.source};
    spanset_error error;
    if (dataset_load(&loaded, &(fault_sink){0}, &error) == SPANSET_OK) {
        task_list tasks;
        (void)timings_read(loaded.source, TIMINGS_FILE, &loaded.manifest->names, loaded.instances,
                           &error);
        (void)dataset_select(&loaded, NULL, &tasks, &error);
        free(tasks.tasks);
        check_manifest(loaded.manifest);
        check_results(&loaded.instances[0]);
    }
    dataset_unload(&loaded);
    return 0;
}
