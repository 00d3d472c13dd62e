"""The driven shaft: its bearings, the rotor's hubs, and what the train puts on its left end."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

from partwise.assemblies.drive.duty import Profile
from partwise.assemblies.drive.links import Links
from partwise.assemblies.drive.train import End, Stage
from partwise.assemblies.keys import PEAK_FACTOR
from partwise.assemblies.shaft import LoadedHub, ShaftDesign, ShaftResult, Support
from partwise.assemblies.shaft.diameters import STANDARD_MM
from partwise.checks import Check
from partwise.selectors.material import find_steel
from partwise.sheet import Formula, Sheet
from partwise.standards.keys import HUB_SUPPORT
from partwise.standards.stiffness import STEEL_MODULUS_MPA
from partwise.standards.stiffness_limits import SAG_PER_SPAN
from partwise.units import GRAVITY_M_S2

END = "drive end"
_DOWN_DEG = 180
_CLEARANCE_MM = 5
_HUB_DIAMETERS = 1.6
_USUAL_STALL = 3
_HOLLOW_KEY_DIAMETERS = 2


class Bar(NamedTuple):
    """The kind of shaft, and its rough diameter, from which its hubs and gaps are laid out."""

    profile: Profile
    diameter_mm: float

    @property
    def half_bearing_mm(self) -> float:
        """From a bearing's middle to the side of its housing, with room to spare."""
        return 5 * math.ceil((0.65 * self.diameter_mm + 20) / 5)


def rough_mm(links: Links) -> float:
    """The diameter that the rotor's keys and the shaft's sag need, as a first guess."""
    duty = links.duty
    stall = _USUAL_STALL * duty.torque_at(duty.speed_rpm)
    keyed = next((d for d in STANDARD_MM if links.own.most_nm(d) >= stall), STANDARD_MM[-1])
    force = ((duty.radial_load_n or 0) + GRAVITY_M_S2 * (duty.rotor_mass_kg or 0)) / len(
        duty.places
    )
    span, inertia = duty.span, 0.0
    for x in duty.places:
        near = min(x, span - x)
        # The sag at mid-span, or half that at the tip of an overhang, which may have twice as much.
        if near > 0:
            inertia += force * near * (3 * span**2 - 4 * near**2) / 48 / span
        else:
            inertia += force * -near * (span - near) / 6
    stiff = (64 / math.pi * inertia / (STEEL_MODULUS_MPA * SAG_PER_SPAN)) ** 0.25
    return float(5 * math.ceil(max(keyed, stiff, 15) / 5))


def shaft_design(links: Links, bar: Bar, end: End, output: Stage, name: str) -> ShaftDesign:
    """The shaft under a train's end. The load points down, and the train's pull down or up."""
    duty, hubs = links.duty, _rotor(links, bar, output.torque_nm)
    edge = min(-bar.half_bearing_mm, hubs[0].at_mm - hubs[0].hub_length_mm / 2 - 20)
    pull: dict[str, Any] = {"radial_n": end.pull_n, "angle_deg": _DOWN_DEG} if end.pull_n else {}
    driving = LoadedHub(
        name=END,
        at_mm=edge - math.ceil(end.width_mm) / 2,
        hub_length_mm=end.hub_mm,
        torque_nm=output.torque_nm,
        seat_mm=end.diameter_mm,
        mass_kg=end.mass_kg,
        keys=1 if end.one_keyway else None,
        # A hollow shaft and a bush slide on.
        fit="h6" if end.one_keyway else None,
        allowable_mpa=(links.hollow if end.hollow else links.own).allowable_mpa(end.diameter_mm),
        follows_torque=end.follows_torque,
        either_way=bool(pull),
        **pull,
    )
    return ShaftDesign(
        name=name,
        material=links.own.material,
        speed_rpm=output.speed_rpm,
        life_h=duty.life_h,
        duty="steady" if duty.roughness == "uniform" else "pulsating",
        service_factor=links.service_factor,
        peak_factor=PEAK_FACTOR,
        peak_torque_nm=max(output.stall_torque_nm, output.torque_nm),
        temperature_degc=duty.ambient_degc + 30 if duty.ambient_degc > 40 else None,
        profile=bar.profile,
        supports=(Support(at_mm=0, role="locating"), Support(at_mm=duty.span, role="floating")),
        hubs=(driving, *hubs),
    )


def _rotor(links: Links, bar: Bar, torque_nm: float) -> list[LoadedHub]:
    duty, catalog = links.duty, links.picker.design.catalog
    brittle = duty.hub_material and find_steel(duty.hub_material, catalog).kind == "grey_iron"
    places, count = duty.places, len(duty.places)
    apart = min((b - a for a, b in pairwise(places)), default=math.inf)
    beside = min(abs(x - bearing) for x in places for bearing in (0, duty.span))
    room = min(apart, max(2 * (beside - bar.half_bearing_mm), 0.6 * beside))
    length = duty.hub_length_mm or min(5 * math.ceil(_HUB_DIAMETERS * bar.diameter_mm / 5), room)
    radial = (duty.radial_load_n or 0) / count
    return [
        LoadedHub(
            name=f"rotor {number}" if count > 1 else "rotor",
            at_mm=x,
            hub_length_mm=length,
            torque_nm=-torque_nm / count,
            takes_all=count > 1,
            hub_material=duty.hub_material,
            hub_support=1 if brittle else HUB_SUPPORT,
            mass_kg=(duty.rotor_mass_kg or 0) / count,
            balance_grade_mm_s=duty.balance_grade_mm_s,
            radial_n=radial,
            angle_deg=_DOWN_DEG if radial else None,
            axial_n=duty.axial_n if number == 1 else 0,
        )
        for number, x in enumerate(places, 1)
    ]


def clearance(shaft: ShaftResult, end: End) -> Check:
    """Whether what sits on the drive end clears the first bearing, with its housing."""
    held, unit = shaft.mountings["A"], shaft.parts["A bearing"].best.part
    half = max(held.to_mm - held.from_mm, getattr(unit, "housing_width_mm", None) or 0) / 2
    gap = -(shaft.design.hubs[0].at_mm + end.width_mm / 2) - half
    sheet, formula = Sheet(), Formula("{gap} ≥ {least}", gap=gap, least=_CLEARANCE_MM)
    note = f"the {end.name} would touch the bearing"
    sheet.at_least("clearance", gap, _CLEARANCE_MM, "mm", formula, "layout", kind="fit", note=note)
    return sheet.checks()[0]


def hollow_key(shaft: ShaftResult, end: End) -> tuple[Check, ...]:
    """A hollow shaft's rating stands for its keyway only with a key as long as makers ask."""
    sheet = Sheet()
    if end.hollow:
        length = shaft.parts[f"{END} key"].best.part.l_mm
        formula = Formula(f"{{l}} ≥ {_HOLLOW_KEY_DIAMETERS} × {{d}}", l=length, d=end.diameter_mm)
        least = _HOLLOW_KEY_DIAMETERS * end.diameter_mm
        sheet.at_least("hollow shaft's key", length, least, "mm", formula, "Stöber", kind="fit")
    return tuple(sheet.checks())
