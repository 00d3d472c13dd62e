"""The one shape of every check, and of the calculation steps that lead to it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Status = Literal["pass", "warn", "unchecked", "fail"]
STATUSES: tuple[Status, ...] = ("pass", "warn", "unchecked", "fail")
"""From best to worst."""

Kind = Literal["main", "limit", "fit", "advice"]
"""What a check decides.

main: the part's main rating; a part is not selected when it fails or is unchecked.
limit: any other limit; when it is unchecked the part ranks after the fully checked ones.
fit: a size or property that was asked for; it decides as `main` does, but never governs.
advice: warns, and never fails.
"""


@dataclass(frozen=True, slots=True)
class Check:
    """A value against its limit. A figure that is unknown or unbounded is None."""

    name: str
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    status: Status
    formula: str
    reference: str
    kind: Kind = "limit"
    note: str = ""
    """Which figure is missing, or what a warning or failure means."""

    @property
    def blocks(self) -> bool:
        """Whether this check rules the part out."""
        return self.status == "fail" or (
            self.status == "unchecked" and self.kind in ("main", "fit")
        )


@dataclass(frozen=True, slots=True)
class Step:
    """A figure on the way to a check, with its formula and the numbers put in."""

    name: str
    value: float | None
    unit: str
    formula: str
    reference: str = ""


def worst_status(checks: Iterable[Check]) -> Status:
    """The status of a whole. With no check at all, nothing has passed."""
    return max((check.status for check in checks), key=STATUSES.index, default="unchecked")


def tightness(check: Check) -> tuple[bool, bool, bool, float]:
    """A sort key that is largest for the check that matters most."""
    rated = check.kind in ("main", "limit")
    unbounded = float("inf") if check.status == "fail" else -1.0
    used = unbounded if check.utilisation is None else check.utilisation
    return check.blocks, check.status == "fail", rated, used


def governing(checks: Iterable[Check]) -> Check | None:
    """The check that stops the part, or else the limit that it uses most."""
    return max(checks, key=tightness, default=None)


def tightest_first(checks: Iterable[tuple[str, Check]]) -> list[tuple[str, Check]]:
    """Checks with their roles: those that rule the design out, then the rest by utilisation."""
    return sorted(checks, key=lambda pair: (not pair[1].blocks, -(pair[1].utilisation or 0)))
