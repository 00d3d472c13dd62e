"""From a shaft's loads to its seats, bearings, keys and notches."""

from partwise.machines.shaft._design import FORMAT, ShaftDesign, parse_design, read_design
from partwise.machines.shaft._elements import (
    BevelGear,
    Coupling,
    Force,
    Pulley,
    SpurGear,
    Support,
    Torque,
    Weight,
)
from partwise.machines.shaft._loads import LoadCase
from partwise.machines.shaft._result import Seat, ShaftResult
from partwise.machines.shaft._sizing import design_shaft

__all__ = [
    "FORMAT", "BevelGear", "Coupling", "Force", "LoadCase", "Pulley", "Seat", "ShaftDesign",
    "ShaftResult", "SpurGear", "Support", "Torque", "Weight", "design_shaft", "parse_design",
    "read_design",
]  # fmt: skip
