"""Housed bearing units, which are rated through their insert."""

from typing import ClassVar

from partwise.catalog.part import Part, column


class HousedUnit(Part):
    """A housing with an insert bearing of the same maker."""

    shown: ClassVar[dict[str, str]] = {"Insert": "insert_bearing", "Mass": "mass_kg"}
    more_headers: ClassVar[dict[str, tuple[str, ...]]] = {
        "designation": ("unit", "bearing unit", "Einheit", "Lagereinheit"),
    }

    insert_bearing: str = column(
        "Designation of the insert", "insert", "bearing", "Spannlager", "Lager", required=True
    )
    mass_kg: float | None = column("Mass of the unit", "weight", "Gewicht", "Masse", gt=0)
