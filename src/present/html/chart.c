#include "present/html/chart.h"

#include "base/memory.h"
#include "present/draw/markup.h"
#include "present/draw/point.h"
#include "present/html/axis.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WIDTH 480
#define HEIGHT 310
#define LEFT 66.0
#define RIGHT 460.0
#define TOP 12.0
#define BOTTOM 258.0
#define INSET 9.0       /* keeps the dots at an axis's ends clear of the other axis */
#define SERIES_STYLES 8 /* the classes s0 to s7 of the style sheet */
#define LOGARITHMIC_SPAN 60

typedef struct frame {
    axis x;
    axis y;
    text_buffer *out;
} frame;

spanset_status chart_add(chart *plot, const char *series, chart_point added, spanset_error *error) {
    size_t index = 0;
    while (index < plot->count && strncmp(plot->series[index].name, series, NAME_MAX_LENGTH) != 0) {
        index++;
    }
    if (index == plot->count) {
        PASS(RESERVE(plot->series, plot->capacity, plot->count + 1, error));
        plot->series[plot->count++] = (chart_series){0};
        (void)snprintf(plot->series[index].name, sizeof plot->series[index].name, "%s", series);
    }
    chart_series *line = &plot->series[index];
    PASS(RESERVE(line->points, line->capacity, line->count + 1, error));
    line->points[line->count++] = added;
    return SPANSET_OK;
}

void chart_free(chart *plot) {
    for (size_t index = 0; index < plot->count; index++) {
        free(plot->series[index].points);
    }
    free(plot->series);
    plot->series = NULL;
    plot->count = 0;
    plot->capacity = 0;
}

static int compare_points(const void *left, const void *right) {
    const chart_point *a = left;
    const chart_point *b = right;
    if (a->x != b->x) {
        return a->x < b->x ? -1 : 1;
    }
    if (a->y != b->y) {
        return a->y < b->y ? -1 : 1;
    }
    return (int)a->hollow - (int)b->hollow;
}

static frame plan_frame(const chart *plot, text_buffer *out) {
    const bool profile = plot->kind == CHART_PROFILE;
    const point corner = {profile ? plot->least_x : plot->series[0].points[0].x, 0};
    box bounds = {corner, corner};
    bool whole = true;
    for (size_t index = 0; index < plot->count; index++) {
        const chart_series *line = &plot->series[index];
        for (size_t at = 0; at < line->count && isfinite(line->points[at].x); at++) {
            bounds = box_including(bounds, (point){line->points[at].x, line->points[at].y});
            whole = whole && line->points[at].y == floor(line->points[at].y);
        }
    }
    const point least = bounds.least;
    const point most = bounds.most;
    const bool wide = least.x >= 1 && (profile || most.x >= LOGARITHMIC_SPAN * least.x);
    return (frame){.x = wide ? axis_logarithmic(least.x, most.x)
                             : axis_linear(most.x > least.x ? least.x : 0, most.x, !profile),
                   .y = profile ? axis_linear(0, 100, true) : axis_linear(least.y, most.y, whole),
                   .out = out};
}

static double across(const frame *axes, double x) {
    return LEFT + INSET + axis_share(&axes->x, x) * (RIGHT - LEFT - INSET);
}

static double down(const frame *axes, double y) {
    return BOTTOM - INSET - axis_share(&axes->y, y) * (BOTTOM - TOP - INSET);
}

/* Adds a command of an SVG path. */
static void add_step(text_buffer *out, const char *command, double first, double second) {
    text_add(out, command);
    markup_fixed(out, first, 1);
    text_add(out, " ");
    markup_fixed(out, second, 1);
}

static void open_text(text_buffer *out, const char *attributes, double x, double y) {
    text_printf(out, "<text %s", attributes);
    markup_length(out, "x", x);
    markup_length(out, "y", y);
    text_add(out, ">");
}

