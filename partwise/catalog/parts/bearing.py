"""Rolling bearings."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar, Literal

import numpy as np

from partwise.catalog.part import Fault, Part, column

if TYPE_CHECKING:
    from partwise.catalog.table import Table

BearingType = Literal[
    "deep_groove", "deep_groove_double_row", "insert", "angular_contact",
    "angular_contact_double_row", "self_aligning_ball", "thrust_ball", "cylindrical_roller",
    "needle_roller", "tapered_roller", "spherical_roller", "thrust_roller",
]  # fmt: skip

_SHORT_TYPES = {
    "deep_groove_double_row": "groove 2-row", "angular_contact": "angular",
    "angular_contact_double_row": "angular 2-row", "self_aligning_ball": "self-aligning",
    "cylindrical_roller": "cylindrical", "needle_roller": "needle", "tapered_roller": "tapered",
    "spherical_roller": "spherical",
}  # fmt: skip


class Bearing(Part):
    """A rolling bearing with the figures that ISO 281 and ISO 76 need."""

    shown: ClassVar[dict[str, str]] = {
        "Type": "short_type", "d": "bore_mm", "D": "outer_diameter_mm", "B": "width_mm",
        "C": "dynamic_rating_kn", "Mass": "mass_kg",
    }  # fmt: skip

    type: BearingType = column("Bearing type", "Bauart", "Lagerart", required=True)
    bore_mm: float = column("Bore d", "d", "inner diameter", "Bohrung", required=True, gt=0)
    outer_diameter_mm: float = column(
        "Outer diameter D", "D", "outside diameter", "Außendurchmesser", required=True, gt=0
    )
    width_mm: float | None = column(
        "Width B; T for tapered and H for thrust bearings", "B", "T", "H", "Breite", gt=0
    )
    dynamic_rating_kn: float | None = column(
        "Basic dynamic load rating C", "C", "Cr", "dynamische Tragzahl", gt=0
    )
    static_rating_kn: float | None = column(
        "Basic static load rating C0", "C0", "C0r", "statische Tragzahl", gt=0
    )
    fatigue_limit_kn: float | None = column(
        "Fatigue load limit Pu", "Pu", "Cu", "Ermüdungsgrenzbelastung", gt=0
    )
    reference_speed_rpm: float | None = column(
        "Thermal reference speed", "Referenzdrehzahl", "Bezugsdrehzahl", gt=0
    )
    limiting_speed_rpm: float | None = column("Limiting speed", "Grenzdrehzahl", gt=0)
    mass_kg: float | None = column("Mass", "weight", "Gewicht", "Masse", gt=0)
    contact_angle_deg: float | None = column("Contact angle", "Druckwinkel", gt=0, le=90)
    f0: float | None = column("Calculation factor f0 of ball bearings", gt=0)
    e: float | None = column("Limit of Fa/Fr", gt=0)
    y: float | None = column("Axial factor Y of tapered bearings", gt=0)
    y1: float | None = column("Axial factor Y1, up to e", gt=0)
    y2: float | None = column("Axial factor Y2, above e", gt=0)
    y0: float | None = column("Static axial factor Y0", gt=0)

    @property
    def short_type(self) -> str:
        """The type in at most 13 letters, for tables."""
        return _SHORT_TYPES.get(self.type, self.type.replace("_", " "))

    @classmethod
    def faults(cls, parts: "Table[Any]") -> Iterator[Fault]:
        """Sizes and ratings that no real bearing has."""
        bore, outer = parts["bore_mm"], parts["outer_diameter_mm"]
        yield Fault(outer <= bore, "outer_diameter_mm", "is not larger than the bore")
        # A rating grows with the ring's face area; a slip between N and kN leaves this band.
        face_mm2 = np.pi / 4 * (outer**2 - bore**2)
        for field in ("dynamic_rating_kn", "static_rating_kn"):
            stress_mpa = 1000 * parts[field] / np.where(face_mm2 > 0, face_mm2, np.nan)
            odd = (stress_mpa < 0.5) | (stress_mpa > 300)
            yield Fault(odd, field, "is not credible for a bearing of this size")
