"""The shredder's calculation: geared motor, loads, shaft, castors and mass."""

import math
from dataclasses import replace
from functools import partial, wraps
from typing import Any

from partwise import Candidate, Catalog, Result, select_castor, select_gearmotor, select_key
from partwise.assemblies.shaft import ShaftDesign
from partwise.assemblies.shaft.adding import AddedShaft, add_shaft
from partwise.bom.chapter import Chapter
from partwise.bom.design import Chosen, Design
from partwise.bom.handbook import Handbook, record_reactions
from partwise.bom.parts_list import PartsList
from partwise.bom.stall import stall_torque_nm
from partwise.bom.weighing import listed_kg
from partwise.machines.plastic_shredder.requirements import Requirements
from partwise.standards.induction_motors import MOST_BREAKDOWN
from partwise.standards.stiffness_limits import SAG_PER_SPAN
from partwise.standards.stock import round_kg

CHAMBER_MM, RING_MM, SHOCK_FACTOR = 300, 18, 1.5
SPACER_RIM_MM = 60
"""How much larger than the hexagon the rings between the cutters are."""
FIRST_SIZE = Handbook(240, 190, allowable_mpa=50, surface_factor=0.93, shock_factor=SHOCK_FACTOR)
_STEEL, _HOLLOW_STEEL, _LAYOUT = "42CrMo4+QT", "C45+QT", "the machine's layout"
_CASTORS, _LEAST_TOOTH_MM, _NEXT_MOTOR_SIZE = 4, 20, 1.5
_THESIS_MOTOR_KG, _THESIS_MOTOR_NM, _THESIS_TOOTH_N = 32.3, 180, 1500
_ROLES = {f"A {name}": name for name in ("bearing", "circlip", "groove", "shoulder")}
_ROLES |= {f"motor {name}": name for name in ("key", "keyway")}
_ROLES |= {"B bearing": "bearing", "cutters section": "hexagon"}


def motor_duty(need: Requirements) -> dict[str, Any]:
    """What any geared motor of this machine must give."""
    speeds = {"min_speed": need.min_speed_rpm, "max_speed": need.max_speed_rpm}
    load = {"torque": need.min_torque_nm, "service_factor": SHOCK_FACTOR}
    return {**load, **speeds, "output_kind": "hollow"}


def geared_motor(design: Design, need: Requirements) -> Chosen[Any]:
    """A unit that hangs on the shaft, and survives a jam."""
    duty = motor_duty(need) | {"load_class": "heavy", "hours_per_day": 8, "stall": True}
    suits = "a unit bored for a key that carries its stall", partial(_keyed, design.catalog)
    return design.choose("motor", _lightest_first, duty, "Geared motor", top=40, needs=suits)


@wraps(select_gearmotor)
def _lightest_first(request: Any, catalog: Catalog) -> Result[Any]:
    # The machine has a mass target, so a lighter unit may be up to one motor size stronger.
    result = select_gearmotor(request, catalog)

    def mass_kg(each: Candidate[Any]) -> float:
        most = _NEXT_MOTOR_SIZE * (result.best.part.power_kw or math.inf)
        near = each.status != "unchecked" and (each.part.power_kw or math.inf) <= most
        return (each.part.mass_kg or math.inf) if near or each is result.best else math.inf

    return replace(result, candidates=tuple(sorted(result.candidates, key=mass_kg)))


def _hollow_mm(motor: Candidate[Any]) -> tuple[float, float]:
    """The bore and its length. Without a bore, the motor's own check fails."""
    first = 5 * math.ceil(FIRST_SIZE.least_mm(0, motor.values["available_torque_nm"] or 0) / 5)
    bore = motor.values.get("output_shaft_mm") or max(first, 20)
    return bore, motor.values.get("output_length_mm") or 2 * bore


