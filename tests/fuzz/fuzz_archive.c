/* The archive reader, from the tar headers to SHA256SUMS. */
#include "dataset/archive/archive_source.h"
#include "dataset/archive/members.h"
#include "io/output.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BLOCK 512
#define CHECKSUM_AT 148
#define CHECKSUM_LENGTH 8
#define MAGIC_AT 257

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Without this, nearly every mutation of a header would stop at its checksum. */
static void mend_checksum(unsigned char *header) {
    unsigned sum = 0;
    memset(header + CHECKSUM_AT, ' ', CHECKSUM_LENGTH);
    for (size_t index = 0; index < BLOCK; index++) {
        sum += header[index];
    }
    (void)snprintf((char *)header + CHECKSUM_AT, CHECKSUM_LENGTH, "%06o", sum);
}

/* Whatever is listed must be safe to unpack, and there to be read. */
static spanset_status read_listed(void *user, const char *path, spanset_error *error) {
    const file_source *source = user;
    text_buffer bytes = {0};
    bool found = false;
    const spanset_status status = source->read(source, path, &bytes, &found, error);
    if (status != SPANSET_OK || !found || member_path_fault(path) != NULL) {
        abort();
    }
    text_free(&bytes);
    return SPANSET_OK;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    spanset_error error;
    text_buffer tar = {0};
    file_source *source = NULL;
    text_append(&tar, (const char *)data, size);
    for (size_t at = 0; at + BLOCK <= tar.length; at += BLOCK) {
        if (memcmp(tar.bytes + at + MAGIC_AT, "ustar", strlen("ustar")) == 0) {
            mend_checksum((unsigned char *)tar.bytes + at);
        }
    }
    if (output_write_file("input.tar", NULL, tar.bytes, tar.length, &error) != SPANSET_OK) {
        abort();
    }
    if (archive_source_open("input.tar", NULL, &source, &error) == SPANSET_OK) {
        (void)source->list(source, "instances", read_listed, source, &error);
        source->destroy(source);
    }
    text_free(&tar);
    return 0;
}
