"""The small cases of tests/support/reading.json and the real files of ../shared/field are read as they say.

A case has a `file` name for its `text` or `base64`, the `args` of the command, and the outcomes that it may
`accept`: yes, no, a refusal (whose message holds `names`), or any answer with a warning.
"""

import base64
import json
from pathlib import Path

import pytest

CASES = json.loads((Path(__file__).parent.parent / "support/reading.json").read_text())


@pytest.fixture
def field(shared_data):
    if not (shared_data.parent / "field").is_dir():
        pytest.skip("../shared/field is absent")
    return shared_data.parent / "field"


def outcomes(result, names):
    if result.status == 2:
        return {"refusal"} if names in result.error else set()
    return {["yes", "no"][result.status]} | ({"warning"} if result.err else set())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_reading_cases(consec, tmp_path, case):
    path = tmp_path / case["file"]
    path.write_bytes(base64.b64decode(case["base64"]) if "base64" in case else case["text"].encode())
    result = consec(*case["args"], path)
    assert outcomes(result, case.get("names", "")) & set(case["accept"]), result


@pytest.mark.parametrize(
    ("name", "command", "status", "read"),
    [
        ("Petersen.txt", "planar", 1, ["adjacency", 10, 15]),
        ("karate.adjlist", "planar", 1, ["adjacency", 34, 78]),
        ("out.moreno_crime_crime", "planar", 1, ["edges", 1380, 1476]),
        ("out.subelj_euroroad_euroroad", "planar", 1, ["edges", 1174, 1417]),
        ("ca-GrQc.txt", "planar", 1, ["edges", 4158, 13428]),
        ("asoiaf-book1-edges.csv", "planar", 1, ["edges", 187, 684]),
        ("observations.csv", "order", 0, ["long", 2, 4]),
        ("munsingen-hodson.csv", "order", 1, ["csv", 59, 70]),
        ("cbm-b1.mtx", "order", 1, ["mtx", 100, 200]),
        ("megena-correlation.csv.gz", "planar", 1, ["csv", 300, 90000]),
    ],
)
def test_field_files(consec, field, name, command, status, read):
    path = field / name
    for result in consec(command, "--json", path), consec(command, "--json", stdin=path.read_bytes()):
        assert (result.status, list(result.json["input"].values())) == (status, read)
