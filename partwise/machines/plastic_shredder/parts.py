"""The shredder's parts list. Made parts keep the thesis's masses, scaled by their volumes."""

from functools import partial
from typing import Any

from partwise.assemblies.shaft.adding import AddedShaft
from partwise.bom.design import Chosen
from partwise.bom.drawn import Drawn
from partwise.bom.parts_list import PartsList
from partwise.bom.seals import list_seals
from partwise.bom.transmission import list_geared
from partwise.bom.weighing import scaled_mass
from partwise.machines.plastic_shredder.calculation import RING_MM, SPACER_RIM_MM, torque_arm_mm
from partwise.machines.plastic_shredder.requirements import Requirements
from partwise.standards.stock import hexagon_kg, plate_kg, round_kg

THESIS, _PLATE = "Karačić (2017)", "S235JRG2"
DRAWN = Drawn(__file__, THESIS)
_DRAWN_CUTTER_MM, _DRAWN_FLATS_MM = 240, 40
_DRAWN_OUTER_MM, _DRAWN_WIDTH_MM, _DRAWN_WALL_MM = 62, 14, 300
_scaled = partial(scaled_mass, source=THESIS)


def list_rotor(
    parts: PartsList, motor: Chosen[Any], shaft: AddedShaft, need: Requirements
) -> Chosen[Any]:
    """The drive, and the shaft with all that sits on it. Hands back the larger bearing."""
    bore, bearings = shaft.seat_mm("motor"), [shaft.chosen[f"{name} bearing"] for name in "AB"]
    arm = torque_arm_mm(motor) + 2 * bore, 2 * bore, 5 * (1 + bore // 30)
    with parts.assembly("Drive"):
        list_geared(parts, "Geared motor", motor)
        stock = "{:g}x{:g}x{:g}".format(*arm)
        parts.made("Torque arm", 1, _PLATE, stock, plate_kg(*arm), source="computed")
        DRAWN.write(parts, "drive")
    with parts.assembly("Rotor"):
        shaft.list_parts(parts)
        list_cutters(parts, need, shaft.seat_mm("cutters"), RING_MM)
        for each in bearings:
            list_seals(parts, each.part)
    return max(bearings, key=lambda each: each["outer_diameter_mm"])


def list_cutters(parts: PartsList, need: Requirements, flats_mm: float, ring_mm: float) -> None:
    """The cutters, and the rings of this thickness between them."""
    rim, bore = flats_mm + SPACER_RIM_MM, hexagon_kg(flats_mm, 1)
    for name, quantity, steel, outer, thickness, (drawn_mm, drawn_thick, drawn_kg) in (
        ("Cutter", 10, "C60E", need.cutter_diameter_mm, 10, (_DRAWN_CUTTER_MM, 10, 1.56)),
        ("Spacer ring", 11, "St 52-3", rim, ring_mm, (100, 20, 0.45)),
    ):
        drawn = (round_kg(drawn_mm, 1) - hexagon_kg(_DRAWN_FLATS_MM, 1)) * drawn_thick
        mass = _scaled(drawn_kg, (round_kg(outer, 1) - bore) * thickness / drawn)
        parts.made(name, quantity, steel, f"Ø{outer:g}x{thickness:g}", **mass)


def list_rest(parts: PartsList, bearing: Chosen[Any], need: Requirements) -> None:
    """All that stands still, but the castors."""
    wall = need.cutter_diameter_mm + _DRAWN_WALL_MM - _DRAWN_CUTTER_MM
    outer, grown = bearing["outer_diameter_mm"], wall / _DRAWN_WALL_MM
    with parts.assembly("Cutting chamber"):
        drawn = plate_kg(_DRAWN_WALL_MM, _DRAWN_WALL_MM, 10, _DRAWN_OUTER_MM)
        mass = _scaled(3.17, plate_kg(wall, wall, 10, outer) / drawn)
        parts.made("End plate", 2, _PLATE, f"{wall:g}x{wall:g}x10", **mass)
        parts.made("Side plate", 2, _PLATE, f"300x{wall:g}x35", **_scaled(5.45, grown))
        depth = (bearing.part.width_mm or bearing["bore_mm"]) + 1
        for number, rim, drawn_kg in ((1, 58, 0.48), (2, 38, 0.4)):
            drawn = round_kg(_DRAWN_OUTER_MM + rim, _DRAWN_WIDTH_MM + 1)
            mass = _scaled(drawn_kg, round_kg(outer + rim, depth) / drawn)
            parts.made(f"Bearing cover {number}", 1, _PLATE, f"Ø{outer + rim:g}x{depth:g}", **mass)
        DRAWN.write(parts, "chamber")
        with parts.assembly("Screen"):
            parts.made("Screen sheet", 1, _PLATE, f"300x{wall:g}x3", **_scaled(0.8, grown))
            parts.made("Screen end", 2, _PLATE, f"{wall:g}x40x3", **_scaled(0.2, grown))
            parts.made("Screen side", 2, _PLATE, "300x30x3", 0.5, source=THESIS)
    with parts.assembly("Frame"):
        DRAWN.write(parts, "frame")
    parts.made("Guard", 1, _PLATE, f"400x{wall:g}x{wall:g}", **_scaled(3.1, grown))
    DRAWN.write(parts, "rest")
