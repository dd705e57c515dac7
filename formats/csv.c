/* A table of edges for spreadsheets and data frames, under Gephi's headings. */
#include "io/csv.h"
#include "formats/shared/columns.h"
#include "formats/table/table.h"

static likeness recognise(scanner *preview, naming named) {
    scanner again = *preview;
    const likeness like = recognise_table(preview, true);
    /* A .csv or .tsv file with tabs or blanks is still this format. */
    return like == UNLIKE && named != NAMED_NOT ? recognise_table(&again, false) : like;
}

/* A row that starts with a bare # or % could be a comment. */
static void escape_name(output *out, const char *name) {
    csv_put(&(csv_writer){.out = out, .comment_marks = "#%"}, name);
}

static spanset_status write_csv(writer *to) {
    table_plan plan;
    named_column column;
    PASS(table_plan_vertices(to, false, &plan));
    uint32_t returns = 0;
    for (uint32_t vertex = 0; plan.has_names && vertex < to->graph.vertex_count; vertex++) {
        returns += strchr(to->graph.names[vertex], '\r') != NULL;
    }
    if (returns > 0) {
        LOSE(to,
             "csv cannot tell the carriage returns in the names of %" PRIu64 " %s from line ends",
             COUNTED_VERTICES(returns));
    }
    PASS(writer_start(to));
    PASS(plan.has_names ? writer_label_by_names(to, escape_name) : SPANSET_OK);
    output_add(to->out, "source,target");
    for (size_t index = 0; edge_column_at(&to->graph, index, &column); index++) {
        output_printf(to->out, ",%s", column.name);
    }
    output_add(to->out, to->graph.directed ? ",type\n" : "\n");
    return write_edges_with_columns(to, "$u,$v", &(column_style){",", NULL, "", "inf"},
                                    to->graph.directed ? ",Directed\n" : "\n");
}

const format_entry format_csv = {
    {"csv", "csv", "tsv", "a table of edges, with or without a header"},
    .holds =
        HOLDS_WEIGHTS | HOLDS_ANY_ARCS | HOLDS_NAMES | HOLDS_CAPACITIES | HOLDS_LOWER_CAPACITIES,
    .chooses_base = true,
    .recognise = recognise,
    .read = read_table,
    .write = write_csv};
