"""The steelwork, in the order that the load takes: boom, guide, column and bracket."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from partwise import select_linear_bearing, verify_beam, verify_weld
from partwise.bom.design import Chosen, Design
from partwise.catalog.parts.linear_bearing import LinearBearing
from partwise.machines.hedge_cutter.requirements import THESIS, Requirements
from partwise.standards.stock import round_kg
from partwise.units import GRAVITY_M_S2

BRACKET_WIDTH_MM, THROAT_MM = 220, 5
_ALLOWABLE_MPA, _WELD = 120, {"allowable": 70, "safety": 1.5}
_BUCKLING = {"yield_strength": 270, "euler_slenderness": 84, "imperfection": 0.21, "safety": 1.71}
_DRIVE_WEIGHT_N, _BRACKET_ARM_MM = 60, 130
_FITTINGS_KG = 15.7
"""What the thesis's column assembly of 60 kg has besides the tube."""
_Section = Callable[[Design, dict[str, Any], float], tuple[Chosen[Any], float]]


class Guidance(NamedTuple):
    """How the carriage runs on the column, whose top may `sway` by a share of its length."""

    guides: int
    spacing_mm: float
    steel: str
    hardened: bool
    sway: float | None


class Column(NamedTuple):
    """The tube's size and mass, the guide that runs on it, and the force at its foot."""

    stock: tuple[str, float]
    runs: Guidance
    guide: Chosen[Any]
    force_n: float


def size_boom(design: Design, need: Requirements, more_kg: float, section: _Section) -> Chosen[Any]:
    """A square hollow cantilever, welded all round. `section` gives it, and its weld's throat."""
    drive = {"force": _DRIVE_WEIGHT_N + GRAVITY_M_S2 * more_kg, "at": need.boom_mm}
    duty = {"length": need.reach_mm, "load": (drive, {"force": need.cutter_weight_n})}

    def welded(side: float) -> Chosen[Any]:
        boom, throat = section(design, duty | {"allowable": _ALLOWABLE_MPA}, side)
        loads = {"shear": boom["shear_n"], "moment": boom["moment_nm"], **_WELD}
        design.verify("boom_weld", verify_weld, loads, frame=f"{side:g}x{side:g}x{throat:g}")
        return boom

    return design.size("boom_size", (50, 60, 70, 80, 90, 100, 120, 140), welded)


def size_column(
    design: Design, need: Requirements, moment: float, lifted_kg: float, runs: Guidance
) -> Column:
    """A tube with a free top, whose diameter is the bore of a linear bearing."""
    length = need.column_length_mm

    def tube(d: float, wall: float, guide: Chosen[Any]) -> Column:
        kg = round_kg(d, length, d - 2 * wall)
        sheet = design.calculation("column_loads", lifted=lifted_kg, tube=kg, fittings=_FITTINGS_KG)
        force = sheet.work("force_n", "F = (lifted + tube + fittings) × g")
        size = {"shape": "tube", "diameter": d, "wall": wall, "length": length, **_BUCKLING}
        sway = runs.sway and runs.sway * length
        loads = {"compression": force, "moment": moment, "max_deflection": sway}
        modulus = design.verify("column", verify_beam, size | loads)["section_modulus_mm3"]
        sheet.work("first_order_bending_mpa", "σb = 1000 × M/W", M=moment, W=modulus)
        sheet.assume("The boom is at the top, and the column's own weight is taken there too.")
        sheet.assume("The tractor stands level. Cutting forces and jolts in travel are left out.")
        note = f"the guide's rating needs a hardened, ground column, which {runs.steel} is not"
        sheet.warn("raceway", note, "ISO 14728-2", where=not runs.hardened)
        note = "the guide has no contact seals against sap and dust"
        sheet.warn("seals", note, "the machine's design", where=guide.part.closure != "contact")
        stock = f"Ø{d:g}x{wall:g}x{length:g}" + ", 58 HRC, ground" * runs.hardened
        return Column((stock, kg), runs, guide, force)

    def guided(d: float) -> Column:
        # The rack on the column passes through an open bearing's gap, which weakens it that way.
        free = not design.is_pinned("guide")
        form = {"bore": d, "form": "open", "seals": "sealed" if free else None}
        form |= {"moment": moment, "count": runs.guides, "spacing": runs.spacing_mm}
        rated = "fully rated", lambda x: x.status != "unchecked" or not free or d == bores[-1]
        guide = design.choose("guide", select_linear_bearing, form, needs=rated)
        return design.size("column_wall", (8, 10, 12, 16, 20), lambda wall: tube(d, wall, guide))

    # No thinner column has room for the rack beside the guide.
    bores = sorted({d for d in design.catalog.table(LinearBearing)["bore_mm"].tolist() if d >= 50})
    return design.size("column_diameter", bores, guided)


def size_bracket(design: Design, boom_nm: float, column: Column, bent: bool) -> tuple[float, float]:
    """The plate under the column, and its weld. A boom in line has `bent` it with its moment."""
    force, arm, moment = column.force_n, _BRACKET_ARM_MM, boom_nm * bent

    def plate(thickness: float, throat: float) -> tuple[float, float]:
        size = {"shape": "rectangle", "width": BRACKET_WIDTH_MM, "height": thickness, "length": arm}
        loads = {"load": {"force": force}, "moment": moment, "allowable": _ALLOWABLE_MPA}
        modulus = design.verify("bracket", verify_beam, size | loads)["section_modulus_mm3"]
        sheet = design.calculation("bracket_in_line", "Bracket, with the boom in its plane", a=arm)
        sheet.work("stress_mpa", "σ = (F × a + 1000 × M)/W", F=force, M=boom_nm, W=modulus)
        note = "the plate alone cannot take the boom's moment; its ribs must"
        sheet.advise("stress with the boom", f"σ ≤ {_ALLOWABLE_MPA}", "N/mm²", THESIS, note)
        sheet.assume("Its ribs are not counted. Hitch frame, foot and bolts are as drawn, unrated.")
        sheet.check("throat", "w ≤ 0.5 × t", "mm", "usual practice", w=throat, t=thickness)
        weld = {**_WELD, "frame": f"{BRACKET_WIDTH_MM}x{thickness:g}x{throat:g}"}
        design.verify("bracket_weld", verify_weld, weld, shear=force, arm=arm, moment=moment)
        return thickness, throat

    welded = partial(design.size, "bracket_throat", (THROAT_MM, 7, 10))
    plates = (15, 20, 25, 30, 35, 40, 50)
    return design.size("bracket_thickness", plates, lambda t: welded(lambda a: plate(t, a)))
