"""Stand-ins for calls of NetworkX, with its arguments and its types."""

import re
from typing import Any

from ._embedded import Plane
from ._optional import is_a
from ._read_graph import Graph, read_graph

__all__ = ["check_planarity", "get_counterexample", "is_chordal", "is_planar"]

# The oldest and the newest release whose private dictionaries we know. The tests run on both.
_KNOWN_VERSIONS = (2, 8), (3, 7)


def is_planar(G: Any) -> bool:
    """As networkx.is_planar."""
    return _read(G).core.is_planar()


def check_planarity(G: Any, counterexample: bool = False) -> tuple[bool, Any]:
    """As networkx.check_planarity: (True, a PlanarEmbedding) or (False, None).

    With `counterexample`, a Graph that is a Kuratowski subgraph takes the place of None. Direction, loops and
    parallel edges are ignored.
    """
    import networkx as nx

    core, vertices, _ = _read(G)
    if G.is_directed():
        core = core.merged()
    found = core.check_planarity()
    if (subgraph := found.kuratowski()) is not None:
        return False, nx.Graph(core.edges(vertices, subgraph[2])) if counterexample else None
    oldest, newest = _KNOWN_VERSIONS
    is_known = oldest <= tuple(map(int, re.findall(r"\d+", nx.__version__)[:2])) <= newest
    fill = _fill_privately if is_known else _fill_publicly
    embedding = nx.PlanarEmbedding()
    fill(embedding, Plane(found.embedding(), core, vertices))
    return True, embedding


def get_counterexample(G: Any) -> Any:
    """As networkx.algorithms.planarity.get_counterexample: a Graph that is a Kuratowski subgraph."""
    import networkx as nx

    core, vertices, _ = _read(G)
    if (subgraph := core.check_planarity().kuratowski()) is None:
        raise nx.NetworkXException("G is planar, so there is no counterexample")
    return nx.Graph(core.edges(vertices, subgraph[2]))


def is_chordal(G: Any) -> bool:
    """As networkx.is_chordal, which takes neither a directed graph nor a multigraph. Loops are ignored."""
    import networkx as nx

    core = _read(G).core
    if G.is_directed() or G.is_multigraph():
        raise nx.NetworkXNotImplemented("is_chordal takes neither a directed graph nor a multigraph")
    return core.is_chordal()


def _read(graph: Any) -> Graph:
    if not is_a(graph, "networkx", "Graph"):
        raise TypeError(f"G must be a NetworkX graph, not a {type(graph).__name__}")
    return read_graph(graph, None)


def _fill_privately(embedding: Any, plane: Plane) -> None:
    """The public way in, one half-edge at a time, costs many times the rest of the call."""
    dictionaries = embedding._node, embedding._succ, embedding._pred
    plane.embedding.fill_half_edges(plane.graph, plane.vertices, *dictionaries)
    if not hasattr(embedding, "add_half_edge"):  # before NetworkX 3.3
        for vertex, neighbours in embedding.adjacency():
            if neighbours:
                embedding.nodes[vertex]["first_nbr"] = next(iter(neighbours))


def _fill_publicly(embedding: Any, plane: Plane) -> None:
    ends = plane.graph.edges(tuple(range(len(plane.vertices))))
    clockwise = {
        plane.vertices[vertex]: [
            plane.vertices[v if u == vertex else u] for u, v in map(ends.__getitem__, rotation) if u != v
        ]
        for vertex, rotation in enumerate(plane.embedding.rotations(len(plane.vertices)))
    }
    embedding.add_nodes_from(clockwise)
    embedding.set_data(clockwise)
