"""The calculation of a V-belt drive, over one drive or many."""

from dataclasses import dataclass
from typing import cast

import numpy as np

from partwise.catalog.parts.belt import Belt
from partwise.catalog.table import Table
from partwise.selectors._shared import wrapped
from partwise.selectors._shared.belt_sections import check_belt_speed
from partwise.selectors._shared.bushes import MAKER
from partwise.selectors._shared.wrapped import SIDES
from partwise.selectors.belt.drives import Drives
from partwise.selectors.belt.pulleys import check_pulleys
from partwise.selectors.belt.request import BeltDuty
from partwise.selectors.belt.stock import ASSUMED, CONSTANTS, SURCHARGES, UNLISTED
from partwise.sheet import Array, Formula, Sheet
from partwise.standards import rotation, vbelt
from partwise.standards.vbelt import REFERENCE
from partwise.standards.vbelt_tables import LoadClass

RIM_ALLOWANCE_MM = 15
"""Kept between the datum circles, since the rims stand above them."""
ASSUMED_HARD_START = 2.4
"""A starting torque ratio that is usual for a motor started direct on line."""
USUAL_AMBIENT_DEGC = (-20, 60)
_OWN_CLASSES: dict[str, LoadClass] = {"uniform": "medium", "moderate": "heavy"}


@dataclass(frozen=True)
class _Layout:
    small: Array
    large: Array
    small_rpm: Array
    output_rpm: Array
    centre: Array
    wrap: Array
    speed: Array


def evaluate(drives: Drives, rows: Table[Belt], request: BeltDuty) -> Sheet:
    """The sheet of `rows`, which come from `drives.table`."""
    sheet = Sheet(len(rows))
    c2 = sheet.step("service_factor", _service_factor(sheet, request))
    formula = Formula("PB = {P} × {c2}", P=request.power_kw, c2=c2)
    power = sheet.step("design_power_kw", request.power_kw * c2, formula, REFERENCE)
    _note_slip(sheet, request, c2)
    layout = _lay_out(sheet, drives, rows, request)
    c1 = _check_power(sheet, rows, layout, power)
    if request.section is not None:
        same = rows["section"] == request.section
        sheet.require("section", same, f"is not of section {request.section}")
    wrapped.check_wishes(sheet, request, "pulley")
    _check_running(sheet, rows, layout)
    wrapped.check_ambient(sheet, request, USUAL_AMBIENT_DEGC, REFERENCE)
    _tension(sheet, rows, layout, power, c1)
    check_pulleys(sheet, drives, rows, request, power)
    _state_sources(sheet, drives, rows)
    return sheet


def _service_factor(sheet: Sheet, request: BeltDuty) -> float:
    ratio = request.starting_torque_ratio
    if ratio is None and request.hard_start:
        ratio = ASSUMED_HARD_START
        sheet.notice(f"No starting torque ratio given: a hard start is taken as {ratio:g}.")
    least = vbelt.starting_factor(ratio or 1)
    c2 = request.service_factor or _looked_up(sheet, request, hard=least > 1)
    if least > c2:
        sheet.notice(f"The start raises the service factor to {ratio:g}/1.5 = {least:.3g}.")
    return max(c2, least)


def _note_slip(sheet: Sheet, request: BeltDuty, c2: float) -> None:
    """Slip in a jam is usually welcome, so a peak sizes the bushes and not the belts."""
    running = rotation.torque_nm(request.power_kw, request.speed_rpm)
    ratio = float((request.peak_torque_nm or 0) / running)
    if vbelt.starting_factor(ratio) > c2:
        sheet.notice(
            f"The belts may slip at the peak torque, {ratio:.3g} times the running one. "
            "If they must carry it, give that as --starting-torque-ratio."
        )


def _looked_up(sheet: Sheet, request: BeltDuty, hard: bool) -> float:
    asked, hours = request.load_class or "medium", request.hours_per_day or 16
    load = _OWN_CLASSES.get(asked, cast(LoadClass, asked))
    if asked == "moderate":
        sheet.notice("For belts moderate counts as heavy. Mixers and hoists need very_heavy.")
    c2 = vbelt.service_factor(load, hours, hard)
    start = (
        "a hard start" if hard else f"a start at up to {vbelt.HARD_START_RATIO} times the torque"
    )
    duty = f"{c2:g}, for a {load.replace('_', ' ')} load, {hours:g} h a day and {start}"
    if request.load_class is None:
        sheet.notice(f"No service factor or load class given: it is taken as {duty}.")
    else:
        sheet.assume(f"Service factor {duty}.")
    return c2


