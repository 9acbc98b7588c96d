"""`consec order`: its answers, against brute force and on real tables."""

import csv
import itertools
import math
import random
import subprocess
from collections import Counter
from xml.etree import ElementTree

import pytest
from second_opinion import all_orders, check_conflict, fits, read_columns

# For each real table: whether its columns have an order, and whether its rows have.
REAL_TABLES = {
    "M_PL_036.csv": (False, False),
    "boves.csv": (True, True),
    "lp_afiro.mtx": (False, False),
    "mississippi.csv": (False, False),
    "munsingen.csv": (False, False),
    "pfg-cpl.txt": (False, False),
    "zuni.csv": (False, False),
    "00002-00000001.soi": (False,),
    "00006-00000001.toc": (False,),
    "00039-00000001.cat": (False,),
    "00042-00000001.soc": (True,),
    "00042-00000007.soc": (False,),
}


def random_sets(seed):
    rng = random.Random(seed)
    return [rng.sample("abcdef", rng.randint(2, 4)) for _ in range(rng.randint(2, 6))]


@pytest.mark.parametrize("circular", [False, True])
@pytest.mark.parametrize("seed", range(16))
def test_agrees_with_brute_force(consec, answer_of, saved, seed, circular):
    sets = random_sets(seed)
    by_name = {str(line): members for line, members in enumerate(sets, 1)}
    elements, file, flags = set().union(*sets), saved("in.sets", sets), ["--circular"] * circular
    expected = all_orders(elements, sets, circular)
    answer = answer_of("order", file, "--count", "--list", 1000, "--conflicts", *flags)
    assert (answer["ok"], answer["count"]) == (bool(expected), str(len(expected)))
    assert sorted(map(tuple, answer["orders"])) == sorted(expected)
    if expected:
        assert tuple(answer["order"]) == min(expected)
        assert (answer["pqr_tree"], answer["conflict_groups"]) == (answer["tree"], [])
    else:
        check_conflict(answer["conflict"], by_name, circular)
        assert answer["pqr_tree"].count("{") == len(answer["conflict_groups"]) > 0
    assert (
        consec("order", file, "--json", "--count", "--list=1000", "--conflicts", "--engine=arc", *flags).json
        == answer
    )
    quiet = consec("order", file, "--quiet", f"--engine={'arc' if seed % 2 else 'union-find'}", *flags)
    assert (quiet.status, quiet.out, quiet.err) == (0 if expected else 1, "", "")

    kept = {}
    for name, members in by_name.items():
        if all_orders(elements, [*kept.values(), members], circular):
            kept[name] = members
    answer = answer_of("order", file, "--keep", "--count", *flags)
    assert answer["dropped"] == [name for name in by_name if name not in kept]
    assert answer["count"] == str(len(all_orders(elements, kept.values(), circular)))
    assert fits(answer["order"], kept.values(), circular)


@pytest.mark.parametrize("name", REAL_TABLES)
def test_real_tables(answer_of, shared_data, name):
    for flags, ok in zip([[], ["--rows"]], REAL_TABLES[name]):
        assert answer_of("order", shared_data / name, "--keep", "--conflicts", "--count", *flags)["ok"] == ok
    answer_of("order", shared_data / name, "--circular", "--keep", "--conflicts")


def test_known_cases(answer_of, saved, known_cases):
    cases = [case for case in known_cases if "sets" in case]
    assert cases
    for case in cases:
        expected, singles = case["expected"], [[element] for element in range(case["n"])]
        for sets in (case["sets"], case["sets"][::-1]):
            flags = ["--circular"] * ("circular" in expected)
            answer = answer_of("order", saved("case.sets", sets + singles), "--count", *flags)
            assert answer["ok"] == expected.get("c1p", expected.get("circular"))
            count = expected.get("count", expected.get("circular_count"))
            assert count is None or answer["count"] == str(count)


