"""Solving and checking MBV, beside CBC on the MTZ model of Cerrone et al."""

import json
import re
from pathlib import Path
from typing import Iterator

from measure import Bench, figure, print_table, ratio

CBC_SECONDS = 12
SIZES = [*range(300, 500, 50), *range(500, 1001, 100)]
# Published graphs of Carrabs et al., one of each size, going twice through the five densities.
GRAPHS = [(n, 1 + place % 5) for place, n in enumerate(SIZES)]


def generate(bench: Bench, n: int, density: int) -> None:
    seed = min(20 * n - 189, 4 * n + 3011, 2 * n + 4011) + 40 * (density - 1)
    settings = f"n={n} i={density} rule={'hubs' if n > 500 else 'uniform'} seed={seed}"
    bench.shell(f"spanset generate type1 {settings} rng=original -o graph.col")


def outcome_of_cbc(solution: Path, optimum: int) -> tuple[bool, str]:
    """Whether CBC proved its answer, and that answer in words."""
    summary = solution.read_text().partition("\n")[0]
    value = re.search(r"objective value (\S+)", summary)
    if value is None or "no integer solution" in summary:
        return False, "no tree"
    found = round(float(value.group(1)))
    proved = summary.startswith("Optimal")
    if found < optimum or (proved and found != optimum):
        raise RuntimeError(f"CBC says '{summary}', against our optimum of {optimum}")
    return proved, f"{found}, {'proved' if proved else 'not proved'}"


def compare(bench: Bench) -> Iterator[list[object]]:
    our_total = their_total = 0.0
    their_proofs = 0
    graphs = [(60, 3), (100, 3)] if bench.quick else GRAPHS
    for n, density in graphs:
        name = f"n={n} i={density}"
        generate(bench, n, density)
        ours = bench.measure(
            "spanset solve graph.col -p mbv -j 1 -t 60 --certificate graph.cert >/dev/null;"
            "spanset check graph.col graph.cert -j 1 --json",
            about=name,
        )
        result = json.loads(ours.output)
        if result["status"] != "optimal":
            raise RuntimeError(f"the graph with n={n} and i={density} was not proved optimal")
        bench.shell("spanset model graph.col -p mbv --formulation mtz -o model.lp")
        theirs = bench.measure(f"cbc model.lp sec {CBC_SECONDS} solve solu model.sol", repeats=1)
        proved, answer = outcome_of_cbc(bench.scratch / "model.sol", result["value"])
        # CBC overruns its limit at times, which is not held against it.
        their_seconds = min(theirs.cpu_seconds, CBC_SECONDS)
        our_total += ours.cpu_seconds
        their_total += their_seconds
        their_proofs += proved
        yield [
            name,
            result["value"],
            figure(ours.cpu_seconds),
            answer,
            figure(their_seconds),
            # A time that was cut off says more about the cut-off than about CBC.
            ratio(their_seconds, ours.cpu_seconds) if proved else "",
        ]
    count = len(graphs)
    yield [
        "all",
        f"{count} of {count} proved",
        figure(our_total),
        f"{their_proofs} of {count} proved",
        figure(their_total),
        ratio(their_total, our_total) if their_proofs == count else "",
    ]


def run(bench: Bench) -> None:
    print_table(
        f"MBV on Type 1: solve and check, beside CBC cut off at {CBC_SECONDS} s; one core each",
        ["graph", "optimum", "spanset, CPU s", "CBC's value", "CBC, CPU s", "speed-up"],
        compare(bench),
    )
