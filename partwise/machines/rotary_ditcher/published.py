"""The thesis's own method: shafts by their first size, and joints by one allowable pressure.

y is up and z across. The sizes and parts are pinned in published.toml.
"""

import math
from collections.abc import Sequence
from typing import Any

from partwise import (
    select_bearing,
    select_bearing_pair,
    select_key,
    select_spline,
    select_woodruff_key,
)
from partwise.assemblies.shaft.adding import slug
from partwise.bom import hardware
from partwise.bom.design import Design
from partwise.bom.handbook import reduced_moment_nm
from partwise.bom.parts_list import Lines, PartsList
from partwise.catalog.parts.circlip import Circlip
from partwise.machines.rotary_ditcher import first_size, layout, listing
from partwise.machines.rotary_ditcher.gears import Flow, Gears, Pair, choose_gears, hub_mm
from partwise.machines.rotary_ditcher.layout import Duty, Shaft, Shafts
from partwise.machines.rotary_ditcher.masses import gear_blank
from partwise.machines.rotary_ditcher.requirements import TAKE_OFF_RPM, THESIS
from partwise.machines.rotary_ditcher.rotor import TILT_COS, TILT_SIN, RotorForces
from partwise.standards.shaft_handbook import REFERENCE
from partwise.standards.statics import Load, reactions
from partwise.standards.stock import round_kg
from partwise.units import GRAVITY_M_S2

SHOCKS_REACH_THE_DRIVE, ROTOR_KG, WHOLE_CUT = False, 60, True
SHORT_THROATS = "7.1x4@-20.05:2 7.1x4@20.05:2"
"""Two fillets of the knife holder that are too short to rely on."""
_STEEL, _KEY_MPA, _SPLINE_MPA = "E360", 285 / 1.3, 355 / 1.3  # Re/S
_DRAWN_ROTOR_SHAFTS = {"a": (269.5, 3.358), "b": (276.5, 3.498)}


