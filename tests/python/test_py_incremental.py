"""The growing graph against a retest, and counts and rotation trees against all rotation systems."""

import copy
import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import combinations, permutations, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import consec

LABELS = ["a", 0, (1, 2), None, 2.5, frozenset(), -1, "b"]
labelled_ends = st.sampled_from(LABELS)
small_ends = st.integers(0, 4)


@given(st.lists(st.tuples(labelled_ends, labelled_ends), min_size=25, max_size=45))
def test_an_edge_fits_just_if_the_graph_stays_planar(edges):
    graph, kept = consec.IncrementalPlanarity(), []
    for u, v in edges:
        for end in u, v:
            if end not in graph:
                assert graph.add_vertex(end) is end and graph.has_vertex(end)
        fits = consec.is_planar([*kept, (u, v)])
        assert graph.can_add_edge(u, v) is fits and graph.add_edge(u, v) is fits
        kept += [(u, v)] * fits
    answer = graph.embedding()
    assert graph.edges == answer.edges == kept and graph.edge_count == len(kept)
    assert tuple(answer.rotation) == graph.vertices and consec.verify(kept, answer, vertices=graph.vertices)
    assert graph.count_embeddings() == consec.count_embeddings(kept) > 0


def test_vertices():
    for three in 3, np.int64(3), range(3), np.arange(3):
        assert consec.IncrementalPlanarity(three).vertices == (0, 1, 2)
    graph = consec.IncrementalPlanarity(["a", 2])
    assert [graph.add_vertex(), graph.add_vertex()] == [3, 4] and repr(
        graph
    ) == "<IncrementalPlanarity: 4 vertices, 0 edges>"
    for call, error in [
        (lambda: graph.add_vertex("a"), ValueError),
        (lambda: graph.add_vertex([]), TypeError),
        (lambda: graph.add_edge("a", "b"), KeyError),
        (lambda: graph.can_add_edge(0, "a"), KeyError),
        (lambda: graph.rotation_tree("b"), KeyError),
        (lambda: consec.IncrementalPlanarity("aa"), ValueError),
        (lambda: consec.IncrementalPlanarity(-1), ValueError),
        (lambda: consec.IncrementalPlanarity(10**12), ValueError),
    ]:
        with pytest.raises(error):
            call()
    assert len(graph.embedding().rotation) == 4 and graph.edges == []


def test_copies_pickles_and_answers_are_independent():
    graph = consec.IncrementalPlanarity("abcde")
    refused = [edge for edge in combinations("abcde", 2) if not graph.add_edge(*edge)]
    answer, data = graph.embedding(), pickle.dumps(graph)
    assert refused == [("d", "e")] and b"consec._" not in data and "<svg" in graph._repr_svg_()
    for twin in graph.copy(), copy.copy(graph), copy.deepcopy(graph), pickle.loads(data):
        assert twin.edges == graph.edges and not twin.can_add_edge("d", "e")
        assert twin.add_edge("a", twin.add_vertex("f")) and "f" not in graph and graph.edge_count == 9
    assert graph.add_edge("a", graph.add_vertex()) and len(answer.edges) == 9 and len(answer.rotation) == 5
    with pytest.raises(ValueError, match="damaged"):
        graph.__setstate__((1, tuple("abcde"), list(combinations(range(5), 2))))


def test_threads_may_share_a_growing_graph():
    graph = consec.IncrementalPlanarity(["hub"])

    def work(_):
        for _ in range(50):
            assert graph.add_edge("hub", graph.add_vertex()) and graph.embedding().faces()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
    assert graph.count_embeddings() == math.factorial(199)


def planar_rotations(edges):
    answer = consec.check_planarity(edges)
    choices = [
        [[first, *others] for others in permutations(rest)] for first, *rest in answer.rotation.values()
    ]
    assume(math.prod(map(len, choices)) <= 300)
    systems = (dict(zip(answer.rotation, rotations)) for rotations in product(*choices))
    return [system for system in systems if consec.verify(edges, replace(answer, rotation=system))]


@settings(max_examples=50)
@given(
    st.lists(
        st.tuples(small_ends, small_ends).filter(lambda edge: edge[0] != edge[1]), min_size=3, max_size=8
    )
)
def test_counts_and_rotation_trees_against_all_rotation_systems(edges):
    systems = planar_rotations(edges)
    assert consec.count_embeddings(edges) == consec.count_embeddings(nx.MultiGraph(edges)) == len(systems)
    assert consec.count_embeddings([*edges, (0, 0)]) == len(systems)
    for vertex in set(systems[0]) - set(nx.articulation_points(nx.Graph(edges))):
        tree = consec.rotation_tree(edges, vertex, edge_indices=True)
        orders = {tuple(system[vertex]) for system in systems}
        assert tree.count() == len(orders) and all(order in tree for order in orders)


def test_counts():
    assert [consec.count_embeddings(graph) for graph in ([], nx.complete_graph(4), nx.complete_graph(5))] == [
        1,
        2,
        0,
    ]
    assert consec.count_embeddings(nx.star_graph(500)) == math.factorial(499)
    assert consec.count_embeddings(nx.windmill_graph(3, 3)) == 40


def test_the_leaves_of_a_rotation_tree():
    wheel = ["hh", "ha", "hb", "hc", "hd", "ab", "bc", "cd", "da"]
    growing = consec.IncrementalPlanarity("abcdhz")
    assert all(growing.add_edge(*edge) for edge in wheel) and growing.rotation_tree("z") == consec.PCTree()
    assert consec.rotation_tree(wheel, "h") == growing.rotation_tree("h") == consec.PCTree.parse("[a b c d]")
    assert growing.rotation_tree("h", edge_indices=True).leaves == (1, 2, 3, 4)
    assert consec.rotation_tree([*wheel, "bh"], "h").leaves == (
        ("a", 0),
        ("b", 0),
        ("c", 0),
        ("d", 0),
        ("b", 1),
    )
    assert consec.rotation_tree(nx.MultiGraph(map(tuple, [*wheel, "bh"])), "h").count() == 4


def test_rotation_trees_of_two_graphs_intersect():
    spokes = ["ha", "hb", "hc", "hd"]
    free = consec.rotation_tree([*spokes, "az", "bz", "cz", "dz"], "h")
    assert free.count() == 6 and free.intersect(consec.rotation_tree([*spokes, "ab", "bc", "cd", "da"], "h"))
    assert free.count() == 2 and not free.intersect(
        consec.rotation_tree([*spokes[::-1], "ac", "cb", "bd"], "h")
    )


def test_where_there_is_no_rotation_tree():
    with pytest.raises(ValueError, match="vertex 'b' is a cut vertex"):
        consec.rotation_tree(["ab", "bc"], "b")
    with pytest.raises(ValueError, match="not planar"):
        consec.rotation_tree(nx.complete_graph(5), 0)
    with pytest.raises(KeyError):
        consec.rotation_tree(["ab"], "c")
