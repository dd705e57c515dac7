/* Clocks, and the moment at which a search must stop. */
#ifndef SPANSET_BASE_DEADLINE_H
#define SPANSET_BASE_DEADLINE_H

#include <spanset/context.h>

#include <stdbool.h>

typedef struct deadline {
    double moment; /* on the wall clock; infinite when there is no limit */
    const spanset_context *context;
} deadline;

/* Seconds from an arbitrary start: on a steady wall clock, and of this thread's processor time. */
double wall_seconds(void);
double thread_seconds(void);

/* `seconds` of 0 means no limit. */
deadline deadline_after(double seconds, const spanset_context *context);

/* Seconds left: 0 once the time is up or the caller has interrupted. */
double deadline_remaining(const deadline *limit);
bool deadline_passed(const deadline *limit);

#endif
