/* Structures that start with their own size, and so can grow. docs/library.md has the rule. */
#ifndef SPANSET_BASE_SIZED_H
#define SPANSET_BASE_SIZED_H

#include <spanset/error.h>

#include <stddef.h>

/* Copies a caller's structure to one of this release's size. The fields that the caller's release
 * lacked are zero, as are all if `given` is NULL. A field from a later release that is not zero is
 * SPANSET_BAD_INPUT: to pass over it would be to ignore what was asked. */
spanset_status sized_copy(void *copy, size_t size, const void *given, spanset_error *error);

/* Fills as much of a caller's structure, which may be NULL, as its own size says that it has. */
void sized_give(void *wanted, const void *own, size_t size);

#endif
