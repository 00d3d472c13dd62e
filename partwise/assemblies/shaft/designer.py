"""Designing a shaft: sizes it, and gathers its parts, checks and assumptions."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import Any

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.diameters import STANDARD_MM
from partwise.assemblies.shaft.holding import cones_are_clamped
from partwise.assemblies.shaft.hubs import RIM
from partwise.assemblies.shaft.layout import COLLAR, LAYOUT
from partwise.assemblies.shaft.mounting import mounting, mounting_checks
from partwise.assemblies.shaft.notches import blank_mm, largest_mm
from partwise.assemblies.shaft.result import Mounting, Seat, ShaftResult
from partwise.assemblies.shaft.rigidity import WHOLE
from partwise.assemblies.shaft.sizing import Settled, Sizing
from partwise.catalog.store import Catalog, default_catalog
from partwise.checks import STATUSES, Check
from partwise.errors import InputError
from partwise.results import Result
from partwise.selectors.bearing.conditions import ASSUMED_LIFE_H
from partwise.selectors.material import find_steel, strengths_at
from partwise.sheet import Formula, Sheet
from partwise.standards.stiffness import STAINLESS_MODULUS_MPA, STEEL_MODULUS_MPA

_DUTIES = {
    "steady": "is steady",
    "pulsating": "pulsates from zero",
    "reversing": "reverses, and both directions are checked",
}
_WORTH_TELLING = 1.25
_REASONS = {"abutment": "the bearing's abutment", "relief": "the nut's way"}


def design_shaft(design: ShaftDesign, catalog: Catalog | None = None) -> ShaftResult:
    """Reactions, seats, bearings, keys, notches and stiffness of a shaft.

    A shaft that cannot be made to pass comes back with its failed checks.
    """
    catalog = catalog or default_catalog()
    with catalog.snapshot():
        sizing = _sizing(design, catalog)
        result = _designed(sizing)
        for name, gear in design.named(on.Gear).items():
            thin = any(
                (r, c.name) == (name, RIM) and c.status in ("warn", "fail")
                for r, c in result.checks
            )
            chosen = gear.seat_mm or gear.key or gear.keys or gear.circlip or gear.lock_nut
            if thin and not (design.segments or chosen or "joint" in gear.model_fields_set):
                result = _cut_on_shaft(result, name, sizing)
        return result


def _cut_on_shaft(keyed: ShaftResult, name: str, first: Sizing) -> ShaftResult:
    """The shaft with this gear's teeth cut into it, if that is the sounder one."""
    sizing = _sizing(keyed.design.cut_on_shaft(name), first.fittings.catalog)
    sizing.learn_from(first)
    cut = _designed(sizing)
    if STATUSES.index(cut.status) > STATUSES.index(keyed.status) or not (cut.ok or not keyed.ok):
        return keyed
    notice = (
        f"{name} would have too thin a rim over a keyway, so its teeth are cut on the shaft. "
        f"Rate them in {keyed.design.material}."
    )
    earlier = (text for text in keyed.notices if "cut on the shaft" in text)
    return replace(cut, notices=(*earlier, notice, *cut.notices))


def _sizing(design: ShaftDesign, catalog: Catalog) -> Sizing:
    steel = find_steel(design.material, catalog)
    if math.isnan(sum(strengths_at(steel, STANDARD_MM[0]))):
        raise InputError(f"{steel.designation} has no DIN 743 strengths to size with", "material")
    stainless = "stainless" in (steel.kind or "")
    if steel.kind and not (stainless or steel.kind == "normalised" or design.modulus_mpa):
        raise InputError(f"is required, since {steel.designation} is no steel", "modulus")
    modulus = design.modulus_mpa or (STAINLESS_MODULUS_MPA if stainless else STEEL_MODULUS_MPA)
    return Sizing(design, catalog, modulus)


