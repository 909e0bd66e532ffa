"""Measures how often a pair of species gets each grade.

    grades.py [TRIALS [ROWS_TO_SKIP]]

Prints the rows of the table of grades in docs/levels.md.
"""
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

from levels import (PAIR, PLOT, clumped, everywhere, in_a_disc, kept, on_a_hill, on_good_soil, p_in_trial,
                    scattered)


def in_patches(place):
    return 1 if (place[0] // 34 + place[1] // 34) % 2 else 0.1


def on_soil_in_a_disc(place):
    return in_a_disc(place) * on_good_soil(place)


def beside(leaders):
    """The leaders, and a second species of which two fifths settle beside them."""
    drawn = threading.local()

    def first(rng):
        drawn.places = leaders(rng)
        return drawn.places

    def second(rng):
        near = kept(60, lambda: [rng.gauss(at, 1.5) for at in rng.choice(drawn.places)], everywhere, rng)
        return near + scattered(90)(rng)
    return [first, second]


def of_cell(result):
    return result["grade"][0][1]


def of_curve(result):
    return result["grade"]


CLUMPS, RANDOM = clumped(150, 25, 3), scattered(150)
HILL, PATCHES, SOIL = (scattered(150, chance) for chance in (on_a_hill, in_patches, on_good_soil))
TABLE = ("A cell", f"nnct {PLOT}", of_cell)
CURVE = ("Cross-L", f"curve {PAIR}", of_curve)

ROWS = [
    ("A and B clumped, C random", [CLUMPS, CLUMPS, RANDOM], TABLE),
    ("All three in the same patches", [PATCHES] * 3, TABLE),
    ("A and B on one hill, C random", [HILL, HILL, RANDOM], TABLE),
    ("A and B on the same good soil, C random", [SOIL, SOIL, RANDOM], TABLE),
    ("Only A and B, on the same good soil", [SOIL] * 2, TABLE),
    ("A and B on one hill", [HILL] * 2, CURVE),
    ("A and B in the same patches", [PATCHES] * 2, CURVE),
    ("A and B on the same good soil", [SOIL] * 2, CURVE),
    ("The same in a round plot", [scattered(150, on_soil_in_a_disc)] * 2,
     ("Cross-L", "curve --window circle:50,50,50.1 --from A --to B", of_curve)),
    ("B really settles beside A, C random", [*beside(RANDOM), RANDOM], TABLE),
    ("B really settles beside A", beside(RANDOM), CURVE),
]


def main():
    trials = int(sys.argv[1]) if len(sys.argv) > 1 else 60
    for truth, classes, (test, command, grade_of) in ROWS[int(sys.argv[2]) if len(sys.argv) > 2 else 0:]:
        command += " --classes-are species"
        with ThreadPoolExecutor(2) as pool:
            grades = list(pool.map(lambda seed: p_in_trial(classes, command, grade_of, seed), range(trials)))
        top = sum(grade in ("holds-in-place", "holds-weighted") for grade in grades)
        beyond = top + grades.count("beyond-clumping")
        print(f"| {truth} | {test} | {beyond / trials:.0%} | {top / trials:.0%} |", flush=True)


if __name__ == "__main__":
    main()
