"""The parts list. Of its eight assemblies the thesis itemises two; 28 small lines follow."""

from typing import Any

from partwise.bom import hardware
from partwise.bom.design import Chosen
from partwise.bom.drawn import Drawn
from partwise.bom.parts_list import Lines, PartsList
from partwise.bom.transmission import list_geared
from partwise.machines.hedge_cutter.oil import Oil
from partwise.machines.hedge_cutter.requirements import DRAWN_CUTTER_N, THESIS, Requirements
from partwise.machines.hedge_cutter.structure import BRACKET_WIDTH_MM, Column

DRAWN = Drawn(__file__, THESIS)
_SCALED, _COMPUTED = f"mass scaled from {THESIS}", "mass computed"


def mast(
    parts: PartsList, hitch: Chosen[Any], bracket: tuple[float, float], tube: Column, rack: Lines
) -> None:
    """What stands on the tractor's three links: the frame, and the column with guide and rack."""
    (plate, throat), outer, guides = bracket, tube.guide["outer_diameter_mm"], tube.runs.guides
    with parts.assembly("Hitch frame"):
        DRAWN.write(parts, "hitch frame")
        name = f"Hitch plate, {hitch.part.designation}"
        pins = f"pins Ø{hitch['upper_pin_mm']:g} and Ø{hitch['lower_pin_mm']:g}"
        parts.made(name, 6, "E295", pins, 0.13, role=hitch.role, source=THESIS)
        stock = f"240x{BRACKET_WIDTH_MM}x{plate:g}, weld a{throat:g}"
        parts.made("Column bracket", 1, "E295", stock, 0.48 * plate, role="bracket", source=_SCALED)
    _whole(parts, "Column foot", 7.8, THESIS)
    with parts.assembly("Column and guide"):
        parts.made("Column", 1, tube.runs.steel, *tube.stock, role="column", source=_COMPUTED)
        mass = 7 * (outer / 120) ** 2 * tube.guide["length_mm"] / 165
        parts.made("Guide housing", guides, "E295", f"bore Ø{outer:g}", mass, source=_SCALED)
        parts.made("Housing cover", guides, "E295", None, 0.6 * (outer / 120) ** 2, source=_SCALED)
        parts.made("End stop", 1, "E295", None, 0.2, source=THESIS)
        parts.chosen("Linear bearing", guides, tube.guide)
        hardware.bolts(parts, "Cover bolt", 4 * guides, "ISO 4014", 6, 30)
        rack(parts)


def lift_drive(parts: PartsList, need: Requirements, motor: Chosen[Any], pinion: Lines) -> None:
    """The carriage, with the geared motor and its pinion."""
    with parts.assembly("Lift drive"):
        list_geared(parts, "Geared motor", motor)
        pinion(parts)
        parts.described(f"Inverter, 12 V, {need.inverter_w:g} W")
        # Of the thesis's 102 kg carriage, 82 are in this assembly besides motor and pinion.
        _whole(parts, "Carriage", need.carriage_mass_kg - 20)


def arm(parts: PartsList, need: Requirements, boom: Chosen[Any], oil: Oil, crank: Lines) -> None:
    """The boom, the cutter bar with its motor and valves, and the small parts."""
    length, mass = need.boom_mm, boom["mass_kg_per_m"] * need.boom_mm / 1000
    with parts.assembly("Boom and tilt"):
        if boom.origin == "made":
            size = "x".join(f"{boom[key]:g}" for key in ("height_mm", "width_mm", "wall_mm"))
            parts.made("Boom", 1, "E295", f"{size}x{length:g}", mass, role="boom", source=_COMPUTED)
        else:
            parts.chosen("Boom", 1, boom, mass_kg=mass, material="S355", stock=f"{length} long")
        parts.chosen("Tilt cylinder", 1, oil.cylinder)
        if oil.cylinder_bar < need.pressure_bar:
            parts.described(f"Relief valve, {oil.cylinder_bar:g} bar")
        _whole(parts, "Levers and lugs", 3.4)
    share, flow, bar = need.cutter_weight_n / DRAWN_CUTTER_N, oil.motor["flow_l_min"], oil.motor_bar
    _whole(parts, "Guard", 17 * share, _SCALED)
    with parts.assembly("Cutter drive"):
        parts.chosen("Hydraulic motor", 1, oil.motor)
        if oil.pump_kg:
            parts.described(f"PTO pump with tank and relief valve, {flow:.1f} L/min at {bar:g} bar")
        elif bar < need.pressure_bar:
            parts.described(f"Relief valve, {bar:g} bar")
        if flow < need.flow_l_min and not oil.pump_kg:
            parts.described(f"Three-way flow regulator, {flow:.1f} L/min")
        crank(parts)
        _whole(parts, "Crank drive", 6.2)
    _whole(parts, "Cutter bar", 14.4 * share, _SCALED)
    DRAWN.write(parts, "small")


def _whole(parts: PartsList, name: str, kg: float, source: str = "") -> None:
    source = source or f"the rest of the assembly's mass in {THESIS}"
    parts.made(f"{name}, not itemised", 1, None, None, kg, source=source)
