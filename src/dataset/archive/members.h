/* The files of an archive, as it is written or read, and SHA256SUMS, which lists them. */
#ifndef SPANSET_DATASET_ARCHIVE_MEMBERS_H
#define SPANSET_DATASET_ARCHIVE_MEMBERS_H

#include "base/text.h"

#include <spanset/context.h>
#include <spanset/graph.h>

#define CHECKSUMS_FILE "SHA256SUMS"
#define MEMBER_MAX_PATH 512

typedef struct member {
    char *path; /* as in "instances/a.col.gz" */
    uint64_t size;
    char sha256[SPANSET_HASH_TEXT_SIZE];
    text_buffer made; /* writing: its bytes, unless they are those of the dataset's file */
    uint64_t offset;  /* reading: where its bytes are in the spool */
    bool listed;      /* reading: SHA256SUMS names it */
    bool altered;     /* reading: and gives another hash */
} member;

/* Owns its members' paths and bytes. A zeroed list is empty. */
typedef struct member_list {
    member *members;
    size_t count;
    size_t capacity;
} member_list;

/* `added` is valid until the next addition. */
spanset_status members_add(member_list *list, const char *path, member **added,
                           spanset_error *error);
void members_sort(member_list *list);

/* In a sorted list; NULL if there is none. */
member *members_find(const member_list *list, const char *path);

void members_free(member_list *list);

/* Why a path could lead out of the folder that it is unpacked in, or NULL if it cannot. */
const char *member_path_fault(const char *path);

/* Adds a line for each member, as sha256sum prints it. */
void checksums_write(const member_list *list, text_buffer *text);

/* Fails with SPANSET_REJECTED unless `text`, which is overwritten, lists exactly the members of the
 * sorted list, with their hashes. The error names the first fault, and warnings name the others. */
spanset_status checksums_check(char *text, size_t length, member_list *list, const char *archive,
                               const spanset_context *context, spanset_error *error);

#endif
