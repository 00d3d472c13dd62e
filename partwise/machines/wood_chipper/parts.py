"""The chipper's parts list. Made parts keep the thesis's masses, scaled by their volumes."""

import math
from functools import partial
from typing import Any

from partwise.assemblies.shaft.adding import AddedShaft
from partwise.bom import hardware
from partwise.bom.design import Chosen
from partwise.bom.drawn import Drawn
from partwise.bom.parts_list import PartsList
from partwise.bom.seals import list_seals
from partwise.bom.weighing import scaled_mass
from partwise.catalog.parts.bolt import Bolt, bolt_masses_kg
from partwise.machines.wood_chipper.calculation import BOLT_CLASS, KNIFE_LENGTH_MM, Knives
from partwise.machines.wood_chipper.rotor import FLANGE_MM, GEAR_STEEL, STEEL, Rotor
from partwise.standards.stock import plate_kg, round_kg

THESIS, _PLATE = "Crkvenac (2018)", "S235"
DRAWN = Drawn(__file__, THESIS)
_DRAWN_CENTRE_MM, _DRAWN_SEAT_MM, _DRAWN_HUB_MM, _DRAWN_OVERHANG_MM = 180, 45, 50, 57
_scaled = partial(scaled_mass, source=THESIS)


def list_shafts(parts: PartsList, rotor: Rotor, shaft: AddedShaft) -> None:
    """Both shafts, with their bearings, keys and rings."""
    result, seat = shaft.result, rotor.gear_seat_mm
    # The driven shaft ends just past what holds its first bearing.
    spare = math.floor(result.mountings["A"].from_mm - 20 - result.seats[0].from_mm)
    with parts.assembly("Shafts"):
        for name, less in (("Driving shaft", 0), ("Driven shaft", spare)):
            stock = f"Ø{rotor.body_mm:g}x{math.ceil(result.length_mm - less)}"
            mass_kg = result.mass_kg - round_kg(shaft.seat_mm("A"), less)
            parts.made(name, 1, STEEL, stock, mass_kg, role="shaft")
        shaft.list_bought(parts, 2)
        hardware.bolts(parts, "Gear end screw", 2, "ISO 4017", 16, 25)
        mass_kg = round_kg(seat + 10, 5, 17)
        parts.made("Gear end washer", 2, _PLATE, f"Ø{seat + 10:g}x5", mass_kg, source="computed")
    a, b = (shaft.chosen[f"{name} bearing"] for name in "AB")
    for bearing, quantity in [(a, 4)] if a.part == b.part else [(a, 2), (b, 2)]:
        with parts.assembly("Bearing unit", quantity):
            list_housing(parts, bearing)


def list_housing(parts: PartsList, bearing: Chosen[Any]) -> None:
    """What holds one bearing on a side plate. A housed unit needs only its screws."""
    if "insert" not in bearing.candidate.components:
        seat, outer = bearing["bore_mm"], bearing["outer_diameter_mm"]
        side, depth = outer + FLANGE_MM, max((bearing.part.width_mm or seat) + 10, 14)
        mass_kg = plate_kg(side, side, 14, outer) + round_kg(outer + 24, depth - 14, outer)
        mass_kg += round_kg(outer, 10, seat)  # Its cover.
        stock = f"{side:g}x{side:g}x{depth:g}"
        parts.made("Flange housing", 1, _PLATE, stock, mass_kg, source="computed")
        list_seals(parts, bearing.part)
    DRAWN.write(parts, "bearing")


def list_parts(parts: PartsList, hitch: Chosen[Any], rotor: Rotor, knives: Knives) -> None:
    """All but the shafts and their bearings."""
    with parts.assembly("Rotors"):
        _knives(parts, knives)
        _gears(parts, rotor)
    with parts.assembly("Housing"):
        _housing(parts, rotor)
    with parts.assembly("Frame"):
        DRAWN.write(parts, "frame")
        # The thesis's stepped pin serves both categories, so its mass holds for either.
        pin = hitch["lower_pin_mm"]
        stock, known = f"Ø{pin:g}x150", 0.4 if pin < 30 else None
        parts.chosen("Lower link pin", 2, hitch, mass_kg=known, material=_PLATE, stock=stock)


def _knives(parts: PartsList, knives: Knives) -> None:
    width, thickness, bolt = knives.width_mm, knives.thickness_mm, knives.bolt.part
    stock, ratio = f"{KNIFE_LENGTH_MM}x{width:g}x{thickness:g}", width * thickness / (60 * 10)
    parts.made("Knife", 6, "E360", stock, role="knife", **_scaled(0.65, ratio))
    d = knives.bolt["d_mm"]
    length = 5 * math.ceil((thickness + 1.25 * d) / 5)
    # A bolt that is named by its thread alone weighs as a socket screw.
    bolts = parts.catalog.table(Bolt)
    maker = bolt.maker if bolt.head else "ISO 4762"
    like = bolts.take((bolts["maker"] == maker) & (bolts["d_mm"] == d))
    mass_kg = float(bolt_masses_kg(like, length)[0]) if len(like) else None
    parts.chosen("Knife bolt", 24, knives.bolt, suffix=f"x{length} {BOLT_CLASS}", mass_kg=mass_kg)
    hardware.washers(parts, "Knife washer", 24, d)


def _gears(parts: PartsList, rotor: Rotor) -> None:
    gears, seat = rotor.gears, rotor.gear_seat_mm
    rim = round_kg(gears["pitch_diameter_mm"], gears["width_mm"], seat)
    hub = round_kg(1.8 * seat, rotor.hub_mm - gears["width_mm"], seat)
    drawn = round_kg(_DRAWN_CENTRE_MM, _DRAWN_HUB_MM, _DRAWN_SEAT_MM)
    stock = f"Ø{gears['tip_diameter_mm']:g}x{rotor.hub_mm:g}"
    mass = _scaled(9.3, (rim + hub) / drawn)
    parts.made(f"Gear, {gears.part.designation}", 2, GEAR_STEEL, stock, role="gears", **mass)


def _housing(parts: PartsList, rotor: Rotor) -> None:
    more = rotor.gears["centre_mm"] - _DRAWN_CENTRE_MM
    height, width = 520 + 2 * more, 260 + more
    for name, drawn_kg in (("Right side plate", 18.6), ("Left side plate", 18.5)):
        mass = _scaled(drawn_kg, height * width / (520 * 260))
        parts.made(name, 1, _PLATE, f"{height:g}x{width:g}x20", **mass)
    parts.made("Cross plate", 2, _PLATE, f"180x{width:g}x20", **_scaled(7.4, width / 260))
    across, along = 240 + more, 480 + 2 * more
    mass = _scaled(2.7, across * along / (240 * 480))
    depth = 100 + rotor.overhang_mm - _DRAWN_OVERHANG_MM
    parts.made("Gear guard", 1, _PLATE, f"{across:g}x{along:g}x{depth:g}", **mass)
    DRAWN.write(parts, "housing")
