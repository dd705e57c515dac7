#include "dataset/query/columns.h"

#include "base/suggest.h"
#include "dataset/store/feature_counts.h"
#include "dataset/store/instance_table.h"
#include "dataset/store/result_table.h"

#include <stdio.h>
#include <string.h>

enum {
    DATASET,
    INSTANCE,
    FAMILY,
    PARAMETER,
    SEED,
    VERTICES,
    EDGES,
    FIDELITY,
    FORMAT,
    FILE_PATH,
    FINGERPRINT,
    NETWORK,
    NETWORK_FINGERPRINT,
    MST_WEIGHT, /* from here on, of the features */
    ISOHASH,
    FIRST_FEATURE_COUNT,
    PROBLEM = FIRST_FEATURE_COUNT + FEATURE_COUNTS, /* and from here on, of the task */
    BOUND,
    STATUS,
    VALUE,
    LOWER_BOUND,
    UPPER_BOUND,
    GAP,
    TRIVIAL_BOUND,
    EFFORT,
    CERTIFICATE,
    CREDIT
};

static const char *family_words(size_t index) {
    const spanset_family *family = spanset_family_at(index);
    if (family != NULL) {
        return family->name;
    }
    return index == spanset_family_count() ? IMPORT_FAMILY : NULL;
}

static const char *problem_words(size_t index) {
    return index < PROBLEM_COUNT ? spanset_problem_name((spanset_problem)index) : NULL;
}

static const char *status_words(size_t index) {
    return index <= SPANSET_UNBOUNDED ? spanset_outcome_name((spanset_outcome)index) : NULL;
}

static const char *answer_words(size_t index) {
    static const char *const words[] = {"no", "yes"};
    return index < COUNT_OF(words) ? words[index] : NULL;
}

/* `n` and `m` are always there. Where a recipe gives none, they are the graph's sizes. */
static const column before_features[] = {
    {"dataset", .source = DATASET, .is_main = true},
    {"instance", .source = INSTANCE, .is_main = true},
    {"family", FAMILY, .words = family_words},
    {"n", PARAMETER, true, .needs = NEEDS_GRAPH},
    {"m", PARAMETER, true, .needs = NEEDS_GRAPH},
    {"seed", SEED, .is_numeric = true},
    {"vertices", VERTICES, true, .needs = NEEDS_GRAPH, .is_main = true},
    {"edges", EDGES, true, .needs = NEEDS_GRAPH, .is_main = true}};

static const column after_features[] = {
    {"mst_weight", MST_WEIGHT, true, .needs = NEEDS_FEATURES},
    {"isohash", ISOHASH, .needs = NEEDS_FEATURES},
    {"problem", PROBLEM, .needs = NEEDS_GRAPH, .words = problem_words, .is_main = true},
    {"bound", BOUND, true, .needs = NEEDS_GRAPH, .is_main = true},
    {"status", STATUS, .needs = NEEDS_GRAPH, .words = status_words, .is_main = true},
    {"value", VALUE, true, .needs = NEEDS_GRAPH, .is_main = true},
    {"lower_bound", LOWER_BOUND, true, .needs = NEEDS_GRAPH, .is_main = true},
    {"upper_bound", UPPER_BOUND, true, .needs = NEEDS_GRAPH, .is_main = true},
    {"gap", GAP, true, .needs = NEEDS_GRAPH, .is_main = true},
    {"trivial_bound", TRIVIAL_BOUND, true, .needs = NEEDS_FEATURES},
    {"effort", EFFORT, true, .needs = NEEDS_DESCRIPTION},
    {"credit", CREDIT, .needs = NEEDS_DESCRIPTION, .is_main = true},
    {"certificate", CERTIFICATE, .needs = NEEDS_CERTIFICATES, .words = answer_words, .usual = "yes",
     .is_main = true},
    {"fidelity", .source = FIDELITY},
    {"format", FORMAT, .needs = NEEDS_GRAPH},
    {"file", FILE_PATH, .needs = NEEDS_GRAPH},
    {"fingerprint", FINGERPRINT, .needs = NEEDS_GRAPH},
    {"network", NETWORK, .needs = NEEDS_GRAPH, .words = problem_words},
    {"network_fingerprint", NETWORK_FINGERPRINT, .needs = NEEDS_GRAPH}};

