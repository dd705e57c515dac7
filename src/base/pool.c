#include "base/pool.h"

#include "base/error.h"

#include <pthread.h>
#include <stdbool.h>

#define MAX_THREADS 1024
/* Slack for producers to run ahead while the next block in order is still being made. */
#define PIPELINE_SLOTS_PER_THREAD 3
/* Some C libraries would otherwise give a thread only 128 KiB. */
#define STACK_BYTES ((size_t)8 << 20)

typedef struct pool {
    pool_task produce;
    pool_task consume; /* NULL in a plain loop */
    void *shared;
    uint32_t slot_count;

    pthread_mutex_t mutex; /* guards all that follows */
    pthread_cond_t changed;
    uint32_t joined_count;
    uint64_t next_to_produce;
    uint64_t next_to_consume;
    uint64_t end; /* the count, or the lowest index that has failed */
    bool consuming;
    bool produced[MAX_THREADS * PIPELINE_SLOTS_PER_THREAD]; /* for each slot */
    spanset_status status;
    spanset_error *error;
} pool;

uint32_t pool_slots(uint32_t threads, uint64_t count) {
    const uint32_t allowed = threads < MAX_THREADS ? threads : MAX_THREADS;
    const uint32_t useful = count < allowed ? (uint32_t)count : allowed;
    return useful > 1 ? useful : 1;
}

uint32_t pipeline_slots(uint32_t threads, uint64_t count) {
    const uint32_t workers = pool_slots(threads, count);
    const uint32_t slots = workers * PIPELINE_SLOTS_PER_THREAD;
    if (workers == 1) {
        return 1;
    }
    return count < slots ? (uint32_t)count : slots;
}

/* Called with the mutex held, which it lets go of meanwhile. */
static void run_task(pool *work, pool_task task, uint64_t index, uint32_t slot) {
    spanset_error error = {0};
    pthread_mutex_unlock(&work->mutex);
    const spanset_status status = task(work->shared, index, slot, &error);
    pthread_mutex_lock(&work->mutex);
    if (status != SPANSET_OK && index < work->end) {
        work->end = index;
        work->status = status;
        *work->error = error;
    }
}

static void work_on_loop(pool *work) {
    const uint32_t slot = work->joined_count++;
    while (work->next_to_produce < work->end) {
        run_task(work, work->produce, work->next_to_produce++, slot);
    }
}

/* Consuming comes first, because it is the one step that cannot be shared. */
static void work_on_pipeline(pool *work) {
    while (work->next_to_consume < work->end) {
        const uint32_t oldest_slot = (uint32_t)(work->next_to_consume % work->slot_count);
        if (!work->consuming && work->produced[oldest_slot]) {
            work->consuming = true;
            run_task(work, work->consume, work->next_to_consume, oldest_slot);
            work->consuming = false;
            work->produced[oldest_slot] = false;
            work->next_to_consume++;
            pthread_cond_broadcast(&work->changed);
        } else if (work->next_to_produce < work->end &&
                   work->next_to_produce - work->next_to_consume < work->slot_count) {
            const uint64_t index = work->next_to_produce++;
            const uint32_t slot = (uint32_t)(index % work->slot_count);
            run_task(work, work->produce, index, slot);
            work->produced[slot] = true;
        } else {
            pthread_cond_wait(&work->changed, &work->mutex);
        }
    }
    pthread_cond_broadcast(&work->changed);
}

static void *work_until_done(void *argument) {
    pool *work = argument;
    pthread_mutex_lock(&work->mutex);
    if (work->consume == NULL) {
        work_on_loop(work);
    } else {
        work_on_pipeline(work);
    }
    pthread_mutex_unlock(&work->mutex);
    return NULL;
}

/* Returns how many were started. */
static uint32_t start_threads(pool *work, pthread_t *threads, uint32_t wanted) {
    pthread_attr_t attributes;
    uint32_t started = 0;
    if (wanted == 0 || pthread_attr_init(&attributes) != 0) {
        return 0;
    }
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    while (started < wanted &&
           pthread_create(&threads[started], &attributes, work_until_done, work) == 0) {
        started++;
    }
    pthread_attr_destroy(&attributes);
    return started;
}

spanset_status pipeline_run(uint32_t threads, uint64_t count, pool_task produce, pool_task consume,
                            void *shared, spanset_error *error) {
    pool work = {.produce = produce,
                 .consume = consume,
                 .shared = shared,
                 .slot_count = pipeline_slots(threads, count),
                 .mutex = PTHREAD_MUTEX_INITIALIZER,
                 .changed = PTHREAD_COND_INITIALIZER,
                 .end = count,
                 .error = error};
    pthread_t others[MAX_THREADS];
    const uint32_t started = start_threads(&work, others, pool_slots(threads, count) - 1);
    work_until_done(&work);
    for (uint32_t i = 0; i < started; i++) {
        pthread_join(others[i], NULL);
    }
    pthread_cond_destroy(&work.changed);
    pthread_mutex_destroy(&work.mutex);
    return work.status;
}

spanset_status pool_for(uint32_t threads, uint64_t count, pool_task task, void *shared,
                        spanset_error *error) {
    return pipeline_run(threads, count, task, NULL, shared, error);
}
