"""What a designer may vary, and the layout that stays."""

from pydantic import Field

from partwise.inputs import Inputs

THESIS = "Medić (2018)"
SCALED = f"mass scaled from {THESIS}"
SHOCK_FACTOR = 1.5
LOG_OFFSET_MM = 140
"""From the blade's axis to the near side of a log."""
HOLDERS = 5
A_MM, B_MM, BLADE_MM = 115, 435, 570
"""Along the saw's shaft, from its pulley."""
BELT_ANGLE_DEG = 40
PULLEY_STEP_MM = 5
"""How much thinner than the bearings' seats the pulley's is."""
ARMS_MM = {"lower": 80, "upper": 145}
"""From each of the drum's bearings to its centre tube."""
TUBE_MM, TUBE_LENGTH_MM = 108, 1480


class Requirements(Inputs):
    """The defaults are those of Medić (2018), who leaves out the logs' own mass."""

    log_diameter_mm: float = Field(150, ge=60, le=200, description="Diameter of the thickest log")
    log_mass_kg: float = Field(10, ge=0, le=40, description="Mass of one log; the drum holds five")
    wood_factor: float = Field(
        1.7, ge=1, le=2.5, description="Factor on the cutting resistance for the kind of wood"
    )
    tooth_feed_mm: float = Field(0.06, ge=0.03, le=0.12, description="Feed for each tooth")
    rim_speed_m_s: float = Field(50, ge=40, le=60, description="Speed of the teeth")
    start_time_s: float = Field(1, ge=0.2, le=10, description="Time for the drum to reach speed")
    bearing_life_h: float = Field(3000, gt=0, le=1e6, description="Life of the rolling bearings")
    castors: int = Field(4, ge=4, le=8, description="Number of castors")
    max_mass_kg: float = Field(1000, gt=0, description="Greatest mass of the empty machine")
