"""keep_planar, best_planar_subgraph and pmfg, against a retest of the whole graph for each edge."""

import tracemalloc
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import consec

FIELD = Path(__file__).resolve().parents[3] / "shared/field"
K5 = list(combinations(range(5), 2))
WEIGHTS = [5, 9, 8, 7, 1, 6, 4, 3, 2.5, 2]
TRIPLES = [(u, v, weight) for (u, v), weight in zip(K5, WEIGHTS)]
ends = st.sampled_from("abcdefg")


def retested(edges):
    kept = []
    for edge in edges:
        kept += [edge] * consec.is_planar(iter([*kept, edge]))
    return kept


def correlations(size):
    return np.corrcoef(np.random.default_rng(size).normal(size=(size, 30)))


def real_file(name):
    if not (FIELD / name).exists():
        pytest.skip(f"{FIELD / name} is absent")
    return FIELD / name


@given(
    st.lists(st.tuples(ends, ends, st.integers(-2, 2)), min_size=20, max_size=35),
    st.sampled_from([None, "weight"]),
)
def test_keep_planar_is_the_greedy_pass(edges, weights):
    answer = consec.keep_planar(edges, weights, vertices="abcdefgh")
    assert answer.edges == retested(sorted(edges, key=lambda edge: -edge[2] if weights else 0))
    assert answer.edges == [edges[i] for i in answer.indices] and bool(answer) is consec.is_planar(edges)
    assert answer.dropped == [edge for i, edge in enumerate(edges) if i not in answer.indices]
    assert answer.weights == (weights and [edge[2] for edge in answer.edges])
    verdict = consec.verify(edges, answer, vertices="abcdefgh", weights=weights)
    assert verdict and verdict.unchecked is None
    graph = answer.to_networkx()
    assert list(graph) == list("abcdefgh") and len(graph.edges) == len(answer.edges)
    assert graph.size("weight") == sum(answer.weights or [1] * len(answer.edges))


def test_every_way_to_give_weights():
    graph = nx.Graph()
    graph.add_weighted_edges_from(TRIPLES, "flow")
    frame = pd.DataFrame(TRIPLES, columns=["from", "to", "flow"])
    upper = sparse.coo_array((WEIGHTS, np.array(K5).T), (5, 5))
    theirs = rustworkx.PyGraph()
    theirs.extend_from_weighted_edge_list(TRIPLES)
    for data, weights in [
        *((K5, kind(WEIGHTS)) for kind in (list, np.array, pd.Series)),
        (np.array(K5), dict(zip(K5, WEIGHTS))),
        (graph.edges(data=True), {(v, u): weight for u, v, weight in TRIPLES}),
        (nx.MultiGraph(graph), {(u, v, 0): weight for u, v, weight in TRIPLES}),
        *(
            (data, "flow")
            for data in (graph, nx.MultiDiGraph(graph.edges(data=True)), graph.edges(data=True))
        ),
        *((data, "flow") for data in (frame, frame[["flow", "from", "to"]].assign(note="x"))),
        *((nx.to_dict_of_dicts(data), "flow") for data in (graph, nx.DiGraph(graph.edges(data=True)))),
        *((data, "weight") for data in (frame, np.array(TRIPLES))),
        (igraph.Graph(K5, edge_attrs={"flow": WEIGHTS}), "flow"),
        *((data, "weight") for data in (TRIPLES, theirs, upper, upper.T, sparse.csr_matrix(upper + upper.T))),
    ]:
        answer = consec.keep_planar(data, weights)
        assert [edge[:2] for edge in answer.dropped] == [(1, 2)] and answer.weights == sorted(WEIGHTS)[:0:-1]
        assert consec.verify(data, answer, weights=weights)
    assert consec.keep_planar(graph, "flow", vertices=range(4, -1, -1)).dropped == [(2, 1)]
    assert consec.keep_planar(sparse.csr_array((3, 3)), "weight").weights == []


