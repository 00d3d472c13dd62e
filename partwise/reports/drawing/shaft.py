"""A shaft's dimensioned side view, over its moment and deflection lines."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from partwise.assemblies.shaft import ShaftResult
from partwise.assemblies.shaft import elements as on
from partwise.assemblies.shaft.result import Mounting, Stop
from partwise.assemblies.shaft.retainers import THREAD_DEPTH
from partwise.reports.drawing.shapes import (
    LETTER_WIDTH,
    Dimension,
    Drawing,
    Layer,
    Path,
    Point,
    Text,
    spread,
)
from partwise.standards.iso286 import Tolerance
from partwise.units import format_number

_TEXTS_ACROSS = 70
_PITCH = 1.3
"""From one line of text to the next, in text heights."""


def shaft_drawing(result: ShaftResult) -> Drawing:
    """The drawing. Lengths are given from the left end."""
    return _View(result).draw()


class _View:
    def __init__(self, result: ShaftResult) -> None:
        self.result, self.elements = result, result.design.named(on.Element)
        self.left, self.right = result.seats[0].from_mm, result.seats[-1].to_mm
        self.notes = {name: list(self._note(name)) for name in self.elements}
        self.widths = [LETTER_WIDTH * max(map(len, x)) + 1 for x in self.notes.values()]
        # The notes may reach a little beyond the ends, and the text shrinks to keep them there.
        self.u = 1.15 * result.length_mm / max(_TEXTS_ACROSS, sum(self.widths))
        self.sheet = Drawing(f"{result.design.name}: side view", self.u)

    def draw(self) -> Drawing:
        self._outline()
        reach = max([self._part(each) for each in self.result.mountings.values()])
        reach = max(reach, *(seat.diameter_mm / 2 for seat in self.result.seats))
        self.sheet.line("centre", (self.left - self.u, 0), (self.right + self.u, 0))
        self._notes(reach)
        self._diagrams(self._dimensions(-reach))
        return self.sheet

    def _radius(self, x: float) -> float:
        return max(s.diameter_mm for s in self.result.seats if s.from_mm <= x <= s.to_mm) / 2

    def _lengths(self) -> list[tuple[float, float, float]]:
        """Each run of one diameter: its ends, and that diameter."""
        runs = (list(x) for _, x in groupby(self.result.seats, lambda seat: seat.diameter_mm))
        return [(run[0].from_mm, run[-1].to_mm, run[0].diameter_mm) for run in runs]

    def _bare(self, start: float, end: float) -> list[tuple[float, float]]:
        """The pieces of a length that no teeth or body stand on."""
        cut = [(x.from_mm, x.to_mm) for x in self.result.mountings.values() if self._body(x)]
        edges = sorted({start, end, *(x for ends in cut for x in ends if start < x < end)})
        return [x for x in pairwise(edges) if not any(a <= sum(x) / 2 <= b for a, b in cut)]

    def _outline(self) -> None:
        for start, end, d in self._lengths():
            for left, right in self._bare(start, end):
                self.sheet.box("outline", left, right, -d / 2, d / 2)

    def _body(self, held: Mounting) -> tuple[float, float] | None:
        """The radius at each end of what is cut from the shaft here."""
        element, r = self.elements[held.name], held.diameter_mm / 2
        if isinstance(element, on.Gear) and element.joint == "integral":
            tip = element.circle_mm / 2 + (element.module_mm or 0)
            if not isinstance(element, on.BevelGear):
                return tip, tip
            face = element.face_width_mm or min(element.hub_length_mm, element.circle_mm / 2)
            taper = min(face / 2 * math.sin(math.radians(element.cone_deg)), tip / 4)
            taper *= 1 if element.apex == "left" else -1
            return tip - taper, tip + taper
        if isinstance(element, on.LoadedHub) and element.body_mm:
            return (max(r, element.body_mm / 2),) * 2
        return None

    def _part(self, held: Mounting) -> float:
        """Draw a bearing or a hub with what holds it. Returns how far it stands from the axis."""
        element, sheet = self.elements[held.name], self.sheet
        start, end, r = held.from_mm, held.to_mm, held.diameter_mm / 2
        outer = held.bearing.outer_diameter_mm / 2 if held.bearing else 1.7 * r
        joint = element.joint if isinstance(element, on.Hub) else None
        if body := self._body(held):
            (left, right), outer = body, max(body)
            corners = (start, -left), (end, -right), (end, right), (start, left)
            sheet.paths.append(Path(corners, "outline", closed=True))
        elif joint == "hexagon":
            outer = 2 * r / math.sqrt(3)
        for sign in (1, -1):
            if joint != "integral":
                layer: Layer = "outline" if joint == "hexagon" else "hidden" if joint else "parts"
                sheet.box(layer, start, end, sign * r, sign * outer)
            if held.bearing:
                self._rolling(held, sign * r, sign * outer)
            if isinstance(element, on.Gear) and body:
                pitch = [sign * (each - (element.module_mm or 0)) for each in body]
                sheet.line("centre", (start, pitch[0]), (end, pitch[1]))
            if joint in ("spline", "hexagon"):
                sheet.line("parts", (start, sign * 0.6 * r), (end, sign * 0.6 * r))
        if held.keyway:
            sheet.paths.append(Path(_slot(held), "outline", closed=True))
        for stop in held.stops:
            self._stop(held, stop)
        return outer

    def _rolling(self, held: Mounting, inner: float, outer: float) -> None:
        """A cross; or in an opposed pair the line of contact, which points at the support."""
        start, end = held.from_mm, held.to_mm
        leans = (
            self.elements[held.name].at_mm - (start + end) / 2 if self.result.design.opposed else 0
        )
        if leans <= 0:
            self.sheet.line("parts", (start, inner), (end, outer))
        if leans >= 0:
            self.sheet.line("parts", (start, outer), (end, inner))

    def _stop_ends(self, held: Mounting, stop: Stop) -> tuple[float, float]:
        face, side = (held.from_mm, -1) if stop.side == "left" else (held.to_mm, 1)
        return face, face + side * stop.length_mm

    def _stop(self, held: Mounting, stop: Stop) -> None:
        r, (start, end) = held.diameter_mm / 2, self._stop_ends(held, stop)
        for sign in (1, -1) if stop.kind == "spacer" and stop.length_mm else ():
            self.sheet.box("parts", start, end, sign * r, sign * (1.1 * r + 1.5))
        if stop.role is None:
            return
        part = self.result.parts[stop.role].best.part
        ring = stop.kind == "circlip"
        root = (part.groove_d2_mm or 2 * r) / 2 if ring else r - THREAD_DEPTH * part.p_mm
        for sign in (1, -1):
            outer = 1.2 * r + 1 if ring else part.outer_d_mm / 2
            self.sheet.box("parts", start, end, sign * (root if ring else r), sign * outer)
            if not ring:
                self.sheet.line("dimensions", *((x, sign * root) for x in self._thread(held, stop)))
        if ring:
            self.sheet.box("outline", start, end, -root, root)

    def _thread(self, held: Mounting, stop: Stop) -> tuple[float, float]:
        """From the part to where its diameter ends."""
        face = self._stop_ends(held, stop)[0]
        start, end, _ = next(
            x for x in self._lengths() if x[0] <= face <= x[1] and x[2] == held.diameter_mm
        )
        return (start, face) if stop.side == "left" else (face, end)

    def _note(self, name: str) -> Iterator[str]:
        result, element = self.result, self.elements[name]
        held = result.mountings.get(name)
        yield name
        if held and held.bearing:
            found = next(x for role, x in result.parts.items() if role in _roles(name, result))
            unit = "insert" in found.best.components
            yield found.best.designation if unit else held.bearing.designation
        if held and held.bore_fit:
            word = "housing" if held.bearing else "bore"
            yield f"{word} Ø{held.bore_fit.size_mm:g} {held.bore_fit.tolerance_class}"
        if held and (way := held.keyway):
            count = "2 keyways" if way.count == 2 else "keyway"
            yield f"{count} {way.width_mm:g} {way.fit.tolerance_class}"
            yield f"{way.length_mm:g} long, {way.depth_mm:g} deep"
        elif spline := result.parts.get(f"{name} spline"):
            yield f"spline {spline.best.designation}"
        elif isinstance(element, on.Hub) and held:
            words = {"integral": "cut on the shaft", "hexagon": f"hexagon {held.diameter_mm:g} AF"}
            yield words.get(element.joint, element.joint)
        if held and self._body(held) and not isinstance(element, on.Gear):
            yield f"core Ø{held.diameter_mm:g}"
        for stop in held.stops if held else ():
            if stop.role and stop.kind == "circlip":
                ring = result.parts[stop.role].best.part
                yield f"groove Ø{ring.groove_d2_mm:g} × {ring.groove_m_mm:g}"
            elif stop.role and held:
                nut = result.parts[stop.role].best.part
                start, end = self._thread(held, stop)
                yield f"M{nut.thread_d_mm:g}×{nut.p_mm:g}, {end - start:.4g} long"
                yield f"nut {nut.designation}"
            elif stop.kind == "spacer":
                yield f"spacer {stop.length_mm:.4g} long, {stop.side}"
        load = {**result.cases[0].loads, **result.reactions}[name]
        for symbol, figure, unit_ in (
            ("Fr", load.radial_n, "N"),
            ("Fa", load.axial_n, "N"),
            ("T", load.torque_nm, "N·m"),
        ):
            if abs(figure) >= 0.05:
                yield f"{symbol} {format_number(abs(figure), 3)} {unit_}"

    def _notes(self, reach: float) -> None:
        u, sheet = self.u, self.sheet
        places = [each.at_mm for each in self.elements.values()]
        middles = spread(places, [u * width for width in self.widths])
        acting = {**self.result.cases[0].loads, **self.result.reactions}
        low, high = reach + 0.4 * u, reach + 3 * u
        for (name, lines), x, middle in zip(self.notes.items(), places, middles, strict=True):
            load = acting[name]
            if load.radial_n:
                # The arrow shows the upright part's sense; the figure is the resultant.
                ends = [(x, high), (x, low)] if load.y_n <= 0 else [(x, low), (x, high)]
                sheet.arrow("loads", *ends)
            if load.axial_n:
                tip = x + math.copysign(2 * u, load.axial_n)
                sheet.arrow("loads", (x, (low + high) / 2), (tip, (low + high) / 2))
            sheet.line("dimensions", (x, 0), (x, high + 0.3 * u), (middle, high + 2 * u))
            for row, text in enumerate(reversed(lines)):
                loads = text.startswith(("Fr ", "Fa ", "T ")) and row < len(lines) - 1
                at = middle, high + (2.5 + _PITCH * row) * u
                sheet.texts.append(Text(text, at, "loads" if loads else "text", "middle"))

    def _diameters(self) -> Iterator[tuple[float, float, str]]:
        """Where each diameter is dimensioned, its radius, and its text."""
        for start, end, d in self._lengths():
            seats = [x for x in self.result.seats if start <= x.from_mm < end]
            radius = max((x.fillet_mm or 0 for x in seats), default=0)
            rounded = f", R{radius:g}" if radius else ""
            held = [x for x in self.result.mountings.values() if x.fit and x.diameter_mm == d]
            held = [x for x in held if start <= (x.from_mm + x.to_mm) / 2 <= end]
            for each in held:
                assert each.fit is not None
                x = min(max(each.from_mm + 0.3 * (each.to_mm - each.from_mm), start), end)
                yield x, d / 2, _toleranced(each.fit) + rounded
            if not held and (bare := self._bare(start, end)):
                yield sum(max(bare, key=lambda x: x[1] - x[0])) / 2, d / 2, f"Ø{d:g}{rounded}"

    def _ordinates(self) -> list[float]:
        places = {self.left, *(end for _, end, _ in self._lengths())}
        for held in self.result.mountings.values():
            element = self.elements[held.name]
            if held.keyway:
                places.add(held.keyway.at_mm - held.keyway.length_mm / 2)
            # A fit ends with its part. On a plain bar, a housing goes by its middle.
            plain = held.bearing and self.result.design.profile == "plain"
            places |= {element.at_mm} if plain else {held.from_mm, held.to_mm}
            places |= {self._stop_ends(held, stop)[0] for stop in held.stops if stop.role}
        return sorted(
            {self.left + round(x - self.left, 2) for x in places if self.left <= x <= self.right}
        )

    def _dimensions(self, low: float) -> float:
        """Diameters and running lengths in one row under the shaft. Returns where the row ends."""
        u = self.u
        marks = [*self._diameters(), *((x, 0.0, "") for x in self._ordinates())]
        marks.sort()
        labels = spread([x for x, _, _ in marks], [_PITCH * u] * len(marks))
        for (x, r, text), at in zip(marks, labels, strict=True):
            knee, label = (x, low - u), (at, low - 3.5 * u)
            if r:
                mark = Dimension("diameter", (x, r), (x, -r), text, knee, label)
            else:
                start = x, -self._radius(min(max(x, self.left), self.right))
                text = f"{round(x - self.left, 2) + 0:g}"
                mark = Dimension("ordinate", start, (self.left, 0), text, knee, label)
            self.sheet.dimensions.append(mark)
        return low - 3.5 * u - 0.9 * LETTER_WIDTH * u * max(len(text) for *_, text in marks)

    def _diagrams(self, top: float) -> None:
        result, u = self.result, self.u
        cuts, line = result.lines, result.stiffness.line if result.stiffness else ()
        for title, unit, points in (
            ("Bending moment", "N·m", [(p.x_mm, p.bending_nm) for p in cuts]),
            ("Torque", "N·m", [(p.x_mm, abs(p.torque_nm)) for p in cuts]),
            ("Deflection", "mm", [(x, math.hypot(y, z)) for x, y, z in line]),
        ):
            if any(y for _, y in points):
                self._diagram(title, unit, points, top - 7.5 * u)
                top -= 7.5 * u
        design = result.design
        verdict = result.status + ("" if result.ok else ", not to be built")
        lines = (
            f"{design.name}: {design.material}, {format_number(result.length_mm, 5)} mm long, "
            f"{format_number(result.mass_kg, 3)} kg, {design.speed_rpm:g} r/min; {verdict}",
            f"Sizes in mm, from the left end; deviations in µm. Rz {design.rz_um:g} unless a seat "
            "needs finer. Hubs are not to scale.",
            "Chamfer the ends 1 × 45°, and break each edge. "
            + "A fit holds under its part; turn the rest of that diameter to d9."
            * (design.profile == "stepped" and not design.segments),
        )
        for row, text in enumerate(lines):
            self.sheet.texts.append(Text(text, (self.left, top - (2.5 + _PITCH * row) * u)))

    def _diagram(self, title: str, unit: str, points: Sequence[Point], base: float) -> None:
        u, most = self.u, max(y for _, y in points)
        self.sheet.line("dimensions", (self.left, base), (self.right, base))
        self.sheet.line("diagram", *((x, base + 4.5 * u * y / most) for x, y in points))
        for support in self.result.reactions.values():
            x = support.x_mm
            self.sheet.line(
                "dimensions", (x - u / 2, base - u / 1.5), (x, base), (x + u / 2, base - u / 1.5)
            )
        text = f"{title}, up to {format_number(most, 3)} {unit}"
        self.sheet.texts.append(Text(text, (self.left, base + 5.1 * u), "diagram"))


def _roles(name: str, result: ShaftResult) -> list[str]:
    a, b = result.reactions
    return [f"{name} bearing", f"{a} and {b} bearings", f"{b} and {a} bearings"]


def _toleranced(fit: Tolerance) -> str:
    return str(fit).replace(" µm", "")


def _slot(held: Mounting) -> list[Point]:
    """A keyway, seen from above."""
    assert held.keyway is not None
    middle, half = held.keyway.at_mm, held.keyway.length_mm / 2
    r = held.keyway.width_mm / 2
    if not held.keyway.round_ends:
        return [(middle - half, -r), (middle + half, -r), (middle + half, r), (middle - half, r)]
    turns = [math.radians(15 * step) for step in range(-6, 7)]
    return [
        (middle + side * (half - r + r * math.cos(turn)), side * r * math.sin(turn))
        for side in (1, -1)
        for turn in turns
    ]
