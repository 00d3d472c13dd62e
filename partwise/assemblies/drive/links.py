"""Each kind of part in a train: its request under a load, and its fit to its neighbours."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from partwise.assemblies.drive.duty import USUAL_STEEL, DriveDuty
from partwise.assemblies.drive.picking import Pick, Picker
from partwise.assemblies.drive.train import EFFICIENCIES, End, Load, known
from partwise.assemblies.keys import PEAK_FACTOR, SHORTEST_END, Keys
from partwise.assemblies.shaft.diameters import STANDARD_MM
from partwise.bom.stall import stall_torque_nm
from partwise.bom.transmission import coupling_half_kg, coupling_hub_mm
from partwise.selectors.belt import BeltRequest, select_belt
from partwise.selectors.coupling import CouplingRequest, select_coupling
from partwise.selectors.gearmotor import GearmotorRequest, select_gearmotor
from partwise.selectors.motor import MotorRequest, select_motor
from partwise.standards import rotation
from partwise.standards.service_factors import GEAR_STARTS, gear_unit_factor
from partwise.standards.stiffness import STEEL_MODULUS_MPA
from partwise.units import GRAVITY_M_S2

# The belts' own classes, by the machines that each lists.
_BELT_CLASSES = {"uniform": "medium", "moderate": "heavy", "heavy": "very_heavy"}
_ENDS_MM = [d for d in STANDARD_MM if d < 20 or d % 5 == 0]
"""In the steps of housed units, so that an end is often the bar itself."""
_ENDS_TRIED = 6
_THINNER_HUB = 0.7
"""The least share of one of a coupling's bores that the other has."""
_SIZES_TRIED = 4
_NEXT_MOTOR = 1.5
_RATED_HOURS = 8
_HOUSING_REACH = 3.0
"""From a pulley's axis to the end of the housing beside it, in the pulley's bores."""
_GAP_MM, _END_SAG = 20, 0.0004
"""Of its length, an end may bend so far by itself; the rest of the limit is for the span's tilt."""


@dataclass(frozen=True)
class Source:
    """A motor's or a gear unit's output shaft, and the most that it can deliver."""

    name: str
    diameter_mm: float
    length_mm: float
    stall_nm: float

    @classmethod
    def of_motor(cls, motor: Pick) -> "Source":
        """The motor's own shaft."""
        d, stall = motor["shaft_mm"], stall_torque_nm(motor.candidate)
        return cls("motor", d, known(motor["shaft_length_mm"], SHORTEST_END * d), stall)

    @classmethod
    def of_gears(cls, unit: Pick, stall_nm: float | None = None) -> "Source":
        """A geared motor, or a gear unit that passes on this stall torque."""
        if stall_nm is None:
            stall_nm = stall_torque_nm(unit.candidate)
        d = unit["output_shaft_mm"]
        return cls("gear_unit", d, known(unit["output_length_mm"], SHORTEST_END * d), stall_nm)

    def load_at_mm(self, width_mm: float) -> float:
        """From the shoulder to the middle of a wheel."""
        return max(self.length_mm, width_mm) / 2


