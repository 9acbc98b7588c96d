"""Seeded random inputs go through the real writers. They come back as they were or, where a file could mean
two things, with a refusal or a warning: never silently as something else."""

import json
import random
import re
import shutil
import subprocess

import networkx as nx
import openpyxl
import pandas as pd
import pytest

SEEDS = range(12)


def random_graph(seed):
    """Planar, so that the answer lists all edges: a tree, a cycle, a cubic graph or a part of a grid."""
    rng = random.Random(seed)
    size = rng.choice([3, 4, 6, 12, 40])
    grid = nx.triangular_lattice_graph(2, size)
    grid.remove_edges_from([edge for edge in grid.edges if rng.random() < 0.3])
    kinds = [
        nx.random_labeled_tree(size, seed=seed),
        nx.cycle_graph(size),
        nx.circular_ladder_graph(size),
        grid,
    ]
    shape = kinds[seed % len(kinds)]
    numbers = dict(zip(shape, rng.sample(range(len(shape)), len(shape))))
    graph = nx.empty_graph(len(shape))
    graph.add_weighted_edges_from(
        (numbers[u], numbers[v], rng.randint(1, len(shape))) for u, v in shape.edges
    )
    return graph


def edge_set(edges):
    return {frozenset(map(str, edge)) for edge in edges}


def check_graph(consec, path, graph, must_read):
    result = consec("planar", "--json", path)
    if result.err and not must_read:
        flags = re.findall(r"--format (\w+)|(--no-header)", result.err)
        answers = [
            consec("planar", "--json", path, *(["--format", name] if name else [flag]))
            for name, flag in flags
        ]
        assert any(
            each.status == 0 and edge_set(json.loads(each.out)["edges"]) == edge_set(graph.edges)
            for each in answers
        ), result.err
    else:
        assert edge_set(result.json["edges"]) == edge_set(graph.edges), path.read_bytes()


def lines(make):
    return lambda graph, path: path.write_text("".join(f"{line}\n" for line in make(graph)))


def dumped(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(graph), indent=len(graph) % 2 or None))


def both_ways(mark):
    return lines(lambda graph: (" ".join([f"{v}{mark}", *map(str, graph[v])]) for v in graph))


WRITERS = {
    # name: the writer, a telling extension, and whether the content alone always tells
    "adjlist": (nx.write_adjlist, "adjlist", True),
    "adjlist with commas": (
        lambda graph, path: nx.write_adjlist(graph, path, delimiter=","),
        "adjlist",
        True,
    ),
    "adjlist without its header": (lines(nx.generate_adjlist), "adjlist", True),
    "multi-line adjlist": (nx.write_multiline_adjlist, "adjlist", True),
    "both ways": (both_ways(""), "adjlist", True),
    "colons": (both_ways(":"), "lst", True),
    "pajek": (nx.write_pajek, "net", True),
    "node-link": (dumped(nx.node_link_data), "json", True),
    "adjacency data": (dumped(nx.adjacency_data), "json", True),
    "cytoscape": (dumped(nx.cytoscape_data), "cyjs", True),
    "weighted edges": (nx.write_weighted_edgelist, "ncol", False),
}


@pytest.mark.parametrize("writer", WRITERS)
def test_networkx(consec, tmp_path, writer):
    write, extension, always_tells = WRITERS[writer]
    for seed in SEEDS:
        graph = random_graph(seed)
        if seed % 3 == 0:
            graph = nx.relabel_nodes(graph, "v{}".format)
        for path in tmp_path / f"g.{extension}", tmp_path / "g.txt":
            write(graph, path)
            check_graph(consec, path, graph, always_tells)


FURTHER_COLUMNS = {
    "small weights": lambda rng: [rng.randint(1, 5)],
    "kinds": lambda rng: [rng.choice(["road", "rail"]), rng.choice(["old", "new"])],
    "times": lambda rng: [rng.randint(1, 3), 1_700_000_000 + rng.randrange(999)],
}


@pytest.mark.parametrize("further", FURTHER_COLUMNS)
def test_edges_with_further_columns_are_no_lists(consec, further):
    for seed in SEEDS:
        rng, graph = random.Random(seed), random_graph(seed)
        table = pd.DataFrame([[f"v{u}", f"v{v}", *FURTHER_COLUMNS[further](rng)] for u, v in graph.edges])
        text = table.to_csv(sep=rng.choice(" \t,"), header=False, index=False)
        assert edge_set(consec("planar", "--json", stdin=text).json["edges"]) == edge_set(
            table[[0, 1]].values
        )


