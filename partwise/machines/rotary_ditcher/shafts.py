"""The four shafts, as the shaft designer is asked for them. y is up and z across."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from partwise import select_pto
from partwise.assemblies.shaft import ShaftDesign
from partwise.assemblies.shaft.adding import add_shaft, slug
from partwise.bom.bill import Section
from partwise.bom.design import Design, NothingFitsError, failure
from partwise.bom.handbook import reduced_moment_nm
from partwise.bom.parts_list import Lines, PartsList
from partwise.bom.pins import Pin
from partwise.catalog.parts.bearing import Bearing
from partwise.catalog.parts.spline import Spline
from partwise.machines.rotary_ditcher import first_size, layout, listing
from partwise.machines.rotary_ditcher.gears import Flow, Gears, Pair, choose_gears, hub_mm
from partwise.machines.rotary_ditcher.layout import Duty, Shaft, Shafts
from partwise.machines.rotary_ditcher.masses import gear_blank
from partwise.machines.rotary_ditcher.requirements import TAKE_OFF_RPM, Requirements
from partwise.machines.rotary_ditcher.rotor import TILT_DEG, TILT_SIN, RotorForces
from partwise.units import GRAVITY_M_S2

SHOCKS_REACH_THE_DRIVE, ROTOR_KG, WHOLE_CUT, SHORT_THROATS = True, None, False, ""
"""The rules for selecting. `published` has the same public names, with the thesis's."""
_SPUR_STEEL, _BEVEL_STEEL, _TRIES = "42CrMo4+QT", "18CrNiMo7-6", 5
_LEAST_SLIP, _LEAST_INPUT_MM = 1.25, 34
_JOINTS = {"spline": "spline", "key": "key", "woodruff_key": "woodruff"}


def cardan(design: Design, need: Requirements, flow: Flow) -> Lines:
    """The take-off, and the slip clutch that bounds the torque when a rotor meets a stone."""
    pto = design.choose(
        "pto", select_pto, title="Power take-off", power=need.power_kw, speed=TAKE_OFF_RPM
    )
    sheet = design.calculation("clutch", k=_slip_factor(flow), T=flow.cardan_nm)
    slips = sheet.work("torque_nm", "Ts = min(k × T, T_max)", T_max=pto["max_torque_nm"])
    sheet.assume("A jammed rotor takes it all: the shafts' peak, and twice the teeth's load.")
    return lambda parts: parts.chosen(f"Cardan shaft, slipping at {slips:.0f} N·m", 1, pto)


def _slip_factor(flow: Flow) -> float:
    return max(flow.service, _LEAST_SLIP)


def drive(design: Design, flow: Flow, forces: RotorForces, life_h: float) -> tuple[Gears, Shafts]:
    """The least gears that are strong enough, and leave room for the shafts that they need."""
    least: dict[str, float] = {}
    for _ in range(_TRIES):
        trial = design.trial()
        try:
            duty = Duty(flow, choose_gears(trial, flow, least, dynamic=True), forces, life_h)
            first, centre = _input_shaft(trial, duty), _centre_shaft(trial, duty)
        except NothingFitsError:
            design.keep(trial)
            raise
        if not (
            cramped := [x for x in _cramped(trial, duty.gears) if not design.is_pinned(x.role)]
        ):
            break
        least |= {pair.role: 1.01 * pair.part.module_mm for pair in cramped}
    design.keep(trial)
    return duty.gears, Shafts(first, centre, *_rotor_shafts(design, duty), _BEVEL_STEEL)


def _cramped(design: Design, gears: Gears) -> list[Pair]:
    """The pairs whose pinion has a thin rim, or keeps its shaft from being stiff enough."""
    doubts = [(x.role, c) for x in design.sections() for c in x.checks if c.status != "pass"]
    pinions = {"spur pinion": gears.spur, "pinion B": gears.b, "pinion A": gears.a}
    thin = [
        x for name, x in pinions.items() if any(c.name == f"{name} gear rim" for _, c in doubts)
    ]
    weak = {role for role, check in doubts if check.blocks and not design.is_pinned(role)}
    return thin or [gears.spur] * ("shaft_1" in weak) + [gears.b, gears.a] * ("shaft_2" in weak)


