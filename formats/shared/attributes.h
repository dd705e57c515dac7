/* Named attributes and columns: which of a graph's numbers each name stands for. */
#ifndef SPANSET_FORMATS_ATTRIBUTES_H
#define SPANSET_FORMATS_ATTRIBUTES_H

#include "formats/shared/reader.h"

#define RANK_OF_WEIGHT 100

#define CAPACITY_NAMES "capacity|cap|upper"

typedef struct attribute {
    bool is_known;
    uint32_t field; /* an edge_field or a vertex_field */
    int rank;       /* of a name for weights: the highest that a file uses is the one that counts */
} attribute;

attribute edge_attribute(const reader *in, token name);
attribute vertex_attribute(token name);

/* These take a value as text. An unknown attribute is noted as skipped. */
spanset_status put_edge_attribute(reader *in, size_t edge, attribute use, token name, token value);
spanset_status put_vertex_attribute(reader *in, uint32_t vertex, attribute use, token name,
                                    token value);

/* Like put_edge_attribute, but only gives the number, if it is one to keep. */
spanset_status take_edge_attribute(reader *in, attribute use, token name, token value,
                                   spanset_decimal *number, bool *is_taken);

/* Whether a capacity says that there is no limit, as "inf" does. */
bool means_no_limit(const reader *in, token capacity);

/* Coordinates in one value, as in "1.5,2", "1.5,2!" or "(1.5,2)". */
spanset_status put_position(reader *in, uint32_t vertex, token name, token value);

/* The graph's own attribute "network" is "min", "max" or "asn". Any other is a mere description. */
void put_graph_attribute(reader *in, token name, token value);
spanset_network network_named(token name); /* NONE for any other name */
const char *network_name(spanset_network network);

#endif
