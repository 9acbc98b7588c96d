"""Misuse raises or works. It never ends the interpreter."""

import contextlib
import gc
import random
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pytest

import consec


@contextlib.contextmanager
def switch_interval(seconds):
    before = sys.getswitchinterval()
    sys.setswitchinterval(seconds)
    try:
        yield
    finally:
        sys.setswitchinterval(before)


class Meddler:
    """A label that runs `action` whenever it is hashed, compared or printed."""

    action = staticmethod(lambda: None)

    def meddle(self):
        action, Meddler.action = Meddler.action, lambda: None
        try:
            action()
        finally:
            Meddler.action = action

    def __hash__(self):
        self.meddle()
        return 1

    def __eq__(self, other):
        self.meddle()
        return self is other

    def __str__(self):
        self.meddle()
        return "meddler"


def test_iterators_and_nodes_outlive_changes():
    tree = consec.PQTree("abcd")
    orders, root = iter(tree), tree.root
    next(orders)
    tree.replace("abc", "x")
    del tree
    assert len(list(orders)) == 23 and root.leaves == list("abcd")


def test_threads_may_share_a_tree():
    tree = consec.PQTree(range(40))

    def work(worker):
        for i in range(worker, 39, 4):
            assert tree.make_consecutive([i, i + 1])
            for _ in range(10):
                tree.add_leaf(("extra", worker))
                assert ("extra", worker) in tree.order()
                tree.remove_leaf(("extra", worker))

    with switch_interval(1e-6), ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
    assert list(tree) == [list(range(40)), list(range(39, -1, -1))]


def test_labels_that_change_the_tree_in_the_middle_of_a_call(monkeypatch):
    rng = random.Random(1)
    labels = [Meddler() for _ in range(8)]
    outcomes = set()
    for _ in range(300):
        monkeypatch.setattr(Meddler, "action", lambda: None)
        tree = rng.choice([consec.PQTree, consec.PCTree])(labels[:6])
        mark = tree.checkpoint()
        calls = [
            lambda t=tree: t.make_consecutive(rng.sample(labels[:6], 3)),
            lambda t=tree: t.replace(rng.sample(labels, 2), rng.sample(labels, 2)),
            lambda t=tree, m=mark: t.rollback(m),
            lambda t=tree: t.__init__(labels[:2]),
            lambda t=tree: (t.intersect(t.copy()), repr(t), t.sample(), t.to_svg()),
        ]
        Meddler.action = lambda calls=calls: rng.random() < 0.05 and rng.choice(calls)()
        for call in rng.choices(calls, k=5):
            try:
                call()
                outcomes.add("works")
            except (LookupError, ValueError, RuntimeError):
                outcomes.add("raises")
    assert outcomes == {"works", "raises"}


@pytest.mark.parametrize(
    "call", [consec.check_consecutive_ones, consec.check_planarity, consec.check_interval]
)
def test_labels_that_empty_the_input_or_raise(call, monkeypatch):
    data = [[Meddler(), Meddler()] for _ in range(50)]
    monkeypatch.setattr(Meddler, "action", lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        call(data)
    Meddler.action = lambda: ([row.clear() for row in data], data.clear())
    assert call(data)


def test_a_graph_that_changes_while_it_is_read(monkeypatch):
    graph = nx.path_graph([Meddler() for _ in range(20)])
    monkeypatch.setattr(Meddler, "action", graph.clear)
    with pytest.raises(RuntimeError, match="changed size"):
        consec.networkx.check_planarity(graph)
    assert gc.isenabled()


def test_objects_that_were_never_initialised():
    for kind in consec.PQTree, consec.PQRTree, consec.Node:
        with pytest.raises(AttributeError):
            repr(kind.__new__(kind))


@pytest.mark.parametrize(
    "name",
    [
        "has_consecutive_ones",
        "check_consecutive_ones",
        "keep_consecutive",
        "pqr_tree",
        "is_planar",
        "check_planarity",
        "is_interval",
        "check_interval",
        "is_outerplanar",
        "check_outerplanarity",
        "is_chordal",
        "check_chordal",
    ],
)
def test_whole_input_calls_release_the_gil(name):
    """With switching turned off, the other thread runs only if the call lets it."""
    path = np.column_stack([np.arange(20_000), np.arange(1, 20_001)]).tolist()
    on_sets = hasattr(consec._core.SetFamily, name)
    core = (consec._core.read_sets(path, None) if on_sets else consec._core.read_edges(path, None, None))[0]
    arguments = [False, []] if name == "keep_consecutive" else [False] * on_sets
    go, ran = threading.Event(), []
    with switch_interval(1000):
        thread = threading.Thread(target=lambda: ran.append(go.wait()))
        thread.start()
        go.set()
        released = any(getattr(core, name)(*arguments) is not None and ran for _ in range(1000))
    thread.join()
    assert released


def test_exit_while_daemon_threads_are_inside_calls(python):
    script = """
import itertools, threading, time, consec
def forever(call, make):
    while True:
        call(make())
edges = [(i, i + 1) for i in range(2000)]
for job in (consec.is_planar, lambda: edges), (consec.has_consecutive_ones, lambda: (e for e in edges)):
    threading.Thread(target=forever, args=job, daemon=True).start()
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)
time.slow = Slow()  # dies during finalisation, and gives the threads their turn
time.sleep(0.1)
print("done")
"""
    assert python("-c", script) == "done\n"


def test_a_signal_ends_an_endless_input(python):
    script = """
import itertools, signal, consec
signal.signal(signal.SIGALRM, signal.default_int_handler)
try:
    signal.setitimer(signal.ITIMER_REAL, 0.05)
    consec.is_planar(itertools.repeat((0, 1)))
except KeyboardInterrupt:
    print("interrupted")
"""
    assert python("-c", script) == "interrupted\n"
