"""A shaft as its designer describes it, in code or in a TOML file."""

import math
import os
from collections import Counter
from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import Field, model_validator

from partwise.assemblies.shaft import elements as on
from partwise.errors import InputError
from partwise.inputs import Deferred, Inputs, field_specs
from partwise.standards import din743
from partwise.standards.rotation import torque_nm
from partwise.standards.stiffness_limits import BELOW_CRITICAL
from partwise.toml_files import parse_toml, read_toml

FORMAT = 2
"""The newest version of the design file that this release reads."""
_BALANCE = 0.005
_E = TypeVar("_E", bound=on.Element)
_T = TypeVar("_T")
_Tables = tuple[Annotated[_T, Deferred], ...]


def _tables(key: str) -> Any:
    return Field(default=(), max_length=20, validation_alias=key, description=f"Each [[{key}]]")


class ShaftDesign(Inputs):
    """A turning, solid shaft on two supports, and all that acts on it."""

    format: int = Field(default=FORMAT, ge=1, description="Version of the design file")
    name: str = Field(default="Shaft", description="Its name")
    project: str | None = Field(default=None, description="Project, for the report's title block")
    author: str | None = Field(default=None, description="Author, for the report's title block")
    material: str = Field(description="The steel, by any of its names")
    speed_rpm: float = Field(gt=0, description="Speed")
    life_h: float | None = Field(default=None, gt=0, description="Life of the bearings")
    reliability_pct: float = Field(default=90, ge=90, le=99.9, description="Of that life")
    rotation: Literal["clockwise", "anticlockwise"] = Field(
        default="clockwise", description="Seen from the left end"
    )
    duty: Literal["steady", "pulsating", "reversing"] = Field(
        default="pulsating", description="How the torque varies"
    )
    reversals: float | None = Field(
        default=None, ge=1, description="How often a reversing torque turns round in its life"
    )
    service_factor: float = Field(default=1, ge=1, description="Multiplies every load")
    peak_factor: float = Field(default=2, ge=1, description="A rare peak, over the service load")
    safety: float = Field(default=1.5, ge=1, description="Least fatigue and yield safety")
    rz_um: float = Field(default=10, ge=1, le=200, description="Roughness Rz")
    blank_diameter_mm: float | None = Field(
        default=None, gt=0, le=din743.LARGEST_DIAMETER_MM, description="Diameter at heat treatment"
    )
    collar_mm: float | None = Field(
        default=None, ge=3, le=on.LARGEST_SEAT_MM, description="Pins the collar's diameter"
    )
    collar_at_mm: float | None = Field(
        default=None, description="Pins the collar to the gap between seats that holds this place"
    )
    arrangement: Literal["face-to-face", "back-to-back"] | None = Field(
        default=None, description="Of an opposed pair; face-to-face if left out"
    )
    profile: Literal["stepped", "plain"] = Field(
        default="stepped", description="Stepped, or a plain bar in housed units"
    )
    bearings: Literal["equal", "own"] | None = Field(
        default=None, description="Equal, or each for its own load; equal unless that is wasteful"
    )
    peak_torque_nm: float | None = Field(
        default=None, gt=0, description="The torque that is fed in at a stall or jam"
    )
    temperature_degc: float | None = Field(default=None, description="Of the bearings")
    lubricant: str | None = Field(default=None, description="Of the bearings: grease, oil VG68")
    cleanliness: str | float | None = Field(
        default=None, description="Of that lubricant, for the bearings' modified life"
    )
    modulus_mpa: float | None = Field(default=None, ge=1e4, description="E, if not the steel's")
    max_speed_rpm: float | None = Field(
        default=None, gt=0, description="Highest speed, for the critical speed and bearings"
    )
    max_deflection_mm: float | None = Field(
        default=None, gt=0, description="Largest deflection; by span and overhang if left out"
    )
    max_twist_deg_per_m: float | None = Field(default=None, gt=0, description="Largest twist")
    critical_speed_ratio: float = Field(
        default=BELOW_CRITICAL, gt=0, le=0.8, description="Largest share of the critical speed"
    )
    supercritical: bool = Field(
        default=False, description="It may run between its first two critical speeds"
    )
    supports: _Tables[on.Support] = _tables("support")
    spur_gears: _Tables[on.SpurGear] = _tables("spur_gear")
    bevel_gears: _Tables[on.BevelGear] = _tables("bevel_gear")
    pulleys: _Tables[on.Pulley] = _tables("pulley")
    couplings: _Tables[on.Coupling] = _tables("coupling")
    forces: _Tables[on.Force] = _tables("force")
    weights: _Tables[on.Weight] = _tables("weight")
    torques: _Tables[on.Torque] = _tables("torque")
    helical_gears: _Tables[on.HelicalGear] = _tables("helical_gear")
    sprockets: _Tables[on.Sprocket] = _tables("sprocket")
    hubs: _Tables[on.LoadedHub] = _tables("hub")
    segments: _Tables[on.Segment] = _tables("segment")

    def named(self, kind: type[_E]) -> dict[str, _E]:
        """The elements of a kind by name, from left to right."""
        found = [(name, each) for name, each in self._names() if isinstance(each, kind)]
        return dict(sorted(found, key=lambda pair: pair[1].at_mm))

    def _names(self) -> list[tuple[str, on.Element]]:
        names: list[tuple[str, on.Element]] = [
            (each.name or letter, each) for letter, each in zip("AB", self.supports, strict=True)
        ]
        for group in (
            self.spur_gears,
            self.bevel_gears,
            self.pulleys,
            self.couplings,
            self.forces,
            self.weights,
            self.torques,
            self.helical_gears,
            self.sprockets,
            self.hubs,
        ):
            for number, each in enumerate(group, 1):
                unnamed = f"{each.kind} {number}" if len(group) > 1 else each.kind
                names.append((each.name or unnamed, each))
        return names

    @property
    def opposed(self) -> bool:
        """Whether the supports are an opposed pair."""
        return self.supports[0].role == "opposed"

    @property
    def back_to_back(self) -> bool:
        """Whether the supports are an opposed pair with its large faces outside."""
        return self.arrangement == "back-to-back"

    def changed(self, name: str, **fields: Any) -> Self:
        """The design with other values for some keys of one element."""
        old = self.named(on.Element)[name]
        new = old.parse(_given(old) | fields)
        tables = {
            key: tuple(new if each is old else each for each in value)
            for key, value in self
            if isinstance(value, tuple) and any(each is old for each in value)
        }
        return self.model_copy(update=tables)

    def to_toml(self) -> str:
        """The design as its file."""
        import tomli_w

        return tomli_w.dumps({"format": FORMAT, **_keyed(self)})

    def cut_on_shaft(self, gear: str) -> Self:
        """The design with this gear's teeth cut into the shaft."""
        idle = "hub_material allowable_mpa hub_diameter_mm key_method key_material key_form fit"
        return self.changed(gear, joint="integral", **dict.fromkeys(idle.split()))

    def balanced_torques(self) -> dict[str, float]:
        """Each driving or driven element's torque in N·m. They add up to zero."""
        torques, rest = {}, []
        for name, each in self.named(on.Driving).items():
            if each.power_kw is not None:
                torques[name] = float(torque_nm(each.power_kw, self.speed_rpm))
            elif each.torque_nm is not None:
                torques[name] = each.torque_nm
            else:
                rest.append(name)
        if len(rest) > 1:
            raise InputError(
                f"{' and '.join(rest)} have none; only one may leave it open to take the rest",
                "torque",
            )
        if rest and not any(torques.values()):
            raise InputError(f"{rest[0]} has none, and nothing else gives one; write 0", "torque")
        if rest:
            return {**torques, rest[0]: -math.fsum(torques.values())}
        fed, drawn = (sum(max(sign * t, 0) for t in torques.values()) for sign in (1, -1))
        if abs(fed - drawn) > _BALANCE * (top := max(fed, drawn)):
            raise InputError(
                f"the torques do not balance: {fed:.5g} N·m go in and {drawn:.5g} N·m come out. "
                "A driven element's torque is negative"
            )
        # What rounding left over goes to the smaller side.
        return {name: t and t * top / (fed if t > 0 else drawn) for name, t in torques.items()}

    @model_validator(mode="before")
    @classmethod
    def _readable(cls, given: Any) -> Any:
        # Ahead of all else, since a newer file's keys would be reported as unknown.
        version = given.get("format") if isinstance(given, Mapping) else None
        if isinstance(version, str) and version.strip().isdecimal():
            version = float(version)
        if isinstance(version, int | float) and version > FORMAT:
            raise InputError(f"is newer than {FORMAT}, which this release reads; upgrade", "format")
        return given

    @model_validator(mode="after")
    def _supported(self) -> Self:
        if len(self.supports) != 2:
            raise InputError(f"a shaft has two, not {len(self.supports)}", "support")
        a, b = self.supports
        if abs(a.at_mm - b.at_mm) < 1:
            raise InputError(f"the two coincide at {a.at_mm:g} mm; set them apart", "support")
        if {a.role, b.role} not in ({"locating", "floating"}, {"opposed"}):
            raise InputError("give one locating and one floating, or two opposed", "support")
        if self.arrangement is not None and not self.opposed:
            raise InputError("applies to an opposed pair only", "arrangement")
        return self

    @model_validator(mode="after")
    def _laid_out(self) -> Self:
        names = Counter(["collar", *(name for name, _ in self._names())])
        if taken := [name for name, count in names.items() if count > 1]:
            raise InputError(f"{taken[0]!r} is taken", "name")
        seated = self.named(on.Seated)
        for (left, one), (right, other) in pairwise(seated.items()):
            gap = other.at_mm - one.at_mm - (hub_length(one) + hub_length(other)) / 2
            # Two hubs may touch, but a bearing needs room.
            if gap < (-1e-9 if hub_length(one) and hub_length(other) else 1e-9):
                raise InputError(f"{left} and {right} overlap; at is the middle of each", "at")
        first, *_, last = (each.at_mm for each in seated.values())
        if self.collar_at_mm is not None and not first < self.collar_at_mm < last:
            raise InputError("must lie between two seats", "collar_at")
        return self

    @model_validator(mode="after")
    def _possible(self) -> Self:
        fed = sum(max(each, 0) for each in self.balanced_torques().values())
        if self.peak_torque_nm is not None and not 0 < fed <= self.peak_torque_nm * (1 + _BALANCE):
            raise InputError(f"must be at least the running torque, {fed:.5g} N·m", "peak_torque")
        if self.reversals and self.duty != "reversing":
            raise InputError("applies only where the duty is reversing", "reversals")
        if (self.max_speed_rpm or math.inf) < self.speed_rpm:
            raise InputError("is below the speed", "max_speed")
        if self.profile == "plain":
            for name, each in self.named(on.Support).items():
                if each.role == "opposed" or each.type not in (None, "insert"):
                    raise InputError(
                        "a plain bar runs in housed units; leave it out", f"{name}.type"
                    )
        if (self.segments or self.profile == "plain") and (self.collar_mm or self.collar_at_mm):
            raise InputError("only a shaft that is sized in steps has one", "collar")
        return self

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if not self.segments:
            return self
        ordered = sorted(self.segments, key=lambda each: each.from_mm)
        for left, right in pairwise(ordered):
            if abs(left.to_mm - right.from_mm) > 1e-6:
                ends = f"one ends at {left.to_mm:g} mm and the next begins at {right.from_mm:g}"
                raise InputError(ends, "segment")
        for name, each in self.named(on.Element).items():
            if not ordered[0].from_mm <= each.at_mm <= ordered[-1].to_mm:
                raise InputError("lies beyond the segments", f"{name}.at")
        return self


def _given(model: Inputs) -> dict[str, Any]:
    return {name: getattr(model, name) for name in model.model_fields_set}


def hub_length(element: on.Seated) -> float:
    """An element's length, as far as it is known before the bearings are chosen."""
    return element.hub_length_mm if isinstance(element, on.Hub) else 0.0


def parse_design(text: str) -> ShaftDesign:
    """The design in a TOML text. Raises `InputError` naming the line or the key."""
    return ShaftDesign.parse(parse_toml(text, "the design"))


def read_design(path: str | os.PathLike[str]) -> ShaftDesign:
    """The design in a TOML file."""
    return ShaftDesign.parse(read_toml(path))


def _keyed(model: Inputs) -> dict[str, Any]:
    """What was given, by the file's keys."""
    return {
        spec.key: [*map(_keyed, value)] if isinstance(value, tuple) else value
        for name, spec in field_specs(type(model)).items()
        if name in model.model_fields_set and (value := getattr(model, name)) is not None
    }
