"""Converting beside igraph, in each format that both have, on files that igraph wrote.

As a program: convert.py make N M, or convert.py FROM TO, which prints igraph's own seconds.
"""

import random
import shlex
import sys
import time
from typing import Any, Iterator

from measure import CORE_COUNTS, Bench, figure, print_table, ratio

# igraph's name for each, and ours. It only writes DOT, and its DIMACS is maximum flow.
FORMATS = {
    "edgelist": "edgelist",
    "ncol": "edgelist",
    "dimacs": "dimacs",
    "pajek": "pajek",
    "gml": "gml",
    "graphml": "graphml",
}


def write_with_igraph(graph: Any, name: str, path: str) -> None:
    if name == "dimacs":
        graph.write_dimacs(
            path, 0, 1, "capacity" if "capacity" in graph.es.attributes() else "weight"
        )
    else:
        graph.write(path, name)


def use_igraph(arguments: list[str]) -> None:
    import igraph

    if arguments[0] == "make":
        random.seed(1)
        graph = igraph.Graph.Erdos_Renyi(n=int(arguments[1]), m=int(arguments[2]))
        graph.es["weight"] = random.choices(range(1, 1000), k=graph.ecount())
        for name in sorted(FORMATS, key=lambda name: name == "ncol"):
            if name == "ncol":
                graph.vs["name"] = [f"v{vertex}" for vertex in range(graph.vcount())]
            write_with_igraph(graph, name, f"in.{name}")
        return
    started = time.perf_counter()
    write_with_igraph(igraph.Graph.Read(f"in.{arguments[0]}", arguments[0]), arguments[1], "theirs")
    print(time.perf_counter() - started)


def compare(bench: Bench, igraph: str) -> Iterator[list[str]]:
    for source, target in [(name, name) for name in FORMATS] + [("pajek", "dot")]:
        to = FORMATS.get(target, target)
        theirs = bench.measure(f"{igraph} {source} {target}", before="rm -f theirs")
        seconds = float(theirs.output)
        for cores in CORE_COUNTS:
            line = f"spanset convert in.{source} ours --to {to} -j {cores}"
            ours = bench.measure(line, before="rm -f ours")
            yield [
                f"{source} to {target}",
                f"1 : {cores}",
                figure(seconds),
                figure(ours.seconds),
                ratio(seconds, ours.seconds),
                figure(theirs.peak_mib),
                figure(ours.peak_mib),
            ]


def run(bench: Bench) -> None:
    n = 10_000 if bench.quick else 200_000
    igraph = shlex.join([sys.executable, __file__])
    bench.shell(f"{igraph} make {n} {10 * n}")
    print_table(
        f"Converting a weighted G({n:,}, {10 * n:,}), leaving out Python's start",
        ["job", "cores, its : ours", "igraph s", "our s", "speed-up", "igraph MiB", "our MiB"],
        compare(bench, igraph),
    )


if __name__ == "__main__":
    use_igraph(sys.argv[1:])
