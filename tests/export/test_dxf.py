"""DXF, as ezdxf reads it."""

import ezdxf
import pytest
import shapely
from drawn import pierced_kit
from readback import Svg, line
from sweeps import swept

import astroplate


def short_runs(lines, steps=24):
    """The same lines in pieces, whose boxes are small enough for a tree to tell apart."""
    return [
        shapely.linestrings(at[start : start + steps + 1])
        for at in map(shapely.get_coordinates, lines)
        for start in range(0, len(at) - 1, steps)
    ]


@pytest.mark.parametrize(
    ("make", "cut"),
    [
        (lambda: astroplate.plate(5), False),
        swept(lambda: astroplate.plate(-89.999), False),
        (lambda: astroplate.starchart(mag=3, hide="milky-way"), False),
        (lambda: pierced_kit().parts["rete"], True),
        swept(lambda: pierced_kit().parts["mater"], True),
    ],
)
def test_dxf_agrees_with_svg(tmp_path, make, cut, record_figure):
    drawing = make()
    drawing.save(tmp_path / "a.dxf", cut=cut)
    document, svg = ezdxf.readfile(tmp_path / "a.dxf"), Svg(drawing.to_svg(cut=cut))
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes
    assert document.units == ezdxf.units.MM
    assert {"ARC", "CIRCLE"} <= {entity.dxftype() for entity in document.modelspace()}
    for name in svg.layers:
        assert name in document.layers
        own = document.modelspace().query(f'*[layer=="{name}"]')
        assert bool(own.query("LWPOLYLINE")) == bool(svg.labels(name))
        curves = [[e.dxf.start, e.dxf.end] for e in own.query("LINE")]
        curves += [list(e.flattening(0.0005)) for e in own.query("ARC CIRCLE")]
        assert bool(curves) == bool(svg.shapes(name))
        if curves:
            theirs = [shapely.LineString([(at.x, at.y) for at in curve]) for curve in curves]
            ours = shapely.get_parts([line(shape, 0.1) for shape in svg.shapes(name)])
            for one, other in ((theirs, ours), (ours, theirs)):
                probes = shapely.points(shapely.get_coordinates(one)[::7])
                tree = shapely.STRtree(short_runs(other))
                off_mm = tree.query_nearest(probes, return_distance=True)[1].max()
                record_figure("DXF from SVG, mm", off_mm)
                assert off_mm < 0.01
