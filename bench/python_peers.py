"""The Python package against NetworkX, rustworkx, SageMath's PQ-tree, tryalgo, NumPy's sort and itself.

Both sides start from the same Python object, so conversion is included. A time is the median CPU time of
interleaved repeats; for pmfg, which uses every core, it is the time on the wall. Every answer is checked,
outside the clock.
"""

import argparse
import gc
import importlib
import random
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from tables import figure, met_cell, print_table

import consec


class WrongAnswer(Exception):
    pass


class Side(NamedTuple):
    run: Callable[[], Any]
    is_right: Callable[[Any], object] = bool


class Race(NamedTuple):
    workload: str
    peer: str
    ours: Side
    theirs: Side
    must: float = 0
    goal: float = 0
    clock: Callable[[], float] = time.process_time


def random_planar(n: int, m: int) -> Any:
    """m edges of a random stacked triangulation, with the ids and the edges shuffled."""
    rng = random.Random(1)
    edges, faces = [(0, 1), (1, 2), (0, 2)], [(0, 1, 2)]
    for new in range(3, n):
        index = rng.randrange(len(faces))
        a, b, c = faces[index]
        faces[index] = (a, b, new)
        faces += [(b, c, new), (a, c, new)]
        edges += [(a, new), (b, new), (c, new)]
    return np.array(rng.sample(range(n), n))[np.array(rng.sample(edges, m))]


def random_intervals(columns: int, rows: int, longest: int) -> list[list[int]]:
    """Intervals of a hidden order, each sorted."""
    rng = random.Random(1)
    hidden = rng.sample(range(columns), columns)
    lengths = [rng.randint(2, min(longest, columns - 1)) for _ in range(rows)]
    return [sorted(hidden[(start := rng.randint(0, columns - k)) : start + k]) for k in lengths]


def is_embedding(graph: Any, result: Any) -> bool:
    result[1].check_structure()
    return result[0] and set(result[1].edges) == set(graph.to_directed(as_view=True).edges)


def embedding_race(name: str, graph: Any) -> Race:
    ours = Side(lambda: consec.networkx.check_planarity(graph), partial(is_embedding, graph))
    theirs = Side(lambda: nx.check_planarity(graph), partial(is_embedding, graph))
    return Race(f"check_planarity, {name}", "NetworkX", ours, theirs)


def yes_no_race(name: str, graph: Any) -> Race:
    ours, theirs = Side(lambda: consec.networkx.is_planar(graph)), Side(lambda: nx.is_planar(graph))
    return Race(f"is_planar, {name}", "NetworkX", ours, theirs, must=20)


def kuratowski_race(side: int) -> Race:
    graph = nx.grid_2d_graph(side, side)
    graph.add_edge((1, 1), (side - 2, side - 2))

    def is_right(result: Any) -> bool:
        edges = list(result[1].edges)
        minimal = all(consec.is_planar(edges[:i] + edges[i + 1 :]) for i in range(len(edges)))
        return minimal and not nx.is_planar(result[1]) and all(graph.has_edge(*edge) for edge in edges)

    ours = Side(lambda: consec.networkx.check_planarity(graph, True), is_right)
    theirs = Side(lambda: nx.check_planarity(graph, True), is_right)
    return Race(f"counterexample, {side} x {side} grid and an edge", "NetworkX", ours, theirs)


def networkx_races(scale: float) -> Iterator[Race]:
    n = max(10, round(1e5 * scale))
    for name, m in ("2n", 2 * n), ("3n-6", 3 * n - 6):
        graph = nx.empty_graph(n)
        graph.add_edges_from(random_planar(n, m).tolist())
        yield yes_no_race(f"Graph, n = {n:,}, m = {name}", graph)
    yield embedding_race(f"Graph, n = {n:,}, m = {name}", graph)
    side = round(n**0.5)
    yield yes_no_race(f"Graph, {side} x {side} grid of tuples", nx.grid_2d_graph(side, side))
    yield kuratowski_race(max(6, round(15 * scale**0.5)))


