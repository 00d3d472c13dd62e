"""How far a layout bends and twists, and its critical speed, against their limits."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property, reduce
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.layout import Layout
from partwise.assemblies.shaft.loads import Loading
from partwise.checks import Check, Kind
from partwise.sheet import Array, Formula, Sheet
from partwise.standards import stiffness_limits as usual
from partwise.standards.stiffness import ARCMIN_PER_RAD, Beam, Bent, Mass
from partwise.units import GRAVITY_M_S2, STEEL_KG_MM3

WHOLE = "shaft"
"""The role of the checks that belong to no one element."""
_ASKED = "as requested"
_HEAVIEST_DISC = 20
"""A hub of unknown mass is no heavier than a steel disc of this many shaft diameters."""
_BUCKLING_SAFETY, _FAR_FROM_BUCKLING = 3.0, 0.1
_UNREAD, _ALL = math.nan, slice(None)


@dataclass(frozen=True)
class Stiffness:
    """The shaft under its running loads and its own weight, by bending alone."""

    critical_speed_rpm: float
    second_critical_speed_rpm: float
    max_deflection_mm: float
    deflection_mm: dict[str, float]
    slope_arcmin: dict[str, float]
    twist_deg: float
    line: tuple[tuple[float, float, float], ...]
    """Each station's place, and its deflection in y and z."""

    def to_dict(self) -> dict[str, Any]:
        """The figures as JSON data."""
        line = [dict(zip(("x_mm", "y_mm", "z_mm"), point, strict=True)) for point in self.line]
        return {**asdict(self), "line": line}


class Limit(NamedTuple):
    """A figure that falls as the shaft gets thicker, and the most that it may be."""

    role: str
    name: str
    value: float
    most: float
    unit: str
    symbol: str
    reference: str
    kind: Kind = "limit"
    note: str = ""

    @property
    def excess(self) -> float:
        """By what share the shaft is too thin for it, roughly."""
        if self.most <= 0:  # A thrust bearing: no shaft is stiff enough, so none is sought.
            return 0.0
        power = 0.5 if self.unit == "r/min" else 0.25
        return max(0.0, math.pow(self.value / self.most, power) - 1 - 1e-9)


class _Gauge(NamedTuple):
    """A limit without its value, which is the largest of a figure over some stations."""

    figure: Literal["sag", "slope", "twist", "buckling"]
    stations: slice
    limit: Limit


