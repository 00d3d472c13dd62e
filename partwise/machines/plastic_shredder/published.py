"""The rotor as Karačić (2017) draws and checks it: Ø35, by the handbook's charts."""

from typing import Any

from partwise import select_bearing, select_circlip, select_gearmotor, select_key
from partwise.bom import hardware
from partwise.bom.design import Chosen, Design
from partwise.bom.handbook import record_reactions
from partwise.bom.parts_list import PartsList
from partwise.machines.plastic_shredder import calculation
from partwise.machines.plastic_shredder.calculation import CHAMBER_MM, FIRST_SIZE
from partwise.machines.plastic_shredder.parts import DRAWN, THESIS, list_cutters
from partwise.machines.plastic_shredder.requirements import Requirements
from partwise.standards.statics import Load, reactions

_STEEL, _SEAT_MM, _FLATS_MM, _RING_MM = "E295", 35, 40, 20
_ROUND = {"diameter_mm": _SEAT_MM, "size_factor": 0.88}
_CHARTS = {
    "keyway": {**_ROUND, "notch_torsion": 1.9},
    "shoulder": {**_ROUND, "notch_bending": 1.455, "notch_torsion": 1.49},
    "hexagon": {"flats_mm": _FLATS_MM, "size_factor": 0.85},
}


def applies(design: Design) -> bool:
    """Its chart factors hold only for its own shaft, with one key."""
    shaft, key = design.pin("shaft"), design.pin("key")
    drawn = shaft is not None and shaft.name == str(_SEAT_MM) and not shaft.options
    return design.published and drawn and (key is None or str(key.options.get("count", 1)) == "1")


def rotor(design: Design, parts: PartsList, need: Requirements) -> tuple[Chosen[Any], Chosen[Any]]:
    """Check and list the shaft and what sits on it. Hands back the motor and the bearing."""
    duty = calculation.motor_duty(need)
    motor = design.choose("motor", select_gearmotor, duty, "Geared motor", shaft=_SEAT_MM)
    sheet = calculation.tooth_forces(design, need, motor)
    sheet.assume("The geared motor does not bend the shaft, and no jam stalls it.")
    torque, axial = sheet["T"], sheet["Fa"]
    applied = [Load(-60, torque_nm=torque), Load(CHAMBER_MM / 2, -sheet["Ft"], 0, axial, -torque)]
    loads = [*reactions(applied, 0, CHAMBER_MM), *applied]
    record_reactions(sheet, loads[:2])
    design.moment_diagram("shaft_moments", loads)
    d = design.size("shaft", [_SEAT_MM], float)

    joint = {"torque": torque, "shaft": d, "hub_length": 70, "form": "A", "allowable": 100}
    key = design.choose("key", select_key, joint)
    duty = {"load": sheet["RA"], "axial": axial, "speed": motor["output_speed_rpm"]}
    duty |= {"life": need.bearing_life_h, "bore": d, "position": "locating"}
    bearing = design.choose("bearing", select_bearing, duty, "Locating bearing")
    groove = {"diameter": d, "seat": "shaft", "material": _STEEL}
    circlip = design.choose("circlip", select_circlip, groove, axial=axial)

    sheet = calculation.check_teeth(design, need, d, _FLATS_MM, _RING_MM)
    places = {"keyway": 0, "shoulder": (bearing.part.width_mm or d) / 2, "hexagon": CHAMBER_MM / 2}
    for place, moment in FIRST_SIZE.first_sizes(sheet, loads, places, torque).items():
        loading = {"bending": moment, "torque": torque, "safety": need.shaft_safety}
        FIRST_SIZE.by_charts(design, place, **loading, **_CHARTS[place])

    with parts.assembly("Drive"):
        parts.chosen("Geared motor", 1, motor)
        DRAWN.write(parts, "drive")
        parts.chosen("Key", 1, key)
        hardware.circlips(parts, "Shaft end circlip", 1, d)
    with parts.assembly("Rotor"):
        parts.made("Shaft", 1, _STEEL, "Ø50x450", 5.58, role="shaft", source=THESIS)
        list_cutters(parts, need, _FLATS_MM, _RING_MM)
        parts.chosen("Bearing", 2, bearing)
        parts.chosen("Bearing circlip", 2, circlip)
    return motor, bearing
