"""The cut, the saw's drive, and the loads on its shaft."""

from typing import Any, NamedTuple

from partwise import select_motor, select_saw_blade, select_saw_flange
from partwise.bom.chapter import Chapter
from partwise.bom.design import Chosen, Design
from partwise.machines.firewood_saw import requirements as drawn
from partwise.machines.firewood_saw.belts import belt_stage
from partwise.machines.firewood_saw.requirements import LOG_OFFSET_MM, THESIS, Requirements
from partwise.standards import statics


class Saw(NamedTuple):
    """The blade and what turns it."""

    blade: Chosen[Any]
    flange: Chosen[Any]
    motor: Chosen[Any]
    power_kw: float
    blade_kg: float
    flange_kg: float


def work_out_saw(design: Design, need: Requirements, motor_factor: float) -> Saw:
    """From the log to the blade and its motor."""
    sheet = design.calculation("wood", "Cutting resistance", Kφ=53, wear=1.2, moisture=1.1)
    sheet.work("resistance_mpa", "K = Kφ × wood × wear × moisture", THESIS, wood=need.wood_factor)
    log = {"height": need.log_diameter_mm, "offset": LOG_OFFSET_MM, "resistance": sheet["K"]}
    teeth = {"rim_speed": need.rim_speed_m_s, "tooth_feed": need.tooth_feed_mm}
    blade = design.choose("blade", select_saw_blade, log | teeth)
    clamped = {"blade": blade["diameter_mm"], "bore": blade["bore_mm"], "offset": LOG_OFFSET_MM}
    flange = design.choose("flange", select_saw_flange, clamped)

    sheet = design.calculation("saw_power", Pc=blade["cutting_power_kw"], ηL=0.99)
    power = sheet.work("power_kw", "P = Pc/ηL²", THESIS)
    sheet.assume("The motor's service factor covers the belts' loss and a drum up to 5 % fast.")
    duty = {"power": power, "poles": 2, "service_factor": motor_factor, "top": 1}
    motor = design.choose("saw_motor", select_motor, duty)
    # Where the catalogue has no mass, the thesis's is scaled.
    blade_kg = blade.part.mass_kg or 6.3 * (clamped["blade"] / 600) ** 2 * blade["thickness_mm"] / 3
    flange_kg = flange.part.mass_kg or 0.8 * (flange["diameter_mm"] / 125) ** 2
    return Saw(blade, flange, motor, power, blade_kg, flange_kg)


def drive_saw(design: Design, saw: Saw, seat_mm: float) -> tuple[Chosen[Any], Chapter]:
    """The belts to a pulley on this seat."""
    driven = {"output_speed": saw.blade["speed_rpm"], "centre": 300, "driven_shaft": seat_mm}
    return belt_stage(design, "saw_belt", saw.motor, saw.power_kw, **driven)


def shaft_loads(
    design: Design, need: Requirements, saw: Saw, pull_n: float, speed_rpm: float
) -> tuple[Chapter, list[statics.Load]]:
    """The loads at the pulley, the blade, A and B."""
    sheet = design.calculation("saw_shaft_loads", P=saw.power_kw, n=speed_rpm, FR=pull_n)
    torque = sheet.work("torque_nm", "T = 30000/π × P/n")
    tangential = sheet.work("tangential_force_n", "Ft = 1000 × P/v", v=need.rim_speed_m_s)
    radial = sheet.work("radial_force_n", "Fr = Ft/2")
    sheet.step("belt_load_n", pull_n, f"FR, at {drawn.BELT_ANGLE_DEG}° to the blade's radial force")
    across, up = statics.direction(drawn.BELT_ANGLE_DEG)
    pulley = statics.Load(0, y_n=pull_n * up, z_n=pull_n * across, torque_nm=torque)
    cut = statics.Load(drawn.BLADE_MM, y_n=-tangential, z_n=-radial, torque_nm=-torque)
    a, b = statics.reactions([pulley, cut], drawn.A_MM, drawn.B_MM, locating="b")
    sheet.step("reaction_a_n", a.radial_n, "ΣM = 0 about B, in both planes")
    sheet.step("reaction_b_n", b.radial_n, "ΣM = 0 about A, in both planes")
    sheet.work("moment_a_nm", "MA = FR × a/1000", a=drawn.A_MM)
    sheet.work("moment_b_nm", "MB = √(Ft² + Fr²) × c/1000", c=drawn.BLADE_MM - drawn.B_MM)
    if highest := saw.blade.part.max_speed_rpm:  # The blade's own check reports an unknown limit.
        sheet.check("blade speed", "n ≤ n_max", "r/min", "maker's rating", n_max=highest)
    return sheet, [pulley, cut, a, b]


def check_blade_seat(design: Design, saw: Saw, seat_mm: float) -> Chapter:
    """The bearing's seat is the shoulder that the blade's flange bears on."""
    sheet = design.calculation("blade_seat", seat=seat_mm, bore=saw.blade["bore_mm"])
    note = "the blade's flange needs a shoulder to bear on"
    sheet.check("shoulder", "seat ≥ bore + 2", "mm", "geometry", kind="fit", note=note)
    return sheet
