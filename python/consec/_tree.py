"""The trees, and every way to change one."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from . import _core
from ._labels import number
from ._orders import Orders
from ._records import PICKLE_VERSION, check_version
from ._snapshot import Snapshot

if TYPE_CHECKING:
    from typing_extensions import Self

T = TypeVar("T")


class _Relabelling:
    """A link in the history of a tree's labels. It points forward, so only checkpoints keep the past."""

    __slots__ = ("added", "next", "removed")

    def __init__(self, removed: dict[Any, int], added: Iterable[Any]) -> None:
        self.removed = removed
        self.added = added
        self.next: _Relabelling | None = None


class Checkpoint:
    """A state that a tree can go back to. As a context manager it goes back at the end of the block."""

    def __init__(self, tree: Tree[Any]) -> None:
        self._tree = tree
        self._state: tuple[_core.Checkpoint, _Relabelling] | None = (tree._engine.checkpoint(), tree._history)

    def commit(self) -> None:
        """Keeps the changes and lets go of this checkpoint. An earlier one still undoes them."""
        self._state = None

    def __enter__(self) -> Self:
        if self._state is None:
            raise ValueError("the checkpoint has been let go of")
        return self

    def __exit__(self, *_: object) -> None:
        if self._state is not None:
            self._tree.rollback(self)
        self._state = None


