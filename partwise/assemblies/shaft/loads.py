"""The forces that a design's elements put on the shaft, and what the supports answer."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cache, partial
from typing import Any, NamedTuple

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.design import ShaftDesign, hub_length
from partwise.errors import InputError
from partwise.standards import statics
from partwise.standards.gears import helical_forces, tooth_forces
from partwise.standards.statics import Cut, Load
from partwise.standards.stiffness import unbalance_force_n
from partwise.standards.stiffness_limits import NEAR_RESONANCE
from partwise.units import GRAVITY_M_S2

_PIECES = 8


@dataclass(frozen=True)
class LoadCase:
    """The shaft in balance, before any service factor. Loads act on the shaft, and go by name."""

    loads: Mapping[str, Load]
    reactions: Mapping[str, Load]

    @property
    def acting(self) -> list[Load]:
        """The loads and the reactions."""
        return [*self.loads.values(), *self.reactions.values()]

    @property
    def lines(self) -> list[Cut]:
        """Bending moments, torque and axial force, as points to join with straight lines."""
        return statics.lines(self.acting, _PIECES)

    def to_dict(self) -> dict[str, Any]:
        """The case as JSON data."""

        def listed(loads: Mapping[str, Load]) -> list[dict[str, Any]]:
            return [{"name": n, **asdict(f), "radial_n": f.radial_n} for n, f in loads.items()]

        return {
            "loads": listed(self.loads),
            "reactions": listed(self.reactions),
            "lines": [{**asdict(point), "bending_nm": point.bending_nm} for point in self.lines],
        }


class Forces(NamedTuple):
    """What a section or a support must bear, each without its sign."""

    bending_nm: float
    torque_nm: float
    axial_n: float


class Loading:
    """All that a shaft must bear: in service, with the service factor, and at its rare peak."""

    def __init__(self, design: ShaftDesign) -> None:
        self.design = design
        sign = 1 if design.rotation == "clockwise" else -1
        signs = (1, -1) if design.duty == "reversing" else (1,)
        ways = (1, -1) if any(x.either_way for x in design.named(on.Hub).values()) else (1,)
        self.cases = tuple(_case(design, sign, each, way) for way in ways for each in signs)
        self.described = self.cases[: len(signs)]
        """As described and, under reversing duty, with every torque reversed."""
        if not any(f.radial_n or f.axial_n or f.torque_nm for f in self.cases[0].loads.values()):
            raise InputError("nothing loads the shaft; add a gear, pulley, force, weight or torque")
        self.stalls: tuple[LoadCase, ...] = ()
        if design.peak_torque_nm is not None:
            fed = sum(max(each, 0) for each in design.balanced_torques().values())
            stall = design.peak_torque_nm / fed
            self.stalls = tuple(_case(design, sign, x * stall, way) for way in ways for x in signs)
        self.supports = {name: x.at_mm for name, x in design.named(on.Support).items()}
        speed = design.max_speed_rpm or design.speed_rpm
        self._unbalance = [
            self._balanced([Load(x.at_mm, NEAR_RESONANCE * unbalance_force_n(x.mass_kg, g, speed))])
            for x in design.named(on.Rotor).values()
            if (g := x.balance_grade_mm_s)
        ]
        self._thrusts = {
            (name, side): self._thrust_n(names, side)
            for name, names in _through_hubs(design).items()
            for side in (-1, 1)
        }
        self.weigh([])

    def weigh(self, steps: Sequence[tuple[float, float, float]]) -> None:
        """Add the shaft's own weight, from each step's ends and mass."""
        weights = [
            Load(start + (end - start) * (i + 0.5) / pieces, -GRAVITY_M_S2 * kg / pieces)
            for start, end, kg in steps
            for pieces in [math.ceil(4 * (end - start) / self._span_mm) or 1]
            for i in range(pieces)
        ]
        self._own = self._balanced(weights)
        # A search asks for the same few stretches at each size.
        self._running = cache(partial(self._worst, self.cases))
        self._stalled = cache(partial(self._worst, self.stalls))

    def running(self, from_mm: float, to_mm: float) -> Forces:
        """The largest loads on a stretch in service."""
        k = self.design.service_factor
        return Forces(*(k * each for each in self._running(from_mm, to_mm)))

    def peak(self, from_mm: float, to_mm: float, running: Forces) -> Forces:
        """The same at the rare peak, or in a stall."""
        stalled = self._stalled(from_mm, to_mm) if self.stalls else running
        k = self.design.peak_factor
        return Forces(*(max(k * a, b) for a, b in zip(running, stalled, strict=True)))

    def radial_n(self, support: str, *, stalled: bool = False) -> float:
        """A support's radial load with own weight and unbalance, before the service factor."""
        own = self._own[list(self.supports).index(support)].y_n
        cases = self.stalls if stalled else self.cases
        held = (case.reactions[support] for case in cases)
        # The weight may relieve a support only while the shaft lies as it was described.
        fixed = max((math.hypot(x.y_n + w, x.z_n) for x in held for w in (own, 0)), default=0)
        return fixed + self.unbalance_n(support)

    def unbalance_n(self, support: str) -> float:
        """The part of a support's load that turns with the shaft."""
        index = list(self.supports).index(support)
        return sum(each[index].radial_n for each in self._unbalance)

    def peak_of(self, figure: Callable[[LoadCase], float]) -> float:
        """The largest that a load gets at the rare peak or in a stall; 0 if it is never above."""
        k = self.design.service_factor * self.design.peak_factor
        return max(0.0, *(k * figure(x) for x in self.cases), *map(figure, self.stalls))

    def thrust_n(self, name: str, side: int) -> float:
        """The peak force with which an element pushes to the right (1) or to the left (-1)."""
        return self._thrusts[name, side]

    def _thrust_n(self, names: Sequence[str], side: int) -> float:
        return self.peak_of(
            lambda case: side * sum({**case.loads, **case.reactions}[x].axial_n for x in names)
        )

    @property
    def _span_mm(self) -> float:
        a, b = self.supports.values()
        # No finer than a long shaft needs.
        return max(b - a, 250)

    def _balanced(self, loads: list[Load]) -> list[Load]:
        a, b = self.supports.values()
        return [*statics.reactions(loads, a, b), *loads]

    def _worst(self, cases: Sequence[LoadCase], from_mm: float, to_mm: float) -> Forces:
        found = [statics.envelope([*case.acting, *self._own], from_mm, to_mm) for case in cases]
        bending, torque, axial = (max(each) for each in zip(*found, strict=True))
        bending += sum(statics.envelope(each, from_mm, to_mm)[0] for each in self._unbalance)
        return Forces(bending, torque, axial)


