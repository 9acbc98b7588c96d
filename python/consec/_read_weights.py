"""A graph with a weight for each edge, and a square matrix of weights with a label for each row."""

import math
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from . import _core
from ._optional import as_array, is_a, is_igraph, is_rustworkx, is_sparse, nonzero_rows
from ._read_graph import Edge, Graph, Vertices, is_adjacency, read_graph
from ._read_matrix import distinct, read_reals

EdgeWeights = str | Iterable[float] | Mapping[Any, float] | None


def read_weighted(graph: Any, vertices: Vertices, weights: Any) -> tuple[Graph, list[float] | None]:
    if isinstance(weights, str):
        graph, weights = _without_column(graph, weights)
    read = read_graph(graph, vertices, keep_edges=True)
    if weights is None:
        return read, None
    if isinstance(weights, str):
        values = _named_weights(graph, read, weights)
    elif isinstance(weights, Mapping):
        values = [_weight_by_edge(weights, edge) for edge in read.edges()]
    elif isinstance(weights, Iterable):
        values = weights.tolist() if hasattr(weights, "tolist") else list(weights)
    else:
        raise TypeError(f"`weights` is a name, a list or a mapping, not a {type(weights).__name__}")
    if len(values) != read.core.edge_count():
        raise ValueError(f"there are {read.core.edge_count()} edges, but {len(values)} weights")
    return read, _as_floats(values, read)


def _without_column(table: Any, name: str) -> tuple[Any, Any]:
    """Takes a table of edges apart into the ends and the weights. Any other graph keeps the name."""
    if is_a(table, "pandas", "DataFrame"):
        if name in table.columns:
            return table.drop(columns=name).iloc[:, :2], table[name]
        if name != "weight" or table.shape[1] != 3:
            raise ValueError(f"the frame has no column {name!r}, only {table.columns.tolist()}")
        return table.iloc[:, :2], table.iloc[:, 2]
    if is_a(table, "numpy", "ndarray") and table.shape[1:] == (3,) and name == "weight":
        array = as_array(table)
        return array[:, :2], array[:, 2]
    return table, name


def _named_weights(graph: Any, read: Graph, name: str) -> list[Any]:
    """None for an edge that has no such weight."""
    if is_igraph(graph):
        return graph.es[name] if name in graph.edge_attributes() else [None] * graph.ecount()
    if is_a(graph, "networkx", "Graph"):
        payloads = [graph.get_edge_data(*edge) for edge in read.edges()]
    elif is_rustworkx(graph):
        payloads = graph.edges()
    elif is_sparse(graph):
        payloads = _sparse_weights(nonzero_rows(graph), read)
    elif is_adjacency(graph):
        payloads = [
            _payload(graph, u, v) if v in graph.get(u, ()) else _payload(graph, v, u) for u, v in read.edges()
        ]
    else:
        payloads = [edge[2] if len(edge) == 3 else None for edge in read.edges()]
    return [
        payload.get(name) if isinstance(payload, Mapping) else payload if name == "weight" else None
        for payload in payloads
    ]


def _payload(adjacency: Mapping[Any, Any], u: Any, v: Any) -> Any:
    return adjacency[u][v] if isinstance(adjacency[u], Mapping) else None


def _sparse_weights(rows: Any, read: Graph) -> list[Any]:
    """An edge may stand on either side of the diagonal, or on both with one weight."""
    import numpy as np

    if rows.nnz == 0:
        return []
    u, v = np.array(read.core.edges(tuple(range(len(read.vertices))))).T
    above, below = (np.asarray(rows[ends]).ravel() for ends in ((u, v), (v, u)))
    for edge in np.flatnonzero((above != 0) & (below != 0) & ~np.isclose(above, below, atol=0)):
        ends = read.edges([int(edge)])[0]
        raise ValueError(f"the matrix is not symmetric: edge {ends!r} weighs {above[edge]} and {below[edge]}")
    return np.where(above != 0, above, below).tolist()


def _weight_by_edge(weights: Mapping[Any, Any], edge: Edge) -> Any:
    u, v, *rest = edge
    # The third item may be the key of a multigraph, or a dict, which no mapping has in its keys.
    keys = [(u, v, *rest), (v, u, *rest)] if rest and isinstance(rest[0], Hashable) else []
    return next((weights[key] for key in [*keys, (u, v), (v, u)] if key in weights), None)


def _as_floats(values: list[Any], read: Graph) -> list[float]:
    floats: list[float] = []
    for value in values:
        try:
            weight = float(value)
        except (TypeError, ValueError):
            weight = math.nan
        if weight != weight:
            fault = "no weight" if value is None else f"the weight {value!r}, which is not a number"
            raise ValueError(f"edge {read.edges([len(floats)])[0][:2]!r} has {fault}")
        floats.append(weight)
    return floats


def read_square(matrix: Any, vertices: Vertices) -> tuple[_core.Matrix, tuple[Any, ...]]:
    if is_sparse(matrix) or is_a(matrix, "networkx", "Graph") or is_igraph(matrix) or is_rustworkx(matrix):
        raise TypeError(
            "the matrix needs a weight for every pair; for a graph, call keep_planar(graph, 'weight')"
        )
    if is_a(matrix, "pandas", "DataFrame"):
        _require_square(*matrix.shape)
        vertices = _frame_labels(matrix) if vertices is None else vertices
        matrix = matrix.to_numpy()
    reals = read_reals(matrix)
    _require_square(reals.rows, reals.columns)
    labels = distinct(range(reals.rows) if vertices is None else vertices, "vertices")
    if len(labels) != reals.rows:
        raise ValueError(f"the matrix has {reals.rows} rows, but there are {len(labels)} vertices")
    return reals, labels


def _require_square(rows: int, columns: int) -> None:
    if rows != columns:
        raise ValueError(
            f"the matrix must be square, not {rows} x {columns}; "
            "for a table of observations, pass its correlations, such as frame.corr()"
        )


def _frame_labels(frame: Any) -> list[Any]:
    """Those of the rows or of the columns. Where both have some, they must agree, at least as text."""
    rows, columns, unnamed = frame.index.tolist(), frame.columns.tolist(), list(range(len(frame)))
    if rows == unnamed and set(columns) != set(rows):
        return columns
    if columns == unnamed and set(columns) != set(rows):
        return rows
    for row, column in zip(rows, columns):
        if row != column and str(row) != str(column):
            raise ValueError(
                f"rows and columns need the same labels in the same order, not {row!r} and {column!r}"
            )
    return rows
