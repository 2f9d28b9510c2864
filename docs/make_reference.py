"""Write reference.md from the declarations of the options: python docs/make_reference.py"""

from pathlib import Path
from typing import Any

from astroplate.commands import COMMANDS
from astroplate.options.declaration import Option, section_rank

OPENING = """# Reference

Every flag, by its section in `--help`. In [Python](python.md), `--alt-step` is the keyword
`alt_step`. All commands also take `-o` and `--open`: see [the command line](command-line.md).

<!-- Written by make_reference.py. Change the option's declaration, and run that. -->
"""
PARTS = "plate horizons mater rete back rule alidade saphea astrolabe".split()
CHARTS = "starchart sky planisphere".split()


def row(option: Option[Any, Any]) -> tuple[str, ...]:
    flags = [] if option.argument else [option.flag, *option.aliases]
    usage = " ".join([", ".join(flags), option.check.metavar]).strip()
    return f"`{usage}`", option.help, option.default_text, option.check.limits


def in_short(commands: list[str]) -> str:
    if len(commands) >= len(COMMANDS) - 3:
        return "all but " + ", ".join(name for name in COMMANDS if name not in commands)
    for group, members in (("instruments", PARTS), ("charts", CHARTS)):
        if set(members) <= set(commands):
            commands = [group, *(name for name in commands if name not in members)]
    return ", ".join(commands)


def reference() -> str:
    sections: dict[str, dict[tuple[str, ...], list[str]]] = {}
    for name, command in COMMANDS.items():
        for option in (*command.drawing.values(), *command.writing.values()):
            sections.setdefault(option.section, {}).setdefault(row(option), []).append(name)
    lines = [OPENING, f"- Instruments: {', '.join(PARTS)}", f"- Charts: {', '.join(CHARTS)}", ""]
    for section in sorted(sections, key=section_rank):
        lines += [
            f"## {section}",
            "",
            "| flag | meaning | default | limits | on |",
            "|---" * 5 + "|",
        ]
        for cells, commands in sorted(sections[section].items()):
            escaped = (cell.replace("|", "\\|") for cell in (*cells, in_short(commands)))
            lines.append(f"| {' | '.join(escaped)} |")
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    Path(__file__).with_name("reference.md").write_text(reference(), "utf-8")
