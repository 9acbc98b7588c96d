"""Graphs as NetworkX, SciPy, pandas and nauty write them are read as the graphs that were written."""

import random
import shutil
import subprocess
from collections import Counter

import networkx as nx
import numpy as np
import pytest
import scipy.io

PLAIN_NAMES = ["v{}", "é{}", "猫{}", "Ω-{}", "{}.5"]
ODD_NAMES = [*PLAIN_NAMES, "New York {}", 'say "{}"', "a,b;{}", "<&amp;{}>", "[{}]", "😀{}"]


def planar_graph(size=40, names=None, kind=nx.Graph):
    """A part of a grid, shuffled. It has a weight on every edge, and isolated vertices at both ends."""
    rng = random.Random(size)
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(2, max(size // 2 - 1, 0)))
    inner = rng.sample(range(1, len(grid) + 1), len(grid))
    graph = kind()
    graph.add_nodes_from(range(size))
    for u, v in grid.edges:
        if rng.random() < 0.9:
            graph.add_edge(inner[u], inner[v], weight=rng.choice([2, -1, 0.25]))
    return nx.relabel_nodes(graph, lambda v: names[v % len(names)].format(v)) if names else graph


def without_isolated(graph):
    graph.remove_nodes_from(list(nx.isolates(graph)))
    return graph


def tally(edges):
    return Counter(tuple(sorted(map(str, edge))) for edge in edges)


@pytest.fixture
def assert_read_as(consec, tmp_path):
    """The file gives this graph under its own name, and also through a pipe, with no name to go by."""

    def check(name, graph):
        path = tmp_path / name
        for result in consec("planar", "--json", path), consec("planar", "--json", stdin=path.read_bytes()):
            assert set(result.json["rotation"]) == set(map(str, graph))
            assert tally(result.json["edges"]) == tally(graph.edges())

    return check


@pytest.mark.parametrize("delimiter", [" ", ",", "\t", ";"])
@pytest.mark.parametrize("data", [True, False, ["weight"]])
@pytest.mark.parametrize("names", [None, PLAIN_NAMES])
def test_networkx_edge_list(assert_read_as, tmp_path, delimiter, data, names):
    graph = without_isolated(planar_graph(names=names))
    nx.write_edgelist(graph, tmp_path / "g.edgelist.gz", delimiter=delimiter, data=data)
    assert_read_as("g.edgelist.gz", graph)


@pytest.mark.parametrize("write", [nx.write_adjlist, nx.write_multiline_adjlist, nx.write_pajek])
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
@pytest.mark.parametrize("names", [None, PLAIN_NAMES])
def test_networkx_lists(assert_read_as, tmp_path, write, kind, names):
    graph = planar_graph(names=names, kind=kind)
    write(graph, tmp_path / "g.txt")
    assert_read_as("g.txt", graph)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_gexf_is_refused_by_name(consec, tmp_path, kind):
    nx.write_gexf(nx.complete_graph(5, kind), tmp_path / "g.txt")
    assert "GEXF" in consec("planar", tmp_path / "g.txt").error


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
@pytest.mark.parametrize("names", [None, ODD_NAMES])
@pytest.mark.parametrize(("name", "write"), [("G.GML", nx.write_gml), ("g.graphml.gz", nx.write_graphml)])
def test_networkx_markup(assert_read_as, tmp_path, kind, names, name, write):
    graph = planar_graph(names=names, kind=kind)
    u, v = next(iter(graph.edges()))
    graph.add_edges_from([(v, u), (u, u)], note="] edge [ </graph>", cost=float("inf"))
    write(graph, tmp_path / name)
    assert_read_as(name, graph)


@pytest.mark.parametrize("size", [0, 1, 2, 4, 8, 16, 17, 62, 63, 64, 65, 200])
@pytest.mark.parametrize(("name", "write"), [("g.g6", nx.write_graph6), ("g.s6", nx.write_sparse6)])
def test_networkx_graph6(assert_read_as, tmp_path, size, name, write):
    graph = planar_graph(size)
    write(graph, str(tmp_path / name), header=size % 2 == 0)
    assert_read_as(name, graph)


def test_sparse6_with_the_longest_size_field_loops_and_repeats(consec):
    graph = nx.MultiGraph()
    graph.add_nodes_from(range(258_048))
    graph.add_edges_from([(0, 258_047), (0, 258_047), (70_000, 70_000), (5, 6)])
    answer = consec("planar", "--json", stdin=nx.to_sparse6_bytes(graph)).json
    assert (len(answer["rotation"]), tally(answer["edges"])) == (len(graph), tally(graph.edges()))


@pytest.mark.skipif(not shutil.which("nauty-geng"), reason="nauty is not installed")
@pytest.mark.parametrize("format", ["-g", "-s"])
@pytest.mark.parametrize(("size", "planar", "interval"), [(4, 11, 10), (7, 822, 369)])
def test_nauty_catalogue(consec, format, size, planar, interval):
    """OEIS A005470 and A005975."""
    lines = subprocess.run(["nauty-geng", "-qh", format, str(size)], capture_output=True, check=True).stdout
    assert int(consec("filter", "planar", "--count", stdin=lines).out) == planar
    assert int(consec("filter", "interval", "--count", stdin=lines).out) == interval


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
@pytest.mark.parametrize("convert", [nx.to_scipy_sparse_array, nx.to_numpy_array])
def test_scipy_adjacency(assert_read_as, tmp_path, kind, convert):
    graph = planar_graph(kind=kind)
    scipy.io.mmwrite(tmp_path / "g.mtx", convert(graph))
    assert_read_as("g.mtx", nx.relabel_nodes(graph, lambda v: v + 1))


@pytest.mark.parametrize("names", [None, ODD_NAMES])
@pytest.mark.parametrize(
    "dialect",
    [{}, {"index": False}, {"sep": ";", "decimal": ","}, {"sep": "\t", "encoding": "utf-16"}, {"quoting": 1}],
    ids=str,
)
def test_pandas_edge_table(assert_read_as, tmp_path, names, dialect):
    graph = without_isolated(planar_graph(names=names))
    nx.to_pandas_edgelist(graph).to_csv(tmp_path / "g.csv", **dialect)
    assert_read_as("g.csv", graph)


def test_pandas_with_one_column_of_floats_is_refused(consec):
    """Taken by the letter, 1 and 1.0 would be two vertices, and this K5 would be planar."""
    table = nx.to_pandas_edgelist(nx.complete_graph(5)).astype({"target": float})
    assert "'1' and '1.0'" in consec("planar", stdin=table.to_csv(index=False)).error


@pytest.mark.parametrize("names", [None, ODD_NAMES])
def test_pandas_adjacency(assert_read_as, tmp_path, names):
    graph = planar_graph(names=names, kind=nx.DiGraph)
    nx.to_pandas_adjacency(graph).to_csv(tmp_path / "g.csv")
    assert_read_as("g.csv", graph)


@pytest.mark.parametrize("size", [8, 40])
@pytest.mark.parametrize("diagonal", [0, 3])
def test_numpy_adjacency(assert_read_as, tmp_path, size, diagonal):
    matrix = nx.to_numpy_array(planar_graph(size)) + diagonal * np.eye(size)
    np.savetxt(tmp_path / "g.txt", matrix)
    assert_read_as(
        "g.txt", nx.relabel_nodes(nx.from_numpy_array(matrix, create_using=nx.DiGraph), lambda v: v + 1)
    )


def dimacs_lines(graph):
    yield f"p edge {len(graph)} {graph.size()}"
    yield from (f"e {u} {v}" for u, v in graph.edges)


def metis_lines(graph):
    yield f"{len(graph)} {graph.size()}"
    yield from (" ".join(map(str, graph[v])) for v in graph)


def dot_lines(graph):
    yield "strict graph {"
    yield from (f'"{v}" -- {{{"; ".join(map(str, graph[v]))}}}' for v in graph)
    yield "}"


@pytest.mark.parametrize("lines", [dimacs_lines, metis_lines, dot_lines])
def test_seeded_round_trips(assert_read_as, tmp_path, lines):
    rng = random.Random(7)
    for _ in range(10):
        graph = nx.relabel_nodes(planar_graph(rng.randrange(8, 300)), lambda v: v + 1)
        newline = rng.choice(["\n", "\r\n", "\r"])
        text = newline.join(lines(graph)) + rng.choice(["", newline])
        (tmp_path / "g").write_bytes(text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])))
        assert_read_as("g", graph)
