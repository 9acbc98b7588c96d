"""Absurd, truncated and huge inputs; too little memory or disk; a closed pipe; a terminal."""

import gzip
import os
import pty
import resource
import select
import signal
import subprocess

import pytest

BANNER = "%%MatrixMarket matrix coordinate pattern general\n"
MIB = 1 << 20


def limited(kind, size):
    return lambda: resource.setrlimit(kind, (size, size))


@pytest.fixture(scope="module")
def little_memory(sanitized):
    if sanitized:
        pytest.skip("AddressSanitizer cannot run under a memory limit")
    return {"preexec_fn": limited(resource.RLIMIT_AS, 64 * MIB)}


@pytest.mark.parametrize(
    ("command", "content", "cause"),
    [
        ("order", BANNER + "100000001 1 0\n", "--max-size"),
        ("order", BANNER + "1 18446744073709551617 0\n", "number of columns"),
        ("order", BANNER + "9 9 999999999999\n1 1\n", "truncated"),
        ("order", "%%MatrixMarket matrix array real general\n99999999 99999999\n1\n", "truncated"),
        ("order", "# NUMBER ALTERNATIVES: 4000000000\n", "--max-size"),
        ("planar", BANNER + "9 9 999999999999\n1 1\n", "truncated"),
        ("planar", "p edge 4294967297 0\n", "--max-size"),
        ("planar", "p edge 99999999 999999999999\ne 1 2\n", "truncated"),
        ("planar --format metis", "99999999 999999999999\n2\n1\n", "truncated"),
        ("planar", ":~~~~~~~~\n", "--max-size"),
        ("planar", "~~?@????\n", "truncated"),
        ("filter planar", ":~~~~~~~~\n", "--max-size"),
    ],
)
def test_absurd_sizes_are_refused_before_allocating(consec, little_memory, command, content, cause):
    assert cause in consec(*command.split(), stdin=content, **little_memory).error


@pytest.mark.parametrize("kind", ["mtx", "dot", "graphml", "line"])
def test_out_of_memory_in_a_reader(consec, little_memory, kind):
    names = " ".join(map(str, range(1000)))
    content = {
        "mtx": BANNER + "99999999 99999999 0\n",
        "dot": f"graph {{ {{{names}}} -- {{{names}}} }}",
        "graphml": "<graphml>" + "<a/>" * 2 * MIB + "</graphml>",
        "line": gzip.compress(b"a " * MIB) * 64,
    }[kind]
    assert "out of memory" in consec("planar", stdin=content, **little_memory).error


@pytest.mark.usefixtures("little_memory")  # for its skip
def test_out_of_memory_for_a_wide_table(consec):
    wide = BANNER + "1 90000000 2\n1 1\n1 2\n"
    result = consec("order", stdin=wide, preexec_fn=limited(resource.RLIMIT_AS, 256 * MIB))
    assert "out of memory" in result.error


@pytest.mark.parametrize(
    ("command", "head", "body"),
    [
        ("order", BANNER + "2 2 1\n1 1\n", "%" + "x" * 1022 + "\n"),
        ("order", "a,b\n", "0,1." + "0" * 1019 + "\n"),
        ("planar", "", "a b " + "x" * 1019 + "\n"),
        ("planar", "graph [ ]\n", 'note "' + "x" * 1016 + '"\n'),
    ],
    ids=["mtx", "csv", "edges", "gml"],
)
def test_memory_follows_the_entries_and_not_the_text(consec, little_memory, command, head, body):
    content = gzip.compress(head.encode()) + gzip.compress(body.encode() * 1024) * 80
    assert consec(command, "--quiet", stdin=content, **little_memory).status == 0


