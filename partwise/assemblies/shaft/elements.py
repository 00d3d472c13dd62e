"""What sits on a shaft.

x runs from left to right and y is up. Angles turn from y towards z: clockwise, seen from the left.
"""

import math
from typing import ClassVar, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from partwise.catalog.parts.bearing import BearingType
from partwise.catalog.parts.housed_unit import Housing
from partwise.catalog.parts.key import KeyForm
from partwise.errors import InputError
from partwise.inputs import Inputs, field_specs
from partwise.standards.gears import PRESSURE_ANGLE_DEG, root_diameter_mm
from partwise.standards.iso286 import tolerance

LARGEST_SEAT_MM = 440
OPPOSED_TYPES = ("tapered_roller", "angular_contact")
_JOINT_FIELDS = {
    "key": ("key", "keys", "key_form", "key_method", "whole_key", "key_material"),
    "woodruff": ("woodruff_key", "series", "hub_depth_mm"),
    "spline": ("spline",),
    "clamp": ("grip_nm",),
}


class Element(Inputs):
    """Anything at one place on the shaft."""

    model_config = ConfigDict(coerce_numbers_to_str=True)  # A bearing may be written 6205.
    kind: ClassVar[str]

    name: str | None = Field(default=None, min_length=1, max_length=40, description="Its name")
    at_mm: float = Field(ge=-1e5, le=1e5, description="Place of its middle")
    max_deflection_mm: float | None = Field(
        default=None, gt=0, description="Largest deflection here"
    )


class Rotor(Element):
    """An element whose mass turns with the shaft."""

    mass_kg: float = Field(default=0, ge=0, description="Its mass")
    inertia_kgm2: float = Field(
        default=0, ge=0, description="About a diameter, for the critical speed"
    )
    balance_grade_mm_s: float | None = Field(
        default=None, gt=0, description="G, such as 6.3, to add its unbalance force"
    )


class Seated(Element):
    """An element with a diameter of its own."""

    seat_mm: float | None = Field(
        default=None, ge=3, le=LARGEST_SEAT_MM, description="Pins the seat's diameter"
    )
    min_seat_mm: float | None = Field(
        default=None, gt=0, le=LARGEST_SEAT_MM, description="Least seat diameter"
    )
    max_seat_mm: float | None = Field(default=None, gt=0, description="Largest seat diameter")
    radius_mm: float | None = Field(default=None, gt=0, description="Fillet at its shoulder")
    circlip: bool = Field(default=False, description="A circlip holds it against the shoulder")
    lock_nut: bool = Field(default=False, description="A lock nut holds it against the shoulder")
    max_slope_arcmin: float | None = Field(default=None, gt=0, description="Largest slope here")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        sizes = [d for d in (self.min_seat_mm, self.seat_mm, self.max_seat_mm) if d is not None]
        if sizes != sorted(sizes):
            raise InputError("min_seat, seat and max_seat contradict each other")
        if self.circlip and self.lock_nut:
            raise InputError("give a circlip or a lock nut, not both", "lock_nut")
        return self


class Support(Seated):
    """A bearing's place. For a tapered or angular bearing, that is its pressure centre."""

    kind: ClassVar[str] = "support"

    role: Literal["locating", "floating", "opposed"] = Field(description="Its axial duty")
    bearing: str | None = Field(default=None, description="Pins the bearing")
    type: BearingType | None = Field(default=None, description="Only this type")
    maker: str | None = Field(default=None, description="Only this maker's bearings")
    seals: Literal["open", "shielded", "sealed", "contact"] | None = Field(
        default=None, description="Closure"
    )
    max_outer_diameter_mm: float | None = Field(default=None, gt=0, description="Room for it")
    min_axial_n: float = Field(default=0, ge=0, description="Rate it for at least this thrust")
    housing: Housing | None = Field(default=None, description="A housed unit of this form")
    stiffness_n_per_mm: float | None = Field(
        default=None, ge=1, description="Radial stiffness with its frame; rigid if left out"
    )

    @model_validator(mode="after")
    def _able(self) -> Self:
        if self.type is not None and (
            (self.type in OPPOSED_TYPES) != (self.role == "opposed")
            or self.type.startswith("thrust")
            or (self.type, self.role) == ("needle_roller", "locating")
        ):
            raise InputError(f"{self.type} cannot serve where the role is {self.role}", "type")
        if self.min_axial_n and self.role == "opposed":
            raise InputError("does not apply to an opposed pair; add a force", "min_axial")
        if self.housing and (self.role == "opposed" or self.type not in (None, "insert")):
            raise InputError("holds an insert bearing, which is locating or floating", "housing")
        return self


