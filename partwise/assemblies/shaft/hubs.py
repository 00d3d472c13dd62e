"""The checks of a hub on the settled shaft: its joint, keyway, rim and size."""

import math

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.layout import (
    LAYOUT,
    SIDES,
    Layout,
    Place,
    run_out_mm,
)
from partwise.assemblies.shaft.sizing import Settled
from partwise.checks import Kind
from partwise.sheet import Formula, Sheet
from partwise.standards.gear_strength import FULL_RIM, THINNEST_RIM, rim_factor
from partwise.standards.gears import rim_over_keyway_mm
from partwise.standards.keys import STEEL_HUB

RIM = "gear rim"
_LARGEST_PULLEY_MM = 2500


def check_hub(sheet: Sheet, shaft: Settled, place: Place, hub: on.Hub) -> None:
    """What no selector checks of it."""
    _check_joint(sheet, shaft, place, hub)
    _check_keyway(sheet, shaft.layout, place)
    if isinstance(hub, on.Pulley):
        _check_pull(sheet, shaft, place, hub)
    if isinstance(hub, on.Gear):
        _check_rim(sheet, hub, place)
        _check_run_out(sheet, shaft.layout, place, hub)
    if isinstance(hub, on.Sprocket) and hub.joint != "integral":
        _check_sprocket(sheet, hub, place.diameter_mm)


def keyway_middle_mm(layout: Layout, place: Place) -> float:
    """The middle of what a hub covers of its seat."""
    left, right = (layout.run_mm(place.name, side)[0] for side in SIDES)
    return (max(left, place.face_mm(-1)) + min(right, place.face_mm(1))) / 2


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


def _check_keyway(sheet: Sheet, layout: Layout, place: Place) -> None:
    """A chosen key leaves room, but a pinned one may not. The notches are rated apart."""
    if (key := place.fitting.key) is None:
        return
    for side in SIDES:
        end, beyond = layout.run_mm(place.name, side)
        free = side * (end - keyway_middle_mm(layout, place)) - key.l_mm / 2
        if beyond and beyond.diameter_mm > place.diameter_mm:
            step = layout.beside(beyond, -side) or beyond
            if free < layout.fillet_mm(step, side) - 1e-6:
                note = "it runs into the shoulder's fillet, and the notches add; take a shorter key"
                sheet.warn("keyway", note, LAYOUT)
                return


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


def _check_sprocket(sheet: Sheet, sprocket: on.Sprocket, d: float) -> None:
    """The chain must wrap outside the hub. No hub has a wall of under an eighth of its bore."""
    pitch, hub = sprocket.pitch_diameter_mm, sprocket.hub_diameter_mm or STEEL_HUB * d
    kind: Kind = "limit" if sprocket.hub_diameter_mm or pitch < 1.25 * d else "advice"
    note = f"a hub for Ø{d:g} leaves no room for the chain; take more teeth"
    formula = Formula("{D_hub} ≤ {d_pitch}", D_hub=hub, d_pitch=pitch)
    sheet.at_most("sprocket size", hub, pitch, "mm", formula, LAYOUT, kind=kind, note=note)


def _check_pull(sheet: Sheet, shaft: Settled, place: Place, pulley: on.Pulley) -> None:
    """Belts pull with at least 2 T/D, so a pull too small for the torque is a slip of the pen."""
    torque = abs(shaft.fittings.loading.cases[0].loads[place.name].torque_nm)
    if (across := 2000 * torque / pulley.pull_n) > _LARGEST_PULLEY_MM:
        carries = f"{pulley.pull_n:g} N carries {torque:.3g} N·m"
        note = f"{carries} only on a pulley of {across / 1000:.3g} m; is its unit right?"
        sheet.warn("pull", note, "statics")
