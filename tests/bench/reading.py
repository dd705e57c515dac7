"""What ten times the edges cost `info` in each format."""

from math import isqrt
from typing import Iterator

from measure import CORES, Bench, Measurement, figure, print_table, ratio

SPARSE = "dimacs edgelist csv carrabs andinst de metis mtx graphml gml sparse6 pajek stp dot lgf"
DENSE = "tsplib triangle matrix points graph6"


def measure(bench: Bench, name: str, edges: int) -> Measurement:
    if name in DENSE.split():
        family = f"euclidean n={isqrt(2 * edges) + 1} metric=floor"
    else:
        family = f"random n={edges // 10} m={edges} maxcost=1000 connect=attach"
    bench.shell(f"spanset generate {family} seed=1 --to {name} -o graph")
    return bench.measure("spanset info graph", repeats=2, about=f"{edges:,} edges as {name}")


def compare(bench: Bench, edges: int) -> Iterator[list[str]]:
    for name in f"{SPARSE} {DENSE}".split():
        small, large = measure(bench, name, edges), measure(bench, name, 10 * edges)
        yield [
            name,
            figure(large.cpu_seconds),
            ratio(large.cpu_seconds, small.cpu_seconds),
            figure(large.peak_mib),
            ratio(large.peak_mib, small.peak_mib),
        ]


def run(bench: Bench) -> None:
    edges = 10_000 if bench.quick else 1_000_000
    print_table(
        f"`info` on {10 * edges:,} weighted edges and {CORES} cores, and its growth from {edges:,}",
        ["format", "CPU s", "growth", "MiB", "growth"],
        compare(bench, edges),
    )
