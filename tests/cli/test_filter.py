"""`consec filter`, on the graphs that nauty generates."""

import functools
import gzip
import subprocess
import zlib

import pytest

COUNTS = {"planar": [1, 2, 4, 11, 33, 142, 822, 6966], "interval": [1, 2, 4, 10, 27, 92, 369, 1807]}
K4, K5, C4 = "C~", "D~{", "Cr"


@functools.cache
def nauty(program, *arguments, stdin=None):
    command = [f"nauty-{program}", "-q", *map(str, arguments)]
    return subprocess.run(command, input=stdin, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("name", COUNTS)
def test_counts_of_all_small_graphs(consec, name):
    for vertices, count in enumerate(COUNTS[name], 1):
        result = consec("filter", name, "--count", stdin=nauty("geng", vertices))
        assert (result.status, result.out) == (0, f"{count}\n")


@pytest.mark.parametrize("threads", [1, 2, 7])
@pytest.mark.parametrize("code", ["-g", "-s"])
def test_copies_what_planarg_does(consec, threads, code):
    graphs = nauty("geng", code, 8)
    for ours, theirs in [([], []), (["--invert"], ["-v"])]:
        expected = nauty("planarg", *theirs, stdin=graphs)
        assert consec("filter", "planar", "--threads", threads, *ours, stdin=graphs).out == expected


@pytest.mark.parametrize(("vertices", "edges"), [(11, 20), (16, 24), (17, 25), (64, 62), (70, 66)])
def test_larger_graphs(consec, vertices, edges):
    graphs = nauty("genrang", "-g", "-S1", f"-e{edges}", vertices, 300)
    expected = nauty("planarg", stdin=graphs)
    assert 0 < len(expected) < len(graphs)
    assert consec("filter", "planar", stdin=graphs).out == expected


def test_loops_and_repeats_do_not_count_against_planarity(consec):
    bundle = ":A_" + "?" * 20 + "\n"
    assert consec("filter", "planar", stdin=bundle).out == bundle


def test_real_file_with_a_header(consec, shared_data):
    assert len(consec("filter", "planar", shared_data / "N5-all.g6").out.split()) == 33
    assert consec("filter", "interval", shared_data / "N5-all.g6", "--count").out == "27\n"


def test_lines_as_other_systems_save_them(consec):
    assert consec("filter", "planar", stdin=f">>graph6<<{K4}\r\n\r\n{K5}\r\n{C4}").out == f"{K4}\n{C4}\n"


def test_finding_nothing_is_no_failure(consec):
    for graphs in ["", K5]:
        result = consec("filter", "planar", stdin=graphs)
        assert (result.status, result.out, result.err) == (0, "", "")


def test_json_and_quiet(consec):
    graphs = f"{K4}\n{C4}\nC\\\n"
    assert consec("filter", "interval", "--json", stdin=graphs).json == {
        "graphs": [K4, "C\\"],
        "count": 2,
        "read": 3,
        "input": {"format": "graph6", "graphs": 3},
    }
    assert consec("filter", "interval", "--json", "--count", "--invert", stdin=graphs).json == {
        "count": 1,
        "read": 3,
        "input": {"format": "graph6", "graphs": 3},
    }
    assert consec("filter", "interval", "--json", stdin=":Fa@x^\n").json["input"]["format"] == "sparse6"
    assert consec("filter", "interval", "--quiet", stdin=graphs).out == ""


@pytest.mark.parametrize("threads", [1, 4])
def test_the_first_bad_line_ends_the_output(consec, threads):
    good = f"{K4}\n" * 50_000
    result = consec("filter", "planar", "--threads", threads, stdin=f"{good}D~\n{good}no graph\n")
    assert result.status == 2 and result.out == good
    assert result.err.startswith("consec: standard input:50001: ") and result.err.count("\n") == 1


def test_full_disk(consec):
    with open("/dev/full", "wb") as full:
        assert (
            "space" in consec("filter", "planar", "--threads=3", stdin=f"{K4}\n" * 100_000, stdout=full).error
        )


@pytest.mark.parametrize("count", [50, 30_000])
@pytest.mark.parametrize("fault", [b"C\0\nC~\n", b"# \xc3\xa9 \xff\nC~\n"])
def test_bad_bytes_end_the_output_like_a_bad_line(consec, count, fault):
    good = f"{K4}\n" * count
    result = consec("filter", "planar", "--skip", 1, stdin=f"title\n{good}".encode() + fault)
    assert (result.status, result.out) == (2, good)
    assert f":{count + 2}: " in result.err


def test_a_truncated_gzip_gives_all_that_it_holds(consec):
    cut = gzip.compress(nauty("geng", 7).encode())[:-200]
    whole_lines = zlib.decompressobj(31).decompress(cut).decode().rpartition("\n")[0] + "\n"
    result = consec("filter", "planar", stdin=cut)
    assert (result.status, result.out) == (2, nauty("planarg", stdin=whole_lines))