class Rigidity:
    """One layout's lengths. Other diameters can be tried on them."""

    def __init__(self, layout: Layout, loading: Loading, modulus_mpa: float) -> None:
        self.layout, self.design, self.loading = layout, layout.design, loading
        self.elements = self.design.named(on.Element)
        a, b = self.design.named(on.Support).values()
        self.span_mm = a.at_mm, b.at_mm
        self.beam = Beam(
            [layout.steps[0].from_mm, *(step.to_mm for step in layout.steps)],
            self.span_mm,
            [each.at_mm for each in self.elements.values()],
            modulus_mpa=modulus_mpa,
            support_n_per_mm=(a.stiffness_n_per_mm or math.inf, b.stiffness_n_per_mm or math.inf),
        )
        self.diameters_mm = [step.diameter_mm for step in layout.steps]
        self._at = {name: self.beam.station(each.at_mm) for name, each in self.elements.items()}
        rotors = self.design.named(on.Rotor).values()
        self._masses = [Mass(x.at_mm, x.mass_kg, x.inertia_kgm2) for x in rotors]
        self._torques = [*loading.cases[0].loads.values()]
        self._top_rpm = self.design.max_speed_rpm or self.design.speed_rpm
        angle, self._twisted_mm = self.beam.twist(self.diameters_mm, self._torques)
        self._twist_deg = float(angle)
        self._slender = self._buckling(self.diameters_mm) > _FAR_FROM_BUCKLING

    def stiffness(self) -> Stiffness:
        """The figures of the layout as it is."""
        bent = self._bent(self.diameters_mm)
        deflection = np.max([each.deflection_mm for each in bent], axis=0)
        slope = ARCMIN_PER_RAD * np.max([each.slope_rad for each in bent], axis=0)
        first, second = self.beam.critical_speeds_rpm(self.diameters_mm, self._masses)
        return Stiffness(
            critical_speed_rpm=first,
            second_critical_speed_rpm=second,
            max_deflection_mm=float(deflection.max()),
            deflection_mm={name: round(float(deflection[at]), 12) for name, at in self._at.items()},
            slope_arcmin={name: float(slope[at]) for name, at in self._at.items()},
            twist_deg=self._twist_deg,
            line=tuple(zip(self.beam.x_mm.tolist(), *bent[0].planes_mm.tolist(), strict=True)),
        )

    @cached_property
    def limits(self) -> list[Limit]:
        """Every limit that a thicker shaft helps to keep, for the layout as it is."""
        [values] = self._values([self.diameters_mm])
        found = [x.limit._replace(value=v) for x, v in zip(self._gauges, values, strict=True)]
        return [*found, *self._whirl(self.diameters_mm)]

    def broken(self, trials: Sequence[Sequence[float]], *, whirl: bool) -> Iterator[list[Limit]]:
        """The limits that each set of diameters breaks; the critical speed only with `whirl`."""
        for diameters, values in zip(trials, self._values(trials) if trials else (), strict=True):
            gauged = zip(self._gauges, values, strict=True)
            found = [x.limit._replace(value=value) for x, value in gauged if value > x.limit.most]
            found += self._whirl(diameters) if whirl else ()
            yield [each for each in found if each.excess]

    def checks(self) -> list[tuple[str, Check]]:
        """Each limit as a check, after its role."""
        found = []
        for each in self.limits:
            twins = [x for x in self.limits if x[:2] == each[:2]]
            # Of a warning and a limit on one figure, show the one that decides.
            failed = [x for x in twins if x.kind == "limit" and x.excess]
            warned = [x for x in twins if x.excess]
            if each is (failed or warned or twins)[0]:
                sheet = Sheet()
                terms = {each.symbol: each.value, f"{each.symbol}_max": each.most}
                formula = Formula(f"{{{each.symbol}}} ≤ {{{each.symbol}_max}}", **terms)
                sheet.at_most(
                    each.name,
                    each.value,
                    each.most,
                    each.unit,
                    formula,
                    each.reference,
                    kind=each.kind,
                    note=each.note,
                )
                found.append((each.role, sheet.checks()[0]))
        sheet = Sheet()
        if self._supercritical:
            first, second = self.beam.critical_speeds_rpm(self.diameters_mm, self._masses)
            least, most = usual.ABOVE_CRITICAL * first, self.design.critical_speed_ratio * second
            for name, speed in (("critical speed", self.design.speed_rpm), ("top", self._top_rpm)):
                if name != "top" or self.design.max_speed_rpm:
                    label = name.replace("top", "critical speed at the top speed")
                    sheet.between(label, speed, least, most, "r/min", usual.PRACTICE, kind="limit")
            sheet.warn("resonance", "every start and stop runs through it", usual.PRACTICE)
        if unweighed := self._unweighed():
            missing = f"give the mass of {' and '.join(unweighed)}, which may bring it near"
            if not any(c.name == "critical speed" and c.status == "fail" for _, c in found):
                found = [(role, c) for role, c in found if c.name != "critical speed"]
                sheet.unchecked("critical speed", missing, usual.PRACTICE)
        return found + [(WHOLE, check) for check in sheet.checks()]

    @cached_property
    def _supercritical(self) -> bool:
        """Whether it may run above its first critical speed, and cannot stay below."""
        if not self.design.supercritical:
            return False
        first, _ = self.beam.critical_speeds_rpm(self.diameters_mm, self._masses)
        return self.design.speed_rpm > first

    def _unweighed(self) -> list[str]:
        """The elements without a mass, if a heavy one there would break the limit."""
        guesses = {}
        for name, each in self.elements.items():
            if isinstance(each, on.Hub) and not each.mass_kg:
                disc = _HEAVIEST_DISC * self.layout.places[name].diameter_mm
                if isinstance(each, on.Gear | on.Sprocket):
                    disc = each.circle_mm if isinstance(each, on.Gear) else each.pitch_diameter_mm
                guesses[name] = STEEL_KG_MM3 * math.pi / 4 * disc**2 * each.hub_length_mm
            elif type(each) is on.Force:  # It may be a rotor's weight.
                guesses[name] = max(0, -self.loading.cases[0].loads[name].y_n) / GRAVITY_M_S2
        masses = [Mass(self.elements[name].at_mm, kg) for name, kg in guesses.items() if kg]
        if masses and not self._supercritical:
            first, _ = self.beam.critical_speeds_rpm(self.diameters_mm, [*self._masses, *masses])
            if self._top_rpm <= self.design.critical_speed_ratio * first:
                return []
        return [name for name, kg in guesses.items() if kg]

    def _bent(self, diameters_mm: ArrayLike) -> list[Bent]:
        return [self.beam.bent(diameters_mm, [*x.loads.values()]) for x in self.loading.cases]

    def _buckling(self, diameters_mm: Sequence[float]) -> float:
        if not any(x.axial_n for x in self.loading.cases[0].loads.values()):
            return 0.0
        return self.loading.peak_of(lambda x: self.beam.buckling_use(diameters_mm, x.acting))

    def _values(self, trials: Sequence[Sequence[float]]) -> list[list[float]]:
        """What the gauges read, for each set of diameters."""
        d = np.array(trials, float)
        bent, (twist, length) = self._bent(d), self.beam.twist(d, self._torques)
        if length and self.design.max_twist_deg_per_m:
            twist = 1000 * twist / length
        figures: dict[str, Array] = {
            "sag": reduce(np.maximum, (each.sag_mm for each in bent)),
            "slope": ARCMIN_PER_RAD * reduce(np.maximum, (each.slope_rad for each in bent)),
            "twist": twist[:, None],
        }
        if self._slender:
            figures["buckling"] = np.array([[self._buckling(each)] for each in trials])
        read = [figures[x.figure][:, x.stations].max(axis=1) for x in self._gauges]
        values: list[list[float]] = np.array(read).T.tolist()
        return values

    @cached_property
    def _gauges(self) -> list[_Gauge]:
        found = [*self._sags(), *(_Gauge("twist", _ALL, x) for x in self._twists())]
        for name, at in self._at.items():
            found += (
                _Gauge("slope" if x.name == "slope" else "sag", slice(at, at + 1), x)
                for x in self._of_element(name)
            )
        if self._slender:
            most, note = 1 / _BUCKLING_SAFETY, "its peak thrust is too near Euler's load"
            limit = Limit(WHOLE, "buckling", _UNREAD, most, "", "Fa/Fcr", "Euler", note=note)
            found.append(_Gauge("buckling", _ALL, limit))
        return found

    def _whirl(self, diameters_mm: Sequence[float]) -> Iterator[Limit]:
        if not self._supercritical:
            first, _ = self.beam.critical_speeds_rpm(diameters_mm, self._masses)
            ratio = self.design.critical_speed_ratio
            note = f"it runs above {ratio:g} of its first critical speed, {first:.0f} r/min"
            speeds = self._top_rpm, ratio * first
            yield Limit(WHOLE, "critical speed", *speeds, "r/min", "n", usual.PRACTICE, note=note)

    def _sags(self) -> Iterator[_Gauge]:
        (a, b), asked = self.span_mm, self.design.max_deflection_mm
        places = [each.at_mm for each in self.elements.values()]
        for name, start, end in (
            ("sag", a, b),
            ("left overhang", min(places), a),
            ("right overhang", b, max(places)),
        ):
            if end - start >= 1:
                most = usual.SAG_PER_SPAN * (b - a)
                if name != "sag":
                    most = usual.overhang_sag_mm(end - start, b - a)
                reference = _ASKED if asked else usual.PRACTICE
                limit = Limit(WHOLE, name, _UNREAD, asked or most, "mm", "f", reference)
                stations = self.beam.x_mm.searchsorted([start - 1e-6, end + 1e-6])
                yield _Gauge("sag", slice(*stations.tolist()), limit)

    def _twists(self) -> Iterator[Limit]:
        length = self._twisted_mm
        if length and (asked := self.design.max_twist_deg_per_m):
            yield Limit(WHOLE, "twist", _UNREAD, asked, "°/m", "φ", _ASKED)
        elif length:
            # Sound short shafts exceed the customary figure, so each counts as a metre long.
            most = usual.TWIST_DEG_PER_M * max(1, length / 1000)
            note = "it is soft in torsion; set max_twist if that is acceptable"
            yield Limit(WHOLE, "twist", _UNREAD, most, "°", "φ", usual.PRACTICE, "advice", note)

    def _of_element(self, name: str) -> Iterator[Limit]:
        element = self.elements[name]
        bend, tilt = (name, "deflection", _UNREAD), (name, "slope", _UNREAD)
        if element.max_deflection_mm:
            yield Limit(*bend, element.max_deflection_mm, "mm", "f", _ASKED)
        elif isinstance(element, on.Gear):
            yield Limit(*bend, usual.gear_sag_mm(element.module_mm), "mm", "f", usual.SHIGLEY)
            share = usual.BEVEL_SAG_MODULES if element.cone_deg else usual.GEAR_SAG_MODULES
            if m := element.module_mm:
                note = f"more than {share:g} modules spoils the mesh"
                yield Limit(*bend, share * m, "mm", "f", usual.PRACTICE, "advice", note)
        if isinstance(element, on.Seated) and element.max_slope_arcmin:
            yield Limit(*tilt, element.max_slope_arcmin, "′", "θ", _ASKED)
        elif isinstance(element, on.Gear):
            note = "the teeth bear on one end; crown them, and set max_slope"
            yield Limit(*tilt, usual.GEAR_SLOPE_ARCMIN, "′", "θ", usual.SHIGLEY, note=note)
        if isinstance(element, on.Support):
            carried = self.layout.places[name].fitting.carried
            if carried and (part := carried.bearing):
                warns, fails = usual.bearing_slope_arcmin(
                    part.type, sealed=carried.sealed, back_to_back=self.design.back_to_back
                )
                yield Limit(*tilt, fails, "′", "θ", "SKF", note="the bearing cannot follow it")
                if warns < fails and not element.max_slope_arcmin:
                    note = "it shortens the bearing's life"
                    yield Limit(*tilt, warns, "′", "θ", usual.SHIGLEY, "advice", note)
