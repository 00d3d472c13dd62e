"""The smallest standard diameters at which the parts fit, and the shaft is strong and stiff."""

import math
import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.diameters import Diameters
from partwise.assemblies.shaft.fittings import Fitting, Fittings
from partwise.assemblies.shaft.layout import (
    COLLAR,
    Layout,
    Place,
    abutment_mm,
    given_layout,
)
from partwise.assemblies.shaft.loads import Loading
from partwise.assemblies.shaft.notches import Notch, Strength
from partwise.assemblies.shaft.retainers import Retainer, Retainers
from partwise.assemblies.shaft.rigidity import Limit, Rigidity
from partwise.assemblies.shaft.stepping import sized_layout
from partwise.assemblies.shaft.stiffening import thickened
from partwise.catalog.store import Catalog
from partwise.errors import InputError
from partwise.results import Result
from partwise.units import STEEL_KG_MM3

_BEFORE_A_SECOND_KEY = 1.5
"""A seat may be so many times as thick, to do with one key in place of two."""
_FURTHEST = 4.0
"""No seat grows by more than this in search of a part."""
_LIGHT_SHARE, _WASTEFUL_BORE, _CHEAP_MM = 1 / 3, 1.4, 50
"""Equal bearings are wasteful if the lesser has that share of the load, must grow so much, and
gets larger than that."""
_WORTH_HEEDING = 2.0
"""A shaft may get so many times as heavy to be rid of a warning."""
_WORTH_ALIGNING = 0.15
"""A self-aligning bearing is better than a shaft that is thicker by this share for its sake."""


_Built = tuple[Layout, list[Retainer]]


class Settled(NamedTuple):
    """A shaft whose geometry no longer changes."""

    layout: Layout
    retainers: list[Retainer]
    notches: list[Notch]
    rigidity: Rigidity
    fittings: Fittings
    reasons: Mapping[str, str]
    stops: Mapping[str, str]
    """What kept each seat from growing for stiffness."""
    with_two_keys: Mapping[str, float]
    """The thinner seat that a hub could have had."""


