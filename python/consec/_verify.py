"""Takes the labels off an answer and hands it to the verifiers, which share no logic with the solvers."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain
from typing import Any

from . import _core
from ._interval import IntervalAnswer
from ._labels import Flaw, number, numbers_of, require_same
from ._ones import Conflict, KeepAnswer, OnesAnswer
from ._planarity import KuratowskiSubgraph, PlanarityAnswer
from ._pqr import PQRTree
from ._read_graph import Edge, Graph, Vertices, read_graph
from ._read_sets import Elements, Sets, read_sets
from ._records import Record
from ._snapshot import Snapshot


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


def verify(
    data: Any,
    answer: OnesAnswer | KeepAnswer | PQRTree | PlanarityAnswer | IntervalAnswer,
    *,
    elements: Elements = None,
    vertices: Vertices = None,
) -> Verdict:
    """Checks an answer against its input, given as it was to the call that answered."""
    if isinstance(answer, OnesAnswer | KeepAnswer | PQRTree) and vertices is None:
        return _judge(lambda: _ones_flaw(read_sets(data, elements), answer))
    if isinstance(answer, PlanarityAnswer) and elements is None:
        return _judge(lambda: _planarity_flaw(read_graph(data, vertices, keep_edges=True), answer))
    if isinstance(answer, IntervalAnswer) and elements is None:
        return _judge(lambda: _interval_flaw(read_graph(data, vertices), answer))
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


def _ones_flaw(sets: Sets, answer: OnesAnswer | KeepAnswer | PQRTree) -> str:
    snapshot: Snapshot[Any] = answer._snapshot if isinstance(answer, PQRTree) else answer.tree._snapshot()
    require_same(sets.elements, snapshot.labels, "element")
    family = sets.family.with_numbers(numbers_of(snapshot.numbers, sets.elements, "element"))
    names = number(sets.names, "names")

    def numbered(conflict: Conflict) -> _core.Conflict:
        rows = numbers_of(names, conflict.sets, "set")
        result = _core.Conflict.of(
            conflict.type, rows, numbers_of(snapshot.numbers, conflict.elements, "element")
        )
        if result is None:
            raise Flaw(f"there is no conflict of type {conflict.type!r}")
        return result

    def order_flaw(dropped: list[int]) -> str:
        order = numbers_of(snapshot.numbers, answer.order or [], "element")
        return family.order_flaw(order, snapshot.shape.circular, dropped)

    if isinstance(answer, PQRTree):
        if len(answer.groups) != len(answer._r_nodes):
            return "there is not one group for each R-node"
        groups = [
            _core.ConflictGroup(node, sorted(numbers_of(names, group.sets, "set")), numbered(group.conflict))
            for node, group in zip(answer._r_nodes, answer.groups)
        ]
        return _core.PQRTree(snapshot.shape, groups).flaw(family)
    if isinstance(answer, KeepAnswer):
        dropped = sorted(numbers_of(names, answer.dropped, "set"))
        return _core.KeepAnswer(snapshot.shape, dropped).flaw(family) or order_flaw(dropped)
    conflict = None if answer.conflict is None else numbered(answer.conflict)
    misfit = None
    if conflict is not None or answer.first_misfit is not None:  # None may be the name of a set
        [misfit] = numbers_of(names, [answer.first_misfit], "set")
    flaw = _core.OnesAnswer(misfit, snapshot.shape, conflict).flaw(family)
    states_order = answer.ok or answer.order is not None
    return flaw or (order_flaw([]) if states_order else "")


def _require_one(*certificates: object) -> None:
    if sum(certificate is not None for certificate in certificates) != 1:
        raise Flaw("the answer must have exactly one certificate")


def _ends(edges: list[Edge]) -> list[frozenset[Any]]:
    return [frozenset(edge[:2]) for edge in edges]


def _planarity_flaw(graph: Graph, answer: PlanarityAnswer) -> str:
    if Counter(_ends(graph.edges())) != Counter(_ends(answer.edges)):
        return "the edges of the answer are not those of the input"
    _require_one(answer.rotation, answer.kuratowski)
    if answer.kuratowski is not None:
        return _kuratowski_flaw(graph, answer.kuratowski)
    rotation = answer._rotation()
    require_same(graph.vertices, rotation, "vertex")
    if not set(chain.from_iterable(rotation.values())).issubset(range(len(answer.edges))):
        return "a rotation names an edge that does not exist"
    embedding, core, _ = answer._embedded()
    return embedding.flaw(core)


def _kuratowski_flaw(graph: Graph, subgraph: KuratowskiSubgraph) -> str:
    if subgraph.type not in ("K5", "K33"):
        return f"there is no Kuratowski subgraph of type {subgraph.type!r}"
    ids = {pair: i for i, pair in enumerate(_ends(graph.edges()))}
    edges = numbers_of(ids, _ends(subgraph.edges), "edge")
    branches = numbers_of(number(graph.vertices, "vertices"), subgraph.branch_vertices, "vertex")
    return _core.kuratowski_flaw(graph.core, subgraph.type == "K5", edges, branches)


def _interval_flaw(graph: Graph, answer: IntervalAnswer) -> str:
    numbers = number(graph.vertices, "vertices")
    _require_one(answer.intervals, answer.cycle, answer.triple)
    if answer.triple is not None:
        paths = [numbers_of(numbers, path, "vertex") for path in answer.triple.paths]
        return _core.triple_flaw(graph.core, numbers_of(numbers, answer.triple.vertices, "vertex"), paths)
    if answer.intervals is not None:
        require_same(graph.vertices, answer.intervals, "vertex")
        found = _core.IntervalAnswer.of_intervals([answer.intervals[vertex] for vertex in graph.vertices])
    else:
        found = _core.IntervalAnswer.of_cycle(numbers_of(numbers, answer.cycle or [], "vertex"))
    return found.flaw(graph.core)
