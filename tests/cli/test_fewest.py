"""consec order --fewest, --unimodal and --shares."""

import csv
import itertools
import os
import pty
import random
import signal
import subprocess
from fractions import Fraction

import pytest

SHERDS = "examples/sherds.csv"
COSTS = ["gaps", "blocks", "dropped"]
RING = "type,A,B,C\njar,5,4,1\ncup,1,6,2\nlid,3,0,7\n"


def cost_of(order, weighted_sets, fewest, circular=False):
    total = 0
    for members, weight in weighted_sets:
        line = "".join("x" if name in members else " " for name in order)
        turns = [line[i:] + line[:i] for i in range(len(line))] if circular else [line]
        gaps = min(turn.strip().count(" ") for turn in turns)
        blocks = min(len(turn.split()) for turn in turns)
        total += weight * {"gaps": gaps, "blocks": blocks, "dropped": gaps > 0}[fewest]
    return total


def level_sets(rows):
    for row in rows:
        levels = sorted({0, *row.values()})
        for below, level in zip(levels, levels[1:]):
            yield {name for name, value in row.items() if value >= level}, level - below


@pytest.fixture
def table(tmp_path):
    def save(text, name="table.csv"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return save


def random_table(rng, rows, columns, values):
    names = [f"e{i}" for i in rng.sample(range(columns), columns)]
    cells = [{name: rng.choice(values) for name in names} for _ in range(rows)]
    lines = [["set", *names], *([f"s{i}", *row.values()] for i, row in enumerate(cells))]
    return cells, lines


def as_csv(lines):
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


@pytest.mark.parametrize("circular", [False, True])
@pytest.mark.parametrize("fewest", COSTS)
@pytest.mark.parametrize("values", ["", "--unimodal", "--unimodal --shares", "--unimodal --shares --rows"])
def test_agrees_with_brute_force(answer_of, table, values, fewest, circular):
    rows, lines = random_table(random.Random(f"{values}{fewest}{circular}"), 6, 5, [0, 0, 0, 1, 2, 5])
    file = table(as_csv(zip(*lines) if "--rows" in values else lines))
    if "--shares" in values:
        totals = {name: sum(row[name] for row in rows) or 1 for name in rows[0]}
        rows = [{name: Fraction(value, totals[name]) for name, value in row.items()} for row in rows]
    sets = list(level_sets(rows if values else [{name: min(row[name], 1) for name in row} for row in rows]))
    answer = answer_of("order", file, "--fewest", fewest, *values.split(), *["--circular"] * circular)
    least = min(cost_of(order, sets, fewest, circular) for order in itertools.permutations(rows[0]))
    assert cost_of(answer["order"], sets, fewest, circular) == least
    assert answer["cost"] == answer["lower_bound"] == pytest.approx(least)
    assert answer["fewest"] == fewest and ("dropped" in answer) == (fewest == "dropped")


@pytest.mark.parametrize("fewest", [[], ["--keep"], *(["--fewest", name] for name in COSTS)])
@pytest.mark.parametrize("values", [[], ["--unimodal"], ["--unimodal", "--shares"]])
@pytest.mark.parametrize(
    "more", ["--count --list 2 --conflicts", "--circular --sample 2 --seed 3 --engine arc"]
)
def test_works_with_the_other_options(answer_of, tmp_path, fewest, values, more):
    files = {flag: tmp_path / f"out.{flag}" for flag in ["write", "svg", "dot"]}
    outputs = [word for flag, path in files.items() for word in (f"--{flag}", path)]
    answer = answer_of("order", "examples/disturbed.csv", "--rows", *fewest, *values, *more.split(), *outputs)
    assert files["svg"].read_text().startswith("<svg") and "graph" in files["dot"].read_text()
    assert files["write"].exists() == ("order" in answer) == bool(fewest or answer["ok"])
    assert len(answer["orders"]) == (2 if "tree" in answer else 0)
    if "order" in answer:
        assert [row[0] for row in csv.reader(files["write"].open())][1:] == answer["order"]


def test_a_perfect_order_is_that_of_the_plain_command(consec, answer_of):
    plain = answer_of("order", "examples/graves.csv", "--rows")
    answer = answer_of("order", "examples/graves.csv", "--rows", "--fewest", "blocks", "--effort", 1e6)
    assert answer == {**plain, "fewest": "blocks", "cost": 8, "lower_bound": 8}
    assert consec("order", "examples/graves.csv", "--rows", "--fewest", "gaps", "-q").status == 0
    assert consec("order", SHERDS, "--rows", "--fewest", "gaps", "-q").status == 1


def test_the_plain_no_points_to_fewest_first(consec):
    text = consec("order", SHERDS, "--rows").out
    assert 0 < text.index("--fewest") < text.index("--keep")


def test_says_proven_best_only_when_the_bound_is_met(consec, table):
    assert "proven best" in consec("order", SHERDS, "--rows", "--fewest", "gaps").out
    file = table(as_csv(random_table(random.Random(1), 40, 40, [0, 0, 1])[1]))
    flags = ["--fewest", "gaps", "--effort", 0.001]
    answer = consec("order", file, *flags, "--json").json
    text = consec("order", file, *flags).out
    assert answer["lower_bound"] < answer["cost"] and "proven" not in text
    assert f"has {answer['cost']} gaps" in text and f"below {answer['lower_bound']} " in text


@pytest.mark.parametrize("fewest", COSTS)
def test_same_bytes_on_any_number_of_threads(consec, table, fewest):
    file = table(as_csv(random_table(random.Random(2), 60, 60, [0, 0, 0, 0, 1])[1]))
    flags = ["order", file, "--fewest", fewest, "--effort", 0.003, "--json"]
    assert len({consec(*flags, "--threads", threads).out for threads in [1, 2, 5]}) == 1
    assert consec(*flags, "--seed", 1).out != consec(*flags).out


@pytest.mark.parametrize("fewest", COSTS)
def test_is_never_worse_than_the_order_of_the_file(answer_of, table, tmp_path, fewest):
    file = table(as_csv(random_table(random.Random(3), 60, 60, [0, 0, 0, 0, 1])[1]))
    good = answer_of("order", file, "--fewest", fewest, "--effort", 0.01, "--write", tmp_path / "good.csv")
    assert (
        answer_of("order", tmp_path / "good.csv", "--fewest", fewest, "--effort", 1e-9)["cost"]
        <= good["cost"]
    )


def test_tells_of_parts(consec, answer_of, saved):
    apart = saved("apart.sets", ["ab", "bc", "ca", "xy"])
    assert answer_of("order", apart, "--fewest", "gaps")["part_sizes"] == [3, 2]
    for file in [apart, saved("perfect.sets", ["ab", "bc", "xy"])]:
        text = consec("order", file, "--fewest", "gaps").out
        assert "2 parts that share no set" in text and "means nothing" in text
    assert "parts" not in consec("order", saved("one.sets", ["ab", "bc", "ca"]), "--fewest", "gaps").out


def test_a_conflict_of_levels_is_told_in_rows_and_values(consec, answer_of, table):
    answer = answer_of("order", table(RING), "--unimodal", "--count")
    levels = dict(zip(answer["conflict"]["sets"], answer["conflict"]["levels"]))
    assert levels == {"jar": 4, "cup": 2, "lid": 3} and answer["count"] == "0"
    text = consec("order", table(RING), "--unimodal").out
    assert "jar>=4 cup>=2 lid>=3" in text
    assert sorted(next(line for line in text.splitlines() if line.startswith("  lid")).split()) == [
        *"037",
        "lid",
    ]


def test_close_shares_are_shown_apart(consec, table):
    ring = table("type,A,B,C\njar,100002,100001,100000\ncup,100000,100002,100001\nlid,100001,100000,100002\n")
    row = next(
        line
        for line in consec("order", ring, "--unimodal", "--shares").out.splitlines()
        if line.startswith("  jar")
    )
    assert len(set(row.split())) == 4


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--fewest most", "gaps, blocks or dropped"),
        ("--fewest gaps --keep", "--keep"),
        ("--effort 2", "--fewest"),
        ("--seed 2", "--fewest"),
        ("--fewest gaps --effort 0", "--effort"),
        ("--fewest gaps --effort nan", "--effort"),
        ("--shares", "--unimodal"),
        ("--rows --unimodal --max-size 200", "--max-size"),
    ],
)
def test_bad_usage(consec, flags, words):
    assert words in consec("order", SHERDS, *flags.split()).error


