"""`consec planar` and `consec interval`."""

import random
from xml.etree import ElementTree

import pytest
from second_opinion import check_embedding, check_interval, check_planar

# Vertices, and whether it is planar.
REAL_GRAPHS = {
    "4elt.graph": (15606, True),
    "g.41.26.gml": (41, False),
    "grafo3703.45.lgr.gml.pun": (45, False),
    "jagmesh7.mtx": (1138, True),
    "karate.mtx": (34, False),
    "lanl_routes.edgelist": (1358, True),
    "nonplanar_K_3_3.dimacs": (6, False),
    "world.dot": (48, False),
}


@pytest.mark.parametrize("seed", range(24))
def test_random_multigraphs(consec, answer_of, saved, seed):
    rng = random.Random(seed)
    edges = [rng.choices("abcdefghi", k=2) for _ in range(4 + 3 * seed // 2)]
    file = saved("in.edges", edges)
    planar, interval = answer_of("planar", file, "--faces"), answer_of("interval", file)
    check_planar(planar, edges)
    check_interval(interval, edges)
    for subcommand, answer in [("planar", planar), ("interval", interval)]:
        quiet = consec(subcommand, file, "--quiet")
        assert (quiet.status, quiet.out, quiet.err) == (0 if answer[subcommand] else 1, "", "")


@pytest.mark.parametrize("name", REAL_GRAPHS)
def test_real_graphs(consec, answer_of, shared_data, name):
    vertices, planar = REAL_GRAPHS[name]
    answer = answer_of("planar", shared_data / name, "--faces")
    assert answer["planar"] == planar
    check_planar(answer)
    interval = answer_of("interval", shared_data / name)
    if planar:
        check_interval(interval, answer["edges"])
    text = consec("planar", shared_data / name, "--faces").out
    assert f"{vertices} vertices" in text and text.count("\n") < 70


def test_known_cases(answer_of, saved, known_cases):
    cases = [case for case in known_cases if "edges" in case]
    assert cases
    for case in cases:
        edges = [(str(u + 1), str(v + 1)) for u, v in case["edges"]]
        file = saved("case.dimacs", [("p edge", case["n"], len(edges)), *(("e", *edge) for edge in edges)])
        answer = answer_of("planar", file, "--faces")
        assert answer["planar"] == case["expected"]["planar"]
        check_planar(answer, edges)
        check_interval(answer_of("interval", file), edges)
        if answer["planar"]:
            assert len(answer["rotation"]) == case["n"]
        else:
            assert len(answer["kuratowski"]["edges"]) <= 15


def test_each_component_has_its_own_faces(answer_of, saved):
    answer = answer_of("planar", saved("in.edges", ["ab", "bc", "ca", "de", "ef", "fd", "gg"]), "--faces")
    assert check_embedding(answer) == 6 and answer["rotation"]["g"] == [6, 6]


@pytest.mark.parametrize(
    ("subcommand", "name", "status"),
    [
        ("planar", "cube", 0),
        ("planar", "petersen", 1),
        ("interval", "meetings", 0),
        ("interval", "cube", 1),
        ("interval", "alibis", 1),
    ],
)
def test_text_and_picture(consec, tmp_path, subcommand, name, status):
    result = consec(subcommand, f"examples/{name}.edges", "--svg", tmp_path / "out.svg")
    read_as, verdict, *_, last = result.out.splitlines()
    assert result.status == status
    assert read_as.startswith("Read as edges") and verdict.startswith("No" if status else "Yes")
    assert last.split()[0].rstrip(":") in ElementTree.parse(tmp_path / "out.svg").getroot().itertext()


@pytest.mark.parametrize("subcommand", ["planar", "interval"])
def test_names_stay_text(consec, answer_of, tmp_path, subcommand):
    file = tmp_path / "in.csv"
    file.write_text('source,target\n007,"a ""b"", c"\n007,back\\slash\n7,bell\x1b[0m墓\n', encoding="utf-8")
    names = list(answer_of(subcommand, file)["rotation" if subcommand == "planar" else "intervals"])
    assert names == ["007", 'a "b", c', "back\\slash", "7", "bell\x1b[0m墓"]
    assert "\x1b" not in consec(subcommand, file).out
