"""What takes each thrust where no shoulder does: a circlip, a lock nut, or a spacer."""

import math
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.bearings import large_face
from partwise.assemblies.shaft.fittings import Fittings
from partwise.assemblies.shaft.layout import SIDES, Layout, Place
from partwise.catalog.parts.lock_nut import LockNut
from partwise.results import Result
from partwise.selectors.circlip import CirclipRequest, select_circlip

Kind = Literal["circlip", "lock nut", "spacer", "nothing"]
THREAD_DEPTH = 0.6134
"""Of an ISO metric thread, in pitches."""
_WASHER_MM = 2.0
_HUB_CHAMFER_MM = 1.0
_LONGEST_SPACER = 3
"""In diameters."""


class Retainer(NamedTuple):
    """What holds one element on one side."""

    name: str
    side: int
    kind: Kind
    thrust_n: float
    result: Result[Any] | None = None
    second: bool = False

    @property
    def role(self) -> str:
        return f"{self.name} {'second ' * self.second}{self.kind}"

    @property
    def part(self) -> Any:
        """The ring or nut, if there is one."""
        return self.result.best.part if self.result is not None and self.result.candidates else None

    @property
    def holds(self) -> bool:
        """Whether it is known to take its thrust. Beyond a nut's sure load, a larger one is."""
        if self.result is None or not self.result.ok:
            return False
        return self.kind != "lock nut" or self.result.best.status != "unchecked"

    @property
    def width_mm(self) -> float:
        """The length of its groove or thread."""
        if self.part is None:
            return 0.0
        ring = self.kind == "circlip"
        return float((self.part.groove_m_mm or 0) if ring else self.part.width_mm + _WASHER_MM)

    @property
    def passes_mm(self) -> float | None:
        """The largest diameter that a nut can be slid over: the root of its thread."""
        if self.kind != "lock nut" or self.part is None:
            return None
        return float(
            math.floor(2 * (self.part.thread_d_mm - 2 * THREAD_DEPTH * self.part.p_mm)) / 2
        )

    @property
    def length_mm(self) -> float:
        """The length of shaft that it needs."""
        margin = (self.part.edge_n_mm or 0) if self.part and self.kind == "circlip" else 0
        return float(math.ceil(self.width_mm + margin))


