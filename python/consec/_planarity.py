"""Planar embeddings and Kuratowski subgraphs."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import repeat
from typing import Any

from . import _core
from ._labels import pick
from ._read_graph import Edge, Vertices, read_graph
from ._records import Answer, Record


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
class PlanarityAnswer(Answer):
    """The result of check_planarity. It is true if the graph is planar."""

    edges: list[Edge]
    """The edges as read; for a NetworkX multigraph, (u, v, key)."""
    rotation: dict[Any, list[int]] | None
    """On "yes", for every vertex the indices in `edges` of its edges in clockwise order, a loop twice."""
    kuratowski: KuratowskiSubgraph | None
    """On "no", the reason."""

    @property
    def ok(self) -> bool:
        return self.rotation is not None

    def neighbours(self, vertex: Any) -> list[Any]:
        """The other ends of rotation[vertex], so in clockwise order. Raises ValueError on "no"."""
        edges = pick(self.edges, self._rotation()[vertex])
        return [edge[1] if edge[0] in {vertex} else edge[0] for edge in edges]

    def faces(self) -> list[list[Any]]:
        """The vertices around each face, each component on its own. Raises ValueError on "no"."""
        embedding, graph, vertices = self._embedded()
        return list(map(pick, repeat(vertices), embedding.faces(graph)))

    def _rotation(self) -> dict[Any, list[int]]:
        if self.rotation is None:
            raise ValueError("the graph is not planar")
        return self.rotation

    def _embedded(self) -> tuple[_core.PlanarityAnswer, _core.Graph, tuple[Any, ...]]:
        embedding = _core.PlanarityAnswer.of_rotations(list(self._rotation().values()))
        return embedding, *_core.read_edges(self.edges, self.rotation, None)


def is_planar(graph: Any, *, vertices: Vertices = None) -> bool:
    """Whether the graph can be drawn in the plane without crossings.

    `graph` is an iterable of pairs, a NumPy array or pandas frame with two columns, any kind of NetworkX
    graph, a mapping from vertices to neighbours, or a SciPy adjacency matrix. Direction is ignored.
    `vertices` lists all the vertices, isolated ones included; for a SciPy matrix it names the rows.
    """
    return read_graph(graph, vertices).core.is_planar()


def check_planarity(graph: Any, *, vertices: Vertices = None) -> PlanarityAnswer:
    """As is_planar, with a planar embedding or a Kuratowski subgraph.

    >>> len(check_planarity(["ab", "bc", "ca"]).faces())
    2
    """
    read = read_graph(graph, vertices, keep_edges=True)
    found = read.core.check_planarity()
    edges = read.edges()
    if (subgraph := found.kuratowski()) is None:
        answer = PlanarityAnswer(edges, dict(zip(read.vertices, found.rotations())), None)
    else:
        is_k5, branches, ids = subgraph
        reason = KuratowskiSubgraph("K5" if is_k5 else "K33", pick(read.vertices, branches), pick(edges, ids))
        answer = PlanarityAnswer(edges, None, reason)
    return answer._drawn_by(lambda: found.svg(read.core, read.vertices))


def grid_layout(answer: PlanarityAnswer) -> dict[Any, tuple[int, int]]:
    """Integer coordinates at which straight edges do not cross. Raises ValueError on "no".

    The result can be the `pos` of networkx.draw.
    """
    if not isinstance(answer, PlanarityAnswer):
        raise TypeError(f"grid_layout needs the answer of check_planarity, not a {type(answer).__name__}")
    embedding, graph, vertices = answer._embedded()
    return dict(zip(vertices, embedding.points(graph)))