class Tree(Orders[T]):
    _circular: ClassVar[bool]

    def __init__(self, leaves: Iterable[T] = ()) -> None:
        """Every order of `leaves`, which may be any distinct hashable values."""
        ids = number(leaves, "leaves")
        self._start(ids, self._engine_type()(len(ids)), None)

    def _start(
        self, ids: dict[T, int], engine: _core.PQTree | _core.PCTree, known: Snapshot[T] | None
    ) -> None:
        self._lock = threading.RLock()  # keeps the other four in step
        self._ids = ids
        self._engine = engine
        self._known = known
        self._history = _Relabelling({}, ())

    def _engine_type(self) -> type[_core.PQTree | _core.PCTree]:
        return _core.PCTree if self._circular else _core.PQTree

    def _save(self) -> tuple[Snapshot[T], bool]:
        """All that a tree is: its orders, and whether it is sealed, which no snapshot shows.

        A PQTree is sealed if a leaf that is added must keep outside all the others.
        """
        with self._lock:
            return self._snapshot(), self._engine.is_sealed()

    def _load(self, snapshot: Snapshot[T], is_sealed: bool) -> Self:
        engine = self._engine_type().of(snapshot.shape, is_sealed)
        self._start(number(snapshot.labels, "leaves"), engine, snapshot)
        return self

    @classmethod
    def parse(cls, text: str) -> Self:
        """The inverse of str(), and of the command's `tree`. The labels are strings. Raises ValueError."""
        shape, names = _core.Shape.parse_named(str.encode(text, errors="surrogatepass"), cls._circular)
        return cls.__new__(cls)._load(Snapshot[Any](shape, tuple(names)), is_sealed=False)

    def _snapshot(self) -> Snapshot[T]:
        with self._lock:
            if self._known is None:
                labels = dict(zip(self._ids.values(), self._ids))
                ids = sorted(labels)
                shape = self._engine.shape()
                if ids and ids[-1] >= len(ids):
                    shape = shape.renumbered(number(ids, "ids"))
                self._known = Snapshot(shape, tuple(map(labels.__getitem__, ids)))
            return self._known

    def has_leaf(self, leaf: object) -> bool:
        """Whether this label is one of the leaves. `in` asks about an order."""
        with self._lock:
            return leaf in self._ids

    def make_consecutive(self, leaves: Iterable[T]) -> bool:
        """Keeps only the orders in which `leaves` are consecutive. If there is none, returns False.

        Here and below, a call that returns False or raises changes nothing. An unknown leaf is a KeyError.
        """
        leaves = tuple(leaves)
        with self._lock:
            self._known = None
            return self._engine.make_consecutive(self._ids, leaves)

    def can_make_consecutive(self, leaves: Iterable[T]) -> bool:
        """What make_consecutive would return."""
        leaves = tuple(leaves)
        with self._lock:
            return self._engine.can_make_consecutive(self._ids, leaves)

    def intersect(self, other: Tree[T]) -> bool:
        """Keeps only the orders that `other` has too. If there is none, returns False."""
        if not isinstance(other, Tree) or other._circular != self._circular:
            raise TypeError(f"a {type(self).__name__} cannot be intersected with a {type(other).__name__}")
        theirs, is_sealed = other._save()
        with self._lock:
            shape = theirs.shape_with(self._ids)
            if shape is None:
                raise ValueError("the trees have different leaves")
            self._known = None
            return self._engine.intersect(shape, is_sealed)

    def replace(self, old: Iterable[T], new: Iterable[T]) -> bool:
        """Makes `old` consecutive, or returns False, and puts `new` in its place, freely ordered."""
        old, added = tuple(old), number(new, "new leaves")
        with self._lock:
            removed = {leaf: self._ids[leaf] for leaf in old}
            self._require_new(leaf for leaf in added if leaf not in removed)
            ids = self._engine.replace(list(removed.values()), len(added))
            if ids is not None:
                self._relabel(removed, dict(zip(added, ids)))
            return ids is not None

    def add_leaf_beside(self, neighbour: T, leaf: T) -> None:
        """Adds `leaf` directly before or after `neighbour`."""
        with self._lock:
            self._require_new([leaf])
            self._relabel({}, {leaf: self._engine.add_leaf_beside(self._ids[neighbour])})

    def remove_leaf(self, leaf: T) -> None:
        """Deletes `leaf` from every order."""
        self.replace([leaf], [])

    def _require_new(self, leaves: Iterable[T]) -> None:
        for leaf in filter(self._ids.__contains__, leaves):
            raise ValueError(f"{leaf!r} is a leaf already")

    def _relabel(self, removed: dict[T, int], added: dict[T, int]) -> None:
        self._known = None
        for leaf in removed:
            del self._ids[leaf]
        self._ids.update(added)
        self._history.next = _Relabelling(removed, added)
        self._history = self._history.next

    def checkpoint(self) -> Checkpoint:
        """Marks the present state. `with tree.checkpoint():` undoes the block. Checkpoints nest."""
        with self._lock:
            return Checkpoint(self)

    def rollback(self, checkpoint: Checkpoint) -> None:
        """Goes back to `checkpoint`, which can be used again. Those taken after it raise ValueError."""
        if not isinstance(checkpoint, Checkpoint):
            raise TypeError(f"rollback needs a Checkpoint, not {type(checkpoint).__name__}")
        with self._lock:
            state = checkpoint._state
            if state is None:
                raise ValueError("the checkpoint has been let go of")
            self._engine.rollback(state[0])
            self._known = None
            self._history = link = state[1]
            undone = []
            while link.next is not None:
                link = link.next
                undone.append(link)
            self._history.next = None
            for link in reversed(undone):
                for leaf in link.added:
                    del self._ids[leaf]
                self._ids.update(link.removed)

    def copy(self) -> Self:
        """An independent tree with the same orders and no checkpoints."""
        twin = type(self).__new__(type(self))
        with self._lock:
            twin._start(self._ids.copy(), self._engine.copy(), self._known)
        return twin

    __copy__ = copy

    def __getstate__(self) -> tuple[int, tuple[T, ...], str, bool]:
        snapshot, is_sealed = self._save()
        return PICKLE_VERSION, snapshot.labels, snapshot.numbered_text(), is_sealed

    def __setstate__(self, state: tuple[int, tuple[T, ...], str, bool]) -> None:
        check_version(state[0])
        _, labels, text, is_sealed = state
        self._load(Snapshot.load(labels, text, self._circular), is_sealed)


class PQTree(Tree[T]):
    """A set of linear orders of some labels, which shrinks as subsets are made consecutive.

    >>> tree = PQTree("abcd")
    >>> tree.make_consecutive("ac"), tree.count(), "bcad" in tree
    (True, 12, True)
    """

    _circular = False

    def add_leaf(self, leaf: T) -> None:
        """Adds `leaf` as if it had been there from the start and in no set."""
        self.replace([], [leaf])


class PCTree(Tree[T]):
    """A set of circular orders of some labels, which shrinks as subsets are made consecutive.

    >>> tree = PCTree("abcd")
    >>> tree.make_consecutive("ac"), tree.count(), "abdc" in tree
    (True, 4, True)
    """

    _circular = True


def tree_of(shape: _core.Shape, labels: tuple[T, ...], is_sealed: bool) -> PQTree[T] | PCTree[T]:
    tree: PQTree[T] | PCTree[T] = PCTree() if shape.circular else PQTree()
    return tree._load(Snapshot(shape, labels), is_sealed)