def costly_input(kind):
    def names(letter, count):
        return " ".join(f"{letter}{i}" for i in range(count))

    if kind == "groups":
        return f"digraph {{ {{{names('a', 15_000)}}} -> {{{names('b', 15_000)}}} }}"
    if kind == "attributes":
        return "graph {" + "".join(f"n{i} -- n{i + 1} [a{i}=1]; n{i} [b{i}=1];" for i in range(9000)) + "}"
    if kind == "ports":
        return "digraph {" + " -> ".join(f"n{i}:p:e" for i in range(5000)) + "}"
    if kind == "ballot":
        return "# NUMBER ALTERNATIVES: 20000\n1: " + names("", 20_001)[2:].replace(" ", ",") + "\n"
    if kind == "line ends":
        return gzip.compress(b"\n" * MIB) * 1024
    return gzip.compress(kind.encode() * (MIB // len(kind))) * 20  # one line


@pytest.mark.parametrize(
    ("command", "kind", "outcome"),
    [
        ("planar", "groups", "limit of 1000000 edges"),
        ("planar", "attributes", "9001 vertices, 9000 edges"),
        ("planar", "ports", "5000 vertices, 4999 edges"),
        ("order", "ballot", "limit of 100000000"),
        ("order", "line ends", "limit of 100000000 blank lines"),
        ("planar", "line ends", "limit of 100000000 blank lines"),
        ("order", "1,", "cells in a row"),
    ],
)
@pytest.mark.usefixtures("little_memory")  # for its skip
def test_small_files_that_stand_for_much(consec, command, kind, outcome):
    result = consec(command, stdin=costly_input(kind), preexec_fn=limited(resource.RLIMIT_AS, 1024 * MIB))
    assert outcome in result.out + result.err


def test_dot_beyond_the_buffers_of_its_parser(consec):
    assert consec("planar", stdin=f'graph {{ a [label="{"x" * 100_000}"]; a -- b }}').status == 0
    chain = " -- ".join(map(str, range(6000)))
    assert "6000 vertices, 5999 edges" in consec("planar", stdin=f"graph {{ {chain} }}").out


def test_full_disk(consec, tmp_path):
    path = tmp_path / "t.csv"
    table = "a,b,c\n" + "1,0,1\n" * 1000
    path.write_text(table)
    result = consec("order", path, "--write", path, preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))
    assert "cannot write" in result.error and "t.csv" in result.error
    assert path.read_text() == table and list(tmp_path.iterdir()) == [path]
    with open("/dev/full", "wb") as full:
        assert "No space left" in consec("order", path, stdout=full).error


def test_failed_write_leaves_the_old_file(consec, tmp_path):
    target = tmp_path / "sorted.csv"
    target.write_text("precious")
    full = limited(resource.RLIMIT_FSIZE, 20)
    assert "sorted.csv" in consec("order", "examples/graves.csv", "--write", target, preexec_fn=full).error
    assert list(tmp_path.iterdir()) == [target] and target.read_text() == "precious"


@pytest.mark.parametrize("signal_is_ignored", [False, True])
def test_closed_pipe(consec, signal_is_ignored):
    reader, writer = os.pipe()
    os.close(reader)
    result = consec("planar", "--json", stdin="a b\n", stdout=writer, restore_signals=not signal_is_ignored)
    os.close(writer)
    assert (result.status, result.err) == (-signal.SIGPIPE, "")


def test_progress_shows_on_a_terminal_and_only_there(binary):
    """Both runs wait for their input until the later one has shown its progress."""
    screen, terminal = pty.openpty()
    piped, shown = (
        subprocess.Popen([binary, "order", "-q"], stdin=subprocess.PIPE, stderr=errors)
        for errors in (subprocess.PIPE, terminal)
    )
    seen = b""
    while seen.count(b"reading") < 2 and select.select([screen], [], [], 60)[0]:
        seen += os.read(screen, 1000)
    assert piped.communicate(b"a b\n")[1] == b""
    shown.communicate(b"a b\n")
    while select.select([screen], [], [], 0.2)[0]:
        seen += os.read(screen, 1000)
    os.close(screen)
    os.close(terminal)
    assert seen.startswith(b"\rreading") and seen.endswith(b"\r\x1b[K")
