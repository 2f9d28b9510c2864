"""Files for machines: cutters and 3D printers."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...drawing.book import page_area
from ...drawing.kit import Kit
from ...drawing.model import Drawing
from ...drawing.shapes import Strokes
from ...drawing.themes.theme import load_theme
from ...errors import InputError, counted, note
from ...lazy import LOADING
from ...progress import progress
from ...workshop import cutting
from ...workshop.fit import Fit
from ...workshop.guide.pages import Contents, guide
from ...workshop.guide.prisms import with_tints
from ...workshop.guide.scenes import pictured
from ...workshop.hardware import fittings
from ...workshop.hardware.gauge import GAUGE, KEY, gauge
from ...workshop.hardware.hanger import hanger
from ...workshop.options import WorkshopOptions
from ...workshop.pieces import Piece
from ..formats import FORMATS, format_of
from ..output import Output, Rendered, names_like


def cut_part(drawing: Drawing, target: Path, output: Output) -> Rendered:
    _note_film([drawing])
    pieces = fittings.part_pieces(drawing, output.options, load_theme("ink"))
    cut = replace(
        cutting.alone(pieces, output.options.kerf), title=drawing.title, name=drawing.name
    )
    return Rendered(_sheet_files([cut], target, output), cut.size_text)


def cut_kit(kit: Kit, target: Path, output: Output, prefix: str) -> Rendered:
    """An astrolabe's test piece and guide go beside the sheets, with names that begin so."""
    shop, theme = output.options, load_theme("ink")
    if not _has_mater(kit):
        return _cut_sheets(kit, _sleeve_pieces(kit, shop), target, output)[0]
    _note_film(kit.parts.values())
    fit = Fit.of(kit.parts, shop, solid=False)
    hung, test = hanger(fit), gauge(fit, shop.kerf, output.words)
    pieces = [*fittings.kit_pieces(kit.parts, shop, theme), *fittings.fasteners(fit), *hung.pieces]
    rendered, places = _cut_sheets(kit, pieces, target, output)

    trial = [*fittings.part_pieces(test.comb, shop, theme), test.key]
    trial_path = target.with_stem(prefix + GAUGE)
    trial_sheet = replace(cutting.alone(trial, shop.kerf), title=kit.title)
    places |= {piece.name: trial_path.name for piece in trial}
    contents = Contents(kit, fit, hung, test, [*pieces, *trial], places)
    files = {
        **rendered.files,
        **_sheet_files([trial_sheet], trial_path, output),
        target.with_name(f"{prefix}guide.pdf"): _guide(contents, output),
    }
    return Rendered(files, f"{rendered.summary}, a test piece and a guide", rendered.family)


def _cut_sheets(
    kit: Kit, pieces: Sequence[Piece], target: Path, output: Output
) -> tuple[Rendered, dict[str, str]]:
    """The files, and where each piece is in them."""
    shop = output.options
    sheets = [replace(s, title=kit.title) for s in cutting.on_sheets(pieces, shop.kerf, shop.sheet)]
    files = _sheet_files(sheets, target, output)
    names = [path.name for path in files]
    if len(names) < len(sheets):
        pages = range(1, len(sheets) + 1)
        names = [output.words.say("workshop.page", file=target.name, number=n) for n in pages]
    places = {
        str(edge.facts[0]["id"]): name
        for name, sheet in zip(names, sheets, strict=True)
        for edge in sheet.layers["cut"]
        if isinstance(edge, Strokes)
    }
    summary = f"{counted(len(sheets), 'sheet')} of {sheets[0].size_text}"
    return Rendered(files, summary, _family(target, r"\d+", with_target=True)), places


def solids(made: Drawing | Kit, target: Path, output: Output) -> Rendered:
    """A kit has a file for each part, named after the target."""
    if isinstance(made, Kit) and not _has_mater(made):
        raise InputError(
            "A planisphere is made of card or thin sheet, not printed in 3D. Write a .pdf, or an "
            ".svg or .dxf with --cut."
        )
    # It needs manifold3d, which cutting does without.
    with LOADING:
        from ...workshop.solids.meshes import part_meshes
        from .printer_notes import note_bed, note_omissions

    shop, writer = output.options, format_of(target).solid
    assert writer
    write, parts = writer.load(), made.parts if isinstance(made, Kit) else {made.name: made}
    _note_film(parts.values())
    meshes = {}
    with progress("Engraving", len(parts)) as report:
        for done, (name, part) in enumerate(parts.items(), 1):
            meshes[name], *loose = part_meshes(
                part, shop, load_theme("ink"), inlaid=format_of(target).inlaid
            )
            # Only the saphea has a second body: its rule.
            if loose and isinstance(made, Drawing):
                meshes["rule"] = loose[-1]
            report(done)
    note_omissions({name: m.omissions for name, m in meshes.items() if m.omissions}, output)
    note_bed(made, output)
    if isinstance(made, Kit):
        return _solid_kit(made, meshes, target, output)
    files = {
        (target if name == made.name else _named(target, name)): write(mesh, name, output)
        for name, mesh in meshes.items()
    }
    return Rendered(files, f"{counted(len(files), 'solid')}, {shop.thickness:g} mm thick")


