"""What is asked of the ditcher."""

from typing import Self

from pydantic import Field, model_validator

from partwise.errors import InputError
from partwise.inputs import Inputs

THESIS, TAKE_OFF_RPM = "Žulić (2016)", 540.0


class Requirements(Inputs):
    """The duty. The rotors' diameter and the 540 r/min of the take-off belong to the layout."""

    power_kw: float = Field(18, ge=5, le=45, description="Power drawn from the take-off")
    tractor_power_kw: float = Field(45, ge=16, le=100, description="Power of the tractor")
    rotor_speed_rpm: float = Field(90, ge=60, le=120, description="Highest speed of the rotors")
    travel_speed_m_h: float = Field(1000, ge=100, le=3500, description="Speed along the ditch")
    knives: int = Field(12, ge=8, le=12, description="Knives on the rim of each rotor")
    shock_factor: float = Field(1.3, ge=1, le=2.5, description="Factor on the loads, for shocks")
    bearing_life_h: float = Field(3000, ge=100, le=100_000, description="Life of every bearing")

    @model_validator(mode="after")
    def _driven(self) -> Self:
        if self.power_kw > self.tractor_power_kw:
            raise InputError("is more than the tractor has; raise tractor_power too", "power")
        return self
