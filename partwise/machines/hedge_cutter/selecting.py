"""The rules and reserves for selecting. `published` has the same names, with the thesis's."""

import math
from typing import Any

from partwise import select_coupling, select_key, select_section, verify_gears
from partwise.assemblies.shaft import ShaftDesign
from partwise.assemblies.shaft.adding import add_shaft
from partwise.bom import transmission
from partwise.bom.chapter import Chapter
from partwise.bom.design import Chosen, Design
from partwise.bom.parts_list import Lines, PartsList
from partwise.machines.hedge_cutter.lift import PINION_MM
from partwise.machines.hedge_cutter.parts import DRAWN
from partwise.machines.hedge_cutter.requirements import Requirements
from partwise.machines.hedge_cutter.structure import THROAT_MM, Guidance
from partwise.standards.keys import MANY_REVERSALS
from partwise.standards.stock import plate_kg, round_kg

RELIEFS_BAR = (225, 210, 200, 180, 160, 150, 140, 125, 100, 80)
"""The pressures that motors and cylinders are rated for."""
CYLINDER_EFFICIENCY, BOOM_BENDS_BRACKET, ALLOWANCE_KG = 0.9, True, 30
COLUMN = Guidance(guides=2, spacing_mm=300, steel="C60", hardened=True, sway=1 / 100)
LIFT_FACTOR, PINION_LOADS_MOTOR = 1.5, True
_HARD = "C45, teeth flame hardened"


def crank_shaft(design: Design, need: Requirements, motor: Chosen[Any]) -> tuple[float, Lines]:
    """The crank runs in bearings of its own, since the motor is not rated for the rod's force."""
    speed, motor_kg = motor["speed_rpm"], motor.part.mass_kg or 8
    sheet = design.calculation("crank", T=need.cutter_torque_nm, n=speed, G=need.cutter_weight_n)
    sheet.assume("The knife and rod weigh an eighth of the cutter; a motor with no figure, 8 kg.")
    sheet.work("cutting_force_n", "Fc = 1000 × π × T/(2 × r)", r=38.1)
    shaking = sheet.work("inertia_force_n", "Fi = G/(8 × g) × r/1000 × (π × n/30)²")
    rod = {"name": "rod", "at": 185, "y": -sheet.work("rod_force_n", "F = Fc + Fi")}
    torque = sheet.work("torque_nm", "Tmax = T + Fi × r/2000")
    stall = max(motor["ideal_torque_nm"], torque)
    missing = f"the knife shakes it with ±{shaking:.0f} N; fatigue and resonance are not worked out"
    sheet.unchecked("frame", missing, "the machine's design")
    duty = {"torque": torque, "peak_torque": stall, "speed": speed, "load_class": "heavy"}
    jaws = {"type": "jaw", "bushed": False, "shaft": motor.part.shaft_mm, "hours_per_day": 8}
    coupling = design.choose("coupling", select_coupling, duty | jaws, top=1)
    crank = {"name": "crank", "at": 157, "hub_length": 36, "mass": 2, "circlip": True}
    kind, reverses = {"type": "deep_groove", "seals": "sealed"}, torque > 2 * need.cutter_torque_nm
    shaft = ShaftDesign.parse(
        name="Crank shaft",
        material="42CrMo4+QT",
        speed=speed,
        life=need.bearing_life_h,
        peak_torque=stall,
        duty="reversing" if reverses else "pulsating",
        reversals=MANY_REVERSALS if reverses else None,
        support=[{"at": 0, "role": "floating", **kind}, {"at": 120, "role": "locating", **kind}],
        coupling=[transmission.coupling_on_left(coupling, -25) | {"torque": torque}],
        hub=[crank | {"hub_material": "C45+N"}],
        force=[rod],
    )
    added = add_shaft(design, None, shaft, "crank_shaft")
    bored = transmission.bore_coupling(design, coupling, seat := added.seat_mm("coupling"))

    def lines(parts: PartsList) -> None:
        transmission.list_coupling(parts, bored, f"Coupling, Ø{seat:g} at the crank")
        added.list_parts(parts)

    return added.mass_kg + 2 * transmission.coupling_half_kg(coupling) + motor_kg, lines


def boom_section(design: Design, duty: dict[str, Any], side_mm: float) -> tuple[Chosen[Any], float]:
    """A catalogue section, with a throat of at most 0.7 of its wall."""
    stiff = {"self_weight": True, "max_deflection": duty["length"] / 300, "min_wall": 5}
    boom = design.choose("boom", select_section, duty | stiff, shape="SHS", size=side_mm)
    return boom, min(THROAT_MM, math.floor(2 * 0.7 * boom["t_mm"] + 1e-9) / 2)


def rack_and_pinion(
    design: Design, motor: Chosen[Any], lift: Chapter, length_mm: float
) -> tuple[Lines, Lines]:
    """The rack counts as a wheel of 1000 teeth. The limits are those of the lowest quality."""
    known, torque = motor.part.output_shaft_mm, lift["T"]
    bore, missing = known or 25, "no figure for the geared motor's shaft; Ø25 stands in"
    lift.unchecked("pinion bore", missing, "maker's rating", where=not known)
    pair = {"module": 2, "teeth": 31, "wheel_teeth": 1000, "root_limit": 270, "flank_limit": 961}
    duty = {"torque": torque, "application_factor": LIFT_FACTOR, "load_factor": 1.25, "bore": bore}

    def teeth(width_mm: float) -> float:
        design.verify("teeth", verify_gears, pair | duty, "Teeth of the lift", width=width_mm)
        return width_mm

    width = design.size("rack_width", (20, 25, 30, 40), teeth)
    hub = max(width, motor.candidate.values.get("output_length_mm") or 1.6 * bore)
    joint = {"shaft": bore, "hub_length": hub, "shaft_material": "C45+N", "hub_material": "C45+N"}
    key = design.follow("pinion_key", select_key, torque=2 * torque, count=1, top=1, **joint)
    lift.assume("Limit switches stop the carriage, so the lift never stalls against an end.")

    def pinion(parts: PartsList) -> None:
        stock, kg = f"Ø{PINION_MM + 4}/Ø{bore:g}x{hub:g}", round_kg(PINION_MM, hub, bore)
        parts.made(f"Pinion, m 2, 31 teeth, {width:g} wide", 1, _HARD, stock, kg, role="teeth")
        parts.chosen("Pinion key", 1, key)
        parts.described(f"Brake of {lift['Tb']:.2g} N·m, to be ordered on the lift motor")
        DRAWN.write(parts, "selected lift")

    name, kg = f"Rack, m 2, {width:g}x20x{length_mm:g}", plate_kg(length_mm, width, 18)
    return lambda parts: parts.standard(name, 1, None, None, kg, material=_HARD), pinion
