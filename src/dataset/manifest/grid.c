/* A generated set is one grid, or one for each of its explicit instances, which overrides the
 * set's own dimensions. The replicate is every grid's last dimension. */
#include "base/suggest.h"
#include "dataset/manifest/exclusions.h"
#include "dataset/manifest/formula.h"
#include "dataset/manifest/sections.h"

#include <inttypes.h>
#include <string.h>

typedef struct set_reader {
    const node *section;
    const manifest_set *set;
    grid_cell shared; /* what the set itself gives */
    axis_item replicates;
    grid_cell cell;
    arena memory;
} set_reader;

static spanset_status add_dimension(grid_cell *cell, dimension added, spanset_error *error) {
    if (cell->dimension_count == MAX_DIMENSIONS) {
        return FAIL_NODE(error, cell->place, "past the limit of %d parameters and variables",
                         MAX_DIMENSIONS);
    }
    cell->dimensions[cell->dimension_count++] = added;
    return SPANSET_OK;
}

/* Reads one more dimension, which the grid must not have yet. */
static spanset_status read_dimension(grid_cell *cell, const char *name, const node *values,
                                     arena *memory, spanset_error *error) {
    if (cell_find(cell, name) != NULL) {
        return FAIL_NODE(error, values, "%s is given twice; keep one", name);
    }
    dimension added = {.name = name, .key = family_key(cell->family, name)};
    PASS(axis_read(values, name, memory, &added.values, error));
    return add_dimension(cell, added, error);
}

static spanset_status fail_unknown_key(const spanset_family *family, const node *key,
                                       spanset_error *error) {
    suggestion hint = {.typed = key->text};
    for (size_t index = 0; index < family->key_count; index++) {
        suggestion_offer(&hint, family->keys[index].name);
    }
    const char *advice = suggestion_text(&hint);
    if (strcmp(key->text, "replicates") == 0) {
        advice = "that belongs beside 'family'";
    } else if (strpbrk(key->text, ":=") != NULL) {
        advice = "write 'key: value', with a space after the colon";
    }
    return FAIL_NODE(error, key, "%s has no key '%.60s'; %s", family->name, key->text, advice);
}

static spanset_status read_params(grid_cell *cell, const node *params, arena *memory,
                                  spanset_error *error) {
    PASS(expect_map(params, "'params'", NULL, error));
    for (size_t index = 0; index < params->count; index++) {
        const node *key = node_key(params, index);
        if (family_key(cell->family, key->text) == NULL) {
            return fail_unknown_key(cell->family, key, error);
        }
        PASS(read_dimension(cell, key->text, node_value(params, index), memory, error));
    }
    return SPANSET_OK;
}

static spanset_status read_vars(grid_cell *cell, const node *vars, arena *memory,
                                spanset_error *error) {
    PASS(expect_map(vars, "'vars'", NULL, error));
    for (size_t index = 0; index < vars->count; index++) {
        const node *key = node_key(vars, index);
        const char *name = key->text;
        if (family_key(cell->family, name) != NULL) {
            return FAIL_NODE(error, key, "%s is a key of %s; move it to 'params'", name,
                             cell->family->name);
        }
        if (name[0] < 'a' || name[strspn(name, FORMULA_NAME_LETTERS)] != '\0' ||
            strcmp(name, "replicate") == 0 || strcmp(name, "name") == 0) {
            return FAIL_NODE(error, key, "'%.60s' cannot name a variable; use a word such as k",
                             name);
        }
        PASS(read_dimension(cell, name, node_value(vars, index), memory, error));
    }
    return SPANSET_OK;
}

static spanset_status read_shared(set_reader *reader, spanset_error *error) {
    const node *section = reader->section;
    grid_cell *shared = &reader->shared;
    shared->family = reader->set->family;
    shared->place = field(section, "params") != NULL ? field(section, "params") : section;
    shared->template = field(section, "name");
    if (field(section, "params") != NULL) {
        PASS(read_params(shared, field(section, "params"), &reader->memory, error));
    }
    if (field(section, "vars") != NULL) {
        PASS(read_vars(shared, field(section, "vars"), &reader->memory, error));
    }
    if (field(section, "seed") != NULL) {
        PASS(read_dimension(shared, "seed", field(section, "seed"), &reader->memory, error));
    }
    int64_t count = 1;
    PASS(field_integer(section, "replicates", 1, INT64_MAX, &count, error));
    count = count > MANIFEST_MAX_INSTANCES ? MANIFEST_MAX_INSTANCES + 1 : count;
    reader->replicates =
        (axis_item){section, true, .first = 1, .step = 1, .count = (uint32_t)count};
    return SPANSET_OK;
}

static spanset_status read_entry_value(set_reader *reader, const node *key, const node *value,
                                       spanset_error *error) {
    grid_cell *cell = &reader->cell;
    if (ascii_equal_ignoring_case(key->text, "name")) {
        cell->template = value->kind == NODE_NULL ? cell->template : value;
        return SPANSET_OK;
    }
    if (strcmp(key->text, "params") == 0) {
        return read_params(cell, value, &reader->memory, error);
    }
    if (family_key(cell->family, key->text) == NULL &&
        cell_find(&reader->shared, key->text) == NULL) {
        return fail_unknown_key(cell->family, key, error);
    }
    return value->kind == NODE_NULL
               ? SPANSET_OK
               : read_dimension(cell, key->text, value, &reader->memory, error);
}

