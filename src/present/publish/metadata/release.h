/* What an archive says about its dataset, and the documents that say it. */
#ifndef SPANSET_PRESENT_PUBLISH_METADATA_RELEASE_H
#define SPANSET_PRESENT_PUBLISH_METADATA_RELEASE_H

#include "dataset/archive/members.h"
#include "present/html/overview.h"
#include "present/publish/license.h"
#include "present/publish/metadata/person.h"

#define README_FILE "README.md"
#define REPORT_FILE "report.html"
#define CHECKER_FILE "check.py"
#define CITATION_FILE "CITATION.cff"
#define PACKAGE_FILE "datapackage.json"
#define CROISSANT_FILE "croissant.json"
#define ZENODO_FILE ".zenodo.json"

/* Borrows the dataset and the members. A zeroed release is empty. */
typedef struct release {
    const spanset_manifest *manifest;
    overview view;
    const member_list *members; /* sorted; by the time of writing, with the dataset's own files */
    const spanset_context *context;

    license terms;
    person *authors;
    const char **keywords; /* never none, and none twice */
    size_t keyword_count;
    text_buffer abstract; /* plain text: the manifest's description, then the main figures */
    text_buffer doi_url;  /* empty without a DOI */
    text_buffer home_url; /* the manifest's address, or else the DOI's */
    text_buffer bibtex;
    arena memory;
} release;

/* Fails with SPANSET_BAD_INPUT, naming all that is missing, unless the manifest has a title,
 * authors and a licence. */
spanset_status release_make(const dataset *data, const member_list *members,
                            const spanset_context *context, release *edition, spanset_error *error);
void release_free(release *edition);

void add_bibtex(text_buffer *out, const release *edition);

spanset_status readme_write(const release *edition, text_buffer *out, spanset_error *error);
spanset_status citation_write(const release *edition, text_buffer *out, spanset_error *error);
spanset_status data_package_write(const release *edition, text_buffer *out, spanset_error *error);
spanset_status croissant_write(const release *edition, text_buffer *out, spanset_error *error);
spanset_status zenodo_write(const release *edition, text_buffer *out, spanset_error *error);

#endif
