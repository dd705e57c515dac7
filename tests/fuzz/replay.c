/* Stands in for libFuzzer in `make test`: gives a fuzz target the empty input and each file in
 * its folder of seeds, where every finding is kept. */
#include "support/support.h"

#include "io/files.h"
#include "io/input.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const char *seed_folder;

/* The copy has no byte to spare, so that a sanitizer sees any read past its end. */
static void replay(const char *path) {
    spanset_error error;
    text_buffer seed = {0};
    assert_ok(input_read_file(path, INPUT_STORED, UINT32_MAX, &seed, &error));
    uint8_t *copy = malloc(seed.length > 0 ? seed.length : 1);
    assert_non_null(copy);
    memcpy(copy, seed.bytes, seed.length);
    assert_int_equal(LLVMFuzzerTestOneInput(copy, seed.length), 0);
    free(copy);
    text_free(&seed);
}

static void survives_its_seeds(void **state) {
    (void)state;
    spanset_error error;
    folder_listing seeds = {0};
    replay("/dev/null");
    if (path_exists(seed_folder)) {
        assert_ok(folder_list(seed_folder, &seeds, &error));
    }
    for (size_t i = 0; i < seeds.count; i++) {
        print_message("%s\n", seeds.names[i]);
        replay(formatted("%s/%s", seed_folder, seeds.names[i]));
    }
    folder_listing_free(&seeds);
}

int main(int argc, char **argv) {
    const struct CMUnitTest tests[] = {scratch_test(survives_its_seeds)};
    seed_folder = argc > 1 ? argv[1] : "";
    return cmocka_run_group_tests(tests, NULL, NULL);
}
