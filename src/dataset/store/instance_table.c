#include "dataset/store/instance_table.h"

#include "base/hash.h"
#include "base/keys.h"
#include "dataset/store/feature_counts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    INSTANCE,
    FAMILY,
    PARAMETERS,
    SEED,
    VERTICES,
    EDGES,
    FILE_PATH,
    SHA256,
    FINGERPRINT,
    FIDELITY,
    FORMAT,
    KIND,
    FIRST_FEATURE_COUNT, /* the columns from here on may be missing or empty */
    MST_WEIGHT = FIRST_FEATURE_COUNT + FEATURE_COUNTS,
    ISOHASH,
    NETWORK, /* only a table with a directed graph has these two */
    NETWORK_FINGERPRINT,
    COLUMN_COUNT
};

static const char *const headings[COLUMN_COUNT] = {"instance",
                                                   "family",
                                                   "parameters",
                                                   "seed",
                                                   "vertices",
                                                   "edges",
                                                   "file",
                                                   "sha256",
                                                   "fingerprint",
                                                   "fidelity",
                                                   "format",
                                                   "kind",
                                                   [MST_WEIGHT] = "mst_weight",
                                                   "isohash",
                                                   "network",
                                                   "network_fingerprint"};

static const char *heading(size_t column) {
    return headings[column] != NULL ? headings[column]
                                    : feature_counts[column - FIRST_FEATURE_COUNT].name;
}

static const char *const kind_names[] = {"undirected", "bounded", "directed"};

typedef struct row_reader {
    const csv_table *table;
    size_t columns[COLUMN_COUNT];
    size_t row;
} row_reader;

static const char *cell(const row_reader *reader, size_t column) {
    return csv_cell(reader->table, reader->row, reader->columns[column]);
}

void instance_path(const char *name, const spanset_format *format, char path[MEMBER_PATH_SIZE]) {
    (void)snprintf(path, MEMBER_PATH_SIZE, INSTANCES_FOLDER "/%s.%s.gz", name, format->extension);
}

static spanset_status read_numbers(const row_reader *reader, instance_row *row,
                                   spanset_error *error) {
    const csv_table *table = reader->table;
    uint64_t seed = 0;
    uint64_t vertex_count = 0;
    if (cell(reader, SEED)[0] != '\0') {
        PASS(csv_cell_unsigned(table, reader->row, reader->columns[SEED], INT64_MAX, &seed, error));
    }
    PASS(csv_cell_unsigned(table, reader->row, reader->columns[VERTICES], UINT32_MAX, &vertex_count,
                           error));
    row->recipe.seed = (int64_t)seed;
    row->vertex_count = (uint32_t)vertex_count;
    return csv_cell_unsigned(table, reader->row, reader->columns[EDGES], UINT64_MAX,
                             &row->edge_count, error);
}

static spanset_status read_features(const row_reader *reader, spanset_features *features,
                                    spanset_error *error) {
    const char *isohash = cell(reader, ISOHASH);
    if (isohash[0] == '\0') {
        return SPANSET_OK;
    }
    features->size = sizeof *features;
    (void)snprintf(features->isohash, sizeof features->isohash, "%s", isohash);
    for (size_t index = 0; index < FEATURE_COUNTS; index++) {
        uint64_t count = 0;
        PASS(csv_cell_unsigned(reader->table, reader->row,
                               reader->columns[FIRST_FEATURE_COUNT + index], UINT32_MAX, &count,
                               error));
        feature_count_set(features, index, (uint32_t)count);
    }
    features->has_mst_weight = cell(reader, MST_WEIGHT)[0] != '\0';
    return features->has_mst_weight
               ? csv_cell_decimal(reader->table, reader->row, reader->columns[MST_WEIGHT],
                                  &features->mst_weight, error)
               : SPANSET_OK;
}

static spanset_status read_hash(const row_reader *reader, size_t column,
                                char hash[SPANSET_HASH_TEXT_SIZE], spanset_error *error) {
    const char *text = cell(reader, column);
    if (!hash_is_text(text)) {
        return FAIL(error, SPANSET_BAD_INPUT, "the %s of %s must be 64 hexadecimal digits",
                    headings[column], cell(reader, INSTANCE));
    }
    memcpy(hash, text, SPANSET_HASH_TEXT_SIZE);
    return SPANSET_OK;
}

