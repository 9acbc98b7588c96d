"""The pictures of the command. With CONSEC_REDRAW=1, those in docs/img are written anew."""

import os
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

DOCS = Path(__file__).resolve().parents[2] / "docs"
SVG = "{http://www.w3.org/2000/svg}"
# docs/pictures.md gives the command of each picture that it shows.
COMMANDS = re.findall(
    r"`consec ([^`]*) --svg (\w+\.svg)`", (DOCS / "pictures.md").read_text(encoding="utf-8")
)


def test_each_picture_of_the_page_has_its_command():
    shown = re.findall(r"\(img/(\w+\.svg)\)", (DOCS / "pictures.md").read_text(encoding="utf-8"))
    assert "graves.svg" in shown and sorted(shown) == sorted(name for _, name in COMMANDS)


@pytest.mark.parametrize(("command", "name"), COMMANDS)
def test_pictures_in_the_docs_are_current(consec, tmp_path, command, name):
    stored = DOCS / "img" / name
    fresh = stored if os.environ.get("CONSEC_REDRAW") else tmp_path / name
    assert consec(*command.split(), "--svg", fresh).status in (0, 1)
    assert fresh.read_bytes() == stored.read_bytes(), (
        "run this test with CONSEC_REDRAW=1 and look at docs/img"
    )


NAMES = ["<b>", "&lt", "]]>", "墓地", "\x01", "\uffff"]
SHOWN = {*NAMES[:4], "\\x01", "\\uffff"}
RING = "".join(f"{NAMES[i - 1]} {NAMES[i]}\n" for i in range(6))
K33 = "".join(f"{a} {b}\n" for a in NAMES[:3] for b in NAMES[3:])


@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("order --format sets", RING),
        ("order --format sets --circular", RING),
        ("order --format sets --keep", RING),
        ("order --format sets --conflicts", RING),
        ("planar --format edges", RING),
        ("planar --format edges", K33),
        ("interval --format edges", RING),
        ("outerplanar --format edges", RING),
        ("chordal --format edges", RING),
    ],
)
def test_a_strict_parser_finds_the_names_as_text(consec, tmp_path, command, text):
    assert consec(*command.split(), "--svg", tmp_path / "p.svg", stdin=text).status in (0, 1)
    assert {node.text for node in ElementTree.parse(tmp_path / "p.svg").iter(SVG + "text")} >= SHOWN


def test_graphviz_reads_the_tree(consec, tmp_path):
    consec("order", "--format", "csv", "--dot", tmp_path / "t.dot", stdin=',"a""] x -- y [",b\\,c\nr,1,1,0\n')
    assert len(consec("planar", tmp_path / "t.dot", "--json").json["edges"]) == 4


def test_muensingen_shows_every_grave_and_type(consec, shared_data, tmp_path):
    table = shared_data / "munsingen.csv"
    answer = consec("order", table, "--rows", "--keep", "--json", "--svg", tmp_path / "p.svg").json
    texts = [node.text for node in ElementTree.parse(tmp_path / "p.svg").iter(SVG + "text")]
    assert [text for text in texts if re.fullmatch(r"G\d+", text)] == answer["order"]
    types = [text for text in texts if re.fullmatch(r"A\d+", text)]
    assert len(set(types)) == 70 and set(types[-len(answer["dropped"]) :]) == set(answer["dropped"])
