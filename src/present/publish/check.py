#!/usr/bin/env python3
"""Checks spanset's certificates, and whole datasets, without spanset.

  python3 -I check.py                    the dataset in the folder that holds this file
  python3 -I check.py DIR                another dataset
  python3 -I check.py GRAPH CERTIFICATE  one certificate

The exit status is 0 if everything is confirmed, 1 if a check said no, and 2 for bad usage or an
input that cannot be read.
"""

# This file was written from certificates.md, flows.md and formats.md in spanset's docs, and shares
# no code with spanset's own checker. It needs Python 3.8 and nothing else. Its parts are:
#
#   1. Files and numbers
#   2. Graphs, networks and their fingerprints
#   3. Certificates: the words of a line, a tree and its proof, a flow and its proof
#   4. Graph formats
#   5. Datasets
#   6. The command
#
# Whether a claim is true rests on part 3. A certificate names its graph by a hash, so a mistake in
# part 4 gives another hash, and a refusal.

from __future__ import annotations

import argparse
import csv
import fnmatch
import gzip
import hashlib
import io
import itertools
import math
import os
import re
import signal
import sys
import zlib
from collections import Counter
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Callable, Dict, Iterable, Iterator, List, NamedTuple, Sequence, Tuple, Union

Number = Union[int, Fraction]  # exact
Terms = List[Tuple[int, int]]  # (variable, coefficient)
Record = Dict[str, str]  # a row of a table, by its headings

MAX_INTEGER = 2**63 - 1
MAX_ASSUMED = 2**62
MAX_TREE_WEIGHT = 2**53
MAX_EXPONENT = 21_474_836_469
MAX_GRAPH_SIZE = 50_000_000
MAX_CERTIFICATE_BYTES = 2**30
MAX_PLACES = 400
MAX_COST_TIMES_VERTICES = 2**59
MAX_POTENTIAL = 2**61
MAX_TOTAL = 2**127 - 1

STATUSES = "optimal", "feasible", "infeasible", "unbounded", "unknown"
FLOW_PROBLEMS = {"min": "mincost", "max": "maxflow", "asn": "assignment"}  # by DIMACS's names


class Rejected(Exception):
    """A check said no."""


class Unreadable(Exception):
    """An input could not be read, so nothing is known about it."""


def require(condition: bool, otherwise: str) -> None:
    if not condition:
        raise Rejected(otherwise)


# 1. Files and numbers -----------------------------------------------------------------------------


def read_bytes(path: Path) -> bytes:
    """The contents of a file, with any gzip undone."""
    data = path.read_bytes()
    if not data.startswith(b"\x1f\x8b"):
        return data
    contents = bytearray()
    try:
        with gzip.open(io.BytesIO(data)) as stream:
            while block := stream.read(2**20):
                contents += block
                require(len(contents) <= max(2**26, 250 * len(data)), "it expands over 250 times")
    except (OSError, EOFError, zlib.error) as error:
        raise Rejected(f"the gzip stream is damaged: {error}") from None
    return bytes(contents)


WIDE_ENCODINGS = {  # by a file's first bytes
    "utf-32": rb"\xff\xfe\0\0|\0\0\xfe\xff",
    "utf-16": rb"\xff\xfe|\xfe\xff",
    "utf-16-le": rb"[^\0]\0[^\0]\0",
    "utf-16-be": rb"\0[^\0]\0[^\0]",
}


def decode(data: bytes) -> str:
    """Text whose lines end in \\n. Bytes that are not UTF-8, such as Latin-1's, are kept apart."""
    wide = next((name for name, start in WIDE_ENCODINGS.items() if re.match(start, data)), None)
    try:
        text = data.decode(wide) if wide else data.decode("utf-8-sig", "surrogateescape")
    except UnicodeError:
        raise Rejected(f"the {wide} text is damaged") from None
    require("\0" not in text, "there is a NUL byte, so this is no text")
    return text.replace("\r\n", "\n").replace("\r", "\n")


DECIMAL = re.compile(r"([-+]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([-+]?)0*([0-9]{1,11}))?")


def parse_number(word: str) -> Number:
    """The exact value of a decimal such as -1.25e3."""
    if len(word) < 20 and word.isascii() and word.isdigit():
        return int(word)
    parts = DECIMAL.fullmatch(word)
    if parts is None:
        raise Rejected(f"expected a number, not {word[:40]!r}")
    sign, whole, fraction, exponent_sign, written_exponent = parts.groups("")
    exponent = int(exponent_sign + (written_exponent or "0"))
    require(abs(exponent) <= MAX_EXPONENT, f"{word[:40]} is out of range")
    digits = (whole + fraction).rstrip("0")
    exponent += len(whole) - len(digits)
    digits = digits.lstrip("0")
    if not digits:
        return 0
    is_held = len(digits) <= 20 and int(digits) < 2**64 and abs(exponent) <= MAX_PLACES
    require(is_held, f"{word[:40]} is out of range")
    value = int(sign + digits) * Fraction(10) ** exponent
    return value.numerator if value.denominator == 1 else value


def decimal_places(value: Number) -> int:
    return next(places for places in itertools.count() if 10**places % value.denominator == 0)


def common_scale(values: Iterable[Number]) -> int:
    """The least of 1, 10, 100, ... that makes all of them integers."""
    return int(10 ** max(map(decimal_places, set(values)), default=0))


def show_number(value: Number | None) -> str:
    if value is None:
        return "none"
    places = decimal_places(value)
    whole, fraction = divmod(int(abs(value) * 10**places), 10**places)
    return ("-" if value < 0 else "") + (f"{whole}.{fraction:0{places}}" if places else f"{whole}")


# 2. Graphs, networks and their fingerprints -------------------------------------------------------


class Graph:
    """A simple undirected graph. Vertices count from 0 here, and from 1 in every file."""

    def __init__(
        self,
        n: int,
        edges: Iterable[tuple[int, int, Number | None]],
        bounds: list[int] | None = None,
        network: Network | None = None,
    ) -> None:
        """Drops loops, and keeps the lightest of parallel edges. No weight counts as 1."""
        self.n = n
        self.bounds = bounds
        self.network = network  # what flow problems see in the same file
        self.is_weighted = False
        lightest: dict[int, Number] = {}
        for u, v, weight in edges:
            require(0 <= u < n and 0 <= v < n, "an edge has an end that is no vertex")
            if weight is None:
                weight = 1
            else:
                self.is_weighted = True
            if u != v:
                key = u * n + v if u < v else v * n + u
                lightest[key] = min(weight, lightest.get(key, weight))
        self.m = len(lightest)
        require(max(n, self.m) <= MAX_GRAPH_SIZE, "the graph is too large")
        keys = sorted(lightest)
        self.ends = [divmod(key, n) for key in keys]
        self.weights = [lightest[key] for key in keys]

    @cached_property
    def incident(self) -> list[dict[int, int]]:
        """incident[u][v] is the number of the edge uv."""
        incident: list[dict[int, int]] = [{} for _ in range(self.n)]
        for edge, (u, v) in enumerate(self.ends):
            incident[u][v] = incident[v][u] = edge
        return incident

    @cached_property
    def fingerprint(self) -> str:
        return hash_of(b"spanset graph 1\n", self.numbers_to_hash())

    def numbers_to_hash(self) -> Iterator[int]:
        yield self.n
        yield from [1, *self.bounds] if self.bounds else [0]
        if self.m > 0:
            yield int(self.is_weighted)
        last = 0
        for (u, v), weight in zip(self.ends, self.weights):
            yield u * self.n + v - last
            last = u * self.n + v
            if self.is_weighted:
                yield from decimal_to_hash(weight)


class Arc(NamedTuple):
    tail: int
    head: int
    cost: Number
    lower: Number
    capacity: Number | None  # None for no limit


def arc_of(tail: int, head: int, cost: Number | None, lower: Number, upper: Number | None) -> Arc:
    """No cost counts as 1, and a capacity below the lower one as no limit."""
    capacity = None if upper is None or upper < lower else upper
    return Arc(tail, head, 1 if cost is None else cost, lower, capacity)


class Network:
    """A directed graph with all its numbers. `kind` is the problem that its file names, if any."""

    def __init__(self, kind: str, supplies: list[Number], arcs: Iterable[Arc], costs: bool) -> None:
        self.kind = kind
        self.supplies = supplies
        self.arcs = sorted(arcs, key=lambda arc: (*arc[:4], arc.capacity is None, arc.capacity))
        self.has_costs = costs

    @cached_property
    def fingerprint(self) -> str:
        return hash_of(b"spanset network 1\n", self.numbers_to_hash())

    def numbers_to_hash(self) -> Iterator[int]:
        yield len(self.supplies)
        out_degrees = Counter(arc.tail for arc in self.arcs)
        arcs = iter(self.arcs)
        for v, supply in enumerate(self.supplies):
            yield from decimal_to_hash(supply)
            yield out_degrees[v]
            last = 0
            for _, head, cost, lower, capacity in itertools.islice(arcs, out_degrees[v]):
                yield head - last
                last = head
                yield from decimal_to_hash(cost) + decimal_to_hash(lower)
                yield from (0, 1) if capacity is None else decimal_to_hash(capacity)


