"""The geared motor that lifts the boom, and its electric supply."""

from typing import Any

from partwise import Candidate, select_gearmotor
from partwise.bom.chapter import Chapter
from partwise.bom.design import Chosen, Design
from partwise.machines.hedge_cutter.requirements import THESIS, Requirements

PINION_MM = 62


def _fits(unit: Candidate[Any]) -> bool:
    """A solid shaft of up to Ø35 leaves the pinion 2.7 modules of rim over its keyway."""
    return unit.part.output_kind != "hollow" and (unit.part.output_shaft_mm or 0) <= 35


def size_lift(
    design: Design, need: Requirements, boom_n: float, factor: float, overhung: bool
) -> tuple[Chosen[Any], Chapter]:
    """The motor, with the mass m and the torques T and Tb. An `overhung` pinion loads it."""
    slow, fast = need.min_lift_speed_m_s, need.max_lift_speed_m_s
    lift = design.calculation("lift", d=PINION_MM, ηL=0.99, ηz=0.94, v=slow, v_max=fast)
    lift.work("mass_kg", "m = carriage + G/g", carriage=need.carriage_mass_kg, G=boom_n)
    lift.work("force_n", "F = m × g/(ηL × ηz)", THESIS)
    lift.work("power_w", "P = F × v")
    load = {"torque": lift.work("torque_nm", "T = F × d/2000"), "service_factor": factor}
    if overhung:
        load["radial_load"] = lift.work("radial_load_n", "Fr = F/cos 20°")
    load["min_speed"] = lift.work("min_speed_rpm", "n = 60000 × v/(π × d)")
    load["max_speed"] = lift.work("max_speed_rpm", "n_max = 60000 × v_max/(π × d)")
    kind, slim = None if design.is_pinned("lift_motor") else "solid", ("one for the pinion", _fits)
    motor = design.choose("lift_motor", select_gearmotor, load, output_kind=kind, needs=slim)
    lift.work("brake_torque_nm", "Tb = 2 × T/i", i=motor["ratio"])

    sheet = design.calculation("rack", "Rack and pinion", d=PINION_MM, v_max=fast)
    sheet.work("lift_speed_m_s", "v = π × d × n/60000", n=motor["output_speed_rpm"])
    sheet.check("lift speed", "v ≤ v_max", "m/s", kind="fit")
    missing = f"the catalogue has no brakes; without one of {lift['Tb']:.2g} N·m the boom runs down"
    sheet.unchecked("holding", missing, "maker's rating")

    sheet = design.calculation("supply", "Electric supply", Pi=need.inverter_w)
    sheet.check("inverter", "Pm/0.45 ≤ Pi", "W", Pm=1000 * motor["power_kw"])
    sheet.work("power_w", "P = Pm + Pi", THESIS)
    sheet.check("alternator", "P ≤ Pa", "W", Pa=need.alternator_w)
    sheet.assume("So small a motor's η cos φ is 0.45. The inverter starts it on a ramp.")
    return motor, lift
