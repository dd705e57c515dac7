#include "dataset/query/task_rows.h"

#include "dataset/selection.h"

#include <stdlib.h>
#include <string.h>

spanset_status sort_order_parse(const char *text, const column_set *columns, sort_order *order,
                                spanset_error *error) {
    *order = (sort_order){0};
    for (const char *key = text != NULL ? text : ""; *(key += strspn(key, ", :")) != '\0';) {
        const bool descending = *key == '-';
        key += *key == '-' || *key == '+';
        const size_t length = strcspn(key, ", :");
        const bool says_down = length == 4 && strncmp(key, "desc", length) == 0;
        const bool says_up = length == 3 && strncmp(key, "asc", length) == 0;
        if (order->count > 0 && (says_down || says_up)) {
            order->descending[order->count - 1] = says_down;
        } else if (order->count == MAX_SORT_KEYS) {
            return FAIL(error, SPANSET_BAD_INPUT, "sort by at most %d keys", MAX_SORT_KEYS);
        } else {
            PASS(columns_require(columns, key, length, &order->keys[order->count], error));
            order->needs |= order->keys[order->count]->needs;
            order->descending[order->count++] = descending;
        }
        key += length;
    }
    return SPANSET_OK;
}

spanset_status task_rows_add(task_rows *list, const dataset *data, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    task_list tasks = {0};
    TRY(dataset_select_planned(data, &tasks, error));
    TRY(task_list_add_rows(&tasks, data, error));
    task_list_sort(&tasks);
    TRY(RESERVE(list->rows, list->capacity, list->count + tasks.count + data->instance_count,
                error));
    size_t next = 0;
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        const instance_row *row = &data->instances[instance];
        if (next == tasks.count || tasks.tasks[next].instance != instance) {
            list->rows[list->count++] = (task_row){.data = data, .instance = row};
        }
        for (; next < tasks.count && tasks.tasks[next].instance == instance; next++) {
            list->rows[list->count++] = (task_row){data, row, true, tasks.tasks[next].task};
        }
    }
done:
    free(tasks.tasks);
    return status;
}

spanset_status task_rows_sift(task_rows *list, const condition *test, spanset_error *error) {
    size_t kept = 0;
    for (size_t index = 0; index < list->count; index++) {
        bool holds = false;
        PASS(condition_test(test, &list->rows[index], &holds, error));
        list->rows[kept] = list->rows[index];
        kept += holds;
    }
    list->count = kept;
    return SPANSET_OK;
}

typedef struct sort_value {
    cell_kind kind;
    bool descending;
    spanset_decimal number;
    const char *text;
} sort_value;

/* The values lie in the rows' first order, so their address breaks a tie. */
typedef struct sort_item {
    const sort_value *values;
    size_t value_count;
    task_row row;
} sort_item;

static int compare_values(const sort_value *a, const sort_value *b) {
    if (a->kind == CELL_EMPTY || b->kind == CELL_EMPTY) {
        return (a->kind == CELL_EMPTY) - (b->kind == CELL_EMPTY);
    }
    const sort_value *first = a->descending ? b : a;
    const sort_value *second = a->descending ? a : b;
    return a->kind == CELL_NUMBER ? spanset_decimal_compare(first->number, second->number)
                                  : strcmp(first->text, second->text);
}

static int compare_items(const void *left, const void *right) {
    const sort_item *a = left;
    const sort_item *b = right;
    for (size_t key = 0; key < a->value_count; key++) {
        const int order = compare_values(&a->values[key], &b->values[key]);
        if (order != 0) {
            return order;
        }
    }
    return (a->values > b->values) - (a->values < b->values);
}

spanset_status task_rows_sort(task_rows *list, const sort_order *order, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    sort_item *items = NULL;
    sort_value *values = NULL;
    text_pool texts = {0};
    if (order->count == 0) {
        return SPANSET_OK;
    }
    TRY(ALLOCATE(items, list->count, error));
    TRY(ALLOCATE(values, (uint64_t)list->count * order->count, error));
    for (size_t index = 0; index < list->count; index++) {
        sort_value *own = &values[index * order->count];
        items[index] = (sort_item){own, order->count, list->rows[index]};
        for (size_t key = 0; key < order->count; key++) {
            cell value = {0};
            column_read(order->keys[key], &list->rows[index], &value);
            own[key] = (sort_value){value.kind, order->descending[key], value.number, value.text};
            if (value.text == value.room) {
                TRY(text_pool_keep(&texts, value.room, &own[key].text, error));
            }
        }
    }
    qsort(items, list->count, sizeof *items, compare_items);
    for (size_t index = 0; index < list->count; index++) {
        list->rows[index] = items[index].row;
    }
done:
    text_pool_free(&texts);
    free(values);
    free(items);
    return status;
}
