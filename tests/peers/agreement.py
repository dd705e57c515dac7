"""Other programs read what spanset writes, and spanset reads what they write: `make test-peers`.

Each test holds a graph as NetworkX does, and goes to and from spanset through DIMACS text that it
writes and parses itself, so that no fault of ours can cancel out.
"""

import json
import math
import random
import subprocess
import sys
import tempfile
import unittest
from collections import Counter
from decimal import Decimal
from pathlib import Path
from typing import Any, Iterable, Iterator

import igraph
import networkx as nx
import scipy.io

SPANSET = sys.argv.pop(1)
NAMES = ["New York", "Zoë", "東京", "a&b", "<c>", "d,e", "f'g", "100%", "x;y", "#h"]

Edges = list[tuple[Any, Any, Any]]


def run(*command: object, text: str | None = None) -> str:
    result = subprocess.run(list(map(str, command)), input=text, capture_output=True, text=True)
    if result.returncode != 0:
        raise AssertionError(f"{command}: {result.stderr}")
    return result.stdout


def graphs(directed: bool = True, weighted: bool = True, isolated: bool = True) -> Iterator[Any]:
    """Seeded graphs on the vertices 0..n-1, in every combination of what is allowed."""
    for seed, size in enumerate([2, 4, 8, 16, 5, 7, 30, 62, 63, 64, 70, 130]):
        draw = random.Random(seed)
        graph = nx.gnp_random_graph(size, 3 / size, seed, directed and seed % 3 == 1)
        graph.add_edge(0, 1)
        graph.remove_edges_from([(1, 0)] if graph.is_directed() else [])
        for vertex in [] if isolated else list(nx.isolates(graph)):
            graph.add_edge(0, vertex)
        for _, _, data in graph.edges(data=True) if weighted and seed % 4 > 0 else []:
            data["weight"] = draw.randint(1, 999) / (8 if seed % 2 else 1)
        yield graph


def canonical(edges: Iterable[tuple[Any, Any, Any]], directed: bool) -> Edges:
    return sorted((u, v, float(w)) if directed or u < v else (v, u, float(w)) for u, v, w in edges)


def edges_of(graph: Any, shift: int = 0) -> Edges:
    edges = graph.edges(data="weight", default=1)
    return canonical(
        ((int(u) - shift, int(v) - shift, w) for u, v, w in edges), graph.is_directed()
    )


def igraph_edges(graph: Any) -> Edges:
    weights = graph.es["weight"] if "weight" in graph.es.attributes() else [1] * graph.ecount()
    pairs = zip(graph.get_edgelist(), weights)
    return canonical(((u, v, w) for (u, v), w in pairs), graph.is_directed())


class PeerTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        # No extension, so that spanset has only the content to go by.
        self.file = Path(folder.name) / "graph"

    def write(self, graph: Any, to: str, *options: str) -> str:
        """Has spanset write the graph, and gives the file's path."""
        kind, letter = ("sp", "a") if graph.is_directed() else ("edge", "e")
        lines = [f"p {kind} {len(graph)} {graph.size()}"]
        usual = 1 if graph.is_directed() else ""
        for u, v, weight in graph.edges(data="weight", default=usual):
            lines.append(f"{letter} {u + 1} {v + 1} {weight}")
        run(SPANSET, "convert", "-", self.file, "--to", to, *options, text="\n".join(lines))
        return str(self.file)

    def assert_read_as(self, graph: Any, *options: str) -> None:
        text = run(SPANSET, "convert", self.file, "-", *options)
        head, *rows = [line.split() for line in text.splitlines() if line[0] in "pea"]
        edges = [(int(row[1]) - 1, int(row[2]) - 1, (row + ["1"])[3]) for row in rows]
        self.assertEqual((int(head[2]), head[1] == "sp"), (len(graph), graph.is_directed()))
        self.assertEqual(canonical(edges, graph.is_directed()), edges_of(graph))

    def assert_same(self, theirs: Any, graph: Any, shift: int = 1) -> None:
        self.assertEqual((len(theirs), theirs.is_directed()), (len(graph), graph.is_directed()))
        self.assertEqual(edges_of(theirs, shift), edges_of(graph))

    def names_read(self) -> list[str]:
        return list(nx.parse_graphml(run(SPANSET, "convert", self.file, "-", "--to", "graphml")))


