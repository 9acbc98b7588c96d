"""The NetworkX backend and the stand-ins, on the oldest and the newest NetworkX that the manual names.

scripts/setup puts those releases into folders of their own. NetworkX reads its settings when it is imported,
so nearly every test runs in a fresh interpreter.
"""

import json
import re
import sys
from pathlib import Path

import networkx as nx
import pytest

import consec

OLDEST, OLDEST_WITH_BACKEND, NEWEST = "2.8.1", "3.4", "3.7"
FUNCTIONS = {"is_planar", "is_chordal", "check_planarity", "check_planarity_recursive"}
FUNCTIONS |= {"get_counterexample", "get_counterexample_recursive"}

# Counts the calls that reach the backend, and those that reach NetworkX's own planarity test.
SPY = """
import collections, networkx as nx, consec._backend as backend
reached = collections.Counter()
def spy(holder, name):
    function = getattr(holder, name)
    def call(*arguments, **keywords):
        reached[name] += 1
        return function(*arguments, **keywords)
    setattr(holder, name, call)
for name in nx.utils.backends.backend_info["consec"]["functions"]:
    spy(backend, name)
spy(nx.algorithms.planarity, "LRPlanarity")
"""

PROGRAM = """
import json, warnings
from networkx.algorithms.planarity import get_counterexample
warnings.simplefilter("error")
graph = nx.complete_graph(5)
view = graph.subgraph(range(5))
assert not nx.is_planar(graph) and not nx.is_planar(view) and nx.is_chordal(graph)
assert get_counterexample(graph).number_of_edges() == 10
graph.remove_edge(0, 1)
assert nx.is_planar(view) and type(nx.check_planarity(graph)[1]) is nx.PlanarEmbedding
assert len(nx.planar_layout(graph)) == 5 and nx.shortest_path_length(graph, 0, 1) == 2
print(json.dumps(reached))
"""

STAND_INS = """
import consec, random, networkx as nx
assert nx.__version__ == VERSION
for seed in range(24):
    graph = nx.relabel_nodes(nx.gnm_random_graph(9, 4 + seed, seed, seed % 2), lambda v: (v, "v"))
    graph.add_edge((0, "v"), (0, "v"))
    planar, found = consec.networkx.check_planarity(graph, True)
    assert planar == nx.check_planarity(graph)[0] == nx.check_planarity(found)[0]
    if planar:
        found.check_structure()
        assert set(found) == set(graph) == set(nx.combinatorial_embedding_to_pos(found))
        assert all(set(found.neighbors_cw_order(v)) == set(nx.all_neighbors(graph, v)) - {v} for v in graph)
        found.add_half_edge_first("new", (1, "v"))
        found.add_half_edge_first((1, "v"), "new")
        found.check_structure()
"""


def release(version):
    folder = Path(sys.prefix) / f"networkx-{version}"
    if not folder.exists() or (version == NEWEST and sys.version_info < (3, 11)):
        pytest.skip(f"NetworkX {version} is not installed, or needs a newer Python")
    return [folder]


def test_the_versions_here_are_those_that_we_claim():
    manual = (Path(__file__).parents[2] / "docs/networkx.md").read_text()
    assert [".".join(map(str, known)) for known in consec.networkx._KNOWN_VERSIONS] == [OLDEST[:3], NEWEST]
    assert f"{OLDEST[:3]} to {NEWEST}" in manual and f"NetworkX {OLDEST_WITH_BACKEND} or later" in manual


@pytest.mark.parametrize("version", [OLDEST, OLDEST_WITH_BACKEND, NEWEST])
def test_the_stand_ins(python, version):
    script = f"VERSION = {version!r}{STAND_INS}"
    watched = "import consec\nconsec.networkx._fill_publicly = None\n"
    python("-c", watched + script, first=release(version))
    python("-c", "import consec\nconsec.networkx._KNOWN_VERSIONS = (), ()\n" + script, first=release(version))


@pytest.mark.parametrize("version", ["2.7.1", "3.8rc0.dev0", "3.10", "4.0", "unknown"])
def test_an_unknown_version_gets_only_public_calls(version, monkeypatch):
    graph = nx.MultiGraph([*nx.icosahedral_graph().edges, (0, 0), (0, 1)])
    graph.add_node("alone")
    monkeypatch.setattr(nx, "__version__", NEWEST)
    expected = consec.networkx.check_planarity(graph)[1]
    monkeypatch.setattr(nx, "__version__", version)
    monkeypatch.setattr(consec.networkx, "_fill_privately", None)
    assert nx.utils.graphs_equal(consec.networkx.check_planarity(graph)[1], expected)


@pytest.mark.parametrize("version", [OLDEST_WITH_BACKEND, NEWEST])
def test_the_own_tests_of_networkx_pass_through_the_backend(python, version, tmp_path):
    (tmp_path / "spy.py").write_text(
        f"{SPY}\nimport json\ndef pytest_sessionfinish():\n    json.dump(reached, open('reached', 'w'))\n"
    )
    modules = [
        f"networkx.algorithms.tests.test_{name}" for name in ("planarity", "planar_drawing", "chordal")
    ]
    options = ["-q", "-p", "spy", "-p", "no:cacheprovider", "--pyargs", *modules]
    settings = {"NETWORKX_TEST_BACKEND": "consec", "NETWORKX_FALLBACK_TO_NX": "True"}
    output = python(
        "-m", "pytest", *options, first=release(version), PYTEST_DISABLE_PLUGIN_AUTOLOAD="1", **settings
    )
    assert int(re.search(r"^(\d+) passed in", output, re.MULTILINE)[1]) > 40
    assert (
        set(json.loads((tmp_path / "reached").read_text())) | {"is_planar"} == FUNCTIONS
    )  # they never call that one


@pytest.mark.parametrize("version", [OLDEST_WITH_BACKEND, NEWEST])
def test_an_unchanged_program_reaches_the_backend_and_hears_nothing_of_a_cache(python, version):
    output = python("-c", SPY + PROGRAM, first=release(version), NETWORKX_BACKEND_PRIORITY="consec")
    assert json.loads(output) == {
        "is_planar": 3,
        "is_chordal": 1,
        "get_counterexample": 1,
        "check_planarity": 2,
    }


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, set()),
        ({"": "networkx,consec"}, set()),
        ({"": "consec", "_GENERATORS": "networkx"}, {"is_planar", "is_chordal"}),
    ],
)
def test_the_settings_of_the_user_hold(python, settings, expected):
    variables = {f"NETWORKX_BACKEND_PRIORITY{suffix}": value for suffix, value in settings.items()}
    assert set(json.loads(python("-c", SPY + PROGRAM, **variables))) == expected | {"LRPlanarity"}


def test_what_is_no_graph_of_networkx_is_left_to_it():
    class Lookalike:
        nodes = edges = ()

    with nx.config.backend_priority(algos=["consec"]):
        assert nx.is_planar(Lookalike())


def test_the_keyword():
    k5, square = nx.complete_graph(5), nx.cycle_graph(4)
    assert not nx.is_planar(k5, backend="consec") and not nx.is_chordal(G=square, backend="consec")
    assert nx.check_planarity(k5, backend="consec") == (False, None)
    assert len(nx.check_planarity(k5, counterexample=True, backend="consec")[1].edges) == 10
    with pytest.raises(nx.NetworkXException, match="is planar"):
        consec.networkx.get_counterexample(square)
    for kind in nx.DiGraph, nx.MultiGraph:
        with pytest.raises(nx.NetworkXNotImplemented):
            consec.networkx.is_chordal(kind(square))
