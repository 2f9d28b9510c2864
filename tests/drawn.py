"""Drawings that are made once in each worker and shared. Tests must not change them.

A test that expects a warning, or patches the package, calls astroplate itself.
"""

from functools import lru_cache

from readback import Svg

import astroplate

# Sharers run close together, and a chart's tree takes megabytes.
_KEPT = 48


def drawing(command, *arguments, **options):
    """What astroplate.<command> returns."""
    return _drawing(command, arguments, frozenset(options.items()))


def svg_of(command, *arguments, **options):
    """The same, written as SVG and read back."""
    return _svg(command, arguments, frozenset(options.items()))


def chart(**options):
    return svg_of("starchart", **{"epoch": 2000} | options)


def pierced_kit(*lat, **options):
    return drawing("astrolabe", lat or 52, style="pierced", epoch=2026, **options)


@lru_cache(_KEPT)
def _drawing(command, arguments, options):
    return getattr(astroplate, command)(*arguments, **dict(options))


@lru_cache(_KEPT)
def _svg(command, arguments, options):
    return Svg(_drawing(command, arguments, options))
