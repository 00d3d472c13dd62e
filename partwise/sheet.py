"""A calculation written once and run over one part or a whole catalogue."""

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from partwise.checks import Check, Kind, Step
from partwise.formula import Array, Figure, Formula, Mask, Text, at_row, finite_at, text_at
from partwise.rule import Rule, Verdict, compare
from partwise.units import split_unit

__all__ = ["Array", "Figure", "Formula", "Mask", "Rule", "Sheet", "Text", "at_row"]

_F = TypeVar("_F", bound=Figure)


class Sheet:
    """The steps and checks of a calculation over `rows` rows.

    Every method takes `where`, the rows that it applies to. `note` is shown when a check is
    broken and `missing` when a figure is unknown; without `missing`, the formula's unknown terms
    are named.

    >>> sheet = Sheet(3)
    >>> rated = np.array([95.0, 190.0, np.nan])
    >>> torque = sheet.step("design_torque_nm", 2.5 * 72, Formula("Td = {K} × {T}", K=2.5, T=72))
    >>> sheet.at_most("torque", torque, rated, "N·m", Formula("{Td} ≤ {Tr}", Td=torque, Tr=rated),
    ...               "DIN 740-2", kind="main")
    >>> [(sheet.checks(row)[0].status, sheet.checks(row)[0].note) for row in range(3)]
    [('fail', ''), ('pass', ''), ('unchecked', 'no figure for Tr')]
    >>> sheet.usable().tolist()
    [False, True, False]
    """

    def __init__(self, rows: int = 1) -> None:
        self.rows = rows
        self.rules: list[Rule] = []
        self._steps: list[tuple[str, Figure, Text, str, Mask]] = []
        self._assumptions: list[tuple[str, Mask]] = []
        self.notices: list[str] = []

    def assume(self, text: str, *, where: Mask = True) -> None:
        """List a default or a limit of the method that affects safety."""
        self._assumptions.append((text, where))

    def notice(self, text: str) -> None:
        """List an assumption that stands in for a missing input, to be shown prominently."""
        self.notices.append(text)

    def step(
        self, key: str, value: _F, formula: Text = "", reference: str = "", *, where: Mask = True
    ) -> _F:
        """Record a figure under `key`, which ends in its unit, and hand it back.

        It goes into `values`, and into the explanation when it has a formula.
        """
        self._steps.append((key, value, formula, reference, where))
        return value

    def at_most(
        self,
        name: str,
        value: Figure,
        limit: Figure,
        unit: str,
        formula: Text,
        reference: str,
        *,
        kind: Kind = "limit",
        where: Mask = True,
        note: Text = "",
        missing: Text = "",
    ) -> None:
        """Check that `value` ≤ `limit`."""
        rule = Rule(
            name=name,
            verdict=compare(value, limit),
            kind=kind,
            reference=reference,
            where=where,
            value=value,
            limit=limit,
            unit=unit,
            formula=formula,
            note=note,
            missing=missing,
        )
        self.rules.append(rule)

    def at_least(
        self,
        name: str,
        value: Figure,
        limit: Figure,
        unit: str,
        formula: Text,
        reference: str,
        *,
        kind: Kind = "limit",
        where: Mask = True,
        note: Text = "",
        missing: Text = "",
    ) -> None:
        """Check that `value` ≥ `limit`."""
        rule = Rule(
            name=name,
            verdict=compare(limit, value),
            kind=kind,
            reference=reference,
            where=where,
            value=value,
            limit=limit,
            unit=unit,
            formula=formula,
            note=note,
            missing=missing,
        )
        self.rules.append(rule)

    def between(
        self,
        name: str,
        value: Figure,
        least: Figure,
        most: Figure,
        unit: str,
        reference: str = "as requested",
        *,
        kind: Kind = "fit",
    ) -> None:
        """Check that a positive figure lies in a range, against whichever end is nearer."""
        under = np.divide(least, value) > np.divide(value, most)
        used, broken, unknown = compare(np.where(under, least, value), np.where(under, value, most))
        unknown |= np.isnan(np.add(least, most))
        formula = Formula(
            f"{{least}} ≤ {{{name}}} ≤ {{most}}", least=least, most=most, **{name: value}
        )
        rule = Rule(
            name=name,
            verdict=Verdict(used, broken, unknown),
            kind=kind,
            reference=reference,
            value=value,
            limit=np.where(under, least, most),
            unit=unit,
            formula=formula,
        )
        self.rules.append(rule)

    def equals(
        self,
        name: str,
        value: Figure,
        wanted: Figure,
        unit: str,
        *,
        kind: Kind = "fit",
        where: Mask = True,
        missing: Text = "",
    ) -> None:
        """Check that a size is the one asked for. Its utilisation tells how far off it is."""
        used, broken, unknown = compare(np.maximum(value, wanted), np.minimum(value, wanted))
        formula = Formula("{size} equals {wanted}", size=value, wanted=wanted)
        rule = Rule(
            name=name,
            verdict=Verdict(np.where(broken, used, np.nan), broken, unknown),
            kind=kind,
            reference="as requested",
            where=where,
            value=value,
            limit=wanted,
            unit=unit,
            formula=formula,
            missing=missing or f"no figure for {name}",
        )
        self.rules.append(rule)

    def require(
        self,
        name: str,
        holds: Mask,
        note: Text,
        reference: str = "as requested",
        *,
        kind: Kind = "fit",
        where: Mask = True,
        known: Mask = True,
        missing: Text = "",
    ) -> None:
        """Check a condition that has no figure. It is unchecked where it is not `known`."""
        verdict = Verdict(math.nan, np.logical_not(holds) & known, np.logical_not(known))
        rule = Rule(
            name=name,
            verdict=verdict,
            kind=kind,
            reference=reference,
            where=where,
            note=note,
            missing=missing,
        )
        self.rules.append(rule)

    def warn(self, name: str, note: Text, reference: str, *, where: Mask = True) -> None:
        """Warn of something that has no figure."""
        self.require(name, False, note, reference, kind="advice", where=where)

    def unchecked(
        self, name: str, missing: Text, reference: str, *, kind: Kind = "limit", where: Mask = True
    ) -> None:
        """Record a check that cannot be made."""
        self.require(
            name, False, "", reference, kind=kind, where=where, known=False, missing=missing
        )

    def usable(self) -> Array:
        """The rows that no check rules out and whose main rating was checked."""
        blocked, rated = np.zeros(self.rows, bool), np.zeros(self.rows, bool)
        for rule in self.rules:
            blocked |= rule.blocks
            if rule.kind == "main":
                rated |= rule.where
        return rated & ~blocked

    def complete(self) -> Array:
        """The rows with no unchecked figure."""
        unknown = np.zeros(self.rows, bool)
        for rule in self.rules:
            unknown |= rule.unknown
        return ~unknown

    def clean(self) -> Array:
        """The rows with no warning and no failure."""
        broken = np.zeros(self.rows, bool)
        for rule in self.rules:
            broken |= rule.broken
        return ~broken

    def column(self, key: str) -> Array:
        """A recorded figure for all rows."""
        column = np.full(self.rows, np.nan)
        for name, value, _, _, where in self._steps:
            if name == key:
                column = np.where(where, value, column)
        return column

    def assumptions(self, rows: Sequence[int] = (0,)) -> tuple[str, ...]:
        """The assumptions that bear on any of these rows."""
        texts = (
            text
            for text, where in self._assumptions
            if where is True or any(at_row(where, row) for row in rows)
        )
        return tuple(dict.fromkeys(texts))

    def checks(self, row: int = 0) -> tuple[Check, ...]:
        """The checks that apply to one row."""
        return tuple(rule.check(row) for rule in self.rules if at_row(rule.where, row))

    def values(self, row: int = 0) -> dict[str, float | None]:
        """One row's recorded figures."""
        return {
            key: finite_at(value, row)
            for key, value, _, _, where in self._steps
            if at_row(where, row)
        }

    def steps(self, row: int = 0) -> tuple[Step, ...]:
        """One row's recorded figures that have a formula, in order."""
        steps = []
        for key, value, formula, reference, where in self._steps:
            if formula and at_row(where, row):
                name, unit = split_unit(key)
                text = text_at(formula, row)
                steps.append(
                    Step(name.replace("_", " "), finite_at(value, row), unit, text, reference)
                )
        return tuple(steps)
