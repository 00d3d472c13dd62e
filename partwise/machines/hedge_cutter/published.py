"""The method and figures of Pongrac (2017), where they differ from those for selecting."""

from typing import Any

from partwise import verify_beam
from partwise.bom.design import Chosen, Design
from partwise.bom.parts_list import Lines
from partwise.machines.hedge_cutter import selecting
from partwise.machines.hedge_cutter.lift import PINION_MM
from partwise.machines.hedge_cutter.requirements import DRAWN_REACH_MM, THESIS
from partwise.machines.hedge_cutter.structure import THROAT_MM, Guidance
from partwise.standards.stock import plate_kg, round_kg

RELIEFS_BAR, CYLINDER_EFFICIENCY, BOOM_BENDS_BRACKET, ALLOWANCE_KG = (), 1, False, 0
LIFT_FACTOR, PINION_LOADS_MOTOR = 1, False
# One bearing takes the couple within two thirds of its 165 mm.
COLUMN = Guidance(guides=1, spacing_mm=110, steel="E295", hardened=False, sway=None)


def crank_shaft(*_: object) -> tuple[float, Lines]:
    """The thesis neither calculates nor itemises the crank drive."""
    return 0, lambda parts: None


def boom_section(design: Design, duty: dict[str, Any], side_mm: float) -> tuple[Chosen[Any], float]:
    """Its 70x70x6 is no size of EN 10210, so it is checked by its dimensions."""
    if design.is_pinned("boom"):
        return selecting.boom_section(design, duty, side_mm)
    wall, scale = design.size("boom_wall", (), float), duty["length"] / DRAWN_REACH_MM
    box = {"shape": "box", "width": side_mm, "height": side_mm, "wall": wall}
    # The thesis takes the boom's 200 N at 657.5 mm, which is the middle of this length.
    own = 200 * scale * (side_mm - wall) * wall / ((70 - 6) * 6)
    box |= {"spread": own, "spread_length": 1315 * scale}
    return design.verify("boom", verify_beam, duty | box), THROAT_MM


def rack_and_pinion(
    design: Design, motor: Chosen[Any], _: object, length_mm: float
) -> tuple[Lines, Lines]:
    """It names no strength for them."""
    missing = "no strength figures for the rack, the pinion and its key"
    design.calculation("teeth").unchecked("teeth", missing, "ISO 6336")
    bought = ("norelem", "22420-020200x2000") if length_mm == 2000 else (None, None)
    rack = f"Rack, m 2, 20x20x{length_mm:g}", 1, *bought, plate_kg(length_mm, 20, 18)
    kg = round_kg(PINION_MM, 20, motor.part.output_shaft_mm or 0)
    return (
        lambda parts: parts.standard(*rack, material="C45", source=f"{THESIS}; mass computed"),
        lambda parts: parts.made("Pinion, m 2, 31 teeth", 1, None, "Ø66x20", kg, role="teeth"),
    )
