"""A part of a machine's calculation, written as its report reads."""

import math
from collections.abc import Mapping

from partwise.bom.notation import evaluate, printed
from partwise.checks import Kind
from partwise.sheet import Sheet


class Chapter(Sheet):
    """A sheet that works its formulas out. A symbol keeps the figure that it was last given.

    >>> lift = Chapter(d=62)
    >>> _ = lift.work("force_n", "F = m × g", m=160)
    >>> round(lift.work("torque_nm", "T = F × d/2000"), 1)
    48.6
    >>> lift.check("torque", "1.5 × T ≤ T_max", "N·m", T_max=53)
    >>> lift.checks()[0].status
    'fail'
    """

    def __init__(self, **symbols: float | None) -> None:
        super().__init__()
        self._symbols: dict[str, float] = {}
        self._give(symbols)

    def __getitem__(self, symbol: str) -> float:
        return self._symbols[symbol]

    def work(
        self, key: str, equation: str, reference: str = "", /, **symbols: float | None
    ) -> float:
        """Work out `symbol = expression`, record it under `key`, and hand it back."""
        self._give(symbols)
        name, _, expression = equation.rpartition(" = ")
        formula, value = printed(equation, self._symbols), evaluate(expression, self._symbols)
        self._symbols[name.strip()] = value
        return self.step(key, value, formula, reference)

    def check(
        self,
        name: str,
        condition: str,
        unit: str,
        reference: str = "as requested",
        /,
        *,
        kind: Kind = "limit",
        note: str = "",
        missing: str = "",
        **symbols: float | None,
    ) -> None:
        """Check `value ≤ limit` or `value ≥ limit`, where each is an expression."""
        self._give(symbols)
        sign, compare = ("≤", self.at_most) if "≤" in condition else ("≥", self.at_least)
        left, _, right = condition.partition(sign)
        # A division by zero makes no limit that anything passes.
        sides = (evaluate(side, self._symbols) for side in (left, right))
        value, limit = (x if math.isfinite(x) else math.nan for x in sides)
        formula = printed(condition, self._symbols)
        compare(name, value, limit, unit, formula, reference, kind=kind, note=note, missing=missing)

    def advise(
        self,
        name: str,
        condition: str,
        unit: str,
        reference: str,
        note: str,
        /,
        **symbols: float | None,
    ) -> None:
        """The same, where a broken condition only warns with this note."""
        self._give(symbols)
        self.check(name, condition, unit, reference, kind="advice", note=note)

    def _give(self, symbols: Mapping[str, float | None]) -> None:
        self._symbols |= {name: math.nan if x is None else x for name, x in symbols.items()}
