import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import consec

settings.register_profile(
    "consec", deadline=None, derandomize=True, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("consec")


@pytest.fixture
def python(tmp_path):
    """Runs a fresh interpreter that finds the package, and the modules in tmp_path. Returns its output."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("NETWORKX_")}

    def run(*arguments, first=(), **variables):
        """`first` are more folders with modules."""
        path = os.pathsep.join(map(str, [*first, tmp_path, Path(consec.__file__).parent.parent]))
        options = {"env": {**inherited, "PYTHONPATH": path, **variables}, "cwd": tmp_path, "timeout": 300}
        done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run
