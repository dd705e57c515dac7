/* The keeper is forked from a process with threads, so it takes no lock and allocates nothing. */
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): for syscall and NSIG
#define _DEFAULT_SOURCE

#include "run/process/keeper.h"

#include "base/deadline.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

enum {
    CANNOT_START = 127,
    KILOBYTE = 1024
};

static _Noreturn void send_and_exit(int socket, const keeper_report *report) {
    (void)send(socket, report, sizeof *report, MSG_NOSIGNAL);
    _exit(0);
}

static _Noreturn void give_up(int socket) {
    send_and_exit(socket, &(keeper_report){.start_error = errno});
}

static void close_from(int first) {
#ifdef SYS_close_range
    if (syscall(SYS_close_range, first, ~0U, 0) == 0) {
        return;
    }
#endif
    enum {
        MOST_DESCRIPTORS = 65536
    };
    const long limit = sysconf(_SC_OPEN_MAX);
    for (int descriptor = first; descriptor < limit && descriptor < MOST_DESCRIPTORS;
         descriptor++) {
        (void)close(descriptor);
    }
}

/* All others are closed: they hold our parent's locks, and the sockets of other keepers. */
static void arrange_descriptors(const int descriptors[KEEPER_DESCRIPTORS]) {
    int copies[KEEPER_DESCRIPTORS];
    for (int index = 0; index < KEEPER_DESCRIPTORS; index++) {
        copies[index] = fcntl(descriptors[index], F_DUPFD, KEEPER_DESCRIPTORS);
        if (copies[index] < 0) {
            give_up(descriptors[KEEPER_SOCKET]);
        }
    }
    for (int index = 0; index < KEEPER_DESCRIPTORS; index++) {
        if (dup2(copies[index], index) < 0) {
            give_up(copies[KEEPER_SOCKET]);
        }
    }
    close_from(KEEPER_DESCRIPTORS);
    (void)fcntl(KEEPER_SOCKET, F_SETFD, FD_CLOEXEC);
}

static void set_handler(int signal_number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    (void)sigemptyset(&action.sa_mask);
    (void)sigaction(signal_number, &action, NULL);
}

static _Noreturn void become_program(const char *program, char *const *arguments, int failures) {
    (void)setpgid(0, 0);
#ifdef __linux__
    (void)prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    for (int signal_number = 1; signal_number < NSIG; signal_number++) {
        set_handler(signal_number, SIG_DFL);
    }
    sigset_t none;
    (void)sigemptyset(&none);
    (void)pthread_sigmask(SIG_SETMASK, &none, NULL);
    (void)execv(program, arguments);
    const int code = errno;
    _exit(write(failures, &code, sizeof code) > 0 ? CANNOT_START : EXIT_FAILURE);
}

/* Returns once the program has taken the place of our copy, whose memory is not the program's. */
static pid_t start_program(const char *program, char *const *arguments) {
    int ends[2];
    if (pipe(ends) != 0) {
        give_up(KEEPER_SOCKET);
    }
    (void)fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    (void)fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    const pid_t leader = fork();
    if (leader < 0) {
        give_up(KEEPER_SOCKET);
    }
    if (leader == 0) {
        become_program(program, arguments, ends[1]);
    }
    (void)close(ends[1]);
    keeper_report report = {0};
    if (read(ends[0], &report.start_error, sizeof report.start_error) > 0) {
        (void)waitpid(leader, NULL, 0);
        send_and_exit(KEEPER_SOCKET, &report);
    }
    report.running = true;
    (void)send(KEEPER_SOCKET, &report, sizeof report, MSG_NOSIGNAL);
    return leader;
}

/* Reaps adopted orphans, but leaves the leader unreaped so that its group's number stays ours. */
static bool leader_has_ended(pid_t leader) {
    for (;;) {
        siginfo_t ended = {0};
        if (waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 || ended.si_pid == leader) {
            return true;
        }
        if (ended.si_pid == 0) {
            return false;
        }
        (void)waitpid(ended.si_pid, NULL, 0);
    }
}

static void wake(int signal_number) {
    (void)signal_number;
}

