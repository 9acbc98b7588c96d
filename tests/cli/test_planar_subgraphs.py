"""`consec planar` with --keep, --by-weight, --fewest, --write and --count, and the checks of its answers."""

import csv
import itertools
import math
import random

import pytest
from second_opinion import check_embedding

K5 = list(itertools.combinations("abcde", 2))


@pytest.fixture
def field(shared_data):
    folder = shared_data.parent / "field"
    if not folder.is_dir():
        pytest.skip("../shared/field is absent")
    return folder


@pytest.fixture
def weighted(tmp_path):
    """K5, in which a-c is the lightest edge by `weight` and b-d by `cost`."""
    rows = [f"{u},{v},{-1 if u + v == 'bd' else 5},{0.25 if u + v == 'ac' else 2}\n" for u, v in K5]
    (tmp_path / "k5.csv").write_text("source,target,cost,weight\n" + "".join(rows))
    return tmp_path / "k5.csv"


@pytest.fixture
def table(tmp_path):
    """Writes a square table of the vertices v0, v1, ... and returns the path."""

    def save(size, cell):
        rows = [["", *(f"v{j}" for j in range(size))]]
        rows += [[f"v{i}", *(str(cell(i, j)) for j in range(size))] for i in range(size)]
        (tmp_path / "table.csv").write_text("".join(",".join(row) + "\n" for row in rows))
        return tmp_path / "table.csv"

    return save


def test_keep_goes_by_the_file_or_by_a_weight(answer_of, weighted):
    for flags, dropped in [([], "de"), (["--by-weight"], "ac"), (["--weight", "cost"], "bd")]:
        answer = answer_of("planar", weighted, "--keep", *flags)
        assert (answer["planar"], answer["dropped_count"], answer["dropped"]) == (False, 1, [list(dropped)])
        assert answer["kept"]["edges"] == [[u, v] for u, v in K5 if u + v != dropped]
        assert check_embedding(answer["kept"]) == 6


def test_a_planar_graph_keeps_everything(answer_of, saved):
    file = saved("loops.edges", [*K5[1:], "aa", "cb"])
    for flags in [["--keep"], ["--fewest", "dropped"]]:
        answer = answer_of("planar", file, *flags)
        assert (answer["planar"], answer["dropped_count"], len(answer["kept"]["edges"])) == (True, 0, 11)


def test_repeats_with_other_weights_are_told_apart(answer_of, saved):
    rows = [(*edge, weight) for weight in (1, 3, 2) for edge in K5]
    answer = answer_of("planar", saved("thrice.edges", rows), "--keep", "--by-weight")
    assert answer["dropped"] == [["d", "e"]] * 3
    assert answer["kept"]["weights"] == [3] * 9 + [2] * 9 + [1] * 9


def test_a_square_table_offers_every_pair(consec, answer_of, table, saved):
    draw = random.Random(1)
    weights = {pair: draw.randint(-3, 3) for pair in itertools.combinations(range(25), 2)}
    square = table(25, lambda i, j: weights.get((min(i, j), max(i, j)), 1))
    pairs = saved("pairs.edges", [(f"v{i}", f"v{j}", weight) for (i, j), weight in weights.items()])
    answer, expected = (answer_of("planar", file, "--keep", "--by-weight") for file in (square, pairs))
    assert (answer["dropped_count"], answer["input"]["edges"]) == (300 - 69, 300)
    assert (answer["kept"], min(answer["kept"]["weights"])) == (expected["kept"], -3)
    for size in (3, 4, 5):
        small = table(size, lambda i, j: 1 if i == j else -0.5)
        assert answer_of("planar", small, "--keep", "--by-weight")["planar"] == (size < 5)
        assert consec("planar", small, "--keep", "--by-weight", "--quiet").status == (size == 5)