def test_munsingen_shows_a_few_graves_as_the_file_has_them(consec, shared_data):
    file = shared_data / "munsingen.csv"
    columns = read_columns(file)
    conflict = consec("order", file, "--rows", "--json").json["conflict"]
    check_conflict(
        conflict, {name: {row for row in cells if cells[row] != "0"} for name, cells in columns.items()}
    )
    header, *rows = map(str.split, consec("order", file, "--rows").out.split("\n\n")[1].splitlines())
    assert header == conflict["sets"]
    assert rows == [
        [grave, *(".x"[int(columns[name][grave])] for name in header)] for grave in conflict["elements"]
    ]


def test_a_long_conflict_stays_short_in_text(consec, answer_of, saved):
    ring = saved("ring.sets", [(i, (i + 1) % 5000) for i in range(5000)])
    assert len(answer_of("order", ring)["conflict"]["sets"]) == 5000
    text = consec("order", ring).out
    assert "5000 elements and 5000 sets" in text and len(text) < 3000


def test_the_conflict_table_lines_up_in_any_script(consec):
    table = consec("order", "--format=csv", stdin=",墓墓,é,c\nr,1,1,0\n壺,0,1,1\nt,1,0,1\n").out.split(
        "\n\n"
    )[1]
    lines = [line.replace("墓", "##").replace("壺", "##") for line in table.splitlines()]
    marks = [[i for i, c in enumerate(line) if c in "x."] for line in lines[1:]]
    assert marks[0] == marks[1] == marks[2] and all(lines[0][i] != " " for i in marks[0])


def test_equal_sets_of_orders_print_equal_trees(consec, saved):
    sets = [
        ["g10", "g2", "g02"],
        ["g2", "g02", "g9", "100000000000", "99999999"],
        ["g9", "100000000000", "99999999", "x"],
    ]
    for rows in itertools.permutations(sets):
        answer = consec("order", saved("in.sets", [row[::-1] for row in rows]), "--json").json
        assert answer["tree"] == "[g10 (g02 g2) (99999999 100000000000 g9) x]"


def test_samples_are_uniform_and_follow_the_seed(consec, answer_of, saved):
    sets = ["ac", "b", "d"]
    file = saved("in.sets", sets)
    orders = answer_of("order", file, "--sample", 2400, "--seed", 7)["orders"]
    counts = Counter(map(tuple, orders))
    assert set(counts) == all_orders("abcd", sets) and all(140 < count < 260 for count in counts.values())
    lines = consec("order", file, "--sample", 20, "--seed", 7).out.split("orders:\n")[1].splitlines()
    assert [line.split() for line in lines] == orders[:20]
    assert consec("order", file, "--json", "--sample", 20, "--seed", 8).json["orders"] != orders[:20]


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_an_endless_list_streams(binary, saved, flags):
    command = [binary, "order", saved("in.sets", [range(40)]), "--list", str(2**64 - 1), *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert len(process.stdout.read(10**6)) == 10**6
        process.stdout.close()
        assert process.stderr.read() == b""


def test_orders_the_phases_of_boves_by_name(consec, shared_data):
    columns = read_columns(shared_data / "boves.csv")
    order = consec("order", shared_data / "boves.csv", "--rows", "--json").json["order"]
    assert sorted(order) == sorted(columns["I"])
    assert fits(order, [{row for row in cells if cells[row] != "0"} for cells in columns.values()])


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("graves.csv", 0),
        ("graves.csv --rows", 0),
        ("disturbed.csv --rows", 1),
        ("probes.sets", 0),
        ("shifts.sets", 1),
        ("shifts.sets --circular", 0),
    ],
)
def test_examples(consec, arguments, status):
    result = consec("order", *f"examples/{arguments}".split())
    assert result.status == status
    assert result.out.splitlines()[1].startswith("No" if status else "Yes")


def test_names_the_first_set_that_does_not_fit(consec):
    assert (
        consec("order", "--json", "--format=sets", stdin="a b\nb c\na c\nc d\n").json["first_misfit"] == "3"
    )


