"""A belt drive search over the whole catalogue against a warm bearing selection."""

import sys
from functools import partial

from common import median_seconds, scratch_catalog, within

from partwise.selectors.bearing import BearingRequest, select_bearing
from partwise.selectors.belt import BeltRequest, select_belt

BEARING = BearingRequest.parse(load="5kN", life="20000h", speed=1450)
# Most pulley pairs lie near ratio 1, and most stock lengths near these centres.
DUTIES = {
    "saw drive": {"power": 5.5, "speed": 2930, "output_speed": 1650, "centre": 300},
    "most combinations": {"power": 4, "speed": 1450, "output_speed": 1400, "centre": 600},
    "nothing fits": {"power": 900, "speed": 1450, "output_speed": 1400, "centre": 600},
}

with scratch_catalog():
    jobs = [partial(select_bearing, BEARING)] + [
        partial(select_belt, BeltRequest.parse(duty, line="any", driver_shaft=38, driven_shaft=40))
        for duty in DUTIES.values()
    ]
    median_seconds(*jobs, rounds=1)
    bearing, *belts = median_seconds(*jobs, rounds=31)
print(f"bearing {1000 * bearing:.1f} ms, belts {', '.join(f'{1000 * t:.0f}' for t in belts)} ms")
ratios = [within(name, taken / bearing, 50) for name, taken in zip(DUTIES, belts, strict=True)]
sys.exit(not all(ratios))
