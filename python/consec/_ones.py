"""Orders in which every set is consecutive."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from . import _core
from ._labels import pick
from ._read_matrix import Elements
from ._read_sets import Sets, Weights, read_sets
from ._records import Answer, Later, Record
from ._tree import PCTree, PQTree, tree_of


@dataclass(frozen=True, repr=False)
class Conflict(Record):
    """A submatrix that has no valid order, and has one as soon as any of its sets or elements is removed."""

    type: str
    """Tucker's "I" to "V", "circular-I" or "circular-IV"."""
    sets: list[Any]
    elements: list[Any]


@dataclass(frozen=True, repr=False)
class OnesAnswer(Answer):
    """The result of check_consecutive_ones. It is true if every set fits."""

    order: list[Any] | None
    """On "yes", an order of the elements."""
    tree: PQTree[Any] | PCTree[Any]
    """All the orders; on "no", those of the sets before `first_misfit`."""
    first_misfit: Any
    """On "no", the first set that does not fit with those before it."""
    conflict: Conflict | None
    """On "no", the reason."""

    @property
    def ok(self) -> bool:
        return self.conflict is None


@dataclass(frozen=True, repr=False)
class KeepAnswer(Answer):
    """The result of keep_consecutive. It is true if no set was dropped."""

    order: list[Any]
    """An order in which every set that was kept is consecutive."""
    tree: PQTree[Any] | PCTree[Any]
    """All such orders."""
    dropped: list[Any]

    @property
    def ok(self) -> bool:
        return not self.dropped


def label_conflict(conflict: _core.Conflict, sets: Sets) -> Conflict:
    return Conflict(conflict.type, pick(sets.names, conflict.sets), pick(sets.elements, conflict.elements))


def _picture(found: _core.OnesAnswer | _core.KeepAnswer, sets: Sets, has_order: bool) -> Callable[[], str]:
    return lambda: sets.picture(found, found.shape.order() if has_order else None, found.shape.circular)


def _order_and_tree(
    found: _core.OnesAnswer | _core.KeepAnswer, sets: Sets, tried: int
) -> tuple[Later, Later]:
    """`tried` is the number of sets, from the first on, that the tree stands for."""
    return (
        Later(lambda: pick(sets.elements, found.shape.order())),
        Later(lambda: tree_of(found.shape, sets.elements, sets.family.has_full_set(tried))),
    )


def has_consecutive_ones(sets: Any, *, circular: bool = False, elements: Elements = None) -> bool:
    """Whether some order of the elements makes every set consecutive.

    `sets` is an iterable of iterables, a mapping or pandas Series from names to iterables, or a matrix
    (NumPy, SciPy, pandas) whose rows are the sets and whose non-zeros are the ones. `elements` lists all the
    elements, those in no set included; for a matrix it names the columns.
    """
    return read_sets(sets, elements).family.has_consecutive_ones(bool(circular))


def check_consecutive_ones(sets: Any, *, circular: bool = False, elements: Elements = None) -> OnesAnswer:
    """As has_consecutive_ones, with the orders or the reason why there is none.

    >>> check_consecutive_ones(["ab", "ac"]).order
    ['b', 'a', 'c']
    """
    read = read_sets(sets, elements)
    found = read.family.check_consecutive_ones(bool(circular))
    fitting = len(read.family) if found.first_misfit is None else found.first_misfit
    order, tree = _order_and_tree(found, read, fitting)
    if found.first_misfit is None or found.conflict is None:
        answer = OnesAnswer._lazy(order, tree, None, None)
    else:
        conflict = label_conflict(found.conflict, read)
        answer = OnesAnswer._lazy(None, tree, read.names[found.first_misfit], conflict)
    return answer._drawn_by(_picture(found, read, answer.ok))


def keep_consecutive(
    sets: Any,
    *,
    circular: bool = False,
    elements: Elements = None,
    weights: Weights = None,
) -> KeepAnswer:
    """Goes through the sets in order and drops each that does not fit with those kept so far.

    With `weights` it goes by falling weight. They are in the order of the sets, or in a mapping or pandas
    Series by name. This is greedy: another choice may keep more. The rest is as for has_consecutive_ones.
    """
    read = read_sets(sets, elements)
    found = read.family.keep_consecutive(bool(circular), read.weights(weights))
    # A set of all the elements fits any order, so it is never dropped.
    order, tree = _order_and_tree(found, read, len(read.family))
    return KeepAnswer._lazy(order, tree, pick(read.names, found.dropped))._drawn_by(
        _picture(found, read, True)
    )
