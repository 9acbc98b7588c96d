"""Planar embeddings and Kuratowski subgraphs."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from . import _core
from ._embedded import Embedded, Plane, plane_of
from ._labels import pick
from ._read_graph import Edge, Graph, Vertices, read_graph
from ._records import Later, Record


@dataclass(frozen=True, repr=False)
class KuratowskiSubgraph(Record):
    """Edges that are exactly a subdivision of K5 or K(3,3)."""

    type: str
    """Either "K5" or "K33"."""
    branch_vertices: list[Any]
    """Five, or six of which the first three are one side."""
    edges: list[Edge]

    @property
    def paths(self) -> list[list[Any]]:
        """The vertices of the ten or nine paths between branch vertices, ends included."""
        unused: dict[Any, list[Any]] = defaultdict(list)
        for u, v, *_ in self.edges:
            unused[u].append(v)
            unused[v].append(u)
        branches = set(self.branch_vertices)
        paths = []
        for start in self.branch_vertices:
            while unused[start]:
                path = [start]
                while len(path) == 1 or path[-1] not in branches:
                    path.append(unused[path[-1]].pop(0))
                    unused[path[-1]].remove(path[-2])
                paths.append(path)
        return paths


@dataclass(frozen=True, repr=False)
class PlanarityAnswer(Embedded):
    """The result of check_planarity. It is true if the graph is planar."""

    edges: list[Edge]
    """The edges as read; for a NetworkX multigraph, (u, v, key)."""
    rotation: dict[Any, list[int]] | None
    """On "yes", for every vertex the indices in `edges` of its edges in clockwise order, a loop twice."""
    kuratowski: KuratowskiSubgraph | None
    """On "no", the reason."""

    @property
    def ok(self) -> bool:
        return self._has("rotation")


def answer_of(graph: Graph, found: _core.PlanarityAnswer) -> PlanarityAnswer:
    if (subgraph := found.kuratowski()) is None:
        plane = Plane(found.embedding(), graph.core, graph.vertices)
        answer = PlanarityAnswer._lazy(graph.later_edges(), plane.later_rotation(), None)._found_as(plane)
    else:
        is_k5, branches, ids = subgraph
        edges = Later(lambda: graph.edges(ids))
        reason = KuratowskiSubgraph._lazy("K5" if is_k5 else "K33", pick(graph.vertices, branches), edges)
        answer = PlanarityAnswer._lazy(graph.later_edges(), None, reason)
    return answer._drawn_by(lambda outer_face: found.svg(graph.core, graph.vertices, outer_face))


def is_planar(graph: Any, *, vertices: Vertices = None) -> bool:
    """Whether the graph can be drawn in the plane without crossings.

    `graph` is an iterable of pairs, a NumPy array or pandas frame with two columns, a graph of NetworkX,
    rustworkx or igraph, a mapping from vertices to neighbours, or a SciPy adjacency matrix. Direction is
    ignored. `vertices` lists all the vertices, isolated ones included. Where they are indices (SciPy,
    rustworkx, igraph), it names them.
    """
    return read_graph(graph, vertices).core.is_planar()


def check_planarity(graph: Any, *, vertices: Vertices = None) -> PlanarityAnswer:
    """As is_planar, with a planar embedding or a Kuratowski subgraph.

    >>> len(check_planarity(["ab", "bc", "ca"]).faces())
    2
    """
    read = read_graph(graph, vertices, keep_edges=True)
    return answer_of(read, read.core.check_planarity())


def dual_graph(answer: Embedded) -> PlanarityAnswer:
    """The dual of an embedding, itself embedded. Raises ValueError on "no".

    Its vertex i is answer.faces()[i], and its edge j joins the faces on the two sides of answer.edges[j].

    >>> sorted(map(sorted, dual_graph(check_planarity(["ab", "bc", "ca"])).edges))
    [[0, 1], [0, 1], [0, 1]]
    """
    embedding, graph, _ = plane_of(answer, "dual_graph")
    dual, found = embedding.dual(graph)
    return answer_of(Graph(dual, tuple(range(dual.vertex_count()))), found)