class Links:
    """Finds the parts of one duty's trains."""

    def __init__(self, duty: DriveDuty, picker: Picker, steel: str) -> None:
        self.duty, self.picker = duty, picker
        catalog = picker.design.catalog
        self.own, self.bought = Keys(catalog, steel), Keys(catalog, USUAL_STEEL)
        self.hollow = Keys(catalog, steel, hollow=True)
        # The hours are in the bearings' life already, and the shaft's fatigue limit has none.
        starts = min(duty.starts_an_hour, GEAR_STARTS[-1])
        self.service_factor = gear_unit_factor(duty.roughness, _RATED_HOURS, starts)
        self.least_end_mm = 0.0
        self.fixed_end_mm: float | None = None
        self.anyway = False
        """Whether a pin's faults are to be shown, since nothing avoids them."""

    def sound(self, *picks: Pick) -> bool:
        """Whether a train may go on with these."""
        return self.picker.sound(picks, anyway=self.anyway)

    def peak_nm(self, load: Load, stall_nm: float) -> float:
        """What a key must take."""
        return max(stall_nm, PEAK_FACTOR * self.service_factor * load.torque_nm)

    def ends(self, load: Load, stall_nm: float, least_mm: float = 0) -> Iterator[float]:
        """The sizes to try for the driven shaft's end."""
        if self.fixed_end_mm:
            yield self.fixed_end_mm
            return
        peak = self.peak_nm(load, stall_nm)
        sizes = (d for d in _ENDS_MM if d >= max(self.least_end_mm, least_mm))
        first = next((d for d in sizes if self.own.most_nm(d) >= peak), math.inf)
        if math.isinf(first):
            self.picker.stops.append(f"No key carries the stall torque of {peak:.0f} N·m.")
        yield from [d for d in _ENDS_MM if d >= first][:_ENDS_TRIED]

    def holds(self, end: End, load: Load, stall_nm: float) -> bool:
        """Whether the driven shaft's end is worth designing: stiff enough, with room for a key."""
        if self.fixed_end_mm or self.anyway:
            return True
        d = end.diameter_mm
        reach, force = (
            _GAP_MM + 0.65 * d + end.width_mm / 2,
            end.pull_n + GRAVITY_M_S2 * end.mass_kg,
        )
        if force * reach**2 / (3 * STEEL_MODULUS_MPA * math.pi / 64 * d**4) > _END_SAG:
            self.picker.stops.append(f"The {end.name}'s pull bends the shaft's end too far.")
            return False
        most = self.own.most_nm(end.diameter_mm, end.hub_mm - 4) * (1 if end.one_keyway else 1.5)
        if most >= self.peak_nm(load, stall_nm):
            return True
        self.picker.stops.append(f"The {end.name}'s key cannot take the stall torque.")
        return False

    def key(self, source: Source, hub_mm: float, load: Load) -> dict[str, Pick]:
        """The check of the key in a bought shaft, by its role."""
        name, shaft = f"{source.name}_key", (source.diameter_mm, source.length_mm)
        peak = self.peak_nm(load, source.stall_nm)
        return {name: self.picker.made(name, self.bought.supplied(name, shaft, hub_mm, peak))}

    def usable(self, source: Source, load: Load, keys: Keys | None = None) -> bool:
        """Whether a bought shaft's size is known, and its one key has a chance in a stall."""
        what, d = source.name.replace("_", " "), source.diameter_mm
        if math.isnan(d):
            self.picker.stops.append(f"The catalogue has no size for the {what}'s shaft.")
            return False
        if self.anyway or (keys or self.bought).most_nm(d) >= self.peak_nm(load, source.stall_nm):
            return True
        stall = f"{source.stall_nm:.0f} N·m"
        self.picker.stops.append(f"The key in the {what}'s Ø{d:g} cannot take a stall at {stall}.")
        return False

    def motor_request(self, load: Load, **more: Any) -> MotorRequest:
        """A motor that drives and starts this load."""
        site = {"starts": self.duty.starts, "ambient": self.duty.ambient_degc}
        return MotorRequest.parse(load.fields() | site | {"service_factor": 1}, **more)

    def motors(self, load: Load, poles: int, about_rpm: float) -> list[Pick]:
        """Motors for a load that belts bring to their speed, from the smallest on."""
        geared = load.through(about_rpm / load.speed_rpm, EFFICIENCIES["belt"])
        pinned = self.picker.pinned("motor")
        request = self.motor_request(
            geared, torque=None, power=geared.power_kw, poles=None if pinned else poles, top=8
        )
        found = self.picker.offered("motor", select_motor, request)
        sizes: dict[float, Pick] = {}
        for each in found:
            sizes.setdefault(each["power_kw"], each)
        return list(sizes.values())[:3]

    def geared_fields(self, load: Load) -> dict[str, Any]:
        """What a geared motor's and a gear unit's requests share."""
        duty = self.duty
        return load.fields() | {
            "load_class": duty.roughness,
            "hours_per_day": duty.hours,
            "starts": duty.starts,
            "ambient": duty.ambient_degc,
        }

    def gearmotor_request(self, load: Load, **more: Any) -> GearmotorRequest:
        """A geared motor that drives and starts this load, and survives its stall."""
        return GearmotorRequest.parse(self.geared_fields(load) | {"stall": True} | more)

    def gearmotors(self, load: Load, **more: Any) -> Iterator[Pick]:
        """Geared motors in the selector's order; then, time and again, those of a larger size."""
        factor, seen = None, set[str]()
        for _ in range(1 if self.picker.pinned("gearmotor") else _SIZES_TRIED):
            request = self.gearmotor_request(load, service_factor=factor, top=6, **more)
            before = len(self.picker.stops)
            found = self.picker.offered("gearmotor", select_gearmotor, request)
            if not found:
                if seen:  # What stopped the smaller ones is the cause.
                    del self.picker.stops[before:]
                return
            yield from (each for each in _usual(found) if each.candidate.designation not in seen)
            seen |= {each.candidate.designation for each in found}
            reserve = min(known(each["service_factor_at_load"], math.inf) for each in found)
            if math.isinf(reserve):
                return
            factor = 1.4 * max(reserve, 1)

    def coupled(self, source: Source, load: Load) -> tuple[dict[str, Pick], End] | None:
        """A coupling from a bought shaft to the driven one, which takes `load`."""
        duty, ahead = self.duty, load.through(1, EFFICIENCIES["coupling"])
        for d in self.ends(load, source.stall_nm, _THINNER_HUB * source.diameter_mm):
            request = CouplingRequest.parse(
                torque=ahead.torque_nm,
                speed=load.speed_rpm,
                shaft=[source.diameter_mm, d],
                load_class=duty.roughness,
                hours_per_day=duty.hours,
                starts=duty.starts_an_hour,
                peak_torque=max(source.stall_nm, ahead.torque_nm),
                temperature=duty.ambient_degc,
                top=4,
            )
            found = self.picker.offered("coupling", select_coupling, request)
            for coupling in found:
                hub, bushed = coupling_hub_mm(coupling), bool(coupling.part.bush)
                end = End(
                    name="coupling",
                    diameter_mm=d,
                    hub_mm=hub,
                    width_mm=hub,
                    mass_kg=coupling_half_kg(coupling),
                    one_keyway=bushed,
                )
                key = self.key(source, hub, ahead)
                if self.sound(coupling, *key.values()) and self.holds(end, load, source.stall_nm):
                    return {**key, "coupling": coupling}, end
            if not found and d >= source.diameter_mm:
                break
        return None

    def belts(self, motor: Pick, speed_rpm: float, bore_mm: float, tolerance: float) -> list[Pick]:
        """Belt drives for the motor's whole power, as their makers rate them."""
        duty, source, rated = self.duty, Source.of_motor(motor), motor["power_kw"]
        running = float(rotation.torque_nm(rated, motor["speed_rpm"]))
        request = BeltRequest.parse(
            power=rated,
            speed=motor["speed_rpm"],
            output_speed=speed_rpm,
            speed_tolerance=tolerance,
            centre=duty.centre_mm,
            driver_shaft=source.diameter_mm,
            driven_shaft=bore_mm,
            peak_torque=max(source.stall_nm, running),
            ambient=duty.ambient_degc,
            motor=True,
            load_class=_BELT_CLASSES[duty.roughness],
            hours_per_day=duty.hours,
            hard_start=None if motor.part.starting_torque_ratio else True,
            starting_torque_ratio=motor.part.starting_torque_ratio,
            top=8,
        )
        found = self.picker.offered("belt", select_belt, request)
        if duty.centre_mm or self.picker.pinned("belt"):
            return found
        least = _least_centre_mm(motor, bore_mm)
        if clear := [each for each in found if each["centre_mm"] >= least]:
            return clear
        aim = math.ceil(least / (1 - request.centre_tolerance_pct / 100))
        wider = request.model_copy(update={"centre_mm": float(aim)})
        return self.picker.offered("belt", select_belt, wider) if found else found

    def belted(self, motor: Pick, belt: Pick, load: Load) -> tuple[dict[str, Pick], Load]:
        """The motor and its key under a belt drive that delivers `load`, and the motor's load."""
        source, ahead = Source.of_motor(motor), load.through(belt["ratio"], EFFICIENCIES["belt"])
        width = known(belt["driver_width_mm"], 0)
        request = self.motor_request(
            ahead, radial_load=belt["shaft_load_n"], radial_at=source.load_at_mm(width)
        )
        key = self.key(source, wheel_hub_mm(belt, "driver", source.diameter_mm), ahead)
        return {"motor": self.picker.under(motor, select_motor, request), **key}, ahead


def _least_centre_mm(motor: Pick, bore_mm: float) -> float:
    """Room for the motor's body, which is about as wide as its axis is high, and a pillow block."""
    height = re.match(r"\d+", motor.part.frame or "")
    body = 1.1 * float(height[0]) if height else 4 * Source.of_motor(motor).diameter_mm
    return body + _HOUSING_REACH * bore_mm + _GAP_MM


def _usual(units: list[Pick]) -> list[Pick]:
    """Six and eight poles come last where a faster motor is only a size larger."""
    fast = min((x["power_kw"] for x in units if x["poles"] <= 4), default=math.inf)
    return sorted(units, key=lambda x: x["poles"] > 4 and fast <= _NEXT_MOTOR * x["power_kw"])


def wheel_hub_mm(drive: Pick, side: str, bore_mm: float) -> float:
    """A pulley's or a sprocket's hub. One with no figure counts as half its bore long."""
    return known(drive[f"{side}_hub_length_mm"], bore_mm / 2)
