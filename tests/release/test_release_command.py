"""Every subcommand, flag and JSON key of the command of 0.1.0. tests/cli tests what each flag does."""

import json
import re
from pathlib import Path

import pytest

ANSWERS = Path(__file__).resolve().parents[1] / "cli/answers"
EVERYWHERE = "-h --help -q --quiet --json --format --encoding --skip --max-size"
TABLES = "--delimiter --header --no-header --names --no-names --na"
FLAGS = {
    "order": f"{TABLES} --circular --rows --count --list --sample --seed --keep --conflicts --engine --write "
    "--svg --dot",
    "planar": f"{TABLES} --faces --svg",
    "interval": f"{TABLES} --svg",
    "filter": "--invert --count --threads",
    "verify": f"{TABLES} --circular --rows",
}
# The call that wrote each stored answer.
CALLS = {
    "alibis-interval": "interval",
    "cube-faces": "planar --faces",
    "cube-interval": "interval",
    "disturbed-keep": "order --keep --count",
    "disturbed-rows": "order --rows --count --list 2",
    "graves-list": "order --count --list 2 --engine union-find",
    "knots-circular": "order --circular --keep --conflicts",
    "knots-conflicts": "order --conflicts",
    "meetings-interval": "interval",
    "petersen-planar": "planar",
    "probes-sample": "order --sample 2 --seed 1",
    "shifts-circular": "order --circular --count --list 2 --engine arc",
}


def layout(value, path=""):
    """The path and type of every value, with all the items of a list under one path."""
    found = {(path, type(value))}
    if isinstance(value, dict):
        found = found.union(*(layout(item, f"{path}.{key}") for key, item in value.items()))
    elif isinstance(value, list):
        found = found.union(*(layout(item, f"{path}[]") for item in value))
    return found


@pytest.mark.parametrize("subcommand", FLAGS)
def test_flags(consec, subcommand):
    offered = set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", consec(subcommand, "--help").out))
    assert set(f"{EVERYWHERE} {FLAGS[subcommand]}".split()) <= offered


@pytest.mark.parametrize("name", CALLS)
def test_keys_of_answers(consec, name):
    (file,) = ANSWERS.glob(f"inputs/{name.split('-')[0]}.*")
    subcommand, *flags = CALLS[name].split()
    stored = json.loads((ANSWERS / f"{name}.json").read_text())
    assert layout(stored) <= layout(consec(subcommand, file, "--json", *flags).json)


def test_keys_of_filter_and_verify(consec):
    filtered = consec("filter", "planar", "--json", stdin="C~\nD~{\n").json
    assert {"count": 1, "read": 2, "graphs": ["C~"]}.items() <= filtered.items()
    answer = (ANSWERS / "cube-faces.json").read_text()
    holds = consec("verify", ANSWERS / "inputs/cube.edges", "-", "--json", stdin=answer).json
    assert holds["holds"] is True and "rotation" in holds["checked"]
    fails = consec("verify", ANSWERS / "inputs/petersen.edges", "-", "--json", stdin=answer).json
    assert fails["holds"] is False and fails["flaw"]
