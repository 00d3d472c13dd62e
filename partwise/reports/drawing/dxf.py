"""A drawing as DXF, in millimetres at full size, with dimensions that CAD can edit."""

import re
from pathlib import Path

from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from partwise.reports.drawing.shapes import LETTER_WIDTH, Dimension, Drawing, Layer

# Colour index, line type and weight in 1/100 mm.
_LAYERS: dict[Layer, tuple[int, str, int]] = {
    "outline": (7, "Continuous", 50),
    "centre": (8, "CENTER", 18),
    "parts": (5, "Continuous", 25),
    "hidden": (5, "DASHED", 25),
    "dimensions": (7, "Continuous", 18),
    "loads": (1, "Continuous", 25),
    "diagram": (94, "Continuous", 35),
    "text": (7, "Continuous", 18),
}
_ALIGNED = {
    "start": TextEntityAlignment.LEFT,
    "middle": TextEntityAlignment.CENTER,
    "end": TextEntityAlignment.RIGHT,
}
_CAPITALS = 0.7
"""DXF gives the height of capitals, not of the font."""


def write_dxf(drawing: Drawing, path: Path) -> None:
    """Write the file."""
    document, u = new("R2013", setup=True, units=4), drawing.text_mm
    document.header["$LTSCALE"] = u
    for name, (colour, line, weight) in _LAYERS.items():
        document.layers.add(name.upper(), color=colour, linetype=line, lineweight=weight)
    document.dimstyles.new(
        "SHAFT",
        {
            "dimtxt": _CAPITALS * u,
            "dimasz": 0.7 * u,
            "dimgap": 0.2 * u,
            "dimexo": 0,
            "dimexe": 0,
            "dimtxsty": "OpenSans",
            "dimdec": 2,
            "dimzin": 8,
            "dimdsep": ord("."),
        },
    )
    space = document.modelspace()
    for each in drawing.paths:
        space.add_lwpolyline(
            each.points, close=each.closed, dxfattribs={"layer": each.layer.upper()}
        )
    for text in drawing.texts:
        style = {"layer": text.layer.upper(), "style": "OpenSans"}
        made = space.add_text(_plain(text.text), height=_CAPITALS * u, dxfattribs=style)
        made.set_placement(text.at, align=_ALIGNED[text.align])
    for dimension in drawing.dimensions:
        _add_dimension(space, dimension, u)
    left, bottom, right, top = drawing.bounds()
    middle = (left + right) / 2, (bottom + top) / 2
    document.set_modelspace_vport(1.1 * max(top - bottom, (right - left) / 1.5), middle)
    document.saveas(path)


def _add_dimension(space: Modelspace, each: Dimension, u: float) -> None:
    layer = {"layer": "DIMENSIONS"}
    if each.kind == "ordinate":
        offset = each.label[0] - each.start[0], each.label[1] - each.start[1]
        made = space.add_ordinate_x_dim(
            each.start, offset, origin=each.end, dimstyle="SHAFT", dxfattribs=layer
        )
    else:
        middle = each.label[0], each.label[1] - LETTER_WIDTH * u * len(each.text) / 2
        text = re.sub(r"^Ø[\d.]+", "%%c<>", each.text)
        made = space.add_linear_dim(
            each.start,
            each.start,
            each.end,
            angle=90,
            text=text,
            dimstyle="SHAFT",
            dxfattribs=layer,
        )
        made.set_location(middle, leader=False)
        space.add_lwpolyline([each.end, each.knee, each.label], dxfattribs=layer)
    made.render()


def _plain(text: str) -> str:
    """Without what DXF reads as a code."""
    return re.sub(r"%(?=%)|\^|\\(?=[UM]\+)|[\x00-\x1f]", " ", text)
