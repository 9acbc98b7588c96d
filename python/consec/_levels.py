"""Counts as weighted sets: a row rises and then falls just if all its level sets are consecutive."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from . import _core
from ._labels import naming_cells, pick
from ._optional import is_a, is_sparse, nonzero_rows
from ._read_matrix import Elements, column_labels, read_compressed, read_frame, read_reals
from ._records import Later, Record


class Counts(NamedTuple):
    """The table that level sets were made from, and the labels of all its rows."""

    core: _core.Levels
    rows: Sequence[Any]


@dataclass(frozen=True, repr=False)
class LevelSets(Record):
    """The result of level_sets. Every call on sets takes it, and names a set by (row, level)."""

    sets: list[list[Any]]
    """For each row in turn, and each positive value in it, ascending: the columns with that value or more."""
    weights: list[float]
    """For each set, the distance from its level down to the next or to zero."""
    rows: list[Any]
    levels: list[float]
    elements: tuple[Any, ...]
    """All the columns."""

    def _counts(self) -> Counts | None:
        """None for a copy, and once the sets have been read and so may have been changed."""
        return vars(self)["_found"] if self._is_unread("sets") else None


def level_sets(matrix: Any, *, shares: bool = False, elements: Elements = None) -> LevelSets:
    """Sets that are consecutive in just those orders of the columns in which every row rises and then falls.

    `matrix` is a list of rows, a NumPy array, a SciPy matrix or a DataFrame, without negative values.
    `elements` names its columns. With `shares`, each column is first divided by its total.

    >>> level_sets([[1, 0, 3]], elements="abc").sets
    [['a', 'c'], ['c']]
    >>> check_consecutive_ones(level_sets([[2, 1, 3], [0, 0, 1], [1, 4, 0]], elements="abc")).order
    ['b', 'a', 'c']
    """
    rows: Sequence[Any]
    if is_sparse(matrix):
        cells = nonzero_rows(matrix)
        if cells.dtype.kind == "c":
            raise ValueError(f"the matrix must hold real numbers, not {cells.dtype}")
        rows, columns = range(cells.shape[0]), column_labels(elements, cells.shape[1])
        with naming_cells(rows, columns):
            found = _core.Levels.of_sparse(read_compressed(cells), cells.data.astype(float), bool(shares))
    else:
        if is_a(matrix, "pandas", "DataFrame"):
            array, rows, columns = read_frame(matrix, elements)
            reals = read_reals(array)
        else:
            reals = read_reals(matrix)
            rows, columns = range(reals.rows), column_labels(elements, reals.columns)
        with naming_cells(rows, columns):
            found = _core.Levels.of_dense(reals, bool(shares))
    sets = Later(lambda: found.family.lists(columns))
    answer = LevelSets._lazy(sets, found.weights, pick(rows, found.rows), found.levels, columns)
    vars(answer)["_found"] = Counts(found, rows)
    return answer
