"""A centrifugal fan's drive, with the impeller overhung on two bearings."""

import math

from pydantic import Field

from partwise import Design, DriveDuty, Inputs, Machine, PartsList, add_drive

__all__ = ["MACHINE"]


class Requirements(Inputs):
    """The duty point, from the impeller's own curve."""

    flow_m3_h: float = Field(10_000, gt=0, le=1e6, description="Air flow")
    pressure_pa: float = Field(1200, gt=0, le=3e4, description="Total pressure rise")
    speed_rpm: float = Field(1700, ge=50, le=6000, description="Impeller speed at this duty")
    efficiency: float = Field(0.7, ge=0.1, le=0.95, description="The impeller's total efficiency")
    reserve_pct: float = Field(10, ge=0, le=100, description="Spare power, as for colder air")
    impeller_mm: float = Field(560, ge=100, le=3000, description="Impeller diameter")
    impeller_mass_kg: float = Field(25, gt=0, le=5000, description="Impeller mass")
    hours_per_day: float = Field(24, gt=0, le=24, description="Running hours a day")
    life_h: float = Field(40_000, gt=0, description="Life of the bearings")


def build(design: Design, parts: PartsList, need: Requirements) -> None:
    """From the air to the shaft, and then the drive."""
    air = design.calculation("impeller", Q=need.flow_m3_h / 3600, p=need.pressure_pa)
    air.work("power_kw", "P = Q × p/(1000 × η)", η=need.efficiency)
    power = air.work("design_power_kw", "Pd = P × (1 + r/100)", r=need.reserve_pct)
    d, m = need.impeller_mm / 1000, need.impeller_mass_kg
    inertia = air.work("inertia_kgm2", "J = m × (0.375 × D)²", m=m, D=d)
    thrust = air.work("thrust_n", "Fa = p × π/4 × (0.75 × D)²")
    air.assume("The inlet and the radius of gyration are 0.75 of the impeller's own.")
    air.assume("The air is clean. The impeller is balanced to G 6.3; its strength is not checked.")

    span = 50 * math.ceil(max(250, 0.6 * need.impeller_mm) / 50)
    duty = DriveDuty(
        power_kw=power,
        speed_rpm=need.speed_rpm,
        speed_tolerance_pct=3,
        torque_curve="quadratic",
        load_class="uniform",
        hours_per_day=need.hours_per_day,
        life_h=need.life_h,
        inertia_kgm2=inertia,
        span_mm=span,
        load_at_mm=(1.45 * span,),
        radial_load_n=0,
        axial_n=thrust,
        rotor_mass_kg=m,
        balance_grade_mm_s=6.3,
    )
    drive = add_drive(design, parts, duty, shaft_name="Fan shaft")
    parts.standard("Impeller", 1, None, f"Impeller Ø{need.impeller_mm:g}", m)

    speeds = {"n": drive.speed_rpm, "n0": need.speed_rpm}
    air.work("real_flow_m3_h", "Qr = 3600 × Q × n/n0", "fan laws", **speeds)
    air.work("real_pressure_pa", "pr = p × (n/n0)²", "fan laws")


MACHINE = Machine(
    "Fan", Requirements, build, summary="An overhung impeller's shaft and drive, from the air duty."
)
