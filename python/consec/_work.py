"""The settings of a long call, and its progress bar."""

import operator
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from . import _core

Progress = Callable[[float, float | None], object] | bool | None

_PATIENCE = 2.0  # seconds until a bar that nobody asked for appears
_BAR_WIDTH = 20


class _Bar:
    """A line on standard error that is written over, and erased at the end."""

    def __init__(self, name: str, delay: float) -> None:
        self._name = name
        self._delay = delay
        self._start = time.monotonic()
        self._width = 0

    def __call__(self, done: float, best_cost: float | None) -> None:
        seconds = time.monotonic() - self._start
        if seconds >= self._delay:
            best = "" if best_cost is None else f", best {best_cost:.10g}"
            bar = "#" * int(done * _BAR_WIDTH)
            self._write(f"{self._name}: [{bar:{_BAR_WIDTH}}] {done:.0%}{best} ({seconds:.0f} s)")

    def erase(self) -> None:
        if self._width:
            self._write("", "\r")

    def _write(self, line: str, end: str = "") -> None:
        self._width = max(self._width, len(line))
        print(f"\r{line:{self._width}}", end=end, file=sys.stderr, flush=True)


@contextmanager
def work(
    name: str, threads: int | None, progress: Progress, effort: float = 1, seed: int = 0
) -> Iterator[_core.Work]:
    threads = 0 if threads is None else operator.index(threads)
    if not 0 <= threads < 2**32:
        raise ValueError(f"`threads` is a positive number, or None for every core, not {threads}")
    bar = _Bar(name, 0 if progress is True else _PATIENCE)
    if progress is None:
        report: Progress = bar if getattr(sys.stderr, "isatty", bool)() else None
    elif isinstance(progress, bool):
        report = bar if progress else None
    elif callable(progress):
        report = progress
    else:
        raise TypeError(f"`progress` is a bool, a function or None, not a {type(progress).__name__}")
    try:
        yield _core.Work(threads, report, float(effort), operator.index(seed) % 2**64)
    finally:
        bar.erase()
