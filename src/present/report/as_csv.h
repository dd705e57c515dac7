/* A report for programs: the same columns always, and a row for each task, group and series. */
#ifndef SPANSET_PRESENT_REPORT_AS_CSV_H
#define SPANSET_PRESENT_REPORT_AS_CSV_H

#include "io/output.h"
#include "present/report/table.h"

/* `digits` of 0 means as many as a figure has, up to six. */
void report_write_csv(const report_table *table, uint32_t digits, output *out);

#endif
