"""The peak memory of jobs that are just within the limits. Fails if one takes too much.

    python benchmarks/largest_jobs.py [CASE ...]

Run it as commands.py is run. All the cases take about ten minutes, and up to 1 GB.
"""

import argparse
import shlex
import statistics
import sys
import tempfile
from pathlib import Path

from commands import measure

USUAL = "starchart -o out.svg"
CENTURY = "starchart --orbits {orbits} --from 2000-01-01 --to 2099-12-31"
FINEST = "plate --lat 52 --alt-step 0.1 --az-step 0.1"


def tracks(count: int) -> str:
    return f"{CENTURY} --track {','.join(str(number) for number in range(1, count + 1))}"


# Each with the most MB that it may take.
CASES = {
    "one-track": (f"{tracks(1)} --whole-sky -o out.svg", 500),
    "most-tracks": (f"{tracks(24)} --whole-sky -o out.svg", 500),
    "densest-tracks": (f"{tracks(15)} -o out.svg", 500),
    "longest-tracks": (f"{tracks(1)} --whole-sky --diameter 2800 -o out.pdf", 500),
    "finest-plate": (f"{FINEST} -o out.stl", 500),
    "most-lines": (f"{FINEST} --diameter 1790 -o out.stl", 500),
    "most-scoring": (f"{FINEST} --diameter 5000 --cut -o out.svg", 500),
    "most-grooves": (
        "plate --lat 52 --alt-step 0.5 --az-step 0.25 --diameter 1500 -o out.3mf",
        1000,
    ),
    "most-grooves-in-a-solid": ("saphea --step 1 --diameter 2000 -o out.3mf", 1000),
    "largest-atlas": ("atlas --paper 1189x1682 -o out.pdf", 500),
    "largest-atlas-of-most-pages": ("atlas --paper 1189x1682 --field 10 -o out.pdf", 1000),
}


def asteroid(number: int) -> str:
    """A line of MPCORB. It is made up to pass near the Earth, which makes a long track."""
    angles_deg = (number * 37 % 360, number * 71 % 360, number * 53 % 360, 3 + number)
    eccentricity, axis_au = 0.1 + number % 8 / 10, 0.7 + number % 5 * 0.3
    return (
        f"{number:05}   15.00  0.15 K205V "
        + "  ".join(f"{angle_deg:9.5f}" for angle_deg in angles_deg)
        + f"  {eccentricity:9.7f} {0.9856076686 / axis_au**1.5:11.8f} {axis_au:11.7f}"
        + "  0 MPO000000  1000  10 1900-2020 0.50 M-v 30h Computer   0000 "
        + f"{f'({number}) Rock':<28}20200101\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    names = parser.parse_args().cases or list(CASES)
    if unknown := set(names) - CASES.keys():
        parser.error(f"There is no case {min(unknown)}.")
    program, over = str(Path(sys.executable).with_name("astroplate")), []
    usual_s = statistics.median(measure([program, *USUAL.split()])[0] for _ in range(5))
    print("| case | time / usual star chart | peak MB | limit | output MB |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        orbits = Path(folder, "orbits.txt")
        orbits.write_text("".join(map(asteroid, range(1, 25))))
        for name in names:
            command, most_mb = CASES[name]
            words = shlex.split(command.format(orbits=shlex.quote(str(orbits))))
            seconds, peak_mb, size_kb = measure([program, *words])
            cells = f"{seconds / usual_s:.0f} | {peak_mb:.0f} | {most_mb} | {size_kb / 1000:.0f}"
            print(f"| {name} | {cells} |", flush=True)
            if peak_mb > most_mb:
                over.append(name)
    if over:
        raise SystemExit(f"Over the limit: {', '.join(over)}.")


if __name__ == "__main__":
    main()
