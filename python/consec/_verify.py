"""Takes the labels off an answer and hands it to the verifiers, which share no logic with the solvers."""

from collections.abc import Iterable
from dataclasses import dataclass, field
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
from ._read_sets import Weights, read_sets
from ._read_weights import read_square, read_weighted
from ._records import Answer, Record
from ._seriation import BestOrder
from ._subgraphs import FilteredGraph, PlanarSubgraph
from ._verify_graphs import (
    chordal_flaw,
    filtered_findings,
    interval_flaw,
    outerplanarity_flaw,
    planarity_flaw,
    subgraph_findings,
)
from ._verify_sets import best_order_flaw, ones_flaw

_GraphAnswer = (
    PlanarityAnswer | IntervalAnswer | OuterplanarityAnswer | ChordalAnswer | PlanarSubgraph | FilteredGraph
)


@dataclass(frozen=True, repr=False)
class Verdict(Record):
    """The result of verify. It is true if the answer holds."""

    flaw: str
    """Why the answer does not hold, or "". A number in it is a position from 0, not a label."""
    unchecked: str | None = field(default=None, compare=False)
    """What the answer claims beyond that which was checked, if anything."""

    @property
    def ok(self) -> bool:
        return not self.flaw

    def __bool__(self) -> bool:
        return self.ok


def verify(
    data: Any, answer: Answer, *, elements: Elements = None, vertices: Vertices = None, weights: Any = None
) -> Verdict:
    """Checks an answer against its input, given as it was to the call that answered.

    `weights` matter only for the answers of best_order and keep_planar.
    """
    try:
        if vertices is None and isinstance(answer, OnesAnswer | KeepAnswer | PQRTree | BestOrder):
            return _verify_sets(data, answer, elements, weights)
        if elements is None and isinstance(answer, _GraphAnswer):
            return _verify_graph(data, answer, vertices, weights)
    except Flaw as flaw:
        return Verdict(str(flaw))
    raise TypeError("verify needs an answer, with `elements` only for sets and `vertices` only for a graph")


def _verify_sets(
    data: Any, answer: OnesAnswer | KeepAnswer | PQRTree | BestOrder, elements: Elements, weights: Weights
) -> Verdict:
    sets = read_sets(data, elements)
    if isinstance(answer, BestOrder):
        return Verdict(best_order_flaw(sets, answer, weights), "that no order costs less than `lower_bound`")
    return Verdict(ones_flaw(sets, answer))


def _verify_graph(data: Any, answer: _GraphAnswer, vertices: Vertices, weights: Any) -> Verdict:
    if isinstance(answer, FilteredGraph):
        return Verdict(*filtered_findings(*read_square(data, vertices), answer))
    if isinstance(answer, PlanarSubgraph):
        return Verdict(*subgraph_findings(*read_weighted(data, vertices, weights), answer))
    if isinstance(answer, PlanarityAnswer):
        return Verdict(planarity_flaw(read_graph(data, vertices, keep_edges=True), answer))
    graph = read_graph(data, vertices)
    if isinstance(answer, IntervalAnswer):
        return Verdict(interval_flaw(graph, answer))
    if isinstance(answer, OuterplanarityAnswer):
        return Verdict(outerplanarity_flaw(graph, answer))
    return Verdict(chordal_flaw(graph, answer))


def verify_order(
    sets: Any, order: Iterable[Any], *, circular: bool = False, elements: Elements = None
) -> Verdict:
    """Checks that `order`, from whatever source, lists each element once and has every set consecutive."""
    read = read_sets(sets, elements)
    try:
        places = numbers_of(number(read.elements, "elements"), order, "element")
    except Flaw as flaw:
        return Verdict(str(flaw))
    return Verdict(read.family.order_flaw(places, bool(circular), []))