class Sizing:
    """Sizes one design, or fits parts to an existing shaft."""

    def __init__(self, design: ShaftDesign, catalog: Catalog, modulus_mpa: float) -> None:
        self.design, self.modulus_mpa, self.loading = design, modulus_mpa, Loading(design)
        self.fittings = Fittings(design, self.loading, catalog)
        self.strength = Strength(design, self.loading, catalog)
        self.retainers, self.bearings = Retainers(self.fittings), self.fittings.bearings
        self.stops: dict[str, str] = {}
        self.doubled: dict[str, float] = {}

    def learn_from(self, other: "Sizing") -> None:
        """Take over the answers for a design that differs only in the joints of hubs."""
        self.strength.uses, self.bearings.answers = other.strength.uses, other.bearings.answers
        self.fittings.learn_from(other.fittings)

    def settle(self) -> Settled:
        """The finished geometry."""
        if self.design.segments:
            return self._given()
        self.d = Diameters(self.fittings)
        self._first_sizes()
        self._least = self.d.copy()
        self.d.place_collar()
        built, weighed = self._equalise(self._strengthen()), None
        while weighed != self.d.mm:
            layout, _ = self._stiffen(built)
            weighed = dict(self.d.mm)
            self._weigh(layout)
            built = self._strengthen()
        a, b = self.d.supports
        if self.d.mm[a] == self.d.mm[b] and self.design.bearings != "own":
            self._same_part(self.d.mm[a])
        shaft = self._settled(*self._strengthen(), self.d.reasons)
        if all(each.result for each in shaft.notches):
            return shaft
        self.strength.ample.clear()  # One that the search skipped may have lost its margin.
        return self._settled(*self._strengthen(), self.d.reasons)

    def _given(self) -> Settled:
        self.loading.weigh([(x.from_mm, x.to_mm, _kg(x)) for x in self.design.segments])
        layout = given_layout(self.design, self.fittings)
        for name, seat in self.fittings.pinned_seats().items():
            if seat != (d := layout.places[name].diameter_mm):
                raise InputError(f"needs {seat:g} mm, and its segment has {d:g}", name)
        rigidity = Rigidity(layout, self.loading, self.modulus_mpa)
        self._align([x for x in rigidity.limits if x.excess], layout)
        bores = {layout.places[name].diameter_mm for name in self.bearings.supports}
        if len(bores) == 1 and self.design.bearings != "own":
            self._same_part(bores.pop())
        layout = given_layout(self.design, self.fittings)
        return self._settled(layout, self.retainers.of(layout), {})

    def _settled(self, layout: Layout, held: list[Retainer], reasons: Mapping[str, str]) -> Settled:
        notches = self.strength.notches(layout, held)
        rigidity = Rigidity(layout, self.loading, self.modulus_mpa)
        return Settled(
            layout, held, notches, rigidity, self.fittings, reasons, self.stops, self.doubled
        )

    def _first_sizes(self) -> None:
        """What each seat needs even without a notch, which spares selecting parts for less."""
        for name, element in self.fittings.elements.items():
            sizes = self.d.sizes[name]
            self.d.grow(name, self.strength.least_mm(element.at_mm, sizes), "section")

    def _layout(self) -> _Built:
        layout = sized_layout(self.design, self.d.mm, self.fittings)
        held = self.retainers.of(layout)
        ends = [layout.places[x.name].face_mm(x.side) + x.side * x.length_mm for x in held]
        layout = layout.lengthened(min(ends), max(ends)) if ends else layout
        for each, end in zip(held, ends, strict=True):
            if each.passes_mm and _steps_down(layout, each):
                layout = layout.relieved(each.name, each.side, end, each.passes_mm)
        return layout, held

    def _strengthen(self) -> _Built:
        """Grow until every part fits, has its shoulder and is held, and every notch is safe."""
        while True:
            before = dict(self.d.mm)
            tied = None
            for name, _, _ in self.d.inwards:
                self._fit_parts(name)
                if self.d.mm != tied:
                    self.d.tie(self._abutment_mm)
                    tied = dict(self.d.mm)
            if self.d.mm != before:
                continue
            layout, held = self._layout()
            for seat, role in self.strength.failing(layout, held):
                self.d.grow(seat, before[seat] + 1e-6, role.removeprefix(f"{seat} "))
            for each in held:
                if each.kind != "spacer" and not each.holds:
                    holds = partial(self.retainers.holds_at, layout, each)
                    self.d.grow(each.name, self._first(each.name, holds) or 0, each.kind)
                elif self._bars_the_nut(layout, each):
                    self.d.grow(each.name, before[each.name] + 1e-6, "the nut's way")
            if self.d.mm == before:
                return layout, held

    def _bars_the_nut(self, layout: Layout, nut: Retainer) -> bool:
        """Whether the next part needs a higher shoulder than the nut can pass."""
        outer = layout.neighbour(nut.name, nut.side)
        # Among equal seats only a hub can outgrow the next, and only towards its own end.
        outgrows = nut.name not in self.d.supports and self.design.profile == "stepped"
        outgrows &= any(x[0] == nut.name and x[2] == -nut.side for x in self.d.inwards)
        if not (nut.passes_mm and outer and (outgrows or _steps_down(layout, nut))):
            return False
        least = self._abutment_mm(outer.name, -nut.side) if outer.fitting.carried else 0
        return nut.passes_mm < (least or self.d.shoulder_mm(outer.name, -nut.side))

    def _abutment_mm(self, name: str, side: int) -> float:
        d = self.d.mm[name]
        place = Place(name, self.fittings.elements[name], self.fittings.on_seat(name, d), d)
        return abutment_mm(self.design, place, side)[0]

    def _first(self, name: str, suits: Callable[[float], bool], most_mm: float = 0) -> float | None:
        """The first size that suits. With none a seat stays as it is, so that the failure shows."""
        near = self.d.ahead(name)
        return next((d for d in near if d <= (most_mm or _FURTHEST * near[0]) and suits(d)), None)

    def _fit_parts(self, name: str) -> None:
        fits, element = partial(self.fittings.fits, name), self.fittings.elements[name]
        if fits(self.d.mm[name]):
            # The heavy series is seldom stocked, where the next bore does with a usual one.
            now, *larger = self.d.ahead(name)[:2]
            for d in larger if _heavy(self.fittings.on_seat(name, now)) else ():
                if fits(d) and not _heavy(self.fittings.on_seat(name, d)):
                    self.d.grow(name, d, "bearing")
            return
        if isinstance(element, on.Support):
            reason = self.bearings.role(name).rpartition(" ")[2]
            self.d.grow(name, self._first(name, fits, on.LARGEST_SEAT_MM) or 0, reason)
            return
        here, found = self.fittings.on_seat(name, self.d.mm[name]), self._first(name, fits)
        if isinstance(element, on.Hub) and element.joint == "key" and not element.keys:
            self.fittings.second_key.add(name)
            doubled = self._first(name, fits, found or 0)
            if doubled and (found is None or found > _BEFORE_A_SECOND_KEY * doubled):
                found = doubled
            elif found:
                self.fittings.second_key.remove(name)
                self.doubled[name] = doubled or found
        self.d.grow(name, found or 0, _first_misfit(here.parts))

    def _equalise(self, built: _Built) -> _Built:
        """Give both bearings one bore, unless that is wasteful or they come from one end."""
        (a, b), names = self.d.supports, list(self.d.mm)
        apart = names.index(a) < names.index(COLLAR) < names.index(b)
        if self.d.equal or self.design.bearings == "own" or not apart:
            return built
        thin, thick = sorted(self.d.supports, key=self.d.mm.__getitem__)
        loads = {x: self.loading.radial_n(x) + self.bearings.axial[x] for x in (thin, thick)}
        light = loads[thin] < _LIGHT_SHARE * loads[thick]
        bore = self.d.mm[thick]
        wasteful = light and bore > max(_WASTEFUL_BORE * self.d.mm[thin], _CHEAP_MM)
        before, faults = self.d, self._faults(built)
        # From the start, since the collar's best place depends on the bearings.
        self.d = self._least.copy()
        if (wasteful and self.design.bearings is None) or self.d.sizes[thin][-1] < bore:
            self.d.grow(thin, bore / _WASTEFUL_BORE / 1.15, f"in proportion to {thick}")
        else:
            self.d.equal = True
            self.d.grow(thin, bore, f"as {thick}")
        self.d.grow(thick, bore, before.reasons[thick])
        self.d.place_collar()
        if self._faults(equal := self._strengthen()) <= faults:
            return equal
        self.d = before
        return self._strengthen()

    def _faults(self, built: _Built) -> int:
        """How many parts are missing, or cannot be mounted, once the shaft is strong enough."""
        layout, _ = built
        barred = sum(self.d.mm[inner] < self.d.mm[name] for name, inner, _ in self.d.inwards)
        return barred + sum(not place.fitting.ok for place in layout.places.values())

    def _same_part(self, bore_mm: float) -> None:
        """One article at both supports, if that is asked for or no worse at either."""
        own = [self.fittings.on_seat(name, bore_mm) for name in self.bearings.supports]
        if not all(each.ok for each in own) or not self.fittings.make_equal(bore_mm):
            return
        same = [self.fittings.on_seat(name, bore_mm) for name in self.bearings.supports]
        layout = (
            given_layout(self.design, self.fittings) if self.design.segments else self._layout()[0]
        )
        rigidity = Rigidity(layout, self.loading, self.modulus_mpa)
        tilted = any(x.excess for x in rigidity.limits if self._tilts(x))
        doubts = [
            sum(c.status != "pass" for x in each for c in _checks(x.parts)) for each in (own, same)
        ]
        if tilted or (doubts[1] > doubts[0] and self.design.bearings != "equal"):
            self.fittings.forget_bearings()
            self.fittings.match_makers(bore_mm)

    def _weigh(self, layout: Layout) -> None:
        self.loading.weigh([(x.from_mm, x.to_mm, _kg(x)) for x in layout.steps])
        self.fittings.forget_bearings()

    def _thicker(
        self, rigidity: Rigidity, wanted: Callable[[Limit], bool], most: float
    ) -> Diameters | None:
        """Parts take longest to find, and mostly fit. So first only the outcome is tried."""
        hoped = thickened(self.d, rigidity, wanted, self._within_teeth, most)
        if hoped is None and math.isfinite(most):
            return None
        if hoped and all(self._takes(*seat) for seat in hoped.mm.items()):
            return hoped
        return thickened(self.d, rigidity, wanted, self._takes, most)

    def _within_teeth(self, name: str, diameter_mm: float) -> bool:
        gear = self.fittings.elements.get(name)
        return not isinstance(gear, on.Gear) or diameter_mm <= (gear.root_mm or gear.circle_mm)

    def _takes(self, name: str, diameter_mm: float) -> bool:
        """Whether a seat's part, which fits it now, still does at a larger diameter."""
        element = self.fittings.elements.get(name)
        if not self._within_teeth(name, diameter_mm):
            return False
        if element is None or not self.fittings.on_seat(name, self.d.mm[name]).ok:
            return True
        for found in self.fittings.on_seat(name, diameter_mm).parts.values():
            if not found.ok:
                self.stops[name] = f"At Ø{diameter_mm:g}: {found.message or 'its part fails.'}"
                return False
        return True

    def _tilts(self, limit: Limit) -> bool:
        return limit.name == "slope" and limit.role in self.bearings.supports

    def _align(self, broken: list[Limit], layout: Layout) -> bool:
        """Give a self-aligning bearing to each free support among these, where one fits."""
        before = set(self.bearings.aligning)
        for name in {each.role for each in broken if self._tilts(each)} - before:
            support = self.bearings.supports[name]
            asked = support.type or support.bearing or support.max_slope_arcmin
            if not (asked or self.design.opposed or self.bearings.housed(name)):
                self.bearings.aligning.add(name)
                if not self.bearings.on_seat(name, layout.places[name].diameter_mm).result.ok:
                    self.bearings.aligning.remove(name)
        if changed := self.bearings.aligning != before:
            self.fittings.forget_bearings()
        return changed

    def _stiffen(self, built: _Built) -> _Built:
        """Thicken for every limit that can be met: first the shaft's own, then its bearings'."""
        layout = built[0]
        rigidity = Rigidity(layout, self.loading, self.modulus_mpa)
        stages: list[tuple[Callable[[Limit], bool], float]] = [
            (lambda x: x.kind == "limit" and not self._tilts(x), math.inf),
            (lambda x: x.kind == "limit", math.inf),
            (lambda x: True, _WORTH_HEEDING),
        ]
        for wanted, most in stages:
            broken = [x for x in rigidity.limits if x.excess and wanted(x)]
            if not broken:
                continue
            # Gears need the stiffer shaft anyway.
            far = [] if self.design.named(on.Gear) else broken
            if self._align([x for x in far if x.excess > _WORTH_ALIGNING], layout):
                return self._stiffen(self._strengthen())
            if thicker := self._thicker(rigidity, wanted, most):
                self.d = thicker
                return self._stiffen(self._strengthen())
            if self._align(broken, layout):
                return self._stiffen(self._strengthen())
        return built


def _steps_down(layout: Layout, nut: Retainer) -> bool:
    """Whether the shaft ends beyond a nut's seat, or gets thinner."""
    other, d = layout.neighbour(nut.name, nut.side), layout.places[nut.name].diameter_mm
    return other is None or other.diameter_mm < d


def _kg(step: Any) -> float:
    return float(STEEL_KG_MM3 * math.pi / 4 * step.diameter_mm**2 * (step.to_mm - step.from_mm))


def _heavy(fitting: Fitting) -> bool:
    part = fitting.carried and fitting.carried.bearing
    return bool(part and re.match(r"64\d\d(?!\d)", part.designation))


def _checks(parts: Mapping[str, Result[Any]]) -> list[Any]:
    return [check for found in parts.values() for check in found.best.checks]


def _first_misfit(parts: Mapping[str, Result[Any]]) -> str:
    return next((role.rpartition(" ")[2] for role, found in parts.items() if not found.ok), "")
