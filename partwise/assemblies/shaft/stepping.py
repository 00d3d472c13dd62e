"""The steps of a shaft that is being sized.

It grows from both ends towards one collar, so that each part slides on from its end and stops at a
shoulder. A step runs from that shoulder outwards to the next one.
"""

import math
from collections.abc import Mapping
from itertools import pairwise

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.fittings import Fittings
from partwise.assemblies.shaft.layout import (
    COLLAR,
    TOUCHING_MM,
    Layout,
    Place,
    Step,
    abutment_mm,
    run_out_mm,
)

_HOB_RUN_OUTS = 4


def sized_layout(design: ShaftDesign, diameters: Mapping[str, float], fittings: Fittings) -> Layout:
    """The shaft with these diameters, which are given by name from left to right."""
    names = list(diameters)
    collar = names.index(COLLAR)
    places = {
        name: Place(name, each, fittings.on_seat(name, diameters[name]), diameters[name])
        for name, each in fittings.elements.items()
    }
    reach = [x for place in places.values() for x in place.faces_mm]
    reach += [each.at_mm for each in design.named(on.Element).values()]
    bounds = [
        min(reach),
        *(places[name].face_mm(1) for name in names[:collar]),
        *(places[name].face_mm(-1) for name in names[collar + 1 :]),
        max(reach),
    ]
    steps = [
        Step(name, places[name].element.kind if name in places else COLLAR, d, start, end, name)
        for (name, d), (start, end) in zip(diameters.items(), pairwise(bounds), strict=True)
        if end > start or name != COLLAR
    ]
    if design.profile == "plain" and steps[collar].name == COLLAR:  # It is only more of the bar.
        steps[collar - 1] = steps[collar - 1].ending(1, steps.pop(collar).to_mm)
    for name, place in places.items():
        _free_teeth(steps, places, place, 1 if names.index(name) < collar else -1)
    for name in design.named(on.Support):
        _relieve(steps, places, name, 1 if names.index(name) < collar else -1, design)
    return Layout(design, tuple(steps), places)


def _free_mm(places: Mapping[str, Place], place: Place, inner: Step, side: int) -> float:
    """From a part to the one on the next step, or to that step's far end if it is bare."""
    far = places[inner.name].face_mm(-side) if inner.name in places else inner.end_mm(side)
    return side * (far - place.face_mm(side))


def _free_teeth(steps: list[Step], places: Mapping[str, Place], place: Place, side: int) -> None:
    """Hold a larger step back from cut teeth: by a hob's run-out, where there is room."""
    at = next(i for i, step in enumerate(steps) if step.name == place.name)
    inner, least = steps[at + side], run_out_mm(place.element)
    if not least or inner.diameter_mm <= getattr(place.element, "root_mm", math.inf):
        return
    free = _free_mm(places, place, inner, side)
    if free >= least + TOUCHING_MM:
        length = min(_HOB_RUN_OUTS * least, max(least, math.floor(free / 2)))
        edge = place.face_mm(side) + side * length
        steps[at], steps[at + side] = steps[at].ending(side, edge), inner.ending(-side, edge)


def _relieve(
    steps: list[Step], places: Mapping[str, Place], name: str, side: int, design: ShaftDesign
) -> None:
    """Put a short step before one that would rub the bearing's seal, or is too low for it."""
    at = next(i for i, step in enumerate(steps) if step.name == name) + side
    place, inner = places[name], steps[at]
    least, most = abutment_mm(design, place, side)
    teeth = run_out_mm(places[inner.name].element) if inner.name in places else 0
    low = teeth and inner.diameter_mm < least  # Cut teeth keep their step under their roots.
    if inner.diameter_mm <= most and not low:
        return
    free = _free_mm(places, place, inner, side) - (teeth if low else 0)
    length = min(
        max(3, round(0.15 * place.diameter_mm)), free if inner.name in places else free / 3
    )
    if length < 1:
        return
    d: float = math.ceil(least) if low else math.floor(most)
    d = d if least <= d <= most else least if low else most
    cut = place.face_mm(side) + side * math.floor(length)
    start, end = sorted((place.face_mm(side), cut))
    steps[at] = inner.ending(-side, cut)
    steps.insert(at + (side < 0), Step(f"{name} abutment", "abutment", d, start, end, name))
