"""The shafts as Medić (2018) checks them: one shoulder each, by a handbook's charts."""

from functools import partial
from typing import Any

from partwise import select_bearing, select_key, verify_notch, verify_shaft_section
from partwise.bom.design import Chosen, Design
from partwise.bom.parts_list import PartsList
from partwise.machines.firewood_saw import requirements as drawn
from partwise.machines.firewood_saw.drum import COUPLING_FACTOR, Drum, choose_coupling
from partwise.machines.firewood_saw.parts import list_housing, list_stub
from partwise.machines.firewood_saw.requirements import SCALED, SHOCK_FACTOR, Requirements
from partwise.machines.firewood_saw.saw import Saw, check_blade_seat, drive_saw, shaft_loads
from partwise.standards.statics import Load
from partwise.standards.stock import round_kg

MOTOR_FACTOR, CASTOR_SAFETY, ALLOWANCE_KG = 1, 1, 0
_STEP_MM, _BAR_MM = 10, 565
_SEATS_MM = (35, 40, 45, 50, 55, 60, 65, 70)
_ENDS_MM = (19, 22, 24, 28, 30, 35, 38, 42, 45, 48, 55)
_E355 = {"bending_strength": 300, "torsion_strength": 230, "surface_factor": 1}
_ALL_CHARTS = {"shock_factor": SHOCK_FACTOR, "notch_torsion": 1.27, "rounded_modulus": True}
_CHART_KEYS = "diameter", "size_factor", "notch_bending", "safety", "allowable"
_CHARTS = {
    "pulley_end": (30, 0.9, 1.25, 3, 40),
    "blade_end": (30, 0.9, 1.25, 3, 40),
    "lower_shoulder": (40, 0.9, 1.25, 3, 40),
    "upper_shoulder": (40, 0.85, 1.28, 1.5, 75),
}


def saw_shaft(design: Design, parts: PartsList, need: Requirements, saw: Saw) -> Chosen[Any]:
    """Check and list the saw's shaft, and hand back its belts."""

    def seated(d: float) -> tuple[float, str, Chosen[Any], Chosen[Any]]:
        end, bore = d - drawn.PULLEY_STEP_MM, saw.blade["bore_mm"]
        belt, least = drive_saw(design, saw, end)
        at, loads = shaft_loads(design, need, saw, least["FR"], belt["output_speed_rpm"])
        at.assume("The belts are only just tight enough; tensioned as advised they pull more.")
        design.moment_diagram("saw_shaft_moments", loads)
        sheet = check_blade_seat(design, saw, d)
        note = "the listed bar is shorter than the way from pulley to blade"
        sheet.advise("bar", "L ≥ x", "mm", "geometry", note, L=_BAR_MM, x=drawn.BLADE_MM)
        sheet.assume("Each end's shoulder is checked with the moment at the bearing beside it.")
        sheet.assume(
            "The weights of shaft, blade and pulley, and the critical speed, are left out."
        )
        steel = _shoulder(design, "pulley_end", (end, d), at["MA"], at["T"])
        if d > bore:
            _shoulder(design, "blade_end", (bore, d), at["MB"], at["T"])
        load = max(each.radial_n for each in loads[2:])
        return d, steel, _bearing(design, need, "saw", bore=d, load=load, speed=at["n"]), belt

    d, steel, bearing, belt = design.size("saw_shaft", _SEATS_MM, seated)
    stock, mass = f"Ø{d + _STEP_MM:g}x{_BAR_MM}", 5.4 * (d / 35) ** 2
    parts.made("Saw shaft", 1, steel, stock, mass, role="saw_shaft", source=SCALED)
    parts.chosen("Bearing", 2, bearing)
    list_housing(parts, bearing, 2)
    stock, mass = f"Ø{d + _STEP_MM:g}/Ø{d:g}x98", round_kg(d + _STEP_MM, 98, d)
    parts.made("Spacer", 1, "S235JRG2", stock, mass, source="mass computed")
    return belt


def drum_shaft(design: Design, parts: PartsList, need: Requirements, drum: Drum) -> Chosen[Any]:
    """Check and list the drum's two stubs, and hand back its coupling."""

    def stub(end: str, force: Load, d: float) -> tuple[float, str, Chosen[Any]]:
        # The drum's end plate holds the stub with a moment, so its line ends at that value.
        design.moment_diagram(f"{end}_shaft_moments", [force, Load(drawn.ARMS_MM[end])])
        loads = force.y_n * drawn.ARMS_MM[end] / 1000, force.torque_nm, force.axial_n
        steel = _shoulder(design, f"{end}_shoulder", (d, d + _STEP_MM), *loads)
        duty = {
            "load": force.y_n,
            "axial": force.axial_n,
            "speed": drum.gearbox["output_speed_rpm"],
        }
        return d, steel, _bearing(design, need, end, bore=d, static_safety=1, **duty)

    def driven(d: float) -> tuple[tuple[float, str, Chosen[Any]], Chosen[Any], Chosen[Any]]:
        lower = stub("lower", Load(0, drum.loads["Fl"], 0, drum.loads["Fa"], drum.torque_nm), d)
        end = max((x for x in _ENDS_MM if x <= 0.7 * d + 1e-9), default=0.7 * d)
        design.calculation("coupling_seat").step("diameter_mm", end, "the usual end up to 0.7 d")
        coupling = choose_coupling(design, drum, end)
        joint = {"torque": drum.torque_nm, "service_factor": COUPLING_FACTOR, "shaft": end}
        key = design.choose("key", select_key, joint, method="handbook", allowable=80)
        return lower, coupling, key

    lower, coupling, key = design.size("lower_shaft", _SEATS_MM, driven)
    upper = design.size("upper_shaft", _SEATS_MM, partial(stub, "upper", Load(0, drum.loads["Fu"])))
    for end, (d, steel, bearing) in (("lower", lower), ("upper", upper)):
        list_stub(parts, end, steel, d, [(d, drawn.ARMS_MM[end])])
        parts.chosen(f"{end.capitalize()} bearing", 1, bearing)
    parts.chosen("Key", int(key["count"]), key)
    return coupling


def pulley_key(*_: object) -> None:
    """The thesis lists none."""


def _shoulder(
    design: Design,
    role: str,
    mm: tuple[float, float],
    bending: float,
    torque: float,
    axial: float = 0,
) -> str:
    """Check a shoulder, and name its steel. Off the thesis's diameter, DIN 743 stands in."""
    (d, collar), charts = mm, dict(zip(_CHART_KEYS, _CHARTS[role], strict=True))
    if d == charts["diameter"]:
        section = {**_E355, **_ALL_CHARTS, **charts}
        design.verify(role, verify_shaft_section, section, bending=bending, torque=torque)
        return "E355"
    step = {"diameter": d, "shoulder_diameter": collar, "blank_diameter": collar + _STEP_MM}
    made = {"shape": "shoulder", "radius": 1, "rz": 6.3, "material": "S355", "safety": 1.5}
    loads = {"bending_amplitude": SHOCK_FACTOR * bending, "axial_mean": SHOCK_FACTOR * axial}
    # The torque comes and goes with each log, so half of it is amplitude.
    loads |= dict.fromkeys(("torque_mean", "torque_amplitude"), SHOCK_FACTOR * torque / 2)
    design.verify(role, verify_notch, {**step, **made, **loads})
    return "S355"


def _bearing(design: Design, need: Requirements, name: str, **duty: float) -> Chosen[Any]:
    kind = {"life": need.bearing_life_h, "type": "self_aligning_ball"}
    return design.choose(f"{name}_bearing", select_bearing, duty | kind)
