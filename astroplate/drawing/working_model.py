"""An instrument whose parts can be moved on a screen."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from .model import Drawing, Frame


class WorkingModel(NamedTuple):
    title: str
    #: Holds the instrument however its parts are turned.
    frame: Frame
    #: By role: mater, back, rete, rule, alidade, and plate-0, plate-1 and so on.
    parts: Mapping[str, Drawing]
    #: What the page's script needs to know: see the type Data in export/page/state.js.
    data: Mapping[str, Any]
    #: The page's own phrases, by key.
    phrases: Mapping[str, str]
