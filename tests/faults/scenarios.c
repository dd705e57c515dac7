#include "faults/scenarios.h"

#include "base/memory.h"

/* The exact solver needs Clp for both of these. */
#define GRAPH "spanset generate random n=14 m=18 connect=attach seed=1 -o g.dimacs"
#define WEIGHTED "spanset generate crd n=12 seed=6 -o g.tsp"
#define UNLIMITED                                                                                  \
    "echo 'digraph {1 [demand=-2] 2 [demand=2] 1->2 [weight=3] 2->1 [capacity=1]}' >n.dot"
#define SOLVED GRAPH " && spanset solve g.dimacs --problem mbv --certificate g.cert"
#define MANIFEST                                                                                   \
    "echo '{spanset: 1, name: a, title: A, authors: [B], license: MIT, certify: {problems: [mbv]}" \
    ", sets: [{family: type2, params: {n: 10}, replicates: 2}]}' >a.yaml"
#define BUILT MANIFEST " && spanset build a.yaml -o a"
#define CERTIFIED BUILT " && spanset certify a"
#define RAN CERTIFIED " && spanset run a --method combined"
/* A bundle of that one set, in the folder that trial.c names to the command. */
#define BUNDLED                                                                                    \
    CERTIFIED " && mkdir bundle/datasets/a && cp a.yaml bundle/manifests && cp a/*s.csv "          \
              "bundle/datasets/a && gunzip a/certificates/* && tar -C a -cJf "                     \
              "bundle/datasets/a/certificates.tar.xz certificates && rm -r a"
#define PARALLEL "printf 'p min 2 2\\nn 1 4\\nn 2 -4\\na 1 2 0 3 5\\na 1 2 0 3 1\\n' >p.min"
#define NETWORKS                                                                                   \
    "echo '{spanset: 1, name: a, sets: [{family: netgen, params: {n: 12, m: 30}, name: min}, "     \
    "{family: genmax, params: {n: 8, m: 30}, name: max}]}' >a.yaml && spanset build a.yaml -o a"
/* As release 1 wrote their table. */
#define OLD_NETWORKS NETWORKS " && cut -d, -f1-12 a/instances.csv >t && mv t a/instances.csv"
#define FILES GRAPH " && " WEIGHTED " && mkdir graphs && mv g.* graphs && echo Hello >graphs/README"
#define READING(format)                                                                            \
    {                                                                                              \
        "read-" format, "spanset generate type2 n=6 seed=1 -o g --to " format,                     \
            "info g --from " format                                                                \
    }
#define WRITING(format)                                                                            \
    { "write-" format, WEIGHTED, "convert g.tsp h --to " format }
#define FORMAT(format) READING(format), WRITING(format)
#define METHOD(name, settings)                                                                     \
    { "method-" name, WEIGHTED, "solve g.tsp --method " name " --problem " settings }
#define FAMILY(name, settings)                                                                     \
    { "generate-" name, "true", "generate " name " seed=1 " settings }

static const scenario scenarios[] = {
    {"help", "true", "help --as man"},
    {"list", "true", "list families"},
    {"generate", "echo old >g.txt.gz",
     "generate random n=30 m=40 connect=attach seed=1 -o g.txt.gz"},
    {"dimacs", "echo '1 1 10 1 1 20 1 9 10 0 0 0 0 1 9' >in", "dimacs netgen"},
    {"convert", GRAPH ".gz", "convert g.dimacs.gz h.graphml"},
    {"info", WEIGHTED, "info g.tsp --json"},
    {"solve", GRAPH, "solve g.dimacs --problem mds --certificate g.cert", .resumes = true},
    {"solve-dcmst", WEIGHTED, "solve g.tsp --problem dcmst --bound 2"},
    {"check", SOLVED, "check g.dimacs g.cert --json"},
    {"model-flow", UNLIMITED, "model n.dot -o n.mps"},
    {"model-flow-solution", UNLIMITED " && echo f_1 2 >n.sol",
     "model n.dot --solution n.sol -o n.flow"},
    {"convert-unlimited", UNLIMITED, "convert n.dot n.gml"},
    {"convert-uncapacitated", UNLIMITED " && sed -i s/capacity=1// n.dot", "convert n.dot n.min"},
    {"model", GRAPH, "model g.dimacs --problem mbv --formulation sc -o g.lp"},
    {"draw", SOLVED, "draw g.dimacs --tree g.cert -o g.svg"},
    {"build", MANIFEST, "build a.yaml -o a", .resumes = true},
    {"rebuild", CERTIFIED " && sed -i 's/n: 10/n: 8/' a.yaml", "build a.yaml -o a",
     .resumes = true},
    {"certify", BUILT, "certify a", .resumes = true},
    {"verify", CERTIFIED, "verify a --regenerate"},
    {"run", CERTIFIED, "run a --method combined", .resumes = true},
    {"report", RAN, "report a --to html -o a.html"},
    {"publish", CERTIFIED, "publish a -o a.tar.gz"},
    {"verify-archive", CERTIFIED " && spanset publish a -o a.tar.gz", "verify a.tar.gz"},
    {"build-proofs", BUNDLED, "build a --where 'bridges >= 0' --limit 1", .resumes = true},
    {"query", BUNDLED " && spanset build a -o b",
     "query b/instances/type2-n10-r1.dimacs.gz --where 'gap + 1 > 0' --sort value --certificate c"},
    {"import", FILES, "import graphs -o a", .resumes = true},
    {"convert-folder", FILES, "convert graphs out --to gml", .resumes = true},
    {"merge", BUILT " && cp -r a b && spanset certify b", "merge a b --credit C", .resumes = true},
};

