#include "solve/answer/flow_reading.h"

spanset_status reading_set(flow_reading *reading, uint32_t arc, text_span amount, uint64_t line,
                           spanset_error *error) {
    spanset_flow *flow = &reading->file.flow;
    spanset_decimal number;
    if (!spanset_decimal_parse(amount.start, amount.length, &number)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, reading->file.name, line,
                       "expected an amount, of at most 19 digits, but found '%.*s'",
                       shown_length(amount), amount.start);
    }
    reading->amount_count++;
    return numbers_set(&flow->amounts, (size_t)flow->arc_count, arc, number, error);
}

/* The first place in the tail's row whose head is not less. */
static uint32_t find_bundle(const edge_rows *rows, spanset_edge ends) {
    uint32_t low = rows->first[ends.u];
    uint32_t high = rows->first[ends.u + 1];
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (rows->others[middle] < ends.v) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool is_arc_at(const edge_rows *rows, uint32_t place, spanset_edge ends) {
    return place < rows->first[ends.u + 1] && rows->others[place] == ends.v;
}

spanset_status reading_add(flow_reading *reading, spanset_edge ends, const text_span words[2],
                           text_span amount, uint64_t line, spanset_error *error) {
    const edge_rows *rows = reading->rows;
    const uint32_t start = ends.u < rows->count ? find_bundle(rows, ends) : NO_INDEX;
    const bool exists = start != NO_INDEX && is_arc_at(rows, start, ends);
    if (!exists || !is_arc_at(rows, start + reading->bundle_lines[start], ends)) {
        return FAIL_AT(error, SPANSET_REJECTED, reading->file.name, line,
                       "the network has no %sarc from %.*s to %.*s", exists ? "further " : "",
                       shown_length(words[0]), words[0].start, shown_length(words[1]),
                       words[1].start);
    }
    reading->goes_by_ends = true;
    return reading_set(reading, rows->origins[start + reading->bundle_lines[start]++], amount, line,
                       error);
}

spanset_status reading_network(const flow_reading *reading, uint32_t places, flow_network *network,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    sorted_arcs arcs = {0};
    TRY(sorted_arcs_make(reading->file.graph, &arcs, error));
    TRY(network_of_arcs(&arcs, (spanset_task){reading->file.problem, 0}, places, network, error));
done:
    sorted_arcs_free(&arcs);
    return status;
}

/* Returns false unless the amount has more decimal places, and is within a millionth of the last
 * place from a number that has not. LP solvers keep within that by default. */
static bool round_to_places(spanset_decimal *amount, uint32_t places) {
    enum {
        TOLERANCE_PLACES = 6,
        MOST_DIGITS = 19
    };
    const int32_t extra = -amount->exponent - (int32_t)places;
    if (extra < TOLERANCE_PLACES) {
        return false;
    }
    uint64_t tolerance = 1;
    uint64_t unit = 1;
    for (int32_t digit = 0; digit < extra; digit++) {
        unit *= digit < MOST_DIGITS ? 10 : 1;
        tolerance *= digit < extra - TOLERANCE_PLACES && digit < MOST_DIGITS ? 10 : 1;
    }
    const bool is_tiny = extra > MOST_DIGITS; /* so that 0 is the only candidate */
    const uint64_t rest = is_tiny ? amount->magnitude : amount->magnitude % unit;
    const bool rounds_up = !is_tiny && unit - rest <= tolerance;
    if (!rounds_up && rest > tolerance) {
        return false;
    }
    const int64_t units = is_tiny ? 0 : (int64_t)(amount->magnitude / unit) + rounds_up;
    *amount = spanset_decimal_make(amount->negative ? -units : units, (int16_t) - (int32_t)places);
    return true;
}

spanset_status round_amounts(flow_reading *reading, spanset_error *error) {
    const spanset_flow *flow = &reading->file.flow;
    flow_network network = {0};
    if (flow->amounts.decimals == NULL) {
        return SPANSET_OK;
    }
    PASS(reading_network(reading, 0, &network, error));
    for (uint32_t arc = 0; arc < network.arc_count; arc++) {
        if (round_to_places(&flow->amounts.decimals[arc], network.amount_places)) {
            reading->file.rounded = "amounts were rounded to the network's decimal places";
        }
    }
    network_free(&network);
    return SPANSET_OK;
}
