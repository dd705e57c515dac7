#include "support/support.h"

#include "base/memory.h"
#include "io/csv.h"

static spanset_status read_text(const char *text, csv_table *table, spanset_error *error) {
    put_file("t.csv", text);
    return csv_read_file("t.csv", table, error);
}

static void cells_come_back_and_are_never_formulas(void **state) {
    (void)state;
    static const char *const cells[] = {"plain", "",     "a,b", "\"q\"", "two\nlines",
                                        " pad ", "=1+1", "'=1", "'a",    "-5",
                                        "-x",    "@x;y", "+1",  "\tx"};
    spanset_error error;
    csv_writer writer = {0};
    csv_table table;
    assert_ok(output_open("t.csv", NULL, &writer.out, &error));
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        csv_put_unsigned(&writer, i);
    }
    csv_end_row(&writer);
    csv_put_row(&writer, cells, COUNT_OF(cells));
    assert_ok(output_commit(writer.out, &error));
    output_close(writer.out);
    assert_contains(get_file("t.csv"), ",'=1+1,''=1,'a,-5,'-x,\"'@x;y\",'+1,\"'\tx\"\n");

    assert_ok(csv_read_file("t.csv", &table, &error));
    assert_int_equal(table.row_count, 1);
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        assert_string_equal(csv_cell(&table, 0, i), cells[i]);
    }
    csv_free(&table);
}

static void a_spreadsheet_may_have_saved_the_table(void **state) {
    (void)state;
    static const char *const forms[] = {
        "\n\nname,value\nx,7", "\xEF\xBB\xBF\"Name\";\"VALUE\"\r\n;\r\n\r\n\"x\";7.0\r\n;\r\n",
        "name\tvalue\t\t\n\n\n x \t7\t\t\n", "sep=|\nname|value\n\nx|7\n"};
    spanset_error error;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        csv_table table;
        uint64_t value = 0;
        assert_ok(read_text(forms[i], &table, &error));
        assert_int_equal(table.row_count, 1);
        assert_int_equal(csv_line(&table, 0), 4);
        assert_string_equal(csv_cell(&table, 0, csv_find_column(&table, "name")), "x");
        assert_ok(
            csv_cell_unsigned(&table, 0, csv_find_column(&table, "value"), 7, &value, &error));
        assert_int_equal(value, 7);
        csv_free(&table);
    }
}

static void faults_are_named_with_their_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {" \n", "t.csv: the table is empty"},
        {"a,A\n", "t.csv:1: the column 'A' appears twice"},
        {"a,b\n\"1\n\",2\n3\n", "t.csv:4: the row has 1 cells, but the header has 2"},
        {"a,b\n1,2,3\n", "t.csv:2: the row has 3 cells"},
        {"a,b\n1,\"2\n3,4\n", "t.csv:2: a quote opens here"},
        {"a,b\n1,\"2\"3\n", "t.csv:2: text follows a closing quote"}};
    spanset_error error;
    csv_table table;
    uint64_t value = 0;
    size_t column = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_fails(read_text(cases[i][0], &table, &error), SPANSET_BAD_INPUT, cases[i][1]);
    }
    assert_ok(read_text("seed\n1.23457E+18\n", &table, &error));
    assert_fails(csv_cell_unsigned(&table, 0, 0, UINT64_MAX, &value, &error), SPANSET_BAD_INPUT,
                 "t.csv:2: seed must be a whole number");
    assert_fails(csv_require_column(&table, "file", &column, &error), SPANSET_BAD_INPUT,
                 "t.csv:1: the header has no column 'file'");
    csv_free(&table);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(cells_come_back_and_are_never_formulas),
        scratch_test(a_spreadsheet_may_have_saved_the_table),
        scratch_test(faults_are_named_with_their_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
