/* Each format as its specification, its programs and its users write it, and as it goes wrong. */
#include "base/memory.h"
#include "support/graph_text.h"
#include "support/support.h"

#include <string.h>

typedef struct example {
    const char *name;
    const char *text;
    const char
        *expected; /* "format, the graph as describe_graph gives it", or "!part of the error" */
    const char *warning; /* part of it; NULL if there must be none */
    spanset_read_options options;
} example;

static void check_examples(const example *examples, size_t count) {
    size_t failures = 0;
    for (const example *next = examples; next < examples + count; next++) {
        reading result =
            read_graph_text(next->text, strlen(next->text), next->name, &next->options);
        text_buffer found = {0};
        text_printf(&found, "%s, ", result.format);
        describe_graph(&result.graph, &found);
        const char *warnings = text_string(&result.warnings);
        const bool is_right =
            next->expected[0] == '!'
                ? result.status == SPANSET_BAD_INPUT &&
                      strstr(result.error.message, next->expected + 1) != NULL
                : strcmp(text_string(&found), next->expected) == 0 &&
                      (next->warning != NULL ? strstr(warnings, next->warning) != NULL
                                             : *warnings == '\0');
        if (!is_right) {
            print_error("%s:\n%s\n  expected %s\n  but got  %s %s\n", next->name, next->text,
                        next->expected,
                        result.status == SPANSET_OK ? text_string(&found) : result.error.message,
                        warnings);
            failures++;
        }
        text_free(&found);
        reading_free(&result);
    }
    assert_int_equal(failures, 0);
}

#define EXAMPLES(test, ...)                                                                        \
    static void test(void **state) {                                                               \
        (void)state;                                                                               \
        static const example examples[] = {__VA_ARGS__};                                           \
        check_examples(examples, COUNT_OF(examples));                                              \
    }

/* clang-format off */
EXAMPLES(dimacs,
    {"g", "c hello\nP EDGE 3 2\n\nE 1 2\n e\t2 3", "dimacs, 3: 1-2 2-3"},
    {"g", "p col 3 3\ne 1 2\ne 2 1\ne 3 3\n", "dimacs, 3: 1-2", "dropped 1 loop"},
    {"g", "p edge 2 2\ne 1 2 5\ne 2 1 3\n", "dimacs, 2: 1-2=3", "merged 1 parallel edge, keeping the lightest"},
    {"g", "p tw 3 2\n1 2\n2 3\n", "dimacs, 3: 1-2 2-3"},
    {"g", "p sp 2 2\na 1 2 0.1\na 2 1 -7\n", "dimacs, 2: 1>2=0.1 2>1=-7"},
    {"g", "p sp 2 2\na 1 2 4\na 2 1 3\n", "dimacs, 2: 1-2=3", NULL, {.direction = SPANSET_DIRECTION_UNDIRECTED}},
    {"g", "p sp 2 3\na 1 2 4\na 1 2 3\na 1 1 0\n", "dimacs, 2: 1>2=3", NULL, {.simplify = true}},
    {"g", "p min 2 1\nn 1 4\nn 2 -4\na 1 2 1 9 3\n", "dimacs, 2: 1>2=3[1,9] | supplies 4 -4"},
    {"g", "p max 2 1\nn 2 s\nn 1 t\na 2 1 9\n", "dimacs, 2: 2>1=9[0,9] | supplies -1 1", NULL, {.weight_name = "capacity"}},
    {"g", "p asn 2 1\nn 1\na 1 2 9\n", "dimacs, 2: 1>2=9 | supplies 1 -1"},
    {"g", "p edge 2 1\ne 1 2\np edge 3 0\n", "!g:3: the file holds several graphs"},
    {"g", "p edge 2 1\ne 1 2\np edge 3 0\n", "dimacs, 3:", NULL, {.graph_number = 2}},
    {"g", "p edge 2 1\ne 1 2\n", "!there is no graph 2", NULL, {.graph_number = 2}},
    {"g", "p edge 3 2\ne 1 2\n", "!g:2: the header promises 2 edges, but the file has 1"},
    {"g", "p edge 3 1\ne 1 2\ne 2 3\n", "!promises 1 edges, but the file has 2"},
    {"g", "p edge 3 2\ne 1 2\ne 2 4\n", "!g:3: vertex 4 is out of range"},
    {"g", "p edge 3 1\ne 0 2\n", "!g:2: vertex 0 is out of range"},
    {"g", "p edge 3 1\ne 1 18446744073709551617\n", "!too large"},
    {"g", "p edge 3 2\ne 1 2 5\ne 2 3\n", "!g:3: expected a weight"},
    {"g", "p edge 3 1\ne 1 2 nan\n", "!g:2: a weight must be a finite number"},
    {"g", "p edge 3 1\ne 1 2 1e999\n", "!cannot be held exactly"},
    {"g", "p edge 3 1\ne 1 2 0.123456789012345678901\n", "!19 significant digits"},
    {"g", "e 1 2\ne 2 3\n", "!expected the problem line"},
    {"g", "p min 2 0\nn 1 4\nn 1 5\n", "!g:3: this vertex has been described before"},
    {"g", "p edge 1999999999 0\n", "!g:1: 1999999999 vertices pass the limit"},
    {"g", "p edge 5 99999999999\n", "!pass the limit"})

