"""Deflection, slope, twist and critical speeds of a stepped, solid shaft on two bearings.

The unit-load method on Euler-Bernoulli steps, with the shaft's own mass lumped at about 50
stations. Fillets, grooves, keyways and the stiffening by hubs are left out. Lengths are in mm.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from partwise.sheet import Array
from partwise.standards.statics import Load
from partwise.units import GRAVITY_M_S2, STEEL_KG_MM3

STEEL_MODULUS_MPA = 210_000.0
STAINLESS_MODULUS_MPA = 193_000.0
"""Of the austenitic grades, which are the softest."""
SHEAR_SHARE = 81 / 210
"""G over E."""
ARCMIN_PER_RAD = 60 * 180 / math.pi
_SHEAR_AREA = 0.9
_PIECES = 48
_GAUSS = np.array([0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)])


class Mass(NamedTuple):
    """A rotor. Its inertia is about a diameter."""

    x_mm: float
    mass_kg: float
    inertia_kgm2: float = 0.0


class Bent(NamedTuple):
    """A bent shaft at each station. The planes' rows are y and z; several shafts add an axis."""

    planes_mm: Array
    slope_rad: Array
    sag_mm: Array
    """By bending and shear, from the line through the two bearings."""

    @property
    def deflection_mm(self) -> Array:
        """The resultant, by bending and the supports' give."""
        return _resultant(self.planes_mm)