class _Shaft:
    """One shaft's calculation, which gathers its bought parts on the way."""

    def __init__(self, design: Design, role: str, loads: list[Load], a: float, b: float) -> None:
        self.design, self.role, self.span_mm = design, role, b - a
        self.loads = [*loads, *reactions(loads, a, b)]
        self.sheet = first_size.figures(design, role, self.loads)
        self.bores: dict[str, float] = {}
        self.bearings: list[Any] = []
        self.lines: list[Lines] = []
        self.sheet.assume("Bearings act at their middles. Stiffness is not checked.")
        self.sheet.assume("Only the first size is checked, with no notch factors, as published.")
        design.moment_diagram(f"{role}_moments", self.loads, f"Shaft {role[-1].upper()}: moments")

    def first_size(self, name: str, x_mm: float, d: float, doubt: str = "") -> None:
        """The handbook's least diameter. With a `doubt`, it only warns."""
        reduced_moment_nm(self.sheet, self.loads, name, x_mm)
        kind: Any = "advice" if doubt else "main"
        size = "∛(10000 × Mred/σallow) ≤ d"
        self.sheet.check(name, size, "mm", REFERENCE, kind=kind, note=doubt, σallow=115, d=d)

    def spline(self, hub: str, **duty: float) -> None:
        steel = {"shaft_material": _STEEL, "allowable": _SPLINE_MPA, "top": 1}
        found = self.design.choose(f"{slug(hub)}_spline", select_spline, duty | steel)
        self.bores[hub] = found["major_diameter_mm"]
        self.lines.append(lambda parts: listing.spline(parts, hub, found))

    def gear(self, hub: str, pair: Pair, torque_nm: float, d: float) -> None:
        """A gear's joint, of the kind that is pinned, its rim and its circlip."""
        design, duty = self.design, {"torque": torque_nm, "shaft": d, "hub_length": hub_mm(pair)}
        if design.is_pinned(slug(f"{hub} spline")):
            self.spline(hub, **duty)
        else:
            flat = design.is_pinned(slug(f"{hub} key"))
            select: Any = select_key if flat else select_woodruff_key
            name, method = ("Key", "handbook") if flat else ("Woodruff key", None)
            key = design.choose(
                slug(f"{hub} {name}"), select, duty, allowable=_KEY_MPA, method=method
            )
            count, self.bores[hub] = int(key.candidate.values.get("count") or 1), d
            self.lines.append(lambda x: x.chosen(f"{name}, {hub}", count, key, material="E295"))
        tip = pair[f"{'wheel_' * ('wheel' in hub)}tip_diameter_mm"] * _small_end(pair)
        rim: Any = {"da": tip, "d": self.bores[hub], "m": pair.part.module_mm}
        note, source = "the gear is too small for its shaft", f"{THESIS}, 6.4"
        self.sheet.check(f"{hub} rim", "(da - d)/2 ≥ 4 × m", "mm", source, note=note, **rim)
        ring = max((x for x in _rings_mm(design) if x <= rim["d"]), default=rim["d"])
        self.lines.append(lambda parts: hardware.circlips(parts, f"Circlip, {hub}", 1, ring))

    def opposed(self, speed_rpm: float, life_h: float, **more: float) -> None:
        duty = {"load_a": self.sheet["RA"], "load_b": self.sheet["RB"], "speed": speed_rpm, **more}
        pair = self.design.choose(f"{self.role}_bearings", select_bearing_pair, duty, life=life_h)
        partner = pair.candidate.components.get("bearing B")
        self.bearings = [pair.part, partner or pair.part]
        first_size.radial_ratings(self.sheet, self.bearings, speed_rpm, life_h)
        self.lines.append(lambda x: x.chosen("Bearing A", 1, pair))
        self.lines.append(lambda x: x.chosen("Bearing B", 1, pair, "bearing B" if partner else ""))

    def single(self, side: str, **duty: float) -> None:
        role, load = f"{self.role}_bearing_{side.lower()}", self.sheet[f"R{side}"]
        found = self.design.choose(role, select_bearing, duty, load=load, position="locating")
        self.bearings.append(found.part)
        self.lines.append(lambda parts: parts.chosen(f"Bearing {side}", 1, found))

    def finished(self, line: tuple[str, str, str, float, float], role: str = "") -> Shaft:
        """`line` is the shaft's name, steel, stock, mass and drawn mass."""

        def lines(parts: PartsList) -> None:
            listing.sized(parts, *line, role=role or self.role)
            for write in self.lines:
                write(parts)

        journal, housing = self.bearings[0].bore_mm, max(x.outer_diameter_mm for x in self.bearings)
        return Shaft(self.span_mm, self.bores, journal, housing, journal - 1, lines)


def cardan(design: Design, *_: object) -> Lines:
    """The thesis lists none."""
    note = "nothing limits the torque when a rotor jams; fit a slip clutch"
    design.calculation("clutch").warn("jam", note, THESIS)
    return lambda parts: None


def drive(design: Design, flow: Flow, rotor: RotorForces, life_h: float) -> tuple[Gears, Shafts]:
    """The gears and the four shafts, each of a size that is pinned."""
    duty = Duty(flow, choose_gears(design, flow, {}, dynamic=False), rotor, life_h)
    first = design.size("shaft_1", (), lambda d: _input_shaft(design, duty, d))
    centre = design.size("shaft_2", (), lambda d: _centre_shaft(design, duty, d))
    a, b = design.size("rotor_shafts", (), lambda d: _rotor_shafts(design, duty, d))
    return duty.gears, Shafts(first, centre, a, b, "18CrNi6")