/* These run no more of the system's calls than those above, so `make test` leaves them out. */
static const scenario further_scenarios[] = {
    {"run-solver", CERTIFIED, "run a --solver 'cp {instance} {tree}' --format edgelist --only '*1'",
     .resumes = true},
    {"features", GRAPH, "info g.dimacs --features --json"},
    {"info-network", "spanset generate netgen n=20 m=60 seed=1 -o g.min", "info g.min --json"},
    {"draw-flow",
     "spanset generate netgen n=20 m=60 seed=1 -o g.min && spanset solve g.min --certificate c",
     "draw g.min --flow c -o g.svg"},
    {"solve-tree", GRAPH, "solve g.dimacs --problem ml -o g.tree"},
    {"check-tree", GRAPH " && spanset solve g.dimacs -p ml -o g.tree",
     "check g.dimacs g.tree -p ml"},
    {"solve-flow-unbounded", "printf 'p min 2 2\\na 1 2 0 -1 -2\\na 2 1 0 -1 1\\n' >g.min",
     "solve g.min --certificate c"},
    {"solve-flow-infeasible", "printf 'p asn 5 2\\nn 1\\nn 2\\na 1 3 1\\na 2 3 1\\n' >g.asn",
     "solve g.asn --certificate c"},
    {"solve-flow-inner-cut",
     "printf 'p max 4 3\\nn 1 s\\nn 4 t\\na 1 2 5\\na 2 3 1\\na 3 4 5\\n' >g.max",
     "solve g.max --certificate c"},
    {"solve-flow-file", PARALLEL " && spanset convert p.min p.gml", "solve p.gml -o p.flow"},
    {"check-flow-file", PARALLEL " && echo '0 1 3.9999999' >p.flow", "check p.min p.flow --json"},
    {"check-lp-solution", PARALLEL " && glpsol --mincost p.min -w p.sol", "check p.min p.sol"},
    {"run-flow-solver", PARALLEL " && spanset import p.min -o a",
     "run a --solver 'echo f 1 2 4' --format graphml", .resumes = true},
    {"query-stranger", BUNDLED " && " GRAPH, "query g.dimacs --json"},
    {"query-json", CERTIFIED, "query a --json"},
    {"subset-restyled", MANIFEST, "build a.yaml --where 'edges > 0' --limit 1", .resumes = true},
    {"certify-where", BUILT, "certify a --where 'status = unknown'", .resumes = true},
    {"convert-dataset", BUILT, "convert a out --to gml --where 'n = 10'", .resumes = true},
    {"merge-files", BUILT " && spanset solve a/instances/*1.* -p mbv -o t --certificate c",
     "merge a t c --instance type2-n10-r1 --json", .resumes = true},
    {"networks-certify", OLD_NETWORKS, "certify a --problem maxflow", .resumes = true},
    {"networks-rebuild", OLD_NETWORKS, "build a.yaml -o a", .resumes = true},
    {"networks-merge", NETWORKS " && spanset solve a/instances/max.* -o max.sol", "merge a max.sol",
     .resumes = true},
    {"networks-report", NETWORKS " && spanset certify a", "report a --to html -o a.html"},
    {"networks-query", NETWORKS " && spanset certify a", "query a a/instances/max.dimacs.gz"},
    {"build-estimate",
     "echo '{spanset: 1, name: a, sets: [{family: crd, params: {n: 9000}}]}' >a.yaml",
     "build a.yaml --dry-run"},
    {"diff", CERTIFIED " && spanset publish a -o a.tar.gz", "diff a a.tar.gz --json"},
    {"report-latex", RAN, "report a --to latex"},
    FAMILY("netgen", "n=20 m=60"),
    FAMILY("genmax", "n=20 m=60"),
    FAMILY("type1", "n=20 rule=hubs"),
    FAMILY("andinst", "n=20 maxbound=3"),
    FAMILY("table", "n=20 bound=3"),
    METHOD("aco-ls", "mbv iterations=2"),
    METHOD("memetic", "ml population=4 patience=4"),
    METHOD("sundar", "mds"),
    METHOD("ga-p", "dcmst --bound 3 population=4 patience=4"),
    METHOD("annealing", "dcmst --bound 3 chains=2"),
    METHOD("mcw1", "dcmst --bound 3"),
    METHOD("lagrangian", "dcmst --bound 3"),
    METHOD("branch-and-bound", "dcmst --bound 3 patience=4"),
    FORMAT("edgelist"),
    FORMAT("csv"),
    FORMAT("metis"),
    FORMAT("mtx"),
    FORMAT("graphml"),
    FORMAT("gml"),
    FORMAT("sparse6"),
    FORMAT("pajek"),
    FORMAT("stp"),
    FORMAT("dot"),
    FORMAT("lgf"),
    FORMAT("matrix"),
};

const scenario *scenario_at(size_t index, bool with_further) {
    if (index < COUNT_OF(scenarios)) {
        return &scenarios[index];
    }
    index -= COUNT_OF(scenarios);
    return with_further && index < COUNT_OF(further_scenarios) ? &further_scenarios[index] : NULL;
}
