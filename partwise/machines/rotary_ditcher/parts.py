"""The ditcher's parts list. The drive has a module of its own."""

import math
from typing import Any

from partwise.bom.design import Chosen
from partwise.bom.parts_list import PartsList
from partwise.machines.rotary_ditcher import listing
from partwise.machines.rotary_ditcher.drive_parts import write_drive
from partwise.machines.rotary_ditcher.gears import Gears
from partwise.machines.rotary_ditcher.layout import Shafts
from partwise.machines.rotary_ditcher.listing import DRAWN, SOURCE
from partwise.machines.rotary_ditcher.masses import INNER_KNIVES, rotor_pieces
from partwise.machines.rotary_ditcher.rotor import HUB_WALL_MM, Bolts
from partwise.standards.stock import round_kg

_STEEL = "S235JR"


def write_list(
    parts: PartsList, knives: int, hitch: Chosen[Any], gears: Gears, made: Shafts, bolts: Bolts
) -> None:
    """The whole machine."""
    for name in ("Rotor A", "Rotor B, mirrored"):
        with parts.assembly(name):
            _rotor(parts, knives, made.a.bores_mm["rotor"], bolts)
    with parts.assembly("Drive"):
        length, height, width = write_drive(parts, gears, made)
        listing.rated_bolts(parts, "Side housing bolt", 16, bolts.housing)
    # The frame and the top guard surround the housing, and grow as it does.
    sizes = 552 + length, 418 + width, 274 + height
    mass = 15.935 * sum(sizes) / (552 + 418 + 274)
    listing.sized(parts, "Frame", _STEEL, "{:g}x{:g}x{:g}".format(*sizes), mass, 15.935)
    with parts.assembly(f"Three-point hitch, {hitch.part.designation}"):
        tube = 1484 + hitch["lower_spacing_mm"] - 870
        stock = "30x30x3" if math.isnan(tube) else f"30x30x3x{tube:g}"
        listing.sized(parts, "Main tube", _STEEL, stock, 3.663 * tube / 1484, 3.663, role="hitch")
        DRAWN.write(parts, "hitch")
        listing.bolted(parts, 2, 16, 65)
    mass = 2.565 * (700 + length) * (254 + width) / (700 * 254)
    listing.sized(parts, "Guard A", _STEEL, f"{700 + length:g}x{254 + width:g}x2", mass, 2.565)
    DRAWN.write(parts, "rest")
    for size in ((2, 8, 50), (4, 12, 35), (4, 12, 40), (2, 16, 45)):
        listing.bolted(parts, *size)
    listing.rated_bolts(parts, "Rotor bolt", 2, bolts.rotor)


def _rotor(parts: PartsList, knives: int, bore: float, bolts: Bolts) -> None:
    welded = bore + 2 * HUB_WALL_MM
    mass = 1.353 * round_kg(welded + 10, 80, bore) / round_kg(70, 80, 40)
    stock = f"Ø{welded + 10:g}/Ø24x80, splined Ø{bore:g}"
    listing.sized(parts, "Hub", "E295", stock, mass, 1.353, role="hub_weld")
    (name, _, steel, _, drawn), *others = rotor_pieces(knives)
    mass = drawn * round_kg(600, 10, welded + 1) / round_kg(600, 10, 61)
    listing.sized(parts, name, steel, f"Ø600/Ø{welded + 1:g}x10", mass, drawn, role="ring_weld")
    for piece in others:
        parts.made(*piece, source=SOURCE)
    listing.rated_bolts(parts, "Rim knife bolt", 2 * knives, bolts.rim_knife, nuts=True)
    listing.rated_bolts(parts, "Inner knife bolt", 3 * INNER_KNIVES, bolts.inner_knife, nuts=True)
    DRAWN.write(parts, "rotor")
