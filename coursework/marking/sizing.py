"""Slips in a step whose answer is one of a few: a size, a count, a value between two rows."""

from collections.abc import Iterator

from calculators.engine.expressions import Expression, Operation, quantities_in
from calculators.engine.inputs import Value
from calculators.engine.numbers import canonical
from calculators.engine.solution import Formula, Interpolation, Pick, Solution, Step
from calculators.engine.text import message as _
from coursework.marking.cells import adjoining_keys
from coursework.marking.slips import ROUNDED_DOWN, Alterations, Slip, other_extreme

_NOT_ROUNDED = Slip("not_rounded", _("Did you forget to round up? The adopted value is asked."))
_NOT_INTERPOLATED = Slip(
    "not_interpolated", _("Did you take the nearest entry of the table? Interpolate between two.")
)
_NEXT_SIZE = _("Did you take a neighbouring row? Take the smallest allowed size that is enough.")


def mispicked(answer: Value, step: Pick, path: Solution) -> Iterator[Slip]:
    if not step.fitting:
        return
    key = answer if isinstance(answer, str) else canonical(answer)
    if step.too_small and answer == step.too_small.size:
        yield ROUNDED_DOWN
    elif step.citation and key in adjoining_keys(step.citation, path):
        yield Slip(f"row:{step.citation.table.slug}", _NEXT_SIZE)


def is_rounded_up(step: Step) -> bool:
    tree = step.expression if isinstance(step, Formula) else None
    return isinstance(tree, Operation) and tree.operator in ("ceil", "ceil_to")


def misrounded(tree: Expression) -> Alterations:
    """Slips further inside are left out: between them they give every whole number near by."""
    assert isinstance(tree, Operation)
    needed, *multiple = tree.operands
    yield ROUNDED_DOWN, Operation("-", (tree, *multiple)) if multiple else tree - 1
    yield _NOT_ROUNDED, needed
    for slip, other in other_extreme(needed):
        yield slip, Operation(tree.operator, (other, *multiple))


def not_interpolated(step: Interpolation) -> Alterations:
    for entry in dict.fromkeys(quantities_in(step.expression)):
        if entry.notation in ("K_1", "K_2"):
            yield _NOT_INTERPOLATED, entry
