"""`consec verify`: stored answers hold, damaged ones give status 1 and malformed ones status 2."""

import json
from pathlib import Path

import pytest

ANSWERS = Path(__file__).parent / "answers"
STORED = {path.stem: path for path in sorted(ANSWERS.glob("*.json"))}
GONE = object()


def stored(name):
    (file,) = ANSWERS.glob(f"inputs/{name.split('-')[0]}.*")
    return file, json.loads(STORED[name].read_text())


def changed(answer, path, change):
    """The answer with the value at a dotted path replaced by `change`, or by what it makes of the value."""
    *keys, last = (int(key) if key.isdigit() else key for key in path.split("."))
    holder = answer
    for key in keys:
        holder = holder[key]
    if change is GONE:
        del holder[last]
    else:
        holder[last] = change(holder[last]) if callable(change) else change
    return answer


def swap_first_two(items):
    return [items[1], items[0], *items[2:]]


def turned(items):
    return items[1:] + items[:1]


@pytest.mark.parametrize("name", STORED)
def test_stored_answers_hold_in_every_key(consec, name):
    file, answer = stored(name)
    verdict = consec("verify", file, STORED[name], "--json")
    assert (verdict.status, verdict.json["holds"]) == (0, True)
    assert set(verdict.json["checked"]) == set(answer) - {"circular", "rows", "seed"}


@pytest.mark.parametrize("name", STORED)
def test_the_opposite_answer_does_not_hold(verify, name):
    file, answer = stored(name)
    assert verify(file, changed(answer, next(iter(answer)), lambda yes: not yes)).status == 1


DAMAGE = [
    ("graves-list", "order", turned, "not consecutive"),
    ("graves-list", "order.0", GONE, "is missing"),
    ("graves-list", "order.0", "sword", "'sword'"),
    ("graves-list", "order.0", "pin", "'pin' is listed twice"),
    ("graves-list", "order", GONE, "'order'"),
    ("graves-list", "tree", lambda tree: f"({tree[1:-1]})", "every order of the tree"),
    ("graves-list", "tree", lambda tree: tree[:-1], "broken"),
    ("graves-list", "tree", lambda tree: tree.replace("pin", "nail"), "'nail'"),
    ("graves-list", "tree", lambda tree: tree.replace(" pin", ""), ""),
    ("graves-list", "count", "3", "count"),
    ("graves-list", "orders.1", turned, "not consecutive"),
    ("graves-list", "orders", lambda orders: orders + orders, "twice"),
    ("graves-list", "rows", True, "no element"),
    ("graves-list", "dropped", ["G1"], "drops"),
    ("probes-sample", "tree", lambda tree: tree.replace("(", "").replace(")", ""), "that the sets do not"),
    ("probes-sample", "seed", GONE, "twice"),
    ("shifts-circular", "circular", GONE, "not consecutive"),
    ("shifts-circular", "orders", lambda orders: [orders[0], turned(orders[0])], "twice"),
    ("disturbed-rows", "conflict.sets.0", GONE, "pattern"),
    ("disturbed-rows", "conflict.elements.0", GONE, "pattern"),
    ("disturbed-rows", "conflict.sets", lambda sets: [sets[0], *sets], "twice"),
    ("disturbed-rows", "conflict.type", "V", "pattern"),
    ("disturbed-rows", "conflict.type", "VI", "'VI'"),
    ("disturbed-rows", "conflict", GONE, "'conflict'"),
    ("disturbed-rows", "circular", True, "circular"),
    ("disturbed-rows", "first_misfit", "amber bead", "not the first"),
    ("disturbed-rows", "count", "1", "count"),
    ("disturbed-rows", "orders", [["G1"]], "lists orders"),
    ("disturbed-rows", "order", ["G1"], "opposite"),
    ("disturbed-keep", "dropped", [], "drops no set"),
    ("disturbed-keep", "dropped", ["G1", "G8"], "'G1'"),
    ("disturbed-keep", "dropped", ["G1"], "set 'G"),
    ("disturbed-keep", "dropped", lambda sets: sets + sets, "twice"),
    ("disturbed-keep", "count", "0", "count"),
    ("knots-conflicts", "pqr_tree", lambda tree: tree.replace("{", "(").replace("}", ")"), "PQR-tree"),
    ("knots-conflicts", "conflict_groups.1", GONE, "each R-node"),
    ("knots-conflicts", "conflict_groups.0.sets.0", GONE, "group"),
    ("knots-conflicts", "conflict_groups.0.conflict.elements.0", GONE, "pattern"),
    ("knots-conflicts", "conflict_groups.0.sets", lambda sets: sets + sets, "group"),
    ("knots-conflicts", "conflict_groups", turned, "group"),
    ("knots-conflicts", "first_misfit", "7", "not the first"),
    ("knots-circular", "conflict.type", "I", "circular"),
    ("cube-faces", "rotation.a", swap_first_two, "not planar"),
    ("cube-faces", "rotation.a.0", GONE, "vertex 'a'"),
    ("cube-faces", "rotation.a.0", 2**32, "no edge"),
    ("cube-faces", "rotation.a.0", -1, "no edge"),
    ("cube-faces", "rotation.h", GONE, "'h' has no rotation"),
    ("cube-faces", "rotation.z", [], "'z'"),
    ("cube-faces", "edges.0", GONE, "11 edges"),
    ("cube-faces", "edges", swap_first_two, "edge 0"),
    ("cube-faces", "faces.0", GONE, "faces"),
    ("cube-faces", "faces.0", swap_first_two, "faces"),
    ("cube-faces", "faces.0", [], "faces"),
    ("petersen-planar", "kuratowski.type", "K5", "K5"),
    ("petersen-planar", "kuratowski.type", "K7", "'K7'"),
    ("petersen-planar", "kuratowski.edges.0", GONE, "the subgraph"),
    ("petersen-planar", "kuratowski.edges.0", ["a", "c"], "no edge between"),
    ("petersen-planar", "kuratowski.edges", lambda edges: [edges[0], *edges], "twice"),
    ("petersen-planar", "kuratowski.branch_vertices", turned, "side"),
    ("petersen-planar", "kuratowski.paths.0", GONE, ""),
    ("petersen-planar", "kuratowski.paths.0", [], "empty"),
    ("meetings-interval", "intervals.Ada", [-5, 50], "not adjacent"),
    ("meetings-interval", "intervals.Ada", [50, 50], "vertices 'Ada' and 'Ben'"),
    ("meetings-interval", "intervals.Ada", GONE, "'Ada' has no interval"),
    ("cube-interval", "obstruction.vertices", swap_first_two, "not adjacent"),
    ("cube-interval", "obstruction.vertices", list("abcgfe"), "chord"),
    ("cube-interval", "obstruction.type", "asteroidal-triple", "three"),
    ("cube-interval", "obstruction.type", "claw", "'claw'"),
    ("alibis-interval", "obstruction.paths.0.1", GONE, "not adjacent"),
    ("alibis-interval", "obstruction.paths", turned, "path 0"),
]