def _lay_out(sheet: Sheet, drives: Drives, rows: Table[Belt], request: BeltDuty) -> _Layout:
    d1, d2 = (
        sheet.step(f"{name}_mm", drives.sides[name].pulleys["datum_diameter_mm"][rows[name]])
        for name in SIDES
    )
    small, large, n1 = np.minimum(d1, d2), np.maximum(d1, d2), request.speed_rpm
    length = rows["datum_length_mm"]
    sheet.step("belts", rows["belts"])
    sheet.step("ratio", d2 / d1, Formula("i = {d2}/{d1}", d1=d1, d2=d2))
    formula = Formula("n2 = {n1} × {d1}/{d2}", n1=n1, d1=d1, d2=d2)
    n2 = sheet.step("output_speed_rpm", n1 * d1 / d2, formula)

    def solved(row: int) -> str:
        given = f"L {length[row]:g}, D {large[row]:g}, d {small[row]:g}"
        return f"a from L = 2a cos γ + π(D + d)/2 + γ(D - d), sin γ = (D - d)/2a; {given}"

    centre = sheet.step("centre_mm", vbelt.centre_distance(small, large, length), solved, REFERENCE)
    formula = Formula("β = 2 arccos(({D} - {d})/(2 × {a}))", D=large, d=small, a=centre)
    wrap = sheet.step("wrap_deg", vbelt.wrap_angle(small, large, centre), formula, REFERENCE)
    formula = Formula("v = π × {d1} × {n1}/60000", d1=d1, n1=n1)
    speed = sheet.step("belt_speed_m_s", vbelt.belt_speed(d1, n1), formula)
    sheet.assume("An open drive without an idler, with centres that adjust to fit and tension it.")
    sheet.assume("Speeds leave out the belts' slip.")
    return _Layout(small, large, np.maximum(n1, n2), n2, centre, wrap, speed)


def _within(value: Array, low: Array, high: Array) -> Array:
    return np.asarray((value >= low * (1 - 1e-9)) & (value <= high * (1 + 1e-9)))


def _check_power(sheet: Sheet, rows: Table[Belt], layout: _Layout, power: float) -> Array:
    """Rate the belts, and hand back c1."""
    d, n, k = layout.small, layout.small_rpm, [rows[name] for name in CONSTANTS]
    sized = _within(d, rows["d_min_mm"], rows["d_max_mm"])
    paced = _within(n, rows["n_min_rpm"], rows["n_max_rpm"])
    basic = vbelt.basic_rating(d, n, k)
    x = sheet.step("speed_term", d * n / 1e6, Formula("x = {d} × {n}/10⁶", d=d, n=n))
    formula = Formula(
        "P1 = {x} × ({k1} - {k2}/{d} - {k3} × {x}² - {k4} × log10({d} × {n}))",
        x=x,
        d=d,
        n=n,
        **dict(zip(CONSTANTS, k, strict=True)),
    )
    basic = np.where(sized & paced & (basic > 0), basic, np.nan)
    sheet.step("basic_rating_kw", basic, formula, "fit to the maker's tables")
    s = vbelt.ratio_surcharge(layout.large / d, [rows[name] for name in SURCHARGES])
    formula = Formula("PN = {P1} + {s} × {n}/1000", P1=basic, s=s, n=n)
    rating = sheet.step("rating_per_belt_kw", basic + s * n / 1000, formula, REFERENCE)
    formula = Formula("c1 at ({D} - {d})/{a}", D=layout.large, d=d, a=layout.centre)
    c1 = sheet.step("c1", vbelt.arc_factor(d, layout.large, layout.centre), formula, REFERENCE)
    c3 = sheet.step("c3", rows["c3"], Formula("c3 at {L}", L=rows["datum_length_mm"]), REFERENCE)
    formula = Formula("z = {PB}/({PN} × {c1} × {c3})", PB=power, PN=rating, c1=c1, c3=c3)
    needed = sheet.step("belts_required", power / (rating * c1 * c3), formula, REFERENCE)

    def unrated(row: int) -> str:
        def span(low: str, high: str) -> str:
            return f"{rows[low][row]:g} to {rows[high][row]:g}"

        causes = (
            (rows["rating_row"][row] < 0, "the catalogue has no rating for this line and section"),
            (not sized[row], f"rated for small pulleys of {span('d_min_mm', 'd_max_mm')} mm"),
            (not paced[row], f"rated for a small pulley at {span('n_min_rpm', 'n_max_rpm')} r/min"),
            (np.isnan(rating[row]), "there is no rating at this belt speed and ratio"),
            (np.isnan(c3[row]), "the length is off the table of c3"),
        )
        return next((text for holds, text in causes if holds), "the wrap is off the table of c1")

    formula = Formula("{z} ≤ {belts}", z=needed, belts=rows["belts"])
    sheet.at_most(
        "belts", needed, rows["belts"], "", formula, REFERENCE, kind="main", missing=unrated
    )
    return c1


