"""The handbook's figures for a shaft: reactions, reduced moments and ratings without thrust."""

from collections.abc import Sequence

from partwise.bom import handbook
from partwise.bom.chapter import Chapter
from partwise.bom.design import Design
from partwise.catalog.parts.bearing import Bearing
from partwise.standards.statics import Load


def figures(design: Design, role: str, loads: Sequence[Load]) -> Chapter:
    """`loads` end with the reactions, which the sheet has as RA, RB and, along the shaft, Fa."""
    sheet = design.calculation(
        f"{role}_strength", f"Shaft {role[-1].upper()}: reactions and moments"
    )
    a, b = loads[-2:]
    sheet.step("span_mm", b.x_mm - a.x_mm, "between the supports")
    handbook.record_reactions(sheet, (a, b), "reaction_n_{}")
    sheet.work("thrust_n", "Fa = FaA + FaB", "ΣFx = 0", FaA=abs(a.axial_n), FaB=abs(b.axial_n))
    handbook.record_ratio(sheet, bending_mpa=350, torsion_mpa=260)
    return sheet


def radial_ratings(sheet: Chapter, bearings: Sequence[Bearing], rpm: float, life_h: float) -> None:
    """The ratings that an opposed pair would need if it induced no axial load."""
    for side, bearing in zip("ab", bearings, strict=True):
        duty = {"n": rpm, "Lh": life_h, "p": 10 / 3 if bearing.type.endswith("roller") else 3}
        rating = f"C = R{side.upper()} × (60 × n × Lh/10^6)^(1/p)"
        sheet.work(f"rating_without_axial_load_n_{side}", rating, "ISO 281", **duty)