def _designed(sizing: Sizing) -> ShaftResult:
    shaft, design = sizing.settle(), sizing.design
    places = shaft.layout.places
    parts: dict[str, Result[Any]] = {}
    for name, place in places.items():
        held = (x for x in shaft.retainers if x.name == name)
        parts |= place.fitting.parts | {x.role: x.result for x in held if x.result is not None}
    parts = {role: _reworded(found) for role, found in parts.items()}
    rated = {each.role: each.result for each in shaft.notches if each.result is not None}
    mountings = {name: mounting(shaft, place) for name, place in places.items()}
    answers: list[tuple[str, Result[Any]]] = [
        *sorted(((role.split()[-1], each) for role, each in parts.items()), key=itemgetter(0)),
        *(("notch", each) for each in rated.values()),
    ]
    theirs = [f"{kind.title()}: {text}" for kind, each in answers for text in each.assumptions]
    checks = tuple(_checks(shaft, parts))
    return ShaftResult(
        design=design,
        catalog_revision=sizing.fittings.catalog.revision,
        cases=shaft.fittings.loading.described,
        seats=tuple(_seats(shaft, mountings)),
        parts=parts,
        notches=rated,
        checks=checks,
        assumptions=tuple(dict.fromkeys([*_assumptions(shaft, sizing.modulus_mpa), *theirs])),
        notices=(*_notices(design, {**parts, **rated}), *_advice(shaft, checks)),
        mountings=mountings,
        stiffness=shaft.rigidity.stiffness(),
        blank_mm=largest_mm(shaft.layout),
    )


def _reworded(found: Result[Any]) -> Result[Any]:
    """A selector's answer as one part of a shaft, whose file has keys where that has flags."""

    def keyed(check: Check) -> Check:
        note = re.sub(r"--([a-z-]+)", lambda flag: flag[1].replace("-", "_"), check.note)
        return replace(check, note=note) if note != check.note else check

    # The designer itself asks for a bearing's position, and few hubs are thinner than usual.
    told = [x for x in found.notices if not x.startswith("Left out by the check of position")]
    usual = [x for x in told if x.startswith("No hub diameter")]
    return replace(
        found,
        candidates=tuple(replace(x, checks=tuple(map(keyed, x.checks))) for x in found.candidates),
        notices=tuple(x for x in told if x not in usual),
        assumptions=(*found.assumptions, *usual),
    )


def _checks(shaft: Settled, parts: Mapping[str, Result[Any]]) -> Iterator[tuple[str, Check]]:
    for role, found in parts.items():
        sheet = Sheet()
        sheet.require("selection", False, found.message, "catalogue", kind="main")
        yield from ((role, c) for c in (found.best.checks if found.candidates else sheet.checks()))
    for notch in shaft.notches:
        sheet = Sheet()
        sheet.unchecked("safety", notch.refusal, "DIN 743", kind="main")
        checks = sheet.checks() if notch.result is None else notch.result.best.checks
        sheet = Sheet()
        sheet.unchecked("fillet", notch.doubt, "DIN 743", where=bool(notch.doubt))
        yield from ((notch.role, check) for check in (*checks, *sheet.checks()))
    for name, place in shaft.layout.places.items():
        yield from ((name, check) for check in mounting_checks(shaft, place))
    carried = (x.fitting.carried for x in shaft.layout.places.values())
    articles = {(x.bearing.maker, x.bearing.designation) for x in carried if x and x.bearing}
    if shaft.layout.design.bearings == "equal" and len(articles) > 1:
        sheet = Sheet()
        sheet.warn("equal bearings", "what is pinned, or the layout, keeps them apart", LAYOUT)
        yield next(iter(shaft.fittings.bearings.supports)), sheet.checks()[0]
    if blank := shaft.layout.design.blank_diameter_mm:
        sheet, d = Sheet(), largest_mm(shaft.layout)
        sheet.at_most("blank", d, blank, "mm", Formula("{d} ≤ {blank}", d=d, blank=blank), LAYOUT)
        yield COLLAR, sheet.checks()[0]
    yield from shaft.rigidity.checks()


def _seats(shaft: Settled, mountings: Mapping[str, Mounting]) -> Iterator[Seat]:
    layout = shaft.layout
    fillets = {
        small.name: layout.fillet_mm(small, side)
        for small, _, _, side in layout.shoulders()
        if layout.fillet_known(small, side)
    }
    for step in layout.steps:
        held = [x for name, x in layout.places.items() if layout.step_of(name) is step]
        roles = [role for place in held for role in place.fitting.parts]
        roles += [x.role for x in shaft.retainers if x.part and layout.step_of(x.name) is step]
        fits = {x.tolerance_class for place in held if (x := mountings[place.name].fit)}
        reason = _REASONS.get(step.kind, "given")
        yield Seat(
            name=step.name,
            kind=step.kind,
            diameter_mm=float(step.diameter_mm),
            from_mm=float(step.from_mm),
            to_mm=float(step.to_mm),
            at_mm=held[0].element.at_mm if len(held) == 1 else None,
            fillet_mm=fillets.get(step.name),
            sized_by=shaft.reasons.get(step.name, reason),
            parts=tuple(dict.fromkeys(roles)),
            fit=fits.pop() if len(fits) == 1 else None,
        )


