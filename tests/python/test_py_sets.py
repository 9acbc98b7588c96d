"""The whole-matrix calls, on every kind of input."""

from dataclasses import replace
from itertools import permutations

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays
from scipy import sparse

import consec

matrices = arrays(bool, array_shapes(min_dims=2, max_dims=2, min_side=0, max_side=6), fill=st.nothing())
CYCLE = {"x": "ab", "y": "bc", "ok": "de", "z": "ca"}


def fits(matrix, order, circular):
    rows = matrix[:, list(order)].tolist()
    ends = [row[-1:] if circular else [False] for row in rows]
    return all(sum(b > a for a, b in zip(end + row, row)) <= 1 for end, row in zip(ends, rows))


def valid_orders(matrix, circular):
    orders = permutations(range(matrix.shape[1]))
    return [
        list(order)
        for order in orders
        if not (circular and order and order[0]) and fits(matrix, order, circular)
    ]


@given(matrices, st.booleans())
def test_answers_agree_with_trying_every_order(matrix, circular):
    expected = valid_orders(matrix, circular)
    answer = consec.check_consecutive_ones(matrix, circular=circular)
    kept = consec.keep_consecutive(matrix, circular=circular)
    pqr = consec.pqr_tree(matrix, circular=circular)
    assert consec.has_consecutive_ones(matrix, circular=circular) is bool(expected)
    assert all(
        bool(result) is bool(expected) and consec.verify(matrix, result) for result in (answer, kept, pqr)
    )
    assert sorted(kept.tree) == valid_orders(np.delete(matrix, kept.dropped, axis=0), circular)
    if expected:
        assert sorted(answer.tree) == expected and answer.order == kept.order == pqr.order == expected[0]
    else:
        assert answer.order is None and answer.first_misfit == kept.dropped[0]
        assert not valid_orders(matrix[np.ix_(answer.conflict.sets, answer.conflict.elements)], circular)


@given(matrices)
def test_every_kind_of_input_gives_the_same_answer(matrix):
    names = list("uvwxyz"[: matrix.shape[1]])
    expected = consec.keep_consecutive(matrix, elements=names)
    sets = [{names[column] for column in np.flatnonzero(row)} for row in matrix]
    for data in (
        *(sets, map(iter, sets), dict(enumerate(sets)), pd.Series(sets), np.array(sets, dtype=object)),
        *(
            matrix * 256,
            matrix * -0.5,
            matrix.astype(object),
            matrix.astype(">i2"),
            np.asfortranarray(matrix),
        ),
        np.repeat(matrix, 2, axis=1)[:, ::2],
        *(kind(matrix) for kind in (sparse.csr_array, sparse.csc_matrix, sparse.coo_array, sparse.lil_array)),
    ):
        assert consec.keep_consecutive(data, elements=names) == expected
    for dtype in bool, "Int8":
        assert consec.keep_consecutive(pd.DataFrame(matrix, columns=names).astype(dtype)) == expected


def test_answers_use_the_labels_of_a_frame():
    frame = pd.DataFrame(
        {column: [column in row for row in CYCLE.values()] for column in "abcde"}, list(CYCLE)
    )
    answer = consec.check_consecutive_ones(frame)
    assert (answer.first_misfit, answer.conflict.type) == ("z", "I")
    assert (sorted(answer.conflict.sets), sorted(answer.conflict.elements)) == (list("xyz"), list("abc"))
    pqr = consec.pqr_tree(frame)
    assert str(pqr) == "({a b c} (d e))" and [group.sets for group in pqr.groups] == [list("xyz")]
    assert [node.leaves for node in pqr.nodes() if node.kind == "R"] == [list("abc")]
    assert consec.verify(frame[list("edcba")], pqr) and consec.verify(CYCLE, answer)


def test_weights_go_by_position_or_by_name():
    by_name = {"z": 3, "ok": 0, "y": 1, "x": 2}
    for weights in [2, 1, 0, 3], np.array([2, 1, 0, 3]), by_name, pd.Series(by_name):
        assert consec.keep_consecutive(CYCLE, weights=weights).dropped == ["y"]
    for weights in [], [1, 2], [1, 2, 3, np.nan]:
        with pytest.raises(ValueError, match="weight"):
            consec.keep_consecutive(CYCLE, weights=weights)


def test_stored_zeros_are_zeros_and_the_matrix_is_left_alone():
    matrix = sparse.csr_array(([1, 1, 1, 1, 1, 0, 2, -2], [0, 1, 1, 2, 0, 2, 2, 2], [0, 2, 4, 8]))
    assert consec.has_consecutive_ones(matrix) and matrix.nnz == 8


