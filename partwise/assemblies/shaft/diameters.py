"""The diameters of a shaft that is being sized, and the rules that tie them together."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Self

from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.bearings import large_face
from partwise.assemblies.shaft.design import hub_length
from partwise.assemblies.shaft.fittings import Fittings
from partwise.assemblies.shaft.layout import COLLAR, SIDES, TOUCHING_MM, run_out_mm, shouldered_mm
from partwise.catalog.parts.spline import Spline
from partwise.errors import InputError

STANDARD_MM = (
    10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, *range(50, 130, 5),
    *range(130, on.LARGEST_SEAT_MM + 1, 10),
)  # fmt: skip
_BORES = (10, 12, 15, 17, *range(20, 110, 5), *range(110, 200, 10), *range(200, 441, 20))
_BARRED = 1e7


class Diameters:
    """They only ever grow, along finite lists, so every search ends."""

    def __init__(self, fittings: Fittings) -> None:
        self.fittings, self.design, self.elements = fittings, fittings.design, fittings.elements
        design, self.supports = self.design, list(fittings.bearings.supports)
        self.pinned = fittings.pinned_seats()
        if design.collar_mm is not None:
            self.pinned[COLLAR] = design.collar_mm
        self.sizes = {name: self._sizes(name) for name in (*self.elements, COLLAR)}
        self.equal = design.opposed and self.supports[0] not in self.pinned
        """Whether the two bearings keep one bore."""
        if self.equal:
            a, b = self.supports
            self.sizes[a] = self.sizes[b] = [d for d in self.sizes[a] if d in self.sizes[b]]
            if not self.sizes[a]:
                raise InputError("the limits leave an opposed pair no common seat", "support")
        thrust = fittings.loading.thrust_n
        self._thrusts = {(x, side): thrust(x, side) for x in self.elements for side in SIDES}
        self.mm = {name: sizes[0] for name, sizes in self.sizes.items()}
        """By name; from left to right once the collar is placed."""
        self.reasons = {name: "pinned" if name in self.pinned else "least size" for name in self.mm}
        self.inwards: list[tuple[str, str, int]] = []
        """From each end to the placed collar: a seat, the next one, and the side that it is on."""
        self._shouldered: set[str] = set()

    def copy(self) -> Self:
        """Diameters that can grow apart from these."""
        other = object.__new__(type(self))  # A search makes thousands, and copy() is slow.
        vars(other).update(vars(self), mm=dict(self.mm), reasons=dict(self.reasons))
        return other

    def grow(self, name: str, least_mm: float, reason: str) -> None:
        """Take the first size that reaches `least_mm`, or the last there is."""
        if least_mm <= self.mm[name]:
            return
        sizes = self.sizes[name]
        size = sizes[min(bisect_left(sizes, least_mm - 1e-9), len(sizes) - 1)]
        if size > self.mm[name]:
            self.mm[name], self.reasons[name] = size, reason

    def step_up(self, name: str, reason: str) -> None:
        """Take the next size."""
        self.grow(name, self.mm[name] + 1e-6, reason)

    def ahead(self, name: str) -> list[float]:
        """A seat's present size, and the larger ones."""
        return [d for d in self.sizes[name] if d >= self.mm[name]]

    def tie(self, abutment_mm: Callable[[str, int], float] | None = None) -> None:
        """Give each part its shoulder, and keep equal what is to be equal.

        `abutment_mm` tells the least shoulder of a support's bearing on one side.
        """
        before = None
        while before != self.mm:
            before = dict(self.mm)
            if self.design.profile == "plain":
                leader = max(self.mm, key=self.mm.__getitem__)
                for name in self.mm:
                    self.grow(name, self.mm[leader], f"as {leader}")
                continue
            for one, other in (self.supports, self.supports[::-1]) if self.equal else ():
                self.grow(one, self.mm[other], f"as {other}")
            for name, inner, side in self.inwards:
                if name not in self._shouldered:
                    self.grow(inner, self.mm[name], f"as {name}")
                    continue
                least = abutment_mm(name, side) if abutment_mm and name in self.supports else 0
                self.grow(inner, least or self.shoulder_mm(name, side), f"shoulder for {name}")

    def shoulder_mm(self, name: str, side: int) -> float:
        """The least diameter on a seat's inner side, where no bearing has its own figure."""
        if name in self.supports:
            return shouldered_mm(self.mm[name])
        return shouldered_mm(
            self.mm[name], self.elements[name].radius_mm, self._thrusts[name, side]
        )

    def place_collar(self) -> None:
        """Put the collar where it is pinned, or where it keeps the seats slimmest."""
        names, elements = list(self.elements), list(self.elements.values())
        left, right = (names.index(name) for name in self.supports)

        def bulk(run: Sequence[str]) -> float:
            total = least = 0.0
            for name in run:
                d = max(self.mm[name], least)
                # A seat that cannot grow that far would bar the way of a part behind it.
                total += d**2 + _BARRED * (d > shouldered_mm(self.sizes[name][-1]))
                least = shouldered_mm(min(d, self.sizes[name][-1]))
            # Nothing slides over what is cut from the shaft.
            return total + 10 * _BARRED * sum(is_cut(self.elements[name]) for name in run[:-1])

        def cost(gap: int) -> float:
            one, other = elements[gap - 1 : gap + 1]
            free = other.at_mm - one.at_mm - (hub_length(one) + hub_length(other)) / 2
            cramped = free < TOUCHING_MM and not (is_cut(one) or is_cut(other))
            outside = 0.0 if left < gap <= right else _BARRED / 2
            # Back to back, the inner bearing takes an overhung gear's thrust on the collar.
            geared = isinstance(one if gap == left else other, on.Gear)
            if self.design.back_to_back and gap in (left, right + 1) and geared:
                outside = -_BARRED / 2
            return bulk(names[:gap]) + bulk(names[gap:][::-1]) + outside + _BARRED / 4 * cramped

        if (at := self.design.collar_at_mm) is not None:
            gap = sum(each.at_mm < at for each in elements)
        elif self.design.profile == "plain":
            gap = left + 1
        else:
            gap = min(range(1, len(names)), key=cost)
        self.mm = {name: self.mm[name] for name in (*names[:gap], COLLAR, *names[gap:])}
        runs = (1, [*names[:gap], COLLAR]), (-1, [COLLAR, *names[gap:]][::-1])
        self.inwards = [(name, inner, side) for side, run in runs for name, inner in pairwise(run)]
        self._shouldered = {name for name, _, side in self.inwards if self._stops(name, side)}

    def _stops(self, name: str, side: int) -> bool:
        """Whether a part needs a shoulder on its inner side."""
        element = self.elements[name]
        if isinstance(element, on.Hub):
            return not (is_cut(element) or element.joint == "clamp")
        if self.design.opposed:
            return side == large_face(self.design, name) and not (self.equal and self._one_side())
        return not self.fittings.bearings.slides_on(name)

    def _one_side(self) -> bool:
        """Whether both bearings come from one end, and this is not the last of them."""
        names = list(self.mm)
        a, b, collar = (names.index(name) for name in (*self.supports, COLLAR))
        return not a < collar < b and not self.design.back_to_back

    def _sizes(self, name: str) -> Sequence[float]:
        if name in self.pinned:
            return [self.pinned[name]]
        element = self.elements.get(name)
        sizes: Sequence[float] = STANDARD_MM
        if isinstance(element, on.Support):
            sizes = self.fittings.bearings.bores_mm(name) or _BORES
        elif isinstance(element, on.Hub) and element.joint == "spline":
            sizes = sorted(set(self.fittings.catalog.table(Spline)["major_diameter_mm"].tolist()))
        if self.design.profile == "plain" and not self._turned_down(name):
            sizes = self._bar_sizes()
        if element is None:
            return sizes
        if isinstance(element, on.Hub) and element.key and self.design.profile != "plain":
            # Even a key that fails under its load belongs on a seat of its own range.
            key = self.fittings.on_seat(name, sizes[0]).key
            over, upto = (key and key.d_over_mm) or 0, (key and key.d_upto_mm) or math.inf
            bounds = element.min_seat_mm or element.max_seat_mm
            sizes = sizes if bounds else [d for d in sizes if over < d <= upto] or sizes
        if run_out_mm(element) and (root := getattr(element, "root_mm", 0)):
            sizes = [d for d in sizes if d <= root or element.min_seat_mm] or sizes
        least, most = element.min_seat_mm or 0, element.max_seat_mm or math.inf
        if not (within := [d for d in sizes if least <= d <= min(most, on.LARGEST_SEAT_MM)]):
            raise InputError("no standard diameter lies within its limits; pin seat", name)
        return within

    def _turned_down(self, name: str) -> bool:
        """Whether a hub beyond the bearings has a size of its own, at the end of a plain bar."""
        element, (a, b) = self.elements.get(name), self.fittings.loading.supports.values()
        if not isinstance(element, on.Hub) or a < element.at_mm < b:
            return False
        return name in self.pinned or bool(element.max_seat_mm) or element.joint == "spline"

    def _bar_sizes(self) -> Sequence[float]:
        fixed = [d for name, d in self.pinned.items() if not self._turned_down(name)]
        return (
            [max(fixed)] if fixed else self.fittings.bearings.bores_mm(self.supports[0]) or _BORES
        )


def is_cut(element: on.Seated) -> bool:
    """Whether an element's seat is cut from the shaft, and stands out from it."""
    return isinstance(element, on.Hub) and element.joint in ("integral", "hexagon")