def _check_running(sheet: Sheet, rows: Table[Belt], layout: _Layout) -> None:
    small, large, length = layout.small, layout.large, rows["datum_length_mm"]
    check_belt_speed(sheet, layout.speed, rows["max_belt_speed_m_s"])
    formula = Formula("f = 2000 × {v}/{L}", v=layout.speed, L=length)
    flex = sheet.step("flex_rate_per_s", 2000 * layout.speed / length, formula, REFERENCE)
    most = rows["max_flex_rate_per_s"]
    formula = Formula("{f} ≤ {f_max}", f=flex, f_max=most)
    sheet.at_most("flex rate", flex, most, "1/s", formula, REFERENCE)
    # Sizes that are merely at their limit should not govern, hence "fit".
    least = rows["smallest_pulley_mm"]
    formula = Formula("{d} ≥ {d_min}", d=small, d_min=least)
    sheet.at_least("small pulley", small, least, "mm", formula, REFERENCE, kind="fit")
    # A belt that cannot go round the pulleys has no centres, and must fail, not stay unchecked.
    centre, apart = np.nan_to_num(layout.centre), (small + large) / 2 + RIM_ALLOWANCE_MM
    formula = Formula(
        "{a} ≥ ({D} + {d})/2 + {rims}", a=centre, D=large, d=small, rims=RIM_ALLOWANCE_MM
    )
    sheet.at_least(
        "clearance",
        centre,
        apart,
        "mm",
        formula,
        "geometry",
        kind="fit",
        note="the pulleys would touch",
    )
    low, high = (share * (small + large) for share in vbelt.ADVISED_CENTRES)
    for side, where in (("below 0.7", layout.centre < low), ("above 2", layout.centre > high)):
        note = f"centres {side} (D + d) are not advised"
        sheet.warn("advised centres", note, REFERENCE, where=where)
    sheet.assume(f"The datum circles stay {RIM_ALLOWANCE_MM} mm apart, to leave room for the rims.")


def _tension(sheet: Sheet, rows: Table[Belt], layout: _Layout, power: float, c1: Array) -> None:
    z, v, k = rows["belts"], layout.speed, rows["centrifugal_kg_per_m"]
    formula = Formula(
        "T = 500 × (2.02 - {c1}) × {PB}/({c1} × {z} × {v}) + {k} × {v}²",
        c1=c1,
        PB=power,
        z=z,
        v=v,
        k=k,
    )
    tension = vbelt.static_tension(power, c1, z, v, k)
    sheet.step("static_tension_n", tension, formula, REFERENCE)
    formula = Formula("Sa = 2 × {T} × {z} × sin({β}/2)", T=tension, z=z, β=layout.wrap)
    load = sheet.step("shaft_load_n", vbelt.shaft_load(tension, z, layout.wrap), formula, REFERENCE)
    span = layout.centre * np.sin(np.radians(layout.wrap) / 2)
    formula = Formula("f = 500 × √({T}/{k})/{span}", T=tension, k=k, span=span)
    sheet.step("span_frequency_per_s", 500 * np.sqrt(tension / k) / span, formula, "a taut string")
    more = vbelt.NEW_BELT_FACTOR
    for key, symbol, value in (("tension", "T", tension), ("shaft_load", "Sa", load)):
        formula = Formula(f"{symbol}' = {more} × {{{symbol}}}", **{symbol: value})
        sheet.step(f"new_belt_{key}_n", more * value, formula, REFERENCE)
    sheet.assume(f"Tension and shaft load are for run-in belts; new ones take {more} times both.")


def _state_sources(sheet: Sheet, drives: Drives, rows: Table[Belt]) -> None:
    note = "the length is assumed from another line; ask the maker"
    sheet.warn("stock length", note, MAKER, where=rows["stock"] == ASSUMED)
    missing = "the catalogue does not list this length; ask the maker"
    sheet.unchecked("stock length", missing, MAKER, where=rows["stock"] == UNLISTED)
    for row in np.flatnonzero(np.bincount(rows["rating_row"][rows["rating_row"] >= 0])):
        line, source = drives.ratings["belt_line"][row], drives.ratings["source"][row]
        sheet.assume(f"{line} ratings: {source}.", where=rows["rating_row"] == row)