static void add_axes(const frame *axes, const chart *plot) {
    text_buffer *out = axes->out;
    text_add(out, "<path class=\"grid\" d=\"");
    for (size_t tick = 0; tick < axes->y.tick_count; tick++) {
        add_step(out, "M", LEFT, down(axes, axes->y.ticks[tick]));
        add_step(out, "l", RIGHT - LEFT, 0);
    }
    text_add(out, "\"/>\n<path class=\"axis\" d=\"");
    add_step(out, "M", LEFT, TOP);
    add_step(out, "L", LEFT, BOTTOM);
    add_step(out, "L", RIGHT, BOTTOM);
    for (size_t tick = 0; tick < axes->x.tick_count; tick++) {
        add_step(out, "M", across(axes, axes->x.ticks[tick]), BOTTOM);
        add_step(out, "l", 0, 5);
    }
    text_add(out, "\"/>\n");
    for (size_t tick = 0; tick < axes->x.tick_count; tick++) {
        open_text(out, "class=\"tick\"", across(axes, axes->x.ticks[tick]), BOTTOM + 20);
        axis_add_label(&axes->x, tick, out);
        text_add(out, "</text>");
    }
    for (size_t tick = 0; tick < axes->y.tick_count; tick++) {
        open_text(out, "class=\"tick y\"", LEFT - 7, down(axes, axes->y.ticks[tick]) + 4);
        axis_add_label(&axes->y, tick, out);
        text_add(out, "</text>");
    }
    open_text(out, "class=\"label\"", (LEFT + RIGHT) / 2, BOTTOM + 43);
    markup_text(out, plot->x_label);
    text_add(out, "</text>");
    open_text(out, "class=\"label\" transform=\"rotate(-90)\"", -(TOP + BOTTOM) / 2, 13);
    markup_text(out, plot->y_label);
    text_add(out, "</text>\n");
}

static void add_dots(const frame *axes, const chart_series *line) {
    point last = {-1, -1};
    for (size_t at = 0; at < line->count; at++) {
        const chart_point dot = line->points[at];
        const point place = {across(axes, dot.x), down(axes, dot.y)};
        /* A dot within a pixel of the last would add only to the page's size. */
        if (at > 0 && point_length(point_minus(place, last)) < 1 &&
            dot.hollow == line->points[at - 1].hollow) {
            continue;
        }
        last = place;
        text_add(axes->out, dot.hollow ? "<circle class=\"hollow\" r=\"3.4\"" : "<circle r=\"3\"");
        markup_length(axes->out, "cx", place.x);
        markup_length(axes->out, "cy", place.y);
        text_add(axes->out, "/>");
    }
}

static void add_means(const frame *axes, const chart_series *line) {
    text_add(axes->out, "<path d=\"");
    for (size_t first = 0, end = 0; first < line->count; first = end) {
        double sum = 0;
        for (; end < line->count && line->points[end].x == line->points[first].x; end++) {
            sum += line->points[end].y;
        }
        add_step(axes->out, first == 0 ? "M" : "L", across(axes, line->points[first].x),
                 down(axes, sum / (double)(end - first)));
    }
    text_add(axes->out, "\"/>");
}

static void add_staircase(const frame *axes, const chart_series *line) {
    point pen = {LEFT + INSET, down(axes, 0)};
    const char *command = "M";
    text_add(axes->out, "<path d=\"");
    for (size_t at = 0; at < line->count && isfinite(line->points[at].x); at++) {
        const double x = across(axes, line->points[at].x);
        if (x - pen.x >= 0.5) {
            add_step(axes->out, command, pen.x, pen.y);
            add_step(axes->out, "L", x, pen.y);
            command = "L";
            pen.x = x;
        }
        pen.y = down(axes, 100.0 * (double)(at + 1) / (double)line->count);
    }
    add_step(axes->out, command, pen.x, pen.y);
    add_step(axes->out, "L", RIGHT + INSET, pen.y);
    text_add(axes->out, "\"/>");
}

static void add_legend(const chart *plot, text_buffer *out) {
    text_add(out, "<ul class=\"legend\">");
    for (size_t index = 0; index < plot->count; index++) {
        text_printf(out,
                    "<li><svg class=\"series s%zu\" viewBox=\"0 0 28 10\" aria-hidden=\"true\">"
                    "<path d=\"M0 5H28\"/></svg>",
                    index % SERIES_STYLES);
        markup_text(out, plot->series[index].name);
        text_add(out, "</li>");
    }
    text_add(out, "</ul>");
}

void chart_write(chart *plot, text_buffer *out) {
    if (plot->count == 0) {
        return;
    }
    for (size_t index = 0; index < plot->count; index++) {
        chart_series *line = &plot->series[index];
        qsort(line->points, line->count, sizeof *line->points, compare_points);
    }
    const frame axes = plan_frame(plot, out);
    text_add(out, "<figure class=\"chart\">");
    markup_element(out, "figcaption", plot->title);
    text_printf(out, "\n<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"", WIDTH, HEIGHT);
    markup_text(out, plot->title);
    text_add(out, "\">\n");
    add_axes(&axes, plot);
    for (size_t index = 0; index < plot->count; index++) {
        text_printf(out, "<g class=\"series s%zu\">", index % SERIES_STYLES);
        if (plot->kind == CHART_PROFILE) {
            add_staircase(&axes, &plot->series[index]);
        } else {
            add_dots(&axes, &plot->series[index]);
            add_means(&axes, &plot->series[index]);
        }
        text_add(out, "</g>\n");
    }
    text_add(out, "</svg>");
    add_legend(plot, out);
    text_add(out, "</figure>\n");
}
