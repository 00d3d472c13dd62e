"""One check over all rows. Its `Check` and text are made only for a row that is shown."""

import math
from dataclasses import InitVar, dataclass, field
from typing import NamedTuple

import numpy as np

from partwise.checks import Check, Kind, Status
from partwise.formula import Array, Figure, Formula, Mask, Text, at_row, finite_at, text_at

# A figure exactly at its limit passes, whatever rounding a change of unit brought.
_TOLERANCE = 1e-9


class Verdict(NamedTuple):
    """How much of its limit each row uses, which rows break it, and which lack a figure."""

    utilisation: Figure
    broken: Mask
    unknown: Mask


@dataclass(slots=True, kw_only=True)
class Rule:
    """One check over all rows. `broken` and `unknown` are False where it does not apply."""

    name: str
    verdict: InitVar[Verdict]
    kind: Kind
    reference: str
    where: Mask = True
    value: Figure = math.nan
    limit: Figure = math.nan
    unit: str = ""
    formula: Text = ""
    note: Text = ""
    missing: Text = ""
    utilisation: Figure = field(init=False)
    broken: Mask = field(init=False)
    unknown: Mask = field(init=False)

    def __post_init__(self, verdict: Verdict) -> None:
        self.utilisation = verdict.utilisation
        self.broken, self.unknown = verdict.broken & self.where, verdict.unknown & self.where

    @property
    def blocks(self) -> Mask:
        """The rows that this rule excludes."""
        if self.kind == "advice":
            return False
        return self.broken if self.kind == "limit" else self.broken | self.unknown

    def check(self, row: int) -> Check:
        """This rule as it stands for one row."""
        status: Status = "pass"
        note = ""
        if at_row(self.unknown, row):
            terms = self.formula.unknown(row) if isinstance(self.formula, Formula) else []
            status = "unchecked"
            note = text_at(self.missing, row) or f"no figure for {', '.join(terms) or self.name}"
        elif at_row(self.broken, row):
            status, note = "warn" if self.kind == "advice" else "fail", text_at(self.note, row)
        elif math.isinf(at_row(self.value, row)):
            note = "unbounded, since nothing loads it"
        value, limit, used = (finite_at(x, row) for x in (self.value, self.limit, self.utilisation))
        formula = text_at(self.formula, row)
        return Check(
            name=self.name,
            value=value,
            limit=limit,
            unit=self.unit,
            utilisation=used,
            status=status,
            formula=formula,
            reference=self.reference,
            kind=self.kind,
            note=note,
        )


def compare(demand: Figure, capacity: Figure) -> Verdict:
    """Utilisation, the rows where demand exceeds capacity, and those where either is unknown."""
    if isinstance(demand, float) and isinstance(capacity, float) and capacity > 0:
        # NumPy takes twenty times as long over one figure.
        demand, capacity = float(demand), float(capacity)
        over = demand - capacity
        broken = np.bool_(over > _TOLERANCE * capacity)
        return Verdict(np.float64(abs(demand / capacity)), broken, np.bool_(math.isnan(over)))
    return _compare_rows(np.asarray(demand, float), np.asarray(capacity, float))


@np.errstate(all="ignore")
def _compare_rows(demand: Array, capacity: Array) -> Verdict:
    excess, used = demand - capacity, demand / capacity
    broken = (excess > _TOLERANCE * np.abs(capacity)) | (excess == np.inf)
    if np.count_nonzero(none := capacity <= 0):
        used = np.where(none, np.where(broken, np.inf, excess * 0.0), used)
    return Verdict(np.abs(used), broken, np.isnan(excess))