def _input_shaft(design: Design, duty: Duty) -> Shaft:
    """Shaft 1, from the cardan to the spur pinion, which is cut on it."""
    flow, spur = duty.flow, duty.gears.spur
    middle = hub_mm(spur) / 2 + _room_mm(duty)
    cardan = {"name": "input", "at": layout.CARDAN_AT_MM, "hub_length": layout.CARDAN_HUB_MM}
    cardan |= {"torque": flow.cardan_nm, "mass": layout.CARDAN_KG / 2}
    if not any(map(design.is_pinned, ("shaft_1", "shaft_1_bearings", "input_spline"))):
        cardan["min_seat"] = _LEAST_INPUT_MM  # As thick as a take-off, for an ordinary yoke.
    pinion = _gear(design, "spur pinion", spur, usual="integral")
    shaft = {
        "name": "Shaft 1",
        "material": _SPUR_STEEL,
        "speed": TAKE_OFF_RPM,
        "support": _tapered(0, 2 * middle),
        "coupling": [cardan | {"joint": "spline", "hub_material": "C45+QT"}],
        "spur_gear": [pinion | {"at": middle, "torque": -flow.spur_pinion_nm, "mesh_angle": 180}],
        "torque": [{"name": "losses", "at": 0}],
    }
    roles = {"A and B bearings": "shaft_1_bearings", "A shoulder": "shaft_1_journal"}
    roles |= _hub_roles("input", "shaft_1_end") | _hub_roles("spur pinion", "shaft_1_pinion_seat")
    places = {"input journal": 10, "pinion seat": middle, "far journal": 2 * middle - 10}
    assumed = f"The cardan shaft weighs {layout.CARDAN_KG} kg, and does not push or bend."
    return _add(design, duty, shaft, roles, places, assumed)


def _centre_shaft(design: Design, duty: Duty) -> Shaft:
    """Shaft 2, with the spur wheel and both bevel pinions, which mesh on opposite sides."""
    flow, gears, room = duty.flow, duty.gears, _room_mm(duty)
    at_wheel, at_b, at_a, span = layout.centre_places_mm(gears, room, room)
    wheel, drives = _gear(design, "spur wheel", gears.spur), {"torque": -flow.bevel_pinion_nm}
    b = _gear(design, "pinion B", gears.b, usual="integral") | drives
    a = _gear(design, "pinion A", gears.a) | drives
    thrust_a, thrust_b = (pair["axial_force_n"] / flow.service for pair in (gears.a, gears.b))
    shaft = {
        "name": "Shaft 2",
        "material": _BEVEL_STEEL,
        "speed": flow.centre_rpm,
        "support": [
            {"at": 0, "role": "locating", "type": "spherical_roller"},
            {"at": span, "role": "floating", "type": "spherical_roller", "min_axial": thrust_a},
        ],
        "spur_gear": [wheel | {"at": at_wheel, "torque": flow.spur_wheel_nm, "mesh_angle": 0}],
        "bevel_gear": [
            b | {"at": at_b, "apex": "right", "mesh_angle": 90 + TILT_DEG},
            a | {"at": at_a, "apex": "left", "mesh_angle": 270 - TILT_DEG},
        ],
        "torque": [{"name": "losses", "at": at_b}],
        "force": [{"name": "one rotor idle", "at": 0, "axial": -min(thrust_a, thrust_b)}],
    }
    roles = {"A bearing": "shaft_2_bearing_a", "A shoulder": "shaft_2_first_journal"}
    roles |= {"B bearing": "shaft_2_bearing_b", "B shoulder": "shaft_2_last_journal"}
    roles |= _hub_roles("spur wheel", "shaft_2_wheel_seat", "shaft_2_wheel_shoulder")
    roles |= _hub_roles("pinion A", "shaft_2_pinion_seat", "shaft_2_pinion_shoulder")
    roles |= {"pinion B face": "shaft_2_body"}
    places = {"first journal": 10, "wheel seat": at_wheel, "body": at_b}
    places |= {"pinion seat": at_a, "last journal": span - 10}
    assumed = "A takes one pinion's whole thrust if a rotor runs idle, and B until its ring slides."
    return _add(design, duty, shaft, roles, places, assumed, "Shaft 2 with pinion B")


