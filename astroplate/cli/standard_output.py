"""Writing to standard output: all of it, or an error."""

import os
import sys
from contextlib import suppress
from typing import NoReturn

from ..errors import InputError
from ..options.inputs import Inputs, refuse_input


def print_whole(content: bytes | str, inputs: Inputs, *, may_be_cut: bool) -> None:
    """With `may_be_cut`, a reader such as `head` may stop early without a message."""
    if sys.stdout is None:
        raise InputError("Cannot write standard output: it is closed. Name a file with -o.")
    with suppress(OSError):
        refuse_input(sys.stdout.fileno(), "standard output", inputs)
    if isinstance(content, str):
        content = content.replace("\n", os.linesep).encode(sys.stdout.encoding, "replace")
    rest = memoryview(content)
    try:
        # Unbuffered, one write may take only a part.
        while rest:
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        if may_be_cut and isinstance(error, BrokenPipeError):
            raise
        refuse_output(error)


def refuse_output(error: OSError) -> NoReturn:
    # Or Python would try again on its way out, and complain once more.
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    cause = (error.strerror or "the system refused").lower()
    raise InputError(
        f"Cannot write all of standard output: {cause}. Name a file with -o."
    ) from None