def _input_shaft(design: Design, duty: Duty, d: float) -> Shaft:
    flow, spur = duty.flow, duty.gears.spur
    seat, middle = _seat_mm(design, d + 10), hub_mm(spur) / 2 + max(29, d / 2 + 3)
    tangential, radial, _ = _forces(spur)
    torque = flow.spur_pinion_nm
    loads = [
        Load(layout.CARDAN_AT_MM, y_n=-GRAVITY_M_S2 * layout.CARDAN_KG / 2, torque_nm=torque),
        Load(middle, radial - _weight_n(spur, seat), tangential, torque_nm=-torque),
    ]
    shaft = _Shaft(design, "shaft_1", loads, 0, 2 * middle)
    shaft.first_size("input journal", 10, d, "the thesis leaves out the torque at this journal")
    shaft.first_size("pinion seat", middle, seat)
    shaft.first_size("far journal", 2 * middle - 10, d)
    if design.is_pinned("input_spline"):
        shaft.spline("input", torque=flow.cardan_nm, shaft=d, hub_length=layout.CARDAN_HUB_MM)
    else:
        shaft.sheet.unchecked("input spline", "the thesis gives no size", THESIS)
    shaft.opposed(TAKE_OFF_RPM, duty.life_h, bore=d)
    shaft.gear("spur pinion", spur, torque, seat)
    length = 2 * middle + 105
    mass = 0.983 * round_kg(d + seat, length) / round_kg(25 + 35, 205)
    return shaft.finished(("Shaft 1", _STEEL, f"Ø{seat + 5:g}x{length:g}", mass, 0.983))


def _centre_shaft(design: Design, duty: Duty, d: float) -> Shaft:
    flow, spur, a, b = duty.flow, duty.gears.spur, duty.gears.a, duty.gears.b
    wheel_seat, pinion_seat = _seat_mm(design, d + 12), _seat_mm(design, d + 8)
    body, rooms = wheel_seat + 2, (max(room, d / 2 + 3) for room in (29, 18))
    at_wheel, at_b, at_a, span = layout.centre_places_mm(duty.gears, *rooms)

    def pinion(pair: Pair, x: float, side: int, bore: float, torque: float) -> Load:
        tangential, radial, axial = _forces(pair)
        up = radial * TILT_SIN + tangential * TILT_COS - _weight_n(pair, bore)
        across, arm = radial * TILT_COS - tangential * TILT_SIN, pair["mean_diameter_mm"] / 2
        return Load(x, up, side * across, side * axial, -torque, offset_z_mm=-side * arm)

    tangential, radial, _ = _forces(spur)
    torque, last = flow.spur_wheel_nm, flow.bevel_pinion_nm
    down = radial + _weight_n(spur, wheel_seat, wheel=True)
    loads = [
        Load(at_wheel, -down, tangential, torque_nm=torque),
        pinion(b, at_b, -1, 0, torque - last),
        pinion(a, at_a, 1, pinion_seat, last),
    ]
    shaft = _Shaft(design, "shaft_2", loads, 0, span)
    shaft.sheet.assume("As published, both pinions are pushed upwards, and the steel is E360.")
    shaft.sheet.assume("Each bearing of shaft 2 takes the whole thrust of the nearer pinion.")
    shaft.first_size("first journal", 10, d)
    shaft.first_size("wheel seat", at_wheel, wheel_seat)
    doubt = "too thin for E360, and there is no allowable stress for the shaft's 18CrNi6"
    shaft.first_size("body", at_b, body, doubt)
    shaft.first_size("pinion seat", at_a, pinion_seat)
    shaft.first_size("last journal", span - 10, d)
    root = b["root_diameter_mm"] * _small_end(b)
    note = "the cutter runs into the shaft at the small end of the teeth"
    shaft.sheet.advise("root of pinion B", "d ≤ df", "mm", "ISO 21771", note, d=body, df=root)
    for side, pair in (("A", b), ("B", a)):
        thrust = pair["axial_force_n"]
        shaft.single(side, axial=thrust, speed=flow.centre_rpm, life=duty.life_h, bore=d)
    shaft.gear("spur wheel", spur, torque, wheel_seat)
    shaft.gear("pinion A", a, last, pinion_seat)
    length, blank = span + 29.5, math.ceil(max(b["tip_diameter_mm"], body))
    mass = (3.245 - 0.31) * round_kg(body, length) / round_kg(44, 325.5) + gear_blank(b, 0).mass_kg
    stock = f"Ø{blank:g}x{length:g}"
    return shaft.finished(("Shaft 2 with pinion B", "18CrNi6 hardened", stock, mass, 3.245))


