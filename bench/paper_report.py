"""paper_report.py FOLDER SIZE PARTS PLOT_FOLDER: the tables and plots of the suite `paper`, from its CSV.

Ends with status 1 if one of our trees gave a wrong answer.
"""

import sys
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from statistics import mean, median, quantiles

import paper_peers
from paper_data import OURS, SETS, TREES, Row, load, timed
from tables import figure, print_table, speed_cells

Data = dict[str, list[Row]]

PAPER_COUNTS = {"ser-pos": 199_831, "ser-imp": 3_800, "dir-plan": 564_300}
PAPER_RATIOS = {
    ("dir-plan", "arc", "ogdf-pq"): "2x to 2.5x (HsuPC)",
    ("dir-plan", "ufpc", "ogdf-pq"): "up to 4x",
}
RATIOS = [("pq", "ufpc"), ("pc", "ufpc"), ("pq", "ogdf-pq"), ("arc", "ogdf-pq"), ("ufpc", "ogdf-pq")]
TARGETS = {(name, tree, "ufpc"): (3, 5) for name in ("ser-pos", "dir-plan") for tree in ("pq", "pc")}
TARGETS["dir-plan", "arc", "ogdf-pq"] = (2, 5)
SAMPLE_SIZES = {"quick": 30, "paper": 300}  # from each of the two sets


def print_sets(data: Data) -> None:
    table = []
    for name, rows in data.items():
        graphs = {(row["vertices"], row["density"], row["graph"]) for row in rows}
        counts = [len(graphs), len(rows), PAPER_COUNTS[name]]
        sizes = [sorted(int(row[column]) for row in rows) for column in ("restriction_size", "tree_size")]
        ranges = [f"{size[0]:,} / {median(size):,.0f} / {size[-1]:,}" for size in sizes]
        table.append([SETS[name], *(f"{count:,}" for count in counts), *ranges])
    columns = ["Set", "Graphs", "Instances", "In the paper", "Restriction size", "Tree size"]
    print_table("The data sets; sizes are least / median / largest", columns, table)


def error_count(rows: list[Row], tree: str) -> int:
    return sum(tree in row["wrong"].split() for row in rows)


def correctness_cells(count: int, errors: int) -> list[str]:
    return [f"{count:,}", "NO" if errors else "yes", f"{errors:,}"] if count else ["missing"]


def print_trees(data: Data) -> None:
    every = [row for rows in data.values() for row in rows]
    table = []
    for tree, name in TREES.items():
        if not any(tree in row for row in every):
            continue
        errors = error_count(every, tree)
        times = [[int(row[tree]) for row in timed(rows, tree)] for rows in data.values()]
        cells = correctness_cells(sum(map(len, times)) + errors, errors)
        table.append([name, *cells, *(figure(mean(some)) if some else "" for some in times if any(times))])
    columns = ["Tree", "Instances", "Correct", "Errors", *(SETS[name] for name in data)]
    print_table("Correctness, and mean ns per restriction", columns, table)


def print_python_trees(rows_of: Callable[[str], list[Row]], size: str) -> None:
    sample = []
    for name in ("ser-pos", "ser-imp"):
        rows = sorted(rows_of(f"sample-{name}"), key=lambda row: len(row["sets"]))
        sample += rows[: SAMPLE_SIZES[size]]
    table = []
    for name, make in paper_peers.PEERS.items() if sample else ():
        print(f"paper: {name} on {len(sample)} instances", file=sys.stderr)
        try:
            outcomes = [paper_peers.run(make, row) for row in sample]
        except ImportError:
            outcomes = []
        times = [outcome for outcome in outcomes if isinstance(outcome, int)]
        cells = correctness_cells(len(outcomes) - outcomes.count("slow"), outcomes.count("wrong"))
        if outcomes:
            cells += [str(outcomes.count("slow")), figure(median(times)) if times else ""]
        table.append([name, *cells])
    columns = ["Tree", "Instances", "Correct", "Errors", "Others, cut off", "Median ns per restriction"]
    print_table("Python trees, on the shortest instances of SER-POS and SER-IMP", columns, table)


def print_ratios(data: Data) -> None:
    table = []
    for name, rows in data.items():
        for tree, baseline in RATIOS:
            pairs = [(int(row[baseline]), max(1, int(row[tree]))) for row in timed(rows, tree, baseline)]
            if len(pairs) < 2:
                continue
            ratio = sum(slow for slow, _ in pairs) / sum(fast for _, fast in pairs)
            spread = " / ".join(map(figure, quantiles(slow / fast for slow, fast in pairs)))
            key = name, tree, baseline
            cells = speed_cells(ratio, *TARGETS.get(key, ()))
            table.append(
                [SETS[name], TREES[tree], TREES[baseline], *cells, spread, PAPER_RATIOS.get(key, "")]
            )
    columns = ["Set", "Tree", "Against", "Speed-up", "Must", "Goal", "Met", "Quartiles", "In the paper"]
    print_table("Speed-up in total time, and the quartiles of that of single restrictions", columns, table)


def print_tests(rows: list[Row]) -> None:
    seconds: dict[str, float] = defaultdict(float)
    for row in rows:
        seconds[row["test"]] += float(row["seconds"])
    names = {"ogdf-bl": "OGDF Booth-Lueker", "ogdf-bm": "OGDF Boyer-Myrvold", "consec": "is_planar"}
    table = []
    for test, name in names.items() if rows else ():
        ratio = f"{figure(seconds['ogdf-bl'] / seconds[test])}x" if {test, "ogdf-bl"} <= set(seconds) else ""
        time = figure(1e3 * seconds[test]) if test in seconds else "missing"
        table.append([name, time, ratio, "about 40% faster" if test == "ogdf-bm" else ""])
    heading = (
        f"Whole planarity tests on {sum(row['test'] == rows[0]['test'] for row in rows)} graphs of DIR-PLAN"
    )
    print_table(heading, ["Test", "ms", "Speed-up over Booth-Lueker", "In the paper"], table)


def main(folder: str, size: str, parts: str, plot_folder: str) -> int:
    rows_of = partial(load, Path(folder), size, int(parts))
    data = {name: rows for name in SETS if (rows := rows_of(name))}
    print_sets(data)
    print_trees(data)
    print_python_trees(rows_of, size)
    print_ratios(data)
    print_tests(rows_of("tests"))
    if find_spec("matplotlib") is None:
        print("No plots: matplotlib is missing.")
    else:
        import paper_plots

        print("Plots:", *paper_plots.draw_all(data, Path(plot_folder)))
    return int(any(error_count(rows, tree) for rows in data.values() for tree in OURS))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