@pytest.mark.parametrize(("name", "path", "change", "reason"), DAMAGE)
def test_damage_is_found_and_named(verify, name, path, change, reason):
    file, answer = stored(name)
    result = verify(file, changed(answer, path, change))
    assert (result.status, result.err) == (1, "")
    assert reason in result.out.split("The answer does not hold: ")[1]


@pytest.mark.parametrize(
    ("name", "path", "change"),
    [
        ("graves-list", "ok", "yes"),
        ("graves-list", "ok", GONE),
        ("graves-list", "planar", True),
        ("graves-list", "order.0", 1),
        ("graves-list", "count", 2),
        ("graves-list", "tree", None),
        ("disturbed-rows", "conflict.sets", GONE),
        ("cube-faces", "rotation", []),
        ("cube-faces", "rotation.a.0", 0.5),
        ("cube-faces", "edges.0", ["a"]),
        ("meetings-interval", "intervals.Ada", [1]),
        ("meetings-interval", "intervals.Ada", [0, 2**63]),
    ],
)
def test_the_wrong_form_is_bad_input(verify, name, path, change):
    file, answer = stored(name)
    assert "standard input" in verify(file, changed(answer, path, change)).error


@pytest.mark.parametrize(
    "text", ["", "Yes.", '{"ok": true', '{"ok": 1e999}', "[]", "{} {}", "[" * 10**5 + "]" * 10**5], ids=len
)
def test_what_is_no_answer_is_bad_input(consec, text):
    assert len(consec("verify", "examples/graves.csv", "-", stdin=text).error) < 250


def test_a_syntax_error_has_its_line(consec):
    assert (
        "input:2: not JSON" in consec("verify", "examples/graves.csv", "-", stdin='{"ok": true,\n x\n}').error
    )


@pytest.mark.parametrize(
    ("name", "paths", "flags"),
    [
        ("graves-list", ["tree"], []),
        ("disturbed-keep", ["tree", "conflict", "first_misfit"], []),
        ("shifts-circular", ["circular"], ["--circular"]),
        ("disturbed-rows", ["rows"], ["--rows"]),
        ("knots-circular", ["circular"], []),
        ("cube-faces", ["edges"], []),
        ("petersen-planar", ["kuratowski.paths"], []),
        ("petersen-planar", ["kuratowski.paths", "kuratowski.branch_vertices"], []),
    ],
)
def test_an_answer_from_elsewhere_may_say_less(verify, name, paths, flags):
    file, answer = stored(name)
    for path in paths:
        changed(answer, path, GONE)
    result = verify(file, {**answer, "comment": "mine"}, "--quiet", *flags)
    assert (result.status, result.out, result.err) == (0, "", "")


def test_branch_vertices_without_paths_are_checked(verify):
    file, answer = stored("petersen-planar")
    changed(answer, "kuratowski.paths", GONE)
    result = verify(file, changed(answer, "kuratowski.branch_vertices", turned))
    assert result.status == 1 and "stays on one side" in result.out


def test_faces_may_start_anywhere(verify):
    file, answer = stored("cube-faces")
    assert (
        verify(file, changed(answer, "faces", lambda faces: [turned(face) for face in faces[::-1]])).status
        == 0
    )


def test_a_count_without_its_tree_is_checked(verify):
    file, answer = stored("graves-list")
    verdict = verify(file, {"ok": True, "order": answer["order"], "count": "5"}, "--json").json
    assert verdict.pop("input") == {"format": "csv", "rows": 7, "columns": 8}
    assert verdict == {"holds": False, "flaw": "the count is not the number of orders"}