@pytest.mark.parametrize("flags", [[], ["--rows", "--shares"], ["--quiet"]])
def test_a_negative_value_is_named(consec, table, flags):
    message = consec("order", table(RING.replace("6", "-6")), "--unimodal", *flags).error
    assert "row 'cup'" in message and "column 'B'" in message and "negative" in message


def test_verify_recomputes_the_cost_but_not_the_bound(consec, answer_of, verify):
    answer = answer_of("order", SHERDS, "--rows", "--fewest", "gaps")
    assert "not checked: lower_bound" in verify(SHERDS, answer).out
    verdict = verify(SHERDS, {**answer, "lower_bound": 0}, "--json").json
    assert verdict["holds"] and "cost" in verdict["checked"] and verdict["unchecked"] == ["lower_bound"]
    bare = {key: answer[key] for key in ["ok", "fewest", "order", "cost"]}
    assert verify(SHERDS, bare, "--rows").status == 0
    assert verify(SHERDS, bare, "--rows", "--unimodal").status == 1


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"cost": 0}, "not 0"),
        ({"lower_bound": 99}, "above the cost"),
        ({"fewest": "blocks"}, "the order costs"),
        ({"fewest": "most"}, "most"),
        ({"order": ["A", "A", "B"]}, "twice"),
        ({"ok": True}, "drops"),
        ({"dropped_levels": [99]}, "no value 99"),
        ({"dropped_levels": []}, "differ in length"),
        ({"first_misfit_level": 7}, ""),
        ({"part_sizes": [1, 2]}, "links two"),
        ({"shares": True}, "no value"),
    ],
)
def test_verify_finds_false_claims(answer_of, verify, table, change, words):
    answer = answer_of("order", table(RING), "--unimodal", "--fewest", "dropped")
    verdict = verify(table(RING), {**answer, **change})
    assert verdict.status == 1 and words in verdict.out


