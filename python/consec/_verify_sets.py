"""The answers about sets, in numbers for the verifiers. Each function returns the flaw, or raises Flaw."""

from typing import Any, get_args

from . import _core
from ._labels import Flaw, number, numbers_of, require_same
from ._ones import Conflict, KeepAnswer, OnesAnswer
from ._pqr import PQRTree
from ._read_sets import Sets, Weights
from ._seriation import BestOrder, Fewest
from ._snapshot import Snapshot


def ones_flaw(sets: Sets, answer: OnesAnswer | KeepAnswer | PQRTree) -> str:
    snapshot: Snapshot[Any] = answer._snapshot if isinstance(answer, PQRTree) else answer.tree._snapshot()
    require_same(sets.elements, snapshot.labels, "element")
    family = sets.family.with_numbers(numbers_of(snapshot.numbers, sets.elements, "element"))
    names = number(sets.names, "names")

    def numbered(conflict: Conflict) -> _core.Conflict:
        rows = numbers_of(names, conflict.sets, "set")
        result = _core.Conflict.of(
            conflict.type, rows, numbers_of(snapshot.numbers, conflict.elements, "element")
        )
        if result is None:
            raise Flaw(f"there is no conflict of type {conflict.type!r}")
        return result

    def order_flaw(dropped: list[int]) -> str:
        order = numbers_of(snapshot.numbers, answer.order or [], "element")
        return family.order_flaw(order, snapshot.shape.circular, dropped)

    if isinstance(answer, PQRTree):
        if len(answer.groups) != len(answer._r_nodes):
            return "there is not one group for each R-node"
        groups = [
            _core.ConflictGroup(node, sorted(numbers_of(names, group.sets, "set")), numbered(group.conflict))
            for node, group in zip(answer._r_nodes, answer.groups)
        ]
        return _core.PQRTree(snapshot.shape, groups).flaw(family)
    if isinstance(answer, KeepAnswer):
        dropped = sorted(numbers_of(names, answer.dropped, "set"))
        return _core.KeepAnswer(snapshot.shape, dropped).flaw(family) or order_flaw(dropped)
    conflict = None if answer.conflict is None else numbered(answer.conflict)
    misfit = None
    if conflict is not None or answer.first_misfit is not None:  # None may be the name of a set
        [misfit] = numbers_of(names, [answer.first_misfit], "set")
    flaw = _core.OnesAnswer(misfit, snapshot.shape, conflict).flaw(family)
    states_order = answer.ok or answer.order is not None
    return flaw or (order_flaw([]) if states_order else "")


def best_order_flaw(sets: Sets, answer: BestOrder, weights: Weights) -> str:
    if answer.fewest not in get_args(Fewest):
        return f"there is no cost named {answer.fewest!r}"
    if any(size < 0 for size in answer.part_sizes):
        return "a part has a negative size"
    numbers, shape = number(sets.elements, "elements"), None
    if answer.tree is not None:
        require_same(sets.elements, answer.tree.leaves, "element")
        shape = answer.tree._snapshot().shape_with(numbers)
    return _core.BestOrder.of(
        answer.fewest,
        bool(answer.circular),
        numbers_of(numbers, answer.order, "element"),
        (answer.cost, answer.lower_bound),
        sorted(numbers_of(number(sets.names, "names"), answer.dropped, "set")),
        shape,
        answer.part_sizes,
    ).flaw(sets.family, sets.weights(weights))