def hash_of(title: bytes, numbers: Iterable[int]) -> str:
    data = bytearray(title)
    for number in numbers:  # in unsigned LEB128
        while number >= 128:
            data.append(128 + number % 128)
            number //= 128
        data.append(number)
    return hashlib.sha256(data).hexdigest()


def decimal_to_hash(value: Number) -> tuple[int, int]:
    if isinstance(value, int) and abs(value) < 2**64:
        return abs(value), int(value < 0)
    exponent = -decimal_places(value)
    digits = int(abs(value) * 10**-exponent)
    while digits % 10 == 0:
        digits, exponent = digits // 10, exponent + 1
    return digits, 4 * abs(exponent) + 2 * (exponent < 0) + (value < 0)


class Forest:
    """Disjoint sets of vertices, which remember the edges that joined them."""

    def __init__(self, graph: Graph) -> None:
        self.ends = graph.ends
        self.edges: list[int] = []
        self.above = list(range(graph.n))
        self.size = [1] * graph.n
        self.joined_at = [graph.n] * graph.n  # an index into edges; n for the top of a set

    def top(self, v: int) -> int:
        while self.above[v] != v:
            v = self.above[v]
        return v

    def add(self, edge: int) -> bool:
        """Adds the edge, unless it would close a cycle."""
        u, v = map(self.top, self.ends[edge])
        if u == v:
            return False
        if self.size[u] > self.size[v]:
            u, v = v, u
        self.above[u] = v
        self.size[v] += self.size[u]
        self.joined_at[u] = len(self.edges)
        self.edges.append(edge)
        return True

    def newest_on_path(self, u: int, v: int) -> int:
        """The edge that connected u with v: of those on their path, it was added last."""
        newest = 0
        while u != v:
            if self.joined_at[u] > self.joined_at[v]:
                u, v = v, u
            newest, u = self.joined_at[u], self.above[u]
        return self.edges[newest]


# 3. Certificates ----------------------------------------------------------------------------------


class Scanner:
    """Reads a certificate from left to right. Unlike int() and split(), it takes only ASCII."""

    WORD = re.compile(r"[ \t]*([^ \t]*)")
    INTEGER = re.compile(r"[ \t]*(-?)0*([0-9]{1,19})(?![0-9])")

    def __init__(self, text: str, graph: Graph) -> None:
        self.graph = graph
        self.lines = enumerate(text.split("\n"), 1)
        self.line_number, self.line, self.at = 0, "", 0
        self.next_line()

    def at_line_end(self) -> bool:
        return self.at == len(self.line)

    def next_line(self) -> None:
        """Leaves a line that has been read to its end. After the last, the line is empty."""
        if not self.at_line_end():
            raise self.expected("the end of the line")
        self.line, self.at = "", 0
        for self.line_number, line in self.lines:
            self.line = line.partition("#")[0].strip(" \t")
            if self.line:
                return

    def expected(self, what: str) -> Rejected:
        word = self.word()
        return Rejected(f"expected {what}, " + (f"not {word[:40]!r}" if word else "found nothing"))

    def word(self) -> str:
        found = self.WORD.match(self.line, self.at)
        if found is None:
            return ""
        self.at = found.end()
        return found[1]

    def takes(self, keyword: str) -> bool:
        """Reads the next word only if it is this one."""
        start = self.at
        if self.word() != keyword:
            self.at = start
        return self.at != start

    def keyword(self, keyword: str) -> None:
        if not self.takes(keyword):
            raise self.expected(repr(keyword))

    def takes_sign(self, sign: str) -> bool:
        """Reads this character if it comes next, with no blank before it."""
        found = self.line.startswith(sign, self.at)
        self.at += found
        return found

    def integers(self) -> Iterator[int]:
        """Reads integers for as long as one comes next."""
        while found := self.INTEGER.match(self.line, self.at):
            self.at = found.end()
            yield within(int(found[1] + found[2]), -MAX_INTEGER, MAX_INTEGER)

    def integer(self, least: int, greatest: int) -> int:
        for value in self.integers():
            return within(value, least, greatest)
        raise self.expected("a whole number of 64 bits")

    def vertex(self) -> int:
        return self.integer(1, self.graph.n) - 1

    def vertices(self) -> dict[int, None]:
        """A set that keeps its order."""
        listed = [within(number, 1, self.graph.n) - 1 for number in self.integers()]
        distinct = dict.fromkeys(listed)
        require(len(distinct) == len(listed), "a vertex is listed twice")
        return distinct

    def entries(self, greatest: int) -> Iterator[int]:
        """Reads the number that starts each of the next lines, less 1, until a line has none."""
        self.next_line()
        while "0" <= self.line[:1] <= "9":
            yield self.integer(1, greatest) - 1
            self.next_line()

    def ascending_entries(self, greatest: int) -> Iterator[int]:
        last = -1
        for entry in self.entries(greatest):
            require(entry > last, "the list does not ascend")
            last = entry
            yield entry

    def edge_between(self, u: int, v: int) -> int:
        if v not in self.graph.incident[u]:
            raise Rejected(f"the graph has no edge {u + 1}-{v + 1}")
        return self.graph.incident[u][v]

    def edge(self) -> tuple[int, int]:
        """The ends of an edge of the graph, written u-v."""
        u = self.vertex()
        if not self.takes_sign("-"):
            raise self.expected("an edge written as u-v")
        v = self.vertex()
        self.edge_between(u, v)
        return u, v


def within(value: int, least: int, greatest: int) -> int:
    if not least <= value <= greatest:
        raise Rejected(f"{value} is outside the range {least} to {greatest}")
    return value


def fitting(value: int) -> int:
    """Python's integers cannot overflow. This only keeps the format's limit on a running total."""
    if not -MAX_INTEGER <= value < MAX_INTEGER:
        raise Rejected("the arithmetic does not fit in 64 bits")
    return value


def product(a: int, b: int) -> int:
    return within(a * b, -MAX_INTEGER - 1, MAX_INTEGER)


class Problem:
    """What is minimised. Its values are counted in whole units, `scale` of which make 1."""

    def __init__(self, text: Scanner) -> None:
        graph = text.graph
        self.name = text.word()
        require(self.name in ("mbv", "mds", "ml", "dcmst"), "expected mbv, mds, ml or dcmst")
        self.bound: int | None = None
        self.bounds: list[int] = []
        self.costs: list[int] = []
        self.scale = 1
        if self.name == "dcmst":
            self.bound = text.integer(1, 2**32 - 1) if text.takes("bound") else None
            self.bounds = [self.bound] * graph.n if self.bound else graph.bounds or []
            require(bool(self.bounds), "neither the certificate nor the graph has a degree bound")
            self.scale = common_scale(graph.weights)
            self.costs = [int(weight * self.scale) for weight in graph.weights]
            if any(graph.n * abs(cost) > MAX_TREE_WEIGHT for cost in self.costs):
                raise Unreadable("the graph's weights are too large, or have too many places")

    def value_of(self, edges: list[int], degrees: Iterable[int]) -> int:
        if self.name == "mbv":
            return sum(degree >= 3 for degree in degrees)
        if self.name == "mds":
            return sum(degree for degree in degrees if degree >= 3)
        if self.name == "ml":
            return sum(degree == 1 for degree in degrees)
        return sum(self.costs[edge] for edge in edges)


def check_tree(text: Scanner, problem: Problem) -> Fraction:
    """Reads a spanning tree, and gives its value."""
    graph = text.graph
    tree = Forest(graph)
    for _ in range(graph.n - 1):
        text.next_line()
        edge = text.edge_between(text.vertex(), text.vertex())
        require(tree.add(edge), "this edge closes a cycle, or is there twice")
    degrees = Counter(v for edge in tree.edges for v in graph.ends[edge])
    for v, bound in enumerate(problem.bounds):
        if degrees[v] > bound:
            raise Rejected(f"the tree gives vertex {v + 1} a degree above its bound of {bound}")
    return Fraction(problem.value_of(tree.edges, degrees.values()), problem.scale)


class Row(NamedTuple):
    """terms >= right, or terms = right."""

    terms: Terms
    right: int
    is_equation: bool = False


def times(coefficient: int, variables: Iterable[int]) -> Terms:
    return [(variable, coefficient) for variable in variables]


def at_most(terms: Terms, right: int) -> Row:
    return Row([(variable, -coefficient) for variable, coefficient in terms], -right)


class Assumption(NamedTuple):
    """An open assumption, with the state to which its refutation returns."""

    row_count: int
    fixed_count: int
    was_contradicted: bool


