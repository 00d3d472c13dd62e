"""Bolts and screws, by thread. Length and property class are chosen with the joint."""

from collections.abc import Iterator
from typing import Any, ClassVar, Literal

import numpy as np

from partwise.catalog.part import Fault, Part, column
from partwise.catalog.table import Table
from partwise.errors import InputError
from partwise.sheet import Array
from partwise.standards import fasteners


class Bolt(Part):
    """A head and thread, in any length."""

    shown: ClassVar[dict[str, str]] = {"Head": "head", "P": "p_mm", "Flats": "s_mm", "k": "k_mm"}

    head: Literal["hexagon", "socket"] | None = column("Kind of head")
    fully_threaded: bool | None = column("Whether the thread runs up to the head at every length")
    d_mm: float = column("Nominal thread diameter", "d", "diameter", required=True, gt=0)
    p_mm: float = column("Pitch", "P", "pitch", "Steigung", required=True, gt=0)
    s_mm: float | None = column("Hexagon head across flats", "Schlüsselweite", "SW", gt=0)
    dk_mm: float | None = column("Diameter of a round head", gt=0)
    k_mm: float | None = column("Height of the head", "Kopfhöhe", gt=0)
    b_mm: float | None = column("Length of the thread", "Gewindelänge", gt=0)
    b_upto_mm: float | None = column("Longest bolt that has this length of thread", gt=0)
    dw_mm: float | None = column("Diameter of the bearing face", gt=0)

    @classmethod
    def faults(cls, parts: Table[Any]) -> Iterator[Fault]:
        yield Fault(parts["p_mm"] > parts["d_mm"] / 3, "p_mm", "is too coarse for the diameter")
        for field in ("s_mm", "dk_mm"):
            yield Fault(parts[field] <= parts["d_mm"], field, "is no larger than the thread")

    def computed_mass_kg(self, length_mm: float) -> float | None:
        """The mass at a length under the head, computed from the dimensions; None without them."""
        if not length_mm > 0:
            raise InputError("must be greater than 0", "length")
        mass = float(bolt_masses_kg(Table.of(Bolt, [self]), length_mm)[0])
        return None if np.isnan(mass) else mass


def bolt_masses_kg(parts: Table[Bolt], length_mm: float) -> Array:
    """Each row's computed mass. A thread of unknown length counts as the heavier plain shank."""
    hexagon = parts["head"] == "hexagon"
    threaded = np.where(parts["fully_threaded"] == 1, length_mm, np.nan_to_num(parts["b_mm"]))
    head = np.where(hexagon, parts["s_mm"], parts["dk_mm"])
    return fasteners.bolt_mass_kg(
        parts["d_mm"], parts["p_mm"], length_mm, threaded, head, parts["k_mm"], hexagon
    )
