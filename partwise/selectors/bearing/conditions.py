"""What single bearings and pairs are both asked: life, conditions, sizes and order."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar, Literal, Self

from pydantic import Field, field_validator, model_validator

from partwise.catalog.parts.bearing import Bearing, BearingType
from partwise.catalog.table import Table
from partwise.errors import InputError
from partwise.names import match_name
from partwise.selectors._shared.distinct import for_each
from partwise.selectors._shared.engine import Selection
from partwise.selectors.bearing import traits
from partwise.selectors.bearing.duty import SKF, Duty, Period
from partwise.selectors.bearing.words import meant
from partwise.sheet import Figure, Formula, Sheet
from partwise.standards import bearing_limits, iso281, lubrication

ASSUMED_SPEED_RPM = 1500.0
ASSUMED_LIFE_H = 20_000.0
SIZE_LIMITS = ("bore_mm", "min_bore_mm", "max_outer_diameter_mm", "max_width_mm")
SIZE_COLUMNS = {"d×D×B": "bore_mm×outer_diameter_mm×width_mm", "Mass": "mass_kg"}
_LUBRICANT = re.compile("grease|oil", re.IGNORECASE)
_CLOSURES = {"open": traits.OPEN, "shielded": traits.SHIELDED, "sealed": traits.SEALED}


class BearingConditions(Selection):
    """All of a bearing request but its forces."""

    also: ClassVar[dict[str, str]] = {"lubrication": "lubricant", "rotating_ring": "turning_ring"}

    speed_rpm: float | None = Field(
        None, ge=0, description="Speed; 0 for a standing bearing. 1500 is assumed if left out"
    )
    life_h: float | None = Field(
        None, gt=0, description="Life, as 20000h or 500Mrev. 20000 h is assumed if left out"
    )
    life_mrev: float | None = Field(
        None, gt=0, validation_alias="revolutions", description="Life in revolutions"
    )
    type: BearingType | None = Field(None, description="Only this type")
    bore_mm: float | None = Field(None, gt=0, description="Exactly this bore")
    min_bore_mm: float | None = Field(None, gt=0, description="Least bore")
    max_outer_diameter_mm: float | None = Field(None, gt=0, description="Largest outer diameter")
    max_width_mm: float | None = Field(None, gt=0, description="Largest width")
    seals: Literal["open", "shielded", "sealed", "contact"] | None = Field(
        None, description="Closure on both sides: shielded (2Z), any seals, or contact seals (2RS)"
    )
    reliability_pct: float = Field(90, ge=90, le=99.9, description="Reliability of the life")
    load_factor: float = Field(1, ge=1, description="Multiplies every force, for shocks")
    static_safety: float | None = Field(
        None, gt=0, description="Least C0/P0; if left out, 1 for ball and 1.5 for roller bearings"
    )
    clearance: Literal["normal", "C3", "C4"] = Field(
        "normal", description="Radial clearance of a single-row deep groove bearing in operation"
    )
    viscosity_mm2_s: float | None = Field(
        None, gt=0, description="Viscosity at operating temperature, or a grade such as VG68"
    )
    cleanliness: float | None = Field(
        None,
        ge=0,
        le=1,
        description="For the modified life: eC, or high, normal, slight, typical, severe",
    )
    sort: Literal["usual", "mass", "outer_diameter", "width", "life"] = Field(
        "usual", description="Order of the parts that pass; usual is as a designer would pick"
    )
    temperature_degc: float | None = Field(
        None,
        ge=-60,
        le=bearing_limits.HOTTEST_DEGC,
        description="Of the bearing in operation. Up to 70 °C is assumed if left out",
    )
    lubricant: Literal["grease", "oil"] | None = Field(
        None, description="May carry its grade, as in oil VG68. Grease is assumed if left out"
    )
    grade: str | None = Field(
        None, description="Of the oil or grease: VG68, LGEP 2, or mm²/s at 40/100 °C as 100/10"
    )
    position: Literal["locating", "floating"] | None = Field(
        None, description="Whether it holds the shaft both ways, or lets it grow"
    )
    turning_ring: Literal["inner", "outer", "both"] = Field(
        "inner", description="The ring that turns relative to the load, for the fits"
    )
    shaft_tolerance: Literal["j6", "h6", "h7", "h8", "h9", "h11"] | None = Field(
        None, description="Of the shaft under an insert bearing, which limits its speed"
    )
    misalignment_arcmin: float | None = Field(
        None, ge=0, description="Angle between the rings, as 5arcmin or 1.5deg"
    )

    @model_validator(mode="before")
    @classmethod
    def _read_words(cls, given: Any) -> Any:
        if not isinstance(given, Mapping):
            return given
        given = {key: meant(key, value) for key, value in given.items()}
        for key in given.keys() & {"reliability", "reliability_pct"}:
            given[key] = _as_percent(given[key])
        life, cleanliness = given.get("life"), given.get("cleanliness")
        if isinstance(life, str) and "rev" in life.lower() and "revolutions" not in given:
            given["revolutions"] = given.pop("life")
        if isinstance(cleanliness, str) and cleanliness.strip().isalpha():
            word = match_name(cleanliness, iso281.CLEANLINESS, "level", "cleanliness")
            given["cleanliness"] = iso281.CLEANLINESS[word]
        return _with_grade(given)

    @field_validator("grade")
    @classmethod
    def _known_grade(cls, text: str | None) -> str | None:
        return None if text is None else lubrication.grade_named(text).name

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.life_h is not None and self.life_mrev is not None:
            raise InputError("give it in hours or in revolutions, not both", "life")
        if self.bore_mm and self.min_bore_mm and self.min_bore_mm > self.bore_mm:
            raise InputError("is larger than the exact bore", "min_bore")
        if self.grade and self.viscosity_mm2_s is not None:
            raise InputError("follows from the grade; give one of them", "viscosity")
        if self.grade and self.lubricant == "oil" and lubrication.grade_named(self.grade).grease:
            raise InputError(f"{self.grade} is a grease, not an oil", "grade")
        if not self.grade and (self.viscosity_mm2_s is None) != (self.cleanliness is None):
            absent = "cleanliness" if self.cleanliness is None else "viscosity"
            raise InputError("the modified life needs both viscosity and cleanliness", absent)
        if (self.grade or self.viscosity_mm2_s is not None) and not self._has_speed():
            raise InputError("is required for the viscosity ratio", "speed")
        return self

    @property
    def axial_only(self) -> bool:
        """Whether there is never a radial load."""
        return False

    def _has_speed(self) -> bool:
        return self.speed_rpm is not None


def _with_grade(given: dict[str, Any]) -> dict[str, Any]:
    """Move a grade to its own field from `--viscosity VG68` or `--lubricant "oil VG68"`."""
    viscosity, lubricant, grades = given.get("viscosity"), given.get("lubricant"), []
    if isinstance(viscosity, str) and viscosity.strip()[:1].isalpha():
        grades.append(("viscosity", given.pop("viscosity")))
    if isinstance(lubricant, str) and (rest := _LUBRICANT.sub("", lubricant).strip(" :,")):
        grades.append(("lubricant", rest))
    for field, text in grades:
        try:
            grade = lubrication.grade_named(text)
        except InputError as error:
            hint = "give grease or oil; " if field == "lubricant" else ""
            raise InputError(hint + error.message, field) from None
        if given.get("grade") is not None:
            raise InputError("is given twice", "grade")
        given["grade"] = grade.name
        if field == "lubricant":
            word = _LUBRICANT.search(given[field])
            given[field] = word[0] if word else "grease" if grade.grease else "oil"
    return given


def _as_percent(value: Any) -> Any:
    try:
        return round(float(value) * 100, 9) if 0.9 <= float(value) < 1 else value
    except (TypeError, ValueError, OverflowError):
        return value


def running_speed(request: BearingConditions) -> float:
    """The speed as given or assumed; NaN when a life in revolutions needs none."""
    if request.speed_rpm is not None:
        return request.speed_rpm
    return ASSUMED_SPEED_RPM if request.life_mrev is None else math.nan


def duty_of(
    request: BearingConditions,
    periods: Sequence[Period],
    figures: Mapping[str, Figure] | None = None,
) -> Duty:
    """The request's conditions around these steps. `figures` replace its own, row by row."""
    given = {name: x for name, x in vars(request).items() if x is not None} | dict(figures or {})
    grade = lubrication.grade_named(request.grade) if request.grade else None
    viscosity = given.get("viscosity_mm2_s")
    if grade:
        degc = given.get("temperature_degc", lubrication.USUAL_DEGC)
        viscosity = lubrication.viscosity_mm2_s(grade, degc)
    return Duty(
        periods=tuple(periods),
        life_h=math.nan if request.life_mrev else given.get("life_h", ASSUMED_LIFE_H),
        life_mrev=given.get("life_mrev", math.nan),
        reliability_factor=for_each(iso281.reliability_factor, given["reliability_pct"]),
        load_factor=given["load_factor"],
        static_safety=given.get("static_safety", math.nan),
        clearance=request.clearance,
        viscosity_mm2_s=viscosity,
        cleanliness=given.get("cleanliness"),
        lubricant="grease" if grade and grade.grease else request.lubricant,
        wide_range_grease=bool(grade and grade.wide_range),
        temperature_degc=given.get("temperature_degc"),
        shaft_tolerance=request.shaft_tolerance,
        misalignment_arcmin=given.get("misalignment_arcmin"),
    )


