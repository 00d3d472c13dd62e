"""The bearings or housed units for a shaft's seats, through the selectors."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import pairwise
from typing import Any

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign, hub_length
from partwise.assemblies.shaft.loads import Loading
from partwise.catalog.parts.bearing import Bearing
from partwise.catalog.parts.housed_unit import HousedUnit
from partwise.catalog.store import Catalog
from partwise.catalog.table import Table
from partwise.errors import InputError
from partwise.results import Candidate, Result
from partwise.selectors import bearing as single
from partwise.selectors import bearing_pair as pairs
from partwise.selectors.bearing.conditions import ASSUMED_LIFE_H
from partwise.selectors.bearing.designs import is_sealed
from partwise.standards import iso76

ALIGNING = ("self_aligning_ball", "spherical_roller")
_SIZES_TRIED = 6
_THIN = re.compile(r"(W ?)?(61[89]|160|6[789])\d\d(?!\d)")
"""Thin sections, which a workshop fits only where room is short."""
_GROWS_MM, _WARM_DEGC = 1500, 70
"""Beyond this span or temperature, a housed unit must let the shaft grow."""
_BAR_TOLERANCES = ("h9", "h7", "h6")
"""Bright bar first, and ground bar only where the speed needs it."""
_TOKEN_LOAD_N = 1.0
"""Stands in where a support carries nothing, so that it still gets a bearing."""


@dataclass(frozen=True)
class Carried:
    """A support's answer, and the bearing that it puts there."""

    result: Result[Any]
    bearing: Bearing | None = None
    side: str = ""
    """The ending of its keys in a pair's values."""
    shift_mm: float = 0.0
    """From the support's place to the middle of the bearing."""

    def figure(self, key: str) -> float | None:
        """One of the bearing's values, such as its largest fillet."""
        return self.result.best.values.get(key + self.side) if self.bearing else None

    @cached_property
    def sealed(self) -> bool:
        """Whether the bearing has seals on both sides."""
        return self.bearing is not None and is_sealed(self.bearing)


