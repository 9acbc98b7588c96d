"""The pictures of consec order --fewest and --unimodal, measured as a reader would."""

import os
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

DOCS = Path(__file__).resolve().parents[2] / "docs"
SVG = "{http://www.w3.org/2000/svg}"
SHERDS = "examples/sherds.csv"
COMMANDS = re.findall(
    r"^\$ consec (.*?)(?: --write \S+)? --svg (\w+\.svg)$", (DOCS / "seriation.md").read_text(), re.M
)


@pytest.fixture
def drawn(consec, tmp_path):
    """The JSON answer of consec order, and its picture."""

    def run(*arguments, **options):
        answer = consec("order", *arguments, "--json", "--svg", tmp_path / "p.svg", **options).json
        return answer, ElementTree.parse(tmp_path / "p.svg")

    return run


def boxes(picture, role):
    """The x, y, width and height of each rectangle."""
    paths = [path.get("d") for path in picture.iter(SVG + "path") if path.get("class") == role]
    numbers = [float(number) for number in re.findall(r"-?[\d.]+", " ".join(paths))]
    return [numbers[i : i + 4] for i in range(0, len(numbers), 5)]


def texts(picture):
    return [text.text for text in picture.iter(SVG + "text")]


@pytest.mark.parametrize("name", ["gaps.svg", "ford.svg"])
def test_pictures_in_the_docs_are_current(consec, tmp_path, name):
    command = next(command for command, file in COMMANDS if file == name)
    fresh = DOCS / "img" / name if os.environ.get("CONSEC_REDRAW") else tmp_path / name
    assert consec(*command.split(), "--svg", fresh).status == 1
    assert fresh.read_bytes() == (DOCS / "img" / name).read_bytes(), "run this test with CONSEC_REDRAW=1"


@pytest.mark.parametrize("flags", ["", "--rows", "--circular", "--rows --circular"])
def test_as_many_gaps_are_marked_as_the_order_costs(drawn, flags):
    rng = random.Random(1)
    cells = [[rng.choice("001") for _ in range(12)] for _ in range(14)]
    table = "".join(f"r{i}," + ",".join(row) + "\n" for i, row in enumerate(cells))
    header = "name," + ",".join(f"c{i}" for i in range(12)) + "\n"
    answer, picture = drawn("--fewest", "gaps", "--effort", 0.01, *flags.split(), stdin=header + table)
    ones, gaps = (sum(w * h for _, _, w, h in boxes(picture, role)) for role in ["ones", "gaps"])
    assert gaps / ones == pytest.approx(answer["cost"] / sum(row.count("1") for row in cells))
    assert [text for text in texts(picture) if text in answer["order"]] == answer["order"]
    down_the_side = {text.text for text in picture.iter(SVG + "text") if text.get("text-anchor") == "end"}
    assert down_the_side == {f"r{i}" for i in range(14)}


def test_bars_are_centred_and_to_scale(drawn):
    answer, picture = drawn(
        "--unimodal", "--fewest", "gaps", stdin="type,A,B,C\njar,50,40,10\ncup,10,60,20\nlid,30,0,70\n"
    )
    ((_, _, scale, _),) = boxes(picture, "scale")
    assert "50" in texts(picture) and answer["order"] == ["B", "A", "C"] and answer["cost"] == 10
    bars = boxes(picture, "bars")
    assert [round(50 * w / scale) for _, _, w, _ in bars] == [60, 10, 20, 40, 50, 10, 30, 70]
    assert len({round(x + w / 2) for x, _, w, _ in bars}) == 3
    assert [(round(50 * w / scale), y) for _, y, w, _ in boxes(picture, "gaps")] == [(20, bars[1][1])]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("examples/graves.csv", ["Every column is consecutive", "7 rows and 8 columns"]),
        ("examples/disturbed.csv", ["makes every column consecutive", "The columns chain the rows"]),
        ("examples/disturbed.csv --keep", ["columns are kept", "orders of the 8 rows", "dropped columns"]),
        ("examples/disturbed.csv --conflicts", ["The columns of an R-node"]),
        ("examples/graves.csv --circular", ["The last row is next to the first"]),
        (f"{SHERDS} --fewest dropped", ["order of the rows", "Of the 9 columns", "gap in a column"]),
        (f"{SHERDS} --unimodal --keep", ["order of the rows", "bars is a column"]),
    ],
)
def test_captions_call_the_rows_of_the_file_rows(drawn, arguments, words):
    caption = " ".join(texts(drawn(*arguments.split(), "--rows")[1]))
    assert [phrase for phrase in words if phrase not in caption] == []


@pytest.mark.parametrize("flags", ["", "--rows", "--unimodal", "--unimodal --shares --circular"])
def test_a_large_table_is_summed_up(drawn, tmp_path, flags):
    rng = random.Random(2)
    lines = (" ".join(str(i + step) for step in rng.sample(range(8), 4)) for i in range(1500))
    _, picture = drawn(
        "--format", "sets", "--fewest", "gaps", "--effort", 1e-4, *flags.split(), stdin="\n".join(lines)
    )
    assert "A summary" in " ".join(texts(picture)) and (tmp_path / "p.svg").stat().st_size < 500_000
