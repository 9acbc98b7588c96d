"""Bad usage and bad input end in status 2 and one line."""

import pytest

GRAVES = "examples/graves.csv"


@pytest.mark.parametrize(
    ("arguments", "mention"),
    [
        ([], "subcommand"),
        (["order", GRAVES, "--sideways"], "--sideways"),
        (["order", GRAVES, "other.csv"], "other.csv"),
        (["order", "absent.csv"], "absent.csv"),
        (["order", "two\nlines.csv"], "lines.csv"),
        (["order", "examples"], "examples"),
        (["order", GRAVES, "--format", "xls"], "xls"),
        (["order", GRAVES, "--skip", "-1"], "--skip"),
        (["order", GRAVES, "--na", "maybe"], "--na"),
        (["order", GRAVES, "--header", "--no-header"], "--header"),
        (["order", GRAVES, "--max-size", "3"], "--max-size"),
        (["order", GRAVES, "--json", "--write", "-"], "standard output"),
        (["order", GRAVES, "--write", "absent/sorted.csv"], "absent/sorted.csv"),
        (["sort", GRAVES], "sort"),
        (["order", GRAVES, "--engine", "pq"], "union-find or arc"),
        (["order", GRAVES, "--list", "1e3"], "--list"),
        (["order", GRAVES, "--list", "1", "--sample", "1"], "--sample"),
        (["order", GRAVES, "--seed", "1"], "--sample"),
        (["order", GRAVES, "--svg", "--rows"], "file name"),
        (["order", GRAVES, "--svg", "-", "--dot", "/dev/stdout"], "standard output"),
        (["order", GRAVES, "--svg", "absent/x", "--dot", "./absent/x"], "both"),
        (["planar", "examples/probes.sets"], "graph"),
        (["planar", "examples/cube.edges", "--rows"], "consec planar --help"),
        (["interval", "examples/cube.edges", "--json", "--svg", "-"], "standard output"),
        (["filter"], "PROPERTY"),
        (["filter", "perfect"], "interval"),
        (["filter", "planar", "--threads", "0"], "--threads"),
        (["filter", "planar", "--format", "gml"], "graph6"),
        (["filter", "planar", "examples/cube.edges"], "cube.edges:2:"),
        (["verify", GRAVES], "ANSWER"),
        (["verify", "-", "-"], "standard input"),
        (["verify", GRAVES, "absent.json"], "absent.json"),
    ],
)
def test_bad_usage(consec, arguments, mention):
    assert mention in consec(*arguments).error


def test_bad_input_names_file_and_line(consec, tmp_path):
    (tmp_path / "ragged.csv").write_text(",a,b\nx,1,0\ny,1,0,1,1\nz,0,1\n")
    assert "ragged.csv:3:" in consec("order", tmp_path / "ragged.csv").error


def test_a_picture_does_not_replace_the_input(consec, saved):
    file = saved("in.edges", ["ab"])
    assert "input" in consec("planar", file, "--svg", file).error
    assert file.read_text() == "a b\n"


def test_a_refused_picture_leaves_no_file_at_all(consec, saved, tmp_path):
    file = saved("in.sets", [range(100_001)])
    assert "--dot" in consec("order", file, "--write", tmp_path / "a.sets", "--dot", tmp_path / "a.dot").error
    assert list(tmp_path.iterdir()) == [file]
