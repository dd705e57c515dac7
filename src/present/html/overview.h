/* The figures that a dataset's pages and metadata give about it, and their wording. */
#ifndef SPANSET_PRESENT_HTML_OVERVIEW_H
#define SPANSET_PRESENT_HTML_OVERVIEW_H

#include "dataset/store/result_table.h"
#include "present/wording.h"

#define TASK_LABEL_SIZE 40
#define DOI_RESOLVER "https://doi.org/"
#define ORCID_RESOLVER "https://orcid.org/"

typedef struct count_range {
    uint64_t least;
    uint64_t most;
} count_range;

typedef struct size_ranges {
    count_range vertices;
    count_range edges;
} size_ranges;

/* How the instances stand on one task. */
typedef struct task_tally {
    spanset_task task;
    uint64_t optimal;
    uint64_t infeasible;
    uint64_t unbounded;
    uint64_t open;
    uint64_t uncertified; /* asked for by the manifest, and without a result */
} task_tally;

typedef struct instance_standing {
    unsigned subjects; /* of its tasks; without any, a network is of flows */
    bool uncertified;  /* in any of its tasks */
} instance_standing;

/* Borrows the dataset. A zeroed overview is empty. */
typedef struct overview {
    const dataset *data;
    const char *title; /* the manifest's, or else its name */
    size_ranges sizes;
    task_tally *tasks; /* by problem, then bound */
    size_t task_count;
    size_t task_capacity;
    task_tally total;
    instance_standing *standings;
    unsigned subjects; /* of all instances */
    const wording *words;
} overview;

spanset_status overview_make(const dataset *data, overview *view, spanset_error *error);
void overview_free(overview *view);

static inline uint64_t tally_proved(const task_tally *tally) {
    return tally->optimal + tally->infeasible + tally->unbounded;
}

static inline uint64_t tally_size(const task_tally *tally) {
    return tally_proved(tally) + tally->open + tally->uncertified;
}

/* Of `count` instances from `first` on. */
size_ranges instance_sizes(const dataset *data, size_t first, size_t count);

/* The ends of the interval in which the optimum is proved to lie. NULL for one that is lacking. */
const spanset_decimal *result_least(const result_row *row);
const spanset_decimal *result_most(const result_row *row);

/* That interval's length, in percent of its larger end's size; negative if an end is lacking. */
double result_gap(const result_row *row);

/* A column of the table of problems. */
typedef struct tally_column {
    const char *heading;
    const char *state;
    uint64_t count;
} tally_column;

#define TALLY_COLUMNS 5

/* Returns how many there are: only flows can be unbounded. */
size_t tally_columns(const overview *view, const task_tally *tally,
                     tally_column columns[TALLY_COLUMNS]);

/* The word before an objective in that table: "" unless it has flows, which may be maximised. */
const char *objective_prefix(const overview *view, spanset_problem problem);

/* "MBV", or "DCMST, d = 3". Returns `label`. */
const char *task_label(spanset_task task, char label[TASK_LABEL_SIZE]);

const char *set_family_name(const manifest_set *set);

/* What a set's fidelity says of its graphs, as in "the published graphs". */
const char *fidelity_meaning(const char *fidelity);

/* Whether a manifest's address is an http or https one, and so safe to link to. */
bool is_web_address(const char *url);

/* Adds "20–1,000", or one number if both ends are the same. */
void add_range(text_buffer *out, count_range range);

/* Adds "MBV, MDS, ML". */
void add_problem_names(text_buffer *out, const overview *view);

/* Adds two sentences of plain text: what the dataset holds, and how much of it is proved. */
void add_abstract(text_buffer *out, const overview *view);

#endif