def _solid_kit(kit: Kit, of_parts: Mapping[str, Any], target: Path, output: Output) -> Rendered:
    """The parts' meshes, with the fittings, the test piece and the guide."""
    with LOADING:
        from ...workshop.solids.meshes import part_meshes, plain_mesh
        from ...workshop.solids.round_pin import turned_mesh

    shop, writer = output.options, format_of(target).solid
    assert writer
    fit = Fit.of(kit.parts, shop, solid=True)
    hung, test = hanger(fit), gauge(fit, 0, output.words)
    loose = [*fittings.fasteners(fit), *hung.pieces]
    meshes = {**of_parts, GAUGE: part_meshes(test.comb, shop, load_theme("ink"))[0]}
    for piece in (*loose, test.key):
        is_round = piece.name in ("pin", KEY)
        meshes[piece.name] = turned_mesh(piece, fit) if is_round else plain_mesh(piece, shop)
    write = writer.load()
    files = {_named(target, name): write(mesh, name, output) for name, mesh in meshes.items()}

    *parts, comb = map(pictured, (*kit.parts.values(), test.comb))
    places = {name: _named(target, name).name for name in meshes}
    contents = Contents(kit, fit, hung, test, [*parts, *loose, comb, test.key], places)
    files[target.with_name(f"{target.stem}-guide.pdf")] = _guide(contents, output)
    family = _family(target, names_like([*kit.parts, *fittings.FASTENERS]), with_target=False)
    return Rendered(files, f"{counted(len(meshes), 'solid')} and a guide", family)


def _named(target: Path, name: str) -> Path:
    return target.with_stem(f"{target.stem}-{name}")


def _guide(contents: Contents, output: Output) -> bytes:
    write = FORMATS[".pdf"].book
    assert write
    leaves = guide(contents, output.options, page_area(output.paper), output.words)
    tinted = output._replace(theme=with_tints(load_theme("ink")))
    return write.load()(leaves, contents.kit.title, tinted)


def _has_mater(kit: Kit) -> bool:
    return any(part.blank and part.blank.recess for part in kit.parts.values())


def _sleeve_pieces(kit: Kit, shop: WorkshopOptions) -> list[Piece]:
    """A planisphere's parts as they are drawn, without its film."""
    for flag in (*shop.given("thickness"), *shop.given("clearance")):
        note(f"{flag} changed nothing: a planisphere's spacers fit a wheel of the same sheet.")
    note(
        "The overlay is not among the pieces: print it on transparency from the kit without --cut. "
        "In stiff sheet, glue a layer of paper under each spacer, so that the wheel turns freely."
    )
    theme, parts = load_theme("ink"), (part for part in kit.parts.values() if part.blank)
    return [piece for part in parts for piece in fittings.part_pieces(part, shop, theme)]


def _sheet_files(sheets: Sequence[Drawing], target: Path, output: Output) -> dict[Path, bytes]:
    """One file if the format has pages, and otherwise one for each sheet."""
    form, output = format_of(target), output._replace(theme=cutting.THEME)
    if output.stroke_text:
        sheets = [cutting.with_lettering_scored(sheet) for sheet in sheets]
    if form.sheets:
        return {target: form.sheets.load()(sheets, output)}
    assert form.flat
    write = form.flat.load()
    if len(sheets) == 1:
        return {target: write(sheets[0], output)}
    return {
        target.with_stem(f"{target.stem}-{n}"): write(s, output) for n, s in enumerate(sheets, 1)
    }


def _family(target: Path, endings: str, *, with_target: bool) -> str:
    ending = f"(-({endings}))" + ("?" if with_target else "")
    return re.escape(target.stem) + ending + re.escape(target.suffix)


def _note_film(parts: Iterable[Drawing]) -> None:
    if any(part.on_film for part in parts):
        note(
            "This rete is a whole disc, so it needs clear material. For openwork, use --style "
            "pierced, with a --diameter of 80 or more."
        )
