"""Fatigue and yield safety of a shaft's notch, by DIN 743."""

import math
import re
from functools import cache, partial
from typing import cast, get_args

from partwise.catalog.parts.material import Material
from partwise.catalog.store import Catalog, default_catalog
from partwise.results import Result
from partwise.rule import compare
from partwise.selectors._shared.engine import calculated
from partwise.selectors._shared.keywords import keywords
from partwise.selectors._shared.steel import (
    find_steel,
    namesake_notice,
    size_factors,
    state_condition,
)
from partwise.selectors.notch.request import NotchRequest
from partwise.sheet import Formula, Sheet, Text
from partwise.standards import din743
from partwise.standards.din743 import LoadKind

ASSUMED_RZ_UM = 25.0
_PART_1, _PART_2 = "DIN 743-1", "DIN 743-2"
_JOINTS = get_args(din743.TestedNotch)
_KINDS: tuple[LoadKind, ...] = get_args(LoadKind)
_FATIGUE = {"axial": "sigma_zdw_mpa", "bending": "sigma_bw_mpa", "torsion": "tau_tw_mpa"}
_STRESS = {"axial": "σzd", "bending": "σb", "torsion": "τt"}
_MOMENT = {"axial": "Fzd", "bending": "Mb", "torsion": "T"}
_SECTION = {"axial": (4, 2), "bending": (32_000, 3), "torsion": (16_000, 3)}
"""The factor and the power of d in each nominal stress."""
_SAFETIES = (("fatigue", "SD", "a", "ADK"), ("yield", "SF", "max", "FK"))
"""Each one's name and symbol, and the subscripts of its stresses and of their limits."""

_Use = tuple[float, float]
"""A stress and its limit."""


def _safety_formula(symbol: str, acting: str, limit: str, uses: dict[LoadKind, _Use]) -> Formula:
    """The standard's formula, without the kinds of load that are absent."""
    terms: dict[str, float] = {}
    shares = {}
    for kind, (stress, endured) in uses.items():
        if stress:
            own = _STRESS[kind]
            terms |= {own + acting: stress, own + limit: endured}
            shares[kind] = f"{{{own}{acting}}}/{{{own}{limit}}}"
    twist = shares.pop("torsion", "")
    squares = [f"({each})²" for each in (" + ".join(shares.values()), twist) if each]
    return Formula(f"{symbol} = 1/√({' + '.join(squares) or 0})", **terms)


@cache
def _symbols(kind: LoadKind) -> dict[str, str]:
    own, s = _STRESS[kind], _STRESS[kind][0]
    names = {key: own + key for key in ("W", "WK", "FK", "ADK", "a")}
    return names | {"M": f"{s}mv", "ψ": f"ψ{own[1:]}{s}K"} | {x: x + s for x in ("K", "β", "KF")}


@cache
def _worded(kind: LoadKind, text: str) -> str:
    return re.sub(r"[^\W\d]\w*", lambda word: _symbols(kind).get(word[0], word[0]), text)


def _written(kind: LoadKind, text: str, terms: dict[str, float], row: int) -> str:
    """A formula in the symbols of one kind of load."""
    names = _symbols(kind)
    return Formula(_worded(kind, text), **{names.get(k, k): x for k, x in terms.items()})(row)


def _stress_formula(kind: LoadKind, index: str, load: float, d: float, row: int) -> str:
    (factor, power), name = _SECTION[kind], _MOMENT[kind] + index
    text = f"{_STRESS[kind]}{index} = {factor} × {{{name}}}/(π × {{d}}{'²' if power == 2 else '³'})"
    return Formula(text, d=d, **{name: load})(row)


def _safety(uses: dict[LoadKind, _Use]) -> float:
    return din743.safety(*[_share(*uses[kind]) if kind in uses else 0.0 for kind in _KINDS])


def _share(stress: float, limit: float) -> float:
    return stress and (stress / limit if limit else math.inf)


