/* The keeper: a small process that stands between us and a program, and ends all that the program
 * started. Being a process, it does so even when we are killed with SIGKILL. */
#ifndef SPANSET_RUN_PROCESS_KEEPER_H
#define SPANSET_RUN_PROCESS_KEEPER_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

enum {
    KEEPER_SOCKET = 3, /* the descriptors below it are the program's standard ones */
    KEEPER_DESCRIPTORS
};

/* What the keeper sends on its socket: once the program runs, and once none of it is left. */
typedef struct keeper_report {
    bool running;
    int start_error; /* an errno, if the program could not be started */
    int wait_status;
    double started; /* by wall_seconds */
    double ended;
    double processor_seconds;
    uint64_t peak_bytes; /* resident, of its largest process; 0 if too small to tell */
} keeper_report;

/* Forks a keeper, which leads a new session and starts the program in a process group of its own.
 * A byte sent to the keeper's socket becomes a SIGTERM for that group. When the program ends, or
 * the socket is shut, the keeper kills whatever is left. Returns -1 and sets errno on failure. */
pid_t keeper_start(const char *program, char *const *arguments,
                   const int descriptors[KEEPER_DESCRIPTORS]);

/* The resident bytes of the program's processes together; 0 on a system without /proc. */
uint64_t keeper_resident_bytes(pid_t keeper);

#endif