@pytest.mark.parametrize(
    ("data", "weights", "error", "message"),
    [
        (K5, WEIGHTS[1:], ValueError, "10 edges, but 9 weights"),
        (K5, [], ValueError, "10 edges, but 0 weights"),
        (K5, [np.nan] * 10, ValueError, r"edge \(0, 1\) has the weight nan"),
        (K5, {(0, 1): 1}, ValueError, r"edge \(0, 2\) has no weight"),
        (K5, "weight", ValueError, "has no weight"),
        (K5, True, TypeError, "a name, a list or a mapping"),
        (TRIPLES, "flow", ValueError, "has no weight"),
        ([("a", "b", "heavy")], "weight", ValueError, "'heavy', which is not a number"),
        (nx.Graph(K5), "weight", ValueError, "has no weight"),
        (igraph.Graph(K5), "weight", ValueError, "has no weight"),
        (pd.DataFrame(TRIPLES), "flow", ValueError, "no column 'flow'"),
        ({0: [1]}, "weight", ValueError, "has no weight"),
        (sparse.csr_array([[0, 1], [2, 0]]), "weight", ValueError, "not symmetric"),
    ],
)
def test_bad_weights_are_named(data, weights, error, message):
    with pytest.raises(error, match=message):
        consec.keep_planar(data, weights)


def test_the_search_beats_the_greedy_pass_and_is_repeatable():
    graph = nx.karate_club_graph()
    best = consec.best_planar_subgraph(graph, seed=3, threads=1)
    assert len(best.dropped) <= 6 < len(consec.keep_planar(graph).dropped) and consec.verify(graph, best)
    assert best == consec.best_planar_subgraph(graph, seed=3, threads=2) and not best and not best.is_greedy
    assert nx.is_planar(graph.edge_subgraph(best.edges)) and len(consec.grid_layout(best)) == 34
    assert consec.best_planar_subgraph(nx.wheel_graph(9)) and consec.best_planar_subgraph([]).edges == []
    assert "dropped" in best.to_svg() != best.to_svg(outer_face=min(best.faces(), key=len))
    with pytest.raises(ValueError, match="effort"):
        consec.best_planar_subgraph(graph, effort=-1)


@pytest.mark.parametrize("size", [0, 1, 2, 3, 5, 25])
def test_pmfg_is_the_greedy_pass_over_all_pairs(size):
    matrix = np.round(np.atleast_2d(correlations(size + 2))[:size, :size], 1)  # with ties
    answer = consec.pmfg(matrix)
    assert answer.edges == retested(sorted(combinations(range(size), 2), key=lambda pair: -matrix[pair]))
    assert answer.weights == [matrix[edge] for edge in answer.edges] and consec.verify(matrix, answer)
    assert (
        answer and consec.pmfg(matrix.tolist()) == answer and list(answer.to_networkx()) == list(range(size))
    )


def test_every_kind_of_matrix_gives_the_same_graph():
    matrix = np.round(correlations(12) * 100)
    expected = consec.pmfg(matrix)
    padded = np.zeros((12, 12), [("flag", "u1"), ("value", "f8")])
    padded["value"] = matrix
    frozen = matrix + np.diag([np.nan] * 12)
    frozen.flags.writeable = False
    for data in (
        *(matrix.astype(kind) for kind in ("i1", "i8", "f2", "f4", ">f4", object)),
        *(np.asfortranarray(matrix), np.flip(np.flip(matrix).copy()), matrix.repeat(2, 1)[:, ::2]),
        *(padded["value"], frozen, pd.DataFrame(matrix), pd.DataFrame(matrix).astype("Float64")),
    ):
        assert consec.pmfg(data, threads=1) == expected


def test_an_array_is_not_copied():
    square = np.add.outer(np.arange(600.0), np.arange(600.0)) % 97
    for matrix in square, square.astype("f4").T, pd.DataFrame(square):
        tracemalloc.start()
        try:
            assert consec.pmfg(matrix) and tracemalloc.get_traced_memory()[1] < square.nbytes / 4
        finally:
            tracemalloc.stop()