def test_bad_weights_are_named(consec, table, saved, weighted):
    def refusal(file, *flags):
        return consec("planar", file, "--keep", "--by-weight", *flags).error

    assert "not symmetric: 'v1' and 'v3'" in refusal(table(6, lambda i, j: 0.7 if (i, j) == (3, 1) else 0.5))
    assert "row 'v1' and column 'v3' is missing" in refusal(
        table(6, lambda i, j: "NA" if i * j == 3 else 0.5)
    )
    assert "weight" in refusal(saved("bare.edges", K5))
    assert "gap.edges:4" in refusal(saved("gap.edges", [(*e, 1) if i != 3 else e for i, e in enumerate(K5)]))
    assert "no column is called 'price'" in refusal(weighted, "--weight", "price")
    noisy = table(6, lambda i, j: 0.5 + 1e-9 * i)
    assert consec("planar", noisy, "--keep", "--by-weight").status == 1


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--by-weight", "--keep"),
        ("--weight cost", "--keep"),
        ("--keep --weight --json", "--weight takes the name"),
        ("--keep --fewest dropped", "excludes"),
        ("--fewest gaps", "is dropped"),
        ("--keep --seed 1", "--fewest"),
        ("--fewest dropped --effort 0", "above 0"),
        ("--write kept.csv", "--keep or --fewest"),
        ("--keep --write kept.gml", "edge list"),
        ("--keep --write k5.csv", "would replace the input"),
    ],
)
def test_flags_that_do_not_go_together(consec, weighted, flags, words):
    before = weighted.read_text()
    assert words in consec("planar", weighted, *flags.split(), cwd=weighted.parent).error
    assert (list(weighted.parent.iterdir()), weighted.read_text()) == ([weighted], before)


@pytest.mark.parametrize(
    ("name", "top"),
    [
        ("o.csv", "source,target,weight\na,b,2\n"),
        ("o.tsv", "source\ttarget\tweight\n"),
        ("o.edges", "a b 2\n"),
    ],
)
def test_write_keeps_the_weights_also_if_they_are_not_used(consec, answer_of, weighted, name, top):
    out = weighted.parent / name
    assert consec("planar", weighted, "--keep", "--write", out).status == 1
    assert out.read_text().startswith(top)
    again = answer_of("planar", out, "--keep", "--by-weight")
    assert (again["planar"], again["kept"]["weights"]) == (True, [2] * 8 + [0.25])


