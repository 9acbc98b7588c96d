"""What the readers of matrices share: the labels of rows and columns, and entries that are numbers."""

from array import array as packed
from collections.abc import Iterable, Mapping
from typing import Any

from . import _core
from ._doubts import PIVOT_ADVICE, is_long_table, warn
from ._labels import number
from ._optional import as_array, refuse_text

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


def read_compressed(rows: Any) -> _core.SetFamily:
    """The columns that each row of a SciPy matrix in compressed rows has an entry in."""
    return _core.read_compressed(rows.shape[1], rows.indptr.astype("int64"), rows.indices.astype("uint32"))


def read_reals(matrix: Any) -> _core.Matrix:
    """Of an array or an iterable of rows. An array of float32 or float64 is not copied."""
    refuse_text(matrix, "the matrix")
    if not hasattr(matrix, "__array__"):
        return _read_rows(matrix)
    array = as_numbers(as_array(matrix))
    if array.ndim != 2:
        raise ValueError(f"a matrix has 2 dimensions, not {array.ndim}")
    if array.dtype.kind == "c":
        raise ValueError(f"the matrix must hold real numbers, not {array.dtype}")
    is_narrow = array.itemsize <= (4 if array.dtype.kind == "f" else 2)  # float32 holds every such value
    is_usable = array.flags.aligned and not any(stride % array.itemsize for stride in array.strides)
    return _core.Matrix(array.astype("float32" if is_narrow else "float64", copy=not is_usable), *array.shape)


def _read_rows(rows: Any) -> _core.Matrix:
    if isinstance(rows, Mapping) or not isinstance(rows, Iterable):
        raise TypeError(
            f"the matrix must be a list of rows, an array or a frame, not a {type(rows).__name__}"
        )
    entries, height, width = packed("d"), 0, 0
    for row in rows:
        if isinstance(row, Mapping | set | frozenset | str | bytes):
            raise TypeError(f"a row of the matrix must be a list of numbers, not a {type(row).__name__}")
        try:
            entries.fromlist(list(row))
        except TypeError as error:
            raise ValueError(f"row {height} of the matrix is not a list of numbers: {error}") from None
        length = len(entries) - height * width
        if height > 0 and length != width:
            raise ValueError(
                f"row {height} of the matrix has {length} entries, but those before it have {width}"
            )
        height, width = height + 1, length
    return _core.Matrix(entries, height, width)
