"""Measures speed beside R, time and memory at scale, and how promptly the window answers.

    bench.py [speed] [scale] [window] [STEM_MAP.csv]

A stem map, if given, takes the place of the made-up one in the measure of L to 50 m.
"""
import os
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
# The peer's name in peers.R, our command, our simulations, and the ratio aimed at.
WORK = [
    ("labelling", CROSS, 19_999, 500),
    ("toroidal", CROSS + " --null toroidal", 9_999, 50),
    ("csr", "curve lansing.csv --window 0,0,924,924", 2_499, 20),
    ("polygon", "curve urkiola.csv --window urkiola-window.gpkg", 999, 100),
    ("table", "nnct fires.csv --neighbours 25", 49_999, 30),
    ("shifted-table", "nnct fires.csv --neighbours 25 --null toroidal", 499, 10),
    ("smrpp", "mrpp birds.csv", 19_999, 500),
    ("papf", "areal counties.gpkg --positive unemployment>0.107", 999, 10_000),
]


def measure(command, threads=2):
    """The whole process's seconds and peak megabytes."""
    words = [PROGRAMS / "sympatry", *command.split(), "--json"]
    if not command.startswith("info"):
        words += ["--threads", str(threads)]
    start = time.perf_counter()
    process = subprocess.Popen(words, cwd=EXAMPLES, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    errors = process.stderr.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command}\n{errors.decode()}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def speed():
    lines = subprocess.run(["Rscript", Path(__file__).with_name("peers.R"), EXAMPLES], check=True,
                           stdout=subprocess.PIPE, text=True).stdout.splitlines()
    peers = {name: float(seconds) for name, seconds in map(str.split, lines)}
    print("work            R, ms/sim   ours, s    ratio  1 thread  2 over 1     aim")
    for name, command, simulations, aim in WORK:
        two, one = (measure(f"{command} --sims {simulations}", threads)[0] for threads in (2, 1))
        ratio = peers[name] * simulations / two
        print(f"{name:14} {1000 * peers[name]:10.1f} {two:9.2f} {ratio:8.0f} {ratio * two / one:9.0f} "
              f"{one / two:9.2f} {aim:7}{'' if ratio >= aim else '  missed'}", flush=True)


def scale(folder, stem_map):
    def show(name, command):
        seconds, megabytes = measure(command)
        gain = ""
        if not command.startswith("info"):
            gain = f"  2 threads over 1: {measure(command, 1)[0] / seconds:.2f}"
        print(f"{name:58} {seconds:7.2f} s {megabytes:6.0f} MB{gain}", flush=True)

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
    stems = stem_map or made_up.forest(folder / "stems.csv", 50_178, 46, 600, 400)
    show(f"{stems.name}, L of all stems to 50 m, 19 simulations", f"curve {stems} --r 0.5:50:100 --sims 19")
    groups = made_up.forest(folder / "groups.csv", 50_000, 5, 1000, 1000)
    show("SMRPP of 50,000 points, 127 simulations", f"mrpp {groups} --sims 127")
    parcels = made_up.parcels(folder / "parcels.geojson")
    show("PAPF of 112,819 parcels, 199 simulations", f"areal {parcels} --positive held=1 --sims 199")


def window(folder):
    files = [made_up.forest(folder / "million.csv", 1_000_000, 10, 3162, 3162),
             made_up.forest(folder / "forest.csv", 250_000, 300, 1000, 500),
             made_up.parcels(folder / "parcels.geojson")]
    home = {"QT_QPA_PLATFORM": "offscreen", "XDG_CONFIG_HOME": str(folder), "XDG_DATA_HOME": str(folder)}
    subprocess.run([PROGRAMS / "responsiveness", *files], check=True, env=os.environ | home)


def main():
    stem_map = next((Path(word).resolve() for word in sys.argv[1:] if Path(word).is_file()), None)
    parts = [word for word in sys.argv[1:] if not Path(word).is_file()] or ["speed", "scale", "window"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        actions = {"speed": speed, "scale": lambda: scale(folder, stem_map), "window": lambda: window(folder)}
        if not set(parts) <= set(actions):
            sys.exit(__doc__)
        for part in parts:
            actions[part]()


if __name__ == "__main__":
    main()