EXAMPLES(edge_lists,
    {"g", "0 1\n1 3\n", "edgelist, 4: 1-2 2-4"},
    {"g", "1 2\n2 3\n", "edgelist, 4: 2-3 3-4", NULL, {.base = SPANSET_BASE_ZERO}},
    {"g", "0 1\n", "!there is a vertex 0", NULL, {.base = SPANSET_BASE_ONE}},
    {"g", "10 20\n20 35\n", "edgelist, 3: 1-2 2-3 | 10 20 35", NULL, {.base = SPANSET_BASE_NAMES}},
    {"g", "# Nodes: 3\n# FromNodeId\tToNodeId\n0\t1\n1\t0\n1\t2\n", "edgelist, 3: 1-2 2-3", "--directed"},
    {"g", "1 2\n2 1\n", "edgelist, 2: 1>2 2>1", NULL, {.direction = SPANSET_DIRECTION_DIRECTED}},
    {"g", "% sym\n1 2 5 1300000000\n2 3 6 1300000001\n", "edgelist, 3: 1-2=5 2-3=6", "column 4"},
    {"g", "1 2 5 7\n2 3 6 8\n", "edgelist, 3: 1-2=7 2-3=8", "column 3", {.weight_name = "4"}},
    {"g", "0 1 {}\n1 2 {}\n", "edgelist, 3: 1-2 2-3"},
    {"g", "a b {'weight': 2.5, 'c': 'x, y'}\nb c {'weight': np.float64(3.0)}\n", "edgelist, 3: 1-2=2.5 2-3=3 | a b c", "skipped 1"},
    {"g", "1.000e+00 2.000e+00 2.500e-01\n2.000e+00 3.000e+00 1.0e+00\n", "edgelist, 3: 1-2=0.25 2-3=1"},
    {"g", "1 2 2,5\n2 3 4\n", "edgelist, 3: 1-2=2.5 2-3=4"},
    {"g", "u v w\n1 2 5 # near\n2 3 6\n", "edgelist, 3: 1-2=5 2-3=6"},
    {"g", "\"from\" \"to\"\n\"1\" 2 3\n\"2\" 1 3\n", "edgelist, 3: 1-3 2-3"},
    {"g", "a b\nb c\n", "edgelist, 3: 1-2 2-3 | a b c"},
    {"g", "node1 node2\nnode2 node3\n", "edgelist, 3: 1-2 2-3 | node1 node2 node3"},
    {"g", "New York\tSan José\t5\nSan José\tLima\t6\n", "edgelist, 3: 1-2=5 2-3=6 | New York San José Lima"},
    {"g", "5000000001 5000000002\n5000000002 7\n", "edgelist, 3: 1-2 2-3 | 5000000001 5000000002 7"},
    {"g", "5 2\n1 2 7\n2 3 8\n", "edgelist, 5: 1-2=7 2-3=8"},
    {"g", "4 5\n1 2\n1 3\n1 4\n2 3\n3 4\n", "edgelist, 4: 1-2 1-3 1-4 2-3 3-4"},
    {"g", "4 2\n1 2\n2 3\n", "edgelist, 4: 1-2 2-3", "--header no"},
    {"g", "4 2\n1 2\n2 3\n", "edgelist, 4: 1-2 2-3 2-4", NULL, {.header = SPANSET_HEADER_ABSENT}},
    {"g", "4 2\n1 2\n2 3\n", "edgelist, 4: 1-2 2-3", NULL, {.header = SPANSET_HEADER_PRESENT}},
    {"g", "5\n2\n0 1 0.5\n1 2 0.25\n", "edgelist, 5: 1-2=0.5 2-3=0.25"},
    {"g", "3 2\n1 2 7\n2 3 8\n2\n1 3\n", "edgelist, 3: 1-2=7 2-3=8", "terminals"},
    {"g", "3 2\n1 2 7\n2 3 8\n1 1\n2 2\n3 1", "andinst, 3: 1-2=7 2-3=8 | bounds 1 2 1"},
    {"g", "3 2\n1 2 7\n2 3 8\n1 1\n2 2\n", "!promises 3 vertices with degree bounds"},
    {"g", "3 3\n1 2 7\n2 3 8\n", "!promises 3 edges"},
    {"g", "3 1\n1 2 7\n2 3 8\n", "!g:3: the header promises 1 edges, but the file goes on"},
    {"g", "3 2\n1 2 7\n2 4 8\n", "!out of"},
    {"g", "4 6\n1 2\n1 3\n1 4\n", "!promises 6 edges"},
    {"g", "4 3 0\n1 2 0\n2 3 0\n", "!promises 3 edges"},
    {"g", "1 2 5\n2 3 6\n3 4\n", "!g:3: this line has 2 fields"},
    {"g", "1 2\n2 3\n3\n", "!g:3: an edge needs two vertices"},
    {"g", "1 2\n2 -3\n", "!g:2: vertex -3 is out of range"},
    {"g", "1 2\n2 1999999999\n", "!limit"},
    {"g", "1 2\n2 3\n3 x4\n", "edgelist, 4: 1-2 2-3 3-4 | 1 2 3 x4", "'x4' on line 3"},
    {"g", "1 2 5\n2 3 NaN\n", "!g:2: a weight must be a finite number"},
    {"g", "1 2 5\n2 3 heavy\n", "!g:2: expected a weight"},
    {"g", " \n", "!the file is empty"},
    {"g", "These words are not a graph at all.\n", "!no graph format"})

