"""A designed shaft in a machine: its checks, parts, pins and drawing, in one call."""

import math
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import Any

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.designer import design_shaft
from partwise.assemblies.shaft.layout import COLLAR, shouldered_mm
from partwise.assemblies.shaft.result import ShaftResult
from partwise.assemblies.shaft.rigidity import WHOLE
from partwise.bom import hardware
from partwise.bom.bill import Section
from partwise.bom.design import Chosen, Design, NothingFitsError, PinError, failure
from partwise.bom.parts_list import PartsList
from partwise.bom.pins import Pin, Value, pin_of
from partwise.catalog.parts.circlip import Circlip
from partwise.catalog.parts.housed_unit import HousedUnit
from partwise.catalog.table import family_of
from partwise.errors import InputError
from partwise.names import unknown_name
from partwise.results import Result
from partwise.standards.stock import round_kg
from partwise.units import parse_quantity

_PARTS = ("bearing", "key", "Woodruff key", "spline", "circlip", "lock nut")
_TURNED_OFF_MM = 2
_KEY_OPTIONS = {
    "count": "keys",
    "form": "key_form",
    "method": "key_method",
    "allowable": "allowable_mpa",
    "whole_length": "whole_key",
}


class AddedShaft:
    """A shaft that stands in a machine's calculation."""

    def __init__(self, role: str, result: ShaftResult, chosen: Mapping[str, Chosen[Any]]) -> None:
        self.role, self.result = role, result
        self.chosen = chosen
        """Its bought parts, by their roles in `result.parts`."""

    @property
    def mass_kg(self) -> float:
        """With its bearings, keys and rings, as far as their masses are known."""
        bought = (vars(choice.part).get("mass_kg") or 0 for choice in self.chosen.values())
        return self.result.mass_kg + math.fsum(bought)

    def seat_mm(self, name: str) -> float:
        """The diameter under an element."""
        return self.result.mountings[name].diameter_mm

    def list_parts(self, parts: PartsList, name: str | None = None, quantity: int = 1) -> None:
        """List the shaft, and its bearings, keys, rings, nuts and mounting bolts."""
        result, design = self.result, self.result.design
        bar = 5 * math.ceil((result.blank_mm + _TURNED_OFF_MM) / 5)
        stock = f"Ø{bar}x{math.ceil(result.length_mm)}"
        if design.profile == "plain":
            fit = min(
                x.fit.tolerance_class for x in result.mountings.values() if x.bearing and x.fit
            )
            stock = f"Ø{result.blank_mm:g} {fit} x{math.ceil(result.length_mm)}"
        parts.made(
            name or design.name, quantity, design.material, stock, result.mass_kg, role=self.role
        )
        self.list_bought(parts, quantity)

    def list_bought(self, parts: PartsList, quantity: int = 1) -> None:
        """List only what sits on the shaft, where the machine lists the shaft in pieces."""
        for role, choice in self.chosen.items():
            _list_part(parts, role, choice, quantity)
        for name, held in self.result.mountings.items():
            d, outer = held.diameter_mm, math.ceil(shouldered_mm(held.diameter_mm) + 3)
            for long in (
                x.length_mm for x in held.stops if x.kind == "spacer" and x.length_mm >= 1
            ):
                stock, kg = f"Ø{outer}/Ø{d:g}x{long:.4g}", round_kg(outer, long, d)
                parts.made(f"Spacer beside {name}", quantity, "S235", stock, kg)


def _list_part(parts: PartsList, role: str, choice: Chosen[Any], quantity: int) -> None:
    part, name = choice.part, role[:1].upper() + role[1:]
    if role.endswith(" spline"):  # It is cut, not bought.
        return
    if role.endswith(" bearings"):
        unequal = "bearing B" in choice.candidate.components
        parts.chosen(name, quantity * (1 if unequal else 2), choice)
        if unequal:
            parts.chosen(name, quantity, choice, "bearing B")
    elif role.endswith(" lock nut"):
        parts.chosen(name, quantity, choice, mass_kg=part.computed_mass_kg())
        washer = part.designation.replace("KM", "MB")
        parts.standard("Tab washer", quantity, "DIN 5406", washer, None)
    else:
        parts.chosen(name, quantity * int(choice.candidate.values.get("count") or 1), choice)
    if isinstance(part, HousedUnit) and part.bolts and part.bolt_size:
        d, count = float(part.bolt_size.removeprefix("M")), quantity * part.bolts
        # Through the foot and a frame of about one diameter each, with a washer and a nut.
        hardware.bolts(parts, "Mounting bolt", count, "ISO 4017", d, 10 * math.ceil(0.38 * d))
        hardware.washers(parts, "Washer", count, d)
        hardware.nuts(parts, "Nut", count, d)


