"""Fixtures for every test that drives the command. CONSEC names the binary."""

import json
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status in (0, 1) and self.err == "", self.err
        return json.loads(self.out)

    @property
    def error(self):
        """The message of a run that was refused as it should be: status 2, one line, no output."""
        assert (self.status, self.out) == (2, "")
        assert self.err.startswith("consec: ") and self.err.count("\n") == 1
        return self.err


@pytest.fixture(scope="session")
def binary():
    return Path(os.environ.get("CONSEC", ROOT / "build/release/consec")).resolve()


@pytest.fixture(scope="session")
def consec(binary):
    """Runs the command in the project's root. Further keywords go to subprocess.run."""

    def run(*arguments, stdin="", **options):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        options = {"stdout": subprocess.PIPE, "cwd": ROOT, "timeout": 120, **options}
        done = subprocess.run([binary, *map(str, arguments)], input=data, stderr=subprocess.PIPE, **options)
        assert b"Sanitizer" not in done.stderr and b"runtime error" not in done.stderr, done.stderr.decode()
        return Result(done.returncode, (done.stdout or b"").decode(), done.stderr.decode())

    return run


@pytest.fixture(scope="session")
def shared_data():
    """The folder of real files, which carry their own licences and are not part of the project."""
    folder = ROOT.parent / "shared/data"
    if not folder.is_dir():
        pytest.skip("../shared/data is absent")
    return folder


@pytest.fixture(scope="session")
def known_cases():
    """Families of sets and graphs that are known to trip implementations up, with their answers."""
    return json.loads((ROOT / "tests/support/cases.json").read_text())


@pytest.fixture(scope="session")
def sanitized(binary):
    """Whether the command was built with AddressSanitizer."""
    return b"__asan_init" in binary.read_bytes()
