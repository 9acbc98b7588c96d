"""Random sequences of every tree operation give the same in Python as in C++ (tree_driver.cpp)."""

import copy
import pickle
import random
import subprocess
from collections import Counter

import pytest

import consec
from consec import PCTree, PQTree

NAMES = "abcdefgh"
COPIES = [
    lambda tree: tree.copy(),
    copy.copy,
    copy.deepcopy,
    lambda tree: pickle.loads(pickle.dumps(tree)),
]


def with_probe(tree):
    probed = tree.copy()
    probed.add_leaf("probe")
    return probed


class Recording:
    """Changes two trees at random, and notes each call as a line for the driver, with what Python gave."""

    def __init__(self, kind, seed):
        self.kind, self.rng = kind, random.Random(seed)
        self.trees, self.marks = [kind(), kind()], [[], []]
        self.lines, self.results = [], []

    def note(self, which, words, result=None):
        tree = self.trees[which]
        self.lines.append(" ".join(map(str, [which, *words])))
        texts = [str(tree), str(with_probe(tree))] if self.kind is PQTree else [str(tree)]
        self.results.append((result is not False, texts))

    def start(self, which, words, tree):
        self.trees[which], self.marks[which] = tree, []
        self.note(which, words)

    def subset(self, which):
        leaves = sorted(self.trees[which].leaves)
        return self.rng.sample(
            leaves, min(len(leaves), self.rng.choice([0, 1, 2, 2, 2, 3, 3, 4, len(NAMES)]))
        )

    def restrict(self, which, name="make_consecutive"):
        leaves = self.subset(which)
        self.note(which, [name, *leaves], getattr(self.trees[which], name)(leaves))

    def derive(self, which):
        """Makes a tree on the leaves of the other one."""
        other, way = self.trees[1 - which], self.rng.choice(["copy", "parse", "free"])
        if way == "copy":
            tree = self.rng.choice(COPIES)(other)
        elif way == "parse":
            tree = self.kind.parse(str(other))
        else:
            tree = self.kind(self.rng.sample(other.leaves, len(other.leaves)))
        self.start(which, [way], tree)

    def intersect(self, which):
        self.derive(1 - which)
        for _ in range(self.rng.randrange(4)):
            self.restrict(self.rng.randrange(2))
        self.note(which, ["intersect"], self.trees[which].intersect(self.trees[1 - which]))

    def change_leaves(self, which):
        rng, tree = self.rng, self.trees[which]
        leaves, unused = sorted(tree.leaves), [name for name in NAMES if not tree.has_leaf(name)]
        name = rng.choice(["replace", "add_leaf", "add_leaf_beside", "remove_leaf"])
        if name == "replace":
            old = self.subset(which)
            new = rng.sample(old + unused, min(len(old + unused), rng.randrange(5)))
            if old or not leaves or self.kind is PQTree:
                self.note(which, [name, *old, "by", *new], tree.replace(old, new))
            return
        pools = {"add_leaf": [unused], "add_leaf_beside": [leaves, unused], "remove_leaf": [leaves]}[name]
        if all(pools) and hasattr(tree, name):
            arguments = [rng.choice(pool) for pool in pools]
            self.note(which, [name, *arguments], getattr(tree, name)(*arguments))

    def undo(self, which):
        tree, marks = self.trees[which], self.marks[which]
        if marks and self.rng.random() < 0.6:
            del marks[self.rng.randrange(len(marks)) + 1 :]
            self.note(which, ["rollback", len(marks) - 1], tree.rollback(marks[-1]))
        else:
            marks.append(tree.checkpoint())
            self.note(which, ["checkpoint"])

    def sequence(self, length):
        for which in 0, 1:
            leaves = self.rng.sample(NAMES, self.rng.randrange(len(NAMES)))
            self.start(which, ["new", *leaves], self.kind(leaves))
        steps = [self.restrict, self.intersect, self.derive, self.change_leaves, self.undo]
        steps.append(lambda which: self.restrict(which, "can_make_consecutive"))
        for step in self.rng.choices(steps, weights=[3, 2, 1, 5, 4, 1], k=length):
            step(self.rng.randrange(2))


@pytest.mark.parametrize("kind", [PQTree, PCTree])
def test_random_operations_agree_with_cpp(binary, kind):
    recording = Recording(kind, seed=1)
    for _ in range(200):
        recording.sequence(25)
    script = "".join(line + "\n" for line in recording.lines)
    command = [binary.parent / "tests/python/tree_driver", kind.__name__]
    done = subprocess.run(command, input=script, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr

    seen = Counter()
    for i, (line, (result, texts)) in enumerate(
        zip(done.stdout.splitlines(), recording.results, strict=True)
    ):
        their_result, *their_texts = line.split("\t")
        theirs = their_result == "1", list(map(kind.parse, their_texts))
        assert (result, list(map(kind.parse, texts))) == theirs, recording.lines[max(0, i - 20) : i + 1]
        seen[recording.lines[i].split()[1], result] += 1
    # Twelve operations and add_leaf, of which four can refuse.
    assert len(seen) == 12 + (kind is PQTree) + 4, seen


def test_intersect_remembers_that_all_the_leaves_were_made_consecutive():
    a, b = PQTree("abc"), PQTree("abc")
    b.make_consecutive("abc")
    with a.checkpoint():
        assert a.intersect(b) and with_probe(a).count() == 12
    assert with_probe(a).count() == 24


@pytest.mark.parametrize(
    ("sets", "count", "kept_count"),
    [
        (["abc"], 12, 12),
        (["aab", "c"], 12, 12),
        (["ab", "cd", "abcd"], 16, 16),
        (["abcd", "ab", "bc", "ac"], 8, 8),
        (["ab", "bc", "ac", "abcd"], 12, 8),
    ],
)
def test_the_tree_of_an_answer_remembers_a_set_of_all_the_elements(sets, count, kept_count):
    assert with_probe(consec.check_consecutive_ones(sets).tree).count() == count
    assert with_probe(consec.keep_consecutive(sets).tree).count() == kept_count
