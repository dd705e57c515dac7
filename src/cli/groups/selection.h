/* The options that choose a part of a dataset's work. */
#ifndef SPANSET_CLI_GROUPS_SELECTION_H
#define SPANSET_CLI_GROUPS_SELECTION_H

#include "base/memory.h"
#include "cli/command.h"

#include <spanset/dataset.h>

/* --only, --problem and --bound, each of which may be repeated. */
extern const cli_option cli_selection_options[];

/* --where. Pass on cli_text(call, "where"), which is NULL without it. */
extern const cli_option cli_where_options[];

/* --sort and --limit. */
extern const cli_option cli_order_options[];

/* --shard. */
extern const cli_option cli_shard_options[];

/* Zeroed without --shard. */
spanset_status cli_shard(const cli_call *call, spanset_shard *shard, spanset_error *error);

/* Reads the first group, and leaves the shard zeroed. The arrays last until `memory` is freed. */
spanset_status cli_selection(const cli_call *call, arena *memory, spanset_selection *selection,
                             spanset_error *error);

/* The same for a command that has no --only. */
spanset_status cli_tasks(const cli_call *call, arena *memory, spanset_selection *selection,
                         spanset_error *error);

#endif
