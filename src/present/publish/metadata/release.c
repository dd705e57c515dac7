#include "present/publish/metadata/release.h"

#include "present/draw/markup.h"

#include <string.h>

static bool is_blank(const char *text) {
    return text[strspn(text, " \t\r\n")] == '\0';
}

static spanset_status check_required_keys(const spanset_manifest *manifest, spanset_error *error) {
    const bool title = is_blank(manifest->title);
    const bool authors = manifest->author_count == 0;
    const bool terms = is_blank(manifest->license);
    if (!title && !authors && !terms) {
        return SPANSET_OK;
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, manifest->path, 0,
                   "it cannot be published without%s%s%s; add to your manifest%s%s%s, and build "
                   "again, which keeps the results",
                   title ? " a title" : "", authors ? (title ? " or authors" : " authors") : "",
                   terms ? (title || authors ? " or a license" : " a license") : "",
                   title ? " 'title: My graphs'" : "", authors ? " 'authors: [My Name]'" : "",
                   terms ? " 'license: CC-BY-4.0'" : "");
}

static spanset_status read_authors(release *edition, spanset_error *error) {
    const spanset_manifest *manifest = edition->manifest;
    ARENA_TAKE(&edition->memory, edition->authors, manifest->author_count);
    PASS(ARENA_STATUS(&edition->memory, error));
    for (size_t index = 0; index < manifest->author_count; index++) {
        if (is_blank(manifest->authors[index].name)) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, manifest->path, 0, "author %zu has no name",
                           index + 1);
        }
        PASS(person_make(&manifest->authors[index], &edition->memory, &edition->authors[index],
                         error));
    }
    return SPANSET_OK;
}

static void add_keyword(release *edition, const char *keyword) {
    for (size_t index = 0; index < edition->keyword_count; index++) {
        if (strcmp(edition->keywords[index], keyword) == 0) {
            return;
        }
    }
    if (!is_blank(keyword)) {
        edition->keywords[edition->keyword_count++] = keyword;
    }
}

static spanset_status choose_keywords(release *edition, spanset_error *error) {
    const spanset_manifest *manifest = edition->manifest;
    ARENA_TAKE(&edition->memory, edition->keywords,
               (uint64_t)manifest->keyword_count + 3 + PROBLEM_COUNT);
    PASS(ARENA_STATUS(&edition->memory, error));
    for (size_t index = 0; index < manifest->keyword_count; index++) {
        add_keyword(edition, manifest->keywords[index]);
    }
    if (edition->keyword_count == 0) {
        add_keyword(edition, "benchmark instances");
        add_keyword(edition, edition->view.subjects != OF_FLOWS ? "spanning trees" : "");
        add_keyword(edition, (edition->view.subjects & OF_FLOWS) != 0 ? "network flows" : "");
        for (size_t index = 0; index < edition->view.task_count; index++) {
            add_keyword(edition, problem_about(edition->view.tasks[index].task.problem)->title);
        }
    }
    return SPANSET_OK;
}

static spanset_status write_texts(release *edition, spanset_error *error) {
    const spanset_manifest *manifest = edition->manifest;
    size_t length = strlen(manifest->description);
    while (length > 0 && strchr(" \t\r\n", manifest->description[length - 1]) != NULL) {
        length--;
    }
    text_append(&edition->abstract, manifest->description, length);
    text_add(&edition->abstract, length > 0 ? "\n\n" : "");
    add_abstract(&edition->abstract, &edition->view);
    if (manifest->doi[0] != '\0') {
        text_add(&edition->doi_url, DOI_RESOLVER);
        markup_url_path(&edition->doi_url, manifest->doi);
    }
    markup_url(&edition->home_url,
               manifest->url[0] != '\0' ? manifest->url : text_string(&edition->doi_url));
    add_bibtex(&edition->bibtex, edition);
    PASS(text_status(&edition->abstract, error));
    PASS(text_status(&edition->doi_url, error));
    PASS(text_status(&edition->home_url, error));
    return text_status(&edition->bibtex, error);
}

spanset_status release_make(const dataset *data, const member_list *members,
                            const spanset_context *context, release *edition,
                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    *edition = (release){.manifest = data->manifest, .members = members, .context = context};
    TRY(check_required_keys(data->manifest, error));
    TRY(license_find(data->manifest, &edition->terms, error));
    TRY(read_authors(edition, error));
    TRY(overview_make(data, &edition->view, error));
    TRY(choose_keywords(edition, error));
    TRY(write_texts(edition, error));
done:
    if (status != SPANSET_OK) {
        release_free(edition);
    }
    return status;
}

void release_free(release *edition) {
    overview_free(&edition->view);
    text_free(&edition->abstract);
    text_free(&edition->doi_url);
    text_free(&edition->home_url);
    text_free(&edition->bibtex);
    arena_free(&edition->memory);
    *edition = (release){0};
}