void columns_start(column_set *set) {
    memcpy(set->columns, before_features, sizeof before_features);
    set->count = COUNT_OF(before_features);
    for (int index = 0; index < FEATURE_COUNTS; index++) {
        set->columns[set->count++] = (column){
            feature_counts[index].name, FIRST_FEATURE_COUNT + index, true, .needs = NEEDS_FEATURES};
    }
    memcpy(set->columns + set->count, after_features, sizeof after_features);
    set->count += COUNT_OF(after_features);
}

/* A key that is called like another column, such as `bound`, gives way to it. */
static void add_parameter(column_set *set, const spanset_key *key) {
    if (columns_find(set, key->name, strlen(key->name)) != NULL || set->count == MAX_COLUMNS) {
        return;
    }
    size_t place = set->count++;
    for (; set->columns[place - 1].source != PARAMETER; place--) {
        set->columns[place] = set->columns[place - 1];
    }
    set->columns[place] =
        (column){key->name, PARAMETER, .is_numeric = key->type != SPANSET_KEY_CHOICE};
}

void columns_add_families(column_set *set, const spanset_manifest *manifest) {
    for (size_t index = 0; index < manifest->set_count; index++) {
        const spanset_family *family = manifest->sets[index].family;
        for (size_t key = 0; family != NULL && key < family->key_count; key++) {
            add_parameter(set, &family->keys[key]);
        }
    }
}

const column *columns_find(const column_set *set, const char *name, size_t length) {
    for (const column *candidate = set->columns; candidate < set->columns + set->count;
         candidate++) {
        size_t equal = 0;
        while (equal < length && ascii_lower(name[equal]) == candidate->name[equal]) {
            equal++;
        }
        if (equal == length && candidate->name[length] == '\0') {
            return candidate;
        }
    }
    return NULL;
}

