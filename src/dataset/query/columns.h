/* What can be asked of a task: the columns of a query, which are also the names in a condition. */
#ifndef SPANSET_DATASET_QUERY_COLUMNS_H
#define SPANSET_DATASET_QUERY_COLUMNS_H

#include "dataset/dataset.h"

#define CELL_TEXT_SIZE 64
#define MAX_COLUMNS 128

/* A task, or an instance that has none. */
typedef struct task_row {
    const dataset *data; /* that the instance is a row of; or NULL */
    const instance_row *instance;
    bool has_task;
    spanset_task task;
} task_row;

static inline size_t task_row_index(const task_row *row) {
    return (size_t)(row->instance - row->data->instances);
}

typedef enum cell_kind {
    CELL_EMPTY,
    CELL_NUMBER,
    CELL_TEXT
} cell_kind;

/* Its text may point into it: do not copy it. */
typedef struct cell {
    cell_kind kind;
    spanset_decimal number;
    const char *text;
    char room[CELL_TEXT_SIZE];
} cell;

/* What a column takes beyond the manifest. Flags, joined with |. */
enum {
    NEEDS_GRAPH = 1, /* a row of instances.csv, which a manifest that is not built lacks */
    NEEDS_FEATURES = 2,
    NEEDS_DESCRIPTION = 4, /* a result's effort and credit */
    NEEDS_CERTIFICATES = 8 /* to know which are there */
};

typedef struct column {
    const char *name;
    int source; /* for column_read */
    bool is_numeric;
    unsigned needs;
    bool is_main; /* so shown even in a brief table */
    /* The words that a column of text can hold, in turn, and NULL past the last; or NULL. */
    const char *(*words)(size_t index);
    const char *usual; /* a word that alone does not earn it a place in a brief table; or NULL */
} column;

/* In the order of a query's table. The parameters are those of the families that were added. */
typedef struct column_set {
    column columns[MAX_COLUMNS];
    size_t count;
} column_set;

void columns_start(column_set *set);
void columns_add_families(column_set *set, const spanset_manifest *manifest);

/* By a name in any letter case, which need not end in a NUL. NULL if there is none. */
const column *columns_find(const column_set *set, const char *name, size_t length);

/* The same, but an unknown name is SPANSET_BAD_INPUT, with the nearest suggested. */
spanset_status columns_require(const column_set *set, const char *name, size_t length,
                               const column **found, spanset_error *error);

/* Whether the column is a family's parameter, and whether a recipe spells that out. */
bool column_is_parameter(const column *asked);
bool column_is_in_recipe(const column *asked, const spanset_recipe *recipe);

bool column_is_of_task(const column *asked);

/* Whether the cell depends on a graph that has not been made, so that its row has no file, or on
 * features that have not been measured. */
bool column_is_unknown(const column *asked, const instance_row *instance);

void column_read(const column *asked, const task_row *row, cell *value);

/* A number is spelled out, and an empty cell gives "". */
const char *cell_text(cell *value);

#endif