class NetworkX(PeerTest):
    FORMATS = {
        "graphml": (nx.read_graphml, nx.write_graphml),
        "gml": (nx.read_gml, nx.write_gml),
        "pajek": (nx.read_pajek, nx.write_pajek),
    }

    def test_formats_with_vertices(self) -> None:
        for name, (read, write) in self.FORMATS.items():
            for graph in graphs():
                self.assert_same(read(self.write(graph, name)), graph)
                shuffled = type(graph)()
                shuffled.add_nodes_from(random.Random(1).sample(list(graph), len(graph)))
                shuffled.add_edges_from(graph.edges(data=True))
                write(shuffled, self.file)
                self.assert_read_as(graph)

    def test_names(self) -> None:
        for name, (read, write) in self.FORMATS.items():
            write(nx.path_graph(NAMES), self.file)
            self.assertEqual(self.names_read(), NAMES)
            run(SPANSET, "convert", self.file, self.file, "--to", name, "--strict")
            self.assertEqual(list(read(self.file)), NAMES)

    def test_edge_lists(self) -> None:
        for graph in graphs(isolated=False):
            options = ["--directed"] if graph.is_directed() else []
            path = self.write(graph, "edgelist")
            self.assert_same(nx.read_weighted_edgelist(path, create_using=type(graph)), graph)
            nx.write_edgelist(graph, self.file)
            self.assert_read_as(graph, *options)
            for delimiter in " ,\t":
                nx.write_weighted_edgelist(graph, self.file, delimiter=delimiter)
                self.assert_read_as(graph, *options)

    def test_graph6_and_sparse6(self) -> None:
        for graph in graphs(directed=False, weighted=False):
            self.assert_same(nx.read_graph6(self.write(graph, "graph6")), graph, 0)
            self.assert_same(nx.read_sparse6(self.write(graph, "sparse6")), graph, 0)
            for write in nx.write_graph6, nx.write_sparse6:
                write(graph, self.file)
                self.assert_read_as(graph)


def mix(word: int) -> int:
    word %= 2**64
    word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9 % 2**64
    word = (word ^ word >> 27) * 0x94D049BB133111EB % 2**64
    return word ^ word >> 31


def h(a: int, b: int) -> int:
    return mix(a + 0x9E3779B97F4A7C15 * (b + 1))


class Isohash:
    """The definition in docs/features.md, word for word, for small graphs without degree bounds."""

    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.colour = dict.fromkeys(graph, 0)
        self.hash = h(h(0, len(graph)), int(nx.is_weighted(graph)))
        blocks = list(nx.biconnected_components(graph))
        self.signature = {
            v: h(h(sum(h(0, len(block)) for block in blocks if v in block), len(component)), 0)
            for component in nx.connected_components(graph)
            for v in component
        }
        self.absorb()
        self.split()
        self.refine_and_absorb()
        counts = Counter(self.colour.values())
        tied = nx.k_core(graph.subgraph(v for v in graph if counts[self.colour[v]] > 1), 2)
        if len(tied) > 0:
            self.signature = {v: self.search(tied, v) if v in tied else 0 for v in graph}
            self.absorb()
            if self.split():
                self.refine_and_absorb()

    def w(self, u: int, v: int) -> int:
        weight = Decimal(str(self.graph[u][v].get("weight", 0)))
        exponent = min(0, int(weight.normalize().as_tuple().exponent))
        return int(abs(weight).scaleb(-exponent)) + mix(2 * exponent + (weight < 0))

    def absorb(self) -> None:
        self.hash = h(self.hash, sum(h(self.colour[v], self.signature[v]) for v in self.graph))

    def split(self) -> bool:
        sizes = Counter((self.colour[v], self.signature[v]) for v in self.graph)
        keepers = dict(sorted(sizes, key=lambda group: (sizes[group], -group[1])))
        for v, colour in self.colour.items():
            if keepers[colour] != self.signature[v]:
                self.colour[v] = h(colour, self.signature[v])
        return len(sizes) > len(keepers)

    def refine_and_absorb(self) -> None:
        changed = True
        while changed:
            for v in self.graph:
                terms = (h(self.colour[u], self.w(u, v)) for u in self.graph[v])
                self.signature[v] = sum(terms) % 2**64
            changed = self.split()
        self.absorb()

    def search(self, tied: Any, start: int) -> int:
        result = degrees = 0
        values: dict[int, int] = {}
        allowance = (2**23 + 20 * tied.size()) // len(tied)
        for layer in nx.bfs_layers(tied, start):
            passed = {
                v: [h(values[u], self.w(u, v)) for u in tied[v] if u in values] for v in layer
            }
            values = {v: h(sum(passed[v]), self.colour[v]) for v in layer}
            result += sum(values.values())
            degrees += sum(len(tied[v]) for v in layer)
            if degrees > allowance:
                break
            within = ((u, v) for u in layer for v in tied[u] if v in values)
            result += sum(h(h(values[u], self.w(u, v)), values[v]) for u, v in within)
        return result % 2**64


