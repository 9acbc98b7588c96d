"""best_order and level_sets, against all the orders of small tables."""

import pickle
from dataclasses import replace
from itertools import groupby, pairwise, permutations
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import consec

MUNSINGEN = Path(__file__).resolve().parents[3] / "shared/field/munsingen-hodson.csv"
COSTS = ["gaps", "blocks", "dropped"]
TRIANGLE = {"x": "ab", "y": "bc", "z": "ac"}
COUNTS = pd.DataFrame([[2, 1, 3], [0, 0, 1], [1, 4, 0]], ["pin", "urn", "<a>"], ["p", "q", "r"])
families = st.lists(st.sets(st.sampled_from("abcde"), min_size=1), max_size=7)
tables = st.lists(st.lists(st.integers(0, 3), min_size=4, max_size=4), min_size=1, max_size=4)


def plain_cost(members, order, fewest, circular):
    marks = [element in members for element in order]
    if circular and not all(marks):
        turns = [marks[i:] + marks[:i] for i in range(len(marks)) if not marks[i]]
        return min(
            plain_cost({i for i, mark in enumerate(turn) if mark}, range(5), fewest, False) for turn in turns
        )
    places, blocks = np.flatnonzero(marks), sum(mark for mark, _ in groupby(marks))
    return {"gaps": places[-1] - places[0] + 1 - len(places), "blocks": blocks, "dropped": blocks > 1}[fewest]


@settings(max_examples=60)
@given(families, st.sampled_from(COSTS), st.booleans(), st.booleans())
def test_against_all_orders(sets, fewest, circular, weighted):
    weights = [0.5 + i % 3 for i in range(len(sets))] if weighted else None
    options = {"circular": circular, "elements": "abcde", "weights": weights}

    def cost(order):
        each = [plain_cost(members, order, fewest, circular) for members in sets]
        return np.dot(each, weights or [1] * len(sets))

    best = consec.best_order(sets, fewest, **options)
    assert best.lower_bound <= best.cost == cost(best.order) == min(map(cost, permutations("abcde")))
    assert consec.order_cost(sets, "ebdac", fewest, **options) == cost("ebdac")
    assert best.dropped == [i for i, s in enumerate(sets) if plain_cost(s, best.order, "dropped", circular)]
    assert bool(best) is consec.has_consecutive_ones(sets, circular=circular)
    assert best.order in best.tree if best or fewest == "dropped" else best.tree is None
    assert consec.verify(sets, best, elements="edcba", weights=weights)


def test_labels_weights_and_parts():
    sets = {**TRIANGLE, "u": "pq", "v": "qr", "w": "pr"}
    weights = pd.Series({"w": 1, "v": 5, "u": 5, "z": 3, "y": 2, "x": 3})
    best = consec.best_order(sets, "dropped", weights=weights)
    assert (best.dropped, best.cost, best.is_proven, type(best.cost)) == (["y", "w"], 3, True, int)
    assert sorted(map(sorted, best.parts)) == [list("abc"), list("pqr")] and sum(best.parts, []) == best.order


def test_munsingen():
    if not MUNSINGEN.exists():
        pytest.skip(f"{MUNSINGEN} is absent")
    graves = pd.read_csv(MUNSINGEN, index_col=0)
    assert [consec.order_cost(graves.T, graves.index, fewest) for fewest in COSTS[:2]] == [245, 153]
    best = consec.best_order(graves.T)
    assert best.cost <= 199 and consec.verify(graves.T, best)


def test_the_seed_decides_and_the_threads_do_not():
    matrix = np.random.default_rng(1).random((80, 60)) < 0.1
    first, again, other = (
        consec.best_order(matrix, effort=0.01, seed=seed, threads=threads)
        for seed, threads in [(1, 1), (1, 3), (-1, 1)]
    )
    assert first == again != other and not first.is_proven


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"fewest": "holes"}, ValueError, "'gaps', 'blocks' or 'dropped', not 'holes'"),
        ({"fewest": None}, TypeError, "'gaps', 'blocks' or 'dropped'"),
        ({"effort": 0}, ValueError, "effort"),
        ({"effort": np.nan}, ValueError, "effort"),
        ({"seed": 0.5}, TypeError, "integer"),
        ({"threads": -1}, ValueError, "threads"),
        ({"progress": "yes"}, TypeError, "progress"),
        ({"weights": [1, 2]}, ValueError, "3 sets, but 2 weights"),
        ({"weights": [1, 2, -1]}, ValueError, "weight"),
    ],
)
def test_bad_options_are_named(options, error, message):
    with pytest.raises(error, match=message):
        consec.best_order(TRIANGLE, **options)


def test_order_cost_wants_each_element_once():
    for order in "ab", "abb", "abcd":
        with pytest.raises(ValueError):
            consec.order_cost(TRIANGLE, order)


