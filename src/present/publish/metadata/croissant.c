/* croissant.json, in version 1.0 of MLCommons' Croissant: JSON-LD on top of schema.org. Its paths
 * are relative to the document, which cannot name the archive that it is in by a hash. */
#include "present/publish/metadata/release.h"
#include "present/publish/metadata/tables.h"

#include <inttypes.h>
#include <string.h>

/* The context that the specification recommends; its validator warns of any other. */
static json_t *describe_context(void) {
    static const char *const terms[] = {
        "citeAs",   "column",      "extract",   "field",         "fileProperty", "fileObject",
        "fileSet",  "format",      "includes",  "isLiveDataset", "jsonPath",     "key",
        "md5",      "parentField", "path",      "recordSet",     "references",   "regex",
        "repeated", "replace",     "separator", "source",        "subField",     "transform"};
    json_t *context = json_pack("{ss ss ss ss ss ss ss s{ss ss} s{ss ss} s{ss ss}}", //
                                "@language", "en",                                   //
                                "@vocab", "https://schema.org/",                     //
                                "sc", "https://schema.org/",                         //
                                "cr", "http://mlcommons.org/croissant/",             //
                                "rai", "http://mlcommons.org/croissant/RAI/",        //
                                "dct", "http://purl.org/dc/terms/",                  //
                                "conformsTo", "dct:conformsTo",                      //
                                "data", "@id", "cr:data", "@type", "@json",          //
                                "dataType", "@id", "cr:dataType", "@type", "@vocab", //
                                "examples", "@id", "cr:examples", "@type", "@json");
    for (size_t index = 0; index < COUNT_OF(terms); index++) {
        if (json_object_set_new(context, terms[index], json_sprintf("cr:%s", terms[index])) != 0) {
            json_decref(context);
            return NULL;
        }
    }
    return context;
}

static json_t *describe_creator(const person *author) {
    if (author->is_group) {
        return json_pack("{ss ss}", "@type", "sc:Organization", "name", author->family);
    }
    const char *affiliation = author->author->affiliation;
    return json_pack("{ss ss ss ss ss so}", "@type", "sc:Person", "name", author->author->name,
                     "familyName", author->family, "givenName", author->given, "sameAs",
                     author->orcid_url, "affiliation",
                     affiliation[0] != '\0'
                         ? json_pack("{ss ss}", "@type", "sc:Organization", "name", affiliation)
                         : json_array());
}

static json_t *describe_file(const member *file, const char *media_type, const char *meaning) {
    return json_pack("{ss ss ss ss ss so ss ss}", "@type", "cr:FileObject", "@id", file->path,
                     "name", file->path, "description", meaning, "contentUrl", file->path,
                     "contentSize", json_sprintf("%" PRIu64 " B", file->size), "encodingFormat",
                     media_type, "sha256", file->sha256);
}

static json_t *describe_folder(const char *folder, const char *meaning) {
    return json_pack("{ss ss+ ss+ ss ss ss+}", "@type", "cr:FileSet", "@id", folder, "-files",
                     "name", folder, "-files", "description", meaning, "encodingFormat",
                     "application/gzip", "includes", folder, "/*.gz");
}

static json_t *describe_distribution(const release *edition) {
    json_t *list = json_pack(
        "[o]", describe_file(members_find(edition->members, MANIFEST_FILE), "application/yaml",
                             "The recipe, from which every instance can be made again."));
    for (size_t index = 0; index < TABLE_COUNT; index++) {
        const member *file = members_find(edition->members, published_tables[index].path);
        if (file != NULL) {
            list =
                list_with(list, describe_file(file, "text/csv", published_tables[index].meaning));
        }
    }
    list = list_with(list, describe_folder(INSTANCES_FOLDER, edition->view.subjects == OF_FLOWS
                                                                 ? "The networks."
                                                                 : "The graphs."));
    if (members_find(edition->members, RESULTS_FILE) != NULL) {
        list = list_with(list,
                         describe_folder(CERTIFICATES_FOLDER,
                                         (edition->view.subjects & OF_FLOWS) != 0
                                             ? "The best solutions, and the proofs of their bounds."
                                             : "The best trees, and the proofs of lower bounds."));
    }
    return list;
}

static json_t *field_of(const char *table, const char *column) {
    return json_pack("{ss++}", "@id", table, "/", column);
}

static json_t *describe_column(const published_table *table, const table_column *column) {
    static const char *const types[] = {
        [COLUMN_TEXT] = "sc:Text", [COLUMN_INTEGER] = "sc:Integer", [COLUMN_NUMBER] = "sc:Float"};
    const bool refers = table->parent != NULL && strcmp(column->name, KEY_COLUMN) == 0;
    return json_pack("{ss ss++ ss ss ss so s{s{ss} s{ss}}}", //
                     "@type", "cr:Field",                    //
                     "@id", table->name, "/", column->name,  //
                     "name", column->name,                   //
                     "description", column->meaning,         //
                     "dataType", types[column->type],        //
                     "references",
                     refers ? json_pack("{so}", "field", field_of(table->parent, KEY_COLUMN))
                            : json_array(), //
                     "source", "fileObject", "@id", table->path, "extract", "column", column->name);
}

static json_t *describe_records(const release *edition, const published_table *table,
                                const member *file) {
    json_t *key = table->parent == NULL
                      ? field_of(table->name, KEY_COLUMN)
                      : json_pack("[ooo]", field_of(table->name, KEY_COLUMN),
                                  field_of(table->name, "problem"), field_of(table->name, "bound"));
    return json_pack("{ss ss ss ss so so}", "@type", "cr:RecordSet", "@id", table->name, "name",
                     table->name, "description", table->meaning, "key", key, "field",
                     table_describe_columns(table, file, edition->view.subjects, describe_column));
}

spanset_status croissant_write(const release *edition, text_buffer *out, spanset_error *error) {
    const spanset_manifest *manifest = edition->manifest;
    json_t *creators = json_array();
    json_t *citations = json_array();
    json_t *records = json_array();
    for (size_t index = 0; index < manifest->author_count; index++) {
        creators = list_with(creators, describe_creator(&edition->authors[index]));
    }
    for (size_t index = 0; index < manifest->reference_count; index++) {
        citations = list_with(citations, json_text(manifest->references[index].text));
    }
    for (size_t index = 0; index < TABLE_COUNT; index++) {
        const member *file = members_find(edition->members, published_tables[index].path);
        if (file != NULL) {
            records = list_with(records, describe_records(edition, &published_tables[index], file));
        }
    }
    json_t *document =
        json_pack("{so ss ss ss ss ss ss ss ss ss ss so so ss so so so}",                       //
                  "@context", describe_context(),                                               //
                  "@type", "sc:Dataset",                                                        //
                  "conformsTo", "http://mlcommons.org/croissant/1.0",                           //
                  "name", manifest->title,                                                      //
                  "alternateName", manifest->name,                                              //
                  "description", text_string(&edition->abstract),                               //
                  "license", edition->terms.url[0] != '\0' ? edition->terms.url : LICENSE_FILE, //
                  "url", edition->home_url.length > 0 ? edition->home_url.bytes : REPORT_FILE,  //
                  "identifier", text_string(&edition->doi_url),                                 //
                  "version", manifest->version,                                                 //
                  "datePublished", manifest->date,                                              //
                  "creator", creators,                                                          //
                  "keywords", list_of_texts(edition->keywords, edition->keyword_count),         //
                  "citeAs", text_string(&edition->bibtex),                                      //
                  "citation", citations,                                                        //
                  "distribution", describe_distribution(edition),                               //
                  "recordSet", records);
    return document_write_json(document, out, error);
}
