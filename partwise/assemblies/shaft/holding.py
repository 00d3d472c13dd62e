"""What holds each part along the settled shaft, and whether that will do."""

import math
from collections.abc import Iterator
from typing import Literal

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.diameters import is_cut
from partwise.assemblies.shaft.layout import (
    FACE_MPA,
    LAYOUT,
    SIDES,
    Layout,
    Place,
    abutment_mm,
)
from partwise.assemblies.shaft.result import Stop
from partwise.assemblies.shaft.retainers import Retainer
from partwise.assemblies.shaft.sizing import Settled
from partwise.checks import Kind
from partwise.sheet import Formula, Sheet

_NUT_DEPTH = 1.0825
"""How much smaller than its thread a nut's bore is, in pitches."""
_WORDS: dict[int, Literal["left", "right"]] = {-1: "left", 1: "right"}


def stops_of(shaft: Settled, place: Place) -> Iterator[Stop]:
    """What holds a part on each side."""
    layout, name = shaft.layout, place.name
    for side in SIDES:
        word, room = _WORDS[side], layout.room_mm(name, side)
        held = [x for x in shaft.retainers if (x.name, x.side) == (name, side)]
        for each in held:
            if each.kind != "nothing":
                length = max(room, 0) if each.kind == "spacer" else each.width_mm
                yield Stop(word, each.kind, each.thrust_n, each.role if each.part else None, length)
        if not held and layout.shoulder(name, side) and not is_cut(place.element):
            thrust = shaft.fittings.loading.thrust_n(name, side)
            if layout.touches(name, side):
                yield Stop(word, "shoulder", thrust)
            elif thrust or (_locates(place) and not layout.design.opposed):
                yield Stop(word, "spacer", thrust, None, room)


def cones_are_clamped(shaft: Settled) -> bool:
    """Whether a back-to-back pair has no inner ring that its nut could move."""
    layout = shaft.layout

    def clamped(name: str, inwards: int) -> bool:
        other = layout.neighbour(name, inwards)
        spacers = {(x.name, x.side) for x in shaft.retainers if x.kind == "spacer"}
        if other and (other.name, -inwards) in spacers:
            return True
        return any(x.side == _WORDS[inwards] for x in stops_of(shaft, layout.places[name]))

    left, right = layout.design.named(on.Support)
    return layout.design.back_to_back and clamped(left, 1) and clamped(right, -1)


def check_holding(sheet: Sheet, shaft: Settled, place: Place) -> None:
    """Whether its shoulders, rings and nuts are there, can be reached, and suit it."""
    _check_retainers(sheet, shaft, place)
    _check_set_screws(sheet, shaft, place)
    element = place.element
    for side in SIDES:
        if not isinstance(element, on.Hub):
            _check_abutment(sheet, shaft.layout, place, side)
        elif not (is_cut(element) or element.joint == "clamp"):
            _check_face(sheet, shaft, place, side)


def _locates(place: Place) -> bool:
    """Whether it is a locating bearing that does not lock itself to the shaft."""
    part = place.fitting.carried and place.fitting.carried.bearing
    return bool(part and part.type != "insert") and getattr(place.element, "role", "") == "locating"


def _check_set_screws(sheet: Sheet, shaft: Settled, place: Place) -> None:
    """An insert's screws take the thrust on each side that has no stop."""
    part = place.fitting.carried and place.fitting.carried.bearing
    if not (part and part.type == "insert"):
        return
    held = {x.side for x in stops_of(shaft, place)}
    free = (side for side in SIDES if _WORDS[side] not in held)
    if thrust := max((shaft.fittings.loading.thrust_n(place.name, x) for x in free), default=0):
        from partwise.selectors.bearing.housing import check_peak_grip

        check_peak_grip(sheet, part, thrust, "give the support a circlip, or a thicker seat")


def _check_retainers(sheet: Sheet, shaft: Settled, place: Place) -> None:
    stops = list(stops_of(shaft, place))
    if _locates(place) and (free := sorted({*_WORDS.values()} - {x.side for x in stops})):
        note = f"nothing holds it on the {' or '.join(free)}; give it a circlip or a lock_nut"
        sheet.warn("location", note, LAYOUT)
    for stop in stops:
        if stop.kind == "spacer" and shaft.layout.design.segments:
            note = f"its shoulder on the {stop.side} is {stop.length_mm:.4g} mm away; fit a spacer"
            sheet.warn("spacer", note, LAYOUT)
    for each in shaft.retainers:
        if each.name != place.name:
            continue
        side, room = _WORDS[each.side], shaft.layout.room_mm(each.name, each.side)
        if each.kind == "nothing":
            note = (
                f"no shoulder takes its {each.thrust_n:.0f} N to the {side}; "
                "give it a circlip or a lock_nut"
            )
            sheet.require("thrust", False, note, LAYOUT, kind="limit")
        elif each.kind == "lock nut" and each.result is None:
            missing = f"the catalogue has no lock nut for a {place.diameter_mm:g} mm thread"
            sheet.unchecked("lock nut", missing, "DIN 981")
        elif each.part is not None and each.length_mm > room:
            formula = Formula("{needed} ≤ {free}", needed=each.length_mm, free=room)
            note = f"there is no room for it on the {side}"
            sheet.at_most(
                f"room for the {each.kind}",
                each.length_mm,
                max(room, 0),
                "mm",
                formula,
                LAYOUT,
                note=note,
            )
        elif each.passes_mm:
            _check_nuts_way(sheet, shaft.layout, each)