class Bearings:
    """Answers which bearing serves a support on a seat of some diameter."""

    def __init__(self, design: ShaftDesign, loading: Loading, catalog: Catalog) -> None:
        self.design, self.loading, self.catalog = design, loading, catalog
        self.supports = design.named(on.Support)
        self.axial = {
            name: max(x.min_axial_n, *(abs(case.reactions[name].axial_n) for case in loading.cases))
            for name, x in self.supports.items()
        }
        # The pair's selector has the axial load on its B.
        self.pair = sorted(self.supports, key=self.axial.__getitem__)
        self.aligning: set[str] = set()
        """The supports whose slope calls for a self-aligning bearing."""
        self.answers: dict[tuple[Any, ...], Result[Any]] = {}

    def housed(self, name: str) -> bool:
        """Whether the support is a housed unit."""
        return self.supports[name].housing is not None or self.design.profile == "plain"

    def slides_on(self, name: str) -> bool:
        """Whether it locks itself to the shaft, and needs neither shoulder nor ring."""
        return self.housed(name) or self.supports[name].type == "insert"

    def bores_mm(self, name: str) -> list[float] | None:
        """The bores that housed units have; None for a bearing."""
        if not self.housed(name):
            return None
        return sorted({x for x in self.catalog.table(HousedUnit)["bore_mm"].tolist() if x > 0})

    def may_have(self, name: str, bore_mm: float) -> bool:
        """False where no bearing of the type asked for has that bore."""
        support = self.supports[name]
        if support.type is None or support.bearing or self.housed(name):
            return True
        return (support.type, round(bore_mm, 2)) in self.catalog.table(Bearing).derived(_sizes)

    def pinned_seats(self) -> dict[str, float]:
        """The seats that are pinned, by a diameter or by a bearing's bore."""
        seats = {}
        for name, support in self.supports.items():
            seat = support.seat_mm
            if support.bearing is not None:
                fields = {"load": _TOKEN_LOAD_N, "maker": support.maker}
                try:
                    bore = self._verify(name, support.bearing, fields).best.part.bore_mm
                except InputError as error:
                    raise InputError(error.message, f"{name}.bearing") from None
                if seat not in (None, bore):
                    raise InputError(f"is not its bearing's bore of {bore:g} mm", f"{name}.seat")
                seat = bore
            if seat is not None:
                seats[name] = seat
        if self.design.opposed and not all(each.bearing for each in self.supports.values()):
            if len(set(seats.values())) > 1:
                raise InputError("pin both bearings of an opposed pair on unequal seats", "support")
            return {name: seat for seat in seats.values() for name in self.supports}
        return seats

    def role(self, name: str) -> str:
        """The name under which a support's bearing is reported."""
        return f"{' and '.join(self.pair)} bearings" if self.design.opposed else f"{name} bearing"

    def on_seat(self, name: str, bore_mm: float) -> Carried:
        """The best bearing of that bore which carries the load and does the support's job."""
        if self.design.opposed:
            return self._of_pair(name, self._pair(bore_mm))
        pinned, fields = self.supports[name].bearing, self._duty([name], bore_mm)
        if pinned is not None:
            return _carried(self._on_bar(name, fields, lambda x: self._verify(name, pinned, x)))
        return _carried(self._select(name, fields))

    def of_maker(self, name: str, bore_mm: float, maker: str) -> Carried:
        """The same, among one maker's."""
        return _carried(self._select(name, self._duty([name], bore_mm) | {"maker": maker}))

    def equal(self, bore_mm: float) -> dict[str, Carried] | None:
        """One bearing for both supports, checked at each; None when no one serves both."""
        names, both = list(self.supports), self.supports.values()
        asked = {(x.type, x.maker, x.seals, x.housing) for x in both}
        if self.design.opposed or len(asked) > 1 or any(x.bearing for x in both):
            return None
        leading = next(iter(sorted(self.aligning)), names[0])
        common = self._select(leading, self._duty(names, bore_mm))
        if not common.ok:
            return None
        same = _same(common)
        checked = {
            name: self._verify(name, common.best.designation, self._duty([name], bore_mm) | same)
            for name in names
        }
        if not all(each.ok for each in checked.values()):
            return None
        return {name: _carried(replace(x, notices=common.notices)) for name, x in checked.items()}

    def _once(
        self, ask: Callable[[], Result[Any]], fields: dict[str, Any], *also: Any
    ) -> Result[Any]:
        """A search comes back to the same duty many times."""
        if (key := (*fields.items(), *also)) not in self.answers:
            self.answers[key] = ask()
        return self.answers[key]

    def _select(self, name: str, fields: dict[str, Any]) -> Result[Any]:
        form = self.supports[name].housing, self.slides_on(name), name in self.aligning
        select, verify = partial(self._best, name), partial(self._verify, name)
        return self._once(partial(self._fast_enough, select, verify, fields), fields, *form)

    def _fast_enough(
        self,
        select: Callable[[dict[str, Any]], Result[Any]],
        verify: Callable[[str, dict[str, Any]], Result[Any]],
        fields: dict[str, Any],
    ) -> Result[Any]:
        """The best at the running speed; if it is too slow, the best at the top speed."""
        found, top = select(fields), self.design.max_speed_rpm
        if not (top and found.ok) or self._stands_top_speed(found):
            return found
        # First for as many revolutions. A modified life is longer at speed, and needs more.
        for life in (fields["life"] * fields["speed"] / top, fields["life"]):
            faster = select(fields | {"speed": top, "life": life})
            if not faster.ok:
                break
            checked = verify(faster.best.designation, fields | _same(faster))
            if self._stands_top_speed(checked):
                return replace(checked, notices=found.notices)
        return found

    def _stands_top_speed(self, found: Result[Any]) -> bool:
        if not (found.ok and (top := self.design.max_speed_rpm)):
            return found.ok
        limits = (x.limit for x in found.best.checks if x.name in ("speed", "speed A", "speed B"))
        return all((limit or 0) >= top for limit in limits)

    def _best(self, name: str, fields: dict[str, Any]) -> Result[Any]:
        if self.housed(name):
            from partwise.selectors import housed_unit as units

            def select(given: dict[str, Any]) -> Result[Any]:
                housing = self.supports[name].housing or "pillow_block"
                request = units.HousedUnitRequest.parse(given, housing=housing, type=None, top=1)
                return units.select_housed_unit(request, self.catalog)

            return self._on_bar(name, fields, select)
        answers = []
        for found in self._by_type(name, fields):
            if found.ok and not _dimensioned(found.best):
                kind = found.best.part.type
                request = single.BearingRequest.parse(fields, type=kind, top=_SIZES_TRIED)
                others = single.select_bearing(request, self.catalog).candidates
                found = replace(found, candidates=_dimensioned_first([found.best, *others])[:1])
            if found.ok and found.best.status == "pass":
                return found
            answers.append(found)
        return next(filter(None, answers), answers[0])

    def _by_type(self, name: str, fields: dict[str, Any]) -> Iterator[Result[Bearing]]:
        if name in self.aligning:
            for kind in ALIGNING:
                request = single.BearingRequest.parse(fields, type=kind, top=1)
                yield single.select_bearing(request, self.catalog)
            return
        found = single.select_bearing(single.BearingRequest.parse(fields, top=1), self.catalog)
        if found.ok and found.best.part.type == "insert" and not fields["type"]:
            # It would need a housing of its own.
            found = single.select_bearing(single.BearingRequest.parse(fields), self.catalog)
            others = tuple(each for each in found.candidates if each.part.type != "insert")
            message = "" if others else "Only an insert bearing carries it; ask for a housing."
            found = replace(found, candidates=others[:1], message=message)
        if found.ok and _THIN.match(found.best.designation):
            request = single.BearingRequest.parse(fields, type="deep_groove", top=_SIZES_TRIED)
            grooved = single.select_bearing(request, self.catalog)
            status, candidates = found.best.status, grooved.candidates
            sturdy = [
                x for x in candidates if x.status == status and not _THIN.match(x.designation)
            ]
            found = replace(grooved, candidates=tuple(sturdy[:1])) if sturdy else found
        yield found

    def _verify(self, name: str, part: str, fields: dict[str, Any]) -> Result[Any]:
        if self.housed(name):
            from partwise.selectors import housed_unit as units

            housing = self.supports[name].housing
            request = units.HousedUnitRequest.parse(fields, housing=housing, type=None)
            return units.verify_housed_unit(part, request, self.catalog)
        return single.verify_bearing(part, single.BearingRequest.parse(fields), self.catalog)

    def _on_bar(
        self, name: str, fields: dict[str, Any], ask: Callable[[dict[str, Any]], Result[Any]]
    ) -> Result[Any]:
        """The answer on the coarsest bar that will do."""
        if not self.slides_on(name):
            return ask(fields)
        answers, fast = [], self._stands_top_speed
        for each in _BAR_TOLERANCES if self.design.profile == "plain" else ("h6",):
            answers.append(ask(fields | {"shaft_tolerance": each}))
            stops = (x.governing for x in answers[-1].nearest_misses or answers[-1].candidates)
            if fast(answers[-1]) and answers[-1].best.status == "pass":
                break
            if not answers[-1].ok and not any(x and "speed" in x.name for x in stops):
                break
        usable = [*filter(fast, answers)] or [*filter(None, answers)] or answers[-1:]
        return next((x for x in usable if x.ok and x.best.status == "pass"), usable[0])

    def _pair(self, bore_mm: float) -> Result[Bearing]:
        a, b = self.pair
        fields = self._conditions(self.pair) | {
            "load_a": self.loading.radial_n(a) or _TOKEN_LOAD_N,
            "load_b": self.loading.radial_n(b) or _TOKEN_LOAD_N,
            "axial": self.axial[b],
            "arrangement": "face-to-face",  # As the selector has it: its B carries the thrust.
        }
        if self.design.back_to_back:
            fields |= {"arrangement": "back-to-back", "towards": "A"}
        if self.axial[a]:  # The thrust turns round with the torque.
            fields["towards"] = "both"
        return self._once(partial(self._best_pair, fields, bore_mm), fields, bore_mm, a)

    def _best_pair(self, fields: dict[str, Any], bore_mm: float) -> Result[Bearing]:
        pins = [pin for name in self.pair if (pin := self.supports[name].bearing)]
        if pins:
            partner = pins[-1] if pins[-1] != pins[0] else None
            return self._verify_pair(pins[0], fields | {"partner": partner})
        return self._fast_enough(self._select_pair, self._verify_pair, fields | {"bore": bore_mm})

    def _verify_pair(self, part: str, fields: dict[str, Any]) -> Result[Bearing]:
        return pairs.verify_bearing_pair(part, pairs.BearingPairCheck.parse(fields), self.catalog)

    def _select_pair(self, fields: dict[str, Any]) -> Result[Bearing]:
        for top in (1, _SIZES_TRIED):
            request = pairs.BearingPairRequest.parse(fields, top=top)
            found = pairs.select_bearing_pair(request, self.catalog)
            clear = _dimensioned_first([each for each in found.candidates if self._clears(each)])
            if (clear and _dimensioned(clear[0])) or not found.candidates:
                break
        message = found.message or ("" if clear else "No pair that carries it clears the hubs.")
        return replace(found, candidates=clear[:1], message=message)

    def _of_pair(self, name: str, found: Result[Bearing]) -> Carried:
        if not found.candidates:
            return Carried(found)
        at_b = name == self.pair[1]
        partner = found.best.components.get("bearing B") if at_b else None
        part = partner if isinstance(partner, Bearing) else found.best.part
        return Carried(found, part, "_b" if at_b else "_a", self._shift_mm(name, part))

    def _shift_mm(self, name: str, part: Bearing) -> float:
        """The contact lines meet the axis dm/2 × tan α from the middle, at the large face."""
        tangent = (part.e or 0) / 1.5
        if part.type == "angular_contact":
            tangent = math.tan(math.radians(part.contact_angle_deg or 0))
        half = (part.width_mm or 0) / 2
        offset = (part.bore_mm + part.outer_diameter_mm) / 4 * tangent
        offset = half - round(2 * (half - offset)) / 2  # Its shoulder falls on half a millimetre.
        return -large_face(self.design, name) * offset

    def _clears(self, found: Candidate[Bearing]) -> bool:
        half = (found.part.width_mm or 0) / 2
        spans = [
            (x.at_mm + self._shift_mm(name, found.part), half)
            if isinstance(x, on.Support)
            else (x.at_mm, hub_length(x) / 2)
            for name, x in self.design.named(on.Seated).items()
        ]
        return all(b - q - (a + p) >= -1e-9 for (a, p), (b, q) in pairwise(spans))

    def _duty(self, names: Sequence[str], bore_mm: float) -> dict[str, Any]:
        """The load case of one support, or the worst of both."""
        radial, axial = max(map(self.loading.radial_n, names)), max(self.axial[x] for x in names)
        roles = {self.supports[name].role for name in names}
        (a, b), room = self.loading.supports.values(), min(map(self._room_mm, names))
        grows = b - a > _GROWS_MM or (self.design.temperature_degc or 0) > _WARM_DEGC
        locked = self.slides_on(names[0]) and not grows
        return self._conditions(names) | {
            "load": radial or (0 if axial else _TOKEN_LOAD_N),
            "axial": axial,
            "bore": bore_mm,
            "position": "locating" if "locating" in roles or locked or axial else "floating",
            "max_width": room - room % 2 or room if self.slides_on(names[0]) else room,
        }

    def _conditions(self, names: Sequence[str]) -> dict[str, Any]:
        design, loading = self.design, self.loading
        stalls = [
            loading.radial_n(x, stalled=True) / (loading.radial_n(x) or _TOKEN_LOAD_N)
            for x in names
        ]
        peak = max(design.peak_factor, max(stalls) / design.service_factor)
        whirls = any(2 * loading.unbalance_n(x) > loading.radial_n(x) for x in names)
        fields: dict[str, Any] = {
            "speed": design.speed_rpm,
            "life": design.life_h or ASSUMED_LIFE_H,
            "reliability": design.reliability_pct,
            "load_factor": design.service_factor,
            "static_safety": max(peak, iso76.ROLLER_SAFETY) if peak > 1 else None,
            "temperature": design.temperature_degc,
            "lubricant": design.lubricant,
            "cleanliness": design.cleanliness,
            "turning_ring": "both" if whirls else None,
        }
        for field in ("type", "maker", "seals", "max_outer_diameter_mm"):
            asked = {getattr(self.supports[name], field) for name in names} - {None}
            if len(asked) > 1 and field != "max_outer_diameter_mm":
                raise InputError("must be the same for both bearings of an opposed pair", field)
            fields[field] = min(asked, default=None)
        return fields

    def _room_mm(self, name: str) -> float:
        """The widest bearing that clears the hubs, and its half of the way to the other one."""
        here = self.supports[name].at_mm
        return min(
            2 * abs(each.at_mm - here) - (hub_length(each) or abs(each.at_mm - here))
            for other, each in self.design.named(on.Seated).items()
            if other != name
        )


