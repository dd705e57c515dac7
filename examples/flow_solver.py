#!/usr/bin/env python3
"""A flow solver to start your own from: NetworkX's network simplex, for mincost in whole numbers.

spanset run DIR --problem mincost --format dimacs --solver 'examples/flow_solver.py {instance}'
"""

import sys
from collections import Counter

import networkx

network = networkx.MultiDiGraph()
demands: Counter[str] = Counter()
arcs: list[tuple[str, str, int, int, int]] = []
with open(sys.argv[1]) as instance:
    for kind, *words in (line.split() for line in instance if line.startswith(("n ", "a "))):
        if kind == "n":
            demands[words[0]] -= int(words[1])
            continue
        tail, head = words[:2]
        lower, upper, cost = map(int, words[2:])
        # NetworkX has no lower capacities, so that much is sent beforehand.
        demands[tail] += lower
        demands[head] -= lower
        limit = {"capacity": upper - lower} if upper >= lower else {}
        arcs.append((tail, head, network.add_edge(tail, head, weight=cost, **limit), lower, cost))
network.add_nodes_from((vertex, {"demand": demand}) for vertex, demand in demands.items())

try:
    total, flow = networkx.network_simplex(network)
except networkx.NetworkXUnfeasible:
    print("infeasible")
except networkx.NetworkXUnbounded:
    print("unbounded")
else:
    print("s", total + sum(lower * cost for *_, lower, cost in arcs))
    for tail, head, key, lower, _ in arcs:
        print("f", tail, head, lower + flow[tail][head][key])
