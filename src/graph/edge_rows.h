/* A graph's stored edges grouped into a row for each vertex, in linear time. */
#ifndef SPANSET_GRAPH_EDGE_ROWS_H
#define SPANSET_GRAPH_EDGE_ROWS_H

#include <spanset/graph.h>

/* Twice this still fits the 32 bits of a place in a row. */
#define EDGE_ROWS_MAX_EDGES 2000000000

/* Which end of an edge lists it. */
typedef enum row_end {
    ROW_OF_LESSER_END,
    ROW_OF_GREATER_END,
    ROW_OF_TAIL,
    ROW_OF_BOTH_ENDS
} row_end;

/* Vertex v's row is the places first[v] .. first[v + 1]. A zeroed one is empty. */
typedef struct edge_rows {
    uint32_t count;
    uint32_t *first;
    uint32_t *others;  /* the edge's other end */
    uint32_t *origins; /* the edge's index in the graph, if that was asked for */
} edge_rows;

/* Each row is in the order of the graph's edges. */
spanset_status edge_rows_make(const spanset_graph *graph, row_end end, bool with_origins,
                              edge_rows *rows, spanset_error *error);

/* Sorts each row by the other end, and keeps the order of equals. */
spanset_status edge_rows_sort(edge_rows *rows, uint32_t threads, spanset_error *error);

void edge_rows_free(edge_rows *rows);

#endif
