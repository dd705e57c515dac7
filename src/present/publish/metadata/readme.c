/* The archive's README.md, for a reader who has never heard of spanset. */
#include "present/draw/markup.h"
#include "present/publish/metadata/release.h"

static void add_line_of(text_buffer *out, const char *before, const char *text) {
    if (text[0] != '\0') {
        text_add(out, before);
        markup_markdown(out, text, false);
    }
}

static void add_heading(text_buffer *out, const release *edition) {
    const spanset_manifest *manifest = edition->manifest;
    add_line_of(out, "# ", manifest->title);
    text_add(out, "\n");
    for (size_t index = 0; index < manifest->author_count; index++) {
        const person *author = &edition->authors[index];
        add_line_of(out, "\n- ", author->author->name);
        add_line_of(out, ", ", author->author->affiliation);
        if (author->orcid_url[0] != '\0') {
            text_printf(out, " <%s>", author->orcid_url);
        }
    }
    text_add(out, "\n\n");
    markup_markdown(out, text_string(&edition->abstract), true);
    text_printf(out,
                "\n\nOpen [" REPORT_FILE "](" REPORT_FILE ") in a browser for a table of the "
                "instances, with plots and drawings.\n\nLicence: [%s](" LICENSE_FILE ")",
                edition->terms.id);
    add_line_of(out, ". Version: ", manifest->version);
    add_line_of(out, ". Released: ", manifest->date);
    if (edition->home_url.length > 0) {
        text_printf(out, ". Home: <%s>", edition->home_url.bytes);
    }
    text_add(out, ".\n");
}

static void add_sets(text_buffer *out, const overview *view) {
    const dataset *data = view->data;
    text_printf(out,
                "\n## Sets\n\n*Fidelity* says how a set stands to the %s of a paper.\n\n"
                "| family | instances | vertices | %s | fidelity | description |\n"
                "|---|--:|--:|--:|---|---|\n",
                view->words->graphs, view->words->edges);
    for (size_t index = 0; index < data->manifest->set_count; index++) {
        const manifest_set *set = &data->manifest->sets[index];
        const size_ranges sizes = instance_sizes(data, set->first_instance, set->instance_count);
        text_printf(out, "| %s | ", set_family_name(set));
        markup_count(out, set->instance_count);
        text_add(out, " | ");
        add_range(out, sizes.vertices);
        text_add(out, " | ");
        add_range(out, sizes.edges);
        text_printf(out, " | %s%s%s |", set->fidelity, set->fidelity[0] != '\0' ? ": " : "",
                    fidelity_meaning(set->fidelity));
        add_line_of(out, " ", set->description);
        text_add(out, " |\n");
    }
}

static void add_definitions(text_buffer *out, const overview *view) {
    const bool has_both = view->subjects == OF_BOTH;
    if ((view->subjects & OF_TREES) != 0) {
        text_printf(out,
                    "%s asks for a spanning tree. A *branch vertex* has a "
                    "degree above 2 in the tree, and *d* bounds every degree.\n",
                    has_both ? "A tree problem" : "Each problem");
    }
    if ((view->subjects & OF_FLOWS) != 0) {
        text_printf(
            out,
            "%s asks for a flow, which keeps between each arc's lower capacity and its capacity. "
            "An arc whose capacity is\nmissing, or below its lower one, has no limit. An "
            "*infeasible* network has no flow that meets its supplies,\n"
            "and in an *unbounded* one every flow has a better one. The proved bound of a maximum "
            "is an upper one.\n",
            has_both ? "A flow problem" : "Each problem");
    }
    text_printf(
        out,
        "An *open* result has a gap between its best %s and its proved %s, or lacks one of them.\n",
        view->words->solution, view->words->bound);
}

static void add_results(text_buffer *out, const overview *view) {
    tally_column columns[TALLY_COLUMNS];
    const size_t column_count = tally_columns(view, &view->total, columns);
    text_add(out, "\n## Results\n\n");
    add_definitions(out, view);
    text_printf(out, "\n| problem | %s the |",
                (view->subjects & OF_FLOWS) != 0 ? "asks for" : "minimises");
    for (size_t column = 0; column < column_count; column++) {
        text_printf(out, " %s |", columns[column].state);
    }
    text_add(out, "\n|---|---|");
    for (size_t column = 0; column < column_count; column++) {
        text_add(out, "--:|");
    }
    text_add(out, "\n");
    for (size_t index = 0; index < view->task_count; index++) {
        const task_tally *tally = &view->tasks[index];
        char label[TASK_LABEL_SIZE];
        text_printf(out, "| %s | %s%s |", task_label(tally->task, label),
                    objective_prefix(view, tally->task.problem),
                    problem_about(tally->task.problem)->objective);
        (void)tally_columns(view, tally, columns);
        for (size_t column = 0; column < column_count; column++) {
            text_add(out, " ");
            markup_count(out, columns[column].count);
            text_add(out, " |");
        }
        text_add(out, "\n");
    }
}