def _rotor_shafts(design: Design, duty: Duty) -> tuple[Shaft, Shaft]:
    """Shafts A and B. B has the larger tooth force and arm, and sets the end that both have."""
    pinned, end = design.pinned_size("rotor_shafts"), None
    if pinned and not design.is_pinned("rotor_spline"):
        majors = design.catalog.table(Spline)["major_diameter_mm"]
        end = float(max(majors[majors <= pinned], default=pinned))
    b = _rotor_shaft(design, duty, "b", duty.gears.b, end)
    a = _rotor_shaft(design, duty, "a", duty.gears.a, b.bores_mm["rotor"])
    size = pinned or b.bores_mm["rotor"]
    values = {"size_mm": size, "spline_mm": b.bores_mm["rotor"]}
    fault = (failure("spline", "it is larger than the end"),) if values["spline_mm"] > size else ()
    section = Section("rotor_shafts", "Ends of the rotor shafts", values, checks=fault)
    design.record(section, Pin(f"{size:.12g}"))
    return a, b


def _rotor_shaft(design: Design, duty: Duty, side: str, pair: Pair, end_mm: float | None) -> Shaft:
    """x runs from the rotor to the wheel, so that bearing B is the inner one."""
    flow, forces, role, letter = duty.flow, duty.rotor, f"shaft_{side}", side.upper()
    outer, inner = layout.OUTER_AT_MM, layout.INNER_AT_MM
    wheel = _gear(design, f"wheel {letter}", pair)
    wheel |= {"at": layout.wheel_at_mm(duty.gears, side), "torque": flow.bevel_wheel_nm}
    rotor = {"name": "rotor", "at": 0, "hub_length": layout.ROTOR_HUB_MM, "seat": end_mm}
    rotor |= {"torque": -flow.rotor_nm, "mass": forces.weight_n / GRAVITY_M_S2}
    # The designer puts the shocks on again.
    rotor |= {"y": -forces.tangential_n / flow.service, "z": forces.normal_n / flow.service}
    # The rotor hangs on the bolt in the shaft's end.
    hanging = (forces.weight_n + GRAVITY_M_S2 * wheel["mass"]) * TILT_SIN
    shaft = {
        "name": f"Shaft {letter}",
        "material": "E360",
        "speed": flow.rotor_rpm,
        "rotation": "anticlockwise",
        "arrangement": "back-to-back",
        "cleanliness": _cleanliness(design, f"{role}_bearings"),
        "support": _tapered(outer, inner),
        "hub": [rotor | {"joint": "spline", "hub_material": "E295"}],
        "force": [{"name": "bolt", "at": -math.ceil(layout.ROTOR_HUB_MM / 2), "axial": -hanging}],
        "bevel_gear": [wheel | {"apex": "right", "mesh_angle": 270}],
        "torque": [{"name": "losses", "at": outer}],
    }
    roles = {"A and B bearings": f"{role}_bearings", "rotor spline": "rotor_spline"}
    roles |= {"A seat": f"{role}_outer_journal", "B seat": f"{role}_inner_journal"}
    roles |= _hub_roles(f"wheel {letter}", f"{role}_wheel_seat", f"{role}_wheel_shoulder")
    places = {"outer journal": outer, "middle": (outer + inner) / 2, "inner journal": inner}
    assumed = "Bearing A is the outer one. The inner one, B, takes the wheel's thrust."
    return _add(design, duty, shaft, roles, places, assumed)


def _cleanliness(design: Design, role: str) -> str | None:
    """So slow a shaft has a thin oil film. Its modified life needs a fatigue load limit."""
    pin, table = design.pin(role) or Pin(), design.catalog.table(Bearing)
    named = (table.rows_named(str(x)) for x in (pin.name, pin.options.get("partner")) if x)
    rows = [row for each in named for row in each if pin.maker in (None, table["maker"][row])]
    return "normal" if not pin.name or (rows and all(table["fatigue_limit_kn"][rows] > 0)) else None


