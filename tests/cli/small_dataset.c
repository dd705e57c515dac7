#include "cli/small_dataset.h"

#include "base/hash.h"

#include <string.h>
#include <sys/stat.h>

static const char *import_line(const char *name, const char *graph) {
    spanset_error error;
    char sha256[SPANSET_HASH_TEXT_SIZE];
    put_file(formatted("%s.col", name), graph);
    assert_ok(hash_bytes(graph, strlen(graph), sha256, &error));
    return formatted("      - {path: %s.col, sha256: '%s'}\n", name, sha256);
}

void build_small_dataset(const char *certify) {
    put_file("set.yaml",
             formatted("spanset: 1\nname: small\ncertify: %s\nsets:\n  - import:\n%s%s", certify,
                       import_line("kite", "p edge 4 4\ne 1 2\ne 1 3\ne 1 4\ne 3 4\n"),
                       import_line("fan", "p edge 4 5\ne 1 2\ne 1 3\ne 1 4\ne 2 3\ne 3 4\n")));
    run_ok("spanset build set.yaml -o set");
}

void put_script(const char *path, const char *body) {
    put_file(path, formatted("#!/bin/sh\n%s", body));
    assert_int_equal(chmod(path, S_IRWXU), 0);
}