def test_verify_finds_flaws_and_says_what_it_leaves():
    best, dropped = consec.best_order(TRIANGLE), consec.best_order(TRIANGLE, "dropped")
    assert (
        consec.verify(TRIANGLE, best) == consec.Verdict("")
        and "lower_bound" in consec.verify(TRIANGLE, best).unchecked
    )
    for answer in [
        replace(best, cost=0, lower_bound=0),
        replace(best, lower_bound=2),
        replace(best, order=list("abd")),
        replace(best, dropped=[]),
        replace(best, fewest="blocks"),
        replace(best, fewest="holes"),
        replace(best, circular=True),
        replace(best, part_sizes=[1, 2]),
        replace(best, part_sizes=[-1, 4]),
        replace(dropped, tree=consec.PQTree("abc")),
        replace(dropped, tree=consec.PQTree("ab")),
    ]:
        assert consec.verify(TRIANGLE, answer).flaw
    assert not consec.verify(TRIANGLE, best, weights=[2, 2, 2])


def is_unimodal(values):
    signs = [np.sign(b - a) for a, b in pairwise(values) if a != b]
    return signs == sorted(signs, reverse=True)


@given(tables)
def test_level_sets_are_consecutive_just_where_rows_are_unimodal(rows):
    levels = consec.level_sets(rows)
    answer = consec.check_consecutive_ones(levels)
    expected = [
        list(order)
        for order in permutations(range(4))
        if all(is_unimodal([row[i] for i in order]) for row in rows)
    ]
    assert (sorted(answer.tree) if answer else []) == expected and consec.verify(levels, answer)
    rebuilt = np.zeros((len(rows), 4))
    for members, weight, row, level in zip(
        levels.sets, levels.weights, levels.rows, levels.levels, strict=True
    ):
        assert sorted(members) == [column for column in range(4) if rows[row][column] >= level]
        rebuilt[row, members] += weight
    assert rebuilt.tolist() == rows


def test_every_kind_of_matrix_gives_the_same_levels():
    array = COUNTS.to_numpy()
    for shares in False, True:
        expected = consec.level_sets(array.tolist(), shares=shares)
        for matrix in (
            *(array.astype(kind) for kind in ("u1", ">i4", "f2", "f4", ">f8", object)),
            *(np.asfortranarray(array, float), np.flip(np.flip(array).astype(float)), map(iter, array)),
            *(sparse.coo_array(array), pd.DataFrame(array).astype("Int64").rename(index=float)),
        ):
            assert consec.level_sets(matrix, shares=shares) == expected
    assert expected.levels[:3] == pytest.approx([1 / 5, 2 / 3, 3 / 4])
    assert consec.level_sets([]).sets == consec.level_sets([[], []]).sets == []


def test_level_sets_bring_their_names_weights_and_picture():
    counts = pd.DataFrame([[5, 5, 0], [0, 2, 2], [4, 1, 4]], COUNTS.index, COUNTS.columns)
    assert sorted(consec.check_consecutive_ones(consec.level_sets(counts)).conflict.sets) == [
        ("<a>", 4),
        ("pin", 5),
        ("urn", 2),
    ]
    levels = consec.level_sets(counts)
    best = consec.best_order(levels)
    assert (best.cost, best.dropped) == (2, [("urn", 2)]) and consec.keep_consecutive(
        levels
    ).dropped == best.dropped
    assert "urn" in best.to_svg() and "urn&gt;=2" not in best.to_svg()
    assert "urn&gt;=2" in consec.check_consecutive_ones(levels).to_svg()
    opened = pickle.loads(pickle.dumps(levels))
    assert consec.best_order(opened) == best and consec.verify(opened, best)
    assert (
        consec.best_order(levels.sets, elements=levels.elements, weights=levels.weights).order == best.order
    )
    levels.sets[0].clear()
    assert consec.has_consecutive_ones(levels)


@pytest.mark.parametrize(
    ("matrix", "error", "message"),
    [
        (COUNTS.replace(4, -4), ValueError, "row '<a>' and column 'q' is negative"),
        (COUNTS.replace(3, np.nan), ValueError, "row 'pin' and column 'r' is not a finite"),
        (sparse.csr_array([[0, -1]]), ValueError, "row 0 and column 1 is negative"),
        ([[1, 2], [3]], ValueError, "row 1 of the matrix has 1 entries, but those before it have 2"),
        ([[1, None]], ValueError, "row 0 of the matrix is not a list of numbers"),
        ([1, 2], ValueError, "row 0 of the matrix is not a list of numbers"),
        ([{1, 2}], TypeError, "not a set"),
        ({"a": [1]}, TypeError, "not a dict"),
        ("counts.csv", TypeError, "read the file first"),
        (np.ones(3), ValueError, "2 dimensions"),
        (np.ones((2, 2), complex), ValueError, "real numbers"),
        ([range(1, 20_001)], ValueError, "the limit is"),
    ],
)
def test_bad_matrices_are_named(matrix, error, message):
    with pytest.raises(error, match=message):
        consec.level_sets(matrix)
