/* The folder of the series that a call works on: choosing its name, and sharing it with others. */
#ifndef SPANSET_RUN_SERIES_FOLDER_H
#define SPANSET_RUN_SERIES_FOLDER_H

#include "base/memory.h"
#include "io/files.h"

#include <spanset/run.h>

#define RUN_LOGS_FOLDER "logs"
#define RUN_WORK_FOLDER "work"

/* A zeroed one is not open. */
typedef struct series_folder {
    char name[SPANSET_RUN_NAME_SIZE];
    char *path; /* absolute */
    char *lock_path;
    file_lock lock; /* shared among shards and their submitter, and otherwise exclusive */
    file_lock shard_lock;
} series_folder;

/* Fails with SPANSET_BAD_INPUT unless the name can be a series' folder. */
spanset_status series_name_check(const char *name, spanset_error *error);

/* Finds or makes the series that the options define, and waits for any process that is making the
 * same runs. `subject` is the method, or the path of the solver. If the wait is interrupted, the
 * lock is not held. Close the folder whatever the status. */
spanset_status series_folder_open(const char *directory, const spanset_run_options *options,
                                  const char *subject, const spanset_context *context,
                                  series_folder *folder, spanset_error *error);

/* The last process to leave takes away all working files, those of killed processes too. */
void series_folder_close(series_folder *folder);

/* Seconds as an option's value: to the millisecond, and whatever the locale. */
void seconds_text(double seconds, char text[SPANSET_DECIMAL_TEXT_SIZE]);

#endif
