"""Whatever holds a graph, as one with labels."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from . import _core
from ._doubts import doubt_edges
from ._labels import number, pick
from ._optional import as_array, is_a, is_igraph, is_rustworkx, is_sparse, nonzero_rows, refuse_text
from ._records import Later

Vertices = Iterable[Any] | None
Edge = tuple[Any, ...]


class Graph(NamedTuple):
    core: _core.Graph
    vertices: tuple[Any, ...]
    given_edges: list[Edge] | None = None

    def edges(self, ids: Sequence[int] | None = None) -> list[Edge]:
        """All the edges, or those with these ids, in a list of their own."""
        if self.given_edges is None:
            return self.core.edges(self.vertices, ids)
        return self.given_edges.copy() if ids is None else pick(self.given_edges, ids)

    def later_edges(self) -> Later:
        return Later(self.edges, lambda count: self.edges(range(min(count, self.core.edge_count()))))


def read_graph(graph: Any, vertices: Vertices, *, keep_edges: bool = False) -> Graph:
    """With `keep_edges`, parallel edges stay apart, and edges() has them as they were given."""
    if type(graph) is list:  # the usual input of many small calls, which would notice the tests below
        return _read_listed(graph, vertices, keep_edges)
    refuse_text(graph, "the graph")
    if is_a(graph, "networkx", "Graph"):
        vertices = graph if vertices is None else vertices
        if keep_edges and graph.is_multigraph():
            return _read_pairs(graph.edges(keys=True), vertices, keep_edges)
        return Graph(*_core.read_adjacency(graph.adjacency(), vertices, not graph.is_directed()))
    if is_rustworkx(graph):
        return _named(read_graph(graph.edge_list(), graph.node_indices()), vertices)
    if is_igraph(graph):
        return _named(_read_pairs(graph.get_edgelist(), range(graph.vcount())), vertices)
    if is_adjacency(graph):
        core, labels = _core.read_adjacency(graph.items(), vertices, False)
        return Graph(core.merged(), labels)
    if is_sparse(graph):
        return _read_sparse(nonzero_rows(graph), vertices)
    if is_a(graph, "pandas", "DataFrame"):
        return _read_frame(graph, vertices)
    if hasattr(graph, "__array__"):
        array = as_array(graph)
        if array.ndim != 1 or (array.size and array.dtype != object):
            return _read_array(array, vertices)
    return _read_listed(graph, vertices, keep_edges)


def _read_listed(edges: Any, vertices: Vertices, keep_edges: bool) -> Graph:
    read = _read_pairs(edges, vertices, keep_edges)
    doubt_edges(edges)
    return read


def is_adjacency(graph: object) -> bool:
    """Whether it maps vertices to their neighbours."""
    return isinstance(graph, Mapping) and not is_a(graph, "networkx.classes.reportviews", "OutEdgeView")


def _named(graph: Graph, names: Vertices) -> Graph:
    """Gives the vertices other labels, if there are any."""
    labels = graph.vertices if names is None else tuple(number(names, "vertices"))
    if len(labels) != len(graph.vertices):
        raise ValueError(f"the graph has {len(graph.vertices)} vertices, but `vertices` names {len(labels)}")
    return Graph(graph.core, labels)


def _read_pairs(pairs: Any, vertices: Vertices, keep_edges: bool = False) -> Graph:
    seen: list[Edge] | None = [] if keep_edges else None
    return Graph(*_core.read_edges(pairs, vertices, seen), seen)


def _read_array(array: Any, vertices: Vertices) -> Graph:
    import numpy as np

    if array.ndim != 2 or array.shape[1] != 2:
        raise ValueError(
            f"an edge array has the shape (m, 2), not {array.shape}; "
            "pass an adjacency matrix as numpy.argwhere(matrix) or as a SciPy matrix"
        )
    if array.dtype.kind == "i" or (array.dtype.kind == "u" and array.max(initial=0) < 2**63):
        return Graph(*_core.read_edge_array(np.ascontiguousarray(array, dtype=np.int64), vertices))
    return _read_pairs(zip(*array.T.tolist()), vertices)


def _read_frame(frame: Any, vertices: Vertices) -> Graph:
    if frame.shape[1] != 2:
        raise ValueError(f"a frame of edges has 2 columns, not {frame.shape[1]}; select them first")
    if frame.isna().any(axis=None):
        raise ValueError("the frame of edges has a missing value")
    array = frame.to_numpy()
    if array.dtype.kind in "iu":
        return _read_array(array, vertices)
    return _read_pairs(zip(frame.iloc[:, 0].tolist(), frame.iloc[:, 1].tolist()), vertices)


def _read_sparse(rows: Any, vertices: Vertices) -> Graph:
    import numpy as np

    size = rows.shape[0]
    if rows.shape[1] != size:
        raise ValueError(f"an adjacency matrix is square, not of the shape {rows.shape}")
    labels = tuple(range(size) if vertices is None else number(vertices, "vertices"))
    if len(labels) != size:
        raise ValueError(f"the matrix has {size} rows, but there are {len(labels)} vertices")
    return Graph(_read_array(np.column_stack(rows.nonzero()), range(size)).core.merged(), labels)
