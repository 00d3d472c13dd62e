"""The keys of a drive under its stall torque, which also set the least size of each shaft end."""

from functools import cached_property

import numpy as np

from partwise.assemblies.shaft import Coupling
from partwise.assemblies.shaft.fittings import supported_mpa
from partwise.bom.design import NothingFitsError
from partwise.catalog.parts.key import Key
from partwise.catalog.store import Catalog
from partwise.results import Result
from partwise.selectors.key import KeyCheck, verify_key
from partwise.standards.keys import CARRYING_DIAMETERS, HUB_SUPPORT

PEAK_FACTOR = 1.5
"""A key's peak is at least this times the service torque, which so needs no support factor."""
SHORTEST_END = 1.6
"""No bundled motor's or gear unit's shaft end is shorter than this many diameters."""
_KEY_INSET_MM = 4


class Keys:
    """What one standard key carries on a shaft of some steel.

    A `hollow` shaft's own keyway is left out: its unit's peak rating is checked in its place.
    """

    def __init__(self, catalog: Catalog, material: str, *, hollow: bool = False) -> None:
        self._hub = None if hollow else Coupling(at_mm=0, hub_length_mm=1, hub_support=HUB_SUPPORT)
        self.catalog, self.material = catalog, material
        self._allowable: dict[float, float] = {}

    @cached_property
    def _round(self) -> dict[str, np.ndarray]:
        keys = self.catalog.table(Key)
        names = ("d_over_mm", "d_upto_mm", "b_mm", "h_mm", "t1_mm", "l_mm")
        return {name: keys[name][keys["form"] == "A"] for name in names}

    def _section(self, d: float) -> dict[str, np.ndarray]:
        keys = self._round
        fits = (keys["d_over_mm"] < d) & (d <= keys["d_upto_mm"])
        return {name: column[fits] for name, column in keys.items()}

    def allowable_mpa(self, d: float) -> float:
        """The flank pressure in a stall."""
        if d not in self._allowable:
            self._allowable[d] = supported_mpa(self._hub, self.material, d, self.catalog)
        return self._allowable[d]

    def most_nm(self, d: float, hub_mm: float = np.inf) -> float:
        """The most that one key can carry, to pass over hopeless sizes without asking further."""
        keys = self._section(d)
        if not len(keys["h_mm"]):
            return 0.0
        flank = (keys["h_mm"] - keys["t1_mm"]).max() * min(CARRYING_DIAMETERS * d, hub_mm)
        return float(self.allowable_mpa(d) * flank * d / 2000)

    def supplied(
        self, name: str, shaft: tuple[float, float], hub_mm: float, peak_nm: float
    ) -> Result[Key]:
        """The check of the key that comes in a motor's or gear unit's shaft, under a hub."""
        d, length = shaft
        keys = self._section(d)
        within = keys["l_mm"] <= length - _KEY_INSET_MM
        if not len(keys["l_mm"]):
            raise NothingFitsError(name, f"no standard key suits a shaft of {d:g} mm.")
        row = np.where(within, keys["l_mm"], -keys["l_mm"]).argmax()
        b, h, key_mm = (keys[each][row] for each in ("b_mm", "h_mm", "l_mm"))
        request = KeyCheck.parse(
            torque=peak_nm,
            shaft=d,
            count=1,
            allowable=self.allowable_mpa(d),
            carrying_length=min(hub_mm, key_mm - b),
        )
        return verify_key(f"A {b:g}x{h:g}x{key_mm:g}", request, self.catalog)
