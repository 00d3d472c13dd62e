"""Which seats to thicken, so that a shaft keeps its limits of stiffness with the least steel."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from partwise.assemblies.shaft.diameters import Diameters
from partwise.assemblies.shaft.layout import COLLAR, run_out_mm
from partwise.assemblies.shaft.rigidity import WHOLE, Limit, Rigidity

_LEAST_GAIN = 2e-3
_TALLEST_STEP, _TALL_PENALTY = 1.6, 5


class _Trial(NamedTuple):
    diameters: Diameters
    broken: list[Limit]
    excess: float
    volume: float


def thickened(
    present: Diameters,
    rigidity: Rigidity,
    wanted: Callable[[Limit], bool],
    takes: Callable[[str, float], bool],
    heaviest: float,
) -> Diameters | None:
    """Step up whichever seat gains most for its mass. None if no further limit can be kept.

    `takes` tells whether a seat's part fits a diameter. Its mass may grow `heaviest` times.
    """
    steps, now = rigidity.layout.steps, rigidity.limits
    # The critical speed costs most. Far from it, it is left to the check of the result.
    whirl = any(x.unit == "r/min" and x.value > x.most / 2 for x in now)

    def judged(trials: list[Diameters]) -> Iterator[_Trial]:
        sizes = [
            [x.diameter_mm + trial.mm[x.follows] - present.mm[x.follows] for x in steps]
            for trial in trials
        ]
        for trial, own, every in zip(
            trials, sizes, rigidity.broken(sizes, whirl=whirl), strict=True
        ):
            broken = [x for x in every if wanted(x)]
            volume = sum(d**2 * (x.to_mm - x.from_mm) for d, x in zip(own, steps, strict=True))
            yield _Trial(trial, broken, sum(x.excess for x in broken), volume)

    first = best = met = next(judged([present]))
    while best.broken:
        worst = max(best.broken, key=lambda x: x.excess)
        reason = worst.name if worst.role == WHOLE else f"{worst.name} at {worst.role}"
        gains = [
            ((best.excess - x.excess) / _cost(x, best), x)
            for x in judged(_steps_up(best.diameters, reason))
            if best.excess - x.excess > min(_LEAST_GAIN, best.excess / 2)
            and x.volume <= heaviest * first.volume
        ]
        # Parts are looked for last, since that takes longest.
        ranked = (x for _, x in sorted(gains, key=lambda pair: -pair[0]))
        fitting = (x for x in ranked if all(takes(*seat) for seat in x.diameters.mm.items()))
        if (found := next(fitting, None)) is None:
            break
        best = found
        if len(best.broken) < len(met.broken):
            met = best
    return None if met is first else met.diameters


def _cost(trial: _Trial, best: _Trial) -> float:
    return max(trial.volume - best.volume, 1) * (_TALL_PENALTY if _tall(trial.diameters) else 1)


def _steps_up(present: Diameters, reason: str) -> list[Diameters]:
    """Each seat one size larger, with what must follow it; and again with no step too tall."""
    trials: dict[tuple[float, ...], Diameters] = {}
    for name in present.mm:
        trial = present.copy()
        trial.step_up(name, reason)
        if trial.mm[name] == present.mm[name]:  # It is pinned, or at its largest.
            continue
        trial.tie()
        levelled = trial.copy()
        for outer, inner, _ in reversed(trial.inwards):
            if (least := (levelled.mm[inner] - 3) / _TALLEST_STEP) > levelled.mm[outer]:
                levelled.grow(outer, least, f"in proportion to {inner}")
        if differs := levelled.mm != trial.mm:
            levelled.tie()
        for each in (levelled, trial) if differs else (trial,):
            if _mountable(each, present):
                trials.setdefault(tuple(each.mm.values()), each)
    return list(trials.values())


def _tall(trial: Diameters) -> bool:
    return any(trial.mm[b] - 3 > _TALLEST_STEP * trial.mm[a] for a, b, _ in trial.inwards)


def _mountable(trial: Diameters, before: Diameters) -> bool:
    """Whether no seat has caught up with a pinned one behind it."""
    return trial.design.profile == "plain" or not any(
        trial.mm[inner] - trial.mm[name] < min(before.mm[inner] - before.mm[name], 1e-9)
        for name, inner, _ in trial.inwards
        # Before cut teeth, a bearing gets a shoulder of its own.
        if not (name in trial.supports and inner != COLLAR and run_out_mm(trial.elements[inner]))
    )