static void add_formats(text_buffer *out, const dataset *data) {
    for (size_t index = 0; index < spanset_format_count(); index++) {
        const spanset_format *format = spanset_format_at(index);
        size_t instance = 0;
        while (instance < data->instance_count && data->instances[instance].format != format) {
            instance++;
        }
        if (instance < data->instance_count) {
            text_printf(out, ". Format `%s`: ", format->name);
            markup_markdown(out, format->summary, false);
        }
    }
}

static void add_files(text_buffer *out, const release *edition) {
    const wording *words = edition->view.words;
    text_printf(out,
                "\n## Files\n\n| path | holds |\n|---|---|\n"
                "| `" MANIFEST_FILE
                "` | the recipe, from which every instance can be made again |\n"
                "| `" INSTANCES_FILE "` | each instance's parameters, seed, size and hashes |\n"
                "| `" INSTANCES_FOLDER "/` | the %s, as gzipped text",
                words->graphs);
    add_formats(out, edition->view.data);
    text_add(out, " |\n");
    if (members_find(edition->members, RESULTS_FILE) != NULL) {
        text_printf(out,
                    "| `" RESULTS_FILE "` | %s |\n"
                    "| `" CERTIFICATES_FOLDER "/` | for each result, the best %s and a proof of "
                    "the %s, as gzipped text |\n",
                    words->results, words->solution, words->bound);
    }
    text_add(out, "| `" CHECKER_FILE "` | a program that checks all of this |\n"
                  "| `" CHECKSUMS_FILE "` | the hash of every other file |\n"
                  "| `" CITATION_FILE "`, `" PACKAGE_FILE "`, `" CROISSANT_FILE "`, `" ZENODO_FILE
                  "` | metadata for catalogues; `" PACKAGE_FILE "` explains each column |\n");
}

static const char instructions[] =
    "\n## Checking and rebuilding\n\n"
    "No solver need be trusted, and nothing installed but Python 3.8 or later. In this folder:\n\n"
    "```sh\n"
    "python3 -I " CHECKER_FILE "\n"
    "```\n\n"
    "This checks the hash of every file, reads each graph, follows each proof in exact arithmetic, "
    "and holds each\nresult against its proof. It prints every fault, and exits with 0 only if all "
    "is confirmed. `--only PATTERN` and\n`--max-edges M` take a part of the instances. It names "
    "any graph whose format it does not read.\n\n"
    "`" CHECKER_FILE "` came with the claims that it checks, so read it first, or use a copy that "
    "you trust:\n`python3 -I /path/to/" CHECKER_FILE " .` With `-I`, Python loads no other code "
    "from this folder.\n\n"
    "The dataset was made with spanset, an open-source program that generates such graphs from a "
    "manifest and solves them.\nIts own checker shares no code with `" CHECKER_FILE "`.\n\n"
    "```sh\n"
    "spanset verify . --regenerate         # the manifest gives these graphs, and every proof "
    "holds\n"
    "spanset build " MANIFEST_FILE " -o again  # make the instances again, byte for byte\n"
    "spanset certify again                 # and solve them again\n"
    "```\n\n"
    "`spanset convert` turns an instance into another format, and `spanset run` compares your "
    "solver with these results.\n";

static void add_references(text_buffer *out, const spanset_manifest *manifest) {
    for (size_t index = 0; index < manifest->reference_count; index++) {
        const manifest_reference *reference = &manifest->references[index];
        text_add(out, index == 0 ? "\n## References\n\n" : "");
        add_line_of(out, "- ", reference->text);
        if (reference->doi[0] != '\0') {
            text_add(out, " <" DOI_RESOLVER);
            markup_url_path(out, reference->doi);
            text_add(out, ">");
        }
        if (reference->url[0] != '\0') {
            text_add(out, " <");
            markup_url(out, reference->url);
            text_add(out, ">");
        }
        text_add(out, "\n");
    }
}

spanset_status readme_write(const release *edition, text_buffer *out, spanset_error *error) {
    add_heading(out, edition);
    add_sets(out, &edition->view);
    if (edition->view.task_count > 0) {
        add_results(out, &edition->view);
    }
    add_files(out, edition);
    text_add(out, instructions);
    text_printf(out, "\n## Citing\n\n```bibtex\n%s\n```\n", text_string(&edition->bibtex));
    add_references(out, edition->manifest);
    return text_status(out, error);
}
