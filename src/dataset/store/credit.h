/* Who found a certificate's tree or flow, and who proved its bound. The names are comments in the
 * certificate itself, so that they are stored with it at one stroke and go wherever it goes. */
#ifndef SPANSET_DATASET_STORE_CREDIT_H
#define SPANSET_DATASET_STORE_CREDIT_H

#include "base/text.h"

#define CREDIT_MAX_BYTES 200
#define CREDIT_CELL_SIZE (2 * CREDIT_MAX_BYTES + 24)

/* "" stands for nobody. */
typedef struct credits {
    char tree[CREDIT_MAX_BYTES + 1];
    char bound[CREDIT_MAX_BYTES + 1];
} credits;

/* Copies the text without the blanks around it. Returns false, and leaves `name` alone, unless it
 * is one short line of UTF-8 that a table or a terminal can show. */
bool credit_copy(const char *text, size_t length, char name[CREDIT_MAX_BYTES + 1]);

credits credits_read(const text_buffer *certificate);

/* Appends the certificate to `credited`, with these credits in place of its own. */
void credits_write(const text_buffer *certificate, const credits *given, text_buffer *credited);

/* As results.csv has it: one name, or "Ada (tree); Bo (bound)", or so with "flow". Returns `cell`.
 */
const char *credits_cell(const credits *given, bool is_of_flows, char cell[CREDIT_CELL_SIZE]);

#endif
