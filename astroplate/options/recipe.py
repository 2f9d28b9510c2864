"""How a file was made, as a command that makes it again."""

import re
import shlex
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from ..language.words import Words
from .checks import Switch
from .declaration import Options
from .inputs import Inputs
from .machine import Machine

# No format can hold these, and a file's name may have them.
_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]"


class Recipe(NamedTuple):
    command: str
    options: Options
    #: The options for writing that this command takes.
    output_names: tuple[str, ...]
    words: Words
    inputs: Inputs
    #: Makes the same thing for a machine, unless it would be no different or is made so already.
    remake: Callable[[Machine], Any] | None = None
    #: Makes the same part or kit of an instrument at another diameter.
    resized: Callable[[float], Any] | None = None

    def command_line(self, output: Options) -> str:
        """Spelt from the checked values, so that one drawing has one text."""
        own = (name for name in self.options.declared if name not in self.output_names)
        flags = [*_flags(self.options, own), *_flags(output, self.output_names)]
        return shlex.join(["astroplate", self.command, *map(_printable, flags)])


def _flags(options: Options, names: Iterable[str]) -> Iterator[str]:
    for name in names:
        option, value = options.declared[name], getattr(options, name)
        at_default = option.default is not None and not options.changed(name)
        if value is None or (at_default and not option.pinned):
            continue
        if isinstance(option.check, Switch):
            yield option.flag
            continue
        for text in option.check.typed(value):
            yield from [text] if option.argument else [option.flag, text]


def _printable(text: str) -> str:
    # The pattern is slow to compile, and seldom needed.
    if text.isprintable():
        return text
    return re.sub(_UNPRINTABLE, lambda found: " " if found[0].isspace() else "?", text)
