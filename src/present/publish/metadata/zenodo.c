/* .zenodo.json: the "metadata" object of Zenodo's deposit API. */
#include "present/html/html.h"
#include "present/publish/metadata/document.h"
#include "present/publish/metadata/release.h"

static json_t *describe_creator(const person *author) {
    return json_pack("{ss++++ ss ss}", "name", author->family, author->given[0] != '\0' ? ", " : "",
                     author->given, author->suffix[0] != '\0' ? ", " : "", author->suffix,
                     "affiliation", author->author->affiliation, "orcid", author->author->orcid);
}

static json_t *with_relation(json_t *list, const char *relation, const char *identifier) {
    return identifier[0] == '\0' ? list
                                 : list_with(list, json_pack("{ss ss}", "identifier", identifier,
                                                             "relation", relation));
}

spanset_status zenodo_write(const release *edition, text_buffer *out, spanset_error *error) {
    const spanset_manifest *manifest = edition->manifest;
    text_buffer description = {0};
    html_paragraphs(&description, text_string(&edition->abstract));
    json_t *creators = json_array();
    json_t *references = json_array();
    json_t *related = with_relation(json_array(), "isDocumentedBy", manifest->url);
    for (size_t index = 0; index < manifest->author_count; index++) {
        creators = list_with(creators, describe_creator(&edition->authors[index]));
    }
    for (size_t index = 0; index < manifest->reference_count; index++) {
        const manifest_reference *cited = &manifest->references[index];
        references = list_with(references, json_text(cited->text));
        related =
            with_relation(related, "references", cited->doi[0] != '\0' ? cited->doi : cited->url);
    }
    json_t *document = json_pack(
        "{ss ss so so ss ss so ss ss ss so so}",                                         //
        "upload_type", "dataset",                                                        //
        "title", manifest->title,                                                        //
        "creators", creators,                                                            //
        "description", description.failed ? NULL : json_text(text_string(&description)), //
        "access_right", "open",                                                          //
        "license", edition->terms.url[0] != '\0' ? edition->terms.id : "other-open",     //
        "keywords", list_of_texts(edition->keywords, edition->keyword_count),            //
        "version", manifest->version,                                                    //
        "publication_date", manifest->date,                                              //
        "doi", manifest->doi,                                                            //
        "references", references,                                                        //
        "related_identifiers", related);
    text_free(&description);
    return document_write_json(document, out, error);
}
