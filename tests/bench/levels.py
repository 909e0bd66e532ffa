"""Measures how often each test rejects at the 5% level where there is nothing to find.

    levels.py [TRIALS [ROWS_TO_SKIP]]

Prints the rows of the table in docs/levels.md. The data are made here, apart from Sympatry's own generators.
"""
import json
import math
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

PROGRAM = Path(__file__).resolve().parents[2] / "build" / "bin" / "sympatry"
PLOT = "--window 0,0,100,100"
PAIR = f"{PLOT} --from A --to B"


def everywhere(_):
    return 1


def on_a_hill(place):
    return 0.1 + 0.9 * math.exp(-math.dist(place, (50, 50)) ** 2 / 800)


def soil(place):
    """Constant on cells of 2 × 2."""
    x, y = (2 * (at // 2) + 1 for at in place)
    return math.sin(x / 6 + y / 20) + math.cos(y / 7 - x / 15)


def on_good_soil(place):
    return math.exp(soil(place) - 2)


def in_a_disc(place):
    return math.dist(place, (50, 50)) < 50


def kept(count, propose, chance, rng):
    places = []
    while len(places) < count:
        place = propose()
        if min(place) >= 0 and max(place) <= 100 and rng.random() < chance(place):
            places.append(place)
    return places


def scattered(count, chance=everywhere, digits=6):
    return lambda rng: kept(count, lambda: [round(100 * rng.random(), digits) for _ in "xy"], chance, rng)


def clumped(count, clumps, spread):
    def draw(rng):
        parents = [(160 * rng.random() - 30, 160 * rng.random() - 30) for _ in range(round(2.56 * clumps))]
        return kept(count, lambda: [rng.gauss(at, spread) for at in rng.choice(parents)], everywhere, rng)
    return draw


def envelope(result):
    return result["global"]["p"]


def mean_distance(result):
    return result["p_mc"]


def first_layer(result):
    return result["tests"][0]["p"][0]


def coefficient(result):
    return result["p_cautious"][1]


def poisson_coefficient(result):
    return math.erfc(abs(result["coefficients"][1]) / result["poisson_se"][1] / math.sqrt(2))


def cell(result):
    return result["p_mc"][0][1]


def both_forms(result):
    return 0 if {"from": "A", "to": "B"} in result["significant_under_both"] else 1


RANDOM = ("Random points", [scattered(100)])
MIXED = ("Three random species", [scattered(100)] * 3)
CLUMPS = ("Three independent species in tight clumps", [clumped(120, 20, 2)] * 3)
TWO_CLUMPED = ("Two of them in tight clumps, the third random", [clumped(120, 20, 2)] * 2 + [scattered(120)])
BROAD = ("Two independent species in broad clumps", [clumped(150, 8, 8)] * 2)
HILL = ("Random points on a hill of density", [scattered(200, on_a_hill)])
HILLS = ("Two independent species on one hill", [scattered(150, on_a_hill)] * 2)
DISC = ("100 random points in a round plot", [scattered(100, in_a_disc)])
FEW = ("30 random points in a round plot", [scattered(30, in_a_disc)])
ROUNDED = ("400 random points, rounded to 1% of the side", [scattered(400, digits=0)])
THOMAS = ("One species in Gaussian clumps", [clumped(120, 20, 3)])
SIZED = ("Clumped trees with random sizes and fates", [clumped(200, 20, 3)])
GRADED = ("Random trees whose size and risk rise eastwards", [scattered(200)])
BLIND = ("Clumped species that ignore the soil", [clumped(150, 20, 3)] * 2)
SOILED = ("Two independent species on the same good soil", [scattered(150, on_good_soil)] * 2)
SOIL = "--covariate soil={soil}"
FATES = f"{PLOT} --from died --to survived"

# The truth, the test, its command, and where its p is.
ROWS = [
    (RANDOM, "L, CSR", f"curve {PLOT}", envelope),
    (RANDOM, "Clark–Evans, CSR", f"clark-evans {PLOT}", mean_distance),
    (RANDOM, "L, fitted trend", f"curve {PLOT} --null trend", envelope),
    (MIXED, "A cell of the table, labelling", f"nnct {PLOT}", cell),
    (MIXED, "Cross-L, labelling", f"curve {PAIR}", envelope),
    (MIXED, "SMRPP", "mrpp", lambda result: result["p"]),
    (CLUMPS, "Cross-L, labelling", f"curve {PAIR}", envelope),
    (CLUMPS, "Cross-L, rRL with the row fixed", f"curve {PAIR} --null rrl-row", envelope),
    (CLUMPS, "Both forms of rRL, 1 neighbour", f"compare {PLOT}", both_forms),
    (CLUMPS, "Both forms of rRL, 10 neighbours", f"compare {PLOT} --neighbours 10", both_forms),
    (TWO_CLUMPED, "Both forms of rRL, 1 neighbour", f"compare {PLOT}", both_forms),
    (CLUMPS, "Cross-L, toroidal shift", f"curve {PAIR} --null toroidal", envelope),
    (BROAD, "Cross-L, toroidal shift", f"curve {PAIR} --null toroidal", envelope),
    (THOMAS, "L, fitted Thomas", f"curve {PLOT} --null thomas", envelope),
    (HILL, "L, heterogeneous", f"curve {PLOT} --null heterogeneous", envelope),
    (HILL, "Weighted L, heterogeneous", f"curve {PLOT} --intensity kernel", envelope),
    (HILLS, "Cross-L, heterogeneous", f"curve {PAIR} --null heterogeneous", envelope),
    (HILLS, "Weighted cross-L, heterogeneous", f"curve {PAIR} --intensity kernel --null heterogeneous",
     envelope),
    (HILLS, "Weighted cross-L, toroidal shift", f"curve {PAIR} --intensity kernel", envelope),
    (DISC, "L in the bounding box", "curve", envelope),
    (DISC, "L in the estimated window", "curve --window estimate", envelope),
    (FEW, "Clark–Evans in the hull", "clark-evans --window hull", mean_distance),
    (FEW, "Clark–Evans in the estimated window", "clark-evans --window estimate", mean_distance),
    (ROUNDED, "L, CSR", f"curve {PLOT}", envelope),
    (ROUNDED, "The same, jittered within the rounding", f"curve {PLOT} --unround 1", envelope),
    (SIZED, "Mark correlation", f"curve {PLOT} --mark size --function kmm", envelope),
    (SIZED, "Crowding", f"curve {FATES} --class fate --function crowding", envelope),
    (GRADED, "Mark variogram", f"curve {PLOT} --mark graded_size --function variogram", envelope),
    (GRADED, "The same, within ten strips",
     f"curve {PLOT} --mark graded_size --function variogram --strata strip",
     envelope),
    (GRADED, "Mark connection", f"curve {FATES} --class graded_fate --function connection", envelope),
    (GRADED, "The same, within ten strips",
     f"curve {FATES} --class graded_fate --function connection --strata strip",
     envelope),
    (BLIND, "Random shifts", f"habitat {PLOT} {SOIL} --from A", first_layer),
    (BLIND, "Torus translation",
     f"habitat {PLOT} {SOIL} --from A --derive zone=thirds:soil --use zone --null harms",
     first_layer),
    (BLIND, "The soil's coefficient, by its cautious p", f"fit {PLOT} {SOIL} --from A --model covariates",
     coefficient),
    (BLIND, "The same, with Poisson errors", f"fit {PLOT} {SOIL} --from A --model covariates",
     poisson_coefficient),
    (SOILED, "Cross-L, toroidal shift", f"curve {PAIR} --null toroidal", envelope),
    (SOILED, "The same, weighted by the soil", f"curve {PAIR} {SOIL} --intensity covariates", envelope),
    (SOILED, "Weighted cross-L, fitted habitat",
     f"curve {PAIR} {SOIL} --intensity covariates --null covariates",
     envelope),
    (SOILED, "Weighted L of one, fitted habitat", f"curve {PLOT} {SOIL} --from A --intensity covariates",
     envelope),
]


def attributes(rng, x):
    """A size and a fate at random, the same rising from west to east, and one of ten strips."""
    size = rng.lognormvariate(2, 0.5)
    fates = ["died" if rng.random() < risk else "survived" for risk in (0.3, x / 100)]
    return f"{size},{size * (1 + x / 50)},{fates[0]},{fates[1]},{int(x / 10)}"


def p_in_trial(classes, command, p_of, trial):
    """None if the data could not be tested."""
    rng = random.Random(trial)
    rows = [f"{x},{y},{name}" for name, draw in zip("ABC", classes) for x, y in draw(rng)]
    rows = [f"{row},{attributes(rng, float(row.split(',')[0]))}" for row in rows]
    with (tempfile.NamedTemporaryFile("w", suffix=".csv") as file,
          tempfile.NamedTemporaryFile("w", suffix=".asc") as grid):
        cells = " ".join(str(soil((x, y))) for y in range(99, 0, -2) for x in range(1, 100, 2))
        grid.write("ncols 50\nnrows 50\nxllcorner 0\nyllcorner 0\ncellsize 2\n" + cells)
        grid.flush()
        command = command.format(soil=grid.name)
        file.write("\n".join(["x,y,species,size,graded_size,fate,graded_fate,strip", *rows, ""]))
        file.flush()
        options = f"--planar --seed {trial} --threads 1 --json"
        options += "" if command.startswith("fit") else " --sims 199"
        run = subprocess.run([PROGRAM, *command.split(), file.name, *options.split()], capture_output=True)
    return p_of(json.loads(run.stdout)) if run.returncode == 0 else None


def main():
    trials = int(sys.argv[1]) if len(sys.argv) > 1 else 200
    for (truth, classes), test, command, p_of in ROWS[int(sys.argv[2]) if len(sys.argv) > 2 else 0:]:
        with ThreadPoolExecutor(2) as pool:
            found = list(pool.map(lambda trial: p_in_trial(classes, command, p_of, trial), range(trials)))
        tested = [p for p in found if p is not None]
        untested = f" ({trials - len(tested)} untested)" if len(tested) < trials else ""
        rate = sum(p <= 0.05 for p in tested) / len(tested)
        print(f"| {truth} | {test} | {rate:.0%}{untested} |", flush=True)


if __name__ == "__main__":
    main()
