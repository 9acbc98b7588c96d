"""Planarity and interval graphs, with NetworkX as a second opinion."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, pairwise, permutations

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import consec

ends = st.integers(0, 7)
edge_lists = st.integers(0, 30).flatmap(lambda m: st.lists(st.tuples(ends, ends), min_size=m, max_size=m))
kinds = st.sampled_from([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])


def labelled(kind, edges):
    graph = nx.empty_graph(["alone"], kind)
    graph.add_edges_from([((u, "v") if u % 2 else u, (v, "v") if v % 2 else v) for u, v in edges])
    return graph


def simple(graph):
    result = nx.Graph(graph)
    result.remove_edges_from(list(nx.selfloop_edges(result)))
    return result


@given(kinds, edge_lists)
def test_the_stand_ins_return_what_networkx_accepts(kind, edges):
    graph = labelled(kind, edges)
    planar, found = consec.networkx.check_planarity(graph, counterexample=True)
    assert planar is consec.networkx.is_planar(graph) is nx.is_planar(graph)
    if planar:
        assert type(found) is nx.PlanarEmbedding
        found.check_structure()
        assert set(found.edges) == set(simple(graph).to_directed().edges)
        assert all(found.pred[v][u] is found.succ[u][v] for u, v in found.edges)
        assert set(nx.combinatorial_embedding_to_pos(found)) == set(graph)
    else:
        assert consec.networkx.check_planarity(graph) == (False, None)
        assert type(found) is nx.Graph and set(found.edges) <= set(simple(graph).to_directed().edges)
        assert nx.utils.graphs_equal(nx.algorithms.planarity.get_counterexample(found), found)


@given(kinds, edge_lists)
def test_planarity_answers(kind, edges):
    graph = labelled(kind, edges)
    answer = consec.check_planarity(graph)
    assert bool(answer) is consec.is_planar(graph) is nx.is_planar(graph) and consec.verify(graph, answer)
    assert answer.edges == list(graph.edges)
    if not answer:
        assert not nx.is_planar(nx.Graph(edge[:2] for edge in answer.kuratowski.edges))
        assert len(answer.kuratowski.branch_vertices) == {"K5": 5, "K33": 6}[answer.kuratowski.type]
        paths = answer.kuratowski.paths
        assert (
            len({frozenset((path[0], path[-1])) for path in paths})
            == {"K5": 10, "K33": 9}[answer.kuratowski.type]
        )
        steps = [frozenset(step) for path in paths for step in pairwise(path)]
        assert Counter(steps) == Counter(frozenset(edge[:2]) for edge in answer.kuratowski.edges)
        return
    used = [vertex for vertex in graph if graph.degree(vertex)]
    components = nx.number_connected_components(simple(graph).subgraph(used))
    assert len(used) - len(answer.edges) + len(answer.faces()) == 2 * components
    assert len(set(consec.grid_layout(answer).values())) == len(graph)
    answer = consec.check_planarity(simple(graph))
    embedding = nx.PlanarEmbedding()
    embedding.set_data({vertex: answer.neighbours(vertex) for vertex in graph})
    embedding.check_structure()
    assert embedding.number_of_edges() == 2 * len(answer.edges)


def test_both_calls_turn_the_same_way():
    graph = nx.wheel_graph(6)
    ours, theirs = consec.check_planarity(graph).neighbours(0), consec.networkx.check_planarity(graph)[1]
    assert [theirs[0][vertex]["cw"] for vertex in ours] == ours[1:] + ours[:1]


@given(kinds, edge_lists)
def test_interval_answers(kind, edges):
    graph = labelled(kind, edges)
    plain, answer = simple(graph), consec.check_interval(graph)
    assert bool(answer) is consec.is_interval(graph) is (nx.is_chordal(plain) and nx.is_at_free(plain))
    assert consec.verify(graph, answer)
    for (u, (a, b)), (v, (c, d)) in combinations((answer.intervals or {}).items(), 2):
        assert (a <= d and c <= b) == plain.has_edge(u, v)
    if answer.cycle:
        assert nx.is_isomorphic(plain.subgraph(answer.cycle), nx.cycle_graph(len(answer.cycle)))


@given(edge_lists, st.sampled_from([1, -3, 2**59]))
def test_every_kind_of_input_gives_the_same_answer(edges, step):
    edges = [(u * step, v * step) for u, v in edges]
    array = np.array(edges, dtype=np.int64).reshape(-1, 2)
    for vertices in None, [vertex * step for vertex in range(9)]:
        expected = consec.check_planarity(edges, vertices=vertices)
        for data in (
            *(
                array,
                np.asfortranarray(array),
                array.astype(">i8"),
                array.astype(object),
                array.astype(float),
            ),
            *(pd.DataFrame(array), pd.DataFrame(array).astype({0: object}), map(iter, edges), array.tolist()),
        ):
            assert consec.check_planarity(data, vertices=vertices) == expected


@given(edge_lists)
def test_adjacency_gives_each_edge_once(edges):
    graph = nx.empty_graph(8, nx.DiGraph)
    graph.add_edges_from(edges)
    expected = sorted(nx.Graph(graph).edges)
    for data in nx.to_dict_of_lists(graph), nx.to_scipy_sparse_array(graph), nx.Graph(graph).edges:
        assert sorted(consec.check_planarity(data, vertices=range(8)).edges) == expected


def test_labels_survive():
    assert consec.check_planarity(np.array([[2**64 - 1, 0]], np.uint64)).edges == [(2**64 - 1, 0)]
    assert consec.check_planarity(np.array([["a", "b"]])).neighbours("a") == ["b"]
    assert consec.check_planarity([("a", "b", {"weight": 2})]).edges == [("a", "b", {"weight": 2})]
    assert consec.check_planarity(sparse.eye_array(2, k=1), vertices="pq").edges == [("p", "q")]
    assert consec.is_planar(np.array([])) and consec.is_interval([])
    view = nx.complete_graph(5).subgraph(range(4))
    assert consec.networkx.is_planar(view) and len(consec.check_planarity(view).faces()) == 4


@pytest.mark.parametrize(
    ("data", "vertices", "error", "message"),
    [
        ("k5.gml", None, TypeError, "read the file first"),
        (5, None, TypeError, "iterable of edges"),
        ([1, 2], None, TypeError, "pair of vertices, not int"),
        ([(1, 2), (1,)], None, ValueError, "edge 1 has length 1"),
        ({1: 2}, None, TypeError, "neighbours"),
        (["ab"], "a", ValueError, "vertices does not list 'b'"),
        (np.array([[0, 5]]), range(3), ValueError, "vertices does not list 5"),
        (np.ones((5, 5)), None, ValueError, "argwhere"),
        (np.array([[0, np.nan]]), None, ValueError, "missing"),
        (pd.DataFrame([["a", None]]), None, ValueError, "missing"),
        (pd.DataFrame([[1, 2, 3]]), None, ValueError, "2 columns, not 3"),
        (sparse.csr_array((2, 3)), None, ValueError, "square"),
        (sparse.csr_array((2, 2)), "abc", ValueError, "2 rows, but there are 3"),
    ],
)
def test_bad_input_is_named(data, vertices, error, message):
    with pytest.raises(error, match=message):
        consec.is_planar(data, vertices=vertices)


def test_verify_finds_flaws():
    k4, k5, path = nx.complete_graph(4), nx.complete_graph(5), nx.path_graph(4)
    spider = ["oa", "aA", "ob", "bB", "oc", "cC"]
    yes, no = consec.check_planarity(k4), consec.check_planarity(k5)
    intervals, triple = consec.check_interval(path), consec.check_interval(spider)
    assert sorted(triple.triple.vertices) == list("ABC") and consec.verify(spider, triple)
    for data, answer in [
        (k5, yes),
        (k4, replace(yes, rotation={**yes.rotation, 0: yes.rotation[0][::-1]})),
        (k4, replace(yes, rotation={**yes.rotation, 0: [-1, 0, 99]})),
        (k4, replace(yes, rotation=None)),
        (k5, replace(no, kuratowski=replace(no.kuratowski, type="K33"))),
        (k5, replace(no, kuratowski=replace(no.kuratowski, edges=no.kuratowski.edges[1:]))),
        (k5, replace(no, kuratowski=replace(no.kuratowski, branch_vertices=[0]))),
        (k4, intervals),
        (k5, intervals),
        (k4, consec.check_interval(nx.cycle_graph(4))),
        ([*spider, "oA"], triple),
    ]:
        verdict = consec.verify(data, answer)
        assert not verdict and verdict.flaw
    for needs_yes in no.faces, lambda: no.neighbours(0), lambda: consec.grid_layout(no):
        with pytest.raises(ValueError, match="not planar"):
            needs_yes()


def test_verify_wants_the_branch_vertices_side_by_side():
    edges = [(u, v) for u in "abc" for v in "xyz"]
    no = consec.check_planarity(edges)
    for branches in permutations("abcxyz"):
        stated = replace(no, kuratowski=replace(no.kuratowski, branch_vertices=list(branches)))
        assert consec.verify(edges, stated).ok == (set(branches[:3]) in (set("abc"), set("xyz")))
