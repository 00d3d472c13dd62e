"""What a bearing's row tells of its design: type, maker, series, ribs, cage and closure."""

import re
from typing import get_args

import numpy as np

from partwise.catalog.parts.bearing import Bearing, BearingType
from partwise.catalog.table import Table
from partwise.names import name_key
from partwise.sheet import Array

TYPES: tuple[str, ...] = get_args(BearingType)
OPEN, SHIELDED, SEALED, ONE_SIDE = range(4)

# Letters, series and suffix of each line. The series ends at a slash (62/22), before the one digit
# of a miniature's bore (608), or before two.
_NAME = re.compile(
    r"^(?:4T-|BS2-)?([A-Z]*)[ _-]?(\d{1,3}(?=/\d)|^\d\d(?=\d(?!\d))|\d*(?=\d\d)|)\d*(.*)", re.M
)
# In a tapered bearing's name to ISO 355, as T2DD 065, DD is the series and no seal.
_CAPS = re.compile(
    r"(?P<light_seals>2(?:RZ|RSL|RST|BRS|RU)|LL[BHF]|VV)"
    r"|(?P<contact>2(?:RS|CS|LS|HRS)|LLU|DDU|(?<=\d)DD(?![ _-]?\d{3}))|(?P<shields>2Z|ZZ)"
    r"|(?<=[\d\-. _])(?P<one_side>RS|RZ|Z)(?![A-GIJKO-QS-Z])"
)
_CAPS_STATED = {
    "shields": "shields",
    "non_contact": "light_seals",
    "low_friction": "light_seals",
    "contact": "contact",
}
_CAP_KINDS = {"open": 0, "shields": 1, "light_seals": 2, "contact": 3, "one_side": 4}
_CLOSURES = (OPEN, SHIELDED, SEALED, SEALED, ONE_SIDE)


class Designs:
    """A table's rows, read once."""

    def __init__(self, parts: Table[Bearing]) -> None:
        # One pass over all names, then work on the few distinct pieces: every query pays for this.
        text = "\0".join(parts["designation"].tolist()).replace("\n", " ").replace("\0", "\n")
        text = text.upper()
        self.names = np.array(text.split("\n")[: len(parts)], object)
        pieces = _NAME.findall(text)[: len(parts)]
        self._prefixes, self._prefix = _coded([each[0] for each in pieces])
        self._series, self._in_series = _coded([each[1] for each in pieces])
        self._suffixes, self._suffix = _coded([each[2] for each in pieces])
        self._makers, self._maker = _coded(parts["maker"].tolist())
        kinds, kind = _coded(parts["type"].tolist())
        self.type_code = np.array([TYPES.index(each) for each in kinds], int)[kind]
        words, word = _coded(parts["closure"].tolist())
        stated = np.array([_CAP_KINDS[_CAPS_STATED.get(each, "open")] for each in words], int)[word]
        read = np.array([_CAP_KINDS[_caps(each)] for each in self._suffixes], int)[self._suffix]
        self.caps = np.where(stated, stated, read)
        """The kind of closure, which tells light seals from contact seals."""
        closure = np.array(_CLOSURES)[self.caps]
        self.closure = np.where(self.of("insert"), SEALED, closure)
        self.contact_seals = self.of("insert") | (self.caps == _CAP_KINDS["contact"])
        sizes = (np.nan_to_num(parts[f"{key}_mm"]) for key in ("bore", "outer_diameter", "width"))
        self.size = dense_rank(self.type_code, *sizes)
        """A number for each type and d × D × B."""

    def of(self, *types: str) -> Array:
        """The rows of these types."""
        return np.asarray(np.array([kind in types for kind in TYPES])[self.type_code])

    def made_by(self, *keys: str) -> Array:
        """The rows of these makers, written in small letters."""
        return np.asarray(np.array([name_key(x) in keys for x in self._makers], bool)[self._maker])

    def maker_order(self) -> Array:
        """Each row's place when sorted by maker."""
        return self._maker

    def prefixed(self, *prefixes: str) -> Array:
        """The rows with these letters before their number, such as NU."""
        return np.asarray(np.array([x in prefixes for x in self._prefixes], bool)[self._prefix])

    def in_series(self, *series: str) -> Array:
        """The rows with these digits before their bore code, such as 62."""
        return np.asarray(np.array([x in series for x in self._series], bool)[self._in_series])

    def suffixed(self, pattern: str) -> Array:
        """The rows with this pattern after their number."""
        found = list(map(bool, map(re.compile(pattern).search, self._suffixes)))
        return np.asarray(np.array(found, bool)[self._suffix])

    def named(self, pattern: str, among: Array) -> Array:
        """Those of `among` whose name holds this pattern."""
        search, found = re.compile(pattern).search, among.copy()
        found[among] = [search(name) is not None for name in self.names[among].tolist()]
        return found


def is_sealed(part: Bearing) -> bool:
    """Whether one bearing has seals on both sides, by its row or else by its name."""
    _, _, suffix = _NAME.findall(part.designation.upper())[0]
    caps = _CAPS_STATED.get(part.closure or "") or _caps(suffix)
    return part.type == "insert" or _CLOSURES[_CAP_KINDS[caps]] == SEALED


def _coded(texts: list[str]) -> tuple[list[str], Array]:
    places = {text: place for place, text in enumerate(sorted(set(texts)))}
    return list(places), np.fromiter(map(places.__getitem__, texts), int, len(texts))


def _caps(suffix: str) -> str:
    match = _CAPS.search(f"0{suffix}")
    return (match and match.lastgroup) or "open"


def dense_rank(*keys: Array) -> Array:
    """Each row's place when sorted by these keys. Equal rows share one."""
    order = np.lexsort(keys[::-1])
    new = np.zeros(len(order), bool)
    for key in keys:
        new[1:] |= np.diff(key[order]) != 0
    places = np.empty(len(order), int)
    places[order] = np.cumsum(new)
    return places
