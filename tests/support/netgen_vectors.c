#include "support/netgen_vectors.h"

#include "base/hash.h"
#include "support/support.h"

#include <stdio.h>
#include <string.h>

void assert_netgen_vectors(int first_row, int last_row) {
    const char *rows = run_ok("sed -n %d,%dp '%s' | tee rows", first_row, last_row,
                              shared_path_or_skip("reference/netgen/vectors.tsv"));
    const char *network = run_ok("cut -f1 rows | spanset dimacs netgen");
    for (int row = first_row; row <= last_row; row++, rows = strchr(rows, '\n') + 1) {
        char wanted[SPANSET_HASH_TEXT_SIZE];
        char found[SPANSET_HASH_TEXT_SIZE];
        spanset_error error;
        assert_int_equal(sscanf(rows, "%*[^\t] %*s %64s", wanted), 1);
        network = strstr(network, "\np ");
        assert_non_null(network++);
        assert_ok(hash_bytes(network, strcspn(network, "c"), found, &error));
        assert_string_equal(formatted("%d: %s", row, found), formatted("%d: %s", row, wanted));
    }
}
