"""Geared motors, pulleys, sprockets and couplings, which are bought in more than one piece."""

import math
from typing import Any

from partwise.bom.design import Chosen, Design
from partwise.bom.parts_list import PartsList
from partwise.selectors.coupling import select_coupling
from partwise.standards.keys import HUB_SUPPORT
from partwise.standards.stock import round_kg

_SHORTEST_HUB = {"pin": 0.45, "gear": 0.45}
"""Of a coupling's length; a third for the other kinds."""


def list_geared(parts: PartsList, name: str, unit: Chosen[Any]) -> None:
    """A geared motor or gear unit, or the motor and the gear unit that it is put together from."""
    if "motor" in unit.candidate.components:
        parts.chosen("Motor", 1, unit, "motor")
        parts.chosen("Gear unit", 1, unit, "gear_unit")
    else:
        parts.chosen(name, 1, unit)


def list_wheel(parts: PartsList, drive: Chosen[Any], side: str, wheel: str = "pulley") -> None:
    """The driver or the driven pulley or sprocket, with its bush."""
    name = f"{side.title()} {wheel}"
    if f"{side}_{wheel}" in drive.candidate.components:
        parts.chosen(name, 1, drive, f"{side}_{wheel}")
    else:  # A pinned size that the catalogue lacks.
        parts.made(name, 1, None, f"Ø{drive[f'{side}_mm']:.4g}", None, role=drive.role)
    _list_bush(parts, f"{side.title()} bush", drive, f"{side}_bush")


def driven_wheel_kg(drive: Chosen[Any], length_mm: float) -> float:
    """A pulley's or sprocket's mass. One with no figure is a solid disc of this length."""
    values = drive.candidate.values
    known = values.get("driven_mass_kg") or values.get("driven_estimated_mass_kg")
    return known or round_kg(drive["driven_mm"], max(length_mm, values.get("driven_width_mm") or 0))


def coupling_half_kg(coupling: Chosen[Any]) -> float:
    """What one shaft carries. With no figure, it is solid and at most four bores across."""
    part, hub = coupling.part, coupling_hub_mm(coupling)
    across = part.outer_diameter_mm or 4 * (part.max_bore_mm or hub)
    return float(part.mass_kg or round_kg(across, part.length_mm or 3 * hub)) / 2


def coupling_hub_mm(coupling: Chosen[Any]) -> float:
    """The hub's or its bush's length; with neither known, the least that its kind has."""
    part, bush = coupling.part, coupling.candidate.components.get("bush_2")
    length = getattr(bush, "length_mm", None) if part.bush else part.hub_length_mm
    share = 0.25 if part.bush else _SHORTEST_HUB.get(part.type, 1 / 3)
    return float(length or math.floor(share * (part.length_mm or 30)))


def coupling_on_left(coupling: Chosen[Any], face_mm: float) -> dict[str, Any]:
    """The keys of a shaft's coupling, whose hub reaches from the left end to this place."""
    part, hub = coupling.part, coupling_hub_mm(coupling)
    return {
        "at": face_mm - hub / 2,
        "hub_length": hub,
        "hub_support": HUB_SUPPORT,
        "mass": coupling_half_kg(coupling),
        "keys": 1 if part.bush else None,  # A taper bush has one keyway.
        "min_seat": part.min_bore_mm,
        # A pinned one that fails anyway must not also keep the shaft from being sized.
        "max_seat": part.max_bore_mm if coupling.ok else None,
    }


def bore_coupling(design: Design, coupling: Chosen[Any], seat_mm: float) -> Chosen[Any]:
    """The coupling with its second hub bored for a seat that was sized after it was chosen."""
    sheet = design.calculation("coupling_seat")
    sheet.step("diameter_mm", seat_mm, "as its shaft has it")
    if first := getattr(coupling.candidate.request, "shaft_mm", None):
        return design.confirm(coupling, select_coupling, shaft_mm=(*first, seat_mm))
    least, most = coupling["min_bore_mm"], coupling["max_bore_mm"]
    sheet.between("bore", seat_mm, least, most, "mm", "maker's rating")
    missing = "no figure for the driver's shaft; order that hub and its key to the maker's drawing"
    sheet.unchecked("driver's shaft", missing, "maker's rating")
    return coupling


def list_coupling(parts: PartsList, coupling: Chosen[Any], name: str = "Coupling") -> None:
    """A coupling, with its bushes."""
    parts.chosen(name, 1, coupling)
    for bush in ("bush_1", "bush_2"):
        _list_bush(parts, "Coupling bush", coupling, bush)


def _list_bush(parts: PartsList, name: str, holder: Chosen[Any], component: str) -> None:
    if (bush := holder.candidate.components.get(component)) is not None:
        bore = vars(bush)["bore_mm"]
        parts.chosen(f"{name} Ø{bore:g}" if bore else name, 1, holder, component)
