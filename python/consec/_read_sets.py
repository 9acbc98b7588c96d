"""Whatever holds sets or a matrix, as a family with labels."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from . import _core
from ._doubts import doubt_digits
from ._levels import Counts, LevelSets
from ._optional import as_array, is_a, is_igraph, is_rustworkx, is_sparse, nonzero_rows, refuse_text
from ._read_matrix import Elements, as_numbers, column_labels, distinct, read_compressed, read_frame

Weights = Iterable[float] | Mapping[Any, float] | None
Found = _core.OnesAnswer | _core.KeepAnswer | _core.PQRTree | _core.BestOrder


class Sets(NamedTuple):
    family: _core.SetFamily
    names: Sequence[Any]
    elements: tuple[Any, ...]
    levels: LevelSets | None = None
    counts: Counts | None = None

    def weights(self, given: Any) -> list[float]:
        """One for each set, or none at all. Level sets bring their own."""
        if given is None:
            return [] if self.levels is None else self.levels.weights
        if is_a(given, "pandas", "Series"):
            given = given.to_dict()
        listed = list(map(float, map(given.__getitem__, self.names) if isinstance(given, Mapping) else given))
        if len(listed) != len(self.names):
            raise ValueError(f"there are {len(self.names)} sets, but {len(listed)} weights")
        return listed

    def picture(self, found: Found, order: list[int] | None = None, circular: bool = False) -> str:
        """Level sets that have been given an order are drawn as the table that they came from."""
        if self.counts is not None and order is not None:
            search = found if isinstance(found, _core.BestOrder) else None
            return self.counts.core.svg(self.counts.rows, self.elements, order, circular, search)
        if self.levels is None:
            return found.svg(self.family, self.names, self.elements, False)
        return found.svg(self.family, [f"{row}>={level:g}" for row, level in self.names], self.elements, True)


def read_sets(sets: Any, elements: Elements) -> Sets:
    if type(sets) is list:  # the usual input of many small calls, which would notice the tests below
        return _read_iterables(sets, None, elements)
    refuse_text(sets, "the sets")
    if isinstance(sets, LevelSets):
        return _read_levels(sets, elements)
    if is_a(sets, "pandas", "DataFrame"):
        return _read_dense(*read_frame(sets, elements))
    if is_a(sets, "pandas", "Series"):
        return _read_iterables(sets.tolist(), distinct(sets.index.tolist(), "row labels"), elements)
    if is_sparse(sets):
        return _read_sparse(nonzero_rows(sets), elements)
    if isinstance(sets, Mapping):
        named = dict(sets)
        return _read_iterables(named.values(), tuple(named), elements)
    if is_a(sets, "networkx", "Graph"):
        raise TypeError("the sets cannot be a graph; its `adj` gives the neighbourhoods")
    if is_rustworkx(sets) or is_igraph(sets):
        raise TypeError("the sets cannot be a graph; pass the neighbours of each vertex")
    if hasattr(sets, "__array__"):
        array = as_array(sets)
        if array.ndim == 2:
            return _read_dense(as_numbers(array), range(len(array)), column_labels(elements, array.shape[1]))
        if array.ndim != 1 or array.dtype != object:
            raise ValueError(f"a matrix has 2 dimensions, not {array.ndim}")
    return _read_iterables(sets, None, elements)


def _read_levels(levels: LevelSets, elements: Elements) -> Sets:
    names = list(zip(levels.rows, levels.levels))
    counts = levels._counts() if elements is None else None
    if counts is None:
        family, labels = _core.read_sets(levels.sets, levels.elements if elements is None else elements)
    else:
        family, labels = counts.core.family, levels.elements
    return Sets(family, names, labels, levels, counts)


def _read_iterables(sets: Any, names: Sequence[Any] | None, elements: Elements) -> Sets:
    family, labels = _core.read_sets(sets, elements)
    if elements is None and len(labels) <= 2 and set(labels) <= {0, 1} and family.has_equal_long_rows():
        raise ValueError(
            "these look like the rows of a 0/1 matrix, not sets: pass numpy.array(rows), "
            "or elements=[0, 1] if they are sets"
        )
    if elements is None:
        doubt_digits(sets, labels, family.has_equal_long_rows)
    return Sets(family, range(len(family)) if names is None else names, labels)


def _read_dense(array: Any, names: Sequence[Any], columns: tuple[Any, ...]) -> Sets:
    import numpy as np

    if array.dtype.kind in "fc" and np.isnan(array).any():
        row, column = np.argwhere(np.isnan(array))[0]
        raise ValueError(f"row {names[row]!r}, column {columns[column]!r} is missing (NaN); fill it first")
    ones = np.ascontiguousarray(array, dtype=bool)
    return Sets(_core.read_dense(ones.view(np.uint8)), names, columns)


def _read_sparse(rows: Any, elements: Elements) -> Sets:
    family = read_compressed(rows)
    return Sets(family, range(len(family)), column_labels(elements, rows.shape[1]))
