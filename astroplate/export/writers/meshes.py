"""A mesh as binary STL or as 3MF, in millimetres."""

import io
import zipfile
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any
from xml.sax.saxutils import escape, quoteattr

import numpy as np
from numpy.typing import NDArray

from ...geometry.batches import batches
from ...workshop.solids.meshes import Mesh
from ..output import PROGRAM, Output

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_MODEL = "3D/3dmodel.model"
_PARTS = "Metadata/Slic3r_PE_model.config"
_TYPES = (
    f'<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" '
    'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" '
    'ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>'
    '<Default Extension="config" ContentType="application/xml"/>'
    "</Types>"
)
_RELATIONS = (
    f'<Relationships xmlns="{_PACKAGE}/relationships"><Relationship Id="model" Target="/{_MODEL}" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)
_MATERIALS = (
    '<basematerials id="2"><base name="body" displaycolor="#D9B45B"/>'
    '<base name="lines" displaycolor="#1A1A1A"/></basematerials>'
)


def to_stl(mesh: Mesh, name: str, output: Output) -> bytes:
    header = f"astroplate {name}, mm".encode()[:80].ljust(80)
    count = len(mesh.triangles)
    facets = (_facets(mesh.vertices_mm[mesh.triangles[part]]) for part in batches(count))
    return b"".join([header, count.to_bytes(4, "little"), *facets])


def _facets(corners: NDArray[np.float32]) -> bytes:
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(
        len(corners), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")]
    )
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facets["corners"] = corners
    return facets.tobytes()


def to_3mf(mesh: Mesh, name: str, output: Output) -> bytes:
    """One object. An inlay follows the body in its mesh, in a second material."""
    bodies = [mesh, mesh.inlay] if mesh.inlay else [mesh]
    head = (
        '<model unit="millimeter" '
        'xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
        f'<metadata name="Application">{PROGRAM}</metadata>'
        f'<metadata name="Description">{escape(output.command)}</metadata>'
        f'<resources>{_MATERIALS}<object id="1" type="model" name={quoteattr(name)} '
        'pid="2" pindex="0"><mesh>'
    )
    tail = '</mesh></object></resources><build><item objectid="1"/></build></model>'
    model = chain([head], _mesh_markup(bodies), [tail])
    members = {"[Content_Types].xml": [_TYPES], "_rels/.rels": [_RELATIONS], _MODEL: model}
    if mesh.inlay:
        members[_PARTS] = [_parts_markup(name, len(mesh.triangles), len(mesh.inlay.triangles))]
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for path, pieces in members.items():
            # A member that is opened has a fixed date, so the same part gives the same bytes.
            with archive.open(path, "w") as member:
                member.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
                member.writelines(piece.encode() for piece in pieces)
    return file.getvalue()


def _mesh_markup(bodies: Sequence[Mesh]) -> Iterator[str]:
    vertices_mm = np.concatenate([body.vertices_mm for body in bodies])
    yield "<vertices>"
    # The format asks that all lies in the positive octant.
    vertices_mm = vertices_mm - vertices_mm.min(axis=0).astype(float)
    yield from _rows_markup('<vertex x="%.9g" y="%.9g" z="%.9g"/>', vertices_mm)
    yield "</vertices><triangles>"
    first = 0
    for body, material in zip(bodies, ("", ' pid="2" p1="1"'), strict=False):
        template = f'<triangle v1="%d" v2="%d" v3="%d"{material}/>'
        yield from _rows_markup(template, body.triangles + first)
        first += len(body.vertices_mm)
    yield "</triangles>"


def _rows_markup(template: str, rows: NDArray[Any]) -> Iterator[str]:
    for part in batches(len(rows), 3):
        yield template * len(rows[part]) % tuple(rows[part].ravel().tolist())


def _parts_markup(name: str, body_count: int, inlay_count: int) -> str:
    """The triangles of each part. Given components instead, PrusaSlicer lays them out apart."""
    spans = ((name, 0, body_count), ("lines", body_count, body_count + inlay_count))
    volumes = "".join(
        f'<volume firstid="{first}" lastid="{end - 1}">'
        f'<metadata type="volume" key="name" value={quoteattr(part)}/>'
        f'<metadata type="volume" key="extruder" value="{extruder}"/></volume>'
        for extruder, (part, first, end) in enumerate(spans, 1)
    )
    return f'<config><object id="1">{volumes}</object></config>'
