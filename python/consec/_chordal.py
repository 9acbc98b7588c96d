"""Chordal graphs."""

from dataclasses import dataclass
from typing import Any

from ._labels import pick
from ._read_graph import Vertices, read_graph
from ._records import Answer, Later


@dataclass(frozen=True, repr=False)
class ChordalAnswer(Answer):
    """The result of check_chordal. It is true if the graph is chordal."""

    order: list[Any] | None
    """On "yes", a perfect elimination order: the later neighbours of each vertex are a clique."""
    cycle: list[Any] | None
    """On "no", a chordless cycle of four or more vertices."""

    @property
    def ok(self) -> bool:
        return self._has("order")


def is_chordal(graph: Any, *, vertices: Vertices = None) -> bool:
    """Whether every cycle of four or more vertices has a chord.

    The arguments are those of is_planar. Loops and repeated edges are ignored.
    """
    return read_graph(graph, vertices).core.is_chordal()


def check_chordal(graph: Any, *, vertices: Vertices = None) -> ChordalAnswer:
    """As is_chordal, with a perfect elimination order or a chordless cycle.

    >>> sorted(check_chordal(["ab", "bc", "cd", "da"]).cycle)
    ['a', 'b', 'c', 'd']
    """
    core, labels, _ = read_graph(graph, vertices)
    found = core.check_chordal()
    if (cycle := found.cycle()) is None:
        answer = ChordalAnswer._lazy(Later(lambda: pick(labels, found.order())), None)
    else:
        answer = ChordalAnswer(None, pick(labels, cycle))
    return answer._drawn_by(lambda: found.svg(core, labels))
