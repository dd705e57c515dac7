/* `generate FORMAT FAMILY KEY=VALUE...` writes a graph as spanset does, but takes the user's locale
 * and needs no library beyond C's, so that it is easy to compile for any machine. */
#include "base/hash.h"

#include <spanset/format.h>
#include <spanset/generate.h>

#include <locale.h>
#include <stdio.h>
#include <string.h>

#define MOST_SETTINGS 32

/* Closing an output calls this even if nothing was hashed. The real one needs libcrypto. */
void hash_free(hasher *hash) {
    (void)hash;
}

int main(int argument_count, char **arguments) {
    if (argument_count < 3 || argument_count > 3 + MOST_SETTINGS || setlocale(LC_ALL, "") == NULL) {
        (void)fputs("usage: generate FORMAT FAMILY KEY=VALUE..., in a locale that exists\n",
                    stderr);
        return 2;
    }
    spanset_setting settings[MOST_SETTINGS];
    size_t count = 0;
    for (int index = 3; index < argument_count; index++, count++) {
        settings[count].key = strtok(arguments[index], "=");
        settings[count].value = strtok(NULL, "");
    }
    const spanset_write_options options = {.format = arguments[1]};
    const spanset_family *family = NULL;
    spanset_graph graph = {0};
    spanset_error error;
    if (spanset_family_find(arguments[2], &family, &error) != SPANSET_OK ||
        spanset_generate(family, settings, count, NULL, &graph, &error) != SPANSET_OK ||
        spanset_graph_write(&graph, "-", &options, NULL, &error) != SPANSET_OK) {
        (void)fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    spanset_graph_free(&graph);
    return 0;
}
