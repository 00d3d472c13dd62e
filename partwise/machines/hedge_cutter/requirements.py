"""What a designer may vary."""

from typing import Self

from pydantic import Field, model_validator

from partwise.errors import InputError
from partwise.inputs import Inputs

THESIS = "Pongrac (2017)"
DRAWN_REACH_MM, DRAWN_CUTTER_N = 1730, 310


class Requirements(Inputs):
    """The defaults are those of Pongrac (2017)."""

    cutter_speed_rpm: float = Field(575, ge=200, le=3000, description="Speed of the cutter's crank")
    cutter_torque_nm: float = Field(75, ge=5, le=200, description="Torque at the cutter's crank")
    cutter_weight_n: float = Field(DRAWN_CUTTER_N, ge=100, le=800, description="Of bar and guard")
    reach_mm: float = Field(DRAWN_REACH_MM, ge=1000, le=2500, description="Column to mid-cutter")
    column_length_mm: float = Field(2200, ge=1200, le=3000, description="Length of the column")
    carriage_mass_kg: float = Field(
        102, ge=40, le=200, description="Mass on the rack besides boom and cutter, motor included"
    )
    min_lift_speed_m_s: float = Field(0.02, ge=0.005, le=0.2, description="Lowest lifting speed")
    max_lift_speed_m_s: float = Field(0.04, ge=0.005, le=0.2, description="Highest lifting speed")
    bearing_life_h: float = Field(3000, ge=100, le=1e5, description="Life of the crank's bearings")
    inverter_w: float = Field(400, gt=0, description="Rating of the lift motor's inverter")
    flow_l_min: float = Field(20, ge=5, le=100, description="The most oil that the tractor gives")
    pressure_bar: float = Field(172, ge=50, le=250, description="The highest oil pressure")
    alternator_w: float = Field(1020, gt=0, description="The tractor's electric power")
    tractor_power_kw: float = Field(27.4, gt=0, le=75, description="The tractor's engine power")
    tractor_lift_kg: float = Field(615, gt=0, description="What the tractor's hitch lifts")

    @property
    def boom_mm(self) -> int:
        """The boom ends at the cutter's drive."""
        return round(1422 * self.reach_mm / DRAWN_REACH_MM)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.min_lift_speed_m_s > self.max_lift_speed_m_s:
            raise InputError("is above the highest lifting speed", "min_lift_speed")
        return self
