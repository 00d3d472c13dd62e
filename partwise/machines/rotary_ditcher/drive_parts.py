"""The parts list of the gearbox. Sizes are the drawn ones, grown with the parts that they hold."""

import math

from partwise.bom.parts_list import PartsList
from partwise.machines.rotary_ditcher import listing
from partwise.machines.rotary_ditcher.gears import Gears, Pair
from partwise.machines.rotary_ditcher.layout import Shaft, Shafts
from partwise.machines.rotary_ditcher.listing import DRAWN, SOURCE
from partwise.machines.rotary_ditcher.masses import gear_blank
from partwise.standards.stock import round_kg

_CAST = "GS-60"
_DRAWN_SEALS = {24: ("24x32x5", 0.002), 44: ("44x60x9", 0.013)}


def write_drive(parts: PartsList, gears: Gears, made: Shafts) -> tuple[float, float, float]:
    """List the drive, and return how much longer, higher and wider than drawn its housing is."""
    growth, hardened = _housings(parts, gears, made), f"{made.bevel_steel} hardened"
    with parts.assembly("Input shaft"):
        made.input.list_parts(parts)
        _gear(parts, made.input, "spur pinion", "42CrMo4 flame hardened", gears.spur)
        _seal(parts, "shaft 1", made.input.seal_mm)
    with parts.assembly("Centre shaft"):
        made.centre.list_parts(parts)
        _gear(parts, made.centre, "spur wheel", "42CrMo4 nitrided", gears.spur)
        _gear(parts, made.centre, "pinion B", hardened, gears.b)
        _gear(parts, made.centre, "pinion A", hardened, gears.a)
    for side, shaft, pair in (("A", made.a, gears.a), ("B", made.b, gears.b)):
        with parts.assembly(f"Rotor shaft {side}"):
            shaft.list_parts(parts)
            _gear(parts, shaft, f"wheel {side}", hardened, pair)
            _seal(parts, f"shaft {side}", shaft.seal_mm)
    DRAWN.write(parts, "drive")
    listing.bolted(parts, 16, 8, 30)
    listing.bolted(parts, 10, 12, 35)
    return growth


def _housings(parts: PartsList, gears: Gears, made: Shafts) -> tuple[float, float, float]:
    spur, a = gears.spur, gears.a
    spur_wheel = spur["wheel_pitch_diameter_mm"]
    high = max(a["wheel_pitch_diameter_mm"] - 180, spur["pitch_diameter_mm"] + spur_wheel - 170)
    wide = max(a["pitch_diameter_mm"] - 72, spur_wheel - 120)
    length, height, width = (max(0, round(x)) for x in (made.centre.span_mm - 296, high, wide))

    def shell(x: float, y: float, depth: float) -> float:
        return x * y + 2 * depth * (x + y)

    for half, depth, kg in (("A", 119, 21.432), ("B", 114, 21.187)):
        size = 410 + length, 330 + height, depth + math.ceil(width / 2)
        mass = kg * shell(*size) / shell(410, 330, depth)
        stock = "{:g}x{:g}x{:g}".format(*size)
        listing.sized(parts, f"Centre housing {half}", _CAST, stock, mass, kg)
    for name, side in (("A", made.a), ("B", made.b)):
        seat = side.housing_bore_mm
        stock = f"Ø{seat + 110:g}/Ø{side.journal_mm + 3:g}x143"
        listing.sized(parts, f"Side housing {name}", _CAST, stock, 4.863 * seat / 90, 4.863)
        mass = 0.578 * round_kg(seat + 50, 8, seat - 5) / round_kg(140, 8, 85)
        stock = f"Ø{seat + 50:g}/Ø{seat - 5:g}x8"
        listing.sized(parts, f"Inner cover {name}", "S235JR", stock, mass, 0.578)
    return length, height, width


def _gear(parts: PartsList, shaft: Shaft, name: str, steel: str, pair: Pair) -> None:
    """A gear, or the teeth that are cut on its shaft."""
    wheel, size = "wheel" in name, pair.part
    teeth = f"z{size.wheel_teeth if wheel else size.teeth} m{size.module_mm:.4g} b{size.width_mm:g}"
    title = name.capitalize() if size.type == "spur" else f"Bevel {name}"
    if (bore := shaft.bores_mm.get(name)) is None:
        title, source = f"{title}, cut on the shaft", "cut on the shaft, with no mass of its own"
        parts.made(title, 1, steel, teeth, None, role=pair.role, source=source)
        return
    blank = gear_blank(pair, bore, wheel=wheel)
    stock = f"Ø{math.ceil(blank.tip_mm)}/Ø{bore:g}x{blank.length_mm:g}, {teeth}"
    listing.sized(parts, title, steel, stock, blank.mass_kg, blank.drawn_kg, role=pair.role)


def _seal(parts: PartsList, shaft: str, diameter_mm: float) -> None:
    """There is no table of seals, so any but the drawn ones are named by their shaft alone."""
    size, kg = _DRAWN_SEALS.get(round(diameter_mm), (f"for Ø{diameter_mm:g}", None))
    parts.standard(f"Shaft seal, {shaft}", 1, "DIN 3760", size, kg, source=SOURCE if kg else None)