def _through_hubs(design: ShaftDesign) -> dict[str, list[str]]:
    """Each seated element with the forces that are written apart, and lie within its hub."""
    apart = {name: x for name, x in design.named(on.Force).items() if not isinstance(x, on.Hub)}
    return {
        name: [name, *(k for k, x in apart.items() if reach and abs(x.at_mm - each.at_mm) <= reach)]
        for name, each in design.named(on.Seated).items()
        for reach in [hub_length(each) / 2]
    }


def _case(design: ShaftDesign, sign: int, scale: float, way: int) -> LoadCase:
    """`sign` is that of the rotation, `scale` multiplies every torque, and `way` open pulls."""
    torques = design.balanced_torques()
    loads = {
        name: _load(each, sign * scale * torques.get(name, 0.0) + 0.0, scale, way)
        for name, each in design.named(on.Element).items()
        if not isinstance(each, on.Support)
    }
    supports = design.named(on.Support)
    left, right = supports.values()
    on_left = left.role == "locating"
    if design.opposed:
        # Face to face, the shaft bears on the bearing that it is pushed towards.
        pushed_left = sum(load.axial_n for load in loads.values()) < 0
        on_left = pushed_left != design.back_to_back
    held = statics.reactions(list(loads.values()), left.at_mm, right.at_mm, "a" if on_left else "b")
    return LoadCase(loads, dict(zip(supports, held, strict=True)))


def _load(element: on.Element, torque_nm: float, scale: float, way: int) -> Load:
    """What one element puts on the shaft. The torque is about x."""
    y = z = axial = offset_y = offset_z = 0.0
    if isinstance(element, on.Gear):
        up, aside = statics.direction(element.mesh_angle_deg)
        tangential, radial, axial = tooth_forces(
            torque_nm, element.circle_mm, element.cone_deg, element.pressure_angle_deg
        )
        if isinstance(element, on.HelicalGear):
            _, radial, axial = helical_forces(
                torque_nm,
                element.circle_mm,
                element.helix_angle_deg,
                element.hand,
                element.pressure_angle_deg,
            )
        tangential *= -1 if torque_nm < 0 else 1
        y, z = -radial * up - tangential * aside, -radial * aside + tangential * up
        if isinstance(element, on.BevelGear):
            axial *= 1 if element.apex == "left" else -1
        if axial:
            offset_y, offset_z = up * element.circle_mm / 2, aside * element.circle_mm / 2
    elif isinstance(element, on.Pulley):
        y, z = (element.pull_n * part for part in statics.direction(element.angle_deg))
    elif isinstance(element, on.Sprocket):
        pull = element.pull_factor * 2000 * abs(torque_nm) / element.pitch_diameter_mm
        y, z = (pull * part for part in statics.direction(element.angle_deg))
    elif isinstance(element, on.Force):
        up, aside = statics.direction(element.angle_deg or 0)
        y, z = element.y_n + element.radial_n * up, element.z_n + element.radial_n * aside
        axial, offset_y, offset_z = element.axial_n, element.offset_y_mm, element.offset_z_mm
        if isinstance(element, on.LoadedHub) and element.follows_torque:
            y, z, axial = scale * y, scale * z, scale * axial
    if isinstance(element, on.Hub) and element.either_way:
        y, z, axial = way * y, way * z, way * axial
    if isinstance(element, on.Rotor):
        y -= element.mass_kg * GRAVITY_M_S2
    return Load(element.at_mm, y + 0.0, z + 0.0, axial + 0.0, torque_nm, offset_y, offset_z)
