/* CITATION.cff, in version 1.2.0 of the Citation File Format. It leaves out the manifest's
 * references, since it needs their authors and titles apart. */
#include "present/publish/metadata/document.h"
#include "present/publish/metadata/release.h"

#include <string.h>

static json_t *describe_author(const person *author) {
    if (author->is_group) {
        return json_pack("{ss}", "name", author->family);
    }
    return json_pack("{ss ss ss ss ss}", "family-names", author->family, "given-names",
                     author->given, "name-suffix", author->suffix, "affiliation",
                     author->author->affiliation, "orcid", author->orcid_url);
}

/* The schema forbids two authors that are alike in every way. */
static json_t *describe_authors(const release *edition) {
    json_t *list = json_array();
    for (size_t index = 0; index < edition->manifest->author_count; index++) {
        json_t *author = describe_author(&edition->authors[index]);
        size_t other = 0;
        while (other < json_array_size(list) && !json_equal(author, json_array_get(list, other))) {
            other++;
        }
        if (other == json_array_size(list)) {
            list = list_with(list, author);
        } else {
            json_decref(author);
        }
    }
    return list;
}

/* The schema's pattern for a DOI is narrower than the DOI standard. */
static bool fits_doi_pattern(const char *doi) {
    static const char allowed[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789:/_;-.()[]\\";
    if (doi[0] == '\0' || doi[strspn(doi, allowed)] != '\0') {
        return false;
    }
    const char *registrant = doi + strlen("10.");
    const size_t digits = strspn(registrant, "0123456789");
    return digits >= 4 && digits <= 9 && registrant[digits] == '/' &&
           registrant[digits + 1] != '\0';
}

spanset_status citation_write(const release *edition, text_buffer *out, spanset_error *error) {
    const spanset_manifest *manifest = edition->manifest;
    const license *terms = &edition->terms;
    json_t *document =
        json_pack("{ss ss ss ss so ss so ss ss ss ss ss ss}",                           //
                  "cff-version", "1.2.0",                                               //
                  "message", "If you use this dataset, please cite it as below.",       //
                  "type", "dataset",                                                    //
                  "title", manifest->title,                                             //
                  "authors", describe_authors(edition),                                 //
                  "abstract", text_string(&edition->abstract),                          //
                  "keywords", list_of_texts(edition->keywords, edition->keyword_count), //
                  "license", terms->known_to_cff ? terms->id : "",                      //
                  "license-url", terms->known_to_cff ? "" : terms->url,                 //
                  "version", manifest->version,                                         //
                  "date-released", manifest->date,                                      //
                  "doi", fits_doi_pattern(manifest->doi) ? manifest->doi : "",          //
                  "url", text_string(&edition->home_url));
    return document_write_yaml(document, out, error);
}
