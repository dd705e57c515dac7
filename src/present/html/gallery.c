/* A few drawings that show what a dataset's families and problems look like. */
#include "present/html/dataset_page.h"

#include "base/context.h"

#include <spanset/draw.h>

#include <stdlib.h>
#include <string.h>

#define MOST_DRAWINGS 6
#define MOST_VERTICES 2500
#define MOST_EDGES 1000000
#define BEST_VERTEX_COUNT 120 /* legible in half a page's width */

typedef struct exhibit {
    size_t instance;
    const spanset_result *result; /* NULL for the graph alone */
} exhibit;

/* How poorly a candidate would add to those chosen: first by repeating a family, a problem or a
 * graph, then by its size. Negative if it would add nothing. */
static double demerit(const dataset *data, exhibit candidate, const exhibit *chosen, size_t count) {
    const instance_row *row = &data->instances[candidate.instance];
    double repeats = 0;
    for (size_t index = 0; index < count; index++) {
        const exhibit *other = &chosen[index];
        const bool same_family =
            strcmp(row->recipe.family, data->instances[other->instance].recipe.family) == 0;
        const bool both_solved = candidate.result != NULL && other->result != NULL;
        const bool same_problem =
            both_solved && candidate.result->task.problem == other->result->task.problem;
        const bool same_size = row->vertex_count == data->instances[other->instance].vertex_count;
        if (same_family && (!both_solved || (same_problem && same_size))) {
            return -1;
        }
        repeats += (same_family ? 2 : 0) + (same_problem ? 1 : 0) + (same_size ? 0.5 : 0);
    }
    const double size = (row->vertex_count + 1.0) / BEST_VERTEX_COUNT;
    const double density = (double)row->edge_count / (row->vertex_count + 1.0);
    const double misfit = (size > 1 ? size : 1 / size) + density / (density + 10);
    return (candidate.result == NULL ? 1000 : 0) + repeats + misfit / (misfit + 10);
}

/* Sets chosen[count] to the best next exhibit. Returns false if there is none. */
static bool choose(const dataset *data, exhibit *chosen, size_t count) {
    double least = -1;
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        const instance_row *row = &data->instances[instance];
        if (row->vertex_count == 0 || row->vertex_count > MOST_VERTICES ||
            row->edge_count > MOST_EDGES) {
            continue;
        }
        for (size_t index = 0; index <= row->result_count; index++) {
            const exhibit candidate = {
                instance, index < row->result_count ? &row->results[index].result : NULL};
            const bool drawable = candidate.result == NULL || candidate.result->has_value;
            const double score = drawable ? demerit(data, candidate, chosen, count) : -1;
            if (score >= 0 && (least < 0 || score < least)) {
                least = score;
                chosen[count] = candidate;
            }
        }
    }
    return least >= 0;
}

static void add_caption(const dataset_page *page, exhibit shown) {
    const instance_row *row = &page->view->data->instances[shown.instance];
    text_add(page->out, "<figcaption>");
    html_open_file_link(page->out, page->folder, row->file);
    markup_text(page->out, row->recipe.name);
    text_add(page->out, "</a>");
    if (shown.result != NULL) {
        char label[TASK_LABEL_SIZE];
        char value[SPANSET_DECIMAL_TEXT_SIZE];
        spanset_decimal_format(shown.result->value, value);
        text_printf(page->out, " <small>%s: %s %s</small>", task_label(shown.result->task, label),
                    shown.result->outcome == SPANSET_OPTIMAL ? "optimum" : "best known", value);
    }
    text_add(page->out, "</figcaption>\n");
}

/* Fills the one that the task asks for. */
static spanset_status load_solution(const dataset *data, exhibit shown, const spanset_graph *graph,
                                    spanset_tree *tree, spanset_flow *flow, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    char path[MEMBER_PATH_SIZE];
    bool found = false;
    spanset_claims claims = {.size = sizeof claims};
    certificate_path(data->instances[shown.instance].recipe.name, shown.result->task, path);
    TRY(dataset_load_certificate(data, shown.instance, shown.result->task, &text, &found, error));
    if (!found) {
        TRY(FAIL_AT(error, SPANSET_REJECTED, path, 0, "the certificate is missing"));
    }
    const spanset_certificate certificate = {path, text.bytes, text.length};
    TRY(problem_is_of_flows(shown.result->task.problem)
            ? spanset_check_claims(graph, &certificate, &claims, flow, error)
            : spanset_check(graph, &certificate, &claims.result, tree, error));
done:
    text_free(&text);
    return status;
}

static spanset_status add_exhibit(const dataset_page *page, exhibit shown, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_graph graph = {0};
    spanset_tree tree = {0};
    spanset_flow flow = {0};
    const bool is_network = shown.result != NULL
                                ? problem_is_of_flows(shown.result->task.problem)
                                : page->view->standings[shown.instance].subjects == OF_FLOWS;
    const spanset_draw_options options = {.tree = shown.result != NULL ? &tree : NULL};
    char *svg = NULL;
    size_t length = 0;
    TRY(dataset_load_graph(page->view->data, shown.instance, &graph, error));
    if (shown.result != NULL) {
        TRY(load_solution(page->view->data, shown, &graph, &tree, &flow, error));
    }
    TRY(is_network ? spanset_draw_flow(&graph, &flow, NULL, &svg, &length, error)
                   : spanset_draw(&graph, &options, &svg, &length, error));
    text_add(page->out, "<figure class=\"drawing\">");
    add_caption(page, shown);
    text_append(page->out, svg, length);
    text_add(page->out, "</figure>\n");
done:
    free(svg);
    spanset_flow_free(&flow);
    spanset_tree_free(&tree);
    spanset_graph_free(&graph);
    return status;
}

spanset_status gallery_write(const dataset_page *page, spanset_error *error) {
    exhibit chosen[MOST_DRAWINGS] = {{0}};
    for (size_t count = 0; count < MOST_DRAWINGS && choose(page->view->data, chosen, count);
         count++) {
        const spanset_status status = add_exhibit(page, chosen[count], error);
        if (status == SPANSET_SYSTEM) {
            return status;
        }
        if (status != SPANSET_OK) {
            context_warn(page->context, "a drawing is left out: %s", error->message);
        }
    }
    return SPANSET_OK;
}