class Driving(Element):
    """An element that puts torque in or takes it out. One may leave it open, and takes the rest."""

    torque_nm: float | None = Field(
        default=None, description="Positive where it drives the shaft, negative where it is driven"
    )
    power_kw: float | None = Field(default=None, description="In place of the torque")

    @model_validator(mode="after")
    def _once(self) -> Self:
        if self.torque_nm is not None and self.power_kw is not None:
            raise InputError("give a torque or a power, not both", "power")
        return self


class Hub(Seated, Driving, Rotor):
    """An element whose hub passes torque to its seat."""

    hub_length_mm: float = Field(gt=0, description="Length of the hub")
    joint: Literal["key", "woodruff", "spline", "press-fit", "integral", "clamp", "hexagon"] = (
        Field(default="key", description="How it is held")
    )
    fit: str | None = Field(default=None, description="The seat's tolerance class, such as h6")
    grip_nm: float | None = Field(default=None, gt=0, description="A clamp's rated torque")
    key: str | None = Field(default=None, description="Pins the key")
    keys: int | None = Field(default=None, ge=1, le=2, description="Pins the number of keys")
    key_form: KeyForm | None = Field(default=None, description="Pins the key's form")
    key_method: Literal["din6892", "handbook"] | None = Field(default=None, description="Method")
    whole_key: bool | None = Field(default=None, description="All the key's length carries")
    key_material: str | None = Field(default=None, description="The key's steel")
    woodruff_key: str | None = Field(default=None, description="Pins the Woodruff key")
    series: Literal["A", "B"] | None = Field(default=None, description="A Woodruff key's depths")
    hub_depth_mm: float | None = Field(default=None, gt=0, description="Of a pinned Woodruff key")
    spline: str | None = Field(default=None, description="Pins the spline")
    hub_material: str | None = Field(default=None, description="The hub's steel")
    hub_diameter_mm: float | None = Field(
        default=None, gt=0, description="Outside of the hub, to check its wall over the groove"
    )
    allowable_mpa: float | None = Field(default=None, gt=0, description="Allowable flank pressure")
    hub_support: float = Field(
        default=1, ge=1, le=2, description="Support factor on the hub's strength under a key"
    )
    takes_all: bool = Field(
        default=False, description="Its joint must take all the torque that is fed in"
    )
    either_way: bool = Field(
        default=False, description="Its pull, force and thrust may also point the other way"
    )

    @model_validator(mode="after")
    def _one_joint(self) -> Self:
        idle = [f for joint, fields in _JOINT_FIELDS.items() if joint != self.joint for f in fields]
        if self.joint not in ("key", "woodruff", "spline", "hexagon"):
            idle += ["hub_material", "allowable_mpa"]
        if self.joint not in ("key", "woodruff", "spline"):
            idle += ["hub_diameter_mm"]
        for field in idle:
            if getattr(self, field) is not None:
                key = field_specs(Hub)[field].key
                raise InputError(f"does not apply where the joint is {self.joint}", key)
        if self.fit is not None:
            try:
                tolerance(50, self.fit.lower())
            except InputError as error:
                raise InputError(error.message, "fit") from None
        return self


class Gear(Hub):
    """A gear with one mate."""

    mesh_angle_deg: float = Field(description="Where the mate is: 0 above, 90 towards z")
    pressure_angle_deg: float = Field(
        default=PRESSURE_ANGLE_DEG, ge=10, le=35, description="Pressure angle"
    )
    module_mm: float | None = Field(default=None, gt=0, description="To check the rim's thickness")

    @property
    def circle_mm(self) -> float:
        """The diameter at which the teeth push."""
        raise NotImplementedError

    @property
    def cone_deg(self) -> float:
        """The pitch cone angle."""
        return 0.0

    @property
    def root_mm(self) -> float | None:
        """The root diameter, where the module is known."""
        if self.module_mm is None:
            return None
        return float(root_diameter_mm(self.circle_mm, self.module_mm, self.cone_deg))


class SpurGear(Gear):
    """A spur gear."""

    kind: ClassVar[str] = "spur gear"

    pitch_diameter_mm: float = Field(gt=0, description="Pitch diameter")

    @property
    def circle_mm(self) -> float:
        return self.pitch_diameter_mm


class HelicalGear(SpurGear):
    """A helical gear. Its module and pressure angle are the normal ones."""

    kind: ClassVar[str] = "helical gear"

    helix_angle_deg: float = Field(gt=0, le=45, description="Helix angle")
    hand: Literal["left", "right"] = Field(description="Hand of its own helix")


