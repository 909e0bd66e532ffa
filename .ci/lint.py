"""Runs clang-format, clang-tidy, flake8 and shellcheck on all code. Needs a finished build.

A file that passed clang-tidy is skipped until its text, a header it includes, its flags, the checks or the
tool change. Most of clang-tidy's time goes on Qt's and Boost's headers, so the files of one folder are
checked together, as one unit that includes them all.
"""
import functools
import hashlib
import itertools
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import folders

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
LAYERS = ["engine", "model", "views", "app", "tests"]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "sympatry-lint"
# Such files follow from the sources, and hold the checkout's path.
MADE = (".moc", ".gch", ".cxx")
TIDY = [
    "clang-tidy-19",
    "--quiet",
    f"--config-file={ROOT / '.clang-tidy'}",
    f"--header-filter=^{re.escape(str(ROOT))}/({'|'.join(LAYERS)})/",
    # Boost 1.74 needs the first. Warnings are left to the compiler, whose flags clang reads differently.
    "--extra-arg=-Wno-enum-constexpr-conversion",
    "--extra-arg=-Wno-error",
]


def output(*command):
    return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest(path):
    return hashlib.sha256(path.read_bytes().replace(bytes(ROOT), b"")).hexdigest()


def inputs_by_object():
    """Every file that the compiler read for each object, as Ninja recorded it."""
    inputs = {}
    for record in output("ninja", "-C", BUILD, "-t", "deps").strip().split("\n\n"):
        head, *files = record.splitlines()
        inputs[head.split(": #deps")[0]] = [BUILD / name.strip() for name in files]
    return inputs


def files_in(command):
    """One entry for each of our files, also where the build compiles a folder's files as one unit."""
    path = Path(command["file"])
    if "Unity" not in path.parts:
        return [command]
    return [{**command, "file": name} for name in re.findall(r'#include "(.+)"', path.read_text())]


def stamp_of(unit, inputs, setup):
    object_file = re.search(r" -o (\S+)", unit["command"])[1]
    contents = sorted(digest(path) for path in inputs[object_file] if path.suffix not in MADE)
    key = "\n".join([setup, (unit["file"] + unit["command"]).replace(str(ROOT), ""), *contents])
    return CACHE / hashlib.sha256(key.encode()).hexdigest()


def flags_of(unit):
    """Without the precompiled header, which is the compiler's own and would hide a missing include."""
    words = shlex.split(re.sub(r" -Winvalid-pch -include \S+", "", unit["command"]))
    return words[1:words.index("-o")]


def group_of(unit):
    """Files with the same key can be checked together. Highway's kernels include themselves, so go alone."""
    path = Path(unit["file"])
    return str(path if "foreach_target" in path.read_text() else path.parent), flags_of(unit)


def tidy(units):
    """Returns how many of the files are clean."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(f'#include "{unit["file"]}"\n' for unit in units)
        joined.flush()
        source = joined.name if len(units) > 1 else units[0]["file"]
        run = subprocess.run([*TIDY, source, "--", *flags_of(units[0])], capture_output=True, text=True)
    # Two files may use the same private name.
    if "clang-diagnostic-error" in run.stdout and len(units) > 1:
        return tidy(units[:len(units) // 2]) + tidy(units[len(units) // 2:])
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
        return 0
    for unit in units:
        unit["stamp"].touch()
    return len(units)


def passes(*command):
    return subprocess.run(command, cwd=ROOT).returncode == 0


def main():
    sources = sorted(p for layer in LAYERS for p in (ROOT / layer).rglob("*") if p.suffix in (".cpp", ".h"))
    tangles = folders.problems(ROOT, sources, LAYERS)
    for problem in tangles:
        print(problem)
    others = {
        "folders": not tangles,
        "clang-format": passes("clang-format-19", "--dry-run", "--Werror", *sources),
        "flake8": passes("flake8", "--max-line-length=110", ".ci", "tests", "app"),
        "shellcheck": passes("shellcheck", "build.sh", ".ci/run", *ROOT.glob("docs/*.sh"),
                             *ROOT.glob("tests/*/*.sh")),
    }

    commands = json.loads((BUILD / "compile_commands.json").read_text())
    files = [unit for command in commands for unit in files_in(command)]
    units = [unit for unit in files if Path(unit["file"]).resolve() in sources]
    unbuilt = {p for p in sources if p.suffix == ".cpp"} - {Path(unit["file"]).resolve() for unit in units}
    for path in sorted(unbuilt):
        print(f"{path}: not part of any target")

    CACHE.mkdir(parents=True, exist_ok=True)
    inputs = inputs_by_object()
    setup = output(TIDY[0], "--version") + digest(ROOT / ".clang-tidy") + digest(Path(__file__))
    for unit in units:
        unit["stamp"] = stamp_of(unit, inputs, setup)
    stale = sorted((unit for unit in units if not unit["stamp"].exists()), key=group_of)
    groups = [list(group) for _, group in itertools.groupby(stale, group_of)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = len(units) - len(stale) + sum(pool.map(tidy, sorted(groups, key=len, reverse=True)))
    for tool, passed in others.items():
        print(f"{tool}: {'clean' if passed else 'has findings'}")
    print(f"clang-tidy: {clean} of {len(units)} files clean")
    return 0 if all(others.values()) and clean == len(units) and not unbuilt else 1


if __name__ == "__main__":
    sys.exit(main())
