"""The lines of text under a drawing."""

from collections.abc import Sequence

from ..lettering.text import Label, TextStyle, wrapped

_HEADING = TextStyle("caption", 3.4, tracking_em=0.03)
_SUBTITLE = TextStyle("caption", 2.4)
_DETAILS = TextStyle("caption", 1.9, italic=True)
_SEPARATOR = "  ·  "
_NARROWEST_MM = 46.0


def caption(
    heading: str,
    details: Sequence[str],
    *,
    top_mm: float,
    width_mm: float,
    size: float,
    subtitle: str = "",
    emphasis: float = 1.0,
    one_a_line: bool = False,
) -> list[Label]:
    """A heading with details under it, hanging from `top_mm` and wrapped to the width."""
    width_mm = max(width_mm, _NARROWEST_MM)
    heading_style, details_style = _HEADING.scaled(size * emphasis), _DETAILS.scaled(size)
    rows = list(details[:1])
    for detail in details[1:]:
        if (
            not one_a_line
            and Label(rows[-1] + _SEPARATOR + detail, details_style).width_mm <= width_mm
        ):
            rows[-1] += _SEPARATOR + detail
        else:
            rows.append(detail)
    blocks = [Label(wrapped(heading, heading_style, width_mm), heading_style, meaning=heading)]
    if subtitle:
        style = _SUBTITLE.scaled(size * emphasis**0.5)
        blocks.append(Label(wrapped(subtitle, style, width_mm), style, meaning=subtitle))
    blocks += [
        Label(
            row
            if Label(row, details_style).width_mm <= width_mm
            else wrapped(row, details_style, width_mm),
            details_style,
        )
        for row in rows
    ]
    labels = []
    for block in blocks:
        heights_mm = block.boxes.corners().imag
        labels.append(block.moved(1j * (top_mm - heights_mm.max())))
        depth_mm = max(-heights_mm.min(), block.style.height_mm * 0.8)
        top_mm -= heights_mm.max() + depth_mm + 0.35 * block.style.height_mm + 0.3 * size
    return labels
