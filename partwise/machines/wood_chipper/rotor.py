"""The chipper's two equal rotors: bodies, gears, loads and shafts."""

import math
from functools import partial
from typing import Any, NamedTuple

from partwise import ShaftDesign, select_gears
from partwise.assemblies.shaft.adding import AddedShaft, add_shaft
from partwise.bom.chapter import Chapter
from partwise.bom.design import Chosen, Design
from partwise.bom.handbook import Handbook, record_reactions
from partwise.machines.wood_chipper.cutting import check_cut, stalls
from partwise.machines.wood_chipper.requirements import Requirements
from partwise.standards.stiffness_limits import GEAR_SLOPE_ARCMIN, gear_sag_mm
from partwise.standards.stock import round_kg

STEEL, GEAR_STEEL, _LAYOUT = "42CrMo4", "C45E", "the machine's layout"
FIRST_SIZE = Handbook(500, 280, allowable_mpa=100, surface_factor=0.85, shock_factor=2)
FLANGE_MM = 52
"""How much wider than its bearing a housing is. Two stand side by side."""
_BODY_LENGTH_MM, _BODY_OVER_SEAT_MM, _LEAST_BODY_MM, _INPUT_END_MM = 192, 55, 100, 129
_MODULE_MM, _OPEN_GEAR_FACTOR = 4, 1.5
# The flank's is that of ISO 6336-5 for flame hardened steel of the lowest quality and hardness.
_LIMITS_MPA = {"root_limit": 270, "flank_limit": 0.74 * 485 + 602}
_ROLES = {"A bearing": "bearing", "B bearing": "bearing", "B shoulder": "bearing_shoulder"}
_ROLES |= {"core section": "core", "core face": "body_shoulder"}
_ROLES |= {"gear key": "key", "gear keyway": "keyway"}


class Rotor(NamedTuple):
    """All that the knives and the list follow. The overhang ends at the gear's far face."""

    body_mm: float
    gears: Chosen[Any]
    gear_seat_mm: float
    hub_mm: float
    overhang_mm: float
    knife_force_n: float


def size_rotor(design: Design, need: Requirements, spline_mm: float) -> tuple[Rotor, AddedShaft]:
    """The slimmest body whose gears and shaft pass."""
    torque, pinned = need.clutch_torque_nm, design.pinned_size("shaft")
    # The overhung gear bends the seat by about a third of the torque.
    seat = pinned or 5.0 * math.ceil(FIRST_SIZE.least_mm(torque / 3, torque) / 5)
    # Two housings stand side by side, around bearings of about twice their bore.
    apart = 0 if pinned else 5.0 * math.ceil((2 * seat + FLANGE_MM - need.branch_mm) / 5)
    least = max(apart, seat + _BODY_OVER_SEAT_MM, _LEAST_BODY_MM)
    # A thicker body only makes the cut harder.
    steps = (0,) if stalls(need, least + need.branch_mm) else (0, 10, 20, 40)
    bodies = [least + more for more in steps]
    found = design.size("body", bodies, partial(_rotor, design, need, spline_mm))
    design.stop_on_failure("shaft")
    return found


