"""A shaft as it was sized."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.loads import LoadCase
from partwise.assemblies.shaft.rigidity import Stiffness
from partwise.catalog.parts.bearing import Bearing
from partwise.checks import Check, Status, worst_status
from partwise.results import Result
from partwise.selectors.notch import NotchRequest
from partwise.standards.iso286 import Tolerance
from partwise.standards.statics import Cut, Load
from partwise.tabular import Tabular
from partwise.units import STEEL_KG_MM3


@dataclass(frozen=True)
class Seat:
    """One step of the shaft: an element's seat with the free length beside it, or the collar."""

    name: str
    kind: str
    diameter_mm: float
    from_mm: float
    to_mm: float
    at_mm: float | None
    """The middle of its element. The collar has none."""
    fillet_mm: float | None
    """The radius at its shoulder, if it has one."""
    sized_by: str
    """What last raised its diameter, or "pinned"."""
    parts: tuple[str, ...]
    """The roles of what sits on it, as keys of `ShaftResult.parts`."""
    fit: str | None = None
    """Its tolerance class, where one part sits on it."""


@dataclass(frozen=True)
class Keyway:
    """A keyway in the shaft, at the middle of what its hub covers of the seat."""

    width_mm: float
    depth_mm: float
    length_mm: float
    count: int
    round_ends: bool
    fit: Tolerance
    at_mm: float
    """Its middle."""


@dataclass(frozen=True)
class Stop:
    """What holds a part on one side."""

    side: Literal["left", "right"]
    kind: Literal["shoulder", "circlip", "lock nut", "spacer"]
    thrust_n: float
    """At the rare peak."""
    role: str | None = None
    """Of the ring or nut, as a key of `ShaftResult.parts`."""
    length_mm: float = 0.0
    """Of its groove, thread or sleeve."""


@dataclass(frozen=True)
class Mounting:
    """A bearing or a hub as it sits on the shaft."""

    name: str
    kind: str
    diameter_mm: float
    from_mm: float
    to_mm: float
    fit: Tolerance | None
    bore_fit: Tolerance | None
    """Of the hub's bore, or of a bearing's housing."""
    keyway: Keyway | None
    stops: tuple[Stop, ...]
    bearing: Bearing | None = None

    def to_dict(self) -> dict[str, Any]:
        """The mounting as JSON data."""
        fields = asdict(replace(self, bearing=None))
        return {
            **fields,
            "stops": list(fields["stops"]),
            "bearing": self.bearing and self.bearing.designation,
        }


@dataclass(frozen=True, repr=False)
class ShaftResult(Tabular):
    """What `design_shaft` returns."""

    design: ShaftDesign
    catalog_revision: int
    cases: tuple[LoadCase, ...]
    """The loads as described and, under reversing duty, with the torques reversed."""
    seats: tuple[Seat, ...]
    parts: Mapping[str, Result[Any]]
    """The selectors' answers by role, such as "A bearing" or "pinion key". The best is used."""
    notches: Mapping[str, Result[NotchRequest]]
    checks: tuple[tuple[str, Check], ...]
    """Every check of the parts, the notches and the layout, after its role."""
    assumptions: tuple[str, ...]
    notices: tuple[str, ...]
    mountings: Mapping[str, Mounting] = field(default_factory=dict)
    """Each bearing and hub with its faces, fits, keyway and stops, by its name."""
    stiffness: Stiffness | None = None
    blank_mm: float = 0.0
    """The circle that holds the finished shaft."""

    @property
    def reactions(self) -> Mapping[str, Load]:
        """Each support's force on the shaft, by its name."""
        return self.cases[0].reactions

    @property
    def lines(self) -> list[Cut]:
        """Bending moments, torque and axial force, as points to join with straight lines."""
        return self.cases[0].lines

    @property
    def ok(self) -> bool:
        """Whether every part was found, and no check rules the shaft out."""
        answers = (*self.parts.values(), *self.notches.values())
        return all(each.ok for each in answers) and not any(c.blocks for _, c in self.checks)

    @property
    def status(self) -> Status:
        """The worst status among the checks."""
        return worst_status(check for _, check in self.checks)

    @property
    def mass_kg(self) -> float:
        """The mass of the bare shaft, with what is cut from it."""
        volume = sum(math.pi / 4 * s.diameter_mm**2 * (s.to_mm - s.from_mm) for s in self.seats)
        for name, hub in self.design.named(on.Hub).items():
            area = 0.0
            d = self.mountings[name].diameter_mm
            if hub.joint == "hexagon":
                area = (math.sqrt(3) / 2 - math.pi / 4) * d**2
            elif hub.joint == "integral" and isinstance(hub, on.Gear):
                area = math.pi / 4 * max(0, hub.circle_mm**2 - d**2)
            elif isinstance(hub, on.LoadedHub) and hub.body_mm:
                area = math.pi / 4 * max(0, hub.body_mm**2 - d**2)
            volume += area * hub.hub_length_mm
        return volume * STEEL_KG_MM3

    @property
    def length_mm(self) -> float:
        """From end to end."""
        return self.seats[-1].to_mm - self.seats[0].from_mm

    def seat(self, name: str) -> Seat:
        """The seat of the element with this name, or the "collar"."""
        seats = {seat.name: seat for seat in self.seats}
        if name in seats or name not in self.mountings:
            return seats[name]
        # An existing shaft may have several elements on one segment.
        held = self.mountings[name]
        middle, d = (held.from_mm + held.to_mm) / 2, held.diameter_mm
        same = (seat for seat in self.seats if seat.diameter_mm == d)
        return min(same, key=lambda seat: max(seat.from_mm - middle, middle - seat.to_mm))

    def _headline(self) -> str:
        verdict = self.status + ("" if self.ok else ", not acceptable")
        size = f"{self.length_mm:g} mm, {self.mass_kg:.3g} kg"
        return "\n".join([f"{self.design.name}: {verdict}, {size}", *self.notices])

    def _owned_checks(self) -> tuple[tuple[str, Check], ...]:
        return self.checks

    def _rows(self) -> list[dict[str, Any]]:
        def named(role: str) -> str:
            found = self.parts[role].candidates
            return found[0].designation if found else f"no {role}"

        keys = ("name", "from_mm", "to_mm", "diameter_mm", "fit", "sized_by")
        return [
            {
                **{key: getattr(seat, key) for key in keys},
                "parts": ", ".join(map(named, seat.parts)),
            }
            for seat in self.seats
        ]

    def to_dict(self) -> dict[str, Any]:
        """The result as strict JSON data."""
        return {
            "ok": self.ok,
            "status": self.status,
            "catalog_revision": self.catalog_revision,
            "name": self.design.name,
            "inputs": self.design.model_dump(mode="json", exclude_none=True),
            "assumptions": [*self.notices, *self.assumptions],
            "notices": list(self.notices),
            **self.cases[0].to_dict(),
            "reversed": self.cases[1].to_dict() if len(self.cases) > 1 else None,
            "mass_kg": self.mass_kg,
            "seats": [{**asdict(seat), "parts": list(seat.parts)} for seat in self.seats],
            "length_mm": self.length_mm,
            "mountings": [each.to_dict() for each in self.mountings.values()],
            "stiffness": self.stiffness and self.stiffness.to_dict(),
            "parts": {role: each.to_dict() for role, each in self.parts.items()},
            "notches": {role: each.to_dict() for role, each in self.notches.items()},
            "checks": [{"role": role, **asdict(check)} for role, check in self.checks],
        }
