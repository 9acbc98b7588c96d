"""`consec outerplanar` and `consec chordal`, also under `filter` and `verify`."""

import subprocess

import networkx as nx
import pytest

CLASSES = ["outerplanar", "chordal"]
DIAMOND = ["ab", "bc", "cd", "da", "ac"]
K23 = ["ax", "ay", "az", "bx", "by", "bz"]


@pytest.mark.parametrize(("name", "counts"), [("outerplanar", [1150, 5291]), ("chordal", [2119, 14524])])
def test_filter_counts_the_graphs_on_eight_and_nine_vertices(consec, sanitized, name, counts):
    for vertices, count in zip("8" if sanitized else "89", counts, strict=False):
        graphs = subprocess.run(["nauty-geng", "-q", vertices], capture_output=True, check=True).stdout
        assert consec("filter", name, "--count", stdin=graphs).out == f"{count}\n"


@pytest.mark.parametrize("name", CLASSES)
def test_answers_agree_with_networkx_and_hold(consec, answer_of, saved, name):
    verdicts = set()
    for seed in range(12):
        graph = nx.gnm_random_graph(8, 6 + seed, seed)
        with_apex = nx.Graph([*graph.edges, *((vertex, "apex") for vertex in graph)])
        expected = nx.is_chordal(graph) if name == "chordal" else nx.is_planar(with_apex)
        file = saved("g.edges", graph.edges)
        assert answer_of(name, file)[name] == expected
        assert consec(name, file, "--quiet").status == (not expected)
        verdicts.add(expected)
    assert verdicts == {True, False}


def test_k4_in_text_and_json(consec, answer_of, saved):
    file = saved("g.edges", [*DIAMOND, "bd"])
    obstruction = answer_of("outerplanar", file)["obstruction"]
    assert (obstruction["type"], sorted(obstruction["branch_vertices"])) == ("K4", list("abcd"))
    assert "subdivision of K4.\nThese paths join every two of " in consec("outerplanar", file).out


def k23(**changes):
    paths = [list(edge) for edge in K23]
    return {"obstruction": {"type": "K23", "branch_vertices": list("abxyz"), "paths": paths, **changes}}


def cycle(vertices, kind="chordless-cycle"):
    return {"obstruction": {"type": kind, "vertices": list(vertices)}}


@pytest.mark.parametrize(
    ("edges", "answer", "flaw"),
    [
        (DIAMOND, {"outerplanar": True, "order": list("acbd")}, "vertices 'a' and 'b' crosses"),
        (DIAMOND, {"outerplanar": True, "order": list("abc")}, "lacks vertex 'd'"),
        (DIAMOND, {"outerplanar": True}, "order"),
        (DIAMOND, {"outerplanar": True, "order": list("abcd"), **k23()}, "obstruction"),
        (K23, {"outerplanar": False, **k23(), "order": []}, "order"),
        (K23, {"outerplanar": False, **k23(type="K33")}, "neither K4 nor K23"),
        (K23, {"outerplanar": False, **k23(type="K4")}, "four branch vertices"),
        (K23, {"outerplanar": False, **k23(branch_vertices=list("axbyz"))}, "stays on one side"),
        (K23, {"outerplanar": False, **k23(paths=[["a", "b"]])}, "no edge between"),
        (K23, {"outerplanar": False, **k23(paths=[[]])}, "empty"),
        (DIAMOND, {"chordal": True, "order": list("abcd")}, "later neighbours of vertex 'a'"),
        (DIAMOND, {"chordal": True, "order": list("bdac"), **cycle("abcd")}, "obstruction"),
        (DIAMOND, {"chordal": False, **cycle("abcd")}, "chord between vertices 'a' and 'c'"),
        (K23, {"chordal": False, **cycle("axby", "asteroidal-triple")}, "not chordless-cycle"),
        (K23, {"chordal": False, **cycle("axby"), "order": []}, "order"),
    ],
)
def test_verify_names_the_flaw(verify, saved, edges, answer, flaw):
    result = verify(saved("g.edges", edges), answer)
    assert result.status == 1 and flaw in result.out