def _keyed(catalog: Catalog, motor: Candidate[Any]) -> bool:
    (bore, length), stall = _hollow_mm(motor), stall_torque_nm(motor)
    if math.isnan(stall):
        return True  # Its own torque check rules it out.
    joint = {"shaft_material": _STEEL, "hub_material": _HOLLOW_STEEL, "count": 1, "top": 1}
    return select_key(torque=stall, shaft=bore, hub_length=length, catalog=catalog, **joint).ok


def torque_arm_mm(motor: Chosen[Any]) -> float:
    """From the shaft to the arm's anchor: the maker's figure, or else seven bores."""
    return float(motor.part.torque_arm_mm or 7 * _hollow_mm(motor.candidate)[0])


def tooth_forces(design: Design, need: Requirements, motor: Chosen[Any]) -> Chapter:
    """The motor's torque T, the force Ft on one tooth, and Fa along the shaft."""
    sheet = design.calculation("loads", T=motor["available_torque_nm"], D=need.cutter_diameter_mm)
    sheet.assume("One tooth at mid-span takes the motor's whole rated torque.")
    sheet.assume(f"The axial force is taken as {need.axial_share:g} times the tooth force.")
    sheet.assume("Cutters, frame and screws are not checked.")
    sheet.step("torque_nm", sheet["T"])
    sheet.work("tooth_force_n", "Ft = 2000 × T/D")
    missing = "the cutters, plates and screws are as drawn for 180 N·m; check them for this load"
    beyond = sheet["T"] > _THESIS_MOTOR_NM or sheet["Ft"] > _THESIS_TOOTH_N
    sheet.unchecked("cutters and frame", missing, _LAYOUT, where=beyond)
    sheet.work("axial_force_n", "Fa = k × Ft", k=need.axial_share)
    return sheet


def shaft(design: Design, need: Requirements, motor: Chosen[Any]) -> AddedShaft:
    """The loads, and the shaft that carries them."""
    loads, (bore, hollow) = tooth_forces(design, need, motor), _hollow_mm(motor.candidate)
    stall = loads.step("stall_torque_nm", stall_torque_nm(motor.candidate))
    loads.work("torque_arm_force_n", "Fr = 1000 × T/arm", arm=torque_arm_mm(motor))
    loads.assume("The geared motor hangs on the shaft, and its torque arm pulls level.")
    loads.assume(f"The hollow shaft is as strong as {_HOLLOW_STEEL}; 8 h of work a day.")
    if motor.candidate.values.get("breakdown_torque_nm") is None:
        loads.assume(f"The stall is taken as {MOST_BREAKDOWN:g} times the rated torque.")

    room = 5 * math.ceil(0.08 * bore + 2)  # From the chamber to the middle of a bearing.
    span, face = CHAMBER_MM + 2 * room, -room - 25
    # Its cover must fit on the end plate. A pinned one may be open, and then gets seals.
    seals = None if design.is_pinned("bearing") else "sealed"
    held = {"max_outer_diameter": need.cutter_diameter_mm, "seals": seals}
    drive = {"name": "motor", "at": face - hollow / 2, "hub_length": hollow, "seat": bore}
    drive |= {"fit": "h6", "circlip": True, "hub_material": _HOLLOW_STEEL}
    drive |= {"torque": loads["T"], "z": loads["Fr"], "mass": _motor_kg(motor)}
    cutters = {"name": "cutters", "at": span / 2, "hub_length": CHAMBER_MM, "joint": "hexagon"}
    cutters |= {"hub_material": "C60E", "max_deflection": SAG_PER_SPAN * span, "y": -loads["Ft"]}
    # Ten discs and the rings between them, taken as solid.
    cutters["mass"] = round_kg(need.cutter_diameter_mm, 100) + round_kg(bore + SPACER_RIM_MM, 200)
    layout = ShaftDesign.parse(
        material=_STEEL,
        speed=motor["output_speed_rpm"],
        life=need.bearing_life_h,
        service_factor=SHOCK_FACTOR,
        peak_factor=1,
        peak_torque=stall,
        safety=need.shaft_safety,
        rz=6.3,
        max_twist=1,  # A slow cutter keeps no timing.
        max_deflection=0.5,  # The hanging unit follows its end; the cutters have their own.
        bearings="equal",
        support=[{"at": 0, "role": "locating", **held}, {"at": span, "role": "floating", **held}],
        hub=[hub | {"follows_torque": True} for hub in (drive, cutters)],
        # Straight teeth make no thrust of their own, so this does not grow in a jam.
        force=[{"name": "thrust", "at": span / 2, "axial": loads["Fa"]}],
    )
    added = add_shaft(design, None, layout, roles=_ROLES, other_roles=False)
    record_reactions(loads, added.result.reactions.values())

    sheet = check_teeth(design, need, bore, added.seat_mm("cutters"), RING_MM)
    sheet.assume("The least diameters are the handbook's for E295, for comparison only.")
    places = {"keyway": face, "shoulder": room / 2, "hexagon": span / 2}
    FIRST_SIZE.first_sizes(sheet, added.result.cases[0].acting, places, loads["T"])
    design.stop_on_failure("shaft")
    return added