def _check_nuts_way(sheet: Sheet, layout: Layout, nut: Retainer) -> None:
    """Its thread may run on to the end of its diameter, but not under another part."""
    end = layout.run_mm(nut.name, nut.side)[0]
    sizes = [step.diameter_mm for step in layout.beyond(nut.side, end)]
    if other := layout.neighbour(nut.name, nut.side):
        sizes.append(other.diameter_mm)
    if d := max(sizes, default=0):
        # Its bore is the thread's minor diameter, a little above the root.
        bore = layout.places[nut.name].diameter_mm - _NUT_DEPTH * nut.part.p_mm
        formula = Formula("{d} ≤ {D1}", d=d, D1=bore)
        note = (
            f"the nut cannot pass Ø{d:g} to reach its thread; hold the part with a ring or a clamp"
        )
        sheet.at_most("way for the nut", d, bore, "mm", formula, LAYOUT, note=note)


def _check_face(sheet: Sheet, shaft: Settled, place: Place, side: int) -> None:
    """A hub bears only on what the fillet leaves of its shoulder."""
    layout, thrust = shaft.layout, shaft.fittings.loading.thrust_n(place.name, side)
    step = layout.shoulder(place.name, side)
    if step is None or not (thrust or layout.touches(place.name, side)):
        return
    radius = layout.fillet_mm(layout.beside(step, -side) or step, side)
    d, outer = place.diameter_mm, step.diameter_mm
    area = math.pi / 4 * (outer**2 - (d + 2 * radius) ** 2)
    if area <= 0:
        note = f"a fillet of {radius:g} mm leaves no face on the step to Ø{outer:g}"
        kind: Kind = "limit" if thrust else "advice"
        sheet.require("shoulder", False, note, LAYOUT, kind=kind)
    elif thrust:
        formula = Formula(
            "p = 4 × {Fa}/(π × ({D}² - ({d} + 2 × {r})²))", Fa=thrust, D=outer, d=d, r=radius
        )
        name, note = f"{_WORDS[side]} shoulder", "it is too low for the thrust"
        sheet.at_most(name, thrust / area, FACE_MPA, "N/mm²", formula, LAYOUT, note=note)


def _check_abutment(sheet: Sheet, layout: Layout, place: Place, side: int) -> None:
    carried, step = place.fitting.carried, layout.shoulder(place.name, side)
    if carried is None or carried.bearing is None or carried.bearing.type == "insert":
        return
    if step is None or not layout.touches(place.name, side):
        return
    (least, most), da = abutment_mm(layout.design, place, side), step.diameter_mm
    maker, label = "the bearing's maker", "" if side == _first_touch(layout, place) else ", right"
    if least:
        # Without its maker's figure, the least shoulder is a rule of thumb.
        known = carried.figure("shaft_shoulder_min_mm") is not None
        formula = Formula("{da} ≥ {da_min}", da=da, da_min=least)
        note = "too low to bear on the ring's face; put a spacer ring before it"
        sheet.at_least(
            f"shoulder{label}",
            da,
            least,
            "mm",
            formula,
            maker if known else LAYOUT,
            kind="fit" if known else "advice",
            note=note,
        )
    formula = Formula("{da} ≤ {da_max}", da=da, da_max=most)
    note = "the shoulder may rub the seal, cage or outer ring; turn it down or add a spacer"
    sheet.at_most(f"abutment{label}", da, most, "mm", formula, maker, kind="advice", note=note)
    if largest := carried.figure("fillet_max_mm"):
        own = layout.step_of(place.name)
        radius = layout.fillet_mm(own, side) if layout.fillet_known(own, side) else math.nan
        formula = Formula("{r} ≤ {r_max}", r=radius, r_max=largest)
        note = "the ring would ride on it"
        missing = f"give its segment's radius; the ring rides on more than {largest:g} mm"
        sheet.at_most(
            f"fillet{label}", radius, largest, "mm", formula, maker, note=note, missing=missing
        )
    else:
        missing = "the catalogue has no largest fillet for this bearing; ask its maker"
        sheet.unchecked(f"fillet{label}", missing, maker)


def _first_touch(layout: Layout, place: Place) -> int:
    return next(side for side in SIDES if layout.touches(place.name, side))