EXAMPLES(csv,
    {"g", "1,2,5\n2,3,6\n", "csv, 3: 1-2=5 2-3=6"},
    {"g", "Roads, 2024\n\nFrom,To,Length (km)\n1,2,5\n,,\n2,3,6\n", "csv, 3: 1-2=5 2-3=6"},
    {"g", "Title;;\nA;B;km\n1;2;1,5\n2;3;1.234,5\n", "csv, 3: 1-2=1.5 2-3=1234.5"},
    {"g", "sep=;\nsource;target;weight\na;b;1,234\n", "csv, 2: 1-2=1.234 | a b"},
    {"g", "1,2,\"1,5\"\n2,3,\"2,25\"\n", "csv, 3: 1-2=1.5 2-3=2.25"},
    {"g", "1,2,\"1,234\"\n", "!--decimal-mark point"},
    {"g", "1,2,\"1,234\"\n", "csv, 2: 1-2=1234", NULL, {.decimal_mark = '.'}},
    {"g", "1;2;1.234\n2;3;1,5\n", "!g:1: a number here is in doubt"},
    {"g", "1;2;1.5\n2;3;1,5\n", "!g:2: '1,5' does not fit"},
    {"g", "u,v,w\n1,2,3,5\n", "!g:2: this line has 4 fields"},
    {"g", "\"source\",\"target\"\n\"1\",\"2\"\n\"2\",\"4\"\n", "csv, 4: 1-2 2-4"},
    {"g", "source,target\n\"a, \"\"b\"\"\",'=c\n#tag,'=c\n", "csv, 3: 1-2 2-3 | a, \"b\" =c #tag"},
    {"g", ",source,target,weight\n0,1,2,5\n1,2,3,6\n", "csv, 3: 1-2=5 2-3=6"},
    {"g", "\"\",\"V1\",\"V2\"\n\"1\",2,3\n\"2\",1,3\n", "csv, 3: 1-3 2-3"},
    {"g", ",0,1\n0,1,2\n1,2,3\n2,3,4\n", "csv, 4: 1-2 2-3 3-4"},
    {"g", ",2,5\n2,3,6\n", "!g:1: an edge needs two vertices"},
    {"g", "weight,target,source\n5,b,a\n", "csv, 2: 1-2=5 | a b"},
    {"g", "Source,Target,Type,Id,Label,Weight\n1,2,Directed,0,,2.0\n", "csv, 2: 1>2=2"},
    {"g", "a,b,cost,weight\n1,2,5,6\n", "csv, 2: 1-2=6", "cost"},
    {"g", "a,b,km,minutes\n1,2,5,6\n", "csv, 2: 1-2", "--weight NAME"},
    {"g", "a,b,km,minutes\n1,2,5,6\n", "csv, 2: 1-2=6", "km", {.weight_name = "minutes"}},
    {"g", "a,b,km\n1,2,5\n", "!--weight asks for 'miles'", NULL, {.weight_name = "miles"}},
    {"g", "source,target,weight\n1,2,5\n2,3,\n", "csv, 3: 1-2=5 2-3=1", "no weight is given for 1 edge"},
    {"g", "person,friend\nann,bob\nbob,cy\n", "csv, 5: 1-2 3-4 4-5 | person friend ann bob cy", "--header yes"},
    {"g", "person,friend\nann,bob\n", "csv, 2: 1-2 | ann bob", NULL, {.header = SPANSET_HEADER_PRESENT}},
    {"g", "ann,bob,5\nbob,cy,6\n", "csv, 3: 1-2=5 2-3=6 | ann bob cy"},
    {"g", "source,target\nZo\xEB,Jos\xE9\n", "csv, 2: 1-2 | Zoë José"},
    {"g", ",a,b,c\na,0,2,3\nb,2,0,\nc,3,,0\n", "csv, 3: 1-2=2 1-3=3 | a b c"},
    {"g", "id,x,y\n1,0,0\n2,3,4\n", "csv, 2: 1-2=5 | at 0,0 3,4", "--metric"},
    {"g", "a,b,weight\na,b,1\n", "csv, 2: 1-2=1 | a b"},
    {"g", "Roads, spring\nA,B\n1,2\n2,3\n", "csv, 3: 1-2 2-3"},
    {"g", "a,b\nstart,end\nc,d\n", "csv, 2: 1-2 | c d", "--header no"},
    {"g", "x,y,weight\n1,2,5\n", "csv, 2: 1-2=5"},
    {"g", "u,v\na,b\n", "csv, 2: 1-2 | a b"},
    {"g", "{\"nodes\": [1, 2]}", "!no graph format"},
    {"g.csv", "source\ttarget\n1\t2\n", "csv, 2: 1-2"},
    {"g", "source,target\n1,\"2\n", "!g:2: the quote that opens here is never closed"})

