"""Every notch of a layout, by DIN 743."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.layout import Layout, Place, Step
from partwise.assemblies.shaft.loads import Loading
from partwise.assemblies.shaft.retainers import THREAD_DEPTH, Retainer
from partwise.catalog.store import Catalog
from partwise.errors import InputError
from partwise.results import Result
from partwise.selectors.material import find_steel
from partwise.selectors.notch import NotchRequest, verify_notch
from partwise.selectors.notch.checks import notch_use
from partwise.standards import din743

_CYCLING = {"steady": 0.0, "pulsating": 0.5, "reversing": 1.0}
"""The share of the torque that is amplitude."""
_THREAD_RADIUS = 0.1443
"""Of an ISO metric thread, in pitches."""
_AMPLE = 0.7
_THIN_IS_STRONGER = 0.87
_TOOL_CORNER_MM = 0.2
_KINDS = {"spline": "spline root", "press-fit": "press fit"}


class Notch(NamedTuple):
    """One notch's calculation, or why there is none."""

    role: str
    result: Result[NotchRequest] | None
    refusal: str = ""
    doubt: str = ""
    """Why its pass is not sure."""


class _Site(NamedTuple):
    role: str
    seat: str
    """The seat that must grow when it fails."""
    fields: Mapping[str, Any]
    stretch_mm: tuple[float, float]
    peak_thrust_n: float = 0.0
    sharpest_mm: float | None = None
    """Where its radius is a guess, the least that it may have."""


class Strength:
    """Checks any section of one shaft."""

    def __init__(self, design: ShaftDesign, loading: Loading, catalog: Catalog) -> None:
        self.design, self.loading, self.catalog = design, loading, catalog
        self._steel = find_steel(design.material, catalog)
        self.uses: dict[tuple[tuple[str, Any], ...], float] = {}
        self.ample: set[tuple[Any, ...]] = set()
        """Notches with so wide a margin that a search skips them, until this is cleared."""

    def least_mm(self, x_mm: float, sizes: Sequence[float]) -> float:
        """The first size at which a plain section does not fail there, or else the last."""

        def use(d: float) -> float:
            return self._use(_Site("", "", {"shape": "plain", "diameter": d}, (x_mm, x_mm)), d)

        at = len(sizes) - 1
        if at and not math.isinf(thickest := use(sizes[at])):
            # Stress goes by d³, so this is near. A steel may have no figures for so thick a bar.
            share = 0 if math.isnan(thickest) else _THIN_IS_STRONGER * thickest ** (1 / 3)
            at = bisect_left(sizes, share * sizes[at])
            while at and not math.isinf(use(sizes[at - 1])):
                at -= 1
            while math.isinf(use(sizes[at])):
                at += 1
        return sizes[at]

    def failing(self, layout: Layout, retainers: Sequence[Retainer]) -> Iterator[tuple[str, str]]:
        """The seat and the role of each notch that fails."""
        blank = blank_mm(layout)
        for site in _sites(layout, retainers):
            if (key := (site.role, *site.fields.values())) in self.ample:
                continue
            try:
                use = self._use(site, blank)
            except InputError:  # It is reported as unchecked.
                continue
            if use < _AMPLE:
                self.ample.add(key)
            elif math.isinf(use):
                yield site.seat, site.role

    def notches(self, layout: Layout, retainers: Sequence[Retainer]) -> list[Notch]:
        """Every loaded shoulder, joint, groove, thread and plain length, from left to right."""
        blank = blank_mm(layout)
        found: list[Notch] = []
        for site in _sites(layout, retainers):
            # A step between two larger ones has two shoulders.
            taken = any(each.role == site.role for each in found)
            role = f"{site.role}, right" if taken else site.role
            try:
                if fields := self._fields(site, blank):
                    result = verify_notch(self._request(fields), self.catalog)
                    found.append(Notch(role, result, doubt=self._doubt(site, blank) * result.ok))
            except InputError as error:
                found.append(Notch(role, None, str(error)))
        return found

    def _doubt(self, site: _Site, blank_mm: float) -> str:
        if not (radius := site.sharpest_mm):
            return ""
        sharp = site._replace(fields={**site.fields, "radius": radius})
        holds = not math.isinf(self._use(sharp, blank_mm))
        return "" if holds else f"give its radius; with a tool's corner of {radius:g} mm it fails"

    def _use(self, site: _Site, blank_mm: float) -> float:
        fields = self._fields(site, blank_mm)
        if (key := tuple(fields.items())) not in self.uses:
            self.uses[key] = notch_use(self._request(fields), self._steel) if fields else 0.0
        return self.uses[key]

    def _request(self, fields: Mapping[str, Any]) -> NotchRequest:
        design = self.design
        return NotchRequest.parse(
            fields, material=design.material, rz=design.rz_um, safety=design.safety
        )

    def _fields(self, site: _Site, blank_mm: float) -> dict[str, Any]:
        """A notch under the worst loads of its stretch. Empty where nothing loads it."""
        notch, stretch_mm, peak_thrust_n = site.fields, site.stretch_mm, site.peak_thrust_n
        design, cycling = self.design, _CYCLING[self.design.duty]
        running = self.loading.running(*stretch_mm)
        running = running._replace(axial_n=max(running.axial_n, peak_thrust_n / design.peak_factor))
        loads = {}
        for name, load, peak, share in zip(
            ("bending", "torque", "axial"),
            running,
            self.loading.peak(*stretch_mm, running),
            (1.0, cycling, cycling),
            strict=True,
        ):
            if load > 1e-9:
                loads[f"{name}_mean"] = load * (1 - share)
                loads[f"{name}_amplitude"] = load * share
                loads[f"{name}_peak"] = peak
        # An end that bears only its own weight, under 0.01 N/mm², is no notch worth a line.
        if not loads or (
            len(loads) == 3 and 0 < running.bending_nm < 1e-6 * notch["diameter"] ** 3
        ):
            return {}
        blank = max(blank_mm, notch.get("shoulder_diameter", 0))
        return {**notch, **loads, "blank_diameter": blank}


