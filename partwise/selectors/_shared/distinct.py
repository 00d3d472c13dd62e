"""A function of one figure, over a column that holds few different ones."""

from collections.abc import Callable

import numpy as np

from partwise.sheet import Array, Figure


def for_each(function: Callable[[float], float], figures: Figure) -> Array:
    """The function's value at each figure, worked out once for each that differs.

    >>> for_each(round, np.array([1.2, 2.7, 1.2])).tolist()
    [1.0, 3.0, 1.0]
    """
    given = np.asarray(figures, float)
    if given.size == 1:
        return np.full(given.shape, function(given.item()), float)
    distinct, places = np.unique(given, return_inverse=True)
    return np.asarray(np.array([function(each) for each in distinct.tolist()], float)[places])
