#include "base/deadline.h"

#include "base/context.h"

#include <math.h>
#include <time.h>

static double read_clock(clockid_t clock) {
    struct timespec now = {0};
    (void)clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

double wall_seconds(void) {
    return read_clock(CLOCK_MONOTONIC);
}

double thread_seconds(void) {
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

deadline deadline_after(double seconds, const spanset_context *context) {
    return (deadline){seconds > 0 ? wall_seconds() + seconds : HUGE_VAL, context};
}

double deadline_remaining(const deadline *limit) {
    return context_interrupted(limit->context) ? 0 : fmax(0, limit->moment - wall_seconds());
}

bool deadline_passed(const deadline *limit) {
    return deadline_remaining(limit) <= 0;
}
