/* An axis of a plot: its range, in round numbers, and its ticks. */
#ifndef SPANSET_PRESENT_HTML_AXIS_H
#define SPANSET_PRESENT_HTML_AXIS_H

#include "base/text.h"

#define AXIS_MAX_TICKS 12

typedef struct axis {
    bool logarithmic;
    double ticks[AXIS_MAX_TICKS]; /* ascending; the first and the last are its ends */
    size_t tick_count;            /* at least 2 */
    uint32_t places;              /* the decimals that tell the ticks apart */
} axis;

/* An axis that covers a finite range. A linear one is `whole` if it counts things, and a
 * logarithmic one starts at 1 or above. */
axis axis_linear(double least, double most, bool whole);
axis axis_logarithmic(double least, double most);

/* Where a value lies: 0 at the first tick, and 1 at the last. */
double axis_share(const axis *scale, double value);

void axis_add_label(const axis *scale, size_t tick, text_buffer *out);

#endif
