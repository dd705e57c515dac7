/* Reading and writing instances.csv. */
#ifndef SPANSET_DATASET_STORE_INSTANCE_TABLE_H
#define SPANSET_DATASET_STORE_INSTANCE_TABLE_H

#include "dataset/dataset.h"
#include "dataset/store/faults.h"

/* Rows in the order that they were read. A zeroed list is empty. */
typedef struct instance_list {
    instance_row *rows;
    size_t count;
    size_t capacity;
    arena memory; /* their text */
} instance_list;

/* Appends a table's rows. Every row's name is safe, and its file is the one that its name and
 * format give. */
spanset_status instance_list_read(const csv_table *table, const fault_sink *faults,
                                  instance_list *list, spanset_error *error);

/* Frees the rows' results too. */
void instance_list_free(instance_list *list);

void instance_put_header(csv_writer *writer, bool with_networks);
void instance_put_row(csv_writer *writer, const instance_row *row, bool with_networks);

/* That of the network's own problem, or "". */
const char *instance_network_name(const instance_row *row);

/* "instances/NAME.EXT.gz". */
void instance_path(const char *name, const spanset_format *format, char path[MEMBER_PATH_SIZE]);

/* These give the first column in which a row differs, or NULL: from what the manifest says decides
 * the instance's bytes, and from what another row says of those bytes. */
const char *instance_recipe_difference(const instance_row *row, const manifest_instance *instance);
const char *instance_content_difference(const instance_row *row, const instance_row *other);

#endif
