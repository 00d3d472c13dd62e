"""Two opposed tapered roller or angular contact bearings, with their induced axial loads."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from partwise.catalog.parts.bearing import Bearing
from partwise.catalog.store import Catalog
from partwise.catalog.table import Table
from partwise.errors import InputError
from partwise.results import Candidate, Result
from partwise.selectors._shared.keywords import keywords
from partwise.selectors.bearing import assumptions, ranking
from partwise.selectors.bearing import conditions as common
from partwise.selectors.bearing.checks import check_position
from partwise.selectors.bearing.choosing import BearingSelector
from partwise.selectors.bearing.duty import SKF, Period
from partwise.selectors.bearing.grease import estimate_relubrication
from partwise.selectors.bearing.loads import induced_share
from partwise.selectors.bearing.mounting import mounted
from partwise.selectors.bearing.naming import match_stamp, verify_stamped
from partwise.selectors.bearing.traits import ANGULAR_15, with_traits
from partwise.sheet import Array, Figure, Formula, Mask, Sheet, at_row
from partwise.standards.iso281 import opposed_axial_loads, system_life
from partwise.units import format_number

__all__ = ["BearingPairCheck", "BearingPairRequest", "select_bearing_pair", "verify_bearing_pair"]


class BearingPairRequest(common.BearingConditions):
    """The duty of two opposed bearings, A and B."""

    type: Literal["tapered_roller", "angular_contact"] | None = Field(
        None, description="Only this type"
    )
    load_a_n: float = Field(0, ge=0, description="Radial load on A")
    load_b_n: float = Field(0, ge=0, description="Radial load on B")
    axial_n: float = Field(0, ge=0, description="External axial load on the shaft, towards B")
    towards: Literal["A", "B", "both"] = Field(
        "B", description="A turns the axial load round; with both, each bearing is rated for it"
    )
    arrangement: Literal["face-to-face", "back-to-back"] | None = Field(
        None, description="Face to face (X), B carries the axial load; back to back (O), A does"
    )

    @property
    def onto_a(self) -> bool:
        """Whether A carries the external axial load."""
        return (self.arrangement == "back-to-back") != (self.towards == "A")

    @model_validator(mode="before")
    @classmethod
    def _by_letter(cls, given: Any) -> Any:
        letters = {"x": "face-to-face", "o": "back-to-back"}
        named = isinstance(given, dict) and letters.get(str(given.get("arrangement")).lower())
        return {**given, "arrangement": named} if named else given

    @model_validator(mode="after")
    def _loaded(self) -> Self:
        if not (self.load_a_n or self.load_b_n or self.axial_n):
            raise InputError("give a radial load on A or B, or an axial load", "load_a")
        if self.towards == "A" and self.arrangement is None:
            raise InputError("needs an arrangement, to tell which bearing carries it", "towards")
        if self.position == "floating":
            raise InputError("an opposed pair locates the shaft, and cannot float", "position")
        return self


class BearingPairCheck(BearingPairRequest):
    """The duty of a given pair, whose bearings may differ."""

    partner: str | None = Field(None, description="The bearing at B, when it differs from A")


def _axial_loads(
    sheet: Sheet, a: Table[Bearing], b: Table[Bearing], request: BearingPairRequest
) -> tuple[Array, Array]:
    k, both = request.load_factor, request.towards == "both"
    radial_a, radial_b, external = k * request.load_a_n, k * request.load_b_n, k * request.axial_n
    on_a = on_b = np.full(len(a), np.inf)
    onto_a, onto_b = both or request.onto_a, both or not request.onto_a
    # At 15° the induced load follows Fa. Passes from above settle on it from the safe side.
    follows = any((side["factor_table"] == ANGULAR_15).any() for side in (a, b))
    for _ in range(6 if follows else 1):
        share_a, share_b = induced_share(a, on_a), induced_share(b, on_b)
        pushed_a = opposed_axial_loads(share_b * radial_b, share_a * radial_a, external)[::-1]
        pushed_b = opposed_axial_loads(share_a * radial_a, share_b * radial_b, external)
        on_a, on_b = (pushed_a if onto_a else pushed_b)[0], (pushed_b if onto_b else pushed_a)[1]
    terms: dict[str, Figure] = {"Ka": external}
    for side, share, radial in (("A", share_a, radial_a), ("B", share_b, radial_b)):
        formula = Formula(f"S{side} = {{R}} × {{Fr}}", R=share, Fr=radial)
        key = f"induced_load_n_{side.lower()}"
        terms[f"S{side}"] = sheet.step(key, share * radial, formula, SKF)
    sign_a, sign_b = "+" if onto_a else "-", "+" if onto_b else "-"
    formula = Formula(f"FaA = max({{SA}}, {{SB}} {sign_a} {{Ka}})", **terms)
    sheet.step("axial_load_n_a", on_a, formula, SKF)
    formula = Formula(f"FaB = max({{SB}}, {{SA}} {sign_b} {{Ka}})", **terms)
    sheet.step("axial_load_n_b", on_b, formula, SKF)
    return on_a, on_b


def _check_both(a: Table[Bearing], b: Table[Bearing], request: BearingPairRequest) -> Sheet:
    sheet, k, speed = Sheet(len(a)), request.load_factor, common.running_speed(request)
    sheet.require(
        "arrangement",
        a["opposed"] & b["opposed"],
        "only tapered roller and single-row angular contact bearings are mounted as a pair",
        SKF,
    )
    on_a, on_b = _axial_loads(sheet, a, b, request)
    positions = [
        check_position(sheet, bearings, common.duty_of(request, [period]), side)
        for side, bearings, period in (
            ("a", a, Period(k * request.load_a_n, on_a, speed)),
            ("b", b, Period(k * request.load_b_n, on_b, speed)),
        )
    ]
    for position in positions:
        estimate_relubrication(position)
    if request.speed_rpm is None:
        assumptions.offer_top_speed(sheet, request, *positions)
    lives = {"La": sheet.column("life_h_a"), "Lb": sheet.column("life_h_b")}
    formula = Formula("L = ({La}^(-9/8) + {Lb}^(-9/8))^(-8/9)", **lives)
    sheet.step("system_life_h", system_life(*lives.values()), formula, "NTN 2203/E, eq. 3.3")
    return sheet


def _check_reversed(
    sheet: Sheet, a: Table[Bearing], b: Table[Bearing], request: BearingPairRequest
) -> None:
    """With no arrangement given, a pair is clean only if it will do in both."""
    other = _check_both(a, b, request.model_copy(update={"arrangement": "back-to-back"}))
    life_h = other.column("life_h_a")

    # What is in doubt either way has its own check already.
    doubts: dict[str, Mask] = {}
    for rule in other.rules:
        doubts[rule.name] = doubts.get(rule.name, False) | rule.broken | rule.unknown
    for rule in (x for x in sheet.rules if x.name in doubts):
        doubts[rule.name] = doubts[rule.name] & ~np.logical_or(rule.broken, rule.unknown)

    def note(row: int) -> str:
        checks = other.checks(row)
        failed = ", ".join(check.name for check in checks if check.blocks)
        doubted = ", ".join(x.name for x in checks if at_row(doubts[x.name], row))
        outcome = f"fails {failed}" if failed else f"is in doubt for {doubted}"
        lasts = f", lasts {format_number(life_h[row])} h" if np.isfinite(life_h[row]) else ""
        return f"mounted back to back, A carries the axial load{lasts} and the pair {outcome}"

    holds = other.usable() & ~reduce(np.logical_or, doubts.values())
    sheet.require("back to back", holds, note, SKF, kind="advice", where=sheet.usable())
    sheet.notice(
        "No arrangement was given: the figures are for face to face, where B carries the axial "
        "load. Back to back, A carries it. Set it with --arrangement."
    )


def _evaluate(
    parts: Table[Bearing], request: BearingPairRequest, partner: Table[Bearing] | None = None
) -> Sheet:
    a = with_traits(parts)
    b = a if partner is None else partner
    sheet = _check_both(a, b, request)
    if request.axial_n and request.arrangement is None and request.towards != "both":
        _check_reversed(sheet, a, b, request)
    # Together the two locate the shaft, as neither does alone.
    sizes = request.model_copy(update={"position": None})
    common.check_fit(sheet, a, sizes)
    if partner is not None:
        common.check_fit(sheet, b, sizes, label=" B")
    sheet.assume("The pair is adjusted to zero clearance, without preload. Mass is of one bearing.")
    sheet.assume("The radial loads are those at the pressure centres.")
    sheet.assume(
        "At 15° the induced axial load is taken as e Fr, which is on the safe side.",
        where=(a["factor_table"] == ANGULAR_15) | (b["factor_table"] == ANGULAR_15),
    )
    assumptions.state_assumptions(sheet, a, request)
    return sheet


def _rank(parts: Table[Bearing], sheet: Sheet, request: BearingPairRequest) -> Sequence[Array]:
    """A pair that will do in one arrangement only comes after those with any other warning."""
    usual = request.sort == "usual"
    one_way = [np.asarray(x.broken) for x in sheet.rules if usual and x.name == "back to back"]
    return [*one_way, *ranking.rank(parts, sheet, request)]


def _selector(
    request: BearingPairRequest, partner: Table[Bearing] | None = None
) -> BearingSelector[BearingPairRequest]:
    life = "life_mrev" if request.life_mrev else "life_h"
    figures = {"Life A": f"{life}_a", "Life B": f"{life}_b"}
    if request.speed_rpm is None:
        figures = {"n max": "max_speed_rpm"}

    def describe(found: Candidate[Bearing], parts: Table[Bearing], row: int) -> Candidate[Bearing]:
        a = with_traits(parts)
        b, row_b = (a, row) if partner is None else (partner, 0)
        if request.axial_n and request.towards == "both":
            found = replace(found, details={"axial load": "each carries it in turn"})
        elif request.axial_n:
            onto_a = request.onto_a
            side, name = ("A", a["designation"][row]) if onto_a else ("B", b["designation"][row_b])
            way = (request.arrangement or "face-to-face").replace("-", " ")
            found = replace(found, details={"axial load": f"{way}, {side} ({name}) carries it"})
        return mounted(mounted(found, a, row, request, "a"), b, row_b, request, "b")

    return BearingSelector(
        Bearing,
        partial(_evaluate, partner=partner),
        common.SIZE_COLUMNS | figures,
        _rank,
        ranking.by_type,
        components=lambda parts, row: {} if partner is None else {"bearing B": partner.part(0)},
        what="bearing pair",
        clean_first=False,
        alike=ranking.by_size,
        describe=describe,
        among="opposed",
    )


@keywords
def select_bearing_pair(
    request: BearingPairRequest, catalog: Catalog | None = None
) -> Result[Bearing]:
    """Two equal, opposed tapered or angular bearings for one shaft."""
    return _selector(request).select(request, catalog)


@keywords
def verify_bearing_pair(
    name: str, request: BearingPairCheck, catalog: Catalog | None = None
) -> Result[Bearing]:
    """Check two opposed bearings: NAME at A, and the same or its partner at B."""
    selector = _selector(request)
    parts = selector.parts(catalog)
    match = match_stamp(parts, name, request.maker)
    if request.partner is None:
        return verify_stamped(parts, match, request, selector.verify_row)
    partner = match_stamp(parts, request.partner, request.maker)

    def with_partner(b: Table[Bearing], request: BearingPairCheck) -> Result[Bearing]:
        return verify_stamped(parts, match, request, _selector(request, b).verify_row)

    return verify_stamped(parts, partner, request, with_partner, "stamped B")
