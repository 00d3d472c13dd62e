"""A belt conveyor's head drum and its drive."""

from typing import Literal, Self

from pydantic import Field, model_validator

from partwise import Design, DriveDuty, Formula, InputError, Inputs, Machine, PartsList, add_drive
from partwise.assemblies.drive.duty import Arrangement
from partwise.bom.chapter import Chapter
from partwise.standards import conveyors
from partwise.standards.keys import STEEL_HUB
from partwise.standards.load_classes import LOAD_CLASS_HELP, LoadClass
from partwise.standards.stock import round_kg
from partwise.units import GRAVITY_M_S2

__all__ = ["MACHINE"]

_THROUGHPUT_T_H = 100
_BELT_KG_M2, _IDLERS_KG_M2, _IDLER_PITCH_M = 14, 25, 1.2
_HUB_AT_MM = 160
"""From each bearing. The drum's face is 100 mm wider than the belt, and ends 110 mm from it."""


class Requirements(Inputs):
    """The pull, or what it follows from, and the drum."""

    pull_n: float | None = Field(None, ge=10, le=1e6, description="Belt pull, if it is known")
    throughput_t_h: float | None = Field(
        None, gt=0, le=1e4, description=f"In place of the pull; {_THROUGHPUT_T_H} unless given"
    )
    density: float = Field(1.6, ge=0.05, le=5, description="Bulk density of the goods, in t/m³")
    belt_speed_m_s: float = Field(1.0, ge=0.02, le=8, description="Belt speed")
    drum_mm: float = Field(400, ge=100, le=2000, description="Drum diameter, over any lagging")
    length_m: float = Field(20, ge=1, le=conveyors.LONGEST_M, description="Between the drums")
    lift_m: float = Field(0, ge=0, description="Height that the load gains")
    belt_width_mm: float = Field(650, ge=200, le=2400, description="Belt width")
    surface: Literal["bare", "lagged"] = Field("lagged", description="The drum's surface")
    wrap_deg: float = Field(180, ge=120, le=240, description="The belt's wrap on the drum")
    friction: float = Field(0.025, ge=0.01, le=0.05, description="f: 0.02 clean, 0.03 poor")
    load_class: LoadClass = Field("moderate", description=LOAD_CLASS_HELP)
    hours_per_day: float = Field(16, gt=0, le=24, description="Running hours a day")
    starts: float = Field(5, ge=0, le=800, description="Starts an hour")
    life_h: float = Field(20_000, gt=0, description="Life of the drum's bearings")
    via: Arrangement | None = Field(None, description="Only this arrangement of the drive")

    @model_validator(mode="after")
    def _one_duty(self) -> Self:
        if self.pull_n and self.throughput_t_h:
            raise InputError("give a pull or a throughput, not both", "pull")
        if self.lift_m > self.length_m / 2:
            raise InputError("is too steep for a smooth belt; at most half the length", "lift")
        return self


def _capacity(sheet: Chapter, need: Requirements) -> None:
    """Whether the belt has room for the throughput."""
    area = sheet.step("load_area_m2", conveyors.load_area_m2(need.belt_width_mm))
    density = need.density
    room, note = "Q ≤ 3600 × A × v × ρ", "the goods spill; take a wider or a faster belt"
    sheet.check("belt capacity", room, "t/h", conveyors.REFERENCE, note=note, A=area, ρ=density)
    sheet.assume(
        f"Goods of {density:g} t/m³ are fed evenly, and heap at {conveyors.HEAP_DEG}° in a trough "
        f"of {conveyors.TROUGH_DEG}°. A steep belt holds less."
    )