EXAMPLES(bare_numbers,
    {"g", "0 1 1\n1 0 0\n1 0 0\n", "matrix, 3: 1-2 1-3"},
    {"g", "0,1,0\n0,0,1\n0,0,0\n", "matrix, 3: 1>2 2>3"},
    {"g", "1e9 0 2.5 0 1e9 3 2.5 3 1e9", "matrix, 3: 1-2=0 1-3=2.5 2-3=3"},
    {"g", "3\n0 4 5\n4 0 6\n5 6 0\n", "matrix, 3: 1-2=4 1-3=5 2-3=6"},
    {"g", "0 4 0 0\n4 0 6 0\n0 6 0 2\n0 0 2 0\n", "!--zeros gaps"},
    {"g", "0 4 0\n4 0 6\n0 6 0\n", "matrix, 3: 1-2=4 2-3=6", NULL, {.zeros = SPANSET_ZEROS_GAPS}},
    {"g.matrix", "0 4 5\n4 0 6\n5 6\n", "!8 numbers make no square matrix"},
    {"g", "1\n2 3\n4 5 6\n", "triangle, 4: 1-2=1 1-3=2 1-4=4 2-3=3 2-4=5 3-4=6"},
    {"g", "1 2 3\n4 5\n6\n", "triangle, 4: 1-2=1 1-3=2 1-4=3 2-3=4 2-4=5 3-4=6"},
    {"g", "0\n2 0\n4 5 0\n", "triangle, 3: 1-2=2 1-3=4 2-3=5", "diagonal"},
    {"g", "0 0 3 4 6 8\n", "!(--from triangle) or 3 points (--from points)"},
    {"sym1", "0 0 3 4 6 8\n", "triangle, 4: 1-2=0 1-3=0 1-4=4 2-3=3 2-4=6 3-4=8"},
    {"crd1", "0 0\n3 4\n", "points, 2: 1-2=5 | at 0,0 3,4"},
    {"g", "0.5 0\n3.5 4.4\n0.5 0.5\n", "points, 3: 1-2=5 1-3=1 2-3=5 | at 0.5,0 3.5,4.4 0.5,0.5"},
    {"g.points", "0 0\n1 1\n", "points, 2: 1-2=2 | at 0,0 1,1", NULL, {.metric = SPANSET_METRIC_CEIL}},
    {"g", "1 0.5 0\n2 3.5 4\n3 0.5 1\n4 0.5 2\n", "points, 4: 1-2=5 1-3=1 1-4=2 2-3=4 2-4=4 3-4=1 | at 0.5,0 3.5,4 0.5,1 0.5,2"},
    {"g", "693 78\n88 609\n781 5\n436 917\n276 757\n358 856\n67 963\n299 151\n59 205\n91 991\n", "!(--from points)"},
    {"g", "1 2 3 4 5 6\n2 3 4 5 6 7\n", "!(--from edgelist)"},
    {"g.points", "0 0 1 1 2\n", "!lacks a coordinate"},
    {"g.points", "0 0\n1e15 1\n", "!limit"})

#define TSP "NAME: t\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
#define K4 "tsplib, 4: 1-2=1 1-3=2 1-4=3 2-3=4 2-4=5 3-4=6"
#define TWO_POINTS(type, points) "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: " type "\nNODE_COORD_SECTION\n" points
EXAMPLES(tsplib,
    {"g", TSP "FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9 1 2 3 1 9 4 5 2 4 9 6 3 5 6 9\nEOF\n", K4},
    {"g", TSP "UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3 4 5 6", K4},
    {"g", TSP "LOWER_COL\nEDGE_WEIGHT_SECTION\n1 2 3 4 5 6", K4},
    {"g", TSP "LOWER_ROW\nEDGE_WEIGHT_SECTION\n1 2 4 3 5 6", K4},
    {"g", TSP "UPPER_COL\nEDGE_WEIGHT_SECTION\n1 2 4 3 5 6", K4},
    {"g", TSP "UPPER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 2 3 0 4 5 0 6 0", K4},
    {"g", TSP "LOWER_DIAG_COL\nEDGE_WEIGHT_SECTION\n0 1 2 3 0 4 5 0 6 0", K4},
    {"g", TSP "LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 0 2 4 0 3 5 6 0", K4},
    {"g", TSP "upper_diag_col\nedge_weight_section:\n0 1 0 2 4 0 3 5 6 0\neof", K4},
    {"g", TSP "UPPER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 2 3 0 4 5 0 6 0\nEDGE_DATA_SECTION\n3 2\n3 4\n-1\n", "tsplib, 4: 2-3=4 3-4=6"},
    {"g", TSP "LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 0 2 4 0 3 5 6 0\nEDGE_DATA_SECTION\n3 2\n1 4\n-1\n", "tsplib, 4: 1-4=3 2-3=4"},
    {"g", TSP "UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3 4 5\nEOF\n", "!promises 6 weights, but the file has 5"},
    {"g", TSP "UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3 NaN 5 6\nEOF\n", "!g:6:"},
    {"g", TSP "UPPER_ROW\n", "!there is no EDGE_WEIGHT_SECTION"},
    {"g", TWO_POINTS("EUC_2D", "2 1.5 2\n1 0 0\n"), "tsplib, 2: 1-2=3 | at 0,0 1.5,2"},
    {"g", TWO_POINTS("CEIL_2D", "1 0 0\n2 1 1\n"), "tsplib, 2: 1-2=2 | at 0,0 1,1"},
    {"g", TWO_POINTS("EUC_3D", "1 0 0 0\n2 2 3 6\n"), "tsplib, 2: 1-2=7 | at 0,0,0 2,3,6"},
    {"g", TWO_POINTS("MAN_3D", "1 0 0 0\n2 2 3 6\n"), "tsplib, 2: 1-2=11 | at 0,0,0 2,3,6"},
    {"g", TWO_POINTS("MAX_2D", "1 0 0\n2 2 3\n"), "tsplib, 2: 1-2=3 | at 0,0 2,3"},
    {"g", TWO_POINTS("XRAY1", "1 350 0 0\n2 10 3 6\n"), "tsplib, 2: 1-2=2000 | at 350,0,0 10,3,6"},
    {"g", TWO_POINTS("ATT", "1 0 0\n2 30 40\n"), "tsplib, 2: 1-2=50 | at 0,0 30,40", NULL, {.metric = SPANSET_METRIC_ROUND}},
    {"g", TWO_POINTS("EUC_2D", "1 0 0\n2 3 4\nEDGE_DATA_SECTION\n2 1\n-1\n"), "tsplib, 2: 1-2=5 | at 0,0 3,4"},
    {"g", TWO_POINTS("SPECIAL", "1 0 0\n2 3 4\n"), "!--metric"},
    {"g", TWO_POINTS("EUC_2D", "1 0 0\n1 3 4\n"), "!g:6: this vertex has been described before"},
    {"g", TWO_POINTS("EUC_2D", "1 0 0\nEOF\n"), "!promises 2 points"},
    {"g", "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9 1 2 9", "tsplib, 2: 1>2=1 2>1=2"},
    {"g", "TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n2 3 -1\n-1\n", "tsplib, 3: 1-2 1-3 2-3"},
    {"g", "TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_SECTION\n1 2\n", "!the -1 that ends the list"},
    {"g", "NAME: t\nTYPE: TOUR\n", "!is a tour"})

