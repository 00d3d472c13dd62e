"""A V-belt stage, as both the saw and the drum have."""

from typing import Any

from partwise import select_belt
from partwise.bom.chapter import Chapter
from partwise.bom.design import Chosen, Design


def belt_stage(
    design: Design, role: str, motor: Chosen[Any], power_kw: float, **driven: float
) -> tuple[Chosen[Any], Chapter]:
    """A belt drive for all of the motor's power, and its least forces at `power_kw`."""
    driver = {"power": motor["power_kw"], "speed": motor["speed_rpm"], "top": 1}
    duty = {**driver, **driven, "driver_shaft": motor.part.shaft_mm}
    belt = design.choose(role, select_belt, duty, service_factor=1.1)
    small, large = sorted((belt["driver_mm"], belt["driven_mm"]))
    sheet = design.calculation(f"{role}_forces", a=driven["centre"], d=small, D=large, μ=0.75)
    sheet.work("lean_deg", "γ = arcsin(min(1, (D - d)/(2 × a)))")
    sheet.work("rough_length_mm", "L = 2 × a × cos γ° + π × (D + d)/2 + γ° × (D - d)")
    sheet.work("torque_nm", "T = 30000/π × P/n", P=power_kw, n=belt["output_speed_rpm"])
    sheet.work("pull_n", "F = 2000 × T/d2", d2=belt["driven_mm"])
    sheet.work("tight_span_n", "F1 = F/(1 - exp(-μ × β°))", "Eytelwein", β=belt["wrap_deg"])
    sheet.work("slack_span_n", "F2 = F1 - F")
    sheet.work("least_shaft_load_n", "FR = √(F1² + F2² - 2 × F1 × F2 × cos β°)", "Eytelwein")
    return belt, sheet
