#include "cli/console.h"

#include "base/deadline.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TERMINAL_DELAY_SECONDS 0.5
#define TERMINAL_INTERVAL_SECONDS 0.1
/* In a log the lines thin out, so that a day's work does not fill it. */
#define LOG_LEAST_INTERVAL_SECONDS 5.0
#define LOG_MOST_INTERVAL_SECONDS 300.0

#define CLEAR_LINE "\r\033[K"
/* Without wrapping, a line wider than the window can still be written over. */
#define WRAP_OFF "\033[?7l"
#define WRAP_ON "\033[?7h"

void console_say(const char *kind, const char *message) {
    fprintf(stderr, "spanset: %s%s\n", kind, message);
}

static void clear_progress(console *screen) {
    if (screen->is_line_open) {
        fputs(CLEAR_LINE, stderr);
        screen->is_line_open = false;
    }
}

static void say_between_progress(console *screen, const char *kind, const char *message) {
    pthread_mutex_lock(&screen->mutex);
    clear_progress(screen);
    console_say(kind, message);
    pthread_mutex_unlock(&screen->mutex);
}

static void show_warning(void *user, const char *message) {
    say_between_progress(user, "warning: ", message);
}

static void show_note(void *user, const char *message) {
    say_between_progress(user, "", message);
}

static void describe_time_left(char *text, size_t size, double seconds) {
    if (seconds < 90) {
        snprintf(text, size, ", about %.0f s left", seconds < 1 ? 1 : seconds);
    } else if (seconds < 90 * 60) {
        snprintf(text, size, ", about %.0f min left", seconds / 60);
    } else {
        snprintf(text, size, ", about %.1f h left", seconds / 3600);
    }
}

static void report(console *screen, uint64_t done, uint64_t total, double now) {
    const double elapsed = now - screen->started;
    char share[48] = "";
    char estimate[48] = "";
    if (total > 0) {
        snprintf(share, sizeof share, " of %" PRIu64 " (%d%%)", total,
                 (int)(100 * (double)done / (double)total));
    }
    if (screen->first_done < done && done < total) {
        describe_time_left(estimate, sizeof estimate,
                           elapsed * (double)(total - done) / (double)(done - screen->first_done));
    }
    fprintf(stderr, "%s%s: %" PRIu64 "%s%s%s", screen->is_terminal ? CLEAR_LINE WRAP_OFF : "",
            screen->activity, done, share, estimate, screen->is_terminal ? WRAP_ON : "\n");
    screen->is_line_open = screen->is_terminal;
    screen->has_reported = true;

    double interval = elapsed / 4;
    interval = interval < LOG_LEAST_INTERVAL_SECONDS ? LOG_LEAST_INTERVAL_SECONDS : interval;
    interval = interval > LOG_MOST_INTERVAL_SECONDS ? LOG_MOST_INTERVAL_SECONDS : interval;
    screen->next_report = now + (screen->is_terminal ? TERMINAL_INTERVAL_SECONDS : interval);
}

static void show_progress(void *user, const char *activity, uint64_t done, uint64_t total) {
    console *screen = user;
    pthread_mutex_lock(&screen->mutex);
    const double now = wall_seconds();
    if (strncmp(screen->activity, activity, sizeof screen->activity - 1) != 0) {
        snprintf(screen->activity, sizeof screen->activity, "%s", activity);
        screen->first_done = done;
        screen->started = now;
        screen->next_report =
            now + (screen->is_terminal ? TERMINAL_DELAY_SECONDS : LOG_LEAST_INTERVAL_SECONDS);
        screen->has_reported = false;
    }
    if (total > 0 && done >= total) {
        if (screen->has_reported && !screen->is_terminal) {
            report(screen, total, total, now);
        }
        clear_progress(screen);
        screen->activity[0] = '\0';
    } else if (now >= screen->next_report) {
        report(screen, done, total, now);
    }
    pthread_mutex_unlock(&screen->mutex);
}

spanset_context console_open(console *screen, bool quiet) {
    const char *terminal = getenv("TERM");
    *screen = (console){.mutex = PTHREAD_MUTEX_INITIALIZER,
                        .is_terminal = isatty(STDERR_FILENO) && terminal != NULL &&
                                       strcmp(terminal, "dumb") != 0};
    return (spanset_context){.user = screen,
                             .warn = show_warning,
                             .note = quiet ? NULL : show_note,
                             .progress = quiet ? NULL : show_progress};
}

void console_close(console *screen) {
    clear_progress(screen);
    pthread_mutex_destroy(&screen->mutex);
}
