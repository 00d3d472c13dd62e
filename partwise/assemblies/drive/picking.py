"""Asking the selectors for a drive's parts, before it is known which of them are kept."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, cast

from partwise.bom.bill import Section
from partwise.bom.design import Chosen, Design, NothingFitsError
from partwise.bom.pins import Pin, pin_of
from partwise.checks import Check
from partwise.inputs import Inputs
from partwise.results import Result

Select = Callable[[Any, Any], Result[Any]]


@dataclass(frozen=True)
class Pick(Chosen[Any]):
    """A part in its role, with the step that checks it and the pin that brings it back."""

    section: Section
    pin: Pin | None
    request: Inputs

    @property
    def faults(self) -> list[Check]:
        """The checks that rule it out."""
        return [check for check in self.section.checks if check.blocks]


class Picker:
    """Selects for a role, or verifies its pin. Each question is asked once."""

    def __init__(self, design: Design, prefix: str) -> None:
        self.design, self.prefix = design, prefix
        self.stops: list[str] = []
        """Why each part was passed over, in order."""
        self._answers: dict[tuple[str, Inputs], Result[Any]] = {}

    def pinned(self, name: str) -> bool:
        """Whether the role is fixed."""
        return self.design.is_pinned(self.prefix + name)

    def offered(self, name: str, select: Select, request: Inputs) -> list[Pick]:
        """The parts that pass, best first; or the pinned one, however it fares."""
        role = self.prefix + name
        if self.pinned(name):
            return [self._verified(self.design.trial(), name, select, request)]
        if (name, request) not in self._answers:
            self._answers[name, request] = select(request, self.design.catalog)
        result = self._answers[name, request]
        if not result.candidates:
            self.stops.append(_why_none(result))
        family = select.__name__.removeprefix("select_")
        return [
            Pick(
                role,
                "selected",
                each,
                Section.of(role, _title(name), result, each),
                pin_of(family, each, None),
                request,
            )
            for each in result.candidates
        ]

    def under(self, pick: Pick, select: Select, request: Inputs) -> Pick:
        """The same part, verified under the loads that its neighbours turn out to give it."""
        assert pick.pin is not None
        trial = self.design.trial({pick.role: pick.pin})
        return self._verified(trial, pick.role.removeprefix(self.prefix), select, request)

    def made(self, name: str, result: Result[Any]) -> Pick:
        """The check of something that comes with another part, and is no choice of its own."""
        role = self.prefix + name
        section = replace(Section.of(role, _title(name), result, result.best), notices=())
        return Pick(role, "standard", result.best, section, None, cast(Inputs, result.request))

    def sound(self, picks: Iterable[Pick], *, anyway: bool = False) -> bool:
        """Whether nothing rules these out. With `anyway`, faults are to be shown, not avoided."""
        for pick in picks:
            if pick.faults and not anyway:
                check, what = pick.faults[0], pick.role.removeprefix(self.prefix).replace("_", " ")
                self.stops.append(
                    f"The {what} {pick.candidate.designation} is stopped by its {check.name} check."
                )
                return False
        return True

    def _verified(self, trial: Design, name: str, select: Select, request: Inputs) -> Pick:
        role = self.prefix + name
        chosen = trial.choose(role, select, request, _title(name))
        origin = chosen.origin if self.pinned(name) else "selected"
        section, pin = trial.sections()[0], trial.choices()[role]
        return Pick(role, origin, chosen.candidate, section, pin, request)


def reason_of(nothing: NothingFitsError) -> str:
    """The error's cause, as a sentence."""
    return str(nothing).partition(": ")[2]


def _title(name: str) -> str:
    return {"gearmotor": "Geared motor", "gearbox": "Gear unit"}.get(
        name, name.replace("_", " ").capitalize()
    )


def _why_none(result: Result[Any]) -> str:
    # The selector's advice names flags of its own command.
    told = result.message.partition(". ")[0].removesuffix(".")
    nearest = result.nearest_misses[0] if result.nearest_misses else None
    if nearest is None or nearest.governing is None or "requested" in told:
        return f"{told}."
    return f"{told}: the nearest, {nearest.designation}, is stopped by {nearest.governing.name}."