def test_counts_beyond_any_machine_word(consec):
    blocks = [[f"{b}.{i}" for i in range(size)] for b, size in enumerate((2, 3, 3, 40, 100, 7))]
    answer = consec(
        "order", "--json", "--count", "--format=sets", stdin="\n".join(map(" ".join, blocks))
    ).json
    assert answer["count"] == str(math.factorial(6) * math.prod(math.factorial(len(b)) for b in blocks))


@pytest.mark.parametrize("flags", [[], ["--rows"], ["--rows", "--quiet"]])
def test_write_keeps_every_value(consec, tmp_path, flags, request):
    source, target = request.config.rootpath / "examples/graves.csv", tmp_path / "sorted.csv"
    assert consec("order", source, "--write", target, *flags).status == 0
    written = read_columns(target)
    assert written == read_columns(source)
    order = consec("order", source, "--json", *flags[:1]).json["order"]
    assert list(written["axe"] if flags else written) == order


def test_write_leaves_the_file_alone_on_no(consec, tmp_path):
    target = tmp_path / "sorted.csv"
    target.write_text("precious")
    assert consec("order", "examples/disturbed.csv", "--rows", "--write", target).status == 1
    assert target.read_text() == "precious"


def test_names_stay_text(consec, tmp_path):
    names = ["007", 'say "hi"', "back\\slash", "two words", "(x)", "Münsingen 墓", "bell\x1b[0m"]
    with open(tmp_path / "names.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([["", *names], ["row", *[1] * len(names)]])
    assert consec("order", tmp_path / "names.csv", "--json").json["order"] == sorted(names)
    text = consec("order", tmp_path / "names.csv").out
    assert '"two words"' in text and "\x1b" not in text


def test_text_stays_short_and_json_whole(consec):
    chain = "".join(f"{i} {i + 1}\n" for i in range(20000))
    assert len(consec("order", "--format=sets", stdin=chain).out) < 10000
    assert len(consec("order", "--format=sets", "--json", stdin=chain).json["order"]) == 20001


def test_write_follows_the_order_whatever_the_names(consec, tmp_path):
    (tmp_path / "in.csv").write_text(",z,b10,b9,a\nr,1,0,0,4\ns,2,0,3,0\nt,0,5,6,0\n")
    assert (
        consec("order", tmp_path / "in.csv", "--write", "-").out
        == ",a,z,b9,b10\nr,4,1,0,0\ns,0,2,3,0\nt,0,0,6,5\n"
    )
    assert consec("order", "--format=sets", "--write", "-", stdin="z b a\nz c\n").out == "a b z\nz c\n"


def test_keep_writes_the_dropped_sets_too(consec, tmp_path, request):
    source, target = request.config.rootpath / "examples/disturbed.csv", tmp_path / "sorted.csv"
    result = consec("order", source, "--keep", "--write", target, "--json")
    assert (result.status, result.json["dropped"]) == (1, ["G8"])
    assert read_columns(target) == read_columns(source) and list(read_columns(target)) == result.json["order"]


@pytest.mark.parametrize("flags", [[], ["--keep"], ["--conflicts"], ["--circular"], ["--quiet"]])
@pytest.mark.parametrize("name", ["graves.csv", "disturbed.csv"])
def test_pictures_name_the_columns(consec, tmp_path, name, flags):
    svg, dot = tmp_path / "out.svg", tmp_path / "out.dot"
    result = consec("order", f"examples/{name}", "--svg", svg, "--dot", dot, *flags)
    assert result == consec("order", f"examples/{name}", *flags)
    assert "amber bead" in ElementTree.parse(svg).getroot().itertext() and "amber bead" in dot.read_text()


def test_the_picture_of_a_conflict_has_the_columns_of_the_file(consec):
    svg = consec(
        "order", "--format=csv", "--svg=-", stdin=",zz,mm,aa,kk\nr,1,1,0,0\ns,0,1,0,1\nt,1,0,0,1\n"
    ).out
    shown = [text for text in ElementTree.fromstring(svg).itertext() if text in ("zz", "mm", "aa", "kk")]
    assert sorted(shown[:3]) == ["kk", "mm", "zz"] and shown[3:] == ["zz", "mm", "aa", "kk"]
