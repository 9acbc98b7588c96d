"""Outerplanar graphs."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ._labels import pick
from ._read_graph import Edge, Vertices, read_graph
from ._records import Answer, Later, Record


@dataclass(frozen=True, repr=False)
class OuterplanarObstruction(Record):
    """Paths that are exactly a subdivision of K4 or K(2,3)."""

    type: str
    """Either "K4" or "K23"."""
    branch_vertices: list[Any]
    """Four, or five of which the first two are one side."""
    paths: list[list[Any]]
    """The vertices of the six paths between branch vertices, ends included."""

    @property
    def edges(self) -> list[Edge]:
        """The steps of all the paths."""
        return [step for path in self.paths for step in pairwise(path)]


@dataclass(frozen=True, repr=False)
class OuterplanarityAnswer(Answer):
    """The result of check_outerplanarity. It is true if the graph is outerplanar."""

    order: list[Any] | None
    """On "yes", the vertices around a circle in which no two edges cross as chords."""
    obstruction: OuterplanarObstruction | None
    """On "no", the reason."""

    @property
    def ok(self) -> bool:
        return self._has("order")


def is_outerplanar(graph: Any, *, vertices: Vertices = None) -> bool:
    """Whether the graph can be drawn without crossings and with every vertex on the outer face.

    The arguments are those of is_planar. Loops and repeated edges are ignored.
    """
    return read_graph(graph, vertices).core.is_outerplanar()


def check_outerplanarity(graph: Any, *, vertices: Vertices = None) -> OuterplanarityAnswer:
    """As is_outerplanar, with a circular order or an obstruction.

    >>> check_outerplanarity([(u, v) for u in "ab" for v in "xyz"]).obstruction.type
    'K23'
    """
    core, labels, _ = read_graph(graph, vertices)
    found = core.check_outerplanarity()
    if (obstruction := found.obstruction(core)) is None:
        answer = OuterplanarityAnswer._lazy(Later(lambda: pick(labels, found.order())), None)
    else:
        is_k4, branches, paths = obstruction
        reason = OuterplanarObstruction(
            "K4" if is_k4 else "K23", pick(labels, branches), [pick(labels, path) for path in paths]
        )
        answer = OuterplanarityAnswer(None, reason)
    return answer._drawn_by(lambda: found.svg(core, labels))
