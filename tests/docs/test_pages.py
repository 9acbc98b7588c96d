"""Runs the examples in the Markdown pages.

console  `$ command` lines, each followed by its exact output, in which a line `...` matches any lines. They
         run in bash, in a folder that holds a copy of examples/ and that the blocks of a page share.
cpp      Statements of a function body, or a whole program if there is a main. Results are asserted.
python   Statements or a doctest. The blocks of a page share their names.
"""

import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [
    page.relative_to(ROOT).as_posix()
    for folder in [".", "docs", "bench"]
    for page in sorted((ROOT / folder).glob("*.md"))
]
STANDARD_HEADERS = [
    "algorithm",
    "cassert",
    "cstdint",
    "iostream",
    "random",
    "span",
    "stdexcept",
    "string",
    "vector",
]


@dataclass
class Block:
    page: str
    line: int
    text: str


def blocks(page, language):
    text = (ROOT / page).read_text(encoding="utf-8")
    return [
        Block(page, text.count("\n", 0, match.start(2)) + 1, match[2])
        for match in re.finditer(r"^```(\S*)\n(.*?)^```$", text, re.MULTILINE | re.DOTALL)
        if match[1] == language
    ]


def pages_with(language):
    return [page for page in PAGES if blocks(page, language)]


def matches(expected, actual):
    lines = (
        "(?:.*\n)*" if line.strip() == "..." else re.escape(line) + "\n" for line in expected.splitlines()
    )
    return re.fullmatch("".join(lines), actual) is not None


@pytest.fixture
def run(binary, tmp_path):
    """Runs a program beside a copy of examples/, with the command and the package at hand."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    environment = {
        **os.environ,
        "PATH": os.pathsep.join([str(binary.parent), str(Path(sys.executable).parent), os.environ["PATH"]]),
        "PYTHONPATH": str(binary.parent / "python"),
    }

    def run(*command):
        output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        return subprocess.run(
            command, cwd=tmp_path, env=environment, stdin=subprocess.DEVNULL, timeout=600, **output
        )

    return run


def test_only_dots_stand_for_other_lines():
    assert matches("a\n...\nd\n", "a\nb\nc\nd\n") and matches("a\n...\n", "a\n") and matches("", "")
    assert not any(matches("a.\nb\n", actual) for actual in ["ax\nb\n", "a.\n", "a.\nb\nc\n"])


@pytest.mark.parametrize("page", pages_with("console"))
def test_console(page, run):
    faults = []
    for block in blocks(page, "console"):
        before, *steps = re.split(r"^\$ ", block.text, flags=re.MULTILINE)
        assert before == "" and steps, f"{page}:{block.line}: a console block starts with '$ '"
        for step in steps:
            command, expected = re.split(r"(?<!\\)\n", step, maxsplit=1)
            done = run("bash", "-c", command)
            if done.returncode > 2 or not matches(expected, done.stdout):
                faults.append(
                    f"{page}:{block.line}: status {done.returncode} and\n$ {command}\n{done.stdout}"
                )
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("page", pages_with("python"))
def test_python(page, run, sanitized, tmp_path):
    if sanitized:
        pytest.skip("the Python package is not built with sanitizers")
    script = ["import doctest", "runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)", "names = {}"]
    for block in blocks(page, "python"):
        source = "\n" * (block.line - 1) + block.text
        if ">>>" in block.text:
            script.append(
                f"test = doctest.DocTestParser().get_doctest({source!r}, names, {page!r}, {page!r}, 0)"
            )
            script.append("assert runner.run(test, clear_globs=False).failed == 0; names = test.globs")
        else:
            script.append(f"exec(compile({source!r}, {page!r}, 'exec'), names)")
    (tmp_path / "page.py").write_text("\n".join(script), encoding="utf-8")
    done = run(sys.executable, "page.py")
    assert done.returncode == 0, done.stdout


def one_program(all_blocks):
    """Every block in a namespace of its own, so that the compiler reads the headers once."""
    includes = [f"#include <{name}>" for name in ["consec/consec.hpp", *STANDARD_HEADERS]]
    parts, calls = [], []
    for number, block in enumerate(all_blocks):
        includes += re.findall(r"^#include.*", block.text, re.MULTILINE)
        code = f'#line {block.line} "{block.page}"\n' + re.sub(
            r"^#include.*", "", block.text, flags=re.MULTILINE
        )
        if "int main()" in code:
            code = code.replace("int main()", "auto main()")
        else:
            code = f"void main() {{\n{code}}}"
        parts.append(f"namespace block{number} {{\n{code}\n}}")
        calls.append(f"block{number}::main();")
    return "\n".join([*includes, *parts, "int main() {", *calls, "}"])


def test_cpp(run, binary, sanitized, tmp_path):
    if sanitized:
        pytest.skip("the examples are linked with the release library")
    all_blocks = [block for page in PAGES for block in blocks(page, "cpp")]
    assert all_blocks
    (tmp_path / "pages.cpp").write_text(one_program(all_blocks), encoding="utf-8")
    compiler = os.environ.get("CXX", "c++")
    built = run(
        compiler, "-std=c++20", f"-I{ROOT}/include", "pages.cpp", binary.parent / "libconsec.a", "-o", "pages"
    )
    assert built.returncode == 0, built.stdout
    done = run(tmp_path / "pages")
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", (ROOT / page).read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\(([^)#:\s]+)[#)]", prose)
    assert [target for target in targets if not ((ROOT / page).parent / target).exists()] == []
