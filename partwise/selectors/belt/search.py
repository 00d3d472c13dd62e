"""The search for V-belt drives.

Pairs of pulleys grow with the square of the catalogue, so they are judged in batches, and only
each batch's winners are kept. A pair is tried on the belt nearest to the centres, and on its other
lengths only where one of them could do better.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from partwise.catalog.parts.belt import Belt
from partwise.catalog.table import Table
from partwise.selectors._shared.belt_sections import takes
from partwise.selectors._shared.wrapped import first_of_each, off_pct
from partwise.selectors.belt.drives import Drives
from partwise.selectors.belt.ranking import judged
from partwise.selectors.belt.request import BeltRequest
from partwise.sheet import Array, Sheet
from partwise.standards import vbelt

_BATCH = 20_000
"""Drives on one sheet."""
_BLOCK = 200_000
"""Pairs of pulleys whose speeds are compared at once."""
_BY_LENGTH = ("belts", "flex rate", "clearance", "centre distance")
"""The checks that another length may pass."""


class _Pairs(NamedTuple):
    """Pulleys, with places among the belts when sorted by kind and length."""

    driver: Array
    driven: Array
    nearest: Array
    first: Array
    end: Array


def search(drives: Drives, request: BeltRequest) -> Table[Belt]:
    """The best drive of each line, section and number of belts; or else the nearest misses."""
    belts = drives.belts
    order = np.lexsort([belts["belt_order"], belts["datum_length_mm"], belts["kind"]])
    kinds = np.split(np.arange(len(order)), np.flatnonzero(np.diff(belts["kind"][order])) + 1)
    kinds = [places for places in kinds if len(places)]

    def winners(tolerance_pct: float) -> list[Array]:
        blocks = (
            _with_lengths(drives, request, order, places, driver[near], driven[near])
            for places in kinds
            for driver, driven, off in _pulley_pairs(drives, request, order[places[0]])
            if (near := off <= tolerance_pct * (1 + 1e-6)).any()
        )
        return [_best_of(drives, request, order, pairs) for pairs in _batches(blocks)]

    if not (found := winners(request.speed_tolerance_pct)):
        blocks = (each for at in kinds for each in _pulley_pairs(drives, request, order[at[0]]))
        found = winners(1 + min((off.min(initial=np.inf) for *_, off in blocks), default=0))
    if len(found) > 1:
        found = [_distinct(drives, request, np.hstack(found))]
    return drives.table(*(found[0] if found else np.empty((3, 0), int)))


def _pulley_pairs(
    drives: Drives, request: BeltRequest, belt: int
) -> Iterator[tuple[Array, Array, Array]]:
    """Driver, driven and speed error of the pairs with equal grooves that take a belt.

    Drivers of one diameter stay in one block, so that their numbers of belts compete.
    """
    pulleys = drives.sides["driver"].pulleys
    diameter, grooves = pulleys["datum_diameter_mm"], pulleys["grooves"]
    offered = takes(pulleys["section_code"], drives.belts["section_code"][belt])
    rows = np.flatnonzero(offered & ((grooves == request.belts) | (request.belts is None)))
    rows = rows[np.argsort(diameter[rows], kind="stable")]
    cuts = diameter[rows][:: max(1, _BLOCK // max(1, len(rows)))]
    starts = sorted(set(np.searchsorted(diameter[rows], cuts)))  # np.unique imports numpy.ma.
    for drivers in np.split(rows, starts[1:]):
        one, other = np.nonzero(grooves[drivers, None] == grooves[rows])
        driver, driven = drivers[one], rows[other]
        output = request.speed_rpm * diameter[driver] / diameter[driven]
        yield driver, driven, off_pct(output, request.output_speed_rpm)


def _aim(request: BeltRequest, both_mm: Array) -> Array:
    """The centres to aim at: those asked for, or else D + d."""
    return both_mm if request.centre_mm is None else np.full(len(both_mm), request.centre_mm)


def _with_lengths(
    drives: Drives, request: BeltRequest, order: Array, places: Array, *pair: Array
) -> Array:
    """The columns of `_Pairs` for the belts of one kind."""
    lengths = drives.belts["datum_length_mm"][order[places]]
    ends = drives.sides["driver"].pulleys["datum_diameter_mm"][list(pair)]
    small, large, both = ends.min(0), ends.max(0), ends.sum(0)
    aim, play = _aim(request, both), request.centre_tolerance_pct / 100

    def length(centre: Array) -> Array:
        return vbelt.belt_length(small, large, np.maximum(centre, both / 2))

    def within(least: Array, most: Array) -> tuple[Array, Array]:
        return lengths.searchsorted(length(least)), lengths.searchsorted(length(most), "right")

    first, end = within((1 - play) * aim, (1 + play) * aim)
    nearest = np.searchsorted((lengths[1:] + lengths[:-1]) / 2, length(aim))
    if request.sort != "mass":
        low, high = within(*(share * both for share in vbelt.ADVISED_CENTRES))
        low, high = np.maximum(low, first), np.minimum(high, end)
        nearest = np.where(low < high, np.clip(nearest, low, high - 1), nearest)
    first, end = np.maximum(first - 1, 0), np.minimum(end + 1, len(lengths))
    return np.array([*pair, *(places[0] + each for each in (nearest, first, end))])


def _batches(blocks: Iterable[Array]) -> Iterator[_Pairs]:
    held: list[Array] = []
    for block in blocks:
        held.append(block)
        if sum(each.shape[1] for each in held) >= _BATCH:
            yield _Pairs(*np.hstack(held))
            held = []
    if held:
        yield _Pairs(*np.hstack(held))


def _worth_retrying(sheet: Sheet, rows: Table[Belt], most_c3: Array) -> Array:
    """The drives that fail, and might not on another length."""
    hopeless = np.isnan(sheet.column("rating_per_belt_kw"))
    for rule in sheet.rules:
        if rule.name not in _BY_LENGTH:
            hopeless |= rule.blocks
    at_best = sheet.column("design_power_kw") / (sheet.column("rating_per_belt_kw") * most_c3)
    return np.asarray(~sheet.usable() & ~hopeless & ~(at_best > rows["belts"] * (1 + 1e-6)))


def _best_of(drives: Drives, request: BeltRequest, order: Array, pairs: _Pairs) -> Array:
    """Belt, driver and driven of a batch's winners."""
    tried = np.array([order[pairs.nearest], pairs.driver, pairs.driven])
    rows = drives.table(*tried)
    sheet, faring, _ = judged(drives, rows, request)
    # c3 rises with the length; off its table it is NaN, which rules nothing out.
    again = np.flatnonzero(_worth_retrying(sheet, rows, drives.belts["c3"][order[pairs.end - 1]]))
    usable = sheet.usable()
    if not usable.any():
        usable[first_of_each(np.arange(len(rows)), faring, [rows["kind"], rows["belts"]])] = True
    kept, counts = [tried[:, usable]], (pairs.end - pairs.first)[again]
    for some in np.array_split(again, 1 + counts.sum() // _BATCH) if len(again) else ():
        counts = (pairs.end - pairs.first)[some]
        places = np.arange(counts.sum()) + (pairs.end[some] - counts.cumsum()).repeat(counts)
        longer = np.vstack([order[places], tried[1:, some].repeat(counts, axis=1)])
        kept.append(_best_lengths(drives, request, longer))
    return _distinct(drives, request, np.hstack(kept))


def _best_lengths(drives: Drives, request: BeltRequest, tried: Array) -> Array:
    """For each pair of pulleys, the passing length that is nearest to the centres."""
    rows = drives.table(*tried)
    sheet, faring, _ = judged(drives, rows, request)
    # By mass alone the shortest belt would win, at the edge of the tolerance.
    aim = _aim(request, sheet.column("driver_mm") + sheet.column("driven_mm"))
    keys = [*faring, np.abs(sheet.column("centre_mm") - aim), rows["belt_order"]]
    return tried[:, first_of_each(np.flatnonzero(sheet.usable()), keys, [rows["kind"], *tried[1:]])]


def _distinct(drives: Drives, request: BeltRequest, tried: Array) -> Array:
    """Each pair of diameters keeps its best number of belts, and each number its best pair."""
    rows = drives.table(*tried)
    sheet, faring, rank = judged(drives, rows, request)
    usable, keys = sheet.usable(), [*faring, *rank]
    kept = np.flatnonzero(usable) if usable.any() else np.arange(len(rows))
    diameters = sheet.column("driver_mm"), sheet.column("driven_mm")
    kept = first_of_each(kept, keys, [rows["kind"], *diameters])
    return tried[:, first_of_each(kept, keys, [rows["kind"], rows["belts"]])]