def backend_races(scale: float) -> Iterator[Race]:
    """The same call of NetworkX on both sides, with and without the backend."""
    n = max(10, round(2e4 * scale))
    graph, small = nx.Graph(random_planar(n, 3 * n - 6).tolist()), nx.Graph(random_planar(10, 20).tolist())
    chordal = nx.Graph(random_planar(n // 10 + 3, 3 * (n // 10) + 3).tolist())  # stacked triangulations are

    def race(name: str, call: Callable[..., Any], is_right: Callable[[Any], object] = bool) -> Race:
        ours, theirs = (Side(partial(call, backend=backend), is_right) for backend in ("consec", "networkx"))
        return Race(f"backend, {name}", "NetworkX", ours, theirs)

    def many(backend: str) -> bool:
        return all(nx.is_planar(small, backend=backend) for _ in range(1000))

    yield race(f"is_planar, n = {n:,}, m = 3n-6", partial(nx.is_planar, graph))
    yield race("is_planar 1,000 times, n = 10, m = 20", many)
    name = f"check_planarity, n = {n:,}, m = 3n-6"
    yield race(name, partial(nx.check_planarity, graph), partial(is_embedding, graph))
    yield race(f"is_chordal, n = {len(chordal):,}, m = 3n-6", partial(nx.is_chordal, chordal))


def answer_races(scale: float) -> Iterator[Race]:
    """What the certificate costs on top of the yes."""
    from scipy.spatial import Delaunay

    n = max(10, round(1e6 * scale))
    offsets, neighbours = Delaunay(np.random.default_rng(1).random((n, 2))).vertex_neighbor_vertices
    arcs = np.column_stack([np.repeat(np.arange(n), np.diff(offsets)), neighbours])

    def is_right(edges: Any, answer: consec.PlanarityAnswer) -> bool:
        return len(answer.face_arrays().offsets) - 1 == len(edges) - n + 2  # Euler's formula

    for name, edges in ("Delaunay", arcs[arcs[:, 0] < arcs[:, 1]]), ("m = 3n-6", random_planar(n, 3 * n - 6)):
        ours = Side(partial(consec.check_planarity, edges), partial(is_right, edges))
        theirs = Side(partial(consec.is_planar, edges))
        yield Race(
            f"check_planarity, edge array, n = {n:,}, {name}", "our is_planar", ours, theirs, 1 / 2, 1 / 1.5
        )


def correlations(n: int) -> Any:
    """Of 400 draws of one common factor, 40 sector factors, and noise."""
    rng = np.random.default_rng(1)
    common, sectors = rng.normal(size=400), rng.normal(size=(40, 400))
    draws = rng.uniform(0.2, 0.7, (n, 1)) * common + rng.normal(size=(n, 400))
    draws += rng.uniform(0.2, 0.8, (n, 1)) * sectors[rng.integers(0, 40, n)]
    draws -= draws.mean(axis=1, keepdims=True)
    draws /= np.linalg.norm(draws, axis=1, keepdims=True)
    return draws @ draws.T.copy()  # without the copy, OpenBLAS takes a way that crashes at 20,000 rows


def pmfg_races(n: int, scale: float) -> Iterator[Race]:
    """The peer only sorts the pairs, which are taken out of the matrix before its clock starts."""
    n = max(10, round(n * scale))
    matrix = correlations(n)
    keys = np.concatenate([-matrix[row, row + 1 :] for row in range(n)])
    ours = Side(lambda: consec.pmfg(matrix, progress=False), lambda answer: consec.verify(matrix, answer))
    theirs = Side(lambda: np.argsort(keys, kind="stable"), lambda order: order[0] == keys.argmin())
    name = f"pmfg, {n:,} x {n:,} correlations"
    yield Race(name, "NumPy's stable argsort of the pairs", ours, theirs, 1 / 2, 2, time.perf_counter)


def rustworkx_races(scale: float) -> Iterator[Race]:
    import rustworkx

    n = max(10, round(1e5 * scale))
    edges = random_planar(n, 3 * n - 6)

    def convert() -> Any:
        graph = rustworkx.PyGraph()
        graph.extend_from_edge_list(list(zip(*edges.T.tolist())))
        return graph

    name = f"is_planar, edge array, n = {n:,}, m = 3n-6"
    ours, built = Side(lambda: consec.is_planar(edges)), convert()
    yield Race(name, "rustworkx", ours, Side(lambda: rustworkx.is_planar(convert())), must=1)
    yield Race(name, "rustworkx, its graph built before", ours, Side(lambda: rustworkx.is_planar(built)))


def set_by_set(kind: Any, columns: int, sets: list[list[int]]) -> Any:
    tree = kind(range(columns))
    return tree.order() if all(map(tree.make_consecutive, sets)) else []


def sage_races(scale: float) -> Iterator[Race]:
    from sage.graphs.pq_trees import P

    columns = max(20, round(500 * scale))
    sets = random_intervals(columns, columns, 50)

    def sage() -> list[int]:
        # Its leaves are the columns, each as the set of its rows; -1 - column keeps equal ones apart.
        leaves = [[-1 - column] for column in range(columns)]
        for row, members in enumerate(sets):
            for column in members:
                leaves[column].append(row)
        tree = P(map(frozenset, leaves))
        for row in range(len(sets)):
            tree.set_contiguous(row)
            tree = tree.flatten()
        return [-1 - min(leaf) for leaf in tree.ordering()]

    def is_right(order: list[int]) -> object:
        return consec.verify_order(sets, order, elements=range(columns))

    name, theirs = f"{columns:,} columns and sets of 2-50", Side(sage, is_right)
    whole = Side(lambda: consec.check_consecutive_ones(sets, elements=range(columns)).order, is_right)
    yield Race(f"check_consecutive_ones, {name}", "SageMath", whole, theirs, must=100)
    ours = Side(lambda: set_by_set(consec.PQTree, columns, sets), is_right)
    yield Race(f"PQTree, {name}", "SageMath", ours, theirs, must=100)


def tryalgo_race(name: str, columns: int, sets: list[list[int]]) -> Race:
    peer = importlib.import_module("tryalgo.PC_tree")

    def tryalgo() -> list[int]:
        tree = peer.PC_tree(columns)
        for members in sets:
            tree.restrict(members)
        return tree.frontier()

    def is_right(order: list[int]) -> object:
        return consec.verify_order(sets, order, circular=True, elements=range(columns))

    ours = Side(lambda: set_by_set(consec.PCTree, columns, sets), is_right)
    return Race(f"PCTree, {columns:,} columns, {name}", "tryalgo", ours, Side(tryalgo, is_right))


def tryalgo_races(scale: float) -> Iterator[Race]:
    columns = max(20, round(2000 * scale))
    hidden = random.Random(1).sample(range(columns), columns)
    windows = [sorted(hidden[start : start + 10]) for start in range(0, columns - 10, 5)]
    yield tryalgo_race("overlapping windows of 10", columns, windows)
    yield tryalgo_race("as many sets of 2-50", columns, random_intervals(columns, columns, 50))


def seconds(side: Side, clock: Callable[[], float], check: bool) -> float:
    gc.collect()
    start = clock()
    result = side.run()
    gc.collect(0)  # what a call leaves to the collector is part of its cost
    elapsed = clock() - start
    if check and not side.is_right(result):
        raise WrongAnswer
    return elapsed


def run(race: Race, repeats: int) -> list[str]:
    print(f"{race.workload}: {race.peer}", file=sys.stderr)
    times = []
    for repeat in range(repeats):
        ours = seconds(race.ours, race.clock, check=repeat == 0)
        try:
            times.append((ours, seconds(race.theirs, race.clock, check=repeat == 0)))
        except Exception as error:
            return [race.workload, race.peer, f"fails: {type(error).__name__}", figure(1e3 * ours)]
    ours, theirs = map(statistics.median, zip(*times))
    ratio = theirs / ours
    must, goal = (f"{target:.2g}x" if target < 1 else f"{target:g}x" for target in (race.must, race.goal))
    met = met_cell(ratio >= race.must, 0 < race.goal <= ratio)
    targets = [must, goal if race.goal else "", met] if race.must else []
    return [race.workload, race.peer, figure(1e3 * theirs), figure(1e3 * ours), f"{figure(ratio)}x", *targets]


def main() -> None:
    peers: dict[str, Callable[[float], Iterator[Race]]] = {
        "networkx": networkx_races,
        "backend": backend_races,
        "answers": answer_races,
        "pmfg": partial(pmfg_races, 4_000),
        "pmfg-large": partial(pmfg_races, 20_000),
        "rustworkx": rustworkx_races,
        "sage": sage_races,
        "tryalgo": tryalgo_races,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="multiplies every size")
    parser.add_argument("--repeats", type=int, default=3)
    only = "only these rows; may be repeated. pmfg-large, which needs 8 GB, runs only when it is named"
    parser.add_argument("--peer", choices=peers, action="append", help=only)
    options = parser.parse_args()
    if options.scale <= 0 or options.repeats < 1:
        parser.error("--scale and --repeats must be positive")
    sys.setrecursionlimit(100_000)  # for the peers

    rows = []
    for peer in options.peer or [name for name in peers if name != "pmfg-large"]:
        try:
            rows += [run(race, options.repeats) for race in peers[peer](options.scale)]
        except ImportError as error:
            rows.append([f"missing: {error}", peer])
    columns = ["Workload", "Peer", "Peer, ms", "consec, ms", "Speed-up", "Must", "Goal", "Met"]
    print_table("Python, conversion included", columns, rows)


if __name__ == "__main__":
    main()