def _sites(layout: Layout, retainers: Sequence[Retainer]) -> list[_Site]:
    sites = [*_steps(layout), *_seats(layout), *_grooves(layout, retainers)]
    return sorted(sites, key=lambda each: sum(each.stretch_mm))


def largest_mm(layout: Layout) -> float:
    """The circle that holds the finished shaft."""
    sizes = [step.diameter_mm for step in layout.steps]
    return max(sizes + [body_mm(place) for place in layout.places.values()])


def body_mm(place: Place) -> float:
    """The outside of what is cut from the shaft here: a hexagon's corners, a pinion's tips."""
    element, d = place.element, place.diameter_mm
    if isinstance(element, on.Hub) and element.joint == "hexagon":
        return 2 * d / math.sqrt(3)
    if isinstance(element, on.Gear) and element.joint == "integral":
        return max(d, element.circle_mm + 2 * (element.module_mm or 0))
    return max(d, element.body_mm or 0) if isinstance(element, on.LoadedHub) else d


def blank_mm(layout: Layout) -> float:
    """The diameter at heat treatment."""
    return max(layout.design.blank_diameter_mm or 0, largest_mm(layout))


def _shoulder(small_mm: float, large_mm: float, radius_mm: float) -> dict[str, Any]:
    # A step too low for the formulas counts as the lowest that they cover.
    lowest = small_mm / din743.LARGEST_DIAMETER_RATIO
    return {
        "shape": "shoulder",
        "diameter": small_mm,
        "shoulder_diameter": max(large_mm, lowest),
        "radius": radius_mm,
    }


def _steps(layout: Layout) -> Iterator[_Site]:
    for small, large, x, side in layout.shoulders():
        radius, known = layout.fillet_mm(small, side), layout.fillet_known(small, side)
        fields = _shoulder(small.diameter_mm, _backing_mm(layout, small, large), radius)
        # DIN 743's formulas end at a radius of 0.03 of the step's height.
        least = math.ceil(1.6 * (fields["shoulder_diameter"] - small.diameter_mm)) / 100
        sharpest = None if known else max(_TOOL_CORNER_MM, least)
        yield _Site(f"{small.name} shoulder", small.follows, fields, (x, x), sharpest_mm=sharpest)
    for step in layout.steps:
        if step.kind != "abutment":
            fields = {"shape": "plain", "diameter": step.diameter_mm}
            yield _Site(f"{step.name} section", step.follows, fields, (step.from_mm, step.to_mm))


def _backing_mm(layout: Layout, small: Step, large: Step) -> float:
    """The diameter behind a shoulder. A short abutment does little to soften the step beyond."""
    side = 1 if large.from_mm >= small.to_mm else -1
    beyond = layout.beside(large, side) if large.kind == "abutment" else None
    d = max(large.diameter_mm, beyond.diameter_mm if beyond else 0)
    # Beyond this the formulas end, and the further material carries no stress at the fillet.
    return min(d, max(large.diameter_mm, 1.5 * small.diameter_mm))


def _seats(layout: Layout) -> Iterator[_Site]:
    for name, place in layout.places.items():
        element, d = place.element, place.diameter_mm
        if (fields := place.fitting.notch) is not None:
            kind = "seat" if place.fitting.carried else _KINDS.get(fields["shape"], fields["shape"])
            yield _Site(f"{name} {kind}", name, fields, place.faces_mm)
        elif isinstance(element, on.Hub) and element.joint == "integral":
            body = body_mm(place)
            if isinstance(element, on.Gear):
                body = element.root_mm or element.circle_mm
            if body > d:
                radius = element.radius_mm or max(1.0, round(0.04 * d, 1), 0.016 * (body - d))
                yield _Site(f"{name} face", name, _shoulder(d, body, radius), place.faces_mm)


def _grooves(layout: Layout, retainers: Sequence[Retainer]) -> Iterator[_Site]:
    for each in retainers:
        if (part := each.part) is None:
            continue
        place, d = layout.places[each.name], layout.places[each.name].diameter_mm
        if each.kind == "circlip":
            kind, shape = "groove", "circlip-groove"
            cut = {"diameter": part.groove_d2_mm, "radius": 0, "groove_width": part.groove_m_mm}
        else:
            # DIN 743 has no thread. One groove of its profile is sharper than a row of them.
            kind, shape = "thread", "round-groove"
            cut = {
                "diameter": round(d - 2 * THREAD_DEPTH * part.p_mm, 2),
                "radius": round(_THREAD_RADIUS * part.p_mm, 3),
            }
        face = place.face_mm(each.side)
        far = face + each.side * each.width_mm
        if each.kind == "lock nut":  # Its thread runs on to where the nut is started.
            far = layout.run_mm(each.name, each.side)[0]
        start, end = sorted((face, far))
        role = f"{each.name} {'second ' * each.second}{kind}"
        fields = {"shape": shape, "shoulder_diameter": d, **cut}
        yield _Site(role, each.name, fields, (start, end), each.thrust_n)
