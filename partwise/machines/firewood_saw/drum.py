"""The drum: its torque, its drive, and the forces on its bearings."""

import math
from functools import partial
from typing import Any, NamedTuple

from partwise import Candidate, select_coupling, select_gearbox, select_motor
from partwise.assemblies.keys import Keys
from partwise.bom.chapter import Chapter
from partwise.bom.design import Chosen, Design
from partwise.bom.transmission import coupling_hub_mm
from partwise.machines.firewood_saw.belts import belt_stage
from partwise.machines.firewood_saw.requirements import HOLDERS, LOG_OFFSET_MM, THESIS, Requirements

COUPLING_FACTOR = 2.5
# From the thesis's CAD model: the empty drum's weight and inertia, its tilt, the logs' radius in m.
_DRUM: dict[str, Any] = {"G0": 4340, "J0": 139.7, "γ": 30, "r": 0.4, "z": HOLDERS}
_GEAR_EFFICIENCY, _BELT_EFFICIENCY = 0.45, 0.95
_INPUT_SHAFTS_MM = (14, 16, 19, 24, 28, 38)
_SHAFT_STEEL = "C45+N"
_Drive = tuple[Chosen[Any], Chosen[Any]]


class Drum(NamedTuple):
    """What turns the drum, and its `loads` Fl, Fu and Fa: lower, upper and axial."""

    motor: Chosen[Any]
    belt: Chosen[Any]
    gearbox: Chosen[Any]
    torque_nm: float
    jam_nm: float
    loads: Chapter


def work_out_drum(design: Design, need: Requirements, blade: Chosen[Any]) -> Drum:
    """From the feed of the cut to the drum's drive and the forces on its bearings."""
    sheet = design.calculation("drum", **_DRUM, m=need.log_mass_kg, h=need.log_diameter_mm)
    speed = sheet.work("speed_rpm", "n = 60 × u/(2 × π × r)", u=blade["feed_m_s"])
    # A pinned blade may be too small to reach the log's middle; its own check says so.
    reach = {"a": LOG_OFFSET_MM, "D": blade["diameter_mm"]}
    sheet.work("engagement_deg", "φ = arccos(min(1, (2 × a + h)/D))", **reach)
    cut = {"Ft": blade["tangential_force_n"], "Fr": blade["radial_force_n"]}
    sheet.work("feed_force_n", "Fu = Ft × cos φ° + Fr × sin φ°", THESIS, **cut)
    sheet.work("cutting_torque_nm", "Tc = Fu × r")
    sheet.work("inertia_kgm2", "J = J0 + z × m × r²")
    sheet.work("starting_torque_nm", "Ts = J × π × n/(30 × t)", t=need.start_time_s)
    # Two or three neighbouring logs of five are the worst of any filling.
    sheet.work("unbalance_torque_nm", "Tu = 2 × cos (180/z)° × m × g × r × cos γ°")
    torque = sheet.work("torque_nm", "T = Tc + Ts + Tu")
    note = "the logs' weight is left out; set log_mass to count it"
    sheet.warn("logs", note, "statics", where=not need.log_mass_kg)
    note = "the holders are drawn for logs of 150 mm; redraw them"
    sheet.warn("log holders", note, THESIS, where=need.log_diameter_mm > 150)
    sheet.assume("The drum is the one drawn for logs of 150 mm. Friction on the logs is left out.")

    sheet = design.calculation("drum_power", T=torque, n=speed, ηb=_BELT_EFFICIENCY)
    power = sheet.work("power_kw", "P = π/30000 × T × n/(ηg × ηb)", ηg=_GEAR_EFFICIENCY)
    sheet.work("gearbox_input_rpm", "n1 = i × n", i=100)
    sheet.assume(f"The gearbox's efficiency is {_GEAR_EFFICIENCY:g}, as of a slow worm gear.")
    duty = {"power": power, "max_speed": 1000, "service_factor": 1.1, "top": 1}
    motor = design.choose("drum_motor", select_motor, duty)
    # Where no gearbox bears a jam, a weaker one is taken with a warning.
    belt, gearbox = design.first("gearbox", (True, False), partial(_drive, design, motor, sheet))

    loads = design.calculation("drum_loads", **_DRUM, m=need.log_mass_kg)
    loads.work("weight_n", "G = G0 + z × m × g")
    loads.work("lower_radial_n", "Fl = 0.41 × G × cos γ°", THESIS)
    loads.work("upper_radial_n", "Fu = 0.59 × G × cos γ°", THESIS)
    loads.work("axial_n", "Fa = G × sin γ°")
    loads.assume("The lower bearing locates the drum. The cutting forces on both are left out.")
    stall = design.calculation("stall", "The drum's stall")
    jam = _jam_nm(stall, motor, belt["ratio"], gearbox.part)
    return Drum(motor, belt, gearbox, torque, jam, loads)


