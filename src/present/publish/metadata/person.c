#include "present/publish/metadata/person.h"

#include "base/ascii.h"
#include "present/html/overview.h"

#include <stdio.h>
#include <string.h>

static const char *const suffixes[] = {"Jr.", "Jr", "Sr.", "Sr", "II", "III", "IV", NULL};
static const char *const group_words[] = {
    "the",           "of",         "for",        "authors",    "contributors",
    "collaboration", "consortium", "department", "foundation", "group",
    "institute",     "lab",        "laboratory", "project",    "team",
    "university",    "inc.",       "ltd",        NULL};

static bool is_one_of(const char *word, size_t length, const char *const *words) {
    char copy[16];
    (void)snprintf(copy, sizeof copy, "%.*s", length < sizeof copy ? (int)length : 0, word);
    while (*words != NULL && !ascii_equal_ignoring_case(copy, *words)) {
        words++;
    }
    return *words != NULL;
}

static bool names_a_group(const char *name) {
    for (const char *word = name; *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (is_one_of(word, length, group_words)) {
            return true;
        }
        word += length;
    }
    return strchr(name, ' ') == NULL && strchr(name, ',') == NULL;
}

/* Leaves single spaces between the words, and none around them. */
static void copy_words(const char *from, char *to) {
    static const char blanks[] = " \t\r\n";
    for (from += strspn(from, blanks); *from != '\0';) {
        const size_t length = strcspn(from, blanks);
        memcpy(to, from, length);
        to += length;
        from += length + strspn(from + length, blanks);
        *to++ = *from != '\0' ? ' ' : '\0';
    }
}

/* Ends the text before `separator`, and returns what follows it. */
static char *cut_at(char *text, char *separator) {
    char *rest = separator + strspn(separator, " ,");
    while (separator > text && strchr(" ,", separator[-1]) != NULL) {
        separator--;
    }
    *separator = '\0';
    return rest;
}

/* The space before the family name: that before the first particle, such as "van", or the last. */
static char *find_family(char *name) {
    char *space = strchr(name, ' ');
    while (space != NULL && !(space[1] >= 'a' && space[1] <= 'z') &&
           strchr(space + 1, ' ') != NULL) {
        space = strchr(space + 1, ' ');
    }
    return space;
}

spanset_status person_make(const manifest_author *author, arena *memory, person *parsed,
                           spanset_error *error) {
    char *name = NULL;
    ARENA_TAKE(memory, name, (uint64_t)strlen(author->name) + 1);
    PASS(ARENA_STATUS(memory, error));
    copy_words(author->name, name);
    *parsed = (person){.author = author, .family = name, .given = "", .suffix = ""};
    if (author->orcid[0] != '\0') {
        (void)snprintf(parsed->orcid_url, sizeof parsed->orcid_url, ORCID_RESOLVER "%s",
                       author->orcid);
    }
    /* Only people have an ORCID iD. */
    parsed->is_group = name[0] == ',' || (author->orcid[0] == '\0' && names_a_group(name));
    if (parsed->is_group) {
        return SPANSET_OK;
    }
    char *last = strrchr(name, ' ');
    if (last != NULL && is_one_of(last + 1, strlen(last + 1), suffixes)) {
        parsed->suffix = cut_at(name, last);
    }
    char *comma = strchr(name, ',');
    char *space = find_family(name);
    if (comma != NULL) {
        parsed->given = cut_at(name, comma);
    } else if (space != NULL) {
        parsed->family = cut_at(name, space);
        parsed->given = name;
    }
    return SPANSET_OK;
}
