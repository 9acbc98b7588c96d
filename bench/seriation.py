"""The quality and speed of `consec order --fewest`, beside R's package seriation and `--keep`.

R gets the 0/1 table and runs the 22 methods and distances of seriation.R; the best order for each cost
counts. Every cost is recomputed here from the order. Times of consec are wall seconds of the whole command,
on all cores, at the default effort. The real tables are read from ../shared, and left out if it is absent.

The command is $CONSEC, else build/release/consec.
"""

import argparse
import json
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import scipy.io
import scipy.stats
from tables import figure, met_cell, print_table

ROOT = Path(__file__).resolve().parent.parent
CONSEC = os.environ.get("CONSEC", str(ROOT / "build/release/consec"))
SHARED = ROOT.parent / "shared"


@dataclass
class Target:
    fewest: str
    must: int
    goal: int | None = None  # None: proven best
    goal_seconds: float | None = None


TARGETS = {
    "data/munsingen.csv": [Target("gaps", 199), Target("blocks", 125), Target("dropped", 31)],
    "data/zuni.csv": [Target("gaps", 1658, 1657), Target("blocks", 287)],
    "field/cbm-b1.mtx": [Target("blocks", 633, 632, 3)],
    "field/cbm-c1.mtx": [Target("blocks", 1248, 1245, 3)],
}


@dataclass
class Table:
    """`ones` has a row for each element and a column for each set."""

    ones: Any
    names: list[str]
    arguments: list[str]

    def order_in(self, answer: dict[str, Any]) -> list[int]:
        index = {name: i for i, name in enumerate(self.names)}
        return [index[name] for name in answer["order"]]

    def cost(self, order: list[int], fewest: str) -> int:
        if sorted(order) != list(range(len(self.names))):
            raise SystemExit(f"{self.arguments[0]}: an order does not hold each element once")
        ones = self.ones[order][:, self.ones.any(axis=0)]
        gaps = len(ones) - ones[::-1].argmax(axis=0) - ones.argmax(axis=0) - ones.sum(axis=0)
        blocks = ones[0].sum() + (ones[1:] & ~ones[:-1]).sum()
        return int({"gaps": gaps.sum(), "blocks": blocks, "dropped": (gaps > 0).sum()}[fewest])


@dataclass
class Run:
    answer: dict[str, Any]
    seconds: float
    cpu_seconds: float


@dataclass
class PeerOrder:
    method: str
    seconds: float
    order: list[int]


def read_table(path: Path) -> Table:
    if path.suffix == ".mtx":
        ones = scipy.io.mmread(path).toarray().T != 0
        return Table(ones, [str(i + 1) for i in range(len(ones))], [str(path)])
    cells = np.loadtxt(path, dtype=str, delimiter=",", skiprows=1)
    return Table(cells[:, 1:].astype(float) != 0, list(cells[:, 0]), [str(path), "--rows"])


def run_consec(*arguments: str) -> Run:
    def cpu_seconds() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start, cpu_start = time.perf_counter(), cpu_seconds()
    done = subprocess.run([CONSEC, "order", *arguments, "--json"], capture_output=True, check=False)
    seconds = time.perf_counter() - start
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr.decode())
    return Run(json.loads(done.stdout), seconds, cpu_seconds() - cpu_start)


def run_r(table: Table, folder: Path) -> list[PeerOrder]:
    """Nothing if R or its package is missing."""
    if not shutil.which("Rscript"):
        return []
    np.savetxt(folder / "table.txt", table.ones, fmt="%d")
    command = ["Rscript", str(ROOT / "bench/seriation.R"), str(folder / "table.txt")]
    lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False).stdout.splitlines()
    fields = (line.split("\t") for line in lines if line.count("\t") == 2)
    return [PeerOrder(name, float(seconds), list(map(int, order.split()))) for name, seconds, order in fields]


def span_of(values: list[int]) -> str:
    return f"{min(values):,}" if min(values) == max(values) else f"{min(values):,} to {max(values):,}"


