"""How each part sits on the settled shaft: its fits and stops, and whether it can be built."""

import math

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.bearings import Carried
from partwise.assemblies.shaft.diameters import is_cut
from partwise.assemblies.shaft.holding import check_holding, stops_of
from partwise.assemblies.shaft.hubs import check_hub, keyway_middle_mm
from partwise.assemblies.shaft.layout import (
    LAYOUT,
    SIDES,
    Layout,
    Place,
)
from partwise.assemblies.shaft.result import Keyway, Mounting
from partwise.assemblies.shaft.sizing import Settled
from partwise.checks import Check
from partwise.sheet import Formula, Sheet
from partwise.standards.iso286 import Tolerance, tolerance

_OVERHANG = 0.25


def mounting(shaft: Settled, place: Place) -> Mounting:
    """One element's faces, fits, keyway and stops."""
    fitting, keyway = place.fitting, None
    if key := fitting.key:
        keyway = Keyway(
            width_mm=key.b_mm,
            depth_mm=key.t1_mm or key.h_mm / 2,
            length_mm=key.l_mm,
            count=fitting.keys,
            round_ends=key.form == "A",
            fit=tolerance(key.b_mm, "P9" if shaft.layout.design.duty == "reversing" else "N9"),
            at_mm=keyway_middle_mm(shaft.layout, place),
        )
    fit, bore_fit = _fits(shaft.layout, place)
    return Mounting(
        name=place.name,
        kind=place.element.kind,
        diameter_mm=float(place.diameter_mm),
        from_mm=place.face_mm(-1),
        to_mm=place.face_mm(1),
        fit=fit,
        bore_fit=bore_fit,
        keyway=keyway,
        stops=tuple(stops_of(shaft, place)),
        bearing=fitting.carried.bearing if fitting.carried else None,
    )


def _fits(layout: Layout, place: Place) -> tuple[Tolerance | None, Tolerance | None]:
    hub, carried, d = place.element, place.fitting.carried, place.diameter_mm
    if not isinstance(hub, on.Hub):
        if carried is None or carried.bearing is None:
            return None, None
        fits = carried.result.best.fits
        return fits.get(f"shaft{carried.side}"), fits.get(f"housing{carried.side}")
    if hub.joint == "integral":
        return None, None
    usual = {"press-fit": "r6", "clamp": "h9", "hexagon": "h11", "spline": "h11"}.get(hub.joint)
    if usual is None and layout.design.profile == "plain":
        # A hub must slide along the bar, so it has the bar's own tolerance.
        bar = (_fits(layout, x)[0] for x in layout.places.values() if x.fitting.carried)
        usual = min((x.tolerance_class for x in bar if x and x.size_mm == d), default=None)
    named = (hub.fit or usual or ("k6" if d <= 50 else "m6")).lower()
    return tolerance(d, named), tolerance(d, "H7") if hub.joint in (
        "key",
        "woodruff",
        "press-fit",
    ) else None


def mounting_checks(shaft: Settled, place: Place) -> tuple[Check, ...]:
    """Whether the part can be put on, is held, and fits what is beside it."""
    sheet, layout, element, d = Sheet(), shaft.layout, place.element, place.diameter_mm
    _check_access(sheet, layout, place)
    if element.min_seat_mm or element.max_seat_mm:
        within = (element.min_seat_mm or d) <= d <= (element.max_seat_mm or d)
        sheet.require("seat limits", within, f"its pinned parts need {d:g} mm")
    check_holding(sheet, shaft, place)
    if place.fitting.carried:
        _check_top_speed(sheet, layout.design.max_speed_rpm, place.fitting.carried)
    if isinstance(element, on.Hub):
        check_hub(sheet, shaft, place, element)
    return sheet.checks()


def _check_access(sheet: Sheet, layout: Layout, place: Place) -> None:
    name, d = place.name, place.diameter_mm
    if (other := layout.neighbour(name, 1)) and other.face_mm(-1) < place.face_mm(1) - 1e-6:
        sheet.require("clearance", False, f"it runs into {other.name}", LAYOUT, kind="limit")
    over = max(side * (place.face_mm(side) - layout.run_mm(name, side)[0]) for side in SIDES)
    if over > 1:
        note = f"it stands {over:.3g} mm beyond its diameter's end"
        # A ring may overhang by about its chamfer. A hub's joint is rated on what is left.
        loose = place.fitting.carried and over > max(_OVERHANG * place.fitting.length_mm, 3)
        sheet.require("seat length", False, note, LAYOUT, kind="limit" if loose else "advice")
    if is_cut(place.element):
        return

    def barred(side: int) -> bool:
        steps = (x for x in layout.steps if side * (x.end_mm(side) - place.middle_mm) > 0)
        cut = (x for x in layout.places.values() if side * (x.middle_mm - place.middle_mm) > 0)
        return any(x.diameter_mm > d for x in steps) or any(is_cut(x.element) for x in cut)

    if all(map(barred, SIDES)):
        note = "larger diameters on both sides keep it from being slid on"
        sheet.require(
            "assembly", False, note, LAYOUT, kind="limit" if place.fitting.carried else "advice"
        )


def _check_top_speed(sheet: Sheet, top_rpm: float | None, carried: Carried) -> None:
    """A bearing is chosen at the running speed, and must stand the highest as well."""
    if top_rpm is None or carried.bearing is None:
        return
    name = f"speed {carried.side[1:].upper()}".strip()
    rated = carried.result.best.check(name)
    limit, note = rated.limit or math.nan, "it is too fast for this bearing"
    formula = Formula("{n} ≤ {n_lim}", n=top_rpm, n_lim=limit)
    sheet.at_most("top speed", top_rpm, limit, "r/min", formula, rated.reference, note=note)