class Features(PeerTest):
    def samples(self) -> Iterator[Any]:
        yield from graphs(directed=False)
        for seed in range(40):
            draw = random.Random(seed)
            size = draw.randrange(4, 90, 2)
            ring = nx.circulant_graph(size, [1, 2])
            for u, v, data in ring.edges(data=True):
                data["weight"] = [-1.5, 20, 0][(u + v) % (2 + seed % 2)]
            yield ring
            sun = nx.cycle_graph(size)
            sun.add_edges_from((2 * leaf, size + leaf) for leaf in range(size // 2))
            yield sun
            yield nx.gnm_random_graph(size, draw.randrange(2 * size), seed)
            yield nx.random_regular_graph(2 + seed % 2, size, seed)
        yield from (nx.lollipop_graph(60, 70), nx.barbell_graph(50, 3), nx.complete_graph(210))
        yield nx.barbell_graph(300, 2)  # its edges come in more than one batch

    def test_features(self) -> None:
        for graph in self.samples():
            path = self.write(graph, "graphml")
            ours = json.loads(run(SPANSET, "info", path, "--features", "--json"))
            blocks = list(nx.biconnected_components(graph))
            cuts = set(nx.articulation_points(graph))
            others = nx.number_connected_components(graph) - 1
            rests = (graph.subgraph(set(graph) - {v}) for v in cuts)
            parts = [nx.number_connected_components(rest) - others for rest in rests]
            theirs = {
                "bridges": len(list(nx.bridges(graph))),
                "cut_vertices": len(cuts),
                "blocks": len(blocks),
                "largest_block": max(map(len, blocks), default=0),
                "end_blocks": sum(len(block & cuts) == 1 for block in blocks),
                "forced_branches": sum(count > 2 for count in parts),
                "forced_degree": sum(count for count in parts if count > 2),
                "isohash": f"{Isohash(graph).hash:016x}",
            }
            self.assertEqual({key: ours[key] for key in theirs}, theirs)
            weight = None if others else nx.minimum_spanning_tree(graph).size("weight")
            self.assertEqual(ours["trivial_bounds"]["dcmst"], weight)

    def test_the_isohash_parts_all_graphs_of_seven_vertices(self) -> None:
        lines = [nx.to_graph6_bytes(graph).decode() for graph in nx.graph_atlas_g()[1:]]
        printed = (run(SPANSET, "info", "-", "--features", "--json", text=line) for line in lines)
        self.assertEqual(len({json.loads(text)["isohash"] for text in printed}), len(lines))


class Igraph(PeerTest):
    def test_formats_with_vertices(self) -> None:
        for graph in graphs():
            for name in "graphml", "gml", "pajek":
                theirs = igraph.Graph.Read(self.write(graph, name), name)
                self.assertEqual(
                    (theirs.vcount(), igraph_edges(theirs)), (len(graph), edges_of(graph))
                )
            for name in "graphml", "gml", "pajek", "dot":
                self.convert(graph).write(str(self.file), name)
                self.assert_read_as(graph)

    def test_edge_lists(self) -> None:
        for graph in graphs(directed=False, weighted=False, isolated=False):
            path = self.write(graph, "edgelist", "--number-from", "0")
            self.assertEqual(igraph_edges(igraph.Graph.Read_Edgelist(path, False)), edges_of(graph))
            self.convert(graph).write_edgelist(path)
            self.assert_read_as(graph)
        for graph in graphs(directed=False, isolated=False):
            self.convert(graph).write_ncol(
                str(self.file), None, "weight" if nx.is_weighted(graph) else None
            )
            self.assert_read_as(graph)

    def test_names(self) -> None:
        theirs = igraph.Graph.Ring(len(NAMES))
        theirs.vs["name"] = theirs.vs["id"] = NAMES
        for name in "graphml", "gml", "pajek", "dot":
            theirs.write(str(self.file), name)
            self.assertEqual(self.names_read(), NAMES, name)

    def test_maximum_flow(self) -> None:
        run(
            SPANSET,
            "generate",
            "genmax",
            "n=20",
            "m=90",
            "seed=1",
            "-o",
            self.file,
            "--to",
            "dimacs",
        )
        ours = self.file.read_text()
        theirs = igraph.Graph.Read_DIMACS(str(self.file), directed=True)
        theirs.write_dimacs(str(self.file))
        self.assertEqual(run(SPANSET, "convert", self.file, "-"), ours)

    @staticmethod
    def convert(graph: Any) -> Any:
        theirs = igraph.Graph(len(graph), list(graph.edges), graph.is_directed())
        if nx.is_weighted(graph):
            theirs.es["weight"] = [weight for _, _, weight in graph.edges(data="weight")]
        return theirs


class SciPy(PeerTest):
    def test_matrix_market(self) -> None:
        for graph in graphs():
            matrix = nx.to_scipy_sparse_array(graph, range(len(graph)), float, format="coo")
            with open(self.write(graph, "mtx"), "rb") as ours:
                self.assertEqual(
                    scipy.io.mmread(ours).toarray().tolist(), matrix.toarray().tolist()
                )
            for form in matrix, matrix.toarray():
                for symmetry in None, "general":
                    with open(self.file, "wb") as theirs:
                        scipy.io.mmwrite(theirs, form, symmetry=symmetry)
                    self.assert_read_as(graph)


class Nauty(PeerTest):
    def test_the_same_bytes_for_every_small_graph(self) -> None:
        lines = [line for n in (1, 2, 3, 4, 5) for line in run("nauty-geng", "-q", n).split()]
        for n in 8, 16, 17, 62, 63, 300:
            lines += run("nauty-genrang", "-q", "-g", "-S1", f"-e{n // 2}", n, 12).split()
        sparse = run("nauty-copyg", "-q", "-s", text="\n".join(lines) + "\n").split()
        for dense_line, sparse_line in zip(lines, sparse, strict=True):
            for given, to, wanted in (dense_line, "sparse6", sparse_line), (
                sparse_line,
                "graph6",
                dense_line,
            ):
                self.assertEqual(
                    run(SPANSET, "convert", "-", "-", "--to", to, text=given), wanted + "\n"
                )

    def test_a_graph_past_258047_vertices(self) -> None:
        ours = run(SPANSET, "generate", "random", "n=300000", "m=900", "seed=1", "--to", "sparse6")
        self.assertIn("n=300000; e=900", run("nauty-countg", "-q", "--ne", text=ours))

    def test_digraphs(self) -> None:
        self.file.write_text(run("nauty-genspecialg", "-q", "-z", "-c5"))
        self.assert_read_as(nx.cycle_graph(5, nx.DiGraph))


class Metis(PeerTest):
    def test_graphchk_accepts_and_rewrites(self) -> None:
        for graph in graphs(directed=False):
            for _, _, data in graph.edges(data=True):
                data.update({key: int(value) + 1 for key, value in data.items()})
            path = self.write(graph, "metis", "--strict")
            self.assertIn("The format of the graph is correct", run("graphchk", path))
            self.assert_read_as(graph)

    def test_we_read_what_it_writes(self) -> None:
        mesh = self.file.with_name("mesh")
        mesh.write_text("3\n1 2 3\n2 3 4\n3 4 5\n")
        run("m2gmetis", "-gtype=nodal", mesh, self.file)
        self.assert_read_as(nx.Graph([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (2, 4), (3, 4)]))


class Graphviz(PeerTest):
    LIST = (
        'N { print("n ", $.name) } E { print("e ", $.tail.name, " ", $.head.name, " ", $.weight) }'
    )

    def test_dot(self) -> None:
        for graph in graphs():
            rows = [
                line.split()
                for line in run("gvpr", "-q", self.LIST, self.write(graph, "dot")).splitlines()
            ]
            edges = [
                (int(row[1]) - 1, int(row[2]) - 1, (row + ["1"])[3])
                for row in rows
                if row[0] == "e"
            ]
            self.assertEqual(len(rows) - len(edges), len(graph))
            self.assertEqual(canonical(edges, graph.is_directed()), edges_of(graph))
            for program in ["nop"], ["neato", "-Gmaxiter=1", "-Tdot"]:
                self.file.write_text(run(*program, self.write(graph, "dot")))
                self.assert_read_as(graph)

    def test_names(self) -> None:
        names = NAMES + ['a "b"', "back\\", "graph"]
        nx.write_graphml(nx.path_graph(names), self.file)
        self.file.write_text(
            run("nop", text=run(SPANSET, "convert", self.file, "-", "--to", "dot"))
        )
        self.assertCountEqual(self.names_read(), names)

    def test_its_converters(self) -> None:
        for graph in graphs(weighted=False):
            self.file.write_text(run("gv2gml", self.write(graph, "dot")))
            self.assert_read_as(graph)
            self.file.write_text(run("gml2gv", self.write(graph, "gml")))
            self.assert_read_as(graph)


class Networks(PeerTest):
    """GLPK and LEMON, on flow problems."""

    def network(self, *settings: str) -> str:
        """A network that has been through GraphML and back."""
        text = run(SPANSET, "generate", *settings, "seed=3", "--to", "graphml")
        run(SPANSET, "convert", "-", self.file, "--to", "dimacs", "--strict", text=text)
        return text

    def glpsol(self, problem: str) -> float:
        solution = self.file.with_name("solution")
        run("glpsol", problem, self.file, "-o", solution)
        return float(solution.read_text().split("Objective:")[1].split()[0])

    @staticmethod
    def networkx_cost(graph: Any) -> Any:
        nx.set_node_attributes(graph, {v: -s for v, s in graph.nodes(data="supply")}, "demand")
        return nx.min_cost_flow_cost(graph)

    @staticmethod
    def lemon_cost(path: Path) -> int:
        report = subprocess.run(["dimacs-solver", "-long", path], capture_output=True, text=True)
        return int((report.stdout + report.stderr).split("Min flow cost:")[1].split()[0])

    def test_minimum_cost(self) -> None:
        cost = self.networkx_cost(nx.parse_graphml(self.network("netgen", "n=60", "density=4")))
        self.assertEqual(self.glpsol("--mincost"), cost)
        self.assertEqual(self.lemon_cost(self.file), cost)

    def test_maximum_flow(self) -> None:
        graph = nx.parse_graphml(self.network("genmax", "n=30", "m=200"))
        ends = {supply: vertex for vertex, supply in graph.nodes(data="supply")}
        self.assertEqual(self.glpsol("--maxflow"), nx.maximum_flow_value(graph, ends[1], ends[-1]))

    @staticmethod
    def partly_limited(seed: int) -> Any:
        """A ring without limits makes it feasible. Capacities and weights are missing at random."""
        draw = random.Random(seed)
        graph = nx.gnm_random_graph(7, 20, seed, directed=True)
        for _, _, data in graph.edges(data=True):
            data.update([("weight", draw.randint(0, 9))] * (draw.random() < 0.8))
            data.update(draw.choice([{}, {"capacity": math.inf}, {"capacity": draw.randint(0, 5)}]))
        for vertex in range(7):
            graph.add_edge(vertex, (vertex + 1) % 7, weight=20, capacity=math.inf)
        graph.add_edge(0, 3, weight=1, capacity=2)
        nx.set_node_attributes(graph, {0: -9, 3: 5, 5: 4}, "demand")
        return graph

    def test_arcs_without_a_limit(self) -> None:
        ours = self.file.with_name("ours")
        for seed in range(12):
            graph = self.partly_limited(seed)
            cost = nx.min_cost_flow_cost(graph)
            (nx.write_gml if seed % 2 else nx.write_graphml)(graph, self.file)
            self.assertEqual(json.loads(run(SPANSET, "solve", self.file, "--json"))["value"], cost)
            run(SPANSET, "convert", self.file, ours, "--to", "dimacs")
            self.assertEqual(self.lemon_cost(ours), cost)
            for name, parse in ("graphml", nx.parse_graphml), ("gml", nx.parse_gml):
                back = parse(run(SPANSET, "convert", ours, "-", "--to", name, "--strict"))
                self.assertEqual(self.networkx_cost(back), cost)

    def test_capacities_in_edge_lists(self) -> None:
        for seed in range(6):
            graph = self.partly_limited(seed)
            nx.write_edgelist(graph, self.file)
            back = nx.parse_gml(
                run(SPANSET, "convert", self.file, "-", "--directed", "--to", "gml")
            )
            for u, v, data in graph.edges(data=True):
                arc = back.edges[str(u), str(v)]
                for name, usual in ("capacity", math.inf), ("weight", 0):
                    self.assertEqual(arc.get(name, usual), data.get(name, usual))

    def test_lemon_takes_our_lgf_as_unlimited(self) -> None:
        program, ours = self.file.with_name("lemon"), self.file.with_name("ours")
        run("c++", Path(__file__).with_name("lemon.cc"), "-o", program, "-llemon")
        graph = self.partly_limited(1)
        nx.write_graphml(graph, self.file)
        run(SPANSET, "convert", self.file, ours, "--to", "lgf")
        self.assertEqual(int(run(program, ours, self.file)), nx.min_cost_flow_cost(graph))

    def test_we_read_lemons_lgf(self) -> None:
        for settings in ["netgen", "n=60", "density=4"], ["genmax", "n=30", "m=200"]:
            self.network(*settings)
            back = run(
                SPANSET, "convert", "-", "-", "--strict", text=run("dimacs-to-lgf", self.file)
            )
            self.assertCountEqual(back.splitlines(), self.file.read_text().splitlines())

    def test_the_libraries_read_and_rewrite(self) -> None:
        """Through the two small programs beside this file."""
        for library, name in ("lemon", "lgf"), ("glpk", "dimacs"):
            program = self.file.with_name(library)
            run("c++", Path(__file__).with_name(f"{library}.cc"), "-o", program, f"-l{library}")
            self.network("netgen", "n=60", "density=4")
            before = sorted(self.file.read_text().splitlines())
            ours = self.file.with_name("ours")
            run(SPANSET, "convert", self.file, ours, "--to", name, "--strict")
            run(program, ours, self.file)
            self.assertEqual(sorted(run(SPANSET, "convert", self.file, "-").splitlines()), before)
            self.assertEqual(json.loads(run(SPANSET, "info", self.file, "--json"))["format"], name)
        for graph in graphs(weighted=False):
            run(self.file.with_name("lemon"), self.write(graph, "lgf"), ours, "plain")
            self.assertIn(f"{len(graph)} {graph.size()}", ours.read_text())


if __name__ == "__main__":
    unittest.main()
