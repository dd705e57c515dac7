/* datapackage.json, in version 1 of the Frictionless Data Package, with Table Schemas. */
#include "base/ascii.h"
#include "present/draw/markup.h"
#include "present/publish/metadata/release.h"
#include "present/publish/metadata/tables.h"

#include <stdio.h>
#include <string.h>

static json_t *describe_column(const published_table *table, const table_column *column) {
    static const char *const types[] = {
        [COLUMN_TEXT] = "string", [COLUMN_INTEGER] = "integer", [COLUMN_NUMBER] = "number"};
    (void)table;
    return json_pack("{ss ss ss}", "name", column->name, "type", types[column->type], "description",
                     column->meaning);
}

static json_t *describe_schema(const release *edition, const published_table *table,
                               const member *file) {
    json_t *fields = table_describe_columns(table, file, edition->view.subjects, describe_column);
    if (table->parent == NULL) {
        return json_pack("{so ss}", "fields", fields, "primaryKey", KEY_COLUMN);
    }
    return json_pack("{so s[{ss s{ss ss}}]}", "fields", fields, "foreignKeys", "fields", KEY_COLUMN,
                     "reference", "resource", table->parent, "fields", KEY_COLUMN);
}

/* Takes over `details`, an object of further keys. */
static json_t *describe_file(const char *name, const member *file, const char *media_type,
                             json_t *details) {
    json_t *resource =
        json_pack("{ss ss ss sI ss+}", "name", name, "path", file->path, "mediatype", media_type,
                  "bytes", (json_int_t)file->size, "hash", "sha256:", file->sha256);
    if (json_object_update_new(resource, details) != 0) {
        json_decref(resource);
        return NULL;
    }
    return resource;
}

static json_t *describe_resources(const release *edition) {
    const dataset *data = edition->view.data;
    json_t *list = json_array();
    for (size_t index = 0; index < TABLE_COUNT; index++) {
        const published_table *table = &published_tables[index];
        const member *file = members_find(edition->members, table->path);
        if (file != NULL) {
            json_t *details = json_pack("{ss ss ss ss so}", "profile", "tabular-data-resource",
                                        "description", table->meaning, "format", "csv", "encoding",
                                        "utf-8", "schema", describe_schema(edition, table, file));
            list = list_with(list, describe_file(table->name, file, "text/csv", details));
        }
    }
    list = list_with(list, describe_file("manifest", members_find(edition->members, MANIFEST_FILE),
                                         "application/yaml", json_pack("{ss}", "format", "yaml")));
    /* An instance's own name may hold characters that a resource's may not. */
    for (size_t index = 0; index < data->instance_count; index++) {
        const instance_row *row = &data->instances[index];
        char name[32];
        (void)snprintf(name, sizeof name, "instance-%zu", index + 1);
        json_t *details = json_pack("{ss ss ss}", "title", row->recipe.name, "format",
                                    row->format->name, "compression", "gz");
        list = list_with(list, describe_file(name, members_find(edition->members, row->file),
                                             "application/gzip", details));
    }
    return list;
}

static json_t *describe_contributors(const release *edition) {
    json_t *list = json_array();
    for (size_t index = 0; index < edition->manifest->author_count; index++) {
        const person *author = &edition->authors[index];
        list = list_with(list, json_pack("{ss ss ss ss}", "title", author->author->name, "role",
                                         "author", "organization", author->author->affiliation,
                                         "path", author->orcid_url));
    }
    return list;
}

spanset_status data_package_write(const release *edition, text_buffer *out, spanset_error *error) {
    const spanset_manifest *manifest = edition->manifest;
    char name[NAME_MAX_LENGTH + 1] = "";
    for (size_t index = 0; index < NAME_MAX_LENGTH && manifest->name[index] != '\0'; index++) {
        const char letter = manifest->name[index];
        name[index] = ascii_lower((char)(letter == '+' || letter == '=' ? '-' : letter));
    }
    /* The description is Markdown. */
    text_buffer description = {0};
    markup_markdown(&description, text_string(&edition->abstract), true);
    json_t *document =
        description.failed
            ? NULL
            : json_pack("{ss ss ss ss ss ss ss s[{ss ss}] so so so}",                         //
                        "profile", "data-package",                                            //
                        "name", name,                                                         //
                        "id", text_string(&edition->doi_url),                                 //
                        "title", manifest->title,                                             //
                        "description", text_string(&description),                             //
                        "version", manifest->version,                                         //
                        "homepage", text_string(&edition->home_url),                          //
                        "licenses", "name", edition->terms.id, "path", LICENSE_FILE,          //
                        "contributors", describe_contributors(edition),                       //
                        "keywords", list_of_texts(edition->keywords, edition->keyword_count), //
                        "resources", describe_resources(edition));
    text_free(&description);
    return document_write_json(document, out, error);
}
