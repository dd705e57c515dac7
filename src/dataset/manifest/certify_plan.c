/* The `certify` section of a manifest or a set. */
#include "dataset/manifest/axis.h"
#include "dataset/manifest/sections.h"
#include "graph/problem.h"

#include <string.h>

static spanset_status read_problems(const node *problems, certify_plan *plan,
                                    spanset_error *error) {
    plan->has_problems = true;
    plan->problems = 0;
    for (size_t index = 0; index < list_length(problems); index++) {
        const node *item = list_item(problems, index);
        char word[WORD_SIZE];
        spanset_problem problem = 0;
        PASS(read_keyword(item, "a problem", word, error));
        PASS(located(spanset_problem_parse(word, &problem, error), item, error));
        plan->problems |= PROBLEM_BIT(problem);
    }
    return SPANSET_OK;
}

static spanset_status read_bound(const axis_item *item, uint32_t offset, uint32_t *bound,
                                 spanset_error *error) {
    int64_t number = 0;
    if (item->numeric ? !spanset_decimal_scale(axis_number(item, offset), 0, &number) ||
                            number < 1 || number > UINT32_MAX
                      : !ascii_equal_ignoring_case(item->source->text, "own")) {
        return FAIL_NODE(error, item->source,
                         "a degree bound must be a whole number from 1, or 'own' for the graph's");
    }
    *bound = (uint32_t)number;
    return SPANSET_OK;
}

static spanset_status read_bounds(spanset_manifest *manifest, const node *section,
                                  certify_plan *plan, spanset_error *error) {
    axis values;
    PASS(axis_read(section, "bounds", &manifest->memory, &values, error));
    if (values.value_count > MANIFEST_MAX_BOUNDS) {
        return FAIL_NODE(error, section, "past the limit of %d bounds", MANIFEST_MAX_BOUNDS);
    }
    uint32_t *bounds = NULL;
    if (ARENA_TAKE(&manifest->memory, bounds, values.value_count) == NULL) {
        return FAIL_MEMORY(error);
    }
    plan->bounds = bounds;
    plan->bound_count = 0;
    for (size_t index = 0; index < values.item_count; index++) {
        for (uint32_t offset = 0; offset < values.items[index].count; offset++) {
            PASS(read_bound(&values.items[index], offset, &bounds[plan->bound_count++], error));
        }
    }
    return SPANSET_OK;
}

/* Seconds, or a number and a unit, as on the command line. */
static spanset_status read_time_limit(const node *value, double *seconds, spanset_error *error) {
    const size_t length = strcspn(value->text, " smh");
    const char *unit = value->text + length + strspn(value->text + length, " ");
    spanset_decimal number;
    if (!spanset_decimal_parse(value->text, length, &number) || number.negative ||
        strspn(unit, "smh") != strlen(unit) || strlen(unit) > 1) {
        return FAIL_NODE(error, value, "time_limit must be a time such as 60, 0.5, 10m or 2h");
    }
    const double minutes = *unit == 'h' ? 60 : 1;
    *seconds =
        spanset_decimal_to_double(number) * (*unit == 'm' || *unit == 'h' ? 60 : 1) * minutes;
    return SPANSET_OK;
}

spanset_status read_certify(spanset_manifest *manifest, const node *section, certify_plan *plan,
                            spanset_error *error) {
    static const char *const keys[] = {"problems", "bounds", "time_limit", NULL};
    if (section == NULL) {
        return SPANSET_OK;
    }
    PASS(expect_map(section, "'certify'", keys, error));
    const node *problems = field(section, "problems");
    const node *bounds = field(section, "bounds");
    if (problems != NULL) {
        PASS(read_problems(problems, plan, error));
    }
    if (bounds != NULL && plan->has_problems && (plan->problems & problems_with_bound()) == 0) {
        char names[PROBLEM_LIST_SIZE];
        return FAIL_NODE(error, bounds, "only %s takes bounds; add it to 'problems'",
                         problems_named(problems_with_bound(), names));
    }
    if (bounds != NULL) {
        PASS(read_bounds(manifest, bounds, plan, error));
    }
    const node *time_limit = field(section, "time_limit");
    return time_limit != NULL ? read_time_limit(time_limit, &plan->time_limit, error) : SPANSET_OK;
}
