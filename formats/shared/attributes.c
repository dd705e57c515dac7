#include "formats/shared/attributes.h"

#include <stdio.h>

static const char *const network_names[] = {NULL, "min", "max", "asn"};

attribute edge_attribute(const reader *in, token name) {
    const char *wanted = in->options.weight_name;
    const int position = token_choice(
        name, wanted != NULL ? wanted : "weight|weights|cost|length|distance|dist|value|w");
    if (position >= 0) {
        return (attribute){true, EDGE_WEIGHT, .rank = RANK_OF_WEIGHT - position};
    }
    if (token_is(name, CAPACITY_NAMES)) {
        return (attribute){true, EDGE_CAPACITY};
    }
    return (attribute){token_is(name, "lower|low"), EDGE_LOWER_CAPACITY};
}

attribute vertex_attribute(token name) {
    const int axis = token_choice(name, "x|y|z");
    uint64_t number = 0;
    if (axis >= 0) {
        return (attribute){true, VERTEX_COORDINATE + (uint32_t)axis};
    }
    if (token_starts_with(name, "axis") &&
        token_whole((token){name.text + 4, name.length - 4}, &number) && number > 3 &&
        number <= READ_MAX_DIMENSION) {
        return (attribute){true, VERTEX_COORDINATE + (uint32_t)number - 1};
    }
    if (token_is(name, "supply|demand")) {
        return (attribute){true, token_is(name, "demand") ? VERTEX_DEMAND : VERTEX_SUPPLY};
    }
    if (token_is(name, "bound|degree_bound|degreebound")) {
        return (attribute){true, VERTEX_BOUND};
    }
    return (attribute){token_is(name, "name|label"), VERTEX_LABEL};
}

/* Of two names for weights, the lesser is skipped, even if it came first. */
static spanset_status claim_weights(reader *in, int rank, token name, bool *is_claimed) {
    draft *work = &in->draft;
    *is_claimed = rank >= work->weight_rank;
    if (!*is_claimed) {
        return reader_skip(in, name);
    }
    if (rank > work->weight_rank && work->weight_rank > 0) {
        reader_drop_column(in, EDGE_WEIGHT);
        PASS(reader_skip(in, token_of(work->weight_name)));
    }
    if (rank > work->weight_rank) {
        (void)snprintf(work->weight_name, sizeof work->weight_name, "%.*s", SHOWN(name));
    }
    work->weight_rank = rank;
    return SPANSET_OK;
}

bool means_no_limit(const reader *in, token capacity) {
    if (in->rules == RULES_RELEASE_1) {
        return false;
    }
    if (in->format == &format_lgf && token_is(capacity, LEMON_NO_LIMIT)) {
        return true;
    }
    const size_t sign = token_starts_with(capacity, "+") ? 1 : 0;
    return token_is((token){capacity.text + sign, capacity.length - sign},
                    "inf|infinity|infinite|.inf|\xE2\x88\x9E|unlimited|unbounded");
}

/* As R, Python, JSON and pandas write a value that is not there. */
static bool is_left_out(token value) {
    return value.length == 0 || token_is(value, "na|n/a|none|null|nan");
}

static spanset_status skip_amount(reader *in, amount_kind kind, token name, token value) {
    bad_amount *bad = &in->draft.bad_amounts[kind];
    if (bad->line == 0 && !is_left_out(value)) {
        bad->line = reader_line(in);
        (void)snprintf(bad->text, sizeof bad->text, "%.*s", SHOWN(value));
    }
    return reader_skip(in, name);
}

/* NaN is how pandas leaves a value out, but also what a failed computation gives. */
static bool takes_no_limit(reader *in, token capacity) {
    if (capacity.length > 0 && is_digit(capacity.text[0]) && in->format != &format_lgf) {
        return false;
    }
    if (in->rules == RULES_CURRENT && token_is(capacity, "nan") && !in->draft.has_nan_capacity) {
        in->draft.has_nan_capacity = true;
        WARN(in, "a capacity of NaN, as on line %" PRIu64 ", is read as no limit", reader_line(in));
    }
    return means_no_limit(in, capacity) || (in->rules != RULES_RELEASE_1 && is_left_out(capacity));
}

