/* Where pages go, and how they find their datasets' files. */
#include <spanset/publish.h>

#include "base/context.h"
#include "io/files.h"
#include "io/output.h"
#include "present/html/dataset_page.h"
#include "present/html/index_page.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DEFAULT_INDEX "index.html"
#define NAME_SIZE (NAME_MAX_LENGTH + 32)

typedef struct site_page {
    char name[NAME_SIZE];
    text_buffer text;
} site_page;

/* Every page is made before any is written, so that a bad dataset leaves the site as it was. */
typedef struct site {
    char *path;   /* of the index, or of the only page */
    char *folder; /* that holds it, as an absolute path */
    site_page *pages;
    size_t page_count;
    name_index names;
    index_page index;
    const spanset_context *context;
} site;

/* The way from one absolute folder to another: "", or a path that ends in a slash. */
static void add_relative_path(text_buffer *way, const char *from, const char *to) {
    for (;;) {
        from += strspn(from, "/");
        to += strspn(to, "/");
        const size_t length = strcspn(from, "/");
        if (length == 0 || length != strcspn(to, "/") || strncmp(from, to, length) != 0) {
            break;
        }
        from += length;
        to += length;
    }
    while (*from != '\0') {
        text_add(way, "../");
        from += strcspn(from, "/");
        from += strspn(from, "/");
    }
    text_printf(way, "%s%s", to, *to != '\0' ? "/" : "");
}

static spanset_status locate_site(site *web, const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *parent = NULL;
    if (strcmp(path, "-") != 0 &&
        (file_kind_of(path) == FILE_FOLDER || path_has_suffix(path, "/"))) {
        TRY(folder_make(path, error));
        TRY(path_join(path, DEFAULT_INDEX, &web->path, error));
    } else {
        TRY(path_format(&web->path, error, "%s", path));
    }
    TRY(path_parent(web->path, &parent, error));
    TRY(path_absolute(parent, &web->folder, error));
done:
    free(parent);
    return status;
}

/* A page is named after its dataset, with a number where that name is taken. */
static spanset_status name_page(site *web, const char *dataset_name, site_page *page,
                                spanset_error *error) {
    size_t clash = 0;
    (void)snprintf(page->name, sizeof page->name, "%s.html", dataset_name);
    PASS(name_index_add(&web->names, page->name, 0, &clash, error));
    for (size_t number = 2; clash != NAME_NOT_FOUND; number++) {
        (void)snprintf(page->name, sizeof page->name, "%s-%zu.html", dataset_name, number);
        PASS(name_index_add(&web->names, page->name, 0, &clash, error));
    }
    return SPANSET_OK;
}

static spanset_status list_in_index(site *web, const overview *view, site_page *page,
                                    spanset_error *error) {
    const char *name = view->data->manifest->name;
    char *archive = NULL;
    PASS(name_page(web, name, page, error));
    PASS(path_format(&archive, error, "%s/%s.tar.gz", web->folder, name));
    index_page_add(&web->index, view, page->name,
                   file_kind_of(archive) == FILE_REGULAR ? path_name(archive) : NULL);
    free(archive);
    return SPANSET_OK;
}

static spanset_status make_page(site *web, const char *directory, site_page *page,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    dataset *data = NULL;
    overview view = {0};
    series_list runs = {0};
    char *absolute = NULL;
    text_buffer way = {0};
    TRY(dataset_open(directory, DATASET_READ, &data, error));
    TRY(overview_make(data, &view, error));
    TRY(series_load_all(data, &runs, error));
    TRY(path_absolute(directory, &absolute, error));
    add_relative_path(&way, web->folder, absolute);
    TRY(text_status(&way, error));
    const dataset_page content = {.view = &view,
                                  .runs = &runs,
                                  .folder = text_string(&way),
                                  .index = web->page_count > 1 ? path_name(web->path) : NULL,
                                  .context = web->context,
                                  .out = &page->text};
    TRY(dataset_page_write(&content, error));
    if (web->page_count > 1) {
        TRY(list_in_index(web, &view, page, error));
    }
done:
    text_free(&way);
    free(absolute);
    series_list_free(&runs);
    overview_free(&view);
    dataset_close(data);
    return status;
}

/* For a path that the user did not name. */
static spanset_status check_replaceable(const char *path, spanset_error *error) {
    char start[sizeof HTML_SIGNATURE] = "";
    if (file_kind_of(path) == FILE_MISSING) {
        return SPANSET_OK;
    }
    if (file_kind_of(path) == FILE_REGULAR) {
        input *in = NULL;
        size_t count = 0;
        PASS(input_open(path, INPUT_STORED, &in, error));
        const spanset_status status = input_read(in, start, sizeof start - 1, &count, error);
        input_close(in);
        PASS(status);
    }
    if (strcmp(start, HTML_SIGNATURE) != 0) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "a page would replace this, which spanset did not write; move it, or "
                       "write to another folder");
    }
    return SPANSET_OK;
}

static spanset_status write_text(const char *path, const text_buffer *text, spanset_error *error) {
    const output_options options = {.gzip = path_has_suffix(path, ".gz")};
    return output_write_file(path, &options, text->bytes, text->length, error);
}

static spanset_status write_pages_and_index(const site *web, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer index = {0};
    char *path = NULL;
    TRY(index_page_write(&web->index, &index, error));
    /* The first round only looks, so that a refusal writes nothing. */
    for (int round = 0; round < 2; round++) {
        for (size_t at = 0; at < web->page_count; at++) {
            free(path);
            TRY(path_join(web->folder, web->pages[at].name, &path, error));
            TRY(round == 0 ? check_replaceable(path, error)
                           : write_text(path, &web->pages[at].text, error));
        }
    }
    TRY(write_text(web->path, &index, error));
done:
    free(path);
    text_free(&index);
    return status;
}

spanset_status spanset_report_html(const char *const *directories, size_t directory_count,
                                   const char *path, const spanset_context *context,
                                   spanset_error *error) {
    spanset_status status = SPANSET_OK;
    site web = {.context = context};
    size_t clash = 0;
    if (directory_count == 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "there is no dataset to report on");
    }
    if (directory_count > 1 && strcmp(path, "-") == 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "several datasets make several pages; name their index, as in "
                    "-o site/" DEFAULT_INDEX);
    }
    TRY(locate_site(&web, path, error));
    if (strcmp(web.path, path) != 0) {
        TRY(check_replaceable(web.path, error));
    }
    TRY(name_index_add(&web.names, path_name(web.path), 0, &clash, error));
    TRY(ALLOCATE(web.pages, directory_count, error));
    web.page_count = directory_count;
    for (size_t index = 0; index < directory_count; index++) {
        TRY(make_page(&web, directories[index], &web.pages[index], error));
        context_progress(context, "making pages", index + 1, directory_count);
    }
    TRY(directory_count > 1 ? write_pages_and_index(&web, error)
                            : write_text(web.path, &web.pages[0].text, error));
done:
    for (size_t index = 0; index < web.page_count; index++) {
        text_free(&web.pages[index].text);
    }
    index_page_free(&web.index);
    name_index_free(&web.names);
    free(web.pages);
    free(web.folder);
    free(web.path);
    return status;
}
