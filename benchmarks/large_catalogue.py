"""Chart a made-up Gaia export of a million rows, against numpy.loadtxt on the same file.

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

SIZES = (100_000, 1_000_000)
# In a process of its own, because a child's peak memory starts from its parent's.
WRITE_ROWS = """
import sys, numpy as np
rng, count = np.random.default_rng(0), int(sys.argv[2])
ids = rng.integers(10**18, 7 * 10**18, count)
ra, dec = rng.uniform(0, 360, count), np.degrees(np.arcsin(rng.uniform(-1, 1, count)))
# As in the real sky, each magnitude has about three times the stars of the one before.
mag = 10.7 + np.log10(rng.random(count)) / 0.47
columns = ids, ra, dec, *rng.normal(0, 20, (2, count)), rng.exponential(3, count), mag.round(6)
with open(sys.argv[1], "w") as file:
    print("source_id,ra,dec,pmra,pmdec,parallax,phot_g_mean_mag", file=file)
    file.writelines(",".join(map(str, row)) + "\\n" for row in zip(*(c.tolist() for c in columns)))
"""
LOAD = "import sys, numpy; numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1)"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    rounds, program = parser.parse_args().rounds, str(Path(sys.executable).with_name("astroplate"))
    print("| rows | file MB | time / loadtxt | time / the smallest | peak MB |")
    print("|---|---|---|---|---|")
    smallest_seconds = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for rows in SIZES:
            file = Path(folder, f"gaia-{rows}.csv")
            subprocess.run([sys.executable, "-c", WRITE_ROWS, file, str(rows)], check=True)
            chart = [program, "starchart", "--catalog", str(file), "--mag", "7", "-o", "out.svg"]
            runs = [
                (measure(chart), measure([sys.executable, "-c", LOAD, str(file)]))
                for _ in range(rounds)
            ]
            seconds = statistics.median(ours[0] for ours, _ in runs)
            ratio = statistics.median(ours[0] / floor[0] for ours, floor in runs)
            smallest_seconds = smallest_seconds or seconds
            cells = f"{ratio:.1f} | {seconds / smallest_seconds:.1f} | {runs[-1][0][1]:.0f}"
            print(f"| {rows:,} | {file.stat().st_size / 1e6:.0f} | {cells} |")


if __name__ == "__main__":
    main()