@pytest.mark.skipif(not shutil.which("nauty-listg"), reason="nauty is not installed")
@pytest.mark.parametrize("flags", ["", "-q", "-e", "-eq", "-t", "-l20", "-eql20", "-a", "-Aq", "-o1", "-p"])
def test_nauty(consec, tmp_path, flags):
    command = ["nauty-planarg", "-pq"] if flags == "-p" else ["nauty-listg", *flags.split()]
    for seed in SEEDS:
        graph = random_graph(seed)
        written = subprocess.run(command, input=nx.to_graph6_bytes(graph), capture_output=True, check=True)
        (tmp_path / "g").write_bytes(written.stdout)
        first = int(flags in ("-o1", "-p"))
        check_graph(consec, tmp_path / "g", nx.relabel_nodes(graph, {v: v + first for v in graph}), True)
        assert consec("planar", "--json", tmp_path / "g").json["input"]["vertices"] == len(graph)


@pytest.mark.parametrize("kind", ["cubic", "one-sided", "weighted tree"])
def test_files_longer_than_the_sample(consec, tmp_path, kind):
    size = 12_000
    graph = (
        nx.random_labeled_tree(size, seed=1)
        if kind == "weighted tree"
        else nx.random_regular_graph(3, size, 1)
    )
    write = {
        "cubic": both_ways(""),
        "one-sided": lines(nx.generate_adjlist),
        "weighted tree": lines(lambda tree: (f"{v} {u} {v % 9}" for u, v in nx.bfs_edges(tree, 0))),
    }[kind]
    write(graph, tmp_path / "g")
    read = consec("chordal", "--json", tmp_path / "g").json["input"]
    assert (read["vertices"], read["edges"]) == (size, graph.size())


def random_counts(seed):
    """Each site has two neighbours in a hidden order of the types, so one misread cell changes the orders."""
    rng = random.Random(seed)
    size = rng.randint(4, 9)
    site, kind = rng.choice([("G{}", "t{}"), ("{}", "{}"), ("Old {}, east", "é {}")])
    order = [kind.format(i + 1) for i in rng.sample(range(size), size)]
    rows = [
        (site.format(i + 1), name, rng.randint(1, 9)) for i in range(size - 1) for name in order[i : i + 2]
    ]
    return pd.DataFrame(rng.sample(rows, len(rows)), columns=["site", "type", "count"]), order


def melted(table):
    return table.pivot_table("count", "site", "type", fill_value=0).reset_index().melt("site")


LONG_WRITERS = {
    "plain": lambda table, path: table.to_csv(path, index=False),
    "with the index": lambda table, path: table.to_csv(path),
    "pairs": lambda table, path: table[["site", "type"]].to_csv(path, index=False, sep="\t"),
    "sizes of groups": lambda table, path: table.groupby(["site", "type"]).size().to_csv(path),
    "melted": lambda table, path: melted(table).to_csv(path, index=False, sep=";", decimal=","),
    "as R writes": lambda table, path: table.to_csv(path, sep=" ", quoting=2, index_label=False),
}


@pytest.mark.parametrize("writer", LONG_WRITERS)
@pytest.mark.parametrize("name", ["t.csv", "t.txt"])
def test_pandas_long_tables(consec, tmp_path, writer, name):
    for seed in SEEDS:
        table, order = random_counts(seed)
        LONG_WRITERS[writer](table, tmp_path / name)
        for _ in "as written", "as written back":
            answer = consec("order", "--json", "--count", tmp_path / name, "--write", tmp_path / name).json
            assert answer["input"] == {"format": "long", "sets": len(order) - 1, "elements": len(order)}
            assert answer["count"] == "2" and answer["order"] in (order, order[::-1])


def test_long_tables_in_workbooks(consec, tmp_path):
    for seed in SEEDS:
        table, order = random_counts(seed)
        place = {"startrow": seed % 3, "startcol": seed % 2, "index": seed % 4 == 0}
        table.to_excel(tmp_path / "t.xlsx", engine="openpyxl", **place)
        for name, form in ("t.xlsx", "xlsx"), ("t.csv", "long"):
            answer = consec("order", "--json", tmp_path / name, "--write", tmp_path / "t.csv").json
            assert answer["input"] == {"format": form, "sets": len(order) - 1, "elements": len(order)}
            assert answer["order"] in (order, order[::-1])


def test_adjacency_lists_in_workbooks(consec, tmp_path):
    for seed in SEEDS:
        graph = nx.relabel_nodes(random_graph(seed), "v{}".format)
        book = openpyxl.Workbook()
        for v in graph:
            book.active.append([v, *graph[v]])
        book.save(tmp_path / "g.xlsx")
        check_graph(consec, tmp_path / "g.xlsx", graph, True)
