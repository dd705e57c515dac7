"""Solving and checking flow networks, beside LEMON."""

import json
import math
import statistics
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from measure import Bench, figure, print_table, ratio

PEER_SOURCE = Path(__file__).with_name("lemon_flows.cc")
# The suite's second seed, of five.
SEED = 69013527
REPEATS = 30  # at most; the smallest networks take little longer than starting a program
MIN_COST_METHODS = ("simplex", "scaling")


@dataclass(frozen=True)
class Network:
    name: str
    arcs: int
    making: str  # a line of bash that prints it
    methods: tuple[str, ...]  # LEMON's


def run_netgen(sizes: str) -> str:
    return f"echo {SEED} 1 {sizes} 100 1 1000 | spanset dimacs netgen"


def netgen(name: str, n: int, m: int, supply: int) -> Network:
    k = round(math.sqrt(n))
    making = run_netgen(f"{n} {k} {k} {m} 1 10000 {supply * k} 0 0 100")
    return Network(name, m, making, MIN_COST_METHODS)


def genmax(n: int, m: int) -> Network:
    making = f"spanset generate genmax n={n} m={m} seed=1 rng=original"
    return Network(f"genmax n={n}", m, making, ("preflow",))


def sample(most_netgen_arcs: int, most_genmax_arcs: int) -> list[Network]:
    """Every size of each family of Kovács (2015), and GENMAX at two densities."""
    suite = [
        netgen(f"netgen_{low}{density}_{k:02}b", 2**k, m, supply)
        for low, supply in (("", 1000), ("lo_", 10))
        for k in range(8, 23)
        for density, m in (("8", 8 * 2**k), ("sr", round(math.sqrt(8**k))))
    ]
    suite.sort(key=lambda network: network.name)
    suite += [netgen(f"netgen_deg_{k:02}b", 4096, 4096 * 2**k, 1000) for k in range(1, 13)]
    sizes = [m for m in (10**4, 10**5, 10**6, 10**7) if m <= most_genmax_arcs]
    return [network for network in suite if network.arcs <= most_netgen_arcs] + [
        genmax(m // degree, m) for degree in (10, 50) for m in sizes
    ]


def other_shapes(n: int) -> list[Network]:
    """Where most vertices have a supply or an arc of negative cost, and a core cannot be small."""
    shapes = {
        "transportation": f"{n} {n // 2} {n // 2} {10 * n} 1 1000 {50 * n}",
        "a fifth are terminals": f"{n} {n // 10} {n // 10} {8 * n} 1 10000 {100 * n}",
        "half the costs negative": f"{n} 100 100 {8 * n} -1000 1000 100000",
    }
    return [
        Network(name, int(line.split()[3]), run_netgen(f"{line} 0 0 0"), MIN_COST_METHODS)
        for name, line in shapes.items()
    ]


def summary(values: list[float]) -> tuple[float, float, float]:
    return statistics.geometric_mean(values), min(values), max(values)


def compare(bench: Bench, networks: list[Network]) -> Iterator[list[object]]:
    speed_ups, check_shares = [], []
    for network in networks:
        bench.shell(f"{network.making} > network.dimacs")
        theirs = [
            bench.measure(f"./lemon {method} network.dimacs", REPEATS) for method in network.methods
        ]
        ours = bench.measure(
            "spanset solve network.dimacs -j 1 --json", REPEATS, about=network.name
        )
        result = json.loads(ours.output)
        if result["status"] != "optimal" or {int(run.output) for run in theirs} != {
            result["value"]
        }:
            raise RuntimeError(f"{network.name}: we get {result}, and LEMON {theirs}")
        bench.shell("spanset solve network.dimacs --certificate network.cert")
        checking = bench.measure("spanset check network.dimacs network.cert -j 1")
        speed_ups.append(min(run.seconds for run in theirs) / ours.seconds)
        check_shares.append(result["check_seconds"] / result["solve_seconds"])
        yield [
            network.name,
            f"{network.arcs:,}",
            " / ".join(figure(run.seconds) for run in theirs),
            figure(ours.seconds),
            ratio(speed_ups[-1], 1),
            f"{check_shares[-1]:.1%}",
            figure(checking.seconds),
            figure(ours.peak_mib * 2**20 / network.arcs),
        ]
    for name, speed_up, share in zip(
        ("geometric mean", "least", "most"), summary(speed_ups), summary(check_shares)
    ):
        yield [name, "", "", "", ratio(speed_up, 1), f"{share:.1%}", "", ""]


def run(bench: Bench) -> None:
    bench.shell(f"g++ -std=c++14 -O3 -DNDEBUG '{PEER_SOURCE}' -o lemon -llemon")
    headings = ["network", "arcs", "LEMON s", "solve s", "speed-up", "checking / solving"]
    headings += ["check s", "bytes an arc"]
    print_table(
        "Flows on one core, beside LEMON's network simplex / cost scaling, or its preflow",
        headings,
        compare(bench, sample(2**13, 10**4) if bench.quick else sample(2**20, 10**7)),
    )
    n = 1000 if bench.quick else 30000
    print_table(
        f"Other NETGEN networks, of {n} vertices", headings, compare(bench, other_shapes(n))
    )
