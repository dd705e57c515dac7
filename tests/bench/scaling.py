"""How spanset's time grows with the number of edges, and how it differs between families."""

import json
from typing import Iterator

from measure import CORES, Bench, Measurement, figure, print_table, ratio


def generate(bench: Bench, settings: str, name: str = "g.txt") -> Measurement:
    line = f"spanset generate {settings} seed=1 --to edgelist -o {name}"
    return bench.measure(line, before=f"rm -f {name}")


def costs(bench: Bench, m: int) -> list[Measurement]:
    settings = f"random n={m // 10} m={m}"
    return [
        generate(bench, settings),
        generate(bench, settings, "g.txt.gz"),
        bench.measure("spanset info g.txt", about=f"{m:,} edges"),
    ]


def growth(bench: Bench, m: int) -> Iterator[list[str]]:
    jobs = ["generate and write", "generate and compress", "read and summarise"]
    for job, small, large in zip(jobs, costs(bench, m), costs(bench, 10 * m)):
        times = [figure(small.seconds), figure(large.seconds), ratio(large.seconds, small.seconds)]
        yield [job, *times, figure(small.peak_mib), figure(large.peak_mib)]


def families(bench: Bench, scale: int) -> Iterator[list[str]]:
    for settings in [
        f"netgen n={scale} m={8 * scale}",
        f"type1 n={4 * scale} i=5 rule=uniform",
        f"type1 n={4 * scale} i=5 rule=hubs",
        f"type2 n={4 * scale}",
    ]:
        family = generate(bench, settings)
        facts = json.loads(bench.shell("spanset info g.txt --json"))
        same_size = f"random n={facts['vertices']} m={facts['edges']}"
        weights = "" if facts["total_weight"] is None else " maxcost=10000"
        uniform = generate(bench, same_size + weights)
        times = [figure(run.seconds * 1e9 / facts["edges"]) for run in (family, uniform)]
        yield [settings, f"{facts['edges']:,}", *times, ratio(family.seconds, uniform.seconds)]


def run(bench: Bench) -> None:
    print_table(
        f"Families on {CORES} cores, beside G(n, m) of the same size, weighted if they are",
        ["family", "edges", "ns an edge", "G(n, m)'s", "cost"],
        families(bench, 2**14 if bench.quick else 2**20),
    )
    m = 10**5 if bench.quick else 10**7
    print_table(
        f"From {m:,} edges to {10 * m:,}, on a tenth as many vertices, with {CORES} cores",
        ["job", "small s", "large s", "growth", "small MiB", "large MiB"],
        growth(bench, m),
    )