def check_fit(
    sheet: Sheet,
    parts: Table[Bearing],
    request: BearingConditions,
    sizes: Mapping[str, Figure | None] | None = None,
    label: str = "",
) -> None:
    """Check the type, closure and sizes asked for. `sizes` replaces the request's own."""
    if request.type is not None:
        same = parts["type_code"] == traits.TYPES.index(request.type)
        sheet.require(f"type{label}", same, f"it is not of the type {request.type}")
    if request.seals == "contact":
        reason = "by its designation it has no contact seals on both sides"
        sheet.require(f"seals{label}", parts["contact_seals"], reason)
    elif request.seals is not None:
        same = parts["caps"] == _CLOSURES[request.seals]
        sheet.require(f"seals{label}", same, f"by its designation it is not {request.seals}")
    if request.position is not None:
        job = "hold the shaft both ways alone" if request.position == "locating" else "float"
        sheet.require(f"position{label}", parts[request.position], f"it does not {job}", SKF)
    exact, least, outer, width = ((sizes or vars(request))[name] for name in SIZE_LIMITS)
    if exact is not None:
        sheet.equals(f"bore{label}", parts["bore_mm"], exact, "mm")
    for name, field, limit, compare, template in (
        ("least bore", "bore_mm", least, sheet.at_least, "{size} ≥ {least}"),
        ("outer diameter", "outer_diameter_mm", outer, sheet.at_most, "{size} ≤ {largest}"),
        ("width", "width_mm", width, sheet.at_most, "{size} ≤ {largest}"),
    ):
        if limit is not None:
            formula = Formula(template, size=parts[field], least=limit, largest=limit)
            compare(name + label, parts[field], limit, "mm", formula, "as requested", kind="fit")
