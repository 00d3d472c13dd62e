"""A shaft's geometry: its steps, where each part sits on them, and the shoulders they need."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.bearings import large_face
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.fittings import Fitting, Fittings, usual_fillet_mm

COLLAR = "collar"
SIDES = (-1, 1)
"""Left and right."""
TOUCHING_MM = 3.0
"""A part this near to a shoulder stands against it."""
FACE_MPA = 150.0
"""What a shoulder's face takes, whatever the hub's steel."""
LAYOUT = "shaft layout"
"""The reference of a check that is plain geometry."""


class Step(NamedTuple):
    """A length of the shaft with one diameter."""

    name: str
    kind: str
    diameter_mm: float
    from_mm: float
    to_mm: float
    follows: str
    """The seat with which it grows."""
    radius_mm: float | None = None

    def end_mm(self, side: int) -> float:
        return self.to_mm if side > 0 else self.from_mm

    def ending(self, side: int, x_mm: float) -> "Step":
        """The step with its end on that side moved to this place."""
        return self._replace(to_mm=x_mm) if side > 0 else self._replace(from_mm=x_mm)


class Place(NamedTuple):
    """An element on its seat."""

    name: str
    element: on.Seated
    fitting: Fitting
    diameter_mm: float

    @property
    def middle_mm(self) -> float:
        return self.element.at_mm + (self.fitting.carried.shift_mm if self.fitting.carried else 0)

    def face_mm(self, side: int) -> float:
        return self.middle_mm + side * self.fitting.length_mm / 2

    @property
    def faces_mm(self) -> tuple[float, float]:
        return self.face_mm(-1), self.face_mm(1)


class Layout(NamedTuple):
    """Steps and places, each from left to right."""

    design: ShaftDesign
    steps: tuple[Step, ...]
    places: Mapping[str, Place]

    def step_of(self, name: str) -> Step:
        """The step that an element sits on."""
        own = (each for each in self.steps if each.name == name)
        return next(own, None) or _step_at(self.steps, self.places[name].element.at_mm)

    def beside(self, step: Step, side: int) -> Step | None:
        """The next step on that side."""
        at = self.steps.index(step) + side
        return self.steps[at] if 0 <= at < len(self.steps) else None

    def neighbour(self, name: str, side: int) -> Place | None:
        """The next element on that side."""
        names = list(self.places)
        at = names.index(name) + side
        return self.places[names[at]] if 0 <= at < len(names) else None

    def run_mm(self, name: str, side: int) -> tuple[float, Step | None]:
        """Where an element's diameter ends on that side, and the step that follows there."""
        step = self.step_of(name)
        while (other := self.beside(step, side)) and other.diameter_mm == step.diameter_mm:
            step = other
        return step.end_mm(side), other

    def shoulder(self, name: str, side: int) -> Step | None:
        """The larger step that stops an element on that side, directly or through a spacer."""
        (end, step), other = self.run_mm(name, side), self.neighbour(name, side)
        if step is None or step.diameter_mm < self.places[name].diameter_mm:
            return None
        return None if other and side * (end - other.middle_mm) > 0 else step

    def touches(self, name: str, side: int) -> bool:
        """Whether an element stands right against a shoulder on that side."""
        gap = side * (self.run_mm(name, side)[0] - self.places[name].face_mm(side))
        return self.shoulder(name, side) is not None and gap <= TOUCHING_MM

    def room_mm(self, name: str, side: int) -> float:
        """The free length of its own diameter beside an element."""
        (end, step), other = self.run_mm(name, side), self.neighbour(name, side)
        ends = [other.face_mm(-side)] if other else []
        ends += [end] if step or self.design.segments else []
        return min((side * (x - self.places[name].face_mm(side)) for x in ends), default=math.inf)

    def shoulders(self) -> Iterator[tuple[Step, Step, float, int]]:
        """Each change of diameter: the smaller step, the larger, its place, the larger's side."""
        for left, right in pairwise(self.steps):
            if left.diameter_mm != right.diameter_mm:
                small, large = sorted((left, right), key=lambda step: step.diameter_mm)
                yield small, large, left.to_mm, 1 if small is left else -1

    def fillet_mm(self, small: Step, side: int) -> float:
        """The radius at one end of a step: as given, or the largest that its part allows."""
        large = self.beside(small, side) or small
        place = self.against(small, side)
        if pinned := (place and place.element.radius_mm) or small.radius_mm:
            return pinned
        rise = large.diameter_mm - small.diameter_mm
        usual = max(usual_fillet_mm(small.diameter_mm), math.ceil(0.16 * rise) / 10)
        carried = place and place.fitting.carried
        if carried and (largest := carried.figure("fillet_max_mm")):
            # An existing shaft's unknown fillet gets no credit from its new bearing.
            return min(usual, largest) if self.design.segments else largest
        return usual

    def against(self, step: Step, side: int) -> Place | None:
        """The element that stands against the shoulder at this end of a step."""
        return next(
            (
                place
                for name, place in self.places.items()
                if abs(place.face_mm(side) - step.end_mm(side)) <= TOUCHING_MM
                or (self.design.segments and side * (place.face_mm(side) - step.end_mm(side)) > 0)
                if self.step_of(name) is step
            ),
            None,
        )

    def fillet_known(self, small: Step, side: int) -> bool:
        """An existing shaft has the fillets that it has, whether they are given or not."""
        place = self.against(small, side)
        return bool(
            not self.design.segments or small.radius_mm or (place and place.element.radius_mm)
        )

    def beyond(self, side: int, x_mm: float) -> list[Step]:
        """The steps that reach past a place on that side."""
        return [step for step in self.steps if side * (step.end_mm(side) - x_mm) > 1e-6]

    def relieved(self, name: str, side: int, x_mm: float, diameter_mm: float) -> "Layout":
        """The layout with an element's step turned down from there on, unless little is left."""
        step = self.step_of(name)
        if side * (step.end_mm(side) - x_mm) <= 2 * TOUCHING_MM:
            return self
        start, end = sorted((x_mm, step.end_mm(side)))
        both = (
            step.ending(side, x_mm),
            Step(f"{name} relief", "relief", diameter_mm, start, end, name),
        )
        at = self.steps.index(step)
        return self._replace(steps=(*self.steps[:at], *both[::side], *self.steps[at + 1 :]))

    def lengthened(self, from_mm: float, to_mm: float) -> "Layout":
        """The layout with its ends at least that far out."""
        steps = list(self.steps)
        steps[0] = steps[0]._replace(from_mm=min(from_mm, steps[0].from_mm))
        steps[-1] = steps[-1]._replace(to_mm=max(to_mm, steps[-1].to_mm))
        return self._replace(steps=tuple(steps))


