"""What a housed unit adds to the checks of its insert: housing, set screws and an unknown speed."""

from dataclasses import replace
from typing import Any

import numpy as np

from partwise.catalog.parts.bearing import Bearing
from partwise.catalog.parts.housed_unit import HousedUnit
from partwise.catalog.stamped import Match, match_stamp
from partwise.catalog.table import Table
from partwise.errors import UnknownNameError
from partwise.names import name_key
from partwise.results import Result
from partwise.selectors.bearing import conditions as common
from partwise.selectors.bearing.request import BearingRequest
from partwise.selectors.bearing.running import limiting_speed_rpm
from partwise.selectors.bearing.traits import NTN_RAISE
from partwise.sheet import Formula, Sheet

UNSTATED_SHAFT = "h8"
"""What a unit's shaft is taken as when no tolerance is given: the loosest seat that is turned."""
SKF_HOLDING = 0.2
"""The share of C that SKF's set screws hold on an unhardened shaft."""
# Our own screens, not ratings: below them a figure that the maker does not give is not asked for.
_HOLDING_SCREEN, _HOUSING_SCREEN = SKF_HOLDING / 2, 0.4
_SKF = "SKF Y-bearings and Y-bearing units"


def match_unit(units: Table[HousedUnit], name: str, maker: str | None) -> tuple[int, Match]:
    """A unit's row in a table `with_inserts`, and the match of its insert among the bearings."""
    match = match_stamp(units, name, maker)
    if (insert := int(units["insert_row"][match.row])) < 0:
        missing = f"{units['maker'][match.row]} {units['insert_bearing'][match.row]}"
        raise UnknownNameError(f"its insert {missing} is not among the bearings; import it")
    return match.row, replace(match, row=insert)


def with_shaft_notice(result: Result[Any]) -> Result[Any]:
    """Name the units shown that are too fast for bright bar, though not for a turned seat."""
    slower = [
        f"{each.designation} {rpm:.0f}"
        for each in result.candidates
        if (rpm := each.values.get("h9_speed_rpm"))
    ]
    if not slower:
        return result
    notice = (
        f"No shaft tolerance was given: {UNSTATED_SHAFT} or closer is assumed. Set it with "
        "--shaft-tolerance. Bright bar in h9 will not do: on it the limit is "
        f"{', '.join(slower[:5])} r/min."
    )
    return replace(result, notices=(*result.notices, notice))


def check_unit(
    sheet: Sheet, units: Table[HousedUnit], inserts: Table[Bearing], request: BearingRequest
) -> None:
    """Add the unit's checks to a sheet that holds those of its insert."""
    skf, rating = inserts["skf"], inserts["rating_n"]
    axial = request.load_factor * max([request.axial_n, *(x.axial_n for x in request.duty)])
    formula = Formula("{Fa} ≤ {k} × {C}", Fa=axial, k=SKF_HOLDING, C=rating)
    holding = SKF_HOLDING * rating
    sheet.at_most("set screws", axial, holding, "N", formula, _SKF, where=skf & (axial > 0))
    sheet.unchecked(
        "set screws",
        "their axial holding is not in the catalogue; set the inner ring against a shoulder",
        "estimate",
        where=~skf & (axial > _HOLDING_SCREEN * inserts["usual_rating_n"]),
    )
    # SKF says of these housings that they carry what their inserts do.
    rated = skf & np.array([x.startswith(("SY", "FY")) for x in units["designation"]], bool)
    heavy = sheet.column("static_load_n") > _HOUSING_SCREEN * inserts["static_rating_n"]
    sheet.unchecked(
        "housing strength",
        f"it is not in the catalogue, and may govern above {_HOUSING_SCREEN:g} C0; ask the maker",
        "estimate",
        where=heavy & ~rated,
    )
    sheet.assume(
        f"A cast housing is taken to carry {_HOUSING_SCREEN:g} C0, and set screws to hold "
        f"{_HOLDING_SCREEN:g} C axially; the maker's figures are not in the catalogue.",
        where=~rated,
    )
    sheet.assume("The unit has no covers. Its bolts and their support are not checked.")
    if request.position == "floating":
        note = "set screws do not let a shaft grow; keep the span short, or let a screw slide"
        sheet.warn("floating", note, _SKF)


def check_peak_grip(sheet: Sheet, insert: Bearing, thrust_n: float, remedy: str) -> None:
    """Set screws slip at once, so they must hold the highest thrust and not only the usual one."""
    name, maker = "set screws at the peak", name_key(insert.maker)
    rating = 1000 * (insert.dynamic_rating_kn or np.nan)
    if maker == "skf":
        formula = Formula("{Fa} ≤ {k} × {C}", Fa=thrust_n, k=SKF_HOLDING, C=rating)
        sheet.at_most(name, thrust_n, SKF_HOLDING * rating, "N", formula, _SKF, note=remedy)
    elif not thrust_n <= _HOLDING_SCREEN * rating / (NTN_RAISE if maker == "ntn" else 1):
        missing = f"the catalogue does not say that they hold {thrust_n:.0f} N; {remedy}"
        sheet.unchecked(name, missing, "estimate")


def check_unlisted_speed(
    sheet: Sheet, inserts: Table[Bearing], bearings: Table[Bearing], request: BearingRequest
) -> None:
    """An insert with no listed speed is not offered where all others of its size are too slow."""
    peers = bearings.take(bearings["insert"])
    limits = limiting_speed_rpm(peers, common.duty_of(request, ()))
    same = inserts["outer_diameter_mm"][:, None] == peers["outer_diameter_mm"]
    same &= peers["fyh"] | ~(same & peers["fyh"]).any(axis=1, keepdims=True)
    fastest = np.fmax.reduce(np.where(same, limits, np.nan), axis=1, initial=np.nan)
    speed = max((x.speed_rpm for x in request.duty), default=common.running_speed(request))
    sheet.unchecked(
        "speed of its size",
        "it has no listed speed, and other makers' inserts of this size are too slow",
        "maker's limiting speed",
        kind="main",
        where=np.isnan(inserts["limiting_speed_rpm"]) & (speed > fastest),
    )
