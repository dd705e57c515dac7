#include "cli/fresh_seed.h"

#include "base/random.h"

#include <time.h>
#include <unistd.h>

int64_t cli_fresh_seed(void) {
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    pcg32 random = pcg32_derived((uint64_t)now.tv_sec, (uint64_t)now.tv_nsec, (uint64_t)getpid());
    return pcg32_between(&random, 1, 999999999);
}
