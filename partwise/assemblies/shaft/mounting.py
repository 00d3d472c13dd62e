"""How each part sits on the settled shaft: its fits and stops, and whether it can be built."""

import math
from collections.abc import Iterator
from typing import Literal

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.bearings import Carried
from partwise.assemblies.shaft.diameters import is_cut
from partwise.assemblies.shaft.layout import FACE_MPA, SIDES, Layout, Place, abutment_mm, run_out_mm
from partwise.assemblies.shaft.result import Keyway, Mounting, Stop
from partwise.assemblies.shaft.retainers import Retainer
from partwise.assemblies.shaft.sizing import Settled
from partwise.checks import Check, Kind
from partwise.sheet import Formula, Sheet
from partwise.standards.gear_strength import FULL_RIM, THINNEST_RIM, rim_factor
from partwise.standards.gears import rim_over_keyway_mm
from partwise.standards.iso286 import Tolerance, tolerance
from partwise.standards.keys import STEEL_HUB

LAYOUT = "shaft layout"
RIM = "gear rim"
_OVERHANG = 0.25
_NUT_DEPTH = 1.0825
"""How much smaller than its thread a nut's bore is, in pitches."""
_LARGEST_PULLEY_MM = 2500
_WORDS: dict[int, Literal["left", "right"]] = {-1: "left", 1: "right"}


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
            at_mm=_keyway_middle_mm(shaft.layout, place),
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
        stops=tuple(_stops(shaft, place)),
        bearing=fitting.carried.bearing if fitting.carried else None,
    )


def _keyway_middle_mm(layout: Layout, place: Place) -> float:
    left, right = (layout.run_mm(place.name, side)[0] for side in SIDES)
    return (max(left, place.face_mm(-1)) + min(right, place.face_mm(1))) / 2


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


def _stops(shaft: Settled, place: Place) -> Iterator[Stop]:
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


def _locates(place: Place) -> bool:
    """Whether it is a locating bearing that does not lock itself to the shaft."""
    part = place.fitting.carried and place.fitting.carried.bearing
    return bool(part and part.type != "insert") and getattr(place.element, "role", "") == "locating"


def mounting_checks(shaft: Settled, place: Place) -> tuple[Check, ...]:
    """Whether the part can be put on, is held, and fits what is beside it."""
    sheet, layout, element, d = Sheet(), shaft.layout, place.element, place.diameter_mm
    _check_access(sheet, layout, place)
    if element.min_seat_mm or element.max_seat_mm:
        within = (element.min_seat_mm or d) <= d <= (element.max_seat_mm or d)
        sheet.require("seat limits", within, f"its pinned parts need {d:g} mm")
    _check_retainers(sheet, shaft, place)
    if place.fitting.carried:
        for side in SIDES:
            _check_abutment(sheet, layout, place, side)
        _check_top_speed(sheet, layout.design.max_speed_rpm, place.fitting.carried)
    if isinstance(element, on.Hub):
        _check_joint(sheet, shaft, place, element)
        _check_keyway(sheet, layout, place)
        for side in () if is_cut(element) or element.joint == "clamp" else SIDES:
            _check_face(sheet, shaft, place, side)
    if isinstance(element, on.Pulley):
        _check_pull(sheet, shaft, place, element)
    if isinstance(element, on.Gear):
        _check_rim(sheet, element, place)
        _check_run_out(sheet, layout, place, element)
    if isinstance(element, on.Sprocket) and element.joint != "integral":
        _check_sprocket(sheet, element, d)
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


def _check_keyway(sheet: Sheet, layout: Layout, place: Place) -> None:
    """A chosen key leaves room, but a pinned one may not. The notches are rated apart."""
    if (key := place.fitting.key) is None:
        return
    for side in SIDES:
        end, beyond = layout.run_mm(place.name, side)
        free = side * (end - _keyway_middle_mm(layout, place)) - key.l_mm / 2
        if beyond and beyond.diameter_mm > place.diameter_mm:
            step = layout.beside(beyond, -side) or beyond
            if free < layout.fillet_mm(step, side) - 1e-6:
                note = "it runs into the shoulder's fillet, and the notches add; take a shorter key"
                sheet.warn("keyway", note, LAYOUT)
                return


def _check_top_speed(sheet: Sheet, top_rpm: float | None, carried: Carried) -> None:
    """A bearing is chosen at the running speed, and must stand the highest as well."""
    if top_rpm is None or carried.bearing is None:
        return
    name = f"speed {carried.side[1:].upper()}".strip()
    rated = carried.result.best.check(name)
    limit, note = rated.limit or math.nan, "it is too fast for this bearing"
    formula = Formula("{n} ≤ {n_lim}", n=top_rpm, n_lim=limit)
    sheet.at_most("top speed", top_rpm, limit, "r/min", formula, rated.reference, note=note)


def _check_sprocket(sheet: Sheet, sprocket: on.Sprocket, d: float) -> None:
    """The chain must wrap outside the hub. No hub has a wall of under an eighth of its bore."""
    pitch, hub = sprocket.pitch_diameter_mm, sprocket.hub_diameter_mm or STEEL_HUB * d
    kind: Kind = "limit" if sprocket.hub_diameter_mm or pitch < 1.25 * d else "advice"
    note = f"a hub for Ø{d:g} leaves no room for the chain; take more teeth"
    formula = Formula("{D_hub} ≤ {d_pitch}", D_hub=hub, d_pitch=pitch)
    sheet.at_most("sprocket size", hub, pitch, "mm", formula, LAYOUT, kind=kind, note=note)


