"""The lines of a machine's list that stay as drawn, from a table beside its code."""

import csv
from pathlib import Path

from partwise.bom import hardware
from partwise.bom.parts_list import PartsList


class Drawn:
    """A CSV file of `group, name, quantity, standard, size, material, mass_kg`.

    A part with no standard is made. One with the standard `bought` has no known maker.
    """

    def __init__(self, module_file: str, source: str) -> None:
        self._path, self._source = Path(module_file).with_name("drawn.csv"), source

    def write(self, parts: PartsList, group: str) -> None:
        """List one group's rows."""
        with self._path.open(encoding="utf-8", newline="") as file:
            rows = [row for row in csv.DictReader(file) if row["group"] == group]
        if not rows:
            raise ValueError(f"{self._path.name} has no group {group!r}")
        for row in rows:
            name, quantity, standard = row["name"], int(row["quantity"]), row["standard"]
            size, material = row["size"] or None, row["material"] or None
            mass_kg = float(row["mass_kg"]) if row["mass_kg"] else None
            if not standard:
                parts.made(name, quantity, material, size, mass_kg, source=self._source)
            elif not _fastener(parts, name, quantity, standard, row["size"], row["material"]):
                bought = name, quantity, None if standard == "bought" else standard, size, mass_kg
                parts.standard(*bought, material=material, source=self._source)


def _fastener(
    parts: PartsList, name: str, quantity: int, standard: str, size: str, grade: str
) -> bool:
    """List it from the catalogue, if that has its standard."""
    thread, _, length = size.removeprefix("M").partition("x")
    if standard in ("ISO 4014", "ISO 4017", "ISO 4762"):
        hardware.bolts(parts, name, quantity, standard, float(thread), float(length), grade)
    elif standard == "ISO 4032":
        hardware.nuts(parts, name, quantity, float(thread), grade)
    elif standard == "ISO 7089":
        hardware.washers(parts, name, quantity, float(thread))
    else:
        return False
    return True
