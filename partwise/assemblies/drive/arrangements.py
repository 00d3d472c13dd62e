"""The six ways from a motor to the driven shaft. Each yields its trains, the likeliest first."""

import math
from collections.abc import Callable, Generator, Iterator
from dataclasses import replace
from typing import NamedTuple

from partwise.assemblies.drive.duty import Arrangement
from partwise.assemblies.drive.links import Links, Source, wheel_hub_mm
from partwise.assemblies.drive.picking import Pick
from partwise.assemblies.drive.train import EFFICIENCIES, End, Load, Stage, Train, known
from partwise.assemblies.keys import SHORTEST_END
from partwise.bom.transmission import driven_wheel_kg
from partwise.selectors.chain import ChainRequest, select_chain
from partwise.selectors.gearbox import GearboxRequest, select_gearbox
from partwise.selectors.gearmotor import select_gearmotor
from partwise.selectors.motor import select_motor
from partwise.sheet import Sheet
from partwise.units import GRAVITY_M_S2

_COUPLING, _BELT, _CHAIN = (EFFICIENCIES[each] for each in ("coupling", "belt", "chain"))
_MOTOR_RPM = {2: 2900, 4: 1450, 6: 960, 8: 720}
_WIDEST_BELT_RATIO = 8
_CHAIN_RATIOS = (2, 3.2, 5)
_CHAIN_SPREAD = 1.25
_FASTEST_CHAIN_RPM = 350
_BELT_AHEAD, _BELT_SPREAD = 1.45, 25
"""Ahead of a gear unit: the belts' ratio, and the per cent by which they make up the speed."""
_ARM_DIAMETERS, _HOLLOW_DIAMETERS = 4, 5
"""The shortest torque arm and the longest hollow shaft of the units that have the figures."""


def _coupling(links: Links) -> Iterator[Train]:
    duty, picker = links.duty, links.picker
    least, most = duty.speeds_rpm
    speeds = {"min_speed": least, "max_speed": most}
    request = links.motor_request(_wanted(links).through(1, _COUPLING), top=8, **speeds)
    for found in picker.offered("motor", select_motor, request):
        load = Load.of(duty, found["speed_rpm"])
        ahead = load.through(1, _COUPLING)
        motor = picker.under(found, select_motor, links.motor_request(ahead, **speeds))
        source = Source.of_motor(motor)
        if not (links.sound(motor) and links.usable(source, ahead)):
            continue
        if joined := links.coupled(source, load):
            stages = (
                Stage.of("motor", ahead, 1, source.stall_nm),
                Stage.of("coupling", load, _COUPLING, source.stall_nm),
            )
            picks = {"motor": motor, **joined[0]}
            yield Train("coupling", picks, stages, joined[1], motor["power_kw"])


def _belt(links: Links) -> Iterator[Train]:
    speed = links.duty.speed_rpm
    poles = (2, 4) if speed > 1800 else (4, 6, 2) if speed > 700 else (4, 6, 8)
    near = [each for each in poles if _MOTOR_RPM[each] <= _WIDEST_BELT_RATIO * speed]
    if speed < 290:  # A slower motor saves a very large pulley.
        near.sort(key=lambda each: each == 4)
    if links.picker.pinned("motor"):
        near = [4]
    if not near:
        links.picker.stops.append("One belt stage cannot slow a motor so far.")
    for each in near:
        for motor in links.motors(_wanted(links), each, _MOTOR_RPM[each]):
            if links.usable(Source.of_motor(motor), Load(speed, 0, 0, None)):
                overloaded = yield from _belts_on(links, motor)
                if not overloaded:
                    break


def _belts_on(links: Links, motor: Pick) -> Generator[Train, None, bool]:
    """One motor's belt drives. Returns whether a larger motor might do better."""
    duty, source, strained = links.duty, Source.of_motor(motor), False
    about = source.stall_nm * motor["speed_rpm"] / duty.speed_rpm * _BELT
    for d in links.ends(Load.of(duty, duty.speed_rpm), about, 0.7 * source.diameter_mm):
        found = links.belts(motor, duty.speed_rpm, d, duty.speed_tolerance_pct)
        short = False
        for belt in found:
            load = Load.of(duty, belt["output_speed_rpm"])
            stall, hub = source.stall_nm * belt["ratio"] * _BELT, wheel_hub_mm(belt, "driven", d)
            end = End(
                name="pulley",
                diameter_mm=d,
                hub_mm=hub,
                width_mm=max(hub, known(belt["driven_width_mm"], 0)),
                mass_kg=driven_wheel_kg(belt, hub),
                pull_n=belt["shaft_load_n"],
            )
            if not links.holds(end, load, stall):
                short = True
                continue
            picks, ahead = links.belted(motor, belt, load)
            if not links.sound(belt, *picks.values()):
                strained = True
                continue
            stages = (
                Stage.of("motor", ahead, 1, source.stall_nm),
                Stage.of("belts", load, _BELT, stall),
            )
            yield Train("belt", {**picks, "belt": belt}, stages, end, motor["power_kw"])
        if not short:
            break
    return strained


