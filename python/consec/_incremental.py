"""A planar graph that grows, the number of embeddings, and the orders of the edges around a vertex."""

from __future__ import annotations

import operator
import threading
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import count
from typing import Any, Generic, SupportsIndex, TypeVar, overload

from . import _core
from ._labels import number, pick
from ._orders import exact
from ._planarity import PlanarityAnswer, answer_of
from ._read_graph import Graph, Vertices, read_graph
from ._records import PICKLE_VERSION, Drawable, check_version
from ._snapshot import Snapshot
from ._tree import PCTree

T = TypeVar("T")

_NO_LABEL: Any = object()
_MOST_VERTICES = 10**8


class IncrementalPlanarity(Drawable, Generic[T]):
    """A planar graph that grows an edge at a time. An edge fits if any embedding takes it.

    >>> graph = IncrementalPlanarity("abcxyz")
    >>> [u + v for u in "abc" for v in "xyz" if not graph.add_edge(u, v)]
    ['cz']
    """

    @overload
    def __init__(self: IncrementalPlanarity[int], vertices: int) -> None: ...
    @overload
    def __init__(self, vertices: Iterable[T] = ()) -> None: ...
    def __init__(self, vertices: Iterable[T] | int = ()) -> None:
        """`vertices` are any distinct hashable values; a number n stands for range(n)."""
        if isinstance(vertices, SupportsIndex) and not isinstance(vertices, Iterable):
            if not 0 <= operator.index(vertices) <= _MOST_VERTICES:
                raise ValueError(f"the number of vertices is from 0 to 10^8, not {vertices}")
            ids: dict[Any, int] = number(range(vertices), "vertices")
        else:
            ids = number(vertices, "vertices")
        self._start(ids, _core.IncrementalPlanarity(len(ids)))

    def _start(self, ids: dict[T, int], engine: _core.IncrementalPlanarity) -> None:
        # A vertex enters the engine before it enters _ids and leaves neither, so an edge needs no lock.
        self._lock = threading.RLock()
        self._ids = ids
        self._engine = engine

    def add_vertex(self, vertex: T = _NO_LABEL) -> T:
        """Adds a vertex and returns it. By default it is the first free number from len(vertices) on."""
        with self._lock:
            label: Any = vertex
            if label is _NO_LABEL:
                label = next(free for free in count(len(self._ids)) if free not in self._ids)
            if label in self._ids:
                raise ValueError(f"{label!r} is a vertex already")
            self._ids[label] = self._engine.add_vertex()
            return label

    def has_vertex(self, vertex: object) -> bool:
        return vertex in self._ids

    __contains__ = has_vertex

    def add_edge(self, u: T, v: T) -> bool:
        """Adds the edge, or returns False and changes nothing if the graph would not stay planar.

        Loops and repeated edges always fit. An unknown vertex is a KeyError.
        """
        return self._engine.add_edge(self._ids[u], self._ids[v])

    def can_add_edge(self, u: T, v: T) -> bool:
        """What add_edge would return."""
        return self._engine.can_add_edge(self._ids[u], self._ids[v])

    @property
    def vertices(self) -> tuple[T, ...]:
        """In the order in which they were added."""
        return tuple(self._ids)

    @property
    def edges(self) -> list[tuple[T, T]]:
        """In the order in which they were added."""
        return self._graph().edges()

    @property
    def edge_count(self) -> int:
        """len(edges), without making the list."""
        return self._engine.edge_count()

    def embedding(self) -> PlanarityAnswer:
        """An embedding of the graph as it is now, in the form that check_planarity gives."""
        with self._lock:
            core, found = self._engine.embedded()
            return answer_of(Graph(core, self.vertices), found)

    def count_embeddings(self) -> int:
        """As the function of this name, without building the graph again."""
        return exact(self._engine.count_embeddings())

    def rotation_tree(self, vertex: T, *, edge_indices: bool = False) -> PCTree[Any]:
        """As the function of this name, without building the graph again."""
        with self._lock:
            return _rotation_tree(self._engine.rotation_tree, self.vertices, self._ids[vertex], edge_indices)

    def to_svg(self) -> str:
        """A picture of the present embedding."""
        return self.embedding().to_svg()

    def copy(self) -> IncrementalPlanarity[T]:
        """An independent graph."""
        twin = type(self).__new__(type(self))
        with self._lock:
            twin._start(self._ids.copy(), self._engine.copy())
        return twin

    __copy__ = copy

    def _graph(self) -> Graph:
        with self._lock:
            return Graph(self._engine.graph(), self.vertices)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self._ids)} vertices, {self.edge_count} edges>"

    def __getstate__(self) -> tuple[int, tuple[T, ...], list[tuple[int, int]]]:
        core, vertices, _ = self._graph()
        return PICKLE_VERSION, vertices, core.edges(tuple(range(len(vertices))))

    def __setstate__(self, state: tuple[int, tuple[T, ...], list[tuple[int, int]]]) -> None:
        check_version(state[0])
        _, vertices, edges = state
        engine = _core.IncrementalPlanarity(len(vertices))
        if not all(engine.add_edge(u, v) for u, v in edges):
            raise ValueError("the pickle is damaged: its graph is not planar")
        self._start(number(vertices, "vertices"), engine)


def count_embeddings(graph: Any, *, vertices: Vertices = None) -> int:
    """The number of ways to give each vertex a circular order of its edges that can be drawn in the plane.

    Mirror images count as two, parallel edges are told apart, and loops are left out. It is 0 if the graph
    is not planar. The arguments are those of is_planar.

    >>> count_embeddings(["ab", "ac", "ad", "ae"])
    6
    """
    return exact(_core.count_embeddings(read_graph(graph, vertices, keep_edges=True).core))


def rotation_tree(
    graph: Any, vertex: Any, *, vertices: Vertices = None, edge_indices: bool = False
) -> PCTree[Any]:
    """All the circular orders that the edges of `vertex` have in planar embeddings. Loops are left out.

    The leaves are the neighbours. If `vertex` has parallel edges, they are all (neighbour, k), where k counts
    the edges to that neighbour from 0. With `edge_indices` they are indices in check_planarity(graph).edges.
    Raises ValueError if the graph is not planar or `vertex` is a cut vertex, and KeyError if it is unknown.

    >>> rotation_tree(["ha", "hb", "hc", "hd", "ab", "bc", "cd", "da"], "h")
    <PCTree [a b c d]: 2 orders>
    """
    core, labels, _ = read_graph(graph, vertices, keep_edges=True)
    index = number(labels, "vertices")[vertex]
    return _rotation_tree(lambda at: _core.rotation_tree(core, at), labels, index, edge_indices)


def _rotation_tree(
    find: Callable[[int], tuple[_core.Shape, list[int], list[int]]],
    labels: tuple[Any, ...],
    vertex: int,
    edge_indices: bool,
) -> PCTree[Any]:
    try:
        shape, ids, neighbours = find(vertex)
    except ValueError as error:
        raise ValueError(str(error).replace(f"vertex {vertex} ", f"vertex {labels[vertex]!r} ", 1)) from None
    leaves: list[Any] = ids if edge_indices else pick(labels, neighbours)
    if not edge_indices and len(set(neighbours)) < len(neighbours):
        keys: dict[int, count[int]] = defaultdict(count)
        leaves = [(labels[neighbour], next(keys[neighbour])) for neighbour in neighbours]
    return PCTree[Any]()._load(Snapshot(shape, tuple(leaves)), is_sealed=False)
