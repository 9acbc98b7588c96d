"""Planar parts of a graph, and the planar maximally filtered graph of a matrix."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from . import _core
from ._embedded import Embedded, Plane
from ._labels import naming_cells, pick
from ._read_graph import Edge, Graph, Vertices, read_graph
from ._read_weights import EdgeWeights, read_square, read_weighted
from ._records import Later
from ._work import Progress, work


class Kept(Embedded):
    """The base of the answers that also have the field `weights`."""

    if TYPE_CHECKING:

        @property
        def weights(self) -> list[float] | None: ...

    def to_networkx(self) -> Any:
        """All the vertices and the kept edges, with any weights as "weight". A MultiGraph if edges repeat."""
        import networkx as nx

        is_simple = len({frozenset(edge[:2]) for edge in self.edges}) == len(self.edges)
        graph = nx.Graph() if is_simple else nx.MultiGraph()
        graph.add_nodes_from((vertex, {}) for vertex in self._rotation())
        for i, (u, v, *_) in enumerate(self.edges):
            graph.add_edge(u, v, **({} if self.weights is None else {"weight": self.weights[i]}))
        return graph


@dataclass(frozen=True, repr=False)
class PlanarSubgraph(Kept):
    """The result of keep_planar and best_planar_subgraph. It is true if no edge was dropped."""

    edges: list[Edge]
    """The edges that stay, as they were read."""
    weights: list[float] | None
    """Theirs, if there were weights."""
    dropped: list[Edge]
    """The others. None of them fits."""
    rotation: dict[Any, list[int]]
    """For every vertex, the indices in `edges` of its edges in clockwise order."""
    indices: list[int]
    """For each of `edges`, its position among the edges of the whole graph."""
    is_greedy: bool
    """Whether the edges were taken in turn, and are listed so. Otherwise they are in the graph's order."""

    @property
    def ok(self) -> bool:
        return not self._is_unread("dropped") and not self.dropped  # an empty list is never lazy


@dataclass(frozen=True, repr=False)
class FilteredGraph(Kept):
    """The result of pmfg. It is always true."""

    edges: list[Edge]
    """Heaviest first."""
    weights: list[float]
    rotation: dict[Any, list[int]]
    """For every vertex, the indices in `edges` of its edges in clockwise order."""

    @property
    def ok(self) -> bool:
        return True


def keep_planar(
    graph: Any, weights: EdgeWeights = None, *, vertices: Vertices = None, progress: Progress = None
) -> PlanarSubgraph:
    """Takes the edges in turn, and drops each that would make those kept so far non-planar.

    With `weights` the heaviest come first. They are in the order of the edges, in a mapping by edge, or the
    name of an edge attribute or a column; "weight" also stands for the third item of an edge, and for the
    values of a SciPy matrix. `graph` and `vertices` are as for is_planar, `progress` as for best_order.

    >>> keep_planar([(u, v) for u in "abc" for v in "xyz"], [5, 4, 3, 2, 1, 2, 3, 4, 5]).dropped
    [('b', 'y')]
    """
    read, listed = read_weighted(graph, vertices, weights)
    with work("keep_planar", None, progress) as settings:
        return _subgraph(read, _core.keep_planar(read.core, listed or [], settings), listed, is_greedy=True)


def best_planar_subgraph(
    graph: Any,
    *,
    vertices: Vertices = None,
    effort: float = 1,
    seed: int = 0,
    threads: int | None = None,
    progress: Progress = None,
) -> PlanarSubgraph:
    """Searches for a planar subgraph with as many edges as possible. It need not find the best.

    `graph` and `vertices` are as for is_planar, and the rest as for best_order.

    >>> len(best_planar_subgraph([(u, v) for u in "abc" for v in "wxyz"]).dropped)
    2
    """
    read = read_graph(graph, vertices, keep_edges=True)
    with work("best_planar_subgraph", threads, progress, effort, seed) as settings:
        return _subgraph(read, _core.best_planar_subgraph(read.core, settings), None, is_greedy=False)


def _subgraph(
    graph: Graph, found: _core.PlanarSubgraph, weights: list[float] | None, is_greedy: bool
) -> PlanarSubgraph:
    plane = Plane(found.embedding, found.graph(), graph.vertices)
    answer = PlanarSubgraph._lazy(
        Later(lambda: graph.edges(found.kept)),
        None if weights is None else Later(lambda: pick(weights, found.kept)),
        [] if found.ok() else Later(lambda: graph.edges(found.dropped)),
        plane.later_rotation(),
        Later(lambda: found.kept),
        is_greedy,
    )
    return answer._found_as(plane)._drawn_by(lambda face: found.svg(graph.core, graph.vertices, face))


def pmfg(
    matrix: Any, *, vertices: Vertices = None, threads: int | None = None, progress: Progress = None
) -> FilteredGraph:
    """The planar maximally filtered graph: the pairs by falling weight, each kept if the graph stays planar.

    `matrix` is symmetric, such as one of correlations: a list of rows, a NumPy array or a DataFrame. Its
    diagonal is not read, and ties go row by row. `vertices` names the rows. The rest is as for best_order.

    >>> pmfg([[1, 0.2, 0.9], [0.2, 1, -0.5], [0.9, -0.5, 1]], vertices="abc").edges
    [('a', 'c'), ('a', 'b'), ('b', 'c')]
    """
    reals, labels = read_square(matrix, vertices)
    with work("pmfg", threads, progress) as settings, naming_cells(labels, labels):
        found = _core.pmfg(reals, settings)
    plane = Plane(found.embedding, found.graph(), labels)
    answer = FilteredGraph._lazy(plane.graph.edges(labels), found.weights, plane.later_rotation())
    return answer._found_as(plane)._drawn_by(lambda face: found.svg(labels, face))
