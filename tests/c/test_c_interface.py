"""The C interface, from a C99 program, from the manual's example and through ctypes."""

import ctypes
import json
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_uint32, c_void_p
from itertools import accumulate, pairwise
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).resolve().parents[2]
HEADER = (ROOT / "include/consec/consec.h").read_text()
CODES = {name: int(value) for name, value in re.findall(r"CONSEC_(\w+) = (\d+)", HEADER)}


def output_of(*command):
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def run_c(binary, sanitized, tmp_path):
    """Compiles a file as strict C99 and runs it. With the sanitizers, a leak fails it too."""

    def run(source):
        strict = [
            "-std=c99",
            "-pedantic",
            "-Wall",
            "-Wextra",
            "-Wstrict-prototypes",
            "-Werror",
            f"-I{ROOT}/include",
        ]
        compiler = ["clang", "-fsanitize=address,undefined"] if sanitized else ["cc"]
        output_of(*compiler, *strict, "-c", source, "-o", tmp_path / "program.o")
        if sanitized:
            link = ["clang++", compiler[1], tmp_path / "program.o", binary.parent / "libconsec.a"]
        else:
            link = [
                "cc",
                tmp_path / "program.o",
                f"-L{binary.parent}",
                "-lconsec_c",
                f"-Wl,-rpath,{binary.parent}",
            ]
        output_of(*link, "-o", tmp_path / "program")
        return output_of(tmp_path / "program")

    return run


@pytest.fixture(scope="module")
def library(binary, sanitized):
    if sanitized:
        pytest.skip("Python cannot load a library that was built with sanitizers")
    library = ctypes.CDLL(binary.parent / "libconsec_c.so")
    library.consec_last_error.restype = library.consec_answer_type.restype = c_char_p
    library.consec_answer_array.restype = POINTER(c_uint32)
    return library


def flat(numbers):
    return (c_uint32 * len(numbers))(*numbers)


def answer_of(library, call, *arguments):
    """The verdict, the type, and the arrays by their names."""
    answer, length, arrays = c_void_p(), c_size_t(), {}
    assert call(*arguments, byref(answer)) == CODES["OK"], library.consec_last_error()
    for name in list(CODES)[list(CODES).index("ORDER") :]:
        items = library.consec_answer_array(answer, CODES[name], byref(length))
        arrays[name] = items[: length.value]
    result = bool(library.consec_answer_ok(answer)), library.consec_answer_type(answer).decode(), arrays
    library.consec_answer_free(answer)
    return result


def rows(offsets, entries):
    return [entries[begin:end] for begin, end in pairwise(offsets)]


def test_the_c99_program(run_c, consec):
    assert "consec " + run_c(ROOT / "tests/c/program.c") == consec("--version").out


def test_the_example_of_the_manual(run_c, tmp_path):
    page = (ROOT / "docs/c.md").read_text()
    [(program, output)] = re.findall(
        r"^```c\n(.*?)^```\n.*?^```text\n(.*?)^```", page, re.MULTILINE | re.DOTALL
    )
    (tmp_path / "example.c").write_text(program)
    assert run_c(tmp_path / "example.c") == output


def test_the_shared_library_exports_the_header_and_nothing_else(library, binary):
    symbols = output_of("nm", "--dynamic", "--defined-only", binary.parent / "libconsec_c.so").split()[2::3]
    assert set(symbols) == set(re.findall(r"\b(consec_\w+)\(", HEADER))


def test_both_certificates_of_planarity_pass_verify(library, verify_json):
    types = set()
    for graph in [nx.complete_graph(5), *(nx.gnm_random_graph(12, 14 + seed, seed) for seed in range(12))]:
        edges = list(graph.edges)
        sizes = c_size_t(len(graph)), c_size_t(len(edges))
        ok, kind, arrays = answer_of(library, library.consec_check_planarity, *sizes, flat(sum(edges, ())))
        assert ok == nx.is_planar(graph)
        types.add(kind)
        if ok:
            rotations = enumerate(rows(arrays["ROTATION_OFFSETS"], arrays["ROTATION_EDGES"]))
            certificate = {"rotation": {str(vertex): around for vertex, around in rotations if around}}
        else:
            paths = []
            for number, ids in enumerate(rows(arrays["PATH_OFFSETS"], arrays["PATH_EDGES"])):
                start, end = arrays["PATH_ENDS"][2 * number : 2 * number + 2]
                walk = accumulate((edges[e] for e in ids), lambda at, edge: sum(edge) - at, initial=start)
                paths.append(list(map(str, walk)))
                assert paths[-1][-1] == str(end)
            used = [list(map(str, edges[e])) for e in arrays["PATH_EDGES"]]
            branches = list(map(str, arrays["BRANCH_VERTICES"]))
            certificate = {
                "kuratowski": {"type": kind, "edges": used, "branch_vertices": branches, "paths": paths}
            }
        verify_json(edges, {"planar": ok, **certificate})
    assert types == {"", "K5", "K33"}


def test_a_growing_graph_takes_the_edges_that_networkx_finds_room_for(library, verify_json):
    graph, fits, kept = c_void_p(), c_int(), []
    assert library.consec_incremental_new(c_size_t(14), byref(graph)) == CODES["OK"]
    for edge in nx.gnm_random_graph(14, 60, seed=1).edges:
        assert library.consec_incremental_add_edge(graph, *edge, byref(fits)) == CODES["OK"]
        assert fits.value == nx.is_planar(nx.Graph([*kept, edge]))
        kept += [edge] * fits.value
    ok, _, arrays = answer_of(library, library.consec_incremental_embedding, graph)
    library.consec_incremental_free(graph)
    rotations = enumerate(rows(arrays["ROTATION_OFFSETS"], arrays["ROTATION_EDGES"]))
    verify_json(kept, {"planar": ok, "rotation": {str(vertex): around for vertex, around in rotations}})
    assert ok and len(kept) < 60


@pytest.fixture
def verify_json(consec, tmp_path):
    def verify(edges, answer):
        (tmp_path / "g.edges").write_text("".join(f"{u} {v}\n" for u, v in edges))
        result = consec("verify", tmp_path / "g.edges", "-", stdin=json.dumps(answer))
        assert result.status == 0, result.out + result.err

    return verify


def test_a_conflict_names_its_sets_and_elements(library):
    sets = [(0, 1), (2, 3), (3, 4), (2, 4)]
    arguments = c_size_t(5), c_size_t(4), flat(range(0, 9, 2)), flat(sum(sets, ())), 0
    ok, kind, arrays = answer_of(library, library.consec_check_consecutive_ones, *arguments)
    assert (ok, kind) == (False, "I")
    assert (sorted(arrays["CONFLICT_SETS"]), sorted(arrays["CONFLICT_ELEMENTS"])) == ([1, 2, 3], [2, 3, 4])


def test_each_thread_has_its_own_last_error(library):
    def fail(vertex):
        status = library.consec_is_planar(c_size_t(1), c_size_t(1), flat([0, vertex]), byref(c_int()))
        assert status == CODES["INVALID_ARGUMENT"]
        return library.consec_last_error()

    fail(7)
    with ThreadPoolExecutor(1) as pool:
        assert b"vertex 8" in pool.submit(fail, 8).result()
    assert b"vertex 7" in library.consec_last_error()