def _drive(design: Design, motor: Chosen[Any], duty: Chapter, jam_proof: bool) -> _Drive:
    """No geared motor turns this slowly, so a belt stage comes before a gearbox."""
    # The centres grow with the large pulley, from the thesis's 350 mm at a ratio of 3.
    ratio, gearbox = motor["speed_rpm"] / duty["n1"], partial(_gearbox, motor, duty, jam_proof)
    driven = {"output_speed": duty["n1"], "centre": max(350, round(90 * ratio, -1))}

    def stage(shaft_mm: float) -> _Drive:
        power = duty["P"] * _BELT_EFFICIENCY
        belt, _ = belt_stage(design, "drum_belt", motor, power, driven_shaft=shaft_mm, **driven)
        fed = {"input_shaft": shaft_mm, "input_radial_load": belt["shaft_load_n"]}
        return belt, gearbox(design, belt["ratio"], **fed)

    # The pulley's bush is bought for the gearbox's shaft, so the likely one's is tried first.
    likely = gearbox(design.trial(), ratio)["input_shaft_mm"]
    shafts = sorted(_INPUT_SHAFTS_MM, key=lambda d: d != likely)
    return design.size("gearbox_input_shaft", shafts, stage)


def _gearbox(
    motor: Chosen[Any], duty: Chapter, jam_proof: bool, design: Design, ratio: float, **fed: float
) -> Chosen[Any]:
    """A unit with a solid shaft for the coupling, behind belts of this ratio."""
    output = {"torque": duty["T"], "min_speed": 0.9 * duty["n"], "max_speed": 1.05 * duty["n"]}
    fed |= {"input_torque": _rated_torque_nm(motor) * ratio, "efficiency": _GEAR_EFFICIENCY}
    fed |= {"input_speed": motor["speed_rpm"] / ratio, "service_factor": 1.25, "top": 30}
    # A pinned unit's doubts show as checks.
    keys, pinned = Keys(design.catalog, _SHAFT_STEEL), design.is_pinned("gearbox")

    def suits(found: Candidate[Any]) -> bool:
        peak, end = found.values.get("peak_rating_nm") or 0, found.part.output_shaft_mm or 0
        jam = _jam_nm(Chapter(), motor, ratio, found.part) * jam_proof
        bears = bool(found.part.input_shaft_mm) and jam <= min(peak, keys.most_nm(end))
        return found.part.output_kind != "hollow" and (bears or pinned)

    needs = (
        f"one with a solid output and a known input shaft{', which bears a jam' * jam_proof}",
        suits,
    )
    kind = None if pinned else "solid"
    return design.choose("gearbox", select_gearbox, output | fed, output_kind=kind, needs=needs)


def _rated_torque_nm(motor: Chosen[Any]) -> float:
    """As a load on what follows, the printed torque counts even where it is rounded up."""
    return max(motor["available_torque_nm"], float(motor.part.torque_nm or 0))


def _jam_nm(sheet: Chapter, motor: Chosen[Any], belt_ratio: float, gearbox: Any) -> float:
    """What reaches the coupling when a log stops the drum."""
    breakdown = motor.candidate.values.get("breakdown_torque_nm") or 0
    missing = "no figure for the motor; a jam may bring more than its rated torque"
    sheet.unchecked("breakdown torque", missing, "maker's rating", where=not breakdown)
    missing = f"no figure for the gearbox; above {_GEAR_EFFICIENCY:g} a jam brings more"
    sheet.unchecked("efficiency", missing, "maker's rating", where=not gearbox.efficiency)
    η, i = _BELT_EFFICIENCY * (gearbox.efficiency or _GEAR_EFFICIENCY), belt_ratio * gearbox.ratio
    torques = {"Tn": _rated_torque_nm(motor), "Tb": breakdown}
    return sheet.work("torque_nm", "Tj = max(Tn, η × Tb) × i", η=η, i=i, **torques)


def choose_coupling(design: Design, drum: Drum, *seats_mm: float) -> Chosen[Any]:
    """The jaw coupling between the gearbox and the lower stub, whose seat may be known."""
    other = drum.gearbox.part.output_shaft_mm
    duty = {"torque": drum.torque_nm, "speed": drum.gearbox["output_speed_rpm"], "type": "jaw"}
    duty |= {"service_factor": COUPLING_FACTOR, "shaft": (other, *seats_mm) if other else seats_mm}
    # A pinned one that a jam overloads gets a warning.
    needed = 0 if design.is_pinned("coupling") else drum.jam_nm
    bears = "one that bears a jam", lambda found: (found.part.max_torque_nm or 0) >= needed
    return design.choose("coupling", select_coupling, duty, top=20, needs=bears)


def check_jam(design: Design, drum: Drum, coupling: Chosen[Any]) -> None:
    """What the motor does to the coupling, the gears and their key when a log stops the drum."""
    sheet, gearbox = design.calculation("jam", "A jammed drum", Tj=drum.jam_nm), drum.gearbox
    sheet.step("torque_nm", drum.jam_nm, "the stall")
    end = gearbox["output_shaft_mm"], coupling_hub_mm(coupling)
    key = Keys(design.catalog, _SHAFT_STEEL).most_nm(*end)
    for name, most, reference in (
        ("coupling", coupling["max_torque_nm"], "DIN 740-2"),
        ("gearbox", gearbox.candidate.values.get("peak_rating_nm") or math.nan, "maker's rating"),
        ("gearbox's key", key or math.nan, "DIN 6892"),
    ):
        note = f"the motor can overload the {name}; limit the torque"
        sheet.advise(f"{name} in a jam", "Tj ≤ T_max", "N·m", reference, note, T_max=most)
