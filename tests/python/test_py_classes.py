"""Outerplanar and chordal graphs, with NetworkX as a second opinion."""

from dataclasses import replace
from itertools import combinations

import networkx as nx

import consec

GRAPHS = [nx.relabel_nodes(graph, "v{}".format) for graph in nx.graph_atlas_g()[:209]]  # up to 6 vertices


def test_outerplanarity_of_all_small_graphs():
    types = set()
    for graph in GRAPHS:
        answer = consec.check_outerplanarity(graph)
        with_apex = nx.Graph([*graph.edges, *(("apex", vertex) for vertex in graph)])
        assert bool(answer) is consec.is_outerplanar(graph) is nx.is_planar(with_apex)
        assert consec.verify(graph, answer)
        if answer:
            chords = [sorted(map(answer.order.index, edge)) for edge in graph.edges]
            assert not any(a < c < b < d for a, b in chords for c, d in chords)
        else:
            types.add((answer.obstruction.type, len(answer.obstruction.branch_vertices)))
            assert all(graph.has_edge(*edge) for edge in answer.obstruction.edges)
            assert not consec.is_outerplanar(answer.obstruction.edges)
    assert types == {("K4", 4), ("K23", 5)}


def test_chordality_of_all_small_graphs():
    for graph in GRAPHS[1:]:
        answer = consec.check_chordal(graph)
        assert bool(answer) is consec.is_chordal(graph) is nx.is_chordal(graph) and consec.verify(
            graph, answer
        )
        for i, vertex in enumerate(answer.order or ()):
            later = set(graph[vertex]) & set(answer.order[i:])
            assert all(graph.has_edge(*pair) for pair in combinations(later, 2))
        if not answer:
            assert nx.is_isomorphic(graph.subgraph(answer.cycle), nx.cycle_graph(len(answer.cycle)))


def test_loops_and_repeats_are_ignored():
    for call in consec.check_outerplanarity, consec.check_chordal:
        for edges in ["aa", "ab", "ba", "bc", "ca"], [(u, v) for u in "aab" for v in "xyz"]:
            assert bool(call(edges)) == (len(edges) == 5) and consec.verify(edges, call(edges))
        assert call([]).order == [] and consec.verify([], call([]))


def test_verify_finds_flaws():
    square, k4, path = nx.cycle_graph(4), nx.complete_graph(4), nx.path_graph(4)
    yes, no = consec.check_outerplanarity(square), consec.check_outerplanarity(k4)
    chordal, cycle = consec.check_chordal(path), consec.check_chordal(square)

    def changed(**changes):
        return replace(no, obstruction=replace(no.obstruction, **changes))

    paths = no.obstruction.paths
    for graph, answer in [
        (k4, yes),
        (square, no),
        (square, replace(yes, order=[0, 2, 1, 3])),
        (square, replace(yes, order=[0, 1, 2])),
        (square, replace(yes, order=None)),
        (k4, replace(no, order=[0, 1, 2, 3])),
        (k4, changed(type="K23")),
        (k4, changed(type="K5")),
        (k4, changed(branch_vertices=[0, 1, 2, 2])),
        (k4, changed(paths=paths[1:])),
        (k4, changed(paths=[[], *paths[1:]])),
        (k4, changed(paths=[paths[1], *paths[1:]])),
        (square, chordal),
        (k4, cycle),
        (path, replace(chordal, order=[1, 0, 2, 3])),
        (path, replace(chordal, order=[0, 1, 2, "x"])),
        (square, replace(cycle, cycle=[])),
        (square, replace(cycle, order=[])),
    ]:
        verdict = consec.verify(graph, answer)
        assert not verdict and verdict.flaw
