"""Files for machines: cutters and 3D printers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from ..drawing.kit import Kit
from ..drawing.model import Drawing
from ..drawing.theme import load_theme
from ..errors import note
from ..progress import progress
from ..workshop import cutting, fittings
from . import Output, encoded


def cut_part(drawing: Drawing, output: Output) -> tuple[Drawing, Output]:
    """What to write in place of the drawing, and how."""
    _note_film([drawing])
    pieces = fittings.part_pieces(drawing, output.shop, load_theme("ink"))
    cut = cutting.alone(pieces, output.shop.kerf_mm)
    return replace(cut, title=drawing.title, name=drawing.name), output._replace(
        theme=cutting.THEME
    )


def cut_sheets(kit: Kit, output: Output) -> tuple[list[Drawing], Output]:
    _note_film(kit.parts.values())
    pieces = fittings.kit_pieces(kit.parts, output.shop, load_theme("ink"))
    sheets = cutting.on_sheets(pieces, output.shop.kerf_mm, output.shop.sheet)
    return [replace(sheet, title=kit.title) for sheet in sheets], output._replace(
        theme=cutting.THEME
    )


def sheet_files(sheets: Sequence[Drawing], target: Path, output: Output) -> dict[Path, bytes]:
    """A PDF has a page for each sheet. The other formats need a file for each."""
    suffix = target.suffix.lower()
    if suffix == ".pdf":
        from .pdf import to_bare_pdf

        return {target: to_bare_pdf(sheets, output.theme)}
    return {
        target.with_stem(f"{target.stem}-{number}") if len(sheets) > 1 else target: encoded(
            sheet, suffix, output
        )
        for number, sheet in enumerate(sheets, 1)
    }


def mesh_files(made: Drawing | Kit, target: Path, output: Output) -> dict[Path, bytes]:
    """A kit has a file for each part, named after the target."""
    from ..workshop.solids import part_meshes, plain_mesh
    from .meshes import to_3mf, to_stl

    write, theme = to_stl if target.suffix.lower() == ".stl" else to_3mf, load_theme("ink")
    parts = made.parts if isinstance(made, Kit) else {made.name: made}
    _note_film(parts.values())
    meshes = {}
    with progress("Engraving", len(parts)) as report:
        for name, part in parts.items():
            meshes[name], *loose = part_meshes(part, output.shop, theme)
            report(len(meshes))
    if isinstance(made, Drawing):
        # Only the saphea has a second body: its rule.
        rule = {target.with_stem(f"{target.stem}-rule"): write(mesh, "rule") for mesh in loose}
        return {target: write(meshes[made.name], made.name), **rule}
    # The back is glued under the mater's own floor.
    for piece in fittings.fasteners(parts, output.shop, floors=2):
        meshes[piece.name] = plain_mesh(piece, output.shop)
    return {
        target.with_stem(f"{target.stem}-{name}"): write(mesh, name)
        for name, mesh in meshes.items()
    }


def _note_film(parts: Iterable[Drawing]) -> None:
    if any(part.on_film for part in parts):
        note(
            "This rete is a whole disc, so it needs clear material. For openwork, add --style "
            "pierced."
        )
