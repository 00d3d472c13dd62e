"""Kinds of line that recur in the ditcher's lists."""

import math

from partwise.bom import hardware
from partwise.bom.design import Chosen
from partwise.bom.drawn import Drawn
from partwise.bom.parts_list import PartsList
from partwise.catalog.parts.bolt import Bolt
from partwise.catalog.parts.spline import Spline
from partwise.machines.rotary_ditcher.requirements import THESIS

SOURCE = f"{THESIS}, parts lists"
DRAWN = Drawn(__file__, SOURCE)


def sized(
    parts: PartsList, name: str, steel: str, stock: str, kg: float, drawn_kg: float, role: str = ""
) -> None:
    """A made part whose size follows the calculation."""
    source = SOURCE if math.isclose(kg, drawn_kg, rel_tol=1e-6) else f"scaled from {SOURCE}"
    parts.made(name, 1, steel, stock, kg, role=role or None, source=source)


def spline(parts: PartsList, hub: str, choice: Chosen[Spline]) -> None:
    """A spline, which is cut and not bought."""
    profile = f"{choice.part.maker} {choice.part.designation}"
    source = "cut into the shaft and the hub, with no mass of its own"
    parts.made(f"Spline, {hub}", 1, None, profile, None, role=choice.role, source=source)


def rated_bolts(
    parts: PartsList, name: str, quantity: int, bolt: Chosen[Bolt], *, nuts: bool = False
) -> None:
    """Chosen bolts, named with length and class as other bolts are, and what goes on them."""
    suffix = f"x{bolt['length_mm']:g} 8.8"
    parts.chosen(name, quantity, bolt, mass_kg=bolt["computed_mass_kg"], suffix=suffix)
    _nuts_and_washers(parts, bolt["d_mm"], quantity * nuts, quantity * (1 + nuts))


def _nuts_and_washers(parts: PartsList, diameter_mm: float, nuts: int, washers: int) -> None:
    if nuts:
        hardware.nuts(parts, "Nut", nuts, diameter_mm)
    hardware.washers(parts, "Washer", washers, diameter_mm)


def bolted(parts: PartsList, quantity: int, diameter_mm: float, length_mm: float) -> None:
    """Through bolts that no calculation rates, each with a nut and two washers."""
    # ISO 4014 begins at about four diameters; shorter bolts are threaded to the head.
    standard = "ISO 4014" if length_mm >= 4 * diameter_mm else "ISO 4017"
    hardware.bolts(parts, "Bolt", quantity, standard, diameter_mm, length_mm)
    _nuts_and_washers(parts, diameter_mm, quantity, 2 * quantity)
