"""Input that looks like something else gets a warning and keeps its meaning; ordinary input gets none."""

import warnings
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import consec

pytestmark = pytest.mark.filterwarnings("error")
OBSERVATIONS = Path(__file__).resolve().parents[3] / "shared/field/observations.csv"


def lists_of(graph, first=0, kind=list):
    return [kind(other + first for other in graph[vertex]) for vertex in range(len(graph))]


@pytest.mark.parametrize("call", [consec.is_planar, consec.check_planarity, consec.is_chordal])
@pytest.mark.parametrize("kind", [list, tuple, set, lambda row: np.array(list(row))])
@pytest.mark.parametrize("first", [0, 1])
def test_adjacency_lists_of_cubic_graphs(call, kind, first):
    for graph in (
        nx.petersen_graph(),
        nx.complete_graph(4),
        nx.diamond_graph(),
        nx.complete_bipartite_graph(3, 3),
    ):
        rows = lists_of(graph, first, kind)
        with pytest.warns(consec.InputWarning, match="symmetric adjacency list") as caught:
            answer = call(rows)
        assert [warning.filename for warning in caught] == [__file__]
        assert answer == call(iter(rows))
        advised = eval(str(caught[0].message).split("pass ")[1])
        assert consec.is_planar(advised) == nx.is_planar(graph)


def test_adjacency_lists_that_start_with_their_vertex():
    rows = [("a", "b", "d"), ("b", "a", "c"), ("c", "b", "d"), ("d", "c", "a")]
    with pytest.warns(consec.InputWarning, match=r"row\[1:\]"):
        assert consec.is_chordal(rows)
    assert not consec.is_chordal({row[0]: row[1:] for row in rows})


def test_edges_with_a_third_item_are_left_alone():
    almost = lists_of(nx.petersen_graph())
    almost[9][2] = 0
    rng = np.random.default_rng(1)
    for rows in (
        almost,
        [(1, 2), (0, 2), (0, 1)],
        [(1, 2, {}), (0, 2, {}), (0, 1, {})],
        [(1, 2, np.ones(2)), (0, 2, np.ones(2)), (0, 1, None)],
        [("a", "b", "x"), ("b", "c", "y"), ("c", "a", "z")],
        *(rng.integers(0, 6, (6, 3)).tolist() for _ in range(200)),
    ):
        assert consec.check_planarity(rows).edges == list(map(tuple, rows))


@pytest.mark.parametrize(
    "rows",
    [
        ["110", "011", "101"],
        ["01", "10"],
        ("1 1 0\n", "0 1 1\n", "1 0 1\n"),
        {"x": "110", "y": "0,1"},
        pd.Series(["110", "011"]),
        [["1", "1", "0"], ["0", "1", "1"]],
    ],
)
def test_strings_of_digits(rows):
    with pytest.warns(consec.InputWarning, match="characters '0' and '1'") as caught:
        assert {"0", "1"} <= set(consec.check_consecutive_ones(rows).order)
    assert [warning.filename for warning in caught] == [__file__]


def test_the_advice_on_digits_gives_the_matrix():
    rows = ["110", "011", "101"]
    with pytest.warns(consec.InputWarning) as caught:
        assert consec.has_consecutive_ones(iter(rows))
    matrix = eval(str(caught[0].message).split("pass ")[1], {"numpy": np, "rows": rows})
    assert not consec.has_consecutive_ones(matrix)


def test_other_strings_are_left_alone():
    assert consec.has_consecutive_ones(["110", "011"], elements="01")
    assert all(map(consec.has_consecutive_ones, (["01", "12"], [{"0", "1"}, {"1"}], ["", " "], [])))


def long_table(seed, first=1):
    rng = np.random.default_rng(seed)
    counts = rng.integers(1, 9, (6, 5)) * (rng.random((6, 5)) < 0.6)
    sites, kinds = np.nonzero(counts)
    return pd.DataFrame({"site": sites + first, "type": kinds + first, "sherds": counts[sites, kinds]})


@pytest.mark.parametrize("first", [0, 1, 100])
def test_long_tables_of_numbers(first):
    for seed in range(10):
        frame = long_table(seed, first)
        melted = frame.pivot(index="site", columns="type", values="sherds").fillna(0).stack().reset_index()
        twice = pd.concat([frame, frame], ignore_index=True).rename(columns={"sherds": "Count"})
        shuffled = frame.sample(frac=1, random_state=seed)
        for table in (
            frame,
            frame.iloc[:, :2],
            frame.astype(float),
            shuffled,
            melted,
            twice,
            twice.assign(year=1),
        ):
            with pytest.warns(consec.InputWarning, match="long table.*crosstab"):
                assert set(consec.keep_consecutive(table).order) == set(table.columns)
        assert len(consec.keep_consecutive(frame, elements=frame.columns).order) == 3


def test_a_long_table_of_names_is_refused_with_advice():
    frame = pd.DataFrame({"site": ["p", "p", "q"], "type": ["urn", "pin", "urn"], "count": [3, 1, 2]})
    with pytest.raises(ValueError, match="not a number.*long table.*crosstab"):
        consec.has_consecutive_ones(frame)
    assert consec.has_consecutive_ones(pd.crosstab(frame.iloc[:, 0], frame.iloc[:, 1]))


def test_a_real_long_table():
    if not OBSERVATIONS.exists():
        pytest.skip(f"{OBSERVATIONS} is absent")
    with pytest.raises(ValueError, match="long table"):
        consec.has_consecutive_ones(pd.read_csv(OBSERVATIONS))


def test_narrow_matrices_are_left_alone():
    rng = np.random.default_rng(1)
    for rows in 3, 5, 30:
        ones = pd.DataFrame(rng.integers(0, 2, (rows, 3)))
        for frame in (
            ones,
            ones.astype(bool),
            ones.astype(str),
            ones * 0.5,
            pd.DataFrame(rng.random((rows, 3))),
        ):
            consec.has_consecutive_ones(frame)
    consec.has_consecutive_ones(long_table(1).rename(index=str))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for _ in range(100):
            counts = rng.integers(1, 40, (12, 3)) * (rng.random((12, 3)) < 0.6)
            consec.has_consecutive_ones(pd.DataFrame(counts))
    assert caught == []
