#!/usr/bin/env python3
"""How often "Do plots differ?" rejects, for each function, when the groups are arranged alike.

Six plots of 25 points stand against six of 100, or against six more of 25.
Classes and sizes are dealt at random.
"""
import argparse
import json
import random
import subprocess
import tempfile
from pathlib import Path

PAIR = "--from a --to b"
FUNCTIONS = {"L": "", "g": "", "O": "", "G": "", "F": "", "kmm": "--mark size", "km": "--mark size",
             "variogram": "--mark size", "connection": PAIR, "share": PAIR, "crowding": PAIR,
             "cross-L": PAIR, "weighted-L": "--intensity kernel"}


def scattered(chance, count):
    return [(chance.uniform(0, 100), chance.uniform(0, 100)) for _ in range(count)]


def clumped(chance, count):
    """Ten clumps, wrapped round the square so that the density stays even."""
    parents = scattered(chance, 10)
    return [(chance.gauss(x, 4) % 100, chance.gauss(y, 4) % 100) for x, y in chance.choices(parents, k=count)]


DESIGNS = {"random, 25 and 100": (scattered, (25, 100)), "clumped, 25 and 100": (clumped, (25, 100)),
           "clumped, 25 and 25": (clumped, (25, 25))}


def write_plots(path, design, seed):
    chance = random.Random(seed)
    place, counts = design
    rows = [f"{group}-{plot},g{group},{x:.4f},{y:.4f},{chance.choice('abc')},"
            f"{chance.lognormvariate(3, 0.5):.2f}"
            for group, count in enumerate(counts) for plot in range(6) for x, y in place(chance, count)]
    path.write_text("\n".join(["plot,treatment,x,y,kind,size", *rows]) + "\n")


def p_between(binary, path, function, seed):
    """None where the program refuses the data or has no test."""
    options = (f"--planar --window 0,0,100,100 --class kind --plot plot --plot-group treatment --sims 39 "
               f"--threads 1 --seed {seed} --json "
               f"--function {function.split('-')[-1]} {FUNCTIONS[function]}")
    run = subprocess.run([binary, "curve", path, *options.split()], capture_output=True, text=True)
    return None if run.returncode else json.loads(run.stdout)["between_groups"]["p"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("functions", nargs="*", default=list(FUNCTIONS))
    parser.add_argument("--trials", type=int, default=200)
    options = parser.parse_args()
    print("function", *DESIGNS, sep=" | ")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plots.csv"
        for function in options.functions:
            cells = []
            for design in DESIGNS.values():
                found = []
                for seed in range(1, options.trials + 1):
                    write_plots(path, design, seed)
                    found.append(p_between(options.binary.resolve(), path, function, seed))
                tested = [p for p in found if p is not None]
                cells.append(f"{sum(p <= 0.05 for p in tested)} of {len(tested)}")
            print(function, *cells, sep=" | ", flush=True)


if __name__ == "__main__":
    main()
