"""A steel's strength, which a request gives as a figure or by the steel's name."""

import math
from dataclasses import dataclass

import numpy as np

from partwise.catalog.parts.material import Material
from partwise.catalog.store import Catalog
from partwise.errors import InputError
from partwise.selectors.material import find_steel, strengths_at
from partwise.sheet import Array, Figure, Sheet
from partwise.standards.din743 import LARGEST_DIAMETER_MM

FLAT_TO_ROUND = 2
"""A plate or wall cools like a bar of this many times its thickness."""


@dataclass(frozen=True)
class Steel:
    """A named steel, or else the one strength that its request asks for."""

    material: Material | None
    given_mpa: float = math.nan

    def tensile_mpa(self, sheet: Sheet, diameter_mm: Figure) -> Figure:
        """Rm of a bar of each diameter; NaN where it is unknown."""
        return self._at(sheet, diameter_mm, 0)

    def yield_mpa(self, sheet: Sheet, diameter_mm: Figure) -> Figure:
        """Re of a bar of each diameter; NaN where it is unknown."""
        return self._at(sheet, diameter_mm, 1)

    def _at(self, sheet: Sheet, diameter_mm: Figure, which: int) -> Figure:
        if (steel := self.material) is None:
            return self.given_mpa
        sheet.assume(
            f"{steel.designation} has the strength and heat treatment of DIN 743-3 at its size."
        )
        if steel.note and steel.re_mpa:
            sheet.warn("steel", steel.note, "DIN 743-3")
        sizes, rows = np.unique(diameter_mm, return_inverse=True)
        strengths: Array = np.array([
            strengths_at(steel, size)[which] if size <= LARGEST_DIAMETER_MM else math.nan
            for size in sizes.tolist()
        ])  # fmt: skip
        return np.asarray(strengths[rows])


def steel_of(name: str | None, strength_mpa: float | None, catalog: Catalog | None) -> Steel | None:
    """The steel of a request, or None when it gives neither a name nor a strength."""
    if name and strength_mpa:
        raise InputError("give the steel by name or by strength, not both", "material")
    if name:
        return Steel(find_steel(name, catalog))
    return Steel(None, strength_mpa) if strength_mpa else None
