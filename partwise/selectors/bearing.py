"""Single rolling bearings, and housed units through their insert."""

import os
import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Self

from pydantic import Field, model_validator

from partwise.catalog.parts.bearing import Bearing
from partwise.catalog.parts.housed_unit import HousedUnit
from partwise.catalog.store import Catalog, default_catalog
from partwise.catalog.table import Table
from partwise.errors import InputError, UnknownNameError
from partwise.inputs import Inputs
from partwise.results import Result
from partwise.selectors import _bearing_request as common
from partwise.selectors._bearing_checks import SKF, Period, check_position
from partwise.selectors._bearing_traits import with_traits
from partwise.selectors.engine import Selector
from partwise.sheet import Sheet

if TYPE_CHECKING:
    import pandas as pd

__all__ = [
    "LOCATING",
    "BearingRequest",
    "DutyStep",
    "select_bearing",
    "select_bearing_cases",
    "verify_bearing",
]

LOCATING = (
    "deep_groove", "deep_groove_double_row", "angular_contact_double_row", "self_aligning_ball",
    "spherical_roller",
)  # fmt: skip
"""The bearing types that hold a shaft both ways with no opposed partner."""


class DutyStep(Inputs):
    """One step of a duty cycle. As text: `LOAD:AXIAL:SPEED:SHARE`, such as `3kN:0:1440:25%`."""

    load_n: float = Field(0, ge=0, description="Radial load")
    axial_n: float = Field(0, ge=0, description="Axial load")
    speed_rpm: float = Field(ge=0, description="Speed")
    share_pct: float = Field(gt=0, le=100, description="Share of the time")

    @model_validator(mode="before")
    @classmethod
    def _read_step(cls, given: Any) -> Any:
        if not isinstance(given, str):
            return given
        if given.count(":") != 3:
            raise InputError("write a step as LOAD:AXIAL:SPEED:SHARE, such as 3kN:0:1440:25%")
        return dict(zip(("load", "axial", "speed", "share"), given.split(":"), strict=True))


class BearingRequest(common.BearingConditions):
    """The duty of one bearing."""

    load_n: float = Field(0, ge=0, description="Radial load")
    axial_n: float = Field(0, ge=0, description="Axial load")
    duty: tuple[DutyStep, ...] = Field(
        (),
        max_length=50,
        description="A step of a duty cycle, as LOAD:AXIAL:SPEED:SHARE; repeat it for each step",
    )

    @model_validator(mode="before")
    @classmethod
    def _split_steps(cls, given: Any) -> Any:
        # A form field or a spreadsheet cell holds all steps in one text.
        if isinstance(given, dict) and isinstance(given.get("duty"), str):
            return {**given, "duty": re.split(r"\s*[;\n]\s*", given["duty"].strip("; \n"))}
        return given

    @model_validator(mode="after")
    def _loaded(self) -> Self:
        if not self.duty:
            if not (self.load_n or self.axial_n):
                raise InputError("give a radial load, an axial load or a duty cycle", "load")
            return self
        if self.load_n or self.axial_n or self.speed_rpm is not None:
            raise InputError("its steps replace load, axial and speed; leave those out", "duty")
        if abs((total := sum(step.share_pct for step in self.duty)) - 100) > 1:
            raise InputError(f"the shares add up to {total:g} %, not 100", "duty")
        if not any(step.speed_rpm and (step.load_n or step.axial_n) for step in self.duty):
            raise InputError("no step turns under load", "duty")
        return self

    def _has_speed(self) -> bool:
        return bool(self.duty) or super()._has_speed()


def _periods(request: BearingRequest) -> list[Period]:
    """The request's steps, with the load factor applied."""
    k = request.load_factor
    if not request.duty:
        return [Period(k * request.load_n, k * request.axial_n, common.running_speed(request))]
    total = sum(step.share_pct for step in request.duty)
    return [
        Period(k * step.load_n, k * step.axial_n, step.speed_rpm, step.share_pct / total)
        for step in request.duty
    ]


def check_partner(sheet: Sheet, parts: Table[Bearing]) -> None:
    """Warn of the bearings that cannot stand alone."""
    sheet.warn(
        "opposed partner",
        "needs an opposed partner, whose induced axial load is not included; use bearing-pair",
        SKF,
        where=parts["opposed"],
    )


def _evaluate(parts: Table[Bearing], request: BearingRequest) -> Sheet:
    parts, sheet = with_traits(parts), Sheet(len(parts))
    check_position(sheet, parts, common.duty_of(request, _periods(request)))
    common.check_fit(sheet, parts, request)
    check_partner(sheet, parts)
    if not request._has_speed():
        life = sheet.column("life_mrev")
        common.offer_top_speed(sheet, request, life, parts["limiting_speed_rpm"])
    common.state_assumptions(sheet, parts, request)
    return sheet


def _selector(request: BearingRequest) -> Selector[Bearing, BearingRequest]:
    figure = {"Life": "life_mrev" if request.life_mrev else "life_h"}
    if request.speed_rpm == 0:
        figure = {"s0": "static_safety"}
    elif not request._has_speed():
        figure = {"n max": "max_speed_rpm"}
    columns = {"Type": "short_type", **common.SIZE_COLUMNS}
    return Selector(Bearing, _evaluate, columns | figure, common.rank, common.by_type)


def select_bearing(request: BearingRequest, catalog: Catalog | None = None) -> Result[Bearing]:
    """Rolling bearings for a load, speed and life.

    Without a type, the answer holds the best part of each suitable type.
    """
    return _selector(request).select(request, catalog)


def select_bearing_cases(
    cases: "pd.DataFrame | str | os.PathLike[str]", catalog: Catalog | None = None, **defaults: Any
) -> "pd.DataFrame":
    """Each load case, in order, with the bearing that a single query ranks first.

    The cases are a DataFrame or a CSV or Excel file, with columns named as the flags. `defaults`
    fill its empty cells. A case with no bearing has the `status` "none" or "error", and a `reason`.
    """
    from partwise.selectors._bearing_cases import select_cases
    from partwise.selectors._case_columns import read_cases

    frame = read_cases(cases) if isinstance(cases, str | os.PathLike) else cases
    return select_cases(frame, catalog or default_catalog(), defaults)


def verify_bearing(
    name: str, request: BearingRequest, catalog: Catalog | None = None
) -> Result[Bearing]:
    """Check one rolling bearing or housed unit."""
    catalog, selector = catalog or default_catalog(), _selector(request)
    try:
        return selector.verify(name, request, catalog)
    except UnknownNameError as no_bearing:
        try:
            unit = catalog.part(HousedUnit, name, request.maker)
        except UnknownNameError:
            raise no_bearing from None
    insert = catalog.part(Bearing, unit.insert_bearing, unit.maker)
    source = f"{unit.source}; insert: {insert.source}"
    housed = insert.model_copy(
        update={"designation": unit.designation, "mass_kg": unit.mass_kg, "source": source}
    )
    # The insert's own name decides its factors, so it is checked under that name.
    result = selector.verify_row(
        Table.of(Bearing, [insert], catalog.table(Bearing).revision), request
    )
    candidate = replace(
        result.best, designation=unit.designation, part=housed, components={"insert": insert}
    )
    note = f"Rated through its insert {insert.designation}; the housing's strength is not checked."
    return replace(result, candidates=(candidate,), assumptions=(note, *result.assumptions))