class _Notch:
    """The calculation in the standard's order. Kinds of load that are absent are left out."""

    def __init__(self, sheet: Sheet, request: NotchRequest, steel: Material) -> None:
        self.sheet, self.request, self.steel = sheet, request, steel
        treated = (steel.group or "").startswith(("case", "nitriding"))
        self.hard = treated if request.hard_layer is None else request.hard_layer
        blank = request.blank_diameter_mm or request.largest_mm
        self.k1, k1_yield = size_factors(steel, blank)
        rm, yield_point = steel.rm_mpa or math.nan, steel.re_mpa or math.nan
        formula = Formula("σB = {K1} × {Rm}", K1=self.k1, Rm=rm)
        self.tensile = sheet.step("tensile_strength_mpa", self.k1 * rm, formula, _PART_2)
        formula = Formula("σS = {K1} × {Re}", K1=k1_yield, Re=yield_point)
        self.yielding = sheet.step("yield_strength_mpa", k1_yield * yield_point, formula, _PART_2)

    def uses(self) -> list[dict[LoadKind, _Use]]:
        """Each load against its fatigue strength, then its yield point. Empty without strengths."""
        loads = {kind: load for kind in _KINDS if (load := self.request.load(kind))[2]}
        figures = [getattr(self.steel, _FATIGUE[kind]) or math.nan for kind in loads]
        if math.isnan(self.tensile + self.yielding + sum(figures)):
            return []
        stresses = {kind: self._stresses(kind, load) for kind, load in loads.items()}
        axial, bending, shear = [stresses[kind][0] if kind in loads else 0.0 for kind in _KINDS]
        formula = Formula("σmv = √({σm}² + 3 × {τm}²)", σm=axial + bending, τm=shear)
        mean = math.hypot(axial + bending, math.sqrt(3) * shear)
        self.sheet.step("equivalent_mean_stress_mpa", mean, formula, _PART_1)
        both = {kind: self._uses(kind, mean, *stresses[kind][1:]) for kind in loads}
        return [{kind: each[i] for kind, each in both.items()} for i in (0, 1)]

    def check(self) -> None:
        sheet, request = self.sheet, self.request
        if not (both := self.uses()):
            missing = f"{self.steel.designation} lacks a DIN 743 strength or group in the catalogue"
            for name in ("fatigue", "yield"):
                sheet.step(f"{name}_safety", math.nan)
                sheet.unchecked(f"{name} safety", missing, _PART_1, kind="main")
            return
        for uses, (name, symbol, acting, limit) in zip(both, _SAFETIES, strict=True):
            safety = sheet.step(f"{name}_safety", _safety(uses))
            formula = _safety_formula(symbol, acting, limit, uses)
            sheet.at_least(
                f"{name} safety", safety, request.safety, "", formula, _PART_1, kind="main"
            )
            if request.safety <= safety < din743.LEAST_SAFETY:
                note = f"DIN 743 asks for {din743.LEAST_SAFETY}, for its own uncertainty"
                sheet.warn(f"least {name} safety", note, _PART_1)

    def _stresses(self, kind: LoadKind, loads: tuple[float, float, float]) -> list[float]:
        """Nominal mean, amplitude and peak."""
        d, (factor, power) = self.request.diameter_mm, _SECTION[kind]
        per_mpa = math.pi * d**power / factor
        parts = zip(("mean", "amplitude", "peak"), ("m", "a", "max"), loads, strict=True)
        for part, index, load in parts:
            if load:
                formula = partial(_stress_formula, kind, index, load, d)
                self.sheet.step(f"{kind}_{part}_stress_mpa", load / per_mpa, formula)
        return [load / per_mpa for load in loads]

    def _notch_factor(self, kind: LoadKind) -> tuple[float, float]:
        """β, and the factor by which the notch raises the yield point."""
        sheet, r, key = self.sheet, self.request, f"{kind}_notch_factor"
        size = r.diameter_mm, r.largest_mm, r.radius_mm or 0.0
        s = _STRESS[kind][0]
        tested = f"β{s} = β{s}(dBK) × K3(dBK)/K3(d), from tests"
        if r.shape == "plain":
            return sheet.step(key, 1.0), 1.0
        if r.shape in _JOINTS:
            shape = cast(din743.TestedNotch, r.shape)
            beta = din743.joint_notch_factor(kind, shape, r.diameter_mm, self.tensile)
            if r.keyways == 2:
                beta, tested = beta * din743.TWO_KEYWAYS, f"{tested}; times 1.15 for two keyways"
            return sheet.step(key, beta, tested, _PART_2), beta if shape == "press-fit" else 1.0
        if r.shape == "circlip-groove":
            beta = din743.circlip_notch_factor(kind, *size, r.groove_width_mm, self.yielding)
            return sheet.step(key, beta, tested, _PART_2), beta
        groove = r.shape == "round-groove"
        formula = Formula(f"α{s} of {{d}}, {{D}} and {{r}}", d=size[0], D=size[1], r=size[2])
        alpha = din743.form_factor(kind, *size, groove=groove)
        sheet.step(f"{kind}_form_factor", alpha, formula, _PART_2)
        gradient = din743.stress_gradient(kind, *size, groove=groove)
        n = min(din743.support_factor(gradient, self.yielding, self.hard), alpha)
        formula = Formula(f"β{s} = {{α{s}}}/{{n}}", n=n, **{f"α{s}": alpha})
        return sheet.step(key, alpha / n, formula, _PART_2), alpha

    def _roughness_factor(self, kind: LoadKind) -> float:
        if self.request.shape in _JOINTS:
            return 1.0
        factor = din743.roughness_factor(kind, self.request.rz_um or ASSUMED_RZ_UM, self.tensile)
        if self.request.shape == "circlip-groove":  # Its tests were made at Rz 20.
            factor /= din743.roughness_factor(kind, 20, self.tensile)
        return factor

    def _uses(
        self, kind: LoadKind, mean: float, amplitude: float, peak: float
    ) -> tuple[_Use, _Use]:
        """One kind of load against its fatigue strength, and against its yield point."""

        def written(text: str, **terms: float) -> Text:
            return partial(_written, kind, text, terms)  # A search never reads it.

        sheet, case = self.sheet, self.request.overload_case
        beta, raising = self._notch_factor(kind)
        shear = math.sqrt(3) if kind == "torsion" else 1.0
        k2f, gamma = din743.yield_factors(kind, raising, self.hard)
        text = "FK = {σS} × {K2F} × {γF}" + ("/√3" if kind == "torsion" else "")
        limit = sheet.step(
            f"{kind}_yield_point_mpa",
            self.yielding * k2f * gamma / shear,
            written(text, σS=self.yielding, K2F=k2f, γF=gamma),
            _PART_1,
        )
        if not amplitude:
            return (0.0, 0.0), (peak, limit)

        k2 = din743.geometric_factor(kind, self.request.diameter_mm)
        kf = sheet.step(f"{kind}_roughness_factor", self._roughness_factor(kind))
        formula = written("K = {β}/{K2} + 1/{KF} - 1", β=beta, K2=k2, KF=kf)
        total = sheet.step(f"{kind}_total_factor", beta / k2 + 1 / kf - 1, formula, _PART_1)
        plain: float = getattr(self.steel, _FATIGUE[kind])
        formula = written("WK = {K1} × {W}/{K}", K1=self.k1, W=plain, K=total)
        fatigue = self.k1 * plain / total
        sheet.step(f"{kind}_fatigue_strength_mpa", fatigue, formula, _PART_1)
        formula = written("ψ = {WK}/(2 × {σB} - {WK})", WK=fatigue, σB=self.tensile)
        psi = fatigue / (2 * self.tensile - fatigue)
        sheet.step(f"{kind}_mean_stress_sensitivity", psi, formula, _PART_1)
        text = (
            "ADK = min({WK} - {ψ} × {M}, {FK} - {M})"
            if case == 1
            else "ADK = min({WK}/(1 + {ψ} × {M}/{a}), {FK}/(1 + {M}/{a}))"
        )
        endurable = sheet.step(
            f"{kind}_endurable_amplitude_mpa",
            din743.endurable_amplitude_mpa(case, fatigue, limit, psi, mean / shear, amplitude),
            written(text, WK=fatigue, ψ=psi, M=mean / shear, FK=limit, a=amplitude),
            _PART_1,
        )
        return (amplitude, endurable), (peak, limit)

    def state_assumptions(self) -> None:
        sheet, r = self.sheet, self.request
        if r.blank_diameter_mm is None:
            sheet.notice(f"No blank diameter was given: {r.largest_mm:g} mm is assumed.")
        if r.shape in _JOINTS:
            sheet.assume("Roughness has no effect at a keyway, spline or press fit: β includes it.")
        elif r.rz_um is None:
            sheet.notice(f"No roughness was given: Rz {ASSUMED_RZ_UM:g} µm is assumed.")
        if r.shape == "circlip-groove" and r.groove_width_mm is None:
            sheet.notice("No groove width was given: at least 1.4 times the depth is assumed.")
        if r.shape in ("press-fit", "spline", "round-groove") or r.keyways == 2:
            sheet.assume(
                "No published example confirms the factors of press fits, splines, round grooves "
                "or two keyways."
            )
        state_condition(sheet, self.request.material, self.steel)
        if self.steel.kind == "normalised":
            sheet.assume("Fatigue strengths are estimated as 0.4, 0.5 and 0.3 Rm (DIN 743-3).")
        if (self.steel.kind or "").startswith("stainless") and "FKM" in self.steel.source:
            sheet.notice(
                f"The fatigue strength of {self.steel.designation} is an estimate from Rm (FKM "
                "guideline), and does not hold where it corrodes."
            )
        if r.bending_mean_nm and not r.bending_amplitude_nm:
            sheet.notice("The shaft is taken not to turn; if it does, its bending is an amplitude.")
        if self.steel.kind in ("grey_iron", "ductile_iron"):
            sheet.unchecked("material", "DIN 743 is for steel only", "DIN 743-1", kind="main")
        if self.steel.note and self.steel.rm_mpa and not self.steel.kind:
            sheet.assume(f"{self.steel.designation}: {self.steel.note}.")
        grows = "stays fixed" if r.overload_case == 1 else "grows with the amplitude"
        sheet.assume(f"Overload case {r.overload_case}: the mean stress {grows}.")
        sheet.assume(f"Fatigue and yield safety of at least {r.safety:g}, for unlimited life.")
        layer = "a hard layer, with no credit for it" if self.hard else "no hard layer"
        sheet.assume(f"The surface has {layer} (KV = 1).")
        peaks = r.axial_peak_n, r.bending_peak_nm, r.torque_peak_nm
        if any(p is None and r.load(kind)[2] for p, kind in zip(peaks, _KINDS, strict=True)):
            sheet.assume("A peak that is not given is the mean plus the amplitude.")
        if r.axial_mean_n < 0:
            sheet.assume("Compression counts as tension, to be safe. Buckling is not checked.")


def notch_use(request: NotchRequest, steel: Material) -> float:
    """The larger utilisation that `verify_notch` would report, for a search: no text is made.

    It is infinite where a check fails, and NaN where the steel lacks a figure.
    """
    if not (both := _Notch(Sheet(), request, steel).uses()):
        return math.nan
    verdict = compare(request.safety, min(map(_safety, both)))
    return math.inf if verdict.broken else float(verdict.utilisation)


@keywords
def verify_notch(request: NotchRequest, catalog: Catalog | None = None) -> Result[NotchRequest]:
    """Check a shaft's shoulder, keyway or groove against fatigue and yield by DIN 743."""
    sheet, catalog = Sheet(), catalog or default_catalog()
    steel = find_steel(request.material, catalog)
    if namesake := namesake_notice(request.material, catalog):
        sheet.notice(namesake)
    notch = _Notch(sheet, request, steel)
    notch.check()
    notch.state_assumptions()
    name = f"{request.shape.replace('-', ' ')} Ø{request.diameter_mm:g} in {steel.designation}"
    columns = {"Rm": "tensile_strength_mpa", "Re": "yield_strength_mpa"}
    return calculated(name, request, sheet, request, catalog.table(Material).revision, columns)