class Retainers:
    """Finds the rings and nuts of a layout."""

    def __init__(self, fittings: Fittings) -> None:
        self.fittings, self.design = fittings, fittings.design
        self._found: dict[tuple[Kind, float, float, float], Result[Any] | None] = {}

    def of(self, layout: Layout) -> list[Retainer]:
        """A retainer for each side of an element that needs one."""
        found: list[Retainer] = []
        for side in SIDES:
            passed = 0.0
            for place in list(layout.places.values())[::side]:
                retainer = self._hold(layout, place, side, passed)
                passed = retainer.thrust_n if retainer and retainer.kind == "spacer" else 0.0
                if retainer:
                    again = any((x.name, x.kind) == (place.name, retainer.kind) for x in found)
                    found.append(retainer._replace(second=again))
        return found

    def holds_at(self, layout: Layout, retainer: Retainer, diameter_mm: float) -> bool:
        """Whether a seat of another diameter could take this thrust."""
        place = layout.places[retainer.name]._replace(diameter_mm=diameter_mm)
        kinds = self._kinds(layout, place, retainer.side)
        tried = (self._tried(place, retainer.side, x, retainer.thrust_n) for x in kinds)
        return any(each.holds for each in tried)

    def _hold(self, layout: Layout, place: Place, side: int, passed: float) -> Retainer | None:
        element, name = place.element, place.name
        pinned = element.circlip or element.lock_nut
        if layout.shoulder(name, side) or (self._grips(place) and not pinned):
            return None
        thrust = self._thrust_n(place, side) + passed
        if pinned and side == self._pinned_side(layout, place):
            thrust = max(thrust, self._thrust_n(place, -side))
        elif not (thrust or self._locates(place, side) or isinstance(element, on.Gear)):
            return None
        if self.design.segments and not pinned:
            return Retainer(name, side, "nothing", thrust) if thrust else None
        room, other = layout.room_mm(name, side), layout.neighbour(name, side)
        floats = isinstance(element, on.Support) and element.role == "floating" and not pinned
        idle = isinstance(element, on.Gear) and not (thrust or pinned)
        # A groove would lie at the largest moment, so the next part holds it.
        if other and (idle or (floats and room <= _LONGEST_SPACER * place.diameter_mm)):
            return Retainer(name, side, "spacer", thrust)
        tried = []
        for kind in self._kinds(layout, place, side):
            each = self._tried(place, side, kind, thrust)
            if each.holds and each.length_mm <= room:
                return each
            tried.append(each)
        cramped = not tried or any(each.holds for each in tried)
        if cramped and not pinned and other:
            return Retainer(name, side, "spacer", thrust)
        return tried[0] if tried else Retainer(name, side, "nothing", thrust)

    def _pinned_side(self, layout: Layout, place: Place) -> int:
        """Of the sides with no shoulder, that of the thrust, or else the nearer end's."""
        middle = (layout.steps[0].from_mm + layout.steps[-1].to_mm) / 2
        free = [side for side in SIDES if not layout.shoulder(place.name, side)]
        return max(free, key=lambda s: (self._thrust_n(place, s), s * (place.middle_mm - middle)))

    def _grips(self, place: Place) -> bool:
        if isinstance(place.element, on.Hub):
            return place.element.joint in ("integral", "clamp")
        carried = place.fitting.carried
        insert = carried and carried.bearing and carried.bearing.type == "insert"
        return bool(insert) or self.fittings.bearings.slides_on(place.name)

    def _locates(self, place: Place, side: int) -> bool:
        """Whether a bearing must be held on this side even without thrust."""
        if not isinstance(place.element, on.Support):
            return False
        if self.design.opposed:
            return side == large_face(self.design, place.name)
        return True

    def _thrust_n(self, place: Place, side: int) -> float:
        thrust, carried = self.fittings.loading.thrust_n(place.name, side), place.fitting.carried
        if self.design.opposed and carried and self._locates(place, side):
            # With what the radial loads induce.
            return max(thrust, self.design.peak_factor * (carried.figure("axial_load_n") or 0))
        return thrust

    def _kinds(self, layout: Layout, place: Place, side: int) -> tuple[Kind, ...]:
        element = place.element
        if element.circlip:
            return ("circlip",)
        # Back to back, the nut also sets the pair's clearance.
        if element.lock_nut or (self.design.back_to_back and isinstance(element, on.Support)):
            return ("lock nut",)
        if isinstance(element, on.Hub) and element.joint == "hexagon":
            return ()
        # On a plain bar a nut cannot pass the next part's seat.
        barred = self.design.profile == "plain" and layout.neighbour(place.name, side)
        return ("circlip",) if barred else ("circlip", "lock nut")

    def _tried(self, place: Place, side: int, kind: Kind, thrust_n: float) -> Retainer:
        carried, d = place.fitting.carried, place.diameter_mm
        chamfer = (carried and carried.figure("fillet_max_mm")) or max(_HUB_CHAMFER_MM, 0.02 * d)
        key = kind, d, thrust_n, chamfer
        if key not in self._found:
            ring = kind == "circlip"
            self._found[key] = self._ring(d, thrust_n, chamfer) if ring else self._nut(d, thrust_n)
        return Retainer(place.name, side, kind, thrust_n, self._found[key])

    def _ring(self, d: float, thrust_n: float, chamfer_mm: float) -> Result[Any]:
        request = CirclipRequest.parse(
            diameter=d,
            seat="shaft",
            axial=thrust_n,
            chamfer=chamfer_mm,
            material=self.design.material,
            speed=self.design.max_speed_rpm or self.design.speed_rpm,
            top=1,
        )
        found = select_circlip(request, self.fittings.catalog)
        if not found.ok and found.nearest_misses[0].part.d1_mm == d:
            # The ring of this size, so that its failed check shows.
            found = replace(found, candidates=found.nearest_misses[:1], nearest_misses=())
        return replace(found, notices=())

    def _nut(self, d: float, thrust_n: float) -> Result[Any] | None:
        from partwise.selectors.lock_nut import LockNutRequest, verify_lock_nut

        catalog = self.fittings.catalog
        nuts = catalog.table(LockNut)
        if not len(fitting := nuts.take(nuts["thread_d_mm"] == d)):
            return None
        nut = fitting.part(int(fitting.name_order().argmin()))
        thread = f"M{d:g}x{nut.p_mm:g}"
        request = LockNutRequest.parse(thread=thread, maker=nut.maker, axial=thrust_n or None)
        return replace(verify_lock_nut(nut.designation, request, catalog), notices=())