def _rotor_shafts(design: Design, duty: Duty, d: float) -> Sequence[Shaft]:
    flow, rotor, found = duty.flow, duty.rotor, list[Shaft]()
    outer, inner, torque = layout.OUTER_AT_MM, layout.INNER_AT_MM, flow.bevel_wheel_nm
    for side, pair in (("a", duty.gears.a), ("b", duty.gears.b)):
        at_wheel, weight = layout.wheel_at_mm(duty.gears, side), _weight_n(pair, d, wheel=True)
        tangential, axial, radial = _forces(pair)  # At 90° the wheel's two forces change places.
        down, arm = (
            rotor.tangential_n + rotor.weight_n * TILT_COS,
            pair["wheel_mean_diameter_mm"] / 2,
        )
        loads = [
            Load(0, -down, rotor.normal_n, -rotor.weight_n * TILT_SIN, -torque),
            Load(at_wheel, -weight * TILT_COS, axial_n=-weight * TILT_SIN),
            Load(at_wheel, -tangential, radial, -axial, torque, offset_z_mm=-arm),
        ]
        shaft = _Shaft(design, f"shaft_{side}", loads, outer, inner)
        shaft.sheet.assume("Bearing A is the outer one. The inner, B, takes the wheel's thrust.")
        shaft.sheet.step("wheel_arm_mm", at_wheel - inner, "from the inner bearing")
        shaft.opposed(flow.rotor_rpm, duty.life_h, axial=shaft.sheet["Fa"], min_bore=d + 5)
        outside, inside = (bearing.bore_mm for bearing in shaft.bearings)
        journal = max(outside, inside)
        shaft.first_size("outer journal", outer, outside)
        shaft.first_size("middle", (outer + inner) / 2, journal)
        shaft.first_size("inner journal", inner, inside)
        shaft.gear(f"wheel {side.upper()}", pair, torque, d)
        if not found:  # One spline serves both rotors.
            shocks = {"torque": flow.rotor_nm, "service_factor": rotor.tangential_n / rotor.rim_n}
            shaft.spline("rotor", shaft=d, hub_length=layout.ROTOR_HUB_MM, **shocks)
        shaft.bores["rotor"] = (found[0].bores_mm if found else shaft.bores)["rotor"]
        length, (drawn_mm, kg) = at_wheel + 37 + hub_mm(pair) / 2, _DRAWN_ROTOR_SHAFTS[side]
        mass = kg * round_kg(journal, length) / round_kg(50, drawn_mm)
        name, stock = f"Shaft {side.upper()}", f"Ø{journal + 7:g}x{length:g}"
        found.append(shaft.finished((name, _STEEL, stock, mass, kg), role="rotor_shafts"))
    return found


def _rings_mm(design: Design) -> list[float]:
    rings = design.catalog.table(Circlip)
    return [float(d) for d in rings["d1_mm"][rings["maker"] == "DIN 471"]]


def _seat_mm(design: Design, least_mm: float) -> float:
    """The next diameter for which there is a circlip."""
    return min((d for d in _rings_mm(design) if d >= least_mm), default=least_mm)


def _weight_n(pair: Pair, bore_mm: float, *, wheel: bool = False) -> float:
    return GRAVITY_M_S2 * gear_blank(pair, bore_mm, wheel=wheel).mass_kg


def _forces(pair: Pair) -> tuple[float, float, float]:
    """Tangential, radial and axial on the pinion."""
    return pair["tangential_force_n"], pair["radial_force_n"], pair["axial_force_n"]


def _small_end(pair: Pair) -> float:
    """A gear's diameters at the small end of its teeth, as a share of those at the large end."""
    return 1.0 if pair.part.type == "spur" else 1 - pair.part.width_mm / pair["cone_distance_mm"]