def test_verify_refuses_no_for_a_table_with_a_perfect_order(verify, saved):
    answer = {"ok": False, "fewest": "gaps", "order": list("acb"), "cost": 1}
    assert "there is a perfect order" in verify(saved("a.sets", ["ab", "bc"]), answer).out


def test_shows_the_best_cost_so_far_and_stops_at_ctrl_c(binary, table, tmp_path):
    file = table(as_csv(random_table(random.Random(4), 60, 60, [0, 0, 1])[1]))
    terminal, its_end = pty.openpty()
    command = [
        binary,
        "order",
        file,
        "--fewest",
        "gaps",
        "--effort",
        "1e6",
        "--threads",
        "1",
        "--svg",
        tmp_path / "p.svg",
    ]
    with subprocess.Popen(
        command, stderr=its_end, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as run:
        os.close(its_end)
        try:
            shown = b""
            while b"best cost" not in shown:
                shown += os.read(terminal, 100)
            run.send_signal(signal.SIGINT)
            assert run.wait(60) == -signal.SIGINT
        finally:
            run.kill()
            os.close(terminal)
    assert [path.name for path in tmp_path.iterdir()] == [file.name]


@pytest.mark.parametrize(
    ("name", "fewest", "record"),
    [
        ("munsingen.csv", "gaps", 199),
        ("munsingen.csv", "blocks", 125),
        ("munsingen.csv", "dropped", 31),
        ("zuni.csv", "gaps", 1658),
        ("zuni.csv", "blocks", 287),
    ],
)
def test_reaches_the_records_of_real_tables(answer_of, shared_data, sanitized, name, fewest, record):
    if sanitized:
        pytest.skip("a search at the default effort is too slow with sanitizers")
    answer = answer_of("order", shared_data / name, "--rows", "--fewest", fewest)
    assert answer["lower_bound"] <= answer["cost"] <= record


def test_the_weights_of_an_anges_file_count(consec, answer_of, verify, table):
    file = table("0|0.25;s1:1 2\n1|2;s1:2 3\n2|1;s1:3 1\n", "weighted.acs")
    assert answer_of("order", file, "--keep")["dropped"] == ["0"]
    assert "heaviest" in consec("order", file, "--keep").out
    for fewest, cost in [("gaps", 0.25), ("blocks", 3.5), ("dropped", 0.25)]:
        answer = answer_of("order", file, "--fewest", fewest)
        assert (answer["cost"], answer["order"][1]) == (cost, "3")
        assert verify(file, {**answer, "cost": 1}).status == 1
