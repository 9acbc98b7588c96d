"""Flat arrays, the dual, the choice of the outer face, and the graphs of rustworkx and igraph."""

import pickle
from collections import Counter
from itertools import pairwise

import igraph
import networkx as nx
import numpy as np
import pytest
import rustworkx
from hypothesis import given
from hypothesis import strategies as st

import consec

ends = st.integers(0, 7)
edge_lists = st.lists(st.tuples(ends, ends), max_size=20)
labellings = st.sampled_from([lambda v: 5 - v, lambda v: (v, "v"), str, lambda v: v * 2**62])


def rows(offsets, entries):
    return [entries[start:end].tolist() for start, end in pairwise(offsets)]


@given(edge_lists, labellings)
def test_the_arrays_say_what_the_lists_say(edges, label):
    edges, vertices = [(label(u), label(v)) for u, v in edges], [label(v) for v in range(9)]
    answer = consec.check_planarity(edges, vertices=vertices)
    if not answer:
        return
    for _ in "from the core", "from the fields, which the first round has read":
        around, faces = answer.rotation_arrays(), answer.face_arrays()
        assert around.vertices.tolist() == vertices
        assert rows(around.offsets, around.edges) == list(answer.rotation.values())
        assert rows(around.offsets, around.neighbours) == list(map(answer.neighbours, vertices))
        assert rows(faces.offsets, faces.vertices) == answer.faces()
        for walk, steps in zip(answer.faces(), rows(faces.offsets, faces.edges)):
            assert [set(edges[step]) for step in steps] == list(map(set, pairwise(walk + walk[:1])))


def test_the_arrays_of_numbers_are_numeric_and_their_own():
    answer = consec.check_planarity(np.array([[7, 3], [3, -1]]))
    arrays = [*answer.rotation_arrays(), *answer.face_arrays()]
    assert all(array.dtype == np.int64 and array.ndim == 1 for array in arrays)
    for array in arrays:
        array[:] = 0
    assert answer.rotation_arrays().vertices.tolist() == [7, 3, -1]
    assert [array.tolist() for array in consec.check_planarity([]).face_arrays()] == [[0], [], []]
    no = consec.check_planarity(nx.complete_graph(5))
    for call in no.rotation_arrays, no.face_arrays, lambda: consec.dual_graph(no):
        with pytest.raises(ValueError, match="not planar"):
            call()


@given(edge_lists)
def test_an_edge_of_the_dual_joins_the_faces_beside_it(edges):
    answer = consec.check_planarity(edges)
    if not answer:
        return
    dual, faces = consec.dual_graph(answer), answer.face_arrays()
    beside = [Counter() for _ in edges]
    for face, steps in enumerate(rows(faces.offsets, faces.edges)):
        for step in steps:
            beside[step][face] += 1
    assert list(map(Counter, dual.edges)) == beside and len(dual.faces()) == len(answer.rotation)
    assert consec.verify(dual.edges, dual) and dual == consec.dual_graph(pickle.loads(pickle.dumps(answer)))


def test_the_dual_of_a_cube_is_an_octahedron():
    dual = consec.dual_graph(consec.check_planarity(nx.cubical_graph()))
    assert nx.is_isomorphic(nx.Graph(dual.edges), nx.octahedral_graph()) and "<svg" in dual.to_svg()
    with pytest.raises(TypeError, match="needs the answer of check_planarity"):
        consec.dual_graph(nx.cubical_graph())


def test_any_face_can_be_the_outer_one():
    answer = consec.check_planarity(nx.relabel_nodes(nx.dodecahedral_graph(), "v{}".format))
    faces = answer.faces()

    def area(walk, points):
        corners = [points[vertex] for vertex in walk + walk[:1]]
        return abs(sum(x * v - y * u for (x, y), (u, v) in pairwise(corners)))

    for number, face in enumerate(faces):
        points = consec.grid_layout(answer, outer_face=number)
        assert 2 * area(face, points) == sum(area(walk, points) for walk in faces)
        for same in face, face[::-1], set(face[:3]), number - len(faces), np.int64(number):
            assert consec.grid_layout(answer, outer_face=same) == points
    assert answer.to_svg(outer_face=faces[3]) == answer.to_svg(outer_face=3) != answer.to_svg(outer_face=4)
    for face, error in (12, IndexError), (-13, IndexError), (["v0", "nobody"], ValueError), (1.0, TypeError):
        with pytest.raises(error):
            consec.grid_layout(answer, outer_face=face)


@given(edge_lists, st.booleans())
def test_graphs_of_rustworkx_and_igraph(edges, directed):
    theirs = rustworkx.PyDiGraph() if directed else rustworkx.PyGraph()
    theirs.add_nodes_from([{"unhashable": v} for v in range(9)])
    theirs.add_edges_from_no_data(edges)
    other = igraph.Graph(9, edges, directed)
    for graph, listed in (theirs, edges), (other, other.get_edgelist()):
        for call in consec.check_planarity, consec.check_chordal:
            answer = call(graph)
            assert answer == call(listed, vertices=range(9)) and consec.verify(graph, answer)
        named = consec.check_planarity(graph, vertices="abcdefghi")
        assert named.edges == [("abcdefghi"[u], "abcdefghi"[v]) for u, v in listed]


def test_rustworkx_keeps_its_indices_after_a_removal():
    graph = rustworkx.generators.complete_graph(5)
    graph.remove_node(1)
    assert list(consec.check_planarity(graph).rotation) == [0, 2, 3, 4]
    with pytest.raises(ValueError, match="has 4 vertices, but `vertices` names 2"):
        consec.is_planar(graph, vertices="ab")
    for other in graph, igraph.Graph.Ring(4):
        with pytest.raises(TypeError, match="cannot be a graph"):
            consec.has_consecutive_ones(other)
