"""What the readers of matrices share: the labels of rows and columns, and entries that are numbers."""

from collections.abc import Iterable
from typing import Any

from ._doubts import PIVOT_ADVICE, is_long_table, warn
from ._labels import number

Elements = Iterable[Any] | None


def distinct(labels: Iterable[Any], what: str) -> tuple[Any, ...]:
    return tuple(number(labels, what))


def column_labels(labels: Elements, count: int) -> tuple[Any, ...]:
    columns = tuple(range(count)) if labels is None else distinct(labels, "elements")
    if len(columns) != count:
        raise ValueError(f"the matrix has {count} columns, but there are {len(columns)} elements")
    return columns


def as_numbers(array: Any) -> Any:
    if array.dtype == object:
        try:
            array = array.astype(float)
        except (TypeError, ValueError) as error:
            raise ValueError(f"the matrix has an entry that is not a number: {error}") from None
    if array.dtype.kind not in "biufc":
        raise ValueError(f"the matrix must hold numbers, not {array.dtype}")
    return array


def read_frame(frame: Any, elements: Elements) -> tuple[Any, tuple[Any, ...], tuple[Any, ...]]:
    """The numbers of a DataFrame, the labels of its rows, and those of its columns."""
    names = distinct(frame.index.tolist(), "row labels")
    columns = column_labels(frame.columns.tolist() if elements is None else elements, frame.shape[1])
    is_long = elements is None and is_long_table(frame)
    try:
        array = as_numbers(frame.to_numpy())
    except ValueError as error:
        if is_long:
            raise ValueError(f"{error}; {PIVOT_ADVICE}") from None
        raise
    if is_long:
        warn(f"each column was read as an element, but {PIVOT_ADVICE}")
    return array, names, columns
