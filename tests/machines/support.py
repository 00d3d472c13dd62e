"""What holds for every machine's bill of materials."""

import json

import pytest

from partwise.bom.design_file import read_design, save_design
from partwise.machines import build_bom


def value(bom, role, key):
    return bom.section(role).values[key]


def line(bom, name):
    return next(each for each in bom.lines if each.name == name)


def ordered(bom, role):
    """What the purchase list says of a role's parts."""
    return " ".join(each.description for each in bom.lines if each.role == role)


def having(bom, status):
    """The checks with this status, as (role, name)."""
    return {(role, check.name) for role, check in bom.checks if check.status == status}


def failed(bom):
    return having(bom, "fail")


def assert_sound(bom, folder):
    """A list whose every selected part verifies by name, or a clear "nothing fits"."""
    json.dumps(bom.to_dict(), allow_nan=False)
    if bom.message:
        assert bom.failed_role in bom.message
        assert not bom.ok and not bom.lines
        return
    assert bom.ok, [(role, check) for role, check in bom.checks if check.blocks]
    assert all(line.unit_mass_kg is None or line.unit_mass_kg > 0 for line in bom.lines)
    save_design(bom, folder / "design.toml")
    again = build_bom(bom.machine, saved=read_design(folder / "design.toml"))
    assert again.ok and not again.changes and not again.notices
    assert "selected" not in {line.origin for line in again.lines}
    assert [(x.name, x.designation, x.quantity) for x in again.lines] == [
        (x.name, x.designation, x.quantity) for x in bom.lines
    ]
    assert again.mass_kg == pytest.approx(bom.mass_kg)