static spanset_status read_entry(set_reader *reader, const node *entry, spanset_error *error) {
    const node *columns = field(reader->section, "columns");
    if (entry->kind == NODE_MAP) {
        for (size_t index = 0; index < entry->count; index++) {
            PASS(read_entry_value(reader, node_key(entry, index), node_value(entry, index), error));
        }
        return SPANSET_OK;
    }
    if (columns == NULL || entry->kind != NODE_LIST) {
        return FAIL_NODE(error, entry,
                         "an instance must be a mapping such as {n: 50, seed: 7}, or a list "
                         "that follows the set's 'columns'");
    }
    if (entry->count > list_length(columns)) {
        return FAIL_NODE(error, entry, "the row has %u values, but there are only %zu columns",
                         (unsigned)entry->count, list_length(columns));
    }
    for (size_t index = 0; index < entry->count; index++) {
        PASS(expect_scalar(list_item(columns, index), "a column's name", error));
        PASS(read_entry_value(reader, list_item(columns, index), entry->items[index], error));
    }
    return SPANSET_OK;
}

static size_t grid_count(const set_reader *reader) {
    const size_t count = list_length(field(reader->section, "instances"));
    return field(reader->section, "instances") != NULL ? count : 1;
}

/* Puts the reader's cell at the start of one of the set's grids. */
static spanset_status start_grid(set_reader *reader, size_t index, spanset_error *error) {
    const node *entries = field(reader->section, "instances");
    const grid_cell *shared = &reader->shared;
    grid_cell *cell = &reader->cell;
    cell->family = shared->family;
    cell->template = shared->template;
    cell->place = entries != NULL ? list_item(entries, index) : shared->place;
    cell->dimension_count = 0;
    if (entries != NULL) {
        PASS(read_entry(reader, cell->place, error));
    }
    if (cell->template != NULL) {
        PASS(expect_scalar(cell->template, "name", error));
    }
    for (size_t next = 0; next < shared->dimension_count; next++) {
        if (cell_find(cell, shared->dimensions[next].name) == NULL) {
            PASS(add_dimension(cell, shared->dimensions[next], error));
        }
    }
    const axis replicates = {&reader->replicates, 1, reader->replicates.count};
    return add_dimension(cell, (dimension){.name = "replicate", .values = replicates}, error);
}

static spanset_status count_cells(const grid_cell *cell, uint64_t *total, spanset_error *error) {
    uint64_t count = 1;
    for (size_t index = 0; index < cell->dimension_count && count <= MANIFEST_MAX_INSTANCES;
         index++) {
        count *= cell->dimensions[index].values.value_count;
    }
    *total += count;
    if (*total > MANIFEST_MAX_INSTANCES) {
        return FAIL_NODE(error, cell->place,
                         "the grid takes the manifest past the limit of %d instances; use fewer "
                         "values or replicates, or several manifests",
                         MANIFEST_MAX_INSTANCES);
    }
    return SPANSET_OK;
}

spanset_status count_grid(const node *section, const manifest_set *set, uint64_t *total,
                          spanset_error *error) {
    spanset_status status = SPANSET_OK;
    set_reader reader = {.section = section, .set = set};
    TRY(read_shared(&reader, error));
    for (size_t index = 0; index < grid_count(&reader); index++) {
        TRY(start_grid(&reader, index, error));
        TRY(count_cells(&reader.cell, total, error));
    }
done:
    arena_free(&reader.memory);
    return status;
}

static bool repeats_last_replicate(const spanset_manifest *manifest, const manifest_set *set,
                                   grid_cell *cell) {
    if (cell_find(cell, "replicate")->offset == 0 ||
        manifest->instance_count == set->first_instance) {
        return false;
    }
    const spanset_recipe *last = &manifest->instances[manifest->instance_count - 1].recipe;
    return last->seed == cell->seed && strcmp(last->parameters, cell->plan.parameters) == 0;
}

static spanset_status add_cell(spanset_manifest *manifest, set_reader *reader, text_buffer *name,
                               spanset_error *error) {
    grid_cell *cell = &reader->cell;
    PASS(cell_plan(cell, manifest->seed, error));
    const dimension *seed = cell_find(cell, "seed");
    if (seed != NULL && repeats_last_replicate(manifest, reader->set, cell)) {
        return FAIL_NODE(error, seed->values.items[seed->item].source,
                         "with one seed the replicates would all be one graph; write 'seed: "
                         "%" PRId64 " + replicate - 1', or leave the seed out",
                         cell->seed);
    }
    text_truncate(name, 0);
    PASS(cell_name(cell, name, error));
    const manifest_instance instance = {.recipe = {text_string(name), cell->family->name,
                                                   cell->plan.parameters, cell->seed,
                                                   reader->set->fidelity},
                                        .set = reader->set};
    return add_instance(manifest, instance, cell->place, error);
}

spanset_status read_grid(spanset_manifest *manifest, const node *section, const manifest_set *set,
                         spanset_error *error) {
    spanset_status status = SPANSET_OK;
    set_reader reader = {.section = section, .set = set};
    text_buffer name = {0};
    exclusion_list exclusions;
    TRY(read_shared(&reader, error));
    TRY(exclusions_read(field(section, "exclude"), &reader.memory, &exclusions, error));
    for (size_t index = 0; index < grid_count(&reader); index++) {
        TRY(start_grid(&reader, index, error));
        do {
            bool excluded = false;
            TRY(exclusions_test(&exclusions, &reader.cell, &excluded, error));
            if (!excluded) {
                TRY(add_cell(manifest, &reader, &name, error));
            }
        } while (cell_advance(&reader.cell));
    }
    TRY(exclusions_expect_used(&exclusions, &reader.cell, error));
done:
    text_free(&name);
    arena_free(&reader.memory);
    return status;
}
