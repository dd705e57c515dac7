/* OpenSSL 3 prefers its EVP interface, but that starts by reading a configuration file and making
 * 5,000 allocations. The older one runs the same code with neither. */
#define OPENSSL_API_COMPAT 0x10100000L

#include "base/hash.h"

#include "base/error.h"

#include <openssl/sha.h>
#include <stdlib.h>
#include <string.h>

static const char hex_digits[] = "0123456789abcdef";

static bool ensure_started(hasher *hash) {
    if (hash->state == NULL && !hash->failed) {
        hash->state = malloc(sizeof *hash->state);
        hash->failed = hash->state == NULL || SHA256_Init(hash->state) != 1;
    }
    return !hash->failed;
}

void hash_add(hasher *hash, const void *bytes, size_t length) {
    if (ensure_started(hash) && SHA256_Update(hash->state, bytes, length) != 1) {
        hash->failed = true;
    }
}

spanset_status hash_finish(hasher *hash, char text[SPANSET_HASH_TEXT_SIZE], spanset_error *error) {
    unsigned char digest[(SPANSET_HASH_TEXT_SIZE - 1) / 2];
    const bool finished = ensure_started(hash) && SHA256_Final(digest, hash->state) == 1;
    hash_free(hash);
    text[0] = '\0';
    if (!finished) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < sizeof digest; i++) {
        text[2 * i] = hex_digits[digest[i] >> 4];
        text[2 * i + 1] = hex_digits[digest[i] & 15];
    }
    text[2 * sizeof digest] = '\0';
    return SPANSET_OK;
}

void hash_free(hasher *hash) {
    free(hash->state);
    *hash = (hasher){0};
}

spanset_status hash_bytes(const void *bytes, size_t length, char text[SPANSET_HASH_TEXT_SIZE],
                          spanset_error *error) {
    hasher hash = {0};
    hash_add(&hash, bytes, length);
    return hash_finish(&hash, text, error);
}

bool hash_is_text(const char *text) {
    const size_t length = strspn(text, hex_digits);
    return length == SPANSET_HASH_TEXT_SIZE - 1 && text[length] == '\0';
}