def add_shaft(
    design: Design,
    parts: PartsList | None,
    shaft: ShaftDesign,
    role: str = "shaft",
    *,
    roles: Mapping[str, str] | None = None,
    seat_roles: Mapping[str, str] | None = None,
    other_roles: bool = True,
) -> AddedShaft:
    """Design a shaft, and add its checks and drawing to the calculation and its parts to the list.

    With `parts` None, list them later by `list_parts`. A part's role is the shaft's, then its own
    in snake_case, such as shaft_a_bearing; `roles` renames them, as {"A bearing": "bearing"}.
    A notch is renamed in the same way. Several parts may share one role, and are then one article
    when it is pinned. `seat_roles` gives an element's seat a role of its own. Without
    `other_roles`, a part that `roles` does not name follows from its seat, and is not saved.
    """

    def role_of(own: str) -> str:
        # Where two parts of one role came out unlike, the second was saved under its own.
        named = None if design.is_pinned(f"{role}_{slug(own)}") else (roles or {}).get(own)
        # A pair's role names its bearings in the order of their thrust.
        turned = re.sub(r"^(.*) and (.*) bearings$", r"\2 and \1 bearings", own)
        named = named or ((roles or {}).get(turned) if turned != own else None)
        return named or f"{role}_{slug(min(own, turned))}"

    seat_roles = seat_roles or {}
    pinned = _with_pins(shaft, design, role, role_of, seat_roles)
    try:
        result = design_shaft(pinned, design.catalog)
    except InputError as error:
        if pinned is shaft:
            raise
        hint = "pin a seat and its part alike, or delete one's role from the design file"
        clash = (error.field or "").endswith(".seat")
        raise PinError(f"{error}; {hint}" if clash else str(error), f"pin {role}") from None
    for own, found in result.parts.items():
        if not found.candidates:
            raise NothingFitsError(role_of(own), found.message, found)
    theirs = {*result.parts, *result.notches}
    own_checks = tuple(
        check if name == WHOLE else replace(check, name=f"{name} {check.name}")
        for name, check in result.checks
        if name not in theirs
    )
    assert result.stiffness is not None
    values = {
        "size_mm": result.mountings[next(iter(shaft.named(on.Support)))].diameter_mm,
        "length_mm": result.length_mm,
        "mass_kg": result.mass_kg,
        "critical_speed_rpm": result.stiffness.critical_speed_rpm,
        "max_deflection_mm": result.stiffness.max_deflection_mm,
        **{f"reaction_{slug(name)}_n": x.radial_n for name, x in result.reactions.items()},
    }
    assumed = (*result.notices, *result.assumptions)
    section = Section(
        role,
        shaft.name,
        values,
        checks=own_checks,
        assumptions=assumed,
        shaft=result,
        notices=result.notices,
    )
    design.record(section, _pin(result, seat_roles))
    for name, own in seat_roles.items():
        d = result.mountings[name].diameter_mm
        design.record(Section(own, f"{shaft.name}: {name} seat", {"size_mm": d}), Pin(f"{d:.12g}"))
    chosen = {}
    for own, found in result.parts.items():
        best, title = found.best, f"{shaft.name}: {own}"
        if other_roles or own in (roles or {}) or design.is_pinned(role_of(own)):
            turned = own == f"{' and '.join(reversed(shaft.named(on.Support)))} bearings"
            roles_open = role_of(own), f"{role}_{slug(own)}"
            chosen[own] = _record(design, roles_open, title, found, turned=turned)
        else:
            design.record(
                Section(role_of(own), title, best.values, best.steps, best.checks, (), best)
            )
            chosen[own] = Chosen(role_of(own), "standard", best)
    for own, notch in result.notches.items():
        best, title = notch.best, f"{shaft.name}: {own}"
        checks = tuple(check for name, check in result.checks if name == own)
        design.record(Section(role_of(own), title, best.values, best.steps, checks, (), best))
    added = AddedShaft(role, result, chosen)
    if parts is not None:
        added.list_parts(parts)
    return added


def _record(
    design: Design, roles: tuple[str, str], title: str, found: Result[Any], *, turned: bool
) -> Chosen[Any]:
    """`roles` has a spare for one that is shared. A `turned` pair's first bearing is the right."""
    role, spare = roles
    best, held = found.best, design.pin(role)
    size = held and isinstance(best.part, Circlip) and _ring_mm(held)
    if size and size != best.part.d1_mm:
        wrong = failure("size", f"the pinned ring is for Ø{size:g}, not Ø{best.part.d1_mm:g}")
        best = replace(best, checks=(*best.checks, wrong))
    pin: Pin | None = pin_of(family_of(type(best.part)), best, held)
    first = design.choices().get(role)
    section = Section(
        spare if first else role, title, best.values, best.steps, best.checks, (), best
    )
    if first and pin and (first.name, first.maker) == (pin.name, pin.maker):
        pin = None
    elif first:
        role = spare
    if pin is not None and "bearing B" in best.components:
        other = vars(best.components["bearing B"])
        names = pin.name or "", best.details.get("stamped B") or other["designation"]
        left, right = names[::-1] if turned else names
        pin = Pin(left, pin.maker, {"partner": right}, pin.figures)
    design.record(section, pin)
    return Chosen(role, "selected" if held is None else "pinned", best)