class Beam:
    """Stations along a shaft. Diameters are given to each method, so that many can be tried.

    A Ø50 bar under 1 kN at the middle of 1 m sags F L³/(48 E I):

    >>> beam = Beam([0, 1000], (0, 1000), [500], density_kg_mm3=0)
    >>> round(float(beam.bent([50], [Load(500, y_n=-1000)]).deflection_mm.max()), 4)
    0.3234
    """

    def __init__(
        self,
        bounds_mm: Sequence[float],
        supports_mm: tuple[float, float],
        places_mm: Sequence[float],
        *,
        modulus_mpa: float = STEEL_MODULUS_MPA,
        density_kg_mm3: float = STEEL_KG_MM3,
        support_n_per_mm: tuple[float, float] = (math.inf, math.inf),
    ) -> None:
        self.modulus_mpa, self.density = modulus_mpa, density_kg_mm3
        even = np.linspace(bounds_mm[0], bounds_mm[-1], _PIECES + 1)
        # A short span beside a long overhang needs stations of its own.
        span = np.linspace(*supports_mm, 9)
        x = self.x_mm = np.array(sorted({*np.round([*bounds_mm, *places_mm, *even, *span], 6)}))
        self._lengths, self._stations = np.diff(x), dict[float, int]()
        middles = x[:-1] + self._lengths / 2
        self._step = np.clip(np.searchsorted(bounds_mm, middles) - 1, 0, len(bounds_mm) - 2)
        (a, b), at = supports_mm, (x[:-1, None] + self._lengths[:, None] * _GAUSS).ravel()
        # Rows: a unit force at each station, then a unit couple that raises the slope there.
        on_b = np.concatenate([-(x - a), -np.ones(len(x))]) / (b - a)
        on_a = -on_b - np.concatenate([np.ones(len(x)), np.zeros(len(x))])
        past = (at > x[:, None]).astype(float)
        self._moment = np.vstack([past * (at - x[:, None]), -past])
        self._shear = np.vstack([past, np.zeros_like(past)])
        for reaction, place in ((on_a, a), (on_b, b)):
            self._moment += np.outer(reaction, np.maximum(at - place, 0))
            self._shear += np.outer(reaction, at > place)
        self._give = np.array([on_a, on_b]).T / np.sqrt(support_n_per_mm)

    def station(self, x_mm: float) -> int:
        """The station nearest to a place."""
        if x_mm not in self._stations:
            self._stations[x_mm] = int(np.abs(self.x_mm - x_mm).argmin())
        return self._stations[x_mm]

    def bent(self, diameters_mm: ArrayLike, loads: Sequence[Load]) -> Bent:
        """The shaft under these loads and its own weight. Leave the reactions out.

        With a row of diameters for each, several shafts cost little more than one.
        """
        d, n = np.asarray(diameters_mm, float), len(self.x_mm)
        acting = np.zeros((*d.shape[:-1], 2, 2 * n))
        acting[..., 0, :n] = -GRAVITY_M_S2 * self._own_kg(d)
        for load in loads:
            at, axial = self.station(load.x_mm), load.axial_n
            acting[..., at] += load.y_n, load.z_n
            if axial:
                acting[..., n + at] -= axial * load.offset_y_mm, axial * load.offset_z_mm
        d = d[..., None, :]  # The same in both planes.
        area = _SHEAR_AREA * math.pi / 4 * d[..., self._step] ** 2
        slip = (self._lengths / 2 / (SHEAR_SHARE * self.modulus_mpa * area)).repeat(2, axis=-1)
        bending = _times(_times(acting, self._moment) * self._compliance(d), self._moment.T)
        shear = _times(_times(acting, self._shear) * slip, self._shear[:n].T)
        whole = bending + _times(_times(acting, self._give), self._give.T)
        sag = _resultant(bending[..., :n] + shear)
        return Bent(whole[..., :n], _resultant(whole[..., n:]), sag)

    def critical_speeds_rpm(
        self, diameters_mm: Sequence[float], masses: Sequence[Mass]
    ) -> tuple[float, float]:
        """The first two natural frequencies of bending, at rest."""
        d, n = np.asarray(diameters_mm, float), len(self.x_mm)
        tonnes = np.concatenate([self._own_kg(d) / 1000, np.zeros(n)])
        for each in masses:
            at = self.station(each.x_mm)
            tonnes[[at, n + at]] += each.mass_kg / 1000, each.inertia_kgm2 * 1000
        moving = tonnes > 0
        shapes = np.hstack(
            [self._moment[moving] * np.sqrt(self._compliance(d)), self._give[moving]]
        )
        shapes *= np.sqrt(tonnes[moving, None])
        first, second = [*np.linalg.eigvalsh(shapes @ shapes.T)[::-1].tolist(), 0.0, 0.0][:2]
        return _rpm(first), _rpm(second)

    def buckling_use(self, diameters_mm: Sequence[float], loads: Sequence[Load]) -> float:
        """The axial loads, with their reaction, over those at which the shaft buckles (Euler).

        >>> beam, ends = Beam([0, 1000], (0, 1000), []), [Load(0, axial_n=1e4)]
        >>> round(1e4 / beam.buckling_use([20], ends) / 100)  # π² E I/L² is 16 278 N.
        163
        """
        n, added = len(self.x_mm), np.zeros(len(self.x_mm))
        for load in loads:
            added[self.station(load.x_mm)] += load.axial_n
        # A compressed length that tilts puts a couple on the shaft. Tension gets no credit.
        couples = np.convolve(np.maximum(np.cumsum(added)[:-1], 0) * self._lengths, [0.5, 0.5])
        compliance = self._compliance(np.asarray(diameters_mm, float))
        shapes = np.hstack([self._moment[n:] * np.sqrt(compliance), self._give[n:]])
        shapes *= np.sqrt(couples[:, None])
        return float(np.linalg.eigvalsh(shapes @ shapes.T)[-1])

    def twist(self, diameters_mm: ArrayLike, loads: Sequence[Load]) -> tuple[Array, float]:
        """The largest angle between two sections in degrees, and the length that carries torque.

        Rows of diameters give an angle each.
        """
        added = np.zeros(len(self.x_mm))
        for load in loads:
            added[self.station(load.x_mm)] += load.torque_nm
        torque = added.cumsum()[:-1]
        polar = math.pi / 32 * np.asarray(diameters_mm, float)[..., self._step] ** 4
        turns = 1000 * torque * self._lengths / (SHEAR_SHARE * self.modulus_mpa * polar)
        turned = turns.cumsum(axis=-1)
        angle = turned.max(axis=-1, initial=0) - turned.min(axis=-1, initial=0)
        carrying = np.abs(torque) > 1e-9 * np.abs(added).max()
        return np.degrees(angle), float(self._lengths[carrying].sum())

    def _compliance(self, d: Array) -> Array:
        rigidity = (self.modulus_mpa * math.pi / 64 * d**4)[..., self._step]
        return np.repeat(self._lengths / 2 / rigidity, 2, axis=-1)

    def _own_kg(self, d: Array) -> Array:
        halves = self.density * math.pi / 4 * d[..., self._step] ** 2 * self._lengths / 2
        lumped = np.zeros((*d.shape[:-1], len(self.x_mm)))
        lumped[..., :-1] = halves
        lumped[..., 1:] += halves
        return lumped


def _times(rows: Array, matrix: Array) -> Array:
    """As one product; `@` would make one for each shaft."""
    return np.asarray(rows.reshape(-1, len(matrix)) @ matrix).reshape(*rows.shape[:-1], -1)


def _resultant(planes: Array) -> Array:
    return np.asarray(np.hypot(planes[..., 0, :], planes[..., 1, :]))


def _rpm(flexibility_s2: float) -> float:
    return 30 / math.pi / math.sqrt(flexibility_s2) if flexibility_s2 > 1e-18 else math.inf


def unbalance_force_n(mass_kg: float, grade_mm_s: float, speed_rpm: float) -> float:
    """F = m G ω/1000, of a rotor that is balanced to grade G (ISO 21940-11).

    >>> round(unbalance_force_n(25, 6.3, 2900), 1)
    47.8
    """
    return mass_kg * grade_mm_s * speed_rpm * math.pi / 30 / 1000
