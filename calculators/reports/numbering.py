"""Numbers a document's headings, formulas, figures and tables, and lists its sources."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from calculators.reports.blocks import Block, Equation, Figure, Grid, Heading, Source


def numbered(parts: Sequence[Sequence[Block]], style: str) -> list[list[Block]]:
    """Each part as it is to be set. No Source is left in it."""
    counts: Counter[object] = Counter()

    def with_number(block: Block) -> Block:
        if isinstance(block, Heading) and block.level == 2:
            counts[Heading] += 1
            return replace(block, number=str(counts[Heading]))
        is_counted = isinstance(block, Figure | Grid) or (
            isinstance(block, Equation) and block.is_general
        )
        if style == "eskd" and is_counted and isinstance(block, Figure | Grid | Equation):
            counts[type(block)] += 1
            return replace(block, number=str(counts[type(block)]))
        return block

    return [[with_number(x) for x in part if not isinstance(x, Source)] for part in parts]
