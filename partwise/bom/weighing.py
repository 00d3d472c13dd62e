"""A machine's mass, as a step of its calculation."""

import math
from typing import Any

from partwise.bom.chapter import Chapter
from partwise.bom.parts_list import PartsList


def listed_kg(parts: PartsList) -> float:
    """The mass of the list so far, without the lines that have none."""
    return math.fsum(line.mass_kg or 0 for line in parts.lines)


def weigh(sheet: Chapter, parts: PartsList, allowance_kg: float) -> float:
    """The mass m of the list so far, with an allowance for what has no mass in it."""
    listed = listed_kg(parts)
    text = f"{allowance_kg:g} kg is allowed for the parts whose mass is not in the list."
    sheet.assume(text if allowance_kg else "Lines without a mass are not counted.")
    return sheet.work("mass_kg", "m = listed + allowance", listed=listed, allowance=allowance_kg)


def scaled_mass(drawn_kg: float, ratio: float, source: str) -> dict[str, Any]:
    """A made part's mass and its source, from a drawn part's and the ratio of their volumes."""
    source = source if math.isclose(ratio, 1) else f"{source}, scaled by volume"
    return {"mass_kg": drawn_kg * ratio if ratio > 0 else None, "source": source}
