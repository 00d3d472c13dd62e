"""What sits on each seat: a bearing, or a hub with its key or spline."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.bearings import Bearings, Carried
from partwise.assemblies.shaft.design import ShaftDesign
from partwise.assemblies.shaft.loads import Loading
from partwise.catalog.parts.key import Key
from partwise.catalog.parts.spline import Spline
from partwise.catalog.store import Catalog
from partwise.errors import InputError
from partwise.results import Result
from partwise.selectors.material import find_steel, strengths_at
from partwise.standards.keys import KEY_SUPPORT, SHAFT_SUPPORT, YIELD_SHARE

_WEAKEST_STEEL = "S235"
_KEY_STEEL = "C45"
_KEY_MARGIN_MM = 2
"""The least length of its seat that is left at each end of a keyway."""


@dataclass(frozen=True)
class Fitting:
    """What sits on one seat, and the mark that it leaves on the shaft."""

    length_mm: float
    parts: dict[str, Result[Any]] = field(default_factory=dict)
    notch: dict[str, Any] | None = None
    """The fields of its notch."""
    carried: Carried | None = None
    key: Key | None = None
    keys: int = 0

    @property
    def ok(self) -> bool:
        return all(each.ok for each in self.parts.values())


def supported_mpa(hub: on.Hub | None, material: str, diameter_mm: float, catalog: Catalog) -> float:
    """The flank pressure that shaft, key and any hub take, with their support factors."""
    key = (hub.key_material if hub else None) or _KEY_STEEL
    steels = [(material, diameter_mm, SHAFT_SUPPORT), (key, diameter_mm / 4, KEY_SUPPORT)]
    if hub:
        steels.append((hub.hub_material or _WEAKEST_STEEL, diameter_mm, hub.hub_support))
    yields = [k * strengths_at(find_steel(name, catalog), size)[1] for name, size, k in steels]
    return round(YIELD_SHARE * float(np.min(yields)), 1)


def usual_fillet_mm(diameter_mm: float) -> float:
    """The radius at a shoulder that no part or drawing gives one for."""
    return max(0.3, round(0.02 * diameter_mm, 1))


class Fittings:
    """Finds each seat's parts once for each diameter."""

    def __init__(self, design: ShaftDesign, loading: Loading, catalog: Catalog) -> None:
        self.design, self.loading, self.catalog = design, loading, catalog
        self.bearings = Bearings(design, loading, catalog)
        self.elements = design.named(on.Seated)
        self.second_key: set[str] = set(self.elements) if design.segments else set()
        """The hubs that may take two keys, since no diameter within reach does with one."""
        self._found: dict[tuple[str, float, bool], Fitting] = {}

    def on_seat(self, name: str, diameter_mm: float) -> Fitting:
        """The parts of this element on a seat of that diameter."""
        key = name, diameter_mm, name in self.second_key
        if key not in self._found:
            try:
                self._found[key] = self._fit(name, diameter_mm)
            except InputError as error:
                raise InputError(error.message, f"{name}.{error.field or ''}".rstrip(".")) from None
        return self._found[key]

    def fits(self, name: str, diameter_mm: float) -> bool:
        """Whether its parts fit that seat. It spares the search for the misses of other bores."""
        if name in self.bearings.supports and not self.bearings.may_have(name, diameter_mm):
            return False
        return self.on_seat(name, diameter_mm).ok

    def learn_from(self, other: "Fittings") -> None:
        """Take over the joints that were found for the same hubs under the same torques."""
        same = [name for name, x in self.design.named(on.Hub).items() if x is other.elements[name]]
        self._found = {key: x for key, x in other._found.items() if key[0] in same}

    def forget_bearings(self) -> None:
        """Their loads or their type have changed."""
        self._found = {k: x for k, x in self._found.items() if k[0] not in self.bearings.supports}

    def make_equal(self, bore_mm: float) -> bool:
        """Put one bearing at both supports, if one serves both."""
        found = self.bearings.equal(bore_mm)
        for name, carried in (found or {}).items():
            self._found[name, bore_mm, name in self.second_key] = self._bearing(name, carried)
        return found is not None

    def match_makers(self, bore_mm: float) -> None:
        """Take the second bearing from the first one's maker, if that has as good a one."""
        a, b = self.bearings.supports
        one, other = (self.on_seat(name, bore_mm).carried for name in (a, b))
        if self.bearings.supports[b].maker or self.bearings.supports[b].bearing:
            return
        if (
            one
            and other
            and one.bearing
            and other.bearing
            and one.bearing.maker != other.bearing.maker
        ):
            same = self.bearings.of_maker(b, bore_mm, one.bearing.maker)
            alike = same.bearing and same.bearing.type == other.bearing.type
            if alike and same.result.best.status == other.result.best.status:
                self._found[b, bore_mm, b in self.second_key] = self._bearing(b, same)

    def peak_torque_nm(self, name: str) -> float:
        """The largest torque through a hub."""
        if getattr(self.elements[name], "takes_all", False):
            return self.loading.peak_of(
                lambda case: sum(max(each.torque_nm, 0) for each in case.loads.values())
            )
        return self.loading.peak_of(lambda case: abs(case.loads[name].torque_nm))

    def engaged_mm(self, hub: on.Hub) -> float:
        """The length of a hub that has its seat under it, which an existing shaft may cut short."""
        half, segments = hub.hub_length_mm / 2, self.design.segments
        if not segments:
            return hub.hub_length_mm
        d = min(x.diameter_mm for x in segments if x.from_mm <= hub.at_mm <= x.to_mm)
        under = (
            min(x.to_mm, hub.at_mm + half) - max(x.from_mm, hub.at_mm - half)
            for x in segments
            if x.diameter_mm == d
        )
        return round(sum(max(each, 0) for each in under), 6)

    def allowable_mpa(self, hub: on.Hub, diameter_mm: float) -> float:
        """The pressure that the weaker of shaft and hub takes, as for a key."""
        names = self.design.material, hub.hub_material or _WEAKEST_STEEL
        steels = (find_steel(name, self.catalog) for name in names)
        weaker = float(np.min([strengths_at(steel, diameter_mm)[1] for steel in steels]))
        return hub.allowable_mpa or YIELD_SHARE * weaker

    def pinned_seats(self) -> dict[str, float]:
        """The seats that a diameter, a bearing or a spline pins."""
        seats = self.bearings.pinned_seats()
        for name, hub in self.design.named(on.Hub).items():
            if hub.seat_mm is not None:
                seats[name] = hub.seat_mm
            if hub.spline is not None:
                major = self.catalog.part(Spline, hub.spline).major_diameter_mm
                if seats.setdefault(name, major) != major:
                    raise InputError(f"is not its spline's {major:g} mm", f"{name}.seat")
        return seats

    def _fit(self, name: str, d: float) -> Fitting:
        hub = self.elements[name]
        if not isinstance(hub, on.Hub):
            return self._bearing(name, self.bearings.on_seat(name, d))
        if hub.joint in ("press-fit", "clamp"):
            return Fitting(hub.hub_length_mm, notch={"shape": "press-fit", "diameter": d})
        if hub.joint not in ("key", "woodruff", "spline"):
            return Fitting(hub.hub_length_mm)
        duty = self._duty(name, hub, d)
        if hub.joint == "spline":
            spline = self._spline(hub, duty, d)
            core = spline.best.part.minor_diameter_mm if spline.candidates else d
            notch = {"shape": "spline", "diameter": core}
            return Fitting(hub.hub_length_mm, {f"{name} spline": spline}, notch)
        if hub.joint == "woodruff":
            slot = {"shape": "keyway", "diameter": d}
            return Fitting(
                hub.hub_length_mm, {f"{name} Woodruff key": self._woodruff(hub, duty)}, slot
            )
        key = self._key(name, hub, duty)
        count = getattr(key.request, "count", None) or 1
        notch = {"shape": "keyway", "diameter": d, "keyways": count}
        part = key.best.part if key.candidates else None
        return Fitting(hub.hub_length_mm, {f"{name} key": key}, notch, key=part, keys=count)

    def _bearing(self, name: str, carried: Carried) -> Fitting:
        parts = {self.bearings.role(name): carried.result}
        if carried.bearing is None:
            return Fitting(0, parts, carried=carried)
        fit = carried.result.best.fits.get(f"shaft{carried.side}")
        # A tight ring frets its seat as a pressed-on hub does.
        tight = fit is None or fit.lower_um > 0
        notch = {"shape": "press-fit", "diameter": carried.bearing.bore_mm} if tight else None
        width = carried.bearing.width_mm or 0
        if carried.bearing.type == "insert":  # Its inch width would give odd lengths.
            width = 2 * math.ceil(width / 2)
        return Fitting(width, parts, notch, carried)

    def _duty(self, name: str, hub: on.Hub, d: float) -> dict[str, Any]:
        design, torque = self.design, abs(self.loading.cases[0].loads[name].torque_nm)
        if not torque:
            raise InputError(
                f"a {hub.joint} has no torque here; use press-fit or integral", "joint"
            )
        # A handbook's allowable pressure is meant for the running torque.
        handbook = hub.key_method == "handbook"
        factor = design.service_factor if handbook else self.peak_torque_nm(name) / torque
        return {
            "torque": torque,
            "service_factor": max(round(factor, 9), 1),
            "shaft": d,
            "reversing": design.duty == "reversing",
            "reversals": design.reversals,
            "hub_length": self.engaged_mm(hub),
            "hub_diameter": hub.hub_diameter_mm,
            "allowable": hub.allowable_mpa,
            "hub_material": hub.hub_material,
            "shaft_material": design.material,
        }

    def _key(self, name: str, hub: on.Hub, duty: dict[str, Any]) -> Result[Key]:
        from partwise.selectors.key import KeyCheck, KeyRequest, select_key, verify_key

        duty |= {
            "count": hub.keys or (None if name in self.second_key else 1),
            "form": hub.key_form,
            "method": hub.key_method,
            "whole_length": hub.whole_key,
            "key_material": hub.key_material,
            "shaft_material": None if hub.allowable_mpa else duty["shaft_material"],
        }
        if hub.hub_support > 1 and not hub.allowable_mpa:
            allowable = supported_mpa(hub, self.design.material, duty["shaft"], self.catalog)
            if math.isnan(allowable):
                raise InputError(f"a steel has no yield strength at Ø{duty['shaft']:g}", "material")
            duty |= dict.fromkeys(("shaft_material", "hub_material", "key_material"))
            duty["allowable"] = allowable
        if hub.key is not None:
            return verify_key(hub.key, KeyCheck.parse(duty), self.catalog)
        found = select_key(KeyRequest.parse(duty, top=1), self.catalog)
        room = duty["hub_length"] - 2 * self._key_margin_mm(hub, duty["shaft"])
        if found.ok and found.best.part.l_mm > room > 0:
            # Its keyway would run out of the shaft's end, or into the fillet.
            found = select_key(KeyRequest.parse(duty, hub_length=room, top=1), self.catalog)
        if found.ok or not found.nearest_misses:
            return found
        near = found.nearest_misses[0].part
        length = math.floor(room)
        if near.b_mm < length < (near.l_min_mm or 0):
            # A thick shaft's shortest standard key is longer than this hub, so one is cut down.
            for form in hub.key_form or "AB":
                cut = f"{form} {near.b_mm:g}x{near.h_mm:g}x{length}"
                if checked := verify_key(cut, KeyCheck.parse(duty), self.catalog):
                    return checked
        return found

    def _key_margin_mm(self, hub: on.Hub, d: float) -> float:
        """What keeps a keyway out of the fillets beside its hub."""
        own = (x for x in self.design.segments if x.from_mm <= hub.at_mm <= x.to_mm)
        given = hub.radius_mm or max((x.radius_mm or 0 for x in own), default=0)
        return max(_KEY_MARGIN_MM, given or usual_fillet_mm(d))

    def _woodruff(self, hub: on.Hub, duty: dict[str, Any]) -> Result[Any]:
        from partwise.selectors import woodruff_key as keys

        duty |= {"series": hub.series}
        if hub.woodruff_key is None:
            return keys.select_woodruff_key(
                keys.WoodruffKeyRequest.parse(duty, top=1), self.catalog
            )
        check = keys.WoodruffKeyCheck.parse(duty, hub_depth=hub.hub_depth_mm)
        return keys.verify_woodruff_key(hub.woodruff_key, check, self.catalog)

    def _spline(self, hub: on.Hub, duty: dict[str, Any], d: float) -> Result[Spline]:
        from partwise.selectors.spline import SplineRequest, flush_spline, verify_spline

        request = SplineRequest.parse(duty, top=1)
        if hub.spline is not None:
            return verify_spline(hub.spline, request, self.catalog)
        found = flush_spline(request, self.catalog)
        flush = tuple(each for each in found.candidates if each.part.major_diameter_mm == d)
        message = "" if flush else f"No spline with a major diameter of {d:g} mm carries it."
        return replace(found, candidates=flush, message=message)
