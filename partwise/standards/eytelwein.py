"""Belt forces at the point of slipping, by Eytelwein's equation as Medić (2018) applies it."""

import math
from typing import NamedTuple

from partwise.errors import InputError


class BeltForces(NamedTuple):
    """The two spans' forces and their resultant on the shaft."""

    tight_n: float
    slack_n: float
    shaft_load_n: float


def belt_forces(pull_n: float, wrap_deg: float, friction: float) -> BeltForces:
    """F1 = F e^(μβ)/(e^(μβ) - 1), F2 = F1 - F and FR = √(F1² + F2² - 2 F1 F2 cos β).

    F = 2T/d is the pull in N, β the small pulley's wrap and μ the effective friction in the
    groove. It is the least load that carries the pull, without centrifugal force; a belt
    tensioned as its maker asks puts more on the shaft (`vbelt.shaft_load`).

    >>> [round(force) for force in belt_forces(352.5, 166.8, 0.75)]
    [397, 45, 441]
    """
    if not 0 <= pull_n < math.inf:
        raise InputError("must be finite and not negative", "pull")
    if not 0 < wrap_deg < 360:
        raise InputError("must lie between 0 and 360°", "wrap")
    if not 0 < friction < math.inf:
        raise InputError("must be finite and above 0", "friction")
    wrap = math.radians(wrap_deg)
    tight = pull_n / -math.expm1(-friction * wrap)
    slack = tight - pull_n
    load = math.hypot(tight - slack * math.cos(wrap), slack * math.sin(wrap))
    return BeltForces(tight, slack, load)
