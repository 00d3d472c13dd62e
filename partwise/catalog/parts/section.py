"""Hot-finished structural hollow sections."""

from collections.abc import Iterator
from typing import Any, ClassVar, Literal

import numpy as np

from partwise.catalog.part import Fault, Part, column
from partwise.catalog.table import Table


class Section(Part):
    """A circular, square or rectangular hollow section, sold by the metre."""

    shown: ClassVar[dict[str, str]] = {
        "A": "a_mm2",
        "Iy": "iy_cm4",
        "Iz": "iz_cm4",
        "Mass": "mass_kg_per_m",
    }

    shape: Literal["CHS", "SHS", "RHS"] = column("Circular, square or rectangular", required=True)
    h_mm: float = column("Height, the longer side; or the diameter", "height", required=True, gt=0)
    b_mm: float = column("Width, the shorter side; or the diameter", "width", required=True, gt=0)
    t_mm: float = column("Wall", "wall", "thickness", "Wanddicke", required=True, gt=0)
    a_mm2: float | None = column("Area", "area", gt=0)
    iy_cm4: float | None = column("Second moment of area about the strong axis", gt=0)
    iz_cm4: float | None = column("Second moment of area about the weak axis", gt=0)
    mass_kg_per_m: float | None = column("Mass of a metre", "weight", "Gewicht", gt=0)

    @classmethod
    def faults(cls, parts: Table[Any]) -> Iterator[Fault]:
        h, b, t = parts["h_mm"], parts["b_mm"], parts["t_mm"]
        yield Fault(b > h, "b_mm", "is larger than the height")
        yield Fault(2 * t >= b, "t_mm", "leaves no hollow")
        # Nothing of this outline and wall can exceed the section with sharp corners.
        fill = np.where(parts["shape"] == "CHS", np.pi / 4, 1) * 1.01
        limits = {
            "a_mm2": fill * (h * b - (h - 2 * t) * (b - 2 * t)),
            "iy_cm4": fill * (b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3) / 12e4,
            "iz_cm4": fill * (h * b**3 - (h - 2 * t) * (b - 2 * t) ** 3) / 12e4,
        }
        for field, limit in limits.items():
            yield Fault(parts[field] > limit, field, "is too large for these dimensions")
