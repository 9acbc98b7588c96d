"""--help, the man page and the docs tell of the same flags."""

import re

import pytest

SUBCOMMANDS = ["order", "planar", "outerplanar", "interval", "chordal", "filter", "verify"]


def flags_in(text):
    return set(re.findall(r"--[a-z][a-z-]*", text))


@pytest.fixture(scope="module")
def helps(consec):
    results = [consec(*words, "--help") for words in [[], *([name] for name in SUBCOMMANDS)]]
    assert all((result.status, result.err) == (0, "") for result in results)
    return [result.out for result in results]


def test_every_help_has_examples_and_statuses(helps):
    assert all(name in helps[0] for name in SUBCOMMANDS)
    assert all("Example" in text and "Exit status" in text for text in helps)


@pytest.mark.parametrize("pages", ["cli/consec.1", "docs/command.md docs/formats.md docs/files.md"])
def test_the_manuals_name_every_flag_and_no_other(helps, request, pages):
    text = "".join((request.config.rootpath / page).read_text() for page in pages.split())
    assert flags_in(text.replace("\\-", "-")) == flags_in("".join(helps))


def test_version_is_that_of_the_project(consec, request):
    version = re.search(r"consec VERSION (\S+)", (request.config.rootpath / "CMakeLists.txt").read_text())[1]
    assert consec("--version").out == f"consec {version}\n"
