"""The NetworkX backend "consec". NetworkX finds this module through the entry points in pyproject.toml.

A backend usually has a graph type of its own, to which NetworkX converts and which it caches. We read a graph
about as fast as we test it, so our graph type is NetworkX's: nothing is converted, and nothing can be stale.
"""

import os
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from . import networkx as stand_ins
from ._optional import is_a

T = TypeVar("T")

_FUNCTIONS = [
    "check_planarity",
    "check_planarity_recursive",
    "get_counterexample",
    "get_counterexample_recursive",
    "is_chordal",
    "is_planar",
]


def _uncached(function: Callable[..., T]) -> Callable[..., T]:
    """Takes the graph out of its own cache, where NetworkX would find it next time and warn of stale data."""

    @wraps(function)
    def call(G: Any, *arguments: Any, **keywords: Any) -> T:
        (getattr(G, "__networkx_cache__", None) or {}).get("backends", {}).pop("consec", None)
        return function(G, *arguments, **keywords)

    return call


is_planar = _uncached(stand_ins.is_planar)
is_chordal = _uncached(stand_ins.is_chordal)
check_planarity = check_planarity_recursive = _uncached(stand_ins.check_planarity)
get_counterexample = get_counterexample_recursive = _uncached(stand_ins.get_counterexample)


def can_run(name: str, arguments: tuple[Any, ...], keywords: dict[str, Any]) -> bool:
    """Leaves to NetworkX an object that only behaves like a graph."""
    return is_a(arguments[0] if arguments else keywords.get("G"), "networkx", "Graph")


def convert_from_nx(graph: T, *_: object, **__: object) -> T:
    return graph


def convert_to_nx(result: T, **_: object) -> T:
    return result


def get_info() -> dict[str, Any]:
    """Called by every `import networkx`, just before that reads its settings from the environment."""
    _extend_priority()
    return {
        "backend_name": "consec",
        "project": "consec",
        "package": "consec",
        "short_summary": "Planarity and chordality tests in linear time, in C++.",
        "functions": {name: {} for name in _FUNCTIONS},
    }


def _extend_priority() -> None:
    """Makes NETWORKX_BACKEND_PRIORITY=consec hold for the functions that return a graph, too.

    NetworkX has a separate setting for those, lest a program get a graph of a foreign type. Ours are of its
    own types, so we fill in that setting unless the user has.
    """
    setting = "NETWORKX_BACKEND_PRIORITY"
    priority = os.environ.get(f"{setting}_ALGOS", os.environ.get(setting, ""))
    names = [name.strip() for name in priority.split(",")] + ["networkx"]
    if "consec" in names[: names.index("networkx")] and f"{setting}_GENERATORS" not in os.environ:
        os.environ[f"{setting}_GENERATORS"] = "consec"
        os.unsetenv(f"{setting}_GENERATORS")  # it stays in os.environ, but child processes do not inherit it
