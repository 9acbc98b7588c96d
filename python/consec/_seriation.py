"""The best order for sets that have no perfect one."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any, Literal

from . import _core
from ._labels import number, numbers_of, pick
from ._read_matrix import Elements
from ._read_sets import Weights, read_sets
from ._records import Answer, Later
from ._tree import PCTree, PQTree, tree_of
from ._work import Progress, work

Fewest = Literal["gaps", "blocks", "dropped"]


@dataclass(frozen=True, repr=False)
class BestOrder(Answer):
    """The result of best_order. It is true if every set is consecutive."""

    order: list[Any]
    cost: float
    lower_bound: float
    """No order costs less."""
    fewest: Fewest
    circular: bool
    dropped: list[Any]
    """The sets that are not consecutive in `order`."""
    tree: PQTree[Any] | PCTree[Any] | None
    """For "dropped", and whenever every set fits: all the orders in which the other sets are consecutive."""
    part_sizes: list[int]
    """The sizes of `parts`; empty if every set fits."""

    @property
    def ok(self) -> bool:
        return not self.dropped

    @property
    def is_proven(self) -> bool:
        """Whether the order is known to be the best."""
        return self.lower_bound == self.cost

    @property
    def parts(self) -> list[list[Any]]:
        """`order`, cut into parts that share no set. Their order among each other means nothing."""
        rest = iter(self.order)
        return [list(islice(rest, size)) for size in self.part_sizes]


def best_order(
    sets: Any,
    fewest: Fewest = "gaps",
    *,
    circular: bool = False,
    elements: Elements = None,
    weights: Weights = None,
    effort: float = 1,
    seed: int = 0,
    threads: int | None = None,
    progress: Progress = None,
) -> BestOrder:
    """Searches for the order of the elements that costs least, summed over the sets.

    A set costs the "gaps" between its first and last element, its "blocks", or 1 if it is "dropped", that
    is, not consecutive; times its weight. `sets`, `elements` and `weights` are as for keep_consecutive.

    `effort` multiplies the work and `seed` chooses the random steps; `threads` does not change the answer.
    `progress` is True or False for a bar on standard error, which by default a terminal gets after two
    seconds, or a function to call with the share of the work that is done and the best cost so far.

    >>> best = best_order(["ab", "bc", "cd", "ac"])
    >>> best.cost, best.is_proven
    (1, True)
    """
    read = read_sets(sets, elements)
    listed = read.weights(weights)
    with work("best_order", threads, progress, effort, seed) as settings:
        found = _core.best_order(read.family, _name_of(fewest), bool(circular), listed, settings)
    shape = found.shape
    is_sealed = read.family.has_full_set(len(read.family))
    return BestOrder._lazy(
        pick(read.elements, found.order),
        _plain(found.cost),
        _plain(found.lower_bound),
        fewest,
        bool(circular),
        pick(read.names, found.dropped),
        None if shape is None else Later(lambda: tree_of(shape, read.elements, is_sealed)),
        found.part_sizes,
    )._drawn_by(lambda: read.picture(found, found.order, bool(circular)))


def order_cost(
    sets: Any,
    order: Iterable[Any],
    fewest: Fewest = "gaps",
    *,
    circular: bool = False,
    elements: Elements = None,
    weights: Weights = None,
) -> float:
    """What any order of all the elements costs, as best_order counts it.

    >>> order_cost(["ab", "ad"], "abcd", elements="abcd")
    2
    """
    read = read_sets(sets, elements)
    places = numbers_of(number(read.elements, "elements"), order, "element")
    return _plain(
        _core.order_cost(read.family, places, _name_of(fewest), bool(circular), read.weights(weights))
    )


def _name_of(fewest: object) -> str:
    if not isinstance(fewest, str):
        raise TypeError(f"`fewest` is 'gaps', 'blocks' or 'dropped', not a {type(fewest).__name__}")
    return fewest


def _plain(cost: float) -> float:
    """A whole number as an int."""
    return int(cost) if cost.is_integer() and cost < 2**53 else cost
