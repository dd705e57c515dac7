/* Work spread over threads. The calling thread takes part, so one thread starts no other, and
 * the work still gets done if the system refuses to start any. Nothing here polls for an
 * interruption: a task that can be skipped asks context_interrupted itself. */
#ifndef SPANSET_BASE_POOL_H
#define SPANSET_BASE_POOL_H

#include <spanset/context.h>
#include <spanset/error.h>

#include <stdint.h>

/* `slot` names scratch space that no other task is using at the same time. */
typedef spanset_status (*pool_task)(void *shared, uint64_t index, uint32_t slot,
                                    spanset_error *error);

/* Runs `task` for each index below `count`, starting them in ascending order, with
 * slot < pool_slots(threads, count). After a failure no more are started, and the error is that
 * of the lowest index that failed. Take `threads` from context_threads. */
spanset_status pool_for(uint32_t threads, uint64_t count, pool_task task, void *shared,
                        spanset_error *error);
uint32_t pool_slots(uint32_t threads, uint64_t count);

/* For each index below `count`, runs `produce` on any thread and later `consume` with the same
 * slot, which is below pipeline_slots(threads, count) and is not used in between. Calls of
 * `consume` come one at a time in ascending order, though not always on the same thread.
 * The error is the one that a single thread would have met first. */
spanset_status pipeline_run(uint32_t threads, uint64_t count, pool_task produce, pool_task consume,
                            void *shared, spanset_error *error);
uint32_t pipeline_slots(uint32_t threads, uint64_t count);

#endif