class BevelGear(Gear):
    """A straight bevel gear, placed at the middle of its teeth."""

    kind: ClassVar[str] = "bevel gear"

    mean_diameter_mm: float = Field(gt=0, description="Pitch diameter at the middle of the teeth")
    cone_angle_deg: float = Field(gt=0, le=90, description="Pitch cone angle")
    apex: Literal["left", "right"] = Field(description="The side to which its cone points")
    face_width_mm: float | None = Field(
        default=None, gt=0, description="For the rim at the small end; the widest usual if left out"
    )

    @model_validator(mode="after")
    def _short_of_the_apex(self) -> Self:
        if self._small_end <= 0:
            raise InputError("reaches the apex of the cone", "face_width")
        return self

    @property
    def _small_end(self) -> float:
        """The diameters there, as a share of those at the middle."""
        sine = math.sin(math.radians(self.cone_angle_deg))
        # No face is wider than its hub, or than a third of the cone distance.
        widest = min(self.hub_length_mm, self.mean_diameter_mm / (5 * sine))
        return 1 - (self.face_width_mm or widest) * sine / self.mean_diameter_mm

    @property
    def root_mm(self) -> float | None:
        middle = super().root_mm
        return middle and middle * self._small_end

    @property
    def circle_mm(self) -> float:
        return self.mean_diameter_mm

    @property
    def cone_deg(self) -> float:
        return self.cone_angle_deg


class Pulley(Hub):
    """A pulley."""

    kind: ClassVar[str] = "pulley"

    pull_n: float = Field(gt=0, description="The belts' load on the shaft, as select belt gives it")
    angle_deg: float = Field(description="Direction of the pull: 0 up, 90 towards z")


class Sprocket(Hub):
    """A chain sprocket, whose pull follows its torque."""

    kind: ClassVar[str] = "sprocket"

    pitch_diameter_mm: float = Field(gt=0, description="Pitch diameter")
    angle_deg: float = Field(description="Direction of the pull: 0 up, 90 towards z")
    pull_factor: float = Field(default=1.4, ge=1, description="The shaft's load over 2 T/d")


class Coupling(Hub):
    """A coupling, or any other hub that brings only torque and its weight."""

    kind: ClassVar[str] = "coupling"


class Torque(Driving):
    """A torque that reaches the shaft without a seat or notch."""

    kind: ClassVar[str] = "torque"


class Force(Element):
    """A force that keeps its direction. Its radial part adds to y and z."""

    kind: ClassVar[str] = "force"

    y_n: float = Field(default=0, description="Upwards")
    z_n: float = Field(default=0, description="Towards z")
    radial_n: float = Field(default=0, ge=0, description="Across the shaft, at the angle")
    angle_deg: float | None = Field(default=None, description="0 up, 90 towards z")
    axial_n: float = Field(default=0, description="To the right")
    offset_y_mm: float = Field(default=0, description="Where the axial part acts, above the axis")
    offset_z_mm: float = Field(default=0, description="Where the axial part acts, towards z")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.radial_n) != (self.angle_deg is not None):
            raise InputError("a radial force and its angle go together", "angle")
        if (self.offset_y_mm or self.offset_z_mm) and not self.axial_n:
            raise InputError("an offset places only the axial force; add a torque instead", "axial")
        return self


class LoadedHub(Hub, Force):
    """Any hub with forces of its own: a drum, a cutter, a gear unit that hangs on the shaft."""

    kind: ClassVar[str] = "hub"

    follows_torque: bool = Field(
        default=False, description="Its forces grow and reverse with the torque"
    )
    body_mm: float | None = Field(
        default=None, gt=0, description="Outside of an integral hub, whose seat is then its core"
    )

    @model_validator(mode="after")
    def _cut_from_the_shaft(self) -> Self:
        if self.body_mm is not None and self.joint != "integral":
            raise InputError(f"does not apply where the joint is {self.joint}", "body")
        return self


class Weight(Rotor):
    """A mass, which pulls along -y."""

    kind: ClassVar[str] = "weight"

    mass_kg: float = Field(gt=0, description="Its mass")


class Segment(Inputs):
    """A length of an existing shaft with one diameter."""

    from_mm: float = Field(ge=-1e5, le=1e5, description="Its left end")
    to_mm: float = Field(ge=-1e5, le=1e5, description="Its right end")
    diameter_mm: float = Field(ge=3, le=LARGEST_SEAT_MM, description="Its diameter")
    radius_mm: float | None = Field(default=None, gt=0, description="Fillet at its shoulders")

    @model_validator(mode="after")
    def _forwards(self) -> Self:
        if self.to_mm <= self.from_mm:
            raise InputError("must lie to the right of from", "to")
        return self
