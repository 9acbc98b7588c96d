"""The paper's plots: medians as lines and the range between the quartiles as bands."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from math import floor, log2
from pathlib import Path
from statistics import median, quantiles
from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter
from paper_data import OURS, SETS, TREES, Row, timed

# Okabe and Ito's colours, which the colour-blind can tell apart.
COLOURS = {"pq": "#0072b2", "pc": "#56b4e9", "arc": "#009e73", "ufpc": "#e69f00", "ogdf-pq": "#d55e00"}
AXES = {
    "restriction_size": "leaves in the restriction",
    "tree_size": "leaves in the tree",
    "path_length": "nodes on the terminal path",
}
BASELINE = "ogdf-pq"
BINS_PER_DOUBLING = 2
FEWEST_IN_A_BIN = 20


@dataclass
class Panel:
    title: str
    rows: list[Row]
    column: str


def microseconds(row: Row, tree: str) -> float:
    return max(1, int(row[tree])) / 1e3


def speed_up(row: Row, tree: str) -> float:
    return microseconds(row, BASELINE) / microseconds(row, tree)


def bins(rows: list[Row], column: str) -> list[list[Row]]:
    """Of equal width on a logarithmic axis; one with too few rows for quartiles is joined to the next."""
    by_size: dict[int, list[Row]] = defaultdict(list)
    for row in rows:
        if int(row[column]) > 0:
            by_size[floor(BINS_PER_DOUBLING * log2(int(row[column])))].append(row)
    groups: list[list[Row]] = [[]]
    for size in sorted(by_size):
        groups[-1] += by_size[size]
        if len(groups[-1]) >= FEWEST_IN_A_BIN:
            groups.append([])
    return groups[:-1]


def label_plainly(axis: Any) -> None:
    low, high = axis.get_view_interval()
    axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < min(2000, 1000 * low) else (1, 3)))
    axis.set_major_formatter(StrMethodFormatter("{x:,g}"))
    axis.set_minor_formatter(NullFormatter())


def draw_panel(axes: Any, panel: Panel, value: Callable[[Row, str], float]) -> None:
    for tree, name in TREES.items():
        groups = bins(timed(panel.rows, tree), panel.column)
        if not groups:
            continue
        x = [median(int(row[panel.column]) for row in group) for group in groups]
        low, middle, high = zip(*(quantiles(value(row, tree) for row in group) for group in groups))
        axes.fill_between(x, low, high, color=COLOURS[tree], alpha=0.18, linewidth=0)
        style = "o-" if tree in OURS else "s--"
        axes.plot(x, middle, style, color=COLOURS[tree], label=name, markersize=3, zorder=2 + (tree == "pq"))
    axes.set(xscale="log", xlabel=AXES[panel.column])
    axes.set_title(panel.title, loc="left", fontsize="medium", fontweight="bold")
    axes.grid(color="#e6e6e6")
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)
    label_plainly(axes.xaxis)


def draw(path: Path, panels: list[Panel], value: Callable[[Row, str], float]) -> None:
    figure = Figure(figsize=(10, 3.7), layout="constrained")
    row = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
    for axes, panel in zip(row, panels):
        draw_panel(axes, panel, value)
    if value is speed_up:
        row[0].set(ylabel="times as fast as OGDF's PQ-tree", ylim=(0, None))
    else:
        row[0].set(ylabel="µs per restriction", yscale="log")
        label_plainly(row[0].yaxis)
    note = "line: median; band: quartiles"
    handles, names = row[0].get_legend_handles_labels()
    figure.legend(handles, names, loc="outside upper left", ncols=len(TREES), frameon=False)
    figure.text(0.995, 0.945, note, ha="right", color="#555555", fontsize="small")
    figure.savefig(path, dpi=100)
    shrink(path)


def shrink(path: Path) -> None:
    """A palette cuts the file to a third."""
    from PIL import Image  # comes with matplotlib

    Image.open(path).convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE).save(path, optimize=True)


def draw_all(data: dict[str, list[Row]], folder: Path) -> list[Path]:
    """Returns the files written."""
    figures = []
    for name, rows in data.items():
        # A refused restriction has no terminal path.
        columns = [column for column in AXES if (name, column) != ("ser-imp", "path_length")]
        figures.append((name, [Panel(SETS[name], rows, column) for column in columns], microseconds))
    if compared := timed(data.get("dir-plan", []), BASELINE):
        panels = [Panel("DIR-PLAN", compared, column) for column in ("restriction_size", "path_length")]
        figures.append(("speed-up", panels, speed_up))
    folder.mkdir(parents=True, exist_ok=True)
    paths = []
    for name, panels, value in figures:
        if drawable := [panel for panel in panels if bins(panel.rows, panel.column)]:
            paths.append(folder / f"paper-{name}.png")
            draw(paths[-1], drawable, value)
    return paths