def _geared(links: Links, found: Pick, load: Load, **more: object) -> tuple[Pick, Stage, Stage]:
    """A geared motor under its real load, with the stages of its motor and its gears."""
    request = links.gearmotor_request(load, **more)
    unit = links.picker.under(found, select_gearmotor, request)
    stall, efficiency = Source.of_gears(unit).stall_nm, unit["efficiency"]
    ahead = load.through(unit["ratio"], efficiency)
    motor = Stage.of("motor", ahead, 1, stall / (unit["ratio"] * efficiency))
    return unit, motor, Stage.of("gear unit", load, efficiency, stall)


def _gearmotor(links: Links) -> Iterator[Train]:
    duty = links.duty
    form = {"speed": duty.speed_rpm, "tolerance": duty.speed_tolerance_pct, "output_kind": "solid"}
    for found in links.gearmotors(_wanted(links).through(1, _COUPLING), **form):
        load, source = Load.of(duty, found["output_speed_rpm"]), Source.of_gears(found)
        ahead = load.through(1, _COUPLING)
        if not links.usable(source, ahead):
            continue
        unit, *stages = _geared(links, found, ahead, **form)
        if links.sound(unit) and (joined := links.coupled(source, load)):
            stages.append(Stage.of("coupling", load, _COUPLING, source.stall_nm))
            picks = {"gearmotor": unit, **joined[0]}
            yield Train("gearmotor", picks, tuple(stages), joined[1], unit["power_kw"])


def _shaft_mounted(links: Links) -> Iterator[Train]:
    duty = links.duty
    form = {"speed": duty.speed_rpm, "tolerance": duty.speed_tolerance_pct, "output_kind": "hollow"}
    # Bevel units come first: of the bundled ones, they alone have their arms' and bores' lengths.
    for kind in (None,) if links.picker.pinned("gearmotor") else ("bevel_helical", None):
        for found in links.gearmotors(_wanted(links), type=kind, **form):
            load, source = Load.of(duty, found["output_speed_rpm"]), Source.of_gears(found)
            if (d := _bore_mm(links, found, source, load)) is None:
                continue
            unit, *stages = _geared(links, found, load, shaft=d, **form)
            if links.sound(unit):
                yield _hung(unit, load, d, tuple(stages))


def _bore_mm(links: Links, unit: Pick, source: Source, load: Load) -> float | None:
    """The unit's usual bore or, where the shaft or its key needs more, a larger one to order."""
    if links.fixed_end_mm:
        return links.fixed_end_mm
    others = sorted(map(float, (unit.part.other_shafts_mm or "").split()))
    for d in (source.diameter_mm, *(x for x in others if x > source.diameter_mm)):
        if d < links.least_end_mm and not links.anyway:
            links.picker.stops.append(f"The shaft is too weak at the unit's Ø{d:g} bore.")
        elif links.usable(replace(source, diameter_mm=d), load, links.hollow):
            return d
    return None


def _hung(unit: Pick, load: Load, d: float, stages: tuple[Stage, ...]) -> Train:
    arm, length, mass = unit["torque_arm_mm"], unit["output_length_mm"], unit["mass_kg"]
    sheet = Sheet()
    figures = {"torque arm": arm, "hollow shaft's length": length, "mass": mass}
    if lacking := [name for name, figure in figures.items() if math.isnan(figure)]:
        missing = f"no figure for the unit's {' or '.join(lacking)}; ask its maker"
        sheet.unchecked("hanging unit", missing, "maker's drawing")
    arm, length, mass = (
        known(arm, _ARM_DIAMETERS * d),
        known(length, _HOLLOW_DIAMETERS * d),
        known(mass, 0),
    )
    end = End(
        name="gear unit",
        diameter_mm=d,
        hub_mm=length,
        width_mm=length,
        mass_kg=mass,
        hollow=True,
        # (T + W e)/a, with the centre of mass as far off the shaft as the arm is long.
        pull_n=1000 * load.torque_nm / arm + mass * GRAVITY_M_S2,
        follows_torque=True,
    )
    return Train(
        "shaft-mounted", {"gearmotor": unit}, stages, end, unit["power_kw"], sheet.checks()
    )


