"""The one shape of every answer."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from pydantic import BaseModel

from partwise.checks import Check, Status, Step, governing, worst_status
from partwise.inputs import read_as
from partwise.standards.iso286 import Tolerance
from partwise.tabular import Tabular
from partwise.units import format_number

P_co = TypeVar("P_co", bound=BaseModel, covariant=True)


def flat_dict(record: Any) -> dict[str, Any]:
    """A dataclass of plain values as a dict. `asdict` copies each, and takes ten times as long."""
    return {name: getattr(record, name) for name in record.__dataclass_fields__}


@dataclass(frozen=True, slots=True)
class Equivalent:
    """A part that can stand in for a candidate, and how it fares under the same duty."""

    maker: str
    designation: str
    status: Status


@dataclass(frozen=True, repr=False)
class Candidate(Generic[P_co]):
    """A part, or a made feature such as a notch, with its figures and checks."""

    maker: str
    designation: str
    part: P_co
    values: Mapping[str, float | None]
    checks: tuple[Check, ...]
    steps: tuple[Step, ...] = ()
    components: Mapping[str, BaseModel] = field(default_factory=dict)
    """The other parts of a set by role, such as a belt drive's pulleys."""
    equivalents: tuple[Equivalent, ...] = ()
    """The other parts of its size that a selection found usable, best first."""
    fits: Mapping[str, Tolerance] = field(default_factory=dict)
    """The tolerances of its seats, such as "shaft" and "housing"."""
    details: Mapping[str, str] = field(default_factory=dict)
    """What else its user needs, by heading, in words."""
    request: BaseModel | None = field(default=None, compare=False)
    """What it was checked for, which says how it is ordered: its clearance, its bores."""

    def __repr__(self) -> str:
        check = self.governing
        used = f", {check.name} at {check.utilisation:.0%}" if check and check.utilisation else ""
        return f"<{f'{self.maker} {self.designation}'.strip()}: {self.status}{used}>"

    @property
    def status(self) -> Status:
        """The worst status among the checks."""
        return worst_status(self.checks)

    @property
    def ok(self) -> bool:
        """Whether nothing failed and the main rating was checked."""
        rated = any(check.kind == "main" for check in self.checks)
        return rated and not any(check.blocks for check in self.checks)

    @property
    def governing(self) -> Check | None:
        """The check that stops the part, or else the limit that it uses most."""
        return governing(self.checks)

    def check(self, name: str) -> Check:
        """The check of that name. Raises `KeyError` when it does not apply to this part."""
        return {check.name: check for check in self.checks}[name]

    def figure(self, key: str) -> Any:
        """A calculated value or, failing that, a field of the part.

        Keys joined by "×" give a size as text, such as "35×62×14".
        """
        if "×" in key:
            return "×".join(format_number(self.figure(each)) for each in key.split("×"))
        return self.values[key] if key in self.values else getattr(self.part, key, None)

    def to_dict(self, columns: Iterable[str] = ()) -> dict[str, Any]:
        """The candidate as strict JSON data, with the figures of these columns under "shown"."""
        return {
            "maker": self.maker,
            "designation": self.designation,
            "status": self.status,
            "governing": self.governing.name if self.governing else None,
            "shown": {key: self.figure(key) for key in columns},
            "part": self.part.model_dump(mode="json"),
            "components": {k: v.model_dump(mode="json") for k, v in self.components.items()},
            "values": dict(self.values),
            "checks": [flat_dict(check) for check in self.checks],
            "steps": [flat_dict(step) for step in self.steps],
            "equivalents": [flat_dict(each) for each in self.equivalents],
            "fits": {seat: flat_dict(fit) for seat, fit in self.fits.items()},
            "details": dict(self.details),
        }


@dataclass(frozen=True, repr=False)
class Result(Tabular, Generic[P_co]):
    """What `select` and `verify` return. Candidates are in rank order."""

    request: BaseModel
    catalog_revision: int
    candidates: tuple[Candidate[P_co], ...]
    nearest_misses: tuple[Candidate[P_co], ...] = ()
    assumptions: tuple[str, ...] = ()
    notices: tuple[str, ...] = ()
    """The assumptions that stand in for a missing input, shown above the answer."""
    message: str = ""
    """Why nothing fits, and what to try."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """The figures that a short table shows: heading, and key for `Candidate.figure`."""

    @property
    def ok(self) -> bool:
        """Whether a part was found, or the verified one can be used."""
        return bool(self.candidates) and all(each.ok for each in self.candidates)

    def __bool__(self) -> bool:
        return self.ok

    @property
    def best(self) -> Candidate[P_co]:
        """The first candidate. Raises `LookupError` with the reason when there is none."""
        if not self.candidates:
            raise LookupError(self.message)
        return self.candidates[0]

    def _headline(self) -> str:
        missed = [f"{self.message} The nearest misses:"] * bool(self.nearest_misses)
        told = missed or [self.message] * bool(self.message)
        return "\n".join([f"Inputs: {read_as(self.request)}", *self.notices, *told])

    def _owned_checks(self) -> list[tuple[str, Check]]:
        shown = self.candidates or self.nearest_misses
        return [(each.designation, check) for each in shown for check in each.checks]

    def _rows(self) -> list[dict[str, Any]]:
        return [
            {
                "maker": each.maker,
                "designation": each.designation,
                "status": each.status,
                "check": each.governing and each.governing.name,
                "utilisation": each.governing and each.governing.utilisation,
                **{k: each.figure(k) for keys in self.columns.values() for k in keys.split("×")},
            }
            for each in self.candidates or self.nearest_misses
        ]

    def to_dict(self) -> dict[str, Any]:
        """The result as strict JSON data."""
        return {
            "ok": self.ok,
            "catalog_revision": self.catalog_revision,
            "message": self.message,
            "inputs": self.request.model_dump(mode="json", exclude_none=True),
            "read_as": read_as(self.request),
            "assumptions": [*self.notices, *self.assumptions],
            "notices": list(self.notices),
            "columns": dict(self.columns),
            "candidates": [each.to_dict(self.columns.values()) for each in self.candidates],
            "nearest_misses": [each.to_dict(self.columns.values()) for each in self.nearest_misses],
        }