def _check_retainers(sheet: Sheet, shaft: Settled, place: Place) -> None:
    stops = list(_stops(shaft, place))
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


def _check_run_out(sheet: Sheet, layout: Layout, place: Place, gear: on.Gear) -> None:
    """The cutter must leave the teeth before it meets a larger step."""
    higher = (
        x for x in layout.steps if x.diameter_mm > (gear.root_mm or 0) and x.name != place.name
    )
    gaps = (max(x.from_mm - place.face_mm(1), place.face_mm(-1) - x.to_mm) for x in higher)
    if (least := run_out_mm(gear)) and math.isfinite(gap := min(gaps, default=math.inf)):
        formula = Formula("{gap} ≥ {least}", gap=gap, least=least)
        note = "a step above the roots stands too near the teeth; leave more room beside them"
        sheet.at_least("cutter's run-out", max(gap, 0), least, "mm", formula, LAYOUT, note=note)


def _check_pull(sheet: Sheet, shaft: Settled, place: Place, pulley: on.Pulley) -> None:
    """Belts pull with at least 2 T/D, so a pull too small for the torque is a slip of the pen."""
    torque = abs(shaft.fittings.loading.cases[0].loads[place.name].torque_nm)
    if (across := 2000 * torque / pulley.pull_n) > _LARGEST_PULLEY_MM:
        carries = f"{pulley.pull_n:g} N carries {torque:.3g} N·m"
        note = f"{carries} only on a pulley of {across / 1000:.3g} m; is its unit right?"
        sheet.warn("pull", note, "statics")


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


def _first_touch(layout: Layout, place: Place) -> int:
    return next(side for side in SIDES if layout.touches(place.name, side))


def _check_joint(sheet: Sheet, shaft: Settled, place: Place, hub: on.Hub) -> None:
    if hub.joint == "press-fit":
        sheet.unchecked("press fit", "its interference and grip are not calculated", "DIN 7190")
    if hub.joint == "woodruff":
        missing = "DIN 743 has no factor for its deeper slot; a parallel keyway's stands in"
        sheet.unchecked("Woodruff slot", missing, "DIN 743-2")
    torque = shaft.fittings.peak_torque_nm(place.name)
    if hub.joint == "clamp":
        thrust = max(shaft.fittings.loading.thrust_n(place.name, side) for side in SIDES)
        d, grip = place.diameter_mm, hub.grip_nm or math.nan
        needed = math.hypot(torque, thrust * d / 2000)
        formula = Formula(
            "√({T}² + ({Fa} × {d}/2000)²) ≤ {grip}", T=torque, Fa=thrust, d=d, grip=grip
        )
        missing = f"give grip, the clamp's rated torque; it needs {needed:.4g} N·m"
        sheet.at_most("grip", needed, grip, "N·m", formula, "the clamp's maker", missing=missing)
    if hub.joint == "hexagon":
        side, length = place.diameter_mm / math.sqrt(3), shaft.fittings.engaged_mm(hub)
        # The pressure rises towards each corner, and with play only three of the six bear.
        pressure = 4000 * torque / (side**2 * length)
        allowable = shaft.fittings.allowable_mpa(hub, place.diameter_mm)
        formula = Formula("p = 4000 × {T}/({a}² × {l})", T=torque, a=side, l=length)
        sheet.at_most("pressure", pressure, allowable, "N/mm²", formula, "mechanics", kind="main")


def _check_rim(sheet: Sheet, gear: on.Gear, place: Place) -> None:
    d, m, root = place.diameter_mm, gear.module_mm, gear.root_mm
    if m is None or root is None:
        formula = Formula("{d} ≤ {d_pitch}", d=d, d_pitch=gear.circle_mm)
        note = "its seat is larger than it"
        sheet.at_most("gear size", d, gear.circle_mm, "mm", formula, LAYOUT, note=note)
        sheet.unchecked(RIM, "give the module to check the rim under the teeth", LAYOUT)
        return
    if gear.joint == "integral":
        formula = Formula("{d} ≤ {df}", d=d, df=root)
        note = "the cutter would run into the shaft; use a larger gear"
        sheet.at_most(RIM, d, root, "mm", formula, LAYOUT, note=note)
        return
    key = place.fitting.key
    # Without a key that fits, a keyway of the usual proportions.
    width, depth = (0.3 * d, 0.1 * d) if gear.joint in ("key", "woodruff") else (0.0, 0.0)
    if key is not None:
        width, depth = key.b_mm, key.t2_mm or key.h_mm / 2
    rim = float(rim_over_keyway_mm(root, d, width, depth))
    terms = {"df": root, "d": d, "t2": depth, "b": width}
    formula = Formula("sR = {df}/2 - √(({d}/2 + {t2})² + ({b}/2)²)", **terms)
    if rim <= THINNEST_RIM * m:
        note = "too little is left under the teeth; use a larger gear, or make it integral"
        sheet.at_least(RIM, rim, FULL_RIM * m, "mm", formula, "IACS UR M56", note=note)
        return
    factor = float(rim_factor(rim, m))
    note = f"so thin a rim raises the teeth's root stress {factor:.2f} times"
    kind: Kind = "limit" if rim >= FULL_RIM * m else "advice"
    sheet.at_least(RIM, rim, FULL_RIM * m, "mm", formula, "IACS UR M56", kind=kind, note=note)
