/* libdeflate is several times as fast as zlib, but always ends its stream. So, as zlib's gzjoin
 * example does, we inflate a chunk to find its last block, and unmark that. */
#include "io/deflate_chunk.h"

#include "base/memory.h"

#include <libdeflate.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* On lists of numbers the fastest level is within 2% of gzip -6, and levels 2 to 4 are worse. */
#define LEVEL 1

/* What inflate reports in `data_type` when it is asked to stop between blocks. */
#define UNUSED_BITS_MASK 7
#define IN_LAST_BLOCK 64
#define AT_BLOCK_END 128

/* A stored block is 3 bits of header, padding to a whole byte, and its length twice. */
#define BLOCK_HEADER_BITS 3
static const unsigned char empty_block_lengths[] = {0, 0, 0xFF, 0xFF};

/* In bits from the start of the stream. */
typedef struct block_extent {
    size_t start;
    size_t end;
} block_extent;

static spanset_status find_last_block(const chunk_deflater *deflater, block_extent *block,
                                      spanset_error *error) {
    unsigned char discarded[1 << 17];
    z_stream stream = {.next_in = deflater->bytes, .avail_in = (uInt)deflater->length};
    int result = inflateInit2(&stream, -MAX_WBITS);
    *block = (block_extent){0};
    while (result == Z_OK) {
        stream.next_out = discarded;
        stream.avail_out = sizeof discarded;
        result = inflate(&stream, Z_BLOCK);
        if (result == Z_OK && (stream.data_type & AT_BLOCK_END)) {
            block->start = block->end;
            block->end = 8 * (size_t)stream.total_in - (stream.data_type & UNUSED_BITS_MASK);
            if (stream.data_type & IN_LAST_BLOCK) {
                break;
            }
        }
    }
    inflateEnd(&stream);
    if (result == Z_MEM_ERROR) {
        return FAIL_MEMORY(error);
    }
    return result == Z_OK ? SPANSET_OK
                          : FAIL(error, SPANSET_SYSTEM, "zlib cannot read what libdeflate wrote");
}

/* Clears the last block's mark, and adds an empty stored block to reach a byte boundary. */
static spanset_status leave_stream_open(chunk_deflater *deflater, spanset_error *error) {
    block_extent last;
    PASS(find_last_block(deflater, &last, error));
    unsigned char *bytes = deflater->bytes;
    const size_t padded_length = (last.end + BLOCK_HEADER_BITS + 7) / 8;
    bytes[last.start / 8] &= (unsigned char)~(1U << last.start % 8);
    bytes[deflater->length] = 0;
    bytes[last.end / 8] &= (unsigned char)((1U << last.end % 8) - 1);
    memcpy(bytes + padded_length, empty_block_lengths, sizeof empty_block_lengths);
    deflater->length = padded_length + sizeof empty_block_lengths;
    return SPANSET_OK;
}

spanset_status chunk_deflate(chunk_deflater *deflater, const char *chunk, size_t length,
                             bool is_last, spanset_error *error) {
    if (deflater->compressor == NULL &&
        (deflater->compressor = libdeflate_alloc_compressor(LEVEL)) == NULL) {
        return FAIL_MEMORY(error);
    }
    const size_t bound = libdeflate_deflate_compress_bound(deflater->compressor, length);
    PASS(RESERVE(deflater->bytes, deflater->capacity, bound + 1 + sizeof empty_block_lengths,
                 error));
    deflater->length =
        libdeflate_deflate_compress(deflater->compressor, chunk, length, deflater->bytes, bound);
    return is_last ? SPANSET_OK : leave_stream_open(deflater, error);
}

void chunk_deflater_free(chunk_deflater *deflater) {
    libdeflate_free_compressor(deflater->compressor);
    free(deflater->bytes);
    *deflater = (chunk_deflater){0};
}

uint32_t chunk_checksum(const char *chunk, size_t length) {
    return libdeflate_crc32(0, chunk, length);
}
