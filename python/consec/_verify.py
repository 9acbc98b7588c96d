"""Takes the labels off an answer and hands it to the verifiers, which share no logic with the solvers."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from ._chordal import ChordalAnswer
from ._interval import IntervalAnswer
from ._labels import Flaw, number, numbers_of
from ._ones import KeepAnswer, OnesAnswer
from ._outerplanar import OuterplanarityAnswer
from ._planarity import PlanarityAnswer
from ._pqr import PQRTree
from ._read_graph import Vertices, read_graph
from ._read_matrix import Elements
from ._read_sets import read_sets
from ._records import Answer, Record
from ._verify_graphs import chordal_flaw, interval_flaw, outerplanarity_flaw, planarity_flaw
from ._verify_sets import ones_flaw


@dataclass(frozen=True, repr=False)
class Verdict(Record):
    """The result of verify. It is true if the answer holds."""

    flaw: str
    """Why the answer does not hold, or "". A number in it is a position from 0, not a label."""

    @property
    def ok(self) -> bool:
        return not self.flaw

    def __bool__(self) -> bool:
        return self.ok


def verify(data: Any, answer: Answer, *, elements: Elements = None, vertices: Vertices = None) -> Verdict:
    """Checks an answer against its input, given as it was to the call that answered."""
    if isinstance(answer, OnesAnswer | KeepAnswer | PQRTree) and vertices is None:
        return _judge(lambda: ones_flaw(read_sets(data, elements), answer))
    if isinstance(answer, PlanarityAnswer) and elements is None:
        return _judge(lambda: planarity_flaw(read_graph(data, vertices, keep_edges=True), answer))
    if isinstance(answer, IntervalAnswer) and elements is None:
        return _judge(lambda: interval_flaw(read_graph(data, vertices), answer))
    if isinstance(answer, OuterplanarityAnswer) and elements is None:
        return _judge(lambda: outerplanarity_flaw(read_graph(data, vertices), answer))
    if isinstance(answer, ChordalAnswer) and elements is None:
        return _judge(lambda: chordal_flaw(read_graph(data, vertices), answer))
    raise TypeError("verify needs an answer, with `elements` only for sets and `vertices` only for a graph")


def verify_order(
    sets: Any, order: Iterable[Any], *, circular: bool = False, elements: Elements = None
) -> Verdict:
    """Checks that `order`, from whatever source, lists each element once and has every set consecutive."""
    read = read_sets(sets, elements)
    numbers = number(read.elements, "elements")
    return _judge(lambda: read.family.order_flaw(numbers_of(numbers, order, "element"), bool(circular), []))


def _judge(find_flaw: Callable[[], str]) -> Verdict:
    try:
        return Verdict(find_flaw())
    except Flaw as flaw:
        return Verdict(str(flaw))
