"""Answers make their large fields when these are first read, and nobody can tell but by the clock."""

import copy
import pickle
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from dataclasses import FrozenInstanceError, asdict, fields, replace

import networkx as nx
import numpy as np
import pytest

import consec

WHEEL = [(v * 7 % 31, w * 7 % 31) for v, w in nx.wheel_graph(30).edges]
PATH = [(i, i + 1) for i in range(30)]
CASES = [
    (consec.check_planarity, np.array(WHEEL)),
    (consec.check_planarity, [(u, v, "weight") for u, v in nx.petersen_graph().edges]),
    (consec.check_interval, PATH),
    (consec.check_chordal, PATH),
    (consec.check_outerplanarity, PATH),
    (consec.check_consecutive_ones, PATH),
    (consec.check_consecutive_ones, WHEEL),
    (consec.keep_consecutive, WHEEL),
    (consec.pqr_tree, WHEEL),
    (consec.best_order, PATH),
    (consec.level_sets, PATH),
    (consec.keep_planar, WHEEL),
    (lambda graph: consec.keep_planar(graph, range(15)), nx.petersen_graph()),
    (consec.pmfg, np.ones((12, 12))),
]


@pytest.mark.parametrize(("call", "data"), CASES)
def test_an_unread_answer_is_like_one_made_from_its_fields(call, data):
    eager = replace(call(data))
    assert call(data) == eager == call(data) and bool(call(data)) == bool(eager)
    assert repr(call(data)) == repr(eager) and asdict(call(data)) == asdict(eager)
    assert (
        pickle.loads(pickle.dumps(call(data))) == copy.deepcopy(call(data)) == copy.copy(call(data)) == eager
    )
    answer = call(data)
    for field in fields(answer):
        assert field.name in dir(answer)
        with pytest.raises(FrozenInstanceError):
            setattr(answer, field.name, None)
        assert getattr(answer, field.name) is getattr(answer, field.name)
    with pytest.raises(AttributeError, match="no attribute 'rotations'"):
        _ = answer.rotations


def test_an_answer_does_not_see_later_changes():
    array, graph, pairs = np.array(WHEEL), nx.Graph(WHEEL), list(map(list, WHEEL))
    expected = [replace(consec.check_planarity(data)) for data in (array, graph, pairs)]
    answers = [consec.check_planarity(data) for data in (array, graph, pairs)]
    array[:] = 0
    graph.clear()
    pairs[0].clear()
    assert answers == expected

    answer = consec.check_consecutive_ones(["ab", "cd"])
    assert answer.tree.make_consecutive("ad") and answer.order == list("abcd")
    no = consec.check_planarity(list(nx.complete_graph(5).edges))
    no.edges.clear()
    assert len(no.kuratowski.edges) == 10


def test_a_changed_field_counts():
    graph = nx.complete_graph(4)
    answer = consec.check_planarity(graph)
    answer.rotation[0].reverse()
    assert len(answer.faces()) == 2 and not consec.verify(graph, answer)
    for wrong in 5, 99:
        answer.rotation[0][0] = wrong
        for call in answer.rotation_arrays, answer.face_arrays, lambda: consec.dual_graph(answer):
            with pytest.raises(ValueError):
                call()


def test_threads_get_the_same_field():
    answer = consec.check_planarity(np.column_stack([np.arange(20_000), np.arange(1, 20_001)]))
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda _: id(answer.rotation), range(4)))) == 1


def test_no_object_is_made_for_an_edge_until_it_is_read():
    edges = np.array(nx.complete_bipartite_graph(2, 100).edges).repeat(200, axis=0)
    tracemalloc.start()
    try:
        answer = consec.check_planarity(edges)
        assert answer and repr(answer) and len(answer.face_arrays().offsets) > len(consec.grid_layout(answer))
        unread = tracemalloc.get_traced_memory()[0]
        assert len(answer.edges) == len(edges)
        assert unread < len(edges) < tracemalloc.get_traced_memory()[0] / 16
    finally:
        tracemalloc.stop()
