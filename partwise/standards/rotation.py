"""Power, torque and speed of a turning shaft."""

import math

from partwise.sheet import Figure

_KW_PER_NM_RPM = math.pi / 30_000

ROUNDING = 1.01
"""A printed torque stands when it is at most this many times what power and speed give."""
DISAGREEMENT = 1.03
"""Beyond this, not even a torque printed to two digits agrees with power and speed."""


def torque_nm(power_kw: Figure, speed_rpm: Figure) -> Figure:
    """T = P/ω = 9549 P/n, in N·m from kW and r/min, for n > 0. By definition of power.

    >>> round(torque_nm(60, 540))
    1061
    """
    return power_kw / (_KW_PER_NM_RPM * speed_rpm)


def power_kw(torque_nm: Figure, speed_rpm: Figure) -> Figure:
    """P = T ω = T n/9549, in kW from N·m and r/min. By definition of power.

    >>> round(power_kw(75, 575), 1)
    4.5
    """
    return _KW_PER_NM_RPM * torque_nm * speed_rpm
