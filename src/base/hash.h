/* SHA-256, as lower-case hexadecimal text. To hash a file, see INPUT_HASH in io/input.h. */
#ifndef SPANSET_BASE_HASH_H
#define SPANSET_BASE_HASH_H

#include <spanset/hash.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A zeroed hasher is ready for use. Adding never fails visibly: hash_finish tells. */
typedef struct hasher {
    struct SHA256state_st *state;
    bool failed;
} hasher;

void hash_add(hasher *hash, const void *bytes, size_t length);

/* Leaves the hasher zeroed, whether or not it succeeds. */
spanset_status hash_finish(hasher *hash, char text[SPANSET_HASH_TEXT_SIZE], spanset_error *error);

/* For a hasher that may not have been finished. */
void hash_free(hasher *hash);

spanset_status hash_bytes(const void *bytes, size_t length, char text[SPANSET_HASH_TEXT_SIZE],
                          spanset_error *error);

/* Whether `text` is exactly 64 lower-case hexadecimal digits. */
bool hash_is_text(const char *text);

#endif
