/* What the published tables hold, for the formats that describe them column by column. */
#ifndef SPANSET_PRESENT_PUBLISH_METADATA_TABLES_H
#define SPANSET_PRESENT_PUBLISH_METADATA_TABLES_H

#include "dataset/archive/members.h"
#include "present/publish/metadata/document.h"
#include "present/wording.h"

#define TABLE_COUNT 2
#define KEY_COLUMN "instance"

typedef enum column_type {
    COLUMN_TEXT,
    COLUMN_INTEGER,
    COLUMN_NUMBER
} column_type;

typedef struct table_column {
    const char *name;
    column_type type;
    const char *meaning;
} table_column;

typedef struct published_table {
    const char *name;
    const char *path;
    const char *meaning;
    const char *parent; /* the table that its KEY_COLUMN refers to; NULL: that column is its key */
} published_table;

extern const published_table published_tables[TABLE_COUNT];

typedef json_t *(*column_describer)(const published_table *table, const table_column *column);

/* A list that describes the columns which the file has, in its order; NULL if memory is short. */
json_t *table_describe_columns(const published_table *table, const member *file, unsigned subjects,
                               column_describer describe);

#endif
