"""spanset, LEMON and NetworkX find the same optima of seeded networks: `make test-peers`.

The peers know fewer problems than spanset, so each network is reduced here to one that they take.
"""

import json
import random
import re
import subprocess
import unittest
from collections import Counter
from typing import Callable, Iterator, NamedTuple

import networkx as nx
from agreement import SPANSET, run

Answer = int | str  # the optimum, "infeasible" or "unbounded"


class Arc(NamedTuple):
    tail: int
    head: int
    lower: int = 0
    capacity: int | None = None
    cost: int = 0

    @property
    def upper(self) -> int:
        return self.lower - 1 if self.capacity is None else self.capacity


class Network(NamedTuple):
    kind: str  # as in DIMACS
    supplies: dict[int, int]  # of the vertices 1 to n
    arcs: list[Arc]

    def side(self, sign: int) -> list[int]:
        return [v for v, supply in self.supplies.items() if supply * sign > 0]

    def dimacs(self) -> str:
        lines = [f"p {self.kind} {len(self.supplies)} {len(self.arcs)}"]
        if self.kind == "min":
            lines += [f"n {v} {supply}" for v, supply in self.supplies.items()]
            lines += [f"a {a.tail} {a.head} {a.lower} {a.upper} {a.cost}" for a in self.arcs]
        elif self.kind == "max":
            lines += [f"n {v} s" for v in self.side(1)] + [f"n {v} t" for v in self.side(-1)]
            lines += [f"a {a.tail} {a.head} {a.upper}" for a in self.arcs]
        else:
            lines += [f"n {v}" for v in self.side(1)]
            lines += [f"a {a.tail} {a.head} {a.cost}" for a in self.arcs]
        return "\n".join(lines) + "\n"


def random_arcs(draw: random.Random, tails: list[int], heads: list[int]) -> Iterator[Arc]:
    unlimited, least_cost = draw.choice([0, 0, 0.1, 0.5]), draw.choice([0, 1, -3, -50])
    for _ in range(draw.randint(1, 6) * max(len(tails), len(heads))):
        capacity = None if draw.random() < unlimited else draw.randint(0, 40)
        yield Arc(draw.choice(tails), draw.choice(heads), 0, capacity, draw.randint(least_cost, 99))


def mincost_network(draw: random.Random, vertices: list[int]) -> Network:
    """Its supplies are those of some flow, and then perhaps too large."""
    supplies, arcs = dict.fromkeys(vertices, 0), []
    for arc in random_arcs(draw, vertices, vertices):
        lower = draw.choice([0, 0, 0, 0, 2, -3])
        capacity = None if arc.capacity is None else arc.capacity + lower
        arcs.append(arc._replace(lower=lower, capacity=capacity))
        amount = lower if draw.random() < 0.8 else max(lower, arcs[-1].upper)
        supplies[arc.tail] += amount
        supplies[arc.head] -= amount
    extra = draw.choice([0, 0, 10, 200])
    supplies[1] += extra
    supplies[2] -= extra
    return Network("min", supplies, arcs)


def maxflow_network(draw: random.Random, vertices: list[int]) -> Network:
    ends = draw.sample(vertices, min(len(vertices), draw.randint(2, 6)))
    supplies = dict.fromkeys(vertices, 0) | {v: (-1) ** index for index, v in enumerate(ends)}
    return Network("max", supplies, list(random_arcs(draw, vertices, vertices)))


