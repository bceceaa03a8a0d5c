"""Which equation yields which unknown, and in what order: the smallest blocks of Dulmage and Mendelsohn.

Where there is a choice, earlier equations are used and later ones are left over as checks.
"""

import heapq
from collections import defaultdict, deque
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from itertools import groupby
from typing import TypeVar

from wst_sym.problem.step_model import Relation

Left = TypeVar("Left")
Right = TypeVar("Right")


@dataclass(frozen=True)
class Group:
    """As many equations as unknowns, none of which can be had without the others."""

    relations: tuple[Relation, ...]
    unknowns: tuple[str, ...]


@dataclass
class Structure:
    groups: list[Group] = field(default_factory=list)
    surplus: list[Relation] = field(default_factory=list)
    unused: list[Relation] = field(default_factory=list)  # these hold a symbol that nothing determines
    known: set[str] = field(default_factory=set)


def order(relations: Sequence[Relation], known: Collection[str]) -> Structure:
    sorter = _Sorter(relations, known)
    for _, indices in groupby(range(len(relations)), key=lambda index: relations[index].part):
        sorter.admit(list(indices))
    sorter.structure.unused = [relations[index] for index in sorter.waiting]
    sorter.structure.groups = _in_the_authors_order(sorter.structure.groups, relations)
    return sorter.structure


def _in_the_authors_order(groups: list[Group], relations: Sequence[Relation]) -> list[Group]:
    """Of the groups whose inputs are known, the one that the file completes first."""
    position = {relation: index for index, relation in enumerate(relations)}
    giver = {name: index for index, group in enumerate(groups) for name in group.unknowns}
    graph = TopologicalSorter(
        {
            i: {giver[n] for r in group.relations for n in _names(r) if n in giver} - {i}
            for i, group in enumerate(groups)
        }
    )
    graph.prepare()
    ready: list[tuple[int, int]] = []
    ordered = []
    while graph.is_active():
        for index in graph.get_ready():
            heapq.heappush(ready, (max(map(position.__getitem__, groups[index].relations)), index))
        _, index = heapq.heappop(ready)
        ordered.append(groups[index])
        graph.done(index)
    return ordered


def _names(relation: Relation) -> list[str]:
    return list(dict.fromkeys(name for tree in (relation.equation, *relation.admits) for name in tree.names))


def matching(options: Mapping[Left, Sequence[Right]]) -> dict[Right, Left]:
    """A maximum matching by augmenting paths. A key, once matched, stays so: earlier ones win."""
    left_of: dict[Right, Left] = {}
    right_of: dict[Left, Right] = {}
    for start in options:
        reached_from: dict[Right, Left] = {}
        queue = deque([start])
        free = None
        while queue and free is None:
            left = queue.popleft()
            for right in options[left]:
                if right not in reached_from:
                    reached_from[right] = left
                    if right not in left_of:
                        free = right
                        break
                    queue.append(left_of[right])
        while free is not None:
            left = reached_from[free]
            left_of[free], displaced = left, right_of.get(left)
            right_of[left], free = free, displaced
    return left_of


class _Sorter:
    def __init__(self, relations: Sequence[Relation], known: Collection[str]) -> None:
        self.relations = relations
        self.structure = Structure(known=set(known))
        self.waiting: dict[int, list[str]] = {}  # equation: its unknowns
        self.users: dict[str, list[int]] = defaultdict(list)
        self.ready: list[int] = []

    def admit(self, indices: list[int]) -> None:
        for index in indices:
            self.waiting[index] = [name for name in _names(self.relations[index]) if name not in self.structure.known]
            for name in self.waiting[index]:
                self.users[name].append(index)
            if len(self.waiting[index]) <= 1:
                heapq.heappush(self.ready, index)
        while chosen := self.next_single() or self.smallest_closed_set():
            self.solve(chosen)

    def next_single(self) -> list[int]:
        while self.ready:
            index = heapq.heappop(self.ready)
            if index in self.waiting:
                return [index]
        return []

    def solve(self, indices: list[int]) -> None:
        unknowns = tuple(dict.fromkeys(name for index in indices for name in self.waiting.pop(index)))
        relations = tuple(self.relations[index] for index in indices)
        if not unknowns:
            self.structure.surplus += relations
            return
        self.structure.groups.append(Group(relations, unknowns))
        self.structure.known.update(unknowns)
        for name in unknowns:
            for index in self.users.pop(name):
                if index in self.waiting:
                    self.waiting[index].remove(name)
                    if len(self.waiting[index]) <= 1:
                        heapq.heappush(self.ready, index)

    def smallest_closed_set(self) -> list[int]:
        equation_of = matching(self.waiting)
        best: list[int] = []
        for start in sorted(equation_of.values()):
            members, queue = {start}, [start]
            while queue and (not best or len(members) < len(best)):
                needed = {equation_of.get(name, -1) for name in self.waiting[queue.pop()]}
                if -1 in needed:
                    break
                queue += needed - members
                members |= needed
            else:
                best = best if queue else sorted(members)
        return best
