/* The options that hand a command's work to a Slurm job array. */
#ifndef SPANSET_CLI_GROUPS_SLURM_H
#define SPANSET_CLI_GROUPS_SLURM_H

#include "base/memory.h"
#include "cli/command.h"

#include <spanset/slurm.h>

/* --slurm and --sbatch. The command must also have --shard. */
extern const cli_option cli_slurm_options[];

/* The job array whose tasks repeat this call, without the option `withheld` (which may be NULL).
 * It is zeroed without --slurm. Its strings last until `memory` is freed. */
spanset_status cli_job_array(const cli_call *call, const char *withheld, arena *memory,
                             spanset_job_array *array, spanset_error *error);

#endif
