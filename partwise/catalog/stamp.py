"""A bearing's designation as it is stamped on the ring, and as it is ordered."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from partwise.names import name_key

CLOSURES = {
    "open": "no seals",
    "shields": "shields",
    "non_contact": "non-contact seals",
    "low_friction": "low-friction seals",
    "contact": "contact seals",
}
"""In words, from the fastest to the slowest."""
BUNDLED_MAKERS = ("SKF", "FAG", "NSK", "NTN", "FYH")
_BRANDS = (
    *BUNDLED_MAKERS,
    *("INA", "Koyo", "JTEKT", "Nachi", "Timken", "SNR", "NKE", "ZKL", "ZWZ", "RHP", "Asahi"),
    *("NMB", "EZO", "IKO", "URB", "FBJ", "KBC", "LYC", "HRB", "ZEN", "Fafnir", "Dodge", "Peer"),
)
# The suffix for two sides, that for one, the closure, and the makers whose own it is.
# fmt: off
_CLOSURE_SUFFIXES = (
    ("2RS[125H]2?|2CS5?", "RS[12H]2?", "contact",      ("SKF",)),
    ("2RS[LT]",           "RS[LT]",    "low_friction", ("SKF",)),
    ("2RSR|2HRS",         "RSR",       "contact",      ("FAG",)),
    ("2BRS",              "BRS",       "non_contact",  ("FAG",)),
    ("2ZR",               "ZR",        "shields",      ("FAG",)),
    ("DDU?",              "DU",        "contact",      ("NSK",)),
    ("VV",                "V(?![A-BD-Z])", "non_contact",  ("NSK",)),
    ("LLU",               "LU",        "contact",      ("NTN",)),
    ("LLH",               "LH",        "low_friction", ("NTN",)),
    ("LL[BF]",            "L[BF]",     "non_contact",  ("NTN",)),
    ("2RU",               "RU",        "non_contact",  ("Koyo",)),
    ("2RD",               "RD",        "low_friction", ("Koyo",)),
    ("2NSE9?",            "NSE9?",     "contact",      ("Nachi",)),
    ("2R[SK]",            "R[SK]",     "contact",      ()),
    ("EE|PP|UU",          "(?!)",      "contact",      ()),
    ("2RZ",               "RZ",        "non_contact",  ()),
    ("2Z",                "ZS",        "shields",      ("SKF", "FAG")),
    ("ZZ[SE1]?",          "Z",         "shields",      ()),
)
# fmt: on
_SUFFIXES = {
    "clearance": r"C[2-5](?:[HLE](?![A-Z]))?|C[NM0]|JEM",
    "other": r"W33X?|D1|E4|S11|NR?(?![A-Z])|P[056]|ABEC-?[1357]|EMQ|Z[1-4]V[1-4]|XL|Q|CL7C|VT143"
    r"|AS2S?|NS7S?|2AS|5K|GJN|LHT23|MT33|MT47|WT|L038|JRX?",
    **{f"two{i}": row[0] for i, row in enumerate(_CLOSURE_SUFFIXES)},
    **{f"one{i}": row[1] for i, row in enumerate(_CLOSURE_SUFFIXES)},
    "taper": r"K(?:30)?",
    "design": r"BE(?:CB|GA)?|AC(?:CB)?|EC|E1A?|EA|C[ACD]|E|A|B|C|D|X|U|R|UA|UO",
    "cage": r"TN[9GH]?|TV[PHB]?2?|T2X|PH|M[1ABLP]?|J[P12]?|G1|[PYTW]",
}
_SUFFIX = re.compile(
    r"[-\s./]*(?:" + "|".join(f"(?P<{kind}>{text})" for kind, text in _SUFFIXES.items()) + ")"
)
_BASIC = re.compile(r"(4T|HR|ET)?[-\s]*([A-Z]*)[-\s]*(\d{2,3}/\d+|\d{2,6})")
_OWN_MARKS = (
    (r"^HR|E4$|\dE[WT]\b", "NSK"),
    (r"^(4T|ET)|D1\b", "NTN"),
    (r"\d[-\s]*(EC|BE|ETN9|ATN9)|JEM", "SKF"),
    (r"TV[PHB]|\d[-\s]*E1", "FAG"),
)


@dataclass(frozen=True, slots=True)
class Stamp:
    """What a designation says. Text is "" where it says nothing."""

    maker: str
    makers: tuple[str, ...]
    """Those who may have made it, by its maker or its suffixes; empty for anyone."""
    prefix: str
    number: str
    """The basic number in one spelling: 6805 is 61805, and 30305 D is 31305."""
    closure: str
    one_side: bool
    clearance: str
    tapered_bore: bool
    design: str
    cage: str
    others: tuple[str, ...]
    """Marks of grease, precision and grooves, which change no rating."""
    unread: str

    @property
    def reinforced(self) -> bool:
        """Whether it has the larger set of balls or rollers that makers mark with E."""
        return self.design.startswith("E")


def read_stamp(text: str, makers: Iterable[str] = ()) -> Stamp | None:
    """None when there is no basic number. `makers` are further names to look for.

    >>> stamp = read_stamp("6309-2RS1/C3")
    >>> stamp.makers, stamp.number, stamp.closure, stamp.clearance
    (('SKF',), '6309', 'contact', 'C3')
    """
    text = re.sub(r"[\u2010-\u2015\u2212_]", "-", text[:100].upper()).strip(" *")
    maker, text = _without_maker(text.replace("EXPLORER", "").strip(), (*_BRANDS, *makers))
    # In 62052RS and 6082Z the last digit opens the suffix; in 6202Z and 61802Z it does not.
    text = re.sub(r"^(6[0234]\d\d|6[89]0\d|60[4-9]|62[7-9])(2(?:Z|R[SZ]))", r"\1-\2", text)
    if not (basic := _BASIC.match(text)):
        return None
    found, unread = _suffixes(text[basic.end() :])
    number, design = re.sub(r"^6([89]\d\d)$", r"61\1", basic[3]), "".join(found.get("design", ()))
    if re.fullmatch(r"303\d\d", number) and design.startswith("D"):
        number, design = f"313{number[3:]}", design[1:]
    if re.fullmatch(r"5[23]\d\d", number):
        # The American name of a double-row bearing, whose contact angle is not that of 32 A.
        number, design = f"3{number[1:]}", "B"
    closures = [(_CLOSURE_SUFFIXES[int(x[3:])], x) for x in found if x[:3] in ("one", "two")]
    slowest = max((row[2] for row, _ in closures), key=list(CLOSURES).index, default="open")
    marked = [(each,) for mark, each in _OWN_MARKS if re.search(mark, text)]
    owners = [*([(maker,)] if maker else []), *marked, *(row[3] for row, _ in closures), ()]
    clearance = found.get("clearance", [""])[0].replace("JEM", "C3")[:2]
    return Stamp(
        maker=maker,
        makers=owners[0],
        prefix=basic[2],
        number=number,
        closure=slowest,
        one_side=[kind[:3] for _, kind in closures] == ["one"],
        clearance="" if clearance in ("CN", "C0") else clearance,
        tapered_bore="taper" in found,
        design=design,
        cage="".join(found.get("cage", ())),
        others=tuple(found.get("other", ())),
        unread=unread,
    )


def _without_maker(text: str, makers: Iterable[str]) -> tuple[str, str]:
    for maker in (each for each in makers if each.upper() in text):
        word = re.escape(maker.upper())
        rest, count = re.subn(rf"^{word}[-\s,]*|[-\s,(]+{word}\)?$", "", text)
        if count:
            return maker, rest
    return "", text


def _suffixes(text: str) -> tuple[dict[str, list[str]], str]:
    """The suffixes by kind, and what is left from the first that is not known."""
    found: dict[str, list[str]] = {}
    at = 0
    while (match := _SUFFIX.match(text, at)) and (kind := match.lastgroup):
        found.setdefault(kind, []).append(match[kind])
        at = match.end()
    return found, text[at:].strip("-./ ")


def order_designation(maker: str, designation: str, clearance: str | None = None) -> str:
    """A catalogue name, which holds the closure, with a clearance in its maker's style.

    >>> [order_designation(*x, "C3") for x in (("SKF", "6205-2Z"), ("FAG", "6205"))]
    ['6205-2Z/C3', '6205-C3']
    """
    clearance = (clearance or "").upper()
    if clearance in ("", "NORMAL", "CN") or re.search(rf"{clearance}(?!\d)", designation):
        return designation
    key = name_key(maker)
    if key == "skf":
        # The clearance comes first after the slash. In 62/22 and 618/8 a slash marks the bore.
        name, *rest = re.split(r"/(?=[A-Z])", designation, maxsplit=1)
        return f"{name}/{clearance}{''.join(rest)}"
    joint = {"fag": "-", "ina": "-", "nsk": "", "ntn": "", "fyh": ""}.get(key, " ")
    return f"{designation}{joint}{clearance}"