class Sum(NamedTuple):
    """A combination of rows, c.v >= d."""

    c: dict[int, int]
    slack: int  # the greatest value of c.v - d; negative for a contradiction
    best_tree: Forest | None  # where a sum over trees takes that value


class Proof:
    """Supposes a spanning tree that beats the bound, and follows the proof to a contradiction.

    Each row and each fixing holds for every spanning tree that meets the open assumptions.
    """

    def __init__(self, text: Scanner, problem: Problem) -> None:
        self.text = text
        self.graph = text.graph
        self.problem = problem
        self.vertices = range(self.graph.n)
        self.root = 0
        self.rows: list[Row] = []
        self.term_count = 0
        self.fixed: dict[int, int] = {}  # the value of each fixed variable, the newest last
        self.assumptions: list[Assumption] = []
        self.is_contradicted = False

    def check(self, lower_bound: int | None) -> None:
        """With no bound, the proof must show that there is no tree at all."""
        if self.text.takes("root"):
            self.root = self.text.vertex()
            self.text.next_line()
        self.open(Row([], 0) if lower_bound is None else self.objective_below(lower_bound))
        while self.assumptions:
            word = self.text.word()
            if word in STEPS:
                STEPS[word](self)
            else:
                self.add(self.half() if word == "half" else self.fact(word))
            self.text.next_line()

    # The variables, each 0 or 1, are numbered. That of an edge, x, has the edge's own number.

    def x(self, u: int, v: int) -> int:
        """The edge uv is in the tree."""
        return self.graph.incident[u][v]

    def z(self, u: int, v: int) -> int:
        """u is the parent of v."""
        return self.graph.m + 2 * self.x(u, v) + (u > v)

    def l(self, v: int) -> int:
        """v is a leaf."""
        return 3 * self.graph.m + v

    def y(self, v: int) -> int:
        """v is a branch vertex: its degree is 3 or more."""
        return 3 * self.graph.m + self.graph.n + v

    def variable(self) -> int:
        for letter, of_edge in ("x", self.x), ("z", self.z):
            if self.text.takes_sign(letter):
                return of_edge(*self.text.edge())
        for letter, of_vertex in ("l", self.l), ("y", self.y):
            if self.text.takes_sign(letter):
                return of_vertex(self.text.vertex())
        raise self.text.expected("a variable, such as x1-2, z2-1, l3 or y3")

    def leaves_and_branches(self, per_leaf: int, per_branch: int) -> Terms:
        pairs = (((self.l(v), per_leaf), (self.y(v), per_branch)) for v in self.vertices)
        return [term for pair in pairs for term in pair]

    def objective_below(self, bound: int) -> Row:
        if self.problem.name == "mbv":
            return at_most(self.leaves_and_branches(0, 1), bound - 1)
        if self.problem.name == "ml":
            return at_most(self.leaves_and_branches(1, 0), bound - 1)
        if self.problem.name == "mds":  # l(V) + 2y(V) - 2, as the degrees sum to 2n - 2
            return at_most(self.leaves_and_branches(1, 2), bound - 1 + 2 * (self.graph.n > 1))
        return at_most(list(enumerate(self.problem.costs)), bound - 1)

    # Facts: rows that every spanning tree satisfies.

    def fact(self, name: str) -> Row:
        require(name in FACTS, f"the proof is unfinished, and {name[:40]!r} is no fact or step")
        require(self.graph.n >= 2, "facts need a graph of two or more vertices")
        return FACTS[name](self)

    def edges_at(self, v: int) -> list[tuple[int, int]]:
        """Each neighbour with its edge, unless that is fixed at 0, which no row would keep."""
        return [link for link in self.graph.incident[v].items() if self.fixed.get(link[1]) != 0]

    def size(self) -> Row:
        """A tree has n - 1 edges."""
        return Row(times(1, range(self.graph.m)), self.graph.n - 1, is_equation=True)

    def subtour(self) -> Row:
        """Its edges within S are a forest."""
        s = self.text.vertices()
        require(len(s) > 0, "'subtour' needs a vertex")
        inside = (edge for u in s for v, edge in self.edges_at(u) if u < v and v in s)
        return at_most(times(1, inside), len(s) - 1)

    def touch(self) -> Row:
        """Seen from a root outside S, each vertex of S has its own edge to its parent."""
        s = self.text.vertices()
        require(len(s) < self.graph.n, "'touch' must leave a vertex out")
        at_s = (edge for u in s for v, edge in self.edges_at(u) if u < v or v not in s)
        return Row(times(1, at_s), len(s))

    def edge(self) -> Row:
        """Each of its edges has one direction."""
        u, v = self.text.edge()
        return Row([(self.x(u, v), 1), (self.z(u, v), -1), (self.z(v, u), -1)], 0, is_equation=True)

    def parent(self) -> Row:
        """Every vertex but the root has one parent."""
        v = self.text.vertex()
        into_v = (self.z(u, v) for u in self.graph.incident[v])
        return Row(times(1, into_v), int(v != self.root), is_equation=True)

    def cut(self) -> Row:
        """The root reaches the far side of the boundary of S."""
        s = self.text.vertices()
        require(0 < len(s) < self.graph.n, "'cut' needs a vertex on each side")
        boundary = [(u, v) for u in s for v in self.graph.incident[u] if v not in s]
        away = (self.z(u, v) if self.root in s else self.z(v, u) for u, v in boundary)
        return Row(times(1, away), 1)

    def degree(self) -> Row:
        """A leaf has degree 1, a branch vertex 3 or more, and any other 2."""
        v = self.text.vertex()
        return Row(times(1, self.graph.incident[v].values()) + [(self.l(v), 1), (self.y(v), -1)], 2)

    def leaves(self) -> Row:
        """A tree has two leaves, and at least one more for each branch vertex."""
        return Row(self.leaves_and_branches(1, -1), 2)

    def star(self) -> Row:
        """Into S, a leaf has at most one edge, a branch vertex |S|, and any other two."""
        v, s = self.text.vertex(), self.text.vertices()
        into_s = (self.x(v, u) for u in s if u in self.graph.incident[v])
        return at_most(times(1, into_s) + [(self.l(v), 1), (self.y(v), 2 - len(s))], 2)

    def out_star(self) -> Row:
        """The same for children, as one of the edges of v leads to its parent."""
        v, s = self.text.vertex(), self.text.vertices()
        require(v != self.root, "'out-star' does not hold at the root")
        into_s = (self.z(v, u) for u in s if u in self.graph.incident[v])
        return at_most(times(1, into_s) + [(self.l(v), 1), (self.y(v), 1 - len(s))], 1)

    def cover(self) -> Row:
        """Joining S and c components takes c + |S| - 1 edges at S. Over 2|S| need a branch."""
        s = self.text.vertices()
        require(self.components_without(s) > len(s) + 1, "'cover' leaves too few components")
        return Row(times(1, map(self.y, s)), 1)

    def components_without(self, deleted: Iterable[int]) -> int:
        """Edges that are fixed at 0 are deleted too."""
        incident, fixed = self.graph.incident, self.fixed
        unseen = set(self.vertices).difference(deleted)
        count = 0
        while unseen:
            count += 1
            component = [unseen.pop()]
            for u in component:
                for v, edge in incident[u].items():
                    if v in unseen and fixed.get(edge) != 0:
                        unseen.remove(v)
                        component.append(v)
        return count

    def bound(self) -> Row:
        """The problem bounds each degree."""
        require(self.problem.name == "dcmst", "'bound' holds only for dcmst")
        s = self.text.vertices()
        ends_in_s = Counter(edge for v in s for _, edge in self.edges_at(v))
        return at_most(list(ends_in_s.items()), sum(self.problem.bounds[v] for v in s))

    def half(self) -> Row:
        """Half a sum of facts. Rounding up cannot lower the left side, and makes it an integer."""
        total: Counter[int] = Counter()
        right = 0
        while True:
            fact = self.fact(self.text.word())
            right += fact.right
            for variable, a in fact.terms:
                total[variable] += a
            if not self.text.takes("and"):
                return Row([(key, (a + 1) // 2) for key, a in total.items()], (right + 1) // 2)

    # Steps: all the reasoning that there is.

    def assume(self) -> None:
        terms = [
            (self.variable(), within(coefficient, -MAX_ASSUMED, MAX_ASSUMED))
            for coefficient in self.text.integers()
        ]
        self.text.keyword(">=")
        self.open(Row(terms, self.text.integer(-MAX_ASSUMED, MAX_ASSUMED)))

    def refute(self) -> None:
        """No tree meets the newest assumption, s >= b, so s <= b - 1 takes its place."""
        slack = self.sum().slack
        require(slack < 0 or self.is_contradicted, f"no contradiction: the slack is {slack}")
        row_count, fixed_count, self.is_contradicted = self.assumptions.pop()
        assumed = self.rows[row_count]
        while len(self.rows) > row_count:
            self.term_count -= len(self.rows.pop().terms)
        while len(self.fixed) > fixed_count:
            self.fixed.popitem()
        self.add(at_most(assumed.terms, assumed.right - 1))
        self.fix_lone_variable(self.rows[-1])

    def fix(self) -> None:
        """Fixes each free variable whose other value would cost more than the slack."""
        c, slack, best_tree = self.sum()
        if slack < 0:
            self.is_contradicted = True
            return
        for variable, coefficient in c.items():
            is_left_to_tree = best_tree is not None and variable < self.graph.m
            if abs(coefficient) > slack and variable not in self.fixed and not is_left_to_tree:
                self.fixed[variable] = int(coefficient > 0)
        if best_tree is not None:
            self.fix_edges(c, slack, best_tree)

    def fix_edges(self, c: dict[int, int], slack: int, best_tree: Forest) -> None:
        """The best tree with a given edge has it in place of the least free edge on its cycle."""
        for edge, ends in enumerate(self.graph.ends):
            if edge not in self.fixed:
                least = best_tree.newest_on_path(*ends)  # fixed only if the whole path is
                if least in self.fixed or slack - c.get(least, 0) + c.get(edge, 0) < 0:
                    self.fixed[edge] = 0

    # What the steps share.

    def add(self, row: Row) -> None:
        terms = [term for term in row.terms if self.fixed.get(term[0]) != 0]
        limit = 2**23 + 12 * self.graph.m + 8 * self.graph.n
        require(self.term_count + len(terms) <= limit, "the rows hold too many terms")
        self.rows.append(Row([term for term in terms if term[1] != 0], row.right, row.is_equation))
        self.term_count += len(self.rows[-1].terms)

    def open(self, assumed: Row) -> None:
        self.assumptions.append(Assumption(len(self.rows), len(self.fixed), self.is_contradicted))
        self.add(assumed)
        self.fix_lone_variable(self.rows[-1])

    def fix_lone_variable(self, row: Row) -> None:
        """Draws the conclusion from an assumption, or its negation, of at most one term."""
        if not row.terms:
            self.is_contradicted |= row.right > 0
        elif len(row.terms) == 1:
            variable, coefficient = row.terms[0]
            possible = [self.fixed[variable]] if variable in self.fixed else [0, 1]
            allowed = [value for value in possible if coefficient * value >= row.right]
            self.is_contradicted |= not allowed
            if len(allowed) < len(possible):  # with none allowed, any fixing is as true as another
                self.fixed.setdefault(variable, 0 if allowed == [0] else 1)

    def sum(self) -> Sum:
        is_over_trees = self.text.takes("tree")
        c, d = self.combination()
        slack = -d
        for variable, coefficient in c.items():
            if variable in self.fixed:  # at 1, as c has none that is fixed at 0
                slack += coefficient
            elif coefficient > 0 and not (is_over_trees and variable < self.graph.m):
                slack += coefficient
        if not is_over_trees:
            return Sum(c, fitting(slack), None)
        tree = self.best_tree(c)
        if tree is None:
            return Sum(c, -1, None)
        slack += sum(c.get(edge, 0) for edge in tree.edges if edge not in self.fixed)
        return Sum(c, fitting(slack), tree)

    def combination(self) -> tuple[dict[int, int], int]:
        """Reads multipliers and row numbers, and adds those rows up to c.v >= d."""
        c: dict[int, int] = {}
        d, multiplier = 0, 1
        for number in self.text.integers():
            if self.text.takes_sign("*"):
                multiplier = number
                continue
            require(0 <= number < len(self.rows), f"there is no row {number} here")
            row = self.rows[number]
            require(multiplier >= 0 or row.is_equation, "an inequality has a negative multiplier")
            d = -fitting(product(multiplier, -row.right) - d)
            for variable, a in row.terms:
                if self.fixed.get(variable) != 0:
                    c[variable] = fitting(c.get(variable, 0) + product(multiplier, a))
        if not self.text.at_line_end():
            raise self.text.expected("a row or a multiplier")
        return c, d

    def best_tree(self, c: dict[int, int]) -> Forest | None:
        """By Kruskal's method, a maximum spanning tree among those that agree with the fixings."""
        tree = Forest(self.graph)
        edges = range(self.graph.m)
        if not all(tree.add(edge) for edge in edges if self.fixed.get(edge) == 1):
            return None
        free = (edge for edge in edges if edge not in self.fixed)
        for edge in sorted(free, key=lambda edge: -c.get(edge, 0)):
            if tree.add(edge) and len(tree.edges) == self.graph.n - 1:
                break
        return tree if len(tree.edges) == self.graph.n - 1 else None


FACTS: dict[str, Callable[[Proof], Row]] = {
    "size": Proof.size,
    "subtour": Proof.subtour,
    "touch": Proof.touch,
    "edge": Proof.edge,
    "parent": Proof.parent,
    "cut": Proof.cut,
    "degree": Proof.degree,
    "leaves": Proof.leaves,
    "star": Proof.star,
    "out-star": Proof.out_star,
    "cover": Proof.cover,
    "bound": Proof.bound,
}
STEPS: dict[str, Callable[[Proof], None]] = {
    "assume": Proof.assume,
    "refute": Proof.refute,
    "fix": Proof.fix,
}


class Result(NamedTuple):
    """What a certificate proves, under the headings of results.csv."""

    problem: str
    bound: Number | None
    status: str
    value: Number | None
    lower_bound: Number | None
    upper_bound: Number | None = None

    def describe(self) -> dict[str, str]:
        facts = {
            "problem": self.problem + (f" bound {self.bound}" if self.bound is not None else ""),
            "status": self.status,
            "value": show_number(self.value),
            "lower bound": show_number(self.lower_bound),
        }
        if self.problem == "maxflow":
            facts["upper bound"] = show_number(self.upper_bound)
        return facts


def check_tree_claims(text: Scanner) -> Result:
    if text.graph.n == 0:
        raise Unreadable("the graph has no vertex for a tree to span")
    problem = Problem(text)
    text.next_line()

    status, value, lower_bound = "unknown", None, None
    if text.takes("value"):
        status, value = "feasible", parse_number(text.word())
        text.next_line()
        text.keyword("tree")
        actual = check_tree(text, problem)
        require(value == actual, f"the tree that ends here has the value {show_number(actual)}")
        text.next_line()
    if text.takes("lower-bound"):
        lower_bound = parse_number(text.word())
        units = Fraction(lower_bound) * problem.scale
        require(units.denominator == 1, "the lower bound has more decimal places than the weights")
        require(abs(units) <= MAX_ASSUMED, "the lower bound is out of range")
        require(value is None or lower_bound <= value, "the lower bound is above the tree's value")
        text.next_line()
        Proof(text, problem).check(int(units))
        status = "optimal" if value == lower_bound else status
    elif text.takes("infeasible"):
        require(value is None, "it has a tree, and says that there is none")
        text.next_line()
        Proof(text, problem).check(None)
        status = "infeasible"
    return Result(problem.name, problem.bound, status, value, lower_bound)


def can_pose(network: Network, name: str) -> bool:
    arcs, supplies = network.arcs, network.supplies
    has_lower_capacities = any(arc.lower != 0 for arc in arcs)
    if name == "maxflow":
        return min(supplies, default=0) < 0 < max(supplies) and not has_lower_capacities
    if network.kind != name and (network.kind == "maxflow" or not network.has_costs):
        return False
    return name == "mincost" or (
        set(supplies) <= {1, -1}
        and all(supplies[arc.tail] > 0 > supplies[arc.head] for arc in arcs)
        and all(arc.capacity is None or arc.capacity.denominator == 1 for arc in arcs)
        and not has_lower_capacities
    )


def scaled(values: Iterable[Number], scale: int, limit: int, what: str) -> list[int]:
    integers = [int(value * scale) for value in values]
    if any(abs(integer) > limit for integer in integers):
        raise Unreadable(f"the network's {what} are too large, or have too many places")
    return integers


def total(terms: Iterable[int]) -> int:
    """Python's integers cannot overflow. This only keeps the format's limit on a sum."""
    gains = losses = 0
    for term in terms:
        if term > 0:
            gains += term
        else:
            losses -= term
    require(max(gains, losses) <= MAX_TOTAL, "the arithmetic does not fit in 128 bits")
    return gains - losses


class FlowProblem:
    """A network as one problem sees it, in integers, with the checks of a flow and of each proof.

    A vertex's balance, the flow out of it less the flow into it, must lie from least to most. The
    sources and sinks of maxflow are exempt.
    """

    def __init__(self, text: Scanner, network: Network) -> None:
        self.text = text
        self.name = name = text.word()
        require(name in FLOW_PROBLEMS.values(), "expected mincost, maxflow or assignment")
        require(can_pose(network, name), f"the network does not pose {name}")
        self.n, arcs = len(network.supplies), network.arcs
        self.ends = [(arc.tail, arc.head) for arc in arcs]
        self.sources = {v for v, supply in enumerate(network.supplies) if supply > 0}
        self.sinks = {v for v, supply in enumerate(network.supplies) if supply < 0}

        costs = [0 if name == "maxflow" else arc.cost for arc in arcs]
        supplies = [0 if name == "maxflow" else supply for supply in network.supplies]
        lowers = [arc.lower for arc in arcs]
        limits = {index: arc.capacity for index, arc in enumerate(arcs) if arc.capacity is not None}
        cost_scale = common_scale(costs)
        self.amount_scale = scale = common_scale([*supplies, *lowers, *limits.values()])
        self.value_scale = cost_scale * scale
        if self.value_scale > 10**MAX_PLACES:
            raise Unreadable("the network's numbers have too many places")
        self.costs = scaled(costs, cost_scale, MAX_COST_TIMES_VERTICES // (self.n + 1), "costs")
        self.lowers = scaled(lowers, scale, MAX_INTEGER, "lower capacities")
        # An arc without a limit has no entry here.
        self.limits = dict(zip(limits, scaled(limits.values(), scale, MAX_INTEGER, "capacities")))
        self.least = scaled(supplies, scale, MAX_INTEGER, "supplies")
        self.most = list(self.least)
        if name == "assignment":
            self.limits = {index: int(arc.capacity != 0) for index, arc in enumerate(arcs)}
            if len(self.sources) > len(self.sinks):
                self.least = [min(supply, 0) for supply in self.least]
            if len(self.sinks) > len(self.sources):
                self.most = [max(supply, 0) for supply in self.most]

    def units(self, scale: int, limit: int) -> int:
        """Reads a decimal, and multiplies it."""
        units = parse_number(self.text.word()) * scale
        require(units.denominator == 1, "this number has more decimal places than the network's")
        return within(int(units), -limit - 1, limit)

    def claim(self) -> int:
        """Reads the rest of a line that gives a value or a bound."""
        units = self.units(self.value_scale, MAX_TOTAL)
        self.text.next_line()
        return units

    def in_own_units(self, units: int | None) -> Fraction | None:
        return None if units is None else Fraction(units, self.value_scale)

    def show(self, units: int) -> str:
        return show_number(self.in_own_units(units))

    def check_flow(self, value: int) -> None:
        text = self.text
        text.keyword("flow")
        amounts = list(self.lowers)
        for arc in text.ascending_entries(len(self.ends)):
            require(text.takes_sign(" ") or text.takes_sign("\t"), "expected a blank and an amount")
            amounts[arc] = amount = self.units(self.amount_scale, MAX_INTEGER)
            require(amount >= self.lowers[arc], "this is less than the arc's lower capacity")
            require(amount <= self.limits.get(arc, amount), "this is more than the arc's capacity")
        balances = [0] * self.n
        for (u, v), amount in zip(self.ends, amounts):
            balances[u] += amount
            balances[v] -= amount
        exempt = self.sources | self.sinks if self.name == "maxflow" else set()
        for v, balance in enumerate(balances):
            if not self.least[v] <= balance <= self.most[v] and v not in exempt:
                raise Rejected(f"the flow that ends here is off balance at vertex {v + 1}")
        if self.name == "maxflow":
            actual = sum(balances[v] for v in self.sources)
        else:
            actual = total(cost * amount for cost, amount in zip(self.costs, amounts))
        require(value == actual, f"the flow that ends here has the value {self.show(actual)}")

    def check_potentials(self, bound: int) -> None:
        self.text.keyword("potentials")
        potentials = []
        for _ in range(self.n):
            self.text.next_line()
            potentials.append(self.text.integer(-MAX_POTENTIAL, MAX_POTENTIAL))
        proved = total(self.least_terms(potentials))
        require(bound <= proved, f"the potentials that end here prove only {self.show(proved)}")
        self.text.next_line()

    def least_terms(self, potentials: list[int]) -> Iterator[int]:
        """A flow costs the sum of balance * potential and of amount * reduced cost."""
        for least, most, potential in zip(self.least, self.most, potentials):
            yield min(least * potential, most * potential)
        for arc, (u, v) in enumerate(self.ends):
            reduced_cost = self.costs[arc] - potentials[u] + potentials[v]
            if reduced_cost < 0 and arc not in self.limits:
                raise Rejected(f"arc {arc + 1} has no limit, and a negative reduced cost")
            yield reduced_cost * (self.limits[arc] if reduced_cost < 0 else self.lowers[arc])

    def read_set(self) -> tuple[set[int], list[int], list[int]]:
        """A set of vertices, the arcs that leave it, and those that enter it."""
        self.text.keyword("set")
        s = set(self.text.ascending_entries(self.n))
        leaving = [arc for arc, (u, v) in enumerate(self.ends) if u in s and v not in s]
        entering = [arc for arc, (u, v) in enumerate(self.ends) if v in s and u not in s]
        return s, leaving, entering

    def carries_less(self, forward: list[int], backward: list[int], amount: int) -> bool:
        """Whether what goes forward, less what comes backward, must be below this amount."""
        if not all(arc in self.limits for arc in forward):
            return False
        most = sum(self.limits[arc] for arc in forward) - sum(self.lowers[arc] for arc in backward)
        return most < amount

    def check_cut(self, bound: int) -> None:
        """All that goes from the sources to the sinks must leave the set."""
        s, leaving, _ = self.read_set()
        require(self.sources <= s, "the set that ends here leaves out a source")
        require(self.sinks.isdisjoint(s), "the set that ends here holds a sink")
        is_narrow = self.carries_less(leaving, [], bound + 1)
        require(is_narrow, "more than the upper bound can leave the set that ends here")

    def check_infeasible(self) -> None:
        """The set cannot send out what it must, or cannot take in what it must."""
        s, leaving, entering = self.read_set()
        require(
            self.carries_less(leaving, entering, sum(self.least[v] for v in s))
            or self.carries_less(entering, leaving, -sum(self.most[v] for v in s)),
            "the arcs at the set that ends here can carry what it needs",
        )

    def check_walk(self) -> None:
        """Any amount can be added along the walk, and each unit makes the flow better."""
        self.text.keyword("walk")
        walk: list[int] = []
        for arc in self.text.entries(len(self.ends)):
            require(arc not in self.limits, "this arc has a limit")
            is_joined = not walk or self.ends[walk[-1]][1] == self.ends[arc][0]
            require(is_joined, "this arc does not start where the last one ends")
            walk.append(arc)
        require(len(walk) > 0, "the walk has no arc")
        start, end = self.ends[walk[0]][0], self.ends[walk[-1]][1]
        if self.name == "maxflow":
            require(start in self.sources, "the walk does not start at a source")
            require(end in self.sinks, "the walk does not end at a sink")
        else:
            require(start == end, "the walk does not end where it starts")
            require(sum(self.costs[arc] for arc in walk) < 0, "the walk's cost is not negative")


def check_flow_claims(text: Scanner, network: Network) -> Result:
    problem = FlowProblem(text, network)
    maximises = problem.name == "maxflow"
    text.next_line()

    status, value, bound = "unknown", None, None
    if text.takes("value"):
        status, value = "feasible", problem.claim()
        problem.check_flow(value)
    if text.takes("upper-bound" if maximises else "lower-bound"):
        bound = problem.claim()
        (problem.check_cut if maximises else problem.check_potentials)(bound)
        status = "optimal" if value == bound else status
    elif not maximises and text.takes("infeasible"):
        require(value is None, "it has a flow, and says that there is none")
        text.next_line()
        problem.check_infeasible()
        status = "infeasible"
    elif text.takes("unbounded"):
        require(value is not None, "only a network that has a flow is unbounded")
        text.next_line()
        problem.check_walk()
        status, value = "unbounded", None
    claims = (value, value, bound) if maximises else (value, bound)
    return Result(problem.name, None, status, *map(problem.in_own_units, claims))


def check_claims(text: Scanner) -> Result:
    text.keyword("spanset-certificate")
    version = text.integer(0, MAX_INTEGER)
    require(version in (1, 2), "this checker knows only versions 1 and 2")
    network = text.graph.network if version == 2 else None
    require(version == 1 or network is not None, "it is about a network, and this graph is none")
    text.next_line()
    text.keyword("fingerprint")
    fingerprint = (network or text.graph).fingerprint
    require(text.word() == fingerprint, f"it is about another graph than this one, {fingerprint}")
    text.next_line()
    text.keyword("problem")
    result = check_flow_claims(text, network) if network else check_tree_claims(text)
    text.keyword("end")
    text.next_line()
    require(text.at_line_end(), "there is more after 'end'")
    return result


def check_certificate(graph: Graph, data: bytes) -> Result:
    require(len(data) <= MAX_CERTIFICATE_BYTES, "it is longer than 1 GiB")
    text = Scanner(decode(data), graph)
    try:
        return check_claims(text)
    except Rejected as error:
        raise Rejected(f"line {text.line_number}: {error}") from None


# 4. Graph formats ---------------------------------------------------------------------------------
#
# Each is read as spanset writes it. spanset's own readers take more variations.

Point = Sequence[float]
Edges = List[Tuple[int, int, Union[Number, None]]]


def rows_of(text: str, comment: str = "#%") -> list[list[str]]:
    """The words of each line that is neither empty nor a comment."""
    rows = (line.split() for line in text.split("\n"))
    return [row for row in rows if row and row[0][0] not in comment]


def words_of(text: str) -> list[str]:
    return [word for row in rows_of(text) for word in row]


def count_from(word: str, limit: int = MAX_GRAPH_SIZE) -> int:
    return within(int(word), 0, limit)


def in_groups(words: list[str], size: int) -> Iterator[list[str]]:
    require(len(words) % size == 0, f"its numbers do not come in groups of {size}")
    return (words[start : start + size] for start in range(0, len(words), size))


def edges_from(rows: Iterable[list[str]], count: int | None = None, first: int = 1) -> Edges:
    """Reads rows `u v` or `u v weight`."""
    edges: Edges = []
    for u, v, *rest in rows:
        require(len(rest) <= 1, "an edge has more than two ends and a weight")
        edges.append((int(u) - first, int(v) - first, parse_number(rest[0]) if rest else None))
    require(count in (None, len(edges)), f"it has {len(edges)} edges, and declares {count}")
    return edges


def bounds_from(rows: Iterable[list[str]], n: int) -> list[int] | None:
    """Reads rows `v bound`. A vertex that has none gets n - 1."""
    given = {within(int(v), 1, n) - 1: count_from(bound, 2**32 - 1) for v, bound in rows}
    return [given.get(v, n - 1) for v in range(n)] if given else None


# These name the problem of a network that only `p min` has the columns for.
NETWORK_COMMENTS = ["c", "network", "max"], ["c", "network", "asn"]


def capacity_from(word: str) -> Number | None:
    return None if word in ("", "inf") else parse_number(word)


def dimacs_network(kind: str, n: int, rows: list[list[str]], edges: Edges) -> Network:
    supplies: list[Number] = [-1 if kind == "asn" else 0] * n
    for v, *rest in (row[1:] for row in rows if row[0] == "n"):
        word = (
            "1" if kind == "asn" else {"s": "1", "t": "-1"}[rest[0]] if kind == "max" else rest[0]
        )
        supplies[within(int(v), 1, n) - 1] = parse_number(word)
    arcs = []
    for edge, numbers in zip(edges, (row[3:] for row in rows if row[0] == "a")):
        lower = parse_number(numbers.pop(0)) if kind == "min" else 0
        arcs.append(arc_of(*edge, lower, None if kind == "asn" else capacity_from(numbers[0])))
    require(len(arcs) == len(edges), "an arc's line does not start with 'a'")
    has_costs = kind != "max" and ["c", "unweighted"] not in rows
    own = next((row[2] for row in rows if row in NETWORK_COMMENTS and kind == "min"), kind)
    return Network(FLOW_PROBLEMS[own], supplies, arcs, has_costs)


def read_dimacs(text: str) -> Graph:
    rows = rows_of(text.lower())
    (_, kind, vertices, m), *others = [row for row in rows if row[0] == "p"]
    require(not others, "it holds several graphs")
    links = [row[1:] for row in rows if row[0] in ("e", "a")]
    links += [row for row in rows if row[0].isdigit()]  # PACE's, without a letter
    if kind == "max" or ["c", "unweighted"] in rows:
        links = [link[:2] for link in links]
    elif kind == "min":  # u v lower capacity cost
        links = [link[:2] + link[4:] for link in links]
    n, edges = count_from(vertices), edges_from(links, int(m))
    bounds = bounds_from((row[2:] for row in rows if row[:2] == ["c", "degree-bound"]), n)
    network = dimacs_network(kind, n, rows, edges) if kind in FLOW_PROBLEMS else None
    return Graph(n, edges, bounds, network)


def read_carrabs(text: str) -> Graph:
    (n, m, _), *rows = in_groups(words_of(text), 3)
    require(all(row[2] == "0" for row in rows), "its third column is not all 0")
    return Graph(count_from(n), edges_from((row[:2] for row in rows), int(m)))


def read_andinst(text: str) -> Graph:
    words = text.split()
    n, m = map(count_from, words[:2])
    require(len(words) == 2 + 3 * m + 2 * n, "its counts do not fit its length")
    bounds = bounds_from(in_groups(words[2 + 3 * m :], 2), n)
    return Graph(n, edges_from(in_groups(words[2 : 2 + 3 * m], 3)), bounds)


def read_de(text: str) -> Graph:
    words = text.split()
    _, n, m = map(count_from, words[:3])
    bounds = [count_from(word, 2**32 - 1) for word in words[3 : 3 + n]]
    require(len(bounds) == n, "it is cut short")
    return Graph(n, edges_from(in_groups(words[3 + n : 3 + n + 3 * m], 3), m), bounds)


def read_table(rows: list[list[str]], mark: str = "") -> tuple[int, Edges]:
    """Rows of two vertices and any weight. `mark` is what follows `# edgelist:`. Gives n too."""
    ends = [end for row in rows for end in row[:2]]
    if "named vertices" in mark or not all(end.isdigit() for end in ends):
        number = {name: str(index) for index, name in enumerate(dict.fromkeys(ends), 1)}
        return len(number), edges_from([number[u], number[v], *w] for u, v, *w in rows)
    if declared := re.search(r"([0-9]+) vertices from ([01])", mark):
        return count_from(declared[1]), edges_from(rows, first=int(declared[2]))
    numbers = [count_from(end) for end in ends]
    first = 0 if 0 in numbers else 1
    return max(numbers, default=0) + 1 - first, edges_from(rows, first=first)


def read_edgelist(text: str) -> Graph:
    mark = re.match(r"# edgelist:.*", text)
    return Graph(*read_table(rows_of(text), mark[0] if mark else ""))


def read_csv(text: str) -> Graph:
    header, *rows = filter(None, csv.reader(io.StringIO(text)))
    require(header[:2] == ["source", "target"], "its first headings are not source and target")
    columns = [0, 1] + [header.index(name) for name in header if name == "weight"]
    n, edges = read_table([[row[column] for column in columns] for row in rows])
    records = [dict(zip(header, row)) for row in rows]
    if "capacity" not in header or any(record.get("type") != "Directed" for record in records):
        return Graph(n, edges)
    arcs = (
        arc_of(*edge, parse_number(record.get("lower", "0")), capacity_from(record["capacity"]))
        for edge, record in zip(edges, records)
    )
    return Graph(n, edges, network=Network("", [0] * n, arcs, "weight" in header))


def read_mtx(text: str) -> Graph:
    require("coordinate" in text.partition("\n")[0].lower(), "it is an array")
    (n, _, m), *rows = rows_of(text)
    return Graph(count_from(n), edges_from(rows, int(m)))


def read_stp(text: str) -> Graph:
    rows = rows_of(text.lower())
    (n,) = [count_from(row[1]) for row in rows if row[0] == "nodes"]
    (m,) = [count_from(row[1]) for row in rows if row[0] in ("edges", "arcs")]
    width = 3 if ["remark", '"unweighted"'] in rows else 4
    bounds = [count_from(row[1], 2**32 - 1) for row in rows if row[0] == "md"]
    require(len(bounds) in (0, n), "some vertices lack a degree bound")
    return Graph(n, edges_from((row[1:width] for row in rows if row[0] in ("e", "a")), m), bounds)


def pairs_by_rows(n: int, is_listed: Callable[[int, int], bool]) -> Iterator[tuple[int, int]]:
    """The cells of a matrix that a file lists, in its order."""
    require(n * (n - 1) // 2 <= MAX_GRAPH_SIZE, "the graph is too large")
    return ((u, v) for u in range(n) for v in range(n) if is_listed(u, v))


LAYOUTS: dict[str, Callable[[int, int], bool]] = {
    "FULL_MATRIX": lambda row, column: True,
    "LOWER_ROW": lambda row, column: row > column,
    "UPPER_ROW": lambda row, column: row < column,
    "LOWER_DIAG_ROW": lambda row, column: row >= column,
    "UPPER_DIAG_ROW": lambda row, column: row <= column,
}


def graph_from_weights(n: int, layout: str, words: list[str]) -> Graph:
    cells = list(itertools.islice(pairs_by_rows(n, LAYOUTS[layout]), len(words) + 1))
    require(len(cells) == len(words), "its count of weights does not fit its size")
    return Graph(n, ((u, v, parse_number(w)) for (u, v), w in zip(cells, words) if w != "inf"))


def read_triangle(text: str) -> Graph:
    lengths, words = [len(row) for row in rows_of(text)], words_of(text)
    layout = "UPPER_ROW" if lengths == list(range(len(lengths), 0, -1)) else "LOWER_ROW"
    return graph_from_weights(math.isqrt(2 * len(words)) + 1, layout, words)


def read_matrix(text: str) -> Graph:
    words = words_of(text)
    n = math.isqrt(len(words))
    if n * n == len(words) and set(words) <= {"0", "1"}:
        return Graph(n, ((*divmod(at, n), None) for at, word in enumerate(words) if word == "1"))
    return graph_from_weights(n, "FULL_MATRIX", words)


def squared_distance(p: Point, q: Point) -> float:
    total = 0.0
    for a, b in zip(p, q):  # not sum(), whose rounding depends on the version of Python
        total += (a - b) * (a - b)
    return total


def geographic_distance(p: Point, q: Point) -> int:
    def radians(degrees_and_minutes: float) -> float:
        degrees = math.trunc(degrees_and_minutes)
        return 3.141592 * (degrees + 5.0 * (degrees_and_minutes - degrees) / 3.0) / 180.0

    (north_p, east_p), (north_q, east_q) = map(radians, p), map(radians, q)
    q1, q2, q3 = math.cos(east_p - east_q), math.cos(north_p - north_q), math.cos(north_p + north_q)
    return int(6378.388 * math.acos(min(1.0, 0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3))) + 1.0)


METRICS: dict[str, Callable[[Point, Point], int]] = {
    "round": lambda p, q: int(math.sqrt(squared_distance(p, q)) + 0.5),
    "floor": lambda p, q: int(math.sqrt(squared_distance(p, q))),
    "ceil": lambda p, q: math.ceil(math.sqrt(squared_distance(p, q))),
    "manhattan": lambda p, q: int(sum(abs(a - b) for a, b in zip(p, q)) + 0.5),
    "maximum": lambda p, q: int(max(abs(a - b) for a, b in zip(p, q)) + 0.5),
    "att": lambda p, q: math.ceil(math.sqrt(squared_distance(p, q) / 10.0)),
    "geo": geographic_distance,
}
TSPLIB_METRICS = dict(
    EUC="round", CEIL="ceil", MAN="manhattan", MAX="maximum", ATT="att", GEO="geo"
)


def graph_from_points(rows: Iterable[list[str]], metric: str) -> Graph:
    require(metric in METRICS, f"it has the metric {metric[:40]}")
    points, distance = [[float(word) for word in row] for row in rows], METRICS[metric]
    pairs = pairs_by_rows(len(points), LAYOUTS["UPPER_ROW"])
    return Graph(len(points), ((u, v, distance(points[u], points[v])) for u, v in pairs))


def read_points(text: str) -> Graph:
    mark = re.match(r"# points: dimension ([1-9][0-9]*), metric (\w+)", text)
    dimension, metric = mark.groups() if mark else ("2", "round")
    return graph_from_points(in_groups(words_of(text), int(dimension)), metric)


def read_tsplib(text: str) -> Graph:
    parts: dict[str, list[str]] = {}  # the words that follow each keyword
    keyword = ""
    for row in rows_of(text.upper().replace(":", " ")):
        if row[0][0].isalpha():
            keyword, *row = row
        parts.setdefault(keyword, []).extend(row)
    n = count_from(parts["DIMENSION"][0])
    if parts.get("EDGE_DATA_FORMAT") == ["EDGE_LIST"]:
        require(parts["EDGE_DATA_SECTION"].pop() == "-1", "it is cut short")
        return Graph(n, edges_from(in_groups(parts["EDGE_DATA_SECTION"], 2)))
    kind = parts["EDGE_WEIGHT_TYPE"][0]
    if kind == "EXPLICIT":
        return graph_from_weights(n, parts["EDGE_WEIGHT_FORMAT"][0], parts["EDGE_WEIGHT_SECTION"])
    rows = in_groups(parts["NODE_COORD_SECTION"], 4 if kind.endswith("3D") else 3)
    points = {int(row[0]): row[1:] for row in rows}
    metric = TSPLIB_METRICS.get(kind.partition("_")[0], kind)
    return graph_from_points([points[v + 1] for v in range(n)], metric)


class Format(NamedTuple):
    read: Callable[[str], Graph]
    extensions: str  # besides its name
    signature: str = ""  # a regular expression for the start of a line


FORMATS = {
    "dimacs": Format(read_dimacs, "col clq gr sp min max asn dim", r"p +[a-z]+ +[0-9]+ +[0-9]"),
    "tsplib": Format(read_tsplib, "tsp atsp hcp vrp", r"DIMENSION[ \t]*:"),
    "stp": Format(read_stp, "", r"33D32945"),
    "mtx": Format(read_mtx, "mm", r"%%MatrixMarket"),
    "de": Format(read_de, "", r" *X-Y COORDINATES"),
    "csv": Format(read_csv, "", r"source,target"),
    "edgelist": Format(read_edgelist, "edges el edge ncol wel", r"# edgelist:"),
    "points": Format(read_points, "xy pts crd", r"# points:"),
    "triangle": Format(read_triangle, "tri"),
    "matrix": Format(read_matrix, ""),
    "carrabs": Format(read_carrabs, ""),
    "andinst": Format(read_andinst, ""),
}
CONVERT_HINT = "'spanset convert FILE graph.dimacs' gives a file that this checker reads"


def recognise(name: str, text: str) -> str:
    """A file's format: by its signature, its extension, its counts, or the OR-Library's names."""
    for format_name, form in FORMATS.items():
        if form.signature and re.search("^" + form.signature, text, re.MULTILINE):
            return format_name
    stem, _, extension = re.sub(r"\.gz$", "", name.lower()).rpartition(".")
    for format_name, form in FORMATS.items():
        if stem and extension in [format_name, *form.extensions.split()]:
            return format_name
    if stem and extension not in ("txt", "dat"):
        return extension
    rows = rows_of(text)
    if counts := re.match(r"\s*([0-9]{1,9})[ \t]+([0-9]{1,9})([ \t]+0)?[ \t]*\n", text):
        n, m, word_count = int(counts[1]), int(counts[2]), sum(map(len, rows))
        if word_count == (3 + 3 * m if counts[3] else 2 + 3 * m + 2 * n):
            return "carrabs" if counts[3] else "andinst"
    if published := re.match(r"(crd|sym|str|shrd|rand)[0-9]", name.lower()):
        return "points" if published[1] == "crd" else "triangle"
    widths = set(map(len, rows))
    if widths in ({2}, {3}):
        return "edgelist"
    return "matrix" if widths == {len(rows)} else "unknown, without --from"


def read_graph(data: bytes, format_name: str) -> Graph:
    if format_name not in FORMATS:
        raise Unreadable(f"this checker does not read its format ({format_name}); {CONVERT_HINT}")
    try:
        return FORMATS[format_name].read(decode(data))
    except (Rejected, ValueError, LookupError, ArithmeticError, csv.Error) as error:
        cause = error if isinstance(error, Rejected) else "a part is missing or malformed"
        raise Unreadable(f"it cannot be read as {format_name}: {cause}; {CONVERT_HINT}") from None


# 5. Datasets --------------------------------------------------------------------------------------


OPTIONAL_HEADINGS = {"network", "network_fingerprint", "upper_bound"}


class Findings:
    """Counts what was confirmed, and keeps a message for everything else."""

    def __init__(self) -> None:
        self.confirmed: Counter[str] = Counter()
        self.faults: list[str] = []
        self.unchecked: list[str] = []

    @contextmanager
    def about(self, place: object) -> Iterator[None]:
        """Notes a failure of the block, and goes on after it."""
        try:
            yield
        except Rejected as error:
            self.faults.append(f"{place}: {error}")
        except (Unreadable, OSError, UnicodeError, MemoryError) as error:
            cause = getattr(error, "strerror", None) or str(error) or "there is too little memory"
            self.unchecked.append(f"{place}: not checked: {cause}")

    def include(self, other: Findings) -> None:
        self.confirmed += other.confirmed
        self.faults += other.faults
        self.unchecked += other.unchecked

    def report(self) -> int:
        """Prints the messages, and gives the exit status."""
        for message in self.faults + self.unchecked:
            printable = (sign if sign.isprintable() else ascii(sign)[1:-1] for sign in message)
            print("".join(printable), file=sys.stderr)
        return 1 if self.faults else 2 if self.unchecked else 0


def member(folder: Path, name: str) -> Path:
    """A file of the dataset. Neither its name nor a link may lead out of the folder."""
    is_plain = not re.search(r"[\0-\x1f\\:]", name) and not {"", ".."} & set(name.split("/"))
    require(is_plain, "this is no path within the dataset")
    path = Path(os.path.realpath(folder / name))
    require(folder in path.parents, "a link leads out of the dataset")
    require(path.is_file(), "the file is missing")
    return path


def files_in(folder: Path, subfolder: str) -> set[str]:
    return {f"{subfolder}/{path.name}" for path in (folder / subfolder).glob("*.gz")}


def check_checksums(folder: Path, findings: Findings) -> None:
    listed = set()
    lines = decode(member(folder, "SHA256SUMS").read_bytes()).split("\n")
    for line in filter(None, lines):
        digest, name = line[:64], line[66:]
        listed.add(name)
        with findings.about(name or "SHA256SUMS"):
            require(line[64:66] in ("  ", " *"), "its line is not a hash, two blanks and a path")
            actual = hashlib.sha256(member(folder, name).read_bytes()).hexdigest()
            require(actual == digest, "it differs from its hash in SHA256SUMS")
            findings.confirmed["checksums"] += 1
    tables = {name for name in ("instances.csv", "results.csv") if (folder / name).exists()}
    needed = tables | files_in(folder, "instances") | files_in(folder, "certificates")
    findings.faults += [f"{name}: SHA256SUMS does not list it" for name in sorted(needed - listed)]


def read_records(folder: Path, name: str, headings: Sequence[str]) -> list[Record]:
    """The rows of a table that has these headings, and maybe others."""
    try:
        text = decode(member(folder, name).read_bytes())
        header, *rows = list(filter(None, csv.reader(io.StringIO(text), strict=True))) or [[]]
        for heading in [*headings, *set(header) & OPTIONAL_HEADINGS]:
            require(header.count(heading) == 1, f"it needs one column {heading!r}")
        require(all(len(row) == len(header) for row in rows), "a row is too short or too long")
    except (Rejected, csv.Error) as error:
        raise Unreadable(f"{name}: {error}") from None
    return [dict(zip(header, row)) for row in rows]


def certificate_of(result: Record) -> str:
    task = result["problem"] + ("-" + result["bound"] if result["bound"] else "")
    return f"certificates/{result['instance']}.{task}.cert.gz"


def check_result(folder: Path, graph: Graph, row: Record) -> str:
    """Holds a row of results.csv against its certificate, and gives its status."""
    proved = check_certificate(graph, read_bytes(member(folder, certificate_of(row))))
    cells = (row.get(key) for key in ("bound", "value", "lower_bound", "upper_bound"))
    bound, *values = (parse_number(cell) if cell else None for cell in cells)
    claimed = Result(row["problem"], bound, row["status"], *values)
    facts = ", ".join(f"{key} {text}" for key, text in proved.describe().items())
    require(claimed == proved, f"its row of results.csv differs from what it proves: {facts}")
    return proved.status


def check_network_row(network: Network | None, row: Record) -> None:
    """Older tables lack these cells. A graph that can pose no flow problem is not hashed."""
    if row.get("network"):
        require(row["network"] == (network and network.kind), "its own problem is not its row's")
    if network and row.get("network_fingerprint"):
        is_same = row["network_fingerprint"] == network.fingerprint
        require(is_same, "its network fingerprint is not its row's")


def check_instance(folder: Path, row: Record, results: list[Record]) -> Findings:
    findings = Findings()
    with findings.about(row["file"]):
        data = read_bytes(member(folder, row["file"]))
        require(hashlib.sha256(data).hexdigest() == row["sha256"], "its sha256 is not its row's")
        graph = read_graph(data, row["format"])
        if graph.fingerprint != row["fingerprint"]:
            raise Rejected(f"its fingerprint is not its row's; if it was misread, {CONVERT_HINT}")
        require(row["vertices"] == str(graph.n), f"it has {graph.n} vertices, unlike its row")
        if row["kind"] != "directed":  # whose row counts the arcs
            require(row["edges"] == str(graph.m), f"it has {graph.m} edges, unlike its row")
        check_network_row(graph.network, row)
        findings.confirmed["instances"] += 1
        for result in results:
            with findings.about(certificate_of(result)):
                findings.confirmed[check_result(folder, graph, result)] += 1
    return findings


def check_tables(
    folder: Path, instances: list[Record], results: list[Record], findings: Findings
) -> None:
    """Rows and files must answer to each other, one to one."""
    names = Counter(row["instance"] for row in instances)
    tasks = Counter(map(certificate_of, results))
    files = {row["file"] for row in instances}
    for culprits, fault in (
        (names - Counter(set(names)), "instances.csv has several rows for it"),
        (tasks - Counter(set(tasks)), "results.csv has several rows for it"),
        ({row["instance"] for row in results} - set(names), "it has results, but is no instance"),
        (files_in(folder, "instances") - files, "instances.csv has no row for it"),
        (files_in(folder, "certificates") - set(tasks), "results.csv has no row for it"),
    ):
        findings.faults += [f"{culprit}: {fault}" for culprit in sorted(culprits)]


def is_chosen(row: Record, options: argparse.Namespace) -> bool:
    if options.only and not any(fnmatch.fnmatchcase(row["instance"], p) for p in options.only):
        return False
    is_count = re.fullmatch("[0-9]{1,18}", row["edges"])
    return options.max_edges is None or not is_count or int(row["edges"]) <= options.max_edges


def check_dataset(folder: Path, options: argparse.Namespace, findings: Findings) -> None:
    if os.path.lexists(folder / "SHA256SUMS"):
        with findings.about("SHA256SUMS"):
            check_checksums(folder, findings)
    headings = "instance file sha256 fingerprint format kind vertices edges".split()
    instances = read_records(folder, "instances.csv", headings)
    results = []
    if os.path.lexists(folder / "results.csv"):
        headings = "instance problem bound status value lower_bound".split()
        results = read_records(folder, "results.csv", headings)
    check_tables(folder, instances, results, findings)

    chosen = [row for row in instances if is_chosen(row, options)]
    if not chosen:
        raise Unreadable("no instance is chosen" if instances else "it has no instance")
    results_of: dict[str, list[Record]] = {}
    for result in results:
        results_of.setdefault(result["instance"], []).append(result)
    work = [folder] * len(chosen), chosen, [results_of.get(row["instance"], []) for row in chosen]
    for outcome in in_parallel(check_instance, work, min(options.jobs, len(chosen))):
        findings.include(outcome)

    count = findings.confirmed
    statuses = [name for name in STATUSES if count[name]]
    if count["checksums"]:
        print(f"checksums  {count['checksums']} confirmed")
    print(f"instances  {count['instances']} of {len(instances)} confirmed")
    print(f"results    {sum(count[name] for name in statuses)} of {len(results)} confirmed")
    for name in statuses:
        print(f"           {count[name]} {name}")
    if len(chosen) < len(instances):
        print(f"left out   {len(instances) - len(chosen)} instances, as the options ask")


def in_parallel(
    function: Callable[..., Findings], arguments: Iterable[Iterable[object]], jobs: int
) -> list[Findings]:
    if jobs == 1:
        return list(map(function, *arguments))
    # Ctrl-C ends the workers at once, and without a word.
    quiet = (signal.SIGINT, signal.SIG_DFL)
    try:
        with ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=quiet) as pool:
            return list(pool.map(function, *arguments))
    except (BrokenExecutor, NotImplementedError):
        raise Unreadable("a worker was killed, or could not start; try -j 1") from None


# 6. The command -----------------------------------------------------------------------------------


def check_pair(graph_path: Path, path: Path, format_name: str | None, findings: Findings) -> None:
    try:
        data = read_bytes(graph_path)
        format_name = format_name or recognise(graph_path.name, decode(data))
    except Rejected as error:  # a damaged graph says nothing against the certificate
        raise Unreadable(error) from None
    graph = read_graph(data, format_name)
    print(f"graph        {graph.n} vertices and {graph.m} edges, read as {format_name}")
    with findings.about(path):
        for key, text in check_certificate(graph, read_bytes(path)).describe().items():
            print(f"{key:12} {text}")


def parse_options() -> argparse.Namespace:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("path", nargs="?", type=Path, metavar="DIR|GRAPH", default=Path(__file__).parent)
    add("certificate", nargs="?", type=Path, metavar="CERTIFICATE", help="plain or gzipped")
    add("--only", action="append", metavar="PATTERN", help="take the instances with such names")
    add("--max-edges", type=int, metavar="M", help="take the instances with at most M edges")
    add("-j", "--jobs", type=int, default=cores or 1, metavar="N", help="use N cores, not all")
    add("--from", dest="format", choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS))
    options = parser.parse_args()
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    if options.certificate and (options.only or options.max_edges is not None):
        parser.error("--only and --max-edges are for a dataset")
    if not options.certificate and (options.format or not os.path.isdir(options.path)):
        parser.error("give the folder of an unpacked dataset, or a graph and its certificate")
    return options


def main() -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    options = parse_options()
    findings = Findings()
    with findings.about(options.path):
        if options.certificate:
            check_pair(options.path, options.certificate, options.format, findings)
        else:
            check_dataset(Path(os.path.realpath(options.path)), options, findings)
        sys.stdout.flush()
    status = findings.report()
    if status != 0:
        counts = f"faults: {len(findings.faults)}, not checked: {len(findings.unchecked)}"
        print(f"NOT CONFIRMED ({counts})", file=sys.stderr)
    return status


if __name__ == "__main__":
    sys.exit(main())
