"""What holds for the package as a whole: its names, docstrings, pickles, pictures and examples."""

import doctest
import inspect
import pickle
import re
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest

import consec

ROOT = Path(__file__).resolve().parents[2]
GOLDEN = Path(__file__).parent / "golden"
PATH = {"x": ["<a>", "b"], "y": ["b", (1, 2)]}
CYCLE = {**PATH, "z": [(1, 2), "<a>"]}
K5 = list(combinations(["<a>", "b", 3, 4, (5,)], 2))
K4 = [edge for edge in K5 if "b" not in edge]
LEVELS = consec.level_sets([[2, 2, 0], [0, 1, 3], [1, 0, 1]], elements=["<a>", "b", 3])
ONES = [[1] * 3] * 3
SQUARE = [("<a>", 1), (1, 2), (2, 3), (3, "<a>")]
SPIDER = [("o", leg) for leg in range(3)] + [(0, "<a>"), (1, "b"), (2, "c")]


def results():
    """By name: an input, and its answer or tree. Each has the label "<a>"."""
    return {
        "pq": (None, consec.PQTree.parse("[<a> (b c) d]")),
        "pc": (None, consec.PCTree.parse("[<a> (b c) d e]")),
        "order": (PATH, consec.check_consecutive_ones(PATH)),
        "conflict": (CYCLE, consec.check_consecutive_ones(CYCLE)),
        "keep": (CYCLE, consec.keep_consecutive(CYCLE)),
        "pqr": (CYCLE, consec.pqr_tree(CYCLE)),
        "embedding": (K5[1:], consec.check_planarity(K5[1:])),
        "kuratowski": (K5, consec.check_planarity(K5)),
        "intervals": (K5, consec.check_interval(K5)),
        "triple": (SPIDER, consec.check_interval(SPIDER)),
    }


def later_results():
    """The same for the kinds of answer that came after the first release."""
    return {
        "circle": (SPIDER, consec.check_outerplanarity(SPIDER)),
        "k4": (K4, consec.check_outerplanarity(K4)),
        "elimination": (K5, consec.check_chordal(K5)),
        "hole": (SQUARE, consec.check_chordal(SQUARE)),
        "gaps": (CYCLE, consec.best_order(CYCLE)),
        "dropped": (CYCLE, consec.best_order(CYCLE, "dropped")),
        "kept": (K5, consec.keep_planar(K5, range(10))),
        "searched": (K5, consec.best_planar_subgraph(K5)),
        "filtered": (ONES, consec.pmfg(ONES, vertices=["<a>", "b", 3])),
        "unimodal": (LEVELS, consec.best_order(LEVELS)),
    }


def all_results():
    return [value for _, value in (results() | later_results()).values()]


def test_pickles_of_format_1_still_open():
    stored, fresh = pickle.loads((GOLDEN / "format-1.pickle").read_bytes()), results()
    assert stored.keys() == fresh.keys()
    for name, (data, value) in stored.items():
        assert type(value) is type(fresh[name][1]) and bool(value) == bool(fresh[name][1])
        assert value == fresh[name][1] if data is None else consec.verify(data, value)
    assert str(stored["pqr"][1]) == '{<a> b "(1, 2)"}'


def test_pickles_of_the_later_kinds_still_open():
    stored, growing = pickle.loads((GOLDEN / "format-1-later.pickle").read_bytes())
    assert stored.keys() == later_results().keys() and stored["unimodal"][0] == LEVELS
    for name, (data, answer) in stored.items():
        assert consec.verify(data, answer, vertices=list(answer.rotation) if name == "filtered" else None)
    assert growing.edges == K5[:-1] and not growing.can_add_edge(*K5[-1])


def test_a_pickle_remembers_that_all_the_leaves_were_made_consecutive():
    for leaves, count in [("", 24), ("abc", 12)]:
        tree = consec.PQTree("abc")
        tree.make_consecutive(leaves)
        opened = pickle.loads(pickle.dumps(tree))
        opened.add_leaf("d")
        assert opened.count() == count


def test_pickles_name_only_public_classes_and_carry_a_version():
    for value in all_results():
        data = pickle.dumps(value)
        assert b"consec._" not in data and pickle.loads(data) == value
        with pytest.raises(ValueError, match="needs a newer consec"):
            value.__setstate__((2, "anything"))
    for text in "(0 2)", "(0 4000000000)", "(0 1", "(0 0)":
        with pytest.raises(ValueError):
            consec.PQTree().__setstate__((1, ("a", "b"), text, False))


def test_every_result_has_a_picture_with_its_labels():
    for value in all_results():
        picture = ElementTree.fromstring(value._repr_svg_())
        assert picture.tag.endswith("svg") and "<a>" in "".join(picture.itertext())
    assert pickle.loads(pickle.dumps(consec.check_planarity(K5)))._repr_svg_() is None


def test_a_large_answer_has_a_short_repr_and_no_picture():
    answer = consec.check_planarity((i, i + 1) for i in range(60_000))
    assert repr(answer).startswith("PlanarityAnswer(edges=[(0, 1), ") and len(repr(answer)) < 400
    assert answer._repr_svg_() is None


def test_every_public_name_is_documented():
    manual = "".join(page.read_text() for page in ROOT.glob("docs/python*.md"))
    for name in consec.__all__:
        value = getattr(consec, name)
        members = [member for member in dir(value) if member[0] != "_"] if inspect.isclass(value) else []
        members = (
            set(members) - {*dir(tuple), *dir(Warning)}
            if members and issubclass(value, tuple | Warning)
            else members
        )
        assert value.__doc__ and all(re.search(rf"\b{word}\b", manual) for word in [name, *members]), name


def test_docstring_examples():
    failed, tried = doctest.testmod(consec, extraglobs=vars(consec))
    assert (failed, tried > 10) == (0, True)


def test_no_optional_library_is_imported(python):
    script = """
import sys, consec
assert consec.check_consecutive_ones(["ab"]) and consec.check_planarity(["ab"])
assert consec.is_interval({1: [2]}) and consec.keep_planar([(1, 2, 3)], 'weight')
assert consec.pmfg([[1, 2], [2, 1]]) and consec.best_order(consec.level_sets([[1, 2]]))
print({"numpy", "scipy", "pandas", "networkx", "igraph", "typing_extensions"} & set(sys.modules))
"""
    assert python("-c", script) == "set()\n"


def test_the_dask_sweep_counts_right_and_stays_on_loopback(python, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("""
import sys
def only_loopback(event, arguments):
    if event in ("socket.bind", "socket.connect") and isinstance(arguments[1], tuple):
        with open("hosts", "a") as log:
            print(arguments[1][0], file=log)
        if arguments[1][0] != "127.0.0.1":
            raise OSError("not loopback")
sys.addaudithook(only_loopback)
""")
    output = python(ROOT / "examples/sweep.py", "7", "--parts", "5", "--workers", "2")
    assert output == "1044 graphs, 822 planar, 369 interval\n"
    assert set((tmp_path / "hosts").read_text().split()) == {"127.0.0.1"}