spanset_status columns_require(const column_set *set, const char *name, size_t length,
                               const column **found, spanset_error *error) {
    *found = columns_find(set, name, length);
    if (*found != NULL) {
        return SPANSET_OK;
    }
    char typed[CELL_TEXT_SIZE];
    (void)snprintf(typed, sizeof typed, "%.*s",
                   (int)(length < sizeof typed ? length : sizeof typed), name);
    suggestion hint = {.typed = typed};
    for (size_t index = 0; index < set->count; index++) {
        suggestion_offer(&hint, set->columns[index].name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "there is no column '%s'; %s", typed,
                suggestion_text(&hint));
}

/* The value of a key in a text such as "n=100 density=1.5", up to the next blank; or NULL. */
static const char *find_setting(const char *parameters, const char *key) {
    const size_t length = strlen(key);
    for (const char *word = parameters; *word != '\0'; word += strspn(word, " ")) {
        if (strncmp(word, key, length) == 0 && word[length] == '=') {
            return word + length + 1;
        }
        word += strcspn(word, " ");
    }
    return NULL;
}

bool column_is_parameter(const column *asked) {
    return asked->source == PARAMETER;
}

bool column_is_in_recipe(const column *asked, const spanset_recipe *recipe) {
    return find_setting(recipe->parameters, asked->name) != NULL;
}

bool column_is_of_task(const column *asked) {
    return asked->source >= PROBLEM;
}

bool column_is_unknown(const column *asked, const instance_row *instance) {
    if (asked->needs == NEEDS_FEATURES) {
        return !instance_has_features(instance);
    }
    return instance->file == NULL && asked->needs != 0 &&
           !(column_is_parameter(asked) && column_is_in_recipe(asked, &instance->recipe));
}

static void set_text(cell *value, const char *text) {
    value->kind = text != NULL && text[0] != '\0' ? CELL_TEXT : CELL_EMPTY;
    value->text = text;
}

static void set_number(cell *value, bool present, spanset_decimal number) {
    value->kind = present ? CELL_NUMBER : CELL_EMPTY;
    value->number = number;
}

static void set_count(cell *value, bool present, uint64_t count) {
    set_number(value, present, (spanset_decimal){.magnitude = count});
}

static void read_parameter(const column *asked, const task_row *row, cell *value) {
    const instance_row *instance = row->instance;
    const spanset_family *family =
        row->data != NULL ? row->data->manifest->instances[task_row_index(row)].set->family : NULL;
    const char *text = find_setting(instance->recipe.parameters, asked->name);
    for (size_t key = 0; text == NULL && family != NULL && key < family->key_count; key++) {
        text = strcmp(family->keys[key].name, asked->name) == 0 ? family->keys[key].fallback : NULL;
    }
    if (text == NULL && asked->needs == NEEDS_GRAPH) {
        set_count(value, true,
                  asked->name[0] == 'n' ? instance->vertex_count : instance->edge_count);
    } else if (text != NULL && asked->is_numeric) {
        const bool present = spanset_decimal_parse(text, strcspn(text, " "), &value->number);
        value->kind = present ? CELL_NUMBER : CELL_EMPTY;
    } else if (text != NULL) {
        (void)snprintf(value->room, sizeof value->room, "%.*s", (int)strcspn(text, " "), text);
        set_text(value, value->room);
    }
}

static void read_instance(int source, const task_row *row, cell *value) {
    const instance_row *instance = row->instance;
    const spanset_recipe *recipe = &instance->recipe;
    const char *const texts[] = {[DATASET] = row->data != NULL ? row->data->manifest->name : NULL,
                                 [INSTANCE] = recipe->name,
                                 [FAMILY] = recipe->family,
                                 [FIDELITY] = recipe->fidelity,
                                 [FORMAT] =
                                     instance->format != NULL ? instance->format->name : NULL,
                                 [FILE_PATH] = instance->file,
                                 [FINGERPRINT] = instance->fingerprint,
                                 [NETWORK] = instance_network_name(instance),
                                 [NETWORK_FINGERPRINT] = instance->network_fingerprint};
    if (source == SEED) {
        set_count(value, strcmp(recipe->family, IMPORT_FAMILY) != 0, (uint64_t)recipe->seed);
    } else if (source == VERTICES || source == EDGES) {
        set_count(value, true, source == VERTICES ? instance->vertex_count : instance->edge_count);
    } else {
        set_text(value, texts[source]);
    }
}

static void read_feature(int source, const spanset_features *features, cell *value) {
    if (source == MST_WEIGHT) {
        set_number(value, features->has_mst_weight, features->mst_weight);
    } else if (source == ISOHASH) {
        set_text(value, features->isohash);
    } else {
        set_count(value, true, feature_count_get(features, (size_t)(source - FIRST_FEATURE_COUNT)));
    }
}

static void read_task(int source, const instance_row *instance, spanset_task task, cell *value) {
    static const result_row untried = {0};
    const result_row *row = result_find(instance, task);
    row = row != NULL ? row : &untried;
    const spanset_result *result = &row->result;
    switch (source) {
    case PROBLEM:
        set_text(value, spanset_problem_name(task.problem));
        break;
    case BOUND:
        set_count(value, task.bound != 0, task.bound);
        break;
    case STATUS:
        set_text(value, spanset_outcome_name(result->outcome));
        break;
    case VALUE:
        set_number(value, result->has_value, result->value);
        break;
    case LOWER_BOUND:
        set_number(value, result->has_lower_bound, result->lower_bound);
        break;
    case UPPER_BOUND:
        set_number(value, row->has_upper_bound, row->upper_bound);
        break;
    case GAP:
        value->kind = result_exact_gap(row, &value->number) ? CELL_NUMBER : CELL_EMPTY;
        break;
    case TRIVIAL_BOUND:
        if (instance_has_features(instance) &&
            spanset_trivial_bound(&instance->features, task, &value->number)) {
            value->kind = CELL_NUMBER;
        }
        break;
    case EFFORT:
        set_count(value, row->is_described, row->effort);
        break;
    case CERTIFICATE:
        set_text(value, row != &untried ? answer_words(!row->is_unshipped && !row->is_lost) : NULL);
        break;
    default:
        set_text(value, row->credit);
    }
}

void column_read(const column *asked, const task_row *row, cell *value) {
    const instance_row *instance = row->instance;
    value->kind = CELL_EMPTY;
    if (asked->source == PARAMETER) {
        read_parameter(asked, row, value);
    } else if (asked->source < MST_WEIGHT) {
        read_instance(asked->source, row, value);
    } else if (asked->source < PROBLEM && instance_has_features(instance)) {
        read_feature(asked->source, &instance->features, value);
    } else if (column_is_of_task(asked) && row->has_task) {
        read_task(asked->source, instance, row->task, value);
    }
}

_Static_assert(CELL_TEXT_SIZE >= SPANSET_DECIMAL_TEXT_SIZE, "a cell has room for any number");

const char *cell_text(cell *value) {
    if (value->kind == CELL_NUMBER) {
        (void)spanset_decimal_format(value->number, value->room);
        return value->room;
    }
    return value->kind == CELL_TEXT ? value->text : "";
}
