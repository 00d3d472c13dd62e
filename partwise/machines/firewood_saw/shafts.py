"""The saw's shaft and the drum's two stubs, by the shaft designer."""

import re
from functools import partial
from typing import Any

from partwise import ShaftDesign, select_key
from partwise.assemblies.shaft.adding import AddedShaft, add_shaft
from partwise.assemblies.shaft.bearings import ALIGNING
from partwise.bom.design import Chosen, Design
from partwise.bom.parts_list import PartsList
from partwise.bom.stall import stall_torque_nm
from partwise.bom.transmission import bore_coupling, coupling_on_left, driven_wheel_kg
from partwise.machines.firewood_saw import requirements as drawn
from partwise.machines.firewood_saw.drum import Drum, choose_coupling
from partwise.machines.firewood_saw.parts import list_housing, list_stub
from partwise.machines.firewood_saw.requirements import Requirements
from partwise.machines.firewood_saw.saw import Saw, check_blade_seat, drive_saw, shaft_loads
from partwise.standards.keys import HUB_SUPPORT
from partwise.standards.stock import round_kg
from partwise.units import GRAVITY_M_S2

MOTOR_FACTOR, CASTOR_SAFETY, ALLOWANCE_KG = 1.1, 1.33, 25
"""The reserves for selecting. `published` has the same public names, with the thesis's."""
_STEEL = {"material": "S355", "rz": 6.3, "service_factor": drawn.SHOCK_FACTOR}
# Each stands in a housing of its own on a welded frame, which is never quite in line.
_LOCATING, _FLOATING = ({"role": x, "type": "self_aligning_ball"} for x in ("locating", "floating"))
_FLANGES_MM, _STUB_FLANGE_MM, _BEARING_ROOM_MM = 40, 1, 40
_KEY_ROOM = 0.8
"""Of the shaft's diameter. The round ends of a thick shaft's shortest key overhang its bush."""


def saw_shaft(design: Design, parts: PartsList, need: Requirements, saw: Saw) -> Chosen[Any]:
    """The belts' bush and their pull depend on each other's shaft, so each end is tried in turn."""
    end, seat = design.pinned_size("saw_shaft", "pulley"), design.pinned_size("saw_shaft")
    ends = [end or seat - drawn.PULLEY_STEP_MM] if end or seat else [30, 35, 40, 45]
    belt, shaft = design.first("saw_shaft", ends, partial(_with_pulley_seat, design, need, saw))
    shaft.list_parts(parts)
    list_housing(parts, shaft.chosen["A bearing"], 2)
    return belt


def _with_pulley_seat(
    design: Design, need: Requirements, saw: Saw, end_mm: float
) -> tuple[Chosen[Any], AddedShaft]:
    belt, least = drive_saw(design, saw, end_mm)
    pull, speed = max(least["FR"], belt["shaft_load_n"]), belt["output_speed_rpm"]
    sheet, _ = shaft_loads(design, need, saw, pull, speed)
    sheet.assume("The shaft carries the belts' static tension, or Eytelwein's load if more.")
    sheet.assume(f"Under its key the pulley takes {HUB_SUPPORT} times the strength of S235.")
    hub = max(belt.candidate.values.get("driven_hub_length_mm") or 0, _KEY_ROOM * end_mm)
    bore = saw.blade["bore_mm"]
    pulley = {"at": 0, "seat": end_mm, "key_form": "A", "hub_support": HUB_SUPPORT}
    pulley |= {"hub_length": hub, "mass": driven_wheel_kg(belt, hub)}
    pulley["keys"] = 1 if "driven_bush" in belt.candidate.components else None  # It has one keyway.
    belts = {"torque": sheet["T"], "pull": pull, "angle": 90 - drawn.BELT_ANGLE_DEG}
    blade = {"name": "blade", "at": drawn.BLADE_MM, "seat": bore, "joint": "clamp", "fit": "h6"}
    blade |= {"hub_length": _FLANGES_MM, "mass": saw.blade_kg + 2 * saw.flange_kg}
    blade |= {"inertia": saw.blade_kg * (saw.blade["diameter_mm"] / 1000) ** 2 / 16}
    cut = {"y": -sheet["Ft"], "z": -sheet["Fr"], "follows_torque": True}
    seats = {"min_seat": max(bore, end_mm) + 2}  # Flange and bush each need a shoulder.
    shaft = ShaftDesign.parse(
        _STEEL,
        name="Saw shaft",
        bearings="equal",
        speed=speed,
        life=need.bearing_life_h,
        peak_torque=max(stall_torque_nm(saw.motor.candidate) * belt["ratio"], sheet["T"]),
        support=[
            {"at": drawn.A_MM, **_FLOATING, **seats},
            {"at": drawn.B_MM, **_LOCATING, **seats},
        ],
        pulley=[pulley | belts],
        hub=[blade | cut],
    )
    roles = {"A bearing": "saw_bearing", "pulley shoulder": "pulley_end"}
    roles |= {"B bearing": "saw_bearing", "blade shoulder": "blade_end"}
    added = add_shaft(design, None, shaft, "saw_shaft", roles=roles, other_roles=False)
    if bush := belt.candidate.components.get("driven_bush"):
        stall, rated = shaft.peak_torque_nm, vars(bush)["transmissible_torque_nm"]
        sheet.check("bush at the stall", "Ts ≤ Tb", "N·m", "maker's rating", Ts=stall, Tb=rated)
    _check_bearings(design, added)
    sheet = check_blade_seat(design, saw, added.seat_mm("B"))
    sheet.assume(f"The blade and its flanges are {_FLANGES_MM} mm long together.")
    return belt, added


