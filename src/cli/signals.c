#include "cli/signals.h"

#include "base/memory.h"

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static atomic_int stop_signal;

static void handle(int signal_number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(signal_number, &action, NULL);
}

/* Unlike SIG_IGN, a handler is not inherited by the solvers that we start. */
static void do_nothing(int signal_number) {
    (void)signal_number;
}

static void end_by(int signal_number) {
    handle(signal_number, SIG_DFL);
    raise(signal_number);
}

/* SIGTERM often comes twice, as from timeout to a process and its group, so only a second Ctrl-C
 * is taken as impatience. */
static void request_stop(int signal_number) {
    static const char message[] = "\nspanset: stopping; press Ctrl-C again to stop at once\n";
    const bool is_first = atomic_exchange(&stop_signal, signal_number) == 0;
    if (signal_number == SIGINT && isatty(STDERR_FILENO)) {
        if (!is_first || write(STDERR_FILENO, message, sizeof message - 1) < 0) {
            end_by(signal_number);
        }
    }
}

void signals_keep_write_errors(void) {
    handle(SIGPIPE, do_nothing);
    handle(SIGXFSZ, do_nothing);
}

void signals_stop_gracefully(void) {
    static const int requests[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        struct sigaction inherited; /* nohup and background jobs ignore some on purpose */
        if (sigaction(requests[i], NULL, &inherited) == 0 && inherited.sa_handler != SIG_IGN) {
            handle(requests[i], request_stop);
        }
    }
}

bool signals_interrupted(void *unused) {
    (void)unused;
    return atomic_load_explicit(&stop_signal, memory_order_relaxed) != 0;
}

void signals_finish(void) {
    if (signals_interrupted(NULL)) {
        end_by(atomic_load(&stop_signal));
    }
}
