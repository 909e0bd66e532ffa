"""Measures speed beside R, time and memory at scale, and how promptly the window answers.

    bench.py [speed] [scale] [community] [window] [FOLDER]

The folder may hold the field data that docs/performance.md names. Without it, their rows are left out.
"""
import os
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import made_up

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "app" / "examples"
PROGRAMS = ROOT / "build" / "bin"

CROSS = "curve lansing.csv --window 0,0,924,924 --from hickory --to maple"
SCBI = "curve {field}/scbi-2013.csv.gz --window 0,0,400,640 --clip --where status=A"
# The peer's name in peers.R, our command, and our simulations.
WORK = [
    ("labelling", CROSS, 19_999),
    ("toroidal", CROSS + " --null toroidal", 9_999),
    ("csr", "curve lansing.csv --window 0,0,924,924", 2_499),
    ("polygon", "curve urkiola.csv --window urkiola-window.gpkg", 999),
    ("table", "nnct fires.csv --neighbours 25", 49_999),
    ("shifted-table", "nnct fires.csv --neighbours 25 --null toroidal", 499),
    ("smrpp", "mrpp birds.csv", 19_999),
    ("papf", "areal counties.gpkg --positive unemployment>0.107", 999),
    ("marks", "curve longleaf.csv --window 0,0,200,200 --function kmm --mark dbh --r 0.5:50:100", 19_999),
    ("weighted", "curve bei.csv --window 0,0,1000,500 --intensity kernel --bandwidth 50 --r 0.5:50:100", 999),
    ("forest", "curve {field}/bigwoods.csv --from 'Witch Hazel' --to 'Black Cherry' --r 1:100:100", 2_499),
    ("all-pairs", SCBI + " --all-pairs --min-count 100 --function K --null toroidal --r 0.25:25:100", 199),
]


def measure(command, threads=2):
    """The whole process's seconds and peak megabytes."""
    words = [PROGRAMS / "sympatry", *shlex.split(command), "--json"]
    if not command.startswith("info"):
        words += ["--threads", str(threads)]
    start = time.perf_counter()
    process = subprocess.Popen(words, cwd=EXAMPLES, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    errors = process.stderr.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command}\n{errors.decode()}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def speed(field):
    """R and Sympatry take turns, so that both meet the same load on the machine."""
    print("work            R, ms/sim   ours, s    ratio")
    for name, command, simulations in WORK:
        if "{field}" in command and not field:
            continue
        peer = float(subprocess.run(["Rscript", Path(__file__).with_name("peers.R"), name, str(field)],
                                    cwd=EXAMPLES, check=True, stdout=subprocess.PIPE).stdout)
        seconds = measure(f"{command.format(field=shlex.quote(str(field)))} --sims {simulations}")[0]
        print(f"{name:14} {1000 * peer:10.1f} {seconds:9.2f} {peer * simulations / seconds:8.0f}", flush=True)


def scale(folder, field):
    def show(name, command):
        seconds, megabytes = measure(command)
        print(f"{name:58} {seconds:7.2f} s {megabytes:6.0f} MB", flush=True)

    show("Lansing, L of all 36 pairs, 2,499 simulations",
         "curve lansing.csv --window 0,0,924,924 --all-pairs")
    for rows, side in ((100_000, 1000), (1_000_000, 3162)):
        points = made_up.forest(folder / f"{rows}.csv", rows, 10, side, side)
        show(f"reading {rows:,} rows", f"info {points}")
        show(f"table of {rows:,} points, 999 simulations", f"nnct {points}")
    city = made_up.city(folder / "city.csv")
    for null, count in (("rl", 999), ("rrl-row", 999), ("rrl-col", 999), ("toroidal", 19)):
        show(f"city of 125,000, 25 neighbours, {null}, {count} simulations",
             f"nnct {city} --neighbours 25 --null {null} --sims {count}")
    forest = made_up.forest(folder / "forest.csv", 250_000, 300, 1000, 500)
    show("forest of 250,000 in 300 species, table, 999 simulations", f"nnct {forest}")
    show("the same, L of one pair to 25 m, 199 simulations",
         f"curve {forest} --from s3 --to s9 --r 0.25:25:100 --sims 199")
    if field:
        field = shlex.quote(str(field))
        show("Big Woods, table, 999 simulations", f"nnct {field}/bigwoods.csv")
        show("SCBI spicebush, g to 50 m, heterogeneous, 39 simulations", SCBI.format(field=field) +
             " --from libe --function g --null heterogeneous --r 0.5:50:100 --sims 39")
    groups = made_up.forest(folder / "groups.csv", 50_000, 5, 1000, 1000)
    show("SMRPP of 50,000 points, 127 simulations", f"mrpp {groups} --sims 127")
    parcels = made_up.parcels(folder / "parcels.geojson")
    show("PAPF of 112,819 parcels, 199 simulations", f"areal {parcels} --positive held=1 --sims 199")


def community(folder):
    forest = made_up.forest(folder / "community.csv", 250_000, 100, 1000, 500)
    seconds, megabytes = measure(f"curve {forest} --all-pairs --null toroidal --r 1:25:25 --sims 199")
    print(f"all pairs of 100 species in 250,000 stems: {seconds:.0f} s, {megabytes:.0f} MB")


def window(folder):
    files = [made_up.forest(folder / "million.csv", 1_000_000, 10, 3162, 3162),
             made_up.forest(folder / "forest.csv", 250_000, 300, 1000, 500),
             made_up.parcels(folder / "parcels.geojson")]
    home = {"QT_QPA_PLATFORM": "offscreen", "SYMPATRY_HOME": str(folder)}
    subprocess.run([PROGRAMS / "responsiveness", *files], check=True, env=os.environ | home)


def main():
    os.environ.setdefault("SYMPATRY_VECTORS", "avx2")
    field = next((Path(word).resolve() for word in sys.argv[1:] if Path(word).is_dir()), None)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        actions = {"speed": lambda: speed(field), "scale": lambda: scale(folder, field),
                   "community": lambda: community(folder), "window": lambda: window(folder)}
        parts = [word for word in sys.argv[1:] if not Path(word).is_dir()] or list(actions)
        if not set(parts) <= set(actions):
            sys.exit(__doc__)
        for part in parts:
            actions[part]()


if __name__ == "__main__":
    main()