def _chain(links: Links) -> Iterator[Train]:
    duty, pinned = links.duty, links.picker.pinned("gearmotor")
    if duty.speed_rpm > _FASTEST_CHAIN_RPM and not (duty.via or pinned):
        links.picker.stops.append("A chain is not usual at this speed; --via chain tries one.")
        return
    for ratio in _CHAIN_RATIOS[:1] if pinned else _CHAIN_RATIOS:
        ahead = _wanted(links).through(ratio, _CHAIN)
        speeds = ahead.speed_rpm / _CHAIN_SPREAD, ahead.speed_rpm * _CHAIN_SPREAD
        window = {} if pinned else dict(zip(("min_speed", "max_speed"), speeds, strict=True))
        tried = set()
        for found in links.gearmotors(
            ahead, torque=None, power=ahead.power_kw, output_kind="solid", **window
        ):
            source = Source.of_gears(found)
            size = source.diameter_mm, found["power_kw"]
            if size not in tried and links.usable(source, ahead):
                tried.add(size)
                yield from _chains_on(links, found)


def _chains_on(links: Links, found: Pick) -> Iterator[Train]:
    duty, source, speed = links.duty, Source.of_gears(found), found["output_speed_rpm"]

    def request(load: Load, d: float, teeth: int | None = None) -> ChainRequest:
        ahead = load.through(speed / load.speed_rpm, _CHAIN)
        return ChainRequest.parse(
            power=ahead.power_kw,
            speed=speed,
            output_speed=duty.speed_rpm,
            speed_tolerance=duty.speed_tolerance_pct,
            centre=duty.centre_mm,
            driver_shaft=source.diameter_mm,
            driven_shaft=d,
            peak_torque=max(source.stall_nm, ahead.torque_nm),
            ambient=duty.ambient_degc,
            load_class=duty.roughness,
            teeth=teeth,
            top=4,
        )

    wanted = Load.of(duty, duty.speed_rpm)
    for d in links.ends(wanted, source.stall_nm * speed / duty.speed_rpm * _CHAIN):
        short = False
        for offer in links.picker.offered("chain", select_chain, request(wanted, d)):
            load = Load.of(duty, offer["output_speed_rpm"])
            stall, hub = source.stall_nm * offer["ratio"] * _CHAIN, wheel_hub_mm(offer, "driven", d)
            ahead = load.through(offer["ratio"], _CHAIN)
            # The pull is that of the driver's torque, which is above the driven one's by the loss.
            pull = offer["shaft_load_n"] * load.power_kw / wanted.power_kw
            end = End(
                name="sprocket",
                diameter_mm=d,
                hub_mm=hub,
                width_mm=max(hub, known(offer["driven_width_mm"], 0)),
                mass_kg=driven_wheel_kg(offer, hub),
                one_keyway="driven_bush" in offer.candidate.components,
                pull_n=pull,
                follows_torque=True,
            )
            if not links.holds(end, load, stall):
                short = True
                continue
            driver = wheel_hub_mm(offer, "driver", source.diameter_mm)
            key = links.key(source, driver, ahead)
            if not links.sound(*key.values()):
                continue
            overhung = {"radial_load": pull, "radial_at": source.load_at_mm(driver)}
            unit, *stages = _geared(links, found, ahead, output_kind="solid", **overhung)
            if not links.sound(unit):
                continue
            chain = links.picker.under(offer, select_chain, request(load, d))
            if links.sound(chain):
                stages.append(Stage.of("chain", load, _CHAIN, stall))
                picks = {"gearmotor": unit, **key, "chain": chain}
                yield Train("chain", picks, tuple(stages), end, unit["power_kw"])
        if not short:
            return