def test_equal_labels_are_one_element():
    sets = [[1, 10**30, -1], [True, 1.0, np.int64(1), -2], [10**30, 1000]]
    assert consec.check_consecutive_ones(sets).tree.leaves == (1, 10**30, -1, -2, 1000)


@pytest.mark.parametrize(
    ("data", "elements", "error", "message"),
    [
        ("graves.csv", None, TypeError, "read the file first"),
        (None, None, TypeError, "not NoneType"),
        ([1, 2], None, TypeError, "each set must be an iterable, not int"),
        ([[[1]]], None, TypeError, "unhashable"),
        ([[1, np.nan]], None, ValueError, "missing value"),
        ([[1, 1, 0], [0, 1, 1], [1, 0, 1]], None, ValueError, "numpy.array"),
        (["ab"], "a", ValueError, "elements does not list 'b'"),
        (["ab"], "aba", ValueError, "elements lists 'a' twice"),
        (np.eye(2), "abc", ValueError, "2 columns, but there are 3"),
        (np.ones(3), None, ValueError, "2 dimensions, not 1"),
        (np.ones((2, 2, 2)), None, ValueError, "2 dimensions, not 3"),
        (np.array([["a"]]), None, ValueError, "must hold numbers"),
        (np.ma.masked_equal([[1, 2]], 2), None, ValueError, "masked"),
        (sparse.csr_array([[np.nan]]), None, ValueError, "missing"),
        (sparse.csc_array(([1], [10**8], [0, 1]), shape=(1, 1)), None, ValueError, "indices"),
        (pd.DataFrame({"a": [1, None]}, ["p", "q"]), None, ValueError, "row 'q', column 'a' is missing"),
        (pd.DataFrame({"a": ["pot"], "b": [1]}), None, ValueError, "not a number.*pot"),
        (pd.DataFrame([[1, 1]], columns=["a", "a"]), None, ValueError, "'a' is among the elements twice"),
        (pd.DataFrame([[1], [1]], ["p", "p"]), None, ValueError, "'p' is among the row labels twice"),
    ],
)
def test_bad_input_is_named(data, elements, error, message):
    with pytest.raises(error, match=message):
        consec.has_consecutive_ones(data, elements=elements)


def test_verify_finds_flaws():
    path = {name: CYCLE[name] for name in ("x", "y", "ok")}
    yes, no = consec.check_consecutive_ones(path), consec.check_consecutive_ones(CYCLE)
    kept, pqr = consec.keep_consecutive(CYCLE), consec.pqr_tree(CYCLE)
    for data, answer in [
        (CYCLE, yes),
        (path, no),
        (path, replace(yes, order=list("bacde"))),
        (path, replace(yes, tree=consec.PQTree("abcde"))),
        ({**path, "more": "f"}, yes),
        (CYCLE, replace(no, conflict=replace(no.conflict, type="VI"))),
        (CYCLE, replace(no, conflict=replace(no.conflict, elements=list("abd")))),
        (CYCLE, replace(kept, dropped=["x"])),
        (CYCLE, replace(pqr, groups=[])),
        ({**CYCLE, "z": "abc"}, pqr),
    ]:
        verdict = consec.verify(data, answer)
        assert not verdict and verdict.flaw
    assert consec.verify_order(path, "abcde") and consec.verify_order(path, "bcdea", circular=True)
    assert not any(consec.verify_order(path, order) for order in ("bcdea", "abcd", "abcdf"))


@pytest.mark.parametrize("circular", [False, True])
def test_verify_checks_all_that_a_no_states(circular):
    sets = ["ab", "de", "bc", "ac", "bd", "ef"]
    no = consec.check_consecutive_ones(sets, circular=circular)
    assert [i for i in range(7) if consec.verify(sets, replace(no, first_misfit=i))] == [3]
    assert consec.verify(sets, replace(no, first_misfit=4)).flaw == "set 4 is not the first that does not fit"
    tighter = no.tree.copy()
    assert tighter.make_consecutive("ef")
    for change in {"tree": type(no.tree)("abcdef")}, {"tree": tighter}, {"order": list("abcdef")}:
        assert not consec.verify(sets, replace(no, **change))
    yes = consec.check_consecutive_ones(sets[:3], circular=circular)
    assert not consec.verify(sets[:3], replace(yes, first_misfit=0))
    assert not consec.verify(sets[:3], replace(yes, order=None))
