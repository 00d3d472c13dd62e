"""The motor that drives the cutter bar, the cylinder that tilts it, and the oil that each gets."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from partwise import select_cylinder, select_hydraulic_motor
from partwise.bom.design import Chosen, Design, NothingFitsError
from partwise.machines.hedge_cutter.requirements import DRAWN_CUTTER_N, THESIS, Requirements
from partwise.standards import hydraulics

# The thesis reads 575 r/min and 75 N·m off the chart of a 32 cm³ motor at 20 L/min and 172 bar.
_LOSSES = {
    "volumetric_efficiency": 575 / float(hydraulics.ideal_speed_rpm(20, 32)),
    "mechanical_efficiency": 75 / float(hydraulics.ideal_torque_nm(32, 172)),
}


class Oil(NamedTuple):
    """The two consumers, what their valves are set to, and the mass of a pump, if any."""

    motor: Chosen[Any]
    motor_bar: float
    cylinder: Chosen[Any]
    cylinder_bar: float
    pump_kg: float


def work_out_oil(
    design: Design, need: Requirements, reliefs_bar: Sequence[float], cylinder_efficiency: float
) -> Oil:
    """The tractor's pressure and flow are upper limits, which any valves step down."""
    supply, most = need.pressure_bar, need.flow_l_min
    torque, speed = need.cutter_torque_nm, need.cutter_speed_rpm
    sheet = design.calculation("hydraulics", Pe=need.tractor_power_kw, G=need.cutter_weight_n)
    sheet.assume(f"No motor is more efficient than {THESIS} reads for 32 cm³.")
    sheet.assume("The torque is as asked. The bar starts clear of the hedge, against half of it.")
    duty = {"torque": torque, "starting_torque": torque / 2, "speed": speed, "top": 1, **_LOSSES}
    pressures = [supply, *(each for each in reliefs_bar if each < supply)]

    def motor(on: Design, bar: float, flow: float | None) -> Chosen[Any]:
        return on.choose("cutter_motor", select_hydraulic_motor, duty, pressure=bar, flow=flow)

    def settings(flow: float | None, bars: Sequence[float]) -> Iterator[tuple[float, float]]:
        for bar in bars if reliefs_bar else ():
            with suppress(NothingFitsError):
                if (found := motor(design.trial(), bar, flow)).ok:
                    yield bar, flow or found["flow_l_min"]

    # All of the tractor's flow if that suits a motor, or else the least that one needs.
    found = [*islice(settings(most, pressures), 1)] or [*settings(None, pressures)]
    if all(flow > most for _, flow in found):  # A pump of its own may give a gear pump's 180 bar.
        found += settings(None, [each for each in reliefs_bar if supply < each <= 180])
    bar, flow = min(found, key=lambda each: each[1], default=(supply, most))
    sheet.step("motor_pressure_bar", bar, "the relief valve's setting")
    sheet.step("motor_flow_l_min", flow, "what turns the motor at the cutter's speed")
    cutter, pump_kg = motor(design, bar, flow), 0.0
    oil = {"p": bar, "Q": flow, "T": torque, "Tp": cutter["available_torque_nm"]}
    sheet.work("pump_power_kw", "P = p × T/Tp × Q/(600 × η)", η=0.85, **oil)
    sheet.check("pump power", "P ≤ 0.8 × Pe", "kW", "estimate")
    if flow > most or bar > supply:
        note = "the tractor's oil falls short, so a pump on its PTO drives the cutter"
        sheet.advise("flow", "Q ≤ Q_max", "L/min", "as requested", note, Q_max=most)
        sheet.advise("pressure", "p ≤ p_max", "bar", "as requested", note, p_max=supply)
        sheet.unchecked("pump", "the catalogue has no pumps, tanks or coolers", "maker's rating")
        pump_kg = round(sheet.work("pump_mass_kg", "m = 30 + 2.5 × Q", "estimate"))

    force = sheet.work("cylinder_force_n", "F = F0 × G/G0", THESIS, F0=4024, G0=DRAWN_CUTTER_N)
    sheet.assume("The cylinder keeps the drawn levers, so its force follows the cutter's weight.")

    def cylinder(p: float) -> tuple[float, Chosen[Any]]:
        push = {"force": force, "length": 250, "efficiency": cylinder_efficiency, "pressure": p}
        return p, design.choose("cylinder", select_cylinder, push, needs=rated)

    rated = "rated", lambda x: bool(x.part.rated_pressure_bar) or design.is_pinned("cylinder")
    tilt_bar, tilt = design.first("cylinder", pressures, cylinder)
    sheet.step("cylinder_pressure_bar", tilt_bar, "its relief's setting")
    return Oil(cutter, bar, tilt, tilt_bar, pump_kg)
