"""A hedge cutter for a small tractor: a cutter bar on a boom that a rack lifts along a column."""

from partwise import Design, Machine, PartsList, select_hitch
from partwise.bom.weighing import weigh
from partwise.machines.hedge_cutter import parts as listed
from partwise.machines.hedge_cutter import published, selecting, structure
from partwise.machines.hedge_cutter.lift import size_lift
from partwise.machines.hedge_cutter.oil import work_out_oil
from partwise.machines.hedge_cutter.requirements import Requirements

__all__ = ["MACHINE"]


def _build(design: Design, parts: PartsList, need: Requirements) -> None:
    method = published if design.published else selecting
    oil = work_out_oil(design, need, method.RELIEFS_BAR, method.CYLINDER_EFFICIENCY)
    crank_kg, crank = method.crank_shaft(design, need, oil.motor)
    boom = structure.size_boom(design, need, crank_kg, method.boom_section)
    weight, moment = boom["shear_n"], boom["moment_nm"]
    motor, hoist = size_lift(design, need, weight, method.LIFT_FACTOR, method.PINION_LOADS_MOTOR)
    rack, pinion = method.rack_and_pinion(design, motor, hoist, need.column_length_mm - 200)
    column = structure.size_column(design, need, moment, hoist["m"], method.COLUMN)
    bracket = structure.size_bracket(design, moment, column, method.BOOM_BENDS_BRACKET)
    hitch = design.choose("hitch", select_hitch, power=need.tractor_power_kw)

    listed.mast(parts, hitch, bracket, column, rack)
    listed.lift_drive(parts, need, motor, pinion)
    listed.arm(parts, need, boom, oil, crank)

    sheet = design.calculation("tractor", m_max=need.tractor_lift_kg)
    weigh(sheet, parts, method.ALLOWANCE_KG + oil.pump_kg)
    sheet.check("lift capacity", "m ≤ m_max", "kg")
    sheet.assume("The centre of mass is where the hitch is rated. Tipping is not checked.")
    design.stop_on_failure()


MACHINE = Machine(
    "Hedge cutter",
    Requirements,
    _build,
    summary="A tractor's cutter bar, on a boom that a rack lifts along a column.",
    credit="After M. Pongrac (2017), Traktorski priključak za rezanje živice, "
    "urn:nbn:hr:235:320617",
)