def _step_at(steps: tuple[Step, ...], x_mm: float) -> Step:
    """On the boundary of two, the thinner."""
    within = (each for each in steps if each.from_mm <= x_mm <= each.to_mm)
    return min(within, key=lambda step: step.diameter_mm)


def given_layout(design: ShaftDesign, fittings: Fittings) -> Layout:
    """An existing shaft. A segment that holds just one element takes its name."""
    ordered = sorted(design.segments, key=lambda each: each.from_mm)
    steps = tuple(
        Step(f"segment {i}", "segment", x.diameter_mm, x.from_mm, x.to_mm, "", x.radius_mm)
        for i, x in enumerate(ordered, 1)
    )
    seats = {name: _step_at(steps, each.at_mm) for name, each in fittings.elements.items()}
    places = {
        name: Place(name, each, fittings.on_seat(name, d), d)
        for name, each in fittings.elements.items()
        for d in [seats[name].diameter_mm]
    }
    named = []
    for step in steps:
        held = [name for name, seat in seats.items() if seat is step]
        alone = len(held) == 1
        named.append(
            step._replace(name=held[0], kind=places[held[0]].element.kind) if alone else step
        )
    return Layout(design, tuple(named), places)


def abutment_mm(design: ShaftDesign, place: Place, side: int) -> tuple[float, float]:
    """The least and the largest shoulder that a bearing takes on that side."""
    carried = place.fitting.carried
    if carried is None or (part := carried.bearing) is None or part.type == "insert":
        return 0.0, math.inf
    least, most, flange = (
        carried.figure(key)
        for key in ("shaft_shoulder_min_mm", "shaft_shoulder_max_mm", "flange_side_shoulder_min_mm")
    )
    mean = (part.bore_mm + part.outer_diameter_mm) / 2
    if design.opposed and side != large_face(design, place.name):
        return 0.0, most or mean
    if part.type == "tapered_roller":  # Its largest is that at the small face.
        most = None
    if flange:
        least, most = flange, None
    least = least or shouldered_mm(part.bore_mm)
    return least, max(most or mean, least)


def shouldered_mm(diameter_mm: float, radius_mm: float | None = None, thrust_n: float = 0) -> float:
    """The least diameter that gives a hub a face beyond its fillet, enough for its thrust."""
    inside = diameter_mm + 2 * (radius_mm or usual_fillet_mm(diameter_mm))
    face = math.sqrt(inside**2 + 4 * thrust_n / (math.pi * FACE_MPA))
    return max(diameter_mm + max(3, 0.07 * diameter_mm), inside + 1, face)


def run_out_mm(element: on.Seated) -> float:
    """The least room for a shaping cutter beside teeth that are cut on the shaft; else 0."""
    if isinstance(element, on.SpurGear) and element.joint == "integral" and element.module_mm:
        return max(5, math.ceil(2 * element.module_mm))
    return 0