def quality_row(table: Table, target: Target, peers: list[PeerOrder], seeds: int) -> list[str]:
    fewest = target.fewest
    runs = [run_consec(*table.arguments, "--fewest", fewest, "--seed", str(seed)) for seed in range(seeds)]
    costs = [table.cost(table.order_in(run.answer), fewest) for run in runs]
    bounds = [run.answer["lower_bound"] for run in runs]
    if costs != [run.answer["cost"] for run in runs] or max(bounds) > min(costs):
        raise SystemExit(
            f"{table.arguments[0]}: the orders have {costs} {fewest}, which the answers contradict"
        )
    kept = table.cost(table.order_in(run_consec(*table.arguments, "--keep").answer), fewest)
    best = min(peers, key=lambda peer: (table.cost(peer.order, fewest), peer.seconds), default=None)
    theirs = (
        [f"{table.cost(best.order, fewest):,}", best.method, figure(best.seconds)]
        if best
        else ["missing", "", ""]
    )
    seconds = statistics.median(run.seconds for run in runs)
    goal = "proven" if target.goal is None else f"{target.goal:,}"
    is_goal_met = bounds == costs if target.goal is None else max(costs) <= target.goal
    return [
        *(Path(table.arguments[0]).name, fewest, f"{kept:,}", *theirs, span_of(costs), span_of(bounds)),
        figure(seconds),
        *(f"{target.must:,}", goal + (f" in {target.goal_seconds} s" if target.goal_seconds else "")),
        met_cell(
            max(costs) <= target.must,
            max(costs) <= target.must and is_goal_met and seconds <= (target.goal_seconds or seconds),
        ),
    ]


def print_quality(folder: Path, seeds: int) -> None:
    rows = []
    for name, targets in TARGETS.items():
        if not (SHARED / name).exists():
            print(f"../shared/{name} is absent", file=sys.stderr)
            continue
        table = read_table(SHARED / name)
        peers = run_r(table, folder)
        rows += [quality_row(table, target, peers, seeds) for target in targets]
    columns = ["Table", "Cost", "--keep", "Best of R", "Its method", "s", "consec", "Lower bound", "s"]
    print_table(
        f"Seriation: the cost of the order, over {seeds} seeds", [*columns, "Must", "Goal", "Met"], rows
    )


