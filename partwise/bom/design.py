"""What a machine's module writes on: its calculation, its choices of parts, and their sizes."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from inspect import signature
from typing import Any, Generic, TypeVar

from pydantic import BaseModel

from partwise.bom.bill import Origin, Section
from partwise.bom.chapter import Chapter
from partwise.bom.pins import Pin, pin_of, verify_pinned
from partwise.catalog.store import Catalog
from partwise.checks import Check
from partwise.errors import InputError, PartwiseError, UnknownNameError
from partwise.inputs import Inputs
from partwise.operations import operation
from partwise.results import Candidate, Result
from partwise.sheet import Sheet
from partwise.standards import statics
from partwise.units import parse_quantity

M = TypeVar("M", bound=BaseModel)
R = TypeVar("R", bound=Inputs)
T = TypeVar("T")
V = TypeVar("V")
Fields = Mapping[str, Any]


class NothingFitsError(PartwiseError):
    """No part or size can fill a role. `build_bom` turns it into a bill that says so."""

    def __init__(self, role: str, reason: str, selection: Result[Any] | None = None) -> None:
        super().__init__(f"Nothing fits the role {role}: {reason}")
        self.role, self.selection = role, selection


class PinError(InputError):
    """A pin is wrong, which is bad input and not a design that fails."""


@dataclass(frozen=True)
class Chosen(Generic[M]):
    """The part that fills a role."""

    role: str
    origin: Origin
    candidate: Candidate[M]

    @property
    def part(self) -> M:
        """Its catalogue row."""
        return self.candidate.part

    def __getitem__(self, key: str) -> float:
        """A calculated value or a figure of the part; NaN when it is unknown."""
        if key not in self.candidate.values and key not in type(self.part).model_fields:
            raise KeyError(key)
        figure = self.candidate.figure(key)
        return math.nan if figure is None else float(figure)

    @property
    def ok(self) -> bool:
        """Whether no check rules it out."""
        return self.candidate.ok


@dataclass(frozen=True)
class _Entry:
    section: Section
    sheet: Sheet | None = None
    choice: Pin | None = None

    def finished(self) -> Section:
        if (sheet := self.sheet) is None:
            return self.section
        return replace(
            self.section,
            values=sheet.values(),
            steps=sheet.steps(),
            checks=sheet.checks(),
            assumptions=(*sheet.notices, *sheet.assumptions()),
            notices=tuple(sheet.notices),
        )


class Design:
    """Collects a machine's calculation in order. Each step has its own role, in snake_case."""

    def __init__(self, catalog: Catalog, pins: Mapping[str, Pin], published: bool) -> None:
        self.catalog = catalog
        self.published = published
        """Whether the published design is being verified, by its own methods and limits."""
        self._pins = pins
        self._entries: list[_Entry] = []

    def is_pinned(self, role: str) -> bool:
        """Whether the user, a design file or the published design has fixed this role."""
        return role in self._pins

    def pin(self, role: str) -> Pin | None:
        """What this role is fixed to, if anything."""
        return self._pins.get(role)

    def record(self, section: Section, choice: Pin | None = None) -> None:
        """Add a step that an assembly has worked out, with the pin that brings its choice back."""
        self._add(_Entry(section, choice=choice))

    def pinned_roles(self) -> list[str]:
        """Every role that is fixed."""
        return list(self._pins)

    def trial(self, pins: Mapping[str, Pin] | None = None) -> "Design":
        """An empty design with these pins over its own, to try something that may not be kept."""
        return Design(self.catalog, {**self._pins, **(pins or {})}, self.published)

    def keep(self, trial: "Design") -> None:
        """Add all the steps of a trial."""
        for entry in trial._entries:
            self._add(entry)

    def calculation(self, role: str, title: str = "", **symbols: Any) -> Chapter:
        """A sheet for the machine's own steps, checks and assumptions, with its given figures."""
        sheet = Chapter(**symbols)
        self._add(_Entry(Section(role, _title(role, title)), sheet))
        return sheet

    def moment_diagram(self, role: str, loads: Sequence[statics.Load], title: str = "") -> None:
        """Put a shaft's moment lines in the report. `loads` include the reactions."""
        lines = tuple(statics.lines(loads, pieces=8))
        self._add(_Entry(Section(role, _title(role, title), moment_lines=lines)))

    def verify(
        self,
        role: str,
        verify: Callable[[R, Catalog], Result[M]],
        request: R | Fields | None = None,
        title: str = "",
        **fields: Any,
    ) -> Chosen[M]:
        """Check something that is made, such as a weld, with its `verify_` function."""
        result = verify(_request(verify, request, fields), self.catalog)
        self._add(_Entry(Section.of(role, _title(role, title), result, result.best)))
        return Chosen(role, "made", result.best)

    def choose(
        self,
        role: str,
        select: Callable[[R, Catalog], Result[M]],
        request: R | Fields | None = None,
        title: str = "",
        *,
        needs: tuple[str, Callable[[Candidate[M]], bool]] | None = None,
        **fields: Any,
    ) -> Chosen[M]:
        """The first part that `select` finds, or the pinned one, verified under the same duty.

        The duty is a request, or its fields as a mapping, as keywords, or as both.
        `needs` is a condition of the machine's own, in words and as a test. It is put to the
        candidates in turn, so the request's `top` must let enough of them through.
        """
        found = operation("select", select.__name__.removeprefix("select_"))
        if found is None:
            raise TypeError(f"{select.__name__} is not one of Partwise's select functions")
        request = _request(select, request, fields)
        wanted, suits = needs or ("", lambda candidate: True)
        pin = self._pins.get(role)
        if pin is None:
            result = select(request, self.catalog)
            best = next(filter(suits, result.candidates), None)
            if best is None:
                reason = f"no part that passes is {wanted}." if result.ok else _why(result)
                raise NothingFitsError(role, reason, result)
        else:
            try:
                result = verify_pinned(pin, found, request, self.catalog)
            except InputError as error:
                if pin.figures and isinstance(error, UnknownNameError):
                    gone = f"the saved part is no longer in the catalogue ({error.message})."
                    raise NothingFitsError(role, gone) from None
                raise PinError(str(error), f"pin {role}") from None
            best = result.best
            if not suits(best):
                unsuited = failure("suitability", f"the machine needs {wanted}")
                best = replace(best, checks=(*best.checks, unsuited))
        section = Section.of(role, _title(role, title), result, best)
        self._add(_Entry(section, choice=pin_of(found.family, best, pin)))
        return Chosen(role, "selected" if pin is None else "pinned", best)

    def confirm(
        self, choice: Chosen[M], select: Callable[[R, Catalog], Result[M]], **fields: Any
    ) -> Chosen[M]:
        """Check a chosen part again in its place, with the fields that are only now known."""
        at = next(i for i, x in enumerate(self._entries) if x.section.role == choice.role)
        entry, asked = self._entries[at], choice.candidate.request
        assert entry.choice is not None and asked is not None
        given = asked.model_dump(exclude_unset=True, exclude={"maker"}) | fields
        again = self.trial({choice.role: entry.choice})
        found = again.choose(choice.role, select, given, entry.section.title)
        self._entries[at] = again._entries[0]
        return replace(found, origin=choice.origin)

    def follow(
        self, role: str, select: Callable[[R, Catalog], Result[M]], **fields: Any
    ) -> Chosen[M]:
        """A part that follows from others, as a key does from its seat. It has no pin.

        Where none passes, the nearest stands with its failed check.
        """
        result = select(_request(select, None, fields), self.catalog)
        if (best := next(iter(result.candidates or result.nearest_misses), None)) is None:
            raise NothingFitsError(role, result.message, result)
        self.record(Section.of(role, _title(role, ""), result, best))
        return Chosen(role, "standard", best)

    def size(self, role: str, sizes_mm: Iterable[float], work_out: Callable[[float], T]) -> T:
        """Step a size up until all that `work_out` selects and checks passes, and keep that try.

        A pinned role is tried at its size alone.
        """

        def sized(size: float) -> T:
            self.record(Section(role, _title(role, ""), {"size_mm": size}), Pin(f"{size:.12g}"))
            return work_out(size)

        if (pin := self._pins.get(role)) is not None:
            if pin.options or not pin.name:
                raise PinError("takes a size above 0, and nothing else", f"pin {role}")
            sizes_mm = [self.pinned_size(role)]
        return self.first(role, sizes_mm, sized)

    def first(self, role: str, options: Iterable[V], work_out: Callable[[V], T]) -> T:
        """Keep the first option with which all that `work_out` selects and checks passes.

        When none passes, the try with the fewest failed checks stands; when every try lacks a
        part, the last one's error is raised.
        """
        start = len(self._entries)
        closest: tuple[int, T, list[_Entry]] | None = None
        error = NothingFitsError(role, "the duty is beyond the machine's range of sizes.")
        for option in options:
            del self._entries[start:]
            try:
                outcome = work_out(option)
            except NothingFitsError as nothing:
                error = nothing
                continue
            tried = self._entries[start:]
            failed = sum(check.blocks for entry in tried for check in entry.finished().checks)
            if not failed:
                return outcome
            if closest is None or failed < closest[0]:
                closest = failed, outcome, tried
        if closest is None:
            raise error
        self._entries[start:] = closest[2]
        return closest[1]

    def stop_on_failure(self, role: str | None = None) -> None:
        """With nothing pinned, a failed check means that nothing fits `role`, or else its own."""
        if any(map(self.is_pinned, self.choices())):
            return
        for section in self.sections():
            for check in section.checks:
                if check.blocks:
                    cause = check.note or check.formula
                    reason = f"the {check.name} check of {section.role} cannot be met ({cause})."
                    raise NothingFitsError(role or section.role, reason)

    def sections(self) -> tuple[Section, ...]:
        """The calculation so far."""
        return tuple(entry.finished() for entry in self._entries)

    def choices(self) -> dict[str, Pin]:
        """The part or size of each role so far."""
        return {entry.section.role: entry.choice for entry in self._entries if entry.choice}

    def pinned_size(self, role: str, seat: str = "") -> float:
        """The size that a role is fixed to, or one seat of that shaft; 0 where it is free."""
        pin = self._pins.get(role)
        if pin is None or (given := pin.options.get(seat) if seat else pin.name) is None:
            return 0.0
        try:
            size = parse_quantity(given, "mm", "shaft")
        except InputError as error:
            raise PinError(f"takes a size; {error.message}", f"pin {role}") from None
        if size <= 0:
            raise PinError("takes a size above 0", f"pin {role}")
        return size

    def _add(self, entry: _Entry) -> None:
        if any(each.section.role == entry.section.role for each in self._entries):
            raise ValueError(f"the role {entry.section.role!r} is used twice")
        self._entries.append(entry)


def failure(name: str, note: str) -> Check:
    """A failed check that has no figures."""
    return Check(name, None, None, "", None, "fail", "", "the machine's design", "main", note)


def _request(function: Callable[[R, Catalog], Any], given: R | Fields | None, more: Fields) -> R:
    if not isinstance(given, Mapping | None):
        if more:
            raise TypeError("give a request or its fields, not both")
        return given
    model: type[R] = signature(function, eval_str=True).parameters["request"].annotation
    return model.parse(given, **more)


def _title(role: str, title: str) -> str:
    return title or role.replace("_", " ").capitalize()


def _why(result: Result[Any]) -> str:
    nearest = result.nearest_misses[0] if result.nearest_misses else None
    if nearest is None or nearest.governing is None:
        return result.message
    stop = nearest.governing.name
    return f"{result.message} The nearest, {nearest.designation}, is stopped by its {stop} check."
