"""Factors for jaw couplings: DIN 740-2 as the Chiaravalli catalogue prints it.

The rated torque must reach T St, and the maximum torque must reach the peak times St Sz SA.
"""

from collections.abc import Mapping
from typing import Literal

from partwise.errors import InputError

Shocks = Literal["uniform", "light", "medium", "heavy"]

SHOCK_FACTORS: dict[Shocks, float] = {"uniform": 1.5, "light": 1.5, "medium": 1.8, "heavy": 2.2}
"""SA. The table begins at light shocks, so a uniform load takes their figure."""

SERVICE_FACTORS: dict[Shocks, float] = {"uniform": 1.25, "light": 1.5, "medium": 2.0, "heavy": 2.5}
"""One factor on the running torque of an electric drive, for when the peak is unknown."""


def _step(table: Mapping[int, float], value: float, field: str, unit: str) -> float:
    for limit, factor in table.items():
        if value <= limit:
            return factor
    raise InputError(f"the factors of DIN 740-2 end at {max(table)} {unit}", field)


def temperature_factor(temperature_degc: float) -> float:
    """St, in steps up to 80 °C.

    >>> temperature_factor(30), temperature_factor(31), temperature_factor(80)
    (1.0, 1.2, 1.4)
    """
    return _step({30: 1.0, 40: 1.2, 80: 1.4}, temperature_degc, "temperature", "°C")


def start_factor(starts_an_hour: float) -> float:
    """Sz, in steps up to 800 starts an hour.

    >>> start_factor(100), start_factor(250)
    (1.0, 1.4)
    """
    table = {100: 1.0, 200: 1.2, 400: 1.4, 800: 1.6}
    return _step(table, starts_an_hour, "starts", "starts an hour")
