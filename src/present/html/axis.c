#include "present/html/axis.h"

#include "present/draw/markup.h"

#include <math.h>

#define MOST_INTERVALS 6
#define FINEST_PLACES 6

static const double round_digits[] = {1, 2, 5};

axis axis_linear(double least, double most, bool whole) {
    axis scale = {.places = whole ? 0 : FINEST_PLACES};
    most = most > least ? most : least + fmax(1, fabs(least));
    double power = whole ? 1 : 1e-6;
    double step = power;
    for (size_t turn = 1; ceil(most / step) - floor(least / step) > MOST_INTERVALS; turn++) {
        if (turn % 3 == 0) {
            power *= 10;
            scale.places -= scale.places > 0 ? 1 : 0;
            /* Tenths are inexact, and ten of them must come to a whole 1. */
            power = scale.places == 0 ? round(power) : power;
        }
        step = power * round_digits[turn % 3];
    }
    const double first = floor(least / step);
    do {
        scale.ticks[scale.tick_count] = (first + (double)scale.tick_count) * step;
        scale.tick_count++;
    } while (scale.tick_count < 2 || (scale.ticks[scale.tick_count - 1] < most - step * 1e-9 &&
                                      scale.tick_count < AXIS_MAX_TICKS));
    return scale;
}

/* Over few powers of ten the ticks are 1, 2, 5, 10, and over many they skip some powers. */
axis axis_logarithmic(double least, double most) {
    axis scale = {.logarithmic = true};
    const size_t digit_count = most <= 200 * least ? 3 : 1;
    const double stride = most <= 1e6 * least ? 10 : 1000;
    double power = 1;
    for (size_t turn = 0; scale.tick_count < AXIS_MAX_TICKS; turn++) {
        power *= turn > 0 && turn % digit_count == 0 ? stride : 1;
        const double tick = power * round_digits[turn % digit_count];
        scale.tick_count = tick <= least ? 0 : scale.tick_count;
        scale.ticks[scale.tick_count++] = tick;
        if (tick >= most && scale.tick_count >= 2) {
            break;
        }
    }
    return scale;
}

double axis_share(const axis *scale, double value) {
    const double least = scale->ticks[0];
    const double most = scale->ticks[scale->tick_count - 1];
    return scale->logarithmic ? log(value / least) / log(most / least)
                              : (value - least) / (most - least);
}

void axis_add_label(const axis *scale, size_t tick, text_buffer *out) {
    static const char *const suffixes[] = {"", "k", "M", "G", "T", "P"};
    double value = scale->ticks[tick];
    size_t thousands = 0;
    /* Unless the ticks are too long, none is shortened: "5000" would look odd beside "10k". */
    const bool shortens = fmax(-scale->ticks[0], scale->ticks[scale->tick_count - 1]) >= 1e4;
    while (shortens && thousands < 5 && value != 0 && fmod(value, 1000) == 0) {
        value /= 1000;
        thousands++;
    }
    markup_fixed(out, value, scale->places);
    text_add(out, suffixes[thousands]);
}