def _notices(design: ShaftDesign, answers: Mapping[str, Result[Any]]) -> tuple[str, ...]:
    roles: dict[str, list[str]] = {}
    for role, found in answers.items():
        for text in found.notices:
            roles.setdefault(text, []).append(role)
    # What many share, such as the steel's condition, is about the whole shaft.
    notices = [
        text if named[2:] else f"{', '.join(named)}: {text}" for text, named in roles.items()
    ]
    if design.life_h is None:
        notices.insert(0, f"No life was given: {ASSUMED_LIFE_H:.0f} h is assumed.")
    return tuple(notices)


def _advice(shaft: Settled, checks: Sequence[tuple[str, Check]]) -> Iterator[str]:
    if any(
        c.status == "fail" and (r == WHOLE or c.name in ("slope", "deflection")) for r, c in checks
    ):
        yield from (f"{name} cannot be made thicker. {why}" for name, why in shaft.stops.items())
        for name, gear in shaft.layout.design.named(on.Gear).items():
            if shaft.layout.places[name].diameter_mm > 0.9 * (gear.root_mm or math.inf):
                yield f"{name} is as thick as its teeth allow. Take a larger gear."
    if cones_are_clamped(shaft):
        yield (
            "The nuts clamp both inner rings, so they cannot set the pair. Set its clearance with "
            "shims behind an outer ring."
        )
    for name, place in shaft.layout.places.items():
        if place.element.circlip and shaft.reasons.get(name) == "circlip":
            yield f"{name} is Ø{place.diameter_mm:g} for its circlip's sake; try lock_nut = true."
        two = shaft.with_two_keys.get(name, math.inf)
        if shaft.reasons.get(name) == "key" and place.diameter_mm > _WORTH_TELLING * two:
            other = f"keys = 2 would do on Ø{two:g}, or try a spline"
            yield f"{name} is Ø{place.diameter_mm:g} to do with one key; {other}."


def _assumptions(shaft: Settled, modulus_mpa: float) -> Iterator[str]:
    design = shaft.layout.design
    yield (
        f"The shaft turns {design.rotation}, seen from the left. Its torque {_DUTIES[design.duty]}."
    )
    for name, each in design.named(on.Driving).items():
        if each.torque_nm is None and each.power_kw is None:
            yield f"{name} takes the rest of the torque."
    for name, hub in design.named(on.Hub).items():
        if hub.either_way:
            yield f"The force at {name} is shown one way, and checked both ways."
    stall = f", or the stall at {design.peak_torque_nm:.4g} N·m," if design.peak_torque_nm else ""
    yield (
        f"Checks multiply the loads by the service factor {design.service_factor:g}. A rare peak "
        f"of {design.peak_factor:g} times that{stall} decides yield, keys (but for the handbook "
        "method), splines, circlips, nuts and the bearings' static safety."
    )
    yield f"Rz {design.rz_um:g} µm; heat treated at {blank_mm(shaft.layout):.4g} mm."
    yield (
        "Loads act at points and keep their direction. The shaft's own weight is not among the "
        "reactions shown, and is in every check."
    )
    rigid = not any(each.stiffness_n_per_mm for each in design.supports)
    yield (
        f"Stiffness is at the running loads, with E = {modulus_mpa:.0f} N/mm²"
        f"{' and rigid supports' * rigid}; the checks of deflection add shear. Hubs do not "
        "stiffen the shaft, and housings are aligned."
    )
    yield "A hub with no thrust, spacer or ring is kept in place by its bush or a set screw."
    if any(each.radius_mm is None for each in design.segments):
        yield "A fillet that is not given is 0.02 of the diameter, and is also tried sharp."
    if any(each.module_mm and not each.face_width_mm for each in design.bevel_gears):
        yield "A bevel gear with no face_width is as wide as its hub, up to a third of its cone."
    if design.opposed:
        yield (
            f"The pair is mounted {design.arrangement or 'face-to-face'}, with its pressure "
            "centres at the supports. Its induced axial force counts only at rings and threads."
        )
    elif all(map(shaft.fittings.bearings.slides_on, shaft.fittings.bearings.supports)):
        yield "The frame takes up the shaft's growth with heat, unless a check warns of it."
    else:
        yield "A floating bearing that cannot move within itself slides in its housing."