def drum_shaft(design: Design, parts: PartsList, need: Requirements, drum: Drum) -> Chosen[Any]:
    """Both stubs and the drum between them are one shaft, whose collar is the centre tube."""
    coupling, loads = choose_coupling(design, drum), drum.loads
    # A stub's flange counts as thin, so that its shoulder has the whole arm's moment.
    flange = {"joint": "integral", "hub_length": _STUB_FLANGE_MM, "radius": 3}
    start, end = drawn.ARMS_MM["lower"], drawn.ARMS_MM["lower"] + drawn.TUBE_LENGTH_MM
    span = end + drawn.ARMS_MM["upper"]
    low, high = start - _STUB_FLANGE_MM / 2, end + _STUB_FLANGE_MM / 2
    # The two forces that give each bearing its share. The designer adds the collar's own weight.
    total, tube_n = loads["Fl"] + loads["Fu"], round_kg(drawn.TUBE_MM, end - start) * GRAVITY_M_S2
    upper_n = (loads["Fu"] * span - total * low) / (high - low)
    lower = {"at": low, "y": upper_n - total + tube_n / 2, "axial": -loads["Fa"]}
    upper = {"at": high, "y": tube_n / 2 - upper_n, "torque": 0}
    shaft = ShaftDesign.parse(
        _STEEL,
        name="Drum shaft",
        speed=drum.gearbox["output_speed_rpm"],
        life=need.bearing_life_h,
        peak_factor=1.5,
        peak_torque=max(drum.jam_nm, drum.torque_nm),
        collar=drawn.TUBE_MM,
        collar_at=span / 2,
        support=[
            {"name": "lower", "at": 0, **_LOCATING},
            {"name": "upper", "at": span, **_FLOATING},
        ],
        coupling=[coupling_on_left(coupling, -_BEARING_ROOM_MM) | {"torque": drum.torque_nm}],
        hub=[
            {"name": "lower flange", **flange, **lower},
            {"name": "upper flange", **flange, **upper},
        ],
    )
    roles = {f"{x} {y}": f"{x}_{y}" for x in ("lower", "upper") for y in ("bearing", "shoulder")}
    roles |= {"coupling key": "key", "coupling keyway": "keyway"}
    apart = {"upper": "upper_shaft"}
    added = add_shaft(
        design, None, shaft, "lower_shaft", roles=roles, seat_roles=apart, other_roles=False
    )
    _check_bearings(design, added)
    loads.assume(f"The drum is as stiff as a solid Ø{drawn.TUBE_MM}, and includes its weight.")

    for name, side, face in (("lower", -1, start), ("upper", 1, end)):
        own = [x for x in added.result.seats if side * (x.from_mm + x.to_mm - 2 * face) > 0]
        steps = [(x.diameter_mm, x.to_mm - x.from_mm) for x in own]
        list_stub(parts, name, shaft.material, added.seat_mm(name), steps)
        list_housing(parts, added.chosen[f"{name} bearing"], 1)
    added.list_bought(parts)
    return bore_coupling(design, coupling, added.seat_mm("coupling"))


def pulley_key(
    design: Design, parts: PartsList, role: str, belt: Chosen[Any], side: str, motor: Chosen[Any]
) -> None:
    """The key under a pulley on a motor or gearbox, at the motor's stall."""
    if not (bore := getattr(belt.candidate.components.get(f"{side}_bush"), "bore_mm", None)):
        parts.standard("Pulley key", 1, "DIN 6885", None, None)
        return
    torque = stall_torque_nm(motor.candidate) * (belt["ratio"] if side == "driven" else 1)
    hub = belt[f"{side}_hub_length_mm"]
    joint = {"shaft": bore, "hub_length": max(_KEY_ROOM * bore, hub), "count": 1, "top": 1}
    key = design.follow(f"{role}_key", select_key, torque=torque, **joint)
    sheet = design.calculation(f"{role}_hub")
    sheet.check("key length", "l ≤ L", "mm", "DIN 6892", l=key["required_length_mm"], L=hub)
    sheet.assume("A longer key that comes with the motor or gearbox serves too.")
    parts.chosen("Pulley key", 1, key)


def _check_bearings(design: Design, shaft: AddedShaft) -> None:
    """A pinned bearing may be of any kind, and a K in its name is a tapered bore."""
    sheet = design.calculation(f"{shaft.role}_housings")
    for name, held in shaft.result.mountings.items():
        if part := held.bearing:
            suits = part.type in ALIGNING and not re.search(r"\d[ -]?E?K", part.designation)
            note = "the machine needs a self-aligning bearing with a cylindrical bore"
            sheet.require(f"{name} bearing", suits, note)
