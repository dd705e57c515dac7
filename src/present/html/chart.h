/* Small plots, as SVG inside an HTML figure. */
#ifndef SPANSET_PRESENT_HTML_CHART_H
#define SPANSET_PRESENT_HTML_CHART_H

#include "base/text.h"
#include "dataset/names.h"

typedef enum chart_kind {
    CHART_SCATTER, /* a dot for each point, and a line through the means at each x */
    CHART_PROFILE  /* for each x, the share of a series' points at or below it; y is not used */
} chart_kind;

typedef struct chart_point {
    double x; /* in a profile, infinite for a point that counts and is never reached */
    double y;
    bool hollow; /* only a bound on what it stands for */
} chart_point;

typedef struct chart_series {
    char name[NAME_MAX_LENGTH + 1];
    chart_point *points;
    size_t count;
    size_t capacity;
} chart_series;

/* Set the first five fields, and zero the others. The strings stay text. */
typedef struct chart {
    chart_kind kind;
    const char *title;
    const char *x_label;
    const char *y_label;
    double least_x; /* where a profile's axis starts */

    chart_series *series; /* in the order of their first points */
    size_t count;
    size_t capacity;
} chart;

spanset_status chart_add(chart *plot, const char *series, chart_point added, spanset_error *error);

/* Sorts the points, and writes the figure unless there are none. The x axis is logarithmic where
 * the points span several powers of ten. */
void chart_write(chart *plot, text_buffer *out);

void chart_free(chart *plot);

#endif
