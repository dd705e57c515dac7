/* Files and graphs are known by their SHA-256, written as text. */
#ifndef SPANSET_HASH_H
#define SPANSET_HASH_H

#include <spanset/error.h>

#define SPANSET_HASH_TEXT_SIZE 65 /* 64 hexadecimal digits and a NUL */

#endif
