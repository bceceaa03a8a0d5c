"""The `repeat:` and `iterate:` steps."""

from wst_sym.errors import Refusal
from wst_sym.expr.tree import LOCAL, Sym, equation
from wst_sym.problem.reader import Reader
from wst_sym.problem.schema import StepKeys
from wst_sym.problem.step_model import Iterate, Relation, Repeat
from wst_sym.problem.yaml_tree import Node


def without_suffix(name: str, suffix: str) -> str:
    return name.removesuffix(f"_{suffix}") if suffix else name


def copy_name(name: str, suffix: str, instead_of: str) -> str:
    bare = without_suffix(name, instead_of).rstrip("'")
    return f"{bare}_{suffix}" + "'" * name.count("'") * (LOCAL not in name)


def read_repeat(reader: Reader, keys: StepKeys, node: Node, part: int) -> tuple[list[Relation], Repeat]:
    """A replacement that is an expression gets a name and an equation of its own: s_2 = 2*s."""
    location, instead_of = node.location, keys.instead_of or ""
    if not keys.suffix or not (keys.repeat or keys.iterate):
        raise Refusal("This step needs names to replace and a `suffix:`.", "Write repeat: {T_0: T_1} and suffix: new.")
    definitions, replacements = [], {}
    for typed, text in (keys.repeat or keys.iterate).items():
        old, new = reader.name(typed), reader.expression(text, location)
        if isinstance(new, Sym):
            replacements[old] = new.name
        elif keys.repeat:
            replacements[old] = copy_name(old, keys.suffix, instead_of)
            definitions.append(Relation(equation(Sym(replacements[old]), new), location, part))
        else:
            raise Refusal(f"{old} is replaced by '{text}'.", "Name the result that becomes the next estimate.")
    index = keys.index or keys.suffix
    if keys.repeat:
        return definitions, Repeat(replacements, keys.suffix, location, part, index, instead_of)
    ((estimate, result),) = replacements.items()
    iteration = Iterate(estimate, result, tuple(dict.fromkeys([*map(reader.name, keys.show), result])))
    return [], Repeat({estimate: f"{result}_{keys.suffix}"}, keys.suffix, location, part, index, iteration=iteration)
