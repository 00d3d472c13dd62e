"""Masses of plain steel shapes, in kg from sizes in mm."""

import math

from partwise.units import STEEL_KG_MM3


def round_kg(diameter_mm: float, length_mm: float, bore_mm: float = 0) -> float:
    """A bar, disc or tube.

    >>> round(round_kg(40, 1000), 2), round(round_kg(80, 1000, bore_mm=56), 1)
    (9.86, 20.1)
    """
    return STEEL_KG_MM3 * math.pi / 4 * (diameter_mm**2 - bore_mm**2) * length_mm


def stepped_kg(*steps: tuple[float, float]) -> float:
    """A solid shaft, from each step's diameter and length.

    >>> round(stepped_kg((40, 500), (20, 1000)), 2)
    7.4
    """
    return math.fsum(round_kg(diameter, length) for diameter, length in steps)


def plate_kg(length_mm: float, width_mm: float, thickness_mm: float, hole_mm: float = 0) -> float:
    """A rectangular plate, less a round hole.

    >>> round(plate_kg(1000, 100, 10), 2)
    7.85
    """
    return STEEL_KG_MM3 * length_mm * width_mm * thickness_mm - round_kg(hole_mm, thickness_mm)


def hexagon_kg(flats_mm: float, length_mm: float) -> float:
    """A hexagonal bar.

    >>> round(hexagon_kg(40, 1000), 1)
    10.9
    """
    return STEEL_KG_MM3 * math.sqrt(3) / 2 * flats_mm**2 * length_mm
