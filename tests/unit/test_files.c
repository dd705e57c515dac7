#include "support/support.h"

#include "base/memory.h"
#include "base/pool.h"
#include "io/files.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>

static void parents_are_found_by_the_text_alone(void **state) {
    (void)state;
    static const char *const cases[][2] = {{"a", "."},      {"a/", "."}, {"a/b", "a"},
                                           {"a//b//", "a"}, {"/a", "/"}, {"/", "/"}};
    spanset_error error;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *parent = NULL;
        assert_ok(path_parent(cases[i][0], &parent, &error));
        assert_string_equal(parent, cases[i][1]);
        free(parent);
    }
    assert_true(path_has_suffix("graph.GZ", ".gz"));
    assert_false(path_has_suffix("gz", ".gz"));
}

static void folders_are_made_listed_and_removed(void **state) {
    (void)state;
    spanset_error error;
    folder_listing listing;
    assert_ok(folder_make("top/b//c/", &error));
    assert_ok(folder_make("top/b", &error));
    put_file("top/a", "");
    put_file("outside/precious", "");
    run_ok("ln -s ../outside top/Link");
    assert_fails(folder_make("top/a", &error), SPANSET_BAD_INPUT, "top/a: cannot make the folder");

    assert_ok(folder_list("top", &listing, &error));
    assert_int_equal(listing.count, 3);
    assert_string_equal(listing.names[0], "Link");
    assert_string_equal(listing.names[2], "b");
    folder_listing_free(&listing);

    assert_ok(folder_remove_all("top", &error));
    assert_false(path_exists("top"));
    assert_true(path_exists("outside/precious"));
}

static void shared_locks_keep_out_an_exclusive_one(void **state) {
    (void)state;
    spanset_error error;
    file_lock first;
    file_lock second;
    file_lock exclusive;
    assert_ok(file_lock_take("lock", FILE_LOCK_SHARED, &first, &error));
    assert_ok(file_lock_take("lock", FILE_LOCK_SHARED, &second, &error));
    assert_true(first.held && second.held);
    file_lock_release(&first);
    assert_ok(file_lock_take("lock", FILE_LOCK_EXCLUSIVE, &exclusive, &error));
    assert_false(exclusive.held);
    file_lock_release(&second);
    assert_ok(file_lock_take("lock", FILE_LOCK_EXCLUSIVE, &exclusive, &error));
    assert_true(exclusive.held);
    file_lock_release(&exclusive);
}

static spanset_status hold_alone(void *shared, uint64_t index, uint32_t slot,
                                 spanset_error *error) {
    (void)index;
    (void)slot;
    atomic_int *holder_count = shared;
    file_lock lock;
    PASS(file_lock_take("lock", FILE_LOCK_WAIT, &lock, error));
    const bool alone = atomic_fetch_add(holder_count, 1) == 0;
    sched_yield();
    atomic_fetch_sub(holder_count, 1);
    file_lock_remove(&lock, "lock");
    return alone ? SPANSET_OK : FAIL(error, SPANSET_REJECTED, "two threads hold the lock");
}

static void a_lock_file_can_be_removed_while_others_wait(void **state) {
    (void)state;
    spanset_error error;
    atomic_int holder_count = 0;
    assert_ok(pool_for(4, 200, hold_alone, &holder_count, &error));
    assert_false(path_exists("lock"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parents_are_found_by_the_text_alone),
        scratch_test(folders_are_made_listed_and_removed),
        scratch_test(shared_locks_keep_out_an_exclusive_one),
        scratch_test(a_lock_file_can_be_removed_while_others_wait),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
