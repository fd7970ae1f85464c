"""Finds the answer in a line as it is written in a notebook."""

import re


def chain_in(line: str, symbols: tuple[str, ...] = ()) -> list[str]:
    """The equal parts that state the answer, as typed: `d = √(…) = 22,46 мм` has three.

    `symbols` are the spellings of what is asked, by which it is told from its limit.
    """
    return [part.strip() for part in re.split("[=≈~≥≤]", line)]
