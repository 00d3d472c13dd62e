"""Masses that both the calculation and the list need, from the thesis's drawings."""

from typing import NamedTuple

from partwise.machines.rotary_ditcher.gears import Pair, hub_mm
from partwise.standards.stock import round_kg

# Pitch diameter, hub length and bore in mm, and kg.
_DRAWN_GEARS = {
    ("spur", ""): (50, 42, 35, 0.318),
    ("spur", "wheel_"): (120, 42, 42, 2.769),
    ("bevel_a", ""): (72, 24, 38, 0.407),
    ("bevel_a", "wheel_"): (180, 24, 40, 2.356),
    ("bevel_b", ""): (56, 24, 0, 0.31),
    ("bevel_b", "wheel_"): (140, 24, 40, 1.346),
}
INNER_KNIVES = OUTER_KNIVES = 4


class Blank(NamedTuple):
    """A gear's stock size and mass."""

    tip_mm: float
    length_mm: float
    mass_kg: float
    drawn_kg: float


def gear_blank(pair: Pair, bore_mm: float, *, wheel: bool = False) -> Blank:
    """A gear, with the drawn one's mass scaled by the volume inside its pitch circle."""
    prefix, length = "wheel_" if wheel else "", hub_mm(pair)
    *drawn, kg = _DRAWN_GEARS[pair.role, prefix]
    pitch = pair[f"{prefix}pitch_diameter_mm"]
    # A pinned gear may be smaller than its shaft. It then fails its rim check, and weighs little.
    volume = round_kg(pitch, length, min(bore_mm, 0.9 * pitch))
    return Blank(pair[f"{prefix}tip_diameter_mm"], length, kg * volume / round_kg(*drawn), kg)


def rotor_pieces(knives: int) -> list[tuple[str, int, str, str, float]]:
    """A rotor without its hub and bolts: name, quantity, steel, stock, and the kg of one."""
    return [
        ("Centre disc", 1, "E295", "Ø600/Ø61x10", 21.966),
        ("Outer ring", 1, "E295", "Ø700/Ø526x120", 21.299),
        ("Inner ring", 1, "E295", "Ø530/Ø470x54", 2.180),
        ("Rim knife holder", knives, "E295", "118x85x6", 0.271),
        ("Inner knife holder", INNER_KNIVES, "E295", "186x161x6", 0.637),
        ("Outer knife holder", OUTER_KNIVES, "E295", "184x50x6", 0.349),
        ("Inner holder's brace", INNER_KNIVES, "E295", "143x129x55", 0.338),
        ("Rim knife", knives, "C105W1", "100x50x8", 0.254),
        ("Inner knife", INNER_KNIVES, "C105W1", "135x90x8", 0.582),
        ("Outer knife", OUTER_KNIVES, "C105W1", "170x55x8", 0.480),
    ]
