"""Figures for one part or a whole catalogue, and the formulas that print them.

A figure is a float or an array with one entry per row, and NaN is "unknown".
"""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from partwise.units import format_number

Array = NDArray[Any]
Figure = float | np.floating[Any] | Array
Mask = bool | np.bool_ | Array

_TERM = re.compile(r"\{([^{}]+)\}")


def at_row(figure: Any, row: int) -> Any:
    """One row's entry of an array, or the scalar that all rows share."""
    return figure[row] if isinstance(figure, np.ndarray) and figure.ndim else figure


@lru_cache(maxsize=2048)
def _parsed(template: str) -> tuple[str, str, list[str]]:
    """A template in symbols, what joins it to its numbers, and its text and terms in turn."""
    _, equals, right = template.partition(" = ")
    return _TERM.sub(r"\1", template), equals or ": ", _TERM.split(right or template)


@lru_cache(maxsize=2048)
def _number(value: float) -> str:
    return f"({format_number(value)})" if value < 0 else format_number(value)


class Formula:
    """A formula that prints in symbols and then with one row's numbers put in.

    >>> Formula("s0 = {C0}/{P0}", C0=10200, P0=np.array([1200, 800]))(1)
    's0 = C0/P0 = 10200/800'
    >>> Formula("{n} ≤ {n_max}", n=1450, n_max=9000)(0)
    'n ≤ n_max: 1450 ≤ 9000'
    """

    def __init__(self, template: str, /, **terms: Figure) -> None:
        self.template = template
        self.terms = terms

    def __call__(self, row: int) -> str:
        symbols, joint, pieces = _parsed(self.template)
        if not self.terms:
            return symbols
        filled = pieces.copy()
        filled[1::2] = [_number(float(at_row(self.terms[term], row))) for term in pieces[1::2]]
        return f"{symbols}{joint}{''.join(filled)}"

    def unknown(self, row: int) -> list[str]:
        """The terms that have no figure in this row."""
        return [name for name, term in self.terms.items() if math.isnan(at_row(term, row))]


Text = str | Callable[[int], str]
"""Plain text, or a function of the row such as a `Formula`."""


def text_at(text: Text, row: int) -> str:
    """A text as it reads for one row."""
    return text if isinstance(text, str) else text(row)


def finite_at(figure: Figure, row: int) -> float | None:
    """One row's figure; None where it is unknown or unbounded."""
    value = float(at_row(figure, row))
    return value if math.isfinite(value) else None