def test_the_labels_of_a_frame():
    matrix, names = correlations(6), list("abcdef")
    expected = consec.pmfg(matrix, vertices=names)
    for labels in {"index": names, "columns": names}, {"index": names}, {"columns": names}:
        assert consec.pmfg(pd.DataFrame(matrix, **labels)) == expected
    assert list(consec.pmfg(pd.DataFrame(matrix, range(1, 7), list("123456"))).rotation) == [1, 2, 3, 4, 5, 6]
    u, v = expected.edges[0]
    assert expected.to_networkx()[u][v] == {"weight": expected.weights[0]}
    assert {len(face) for face in expected.faces()} == {3} and len(consec.dual_graph(expected).rotation) == 8
    assert expected.to_svg(outer_face=0) != expected.to_svg(outer_face=1)


@pytest.mark.parametrize(
    ("matrix", "vertices", "error", "message"),
    [
        (
            [[1, 2], [3, 1]],
            "pq",
            ValueError,
            r"not symmetric: entry \('p', 'q'\) is 2, but entry \('q', 'p'\) is 3",
        ),
        ([[1, np.nan], [np.nan, 1]], None, ValueError, r"entry \(0, 1\) is NaN"),
        (np.ones((2, 3)), None, ValueError, "square, not 2 x 3"),
        (pd.DataFrame({"name": ["a"], "a": [1]}), None, ValueError, "square, not 1 x 2"),
        (pd.DataFrame(np.eye(2), ["a", "b"], ["b", "a"]), None, ValueError, "same order, not 'a' and 'b'"),
        (pd.DataFrame(np.eye(2), [0, 1], [1, 0]), None, ValueError, "same order"),
        (np.eye(2), "aa", ValueError, "twice"),
        (np.eye(2), "abc", ValueError, "2 rows, but there are 3"),
        (sparse.eye_array(2), None, TypeError, "keep_planar"),
        (nx.path_graph(2), None, TypeError, "keep_planar"),
    ],
)
def test_bad_matrices_are_named(matrix, vertices, error, message):
    with pytest.raises(error, match=message):
        consec.pmfg(matrix, vertices=vertices)


def test_real_files():
    genes = consec.pmfg(pd.read_csv(real_file("megena-correlation.csv.gz"), index_col=0))
    assert len(genes.edges) == 894 and genes.to_networkx().size("weight") == pytest.approx(738.146769)
    kept = consec.keep_planar(pd.read_csv(real_file("asoiaf-book1-edges.csv")), "weight")
    assert (len(kept.edges), sum(kept.weights)) == (387, 5643)


def test_verify_finds_flaws():
    kept, matrix = consec.keep_planar(K5, WEIGHTS), correlations(8)
    turned = {**kept.rotation, 0: kept.rotation[0][::-1]}
    for answer in [
        consec.keep_planar(K5),
        replace(kept, rotation=turned),
        replace(kept, rotation={**kept.rotation, 0: [-1]}),
        replace(kept, rotation={0: []}),
        replace(kept, dropped=[]),
        replace(kept, dropped=[(0, 1)]),
        replace(kept, weights=kept.weights[::-1]),
        replace(kept, indices=kept.indices[::-1]),
        replace(kept, indices=[-1, *kept.indices[1:]]),
        replace(kept, edges=[(0, 9), *kept.edges[1:]]),
    ]:
        assert consec.verify(K5, answer, weights=WEIGHTS).flaw
    assert "fits" in consec.verify([*K5, (0, 0)], replace(kept, dropped=[(1, 2), (0, 0)])).flaw
    assert consec.verify(K5, kept) and "weights" in consec.verify(K5, kept).unchecked

    filtered = consec.pmfg(matrix)
    other = consec.pmfg(-matrix)
    for answer in other, replace(other, weights=[-w for w in other.weights]), replace(filtered, weights=[]):
        assert consec.verify(matrix, answer).flaw
    assert consec.verify(correlations(9), filtered).flaw
