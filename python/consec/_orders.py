"""The questions that a tree answers. Each is put to a snapshot, so no change can disturb one."""

from __future__ import annotations

import math
import operator
import random
from collections.abc import Iterable, Iterator
from itertools import islice, repeat
from typing import Any, Generic, TypeVar

from . import _core
from ._labels import pick
from ._records import Drawable
from ._snapshot import Node, Snapshot

T = TypeVar("T")


def abridge(text: str) -> str:
    return text if len(text) <= 200 else text[:196] + " ..."


def exact(count: _core.Count) -> int:
    twos, factorials, powers = count.factors()
    factors = [math.factorial(n) ** exponent for n, exponent in factorials]
    factors += [base**exponent for base, exponent in powers]
    while len(factors) > 1:  # in pairs, since one growing product would take quadratic time
        factors = [math.prod(factors[i : i + 2]) for i in range(0, len(factors), 2)]
    return math.prod(factors) << twos


def _draw_seed(rng: Any) -> int:
    if rng is None:
        return random.getrandbits(64)
    if hasattr(rng, "getrandbits"):
        return rng.getrandbits(64)
    if hasattr(rng, "bytes"):  # both kinds of NumPy generator
        return int.from_bytes(rng.bytes(8), "little")
    return operator.index(rng) % 2**64


class Orders(Drawable, Generic[T]):
    def _snapshot(self) -> Snapshot[T]:
        raise NotImplementedError

    @property
    def leaves(self) -> tuple[T, ...]:
        """The labels, in the order given for as long as none is removed."""
        return self._snapshot().labels

    def order(self) -> list[T]:
        """The order that comes first when labels are ranked as in `leaves`."""
        return list(self._snapshot().order)

    def orders(self) -> Iterator[list[T]]:
        """Every present order once, lazily, from order() on. Circular ones all start with the same leaf."""
        snapshot = self._snapshot()
        return map(pick, repeat(snapshot.labels), snapshot.shape.orders())

    def count(self) -> int:
        """The exact number of orders. Mirror images count as two, the rotations of a circle as one."""
        return exact(self._snapshot().shape.count())

    def sample(self, rng: Any = None) -> list[T]:
        """An order, each as likely as any other.

        `rng` is an integer seed, a random.Random or a NumPy generator; by default the `random` module.
        """
        snapshot = self._snapshot()
        return pick(snapshot.labels, snapshot.shape.sample(_draw_seed(rng)))

    @property
    def root(self) -> Node[T] | None:
        """None if there is no leaf."""
        return next(self.nodes(), None)

    def nodes(self) -> Iterator[Node[T]]:
        """Every node, a parent before its children."""
        return self._snapshot().nodes()

    def to_svg(self) -> str:
        """A picture of the tree."""
        snapshot = self._snapshot()
        return snapshot.shape.svg(snapshot.labels)

    def __iter__(self) -> Iterator[list[T]]:
        return self.orders()

    def __contains__(self, order: Iterable[T]) -> bool:
        """Whether `order` is one of the orders. A circular one may start anywhere."""
        snapshot = self._snapshot()
        size = len(snapshot.labels)
        return snapshot.shape.admits(list(map(snapshot.numbers.get, islice(order, size + 1), repeat(size))))

    def __eq__(self, other: object) -> bool:
        """Whether both are linear or both circular, with the same leaves and the same orders."""
        if not isinstance(other, Orders):
            return NotImplemented
        ours = self._snapshot()
        theirs = other._snapshot().shape_with(ours.numbers)
        return theirs is not None and ours.shape.equals(theirs)

    def __str__(self) -> str:
        """The tree as the command prints it, such as `[b (a c) d]`: ( ) is a P-node, [ ] a Q- or C-node."""
        snapshot = self._snapshot()
        return snapshot.shape.text(snapshot.labels)

    def __repr__(self) -> str:
        digits = self._snapshot().shape.count().log10()
        orders = f"{self.count()} orders" if digits < 15 else f"about 10^{digits:.0f} orders"
        return f"<{type(self).__name__} {abridge(str(self))}: {'1 order' if digits == 0 else orders}>"
