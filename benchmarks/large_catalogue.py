"""Chart made-up catalogues of up to a million rows, against numpy.loadtxt on the same files.

    python benchmarks/large_catalogue.py [--rounds N]

Run it as commands.py is run.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from commands import measure

GAIA = "source_id,ra,dec,pmra,pmdec,parallax,phot_g_mean_mag"
WIDE = GAIA + "".join(f",flux_{number}" for number in range(23))
#: What to call it, its header, and its rows.
FILES = (
    ("name, ra, dec, mag", "name,ra,dec,mag", 1_000_000),
    ("id, ra, dec, mag", "id,ra,dec,mag", 1_000_000),
    ("Gaia, 7 columns", GAIA, 100_000),
    ("Gaia, 7 columns", GAIA, 1_000_000),
    ("Gaia, 30 columns", WIDE, 1_000_000),
)
MOST_LOADTXTS = 4
# In a process of its own, because a child's peak memory starts from its parent's.
WRITE_ROWS = """
import sys, numpy as np
rng, header, count = np.random.default_rng(0), sys.argv[2], int(sys.argv[3])
ra, dec = rng.uniform(0, 360, count), np.degrees(np.arcsin(rng.uniform(-1, 1, count)))
# As in the real sky, each magnitude has about three times the stars of the one before.
mag = 10.7 + np.log10(rng.random(count)) / 0.47
if header.startswith("source_id"):
    ids = rng.integers(10**18, 7 * 10**18, count)
    columns = ids, ra, dec, *rng.normal(0, 20, (2, count)), rng.exponential(3, count), mag.round(6)
    form = ",".join(["{}"] * 7) + ",12.345" * (header.count(",") - 6)
else:
    columns = np.arange(count), ra, dec, mag
    form = ("S{}" if header.startswith("name") else "{}") + ",{:.6f},{:.6f},{:.2f}"
with open(sys.argv[1], "w") as file:
    print(header, file=file)
    file.writelines(form.format(*row) + "\\n" for row in zip(*(c.tolist() for c in columns)))
"""
# It cannot read names as numbers, and passes over them.
LOAD = """
import sys, numpy
columns = (1, 2, 3) if sys.argv[2].startswith("name") else None
numpy.loadtxt(sys.argv[1], delimiter=",", skiprows=1, usecols=columns)
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    rounds, program = parser.parse_args().rounds, str(Path(sys.executable).with_name("astroplate"))
    print("| columns | rows | file MB | time / loadtxt | limit | peak MB |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "stars.csv")
        chart = [program, "starchart", "--catalog", str(file), "--mag", "7", "-o", "out.svg"]
        for title, header, rows in FILES:
            subprocess.run([sys.executable, "-c", WRITE_ROWS, file, header, str(rows)], check=True)
            load = [sys.executable, "-c", LOAD, str(file), header]
            runs = [(measure(chart), measure(load)) for _ in range(rounds)]
            ratio = statistics.median(ours[0] / floor[0] for ours, floor in runs)
            cells = f"{ratio:.1f} | {MOST_LOADTXTS} | {runs[-1][0][1]:.0f}"
            print(f"| {title} | {rows:,} | {file.stat().st_size / 1e6:.0f} | {cells} |")


if __name__ == "__main__":
    main()
