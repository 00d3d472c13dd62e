"""The geometry of the report's drawings. The template turns it into SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from partwise.standards.statics import Cut
from partwise.units import format_number

WIDTH = 640
_LEFT, _RIGHT, _PLOT_HEIGHT = 56, 16, 110


@dataclass(frozen=True)
class Plot:
    """Curves over a shaft's length, in the drawing's own coordinates."""

    title: str
    curves: list[tuple[str, str]]
    """Each curve's name and its points."""
    zero: float
    levels: list[tuple[float, str]]
    places: list[tuple[float, str]]


@dataclass(frozen=True)
class BeltSketch:
    """Two pulleys and the belt around them, to scale."""

    pulleys: list[tuple[float, float, str]]
    """Each one's centre, radius and label."""
    axis: float
    belt: str
    centres: str


def moment_plots(points: Sequence[Cut]) -> list[Plot]:
    """Bending in both planes with its resultant, and torque where there is any."""
    bending = {
        "resultant": [p.bending_nm for p in points],
        "y plane": [p.bending_y_nm for p in points],
        "z plane": [p.bending_z_nm for p in points],
    }
    groups = {"Bending moment": bending, "Torque": {"torque": [p.torque_nm for p in points]}}
    places = [p.x_mm for p in points]
    return [
        _plot(f"{title}, N·m", places, {name: ys for name, ys in curves.items() if any(ys)})
        for title, curves in groups.items()
        if any(map(any, curves.values()))
    ]


def _plot(title: str, xs: Sequence[float], curves: Mapping[str, Sequence[float]]) -> Plot:
    low, high = min(0, *map(min, curves.values())), max(0, *map(max, curves.values()))

    def across(x: float) -> float:
        return round(_LEFT + (x - xs[0]) / (xs[-1] - xs[0] or 1) * (WIDTH - _LEFT - _RIGHT), 1)

    def down(y: float) -> float:
        return round(24 + (high - y) / (high - low) * _PLOT_HEIGHT, 1)

    first = next(iter(curves.values()))
    peak = xs[max(range(len(xs)), key=lambda i: abs(first[i]))]
    places = {xs[0], xs[-1]}
    if all(abs(across(peak) - across(end)) > 40 for end in places):
        places.add(peak)
    return Plot(
        title,
        [
            (name, " ".join(f"{across(x)},{down(y)}" for x, y in zip(xs, ys, strict=True)))
            for name, ys in curves.items()
        ],
        down(0),
        [(down(y), format_number(y)) for y in (low, high) if abs(down(y) - down(0)) > 11],
        [(across(x), format_number(x)) for x in sorted(places)],
    )


def belt_sketch(values: Mapping[str, float | None]) -> BeltSketch | None:
    """The sketch of a belt drive's values; None for anything else."""
    driver, driven, centre = (values.get(f"{key}_mm") for key in ("driver", "driven", "centre"))
    if not (driver and driven and centre) or centre <= abs(driven - driver) / 2:
        return None
    scale = min(480 / (centre + (driver + driven) / 2), 150 / max(driver, driven))
    r1, r2, span = driver * scale / 2, driven * scale / 2, centre * scale
    x1, axis = (WIDTH - span + r1 - r2) / 2, 90.0
    sine = (r2 - r1) / span
    cosine = math.sqrt(1 - sine**2)

    def touch(x: float, r: float, side: int) -> str:
        return f"{x - r * sine:.1f},{axis + side * r * cosine:.1f}"

    belt = (
        f"M{touch(x1, r1, -1)} L{touch(x1 + span, r2, -1)} "
        f"A{r2:.1f},{r2:.1f} 0 {int(sine > 0)} 1 {touch(x1 + span, r2, 1)} L{touch(x1, r1, 1)} "
        f"A{r1:.1f},{r1:.1f} 0 {int(sine < 0)} 1 {touch(x1, r1, -1)}"
    )
    pulleys = [
        (round(x1, 1), round(r1, 1), f"driver Ø{format_number(driver)}"),
        (round(x1 + span, 1), round(r2, 1), f"driven Ø{format_number(driven)}"),
    ]
    return BeltSketch(pulleys, axis, belt, f"{format_number(centre)} mm")
