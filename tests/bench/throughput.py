"""Writing and reading G(n, m) as an edge list, beside igraph, NetworkX, gzip and a file copy."""

import json
from typing import Iterator

import peers
from measure import CORE_COUNTS, CORES, Bench, Measurement, figure, print_table, ratio

HEADINGS = ["job", "peer", "cores, its : ours", "its s", "our s", "speed-up", "its MiB", "our MiB"]

ByCores = dict[int, Measurement]


def compare(
    job: str, peer: str, theirs: Measurement, ours: ByCores, their_cores: int = 1
) -> Iterator[list[str]]:
    for cores, run in ours.items():
        yield [
            job,
            peer,
            f"{their_cores} : {cores}",
            figure(theirs.seconds),
            figure(run.seconds),
            ratio(theirs.seconds, run.seconds),
            figure(theirs.peak_mib),
            figure(run.peak_mib),
        ]


def write(bench: Bench, line: str, name: str) -> Measurement:
    return bench.measure(f"{line} {name}", before=f"rm -f {name}")


def generate(bench: Bench, n: int, name: str) -> ByCores:
    line = f"spanset generate random n={n} m={10 * n} seed=1 --to edgelist"
    return {cores: write(bench, f"{line} -j {cores} -o", name) for cores in CORE_COUNTS}


def beside_library(bench: Bench, library: str, n: int) -> Iterator[list[str]]:
    ours = generate(bench, n, "ours.txt")
    theirs = write(bench, peers.command(f"{library} generate {n} {10 * n}"), "theirs.txt")
    yield from compare("generate and write", library, theirs, ours)
    yield from compare("generate and write", "cp", write(bench, "cp ours.txt", "copy.txt"), ours)

    # Both read the peer's file, whose order of edges we did not choose.
    ours = {
        cores: bench.measure(f"spanset info theirs.txt --json -j {cores}", about=f"from {library}")
        for cores in CORE_COUNTS
    }
    theirs = bench.measure(peers.command(f"{library} read theirs.txt"))
    if json.loads(ours[1].output)["edges"] != int(theirs.output.split()[0]):
        raise RuntimeError(f"{library} and spanset read different graphs")
    yield from compare("read and summarise", library, theirs, ours)


def beside_igraph_and_gzip(bench: Bench, n: int) -> Iterator[list[str]]:
    yield from beside_library(bench, "igraph", n)
    ours = generate(bench, n, "ours.txt.gz")
    piped = peers.command(f"igraph generate {n} {10 * n} /dev/stdout") + " | gzip -6 >"
    theirs = write(bench, piped, "theirs.txt.gz")
    yield from compare("generate and compress", "igraph, gzip -6", theirs, ours, min(2, CORES))
    theirs = write(bench, "gzip -6 <ours.txt >", "gzipped.gz")
    yield from compare("generate and compress", "gzip -6 alone", theirs, ours)
    bench.shell("gunzip <ours.txt.gz | cmp - ours.txt")


def run(bench: Bench) -> None:
    n = 20_000 if bench.quick else 1_000_000
    print_table(f"G({n:,}, {10 * n:,})", HEADINGS, beside_igraph_and_gzip(bench, n))
    ours = bench.size("ours.txt.gz")
    sizes = [("igraph's edge list", "theirs.txt.gz"), ("our edge list", "gzipped.gz")]
    print_table(
        "Compressed size",
        ["gzip -6 of", "its bytes", "our bytes", "size"],
        [
            [what, f"{bench.size(name):,}", f"{ours:,}", ratio(ours, bench.size(name))]
            for what, name in sizes
        ],
    )
    n //= 10  # NetworkX would take minutes and gigabytes
    print_table(f"G({n:,}, {10 * n:,})", HEADINGS, beside_library(bench, "networkx", n))
