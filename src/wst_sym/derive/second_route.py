"""A second way to a result: the equations that a part has left over, solved for that result."""

from collections.abc import Sequence

from wst_sym.derive.blocks import Block
from wst_sym.derive.dependence import Dependence
from wst_sym.derive.plan import Plan, planned
from wst_sym.problem.step_model import Relation


def second_route(plan: Plan, name: str, surplus: Relation, own: Sequence[Relation]) -> tuple[Block, ...]:
    """`own` are the part's equations. Nothing, if they do not give `name` by way of `surplus`."""
    first = {relation for block in plan.needed_for([name]) for relation in block.relations}
    free = [block for block in plan.blocks if first.isdisjoint(block.relations) and set(own) >= set(block.relations)]
    relations = [one for one in own if one is surplus or any(one in block.relations for block in free)]
    known = plan.facts.keys() - {name, *(unknown for block in free for unknown in block.unknowns)}
    route = Dependence(relations, known).between([name], (), results=[name])
    is_whole = not route.parameters and any(surplus in group.relations for group in route.groups)
    return planned(route.groups, plan.facts) if is_whole else ()