/* A network goes by the name of its own problem. */
static spanset_status read_network(const row_reader *reader, instance_row *row,
                                   spanset_error *error) {
    const char *name = cell(reader, NETWORK);
    spanset_problem problem = 0;
    if (name[0] != '\0') {
        PASS(spanset_problem_parse(name, &problem, error));
        row->network = problem_table[problem].network;
    }
    if (name[0] != '\0' && row->network == SPANSET_NETWORK_NONE) {
        return FAIL(error, SPANSET_BAD_INPUT, "the network of %s must be a flow problem, not %s",
                    cell(reader, INSTANCE), name);
    }
    return name[0] != '\0' || cell(reader, NETWORK_FINGERPRINT)[0] != '\0'
               ? read_hash(reader, NETWORK_FINGERPRINT, row->network_fingerprint, error)
               : SPANSET_OK;
}

/* Its messages give no place. */
static spanset_status read_words(const row_reader *reader, arena *memory, instance_row *row,
                                 spanset_error *error) {
    static const spanset_key kind_key = {"kind", SPANSET_KEY_CHOICE,
                                         .choices = "undirected|bounded|directed"};
    const char *name = cell(reader, INSTANCE);
    char path[MEMBER_PATH_SIZE];
    key_value kind;
    PASS(name_check(name, error));
    PASS(read_hash(reader, SHA256, row->sha256, error));
    PASS(read_hash(reader, FINGERPRINT, row->fingerprint, error));
    PASS(spanset_format_find(cell(reader, FORMAT), &row->format, error));
    PASS(key_parse(&kind_key, cell(reader, KIND), &kind, error));
    row->kind = (graph_kind)kind.integer;
    PASS(read_network(reader, row, error));
    instance_path(name, row->format, path);
    if (strcmp(path, cell(reader, FILE_PATH)) != 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "the file of %s must be %s, not '%.200s'", name, path,
                    cell(reader, FILE_PATH));
    }
    PASS(keep_text(memory, path, &row->file, error));
    PASS(keep_text(memory, name, &row->recipe.name, error));
    PASS(keep_text(memory, cell(reader, FAMILY), &row->recipe.family, error));
    PASS(keep_text(memory, cell(reader, PARAMETERS), &row->recipe.parameters, error));
    return keep_text(memory, cell(reader, FIDELITY), &row->recipe.fidelity, error);
}

static spanset_status read_row(const row_reader *reader, instance_list *list,
                               spanset_error *error) {
    instance_row row = {.line = csv_line(reader->table, reader->row)};
    PASS(read_numbers(reader, &row, error));
    PASS(read_features(reader, &row.features, error));
    const spanset_status status = read_words(reader, &list->memory, &row, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, reader->table->name, row.line);
    }
    PASS(status);
    PASS(RESERVE(list->rows, list->capacity, list->count + 1, error));
    list->rows[list->count++] = row;
    return SPANSET_OK;
}

spanset_status instance_list_read(const csv_table *table, const fault_sink *faults,
                                  instance_list *list, spanset_error *error) {
    row_reader reader = {.table = table};
    const bool has_features = csv_find_column(table, headings[ISOHASH]) != CSV_NO_COLUMN;
    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        reader.columns[column] = csv_find_column(table, heading(column));
        if (column < (has_features ? NETWORK : FIRST_FEATURE_COUNT)) {
            PASS(csv_require_column(table, heading(column), &reader.columns[column], error));
        }
    }
    for (; reader.row < table->row_count; reader.row++) {
        PASS(tolerate(faults, read_row(&reader, list, error), error));
    }
    return SPANSET_OK;
}

void instance_list_free(instance_list *list) {
    for (size_t index = 0; index < list->count; index++) {
        free(list->rows[index].results);
    }
    free(list->rows);
    arena_free(&list->memory);
    *list = (instance_list){0};
}

const char *instance_network_name(const instance_row *row) {
    spanset_problem own = 0;
    return problem_of_network(row->network, &own) ? spanset_problem_name(own) : "";
}