#define MM "%%MatrixMarket matrix "
EXAMPLES(metis_and_matrix_market,
    {"g", "% a cycle\n4 4\n2 4\n1 3\n% between\n2 4\n1 3", "metis, 4: 1-2 1-4 2-3 3-4"},
    {"g", "3 2 011 2\n1 1 2 5\n1 1 1 5 3 6\n1 1 2 6\n", "metis, 3: 1-2=5 2-3=6", "vertex weights"},
    {"g.graph", "3 2\n\n2\n\n1 3\n\n2\n\n", "metis, 3: 1-2 2-3"},
    {"g.graph", "1 2\n2 3\n3 4\n4 5\n", "edgelist, 5: 1-2 2-3 3-4 4-5"},
    {"g.graph", "2 1 1\n2 5\n1 6\n", "!g.graph:2: edge 1-2 is not listed alike"},
    {"g.graph", "3 3\n2\n1 3\n2\n", "!promises 3 edges"},
    {"g.graph", "3 2\n2\n1 4\n2\n", "!g.graph:3: vertex 4 is out of range"},
    {"g", MM "coordinate real general\n%\n2 2 2\n1 2 1.5e0\n2 1 1.5\n", "mtx, 2: 1-2=1.5"},
    {"g", MM "coordinate integer general\n2 2 2\n1 2 1\n2 1 2\n", "mtx, 2: 1>2=1 2>1=2"},
    {"g", MM "COORDINATE PATTERN SYMMETRIC\n2 2 2\n1 1\n2 1\n", "mtx, 2: 1-2", "1 loop"},
    {"g", MM "coordinate integer skew-symmetric\n2 2 1\n2 1 4\n", "mtx, 2: 1>2=-4 2>1=4"},
    {"g", MM "array real general\n2 2\n0\n5\n0\n0\n", "mtx, 2: 2>1=5"},
    {"g", MM "array real symmetric\n3 3\n0\n1\n2\n0\n0\n0\n", "mtx, 3: 1-2=1 1-3=2"},
    {"g", MM "coordinate complex general\n", "!cannot be complex"},
    {"g", MM "coordinate real general\n2 3 0\n", "!square"},
    {"g.mtx", "3 3 1\n2 1 5\n", "!expected the banner"})

EXAMPLES(nauty,
    {"g", "DQc\n", "graph6, 5: 1-3 1-5 2-4 4-5"},
    {"g", ":Fa@x^\n", "sparse6, 7: 1-2 1-3 2-3 6-7"},
    {"g", ">>digraph6<<&DI?AO?\n", "graph6, 5: 1>3 1>5 4>2 4>5"},
    {"g", "A_\nBw\n", "!g:2: the file holds several graphs"},
    {"g", "A_\n:Bc\n", "sparse6, 3: 1-2 1-3", NULL, {.graph_number = 2}},
    {"g.g6", "DQ\n", "!promises 2 characters"},
    {"g.g6", "DQcc\n", "!promises 2 characters"},
    {"g.g6", "~~?~~~~~\n", "!promises"},
    {"g", ":~~@~~~~~\n", "!limit"})