def _ring_mm(pin: Pin) -> float | None:
    """The shaft that a circlip's name, such as 35x1.5, is for."""
    found = re.search(r"([\d.]+) ?[x×]", pin.name or "")
    return float(found[1]) if found else None


def slug(text: str) -> str:
    """A name as a role, in snake_case."""
    return re.sub(r"\W+", "_", text.lower()).strip("_")


def _pin(result: ShaftResult, apart: Collection[str]) -> Pin:
    """What brings this very shaft back: each seat, the collar's place, and the gears cut on it."""
    design, options = result.design, dict[str, Value]()
    if not design.segments:
        options = {
            slug(name): x.diameter_mm for name, x in result.mountings.items() if name not in apart
        }
    for seat in result.seats:
        if seat.kind == COLLAR and design.profile == "stepped":
            options |= {COLLAR: seat.diameter_mm, "collar_at": (seat.from_mm + seat.to_mm) / 2}
    for name, gear in design.named(on.Gear).items():
        options[f"{slug(name)}_joint"] = gear.joint
    first = result.mountings[next(iter(design.named(on.Support)))]
    return Pin(f"{first.diameter_mm:.12g}", options=options)


def _with_pins(
    shaft: ShaftDesign,
    design: Design,
    role: str,
    role_of: Callable[[str], str],
    seat_roles: Mapping[str, str],
) -> ShaftDesign:
    """The design with the seats and parts that the user or a design file has fixed."""
    for name, own in (*seat_roles.items(), (None, role)):
        if (held := design.pin(own)) is not None:
            if name is not None:
                if held.options or not held.name:
                    raise PinError("takes a size, and nothing else", f"pin {own}")
                held = Pin(options={name: held.name})
            try:
                shaft = _with_sizes(shaft, held, seat_roles)
            except InputError as error:
                raise PinError(str(error), f"pin {own}") from None
    supports = list(shaft.named(on.Support))
    for name in shaft.named(on.Seated):
        owns = [f"{name} {kind}" for kind in _PARTS]
        owns += [f"{' and '.join(supports)} bearings"] if name in supports else []
        for own in owns:
            if (pin := design.pin(role_of(own))) is not None:
                try:
                    shaft = shaft.changed(name, **_fields(shaft, name, own, pin))
                except InputError as error:
                    raise PinError(str(error), f"pin {role_of(own)}") from None
    return shaft


def _with_sizes(shaft: ShaftDesign, held: Pin, apart: Collection[str]) -> ShaftDesign:
    seats = {slug(name): name for name in shaft.named(on.Seated)}
    joints = {f"{slug(name)}_joint": name for name in shaft.named(on.Gear)}
    # A size alone is that of the bearings' seats.
    options = {
        slug(name): held.name for name in shaft.named(on.Support) if held.name and name not in apart
    }
    for key, value in {**options, **{slug(k): v for k, v in held.options.items()}}.items():
        if key in joints:
            name = joints[key]
            shaft = (
                shaft.cut_on_shaft(name)
                if value == "integral"
                else shaft.changed(name, joint=value)
            )
            continue
        if key not in (*seats, COLLAR, "collar_at"):
            raise unknown_name(key, [*seats, COLLAR], "seat")
        size = parse_quantity(value, "mm", "shaft")
        if key not in seats:
            shaft = shaft.model_copy(update={f"{key}_mm": size})
        elif shaft.named(on.Seated)[seats[key]].seat_mm is None:
            # What the machine itself fixes, such as a gear unit's bore, stays its own.
            shaft = shaft.changed(seats[key], seat_mm=size, min_seat_mm=None, max_seat_mm=None)
    return shaft


def _fields(shaft: ShaftDesign, name: str, own: str, pin: Pin) -> dict[str, Any]:
    """An element's keys for the part that a pin names."""
    kind = own.rpartition(" ")[2]
    if kind in ("circlip", "nut"):  # There is one of each to a diameter.
        fields: dict[str, Any] = {"circlip": kind == "circlip", "lock_nut": kind == "nut"}
        element, size = shaft.named(on.Seated)[name], _ring_mm(pin)
        if kind == "circlip" and size and not (element.seat_mm or getattr(element, "bearing", 0)):
            fields |= {"seat_mm": size, "min_seat_mm": None, "max_seat_mm": None}
        return fields
    if kind == "spline":
        return {"joint": "spline", "spline": pin.name}
    if own.endswith(" Woodruff key"):
        return {"joint": "woodruff", "woodruff_key": pin.name, **pin.options}
    known = ("partner",) if kind.startswith("bearing") else _KEY_OPTIONS
    for flag in pin.options.keys() - set(known):
        raise unknown_name(flag, known, "flag")
    if kind == "key":
        return {"key": pin.name, **{_KEY_OPTIONS[flag]: x for flag, x in pin.options.items()}}
    second = name == list(shaft.named(on.Support))[1]
    part = pin.options.get("partner", pin.name) if second else pin.name
    return {"bearing": part, "maker": pin.maker, "type": None}