void instance_put_header(csv_writer *writer, bool with_networks) {
    for (size_t column = 0; column < (with_networks ? COLUMN_COUNT : NETWORK); column++) {
        csv_put(writer, heading(column));
    }
    csv_end_row(writer);
}

static void put_features(csv_writer *writer, const instance_row *row) {
    const spanset_features *features = &row->features;
    for (size_t index = 0; index < FEATURE_COUNTS; index++) {
        csv_put_optional(writer, instance_has_features(row),
                         spanset_decimal_make(feature_count_get(features, index), 0));
    }
    csv_put_optional(writer, features->has_mst_weight, features->mst_weight);
    csv_put(writer, features->isohash);
}

void instance_put_row(csv_writer *writer, const instance_row *row, bool with_networks) {
    csv_put(writer, row->recipe.name);
    csv_put(writer, row->recipe.family);
    csv_put(writer, row->recipe.parameters);
    if (strcmp(row->recipe.family, IMPORT_FAMILY) == 0) {
        csv_put(writer, NULL);
    } else {
        csv_put_integer(writer, row->recipe.seed);
    }
    csv_put_unsigned(writer, row->vertex_count);
    csv_put_unsigned(writer, row->edge_count);
    csv_put(writer, row->file);
    csv_put(writer, row->sha256);
    csv_put(writer, row->fingerprint);
    csv_put(writer, row->recipe.fidelity);
    csv_put(writer, row->format->name);
    csv_put(writer, kind_names[row->kind]);
    put_features(writer, row);
    if (with_networks) {
        csv_put(writer, instance_network_name(row));
        csv_put(writer, row->network_fingerprint);
    }
    csv_end_row(writer);
}

static const char *first_difference(const bool differs[COLUMN_COUNT]) {
    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        if (differs[column]) {
            return heading(column);
        }
    }
    return NULL;
}

const char *instance_recipe_difference(const instance_row *row, const manifest_instance *instance) {
    const spanset_recipe *recipe = &instance->recipe;
    const bool differs[COLUMN_COUNT] = {
        [INSTANCE] = strcmp(row->recipe.name, recipe->name) != 0,
        [FAMILY] = strcmp(row->recipe.family, recipe->family) != 0,
        [PARAMETERS] = strcmp(row->recipe.parameters, recipe->parameters) != 0,
        [SEED] = row->recipe.seed != recipe->seed,
        [FORMAT] = instance->set->format != NULL && row->format != instance->set->format};
    return first_difference(differs);
}

const char *instance_content_difference(const instance_row *row, const instance_row *other) {
    bool differs[COLUMN_COUNT] = {[VERTICES] = row->vertex_count != other->vertex_count,
                                  [EDGES] = row->edge_count != other->edge_count,
                                  [SHA256] = strcmp(row->sha256, other->sha256) != 0,
                                  [FINGERPRINT] = strcmp(row->fingerprint, other->fingerprint) != 0,
                                  [FORMAT] = row->format != other->format,
                                  [KIND] = row->kind != other->kind};
    if (row->network_fingerprint[0] != '\0' && other->network_fingerprint[0] != '\0') {
        differs[NETWORK] = row->network != other->network;
        differs[NETWORK_FINGERPRINT] =
            strcmp(row->network_fingerprint, other->network_fingerprint) != 0;
    } else if (row->kind == KIND_UNDIRECTED) {
        differs[NETWORK_FINGERPRINT] = instance_is_directed(row) || instance_is_directed(other);
    }
    if (instance_has_features(row) && instance_has_features(other)) {
        const spanset_features *a = &row->features;
        const spanset_features *b = &other->features;
        for (size_t index = 0; index < FEATURE_COUNTS; index++) {
            differs[FIRST_FEATURE_COUNT + index] =
                feature_count_get(a, index) != feature_count_get(b, index);
        }
        differs[MST_WEIGHT] = a->has_mst_weight != b->has_mst_weight ||
                              spanset_decimal_compare(a->mst_weight, b->mst_weight) != 0;
        differs[ISOHASH] = strcmp(a->isohash, b->isohash) != 0;
    }
    return first_difference(differs);
}
