"""What it takes to shear a branch between two knives, and whether the clutch gives that."""

from bisect import bisect

from partwise.bom.chapter import Chapter
from partwise.bom.design import Design
from partwise.checks import Kind
from partwise.machines.wood_chipper.requirements import Requirements

_KOCH = "Koch (1971), green pine"
# The larger of his two extremes, over the log's section: 73 517 lbf at 13.6 in for the peak
# force, and 2885 ft·lbf at 5.1 in for the mean force along the stroke.
_PEAK_MPA, _MEAN_MPA = 3.5, 2.3
_MOMENTUM = 1.5
"""How far beyond the clutch's torque the rotors' momentum and easier wood may carry a cut."""


def _torque_nm(sheet: Chapter, need: Requirements, branch_mm: float, centre_mm: float) -> float:
    """The work of one cut, spread over the angle that the knives spend in the wood."""
    wood = {"k": need.wood_factor, "p": _MEAN_MPA, "d": branch_mm}
    sheet.work("work_nm", "W = k × p × π/4 × d³/1000", _KOCH, **wood)
    sheet.work("angle_deg", "θ = arccos(max(0, 1 - d/a))", a=centre_mm)
    return sheet.work("torque_nm", "Tc = W/(θ × π/180)")


def stalls(need: Requirements, centre_mm: float) -> bool:
    """Whether the thickest branch stops rotors that stand this far apart."""
    torque = _torque_nm(Chapter(), need, need.branch_mm, centre_mm)
    return torque > _MOMENTUM * need.clutch_torque_nm


def check_cut(design: Design, need: Requirements, centre_mm: float) -> float:
    """Hands back the peak force with which the branch pushes the two rotors apart."""
    d, clutch, beyond = need.branch_mm, need.clutch_torque_nm, stalls(need, centre_mm)
    sheet = design.calculation("cutting", Ts=clutch)
    sheet.notice(
        f"The wood is green pine, with a wood_factor of {need.wood_factor:g}. Koch sheared it "
        "slowly at 130 to 345 mm; thinner branches are scaled by their section. Hard, dry or "
        "frozen wood needs a higher factor."
    )
    torque, sizes = _torque_nm(sheet, need, d, centre_mm), range(1, int(centre_mm))
    most = bisect(sizes, clutch, key=lambda size: _torque_nm(Chapter(), need, size, centre_mm))
    sheet.step("thickest_branch_mm", most)
    note = f"a branch of {d:g} mm takes {torque:.0f} N·m, and the clutch cuts {most} mm at most: "
    note += "the rotors stop in the wood" if beyond else "only momentum may finish the cut"
    kind: Kind = "limit" if beyond else "advice"
    sheet.check("cutting torque", "Tc ≤ Ts", "N·m", _KOCH, kind=kind, note=note)
    # The engine's flywheel evens the three cuts of a turn out.
    sheet.work("mean_power_kw", "Pc = 3 × W × n/60000", n=need.speed_rpm)
    note = "the tractor has too little power for one such branch after another"
    sheet.check("cutting power", "Pc ≤ P", "kW", _KOCH, note=note, P=need.power_kw)
    return sheet.work("shear_force_n", "Fs = k × p × π/4 × d²", _KOCH, p=_PEAK_MPA)
