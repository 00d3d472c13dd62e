"""One check over all rows. Its `Check` and text are made only for a row that is shown."""

import math
from dataclasses import InitVar, dataclass, field
from typing import NamedTuple

import numpy as np

from partwise.checks import Check, Kind, Status
from partwise.formula import Figure, Formula, Mask, Text, at_row, finite_at, text_at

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
    demand, capacity = np.asarray(demand, float), np.asarray(capacity, float)
    with np.errstate(all="ignore"):
        excess = demand - capacity
        broken = (excess > _TOLERANCE * np.abs(capacity)) | (excess == np.inf)
        unknown = np.isnan(excess)
        used = np.where(capacity > 0, demand / capacity, np.where(broken, np.inf, excess * 0.0))
    return Verdict(np.abs(used), broken, unknown)
