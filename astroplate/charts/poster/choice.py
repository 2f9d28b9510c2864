"""A chart as it stands, or as a poster."""

from collections.abc import Callable
from typing import Protocol, TypeVar

from ...drawing.model import Drawing
from ...errors import InputError
from ...lazy import Lazy
from ...sky_layers.contents import Contents
from ..options import CaptionedOptions

_AS_POSTER: Lazy[Callable[..., Drawing]] = Lazy("charts.poster.draw:as_poster")


class _Subject(Protocol):
    """A dataclass of all that a chart is drawn from."""

    @property
    def options(self) -> CaptionedOptions: ...

    @property
    def contents(self) -> Contents: ...


Subject = TypeVar("Subject", bound=_Subject)


def presented(draw: Callable[[Subject], Drawing], subject: Subject) -> Drawing:
    """`draw` ends in `finished`, with an extent that grows with the options' diameter."""
    options = subject.options
    if options.poster:
        return _AS_POSTER.load()(draw, subject, options, subject.contents)
    if any(options.dedication):
        raise InputError("--dedication is for a poster. Add --poster, or use --subtitle.")
    # An ordinary caption breaks its own lines.
    options.subtitle = " ".join(options.subtitle.split())
    return draw(subject)