def _room_mm(duty: Duty) -> float:
    """From a hub's face to its support: half a bearing, and a ring or nut."""
    return max(29, math.ceil(3.3 * math.cbrt(duty.flow.service * duty.flow.spur_wheel_nm)))


def _tapered(*places_mm: float) -> list[dict[str, Any]]:
    return [{"at": x, "role": "opposed", "type": "tapered_roller"} for x in places_mm]


def _gear(design: Design, name: str, pair: Pair, usual: str = "spline") -> dict[str, Any]:
    """A gear's size and joint. Its hub is too short for a key, unless one is pinned."""
    wheel, spur = "wheel" in name, pair.part.type == "spur"
    prefix = "wheel_" * wheel
    pinned = (x for kind, x in _JOINTS.items() if design.is_pinned(f"{slug(name)}_{kind}"))
    gear = {"name": name, "hub_length": hub_mm(pair), "joint": next(pinned, usual)}
    if gear["joint"] != "integral":
        gear["hub_material"] = _SPUR_STEEL if spur else _BEVEL_STEEL
        gear["mass"] = gear_blank(pair, 0, wheel=wheel).mass_kg
    if spur:
        size = pair[f"{prefix}pitch_diameter_mm"]
        return gear | {"pitch_diameter": size, "module": pair.part.module_mm}
    return gear | {
        "mean_diameter": pair[f"{prefix}mean_diameter_mm"],
        "cone_angle": pair[f"{prefix}cone_angle_deg"],
        "module": pair["mean_module_mm"],
        "face_width": pair.part.width_mm,
    }


def _hub_roles(name: str, seat: str, shoulder: str = "") -> dict[str, str]:
    """The roles of a hub's joint and notches."""
    roles = {f"{name} {x}": slug(f"{name} {x}") for x in ("spline", "key", "Woodruff key")}
    notches = {"spline root": seat, "keyway": seat, "shoulder": shoulder}
    return roles | {f"{name} {notch}": role for notch, role in notches.items()}


def _add(
    design: Design,
    duty: Duty,
    own: Mapping[str, Any],
    roles: Mapping[str, str],
    places_mm: Mapping[str, float],
    assumed: str,
    title: str | None = None,
) -> Shaft:
    """Design a shaft in its oil bath. The thesis's figures follow, with the shocks, to compare."""
    k, oil = duty.flow.service, {"lubricant": "oil VG460", "temperature": 70}
    factors = {"service_factor": k, "peak_factor": 2 * _slip_factor(duty.flow) / k}
    shaft = ShaftDesign.parse(own, life=duty.life_h, rz=6.3, **factors, **oil)
    added = add_shaft(design, None, shaft, slug(shaft.name), roles=roles)
    held, forces = added.result.mountings, ("y_n", "z_n", "axial_n", "torque_nm")
    acting = added.result.cases[0].acting
    loads = [replace(x, **{key: k * getattr(x, key) for key in forces}) for x in acting]
    sheet = first_size.figures(design, added.role, loads)
    sheet.assume(assumed)
    for name, x_mm in places_mm.items():
        reduced_moment_nm(sheet, loads, name, x_mm)
    bearings = [x.bearing for x in held.values() if x.bearing]
    if shaft.opposed:
        first_size.radial_ratings(sheet, bearings, shaft.speed_rpm, duty.life_h)

    def lines(parts: PartsList) -> None:
        added.list_parts(parts, title)
        for name, choice in added.chosen.items():
            if name.endswith(" spline"):
                listing.spline(parts, name.removesuffix(" spline"), choice)

    bores = {name: x.diameter_mm for name, x in held.items() if x.fit and not x.bearing}
    journal, housing = added.seat_mm("A"), max(x.outer_diameter_mm for x in bearings)
    return Shaft(loads[-1].x_mm - loads[-2].x_mm, bores, journal, housing, journal, lines)
