#include <spanset/publish.h>

#include "base/context.h"
#include "base/embedded.h"
#include "dataset/archive/tar_writer.h"
#include "dataset/verify.h"
#include "io/files.h"
#include "present/html/dataset_page.h"
#include "present/publish/metadata/release.h"

#include <inttypes.h>
#include <string.h>

static spanset_status license_file_write(const release *edition, text_buffer *out,
                                         spanset_error *error) {
    return license_write(&edition->terms, edition->view.data, edition->context, out, error);
}

/* Without the runs, whose timings would differ from one machine to the next. */
static spanset_status report_file_write(const release *edition, text_buffer *out,
                                        spanset_error *error) {
    const dataset_page page = {
        .view = &edition->view, .folder = "", .context = edition->context, .out = out};
    return dataset_page_write(&page, error);
}

static spanset_status checker_file_write(const release *edition, text_buffer *out,
                                         spanset_error *error) {
    (void)edition;
    text_add(out, embedded_text("present/publish/" CHECKER_FILE));
    return text_status(out, error);
}

/* What an archive holds beside the dataset's own files and SHA256SUMS. */
static const struct {
    const char *path;
    spanset_status (*write)(const release *edition, text_buffer *out, spanset_error *error);
} documents[] = {{LICENSE_FILE, license_file_write}, {README_FILE, readme_write},
                 {REPORT_FILE, report_file_write},   {CITATION_FILE, citation_write},
                 {PACKAGE_FILE, data_package_write}, {CROISSANT_FILE, croissant_write},
                 {ZENODO_FILE, zenodo_write},        {CHECKER_FILE, checker_file_write}};

static spanset_status add_documents(const release *edition, member_list *list,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    for (size_t index = 0; index < COUNT_OF(documents); index++) {
        members_sort(list);
        TRY(documents[index].write(edition, &text, error));
        TRY(contents_add_made(list, documents[index].path, &text, error));
    }
    members_sort(list);
    checksums_write(list, &text);
    TRY(contents_add_made(list, CHECKSUMS_FILE, &text, error));
    members_sort(list);
done:
    text_free(&text);
    return status;
}

/* This also keeps a slip of the hand from replacing a manifest or an instance. */
static spanset_status check_archive_name(const char *path, spanset_error *error) {
    if (path_has_suffix(path, ".tar.gz") || path_has_suffix(path, ".tgz") ||
        strcmp(path, "-") == 0 || file_kind_of(path) == FILE_OTHER) {
        return SPANSET_OK;
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                   "the archive is a gzipped tar file; give it a name that ends in .tar.gz");
}

/* Regenerates too, since the archive promises that its manifest gives its instances. */
static spanset_status verify_before_publishing(const dataset *data, const spanset_context *context,
                                               spanset_error *error) {
    const spanset_verify_options options = {.regenerate = true};
    spanset_verify_summary summary = {0};
    const spanset_status status = verify_source(data->source, &options, context, &summary, error);
    if (status == SPANSET_REJECTED) {
        const spanset_error cause = *error;
        return FAIL(error, SPANSET_REJECTED, "%s; nothing is published", cause.message);
    }
    if (status == SPANSET_OK && summary.uncertified > 0) {
        context_warn(context,
                     "the archive lacks %" PRIu64 " of the results that the manifest asks for; "
                     "'spanset certify %s' would add them",
                     summary.uncertified, data->directory);
    }
    return status;
}

spanset_status spanset_publish(const char *directory, const char *path,
                               const spanset_context *context, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const output_options packing = {
        .gzip = true, .durable = true, .threads = context_threads(context)};
    dataset *data = NULL;
    member_list list = {0};
    release edition = {0};
    output *out = NULL;
    TRY(check_archive_name(path, error));
    TRY(dataset_open(directory, DATASET_FROZEN, &data, error));
    TRY(release_make(data, &list, context, &edition, error));
    TRY(output_open(path, &packing, &out, error));
    TRY(verify_before_publishing(data, context, error));
    TRY(contents_gather(data, context, &list, error));
    TRY(add_documents(&edition, &list, error));
    TRY(tar_write(data, &list, context, out, error));
    TRY(output_commit(out, error));
    if (data->manifest->date[0] == '\0') {
        context_note(
            context,
            "the manifest has no 'date', so citations will have no year, and " CROISSANT_FILE
            " lacks the datePublished that Croissant requires");
    }
done:
    output_close(out);
    release_free(&edition);
    members_free(&list);
    dataset_close(data);
    return status;
}
