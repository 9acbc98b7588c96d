"""Interval graphs."""

from dataclasses import dataclass
from typing import Any

from ._labels import pick
from ._read_graph import Vertices, read_graph
from ._records import Answer, Later, Record


@dataclass(frozen=True, repr=False)
class AsteroidalTriple(Record):
    """Three vertices of which any two are joined by a path that avoids the third and its neighbours."""

    vertices: list[Any]
    paths: list[list[Any]]
    """paths[i] goes from vertices[i] to vertices[(i + 1) % 3], both included."""


@dataclass(frozen=True, repr=False)
class IntervalAnswer(Answer):
    """The result of check_interval, with exactly one of three certificates. It is true with `intervals`."""

    intervals: dict[Any, tuple[int, int]] | None
    """For every vertex, (left, right) with both ends included."""
    cycle: list[Any] | None
    """A chordless cycle of four or more vertices."""
    triple: AsteroidalTriple | None
    """Given only if the graph has no chordless cycle."""

    @property
    def ok(self) -> bool:
        return self._has("intervals")


def is_interval(graph: Any, *, vertices: Vertices = None) -> bool:
    """Whether the vertices can be given intervals that meet exactly where the vertices are adjacent.

    The arguments are those of is_planar. Loops and repeated edges are ignored.
    """
    return read_graph(graph, vertices).core.is_interval()


def check_interval(graph: Any, *, vertices: Vertices = None) -> IntervalAnswer:
    """As is_interval, with the intervals or an obstruction.

    >>> sorted(check_interval(["ab", "bc", "cd", "da"]).cycle)
    ['a', 'b', 'c', 'd']
    """
    core, labels, _ = read_graph(graph, vertices)
    found = core.check_interval()
    if found.ok():
        answer = IntervalAnswer._lazy(Later(lambda: dict(zip(labels, found.intervals()))), None, None)
    elif (cycle := found.cycle()) is not None:
        answer = IntervalAnswer(None, pick(labels, cycle), None)
    else:
        paths = [pick(labels, path) for path in found.paths() or ()]
        answer = IntervalAnswer(None, None, AsteroidalTriple([path[0] for path in paths], paths))
    return answer._drawn_by(lambda: found.svg(labels))
