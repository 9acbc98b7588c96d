"""Between the caller's labels and the numbers of the core."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

T = TypeVar("T")


def pick(labels: Sequence[T], numbers: Iterable[int]) -> list[T]:
    return list(map(labels.__getitem__, numbers))


def label_array(labels: Sequence[Any]) -> Any:
    """The labels as a NumPy array: of int64 if that holds them, else of objects."""
    import numpy as np

    if set(map(type, labels)) <= {int, np.int64}:
        with suppress(OverflowError):
            return np.fromiter(labels, np.int64, len(labels))
    return np.fromiter(labels, object, len(labels))


def number(labels: Iterable[T], what: str) -> dict[T, int]:
    """The position of each label. Raises ValueError if one is repeated."""
    listed = tuple(labels)
    numbers = dict(zip(listed, range(len(listed))))
    if len(numbers) != len(listed):
        repeated = next((label for i, label in enumerate(listed) if numbers.get(label) != i), None)
        raise ValueError(f"{repeated!r} is among the {what} twice")
    return numbers


@contextmanager
def naming_cells(rows: Sequence[Any], columns: Sequence[Any]) -> Iterator[None]:
    """Puts labels in place of the positions by which a ValueError of the core names a cell of a matrix."""

    def labelled(cell: re.Match[str]) -> str:
        return f"{cell[1]}{rows[int(cell[2])]!r}{cell[3]}{columns[int(cell[4])]!r}"

    try:
        yield
    except ValueError as error:
        message = re.sub(r"(row |entry \()(\d+)( and column |, )(\d+)", labelled, str(error))
        if message == str(error):
            raise
        raise ValueError(message) from None


class Flaw(ValueError):
    """An answer that does not belong to the input."""


def numbers_of(numbers: Mapping[Any, int], labels: Iterable[Any], what: str) -> list[int]:
    """The numbers of the labels that an answer names."""
    try:
        return list(map(numbers.__getitem__, labels))
    except KeyError as error:
        raise Flaw(f"the input has no {what} {error}") from None


def require_same(ours: Iterable[Any], theirs: Iterable[Any], what: str) -> None:
    for label in set(ours).symmetric_difference(theirs):
        raise Flaw(f"only one of the input and the answer has the {what} {label!r}")
