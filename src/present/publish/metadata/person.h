/* An author's name in the parts that citations need. */
#ifndef SPANSET_PRESENT_PUBLISH_METADATA_PERSON_H
#define SPANSET_PRESENT_PUBLISH_METADATA_PERSON_H

#include "dataset/manifest/manifest.h"

/* A part that is lacking is "". */
typedef struct person {
    const manifest_author *author;
    bool is_group; /* then the whole name is in `family` */
    const char *family;
    const char *given;
    const char *suffix; /* as in "Jr." */
    char orcid_url[40];
} person;

/* Reads "Family, Given" or "Given Family", much as BibTeX does. */
spanset_status person_make(const manifest_author *author, arena *memory, person *parsed,
                           spanset_error *error);

#endif
