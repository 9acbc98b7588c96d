"""Between the caller's labels and the numbers of the core."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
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
