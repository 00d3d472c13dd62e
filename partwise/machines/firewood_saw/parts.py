"""The lines that follow a bearing's seat: its housing, and the drum's stub in it."""

from collections.abc import Sequence
from typing import Any

from partwise.bom.design import Chosen
from partwise.bom.parts_list import PartsList
from partwise.machines.firewood_saw.requirements import ARMS_MM, SCALED, THESIS
from partwise.standards.stock import round_kg, stepped_kg

_STUBS_KG = {"lower": 4.3, "upper": 4.4}


def list_housing(parts: PartsList, bearing: Chosen[Any], quantity: int) -> None:
    """A plummer block, whose seals keep the sawdust out of an open bearing."""
    name, keys = "Plummer block with seals", ("bore_mm", "outer_diameter_mm", "width_mm")
    size = "x".join(f"{bearing[key]:g}" for key in keys)
    if size == "35x72x17":  # The thesis gives 2.4 kg for the block with its bearing of 0.32 kg.
        parts.standard(name, quantity, "SKF", "SE 207", 2.08, source=THESIS)
    else:
        parts.described(f"{name}, for {size}", quantity)


def list_stub(
    parts: PartsList, end: str, steel: str, seat_mm: float, steps: Sequence[tuple[float, float]]
) -> None:
    """A stub whose flange stays as drawn. Its `steps` are each a diameter and a length."""
    mass = _STUBS_KG[end] - round_kg(40, ARMS_MM[end]) + stepped_kg(*steps)
    name = f"{end.capitalize()} flanged stub shaft"
    parts.made(name, 1, steel, f"seat Ø{seat_mm:g}", mass, role=f"{end}_shaft", source=SCALED)
