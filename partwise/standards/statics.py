"""Statics of a straight shaft on two simple supports.

x runs along the shaft, y is up, and z completes a right-handed system. A bending moment is named
after the forces that cause it: `bending_y_nm` bends the shaft in the x-y plane, and is positive
where the shaft sags. Lengths are in mm, forces in N and moments in N·m.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from partwise.errors import InputError

Side = Literal["left", "right"]
_NOISE = 1e-12


@dataclass(frozen=True, slots=True)
class Load:
    """What acts on the shaft at one place.

    An axial force that acts off the axis, at `offset_y_mm` and `offset_z_mm`, also bends it.
    """

    x_mm: float
    y_n: float = 0.0
    z_n: float = 0.0
    axial_n: float = 0.0
    torque_nm: float = 0.0
    offset_y_mm: float = 0.0
    offset_z_mm: float = 0.0

    @property
    def radial_n(self) -> float:
        """The force across the shaft."""
        return math.hypot(self.y_n, self.z_n)


@dataclass(frozen=True, slots=True)
class Cut:
    """What the shaft carries at one place. Tension is positive."""

    x_mm: float
    bending_y_nm: float
    bending_z_nm: float
    torque_nm: float
    axial_n: float

    @property
    def bending_nm(self) -> float:
        """The resultant bending moment."""
        return math.hypot(self.bending_y_nm, self.bending_z_nm)


def direction(angle_deg: float) -> tuple[float, float]:
    """The y and z parts of a unit vector that is turned from y towards z.

    >>> direction(90)
    (0.0, 1.0)
    """
    angle = math.radians(angle_deg % 360)
    return round(math.cos(angle), 15) + 0.0, round(math.sin(angle), 15) + 0.0


def _sum(terms: Sequence[float]) -> float:
    """A sum in which terms that cancel leave exactly zero, so that an unloaded end is unloaded."""
    total = math.fsum(terms)
    return total if total and abs(total) > _NOISE * max(map(abs, terms)) else 0.0


def _moments(loads: Sequence[Load], x_mm: float) -> tuple[float, float]:
    """Σ F (x - xi) + Fa e in each plane, in N·mm."""
    y, z = [], []
    for f in loads:
        y.append(f.y_n * (x_mm - f.x_mm))
        z.append(f.z_n * (x_mm - f.x_mm))
        if f.axial_n:
            y.append(f.axial_n * f.offset_y_mm)
            z.append(f.axial_n * f.offset_z_mm)
    return _sum(y), _sum(z)


def reactions(
    loads: Sequence[Load], a_mm: float, b_mm: float, locating: Literal["a", "b"] = "a"
) -> tuple[Load, Load]:
    """The forces of the supports at `a_mm` and `b_mm` on the shaft, from ΣM = 0 about each.

    The locating one takes all axial force. Neither takes torque.

    >>> a, b = reactions([Load(126, y_n=-7778), Load(284, y_n=-2831, z_n=7778)], 0, 252)
    >>> round(a.radial_n), round(b.radial_n)
    (3665, 11267)
    """
    if a_mm == b_mm:
        raise InputError("the two supports are at the same place")
    axial = 0.0 - _sum([load.axial_n for load in loads])

    def held(here: float, other: float, axial_n: float) -> Load:
        y, z = (moment / (here - other) + 0.0 for moment in _moments(loads, other))
        return Load(here, y, z, axial_n)

    on_a = locating == "a"
    return held(a_mm, b_mm, axial if on_a else 0.0), held(b_mm, a_mm, 0.0 if on_a else axial)


def cut(loads: Sequence[Load], x_mm: float, side: Side = "right") -> Cut:
    """What the shaft carries just left or right of `x_mm`. `loads` include the reactions.

    >>> loads = [Load(150, y_n=-1500)]
    >>> cut([*loads, *reactions(loads, 0, 300)], 150).bending_nm
    112.5
    """
    left = [f for f in loads if f.x_mm < x_mm or (f.x_mm == x_mm and side == "right")]
    y, z = _moments(left, x_mm)
    torque, axial = _sum([f.torque_nm for f in left]), _sum([f.axial_n for f in left])
    return Cut(x_mm, y / 1000, z / 1000, torque, 0.0 - axial)


def lines(loads: Sequence[Load], pieces: int = 1) -> list[Cut]:
    """The moment, torque and axial force lines, as points to join with straight lines.

    A jump has two points at one x. Each plane's moment is straight between loads but their
    resultant is not, so each span is divided into `pieces`.

    >>> [(p.x_mm, p.torque_nm) for p in lines([Load(0, torque_nm=5), Load(80, torque_nm=-5)])]
    [(0, 0.0), (0, 5.0), (80, 5.0), (80, 0.0)]
    """
    places = sorted({load.x_mm for load in loads})
    points: list[Cut] = []
    for x, following in zip(places, [*places[1:], None], strict=False):
        points += dict.fromkeys((cut(loads, x, "left"), cut(loads, x, "right")))
        if following is not None:
            points += (cut(loads, x + (following - x) * i / pieces) for i in range(1, pieces))
    return points


def envelope(loads: Sequence[Load], from_mm: float, to_mm: float) -> tuple[float, float, float]:
    """The largest bending moment, torque and axial force on a stretch, each without its sign.

    They lie at its ends or at a load, since the resultant moment is convex between loads.

    >>> loads = [Load(150, y_n=-1500)]
    >>> envelope([*loads, *reactions(loads, 0, 300)], 0, 100)
    (75.0, 0.0, 0.0)
    """
    within = [f for f in loads if from_mm <= f.x_mm <= to_mm]
    cuts = [cut(loads, x) for x in {from_mm, to_mm, *(f.x_mm for f in within)}]
    # A force across the shaft makes no line jump.
    cuts += (cut(loads, x, "left") for x in {f.x_mm for f in within if f.torque_nm or f.axial_n})
    return (
        max(each.bending_nm for each in cuts),
        max(abs(each.torque_nm) for each in cuts),
        max(abs(each.axial_n) for each in cuts),
    )