def assignment_network(draw: random.Random, vertices: list[int]) -> Network:
    count = draw.choice([len(vertices) // 2, draw.randint(1, len(vertices) - 1)])
    supplies = {v: 1 if v <= count else -1 for v in vertices}
    return Network("asn", supplies, list(random_arcs(draw, vertices[:count], vertices[count:])))


def with_two_ends(network: Network, capacity: int | None) -> tuple[int, int, list[Arc]]:
    """A new source before all sources, and a new sink after all sinks."""
    source, sink = len(network.supplies) + 1, len(network.supplies) + 2
    arcs = [Arc(source, v, 0, capacity) for v in network.side(1)]
    arcs += [Arc(v, sink, 0, capacity) for v in network.side(-1)]
    return source, sink, network.arcs + arcs


def assignment_as_mincost(network: Network) -> Network:
    source, sink, arcs = with_two_ends(network, 1)
    pairs = min(len(network.side(1)), len(network.side(-1)))
    supplies = dict.fromkeys(network.supplies, 0) | {source: pairs, sink: -pairs}
    return Network("min", supplies, [arc._replace(capacity=1) for arc in arcs])


def by_spanset(network: Network) -> Answer:
    result = json.loads(run(SPANSET, "solve", "-", "--json", text=network.dimacs()))
    return int(result["value"]) if result["status"] == "optimal" else str(result["status"])


def by_lemon(network: Network) -> int | None:
    """Its program does not say why there is no optimum."""
    if network.kind == "asn":
        network = assignment_as_mincost(network)
    beyond = 1 + sum(arc.capacity or 0 for arc in network.arcs)  # any finite maximum flow
    if network.kind == "max":
        source, sink, arcs = with_two_ends(network, None)
        arcs = [arc._replace(capacity=beyond) if arc.capacity is None else arc for arc in arcs]
        network = Network("max", dict.fromkeys(network.supplies, 0) | {source: 1, sink: -1}, arcs)
    command = ["dimacs-solver", "-long"]
    report = subprocess.run(
        command, input=network.dimacs(), capture_output=True, text=True, check=True
    )
    optimum = r"(?:flow: found\s+Min flow cost|Max flow value): (-?[0-9]+)"
    found = re.search(optimum, report.stdout + report.stderr)
    return int(found[1]) if found and (network.kind == "min" or int(found[1]) < beyond) else None


def mincost_by_networkx(network: Network) -> int:
    """It has no lower capacities, so those are sent beforehand. Its simplex method may never end
    on an unbounded network, so there it only looks for a flow."""
    unlimited = nx.DiGraph()
    for arc in sorted(
        network.arcs, key=lambda arc: -arc.cost
    ):  # the cheapest of parallel ones stays
        if arc.capacity is None:
            unlimited.add_edge(arc.tail, arc.head, weight=arc.cost)
    if unlimited and nx.negative_edge_cycle(unlimited):
        mincost_by_networkx(network._replace(arcs=[arc._replace(cost=0) for arc in network.arcs]))
        raise nx.NetworkXUnbounded
    graph = nx.MultiDiGraph()
    graph.add_nodes_from((v, {"demand": -supply}) for v, supply in network.supplies.items())
    for arc in network.arcs:
        room = {} if arc.capacity is None else {"capacity": arc.capacity - arc.lower}
        graph.add_edge(arc.tail, arc.head, weight=arc.cost, **room)
        graph.nodes[arc.tail]["demand"] += arc.lower
        graph.nodes[arc.head]["demand"] -= arc.lower
    return int(nx.network_simplex(graph)[0]) + sum(arc.lower * arc.cost for arc in network.arcs)


def maxflow_by_networkx(network: Network) -> int:
    """It has no parallel arcs, so those are added up."""
    source, sink, arcs = with_two_ends(network, None)
    graph = nx.DiGraph()
    for arc in arcs:
        before = graph.get_edge_data(arc.tail, arc.head, {"capacity": 0})["capacity"]
        more = float("inf") if arc.capacity is None else arc.capacity
        graph.add_edge(arc.tail, arc.head, capacity=before + more)
    return int(nx.maximum_flow_value(graph, source, sink))


def by_networkx(network: Network) -> Answer:
    try:
        if network.kind == "max":
            return maxflow_by_networkx(network)
        return mincost_by_networkx(
            assignment_as_mincost(network) if network.kind == "asn" else network
        )
    except nx.NetworkXUnfeasible:
        return "infeasible"
    except nx.NetworkXUnbounded:
        return "unbounded"


class Optima(unittest.TestCase):
    def compare(self, make: Callable[[random.Random, list[int]], Network], *others: str) -> None:
        """`others` are the answers besides an optimum that must come up."""
        seen: Counter[str] = Counter()
        for seed in range(200):
            draw = random.Random(seed)
            network = make(draw, list(range(1, 1 + draw.randint(2, 12 if seed % 2 else 200))))
            ours = by_spanset(network)
            seen[ours if isinstance(ours, str) else "optimal"] += 1
            with self.subTest(seed=seed):
                self.assertEqual(by_lemon(network), None if isinstance(ours, str) else ours)
                self.assertEqual(by_networkx(network), ours)
        for answer in "optimal", *others:
            self.assertGreater(seen[answer], 5, answer)

    def test_minimum_cost(self) -> None:
        self.compare(mincost_network, "infeasible", "unbounded")

    def test_maximum_flow(self) -> None:
        self.compare(maxflow_network, "unbounded")

    def test_assignment(self) -> None:
        self.compare(assignment_network, "infeasible")


if __name__ == "__main__":
    unittest.main()