EXAMPLES(pajek_stp_and_lgf,
    {"g", "% c\n*vertices 2\n1 \"a b\" 0.1 0.2 0.5 ic Red\n2 c 0.3 0.4 0.5\n*arcs\n*edges\n1 2 3 c Blue\n", "pajek, 2: 1-2=3 | a b c | at 0.1,0.2,0.5 0.3,0.4,0.5", "drawing"},
    {"g", "*vertices 3\n1 2 0.0 0.0 ellipse\n2 0 0.0 0.0 ellipse\n3 1 0.0 0.0 ellipse\n*edges\n1 2 1.0\n", "pajek, 3: 1-3=1"},
    {"g", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3 4\n", "pajek, 3: 1>2=1 2>3=4 3>2=4", "mixes"},
    {"g", "*vertices 1\n1 #tag 0.0 0.0 ellipse\n*edges\n", "pajek, 1: | #tag"},
    {"g", "*Vertices 3\n*Arcslist\n1 2 3\n2 3\n", "pajek, 3: 1>2 1>3 2>3"},
    {"g", "*Vertices 3 1\n*Matrix\n1 1\n", "pajek, 3: 1-2 1-3"},
    {"g", "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2\n", "pajek, 2: 1-2", "*Partition"},
    {"g", "*Network a\n*Vertices 1\n*Edges\n*Network b\n*Vertices 2\n", "!several graphs"},
    {"g", "*Vertices 3\n1 \"a\"\n", "!promises 3 vertices"},
    {"g", "*Vertices 2\n*Edges\n1 2 nan\n", "!g:3: a weight must be a finite"},
    {"g", "SECTION Graph\nNodes 2\nArcs 1\nA 2 1 5\nEND\nSECTION MaximumDegrees\nMD 1\nMD 2\nEND\nSECTION Coordinates\nDD 1 0 1\nDD 2 2 3\nEND\nEOF\n", "stp, 2: 2>1=5 | bounds 1 2 | at 0,1 2,3"},
    {"g", "SECTION Graph\nNodes 2\nEdges 2\nE 2 1 5\nEND\nEOF\n", "!promises 2 edges"},
    {"g", "@nodes\ncoordinates label\n(1,2) \"a b\"\n(3,4) c\n@edges\n  label cost\n\"a b\" c 0 7\n", "lgf, 2: 1-2=7 | a b c | at 1,2 3,4"},
    {"g", "@nodes\nlabel\n1\n0\n@arcs\n capacity\n0 1 7\n@attributes\nsource 0\ntarget 1\n", "lgf, 2: 1>2[0,7] | supplies 1 -1"},
    {"g", "@nodes\nlabel\n0\n@arcs\n -\n0 1\n", "!g:6: an edge ends at '1'"})

#define GRAPHML(keys, body) "<?xml version='1.0'?>\n<graphml>" keys "<graph edgedefault='undirected'>\n" body "</graph></graphml>"
#define AB "<node id='a'/><node id='b'/>"
#define PLAIN "<edge source=\"a\" target=\"b\"/>"
EXAMPLES(graphml,
    {"g", GRAPHML("", "<edge source='b' target='a'/>" AB), "graphml, 2: 1-2 | a b"},
    {"g", GRAPHML("", "<node id='2'/><node id='0'/><node id='1'/><edge source='2' target='0'/>"), "graphml, 3: 1-3"},
    {"g", GRAPHML("<key id='v' attr.name='name'/>", "<node id='n0'><data key='v'>a&amp;<![CDATA[<]]></data></node>"), "graphml, 1: | a&<"},
    {"g", GRAPHML("<key id='c' attr.name='colour'/>", AB "<edge source='a' target='b'><data key='c'>red</data><data key='weight'> 2 </data></edge>"), "graphml, 2: 1-2=2 | a b", "colour"},
    {"g", GRAPHML("", AB "<edge source='b' target='a' directed='true'/>"), "graphml, 2: 2>1 | a b"},
    {"g", GRAPHML("<key id='d' for='node' attr.name='demand'><default>2</default></key>", AB), "graphml, 2: | a b | supplies -2 -2"},
    {"g", GRAPHML("<key id='g' yfiles.type='nodegraphics'/>", "<node id='n0'><data key='g'><y:S><y:Geometry x='1' y='2'/><y:NodeLabel>A<y:M/></y:NodeLabel></y:S></data></node>"), "graphml, 1: | A | at 1,2", "nodegraphics"},
    {"g", GRAPHML("", "<node id='a'><graph><node id='b'/></graph></node>"), "graphml, 2: | a b", "nesting"},
    {"g", GRAPHML("", AB "</graph><graph><node id='c'/>"), "!several graphs"},
    {"g", GRAPHML("", AB "</graph><graph><node id='c'/>"), "graphml, 1: | c", NULL, {.graph_number = 2}},
    {"g", GRAPHML("", AB "\n<edge source='a' target='c'/>"), "!g:4: an edge ends at 'c'"},
    {"g", GRAPHML("", AB "<node id='a'/>"), "!already a vertex"},
    {"g", GRAPHML("", AB "<!-- " PLAIN " --><![CDATA[ " PLAIN " ]]>"), "graphml, 2: | a b"},
    {"g", GRAPHML("", AB PLAIN "\n" PLAIN "\n<edge source=\"a\"/>"), "!g:5: this element lacks its attribute 'target'"},
    {"g", GRAPHML("", AB "<hyperedge/>"), "!hyperedge"},
    {"g", GRAPHML("", AB "<edge source='a' target='b'><data key='weight'>NaN</data></edge>"), "!g:3: a weight must be a finite"},
    {"g", "<!DOCTYPE g [<!ENTITY a 'aa'>]><graphml/>", "!limit of 0 entities"},
    {"g", "<!DOCTYPE g [<!ENTITY a SYSTEM 'other.xml'>]><graphml/>", "!never expands or fetches"},
    {"g", "<!DOCTYPE graphml SYSTEM 'graphml.dtd'><graphml><graph/></graphml>", "graphml, 0:"},
    {"g", "<?xml version='1.0'?><gexf/>", "!<gexf>"})

EXAMPLES(gml_and_dot,
    {"g", "Creator \"x\"\nVersion 1\nGraph\n[edge[value 2 target 7 source 3] # c\nnode[label \"Zo&euml;\" id 3]node[id 7 label \"&#x41;&quot;\"]directed 1]", "gml, 2: 1>2=2 | Zoë A\""},
    {"g", "graph [ node [ id 0 graphics [ x 1 y 2 w 3 L [ a 1 ] ] ] ]", "gml, 1: | at 1,2", "graphics"},
    {"g", "graph [ node [ id 0 label \"2\" ] node [ id 1 label \"1\" ] directed 1 edge [ source 0 target 1 ] ]", "gml, 2: 2>1"},
    {"g", "graph [ node [ id 0 ] ]\ngraph [ ]", "!g:2: the file holds several graphs"},
    {"g", "graph [ node [ id 0 ]\nedge [ source 0 ] ]", "!g:2: the edge that ends here has no target"},
    {"g", "graph [ node [ id 0 label \"a ] ]", "!never closed"},
    {"g", "/* c */ STRICT DiGraph \"g\" { rankdir=LR // c\n a:p:n -> \"b\" + \"c\" -> <d>; a -> bc }", "dot, 3: 1>2 2>3 | a bc d", "1 parallel"},
    {"g", "graph { edge [weight=2]; 1 -- 2; { edge [weight=\"3.5\"] 2 -- 3 } 3 -- 4 [weight=-1e-2] 1--4 }", "dot, 4: 1-2=2 1-4=2 2-3=3.5 3-4=-0.01"},
    {"g", "graph { a, b -- subgraph s { c -- d c } }", "dot, 4: 1-3 1-4 2-3 2-4 3-4 | a b c d"},
    {"g", "graph { node [label=\"\\N\"]; 0 [label=x pos=\"1,2!\"]; 1 [label=y, pos=\"3,4\"] }", "dot, 2: | x y | at 1,2 3,4"},
    {"g", "graph { a -- b [label=5] }", "dot, 2: 1-2=5 | a b", NULL, {.weight_name = "label"}},
    {"g", "graph { a -- b [weight=5] b -- c }", "dot, 3: 1-2=5 2-3=1 | a b c", "1 is taken", {.weight_name = "weight"}},
    {"g", "graph {\n graph [bb=\"0,0\", rankdir=LR]\n a }", "dot, 1: | a"},
    {"g", "graph { a }\ngraph { b }", "!g:2: the file holds several graphs"},
    {"g", "graph {\na -> b }", "!g:2: expected -- in a graph"},
    {"g", "graph { a -- b", "!cut short"})

#define DIGRAPHML(keys, body) "<graphml>" keys "<graph edgedefault='directed'><node id='1'/><node id='2'/>" body "</graph></graphml>"
#define ARC(capacity) "<edge source='1' target='2'><data key='capacity'>" capacity "</data></edge>"
#define BARE_ARC "<edge source='2' target='1'/>"
#define GML(first, rest) "graph [ directed 1 node [ id 1 " first " ] node [ id 2 ]\n" rest " ]"
#define ARCS {.direction = SPANSET_DIRECTION_DIRECTED}

EXAMPLES(arcs_without_a_limit,
    {"g", DIGRAPHML("", BARE_ARC ARC("4")), "graphml, 2: 1>2[0,4] 2>1[0,-1]"},
    {"g", DIGRAPHML("", ARC("Infinity") ARC(" INF ") ARC("") ARC("0")), "graphml, 2: 1>2[0,-1] 1>2[0,-1] 1>2[0,-1] 1>2[0,0]"},
    {"g", DIGRAPHML("<key id='capacity'><default>7</default></key>", BARE_ARC ARC("inf")), "graphml, 2: 1>2[0,-1] 2>1[0,7]"},
    {"g", DIGRAPHML("<key id='capacity'><default>INF</default></key>", BARE_ARC ARC("3")), "graphml, 2: 1>2[0,3] 2>1[0,-1]"},
    {"g", GML("", "edge [ source 1 target 2 capacity +INF lower -2.5 ] edge [ source 2 target 1 capacity 0.5 ]"), "gml, 2: 1>2[-2.5,-10] 2>1[0,0.5]"},
    {"g", "digraph { edge [capacity=5] 1 -> 2 [capacity=\"\"] 2 -> 3 3 -> 1 [capacity=inf] }", "dot, 3: 1>2[0,-1] 2>3[0,5] 3>1[0,-1]"},
    {"g", "1 2 {'capacity': inf}\n2 3 {}\n3 1 {'capacity': np.float64(inf)}\n1 3 {'capacity': 2}\n2 1 {'capacity': None}\n", "edgelist, 3: 1>2[0,-1] 1>3[0,2] 2>1[0,-1] 2>3[0,-1] 3>1[0,-1]", NULL, ARCS},
    {"g", "2 3 {'capacity': 1}\n1 2 {'capacity': 2}\n2 1 {'capacity': 3}\n1 1 {}\n", "edgelist, 3: 1>1[0,-1] 1>2[0,2] 2>1[0,3] 2>3[0,1]", NULL, ARCS},
    {"g", "from,to,capacity,cost\n1,2,,3\n2,3,4,5\n3,1,Inf,6\n1,3,NA,7\n", "csv, 3: 1>2=3[0,-1] 1>3=7[0,-1] 2>3=5[0,4] 3>1=6[0,-1]", NULL, ARCS},
    {"g", "from,to,capacity\n1,2,\n2,3,4\n3,1,\n", "csv, 3: 1>2[0,-1] 2>3[0,4] 3>1[0,-1]", NULL, ARCS},
    {"g", "@nodes\nlabel\n1\n2\n@arcs\ncapacity\n1 2 inf\n2 1 9223372036854775807\n1 1 3\n", "lgf, 2: 1>1[0,3] 1>2[0,-1] 2>1[0,-1]"},
    {"g", "p min 2 2\na 1 2 0 inf 4\na 2 1 5 3 1\n", "dimacs, 2: 1>2=4[0,-1] 2>1=1[5,3]"},
    {"g", DIGRAPHML("", ARC("-1")), "graphml, 2: 1>2[0,-1]"},
    {"g", DIGRAPHML("", ARC("3") ARC("-5")), "graphml, 2: 1>2[0,-5] 1>2[0,3]", "the first is arc 2"},
    {"g", DIGRAPHML("", ARC("3") ARC("nan")), "graphml, 2: 1>2[0,-1] 1>2[0,3]", "NaN"},
    {"g", DIGRAPHML("", ARC("3") "\n" ARC("1O")), "!g:2: expected a capacity"},
    {"g", DIGRAPHML("", ARC("3") ARC("-inf")), "!must be a finite number"},
    {"g", DIGRAPHML("", ARC("high")), "graphml, 2: 1>2", "skipped"},
    {"g", DIGRAPHML("", ARC("3") BARE_ARC), "!no limit on 1 arc", NULL, {.weight_name = "capacity"}},
    {"g", "p max 2 1\na 1 2 -1\n", "!no limit on 1 arc", NULL, {.weight_name = "capacity"}},
    {"g", DIGRAPHML("", ARC("3")), "graphml, 2: 1>2=3[0,3]", NULL, {.weight_name = "capacity"}})

EXAMPLES(costs_and_supplies,
    {"g", GML("demand -2", "edge [ source 1 target 2 ] edge [ source 2 target 1 weight 5 ]"), "gml, 2: 1>2=0 2>1=5 | supplies 2 0", "0 is taken"},
    {"g", GML("", "edge [ source 1 target 2 ] edge [ source 2 target 1 weight 5 ]"), "gml, 2: 1>2=1 2>1=5", "1 is taken"},
    {"g", "from,to,capacity,cost\n1,2,3,4\n2,1,3,4 EUR\n", "!g:3: expected a cost", NULL, ARCS},
    {"g", "digraph { 1 [demand=-1] 1 -> 2 [weight=3] 2 -> 1 }", "dot, 2: 1>2=3 2>1=0 | supplies 1 0", "0 is taken"},
    {"g", GML("supply 5 demand 0", ""), "gml, 2: | supplies 5 0"},
    {"g", GML("demand 5 supply 0", ""), "gml, 2: | supplies -5 0"},
    {"g", GML("demand -5 supply 5", ""), "gml, 2: | supplies 5 0"},
    {"g", GML("demand 2 supply 5", ""), "!g:1: this vertex has both"},
    {"g", GML("demand 2", "node [ id 3 demand \"two\" ]"), "!g:2: expected a supply or a demand"},
    {"g", "@nodes\nlabel supply\n1 4\n2 -4\n@arcs\ncost\n1 2 7\n@attributes\nsource 1\ntarget 2\n", "lgf, 2: 1>2=7 | supplies 4 -4", "a source or target"},
    {"g", "p min 2 0\nn 1 3\nn 1 4\n", "!g:3: this vertex has been described before"},
    {"g", "p max 2 0\nn 1 s\nn 1 t\n", "!g:3: this vertex has been described before"},
    {"g", "p max 2 2\na 1 2 3\na 1 2 4\n", "dimacs, 2: 1>2[0,3]", "its flows may change", {.simplify = true}},
    {"g", "from,to,capacity\n1,2,3\n1,2,4\n", "csv, 2: 1-2[0,3]", "not added up"})
/* clang-format on */

static void expect_limit(const char *name, const char *start, const char *repeated, size_t count,
                         const char *end) {
    text_buffer text = {0};
    text_add(&text, start);
    for (size_t index = 0; index < count; index++) {
        text_add(&text, repeated);
    }
    text_add(&text, end);
    reading result = read_graph_text(text.bytes, text.length, name, NULL);
    assert_int_equal(result.status, SPANSET_BAD_INPUT);
    assert_contains(result.error.message, "limit");
    text_free(&text);
}

static void limits_are_named(void **state) {
    (void)state;
    expect_limit("g", "graph {", "{", 1000, "");
    expect_limit("g", "graph [", "a [ ", 1000, "");
    expect_limit("g", "<graphml>", "<a>", 1000, "");
    expect_limit("g", "p edge 2 1\ne 1 2 ", "1", 70000, "\n");
    expect_limit("g", "graph { \"", "a", 600000, "\" }");
    expect_limit("g", "graph { ", "a", 70000, " }");
    expect_limit("g.csv", "source,target\na,", "a", 70000, "\n");
    expect_limit("g.edges", "a b\nb ", "a", 700000, "\n");
    expect_limit("g", "<graphml><graph><node id='", "a", 70000, "'/>");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dimacs),
        cmocka_unit_test(edge_lists),
        cmocka_unit_test(csv),
        cmocka_unit_test(bare_numbers),
        cmocka_unit_test(tsplib),
        cmocka_unit_test(metis_and_matrix_market),
        cmocka_unit_test(nauty),
        cmocka_unit_test(pajek_stp_and_lgf),
        cmocka_unit_test(graphml),
        cmocka_unit_test(gml_and_dot),
        cmocka_unit_test(arcs_without_a_limit),
        cmocka_unit_test(costs_and_supplies),
        cmocka_unit_test(limits_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
