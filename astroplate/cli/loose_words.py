"""Words after a flag's value that belong to it, and lack only their quotes."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import partial
from itertools import takewhile
from os.path import lexists

import click

from ..errors import InputError, shown

# The word after one of these may as well be more of its value as the command's argument.
_FREE_TEXT = "--title --subtitle --dedication --label --place --centre --track --search".split()
_LAYER_LISTS = ("--show", "--hide")


def refuse_loose_words(
    typed: Sequence[str], parameters: Sequence[click.Parameter], layers: Collection[str]
) -> None:
    argument = next((one.name for one in parameters if isinstance(one, click.Argument)), None)
    if argument == "objects":
        # They may stand anywhere among the flags.
        return
    is_awaited = argument is not None
    for flag, value, following in _after_values(typed, parameters):
        words = [*takewhile(partial(_may_go_on, flag, argument), following)]
        if flag and words:
            name, said = flag.opts[0], shown(" ".join([value, *words]))
            if name in _LAYER_LISTS and (not is_awaited or words[0].strip(",") in layers):
                commas = re.sub("[ ,]+", ",", said)
                raise InputError(f"{name} takes commas and no spaces. Type: {name} {commas}")
            # A value with a space in it has had its quotes.
            if not is_awaited or (name in _FREE_TEXT and " " not in value):
                advice = f'A value of several words needs quotes. Type: {name} "{said}"'
                if not getattr(flag, "takes_one", True):
                    advice += f"\nFor several values, repeat {name}."
                if is_awaited and argument == "what":
                    advice += f'\nIf "{shown(" ".join(words))}" is the centre, put it first.'
                raise InputError(advice)
        is_awaited = is_awaited and not following


def _after_values(
    typed: Sequence[str], parameters: Sequence[click.Parameter]
) -> Iterator[tuple[click.Option | None, str, list[str]]]:
    """Each run of bare words, with the flag and the value before it, if there are any."""
    flags = {name: one for one in parameters if isinstance(one, click.Option) for name in one.opts}
    rest, flag, value = list(typed), None, ""
    while True:
        words = [*takewhile(lambda word: not re.match(r"-[^\d.]", word), rest)]
        yield flag, value, words
        del rest[: len(words)]
        name, equals, value = rest.pop(0).partition("=") if rest else ("", "", "")
        if not (flag := flags.get(name)):
            # Click deals with the rest.
            return
        if flag.is_flag:
            flag = None
        elif rest and not equals:
            value = rest.pop(0)


def _may_go_on(flag: click.Option | None, argument: str | None, word: str) -> bool:
    """A file's name is no part of a value, unless it ends another's that has a space in it."""
    if argument == "file" and (word == "-" or "/" in word or lexists(word)):
        return False
    takes_a_file = flag is not None and "FILE" in (flag.metavar or "")
    return takes_a_file or not re.search(r"\.[a-z]\w{1,3}$", word)
