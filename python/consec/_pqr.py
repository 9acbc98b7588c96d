"""The tree that exists for every family of sets."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import _core
from ._labels import pick
from ._ones import Conflict, label_conflict
from ._orders import abridge
from ._read_matrix import Elements
from ._read_sets import read_sets
from ._records import Answer, Later, Record
from ._snapshot import Node, Snapshot


@dataclass(frozen=True, repr=False)
class ConflictGroup(Record):
    """The sets of an R-node: a part of the family that cannot be ordered."""

    sets: list[Any]
    conflict: Conflict
    """A minimal conflict among them."""


@dataclass(frozen=True, repr=False)
class PQRTree(Answer):
    """The result of pqr_tree: a PQ- or PC-tree in which R-nodes mark what cannot be ordered.

    It is true if there is no R-node.
    """

    groups: list[ConflictGroup]
    """One for each R-node, in the order of nodes()."""
    _labels: tuple[Any, ...]
    _text: str  # over the positions in _labels, with P-nodes for R-nodes
    _circular: bool
    _r_nodes: list[int]

    @cached_property
    def _snapshot(self) -> Snapshot[Any]:
        shape = Snapshot.load(self._labels, self._text, self._circular).shape
        return Snapshot(shape, self._labels, frozenset(self._r_nodes))

    @property
    def ok(self) -> bool:
        return not self.groups

    @property
    def order(self) -> list[Any]:
        """An order that suits every set that is in no group."""
        return list(self._snapshot.order)

    @property
    def root(self) -> Node[Any] | None:
        """None if there is no element."""
        return next(self.nodes(), None)

    def nodes(self) -> Iterator[Node[Any]]:
        """Every node, a parent before its children."""
        return self._snapshot.nodes()

    def __str__(self) -> str:
        """As for a PQTree, with { } for an R-node."""
        return _core.pqr_text(self._snapshot.shape, self._r_nodes, self._labels)

    def __repr__(self) -> str:
        return f"<PQRTree {abridge(str(self))}>"


def pqr_tree(sets: Any, *, circular: bool = False, elements: Elements = None) -> PQRTree:
    """Finds every part of the family that cannot be ordered. The arguments are those of has_consecutive_ones.

    >>> pqr_tree(["ab", "bc", "ac", "de"])
    <PQRTree ({a b c} (d e))>
    """
    read = read_sets(sets, elements)
    found = read.family.pqr_tree(bool(circular))
    groups = found.groups
    return PQRTree._lazy(
        [
            ConflictGroup(pick(read.names, group.sets), label_conflict(group.conflict, read))
            for group in groups
        ],
        read.elements,
        Later(lambda: Snapshot(found.shape, read.elements).numbered_text()),
        bool(circular),
        [group.node for group in groups],
    )._drawn_by(lambda: read.picture(found))
