"""Where things sit on the four shafts. With the thesis's gears, these are the thesis's places."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from partwise.bom.parts_list import Lines
from partwise.machines.rotary_ditcher.gears import Flow, Gears, hub_mm
from partwise.machines.rotary_ditcher.rotor import RotorForces

CARDAN_AT_MM, CARDAN_HUB_MM, CARDAN_KG = -95, 40, 6
ROTOR_HUB_MM = 73
OUTER_AT_MM, INNER_AT_MM = 73, 178
"""A rotor shaft's supports, from the middle of the rotor."""


class Duty(NamedTuple):
    """What all shafts are sized for."""

    flow: Flow
    gears: Gears
    rotor: RotorForces
    life_h: float


class Shaft(NamedTuple):
    """What the rest of the machine needs to know of a finished shaft."""

    span_mm: float
    bores_mm: Mapping[str, float]
    """Of each hub that is a part of its own."""
    journal_mm: float
    housing_bore_mm: float
    seal_mm: float
    list_parts: Lines


class Shafts(NamedTuple):
    """Shafts 1, 2, A and B, and the steel of their bevel gears."""

    input: Shaft
    centre: Shaft
    a: Shaft
    b: Shaft
    bevel_steel: str


def centre_places_mm(gears: Gears, before: float, after: float) -> tuple[float, ...]:
    """The spur wheel, pinions B and A, and the far bearing, with that room beyond the hubs."""
    spur, a, b = gears.spur, gears.a, gears.b
    radius_a, radius_b = a["wheel_mean_diameter_mm"] / 2, b["wheel_mean_diameter_mm"] / 2
    wheel = hub_mm(spur) / 2 + before
    # Bevel wheel A reaches past pinion B, and must clear the spur wheel.
    reach = max(a["wheel_tip_diameter_mm"] / 2 - radius_b, hub_mm(b) / 2)
    at_b = wheel + max(60, math.ceil(hub_mm(spur) / 2 + reach + 10))
    at_a = at_b + math.ceil(radius_a + radius_b + 8)
    return wheel, at_b, at_a, at_a + hub_mm(a) / 2 + after


def wheel_at_mm(gears: Gears, side: str) -> float:
    """The place of a rotor shaft's bevel wheel."""
    a, b = gears.a, gears.b
    # The side housings are alike, so the wheel of the smaller pair stands further out of its own.
    further = max(0, math.floor((a["mean_diameter_mm"] - b["mean_diameter_mm"]) / 2))
    return INNER_AT_MM + max(hub_mm(a), hub_mm(b)) / 2 + 30.5 + further * (side == "b")