def _belt_gearbox(links: Links) -> Iterator[Train]:
    duty, picker, wanted = links.duty, links.picker, _wanted(links).through(1, _COUPLING)
    input_rpm = _MOTOR_RPM[4] / _BELT_AHEAD
    if input_rpm < 2.5 * duty.speed_rpm and not picker.pinned("gearbox"):
        picker.stops.append("At this speed the belts need no gear unit.")
        return
    usual = wanted.through(input_rpm / wanted.speed_rpm, 0.96)
    for motor in links.motors(usual, 4, _MOTOR_RPM[4])[:2]:
        source = Source.of_motor(motor)
        stall = source.stall_nm * motor["speed_rpm"] / duty.speed_rpm * _BELT
        fields = links.geared_fields(wanted) | {"output_kind": "solid", "inertia": None}
        if not picker.pinned("gearbox"):
            # Asking for the stall as a rating leaves out the units whose keys cannot take it.
            fields["service_factor"] = max(1, 0.8 * stall / wanted.torque_nm)
            fields |= {"speed": duty.speed_rpm, "tolerance": _BELT_SPREAD, "input_radial_load": 1}
        request = GearboxRequest.parse(fields, input_speed=input_rpm, top=16)
        tried: set[tuple[float, float]] = set()
        for found in picker.offered("gearbox", select_gearbox, request):
            size = found["input_shaft_mm"], found["output_shaft_mm"]
            if math.isnan(size[0] + found["efficiency"]):
                picker.stops.append("The catalogue lacks the gear unit's input shaft or losses.")
                continue
            output = Source.of_gears(found, stall * found["efficiency"])
            if size not in tried and len(tried) < 2 and links.usable(output, wanted):
                tried.add(size)
                yield from _belts_to(links, motor, found)


def _belts_to(links: Links, motor: Pick, found: Pick) -> Iterator[Train]:
    duty, source = links.duty, Source.of_motor(motor)
    ratio, efficiency, d = found["ratio"], found["efficiency"], found["input_shaft_mm"]
    for belt in links.belts(motor, duty.speed_rpm * ratio, d, duty.speed_tolerance_pct):
        load = Load.of(duty, belt["output_speed_rpm"] / ratio)
        output = load.through(1, _COUPLING)
        inlet = output.through(ratio, efficiency)
        stalled = source.stall_nm * belt["ratio"] * _BELT
        stall, shaft = stalled * ratio * efficiency, Source("input", d, SHORTEST_END * d, stalled)
        # Its rating holds at the middle of the input shaft, which a wide pulley overhangs.
        beyond = 2 * shaft.load_at_mm(known(belt["driven_width_mm"], 0)) / shaft.length_mm
        rotor = None if duty.inertia_kgm2 is None else motor.part.inertia_kgm2
        request = GearboxRequest.parse(
            links.geared_fields(output),
            output_kind="solid",
            input_speed=belt["output_speed_rpm"],
            peak_torque=max(stall, output.torque_nm),
            input_radial_load=beyond * belt["shaft_load_n"],
            motor_inertia=rotor and rotor * belt["ratio"] ** 2,
        )
        unit = links.picker.under(found, select_gearbox, request)
        key = links.key(shaft, wheel_hub_mm(belt, "driven", d), inlet)
        if not links.sound(belt, unit, *key.values()):
            continue
        at_rest = inlet._replace(breakaway_nm=unit["starting_input_torque_nm"])
        picks, ahead = links.belted(motor, belt, at_rest)
        if not links.sound(*picks.values()):
            continue
        if not (joined := links.coupled(Source.of_gears(unit, stall), load)):
            return
        stages = (
            Stage.of("motor", ahead, 1, source.stall_nm),
            Stage.of("belts", inlet, _BELT, stalled),
            Stage.of("gear unit", output, efficiency, stall),
            Stage.of("coupling", load, _COUPLING, stall),
        )
        picks |= {"belt": belt, "gearbox": unit, **key, **joined[0]}
        yield Train("belt-gearbox", picks, stages, joined[1], motor["power_kw"])


def _wanted(links: Links) -> Load:
    """The load to search with. What is found is then verified at its real speed."""
    return Load.of(links.duty, links.duty.speed_rpm)


class Way(NamedTuple):
    """An arrangement's search, the roles that it fills, and what counts against it."""

    trains: Callable[[Links], Iterator[Train]]
    roles: tuple[str, ...]
    burden: float
    """Multiplies its mass in the usual order, for its alignment, guards and upkeep."""


WAYS: dict[Arrangement, Way] = {
    "coupling": Way(_coupling, ("motor", "coupling"), 0.5),
    "belt": Way(_belt, ("motor", "belt"), 1),
    "shaft-mounted": Way(_shaft_mounted, ("gearmotor",), 1),
    "gearmotor": Way(_gearmotor, ("gearmotor", "coupling"), 1.4),
    "chain": Way(_chain, ("gearmotor", "chain"), 1.9),
    "belt-gearbox": Way(_belt_gearbox, ("motor", "belt", "gearbox", "coupling"), 2.2),
}