def large_face(design: ShaftDesign, name: str) -> int:
    """The side on which an opposed bearing's inner ring must be held: left is -1, right is 1."""
    inwards = 1 if name == next(iter(design.named(on.Support))) else -1
    return -inwards if design.back_to_back else inwards


def _sizes(parts: Table[Bearing]) -> set[tuple[str, float]]:
    sizes = set(zip(parts["type"].tolist(), parts["bore_mm"].tolist(), strict=True))
    return {(kind, round(bore, 2)) for kind, bore in sizes}


def _dimensioned(found: Candidate[Bearing]) -> bool:
    """Whether its fillet can be checked. An insert needs no shoulder."""
    return found.part.type == "insert" or bool(found.part.fillet_max_mm)


def _dimensioned_first(found: Sequence[Candidate[Bearing]]) -> tuple[Candidate[Bearing], ...]:
    """In their order, but behind those that leave the shaft nothing unchecked."""
    return tuple(sorted(found, key=lambda x: x.status == "unchecked" or not _dimensioned(x)))


def _same(found: Result[Any]) -> dict[str, Any]:
    """What it takes beside its name to verify the very part that was selected."""
    tolerance = getattr(found.request, "shaft_tolerance", None)
    return {"maker": found.best.maker, "shaft_tolerance": tolerance}


def _carried(found: Result[Any]) -> Carried:
    if not found.candidates:
        return Carried(found)
    part = found.best.components.get("insert", found.best.part)
    return Carried(found, part if isinstance(part, Bearing) else None)