def _rotor(
    design: Design, need: Requirements, spline_mm: float, body_mm: float
) -> tuple[Rotor, AddedShaft]:
    torque, gears = need.clutch_torque_nm, choose_gears(design, need, body_mm, _OPEN_GEAR_FACTOR)
    centre = gears["centre_mm"]
    shear = check_cut(design, need, centre)
    design.stop_on_failure()

    loads = knife_force(design, need, gears, body_mm)
    push = loads.work("rotor_force_n", "Fk = max(F, Fs)", Fs=shear)
    loads.assume("Every cut is at the clutch's torque, and a rare shock doubles all loads.")
    loads.assume("The knife seats are checked as their inscribed circle, without the bolt holes.")
    loads.assume("The driven shaft is the driving one without its input end, and is no weaker.")
    room = (body_mm - 40) / 2  # On each side of a bearing's middle.
    span = _BODY_LENGTH_MM + 2 * room
    hub = max(gears["width_mm"], 5 * math.ceil(1.6 * torque ** (1 / 3)))
    core = {"name": "core", "at": span / 2, "hub_length": _BODY_LENGTH_MM, "joint": "integral"}
    # A flat must be left for each knife.
    core |= {"body": body_mm, "min_seat": body_mm - 40, "max_seat": body_mm - 20, "radius": 5}
    core |= {"torque": 0, "y": -push, "mass": round_kg(body_mm, _BODY_LENGTH_MM)}
    gear = {"name": "gear", "at": loads.step("gear_position_mm", span + room + hub / 2)}
    gear |= {"hub_length": hub, "hub_material": GEAR_STEEL, "mass": round_kg(centre, hub)}
    gear |= {"y": -gears["radial_force_n"], "z": gears["tangential_force_n"]}
    gear |= {"max_deflection": gear_sag_mm(gears["module_mm"]), "max_slope": GEAR_SLOPE_ARCMIN}
    # Rollers take the blows, and follow housings that are only bolted on.
    held = {"type": "spherical_roller", "max_outer_diameter": centre - FLANGE_MM}
    first = {"at": 0, "role": "locating", "min_seat": spline_mm}
    layout = ShaftDesign.parse(
        name="Driving shaft",
        material=STEEL,
        speed=need.speed_rpm,
        life=need.bearing_life_h,
        peak_factor=FIRST_SIZE.shock_factor,
        safety=need.shaft_safety,
        bearings="equal",
        max_twist=1,  # Only the stretch from knife to gear upsets the timing.
        support=[first | held, {"at": span, "role": "floating"} | held],
        hub=[core, gear],
        torque=[{"name": "take-off", "at": -room - _INPUT_END_MM, "torque": torque}],
    )
    shaft = add_shaft(design, None, layout, roles=_ROLES, other_roles=False)
    record_reactions(loads, shaft.result.reactions.values())
    places = {"core": span / 2, "body_shoulder": span - room, "keyway": span + room}
    places["bearing_shoulder"] = shaft.result.mountings["B"].from_mm
    sheet = design.calculation("sections", "Shaft sections")
    FIRST_SIZE.first_sizes(sheet, shaft.result.cases[0].acting, places, torque)
    check_input_end(design, shaft.seat_mm("A"), spline_mm)
    return Rotor(body_mm, gears, shaft.seat_mm("gear"), hub, room + hub, loads["F"]), shaft


def choose_gears(design: Design, need: Requirements, body_mm: float, factor: float) -> Chosen[Any]:
    """Equal gears that hold the two bodies a branch apart. Each shaft takes half the torque."""
    teeth = math.ceil((body_mm + need.branch_mm) / _MODULE_MM - 1e-9)
    pair = {"teeth": teeth, "ratio": 1, "min_module": _MODULE_MM, **_LIMITS_MPA}
    pair |= {"bore": body_mm - _BODY_OVER_SEAT_MM, "separate": True}
    duty = {"torque": need.clutch_torque_nm / 2, "application_factor": 2, "load_factor": factor}
    return design.choose("gears", select_gears, pair | duty, top=1)


def knife_force(design: Design, need: Requirements, gears: Chosen[Any], body_mm: float) -> Chapter:
    """Whether the branch passes between the bodies, and a knife's force F as the clutch slips."""
    sheet = design.calculation("loads", T=need.clutch_torque_nm, a=gears["centre_mm"], D=body_mm)
    limits = "σFlim {:.0f} from the thesis, and σHlim {:.0f} N/mm²".format(*_LIMITS_MPA.values())
    sheet.assume(f"The gears are of flame hardened C45E: {limits} from ISO 6336-5 (ML, 485 HV).")
    sheet.assume("One knife takes the clutch's whole torque, at mid-span and in the plane of Fr.")
    note = "the knives meet only if the gears are equal"
    sheet.require("equal gears", gears["ratio"] == 1, note, _LAYOUT)
    sheet.work("passage_mm", "p = a - D")
    sheet.check("passage", "p ≥ branch", "mm", _LAYOUT, kind="fit", branch=need.branch_mm)
    sheet.work("knife_force_n", "F = 2000 × T/a")
    return sheet


def check_input_end(design: Design, seat_mm: float, spline_mm: float) -> None:
    """The splined stub for the cardan shaft."""
    sheet = design.calculation("input_end", d=seat_mm, spline=spline_mm)
    note = "the bearing cannot pass over the spline"
    sheet.check("seat", "d ≥ spline", "mm", _LAYOUT, kind="fit", note=note)
    missing = "the catalogue has no root diameter of the take-off's profile, to check its notch"
    sheet.unchecked("spline", missing, _LAYOUT)