def planted_sets(elements: int, sets: int, length: int, missing: float, stray: float) -> list[Any]:
    """Stretches of 0..elements-1 that lose the share `missing`; the share `stray` gains an element."""
    rng = np.random.default_rng(1)
    result = []
    middles = rng.permutation(sets) * elements // sets  # evenly spread, so that the table hangs together
    for middle, size in zip(middles, rng.integers(length // 2, length * 3 // 2 + 1, sets)):
        start = middle - size // 2
        members = np.arange(max(start, 0), min(start + size, elements))
        members = members[rng.random(len(members)) >= missing]
        result.append(np.union1d(members, rng.integers(0, elements, int(rng.random() < stray))))
    return [members for members in result if len(members)]


def write_shuffled(path: Path, sets: list[Any], elements: int) -> Any:
    """Writes a Matrix Market file with a column for each element, and returns the element of each column."""
    column_of = np.random.default_rng(2).permutation(elements)
    rows = np.repeat(np.arange(len(sets)), [len(members) for members in sets])
    entries = np.column_stack([rows, column_of[np.concatenate(sets)]]) + 1
    header = f"%%MatrixMarket matrix coordinate pattern general\n{len(sets)} {elements} {len(entries)}"
    np.savetxt(path, entries, fmt="%d", header=header, comments="")
    return np.argsort(column_of)


def likeness(order: Any) -> str:
    """The rank correlation of `order` with 0, 1, 2 and so on, either way round."""
    return f"{abs(scipy.stats.spearmanr(order, np.arange(len(order)))[0]):.4f}"


def correspondence_order(sets: list[Any], elements: int) -> Any:
    ones = np.zeros((len(sets), elements))
    for row, members in zip(ones, sets):
        row[members] = 1
    scale = np.sqrt(np.maximum(ones.sum(axis=0), 1))
    axes = np.linalg.svd(ones / np.sqrt(ones.sum(axis=1, keepdims=True)) / scale, full_matrices=False)[2]
    return np.argsort(axes[1] / scale)


def hidden_order_in(run: Run, element_of: Any) -> Any:
    return element_of[np.array(run.answer["order"], dtype=int) - 1]


def print_recovery(folder: Path) -> None:
    elements, path, rows = 200, folder / "planted.mtx", []
    for missing, stray in [(0.2, 0), (0.5, 0), (0.2, 0.1), (0.2, 0.5), (0.2, 1)]:
        sets = planted_sets(elements, elements, 30, missing, stray)
        element_of = write_shuffled(path, sets, elements)
        runs = (run_consec(str(path), *flags) for flags in (["--keep"], ["--fewest", "gaps"]))
        kept, ours = (likeness(hidden_order_in(run, element_of)) for run in runs)
        rows.append(
            [f"{missing:.0%}", f"{stray:.0%}", kept, likeness(correspondence_order(sets, elements)), ours]
        )
    columns = ["Ones missing", "Sets with a stray one", "--keep", "Correspondence analysis", "--fewest gaps"]
    print_table(f"Seriation: rank correlation with a hidden order of {elements} elements", columns, rows)


def speed_row(path: Path, elements: int, repeats: int) -> list[str]:
    sets = planted_sets(elements, elements, 12, 1 / 6, 0)
    element_of = write_shuffled(path, sets, elements)
    pairs = [
        (run_consec(str(path), "--keep"), run_consec(str(path), "--fewest", "gaps")) for _ in range(repeats)
    ]
    search = pairs[0][1]
    verdict = subprocess.run(
        [CONSEC, "verify", path, "-", "-q"], input=json.dumps(search.answer), text=True, check=False
    )
    if verdict.returncode != 0:
        raise SystemExit(f"the answer for {elements} elements does not hold")
    keeping, searching = (statistics.median(run.seconds for run in runs) for runs in zip(*pairs))
    ratio = searching / keeping
    return [
        *(f"{elements:,}", f"{sum(map(len, sets)):,}"),
        f"{sum(members[-1] - members[0] + 1 - len(members) for members in sets):,}",
        *(f"{search.answer['cost']:,}", likeness(hidden_order_in(search, element_of))),
        *(figure(keeping), figure(searching), figure(statistics.median(run.cpu_seconds for _, run in pairs))),
        f"{figure(ratio)}x",
        *(["100x", "30x", met_cell(ratio <= 100, ratio <= 30)] if elements == 10**5 else []),
    ]


def print_speed(folder: Path, repeats: int) -> None:
    rows = [speed_row(folder / "large.mtx", 10**power, repeats) for power in (3, 4, 5)]
    columns = [
        "Elements",
        "Entries",
        "Gaps of the hidden order",
        "Gaps found",
        "Rank correlation",
        "--keep, s",
    ]
    columns += ["--fewest gaps, s", "CPU s", "Ratio", "Must", "Goal", "Met"]
    print_table(f"Seriation: large tables, on {os.cpu_count()} cores", columns, rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--repeats", type=int, default=3, help="the seeds for quality, and the runs for speed"
    )
    parser.add_argument("--only", choices=["quality", "recovery", "speed"], help="only this table")
    arguments = parser.parse_args()
    if arguments.repeats < 1:
        parser.error("it takes one repeat or more")
    with tempfile.TemporaryDirectory() as folder:
        if arguments.only in (None, "quality"):
            print_quality(Path(folder), arguments.repeats)
        if arguments.only in (None, "recovery"):
            print_recovery(Path(folder))
        if arguments.only in (None, "speed"):
            print_speed(Path(folder), arguments.repeats)


if __name__ == "__main__":
    main()