@pytest.mark.parametrize("name", ["o.csv", "o.tsv", "o.edges", "o.txt"])
@pytest.mark.parametrize(
    "names", [["Jon Snow", 'a"b', "x,y", "#1", "é"], ["p", "c", "e", "a", "n"], list("12345")]
)
def test_what_is_written_reads_back(consec, answer_of, tmp_path, name, names):
    with open(tmp_path / "in.csv", "w", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows([("from", "to"), *itertools.combinations(names, 2)])
    kept = answer_of("planar", tmp_path / "in.csv", "--keep", "--write", tmp_path / name)["kept"]
    assert consec("planar", tmp_path / name, "--json").json["edges"] == kept["edges"]


def test_write_keeps_a_spreadsheet_from_running_a_name(consec, saved, tmp_path):
    consec(
        "planar",
        saved("formula.edges", [("=1+1", "b"), ("b", "-2")]),
        "--keep",
        "--write",
        tmp_path / "o.csv",
    )
    assert (tmp_path / "o.csv").read_text() == "source,target\n'=1+1,b\nb,-2\n"


def test_write_to_standard_output_from_standard_input(consec):
    result = consec("planar", "--format", "edges", "--keep", "--write", "-", stdin="a b 0.1\nb c -2e-9\n")
    assert (result.status, result.out) == (0, "a b 0.1\nb c -2e-09\n")


def test_the_search_is_repeatable(consec, saved):
    draw = random.Random(2)
    file = saved("random.edges", [(draw.randrange(60), draw.randrange(60)) for _ in range(200)])

    def search(*flags):
        return consec("planar", file, "--fewest", "dropped", "--effort", "0.1", "--json", *flags).out

    assert search("--threads", "1") == search("--threads", "3") != search("--seed", "1")


def test_count(consec, answer_of, verify, saved):
    star = saved("star.edges", [("hub", leaf) for leaf in range(30)] + [("hub", "hub")])
    answer = answer_of("planar", star, "--count")
    assert answer["count"] == str(math.factorial(29))
    assert "count is not" in verify(star, {**answer, "count": "2"}).out
    k5 = saved("k5.edges", K5)
    assert consec("planar", k5, "--count").out.endswith("\ncount: 0\n")
    assert "count is not 0" in verify(k5, {**answer_of("planar", k5, "--count"), "count": "2"}).out
    answer = answer_of("planar", k5, "--keep", "--count", "--faces")
    assert (answer["count"], len(answer["faces"])) == ("2", 6)


def test_the_picture_takes_an_outer_face_of_the_kept_graph(consec, saved):
    k5 = saved("k5.edges", K5)
    assert 'class="faint"' in consec("planar", k5, "--keep", "--svg", "-", "--outer-face", "a b d").out
    assert "no face" in consec("planar", k5, "--keep", "--svg", "-", "--outer-face", "d e").error


def test_verify_refuses_damaged_answers(answer_of, verify, weighted, saved):
    answer = answer_of("planar", weighted, "--keep", "--by-weight")
    kept = answer["kept"]
    bare = {"planar": False, "kept": {key: kept[key] for key in ("edges", "rotation")}}
    smaller = answer_of("planar", saved("less.edges", kept["edges"][:-1]), "--keep")["kept"]
    assert verify(weighted, bare).status == verify(weighted, bare, "--by-weight").status == 0
    for damaged, flags, words in [
        ({**answer, "planar": True}, [], "edges are dropped"),
        ({**answer, "dropped_count": 2}, [], "should be 1"),
        ({**answer, "dropped": [["d", "e"]]}, [], "'dropped' is not"),
        ({**answer, "kept": {**kept, "weights": [2] * 8 + [1]}}, [], "'weights' are not"),
        (
            {**answer, "kept": {**kept, "rotation": {**kept["rotation"], "a": kept["rotation"]["a"][::-1]}}},
            [],
            "plan",
        ),
        ({**bare, "keep": True}, [], "'a' and 'c' is dropped, but fits when its turn comes"),
        (bare, ["--weight", "cost"], "out of its turn"),
        ({**bare, "kept": smaller}, [], "is dropped, but fits"),
    ]:
        result = verify(weighted, damaged, *flags)
        assert result.status == 1 and words in result.out, result
    twice = answer_of("planar", saved("twice.edges", [*K5[1:], K5[1]]), "--keep")
    assert "more often than the graph has it" in verify(weighted, twice).out
    assert "no edge between 'a' and 'c'" in verify(saved("other.edges", K5[2:] + K5[:1]), twice).out
    assert "--keep" in verify(weighted, answer_of("planar", weighted), "--by-weight").error


def test_the_filtered_graph_of_300_genes(consec, field, tmp_path):
    file = field / "megena-correlation.csv.gz"
    answer = consec("planar", file, "--keep", "--by-weight", "--json", "--svg", tmp_path / "genes.svg").json
    assert (len(answer["kept"]["edges"]), answer["dropped_count"]) == (894, 44850 - 894)
    assert sum(answer["kept"]["weights"]) == pytest.approx(738.146769, abs=1e-9)
    assert check_embedding(answer["kept"]) == 596
    picture = (tmp_path / "genes.svg").read_text()
    assert all(f">{gene}</text>" in picture for gene in answer["kept"]["rotation"])


def test_a_gephi_table_by_weight(answer_of, field):
    kept = answer_of("planar", field / "asoiaf-book1-edges.csv", "--keep", "--by-weight")["kept"]
    assert (len(kept["edges"]), sum(kept["weights"])) == (387, 5643)


# The limits are 5%, 15% and 5% below what OGDF's heuristics drop, and the best known for the karate club.
@pytest.mark.parametrize(
    ("name", "most"),
    [
        ("../data/karate.mtx", 6),
        ("asoiaf-book1-edges.csv", 298),
        ("out.subelj_euroroad_euroroad", 54),
        ("ca-GrQc.txt", 5558),
    ],
)
def test_the_search_on_real_graphs(consec, field, sanitized, name, most):
    for seed in range(1 if sanitized or most > 1000 else 3):
        answer = consec("planar", field / name, "--fewest", "dropped", "--seed", seed, "--json").json
        assert answer["dropped_count"] == answer["input"]["edges"] - len(answer["kept"]["edges"]) <= most
        check_embedding(answer["kept"])


def test_verify_says_when_it_checks_a_sample(consec, verify, saved, sanitized):
    if sanitized:
        pytest.skip("the tests that fill the verifier's budget take minutes under the sanitizers")
    # Loops count for the size of a test, but make it no harder.
    file = saved("large.edges", [(u, f"w{v}") for u in range(50) for v in range(50)] + [(0, 0)] * 50_000)
    answer = consec("planar", file, "--keep", "--json").json
    assert "Only a sample was checked: 1988 of the 2304 dropped edges." in verify(file, answer).out
    assert verify(file, answer, "--json").json["sample"] == {"checked": 1988, "total": 2304}
