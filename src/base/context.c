#define _GNU_SOURCE

#include "base/context.h"

#include <sched.h>
#include <unistd.h>

PRINTF_LIKE(3, 0)
static void tell(void (*listener)(void *, const char *), void *user, const char *format,
                 va_list arguments) {
    spanset_error cleaned;
    error_set_list(&cleaned, SPANSET_OK, NULL, 0, format, arguments);
    listener(user, cleaned.message);
}

void context_warn(const spanset_context *context, const char *format, ...) {
    if (context != NULL && context->warn != NULL) {
        va_list arguments;
        va_start(arguments, format);
        tell(context->warn, context->user, format, arguments);
        va_end(arguments);
    }
}

void context_note(const spanset_context *context, const char *format, ...) {
    if (context != NULL && context->note != NULL) {
        va_list arguments;
        va_start(arguments, format);
        tell(context->note, context->user, format, arguments);
        va_end(arguments);
    }
}

void context_progress(const spanset_context *context, const char *activity, uint64_t done,
                      uint64_t total) {
    if (context != NULL && context->progress != NULL) {
        context->progress(context->user, activity, done, total);
    }
}

bool context_interrupted(const spanset_context *context) {
    return context != NULL && context->interrupted != NULL && context->interrupted(context->user);
}

uint32_t context_threads(const spanset_context *context) {
    if (context != NULL && context->threads > 0) {
        return context->threads;
    }
#ifdef CPU_COUNT
    /* Slurm and taskset give a process only some of the machine's cores. */
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return (uint32_t)CPU_COUNT(&allowed);
    }
#endif
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores < 1 ? 1 : (uint32_t)cores;
}
