"""tidy.py BUILD_FOLDER FILE...: runs clang-tidy on the files, on all cores.

Most of clang-tidy's time goes into parsing headers, so the files of one target are checked as one unit.
Where two of them clash, as their private names may, the unit is halved.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLANG_TIDY = str(Path(sys.executable).with_name("clang-tidy"))
Flags = tuple[str, ...]

# For the files that the build leaves out, such as adapters for optional peers.
DEFAULT_FLAGS = ("-std=c++20", *(f"-I{ROOT / name}" for name in ("include", "src", "tests", "bench")))


def build_units(build: Path) -> dict[Path, tuple[str, Flags]]:
    """For each file of the build, its target and the options that decide how it is parsed and warned of."""
    units = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        kept = (word for word in words if re.match(r"-(I|isystem|D|std|W(?!a,))", word))
        target = words[words.index("-o") + 1].partition(".dir/")[0]
        units[Path(entry["file"]).resolve()] = target, tuple(kept)
    return units


def tidy(files: list[Path], flags: Flags) -> str:
    """What clang-tidy finds in the files taken together; empty if nothing."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{file}"\n' for file in files)
        unit.flush()
        command = [CLANG_TIDY, "--quiet", f"--config-file={ROOT}/.clang-tidy", unit.name, "--", *flags]
        result = subprocess.run(command, capture_output=True, text=True)
    return "" if result.returncode == 0 else result.stdout or f"{result.stderr}clang-tidy failed on {files}\n"


def check(files: list[Path], flags: Flags) -> str:
    findings = tidy(files, flags)
    if "[clang-diagnostic-" in findings and len(files) > 1:
        half = len(files) // 2
        return check(files[:half], flags) + check(files[half:], flags)
    missing = re.search(r"('.*') file not found.*\n.*#include <", findings)
    if missing and flags == DEFAULT_FLAGS:
        print(f"clang-tidy skips {files[0].relative_to(ROOT)}: {missing[1]} is not installed")
        return ""
    return findings


def main(build: str, *names: str) -> int:
    known = build_units(Path(build))
    units: dict[tuple[str, Flags], list[Path]] = defaultdict(list)
    for name in names:
        file = Path(name).resolve()
        units[known.get(file, (name, DEFAULT_FLAGS))].append(file)
    largest_first = sorted(units, key=lambda key: -sum(file.stat().st_size for file in units[key]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        findings = "".join(pool.map(lambda key: check(units[key], key[1]), largest_first))
    print(findings, end="")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
