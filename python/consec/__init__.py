"""PC-trees and PQ-trees: consecutive ones, seriation, planarity, graph classes.

>>> tree = PQTree("abcd")
>>> tree.make_consecutive("ac")
True
>>> tree.count()
12
>>> check_consecutive_ones(["ab", "bc", "ac"]).conflict.type
'I'
>>> is_planar([(u, v) for u in "abc" for v in "xyz"])
False
"""

from . import networkx as networkx  # not in __all__, where it would hide the library
from ._chordal import ChordalAnswer, check_chordal, is_chordal
from ._core import __version__ as __version__
from ._doubts import InputWarning
from ._embedded import FaceArrays, RotationArrays, grid_layout
from ._incremental import IncrementalPlanarity, count_embeddings, rotation_tree
from ._interval import AsteroidalTriple, IntervalAnswer, check_interval, is_interval
from ._levels import LevelSets, level_sets
from ._ones import (
    Conflict,
    KeepAnswer,
    OnesAnswer,
    check_consecutive_ones,
    has_consecutive_ones,
    keep_consecutive,
)
from ._outerplanar import OuterplanarityAnswer, OuterplanarObstruction, check_outerplanarity, is_outerplanar
from ._planarity import KuratowskiSubgraph, PlanarityAnswer, check_planarity, dual_graph, is_planar
from ._pqr import ConflictGroup, PQRTree, pqr_tree
from ._seriation import BestOrder, best_order, order_cost
from ._snapshot import Node
from ._subgraphs import FilteredGraph, PlanarSubgraph, best_planar_subgraph, keep_planar, pmfg
from ._tree import Checkpoint, PCTree, PQTree
from ._verify import Verdict, verify, verify_order

__all__ = [
    "AsteroidalTriple",
    "BestOrder",
    "Checkpoint",
    "ChordalAnswer",
    "Conflict",
    "ConflictGroup",
    "FaceArrays",
    "FilteredGraph",
    "IncrementalPlanarity",
    "InputWarning",
    "IntervalAnswer",
    "KeepAnswer",
    "KuratowskiSubgraph",
    "LevelSets",
    "Node",
    "OnesAnswer",
    "OuterplanarObstruction",
    "OuterplanarityAnswer",
    "PCTree",
    "PQRTree",
    "PQTree",
    "PlanarSubgraph",
    "PlanarityAnswer",
    "RotationArrays",
    "Verdict",
    "best_order",
    "best_planar_subgraph",
    "check_chordal",
    "check_consecutive_ones",
    "check_interval",
    "check_outerplanarity",
    "check_planarity",
    "count_embeddings",
    "dual_graph",
    "grid_layout",
    "has_consecutive_ones",
    "is_chordal",
    "is_interval",
    "is_outerplanar",
    "is_planar",
    "keep_consecutive",
    "keep_planar",
    "level_sets",
    "order_cost",
    "pmfg",
    "pqr_tree",
    "rotation_tree",
    "verify",
    "verify_order",
]

# Pickles name a class by its module, and must not depend on the private ones.
for _name in __all__:
    globals()[_name].__module__ = __name__
