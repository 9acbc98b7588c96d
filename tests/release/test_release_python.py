"""Every public name and keyword of the Python package of 0.1.0."""

import networkx as nx
import pytest

consec = pytest.importorskip("consec", reason="the Python package is not built")

TRIANGLE = {"x": "ab", "y": "bc", "z": "ac"}
OPTIONS = {"sets": TRIANGLE, "circular": False, "elements": "abc"}
SQUARE = ["ab", "bc", "cd", "da"]


def test_names():
    names = """AsteroidalTriple Checkpoint Conflict ConflictGroup IntervalAnswer KeepAnswer KuratowskiSubgraph
        Node OnesAnswer PCTree PQRTree PQTree PlanarityAnswer Verdict check_consecutive_ones check_interval
        check_planarity grid_layout has_consecutive_ones is_interval is_planar keep_consecutive pqr_tree
        verify verify_order"""
    assert set(names.split()) <= set(consec.__all__)
    assert tuple(map(int, consec.__version__.split(".")[:2])) >= (0, 1)


@pytest.mark.parametrize(("name", "count"), [("PQTree", 12), ("PCTree", 4)])
def test_trees(name, count):
    kind = getattr(consec, name)
    tree, other = kind[str](leaves="abcd"), kind.parse(text="((a b) c d)")
    assert kind().leaves == () and tree.leaves == tuple("abcd") and tree.has_leaf(leaf="a")
    mark = tree.checkpoint()
    assert isinstance(mark, consec.Checkpoint) and tree.intersect(other=other) and tree == other
    assert tree.count() == len(list(tree.orders())) == len(list(tree)) == count
    assert tree.order() == list("abcd") and tree.sample(rng=1) in tree and tree.sample() in tree
    assert kind.parse(str(tree)) == tree.copy() and repr(tree).startswith(f"<{name} ")
    assert "<svg" in tree.to_svg() and tree._repr_svg_() == tree.to_svg()
    assert tree.make_consecutive(leaves="bc") and not tree.can_make_consecutive(leaves="ac")
    tree.rollback(checkpoint=mark)
    with tree.checkpoint() as block:
        assert tree.replace(old="ab", new="x")
        tree.add_leaf_beside(neighbour="x", leaf="y")
        tree.remove_leaf(leaf="c")
        block.commit()
    assert sorted(tree.leaves) == list("dxy")


def test_nodes():
    tree = consec.PQTree("ab")
    tree.add_leaf(leaf="c")
    root = tree.root
    assert isinstance(root, consec.Node) and (root.kind, root.leaves) == ("P", list("abc"))
    assert list(tree.nodes()) == [root, *root.children] and len(set(tree.nodes())) == 4


def test_consecutive_ones():
    assert not consec.has_consecutive_ones(**OPTIONS) and consec.has_consecutive_ones(TRIANGLE, circular=True)
    no = consec.check_consecutive_ones(**OPTIONS)
    conflict = consec.Conflict(type="I", sets=list("xyz"), elements=list("abc"))
    tree = consec.PQTree.parse("[a b c]")
    assert no == consec.OnesAnswer(order=None, tree=tree, first_misfit="z", conflict=conflict)
    assert no == consec.OnesAnswer(None, tree, "z", consec.Conflict("I", list("xyz"), list("abc")))
    kept = consec.keep_consecutive(**OPTIONS, weights=[3, 2, 1])
    assert kept == consec.KeepAnswer(order=list("abc"), tree=tree, dropped=["z"])
    pqr = consec.pqr_tree(**OPTIONS)
    assert isinstance(pqr, consec.PQRTree) and (str(pqr), pqr.order) == ("{a b c}", list("abc"))
    assert pqr.groups == [consec.ConflictGroup(sets=list("xyz"), conflict=conflict)]
    assert pqr.root == next(pqr.nodes()) and pqr.root.kind == "R"
    for answer in no, kept, pqr:
        assert not answer and not answer.ok and "<svg" in answer.to_svg()
        assert consec.verify(data=TRIANGLE, answer=answer, elements="abc") == consec.Verdict(flaw="")
    verdict = consec.verify_order(**OPTIONS, order="abc")
    assert not verdict and not verdict.ok and verdict.flaw == "set 2 is not consecutive"


def test_planarity():
    assert consec.is_planar(graph=SQUARE, vertices="abcd")
    yes = consec.check_planarity(graph=SQUARE, vertices="abcd")
    assert yes == consec.PlanarityAnswer(
        edges=list(map(tuple, SQUARE)), rotation=yes.rotation, kuratowski=None
    )
    assert yes.ok and sorted(yes.rotation["a"]) == [0, 3] and sorted(yes.neighbours(vertex="a")) == ["b", "d"]
    assert list(map(sorted, yes.faces())) == [list("abcd")] * 2 and "<svg" in yes.to_svg()
    assert len(set(consec.grid_layout(answer=yes).values())) == 4
    assert consec.verify(SQUARE, yes, vertices="abcd")

    found = consec.check_planarity(nx.complete_graph(5)).kuratowski
    assert found == consec.KuratowskiSubgraph(
        type="K5", branch_vertices=found.branch_vertices, edges=found.edges
    )
    assert sorted(found.branch_vertices) == list(range(5)) and len(found.edges) == len(found.paths) == 10


def test_stand_ins_for_networkx():
    assert consec.networkx.is_planar(G=nx.complete_graph(4))
    assert isinstance(consec.networkx.check_planarity(nx.complete_graph(4))[1], nx.PlanarEmbedding)
    planar, subgraph = consec.networkx.check_planarity(G=nx.complete_graph(5), counterexample=True)
    assert not planar and subgraph.number_of_edges() == 10


def test_intervals():
    assert not consec.is_interval(graph=SQUARE, vertices="abcd")
    yes = consec.check_interval(graph=["ab"], vertices="ab")
    assert yes == consec.IntervalAnswer(intervals={"a": (0, 0), "b": (0, 0)}, cycle=None, triple=None)
    assert yes.ok and "<svg" in yes.to_svg() and sorted(consec.check_interval(SQUARE).cycle) == list("abcd")
    triple = consec.check_interval(["oa", "aA", "ob", "bB", "oc", "cC"]).triple
    assert triple == consec.AsteroidalTriple(vertices=[path[0] for path in triple.paths], paths=triple.paths)
    assert sorted(triple.vertices) == list("ABC")
