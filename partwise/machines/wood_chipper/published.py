"""The rotors as Crkvenac (2018) draws and checks them: Ø45, by the handbook's charts."""

from partwise import Design, PartsList, select_bearing, select_key
from partwise.bom import hardware
from partwise.bom.handbook import record_reactions
from partwise.machines.wood_chipper import rotor as common
from partwise.machines.wood_chipper.cutting import check_cut
from partwise.machines.wood_chipper.parts import DRAWN, THESIS, list_housing
from partwise.machines.wood_chipper.requirements import Requirements
from partwise.machines.wood_chipper.rotor import FIRST_SIZE, Rotor
from partwise.standards.shaft_handbook import REFERENCE
from partwise.standards.statics import Load, reactions

_SEAT_MM, _BODY_MM, _SPAN_MM, _ROOM_MM = 45, 100, 252, 7
_PLACES = {"core": 134, "body_shoulder": 222, "bearing_shoulder": 242}
_CHART_KEYS = "diameter_mm", "size_factor", "notch_bending", "notch_torsion"
_CHARTS = {
    "core": (60, 0.77, 1, 1),
    "body_shoulder": (50, 0.83, 1.5, 1.2),
    "bearing_shoulder": (45, 0.84, 1.23, 1.23),
}


def applies(design: Design) -> bool:
    """Its chart factors hold only for its own shaft."""
    shaft = design.pin("shaft")
    drawn = shaft is not None and shaft.name == str(_SEAT_MM) and not shaft.options
    return design.published and drawn


def rotor(design: Design, parts: PartsList, need: Requirements, spline_mm: float) -> Rotor:
    """Check and list the shafts, with their keys and bearings."""
    torque, d = need.clutch_torque_nm, design.size("shaft", [_SEAT_MM], float)
    gears = common.choose_gears(design, need, _BODY_MM, factor=1)
    check_cut(design, need, gears["centre_mm"])
    joint = {"torque": torque, "shaft": d, "hub_length": max(gears["width_mm"], 1.6 * d)}
    key = design.choose("key", select_key, joint, "Gear keys", method="handbook", allowable=70)
    hub = max(gears["width_mm"], key["l_mm"])

    forces = common.knife_force(design, need, gears, _BODY_MM)
    forces.assume("The branch's shear force on the shafts is left out, as in the thesis.")
    gear_at = forces.step("gear_position_mm", _SPAN_MM + _ROOM_MM + hub / 2)
    mesh = Load(gear_at, -gears["radial_force_n"], gears["tangential_force_n"], torque_nm=torque)
    applied = [Load(_SPAN_MM / 2, -forces["F"], torque_nm=-torque), mesh]
    loads = [*reactions(applied, 0, _SPAN_MM), *applied]
    record_reactions(forces, loads[:2])
    design.moment_diagram("shaft_moments", loads)
    duty = {"load": max(forces["RA"], forces["RB"]), "speed": need.speed_rpm, "bore": d}
    duty["max_outer_diameter"] = max(gears["centre_mm"] - common.FLANGE_MM, d)
    locates = {"life": need.bearing_life_h, "position": "locating"}
    bearing = design.choose("bearing", select_bearing, duty | locates, "Bearings")

    sheet, safety = design.calculation("sections", "Shaft sections"), need.shaft_safety
    for place, moment in FIRST_SIZE.first_sizes(sheet, loads, _PLACES, torque).items():
        chart = dict(zip(_CHART_KEYS, _CHARTS[place], strict=True))
        FIRST_SIZE.by_charts(design, place, bending=moment, torque=torque, safety=safety, **chart)
    sheet = design.calculation("keyway", T=torque, d=39, b1=0.84, b2=FIRST_SIZE.surface_factor, β=2)
    sheet.assume("The keyway is checked as a Ø39 core in torsion alone, with one factor of 2.")
    sheet.work("torsion_stress_mpa", "τ = 1000 × T/(0.2 × d³)", REFERENCE)
    sheet.work("safety", "S = b1 × b2 × τt/(β × τ)", REFERENCE, τt=FIRST_SIZE.torsion_strength_mpa)
    sheet.check("safety", "S ≥ S_min", "", REFERENCE, kind="main", S_min=safety)
    common.check_input_end(design, d, spline_mm)

    with parts.assembly("Shafts"):
        for name, length, mass_kg in (("Driving shaft", 453, 12.5), ("Driven shaft", 324, 11.8)):
            stock = f"Ø{_BODY_MM}x{length + hub:g}"
            parts.made(name, 1, common.STEEL, stock, mass_kg, role="shaft", source=THESIS)
        parts.chosen("Key", 2 * int(key["count"]), key)
        hardware.lock_nuts(parts, "Lock nut", 1, d)
        DRAWN.write(parts, "published shafts")
    with parts.assembly("Bearing unit", 4):
        housed = "insert" in bearing.candidate.components
        parts.chosen("Flanged bearing unit" if housed else "Bearing", 1, bearing)
        list_housing(parts, bearing)
    return Rotor(_BODY_MM, gears, d, hub, _ROOM_MM + hub, forces["F"])
