#include "dataset/store/load.h"

#include "dataset/archive/tar_reader.h"
#include "dataset/store/instance_table.h"
#include "dataset/store/result_table.h"
#include "io/files.h"

#include <stdlib.h>
#include <string.h>

#define REBUILD "'spanset build' brings the dataset into line with its manifest"

static spanset_status kind_of_member(const char *directory, const char *name, file_kind *kind,
                                     spanset_error *error) {
    char *path = NULL;
    PASS(path_join(directory, name, &path, error));
    *kind = file_kind_of(path);
    free(path);
    return SPANSET_OK;
}

typedef struct dataset_marks {
    bool has_manifest;
    bool has_rows; /* in a table, or in the journal of an unfinished build */
} dataset_marks;

static spanset_status find_marks(const char *folder, dataset_marks *marks, spanset_error *error) {
    static const char *const names[] = {MANIFEST_FILE, INSTANCES_FILE, JOURNAL_FOLDER};
    file_kind kinds[COUNT_OF(names)];
    for (size_t index = 0; index < COUNT_OF(names); index++) {
        PASS(kind_of_member(folder, names[index], &kinds[index], error));
    }
    *marks = (dataset_marks){kinds[0] != FILE_MISSING,
                             kinds[1] != FILE_MISSING || kinds[2] != FILE_MISSING};
    return SPANSET_OK;
}

spanset_status folder_is_dataset(const char *folder, bool *is_dataset, spanset_error *error) {
    dataset_marks marks;
    PASS(find_marks(folder, &marks, error));
    *is_dataset = marks.has_manifest && marks.has_rows;
    return SPANSET_OK;
}

spanset_status holds_dataset(const char *path, bool *holds, spanset_error *error) {
    if (file_kind_of(path) != FILE_FOLDER) {
        *holds = path_has_suffix(path, ".tar.gz") || is_tar_file(path);
        return SPANSET_OK;
    }
    dataset_marks marks;
    PASS(find_marks(path, &marks, error));
    *holds = marks.has_manifest || marks.has_rows;
    return SPANSET_OK;
}

spanset_status dataset_expect_folder(const char *directory, spanset_error *error) {
    const file_kind kind = file_kind_of(directory);
    bool holds = false;
    PASS(kind == FILE_FOLDER ? holds_dataset(directory, &holds, error) : SPANSET_OK);
    if (holds) {
        return SPANSET_OK;
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, directory, 0,
                   "%s; give a folder that 'spanset build MANIFEST -o DIR' has made",
                   kind == FILE_MISSING  ? "there is no such dataset"
                   : kind == FILE_FOLDER ? "this is no dataset, as it has no " MANIFEST_FILE
                                         : "this is a file, not a dataset");
}

spanset_status dataset_is_unfinished(const char *directory, bool *unfinished,
                                     spanset_error *error) {
    file_kind kind = FILE_MISSING;
    PASS(kind_of_member(directory, JOURNAL_FOLDER, &kind, error));
    *unfinished = kind == FILE_FOLDER;
    return SPANSET_OK;
}

spanset_status dataset_expect_finished(const char *directory, spanset_status failure,
                                       spanset_error *error) {
    bool unfinished = false;
    PASS(dataset_is_unfinished(directory, &unfinished, error));
    return unfinished ? FAIL_AT(error, failure, directory, 0,
                                "the dataset is not fully built; run 'spanset build' again to "
                                "finish it")
                      : SPANSET_OK;
}

static spanset_status fail_missing(const dataset *data, const char *name, spanset_error *error) {
    return FAIL(error, SPANSET_BAD_INPUT, "%s/%s: it is missing; 'spanset build' restores it",
                data->source->name, name);
}

static spanset_status load_manifest(dataset *data, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer bytes = {0};
    char *name = NULL;
    bool found = false;
    TRY(path_join(data->source->name, MANIFEST_FILE, &name, error));
    TRY(data->source->read(data->source, MANIFEST_FILE, &bytes, &found, error));
    TRY(found ? manifest_parse(text_string(&bytes), bytes.length, name, &data->manifest, error)
              : fail_missing(data, MANIFEST_FILE, error));
done:
    free(name);
    text_free(&bytes);
    return status;
}

static spanset_status place_row(dataset *data, const char *table, const instance_row *row,
                                spanset_error *error) {
    const char *name = row->recipe.name;
    const size_t index = name_index_find(&data->manifest->names, name);
    if (index == NAME_NOT_FOUND || data->instances[index].file != NULL) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, table, row->line, "%s %s; " REBUILD, name,
                       index == NAME_NOT_FOUND ? "is not in the manifest" : "has a second row");
    }
    const manifest_instance *instance = &data->manifest->instances[index];
    instance_row *placed = &data->instances[index];
    const char *file = NULL;
    PASS(keep_text(&data->manifest->memory, row->file, &file, error));
    *placed = *row;
    placed->recipe = instance->recipe;
    placed->file = file;
    const char *column = strcmp(row->recipe.fidelity, instance->recipe.fidelity) != 0
                             ? "fidelity"
                             : instance_recipe_difference(row, instance);
    return column == NULL
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_BAD_INPUT, table, row->line,
                         "the manifest gives %s another value of %s; " REBUILD, name, column);
}

static spanset_status load_instances(dataset *data, const fault_sink *faults,
                                     spanset_error *error) {
    spanset_status status = SPANSET_OK;
    csv_table table = {0};
    instance_list list = {0};
    bool found = false;
    TRY(source_read_table(data->source, INSTANCES_FILE, &table, &found, error));
    TRY(found ? instance_list_read(&table, faults, &list, error)
              : fail_missing(data, INSTANCES_FILE, error));
    TRY(ALLOCATE(data->instances, data->manifest->instance_count, error));
    data->instance_count = data->manifest->instance_count;
    for (size_t index = 0; index < list.count; index++) {
        TRY(tolerate(faults, place_row(data, table.name, &list.rows[index], error), error));
    }
    for (size_t index = 0; index < data->instance_count; index++) {
        instance_row *row = &data->instances[index];
        if (row->file == NULL) {
            row->recipe = data->manifest->instances[index].recipe;
            status = FAIL_AT(error, SPANSET_BAD_INPUT, table.name, 0,
                             "the row of %s is missing; " REBUILD, row->recipe.name);
            TRY(tolerate(faults, status, error));
        }
    }
done:
    instance_list_free(&list);
    csv_free(&table);
    return status;
}

spanset_status dataset_load(dataset *data, const fault_sink *faults, spanset_error *error) {
    PASS(load_manifest(data, error));
    PASS(load_instances(data, faults, error));
    return advise(results_read(data->source, RESULTS_FILE, &data->manifest->names, data->instances,
                               &data->credits, faults, error),
                  "delete the file, and 'spanset certify' restores it from the certificates",
                  error);
}

void dataset_unload(dataset *data) {
    for (size_t index = 0; index < data->instance_count; index++) {
        free(data->instances[index].results);
    }
    free(data->instances);
    text_pool_free(&data->credits);
    spanset_manifest_free(data->manifest);
    data->instances = NULL;
    data->instance_count = 0;
    data->manifest = NULL;
}