def _belt(sheet: Chapter, need: Requirements) -> tuple[float, float, float]:
    """The pull, the least tension against sag, and the mass that moves with the belt."""
    width, length = need.belt_width_mm / 1000, need.length_m
    belt, idlers = _BELT_KG_M2 * width, _IDLERS_KG_M2 * width
    sheet.assume(f"The belt weighs {belt:.3g} kg/m, and the idlers' rollers {idlers:.3g} kg/m.")
    if need.pull_n:
        sheet.assume("With only a pull, the load's mass counts neither for sag nor for the start.")
        load, pull = 0.0, sheet.step("pull_n", need.pull_n)
        runs_back = need.lift_m > 0
    else:
        flow = need.throughput_t_h or _THROUGHPUT_T_H
        if need.throughput_t_h is None:
            sheet.notice(f"No pull or throughput was given: {flow:g} t/h is assumed.")
        load = sheet.work("load_kg_per_m", "qL = Q/(3.6 × v)", Q=flow)
        _capacity(sheet, need)
        c = conveyors.length_factor(length)
        masses = {"load_kg_per_m": load, "belt_kg_per_m": belt, "idlers_kg_per_m": idlers}
        pull = conveyors.pull_n(length, need.lift_m, friction=need.friction, factor=c, **masses)
        formula = Formula(
            "F = {C} × {f} × {L} × g × ({qR} + (2 × {qB} + {qL}) cos δ) + {qL} × g × {H}",
            **{"C": c, "f": need.friction, "L": length, "H": need.lift_m},
            **{"qR": idlers, "qB": belt, "qL": load},
        )
        sheet.step("pull_n", pull, formula, conveyors.REFERENCE)
        sheet.assume("Bulk goods on idlers, with no skirts, ploughs or hopper bearing on the belt.")
        # Only half of the resistance is trusted to hold the load.
        lifting = GRAVITY_M_S2 * load * need.lift_m
        runs_back = lifting > (pull - lifting) / 2
    note = "the loaded belt may run back when it stops; add a backstop, which is not in the list"
    sheet.warn("backstop", note, conveyors.REFERENCE, where=runs_back)
    # The tail is slackest, by the weight of the belt that hangs down to it.
    sag = conveyors.tension_against_sag_n(load + belt, _IDLER_PITCH_M)
    return pull, sag + GRAVITY_M_S2 * belt * need.lift_m, length * (load + 2 * belt + idlers)


def build(design: Design, parts: PartsList, need: Requirements) -> None:
    """From the belt to the drum's shaft, and then the drive."""
    sheet, d = design.calculation("belt_tensions", v=need.belt_speed_m_s), need.drum_mm
    pull, sag, moving_kg = _belt(sheet, need)
    mu, k, wrap = conveyors.DRUM_FRICTION[need.surface], conveyors.SLIP_SAFETY, need.wrap_deg
    formula = Formula(
        "F2 = max({k} × {F}/(e^({μ} × {α}°) - 1), {Fs})", k=k, F=pull, μ=mu, α=wrap, Fs=sag
    )
    slack = max(conveyors.slack_against_slip_n(pull, wrap, mu), sag)
    sheet.step("slack_side_n", slack, formula, conveyors.REFERENCE)
    tight = sheet.work("tight_side_n", "F1 = F + F2", F=pull, F2=slack)
    formula = Formula(
        "FR = √({F1}² + {F2}² - 2 × {F1} × {F2} × cos {α}°)", F1=tight, F2=slack, α=wrap
    )
    load = sheet.step("shaft_load_n", conveyors.drum_load_n(tight, slack, wrap), formula)
    torque = sheet.work("torque_nm", "T = F × D/2000", D=d)
    speed = sheet.work("speed_rpm", "n = 60000 × v/(π × D)")
    sheet.assume(f"The belt is dry, and the take-up gives {slack:.0f} N; a screw can give more.")
    sheet.assume("The belt, the idlers and the drum's shell are not rated.")

    face, wall = need.belt_width_mm + 100, max(5, round(d / 50))
    drum_kg = round_kg(d, face, d - 2 * wall) + 2 * round_kg(d - 2 * wall, 3 * wall)
    span = face + 220
    duty = DriveDuty(
        torque_nm=torque,
        speed_rpm=speed,
        span_mm=span,
        load_at_mm=(_HUB_AT_MM, span - _HUB_AT_MM),
        radial_load_n=load,
        rotor_mass_kg=drum_kg,
        inertia_kgm2=(moving_kg + 2 * drum_kg) * (d / 2000) ** 2,
        load_class=need.load_class,
        hours_per_day=need.hours_per_day,
        starts=need.starts,
        life_h=need.life_h,
        via=need.via,
    )
    drive = add_drive(design, parts, duty, shaft_name="Drum shaft")
    bores = dict.fromkeys(drive.shaft.seat_mm(hub) for hub in ("rotor 1", "rotor 2"))
    bore = max(bores)
    note = "the shaft's hubs do not fit inside the drum; take a larger one"
    sheet.check(
        "drum hubs", f"{STEEL_HUB:g} × d ≤ D - 2 × s", "mm", "layout", note=note, d=bore, s=wall
    )
    stock = f"Ø{d:g}x{wall}x{face:g}, bored {' and '.join(f'Ø{each:g}' for each in bores)}"
    parts.made(f"Drum, {need.surface}", 1, "S235", stock, drum_kg)
    sheet.work("real_belt_speed_m_s", "v = π × D × n/60000", n=drive.speed_rpm)


MACHINE = Machine(
    "Belt conveyor",
    Requirements,
    build,
    summary="The head drum and its drive, from the pull or the throughput.",
)
