"""A machine, and building its bill of materials."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

import numpy as np
from pydantic import ValidationError

from partwise.bom import pins as pinning
from partwise.bom.bill import Bom, Section
from partwise.bom.design import Design, NothingFitsError, PinError, failure
from partwise.bom.design_file import SavedDesign
from partwise.bom.parts_list import PartsList
from partwise.catalog.store import Catalog
from partwise.errors import InputError
from partwise.inputs import Inputs, field_specs, input_error
from partwise.names import unknown_name

R = TypeVar("R", bound=Inputs)


@dataclass(frozen=True)
class Machine(Generic[R]):
    """Typed requirements, and the function that turns them into a calculation and a list."""

    title: str
    requirements: type[R]
    build: Callable[[Design, PartsList, R], None]
    summary: str = ""
    credit: str = ""
    name: str = ""
    """What loads it again: a bundled machine's name, or the path of a user's file."""
    bundled: bool = False

    def to_dict(self) -> dict[str, Any]:
        """The machine and its requirements as JSON data."""
        fields = [spec.to_dict() for spec in field_specs(self.requirements).values()]
        about = {key: getattr(self, key) for key in ("name", "title", "summary", "credit")}
        return {**about, "requirements": fields}


def build(
    machine: Machine[Any],
    requirements: Mapping[str, Any],
    pins: Mapping[str, Any],
    saved: SavedDesign | None,
    catalog: Catalog,
) -> Bom:
    """Run a machine's calculation. `requirements` and `pins` override those of `saved`."""
    base = saved or SavedDesign(machine.name)
    wanted = _requirements(machine.requirements, base.requirements, requirements)
    fixed = pinning.merged(base.parts, pins)

    design, parts = Design(catalog, fixed, base.published), PartsList(machine.title, catalog)
    with catalog.snapshot():
        revision, nothing = catalog.revision, _run(machine, design, parts, wanted)
    choices, sections = design.choices(), design.sections()
    if machine.bundled:
        sections = tuple(map(_without_flags, sections))
    unused = [role for role in fixed if role not in choices and nothing is None]
    for role in unused:
        if fixed[role] is not base.parts.get(role):
            raise unknown_name(role, choices, "role", "pin")
    notices = [f"The saved role {role} is no longer part of this machine." for role in unused]
    if base.catalog_revision is not None:
        fresh = [role for role in choices if role not in fixed]
        notices += [f"The role {role} was not in the saved design, and is new." for role in fresh]
    if nothing is not None:
        stop = failure("selection", str(nothing).partition(": ")[2])
        sections = (*sections, Section(nothing.role, "Nothing fits", checks=(stop,)))
    changes = [
        change
        for role in choices.keys() & fixed.keys()
        for change in pinning.changes(role, fixed[role], choices[role])
    ]
    return Bom(
        machine=machine.name,
        title=machine.title,
        credit=machine.credit,
        published=base.published,
        requirements=wanted,
        catalog_revision=revision,
        assemblies=() if nothing else tuple(parts.assemblies),
        lines=() if nothing else tuple(parts.lines),
        sections=sections,
        choices=choices,
        notices=tuple(notices),
        changes=tuple(sorted(changes, key=lambda change: (change.role, change.field))),
        message=str(nothing or ""),
        failed_role=nothing.role if nothing else None,
        failed_selection=nothing.selection if nothing else None,
        project=base.project,
        author=base.author,
    )


def _without_flags(section: Section) -> Section:
    """A selector's advice to give one of its flags is of no use where a machine asks it."""

    def told(texts: tuple[str, ...]) -> tuple[str, ...]:
        advice = r"(?<=\.) [A-Z][^.]* --[^.]*\.|; give --[^.]*"
        return tuple(re.sub(advice, "", text) for text in texts)

    if section.candidate is None:
        return section
    return replace(section, notices=told(section.notices), assumptions=told(section.assumptions))


def _requirements(model: type[R], held: Mapping[str, Any], given: Mapping[str, Any]) -> R:
    names = {
        key: spec.name for spec in field_specs(model).values() for key in (spec.key, spec.name)
    }
    values = {}
    for key, value in (*held.items(), *given.items()):
        if (name := names.get(key.replace("-", "_"))) is None:
            raise unknown_name(key, model.model_fields, "requirement", "set")
        values[name] = value
    return model.parse(values)


def _run(
    machine: Machine[R], design: Design, parts: PartsList, requirements: R
) -> NothingFitsError | None:
    try:
        with np.errstate(all="ignore"):
            machine.build(design, parts, requirements)
    except NothingFitsError as nothing:
        return nothing
    except PinError:
        raise
    except (InputError, ValidationError) as error:
        if not machine.bundled:
            raise
        # Valid requirements have led to a load case that lies outside a method's range.
        cause = input_error(error) if isinstance(error, ValidationError) else error
        last = next((each.role for each in reversed(design.sections())), machine.name)
        return NothingFitsError(last, f"the step after it is outside its method's range ({cause}).")
    return None
