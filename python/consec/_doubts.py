"""Input that has a meaning, but probably not the one intended. It keeps that meaning, and gets a warning.

Each test gives up at the first row that speaks against it, so that ordinary input pays next to nothing.
"""

import inspect
import warnings
from collections.abc import Callable, Collection, Iterable, Sequence
from operator import index, itemgetter, length_hint
from typing import Any

_SAMPLE = 100
_DIGITS_AND_SEPARATORS = frozenset("01 ,;\t\r\n")
_VALUE_COLUMNS = {"abundance", "amount", "count", "counts", "freq", "frequency", "n", "quantity", "value"}

PIVOT_ADVICE = (
    "the frame looks like a long table, with a set and an element in each row; "
    "pandas.crosstab(frame.iloc[:, 0], frame.iloc[:, 1]) or frame.pivot_table makes a matrix of it"
)


class InputWarning(UserWarning):
    """The input was read as documented, but looks like something else."""


def warn(message: str) -> None:
    """Blames the first caller outside the package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)


def doubt_edges(rows: object) -> None:
    """`rows` have been read as edges, so each has two or three items."""
    if not isinstance(rows, (list, tuple)) or (len(rows) <= _SAMPLE and 3 not in map(length_hint, rows)):
        return
    if _is_adjacency_list(rows, lambda: range(len(rows)), 0):
        remedy = "dict(enumerate(rows))"
    elif _is_adjacency_list(rows, lambda: range(1, len(rows) + 1), 0):
        remedy = "dict(enumerate(rows, 1))"
    elif _may_be_cycles(rows) and _is_adjacency_list(rows, lambda: _heads(rows), 1):
        remedy = "{row[0]: row[1:] for row in rows}"
    else:
        return
    warn(
        "the rows were read as edges (u, v, anything), but they are exactly a symmetric adjacency list; "
        f"if they are one, pass {remedy}"
    )


def _may_be_cycles(rows: Sequence[Any]) -> bool:
    """Whether they start as rows (vertex, neighbour, neighbour) do, which name no neighbour three times."""
    first = rows[0]
    if not isinstance(first, list | tuple) or len(first) != 3 or type(first[2]) is not type(first[0]):
        return False
    sample = rows[:_SAMPLE]
    try:
        return len(_heads(sample)) == len(sample) <= 2 * len(set(map(itemgetter(2), sample)))
    except (LookupError, TypeError):
        return False


def _heads(rows: Sequence[Any]) -> dict[Any, int]:
    return dict(zip(map(itemgetter(0), rows), range(len(rows))))


def _is_adjacency_list(rows: Sequence[Any], owners: Callable[[], range | dict[Any, int]], skip: int) -> bool:
    """Whether each row lists, after `skip` items, neighbours whose rows list its owner in turn."""
    try:
        vertices = owners()
        position = vertices.__getitem__ if isinstance(vertices, dict) else lambda v: vertices.index(index(v))
        for vertex, row in zip(vertices, rows, strict=True):
            neighbours = list(row)[skip:]
            if not neighbours or vertex in neighbours or len(set(neighbours)) < len(neighbours):
                return False
            if not all(vertex in list(rows[position(other)])[skip:] for other in neighbours):
                return False
        return any(len(row) == 3 for row in rows)  # pairs lose nothing by being read as edges
    except (LookupError, TypeError, ValueError):  # an item that is no vertex
        return False


def doubt_digits(
    sets: Iterable[Any], labels: tuple[Any, ...], has_equal_long_rows: Callable[[], bool]
) -> None:
    """`sets` have been read, and `labels` are their elements."""
    if not _DIGITS_AND_SEPARATORS.issuperset(labels[:_SAMPLE]) or {"0", "1"}.isdisjoint(labels):
        return
    if has_equal_long_rows() or (isinstance(sets, Collection) and all(isinstance(s, str) for s in sets)):
        warn(
            "the rows were read as sets of the characters '0' and '1'; if they are those of a matrix, "
            "pass numpy.array([[int(c) for c in row if c in '01'] for row in rows])"
        )


def is_long_table(frame: Any) -> bool:
    """Whether the first two columns seem to name a set and an element, and a third to hold a value."""
    width = frame.shape[1]
    names_a_value = width >= 3 and str(frame.columns[2]).lower() in _VALUE_COLUMNS
    if not (width in (2, 3) or names_a_value) or len(frame) < 3 or frame.index.dtype.kind not in "iu":
        return False
    keys = [frame.iloc[:, 0], frame.iloc[:, 1]]
    if not all(map(_holds_names, keys)) or all(key.isin([0, 1, "0", "1"]).all() for key in keys):
        return False
    if names_a_value:
        return True
    sizes = [key.nunique() for key in keys]
    repeats = [size < len(frame) for size in sizes]
    if any(key.dtype.kind not in "iuf" for key in keys):
        return any(repeats)
    if width == 3 and frame.iloc[:, 2].eq(0).any() and sizes[0] * sizes[1] != len(frame):
        return False  # a long table lists zeros only if it has a row for every pair
    # In a matrix of counts, two columns that repeat their values soon repeat a pair of them too.
    is_grouped = all(repeats) or (repeats[0] and keys[0].is_monotonic_increasing)
    return is_grouped and not frame.iloc[:, :2].duplicated().any()


def _holds_names(column: Any) -> bool:
    if column.dtype.kind == "f":
        return column.mod(1).eq(0).all()
    return column.dtype.kind in "iu" or all(isinstance(value, str | int) for value in column)
