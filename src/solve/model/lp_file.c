/* CPLEX's LP format, in the subset that every solver reads alike. */
#include "solve/model/model.h"

/* Some readers take lines of at most 255 characters. */
enum {
    LINE_WIDTH = 80
};

typedef struct lp_writer {
    const linear_model *model;
    output *out;
    uint64_t line_start;
} lp_writer;

static void put_name(lp_writer *writer, const model_name *name) {
    char text[MODEL_NAME_SIZE];
    output_add_char(writer->out, ' ');
    output_write(writer->out, text, model_name_text(name, text));
}

static void end_line(lp_writer *writer, const char *text) {
    output_add(writer->out, text);
    output_add_char(writer->out, '\n');
    writer->line_start = output_size(writer->out);
}

static void wrap_line(lp_writer *writer) {
    if (output_size(writer->out) - writer->line_start > LINE_WIDTH) {
        end_line(writer, "");
    }
}

static void put_term(lp_writer *writer, spanset_decimal coefficient, const model_name *name) {
    wrap_line(writer);
    output_add(writer->out, coefficient.negative ? " -" : " +");
    if (coefficient.magnitude != 1 || coefficient.exponent != 0) {
        coefficient.negative = false;
        output_add_char(writer->out, ' ');
        output_add_decimal(writer->out, coefficient);
    }
    put_name(writer, name);
}

/* Readers number the columns as they first appear. Naming every arc here, even at no cost, keeps
 * our numbering, which is all that GLPK's plain solution file refers to. */
static void put_objective(lp_writer *writer) {
    end_line(writer, writer->model->maximizes ? "Maximize" : "Minimize");
    output_add(writer->out, " obj:");
    for (uint32_t index = 0; index < writer->model->column_count; index++) {
        const model_column column = writer->model->column_at(writer->model, index);
        if (index == 0 || index < writer->model->priced_count) {
            put_term(writer, column.cost, &column.name);
        }
    }
    end_line(writer, "");
}

static void put_row(void *user, const model_row *row) {
    static const model_term nothing = {0, 0};
    lp_writer *writer = user;
    put_name(writer, &row->name);
    output_add_char(writer->out, ':');
    /* The syntax has no empty sum, which an isolated vertex's row would be. */
    for (size_t index = 0; index < row->term_count || index == 0; index++) {
        const model_term term = row->term_count > 0 ? row->terms[index] : nothing;
        const model_column column = writer->model->column_at(writer->model, term.column);
        put_term(writer, spanset_decimal_make(term.coefficient, 0), &column.name);
    }
    if (row->sense == MODEL_EQUAL) {
        output_add(writer->out, " = ");
    } else {
        output_add(writer->out, row->sense == MODEL_AT_MOST ? " <= " : " >= ");
    }
    output_add_decimal(writer->out, row->right_side);
    end_line(writer, "");
}

static bool is_binary(const model_column *column) {
    return column->integer && column->lower.magnitude == 0 && !column->is_unbounded &&
           spanset_decimal_compare(column->upper, (spanset_decimal){1}) == 0;
}

static void put_bounds(lp_writer *writer) {
    bool any = false;
    for (uint32_t index = 0; index < writer->model->column_count; index++) {
        const model_column column = writer->model->column_at(writer->model, index);
        if (is_binary(&column) || (column.is_unbounded && column.lower.magnitude == 0)) {
            continue;
        }
        output_add(writer->out, any ? " " : "Bounds\n ");
        any = true;
        output_add_decimal(writer->out, column.lower);
        output_add(writer->out, " <=");
        put_name(writer, &column.name);
        if (column.is_unbounded) {
            output_add(writer->out, " <= +inf");
        } else {
            output_add(writer->out, " <= ");
            output_add_decimal(writer->out, column.upper);
        }
        output_add_char(writer->out, '\n');
    }
}

static void put_integers(lp_writer *writer, const char *heading, bool binary) {
    bool any = false;
    for (uint32_t index = 0; index < writer->model->column_count; index++) {
        const model_column column = writer->model->column_at(writer->model, index);
        if (column.integer && is_binary(&column) == binary) {
            if (!any) {
                end_line(writer, heading);
            }
            wrap_line(writer);
            put_name(writer, &column.name);
            any = true;
        }
    }
    if (any) {
        end_line(writer, "");
    }
}

spanset_status model_write_lp(const linear_model *model, output *out, spanset_error *error) {
    lp_writer writer = {.model = model, .out = out};
    put_objective(&writer);
    end_line(&writer, "Subject To");
    PASS(model->visit_rows(model, put_row, &writer, error));
    put_bounds(&writer);
    put_integers(&writer, "Binaries", true);
    put_integers(&writer, "Generals", false);
    end_line(&writer, "End");
    return SPANSET_OK;
}
