"""A notch and its loads."""

from operator import attrgetter
from typing import Literal, Self

from pydantic import Field, model_validator

from partwise.errors import InputError
from partwise.inputs import Inputs
from partwise.standards import din743

Shape = Literal[
    "shoulder", "keyway", "circlip-groove", "round-groove", "press-fit", "spline", "plain"
]
STEPPED = ("shoulder", "circlip-groove", "round-groove")
_LOADS: dict[din743.LoadKind, tuple[str, str]] = {
    "axial": ("axial", "n"),
    "bending": ("bending", "nm"),
    "torsion": ("torque", "nm"),
}
_FIELDS = {
    kind: attrgetter(*(f"{name}_{part}_{unit}" for part in ("mean", "amplitude", "peak")))
    for kind, (name, unit) in _LOADS.items()
}
_LARGEST = din743.LARGEST_DIAMETER_MM


class NotchRequest(Inputs):
    """A notch in a solid shaft. A peak that is left out is the mean plus the amplitude."""

    shape: Shape = Field(description="Kind of notch")
    diameter_mm: float = Field(
        gt=0,
        le=_LARGEST,
        description="Diameter at the notch's root; for a keyway, the shaft's full diameter",
    )
    shoulder_diameter_mm: float | None = Field(
        None, gt=0, le=_LARGEST, description="The larger diameter beside a shoulder or groove"
    )
    radius_mm: float | None = Field(None, ge=0, description="Radius of the fillet or groove root")
    groove_width_mm: float | None = Field(None, gt=0, description="Width of a circlip groove")
    keyways: int = Field(1, ge=1, le=2, description="Keyways in the section")
    blank_diameter_mm: float | None = Field(
        None, gt=0, le=_LARGEST, description="Diameter at heat treatment; the largest if left out"
    )
    rz_um: float | None = Field(None, ge=1, le=200, description="Roughness Rz; 25 if left out")
    material: str = Field(description="The steel, by any of its names")
    hard_layer: bool | None = Field(
        None, description="A hardened surface; assumed of case-hardening and nitriding steels"
    )
    overload_case: int = Field(
        2, ge=1, le=2, description="Under overload the mean stress stays (1) or grows too (2)"
    )
    axial_mean_n: float = Field(0, description="Mean axial force")
    axial_amplitude_n: float = Field(0, ge=0, description="Amplitude of the axial force")
    axial_peak_n: float | None = Field(None, description="Largest axial force")
    bending_mean_nm: float = Field(0, description="Mean bending moment")
    bending_amplitude_nm: float = Field(
        0, ge=0, description="Amplitude of the bending moment; all of it, on a turning shaft"
    )
    bending_peak_nm: float | None = Field(None, description="Largest bending moment")
    torque_mean_nm: float = Field(0, description="Mean torque")
    torque_amplitude_nm: float = Field(0, ge=0, description="Amplitude of the torque")
    torque_peak_nm: float | None = Field(None, description="Largest torque")
    safety: float = Field(din743.LEAST_SAFETY, ge=1, description="Least fatigue and yield safety")

    def load(self, kind: din743.LoadKind) -> tuple[float, float, float]:
        """Mean, amplitude and peak of one kind of load, without their signs."""
        mean, amplitude, peak = _FIELDS[kind](self)
        return abs(mean), amplitude, abs(mean) + amplitude if peak is None else abs(peak)

    @property
    def largest_mm(self) -> float:
        """The largest diameter at the notch."""
        return self.shoulder_diameter_mm or self.diameter_mm

    @model_validator(mode="after")
    def _shaped(self) -> Self:
        stepped = self.shape in STEPPED
        for field, given, applies, needed in (
            ("shoulder_diameter", self.shoulder_diameter_mm is not None, stepped, stepped),
            ("radius", self.radius_mm is not None, stepped, stepped),
            (
                "groove_width",
                self.groove_width_mm is not None,
                self.shape == "circlip-groove",
                False,
            ),
            ("keyways", self.keyways != 1, self.shape == "keyway", False),
        ):
            if given and not applies:
                raise InputError(f"does not apply to the shape {self.shape}", field)
            if needed and not given:
                raise InputError(f"is required for the shape {self.shape}", field)
        if stepped and self.largest_mm <= self.diameter_mm:
            raise InputError("must be larger than the diameter at the notch", "shoulder_diameter")
        if (self.blank_diameter_mm or _LARGEST) < self.largest_mm:
            raise InputError("is smaller than the finished shaft", "blank_diameter")
        return self

    @model_validator(mode="after")
    def _loaded(self) -> Self:
        for kind, (name, _) in _LOADS.items():
            mean, amplitude, peak = self.load(kind)
            if peak < (mean + amplitude) * (1 - 1e-9):
                raise InputError("is less than the mean plus the amplitude", f"{name}_peak")
        if not any(self.load(kind)[2] for kind in _LOADS):
            raise InputError(
                "give a bending moment, a torque or an axial force", "bending_amplitude"
            )
        return self
