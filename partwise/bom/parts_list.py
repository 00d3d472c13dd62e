"""Writing a machine's multi-level parts list."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from partwise.bom.bill import Assembly, Line, Origin
from partwise.bom.descriptions import article
from partwise.bom.design import Chosen
from partwise.catalog.store import Catalog

_PROSE = re.compile(r"\b[a-z]{3,}\b")


class PartsList:
    """Numbers the lines as they come. A quantity is that in one assembly."""

    def __init__(self, title: str, catalog: Catalog) -> None:
        self.catalog = catalog
        self.assemblies: list[Assembly] = []
        self.lines: list[Line] = []
        self._open = [Assembly("", title, 1)]
        self._counts = [0]

    @contextmanager
    def assembly(self, name: str, quantity: int = 1) -> Iterator[None]:
        """Put the lines that follow in an assembly, which is built `quantity` times."""
        opened = Assembly(self._next_position(), name, quantity * self._open[-1].quantity)
        self.assemblies.append(opened)
        self._open.append(opened)
        self._counts.append(0)
        yield
        del self._open[-1], self._counts[-1]

    def chosen(
        self,
        name: str,
        quantity: int,
        choice: Chosen[Any],
        component: str = "",
        *,
        mass_kg: float | None = None,
        material: str | None = None,
        stock: str | None = None,
        suffix: str = "",
    ) -> None:
        """A part from a selector, or one `component` of its set, such as "driver_pulley".

        `mass_kg` is for a part whose mass follows from its length, or is otherwise computed.
        `suffix` completes the designation for ordering, as with a bolt's length and class.
        """
        found = choice.candidate
        row = found.components[component] if component else choice.part
        part, ordered = vars(row), article(row, found, component, suffix)
        description = ordered.description and ", ".join(
            filter(None, (ordered.description, stock, material))
        )
        self._add(
            name,
            quantity,
            choice.origin,
            part.get("mass_kg") if mass_kg is None else mass_kg,
            role=choice.role,
            maker=ordered.maker,
            designation=ordered.designation,
            description=description,
            order_code=ordered.order_code,
            status=found.status,
            material=material,
            stock=stock,
            source=part["source"],
        )

    def standard(
        self,
        name: str,
        quantity: int,
        maker: str | None,
        designation: str | None,
        mass_kg: float | None,
        *,
        material: str | None = None,
        source: str | None = None,
        description: str | None = None,
    ) -> None:
        """A bought part that no calculation rates. Its maker may be a standard.

        Without a maker, or with a designation in words, it is marked as having no order code.
        """
        self._add(
            name,
            quantity,
            "standard",
            mass_kg,
            maker=maker,
            designation=designation,
            description=description,
            order_code=bool(maker and designation and not _PROSE.search(designation)),
            material=material,
            source=source,
        )

    def described(self, name: str, quantity: int = 1) -> None:
        """A bought part of a kind that the catalogue does not hold, by its name alone."""
        self.standard(name, quantity, None, None, None)

    def made(
        self,
        name: str,
        quantity: int,
        material: str | None,
        stock: str | None,
        mass_kg: float | None,
        *,
        role: str | None = None,
        source: str | None = None,
    ) -> None:
        """A part to be made from `stock`, such as "Ø40x320". `role` links it to its checks."""
        self._add(
            name,
            quantity,
            "made",
            mass_kg,
            role=role,
            material=material,
            stock=stock,
            source=source,
        )

    def _next_position(self) -> str:
        self._counts[-1] += 1
        return ".".join(map(str, self._counts))

    def _add(
        self, name: str, quantity: int, origin: Origin, mass_kg: float | None, **fields: Any
    ) -> None:
        if quantity < 1 or quantity != int(quantity) or (mass_kg is not None and mass_kg < 0):
            raise ValueError(f"{name} needs a whole quantity from 1, and a mass from 0")
        known = mass_kg is not None and math.isfinite(mass_kg)
        parent = self._open[-1]
        self.lines.append(
            Line(
                self._next_position(),
                parent.name,
                name,
                int(quantity) * parent.quantity,
                origin,
                unit_mass_kg=float(f"{mass_kg:.5g}") if known else None,
                **fields,
            )
        )


Lines = Callable[[PartsList], None]
"""Writes lines whose place in the list comes later than their calculation."""