static void wait_for_end_or_order(pid_t leader) {
    sigset_t all_but_child;
    (void)sigfillset(&all_but_child);
    (void)sigdelset(&all_but_child, SIGCHLD);
    while (!leader_has_ended(leader)) {
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(KEEPER_SOCKET, &readable);
        if (pselect(KEEPER_SOCKET + 1, &readable, NULL, NULL, NULL, &all_but_child) > 0) {
            char order = 0;
            if (read(KEEPER_SOCKET, &order, 1) != 1) {
                return;
            }
            (void)kill(-leader, SIGTERM);
        }
    }
}

/* On Linux, a process that left the group becomes our child when its parent dies. Kills some of
 * our children, and returns whether there was one to wait for. */
static bool kill_children(void) {
    char list[KILOBYTE];
    const int file = open("/proc/thread-self/children", O_RDONLY);
    if (file < 0) {
        return false;
    }
    const ssize_t length = read(file, list, sizeof list);
    (void)close(file);
    bool any = false;
    pid_t child = 0;
    for (ssize_t at = 0; at < length; at++) {
        if (list[at] != ' ') {
            child = child * 10 + (list[at] - '0');
        } else if (child > 0) {
            any = kill(child, SIGKILL) == 0 || any;
            child = 0;
        }
    }
    return any;
}

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static void measure(keeper_report *report) {
    enum {
        SLACK_KILOBYTES = 4096
    };
    struct rusage own;
    struct rusage children;
    if (getrusage(RUSAGE_SELF, &own) == 0 && getrusage(RUSAGE_CHILDREN, &children) == 0) {
        report->processor_seconds = seconds_of(children.ru_utime) + seconds_of(children.ru_stime);
#ifdef __linux__
        /* The program's peak includes the copy of us that it was before it was started. */
        if (children.ru_maxrss > own.ru_maxrss + SLACK_KILOBYTES) {
            report->peak_bytes = (uint64_t)children.ru_maxrss * KILOBYTE;
        }
#endif
    }
}

static _Noreturn void keep(const char *program, char *const *arguments) {
    (void)setsid();
#ifdef __linux__
    (void)prctl(PR_SET_CHILD_SUBREAPER, 1);
    (void)prctl(PR_SET_NAME, "solver-keeper");
#endif
    set_handler(SIGCHLD, wake);
    keeper_report report = {.started = wall_seconds()};
    const pid_t leader = start_program(program, arguments);
    wait_for_end_or_order(leader);
    report.ended = wall_seconds();
    (void)kill(-leader, SIGKILL);
    (void)kill(leader, SIGKILL);
    (void)waitpid(leader, &report.wait_status, 0);
    while (kill_children()) {
        (void)wait(NULL);
    }
    measure(&report);
    send_and_exit(KEEPER_SOCKET, &report);
}

pid_t keeper_start(const char *program, char *const *arguments,
                   const int descriptors[KEEPER_DESCRIPTORS]) {
    /* The keeper must never run one of its parent's signal handlers. */
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)pthread_sigmask(SIG_SETMASK, &all, &before);
    const pid_t keeper = fork();
    if (keeper == 0) {
        arrange_descriptors(descriptors);
        keep(program, arguments);
    }
    const int code = errno;
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = code;
    return keeper;
}

static uint64_t resident_pages(pid_t process) {
    enum {
        LINE_SIZE = 128
    };
    char line[LINE_SIZE];
    (void)snprintf(line, sizeof line, "/proc/%ld/statm", (long)process);
    const int file = open(line, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return 0;
    }
    const ssize_t length = read(file, line, sizeof line - 1);
    (void)close(file);
    line[length > 0 ? length : 0] = '\0';
    char *after_size = NULL;
    (void)strtoull(line, &after_size, 10);
    return strtoull(after_size, NULL, 10);
}

uint64_t keeper_resident_bytes(pid_t keeper) {
    DIR *processes = opendir("/proc");
    if (processes == NULL) {
        return 0;
    }
    uint64_t pages = 0;
    for (struct dirent *entry = readdir(processes); entry != NULL; entry = readdir(processes)) {
        const pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        if (process > 0 && process != keeper && getsid(process) == keeper) {
            pages += resident_pages(process);
        }
    }
    (void)closedir(processes);
    return pages * (uint64_t)sysconf(_SC_PAGESIZE);
}