def check_teeth(
    design: Design, need: Requirements, end_mm: float, flats_mm: float, ring_mm: float
) -> Chapter:
    """Whether the cutters have room for teeth around this hexagon, and in the chamber."""
    sheet = design.calculation("layout", "Shaft layout", D=need.cutter_diameter_mm, s=flats_mm)
    sheet.step("end_diameter_mm", end_mm)
    sheet.step("flats_mm", flats_mm)
    room = f"D ≥ s + {SPACER_RIM_MM} + 2 × {_LEAST_TOOTH_MM}"
    note = f"the teeth stand less than {_LEAST_TOOTH_MM} mm above the spacer rings"
    sheet.check("tooth height", room, "mm", _LAYOUT, kind="fit", note=note)
    note = "the listed cutters and rings are longer than the chamber"
    sheet.advise("stack", "10 × 10 + 11 × b ≤ L", "mm", _LAYOUT, note, b=ring_mm, L=CHAMBER_MM)
    return sheet


def _motor_kg(motor: Chosen[Any]) -> float:
    scaled = _THESIS_MOTOR_KG * max(1, motor["available_torque_nm"] / _THESIS_MOTOR_NM)
    return float(motor.part.mass_kg or scaled)


def castors(design: Design, parts: PartsList, need: Requirements, motor: Chosen[Any]) -> None:
    """Braked castors under all the other lines and the charge."""
    allowance = 0 if motor.part.mass_kg else _motor_kg(motor)
    sheet = design.calculation("castor_load", listed=listed_kg(parts), allowance=allowance)
    missing = f"the geared motor's mass is unknown; the thesis's, scaled, is {allowance:.0f} kg"
    sheet.unchecked("motor mass", missing, _LAYOUT, where=allowance > 0)
    sheet.assume("Lines without a mass, such as the collecting box, are left out.")
    load = sheet.work("carried_mass_kg", "m = listed + allowance + charge", charge=need.charge_kg)
    castor = design.choose("castor", select_castor, mass=load, count=_CASTORS, brake=True)
    parts.chosen("Braked castor", _CASTORS, castor)


def mass(design: Design, parts: PartsList, need: Requirements) -> None:
    """The whole machine against its target."""
    sheet = design.calculation("mass", m_target=need.target_mass_kg)
    known = sheet.step("mass_kg", listed_kg(parts), "m = Σ quantity × unit mass")
    whole = known > need.target_mass_kg or all(x.mass_kg is not None for x in parts.lines)
    m, note = known if whole else math.nan, "the machine is heavier than its target"
    missing = f"the known masses add up to {known:.1f} kg, but some lines have none"
    sheet.check("target mass", "m ≤ m_target", "kg", kind="advice", note=note, missing=missing, m=m)