spanset_status take_edge_attribute(reader *in, attribute use, token name, token value,
                                   spanset_decimal *number, bool *is_taken) {
    const bool is_weight = use.is_known && use.field == EDGE_WEIGHT;
    *is_taken = false;
    value = token_trimmed(value);
    const bool is_capacity = use.is_known && use.field == EDGE_CAPACITY;
    if (is_capacity && takes_no_limit(in, value)) {
        *number = READ_NO_LIMIT;
        *is_taken = true;
        return SPANSET_OK;
    }
    if (value.length == 0 || (is_weight && in->options.unweighted)) {
        return SPANSET_OK;
    }
    const bool is_number = token_number(value, number);
    if (!use.is_known) {
        in->draft.skipped_edge_numbers |= is_number;
        return reader_skip(in, name);
    }
    /* Only a weight by that name has to be a number: a "value" or "capacity" may be anything. */
    if (!is_number && !is_weight) {
        return skip_amount(in, is_capacity ? AMOUNT_CAPACITY : AMOUNT_LOWER_CAPACITY, name, value);
    }
    if (!is_number) {
        const bool is_needed = use.rank == RANK_OF_WEIGHT || token_looks_numeric(value);
        return is_needed ? parse_number(in, value, "a weight", number)
                         : skip_amount(in, AMOUNT_COST, name, value);
    }
    *is_taken = true;
    return is_weight ? claim_weights(in, use.rank, name, is_taken) : SPANSET_OK;
}

spanset_status put_edge_attribute(reader *in, size_t edge, attribute use, token name, token value) {
    spanset_decimal number;
    bool is_taken = false;
    PASS(take_edge_attribute(in, use, name, value, &number, &is_taken));
    return is_taken ? reader_set_edge_at(in, edge, (edge_field)use.field, number) : SPANSET_OK;
}

spanset_status put_position(reader *in, uint32_t vertex, token name, token value) {
    const size_t first_fact = in->draft.fact_count;
    const char *stop = value.text + value.length;
    stop -= value.length > 1 && is_among(stop[-1], "!)");
    uint32_t field = VERTEX_COORDINATE;
    for (const char *at = value.text + (value.length > 0 && value.text[0] == '('); at < stop;
         field++) {
        const char *comma = memchr(at, ',', (size_t)(stop - at));
        const token part = {at, (size_t)((comma != NULL ? comma : stop) - at)};
        spanset_decimal number;
        if (!token_number(token_trimmed(part), &number)) {
            in->draft.fact_count = first_fact;
            return reader_skip(in, name);
        }
        PASS(reader_set_vertex(in, vertex, field, number));
        at += part.length + (comma != NULL);
    }
    return SPANSET_OK;
}

spanset_status put_vertex_attribute(reader *in, uint32_t vertex, attribute use, token name,
                                    token value) {
    spanset_decimal number;
    if (use.is_known && use.field == VERTEX_LABEL) {
        return reader_set_label(in, vertex, value);
    }
    if (!use.is_known || !token_number(token_trimmed(value), &number)) {
        return use.is_known && (use.field == VERTEX_SUPPLY || use.field == VERTEX_DEMAND)
                   ? skip_amount(in, AMOUNT_SUPPLY, name, token_trimmed(value))
                   : reader_skip(in, name);
    }
    if (use.field == VERTEX_DEMAND) {
        number.negative = number.magnitude != 0 && !number.negative;
        use.field = in->rules == RULES_RELEASE_1 ? VERTEX_SUPPLY : VERTEX_DEMAND;
    }
    return reader_set_vertex(in, vertex, use.field, number);
}

spanset_network network_named(token name) {
    for (size_t kind = 1; kind < COUNT_OF(network_names); kind++) {
        if (token_is(token_trimmed(name), network_names[kind])) {
            return (spanset_network)kind;
        }
    }
    return SPANSET_NETWORK_NONE;
}

void put_graph_attribute(reader *in, token name, token value) {
    if (token_is(name, "network") && network_named(value) != SPANSET_NETWORK_NONE) {
        in->draft.graph.network = network_named(value);
    }
}

const char *network_name(spanset_network network) {
    return network_names[network];
}
