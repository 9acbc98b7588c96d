"""The answers about graphs, in numbers for the verifiers. What has no such form raises Flaw."""

from collections import Counter
from itertools import chain, pairwise
from typing import Any

from . import _core
from ._chordal import ChordalAnswer
from ._embedded import Embedded
from ._interval import IntervalAnswer
from ._labels import Flaw, number, numbers_of, pick, require_same
from ._outerplanar import OuterplanarityAnswer
from ._planarity import KuratowskiSubgraph, PlanarityAnswer
from ._read_graph import Edge, Graph
from ._subgraphs import FilteredGraph, PlanarSubgraph


def _require_one(*certificates: object) -> None:
    if sum(certificate is not None for certificate in certificates) != 1:
        raise Flaw("the answer must have exactly one certificate")


def _ends(edges: list[Edge]) -> list[frozenset[Any]]:
    return [frozenset(edge[:2]) for edge in edges]


def _edge_ids(graph: Graph) -> dict[frozenset[Any], int]:
    return {pair: i for i, pair in enumerate(_ends(graph.edges()))}


def planarity_flaw(graph: Graph, answer: PlanarityAnswer) -> str:
    if Counter(_ends(graph.edges())) != Counter(_ends(answer.edges)):
        return "the edges of the answer are not those of the input"
    _require_one(answer.rotation, answer.kuratowski)
    if answer.kuratowski is not None:
        return _kuratowski_flaw(graph, answer.kuratowski)
    core, embedding = _stated_embedding(graph.vertices, answer)
    return embedding.flaw(core)


def _stated_embedding(vertices: tuple[Any, ...], answer: Embedded) -> tuple[_core.Graph, _core.Embedding]:
    """The edges and the rotation of the answer, with the vertices numbered as in the input."""
    rotation = answer._rotation()
    require_same(vertices, rotation, "vertex")
    numbers_of(number(vertices, "vertices"), chain.from_iterable(edge[:2] for edge in answer.edges), "vertex")
    if not set(chain.from_iterable(rotation.values())).issubset(range(len(answer.edges))):
        raise Flaw("a rotation names an edge that does not exist")
    core, _ = _core.read_edges(answer.edges, vertices, None)
    return core, _core.Embedding.of_rotations([rotation[vertex] for vertex in vertices])


def _kuratowski_flaw(graph: Graph, subgraph: KuratowskiSubgraph) -> str:
    if subgraph.type not in ("K5", "K33"):
        return f"there is no Kuratowski subgraph of type {subgraph.type!r}"
    edges = numbers_of(_edge_ids(graph), _ends(subgraph.edges), "edge")
    branches = numbers_of(number(graph.vertices, "vertices"), subgraph.branch_vertices, "vertex")
    return _core.kuratowski_flaw(graph.core, subgraph.type == "K5", edges, branches)


def interval_flaw(graph: Graph, answer: IntervalAnswer) -> str:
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


def outerplanarity_flaw(graph: Graph, answer: OuterplanarityAnswer) -> str:
    numbers = number(graph.vertices, "vertices")
    _require_one(answer.order, answer.obstruction)
    if (reason := answer.obstruction) is None:
        found = _core.OuterplanarityAnswer.of_order(numbers_of(numbers, answer.order or [], "vertex"))
        return found.flaw(graph.core)
    if reason.type not in ("K4", "K23"):
        return f"there is no obstruction of type {reason.type!r}"
    if not all(reason.paths):
        return "a path is empty"
    ids = _edge_ids(graph)
    return _core.OuterplanarityAnswer.of_obstruction(
        reason.type == "K4",
        numbers_of(numbers, reason.branch_vertices, "vertex"),
        [numbers_of(numbers, (path[0], path[-1]), "vertex") for path in reason.paths],
        [numbers_of(ids, map(frozenset, pairwise(path)), "edge") for path in reason.paths],
    ).flaw(graph.core)


def chordal_flaw(graph: Graph, answer: ChordalAnswer) -> str:
    _require_one(answer.order, answer.cycle)
    listed = numbers_of(number(graph.vertices, "vertices"), answer.order or answer.cycle or [], "vertex")
    make = _core.ChordalAnswer.of_order if answer.cycle is None else _core.ChordalAnswer.of_cycle
    return make(listed).flaw(graph.core)


def subgraph_findings(
    graph: Graph, weights: list[float] | None, answer: PlanarSubgraph
) -> tuple[str, str | None]:
    """The flaw, and what was left unchecked."""
    ids = range(graph.core.edge_count())
    if not all(index in ids for index in answer.indices):
        raise Flaw("an index names an edge that does not exist")
    dropped = sorted(set(ids).difference(answer.indices))
    if _ends(answer.dropped) != _ends(graph.edges(dropped)):
        raise Flaw("the dropped edges are not the rest of the graph")
    lacks_weights = weights is None and answer.weights is not None
    if weights is not None and answer.weights != pick(weights, answer.indices):
        raise Flaw("the weights of the answer are not those of the input")
    stated = _stated_embedding(graph.vertices, answer)
    is_greedy = bool(answer.is_greedy) and not lacks_weights
    flaw, *sample = _core.subgraph_findings(
        graph.core, *stated, answer.indices, dropped, is_greedy, weights or []
    )
    notes = [
        _sample_note(*sample),
        "the weights and their order, as `weights` was not given" if lacks_weights else None,
    ]
    return flaw, "; ".join(filter(None, notes)) or None


def filtered_findings(
    matrix: _core.Matrix, vertices: tuple[Any, ...], answer: FilteredGraph
) -> tuple[str, str | None]:
    flaw, *sample = _core.filtered_findings(matrix, *_stated_embedding(vertices, answer), answer.weights)
    return flaw, _sample_note(*sample)


def _sample_note(checked: int, dropped: int) -> str | None:
    return (
        f"{dropped - checked} of the {dropped} dropped edges; the others are an even sample"
        if checked < dropped
        else None
    )
