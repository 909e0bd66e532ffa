"""Measures how often each question, as the window opens it, finds something where there is nothing to find.

    questions.py [TRIALS [QUESTION...]]

Prints the rows of the first table in docs/levels.md. A QUESTION is any part of a row's name.
"""
import json
import math
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from levels import FATES, PAIR, PLOT, PROGRAM, clumped, on_a_hill, scattered, soil

LEVEL = 0.05
TOP_GRADES = ("holds-in-place", "holds-weighted")
SPECIES = "--classes-are species"
TRUTHS = {
    "random": scattered,
    "clumped": lambda count: clumped(count, 20, 3),
    "uneven": lambda count: scattered(count, on_a_hill),
}


def forest(truth, rng):
    """Three independent species that differ in size and risk. Small trees die more, wherever they stand."""
    rows = ["x,y,species,dbh,fate"]
    for rank, name in enumerate("ABC"):
        for x, y in truth(100)(rng):
            size = rng.lognormvariate(2 + 0.4 * rank, 0.5)
            risk = (0.3 + 0.2 * rank) * math.exp(-size / 25)
            rows.append(f"{x},{y},{name},{size},{'died' if rng.random() < risk else 'survived'}")
    return rows


def sparse_and_dense_plots(truth, rng):
    return ["x,y,plot,group"] + [f"{x},{y},{count}-{plot},g{count}"
                                 for count in (40, 120) for plot in range(6) for x, y in truth(count)(rng)]


# Each of these says whether a result finds something, and whether its verdict does so without a doubt.

def plainly(p_of):
    def judge(result):
        p = p_of(result)
        return (p is not None and p <= LEVEL,) * 2
    return judge


def by_grade(grade_of):
    def judge(result):
        is_top = grade_of(result) in TOP_GRADES
        return is_top or grade_of(result) == "beyond-clumping", is_top
    return judge


def strongest_cells(result):
    grades = [grade for ps, row in zip(result["p_pairs"], result["grade"]) for p, grade in zip(ps, row)
              if p is not None and p <= LEVEL]
    return bool(grades), any(grade in TOP_GRADES for grade in grades)


def holds_up(result):
    shift, held = result["nulls"]["toroidal"], result["nulls"]["rrl-row"]

    def also_shifted(pair):
        i, j = (shift["classes"].index(pair[end]) for end in ("from", "to"))
        return shift["p_mc"][i][j] <= LEVEL and (shift["clq"][i][j] > 1) == (held["clq"][i][j] > 1)
    return any(map(also_shifted, result["significant_under_both"])), False


def discovered(curves):
    return [curve for curve in curves if curve.get("p_bh") is not None and curve["p_bh"] <= LEVEL]


def every_pair(result):
    pairs = discovered(pair for pair in result["pairs"] if pair["from"] != pair["to"])
    return bool(pairs), any(pair["grade"] in TOP_GRADES for pair in pairs)


def unless_density_explains(curves):
    """A curve that was not clumped gets no check, so only an explicit failure is a doubt."""
    return bool(curves), any(curve.get("remains_weighted") is not False for curve in curves)


def one_class(result):
    return unless_density_explains([result] if result["global"]["p"] <= LEVEL else [])


def unless_clumps_are_blamed(finds):
    return lambda result: (finds(result), finds(result) and "clump" not in result["verdict"])


ENVELOPE = plainly(lambda result: result["global"]["p"])
# For these questions, clumping is what there is to find.
ABOUT_CLUMPS = ("At what distance? One species", "Which species are clumped?")
ROWS = [
    ("Who is next to whom? One pair", forest, f"nnct {PLOT} {SPECIES}",
     by_grade(lambda result: result["grade"][0][1])),
    ("Who is next to whom? The strongest pairs", forest, f"nnct {PLOT} {SPECIES}", strongest_cells),
    ("Does it hold up?", forest, f"compare {PLOT} {SPECIES}", holds_up),
    ("At what distance? One pair", forest, f"curve {PAIR} {SPECIES}",
     by_grade(lambda result: result["grade"])),
    ("At what distance? One species", forest, f"curve {PLOT} {SPECIES} --from A", one_class),
    ("Which species are clumped?", forest, f"curve {PLOT} {SPECIES} --each-class",
     lambda result: unless_density_explains(discovered(result["curves"]))),
    ("How about every pair?", forest, f"curve {PLOT} {SPECIES} --all-pairs", every_pair),
    ("Where do they meet?", forest, f"local {PAIR} {SPECIES}",
     unless_clumps_are_blamed(lambda result: bool(discovered(result["points"])))),
    ("Does habitat matter?", forest, f"habitat {PLOT} --covariate soil={{soil}} --from A",
     plainly(lambda result: result["tests"][0]["p"][0])),
    ("How big are the clumps? A habitat model", forest,
     f"fit {PLOT} --covariate soil={{soil}} --from A --model covariates",
     plainly(lambda result: result["p_cautious"][1])),
    ("Does size matter?", forest, f"curve {PLOT} --mark dbh --function kmm --strata species", ENVELOPE),
    ("Who died?", forest, f"curve {FATES} --class fate --function crowding --strata species+dbh:classes",
     ENVELOPE),
    ("Do plots differ?", sparse_and_dense_plots, f"curve {PLOT} --plot plot --plot-group group",
     plainly(lambda result: result["between_groups"]["p"])),
    ("Do whole groups differ?", forest, f"mrpp {SPECIES}",
     unless_clumps_are_blamed(lambda result: result["p"] <= LEVEL)),
]


def result_of(rows, command, trial):
    with tempfile.TemporaryDirectory() as folder:
        table, grid = Path(folder, "trees.csv"), Path(folder, "soil.asc")
        table.write_text("\n".join([*rows, ""]))
        cells = " ".join(str(soil((x, y))) for y in range(99, 0, -2) for x in range(1, 100, 2))
        grid.write_text("ncols 50\nnrows 50\nxllcorner 0\nyllcorner 0\ncellsize 2\n" + cells)
        options = f"--planar --seed {trial} --threads 1 --json"
        options += "" if command.startswith(("local", "fit")) else " --sims 199"
        words = [PROGRAM, *command.format(soil=grid).split(), table, *options.split()]
        return json.loads(subprocess.run(words, capture_output=True, check=True).stdout)


def rates(make, truth, command, judge, trials):
    def run(trial):
        return judge(result_of(make(truth, random.Random(trial)), command, trial))
    with ThreadPoolExecutor(2) as pool:
        found, undoubted = (sum(column) / trials for column in zip(*pool.map(run, range(trials))))
    return f"{found:.0%}" if found == undoubted else f"{found:.0%} ({undoubted:.0%})"


def main():
    trials = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    for question, make, command, judge in ROWS:
        if any(part in question for part in sys.argv[2:] or [""]):
            cells = ["A true finding" if name == "clumped" and question in ABOUT_CLUMPS
                     else rates(make, truth, command, judge, trials) for name, truth in TRUTHS.items()]
            print(f"| {question} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
